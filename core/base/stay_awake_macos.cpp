#include "core/base/stay_awake.h"

#include <QObject>

#include <IOKit/pwr_mgt/IOPMLib.h>

namespace rackside {

void stayAwake(QObject &owner, Awake what, const QString &reason)
{
    const CFStringRef type = what == Awake::Screens ? kIOPMAssertionTypePreventUserIdleDisplaySleep
                                                    : kIOPMAssertionTypePreventUserIdleSystemSleep;
    IOPMAssertionID assertion = 0;
    const CFStringRef name = reason.toCFString();
    const IOReturn outcome =
        IOPMAssertionCreateWithName(type, kIOPMAssertionLevelOn, name, &assertion);
    CFRelease(name);
    if (outcome == kIOReturnSuccess)
        QObject::connect(&owner, &QObject::destroyed,
                         [assertion] { IOPMAssertionRelease(assertion); });
}

} // namespace rackside
