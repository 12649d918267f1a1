#include "ui/common/decimal_box.h"

namespace rackside::ui {

DecimalBox::DecimalBox(const QString &objectName, const QString &accessibleName, double minimum,
                       double maximum, const QString &suffix)
{
    setObjectName(objectName);
    setAccessibleName(accessibleName);
    setDecimals(1);
    setRange(minimum, maximum);
    setSuffix(suffix);
    setKeyboardTracking(false);
    setAlignment(Qt::AlignRight);
}

QValidator::State DecimalBox::validate(QString &text, int &position) const
{
    text.replace(',', '.').replace('.', locale().decimalPoint());
    return QDoubleSpinBox::validate(text, position);
}

} // namespace rackside::ui
