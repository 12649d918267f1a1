// The steps of a scene as a table: before a run, during it, or after a check.
#pragma once

#include "core/scenes/scene_steps.h"

#include <QAbstractTableModel>

namespace rackside::ui {

class StepModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    enum Column {
        DeviceColumn,
        SettingColumn,
        BeforeColumn,
        WantedColumn,
        OutcomeColumn,
        ColumnCount
    };

    void setSteps(const QList<SceneStep> &steps);
    // How many steps have each outcome.
    QString summary() const;

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QList<SceneStep> m_steps;
};

} // namespace rackside::ui
