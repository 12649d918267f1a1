// The Help menu's windows. None needs a network.
#pragma once

#include <QString>

class QWidget;

namespace rackside::ui {

// Opens the window's one manual at a page, named as in docs/. That is called "manual", and its
// parts "back", "contents", "findInManual" and "manualPage".
void openManual(QWidget *window, const QString &page);
void openAbout(QWidget *window);

} // namespace rackside::ui
