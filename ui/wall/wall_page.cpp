#include "ui/wall/wall_page.h"

#include "core/mctrl/showing.h"
#include "ui/common/folding_row.h"
#include "ui/wall/brightness_card.h"
#include "ui/wall/cabinet_card.h"
#include "ui/wall/fit_dialog.h"
#include "ui/wall/wall_dialogs.h"

namespace rackside::ui {

WallPage::WallPage(Workspace &workspace, const QString &id)
    : DevicePage(workspace, id), m_wall(workspace.handle<mctrl::Client>(id)),
      m_brightness(new BrightnessCard(m_wall)), m_cabinets(new CabinetCard(m_wall))
{
    m_brightness->titleRow()->addWidget(m_settings);
    QPushButton *history = makeButton("history", tr("History…"));
    m_cabinets->titleRow()->addWidget(history);
    connect(history, &QPushButton::clicked, this, [this] {
        openHealthHistory(this, this->workspace(), this->id(), m_cabinets->chosen());
    });
    // In a narrow window, Blackout and Normal come first.
    layOut(this, makeColumn({new FoldingRow({{makeSourceCard(), 3}, {makePictureCard(), 2}},
                                            QBoxLayout::BottomToTop),
                             new FoldingRow({{m_brightness, 3}, {makePatternCard(), 2}}),
                             {m_cabinets, 1}}));

    connect(m_settings, &QPushButton::clicked, this,
            [this] { openWallSettings(this, this->workspace(), this->id(), m_wall->settings()); });
    // The other members of a gang change what this page says.
    connect(&workspace.rack(), &Rack::clientStatusChanged, this, &WallPage::refreshSoon);
}

QWidget *WallPage::makeSourceCard()
{
    auto *card = new Card(tr("Source"));
    auto *banner = new Banner;
    for (const mctrl::Source source : mctrl::allSources()) {
        auto *button = new StateButton(mctrl::sourceKey(source), mctrl::sourceName(source),
                                       StateButton::Size::Large);
        connect(button, &StateButton::operated, this, [this, banner, source] {
            banner->watch(m_wall.set("source", mctrl::sourceKey(source)));
        });
        markCue(button, "source", mctrl::sourceKey(source));
        m_sources[source] = button;
        button->setParent(card);
        button->hide();
    }
    m_feedHint->setWordWrap(false);
    addAll(card->titleRow(), {m_feedHint, m_fit});
    connect(m_fit, &QPushButton::clicked, this, [this] {
        // Not modal, so that blackout stays within reach.
        if (!m_fitDialog)
            m_fitDialog = new FitDialog(this, workspace(), m_wall->state().layout);
        m_fitDialog->show();
        m_fitDialog->activateWindow();
    });
    addAll(card->body(),
           {m_sourceGrid, makePresetRow(banner), m_sourceHint, m_feedWarning, banner, stretch()});
    return card;
}

QWidget *WallPage::makePresetRow(Banner *banner)
{
    QBoxLayout *row = makeRow({new QLabel(tr("Preset"))});
    for (int number = 1; number <= mctrl::presetCount; ++number) {
        auto *button = new StateButton(QString("preset%1").arg(number), QString::number(number));
        button->setAccessibleName(tr("Preset %1").arg(number));
        connect(button, &StateButton::operated, this,
                [this, banner, number] { banner->watch(m_wall.set("preset", number)); });
        markCue(button, "preset", number);
        m_presets.append(button);
        row->addWidget(button);
    }
    return layOut(m_presetRow, row);
}

QWidget *WallPage::makePictureCard()
{
    auto *card = new Card(tr("Picture"));
    auto *banner = new Banner;
    QBoxLayout *row = makeRow({m_blackout, m_freeze, m_normal});
    m_blackout->setAlarming(true);
    m_freeze->setAlarming(true);
    markCue(m_blackout, "blackout", true);
    markCue(m_freeze, "freeze", true);
    markCue(m_normal, "blackout", false);
    m_gangHint->setWordWrap(false);
    card->titleRow()->addWidget(m_gangHint);
    addAll(card->body(), {row, m_gangWarning, m_pictureCaveat, banner, stretch()});

    // A press switches off only what is confirmed to be on. In any doubt it means "on".
    connect(m_blackout, &StateButton::operated, this,
            [this, banner] { banner->watch(m_wall.set("blackout", !m_blackout->isLit())); });
    connect(m_freeze, &StateButton::operated, this,
            [this, banner] { banner->watch(m_wall.set("freeze", !m_freeze->isLit())); });
    connect(m_normal, &StateButton::operated, this,
            [this, banner] { banner->watch(m_wall.showNormal()); });
    return card;
}

QWidget *WallPage::makePatternCard()
{
    constexpr int columns = 3;
    auto *banner = new Banner;
    auto *grid = new QGridLayout;
    for (const mctrl::Pattern pattern : mctrl::testPatterns) {
        auto *button = new StateButton(mctrl::patternKey(pattern), mctrl::patternName(pattern));
        button->setAlarming(true);
        connect(button, &StateButton::operated, this, [this, banner, button, pattern] {
            const mctrl::Pattern next = button->isLit() ? mctrl::Pattern::Off : pattern;
            banner->watch(m_wall.set("pattern", mctrl::patternKey(next)));
        });
        const int place = static_cast<int>(m_patterns.size());
        grid->addWidget(button, place / columns, place % columns);
        markCue(button, "pattern", mctrl::patternKey(pattern));
        m_patterns[pattern] = button;
    }
    return new Card(tr("Test pattern"), {grid, banner, stretch()});
}

void WallPage::refresh()
{
    refreshSources();
    refreshPresets();
    refreshPicture();
    m_settings->setEnabled(canChangeSite());
    m_fit->setEnabled(!m_wall->state().layout.isEmpty());
    m_brightness->refresh(canChangeDevice());
    m_cabinets->refresh(canChangeDevice());
}

void WallPage::refreshSource(const mctrl::Input &input, StateButton *button)
{
    const mctrl::WallState &state = m_wall->state();
    const QString name = mctrl::sourceName(input.source);
    button->setEnabled(canChangeDevice() && state.model->canSwitch());
    button->setText(state.sentSource.confirmed() == input.source ? tr("%1 (sent)").arg(name)
                                                                 : name);
    if (state.model->isMctrl())
        button->showChoice(state.inputCode, input.codes.first());
    else
        button->showSent(state.sentSource, input.source);

    const mctrl::Socket socket = state.socket(input);
    if (!socket.hasSignal)
        button->setCaption(tr("Signal unknown"));
    else if (*socket.hasSignal)
        button->setCaption("● " + (socket.feed ? socket.feed->text().shown() : tr("Signal")),
                           Tone::Good);
    else
        button->setCaption("○ " + tr("No signal"),
                           state.source() == input.source ? Tone::Bad : Tone::Muted);
}

QString WallPage::sourceHint() const
{
    const mctrl::WallState &state = m_wall->state();
    if (!state.model)
        return tr("The sources appear once the controller has said which model it is.");
    QStringList sentences;
    if (state.model->inputs.isEmpty()) {
        sentences.append(
            tr("The inputs of this model are not known. Switch it at its front panel."));
        for (const auto &[name, socket] : state.namedSockets())
            sentences.append(Phrase("%1: %2.").arg(name, socket.feed->text()));
    }
    if (const std::optional<int> preset = state.sentPreset.confirmed())
        sentences.append(tr("Preset %1 was sent.").arg(*preset));
    if (!state.model->isMctrl() && (state.model->canSwitch() || state.model->presetPlace))
        sentences.append(tr("This model does not tell what it shows, so no button lights."));
    return sentences.join(' ');
}

void WallPage::refreshPresets()
{
    const mctrl::WallState &state = m_wall->state();
    m_presetRow->setVisible(state.model && state.model->presetPlace);
    m_presetRow->setEnabled(canChangeDevice());
    for (int number = 1; number <= m_presets.size(); ++number)
        m_presets[number - 1]->showSent(state.sentPreset, number);
}

void WallPage::refreshSources()
{
    const mctrl::WallState &state = m_wall->state();
    QList<QWidget *> shown;
    for (const mctrl::Input &input : state.model ? state.model->inputs : QList<mctrl::Input>()) {
        refreshSource(input, m_sources[input.source]);
        shown.append(m_sources[input.source]);
    }
    showOnly(m_sourceGrid, shown, 4);

    const QString hint = sourceHint();
    m_sourceHint->setText(hint);
    m_sourceHint->setVisible(!hint.isEmpty());
    const std::optional<mctrl::Feed> feed = state.feed();
    m_feedHint->setText(feed ? feed->text() : Phrase());
    m_feedWarning->showMessage(Tone::Warning, state.feedWarning());
}

void WallPage::refreshPicture()
{
    const mctrl::WallState &state = m_wall->state();
    m_blackout->showSwitch(state.blackout);
    m_freeze->showSwitch(state.freeze);
    const Phrase caveat = state.pictureCaveat(m_wall->settings());
    m_pictureCaveat->setText(caveat);
    m_pictureCaveat->setVisible(Showing::seen(state.blackout) && !caveat.isEmpty());
    const bool isNormal = state.blackout.confirmed() == false && state.freeze.confirmed() == false
                          && state.pattern.confirmed() == mctrl::Pattern::Off;
    const Showing showing = mctrl::wallShowing(*m_wall);
    const bool isLive = showing.state == Showing::State::Live;
    m_normal->setMark(isNormal && isLive ? std::optional(Certainty::Confirmed) : std::nullopt);
    if (!isNormal)
        m_normal->setCaption(tr("Clear all"));
    else if (isLive && !caveat.isEmpty())
        m_normal->setCaption(tr("Partly confirmed"));
    else
        m_normal->setCaption(stateName(showing.state), isLive ? Tone::Muted : Tone::Warning);
    for (const auto &[pattern, button] : m_patterns) {
        button->showChoice(state.pattern, pattern);
        button->setEnabled(canChangeDevice());
    }

    const QStringList gang = workspace().desk().gangOf(id());
    QStringList absent;
    for (const QString &other : gang.mid(1)) {
        if (const Device *member = workspace().rack().device(other); !member->isConnected())
            absent.append(member->name());
    }
    m_gangHint->setText(gang.size() > 1 ? tr("Gang of %1").arg(gang.size()) : QString());
    m_gangWarning->showMessage(
        Tone::Warning,
        absent.isEmpty() ? QString() : tr("Not connected in this gang: %1").arg(absent.join(", ")));
    // The rest of a wall can still be blacked out when this controller is the dead one.
    const bool anyConnected = m_wall->isConnected() || absent.size() < gang.size() - 1;
    for (StateButton *button : {m_blackout, m_freeze, m_normal})
        button->setEnabled(canChangeSite() && anyConnected);
}

} // namespace rackside::ui
