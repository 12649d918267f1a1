#include "core/watch/journal_file.h"

#include "core/base/tr.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QTimeZone>

namespace rackside {
namespace {

// A show repeats itself, so what an event says is kept once, and a filter reads only that.
constexpr std::array journalSchema{
    "CREATE TABLE IF NOT EXISTS sayings (id INTEGER PRIMARY KEY, device TEXT, name TEXT, kind TEXT,"
    " origin TEXT, key TEXT, value TEXT, outcome TEXT, text TEXT, words TEXT)",
    "CREATE INDEX IF NOT EXISTS sayings_by_words ON sayings (words)",
    "CREATE TABLE IF NOT EXISTS events (id INTEGER PRIMARY KEY, time INTEGER, saying INTEGER)",
    "CREATE TABLE IF NOT EXISTS samples (device TEXT, series TEXT, time INTEGER, value REAL,"
    " PRIMARY KEY (device, series, time)) WITHOUT ROWID",
    "CREATE TABLE IF NOT EXISTS memories (device TEXT, key TEXT, value TEXT, time INTEGER,"
    " PRIMARY KEY (device, key)) WITHOUT ROWID",
    "PRAGMA user_version = 1"};

// A saying's text as the window showed it, where that was not English. Version 1 may lack this
// table. It goes by the words, since a Rackside that does not know it may give an id out again.
constexpr auto translationsTable =
    "CREATE TABLE IF NOT EXISTS translations (words TEXT PRIMARY KEY, shown TEXT) WITHOUT ROWID";

// In a saying's words, the window's wording follows this character.
constexpr QChar wordingMark(31);

QString jsonText(const QJsonValue &value)
{
    return QString::fromUtf8(
        QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact).sliced(1).chopped(1));
}

QJsonValue jsonOf(const QVariant &text)
{
    return QJsonDocument::fromJson('[' + text.toString().toUtf8() + ']').array().at(0);
}

QDateTime timeOf(const QVariant &milliseconds)
{
    return QDateTime::fromMSecsSinceEpoch(milliseconds.toLongLong(), QTimeZone::utc());
}

void putAside(const QString &path, const QString &ending)
{
    for (const QString suffix : {"", "-wal", "-shm"}) {
        QFile::remove(path + ending + suffix);
        QFile::rename(path + suffix, path + ending + suffix);
    }
}

} // namespace

Result<> JournalWriter::copyTo(const QString &path)
{
    if (Result<> opened = m_database ? Done{} : open(); !opened)
        return opened;
    if (QFile::exists(path))
        putAside(path, ".replaced");
    m_database->run("VACUUM INTO ?", {path});
    return m_database->failure() ? Result<>(*m_database->failure()) : Done{};
}

Result<Phrase> JournalWriter::write(const JournalBatch &batch)
{
    const QString shown = QDir::toNativeSeparators(m_path);
    Result<> written = tryToWrite(batch);
    Phrase note;
    if (written.failedWith(ErrorCode::BadReply)) {
        putAside(m_path, ".damaged");
        note = Tr::tr("The journal was damaged, and a new one was begun. The old one is %1.")
                   .arg(shown + ".damaged");
        written = tryToWrite(batch);
    }
    if (!written) {
        return Error{
            written.error().code,
            Tr::tr("The journal cannot be written: %1. Check the room and the rights at %2.")
                .arg(written.error().message, shown)};
    }
    return note;
}

Result<> JournalWriter::tryToWrite(const JournalBatch &batch)
{
    Result<> written = m_database ? Done{} : open();
    if (written) {
        m_database->run("BEGIN IMMEDIATE");
        for (const Event &event : batch.events)
            add(event);
        for (const Sample &sample : batch.samples) {
            m_database->run(
                "INSERT OR REPLACE INTO samples VALUES (?, ?, ?, ?)",
                {sample.deviceId, sample.series, sample.time.toMSecsSinceEpoch(), sample.value});
        }
        for (const Memory &memory : batch.memories) {
            m_database->run("INSERT OR REPLACE INTO memories VALUES (?, ?, ?, ?)",
                            {memory.deviceId, memory.key, jsonText(memory.value),
                             memory.time.toMSecsSinceEpoch()});
        }
        trim();
        m_database->run("COMMIT");
        if (m_database->failure())
            written = *m_database->failure();
    }
    if (!written) {
        m_database.reset(); // Which rolls back.
        m_lastChanges.clear();
    }
    return written;
}

Result<> JournalWriter::open()
{
    QDir().mkpath(QFileInfo(m_path).path());
    Database &database = m_database.emplace(m_path, Database::Mode::Write);
    const int found = database.value("PRAGMA user_version").toInt();
    if (found > version)
        return Error{ErrorCode::Unsupported, Tr::tr("it is from a newer Rackside")};
    database.run("PRAGMA journal_mode = WAL");
    database.run("PRAGMA synchronous = NORMAL");
    if (found < version) {
        database.run("BEGIN IMMEDIATE");
        for (const char *sql : journalSchema)
            database.run(sql);
        database.run("COMMIT");
    }
    database.run(translationsTable);
    return Done{};
}

