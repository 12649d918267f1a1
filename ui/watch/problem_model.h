// The problems as a table, worst first.
#pragma once

#include "core/watch/problems.h"

#include <QAbstractTableModel>
#include <QIcon>

namespace rackside::ui {

QIcon problemIcon(const Problem &problem);

class ProblemModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Column { DeviceColumn, SinceColumn, TextColumn, RemedyColumn, ColumnCount };

    explicit ProblemModel(const Problems &problems);

    const QList<Problem> &rows() const { return m_rows; }

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    void show(const QList<Problem> &rows);

    QList<Problem> m_rows;
};

} // namespace rackside::ui
