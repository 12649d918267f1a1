// Everything that a scene could set, with a tick and a value for what it does set.
#pragma once

#include "core/scenes/scene.h"

#include <QAbstractTableModel>
#include <QStyledItemDelegate>

namespace rackside::ui {

class SceneValueModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    using Values = SiteValues;
    enum Column { DeviceColumn, SettingColumn, ValueColumn, ColumnCount };

    explicit SceneValueModel(const Rack &rack) : m_rack(rack) {}

    // With none, the table is empty.
    void setValues(const std::optional<Values> &values);
    const Setting &settingAt(const QModelIndex &index) const { return m_rows[index.row()].setting; }

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;

Q_SIGNALS:
    void edited(const Values &values);

private:
    struct Row
    {
        QString deviceId;
        QString deviceName;
        Setting setting;
        QJsonValue unticked{}; // What it was set to, for when it is ticked again.
    };

    bool isSet(const Row &row) const
    {
        return m_values.value(row.deviceId).contains(row.setting.key);
    }
    QJsonValue valueOf(const Row &row) const;

    const Rack &m_rack;
    QList<Row> m_rows;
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
