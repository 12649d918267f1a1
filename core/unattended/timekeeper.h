// Runs the timetable, and brings each device to what is in force at the start, after sleep and when
// it comes back. It is one more caller of the desk.
#pragma once

#include "core/unattended/back_off.h"
#include "core/watch/watch.h"

namespace rackside {

// It acts for as long as it lives, which must not be longer than the watch.
class Timekeeper : public QObject
{
    Q_OBJECT

public:
    using Occurrence = Timetable::Occurrence;

    // How long an entry is announced before it runs, and how late it may still run as it is.
    static constexpr Milliseconds warning = 1min;

    Timekeeper(Desk &desk, Watch &watch, bool worksWhileLocked, bool isPaused = false);

    std::optional<Occurrence> next() const;
    void skipNext();
    bool isPaused() const { return m_isPaused; }
    // What was missed in a pause or under Lock comes into force a minute after its end.
    void setPaused(bool isPaused);
    // By a pause or by Lock.
    bool isHeld() const;
    // Looks at the clock now. It does so by itself too.
    void look();
    bool hasWorkLeft() const;

Q_SIGNALS:
    void changed();
    // For a log.
    void acted(const rackside::Phrase &what);

private:
    struct Ward
    {
        QHash<QString, QJsonValue> confirmed; // Of its settings that the timetable names.
        QDateTime unevenSince;
        BackOff tries;
        bool isDue = false;
        bool isBusy = false;
    };

    Caller caller(const QString &scene) const;
    void plan();
    void followHold();
    void owe();
    void run(const Occurrence &occurrence);
    void noteState(const QString &id);
    void catchUpSoon(const QString &id);
    void catchUpWhatIsDue(const QDateTime &now);
    Task<> catchUp(QString id);

    Desk &m_desk;
    Watch &m_watch;
    Schedule &m_schedule;
    bool m_worksWhileLocked;
    bool m_isPaused;
    QDateTime m_lookedAt;
    QTimeZone m_zone;
    std::optional<Occurrence> m_next;
    QList<Occurrence> m_missed;
    QDateTime m_missedRunAt;
    std::map<QString, Ward> m_wards;
    OneShot m_timer{this, &Timekeeper::look};
    FlowScope m_flows;
};

} // namespace rackside
