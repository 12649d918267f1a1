#include "core/remote/videohub_server.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/control/state.h"

#include <algorithm>

namespace rackside::remote {
namespace {

constexpr auto inputLabels = "INPUT LABELS:";
constexpr auto outputLabels = "OUTPUT LABELS:";
constexpr auto outputRouting = "VIDEO OUTPUT ROUTING:";
constexpr auto outputLocks = "VIDEO OUTPUT LOCKS:";
constexpr auto understood = "ACK\n\n";
constexpr auto notUnderstood = "NAK\n\n";

QByteArray encodeBlocks(const QList<VideohubBlock> &blocks)
{
    QByteArray text;
    for (const VideohubBlock &block : blocks)
        text += block.encode();
    return text;
}

QByteArray changedLines(const char *header, const QMap<int, QString> &before,
                        QMap<int, QString> after)
{
    after.removeIf([&before](QMap<int, QString>::iterator entry) {
        return before.value(entry.key()) == *entry;
    });
    return after.isEmpty() ? QByteArray() : VideohubBlock::numbered(header, after).encode();
}

} // namespace

QList<Setting> routesOf(const Rack &rack, const QString &id)
{
    QList<Setting> routes = rack.settings(id);
    routes.removeIf([](const Setting &setting) { return !setting.isRoute; });
    return routes;
}

Result<QString> findMatrix(const Rack &rack, const QString &name)
{
    Result<QString> named = name.isEmpty() ? QString() : findDevice(rack.site(), name);
    for (const DeviceEntry &entry : named ? rack.site().devices() : QList<DeviceEntry>()) {
        if ((name.isEmpty() || entry.id == *named) && !routesOf(rack, entry.id).isEmpty())
            return entry.id;
    }
    return named ? badInput(Tr::tr("The site has no such matrix.")) : named;
}

VideohubServer::VideohubServer(Switchboard &board, const Interface &chosen, QString matrix)
    : Server(board, chosen, Origin::Way::Videohub), m_matrix(std::move(matrix)),
      m_view(presentView())
{
    connect(&board, &Switchboard::rearranged, this, &VideohubServer::tellChanges);
    connect(&board, &Switchboard::changed, this, [this](const QString &id) {
        if (id == m_view.id)
            tellChanges();
    });
}

VideohubServer::~VideohubServer()
{
    blockSignals(true); // The farewell may find that a client has gone.
    const QByteArray farewell = forgottenRoutes(m_view);
    for (Peer *peer : QList(peers()))
        peer->send(farewell);
}

// The protocol has no place for a reason.
QByteArray VideohubServer::refusal(const Error & /*reason*/) const
{
    return notUnderstood;
}

QByteArray VideohubServer::forgottenRoutes(const View &view)
{
    Entries unknown = view.routes;
    std::ranges::fill(unknown, QString::number(view.inputs.size() - 1));
    return changedLines(outputRouting, view.routes, unknown);
}

VideohubServer::View VideohubServer::presentView() const
{
    const Result<QString> id = findMatrix(board().rack(), m_matrix);
    if (!id)
        return {};
    View view{.id = *id, .name = board().rack().device(*id)->name()};
    const QList<Setting> routes = routesOf(board().rack(), *id);
    const QList<Setting::Choice> &inputs = routes.first().choices;
    for (const Setting::Choice &input : inputs)
        view.inputs.insert(int(view.inputs.size()), input.text.shown());
    view.inputs.insert(int(inputs.size()), "Unknown");

    const bool isUnlocked = bool(board().desk().checkUnlocked(callerAt({})));
    for (int output = 0; output < routes.size(); ++output) {
        const QJsonValue told = board().devices().value(*id)["values"][routes[output].key];
        const auto shown = told["certainty"] == "confirmed"
                               ? std::ranges::find(inputs, told["value"], &Setting::Choice::value)
                               : inputs.end();
        view.outputs.insert(output, routes[output].label.shown());
        view.routes.insert(output, QString::number(shown - inputs.begin()));
        if (routes[output].lockedAs || !isUnlocked)
            view.lockedBySite.insert(output);
    }
    return view;
}

void VideohubServer::tellChanges()
{
    const View before = std::exchange(m_view, presentView());
    m_view.holders = m_holders;
    QByteArray news;
    const bool isAnother = before.id != m_view.id || before.name != m_view.name
                           || before.inputs.size() != m_view.inputs.size()
                           || before.outputs.size() != m_view.outputs.size();
    if (!isAnother) {
        news = changedLines(inputLabels, before.inputs, m_view.inputs)
               + changedLines(outputLabels, before.outputs, m_view.outputs)
               + changedLines(outputRouting, before.routes, m_view.routes);
    } else if (m_view.id.isEmpty()) {
        news = forgottenRoutes(before); // Companion keeps its last ones when the device goes.
    }
    for (Peer *peer : QList(peers())) {
        peer->send(news
                   + (isAnother ? encodeBlocks(statusBlocks(*peer))
                                : changedLines(outputLocks, locksFor(before, *peer),
                                               locksFor(m_view, *peer))));
    }
}

VideohubBlock VideohubServer::deviceBlock() const
{
    if (m_view.id.isEmpty())
        return {"VIDEOHUB DEVICE:", {"Device present: false"}};
    return {"VIDEOHUB DEVICE:",
            {"Device present: true", "Model name: Rackside", "Friendly name: " + m_view.name,
             QString("Video inputs: %1").arg(m_view.inputs.size()), "Video processing units: 0",
             QString("Video outputs: %1").arg(m_view.outputs.size()), "Video monitoring outputs: 0",
             "Serial ports: 0"}};
}

QList<VideohubBlock> VideohubServer::statusBlocks(const Peer &peer) const
{
    if (m_view.id.isEmpty())
        return {deviceBlock()};
    return {deviceBlock(), VideohubBlock::numbered(inputLabels, m_view.inputs),
            VideohubBlock::numbered(outputLabels, m_view.outputs),
            VideohubBlock::numbered(outputLocks, locksFor(m_view, peer)),
            VideohubBlock::numbered(outputRouting, m_view.routes)};
}

VideohubServer::Entries VideohubServer::locksFor(const View &view, const Peer &peer)
{
    Entries locks;
    for (const int output : view.outputs.keys()) {
        const QHostAddress holder = view.holders.value(output);
        const bool isBarred =
            view.lockedBySite.contains(output) || (!holder.isNull() && holder != peer.address());
        locks.insert(output, isBarred ? "L" : holder.isNull() ? "U" : "O");
    }
    return locks;
}

void VideohubServer::welcome(Peer *peer)
{
    peer->send(VideohubBlock{"PROTOCOL PREAMBLE:", {"Version: 2.3"}}.encode()
               + encodeBlocks(statusBlocks(*peer)) + VideohubBlock{"END PRELUDE:"}.encode());
    connect(peer, &Peer::refusing, this, [peer] { peer->send(notUnderstood); });
    peer->readMessages(Framing::Lines, [this, peer, reader = std::make_shared<VideohubReader>()](
                                           const QByteArray &line) {
        if (const std::optional<VideohubBlock> block = reader->feed(decodeText(line).text))
            obey(peer, *block);
        else if (reader->isInsideBlock())
            peer->expectWithin(Peer::patience);
    });
    const auto release = [this, address = peer->address()] {
        if (clients().contains(address.toString()))
            return;
        m_holders.removeIf(
            [&address](QMap<int, QHostAddress>::iterator holder) { return *holder == address; });
        tellChanges();
    };
    connect(peer, &Peer::gone, this, release, Qt::QueuedConnection);
}

void VideohubServer::obey(Peer *peer, const VideohubBlock &block)
{
    if (block.header == "PING:")
        return peer->send(understood);
    if (block.lines.isEmpty()) {
        const QList<VideohubBlock> blocks = statusBlocks(*peer);
        const auto asked = std::ranges::find(blocks, block.header, &VideohubBlock::header);
        return peer->send(asked == blocks.end() ? QByteArray(notUnderstood)
                                                : QByteArray(understood + asked->encode()));
    }

    const std::optional<Entries> entries = block.entries(int(m_view.outputs.size()));
    if (entries && block.header == outputRouting)
        route(peer, *entries);
    else if (entries && block.header == outputLocks)
        hold(peer, *entries);
    else
        peer->send(notUnderstood); // Names belong to the site.
}

void VideohubServer::route(Peer *peer, const Entries &wanted)
{
    const QList<Setting> routes = routesOf(board().rack(), m_view.id);
    const Entries locks = locksFor(m_view, *peer);
    QList<Order> orders;
    bool hasRealRoute = false;
    for (const auto &[output, text] : wanted.asKeyValueRange()) {
        const Setting setting = routes.value(output);
        const int unknown = int(setting.choices.size());
        const std::optional<int> input = parseInteger(text, -1, unknown);
        if (!input)
            return peer->send(notUnderstood);
        // A saved routing has these for the outputs that were not known then.
        if (*input == -1 || *input == unknown)
            continue;
        hasRealRoute = true;
        // The desk refuses what the site has locked.
        if (locks[output] != "L" || m_view.lockedBySite.contains(output))
            orders.append({callerAt(peer->address()),
                           m_view.id,
                           {{setting.key, setting.choices[*input].value}}});
    }
    for (const Order &order : std::as_const(orders))
        board().desk().set(order); // The status tells.
    peer->send(hasRealRoute ? understood : notUnderstood);
}

void VideohubServer::hold(Peer *peer, const Entries &wanted)
{
    if (!std::ranges::all_of(
            wanted, [](const QString &word) { return word == "O" || word == "U" || word == "F"; }))
        return peer->send(notUnderstood);
    const Entries locks = locksFor(m_view, *peer);
    for (const auto &[output, word] : wanted.asKeyValueRange()) {
        if (word == "O" && locks[output] == "U")
            m_holders.insert(output, peer->address());
        else if (word == "F" || (word == "U" && locks[output] == "O"))
            m_holders.remove(output);
    }
    peer->send(understood);
    tellChanges();
}

} // namespace rackside::remote
