// A site's scenes in their order: which ran last, which GO runs next, and which are active. It
// follows every run, by whichever way it came.
#pragma once

#include "core/base/one_shot.h"
#include "core/scenes/scene_runner.h"
#include "core/show/show_memory.h"

namespace rackside {

// It must not outlive the desk or the memory.
class CueList : public QObject
{
    Q_OBJECT

public:
    // A second press of GO within this is taken for a bounce.
    static constexpr Milliseconds doublePress = 500ms;

    struct Run
    {
        // From 0 to 1, while its longest fade lasts.
        std::optional<double> fadeProgress() const;

        quint64 number = 0;
        Clock::time_point startedAt{};
        Milliseconds fade{};
        bool isUnderWay = false;
        Phrase trouble{};
    };
    struct Outcome
    {
        QString scene;
        SceneRunner::Steps steps;
    };

    CueList(Desk &desk, ShowMemory &memory);

    const QList<Scene> &scenes() const { return m_scenes; }
    // Each is a place in scenes(), or -1.
    int current() const;
    int next() const;
    int previous() const { return std::max(current() - 1, -1); }
    int safe() const;
    int placeOf(const QString &name) const;
    // Whether all its values are confirmed as so.
    bool isActive(int place) const;
    Run lastRun(int place) const { return m_runs.value(m_scenes[place].name); }
    // `scenes`, `current`, `next` and `active`, by name.
    QJsonObject toJson() const;

    // Makes it the next. Nothing is sent.
    void standBy(int place);
    // Whether GO, Back and the scenes' keys pass Lock.
    bool worksWhileLocked() const { return m_memory.value("cues_pass_lock").toBool(); }
    void setWorksWhileLocked(bool works);

    Task<Result<Outcome>> run(Scene scene, Caller caller);
    // These three are cues.
    Task<Result<Outcome>> runCue(int place, Caller caller);
    Task<Result<Outcome>> go(const Caller &caller) { return runCue(next(), caller); }
    Task<Result<Outcome>> runSafe(Caller caller);

Q_SIGNALS:
    void changed();
    // One that was run through this list.
    void ran(const rackside::CueList::Outcome &outcome);
    // The scenes themselves.
    void rearranged();

private:
    void reload();
    void noteBegin(const Caller &caller);
    void noteEnd(const Caller &caller, const Result<> &verdict);
    void judgeAgain();

    Desk &m_desk;
    ShowMemory &m_memory;
    QList<Scene> m_scenes;
    QHash<QString, Run> m_runs;
    mutable QHash<int, SiteValues> m_withGangs;
    mutable QHash<QString, QList<Setting>> m_settings; // By device id.
    QList<bool> m_wasActive;
    OneShot m_timer{this, &CueList::judgeAgain};
    FlowScope m_flows;
};

} // namespace rackside
