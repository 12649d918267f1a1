// A site's timetable against the clock: what comes next, and what is in force. For each setting
// that is the latest past entry which names it, or what a person has made of it since. It changes
// nothing.
#pragma once

#include "core/show/show_memory.h"
#include "core/timetable/timetable.h"

namespace rackside {

struct WallClock
{
    std::function<QDateTime()> now = &QDateTime::currentDateTimeUtc;
    std::function<QTimeZone()> zone = &QTimeZone::systemTimeZone;
};

// It must not outlive the desk or the memory.
class Schedule : public QObject
{
    Q_OBJECT

public:
    using Occurrence = Timetable::Occurrence;
    struct InForce
    {
        QString scene; // Of the latest entry that names the device.
        QJsonObject values;
    };

    Schedule(Desk &desk, ShowMemory &memory);

    const WallClock &clock() const { return m_clock; }
    void setClock(const WallClock &clock);
    const Timetable &timetable() const { return m_timetable; }

    // Those after this moment that are not skipped.
    QList<Occurrence> after(const QDateTime &moment, qsizetype count) const;
    // It neither runs nor comes into force.
    void skip(const Occurrence &occurrence);

    // Nothing for a setting whose entry is a step or a toggle, which cannot be made twice.
    InForce inForce(const QString &id);
    // Null where it has no one value, as after a change to one port.
    void noteByHand(const QString &id, const QString &key, const QJsonValue &value);

Q_SIGNALS:
    void changed();

private:
    struct Rule
    {
        Occurrence since;
        QJsonValue value;
    };

    void reload();
    bool isSkipped(const Occurrence &occurrence) const;
    const QHash<QString, Rule> &rulesOf(const QString &id);
    void noteOrder(const Order &order, const QString &key, const Result<> &outcome);

    Desk &m_desk;
    ShowMemory &m_memory;
    WallClock m_clock;
    Timetable m_timetable;
    QHash<QString, QHash<QString, Rule>> m_rules; // By device and key.
    // What those were worked out for.
    QDateTime m_holdFrom;
    QDateTime m_holdUntil;
    QTimeZone m_zone;
};

} // namespace rackside
