// One Sony display: power, input, sound, and what it is and has fitted.
#pragma once

#include "core/sony/client.h"
#include "ui/common/device_page.h"
#include "ui/common/icons.h"
#include "ui/common/level_control.h"
#include "ui/common/state_button.h"

#include <QComboBox>
#include <QFormLayout>
#include <QGridLayout>

namespace rackside::ui {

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
    void refreshPictureMute(bool enabled);
    void refreshAbout();
    void refreshPlaces();

    Handle<sony::Client> m_display;
    StateButton *m_on = new StateButton("powerOn", tr("On"));
    StateButton *m_standby = new StateButton("standby", tr("Standby"));
    StateButton *m_mute = new StateButton("mute", tr("Mute"));
    StateButton *m_pictureMute = new StateButton("pictureMute", tr("Picture mute"));
    QPushButton *m_allowWaking = makeButton("allowWaking", tr("Allow waking"));
    QLabel *m_wakingHint = makeHint(
        tr("Over RS-232, a BRAVIA can be switched on only if waking was allowed while it was on."));
    LevelControl *m_volume = new LevelControl("volume", tr("Volume"), sony::fullVolume);
    std::map<sony::Input, StateButton *> m_inputs;
    QGridLayout *m_inputGrid = new QGridLayout;
    QLabel *m_inputHint = makeHint();
    QPushButton *m_detect = makeButton("detect", tr("Auto Input Detect"), icon("scan"));
    QFormLayout *m_about = new QFormLayout;
    QLabel *m_model = new QLabel;
    QLabel *m_serial = new QLabel;
    QLabel *m_connectors = new QLabel;
    QLabel *m_cards = new QLabel;
    QComboBox *m_place = named(new QComboBox, "place");
};

} // namespace rackside::ui
