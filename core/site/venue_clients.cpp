// Which client serves which kind of device.
#include "core/haf700/client.h"
#include "core/link/endpoint.h"
#include "core/link/hid_worker.h"
#include "core/mctrl/client.h"
#include "core/site/venue.h"
#include "core/sony/client.h"
#include "core/tfvep/client.h"
#include "core/tfvep/network.h"
#include "core/vtrix/client.h"

namespace rackside {
namespace {

template<typename Client>
std::unique_ptr<Device> makeLinkedClient(const DeviceEntry &entry)
{
    return std::make_unique<Client>(
        entry.name, makeLink(entry.address, {.usb = {entry.usbIdentity}}, Client::linkDefaults()));
}

} // namespace

tfvep::Network &Venue::extenders()
{
    if (!m_extenders)
        m_extenders = std::make_shared<tfvep::Network>(m_options.log);
    return *m_extenders;
}

HidWorker &Venue::hid()
{
    if (!m_hid)
        m_hid = std::make_shared<HidWorker>(m_options.hidBackend ? m_options.hidBackend
                                                                 : makeHidapiBackend());
    return *m_hid;
}

std::unique_ptr<Device> Venue::makeClient(const DeviceEntry &entry)
{
    switch (entry.kind) {
    case DeviceKind::Extender:
        return std::make_unique<tfvep::Client>(entry.name, entry.address, entry.adapter,
                                               extenders());
    case DeviceKind::Matrix: return makeLinkedClient<vtrix::Client>(entry);
    case DeviceKind::Display: return makeLinkedClient<sony::Client>(entry);
    case DeviceKind::Lcd: return std::make_unique<haf700::Client>(entry.name, hid(), entry.address);
    case DeviceKind::Wall: return makeLinkedClient<mctrl::Client>(entry);
    }
    return nullptr;
}

Result<> checkAddress(DeviceKind kind, const QString &address)
{
    switch (kind) {
    case DeviceKind::Extender: return tfvep::parseAddress(address).outcome();
    case DeviceKind::Matrix: return parseEndpoint(address, vtrix::Client::linkDefaults()).outcome();
    case DeviceKind::Display: return parseEndpoint(address, sony::Client::linkDefaults()).outcome();
    case DeviceKind::Wall: return parseEndpoint(address, mctrl::Client::linkDefaults()).outcome();
    case DeviceKind::Lcd: break;
    }
    return Done{};
}

} // namespace rackside
