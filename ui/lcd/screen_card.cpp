#include "ui/lcd/screen_card.h"

#include "core/base/text.h"
#include "ui/common/device_page.h"
#include "ui/common/icons.h"
#include "ui/common/level_control.h"
#include "ui/common/state_button.h"

#include <QFileInfo>
#include <QFormLayout>
#include <QLineEdit>
#include <QMenu>

namespace rackside::ui {

ScreenCard::ScreenCard(Handle<haf700::Client> screen)
    : Card(tr("Screen")), m_screen(std::move(screen)),
      m_brightness(new LevelControl("brightness", tr("Brightness"), haf700::maxBrightness, " %"))
{
    auto *form = new QFormLayout(m_controls);
    form->setContentsMargins({});
    form->addRow(tr("Brightness"), m_brightness);
    form->addRow(tr("Rotation"), makeRotationRow());
    form->addRow(tr("While the PC sleeps"), makeSleepRow());
    form->addRow(tr("Keep-alive timeout"), makeKeepAliveRow());
    m_facts->setTextInteractionFlags(Qt::TextSelectableByMouse);
    markCue(m_brightness, "brightness");
    fillServiceMenu();
    titleRow()->addWidget(m_service);
    addAll(body(), {m_darkWarning, m_controls, m_banner, m_facts, stretch()});

    connect(m_brightness, &LevelControl::requested, this,
            [this](int value) { m_banner->watch(m_screen.set("brightness", value)); });
}

QLayout *ScreenCard::makeRotationRow()
{
    auto *row = new QHBoxLayout;
    for (const int degrees : {0, 90, 180, 270}) {
        const haf700::Rotation rotation = *haf700::rotationFromDegrees(degrees);
        auto *button =
            new StateButton(QString("rotate%1").arg(degrees), QString("%1°").arg(degrees));
        connect(button, &StateButton::operated, this,
                [this, degrees] { m_banner->watch(m_screen.set("rotation", degrees)); });
        markCue(button, "rotation", degrees);
        m_rotations[rotation] = button;
        row->addWidget(button);
    }
    return row;
}

QLayout *ScreenCard::makeSleepRow()
{
    auto *row = new QHBoxLayout;
    for (const bool on : {true, false}) {
        auto *button =
            new StateButton(on ? "litInSleep" : "darkInSleep", on ? tr("Lit") : tr("Dark"));
        connect(button, &StateButton::operated, this,
                [this, on] { m_banner->watch(m_screen.set("display_in_sleep", on)); });
        markCue(button, "display_in_sleep", on);
        m_inSleep[on] = button;
        row->addWidget(button);
    }
    return row;
}

QLayout *ScreenCard::makeKeepAliveRow()
{
    m_keepAlive->setToolTip(tr("How long a live display or a background outlasts this program"));
    m_keepAlive->setMaximum(haf700::maxKeepAliveSeconds);
    m_keepAlive->setSuffix(" s");
    m_keepAlive->setKeyboardTracking(false);
    connect(m_keepAlive, &QSpinBox::valueChanged, this, [this](int seconds) {
        m_keepAlive->findChild<QLineEdit *>()->setModified(false);
        const QString key = "keep_alive_s";
        m_banner->watch(
            m_screen.carryOut(m_screen.order({{key, seconds}}, Reach::Device, {{key, {{key}}}}),
                              &haf700::Client::setKeepAliveTimeout, seconds));
    });
    return makeRow({m_keepAlive, m_keepAliveMark, stretch()});
}

void ScreenCard::fillServiceMenu()
{
    auto *menu = new QMenu(this);
    menu->addAction(tr("Reboot…"), this,
                    [this] {
                        askSubcommand(
                            haf700::Subcommand::Reboot,
                            {tr("Reboot"), tr("The screen goes dark and restarts."), tr("Reboot")});
                    })
        ->setObjectName("reboot");
    menu->addAction(tr("Factory Reset…"), this,
                    [this] {
                        askSubcommand(
                            haf700::Subcommand::FactoryReset,
                            {tr("Factory Reset"),
                             tr("This erases the screen's settings and may erase all of its media. "
                                "Nothing can be read back from it first."),
                             tr("Reset")});
                    })
        ->setObjectName("factoryReset");
    menu->addAction(tr("Set Serial Number…"), this, [this] { askLabel(true); })
        ->setObjectName("setSerial");
    menu->addAction(tr("Set SKU Colour…"), this, [this] { askLabel(false); })
        ->setObjectName("setColour");
    menu->addAction(tr("Upload Firmware (Untried on Hardware)…"), this, &ScreenCard::askFirmware)
        ->setObjectName("firmware");
    m_service->setMenu(menu);
}

void ScreenCard::askSubcommand(haf700::Subcommand subcommand, const Question &question)
{
    Question typed = question;
    typed.typedWord = m_screen->name();
    confirm(this, typed, [this, subcommand] {
        const char *what = subcommand == haf700::Subcommand::Reboot ? "reboot" : "factory_reset";
        m_banner->watch(
            m_screen.perform({{what, true}}, &haf700::Client::sendSubcommand, subcommand),
            [this](Done) {
                m_banner->showMessage(Tone::Accent,
                                      tr("Sent. The screen does not acknowledge this command."));
            });
    });
}

void ScreenCard::askLabel(bool isSerial)
{
    const haf700::ScreenState &state = m_screen->state();
    const QString title = isSerial ? tr("Set Serial Number") : tr("Set SKU Colour");
    const QString present =
        (isSerial ? state.serialNumber : state.colour).last().value_or(QString());
    askText(this, title, tr("New value:"), present, [=, this](const QString &typed) {
        const Result<QString> text =
            isSerial ? haf700::checkSerialNumber(typed) : haf700::checkColour(typed);
        m_banner->showOutcome(text.outcome());
        if (!text)
            return;
        const Question question{
            title, tr("This overwrites the factory's \"%1\" with \"%2\".").arg(present, *text),
            tr("Overwrite"), tr("This command is untried on hardware."), m_screen->name()};
        confirm(this, question, [=, this] {
            m_banner->watch(m_screen.perform(
                {{isSerial ? "serial_number" : "sku_colour", *text}},
                isSerial ? &haf700::Client::setSerialNumber : &haf700::Client::setColour, typed));
        });
    });
}

void ScreenCard::askFirmware()
{
    chooseFileToOpen(
        this, tr("Upload Firmware"), tr("ZIP archives (*.zip)"), [this](const QString &path) {
            const Question question{
                tr("Upload Firmware"),
                tr("This overwrites firmware %1 with \"%2\".")
                    .arg(m_screen->state().versions.firmware,
                         printable(QFileInfo(path).fileName())),
                tr("Upload"),
                tr("This is untried on hardware. A wrong file or a power cut can ruin the screen."),
                m_screen->name()};
            confirm(this, question, [this, path] { Q_EMIT firmwareConfirmed(path); });
        });
}

QString ScreenCard::facts() const
{
    const haf700::ScreenState &state = m_screen->state();
    if (!m_screen->isConnected() && !state.brightness.last())
        return {};
    const auto orDash = [](const QString &text) { return text.isEmpty() ? QString("–") : text; };
    const media::Limits &limits = state.capabilities.limits;
    QString overlay;
    if (const std::optional<bool> isOn = state.hasOverlay.last())
        overlay = ' ' + (*isOn ? tr("An overlay is on.") : tr("No overlay is on."));
    return tr("Hardware %1, serial number %2, SKU colour %3.")
               .arg(orDash(state.versions.hardware),
                    orDash(state.serialNumber.last().value_or(QString())),
                    orDash(state.colour.last().value_or(QString())))
           + ' '
           + tr("It takes %1x%2 at up to %3 frames a second, and %4 frames or %5 a file.")
                 .arg(limits.size.width())
                 .arg(limits.size.height())
                 .arg(limits.framesPerSecond)
                 .arg(limits.frames)
                 .arg(locale().formattedDataSize(limits.bytes, 0))
           + overlay;
}

void ScreenCard::refresh(bool canChange)
{
    const haf700::ScreenState &state = m_screen->state();
    m_controls->setEnabled(canChange);
    m_service->setEnabled(canChange);
    for (QAction *action : m_service->menu()->actions())
        action->setEnabled(canChange);
    m_brightness->showLevel(state.brightness);
    for (const auto &[rotation, button] : m_rotations)
        button->showChoice(state.rotation, rotation);
    for (const auto &[on, button] : m_inSleep)
        button->showChoice(state.displayInSleep, on);
    if (!isBeingTypedIn(*m_keepAlive)) {
        const QSignalBlocker blocker(m_keepAlive);
        const std::optional<int> seconds = valueToShow(state.keepAliveSeconds);
        m_keepAlive->setSpecialValueText(seconds ? tr("Never") : QString("–"));
        m_keepAlive->setValue(seconds.value_or(0));
    }
    const Certainty certainty = state.keepAliveSeconds.certainty();
    m_keepAliveMark->setIcon(markIcon(certainty), certaintyName(certainty));
    m_facts->setText(facts());
    const bool isDark = m_screen->isConnected() && state.brightness.last() == 0;
    m_darkWarning->showMessage(Tone::Warning,
                               isDark ? tr("The brightness is 0, so the screen shows nothing.")
                                      : m_screen->warning().shown());
}

} // namespace rackside::ui
