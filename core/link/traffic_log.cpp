#include "core/link/traffic_log.h"

#include "core/base/bytes.h"
#include "core/base/text.h"

#include <QDateTime>

#include <algorithm>

namespace rackside {

QString TrafficEntry::timeText() const
{
    return QDateTime::fromMSecsSinceEpoch(epochMs).toString("HH:mm:ss.zzz");
}

QString TrafficEntry::toLine(const Voice &voice) const
{
    const QString arrow = direction == Direction::Sent ? "->" : "<-";
    return QStringList{timeText(), device, arrow, meaning.in(voice), spacedHex(bytes)}.join('\t');
}

QString trafficText(const QList<TrafficEntry> &entries, const Voice &voice)
{
    QString text;
    for (const TrafficEntry &entry : entries)
        text += entry.toLine(voice) + '\n';
    return text;
}

void TrafficLog::add(TrafficEntry entry)
{
    entry.epochMs = QDateTime::currentMSecsSinceEpoch();
    entry.device = printable(entry.device);
    entry.meaning = entry.meaning.mapped(
        [](const QString &text) { return printable(text.left(maxBytesPerEntry)); });
    entry.bytes = entry.bytes.left(maxBytesPerEntry);

    std::deque<Numbered> &share = entry.routine ? m_routine : m_other;
    if (std::ssize(share) == maxEntries)
        share.pop_front();
    share.push_back({m_added++, entry});
    Q_EMIT added(entry);
}

void TrafficLog::clear()
{
    m_routine.clear();
    m_other.clear();
}

QList<TrafficEntry> TrafficLog::entries() const
{
    std::vector<Numbered> merged;
    std::ranges::merge(m_routine, m_other, std::back_inserter(merged), {}, &Numbered::number,
                       &Numbered::number);
    QList<TrafficEntry> entries;
    for (const Numbered &numbered : merged)
        entries.append(numbered.entry);
    return entries;
}

} // namespace rackside
