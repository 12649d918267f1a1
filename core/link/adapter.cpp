#include "core/link/adapter.h"

#include "core/base/advice.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/link/udp_system.h"

#include <QNetworkInterface>
#include <QNetworkProxy>
#include <QUdpSocket>

#include <algorithm>
#include <optional>

namespace rackside {

QList<Adapter> listAdapters()
{
    QList<Adapter> adapters;
    // Of two with one address, the one that has a cable in it is meant.
    QList<QNetworkInterface> cards = QNetworkInterface::allInterfaces();
    std::ranges::sort(cards, {}, [](const QNetworkInterface &card) {
        return std::pair(!card.flags().testFlag(QNetworkInterface::IsRunning), card.index());
    });
    for (const QNetworkInterface &card : std::as_const(cards)) {
        if (!card.flags().testFlag(QNetworkInterface::IsUp))
            continue;
        for (const QNetworkAddressEntry &entry : card.addressEntries()) {
            if (entry.ip().protocol() != QAbstractSocket::IPv4Protocol)
                continue;
            const quint32 everyHost = entry.ip().toIPv4Address() | ~entry.netmask().toIPv4Address();
            adapters.append({card.humanReadableName(), card.index(), entry.ip(),
                             entry.prefixLength(), QHostAddress(everyHost)});
        }
    }
    return adapters;
}

Pending<QList<Adapter>> listAdaptersInBackground(FlowScope &flows)
{
    return flows.inBackground([] { return Result<QList<Adapter>>(listAdapters()); });
}

Result<Adapter> findAdapter(const QString &nameOrAddress, const QHostAddress &toward,
                            const QList<Adapter> &among)
{
    const QString wanted = nameOrAddress.trimmed();
    QStringList known;
    std::optional<Adapter> found;
    for (const Adapter &adapter : among) {
        const bool matches = adapter.name.compare(wanted, Qt::CaseInsensitive) == 0
                             || adapter.address.toString() == wanted;
        if (matches
            && (!found || (adapter.sharesSubnetWith(toward) && !found->sharesSubnetWith(toward))))
            found = adapter;
        known.append(QString("%1 (%2)").arg(adapter.name, adapter.address.toString()));
    }
    if (found)
        return *found;
    return badInput(Tr::tr("No network adapter \"%1\" is up with an IPv4 address. Choose one of: "
                           "%2.")
                        .arg(printable(wanted), known.join(", ")));
}

Result<> bindShared(QUdpSocket &socket, const QHostAddress &address, quint16 port)
{
    socket.setProxy(QNetworkProxy::NoProxy);
    if (socket.bind(address, port, QUdpSocket::ShareAddress | QUdpSocket::ReuseAddressHint))
        return Done{};
    return Error{ErrorCode::Busy,
                 Tr::tr("Cannot listen on UDP port %1: %2. Close the program that is using it.")
                     .arg(QString::number(port), asClause(socket.errorString()))};
}

Result<> sendVia(QUdpSocket &socket, const Adapter &adapter, const QByteArray &payload,
                 const QHostAddress &destination, quint16 port)
{
    Result<> sent = Done{};
    if (socket.localAddress().toIPv4Address() == 0)
        sent = sendFrom(socket, adapter, payload, destination, port);
    else if (socket.writeDatagram(payload, destination, port) != payload.size())
        sent = Error{ErrorCode::Disconnected, socket.errorString()};
    if (sent)
        return sent;
    return Error{ErrorCode::Disconnected,
                 Tr::tr("Cannot send to %1 through %2: %3. %4")
                     .arg(destination.toString(), adapter.name, asClause(sent.error().message),
                          howToReachNetwork())};
}

} // namespace rackside
