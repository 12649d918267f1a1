#include "ui/setup/spare_model.h"

#include "core/setup/spare.h"

namespace rackside::ui {

SpareModel::SpareModel() : StepModel(tr("The spare has"), tr("It should have")) {}

QStringList SpareModel::tickedKeys() const
{
    QStringList keys;
    for (const SceneStep &step : rows()) {
        if (Spare::isLacking(step) && !m_unticked.contains(step.key))
            keys.append(step.key);
    }
    return keys;
}

bool SpareModel::hasTick(const QModelIndex &index) const
{
    return index.column() == SettingColumn && Spare::isLacking(rows()[index.row()]);
}

QVariant SpareModel::data(const QModelIndex &index, int role) const
{
    if (role != Qt::CheckStateRole || !hasTick(index))
        return StepModel::data(index, role);
    return m_unticked.contains(rows()[index.row()].key) ? Qt::Unchecked : Qt::Checked;
}

Qt::ItemFlags SpareModel::flags(const QModelIndex &index) const
{
    return StepModel::flags(index).setFlag(Qt::ItemIsUserCheckable, hasTick(index));
}

bool SpareModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    if (role != Qt::CheckStateRole || !hasTick(index))
        return false;
    if (const QString &key = rows()[index.row()].key; value.toInt() == Qt::Checked)
        m_unticked.remove(key);
    else
        m_unticked.insert(key);
    Q_EMIT dataChanged(index, index);
    return true;
}

} // namespace rackside::ui
