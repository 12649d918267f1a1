// The cabinets as a table: a row for each port that has any, a column for each place in its chain.
#pragma once

#include "core/mctrl/client.h"

#include <QAbstractTableModel>
#include <QStyledItemDelegate>

namespace rackside::ui {

class CabinetModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Role { ConditionRole = Qt::UserRole, IsCurrentRole };

    explicit CabinetModel(const mctrl::Client &wall) : m_wall(wall) {}

    void refresh();
    mctrl::CabinetPlace placeAt(const QModelIndex &index) const
    {
        return {m_ports[index.row()], index.column() + 1};
    }

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    const mctrl::Client &m_wall;
    QList<mctrl::Port> m_ports;
    int m_longestChain = 0;
};

// Draws a cabinet as a tile. One with a fault has a heavy edge and an icon, besides its colour.
class CabinetDelegate : public QStyledItemDelegate
{
    Q_OBJECT

public:
    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override;
};

} // namespace rackside::ui
