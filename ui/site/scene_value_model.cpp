#include "ui/site/scene_value_model.h"

#include "core/base/text.h"
#include "ui/common/decimal_box.h"
#include "ui/common/theme.h"

#include <QComboBox>

namespace rackside::ui {

void SceneValueModel::setValues(const std::optional<Values> &values)
{
    beginResetModel();
    m_values = values.value_or(Values());
    m_rows.clear();
    Values unlisted = m_values;
    for (const DeviceEntry &entry : values ? m_venue.site().devices() : QList<DeviceEntry>()) {
        for (const Property &property : propertiesOf(*m_venue.device(entry.id))) {
            m_rows.append({entry.id, entry.name, property});
            unlisted[entry.id].remove(property.key);
        }
    }
    // Values for a device that has gone are listed too, so that they can be unticked.
    for (const auto &[id, left] : std::as_const(unlisted).asKeyValueRange()) {
        const std::optional<DeviceEntry> entry = m_venue.site().device(id);
        for (const QString &key : left.keys())
            m_rows.append({id,
                           entry ? entry->name : tr("%1 (not in this site)").arg(printable(id)),
                           {key, printable(key)}});
    }
    endResetModel();
}

// A value that is not set starts from what the device has now.
QJsonValue SceneValueModel::valueOf(const Row &row) const
{
    const Property &property = row.property;
    if (isSet(row)) {
        const QJsonValue stored = m_values.value(row.deviceId).value(property.key);
        return property.accepted(stored).value_or(stored);
    }
    if (!property.confirmed.isNull())
        return property.confirmed;
    return property.choices.isEmpty() ? QJsonValue(property.maximum / 2)
                                      : property.choices.first().value;
}

int SceneValueModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

int SceneValueModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant SceneValueModel::data(const QModelIndex &index, int role) const
{
    const Row &row = m_rows[index.row()];
    if (role == Qt::CheckStateRole && index.column() == SettingColumn)
        return isSet(row) ? Qt::Checked : Qt::Unchecked;
    if (role == Qt::EditRole)
        return valueOf(row);
    if (role == Qt::ForegroundRole && !isSet(row))
        return toneColor(Tone::Muted);
    if (role != Qt::DisplayRole)
        return {};
    return QStringList{row.deviceName, row.property.label,
                       isSet(row) ? row.property.text(valueOf(row))
                                  : tr("Left alone")}[index.column()];
}

QVariant SceneValueModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role != Qt::DisplayRole || orientation != Qt::Horizontal)
        return {};
    return QStringList{tr("Device"), tr("Setting"), tr("Value")}[section];
}

Qt::ItemFlags SceneValueModel::flags(const QModelIndex &index) const
{
    const Property &property = propertyAt(index);
    const bool isKnown = property.maximum > 0 || !property.choices.isEmpty();
    return QAbstractTableModel::flags(index)
        .setFlag(Qt::ItemIsUserCheckable,
                 index.column() == SettingColumn && (isKnown || isSet(m_rows[index.row()])))
        .setFlag(Qt::ItemIsEditable, index.column() == ValueColumn && isKnown);
}

bool SceneValueModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    const Row &row = m_rows[index.row()];
    const QJsonValue wanted = role == Qt::EditRole ? value.toJsonValue() : valueOf(row);
    QJsonObject &values = m_values[row.deviceId];
    if (role == Qt::CheckStateRole && value.toInt() == Qt::Unchecked)
        values.remove(row.property.key);
    else
        values.insert(row.property.key, wanted);
    if (values.isEmpty())
        m_values.remove(row.deviceId);
    Q_EMIT dataChanged(index.siblingAtColumn(0), index.siblingAtColumn(ValueColumn));
    Q_EMIT edited(m_values);
    return true;
}

QWidget *SceneValueDelegate::createEditor(QWidget *parent, const QStyleOptionViewItem & /*option*/,
                                          const QModelIndex &index) const
{
    const Property &property = m_model.propertyAt(index);
    if (property.choices.isEmpty()) {
        auto *percent = new DecimalBox("level", property.label, 0, 100, " %");
        percent->setParent(parent);
        return percent;
    }
    auto *list = new QComboBox(parent);
    list->setObjectName("choice");
    list->setAccessibleName(property.label);
    for (const Property::Choice &choice : property.choices)
        list->addItem(choice.text, choice.value);
    connect(
        list, &QComboBox::activated, this,
        [self = const_cast<SceneValueDelegate *>(this), list] { Q_EMIT self->commitData(list); });
    return list;
}

void SceneValueDelegate::setEditorData(QWidget *editor, const QModelIndex &index) const
{
    const QVariant value = index.data(Qt::EditRole);
    if (auto *list = qobject_cast<QComboBox *>(editor))
        list->setCurrentIndex(std::max(0, list->findData(value)));
    else
        static_cast<DecimalBox *>(editor)->setValue(100 * value.toJsonValue().toDouble()
                                                    / m_model.propertyAt(index).maximum);
}

void SceneValueDelegate::setModelData(QWidget *editor, QAbstractItemModel *model,
                                      const QModelIndex &index) const
{
    if (auto *list = qobject_cast<QComboBox *>(editor)) {
        model->setData(index, list->currentData());
        return;
    }
    auto *percent = static_cast<DecimalBox *>(editor);
    percent->interpretText();
    model->setData(index,
                   QJsonValue(qRound(percent->value() * m_model.propertyAt(index).maximum / 100)));
}

} // namespace rackside::ui
