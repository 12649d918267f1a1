// A journal on disk. Every call waits for the disk. docs/site-file.md describes the schema.
#pragma once

#include "core/base/files.h"
#include "core/watch/database.h"
#include "core/watch/event.h"

#include <QPointF>

namespace rackside {

struct Sample
{
    QString deviceId;
    QString series;
    QDateTime time;
    double value = 0;
};

// What is remembered of one of a device's values until the next run. Null forgets it.
struct Memory
{
    QString deviceId;
    QString key;
    QJsonValue value;
    QDateTime time;
};

struct JournalBatch
{
    bool isEmpty() const { return events.isEmpty() && samples.isEmpty() && memories.isEmpty(); }

    QList<Event> events{};
    QList<Sample> samples{};
    QList<Memory> memories{};
};

struct JournalBounds
{
    int eventDays = 400;
    int sampleDays = 30;
    qint64 events = 1'000'000;
    qint64 bytes = 256 * mebibyte;
};

class JournalWriter
{
public:
    static constexpr int version = 1;

    explicit JournalWriter(QString path, const JournalBounds &bounds = {})
        : m_path(std::move(path)), m_bounds(bounds)
    {}

    // All or nothing. A damaged file is put aside and a new one begun; the value then says so.
    Result<Phrase> write(const JournalBatch &batch);
    // A journal that is there already is put aside.
    Result<> copyTo(const QString &path);

private:
    Result<> tryToWrite(const JournalBatch &batch);
    Result<> open();
    void add(const Event &event);
    void trim();

    QString m_path;
    JournalBounds m_bounds;
    std::optional<Database> m_database;
    QHash<std::pair<QString, QString>, qint64> m_lastChanges; // By device and key.
    QDateTime m_trimmedAt;
};

// A file that is missing reads as empty.
class JournalReader
{
public:
    struct Tally
    {
        QString deviceName;
        int changes = 0;
        int failedChanges = 0;
        int problems = 0;
        QDateTime first{};
        QDateTime last{};
        QString deviceId{};
    };

    explicit JournalReader(const QString &path);

    // From now on a filter also finds the words in which the window showed an entry.
    void searchWordingToo() { m_searchesWording = true; }

    // The newest `most` that hold all the words in any letter case, newest first.
    Result<QList<Event>> events(const QString &words, qint64 most);
    // The same, oldest first.
    Result<QByteArray> csv(const QString &words, qint64 most, const Voice &voice);
    Result<QList<Tally>> tallies();
    Result<QList<Memory>> memories();
    // Milliseconds since the epoch, and the value.
    Result<QList<QPointF>> series(const QString &deviceId, const QString &name,
                                  const QDateTime &since);

private:
    void visit(const QString &words, qint64 most, const std::function<void(const Event &)> &take);
    void run(const char *sql, const QVariantList &values,
             const std::function<void(const QVariantList &)> &takeRow);
    template<typename T>
    Result<T> orFailure(T value) const;

    std::optional<Database> m_database;
    bool m_searchesWording = false;
};

} // namespace rackside
