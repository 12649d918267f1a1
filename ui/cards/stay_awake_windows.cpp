#include "ui/cards/stay_awake.h"

#ifdef Q_OS_WIN

#include <QObject>

#include <windows.h>

namespace rackside::ui {

void stayAwake(QObject &owner, const QString & /*reason*/)
{
    static int owners = 0; // The state is the thread's, so they share it.
    ++owners;
    SetThreadExecutionState(ES_CONTINUOUS | ES_DISPLAY_REQUIRED | ES_SYSTEM_REQUIRED);
    QObject::connect(&owner, &QObject::destroyed, [] {
        if (--owners == 0)
            SetThreadExecutionState(ES_CONTINUOUS);
    });
}

} // namespace rackside::ui

#endif
