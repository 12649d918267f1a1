// racksidectl site timetable.
#include "app/script/invocation.h"
#include "app/verbs/groups.h"
#include "app/verbs/site_commands.h"
#include "core/base/text.h"

namespace rackside::ctl {
namespace site {

Task<Result<Output>> timetable(Invocation *call)
{
    const Result<QStringList> words = wordsAfterSite(*call, {});
    const Result<Desk *> desk = words ? call->desk() : words.error();
    const Result<int> count = call->has("--count") ? call->integer("--count", 1, 10'000) : 10;
    if (!desk || !count)
        co_return desk ? count.error() : desk.error();
    const QDateTime from =
        call->has("--from")
            ? QDateTime::fromString(folded(call->text("--from")).toUpper(), Qt::ISODate)
            : QDateTime::currentDateTime();
    if (!from.isValid())
        co_return badInput(QString("--from must be a time such as 2027-03-27T12:00, not \"%1\".")
                               .arg(printable(call->text("--from"))));

    const Schedule &schedule = call->watch().schedule();
    const QTimeZone zone = schedule.clock().zone();
    const QList<Timetable::Occurrence> coming = schedule.after(from, *count);
    QMap<qsizetype, Phrase> troubles;
    const QDate first = from.toTimeZone(zone).date();
    for (QDate date = coming.isEmpty() ? first : coming.last().time.date(); date >= first;
         date = date.addDays(-1))
        troubles.insert(schedule.timetable().troubles(date, zone));
    for (const Phrase &trouble : std::as_const(troubles))
        call->warn(trouble);

    QList<Phrases> rows;
    QJsonArray json;
    for (const auto &[time, scene, entry] : coming) {
        const int offset = time.offsetFromUtc();
        const QString offsetText =
            QString::asprintf("%c%02d:%02d", offset < 0 ? '-' : '+', std::abs(offset) / 3600,
                              std::abs(offset) / 60 % 60);
        rows.append({QLocale::c().toString(time, "ddd yyyy-MM-dd HH:mm"), scene});
        json.append(QJsonObject{{"time", time.toString("yyyy-MM-ddTHH:mm:ss") + offsetText},
                                {"scene", scene}});
    }
    co_return Output{
        rows.isEmpty() ? "The timetable has nothing to run." : tableText(rows),
        {{"next", json},
         {"warnings", QJsonArray::fromStringList(worded(troubles.values(), Voice::english()))}}};
}

} // namespace site

Verb timetableVerb()
{
    return {"timetable",
            "List what the timetable runs next",
            {siteArgument(), option("--from", "TIME: Such as 2027-03-27T12:00; now by default"),
             option("--count", "N: How many; 10 by default")},
            site::timetable};
}

} // namespace rackside::ctl
