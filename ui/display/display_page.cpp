#include "ui/display/display_page.h"

#include "core/control/wiring.h"
#include "core/vtrix/kind.h"
#include "core/vtrix/settings.h"

#include <QAbstractItemView>
#include <QFormLayout>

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
    return new Card(tr("Power"), {row, banner, stretch()});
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
    card->titleRow()->addWidget(m_detect);
    addAll(card->body(), {m_inputGrid, m_inputHint, banner});
    return card;
}

QWidget *DisplayPage::makeAboutCard()
{
    auto *form = new QFormLayout;
    form->addRow(tr("Model:"), m_model);
    form->addRow(tr("Serial number:"), m_serial);
    form->addRow(tr("Fitted inputs:"), m_connectors);
    form->addRow(tr("Option cards:"), m_cards);
    form->addRow(tr("&Hangs on:"), m_place);
    m_place->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    connect(m_place, &QComboBox::activated, this,
            [this] { changeSettings(m_place->currentData().toJsonObject()); });
    return new Card(tr("About"), {form, stretch()});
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
    refreshInputs(awake);
    refreshAbout();
    refreshPlaces();
}

void DisplayPage::refreshInputs(bool enabled)
{
    constexpr int columns = 4;
    // A model that will not say what it has gets every button, and refuses those that it lacks.
    const std::optional<sony::Fittings> &fittings = m_display->fittings().last();
    const bool isOn = m_display->power().last() == true;
    QList<sony::Input> shown = isOn ? sony::allInputs() : QList<sony::Input>();
    if (fittings)
        shown = fittings->selectable;
    const bool rearranged = std::exchange(m_inputsShown, shown) != shown;

    const std::optional<bool> signal = m_display->hasSignal().confirmed();
    for (const auto &[input, button] : m_inputs) {
        if (rearranged) {
            m_inputGrid->removeWidget(button);
            if (const int place = int(shown.indexOf(input)); place >= 0)
                m_inputGrid->addWidget(button, place / columns, place % columns);
            button->setVisible(shown.contains(input));
        }
        button->setEnabled(enabled);
        button->showChoice(m_display->input(), input);
        if (!signal || m_display->input().confirmed() != input)
            button->setCaption({});
        else
            button->setCaption(*signal ? "● " + tr("Signal") : "○ " + tr("No signal"),
                               *signal ? Tone::Good : Tone::Warning);
    }
    m_inputHint->setText(isOn ? tr("The display reports a signal for the selected input only.")
                              : tr("Inputs can be chosen once the display is on."));
}

void DisplayPage::refreshAbout()
{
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
