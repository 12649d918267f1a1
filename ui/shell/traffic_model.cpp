#include "ui/shell/traffic_model.h"

#include "core/base/bytes.h"

#include <QFontDatabase>

namespace rackside::ui {

TrafficModel::TrafficModel(TrafficLog &log)
    : TableModel({tr("Time"), tr("Device"), tr("Direction"), tr("Meaning"), tr("Bytes")}),
      m_log(log)
{
    static constexpr std::chrono::milliseconds batchTime(100);
    connect(&log, &TrafficLog::added, this, [this](const TrafficEntry &entry) {
        if (!m_following || !passes(entry))
            return;
        m_arrivals.append(entry);
        if (m_arrivals.size() > maxRows)
            m_arrivals.removeFirst();
        m_batchTimer.startIfIdle(batchTime);
    });
}

void TrafficModel::setFollowing(bool following)
{
    if (std::exchange(m_following, following) == following)
        return;
    m_frozen = following ? QList<TrafficEntry>() : m_log.entries();
    if (following)
        showFiltered(m_log.entries());
    else
        appendArrivals();
}

void TrafficModel::setFilter(const QString &words, bool withRoutine)
{
    m_words = words.trimmed();
    m_withRoutine = withRoutine;
    const QByteArray digits = m_words.toLatin1().toLower().replace(' ', "");
    m_wordsAsBytes = QByteArray::fromHex(digits);
    if (m_wordsAsBytes.toHex() != digits)
        m_wordsAsBytes.clear();
    showFiltered(m_following ? m_log.entries() : m_frozen);
}

void TrafficModel::clear()
{
    m_log.clear();
    m_frozen.clear();
    showFiltered({});
}

bool TrafficModel::passes(const TrafficEntry &entry) const
{
    return (m_withRoutine || !entry.routine)
           && (entry.device.contains(m_words, Qt::CaseInsensitive)
               || entry.meaning.shown().contains(m_words, Qt::CaseInsensitive)
               || (!m_wordsAsBytes.isEmpty() && entry.bytes.contains(m_wordsAsBytes)));
}

void TrafficModel::showFiltered(QList<TrafficEntry> entries)
{
    entries.removeIf([this](const TrafficEntry &entry) { return !passes(entry); });
    m_arrivals.clear();
    setRows(std::move(entries));
}

void TrafficModel::appendArrivals()
{
    if (m_arrivals.isEmpty())
        return;
    // Without polling, more rows than the log's one share would keep alive what it has let go.
    const qsizetype room = m_withRoutine ? maxRows : TrafficLog::maxEntries;
    m_arrivals.remove(0, std::max<qsizetype>(m_arrivals.size() - room, 0));
    if (const qsizetype excess = m_rows.size() + m_arrivals.size() - room; excess > 0) {
        beginRemoveRows({}, 0, static_cast<int>(excess) - 1);
        m_rows.remove(0, excess);
        endRemoveRows();
    }
    beginInsertRows({}, rowCount(), rowCount() + static_cast<int>(m_arrivals.size()) - 1);
    m_rows.append(std::exchange(m_arrivals, {}));
    endInsertRows();
}

QVariant TrafficModel::data(const QModelIndex &index, int role) const
{
    constexpr qsizetype bytesShown = 64; // A copy or an export has them all.
    const TrafficEntry &entry = m_rows[index.row()];
    if (role == Qt::FontRole && index.column() == HexColumn)
        return QFontDatabase::systemFont(QFontDatabase::FixedFont);
    if (role == Qt::ToolTipRole && index.column() == MeaningColumn)
        return entry.meaning.shown().left(200);
    if (role != Qt::DisplayRole)
        return {};
    switch (index.column()) {
    case TimeColumn: return entry.timeText();
    case DeviceColumn: return entry.device;
    case DirectionColumn: return entry.direction == Direction::Sent ? tr("Sent") : tr("Received");
    case MeaningColumn: return entry.meaning.shown();
    default:
        return spacedHex(entry.bytes.left(bytesShown))
               + (entry.bytes.size() > bytesShown ? " …" : "");
    }
}

} // namespace rackside::ui
