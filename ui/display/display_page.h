// One Sony display: power, input, sound, and what it is and has fitted.
#pragma once

#include "core/sony/client.h"
#include "ui/common/device_page.h"

class QComboBox;
class QGridLayout;

namespace rackside::ui {

class LevelControl;
class StateButton;

class DisplayPage : public DevicePage
{
    Q_OBJECT

public:
    DisplayPage(Workspace &workspace, const QString &id);

protected:
    void refresh() override;

private:
    QWidget *makePowerCard();
    QWidget *makeSoundCard();
    QWidget *makeInputCard();
    QWidget *makeAboutCard();
    void refreshInputs(bool enabled);
    void refreshAbout();
    void refreshPlaces();

    Handle<sony::Client> m_display;
    StateButton *m_on;
    StateButton *m_standby;
    StateButton *m_mute;
    LevelControl *m_volume;
    std::map<sony::Input, StateButton *> m_inputs;
    QList<sony::Input> m_inputsShown;
    QGridLayout *m_inputGrid;
    QLabel *m_inputHint;
    QPushButton *m_detect;
    QLabel *m_model;
    QLabel *m_serial;
    QLabel *m_connectors;
    QLabel *m_cards;
    QComboBox *m_place;
};

} // namespace rackside::ui
