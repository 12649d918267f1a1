#include "ui/cards/stay_awake.h"

#ifdef Q_OS_MACOS

#include <QObject>

#include <IOKit/pwr_mgt/IOPMLib.h>

namespace rackside::ui {

void stayAwake(QObject &owner, const QString &reason)
{
    IOPMAssertionID assertion = 0;
    const CFStringRef name = reason.toCFString();
    const IOReturn outcome = IOPMAssertionCreateWithName(
        kIOPMAssertionTypePreventUserIdleDisplaySleep, kIOPMAssertionLevelOn, name, &assertion);
    CFRelease(name);
    if (outcome == kIOReturnSuccess)
        QObject::connect(&owner, &QObject::destroyed,
                         [assertion] { IOPMAssertionRelease(assertion); });
}

} // namespace rackside::ui

#endif
