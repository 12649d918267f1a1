// The devices of one kind, with their connection's mark. Names are edited in place.
#pragma once

#include "ui/common/workspace.h"

#include <QAbstractListModel>
#include <QStyledItemDelegate>

namespace rackside::ui {

class DeviceListModel : public QAbstractListModel
{
    Q_OBJECT

public:
    enum Role { VerdictRole = Qt::UserRole, VerdictColorRole };

    DeviceListModel(Workspace &workspace, const QString &kind);

    QString idAt(const QModelIndex &index) const { return m_ids.value(index.row()); }
    QModelIndex indexOf(const QString &id) const
    {
        return index(static_cast<int>(m_ids.indexOf(id)));
    }

    int rowCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;

private:
    void add(const QString &id);
    void remove(const QString &id);

    Workspace &m_workspace;
    QString m_kind;
    QStringList m_ids;
};

// Writes a screen's verdict under its name.
class DeviceListDelegate : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override;

protected:
    void initStyleOption(QStyleOptionViewItem *option, const QModelIndex &index) const override;
};

} // namespace rackside::ui
