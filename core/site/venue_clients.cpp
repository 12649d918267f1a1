// Which client serves which kind of device.
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/link/endpoint.h"
#include "core/mctrl/client.h"
#include "core/site/venue.h"
#if __has_include("core/sony/client.h")
#include "core/sony/client.h"
#define HAS_SONY
#endif
#if __has_include("core/tfvep/client.h")
#include "core/tfvep/client.h"
#include "core/tfvep/network.h"
#define HAS_TFVEP
#endif
#if __has_include("core/vtrix/client.h")
#include "core/vtrix/client.h"
#define HAS_VTRIX
#endif

#include <QHostAddress>

namespace rackside {
namespace {

template<typename Client>
std::unique_ptr<Device> makeLinkedClient(const DeviceEntry &entry)
{
    return std::make_unique<Client>(
        entry.name, makeLink(entry.address, entry.usbIdentity, Client::linkDefaults()));
}

Result<> checkExtenderAddress(const QString &address)
{
    const QHostAddress host(address);
    if (host.protocol() == QAbstractSocket::IPv4Protocol && host.toString() == address.trimmed())
        return Done{};
    return badInput(
        Tr::tr("\"%1\" is not an IPv4 address such as 192.168.168.55.").arg(printable(address)));
}

} // namespace

#ifdef HAS_TFVEP
tfvep::Network &Venue::extenders()
{
    if (!m_extenders)
        m_extenders = std::make_shared<tfvep::Network>(m_options.log);
    return *m_extenders;
}
#endif

std::unique_ptr<Device> Venue::makeClient(const DeviceEntry &entry)
{
    switch (entry.kind) {
#ifdef HAS_TFVEP
    case DeviceKind::Extender:
        return std::make_unique<tfvep::Client>(entry.name, entry.address, entry.adapter,
                                               extenders());
#endif
#ifdef HAS_VTRIX
    case DeviceKind::Matrix: return makeLinkedClient<vtrix::Client>(entry);
#endif
#ifdef HAS_SONY
    case DeviceKind::Display: return makeLinkedClient<sony::Client>(entry);
#endif
    case DeviceKind::Wall: return makeLinkedClient<mctrl::Client>(entry);
    default: return nullptr;
    }
}

Result<> checkAddress(DeviceKind kind, const QString &address)
{
    switch (kind) {
    case DeviceKind::Extender: return checkExtenderAddress(address);
#ifdef HAS_VTRIX
    case DeviceKind::Matrix: return parseEndpoint(address, vtrix::Client::linkDefaults()).outcome();
#endif
#ifdef HAS_SONY
    case DeviceKind::Display: return parseEndpoint(address, sony::Client::linkDefaults()).outcome();
#endif
    case DeviceKind::Wall: return parseEndpoint(address, mctrl::Client::linkDefaults()).outcome();
    default: return Done{};
    }
}

} // namespace rackside
