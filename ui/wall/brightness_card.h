// Brightness and colour gains, for the whole wall or one port.
#pragma once

#include "core/mctrl/orders.h"
#include "ui/common/banner.h"

#include <QComboBox>
#include <QSpinBox>

namespace rackside::ui {

class LevelControl;

class BrightnessCard : public Card
{
    Q_OBJECT

public:
    explicit BrightnessCard(mctrl::Wall wall);

    void refresh(bool canChange);

private:
    QLayout *makeStepRow();
    QLayout *makeGainRow();
    QWidget *makeKelvinBox();
    mctrl::Scope scope() const;
    void refreshScopes();
    void setLevel(int level, Milliseconds fade = 0ms);

    mctrl::Wall m_wall;
    QList<mctrl::Port> m_ports;
    QComboBox *m_scope = named(new QComboBox, "scope", tr("Part of the wall"));
    QWidget *m_controls = new QWidget;
    LevelControl *m_level;
    QDoubleSpinBox *m_percent;
    QList<std::pair<int mctrl::Gains::*, LevelControl *>> m_gains;
    QSpinBox *m_kelvin = named(new QSpinBox, "kelvin", tr("Colour temperature (nominal)"));
    QLabel *m_note = makeHint();
    Banner *m_banner = new Banner;
};

} // namespace rackside::ui
