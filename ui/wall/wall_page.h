// One controller: its sources, the state of its picture, its brightness and its cabinets.
#pragma once

#include "core/mctrl/orders.h"
#include "ui/common/device_page.h"
#include "ui/common/state_button.h"

#include <QGridLayout>

namespace rackside::ui {

class BrightnessCard;
class CabinetCard;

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
    QWidget *makePresetRow(Banner *banner);
    void refreshSources();
    void refreshSource(const mctrl::Input &input, StateButton *button);
    void refreshPresets();
    QString sourceHint() const;
    void refreshPicture();

    mctrl::Wall m_wall;
    std::map<mctrl::Source, StateButton *> m_sources;
    std::map<mctrl::Pattern, StateButton *> m_patterns;
    QGridLayout *m_sourceGrid = new QGridLayout;
    QWidget *m_presetRow = new QWidget;
    QList<StateButton *> m_presets;
    QLabel *m_sourceHint = makeHint();
    QLabel *m_feedHint = makeHint();
    Banner *m_feedWarning = new Banner(Banner::Dismissal::ByOwner);
    QLabel *m_gangHint = makeHint();
    Banner *m_gangWarning = new Banner(Banner::Dismissal::ByOwner);
    QLabel *m_pictureCaveat = makeHint();
    StateButton *m_blackout = new StateButton("blackout", tr("Blackout"), StateButton::Size::Large);
    StateButton *m_freeze = new StateButton("freeze", tr("Freeze"), StateButton::Size::Large);
    StateButton *m_normal = new StateButton("normal", tr("Normal"), StateButton::Size::Large);
    QPushButton *m_settings = makeButton("wallSettings", tr("Ceiling and gang…"));
    QPushButton *m_fit = makeButton("fit", tr("Fit a source to this wall…"));
    QPointer<QWidget> m_fitDialog;
    BrightnessCard *m_brightness;
    CabinetCard *m_cabinets;
};

} // namespace rackside::ui
