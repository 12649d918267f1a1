// The extenders of the demo rig.
#include "core/base/tr.h"
#include "core/sim/tfvep_simulator.h"
#include "core/tfvep/network.h"

#include <QNetworkProxy>

namespace rackside::sim {
namespace {

// The control port is shared and so cannot tell who has an address. The port after it can.
std::optional<int> claimLoopbackRig(Rig &rig)
{
    auto *claim = new QUdpSocket(&rig);
    claim->setProxy(QNetworkProxy::NoProxy);
    for (int number = 0; number < tfvep::loopbackRigs; ++number) {
        if (claim->bind(tfvep::loopbackUnitAddress(number, 0), tfvep::controlPort + 1,
                        QUdpSocket::DontShareAddress))
            return number;
    }
    return std::nullopt;
}

} // namespace

Result<> addDemoExtenders(Rig &rig)
{
    const Result<Adapter> loopback = findAdapter("127.0.0.1");
    if (!loopback)
        return loopback.error();
    const std::optional<int> number = claimLoopbackRig(rig);
    if (!number) {
        return Error{ErrorCode::Busy,
                     Tr::tr("No loopback address is free for the demo extenders. Close another "
                            "demo; on macOS, add 127.168.0.55 to 57 as aliases of lo0.")};
    }

    struct Demo
    {
        QString id;
        QString name;
        TfvepSimulator::Setup setup;
        bool hasSignal = true;
    };
    using enum TfvepSimulator::Firmware;
    const std::array<Demo, tfvep::loopbackUnitsPerRig> demos{
        Demo{"extender-camera", "Stage camera", {.picture = {.size = {1920, 1080}}}},
        Demo{"extender-lectern", "Lectern", {Vendor, "Lectern", "1234"}},
        Demo{"extender-foyer",
             "Foyer player",
             {.firmware = Vendor, .name = "Foyer", .group = "Front"},
             false},
    };
    int place = 0;
    for (const Demo &demo : demos) {
        auto simulator = std::make_unique<TfvepSimulator>(demo.setup);
        simulator->setSignal(demo.hasSignal);
        const Result<QString> address =
            simulator->serve(tfvep::loopbackUnitAddress(*number, place++));
        if (!address)
            return address.error();
        rig.add({demo.id, "extender", demo.name, *address, loopback->name}, std::move(simulator));
    }
    return Done{};
}

} // namespace rackside::sim
