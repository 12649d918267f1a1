// One controller: its sources, the state of its picture, its brightness and its cabinets.
#pragma once

#include "core/mctrl/orders.h"
#include "ui/common/device_page.h"

namespace rackside::ui {

class BrightnessCard;
class CabinetCard;
class StateButton;

class WallPage : public DevicePage
{
    Q_OBJECT

public:
    WallPage(Workspace &workspace, const QString &id);

protected:
    void refresh() override;

private:
    QWidget *makeSourceCard();
    QWidget *makePictureCard();
    QWidget *makePatternCard();
    void refreshSources();
    void refreshPicture();

    mctrl::Wall m_wall;
    std::map<mctrl::Source, StateButton *> m_sources;
    std::map<mctrl::Pattern, StateButton *> m_patterns;
    QLabel *m_sourceHint;
    QLabel *m_feedHint;
    Banner *m_feedWarning;
    QLabel *m_gangHint;
    Banner *m_gangWarning;
    Banner *m_pictureCaveat;
    StateButton *m_blackout;
    StateButton *m_freeze;
    StateButton *m_normal;
    QPushButton *m_settings;
    QPushButton *m_fit;
    QPointer<QWidget> m_fitDialog;
    BrightnessCard *m_brightness;
    CabinetCard *m_cabinets;
};

} // namespace rackside::ui
