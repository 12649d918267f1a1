// The screen's settings, what it says about itself, and the Service menu.
#pragma once

#include "core/control/handle.h"
#include "core/haf700/client.h"
#include "ui/common/banner.h"
#include "ui/common/prompts.h"

#include <QSpinBox>

namespace rackside::ui {

class LevelControl;
class StateButton;

class ScreenCard : public Card
{
    Q_OBJECT

public:
    explicit ScreenCard(Handle<haf700::Client> screen);

    void refresh(bool canChange);

Q_SIGNALS:
    // The user has chosen the file and typed the confirmation.
    void firmwareConfirmed(const QString &path);

private:
    QLayout *makeRotationRow();
    QLayout *makeSleepRow();
    QLayout *makeKeepAliveRow();
    void fillServiceMenu();
    void askSubcommand(haf700::Subcommand subcommand, const Question &question);
    void askLabel(bool isSerial);
    void askFirmware();
    QString facts() const;

    Handle<haf700::Client> m_screen;
    QWidget *m_controls = new QWidget;
    LevelControl *m_brightness;
    std::map<haf700::Rotation, StateButton *> m_rotations;
    std::map<bool, StateButton *> m_inSleep;
    QSpinBox *m_keepAlive = named(new QSpinBox, "keepAlive", tr("Keep-alive timeout"));
    IconLabel *m_keepAliveMark = new IconLabel;
    QPushButton *m_service = makeButton("service", tr("Service"));
    QLabel *m_facts = makeHint();
    Banner *m_darkWarning = new Banner(Banner::Dismissal::ByOwner);
    Banner *m_banner = new Banner;
};

} // namespace rackside::ui
