// The traffic log as a table. It follows the log only while someone is looking.
#pragma once

#include "core/link/traffic_log.h"

#include <QAbstractTableModel>
#include <QTimer>

namespace rackside::ui {

class TrafficModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Column {
        TimeColumn,
        DeviceColumn,
        DirectionColumn,
        MeaningColumn,
        HexColumn,
        ColumnCount
    };

    static constexpr qsizetype maxRows = 2 * TrafficLog::maxEntries;

    explicit TrafficModel(TrafficLog &log);

    // While it does not follow, the rows stand still; the log itself goes on.
    void setFollowing(bool following);
    void setFilter(const QString &words, bool withRoutine);
    void clear();
    const QList<TrafficEntry> &rows() const { return m_rows; }

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    bool passes(const TrafficEntry &entry) const;
    void showFiltered(QList<TrafficEntry> entries);
    void appendArrivals();

    TrafficLog &m_log;
    QList<TrafficEntry> m_frozen; // The whole log at the moment that following stopped.
    QList<TrafficEntry> m_rows;
    QList<TrafficEntry> m_arrivals;
    QTimer m_batchTimer;
    QString m_words;
    QByteArray m_wordsAsBytes;
    bool m_withRoutine = false;
    bool m_following = false;
};

} // namespace rackside::ui
