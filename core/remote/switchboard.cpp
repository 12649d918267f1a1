#include "core/remote/switchboard.h"

#include "core/control/state.h"

#include <QRegularExpression>

namespace rackside::remote {
namespace {

constexpr Milliseconds pendingShowsAfter = 150ms;

} // namespace

QHash<QString, QStringList> deviceWords(const Site &site)
{
    static const QRegularExpression fit(R"(\A[\p{L}\p{N}_.-]+\z)");
    QHash<QString, QStringList> words;
    QHash<QString, int> users;
    for (const DeviceEntry &entry : site.devices()) {
        QStringList &own = words[entry.id] = {entry.id, slugOf(entry.name)};
        own.removeDuplicates();
        for (const QString &word : std::as_const(own))
            ++users[word];
    }
    for (QStringList &own : words)
        own = own.mid(0, users.value(own.last()) > 1 ? 1 : 2).filter(fit);
    return words;
}

Switchboard::Switchboard(Desk &desk, const Problems &problems) : m_desk(desk), m_problems(problems)
{
    m_pendingTimer.setSingleShot(true);
    m_pendingTimer.callOnTimeout([this] {
        for (const QString &id : std::exchange(m_pending, {}))
            publish(id, true);
    });

    const auto rearrangeSoon = [this] { m_rearrangeTimer.start(0); };
    connect(&rack().site(), &Site::edited, this, rearrangeSoon);
    connect(&rack().site(), &Site::replaced, this, rearrangeSoon);
    connect(&desk, &Desk::lockChanged, this, rearrangeSoon);
    connect(&rack(), &Rack::clientStateChanged, this, &Switchboard::noteChange);
    connect(&rack(), &Rack::clientStatusChanged, this, &Switchboard::noteChange);
    connect(&problems, &Problems::changed, this, &Switchboard::problemsChanged);
    rearrange();
}

Task<Result<SceneRunner::Steps>> Switchboard::runScene(Scene scene, Caller caller)
{
    SceneRunner runner(m_desk, scene, caller);
    const Pending<SceneRunner::Steps> running = m_flows.follow(runner.run());
    co_return co_await running;
}

void Switchboard::noteChange(const QString &id)
{
    if (m_changed.isEmpty()) {
        const auto publishAll = [this] {
            for (const QString &each : std::exchange(m_changed, {}))
                publish(each, false);
        };
        QMetaObject::invokeMethod(this, publishAll, Qt::QueuedConnection);
    }
    m_changed.insert(id);
}

void Switchboard::publish(const QString &id, bool withPending)
{
    if (!rack().device(id) || !m_devices.contains(id))
        return;
    const QJsonObject before = m_devices.value(id).toObject();
    QJsonObject state = deviceState(rack(), id);
    QJsonObject values = state.value("values").toObject();
    const QJsonObject told = before.value("values").toObject();
    // A device has told its model or its size, and with that what it has.
    if (values.size() != told.size() || choiceCount(id) != m_choiceCounts.value(id))
        return m_rearrangeTimer.startIfIdle(0ms);

    QJsonObject news;
    for (auto value = values.begin(); value != values.end(); ++value) {
        const QJsonValue old = told.value(value.key());
        if (old == *value)
            continue;
        if (!withPending && value->toObject().value("certainty") == "pending") {
            *value = old;
            m_pending.insert(id);
        } else {
            news.insert(value.key(), *value);
        }
    }
    if (!m_pending.isEmpty() && !m_pendingTimer.isActive())
        m_pendingTimer.start(pendingShowsAfter);
    if (news.isEmpty() && state.value("connected") == before.value("connected"))
        return;

    state["values"] = values;
    m_devices[id] = state;
    state["values"] = news;
    Q_EMIT changed(id, state);
}

qsizetype Switchboard::choiceCount(const QString &id) const
{
    qsizetype count = 0;
    for (const Setting &setting : rack().settings(id))
        count += setting.choices.size();
    return count;
}

void Switchboard::rearrange()
{
    m_words = deviceWords(rack().site());
    m_devices = siteState(rack()).value("devices").toObject();
    m_choiceCounts.clear();
    for (const QString &id : m_devices.keys())
        m_choiceCounts.insert(id, choiceCount(id));

    Q_EMIT rearranged();
}

} // namespace rackside::remote
