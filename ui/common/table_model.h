// A table that is a list of rows under fixed headings. A subclass supplies data().
#pragma once

#include <QAbstractTableModel>

namespace rackside::ui {

template<typename Row>
class TableModel : public QAbstractTableModel
{
public:
    const QList<Row> &rows() const { return m_rows; }

    int rowCount(const QModelIndex &parent = {}) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
    }
    int columnCount(const QModelIndex &parent = {}) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(m_headings.size());
    }
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        const bool isHeading = role == Qt::DisplayRole && orientation == Qt::Horizontal;
        return isHeading ? m_headings.value(section) : QVariant();
    }

protected:
    explicit TableModel(QStringList headings) : m_headings(std::move(headings)) {}

    void setRows(QList<Row> rows)
    {
        beginResetModel();
        m_rows = std::move(rows);
        endResetModel();
    }

    QList<Row> m_rows;

private:
    QStringList m_headings;
};

} // namespace rackside::ui
