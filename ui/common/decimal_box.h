// A number with one decimal, typed with a point or a comma whatever the locale.
#pragma once

#include <QDoubleSpinBox>

namespace rackside::ui {

class DecimalBox : public QDoubleSpinBox
{
    Q_OBJECT

public:
    DecimalBox(const QString &objectName, const QString &accessibleName, double minimum,
               double maximum, const QString &suffix = {});

    QValidator::State validate(QString &text, int &position) const override;
};

} // namespace rackside::ui
