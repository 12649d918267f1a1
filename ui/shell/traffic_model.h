// The traffic log as a table. It follows the log only while someone is looking.
#pragma once

#include "core/base/one_shot.h"
#include "core/link/traffic_log.h"
#include "ui/common/table_model.h"

namespace rackside::ui {

class TrafficModel : public TableModel<TrafficEntry>
{
    Q_OBJECT

public:
    enum Column { TimeColumn, DeviceColumn, DirectionColumn, MeaningColumn, HexColumn };

    static constexpr qsizetype maxRows = 2 * TrafficLog::maxEntries;

    explicit TrafficModel(TrafficLog &log);

    // While it does not follow, the rows stand still; the log itself goes on.
    void setFollowing(bool following);
    void setFilter(const QString &words, bool withRoutine);
    void clear();

    QVariant data(const QModelIndex &index, int role) const override;

private:
    bool passes(const TrafficEntry &entry) const;
    void showFiltered(QList<TrafficEntry> entries);
    void appendArrivals();

    TrafficLog &m_log;
    QList<TrafficEntry> m_frozen; // The whole log at the moment that following stopped.
    QList<TrafficEntry> m_arrivals;
    OneShot m_batchTimer{this, &TrafficModel::appendArrivals};
    QString m_words;
    QByteArray m_wordsAsBytes;
    bool m_withRoutine = false;
    bool m_following = false;
};

} // namespace rackside::ui
