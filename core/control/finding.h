// A device that was found, or a serial port that may lead to one.
#pragma once

#include "core/base/phrase.h"
#include "core/site/device_entry.h"

namespace rackside {

struct Finding
{
    // The same in each search that finds it.
    QString key() const { return (isSerialPort ? QString() : entry.kind) + ' ' + entry.address; }

    // It has no id, and a name only if the device has told one. A serial port has no kind until
    // something has answered there.
    DeviceEntry entry;
    Phrase model{};
    Phrase trouble{};
    bool isSerialPort = false;
    bool canBeAsked = false; // Connecting to it would tell more.
    bool isBeingAsked = false;
    QString usedBy{}; // The id of the site's device that it is.
};

using Findings = QList<Finding>;

} // namespace rackside
