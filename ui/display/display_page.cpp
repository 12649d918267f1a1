#include "ui/display/display_page.h"

#include "core/control/wiring.h"
#include "core/vtrix/kind.h"
#include "core/vtrix/settings.h"

#include <QAbstractItemView>

namespace rackside::ui {

DisplayPage::DisplayPage(Workspace &workspace, const QString &id)
    : DevicePage(workspace, id), m_display(workspace.handle<sony::Client>(id))
{
    auto *grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->addWidget(makePowerCard(), 0, 0);
    grid->addWidget(makeSoundCard(), 0, 1);
    grid->addWidget(makeInputCard(), 1, 0, 1, 2);
    grid->addWidget(makeAboutCard(), 2, 0, 1, 2);
    grid->setColumnStretch(0, 2);
    grid->setColumnStretch(1, 3);
    grid->setRowStretch(2, 1);
}

QWidget *DisplayPage::makePowerCard()
{
    auto *banner = new Banner;
    auto *row = new QHBoxLayout;
    m_standby->setAlarming(true);
    for (StateButton *button : {m_on, m_standby}) {
        markCue(button, "power", button == m_on);
        row->addWidget(button);
        connect(button, &StateButton::operated, this,
                [this, banner, button] { banner->watch(m_display.set("power", button == m_on)); });
    }
    connect(m_allowWaking, &QPushButton::clicked, this, [this, banner] {
        banner->watch(m_display.perform({{"allow_waking", true}}, &sony::Client::allowWaking),
                      [banner](Done) {
                          banner->showMessage(Tone::Accent,
                                              tr("The display accepted the command."));
                      });
    });
    auto *card = new Card(tr("Power"), {row, m_wakingHint, banner, stretch()});
    card->titleRow()->addWidget(m_allowWaking);
    return card;
}

QWidget *DisplayPage::makeSoundCard()
{
    auto *banner = new Banner;
    m_mute->setAlarming(true);
    markCue(m_mute, "mute", true);
    markCue(m_volume, "volume");
    connect(m_mute, &StateButton::operated, this,
            [this, banner] { banner->watch(m_display.set("mute", !m_mute->isLit())); });
    connect(m_volume, &LevelControl::requested, this,
            [this, banner](int level) { banner->watch(m_display.set("volume", level)); });
    return new Card(tr("Sound"), {makeRow({{m_volume, 1}, m_mute}), banner, stretch()});
}

QWidget *DisplayPage::makeInputCard()
{
    auto *card = new Card(tr("Input"));
    auto *banner = new Banner;
    for (const sony::Input input : sony::allInputs()) {
        auto *button = new StateButton(sony::inputKey(input), sony::inputName(input),
                                       StateButton::Size::Large);
        button->setParent(card);
        button->hide();
        connect(button, &StateButton::operated, this, [this, banner, input] {
            banner->watch(m_display.set("input", sony::inputKey(input)));
        });
        markCue(button, "input", sony::inputKey(input));
        m_inputs[input] = button;
    }
    m_detect->setToolTip(tr("Ask the display which inputs and option cards it has fitted"));
    connect(m_detect, &QPushButton::clicked, this,
            [this, banner] { banner->watch(m_display.read<&sony::Client::detectInputs>()); });
    m_pictureMute->setAlarming(true);
    markCue(m_pictureMute, "picture_mute", true);
    connect(m_pictureMute, &StateButton::operated, this, [this, banner] {
        const bool isMuted = m_display->pictureMuted().confirmed() == true;
        banner->watch(m_display.set("picture_mute", !isMuted));
    });
    card->titleRow()->addWidget(m_detect);
    addAll(card->body(), {m_inputGrid, makeRow({{m_inputHint, 1}, m_pictureMute}), banner});
    return card;
}

QWidget *DisplayPage::makeAboutCard()
{
    m_about->addRow(tr("Model:"), m_model);
    m_about->addRow(tr("Serial number:"), m_serial);
    m_about->addRow(tr("Fitted inputs:"), m_connectors);
    m_about->addRow(tr("Option cards:"), m_cards);
    m_about->addRow(tr("&Matrix output:"), m_place);
    m_place->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    connect(m_place, &QComboBox::activated, this,
            [this] { changeSettings(m_place->currentData().toJsonObject()); });
    return new Card(tr("About"), {m_about, stretch()});
}

void DisplayPage::refresh()
{
    const bool awake = canChangeDevice() && m_display->power().last() != false;
    m_on->showChoice(m_display->power(), true);
    m_standby->showChoice(m_display->power(), false);
    m_mute->showSwitch(m_display->muted());
    m_volume->showLevel(m_display->volume());
    m_on->setEnabled(canChangeDevice());
    m_standby->setEnabled(canChangeDevice());
    m_mute->setEnabled(awake);
    m_volume->setEnabled(awake);
    m_detect->setEnabled(m_display->isConnected());
    const sony::Dialect *dialect = m_display->dialect();
    m_detect->setVisible(!dialect || dialect->tells(sony::Function::AutoInputDetect));
    for (QWidget *part : QWidgetList{m_allowWaking, m_wakingHint})
        part->setVisible(dialect && dialect->takes(sony::Function::AllowWaking));
    m_allowWaking->setEnabled(awake);
    refreshInputs(awake);
    refreshPictureMute(awake);
    refreshAbout();
    refreshPlaces();
}

void DisplayPage::refreshInputs(bool enabled)
{
    // A model that will not say what it has gets every button, and refuses those that it lacks.
    const sony::Dialect *dialect = m_display->dialect();
    const bool isOn = m_display->power().last() == true;
    QList<QWidget *> shown;
    for (const sony::Input input : dialect ? m_display->selectableInputs() : QList<sony::Input>())
        shown.append(m_inputs[input]);
    showOnly(m_inputGrid, shown, 4);

    const std::optional<bool> signal = m_display->hasSignal().confirmed();
    for (const auto &[input, button] : m_inputs) {
        button->setEnabled(enabled);
        button->showChoice(m_display->input(), input);
        if (!signal || m_display->input().confirmed() != input)
            button->setCaption({});
        else
            button->setCaption(*signal ? "● " + tr("Signal") : "○ " + tr("No signal"),
                               *signal ? Tone::Good : Tone::Warning);
    }
    if (!isOn)
        m_inputHint->setText(tr("Inputs can be chosen once the display is on."));
    else if (!dialect)
        m_inputHint->setText(tr("The inputs appear once the display has told what kind it is."));
    else if (dialect->tells(sony::Function::SignalStatus))
        m_inputHint->setText(tr("The display reports a signal for the selected input only."));
    else
        m_inputHint->setText(
            tr("A BRAVIA tells neither which of these it has, nor whether there is a signal."));
}

void DisplayPage::refreshPictureMute(bool enabled)
{
    const sony::Dialect *dialect = m_display->dialect();
    const Known<bool> &muted = m_display->pictureMuted();
    m_pictureMute->setVisible(dialect && dialect->takes(sony::Function::PictureMute));
    m_pictureMute->setEnabled(enabled);
    if (dialect && !dialect->tells(sony::Function::PictureMute) && muted.confirmed()) {
        m_pictureMute->setMark(Certainty::Unknown);
        m_pictureMute->setCaption(tr("%1 (sent)").arg(*muted.confirmed() ? tr("On") : tr("Off")));
    } else {
        m_pictureMute->showSwitch(muted);
    }
}

void DisplayPage::refreshAbout()
{
    const sony::Dialect *dialect = m_display->dialect();
    for (QLabel *row : {m_serial, m_connectors, m_cards})
        m_about->setRowVisible(row, !dialect || dialect->tells(sony::Function::AutoInputDetect));
    const QString unknown = tr("Unknown");
    const std::optional<quint32> serial = m_display->serialNumber().last();
    m_model->setText(m_display->model().last().value_or(unknown));
    m_serial->setText(serial ? QString::number(*serial) : unknown);

    const std::optional<sony::Fittings> &known = m_display->fittings().last();
    const sony::Fittings fittings = known.value_or(sony::Fittings());
    QStringList connectors;
    for (const std::optional<Phrase> &name : fittings.connectors) {
        if (name)
            connectors.append(*name);
    }
    QStringList cards;
    for (const std::optional<sony::OptionCard> &card : fittings.cards) {
        if (card)
            cards.append(card->text());
    }
    const QString nothing = known ? tr("None") : unknown;
    m_connectors->setText(connectors.isEmpty() ? nothing : connectors.join(", "));
    m_cards->setText(cards.isEmpty() ? nothing : cards.join(", "));
}

void DisplayPage::refreshPlaces()
{
    m_place->setEnabled(canChangeSite());
    if (m_place->view()->isVisible())
        return;
    m_place->clear();
    const Wiring cable = Wiring::of(workspace().site().device(id()).value_or(DeviceEntry()));
    m_place->addItem(tr("No matrix"), Wiring().toJson());
    for (const DeviceEntry &matrix : workspace().site().devices(vtrix::kindKey)) {
        const vtrix::Settings names = vtrix::Settings::fromJson(matrix.settings);
        for (const vtrix::Output output : vtrix::Output::all()) {
            const Wiring place{matrix.id, output.number(), cable.input};
            m_place->addItem(matrix.name + ", " + names.mention(output), place.toJson());
            if (cable.isOn(place.matrix, place.output))
                m_place->setCurrentIndex(m_place->count() - 1);
        }
    }
}

} // namespace rackside::ui
