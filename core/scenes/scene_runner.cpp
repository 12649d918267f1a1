#include "core/scenes/scene_runner.h"

#include "core/base/tr.h"

#include <algorithm>

namespace rackside {

namespace {

using RunOutcome = SceneStep::Outcome;

void judge(SceneStep &step)
{
    if (step.outcome == RunOutcome::Invalid)
        return;
    if (step.isRelative) {
        step.outcome = RunOutcome::Unreadable;
        step.note = Tr::tr("A step or a toggle cannot be checked.");
    } else if (!step.durationOf.isEmpty() || step.key.isEmpty() || step.before == step.wanted) {
        step.outcome = RunOutcome::Matches;
    } else {
        step.outcome =
            step.before.isNull() && !step.isUneven ? RunOutcome::Unreadable : RunOutcome::Differs;
    }
    if (!step.canBeAsked) {
        step.note = step.before.isNull() ? Tr::tr("The device cannot be asked for this.")
                                         : Tr::tr("As the device last reported it.");
    }
}

} // namespace

SceneRunner::SceneRunner(Desk &desk, Scene scene, Caller caller)
    : m_desk(desk), m_rack(desk.rack()), m_scene(std::move(scene)), m_caller(std::move(caller))
{
    m_scene.values = desk.withGangs(m_scene.values);
    m_order = devicesOf(m_rack.site(), m_scene);
    m_caller.origin.scene = m_scene.name;
    m_caller.connects = std::max(m_caller.connects, Caller::Connects::WhatWasLost);
}

SceneRunner::Steps SceneRunner::steps() const
{
    Steps all;
    for (const QString &id : m_order)
        all += m_steps[id];
    return all;
}

Task<Result<SceneRunner::Steps>> SceneRunner::run()
{
    const Result<> allowed = m_desk.checkCaller(m_caller);
    if (allowed) {
        if (m_caller.number == 0)
            m_caller.number = m_desk.nextNumber();
        Q_EMIT m_desk.sceneBegan(m_caller);
        const Result<Steps> steps = co_await visitAll(&SceneRunner::runDevice);
        Q_EMIT m_desk.sceneEnded(m_caller, steps ? verdictOn(*steps) : steps.outcome());
        co_return steps;
    }
    for (const QString &id : std::as_const(m_order))
        std::ignore = m_desk.turnAway({m_caller, id, m_scene.values.value(id)}, allowed.error());
    co_return allowed.error();
}

Task<Result<SceneRunner::Steps>> SceneRunner::check()
{
    for (const DeviceEntry &entry : m_rack.site().devices()) {
        if (!m_scene.values.contains(entry.id))
            m_order.append(entry.id);
    }
    return visitAll(&SceneRunner::checkDevice);
}

Task<Result<SceneRunner::Steps>> SceneRunner::visitAll(Visit visit)
{
    QList<Pending<>> visits;
    for (const QString &id : std::as_const(m_order))
        visits.append(m_flows.follow((this->*visit)(id)));
    Q_EMIT stepsChanged();
    for (const Pending<> &each : std::as_const(visits)) {
        if (const Result<> visited = co_await each; !visited)
            co_return visited.error();
    }
    co_return steps();
}

Task<Result<>> SceneRunner::reachAndRead(QString id, bool thoroughly)
{
    const QPointer<Device> device = m_rack.device(id);
    const Pending<> reaching = m_flows.follow(m_rack.reach(id, m_caller));
    Result<> done = co_await reaching;
    if (done && device && device->isConnected()) {
        const Kind &kind = m_rack.kindOf(id);
        const Pending<> reading =
            m_flows.follow(thoroughly ? kind.readThoroughly(device) : kind.read(device));
        done = co_await reading;
    }
    co_return done && !device ? FlowScope::cancelled() : done;
}

Task<Result<>> SceneRunner::runDevice(QString id)
{
    // Only a script on its own has yet to learn what is there, and no other order can pass it.
    Result<> reached = Done{};
    if (!m_rack.keepsConnected() && m_rack.device(id))
        reached = co_await reachAndRead(id, false);
    if (m_flows.isClosed())
        co_return Done{};

    const Steps planned = planDevice(m_rack, id, m_scene.values.value(id));
    Order order{m_caller, id, {}};
    for (SceneStep &step : m_steps[id] = planned) {
        if (step.isSent) {
            order.values.insert(step.key, step.wanted);
            step.outcome = RunOutcome::Running;
        } else if (step.outcome != RunOutcome::AlreadySo) {
            const bool isLocked = step.outcome == RunOutcome::Locked;
            std::ignore = m_desk.turnAway({m_caller, id, {{step.key, step.wanted}}},
                                          isLocked ? Error{ErrorCode::Locked, step.outcomeText()}
                                                   : badInput(step.note));
        }
    }
    const Desk::KeyReport report = [self = QPointer(this), planned](const QString &key,
                                                                    const Result<> &outcome) {
        if (self)
            self->record(*std::ranges::find(planned, key, &SceneStep::key), outcome);
    };
    if (!reached) {
        std::ignore = m_desk.turnAway(order, reached.error(), report);
    } else if (!order.values.isEmpty()) {
        const Pending<> writing = m_flows.follow(m_desk.set(order, report));
        std::ignore = co_await writing; // The steps have it.
    }
    co_return Done{};
}

void SceneRunner::record(const SceneStep &planned, const Result<> &outcome)
{
    *std::ranges::find(m_steps[planned.deviceId], planned.key, &SceneStep::key) =
        concluded(m_rack, planned, outcome);
    // Queued, since this can be called while the device is being destroyed.
    QMetaObject::invokeMethod(this, &SceneRunner::stepsChanged, Qt::QueuedConnection);
}

Task<Result<>> SceneRunner::checkDevice(QString id)
{
    const QJsonObject values = m_scene.values.value(id);
    Steps &steps = m_steps[id] = planDevice(m_rack, id, values);
    if (!m_rack.device(id))
        co_return Done{};
    if (values.isEmpty())
        steps = {{id, m_rack.device(id)->name(), {}, Tr::tr("Connection")}};
    for (SceneStep &step : steps) {
        if (step.outcome != RunOutcome::Invalid)
            step.outcome = RunOutcome::Running;
    }
    const Result<> read = co_await reachAndRead(id, !values.isEmpty());
    if (read && !values.isEmpty())
        m_steps[id] = planDevice(m_rack, id, values);
    for (SceneStep &step : m_steps[id]) {
        if (read) {
            judge(step);
        } else if (step.outcome == RunOutcome::Running) {
            step.outcome = RunOutcome::NoAnswer;
            step.note = read.error().message;
        }
    }
    if (read)
        m_steps[id] += unnamedHindrances(m_rack, id, values);
    Q_EMIT stepsChanged();
    co_return Done{};
}

} // namespace rackside
