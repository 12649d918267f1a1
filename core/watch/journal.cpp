#include "core/watch/journal.h"

#include "core/base/tr.h"
#include "core/site/site_file.h"

#include <QCryptographicHash>
#include <QFileInfo>

namespace rackside {
namespace {

constexpr Milliseconds flushAfter = 300ms;
constexpr Milliseconds tryAgainAfter = 5s;

template<typename T>
void putFirst(QList<T> &list, const QList<T> &older)
{
    list = older + list;
    list.remove(0, std::max<qsizetype>(0, list.size() - Journal::mostWaiting));
}

} // namespace

QString journalPath(const QString &dataFolder, const QString &sitePath)
{
    const QString path = SiteFile::realPath(sitePath);
    const QByteArray hash = QCryptographicHash::hash(path.toUtf8(), QCryptographicHash::Sha256);
    return QString("%1/journals/%2-%3.sqlite")
        .arg(dataFolder, QFileInfo(path).completeBaseName().left(40), hash.toHex().left(12));
}

Journal::Journal()
{
    m_thread.setMaxThreadCount(1);
}

Journal::~Journal()
{
    m_flows.close();
    open({});
    m_thread.waitForDone();
}

void Journal::open(const QString &path)
{
    std::ignore = flush();
    // Closing may write, so the last hold on the writer is the thread's.
    if (m_writer)
        m_thread.start([writer = std::move(m_writer)] {});
    m_path = path;
    m_writer = path.isEmpty() ? nullptr : std::make_shared<JournalWriter>(path);
    m_isRefused = false;
}

void Journal::copyTo(const QString &path)
{
    std::ignore = flush();
    if (!m_writer || path == m_path)
        return;
    m_thread.start([this, path, writer = m_writer] {
        if (const Result<> copied = writer->copyTo(path); !copied) {
            const Phrase trouble = Tr::tr("The journal so far stays with the site's old name: %1.")
                                       .arg(copied.error().message);
            QMetaObject::invokeMethod(this, [this, trouble] { Q_EMIT troubleChanged(trouble); });
        }
    });
}

void Journal::add(const Event &event)
{
    QList<Event> &events = m_waiting.events;
    if (event.replacesLast && !events.isEmpty() && events.last().replacesLast
        && events.last().deviceId == event.deviceId && events.last().key == event.key)
        events.removeLast();
    events.append(event);
    flushSoon();
}

void Journal::add(const Sample &sample)
{
    m_waiting.samples.append(sample);
    flushSoon();
}

void Journal::add(const Memory &memory)
{
    m_waiting.memories.append(memory);
    flushSoon();
}

void Journal::flushSoon()
{
    m_flushTimer.startIfIdle(m_isRefused ? tryAgainAfter : flushAfter);
}

Pending<> Journal::flush()
{
    const Pending<> done = m_flows.expect();
    const JournalBatch batch = std::exchange(m_waiting, {});
    if (!m_writer) {
        done.finish(Done{});
        return done;
    }
    // Also with nothing to write, so that it comes after what is being written.
    m_thread.start([this, batch, done, writer = m_writer] {
        const Result<Phrase> written = batch.isEmpty() ? Phrase() : writer->write(batch);
        QMetaObject::invokeMethod(this, [this, batch, done, written, wrote = writer.get()] {
            if (wrote == m_writer.get() && !batch.isEmpty())
                noteWrite(batch, written);
            done.finish(Done{});
        });
    });
    return done;
}

void Journal::noteWrite(const JournalBatch &batch, const Result<Phrase> &written)
{
    const bool wasRefused = std::exchange(m_isRefused, !written);
    if (!written) {
        putFirst(m_waiting.events, batch.events);
        putFirst(m_waiting.samples, batch.samples);
        putFirst(m_waiting.memories, batch.memories);
        flushSoon();
        Q_EMIT troubleChanged(written.error().message);
        return;
    }
    if (wasRefused || !written->isEmpty())
        Q_EMIT troubleChanged(*written);
    if (!batch.events.isEmpty())
        Q_EMIT eventsWritten();
}

} // namespace rackside
