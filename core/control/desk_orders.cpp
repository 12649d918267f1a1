// How the desk carries out an order: it claims before any wait, and then writes what is still its
// own. Each device goes by itself, so a dead one holds back no other.
#include "core/base/side_by_side.h"
#include "core/base/tr.h"
#include "core/control/desk.h"

namespace rackside {

namespace {

// A line for each failure. What was called off counts only if nothing went wrong.
Result<> joinedOutcome(const QList<Result<>> &outcomes)
{
    Result<> joined = Done{};
    QList<Error> told;
    for (const Result<> &outcome : outcomes) {
        if (outcome || std::ranges::count(told, outcome.error().message, &Error::message) > 0)
            continue;
        told.append(outcome.error());
        if (joined || joined.wasCalledOff())
            joined = outcome;
        else if (!outcome.wasCalledOff())
            joined =
                Error{joined.error().code, joined.error().message + "\n" + told.last().message};
    }
    return joined;
}

bool isInSession(const Device *device, quint64 session)
{
    return device && device->session() == session;
}

Result<> whyLost(const Device *device, const Result<> &reached = Done{})
{
    if (!reached)
        return reached;
    return device ? device->status().error.value_or(FlowScope::cancelled())
                  : FlowScope::cancelled();
}

} // namespace

Task<Result<>> Desk::set(const Order &order, const KeyReport &report)
{
    // A value that its own device cannot take goes to no other.
    const bool hasFollowers = order.reach == Reach::Gang && gangOf(order.device).size() > 1
                              && !admit(order, true).failedWith(ErrorCode::BadInput);
    const SiteValues values =
        hasFollowers ? withGangs({{order.device, order.values}}) : SiteValues();
    std::vector<Task<Result<>>> tasks;
    tasks.push_back(carryOut(order, {}, report));
    for (const auto &[id, ofMember] : values.asKeyValueRange()) {
        if (id != order.device)
            tasks.push_back(carryOut({order.caller, id, ofMember}, {}, {}));
    }
    return sideBySide(std::move(tasks), joinedOutcome);
}

Task<Result<>> Desk::perform(const Order &order, const Operation &operation)
{
    std::vector<Task<Result<>>> tasks;
    for (const QString &id :
         order.reach == Reach::Gang ? gangOf(order.device) : QStringList{order.device}) {
        tasks.push_back(
            carryOut({order.caller, id, order.values, Reach::Device, order.stakes}, operation, {}));
    }
    return sideBySide(std::move(tasks), joinedOutcome);
}

Task<Result<>> Desk::showNormal(Caller caller, QString id)
{
    const Order order{caller, id, normalValues(m_rack.settings(id)), Reach::Gang};
    if (order.values.isEmpty())
        co_return badInput(Tr::tr("This device has no Normal."));
    const Operation operation = [kind = &m_rack.kindOf(id)](Device &device, const Claim &claim) {
        return kind->showNormal(&device, claim);
    };
    co_return co_await perform(order, operation);
}

Claim Desk::claimFor(const Order &order)
{
    std::shared_ptr<Claims> &claims = m_claims[order.device];
    if (!claims)
        claims = std::make_shared<Claims>();
    QList<Stake> stakes;
    for (const QList<Stake> &ofKey : order.stakes)
        stakes += ofKey;
    const Caller &caller = order.caller;
    Claim claim = Claim::take(claims, caller.number, stakes, caller.flows, caller.patience);
    wakeWaiting();
    return claim;
}

void Desk::concede(const QString &id, const Stake &stake)
{
    claimFor({{.number = nextNumber()}, id, {}, Reach::Device, {{stake.setting, {stake}}}})
        .release();
}

// With no operation, the kind says how the values are written.
Task<Result<>> Desk::carryOut(Order order, Operation operation, KeyReport report)
{
    if (order.caller.number == 0)
        order.caller.number = nextNumber();
    const Result<Order> admitted =
        order.caller.hasGone() ? FlowScope::cancelled() : admit(order, !operation);
    if (!admitted)
        co_return turnAway(order, admitted.error(), report);
    order = *admitted;
    const Claim claim = claimFor(order);
    const auto place = m_underWay.insert(m_underWay.end(), order);
    Q_EMIT began(order);

    const QPointer<Desk> self(this);
    Device *device = m_rack.device(order.device);
    const Kind &kind = m_rack.kindOf(order.device);
    const QList<Write> writes =
        operation
            ? QList<Write>{{order.values.keys(), std::bind_front(operation, std::ref(*device))}}
            : writesFor(order, claim);
    m_rack.lend(order.device, order.caller);
    const bool connects =
        m_rack.reclaim(order.device)
        || (!kind.wakesOnConnect() && order.caller.connects != Caller::Connects::Nothing);
    Result<> outcome = Done{};
    if (m_gate)
        outcome = co_await m_gate(order);
    if (outcome && connects && !device->isConnected())
        outcome = co_await connectFor(order, claim);
    outcome = co_await writeAll(order, writes, claim, outcome, report);
    if (self)
        m_underWay.erase(place);
    co_return outcome;
}

// After a success, the client is still the same.
Task<Result<>> Desk::connectFor(Order order, Claim claim)
{
    const QPointer<Device> device = m_rack.device(order.device);
    const Pending<> waiting = waitFor(claim, false);
    whenDone(m_rack.reach(order.device, order.caller), this,
             [waiting](const Result<> &reached) { waiting.finish(reached); });
    const Result<> reached = co_await waiting;
    if (!reached)
        co_return reached;
    co_return device ? check(order) : FlowScope::cancelled();
}

Task<Result<>> Desk::writeAll(Order order, QList<Write> writes, Claim claim, Result<> reached,
                              KeyReport report)
{
    const QPointer<Desk> self(this);
    const QPointer<Device> device = reached ? m_rack.device(order.device) : nullptr;
    const quint64 session = device ? device->session() : 0;
    QList<Result<>> outcomes;
    QStringList overtaken;
    Result<> done = reached;
    for (const Write &change : std::as_const(writes)) {
        const Claim part = claim.on(order.settingsOf(change.keys));
        // The rest must not reach a device over its next connection.
        const bool isLinked = self && isInSession(device, session);
        if (overtaken.contains(change.waitsFor))
            done = Claim::overtaken();
        else if (isLinked)
            done = co_await write(change, part, !order.caller.origin.scene.isEmpty(), order.device);
        else
            done = whyLost(device, reached);
        part.release();
        for (const QString &key : change.keys) {
            outcomes.append(done);
            if (part.on(order.settingsOf({key})).isOvertaken()) {
                outcomes.last() = Claim::overtaken();
                overtaken.append(key);
            }
            if (self)
                Q_EMIT ended(order, key, outcomes.last());
            if (report)
                report(key, outcomes.last());
        }
        if (self)
            wakeWaiting();
    }
    co_return outcomes.isEmpty() ? done : joinedOutcome(outcomes);
}

Task<Result<>> Desk::write(Write change, Claim claim, bool maySpare, QString id)
{
    const QPointer<Device> device = m_rack.device(id);
    const quint64 session = device->session();
    if (!claim.isDue()) {
        const Pending<> turn = waitFor(claim, true);
        if (const Result<> due = co_await turn; !due)
            co_return due;
    }
    if (maySpare && change.isSoNow && claim.check()) {
        if (const bool isSo = co_await change.isSoNow(); isSo)
            co_return Done{};
    }
    if (!isInSession(device, session))
        co_return whyLost(device);
    if (const Result<> wanted = claim.on({}).check(); !wanted || claim.isOvertaken())
        co_return wanted ? Claim::overtaken() : wanted;
    co_return co_await change.start(claim);
}

// Any wait ends once the whole claim is lost, so that a flood of orders does not pile up.
Pending<> Desk::waitFor(const Claim &claim, bool itsTurn)
{
    return m_waiting.emplace_back(Waiting{claim, itsTurn, m_flows.expect()}).end;
}

void Desk::wakeWaiting()
{
    std::erase_if(m_waiting, [](const Waiting &waiting) {
        if (waiting.claim.isOvertaken())
            waiting.end.finish(Claim::overtaken());
        else if (waiting.isForItsTurn && waiting.claim.isDue())
            waiting.end.finish(Done{});
        return waiting.end.isFinished();
    });
}

} // namespace rackside
