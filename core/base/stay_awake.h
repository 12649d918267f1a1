// Keeps an idle computer from going to sleep, where the system lets a program do that.
#pragma once

#include <QString>

class QObject;

namespace rackside {

enum class Awake {
    Computer, // Its screens may still go dark, and lock.
    Screens,  // The computer too, and no screen saver starts.
};

// For as long as `owner` lives. The system may show `reason` to the user.
void stayAwake(QObject &owner, Awake what, const QString &reason);

} // namespace rackside
