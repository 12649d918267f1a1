// A controller takes up to half a second to say that a card is not there, and does nothing else
// meanwhile. So only a count looks past the end of a chain, and never while the user is busy.
#include "core/mctrl/cabinets.h"

#include "core/base/bytes.h"

#include <algorithm>
#include <bit>

namespace rackside::mctrl {
namespace {

constexpr int pollsPerHealthCheck = 10;

} // namespace

QList<Port> Cabinets::portsOfModel() const
{
    constexpr auto all = Port::all();
    return {all.begin(), all.begin() + m_state.model->ports};
}

// Whether a cabinet is there. If so, its health is read too.
Task<Result<bool>> Cabinets::probe(Port port, int position, Priority priority)
{
    const Destination card{0, static_cast<quint8>(port.index()), static_cast<quint16>(position)};
    Result<Controller::Reading> model = co_await m_wall.read(reg::cardModel, priority, card);
    // The data runs through it, so a silent cabinet is there if the next one answers.
    if (model.wentUnanswered() && m_wall.isConnected()
        && position + 1 < m_state.cabinets[port.index()].size()) {
        const Destination next = CabinetPlace{port, position + 2}.destination();
        model = co_await m_wall.read(reg::cardModel, priority, next);
    }
    if (m_wall.endsFlow(model) || model.failedWith(ErrorCode::BadReply))
        co_return model.error();
    if (!model) {
        m_state.noteAbsence(port, position);
        Q_EMIT m_wall.stateChanged();
        co_return false;
    }

    // Once a cabinet has ignored it, it is asked as a survey, which holds up no command for long.
    const Priority urgency = m_wall.ignores(reg::health) ? Priority::Background : priority;
    const Result<Controller::Reading> health = co_await m_wall.read(reg::health, urgency, card);
    if (m_wall.endsFlow(health))
        co_return health.error();
    QList<Cabinet> &chain = m_state.cabinets[port.index()];
    if (chain.size() <= position)
        chain.resize(position + 1);
    chain[position].isMissing = false;
    m_wall.learn(chain[position].health,
                 health && !isBlank(health->bytes) ? Health::decode(health->bytes) : Health{});
    co_return true;
}

// How many cabinets the controller was set up for; 0 where it does not say.
Task<Result<int>> Cabinets::readConfiguredCount(Port port, Priority priority)
{
    const std::optional<Register> place = reg::configuredCards(port);
    const bool mayTell = port == Port() || !m_wall.ignores(*reg::configuredCards(Port()));
    if (!place || !m_state.model->isMctrl() || !mayTell)
        co_return 0;
    const Result<QByteArray> bytes = co_await m_wall.readOptional(*place, priority);
    if (m_wall.endsFlow(bytes))
        co_return bytes.error();
    const int count = bytes ? ByteReader(*bytes, ByteOrder::Little).u16() : 0;
    co_return count > maxCabinetsPerPort ? 0 : count;
}

Task<Result<Port>> Cabinets::findReferencePort(Priority priority)
{
    if (const std::optional<Port> known = m_state.referencePort())
        co_return *known;
    // Ports that are set up come first, since each empty one costs a slow answer.
    const QList<Port> ports = portsOfModel();
    QList<Port> unlikely;
    for (const Port port : ports) {
        const Result<int> configured = co_await readConfiguredCount(port, priority);
        if (!configured)
            co_return configured.error();
        Result<bool> present = false;
        if (*configured > 0)
            present = co_await probe(port, 0, priority);
        else
            unlikely.append(port);
        if (!present)
            co_return present.error();
        if (*present)
            co_return *m_state.referencePort();
    }
    for (const Port port : std::as_const(unlikely)) {
        const Result<bool> present = co_await probe(port, 0, priority);
        if (!present)
            co_return present.error();
        if (*present)
            co_return *m_state.referencePort();
    }
    co_return m_wall.statusError(Status::NoCard);
}

Task<Result<>> Cabinets::findConfiguredPorts()
{
    const QList<Port> ports = portsOfModel();
    for (const Port port : ports) {
        if (m_state.portsProbed || m_state.cabinetsCounted
            || !m_state.cabinets[port.index()].isEmpty())
            continue;
        const Result<int> configured = co_await readConfiguredCount(port, Priority::User);
        Result<> done = configured.outcome();
        if (configured && *configured > 0)
            done = (co_await probe(port, 0, Priority::User)).outcome();
        if (m_wall.endsFlow(done))
            co_return done;
    }
    co_return Done{};
}

// The counts that the controller was set up with may be stale, so every port is tried once.
Task<Result<QList<Port>>> Cabinets::findPopulatedPorts()
{
    const QList<Port> ports = portsOfModel();
    for (const Port port : ports) {
        if (m_state.portsProbed || m_state.cabinetsCounted)
            break;
        const QList<Cabinet> &chain = m_state.cabinets[port.index()];
        if (!chain.isEmpty() && !chain.first().isMissing)
            continue;
        if (const Result<bool> present = co_await probe(port, 0, Priority::User); !present)
            co_return present.error();
    }
    m_state.portsProbed = true;
    co_return m_state.populatedPorts();
}

Task<Result<>> Cabinets::yieldToUser()
{
    Result<> rested = Done{};
    while (rested && m_wall.wasJustWrittenTo())
        rested = co_await m_wall.flows().sleep(m_wall.timing().pollInterval / 4);
    co_return rested;
}

Task<Result<>> Cabinets::checkPort(Port port, bool lookForMore)
{
    const QList<Cabinet> &chain = m_state.cabinets[port.index()];
    for (int position = 0; position < maxCabinetsPerPort; ++position) {
        if (position >= chain.size() && !lookForMore)
            break;
        if (position >= chain.size() || chain[position].isMissing || m_wall.ignores(reg::health)) {
            if (const Result<> rested = co_await yieldToUser(); !rested)
                co_return rested;
        }
        const Result<bool> present = co_await probe(port, position, Priority::Background);
        if (!present || !*present)
            co_return present.outcome();
    }
    co_return Done{};
}

Task<Result<>> Cabinets::countEveryPort()
{
    m_wall.askAgainFor(reg::health);
    const QList<Port> ports = portsOfModel();
    for (const Port port : ports) {
        m_state.portBeingCounted = port;
        Q_EMIT m_wall.stateChanged();
        const Result<int> configured = co_await readConfiguredCount(port, Priority::Background);
        if (!configured)
            co_return configured.error();
        QList<Cabinet> &chain = m_state.cabinets[port.index()];
        if (chain.size() < *configured)
            chain.resize(*configured);
        if (const Result<> checked = co_await checkPort(port, true); !checked)
            co_return checked;
    }
    m_state.cabinetsCounted = true;
    co_return Done{};
}

Task<Result<>> Cabinets::count()
{
    if (!m_wall.isConnected())
        co_return m_wall.notConnected();
    const Pending<> outcome = m_wall.flows().expect();
    m_countOutcomes.append(outcome);
    if (m_countOutcomes.size() == 1) {
        const Result<> counted = co_await countEveryPort();
        m_state.portBeingCounted.reset();
        Q_EMIT m_wall.stateChanged();
        for (const Pending<> &waiting : std::exchange(m_countOutcomes, {}))
            waiting.finish(counted);
        co_return counted;
    }
    co_return co_await outcome;
}

Task<> Cabinets::watch()
{
    const quint64 mine = m_wall.session();
    // The picture's state comes before the long count.
    Result<> done = (co_await findReferencePort(Priority::Background)).outcome();
    if (done)
        done = co_await m_wall.pollNow();
    bool isLayoutDue = true;
    for (quint64 round = 1; mine == m_wall.session(); ++round) {
        // One that goes unanswered is asked for again, ever more rarely.
        if (isLayoutDue && std::has_single_bit(round))
            isLayoutDue = (co_await readLayout()).wentUnanswered();
        if (mine == m_wall.session() && (!m_state.cabinetsCounted || !m_state.referencePort()))
            done = co_await count();
        if (mine == m_wall.session())
            done = co_await readLinks();
        if (mine == m_wall.session() && m_flashes == 0)
            done = co_await endFlashes();
        if (mine != m_wall.session())
            break;
        done = co_await m_wall.flows().sleep(pollsPerHealthCheck * m_wall.timing().pollInterval);
        const QList<Port> ports = portsOfModel();
        for (const Port port : ports) {
            if (done && mine == m_wall.session())
                done = co_await checkPort(port, false);
        }
    }
}

} // namespace rackside::mctrl
