#include "core/scenes/scene_runner.h"

#include <algorithm>

namespace rackside {
namespace {

using RunOutcome = SceneStep::Outcome;

// What cannot be asked may have been switched at a front panel without a word, so it always goes.
bool needsSending(const SceneStep &step)
{
    return step.outcome == RunOutcome::WillChange
           || (step.outcome == RunOutcome::AlreadySo && !step.canBeAsked);
}

void judge(SceneStep &step)
{
    if (step.outcome == RunOutcome::Invalid)
        return;
    if (!step.durationOf.isEmpty())
        step.outcome = RunOutcome::Matches;
    else if (step.before.isNull())
        step.outcome = RunOutcome::Unreadable;
    else
        step.outcome = step.before == step.wanted ? RunOutcome::Matches : RunOutcome::Differs;
    if (!step.canBeAsked) {
        step.note = step.before.isNull() ? SceneRunner::tr("The device cannot be asked for this.")
                                         : SceneRunner::tr("As the device last reported it.");
    }
}

} // namespace

SceneRunner::Steps SceneRunner::steps() const
{
    Steps all;
    for (const QString &id : m_order)
        all += m_steps[id];
    return all;
}

SceneRunner::Steps SceneRunner::plan(Scene scene) const
{
    scene.values = m_desk.withGangs(scene.values);
    return planScene(m_rack, scene);
}

Task<Result<SceneRunner::Steps>> SceneRunner::run(Scene scene, Origin starter)
{
    const Origin origin{Origin::Way::Scene, scene.name, starter.worksWhileLocked};
    if (const Result<> unlocked = m_desk.checkUnlocked(origin); !unlocked)
        co_return unlocked.error();
    if (!m_busy)
        m_origin = origin;
    scene.values = m_desk.withGangs(scene.values);
    const Steps planned = planScene(m_rack, scene);
    co_return co_await visitAll(scene, planned, &SceneRunner::runDevice);
}

Task<Result<SceneRunner::Steps>> SceneRunner::check(Scene scene)
{
    scene.values = m_desk.withGangs(scene.values);
    Steps planned = planScene(m_rack, scene);
    for (const DeviceEntry &entry : m_rack.site().devices()) {
        if (scene.values.value(entry.id).isEmpty())
            planned.append({entry.id, entry.name, {}, tr("Connection")});
    }
    return visitAll(std::move(scene), std::move(planned), &SceneRunner::checkDevice);
}

Task<Result<SceneRunner::Steps>> SceneRunner::visitAll(Scene scene, Steps planned, Visit visit)
{
    if (std::exchange(m_busy, true))
        co_return Error{ErrorCode::Busy, tr("Another scene is still running. Wait for it.")};
    m_order.clear();
    m_steps.clear();
    for (SceneStep &step : planned) {
        if (!m_steps.contains(step.deviceId))
            m_order.append(step.deviceId);
        if (step.outcome != RunOutcome::Invalid)
            step.outcome = RunOutcome::Running;
        m_steps[step.deviceId].append(step);
    }
    Q_EMIT stepsChanged();

    QList<Pending<>> visits;
    for (const QString &id : std::as_const(m_order)) {
        if (m_rack.device(id))
            visits.append(m_flows.follow((this->*visit)(id, scene.values.value(id))));
    }
    for (const Pending<> &each : std::as_const(visits)) {
        if (const Result<> visited = co_await each; !visited)
            co_return visited.error();
    }
    m_busy = false;
    Q_EMIT stepsChanged();
    co_return steps();
}

Task<Result<>> SceneRunner::reachAndRead(QString id)
{
    const QPointer<Device> device = m_rack.device(id);
    const Pending<> reaching = m_flows.follow(m_rack.reach(id));
    Result<> done = co_await reaching;
    if (done && device && device->isConnected()) {
        const Pending<> reading = m_flows.follow(m_rack.kindOf(id).read(device));
        done = co_await reading;
    }
    co_return done && !device ? FlowScope::cancelled() : done;
}

void SceneRunner::settleWaiting(const QString &id, SceneStep::Outcome outcome, const QString &note)
{
    for (SceneStep &step : m_steps[id]) {
        if (step.outcome == RunOutcome::Running) {
            step.outcome = outcome;
            step.note = note;
        }
    }
    Q_EMIT stepsChanged();
}

Task<Result<>> SceneRunner::runDevice(QString id, QJsonObject values)
{

    // In the panel the state is live already, and a blackout should not wait for a reading.
    Result<> reached = Done{};
    if (!m_rack.keepsConnected() || !m_rack.device(id)->isConnected())
        reached = co_await reachAndRead(id);
    if (!reached) {
        settleWaiting(id, RunOutcome::Failed, reached.error().message);
        co_return Done{};
    }

    QJsonObject toSend;
    m_steps[id] = planDevice(m_rack, id, values);
    for (SceneStep &step : m_steps[id]) {
        if (needsSending(step)) {
            toSend.insert(step.key, step.wanted);
            step.outcome = RunOutcome::Running;
        }
    }
    Q_EMIT stepsChanged();
    const Desk::KeyReport record = [self = QPointer(this), id](const QString &key,
                                                               const Result<> &outcome) {
        if (!self)
            return;
        SceneStep &step = *std::ranges::find(self->m_steps[id], key, &SceneStep::key);
        step.outcome = outcome ? RunOutcome::Done : RunOutcome::Failed;
        if (outcome.failedWith(ErrorCode::Unconfirmed))
            step.outcome = RunOutcome::Unconfirmed;
        if (!outcome)
            step.note = outcome.error().message;
        // Queued, since this can be called while the device is being destroyed.
        QMetaObject::invokeMethod(self, &SceneRunner::stepsChanged, Qt::QueuedConnection);
    };
    const Order order{m_origin, id, toSend};
    if (!toSend.isEmpty()) {
        const Pending<> writing = m_flows.follow(m_desk.set(order, record));
        std::ignore = co_await writing; // The steps have it.
    }
    co_return Done{};
}

Task<Result<>> SceneRunner::checkDevice(QString id, QJsonObject values)
{
    const Result<> read = co_await reachAndRead(id);
    if (!read || values.isEmpty()) {
        settleWaiting(id, read ? RunOutcome::Matches : RunOutcome::NoAnswer,
                      read ? QString() : read.error().message);
        co_return Done{};
    }
    m_steps[id] = planDevice(m_rack, id, values);
    std::ranges::for_each(m_steps[id], judge);
    Q_EMIT stepsChanged();
    co_return Done{};
}

} // namespace rackside