void JournalWriter::add(const Event &event)
{
    const QString english = event.text.english();
    const QString shown = event.text.shown();
    const QString words =
        QStringList{event.deviceId, event.deviceName,
                    event.kind,     event.origin,
                    event.key,      event.valueText(),
                    event.outcome,  shown == english ? english : english + '\n' + shown}
            .join('\n')
            .append(wordingMark + event.wording.shown())
            .toCaseFolded();
    const QVariantList saying{event.deviceId, event.deviceName, event.kind,
                              event.origin,   event.key,        jsonText(event.value),
                              event.outcome,  english,          words};
    QVariant id = m_database->value(
        "SELECT id FROM sayings WHERE (device, name, kind, origin, key, value, outcome, text)"
        " = (?, ?, ?, ?, ?, ?, ?, ?) AND words = ?",
        saying);
    if (id.isNull())
        id = m_database->value(
            "INSERT INTO sayings VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?) RETURNING id", saying);
    if (shown != english)
        m_database->run("INSERT OR IGNORE INTO translations VALUES (?, ?)", {words, shown});

    qint64 &last = m_lastChanges[{event.deviceId, event.key}];
    if (event.replacesLast && last > 0)
        m_database->run("UPDATE events SET saying = ? WHERE id = ?", {id, last});
    else
        last = m_database
                   ->value("INSERT INTO events VALUES (NULL, ?, ?) RETURNING id",
                           {event.time.toMSecsSinceEpoch(), id})
                   .toLongLong();
}

// Age and count are seen to now and then, and the size at each write. Freed pages are used again.
void JournalWriter::trim()
{
    Database &database = *m_database;
    const QDateTime now = QDateTime::currentDateTimeUtc();
    const auto isTooLarge = [&] {
        return database
                   .value("SELECT (page_count - freelist_count) * page_size FROM pragma_page_count,"
                          " pragma_freelist_count, pragma_page_size")
                   .toLongLong()
               > m_bounds.bytes;
    };
    const auto dropUnsaid = [&database] {
        if (database.value("SELECT changes()").toInt() == 0)
            return;
        database.run("DELETE FROM sayings WHERE id NOT IN (SELECT saying FROM events)");
        database.run("DELETE FROM translations WHERE words NOT IN (SELECT words FROM sayings)");
    };
    // Only days on which something was written count, so that a wrong clock ages nothing.
    const auto firstKept = [&](const char *oldest, const char *dayInUse, int days) -> qint64 {
        const qint64 byCalendar = now.addDays(-days).toMSecsSinceEpoch();
        if (database.value(oldest).toLongLong() >= byCalendar)
            return 0;
        return std::min(byCalendar, database.value(dayInUse, {days - 1}).toLongLong());
    };
    if (!m_trimmedAt.isValid() || std::abs(m_trimmedAt.secsTo(now)) > 3600) {
        m_trimmedAt = now;
        database.run("DELETE FROM samples WHERE time < ?",
                     {firstKept("SELECT min(time) FROM samples",
                                "SELECT DISTINCT time - time % 86400000 FROM samples"
                                " ORDER BY 1 DESC LIMIT 1 OFFSET ?",
                                m_bounds.sampleDays)});
        database.run(
            "DELETE FROM events WHERE id <= max((SELECT max(id) FROM events) - ?,"
            " (SELECT id - 1 FROM events WHERE time >= ? ORDER BY id LIMIT 1))",
            {m_bounds.events, firstKept("SELECT time FROM events ORDER BY id LIMIT 1",
                                        "SELECT DISTINCT time - time % 86400000 FROM events"
                                        " ORDER BY 1 DESC LIMIT 1 OFFSET ?",
                                        m_bounds.eventDays)});
        dropUnsaid();
    }
    // The oldest samples go first, since there are so many more of them.
    for (int round = 0; round < 20 && isTooLarge(); ++round) {
        database.run("DELETE FROM samples WHERE time <= (SELECT time FROM samples ORDER BY time"
                     " LIMIT 1 OFFSET (SELECT count(*) / 4 FROM samples))");
        if (isTooLarge()) {
            database.run("DELETE FROM events WHERE id <= (SELECT min(id) + (max(id) - min(id)) / 4 "
                         "FROM events)");
            dropUnsaid();
        }
    }
}

JournalReader::JournalReader(const QString &path)
{
    if (!QFileInfo::exists(path))
        return;
    const int found =
        m_database.emplace(path, Database::Mode::Read).value("PRAGMA user_version").toInt();
    if (found == 0 && !m_database->failure())
        m_database.reset(); // It is being made.
    else if (m_database->value("SELECT 1 FROM sqlite_master WHERE name = 'translations'").isNull())
        m_database->run("CREATE TEMP TABLE translations (words, shown)");
}

