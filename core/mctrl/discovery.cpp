#include "core/mctrl/discovery.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/mctrl/kind.h"

#include <QNetworkDatagram>
#include <QUdpSocket>

#include <algorithm>

namespace rackside::mctrl {

void Discovery::log(Direction direction, const QHostAddress &peer, const QByteArray &bytes)
{
    if (m_log)
        m_log->add({peer.toString(), direction, "LED wall discovery", bytes});
}

Task<Result<QList<FoundController>>> Discovery::scan(Adapter adapter, Milliseconds duration)
{
    // Real units are asked from their own port. Simulators share ours, and answer any.
    const bool isLoopback = adapter.address.isLoopback();
    QUdpSocket socket;
    const Result<> bound = isLoopback ? bindShared(socket, adapter.address, 0)
                                      : bindShared(socket, QHostAddress::AnyIPv4, discoveryPort);
    if (!bound)
        co_return bound.error();

    QList<FoundController> found;
    QObject::connect(&socket, &QUdpSocket::readyRead, &socket, [&] {
        while (socket.hasPendingDatagrams()) {
            const QNetworkDatagram answer = socket.receiveDatagram(128);
            const bool isNew =
                std::ranges::find(found, answer.senderAddress(), &FoundController::address)
                == found.end();
            const int arrivedOn = static_cast<int>(answer.interfaceIndex());
            if (arrivedOn != 0 && arrivedOn != adapter.index)
                continue;
            if (!answer.data().startsWith(discoveryAnswer) || !isNew
                || found.size() == maxControllers)
                continue;
            log(Direction::Received, answer.senderAddress(), answer.data());
            const QByteArray note = answer.data().sliced(discoveryAnswer.size());
            found.append({answer.senderAddress(), printable(QString::fromLatin1(note))});
        }
    });

    // The second address also reaches a unit that is set up for another subnet.
    QList<QHostAddress> everyone{adapter.broadcast};
    if (!isLoopback)
        everyone.append(QHostAddress::Broadcast);
    const QByteArray question = discoveryQuestion.toByteArray();
    for (int round = 0; round < 2; ++round) {
        for (const QHostAddress &address : std::as_const(everyone)) {
            log(Direction::Sent, address, question);
            if (const Result<> sent = sendVia(socket, adapter, question, address, discoveryPort);
                !sent)
                co_return sent.error();
        }
        if (const Result<> waited = co_await m_flows.sleep(duration / 2); !waited)
            co_return waited.error();
    }
    std::ranges::sort(found, {},
                      [](const FoundController &unit) { return unit.address.toIPv4Address(); });
    co_return found;
}

Task<Result<Findings>> findControllers(Adapter adapter, TrafficLog *log, FlowScope *flows)
{
    Discovery discovery(log);
    const Pending<QList<FoundController>> scanning = flows->follow(discovery.scan(adapter));
    const Result<QList<FoundController>> controllers = co_await scanning;
    if (!controllers)
        co_return controllers.error();
    const Pending<QList<Adapter>> listing = listAdaptersInBackground(*flows);
    const Result<QList<Adapter>> adapters = co_await listing;
    if (!adapters)
        co_return adapters.error();

    Findings findings;
    for (const FoundController &controller : *controllers) {
        Finding &finding = findings.emplaceBack(
            Finding{{.id = {}, .kind = kindKey, .address = controller.address.toString()}});
        // A connection to any other would leave by the default route, and reach who knows what.
        finding.canBeAsked = std::ranges::any_of(*adapters, [&](const Adapter &own) {
            return own.index == adapter.index && own.sharesSubnetWith(controller.address);
        });
        if (!finding.canBeAsked) {
            finding.trouble = Tr::tr("It is in another subnet. Give %1 an address in that subnet, "
                                     "or change the controller's at its front panel.")
                                  .arg(adapter.name);
        }
    }
    co_return findings;
}

} // namespace rackside::mctrl
