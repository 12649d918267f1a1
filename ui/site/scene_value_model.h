// Everything that a scene could set, with a tick and a value for what it does set.
#pragma once

#include "core/scenes/scene.h"

#include <QStyledItemDelegate>

namespace rackside::ui {

// A branch for each device, with a row for each of its settings.
class SceneValueModel : public QAbstractItemModel
{
    Q_OBJECT

public:
    using Values = SiteValues;
    enum Column { SettingColumn, ValueColumn, ColumnCount };

    explicit SceneValueModel(const Rack &rack) : m_rack(rack) {}

    // With none, the tree is empty.
    void setValues(const std::optional<Values> &values);
    // Of a setting's row.
    const Setting &settingAt(const QModelIndex &index) const;

    QModelIndex index(int row, int column, const QModelIndex &parent = {}) const override;
    QModelIndex parent(const QModelIndex &child) const override;
    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex & /*parent*/ = {}) const override { return ColumnCount; }
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;

Q_SIGNALS:
    void edited(const Values &values);

private:
    struct Branch
    {
        QString id;
        QString name;
        QList<Setting> settings;
        QJsonObject unticked{}; // What each was set to, for when it is ticked again.
    };

    const Branch &branchOf(const QModelIndex &index) const;
    bool isSet(const Branch &branch, const Setting &setting) const
    {
        return m_values.value(branch.id).contains(setting.key);
    }
    QJsonValue valueOf(const Branch &branch, const Setting &setting) const;
    QVariant branchData(const QModelIndex &index, int role) const;

    const Rack &m_rack;
    Values m_values;
    QList<Branch> m_branches;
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