void JournalReader::run(const char *sql, const QVariantList &values,
                        const std::function<void(const QVariantList &)> &takeRow)
{
    if (m_database)
        m_database->run(sql, values, takeRow);
}

template<typename T>
Result<T> JournalReader::orFailure(T value) const
{
    if (m_database && m_database->failure())
        return Error{ErrorCode::Refused,
                     Tr::tr("The journal cannot be read: %1.").arg(m_database->failure()->message)};
    return value;
}

void JournalReader::visit(const QString &words, qint64 most,
                          const std::function<void(const Event &)> &take)
{
    const QStringList wanted = words.toCaseFolded().simplified().split(' ');
    // A word must begin before this character, and the query puts both after each saying's words.
    const QString lastSearched(m_searchesWording ? QChar(30) : wordingMark);
    const auto takeRow = [&take](const QVariantList &row) {
        Phrase text = row[8].toString();
        if (!row[9].isNull()) {
            text = Phrase::composed(
                [english = row[8].toString(), shown = row[9].toString()](const Voice &voice) {
                    return voice.isEnglish() ? english : shown;
                });
        }
        take({timeOf(row[0]), row[1].toString(), row[2].toString(), row[3].toString(),
              row[4].toString(), row[5].toString(), jsonOf(row[6]), row[7].toString(), text});
    };
    run("WITH wanted AS MATERIALIZED (SELECT value AS word FROM json_each(?2))"
        " SELECT time, device, name, kind, origin, key, value, outcome, text,"
        " (SELECT shown FROM translations WHERE words = sayings.words) FROM (SELECT * FROM events"
        " WHERE ?1 = '' OR +saying IN (SELECT id FROM sayings WHERE instr(words, ?1) AND NOT EXISTS"
        " (SELECT 1 FROM wanted WHERE instr(words, word) NOT BETWEEN 1 AND"
        " instr(words || char(30, 31), ?4))) ORDER BY id DESC LIMIT ?3)"
        " AS found CROSS JOIN sayings ON sayings.id = saying ORDER BY found.id",
        {wanted.first(), jsonText(QJsonArray::fromStringList(wanted)), most, lastSearched},
        takeRow);
}

Result<QList<Event>> JournalReader::events(const QString &words, qint64 most)
{
    QList<Event> found;
    visit(words, most, [&found](const Event &event) { found.prepend(event); });
    return orFailure(found);
}

Result<QByteArray> JournalReader::csv(const QString &words, qint64 most, const Voice &voice)
{
    QByteArray text = Event::csvHeading();
    visit(words, most, [&](const Event &event) { text += event.toCsv(voice); });
    return orFailure(text);
}

Result<QList<JournalReader::Tally>> JournalReader::tallies()
{
    QList<Tally> found;
    // A device that was renamed goes by its newest name.
    run("WITH counts AS (SELECT saying, count(*) AS n, min(time) AS first, max(time) AS last,"
        " max(id) AS newest FROM events GROUP BY saying),"
        " owned AS (SELECT *, iif(name = '', '', device) AS owner"
        " FROM counts JOIN sayings ON id = saying),"
        " named AS (SELECT *, first_value(name) OVER (PARTITION BY owner ORDER BY newest DESC)"
        " AS called FROM owned)"
        " SELECT called, sum(n * (kind = 'change')),"
        " sum(n * (kind = 'change' AND outcome NOT IN ('done', 'cancelled', 'overtaken'))),"
        " sum(n * (kind = 'problem')), min(first), max(last), owner FROM named GROUP BY owner"
        " ORDER BY called, owner",
        {}, [&found](const QVariantList &row) {
            found.append({row[0].toString(), row[1].toInt(), row[2].toInt(), row[3].toInt(),
                          timeOf(row[4]), timeOf(row[5]), row[6].toString()});
        });
    return orFailure(found);
}

Result<QList<Memory>> JournalReader::memories()
{
    QList<Memory> found;
    run("SELECT device, key, value, time FROM memories WHERE value != 'null'", {},
        [&found](const QVariantList &row) {
            found.append({row[0].toString(), row[1].toString(), jsonOf(row[2]), timeOf(row[3])});
        });
    return orFailure(found);
}

Result<QList<QPointF>> JournalReader::series(const QString &deviceId, const QString &name,
                                             const QDateTime &since)
{
    QList<QPointF> found;
    run("SELECT time, value FROM samples WHERE device = ? AND series = ? AND time >= ? ORDER BY "
        "time",
        {deviceId, name, since.toMSecsSinceEpoch()}, [&found](const QVariantList &row) {
            found.append({row[0].toDouble(), row[1].toDouble()});
        });
    return orFailure(found);
}

} // namespace rackside
