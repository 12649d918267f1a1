#include "core/control/kind.h"

#include "core/base/side_by_side.h"
#include "core/base/tr.h"
#include "core/control/rack.h"

namespace rackside {
namespace {

Task<Result<>> refusePreset()
{
    co_return badInput(Tr::tr("This device has no presets."));
}

} // namespace

Phrase Kind::addressHint() const
{
    return Tr::tr("A serial port from the list or typed as a path, or HOST:PORT of "
                  "a network port or a serial-to-network adapter.");
}

Task<Result<Findings>> Kind::search(const Rack * /*rack*/, std::optional<Adapter> /*adapter*/,
                                    FlowScope * /*flows*/)
{
    co_return Findings();
}

Task<Result<>> Kind::read(Device *device) const
{
    if (auto *linked = qobject_cast<LinkedDevice *>(device))
        co_return co_await linked->pollNow();
    co_return Done{};
}

Task<Result<>> Kind::showNormal(Device *device, const Claim &claim) const
{
    std::vector<Task<Result<>>> tasks;
    for (const Write &write : writes(device, normalValues(settings(*device))))
        tasks.push_back(write.start(claim.on(write.keys)));
    return sideBySide(std::move(tasks));
}

Task<Result<>> Kind::recallPreset(Desk * /*desk*/, const Caller & /*caller*/,
                                  const QString & /*id*/, int /*number*/) const
{
    return refusePreset();
}

QList<Fault> Kind::faults(const Device &device, const Site & /*site*/, const QString & /*id*/) const
{
    if (device.warning().isEmpty())
        return {};
    return {Fault::fromMessage("warning", Fault::Severity::Warning, device.warning())};
}

Task<QList<Report::Section>> Kind::survey(Device * /*device*/, const Site * /*site*/,
                                          DeviceEntry /*entry*/) const
{
    co_return QList<Report::Section>();
}

std::unique_ptr<Link> makeLink(const DeviceEntry &entry, const Rack &rack,
                               const LinkDefaults &defaults)
{
    const auto otherPorts = [&rack, id = entry.id] {
        QList<SerialEndpoint> ports;
        for (const DeviceEntry &other : rack.site().devices()) {
            if (other.id != id && rack.kind(other.kind)->addressing() == Kind::Addressing::Port)
                ports.append({other.address, other.usb});
        }
        return ports;
    };
    return makeLink(entry.address, {entry.usb, otherPorts}, defaults);
}

} // namespace rackside
