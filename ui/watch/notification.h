// The desktop's own notifications, which take no focus.
#pragma once

#include <QString>

class QWidget;

namespace rackside::ui {

// Where the desktop has none, nothing happens.
void notifyDesktop(QWidget &window, const QString &title, const QString &text);

} // namespace rackside::ui
