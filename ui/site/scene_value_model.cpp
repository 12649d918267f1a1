#include "ui/site/scene_value_model.h"

#include "core/base/text.h"
#include "ui/common/decimal_box.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"

#include <QComboBox>

namespace rackside::ui {
namespace {

constexpr int usualSeconds = 3;

} // namespace

SceneValueModel::SceneValueModel(const Rack &rack)
    : TableModel({tr("Device"), tr("Setting"), tr("Value")}), m_rack(rack)
{}

void SceneValueModel::setValues(const std::optional<Values> &values)
{
    beginResetModel();
    m_values = values.value_or(Values());
    m_rows.clear();
    Values unlisted = m_values;
    for (const DeviceEntry &entry : values ? m_rack.site().devices() : QList<DeviceEntry>()) {
        for (const Setting &setting : m_rack.settings(entry.id)) {
            m_rows.append({entry.id, entry.name, setting});
            unlisted[entry.id].remove(setting.key);
        }
    }
    // Values for a device that has gone are listed too, so that they can be unticked.
    for (const auto &[id, left] : std::as_const(unlisted).asKeyValueRange()) {
        const std::optional<DeviceEntry> entry = m_rack.site().device(id);
        for (const QString &key : left.keys())
            m_rows.append({id,
                           entry ? entry->name : tr("%1 (not in this site)").arg(printable(id)),
                           {key, printable(key)}});
    }
    endResetModel();
}

// A value that has not been set starts from what the device has now.
QJsonValue SceneValueModel::valueOf(const SceneValueRow &row) const
{
    const Setting &setting = row.setting;
    if (isSet(row)) {
        const QJsonValue stored = m_values.value(row.deviceId).value(setting.key);
        return setting.accepted(stored).value_or(stored);
    }
    if (!row.unticked.isNull())
        return row.unticked;
    if (!setting.durationOf.isEmpty())
        return usualSeconds;
    if (!setting.confirmed().isNull())
        return setting.confirmed();
    return setting.choices.isEmpty() ? QJsonValue(setting.maximum / 2)
                                     : setting.choices.first().value;
}

QVariant SceneValueModel::data(const QModelIndex &index, int role) const
{
    const SceneValueRow &row = m_rows[index.row()];
    if (role == Qt::CheckStateRole && index.column() == SettingColumn)
        return isSet(row) ? Qt::Checked : Qt::Unchecked;
    if (role == Qt::EditRole)
        return valueOf(row);
    if (role == Qt::ForegroundRole && !isSet(row))
        return toneColor(Tone::Muted);
    if (role != Qt::DisplayRole)
        return {};
    return QStringList{row.deviceName, row.setting.label,
                       isSet(row) ? row.setting.text(valueOf(row)).shown()
                                  : tr("Left alone")}[index.column()];
}

Qt::ItemFlags SceneValueModel::flags(const QModelIndex &index) const
{
    const Setting &setting = settingAt(index);
    const bool isKnown = setting.maximum > 0 || !setting.choices.isEmpty();
    return TableModel::flags(index)
        .setFlag(Qt::ItemIsUserCheckable,
                 index.column() == SettingColumn && (isKnown || isSet(m_rows[index.row()])))
        .setFlag(Qt::ItemIsEditable, index.column() == ValueColumn && isKnown);
}

bool SceneValueModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    SceneValueRow &row = m_rows[index.row()];
    const QJsonValue wanted = role == Qt::EditRole ? value.toJsonValue() : valueOf(row);
    row.unticked = wanted;
    QJsonObject &values = m_values[row.deviceId];
    if (role == Qt::CheckStateRole && value.toInt() == Qt::Unchecked)
        values.remove(row.setting.key);
    else
        values.insert(row.setting.key, wanted);
    if (values.isEmpty())
        m_values.remove(row.deviceId);
    Q_EMIT dataChanged(index.siblingAtColumn(0), index.siblingAtColumn(ValueColumn));
    Q_EMIT edited(m_values);
    return true;
}

QWidget *SceneValueDelegate::createEditor(QWidget *parent, const QStyleOptionViewItem & /*option*/,
                                          const QModelIndex &index) const
{
    const Setting &setting = m_model.settingAt(index);
    if (setting.choices.isEmpty()) {
        auto *number = setting.durationOf.isEmpty()
                           ? new DecimalBox("level", setting.label, 0, 100, " %")
                           : new DecimalBox("level", setting.label, 0, setting.maximum, " s");
        number->setParent(parent);
        return number;
    }
    auto *list = named(new QComboBox(parent), "choice", setting.label);
    for (const Setting::Choice &choice : setting.choices)
        list->addItem(choice.text, choice.value);
    connect(
        list, &QComboBox::activated, this,
        [self = const_cast<SceneValueDelegate *>(this), list] { Q_EMIT self->commitData(list); });
    return list;
}

void SceneValueDelegate::setEditorData(QWidget *editor, const QModelIndex &index) const
{
    const QVariant value = index.data(Qt::EditRole);
    if (auto *list = qobject_cast<QComboBox *>(editor)) {
        list->setCurrentIndex(std::max(0, list->findData(value)));
        return;
    }
    auto *number = static_cast<DecimalBox *>(editor);
    number->setValue(number->maximum() * value.toJsonValue().toDouble()
                     / m_model.settingAt(index).maximum);
}

void SceneValueDelegate::setModelData(QWidget *editor, QAbstractItemModel *model,
                                      const QModelIndex &index) const
{
    if (auto *list = qobject_cast<QComboBox *>(editor)) {
        model->setData(index, list->currentData());
        return;
    }
    auto *number = static_cast<DecimalBox *>(editor);
    number->interpretText();
    const Setting &setting = m_model.settingAt(index);
    model->setData(index, setting.durationOf.isEmpty()
                              ? QJsonValue(qRound(number->value() * setting.maximum / 100))
                              : QJsonValue(number->value()));
}

} // namespace rackside::ui
