#include "core/link/serial_ports.h"
#include "core/link/serial_system.h"

#include <QScopeGuard>

#include <array>

#include <windows.h>
// These need the one above.
#include <cfgmgr32.h>
#include <setupapi.h>

namespace rackside {
namespace {

// Windows is told of one letter less, so that every text ends.
using Letters = std::array<wchar_t, 2048>;
constexpr DWORD roomInLetters = sizeof(Letters) - sizeof(wchar_t);

QString portNameOf(HDEVINFO devices, SP_DEVINFO_DATA &device)
{
    const HKEY key =
        SetupDiOpenDevRegKey(devices, &device, DICS_FLAG_GLOBAL, 0, DIREG_DEV, KEY_QUERY_VALUE);
    if (key == INVALID_HANDLE_VALUE)
        return {};
    Letters name{};
    DWORD size = roomInLetters;
    const LSTATUS status =
        RegGetValueW(key, nullptr, L"PortName", RRF_RT_REG_SZ, nullptr, name.data(), &size);
    RegCloseKey(key);
    return status == ERROR_SUCCESS ? QString::fromWCharArray(name.data()) : QString();
}

// Some drivers, such as FTDI's, hang the port below the USB device and give it no location.
QString locationOf(DEVINST device)
{
    Letters paths{};
    ULONG size = roomInLetters;
    while (CM_Get_DevNode_Registry_PropertyW(device, CM_DRP_LOCATION_PATHS, nullptr, paths.data(),
                                             &size, 0)
           != CR_SUCCESS) {
        size = roomInLetters;
        if (CM_Get_Parent(&device, device, 0) != CR_SUCCESS)
            return {};
    }
    return QString::fromWCharArray(paths.data()); // The first of a list.
}

} // namespace

QString portNameForQt(const QString &path)
{
    return path.toUpper(); // Qt knows "COM10", but not "com10".
}

// Here the pending read fails, which Qt reports.
void watchForHangUp(QSerialPort & /*port*/, const std::function<void()> & /*react*/) {}

QString usbSocketOf(const QString &name)
{
    for (const wchar_t *kind : {L"Ports", L"Modem"}) {
        GUID id{};
        DWORD count = 0;
        if (!SetupDiClassGuidsFromNameW(kind, &id, 1, &count) || count == 0)
            continue;
        const HDEVINFO devices = SetupDiGetClassDevsW(&id, nullptr, nullptr, DIGCF_PRESENT);
        if (devices == INVALID_HANDLE_VALUE)
            continue;
        const auto release = qScopeGuard([devices] { SetupDiDestroyDeviceInfoList(devices); });
        SP_DEVINFO_DATA device{};
        device.cbSize = sizeof device;
        for (DWORD index = 0; SetupDiEnumDeviceInfo(devices, index, &device); ++index) {
            if (portNameOf(devices, device) == name)
                return usbSocketAt(locationOf(device.DevInst));
        }
    }
    return {};
}

// Windows itself gives a port to one program at a time.
std::optional<PortLock> PortLock::find(const QString & /*name*/)
{
    return std::nullopt;
}

} // namespace rackside
