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

void SceneValueModel::setValues(const std::optional<Values> &values)
{
    beginResetModel();
    m_values = values.value_or(Values());
    m_branches.clear();
    QStringList ids;
    for (const DeviceEntry &entry : values ? m_rack.site().devices() : QList<DeviceEntry>())
        ids.append(entry.id);
    ids += m_values.keys();
    ids.removeDuplicates();
    for (const QString &id : std::as_const(ids)) {
        const Device *device = m_rack.device(id);
        Branch branch{id, device ? device->name() : tr("%1 (not in this site)").arg(printable(id)),
                      m_rack.settings(id)};
        // What the device does not have is listed too, so that it can be unticked.
        for (const QString &key : m_values.value(id).keys()) {
            if (!findSetting(branch.settings, key))
                branch.settings.append({key, printable(key)});
        }
        if (!branch.settings.isEmpty())
            m_branches.append(branch);
    }
    endResetModel();
}

// A setting's index has the place of its branch, counted from 1.
QModelIndex SceneValueModel::index(int row, int column, const QModelIndex &parent) const
{
    return hasIndex(row, column, parent) ? createIndex(row, column, quintptr(parent.row()) + 1)
                                         : QModelIndex();
}

QModelIndex SceneValueModel::parent(const QModelIndex &child) const
{
    return child.internalId() == 0 ? QModelIndex() : index(int(child.internalId()) - 1, 0);
}

int SceneValueModel::rowCount(const QModelIndex &parent) const
{
    if (!parent.isValid())
        return int(m_branches.size());
    return parent.internalId() == 0 && parent.column() == 0 ? int(branchOf(parent).settings.size())
                                                            : 0;
}

const SceneValueModel::Branch &SceneValueModel::branchOf(const QModelIndex &index) const
{
    return m_branches[index.internalId() == 0 ? index.row() : int(index.internalId()) - 1];
}

const Setting &SceneValueModel::settingAt(const QModelIndex &index) const
{
    return branchOf(index).settings[index.row()];
}

// A value that has not been set starts from what the device has now.
QJsonValue SceneValueModel::valueOf(const Branch &branch, const Setting &setting) const
{
    if (isSet(branch, setting)) {
        const QJsonValue stored = m_values.value(branch.id).value(setting.key);
        return setting.accepted(stored).value_or(stored);
    }
    if (branch.unticked.contains(setting.key))
        return branch.unticked[setting.key];
    if (!setting.durationOf.isEmpty())
        return usualSeconds;
    if (!setting.confirmed().isNull())
        return setting.confirmed();
    return setting.choices.isEmpty() ? QJsonValue(setting.maximum / 2)
                                     : setting.choices.first().value;
}

QVariant SceneValueModel::branchData(const QModelIndex &index, int role) const
{
    const Branch &branch = branchOf(index);
    if (role == Qt::FontRole && index.column() == SettingColumn)
        return scaledFont(QFont(), 1, true);
    if (role == Qt::ForegroundRole
        && (index.column() == ValueColumn || !m_values.contains(branch.id)))
        return toneColor(Tone::Muted);
    if (role != Qt::DisplayRole && role != Qt::ToolTipRole)
        return {};
    if (index.column() == SettingColumn)
        return branch.name;
    QStringList parts;
    for (const Setting &setting : branch.settings) {
        if (isSet(branch, setting))
            parts.append(setting.label + ": " + setting.text(valueOf(branch, setting)));
    }
    return parts.isEmpty() ? tr("Left alone") : parts.join("  ·  ");
}

QVariant SceneValueModel::data(const QModelIndex &index, int role) const
{
    if (!index.parent().isValid())
        return branchData(index, role);
    const Branch &branch = branchOf(index);
    const Setting &setting = settingAt(index);
    if (role == Qt::CheckStateRole && index.column() == SettingColumn)
        return isSet(branch, setting) ? Qt::Checked : Qt::Unchecked;
    if (role == Qt::EditRole)
        return valueOf(branch, setting);
    if (role == Qt::ForegroundRole && !isSet(branch, setting))
        return toneColor(Tone::Muted);
    if (role != Qt::DisplayRole)
        return {};
    if (index.column() == SettingColumn)
        return setting.label.shown();
    return isSet(branch, setting) ? setting.text(valueOf(branch, setting)).shown()
                                  : tr("Left alone");
}

QVariant SceneValueModel::headerData(int section, Qt::Orientation /*orientation*/, int role) const
{
    return role == Qt::DisplayRole ? QStringList{tr("Setting"), tr("Value")}.value(section)
                                   : QVariant();
}

Qt::ItemFlags SceneValueModel::flags(const QModelIndex &index) const
{
    Qt::ItemFlags flags = QAbstractItemModel::flags(index);
    if (!index.parent().isValid())
        return flags;
    const Setting &setting = settingAt(index);
    const bool isKnown = setting.isLevel() || !setting.choices.isEmpty();
    return flags
        .setFlag(Qt::ItemIsUserCheckable,
                 index.column() == SettingColumn && (isKnown || isSet(branchOf(index), setting)))
        .setFlag(Qt::ItemIsEditable, index.column() == ValueColumn && isKnown);
}

bool SceneValueModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    Branch &branch = m_branches[index.parent().row()];
    const Setting &setting = settingAt(index);
    const QJsonValue wanted = role == Qt::EditRole ? value.toJsonValue() : valueOf(branch, setting);
    branch.unticked[setting.key] = wanted;
    QJsonObject &values = m_values[branch.id];
    if (role == Qt::CheckStateRole && value.toInt() == Qt::Unchecked)
        values.remove(setting.key);
    else
        values.insert(setting.key, wanted);
    if (values.isEmpty())
        m_values.remove(branch.id);
    for (const QModelIndex &row : {index, index.parent()})
        Q_EMIT dataChanged(row.siblingAtColumn(0), row.siblingAtColumn(ValueColumn));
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
    if (const QJsonValue held = index.data(Qt::EditRole).toJsonValue(); list->findData(held) < 0)
        list->addItem(setting.text(held), held);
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
    // A step from the site file is shown as 0, and stays unless a level is typed.
    if (number->value() == 0 && index.data(Qt::EditRole).toJsonValue().isString())
        return;
    const Setting &setting = m_model.settingAt(index);
    model->setData(index, setting.durationOf.isEmpty()
                              ? QJsonValue(qRound(number->value() * setting.maximum / 100))
                              : QJsonValue(number->value()));
}

} // namespace rackside::ui
