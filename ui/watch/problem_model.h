// The problems as a table, worst first.
#pragma once

#include "core/watch/problems.h"
#include "ui/common/table_model.h"

namespace rackside::ui {

class ProblemModel : public TableModel<Problem>
{
    Q_OBJECT

public:
    enum Column { DeviceColumn, SinceColumn, TextColumn, RemedyColumn };

    explicit ProblemModel(const Problems &problems);

    QVariant data(const QModelIndex &index, int role) const override;

private:
    void show(const QList<Problem> &rows);
};

} // namespace rackside::ui
