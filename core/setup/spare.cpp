#include "core/setup/spare.h"

#include "core/base/tr.h"

#include <algorithm>

namespace rackside {

using SpareOutcome = SceneStep::Outcome;

Spare::Spare(Desk &desk, const HeldValues &held, QString id)
    : m_desk(desk), m_rack(desk.rack()), m_held(held), m_id(std::move(id)),
      m_device(m_rack.device(m_id))
{
    if (const auto noteMissing = belongings().noteMissing)
        noteMissing(m_rack.site());
    if (!m_rack.kindOf(m_id).wakesOnConnect()) {
        if (m_device->isConnected())
            std::ignore = desk.setConnected({}, m_id, false);
        std::ignore = desk.setConnected({}, m_id, true);
    }
    connect(m_device, &Device::statusChanged, this, &Spare::followConnection);
    connect(m_device, &Device::stateChanged, this, &Spare::changed);
    connect(&held, &HeldValues::changed, this, &Spare::changed);
}

void Spare::followConnection()
{
    if (!m_device->isConnected()) {
        m_session.reset();
        m_isCompared = false;
        m_sent.removeIf(
            [](QHash<QString, SceneStep>::iterator sent) { return !sent->isTrouble(); });
    } else if (std::exchange(m_session, m_device->session()) != m_device->session()) {
        compare();
    }
    Q_EMIT changed();
}

// What cannot be read counts as lacking.
Task<> Spare::compare()
{
    const std::optional<quint64> mine = m_session;
    const Pending<> reading = m_flows.follow(m_rack.kindOf(m_id).readThoroughly(m_device));
    std::ignore = co_await reading;
    if (m_flows.isClosed() || mine != m_session)
        co_return;
    m_isCompared = true;
    Q_EMIT changed();
}

Belongings Spare::belongings() const
{
    return m_rack.kindOf(m_id).belongings(*m_device, m_rack.site(), m_id);
}

QList<SceneStep> Spare::planned() const
{
    const QList<Setting> settings = m_rack.settings(m_id);
    QList<SceneStep> steps = planDevice(m_rack, m_id, m_held.of(m_id));
    for (SceneStep &step : steps) {
        if (step.outcome == SpareOutcome::Locked) {
            step.outcome = SpareOutcome::WillChange;
            step.note = Tr::tr("It stays locked.");
        }
    }
    for (const Setting &setting : settings) {
        if (HeldValues::holds(setting)
            && std::ranges::count(steps, setting.key, &SceneStep::key) == 0) {
            steps.append({.deviceId = m_id,
                          .deviceName = m_device->name(),
                          .key = setting.key,
                          .label = setting.label,
                          .beforeText = setting.text(setting.confirmed()),
                          .wantedText = setting.text({}),
                          .outcome = SpareOutcome::LeftAlone});
        }
    }
    for (const Belongings::Item &item : belongings().items) {
        steps.append({.deviceId = m_id,
                      .deviceName = m_device->name(),
                      .key = item.key,
                      .label = item.label,
                      .beforeText = item.isThere ? item.text : Setting().text({}),
                      .wantedText = item.text,
                      .outcome = item.isThere ? SpareOutcome::AlreadySo : SpareOutcome::WillChange,
                      .canBeAsked = false});
    }
    return steps;
}

QList<SceneStep> Spare::steps() const
{
    QList<SceneStep> steps = planned();
    for (SceneStep &step : steps) {
        const auto sent = m_sent.constFind(step.key);
        // A failure no longer counts once the value is there after all.
        if (sent != m_sent.cend() && sent->wanted == step.wanted
            && (!sent->isTrouble() || step.outcome != SpareOutcome::AlreadySo)) {
            step.outcome = sent->outcome;
            step.note = sent->note;
        }
    }
    return steps;
}

bool Spare::isLacking(const SceneStep &step)
{
    return step.outcome == SpareOutcome::WillChange || step.outcome == SpareOutcome::Failed
           || step.outcome == SpareOutcome::Unconfirmed;
}

// The settings go first, since they bring the picture back.
Task<Result<>> Spare::send(QStringList keys)
{
    if (!m_isCompared || m_isSending)
        co_return badInput(Tr::tr("The spare is not ready for that. Try again in a moment."));
    QHash<QString, SceneStep> lacking;
    Order order{.caller = {}, .device = m_id, .values = {}, .passesLockedSettings = true};
    for (SceneStep step : steps()) {
        if (!isLacking(step) || !keys.contains(step.key))
            continue;
        step.note = {};
        step.outcome = SpareOutcome::Running;
        lacking.insert(step.key, step);
        if (!step.wanted.isNull())
            order.values.insert(step.key, step.wanted);
    }
    m_sent.insert(lacking);
    m_isSending = true;
    Q_EMIT changed();

    const Desk::KeyReport report = [self = QPointer(this), lacking](const QString &key,
                                                                    const Result<> &outcome) {
        if (self)
            self->record(lacking[key], outcome);
    };
    if (!order.values.isEmpty()) {
        const Pending<> setting = m_flows.follow(m_desk.set(order, report));
        std::ignore = co_await setting;
    }
    const QList<Belongings::Item> items =
        m_flows.isClosed() ? QList<Belongings::Item>() : belongings().items;
    for (const Belongings::Item &item : items) {
        if (!lacking.contains(item.key) || m_flows.isClosed())
            continue;
        const Pending<> sending = m_flows.follow(item.send(m_desk));
        const Result<> sent = co_await sending;
        if (!m_flows.isClosed())
            record(lacking[item.key], sent);
    }
    if (m_flows.isClosed())
        co_return FlowScope::cancelled();
    m_isSending = false;
    Q_EMIT changed();
    co_return Done{};
}

void Spare::record(const SceneStep &step, const Result<> &outcome)
{
    m_sent.insert(step.key, concluded(m_rack, step, outcome));
    // Queued, since this can be called while the device is being destroyed.
    QMetaObject::invokeMethod(this, &Spare::changed, Qt::QueuedConnection);
}

} // namespace rackside
