// A site's journal. What is added reaches the disk within a second, on another thread, and no
// trouble with the file ever reaches whoever adds.
#pragma once

#include "core/base/flow.h"
#include "core/base/one_shot.h"
#include "core/watch/journal_file.h"

#include <QThreadPool>

namespace rackside {

// Where the journal of a site file is kept.
QString journalPath(const QString &dataFolder, const QString &sitePath);

class Journal : public QObject
{
    Q_OBJECT

public:
    // While the disk refuses, more than this many lose the oldest.
    static constexpr qsizetype mostWaiting = 20'000;

    Journal();
    // Waits for the disk if something is unwritten.
    ~Journal() override;

    // With no path, nothing is kept.
    void open(const QString &path);
    // Leaves a copy of all so far at another path.
    void copyTo(const QString &path);
    const QString &path() const { return m_path; }

    void add(const Event &event);
    void add(const Sample &sample);
    void add(const Memory &memory);

    // Calls `query` with a JournalReader on another thread, once all that was added is written.
    template<typename Query>
    auto read(Query query) -> Task<std::invoke_result_t<Query, JournalReader &>>
    {
        const Pending<> flushing = flush();
        if (const Result<> flushed = co_await flushing; !flushed)
            co_return flushed.error();
        const auto reading = m_flows.inBackground([query, path = m_path] {
            JournalReader reader(path);
            return query(reader);
        });
        co_return co_await reading;
    }

Q_SIGNALS:
    void eventsWritten();
    // Empty once it is written again.
    void troubleChanged(const Phrase &trouble);

private:
    void flushSoon();
    Pending<> flush();
    void noteWrite(const JournalBatch &batch, const Result<Phrase> &written);

    QString m_path;
    std::shared_ptr<JournalWriter> m_writer;
    JournalBatch m_waiting;
    bool m_isRefused = false;
    OneShot m_flushTimer{this, [this] { std::ignore = flush(); }};
    QThreadPool m_thread;
    FlowScope m_flows;
};

} // namespace rackside
