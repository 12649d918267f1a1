// The steps of a scene as a table: before a run, during it, or after a check.
#pragma once

#include "core/scenes/scene_steps.h"
#include "ui/common/table_model.h"

class QTableView;

namespace rackside::ui {

class StepModel : public TableModel<SceneStep>
{
    Q_OBJECT

public:
    enum Column { DeviceColumn, SettingColumn, BeforeColumn, WantedColumn, OutcomeColumn };

    // The headings of the two values.
    StepModel(const QString &before, const QString &wanted);

    void setSteps(const QList<SceneStep> &steps);
    // How many steps have each outcome.
    QString summary() const;

    QVariant data(const QModelIndex &index, int role) const override;
};

// It is called "stepTable". The widths are as makeTable() takes them.
QTableView *makeStepTable(StepModel &model, const QList<int> &columnLetters);

} // namespace rackside::ui
