#include "ui/common/device_list_model.h"

#include "core/base/text.h"
#include "ui/common/connection_header.h"
#include "ui/common/icons.h"

#include <QApplication>
#include <QFontMetrics>

#include <algorithm>

namespace rackside::ui {

DeviceListModel::DeviceListModel(Workspace &workspace, const QString &kind)
    : m_workspace(workspace), m_kind(kind)
{
    for (const DeviceEntry &entry : workspace.site().devices(kind))
        m_ids.append(entry.id);
    connect(&workspace.site(), &Site::deviceAdded, this, &DeviceListModel::add);
    connect(&workspace.site(), &Site::deviceRemoved, this, &DeviceListModel::remove);
    for (const auto signal : {&Rack::clientStatusChanged, &Rack::clientAdded}) {
        connect(&workspace.rack(), signal, this, [this](const QString &id) {
            if (const QModelIndex changed = indexOf(id); changed.isValid())
                Q_EMIT dataChanged(changed, changed);
        });
    }
}

void DeviceListModel::add(const QString &id)
{
    const QList<DeviceEntry> entries = m_workspace.site().devices(m_kind);
    const int row =
        static_cast<int>(std::ranges::find(entries, id, &DeviceEntry::id) - entries.begin());
    if (row == entries.size())
        return;
    beginInsertRows({}, row, row);
    m_ids.insert(row, id);
    endInsertRows();
}

void DeviceListModel::remove(const QString &id)
{
    const QModelIndex gone = indexOf(id);
    if (!gone.isValid())
        return;
    beginRemoveRows({}, gone.row(), gone.row());
    m_ids.removeAt(gone.row());
    endRemoveRows();
}

int DeviceListModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_ids.size());
}

QVariant DeviceListModel::data(const QModelIndex &index, int role) const
{
    const Device *device = m_workspace.rack().device(idAt(index));
    if (!device)
        return {};
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole: return device->name();
    case Qt::DecorationRole:
        return device->warning().isEmpty() ? markIcon(connectionMark(*device))
                                           : icon("warning", Tone::Warning);
    case Qt::ToolTipRole:
    case Qt::AccessibleDescriptionRole:
        return (connectionText(*device) + '\n' + device->warning().shown()).trimmed();
    case Qt::SizeHintRole: return QSize(0, 9 * QFontMetrics(QApplication::font()).height() / 4);
    default: return {};
    }
}

Qt::ItemFlags DeviceListModel::flags(const QModelIndex &index) const
{
    return QAbstractListModel::flags(index).setFlag(Qt::ItemIsEditable, !m_workspace.isLocked());
}

bool DeviceListModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    std::optional<DeviceEntry> entry = m_workspace.site().device(idAt(index));
    const QString name = printable(value.toString()).left(100);
    if (!entry || role != Qt::EditRole || name.isEmpty())
        return false;
    entry->name = name;
    m_workspace.edit(tr("Rename Device"), [&] { m_workspace.site().updateDevice(*entry); });
    return true;
}

} // namespace rackside::ui
