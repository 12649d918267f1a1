#include "core/timetable/timetable.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/site/settings_reader.h"

#include <QRegularExpression>

#include <algorithm>

namespace rackside {
namespace {

constexpr int daysOfAYear = 366;
constexpr int longestSunOffset = 12 * 60;

// A key in any letter case.
QJsonValue fieldOf(const QJsonValue &json, const QString &key)
{
    const QJsonObject object = json.toObject();
    const QStringList keys = object.keys();
    const auto found =
        std::ranges::find_if(keys, [&key](const QString &typed) { return isSameKey(typed, key); });
    return found == keys.end() ? QJsonValue() : object[*found];
}

int dayFromName(const QString &name)
{
    for (int day = 0; day < 7; ++day) {
        if (name.size() >= 2 && QLocale::c().dayName(day + 1).toLower().startsWith(name))
            return day;
    }
    return -1;
}

// ["mon", "Tuesday"], "mon, tue" or "mon-fri".
std::optional<std::bitset<7>> parseDays(const QJsonValue &json)
{
    static const QRegularExpression separator(R"(\s*[,;]\s*|(?<!-)\s+(?!-))");
    if (json.isNull() || (json.isArray() && json.toArray().isEmpty()))
        return std::bitset<7>().set();
    std::bitset<7> days;
    for (const QJsonValue each : json.isArray() ? json.toArray() : QJsonArray{json}) {
        for (const QString &word : folded(each.toString()).split(separator)) {
            const int first = dayFromName(word.section('-', 0, 0).trimmed());
            const int last = dayFromName(word.section('-', -1).trimmed());
            if (first < 0 || last < 0)
                return std::nullopt;
            for (int step = 0; step <= (last - first + 7) % 7; ++step)
                days.set((first + step) % 7);
        }
    }
    return days;
}

std::optional<Position> parsePosition(const QJsonValue &json)
{
    const auto degrees = [&json](const char *key) {
        return parseNumber(fieldOf(json, key).toVariant().toString()).value_or(999);
    };
    const Position place{degrees("latitude"), degrees("longitude")};
    return std::abs(place.latitude) <= 90 && std::abs(place.longitude) <= 180 ? std::optional(place)
                                                                              : std::nullopt;
}

Timetable::Entry parseEntry(const QJsonValue &json, const QList<Scene> &scenes, bool hasPlace)
{
    const QString name = printable(fieldOf(json, "scene").toVariant().toString()).left(100);
    const std::optional<Scene> scene = findScene(scenes, name);
    const std::optional<TimeOfDay> at = TimeOfDay::parse(fieldOf(json, "at").toString());
    const std::optional<std::bitset<7>> days = parseDays(fieldOf(json, "days"));
    Timetable::Entry entry{scene ? scene->name : name, at.value_or(TimeOfDay()), days.value_or(0)};
    if (!at)
        entry.flaw = Tr::tr("Its time must be such as \"07:30\" or \"sunset+30\".");
    else if (!days || !fieldOf(json, "day").isNull())
        entry.flaw = Tr::tr("Its days must be such as \"days\": [\"mon\", \"tue\"].");
    else if (!scene)
        entry.flaw = Tr::tr("The site has no scene \"%1\".").arg(name);
    else if (at->sun && !hasPlace)
        entry.flaw = Tr::tr("Sunrise and sunset need the site's latitude and longitude.");
    return entry;
}

QDateTime onTheClock(QDate date, int seconds, const QTimeZone &zone)
{
    const QDateTime reading = date.startOfDay(QTimeZone::utc()).addSecs(seconds);
    const QDateTime dayBefore = reading.addDays(-1);
    for (const QDateTime &around : {dayBefore, reading.addDays(1)}) {
        const int offset = zone.offsetFromUtc(around);
        if (const QDateTime moment = reading.addSecs(-offset); zone.offsetFromUtc(moment) == offset)
            return moment.toTimeZone(zone);
    }
    return zone.nextTransition(dayBefore).atUtc.toTimeZone(zone);
}

} // namespace

std::optional<TimeOfDay> TimeOfDay::parse(const QString &text)
{
    static const QRegularExpression clock(R"(\A(\d\d?)[:.](\d\d)(?::([0-5]\d))?([ap]m)?\z)");
    static const QRegularExpression sun(R"(\Asun(rise|set)(?:([+-]\d{1,3})(?:m|min)?)?\z)");
    const QString typed = folded(text).remove(' ');
    if (const QRegularExpressionMatch parts = sun.match(typed); parts.hasMatch()) {
        const int minutes = parts.captured(2).toInt();
        if (std::abs(minutes) > longestSunOffset)
            return std::nullopt;
        return TimeOfDay{parts.captured(1) == "rise" ? SunEvent::Rise : SunEvent::Set,
                         60 * minutes};
    }
    const QRegularExpressionMatch parts = clock.match(typed);
    int hour = parts.captured(1).toInt();
    const int minute = parts.captured(2).toInt();
    const QString half = parts.captured(4);
    if (!parts.hasMatch() || minute > 59 || (!half.isEmpty() && hour > 12))
        return std::nullopt;
    if (!half.isEmpty())
        hour = hour % 12 + (half == "pm" ? 12 : 0);
    const int seconds = 3600 * hour + 60 * minute + parts.captured(3).toInt();
    return seconds <= 24 * 3600 ? std::optional(TimeOfDay{{}, seconds}) : std::nullopt;
}

QString TimeOfDay::text() const
{
    if (sun)
        return (sun == SunEvent::Rise ? "sunrise" : "sunset")
               + (seconds != 0 ? QString::asprintf("%+d", seconds / 60) : QString());
    return QString::asprintf("%02d:%02d", seconds / 3600, seconds / 60 % 60)
           + (seconds % 60 != 0 ? QString::asprintf(":%02d", seconds % 60) : QString());
}

QString Timetable::Entry::dayKey(int day)
{
    return QLocale::c().dayName(day + 1, QLocale::ShortFormat).toLower();
}

Timetable Timetable::of(const Site &site)
{
    const QJsonValue list = fieldOf(site.data().sections, entriesSection);
    if (list.isNull())
        return {{}, parsePosition(site.section(placeSection))};
    Timetable timetable{{}, parsePosition(fieldOf(site.data().sections, placeSection))};
    const QList<Scene> scenes = scenesOf(site);
    for (const QJsonValue json : list.isArray() ? list.toArray() : QJsonArray{list}) {
        if (timetable.entries.size() == maxEntries) {
            timetable.entries.append(
                {.flaw = Tr::tr("A timetable holds at most %1 entries.").arg(maxEntries)});
            break;
        }
        timetable.entries.append(parseEntry(json, scenes, timetable.place.has_value()));
    }
    return timetable;
}

void Timetable::renameScene(Site &site, const QString &from, const QString &to)
{
    QJsonArray list = site.section(entriesSection).toArray();
    for (QJsonValueRef json : list) {
        QJsonObject entry = json.toObject();
        for (const QString &key : entry.keys()) {
            if (isSameKey(key, "scene") && folded(entry.value(key).toString()) == folded(from)) {
                entry[key] = to;
                json = entry;
            }
        }
    }
    if (!list.isEmpty())
        site.setSection(entriesSection, list);
}

std::optional<Timetable::Occurrence> Timetable::on(QDate date, qsizetype entry,
                                                   const QTimeZone &zone) const
{
    const auto &[scene, at, days, flaw] = entries[entry];
    if (!flaw.isEmpty() || !days.test(date.dayOfWeek() - 1))
        return std::nullopt;
    if (!at.sun)
        return Occurrence{onTheClock(date, at.seconds, zone), scene, entry};
    const std::optional<QDateTime> event = sunTime(*at.sun, date, zone, *place);
    return event ? std::optional(Occurrence{event->addSecs(at.seconds), scene, entry})
                 : std::nullopt;
}

// An entry of one date can fall on the next or the last, so the days on either side are looked at.
QList<Timetable::Occurrence> Timetable::after(const QDateTime &moment, const QTimeZone &zone,
                                              qsizetype count) const
{
    const QDate today = moment.toTimeZone(zone).date();
    QList<Occurrence> found;
    for (int day = -2, spare = 2; day <= daysOfAYear && spare >= 0 && !entries.isEmpty(); ++day) {
        for (qsizetype entry = 0; entry < entries.size(); ++entry) {
            if (const auto occurrence = on(today.addDays(day), entry, zone);
                occurrence && occurrence->time > moment)
                found.append(*occurrence);
        }
        spare -= found.size() >= count ? 1 : 0;
    }
    std::sort(found.begin(), found.end());
    return found.mid(0, count);
}

QList<Timetable::Occurrence>
Timetable::lastOfEach(const QDateTime &moment, const QTimeZone &zone,
                      const std::function<bool(const Occurrence &)> &counts) const
{
    const QDate today = moment.toTimeZone(zone).date();
    QList<Occurrence> found;
    for (qsizetype entry = 0; entry < entries.size(); ++entry) {
        for (int day = 1; day >= -daysOfAYear; --day) {
            if (const auto occurrence = on(today.addDays(day), entry, zone);
                occurrence && occurrence->time <= moment && counts(*occurrence)) {
                found.append(*occurrence);
                break;
            }
        }
    }
    std::sort(found.begin(), found.end());
    return found;
}

QMap<qsizetype, Phrase> Timetable::troubles(QDate date, const QTimeZone &zone) const
{
    QMap<qsizetype, Phrase> found;
    for (qsizetype index = 0; index < entries.size(); ++index) {
        const Entry &entry = entries[index];
        Phrase why = entry.flaw;
        if (why.isEmpty() && entry.days.test(date.dayOfWeek() - 1) && !on(date, index, zone))
            why = Tr::tr("On %1 the sun neither rises nor sets there, as in a polar night or under "
                         "the midnight sun.")
                      .arg(date.toString(Qt::ISODate));
        if (!why.isEmpty())
            found.insert(index, Tr::tr("Entry %1 of the timetable does not run. %2")
                                    .arg(QString::number(index + 1), why));
    }
    return found;
}

Phrase daysText(const std::bitset<7> &days)
{
    if (days.all())
        return Tr::tr("Every day");
    return Phrase::composed([days](const Voice &voice) {
        QStringList names;
        for (int day = 0; day < 7; ++day) {
            if (days.test(day))
                names.append(voice.locale().dayName(day + 1, QLocale::ShortFormat));
        }
        return names.join(", ");
    });
}

} // namespace rackside
