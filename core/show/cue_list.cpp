#include "core/show/cue_list.h"

#include "core/base/tr.h"

#include <algorithm>

namespace rackside {
namespace {

constexpr Milliseconds activityGathersFor = 50ms; // A scene's devices confirm in a burst.

bool isSoNow(const QList<Setting> &settings, const QString &key, const QJsonValue &value)
{
    const auto setting = std::ranges::find(settings, key, &Setting::key);
    const std::optional<QJsonValue> accepted =
        setting == settings.end() ? std::nullopt : setting->accepted(value);
    if (!accepted || !setting->durationOf.isEmpty())
        return accepted.has_value();
    const Result<QJsonValue> settled = setting->settled(*accepted);
    return settled && *settled == setting->confirmed();
}

Milliseconds longestFade(const Rack &rack, const Scene &scene)
{
    double seconds = 0;
    for (const auto &[id, values] : scene.values.asKeyValueRange()) {
        for (const Setting &setting : rack.settings(id)) {
            if (!setting.durationOf.isEmpty())
                seconds =
                    std::max(seconds, setting.accepted(values[setting.key]).value_or(0).toDouble());
        }
    }
    return Milliseconds(qRound(seconds * 1000));
}

} // namespace

std::optional<double> CueList::Run::fadeProgress() const
{
    if (!isUnderWay || fade == 0ms)
        return std::nullopt;
    return std::min(1.0, std::chrono::duration<double>(Clock::now() - startedAt) / fade);
}

CueList::CueList(Desk &desk, ShowMemory &memory)
    : m_desk(desk), m_memory(memory), m_scenes(scenesOf(desk.rack().site()))
{
    const Rack &rack = desk.rack();
    connect(&rack.site(), &Site::sectionChanged, this, [this](const QString &key) {
        if (key == Scene::siteSection)
            reload();
    });
    connect(&rack.site(), &Site::replaced, this, [this] { m_runs.clear(); });
    for (const auto signal : {&Site::deviceAdded, &Site::deviceChanged, &Site::deviceRemoved})
        connect(&rack.site(), signal, this, [this] { m_withGangs.clear(); });
    for (const auto signal :
         {&Rack::clientStateChanged, &Rack::clientAdded, &Rack::clientAboutToGo}) {
        connect(&rack, signal, this, [this, &rack](const QString &id) {
            m_settings.remove(id);
            if (rack.keepsConnected())
                m_timer.startIfIdle(activityGathersFor);
        });
    }
    connect(&desk, &Desk::sceneBegan, this, &CueList::noteBegin);
    connect(&desk, &Desk::sceneEnded, this, &CueList::noteEnd);
}

void CueList::reload()
{
    const QList<Scene> before = std::exchange(m_scenes, scenesOf(m_desk.rack().site()));
    // A scene that was only renamed keeps its part.
    for (qsizetype place = 0; before.size() == m_scenes.size() && place < before.size(); ++place) {
        for (const char *key : {"current", "next"}) {
            if (m_memory.value(key) == before[place].name && placeOf(before[place].name) < 0
                && before[place].values == m_scenes[place].values)
                m_memory.set(key, m_scenes[place].name);
        }
    }
    m_withGangs.clear();
    Q_EMIT rearranged();
}

int CueList::placeOf(const QString &name) const
{
    const auto found = std::ranges::find(m_scenes, name, &Scene::name);
    return found == m_scenes.end() ? -1 : int(found - m_scenes.begin());
}

int CueList::current() const
{
    return placeOf(m_memory.value("current").toString());
}

// It follows the current one through any reordering, unless another was chosen.
int CueList::next() const
{
    const int chosen = placeOf(m_memory.value("next").toString());
    if (chosen >= 0)
        return chosen;
    return current() + 1 < m_scenes.size() ? current() + 1 : -1;
}

int CueList::safe() const
{
    const auto found = std::ranges::find(m_scenes, true, &Scene::isSafe);
    return found == m_scenes.end() ? -1 : int(found - m_scenes.begin());
}

bool CueList::isActive(int place) const
{
    if (!m_withGangs.contains(place))
        m_withGangs.insert(place, m_desk.withGangs(m_scenes[place].values));
    bool setsAnything = false;
    for (const auto &[id, values] : std::as_const(m_withGangs[place]).asKeyValueRange()) {
        if (!m_settings.contains(id))
            m_settings.insert(id, m_desk.rack().settings(id));
        for (const QString &key : values.keys()) {
            if (!isSoNow(m_settings[id], key, values[key]))
                return false;
            setsAnything = true;
        }
    }
    return setsAnything;
}

void CueList::judgeAgain()
{
    QList<bool> active;
    for (int place = 0; place < m_scenes.size(); ++place)
        active.append(isActive(place));
    if (std::exchange(m_wasActive, active) != active)
        Q_EMIT changed();
}

QJsonObject CueList::toJson() const
{
    const auto nameAt = [this](int place) {
        return place < 0 ? QJsonValue() : m_scenes[place].name;
    };
    QJsonArray names;
    QJsonArray active;
    for (int place = 0; place < m_scenes.size(); ++place) {
        names.append(nameAt(place));
        if (isActive(place))
            active.append(nameAt(place));
    }
    return {{"scenes", names},
            {"current", nameAt(current())},
            {"next", nameAt(next())},
            {"active", active}};
}

void CueList::standBy(int place)
{
    m_memory.set("next", m_scenes.value(place).name);
    Q_EMIT changed();
}

void CueList::setWorksWhileLocked(bool works)
{
    if (!m_desk.isLocked())
        m_memory.set("cues_pass_lock", works);
    Q_EMIT changed();
}

void CueList::noteBegin(const Caller &caller)
{
    const int place = placeOf(caller.origin.scene);
    if (place < 0)
        return;
    const Scene &scene = m_scenes[place];
    m_runs[scene.name] = {caller.number, Clock::now(), {}, true};
    m_memory.set("next", {});
    m_memory.set("current", scene.name);
    // Behind the scene's own frames.
    const auto announce = [this, scene] {
        m_runs[scene.name].fade = longestFade(m_desk.rack(), scene);
        Q_EMIT changed();
    };
    QMetaObject::invokeMethod(this, announce, Qt::QueuedConnection);
}

void CueList::noteEnd(const Caller &caller, const Result<> &verdict)
{
    const auto run = m_runs.find(caller.origin.scene);
    if (run == m_runs.end() || run->number != caller.number)
        return;
    run->isUnderWay = false;
    run->trouble = verdict ? Phrase() : verdict.error().message;
    QMetaObject::invokeMethod(this, &CueList::changed, Qt::QueuedConnection);
}

Task<Result<CueList::Outcome>> CueList::run(Scene scene, Caller caller)
{
    SceneRunner runner(m_desk, scene, caller);
    const Pending<SceneRunner::Steps> running = m_flows.follow(runner.run());
    const Result<SceneRunner::Steps> steps = co_await running;
    if (!steps)
        co_return steps.error();
    const Outcome outcome{scene.name, *steps};
    Q_EMIT ran(outcome);
    co_return outcome;
}

Task<Result<CueList::Outcome>> CueList::runCue(int place, Caller caller)
{
    if (place < 0)
        co_return Error{ErrorCode::Refused, Tr::tr("There is no further cue.")};
    caller.worksWhileLocked |= worksWhileLocked();
    co_return co_await run(m_scenes[place], caller);
}

Task<Result<CueList::Outcome>> CueList::runSafe(Caller caller)
{
    caller.worksWhileLocked = true;
    const int interrupted = next();
    Task<Result<Outcome>> running = runCue(safe(), std::move(caller));
    // After an emergency the show goes on from where it was.
    if (interrupted != safe())
        standBy(interrupted);
    return running;
}

} // namespace rackside
