// Holds off the screen saver and the screens' sleep, where the system lets a program do that.
#pragma once

#include <QString>

class QObject;

namespace rackside::ui {

// For as long as `owner` lives. The system may show `reason` to the user.
void stayAwake(QObject &owner, const QString &reason);

} // namespace rackside::ui
