#include "ui/common/device_list_model.h"

#include "core/base/text.h"
#include "ui/common/connection_header.h"
#include "ui/common/device_dialog.h"
#include "ui/common/icons.h"
#include "ui/common/verdict.h"

#include <QApplication>
#include <QFontMetrics>
#include <QPainter>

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
    const auto refresh = [this] {
        if (!m_ids.isEmpty())
            Q_EMIT dataChanged(index(0), index(rowCount() - 1), {Qt::DecorationRole, VerdictRole});
    };
    connect(&workspace.watch().screens(), &Screens::changed, this, refresh);
    connect(&workspace.watch().screens(), &Screens::rearranged, this, refresh);
    connect(&workspace.watch().problems(), &Problems::changed, this, refresh);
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
    const Screen *screen = m_workspace.watch().screens().find(idAt(index));
    const Problems &problems = m_workspace.watch().problems();
    const Problem *problem = device->isConnected() ? problems.worstOf(idAt(index)) : nullptr;
    const QString verdict = screen ? verdictText(screen->showing) : QString();
    switch (role) {
    case Qt::DisplayRole: return m_workspace.site().distinctName(idAt(index));
    case Qt::EditRole: return device->name();
    case Qt::DecorationRole:
        if (problem)
            return problemIcon(*problem);
        if (screen && device->isConnected() && screen->showing.state != Showing::State::Live)
            return icon(stateKey(screen->showing.state), toneOf(*screen, problems));
        return markIcon(connectionMark(*device));
    case VerdictRole: return verdict;
    case VerdictColorRole: return toneColor(screen ? toneOf(*screen, problems) : Tone::Muted);
    case Qt::ToolTipRole:
        return data(index, Qt::DisplayRole).toString() + '\n'
               + data(index, Qt::AccessibleDescriptionRole).toString();
    case Qt::AccessibleDescriptionRole:
        return joined(
                   {connectionText(*device), verdict, problem ? problem->text : device->warning()},
                   "\n")
            .shown();
    case Qt::SizeHintRole: return QSize(0, 5 * QFontMetrics(QApplication::font()).height() / 2);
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
    const QString name = printable(value.toString()).left(longestDeviceName);
    if (!entry || role != Qt::EditRole || name.isEmpty())
        return false;
    entry->name = name;
    m_workspace.edit(tr("Rename Device"), [&] { m_workspace.site().updateDevice(*entry); });
    return true;
}

void DeviceListDelegate::initStyleOption(QStyleOptionViewItem *option,
                                         const QModelIndex &index) const
{
    QStyledItemDelegate::initStyleOption(option, index);
    if (!index.data(DeviceListModel::VerdictRole).toString().isEmpty())
        option->text += QString(QChar::LineSeparator) + ' ';
}

void DeviceListDelegate::paint(QPainter *painter, const QStyleOptionViewItem &option,
                               const QModelIndex &index) const
{
    QStyledItemDelegate::paint(painter, option, index);
    QStyleOptionViewItem item = option;
    initStyleOption(&item, index);
    QRect box =
        QApplication::style()->subElementRect(QStyle::SE_ItemViewItemText, &item, item.widget);
    box.adjust(spacing::small - 1, box.height() / 2, 0, 0);
    painter->setPen(option.state.testFlag(QStyle::State_Selected)
                        ? option.palette.highlightedText().color()
                        : index.data(DeviceListModel::VerdictColorRole).value<QColor>());
    painter->drawText(
        box, Qt::AlignTop,
        option.fontMetrics.elidedText(index.data(DeviceListModel::VerdictRole).toString(),
                                      Qt::ElideRight, box.width()));
}

} // namespace rackside::ui
