// When entries fall, with no device and no clock.
#include "core/timetable/timetable.h"
#include "tests/support/test.h"

#include <QJsonDocument>

namespace rackside::test {

class TimetableTest : public QObject
{
    Q_OBJECT

    static Timetable parse(const QByteArray &entries, double latitude = 52.52)
    {
        return Timetable::of(Site(
            {.sections = {{"scenes", serializeScenes({{"Open"}, {"Night"}})},
                          {"timetable", QJsonDocument::fromJson(entries).array()},
                          {"place", QJsonObject{{"latitude", latitude}, {"longitude", 13.405}}}}}));
    }
    static QStringList coming(const Timetable &timetable, const QString &from, int count)
    {
        QStringList times;
        for (const auto &each : timetable.after(QDateTime::fromString(from, Qt::ISODate),
                                                QTimeZone("Europe/Berlin"), count))
            times.append(each.time.toString(Qt::ISODate));
        return times;
    }
    static void expectSun(const QTimeZone &zone, const Position &place, const QDateTime &rise,
                          const QDateTime &set)
    {
        for (const auto &[event, reading] :
             {std::pair(SunEvent::Rise, rise), {SunEvent::Set, set}}) {
            const QDateTime ours = *sunTime(event, rise.date(), zone, place);
            QVERIFY2(std::abs(ours.secsTo(QDateTime(reading.date(), reading.time(), zone))) <= 120,
                     qPrintable(ours.toString()));
        }
    }

private Q_SLOTS:
    // The 21st of each month in the U.S. Naval Observatory's table for Atlanta in 2007.
    void theSunKeepsToAPublishedTable()
    {
        const QStringList times =
            QString("0741 1758 0716 1827 0640 1850 0600 1913 0533 1936 0527 1951 "
                    "0542 1946 0604 1917 0625 1836 0647 1757 0715 1732 0738 1733")
                .split(' ');
        for (int month = 1; month <= 12; ++month) {
            const auto reading = [&](int column) {
                return QDateTime({2007, month, 21},
                                 QTime::fromString(times[2 * month - 2 + column], "HHmm"),
                                 QTimeZone::utc());
            };
            expectSun(QTimeZone(-5 * 3600), {33 + 46 / 60.0, -84 - 25 / 60.0}, reading(0),
                      reading(1));
        }
    }

    // As PyEphem 4.1.4 has them.
    void theSunHoldsInTheFarNorthTheSouthAndAtTheDateLine()
    {
        const std::tuple<const char *, Position, QString, QString> days[] = {
            {"Europe/Berlin", {52.52, 13.405}, "2027-06-21T04:43", "2027-06-21T21:33"},
            {"Europe/Berlin", {52.52, 13.405}, "2027-12-21T08:15", "2027-12-21T15:54"},
            {"Australia/Sydney", {-33.87, 151.21}, "2027-06-21T07:00", "2027-06-21T16:54"},
            {"Atlantic/Reykjavik", {64.15, -21.94}, "2027-06-21T02:55", "2027-06-22T00:04"},
            {"Atlantic/Reykjavik", {64.15, -21.94}, "2027-12-21T11:22", "2027-12-21T15:29"},
            {"Pacific/Kiritimati", {1.87, -157.43}, "2027-12-21T06:27", "2027-12-21T18:28"},
        };
        for (const auto &[zone, place, rise, set] : days)
            expectSun(QTimeZone(zone), place, QDateTime::fromString(rise + 'Z', Qt::ISODate),
                      QDateTime::fromString(set + 'Z', Qt::ISODate));
    }

    void aSkippedTimeRunsAsTheClocksLandAndARepeatedOneOnce()
    {
        const Timetable night = parse(R"([{"scene": "Night", "at": "02:30"}])");
        QCOMPARE(coming(night, "2027-03-27T12:00Z", 2),
                 QStringList({"2027-03-28T03:00:00+02:00", "2027-03-29T02:30:00+02:00"}));
        QCOMPARE(coming(night, "2027-10-30T12:00Z", 2),
                 QStringList({"2027-10-31T02:30:00+02:00", "2027-11-01T02:30:00+01:00"}));
        const QStringList year = coming(night, "2026-12-31T23:00Z", 366);
        QVERIFY(year.at(364).startsWith("2027-12-31") && year.last().startsWith("2028-01-01"));
    }

    void anEntryBelongsToItsDayEvenPastMidnight()
    {
        const Timetable late = parse(R"([{"scene": "Night", "at": "24:00", "days": ["fri"]},
                                         {"scene": "Open", "at": "sunset+240", "days": ["sat"]}])");
        const QStringList times = coming(late, "2027-06-18T12:00Z", 2);
        QCOMPARE(times.first(), "2027-06-19T00:00:00+02:00");
        QVERIFY2(times.last().startsWith("2027-06-20T01:3"), qPrintable(times.last()));
    }

    void aPolarNightIsNamedAndNotGuessed()
    {
        const Timetable north = parse(R"([{"scene": "Open", "at": "sunrise"}])", 78.2);
        QVERIFY(north.troubles({2026, 12, 21}, QTimeZone("Europe/Berlin"))
                    .value(0)
                    .english()
                    .contains("polar night"));
        QVERIFY(coming(north, "2026-12-21T12:00Z", 1).first().startsWith("2027-02-1"));
    }

    void entriesCountAsTheyAreTypedAndABadOneCostsOnlyItself()
    {
        const Timetable typed =
            parse(R"([{"Scene": "open", "At": "7.30 pm", "Days": "Mon-Wed, friday"},
            {"scene": "Gone", "at": "08:00"}, {"scene": "Open", "at": "25:00"}, {"scene": "Open", "at": 730}, 5,
            {"scene": "Open", "at": "08:00", "days": ["montag", "x"]}, {"scene": "Open", "at": "08:00", "day": "mon"},
            {"scene": "Night", "at": "Sunset − 15 min", "days": "sat - mon"}])");
        QCOMPARE(typed.entries.first().scene + typed.entries.first().at.text()
                     + daysText(typed.entries.first().days),
                 "Open19:30Mon, Tue, Wed, Fri");
        QCOMPARE(typed.entries.last().at.text() + daysText(typed.entries.last().days),
                 "sunset-15Mon, Sat, Sun");
        QCOMPARE(typed.troubles({2027, 1, 4}, QTimeZone::utc()).keys(),
                 QList<qsizetype>({1, 2, 3, 4, 5, 6}));
        QVERIFY(typed.entries[1].flaw.english().contains("no scene \"Gone\""));
        QCOMPARE(coming(typed, "2027-01-05T00:00Z", 1), QStringList{"2027-01-05T19:30:00+01:00"});
    }
};

RACKSIDE_TEST(TimetableTest)

} // namespace rackside::test

#include "timetable_test.moc"
