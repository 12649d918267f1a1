// What a spare has beside what it should have, with a tick on each thing that it lacks.
#pragma once

#include "ui/site/step_model.h"

#include <QSet>

namespace rackside::ui {

class SpareModel : public StepModel
{
    Q_OBJECT

public:
    SpareModel();

    QStringList tickedKeys() const;

    QVariant data(const QModelIndex &index, int role) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;

private:
    bool hasTick(const QModelIndex &index) const;

    QSet<QString> m_unticked;
};

} // namespace rackside::ui
