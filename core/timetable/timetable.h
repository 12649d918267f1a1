// A site's timetable: which scene runs when. It has no clock of its own.
#pragma once

#include "core/scenes/scene.h"
#include "core/timetable/sun.h"

#include <bitset>

namespace rackside {

// "07:30", or "sunset+30".
struct TimeOfDay
{
    static std::optional<TimeOfDay> parse(const QString &text);
    QString text() const;

    std::optional<SunEvent> sun{};
    int seconds = 0; // After midnight, or after that event.
};

struct Timetable
{
    static constexpr auto entriesSection = "timetable";
    static constexpr auto placeSection = "place";
    static constexpr qsizetype maxEntries = 200;

    struct Entry
    {
        // "mon", for the site file. Monday is 0.
        static QString dayKey(int day);

        QString scene{};
        TimeOfDay at{};
        std::bitset<7> days = 0x7F;
        Phrase flaw{}; // Why it never runs.
    };
    struct Occurrence
    {
        QDateTime time;
        QString scene;
        qsizetype entry = 0;

        // Of two at one time, the later entry wins.
        bool operator<(const Occurrence &other) const
        {
            return std::tie(time, entry) < std::tie(other.time, other.entry);
        }
    };

    // An entry that cannot be used has a flaw, and the others are none the worse for it.
    static Timetable of(const Site &site);
    static void renameScene(Site &site, const QString &from, const QString &to);

    // A time that the clocks skip comes as they land, and one that they repeat comes once.
    std::optional<Occurrence> on(QDate date, qsizetype entry, const QTimeZone &zone) const;
    // The first `count` after this moment, within a year.
    QList<Occurrence> after(const QDateTime &moment, const QTimeZone &zone, qsizetype count) const;
    // Each entry's last at or before this moment that `counts`, oldest first.
    QList<Occurrence> lastOfEach(const QDateTime &moment, const QTimeZone &zone,
                                 const std::function<bool(const Occurrence &)> &counts) const;
    // Each entry's flaw, or that the sun does not rise or set for it on this date. Others are left
    // out.
    QMap<qsizetype, Phrase> troubles(QDate date, const QTimeZone &zone) const;

    QList<Entry> entries{};
    std::optional<Position> place{};
};

// "Every day", or "Mon, Tue".
Phrase daysText(const std::bitset<7> &days);

} // namespace rackside
