#include "core/remote/switchboard.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/control/state.h"

#include <QRegularExpression>

namespace rackside::remote {
namespace {

constexpr Milliseconds pendingShowsAfter = 150ms;
constexpr auto presetKey = "preset";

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

QStringList sceneWords(const QList<Scene> &scenes)
{
    QStringList words;
    QHash<QString, int> users;
    for (const Scene &scene : scenes)
        ++users[words.emplaceBack(slugOf(scene.name))];
    for (QString &word : words) {
        if (users.value(word) > 1)
            word.clear();
    }
    return words;
}

Switchboard::Switchboard(Desk &desk, Watch &watch) : m_desk(desk), m_watch(watch)
{
    m_pendingTimer.setSingleShot(true);
    m_pendingTimer.callOnTimeout([this] {
        for (const QString &id : std::exchange(m_pending, {}))
            publish(id, true);
    });

    const auto rearrangeSoon = [this] { m_rearrangeTimer.start(0); };
    connect(&rack().site(), &Site::edited, this, rearrangeSoon);
    connect(&rack().site(), &Site::replaced, this, rearrangeSoon);
    connect(&watch.cues(), &CueList::rearranged, this, rearrangeSoon);
    connect(&desk, &Desk::lockChanged, this, rearrangeSoon);
    connect(&rack(), &Rack::clientStateChanged, this, &Switchboard::noteChange);
    connect(&rack(), &Rack::clientStatusChanged, this, &Switchboard::noteChange);
    connect(&watch.problems(), &Problems::changed, this, &Switchboard::problemsChanged);
    rearrange();
}

Result<Scene> Switchboard::scene(const QString &word) const
{
    const QList<Scene> &scenes = m_watch.cues().scenes();
    if (const std::optional<Scene> named = findScene(scenes, word))
        return *named;
    if (const qsizetype place = sceneWords(scenes).indexOf(word); place >= 0 && !word.isEmpty())
        return scenes[place];
    return badInput(Tr::tr("The site has no scene \"%1\".").arg(printable(word).left(100)));
}

Task<Result<CueList::Outcome>> Switchboard::go(Caller caller)
{
    if (Clock::now() < m_deafToGoUntil)
        co_return Error{ErrorCode::Overtaken,
                        Tr::tr("A second GO within half a second is ignored.")};
    m_deafToGoUntil = Clock::now() + CueList::doublePress;
    co_return co_await m_watch.cues().go(caller);
}

bool Switchboard::hasPresets(const QString &id) const
{
    return rack().kindOf(id).presetCount() > 0 || findSetting(rack().settings(id), presetKey);
}

Task<Result<QJsonValue>> Switchboard::recallPreset(Caller caller, QString id, QJsonValue number)
{
    const QList<Setting> settings = rack().settings(id);
    if (findSetting(settings, presetKey))
        co_return co_await m_desk.setValue(caller, id, presetKey, number);
    const Kind &kind = rack().kindOf(id);
    const std::optional<int> preset = parseInteger(plainText(number), 1, kind.presetCount());
    if (!preset && kind.presetCount() > 0)
        co_return badInput(Tr::tr("Give a preset from 1 to %1.").arg(kind.presetCount()));

    const Result<> done = co_await kind.recallPreset(&m_desk, caller, id, preset.value_or(0));
    if (done)
        co_return QJsonValue(*preset);
    const bool isBarred = done.failedWith(ErrorCode::BadInput)
                          && std::ranges::any_of(settings, [](const Setting &setting) {
                                 return setting.lockedAs.has_value();
                             });
    co_return isBarred ? Error{ErrorCode::Locked, done.error().message} : done.error();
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
        const QJsonObject known = value->toObject();
        if (!withPending && known["certainty"] == "pending" && !known.contains("passing")) {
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
