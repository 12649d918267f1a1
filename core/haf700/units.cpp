#include "core/haf700/units.h"

#include "core/base/tr.h"

#include <algorithm>

namespace rackside::haf700 {

QList<HidInterface> screensAmong(const QList<HidInterface> &interfaces)
{
    QList<HidInterface> screens;
    for (const HidInterface &each : interfaces) {
        // Some systems give no usage page, and Linux lists a path once for each of its usages.
        const bool isDisplay =
            each.usagePage == displayUsagePage || (each.usagePage == 0 && each.number == 0);
        if (each.product == screenProduct && isDisplay
            && std::ranges::find(screens, each.path, &HidInterface::path) == screens.end())
            screens.append(each);
    }
    return screens;
}

Result<HidInterface> chooseScreen(const QList<HidInterface> &interfaces,
                                  const QString &serialNumber)
{
    const QList<HidInterface> screens = screensAmong(interfaces);
    QStringList present;
    QList<HidInterface> matching;
    for (const HidInterface &screen : screens) {
        if (serialNumber.isEmpty()
            || screen.serialNumber.compare(serialNumber, Qt::CaseInsensitive) == 0)
            matching.append(screen);
        present.append(screen.serialNumber);
    }
    if (matching.size() == 1)
        return matching.first();
    if (!matching.isEmpty() && !serialNumber.isEmpty()) {
        return Error{ErrorCode::Busy,
                     Tr::tr("Several screens have the serial number %1. Unplug all but one.")
                         .arg(serialNumber)};
    }
    const auto has = [&](quint16 product) {
        return std::ranges::find(interfaces, product, &HidInterface::product) != interfaces.end();
    };
    if (serialNumber.isEmpty() && !screens.isEmpty()) {
        return Error{ErrorCode::Busy,
                     Tr::tr("Several screens are plugged in. Give one of these serial numbers: %1.")
                         .arg(present.join(", "))};
    }
    if (has(bootloaderProduct)) {
        return Error{
            ErrorCode::Unsupported,
            Tr::tr(
                "The screen is in bootloader mode, and may be updating itself. Keep it powered and "
                "wait. If it is still so after half an hour, finish its update in MasterCTRL.")};
    }
    if (!screens.isEmpty()) {
        return Error{ErrorCode::Disconnected,
                     Tr::tr("No screen has the serial number %1. Plug it in, or choose from: %2.")
                         .arg(serialNumber, present.join(", "))};
    }
    if (has(firstGenerationProduct)) {
        return Error{ErrorCode::Unsupported,
                     Tr::tr("This is the first-generation HAF 700 EVO screen, which speaks another "
                            "protocol. Use Cooler Master's own program for it.")};
    }
    return Error{ErrorCode::Disconnected,
                 Tr::tr("No screen is plugged in. Check its USB cable on the mainboard.")};
}

} // namespace rackside::haf700
