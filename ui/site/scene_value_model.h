// Everything that a scene could set, with a tick and a value for what it does set.
#pragma once

#include "core/scenes/scene.h"
#include "ui/common/table_model.h"

#include <QStyledItemDelegate>

namespace rackside::ui {

struct SceneValueRow
{
    QString deviceId;
    QString deviceName;
    Setting setting;
    QJsonValue unticked{}; // What it was set to, for when it is ticked again.
};

class SceneValueModel : public TableModel<SceneValueRow>
{
    Q_OBJECT

public:
    using Values = SiteValues;
    enum Column { DeviceColumn, SettingColumn, ValueColumn };

    explicit SceneValueModel(const Rack &rack);

    // With none, the table is empty.
    void setValues(const std::optional<Values> &values);
    const Setting &settingAt(const QModelIndex &index) const { return m_rows[index.row()].setting; }

    QVariant data(const QModelIndex &index, int role) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;

Q_SIGNALS:
    void edited(const Values &values);

private:
    bool isSet(const SceneValueRow &row) const
    {
        return m_values.value(row.deviceId).contains(row.setting.key);
    }
    QJsonValue valueOf(const SceneValueRow &row) const;

    const Rack &m_rack;
    Values m_values;
};

// Edits a choice in a list, a level in percent and a duration in seconds.
class SceneValueDelegate : public QStyledItemDelegate
{
    Q_OBJECT

public:
    explicit SceneValueDelegate(const SceneValueModel &model) : m_model(model) {}

    QWidget *createEditor(QWidget *parent, const QStyleOptionViewItem &option,
                          const QModelIndex &index) const override;
    void setEditorData(QWidget *editor, const QModelIndex &index) const override;
    void setModelData(QWidget *editor, QAbstractItemModel *model,
                      const QModelIndex &index) const override;

private:
    const SceneValueModel &m_model;
};

} // namespace rackside::ui
