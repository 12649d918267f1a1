#include "ui/wall/brightness_card.h"

#include "core/mctrl/kelvin.h"
#include "core/mctrl/level.h"
#include "ui/common/decimal_box.h"
#include "ui/common/device_page.h"
#include "ui/common/level_control.h"

#include <QLineEdit>
#include <QToolButton>

namespace rackside::ui {

BrightnessCard::BrightnessCard(mctrl::Wall wall)
    : Card(tr("Brightness")), m_wall(std::move(wall)),
      m_level(new LevelControl("brightness", tr("Brightness"), mctrl::maxLevel, " / 255")),
      m_percent(new DecimalBox("percent", tr("Brightness in percent"), 0, 100, " %"))
{
    m_scope->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_scope->addItem(tr("Whole wall"));
    m_note->setWordWrap(false);
    titleRow()->insertWidget(1, m_note);
    titleRow()->addWidget(m_scope);
    m_percent->setFont(scaledFont(font(), 1.3, true));
    m_level->row()->insertWidget(1, m_percent);

    markCue(m_controls, "brightness");
    layOut(m_controls, makeColumn({m_level, makeStepRow(), makeGainRow()}));
    addAll(body(), {m_controls, m_banner, stretch()});

    connect(m_scope, &QComboBox::activated, this, [this] { refresh(m_controls->isEnabled()); });
    connect(m_level, &LevelControl::requested, this, [this](int level) { setLevel(level); });
    connect(m_percent, &QDoubleSpinBox::valueChanged, this, [this](double percent) {
        m_percent->findChild<QLineEdit *>()->setModified(false);
        if (percent >= 0)
            setLevel(mctrl::levelFromPercent(percent));
    });
}

QLayout *BrightnessCard::makeStepRow()
{
    auto *row = new QHBoxLayout;
    for (const int percent : {-5, -1, 1, 5}) {
        auto *button = new QToolButton;
        button->setObjectName(QString("step%1").arg(percent));
        button->setText(QString("%1%2 %").arg(percent < 0 ? "−" : "+").arg(std::abs(percent)));
        connect(button, &QToolButton::clicked, this, [this, percent] {
            const LevelChange step{mctrl::levelFromPercent(percent), true};
            m_banner->watch(mctrl::changeBrightness(m_wall, step, 0ms, scope()));
        });
        row->addWidget(button);
    }

    auto *target = new DecimalBox("fadeTarget", tr("Brightness to fade to"), 0, 100, " %");
    auto *duration =
        new DecimalBox("fadeSeconds", tr("Length of the fade"), 0.1, mctrl::longestFade / 1s, " s");
    duration->setValue(3);
    QPushButton *fade = makeButton("fade", tr("Fade"));
    connect(fade, &QPushButton::clicked, this, [this, target, duration] {
        setLevel(mctrl::levelFromPercent(target->value()),
                 Milliseconds(qRound(duration->value() * 1000)));
    });
    addAll(row, {stretch(), new QLabel(tr("To")), target, new QLabel(tr("over")), duration, fade});
    return row;
}

QLayout *BrightnessCard::makeGainRow()
{
    const std::tuple<int mctrl::Gains::*, const char *, QString, QString> colours[] = {
        {&mctrl::Gains::red, "redGain", tr("R", "red"), tr("Red gain")},
        {&mctrl::Gains::green, "greenGain", tr("G", "green"), tr("Green gain")},
        {&mctrl::Gains::blue, "blueGain", tr("B", "blue"), tr("Blue gain")},
    };
    auto *row = new QHBoxLayout;
    for (const auto &[colour, objectName, letter, name] : colours) {
        auto *control = new LevelControl(objectName, name, mctrl::maxLevel);
        control->setToolTip(name);
        markCue(control, "gain_" + QString(objectName).remove("Gain"));
        connect(control, &LevelControl::requested, this, [this, member = colour](int level) {
            m_banner->watch(mctrl::changeGains(m_wall, {{{member, level}}}, scope()));
        });
        addAll(row, {new QLabel(letter), {control, 1}});
        m_gains.append({colour, control});
    }
    row->addWidget(makeKelvinBox());
    return row;
}

// One step below the lowest stands for gains that were set by hand.
QWidget *BrightnessCard::makeKelvinBox()
{
    m_kelvin->setRange(mctrl::lowestKelvin - mctrl::kelvinStep, mctrl::highestKelvin);
    m_kelvin->setSingleStep(mctrl::kelvinStep);
    m_kelvin->setSuffix(" K " + tr("nominal"));
    m_kelvin->setSpecialValueText("– K");
    m_kelvin->setKeyboardTracking(false);
    m_kelvin->setToolTip(tr("Sets all three gains. Full gains are taken for 6500 K."));
    markCue(m_kelvin, "kelvin");
    connect(m_kelvin, &QSpinBox::valueChanged, this, [this](int typed) {
        m_kelvin->findChild<QLineEdit *>()->setModified(false);
        const int kelvin = qRound(1.0 * typed / mctrl::kelvinStep) * mctrl::kelvinStep;
        if (kelvin >= mctrl::lowestKelvin)
            m_banner->watch(mctrl::setKelvin(m_wall, kelvin, scope()));
    });
    return m_kelvin;
}

mctrl::Scope BrightnessCard::scope() const
{
    const int index = m_scope->currentIndex();
    return index > 0 ? mctrl::Scope(m_ports[index - 1]) : std::nullopt;
}

void BrightnessCard::setLevel(int level, Milliseconds fade)
{
    m_banner->watch(mctrl::changeBrightness(m_wall, {level}, fade, scope()));
}

// A port stays listed once it was seen, so that the choice never jumps to the whole wall.
void BrightnessCard::refreshScopes()
{
    for (const mctrl::Port port : m_wall->state().populatedPorts()) {
        const auto place = std::ranges::lower_bound(m_ports, port);
        if (place != m_ports.end() && *place == port)
            continue;
        const int index = static_cast<int>(place - m_ports.begin());
        m_ports.insert(index, port);
        m_scope->insertItem(index + 1, tr("Port %1").arg(port.number()));
    }
}

void BrightnessCard::refresh(bool canChange)
{
    refreshScopes();
    m_controls->setEnabled(canChange);
    const mctrl::Levels &levels = m_wall->state().levels(scope());
    m_level->showLevel(levels.brightness);
    if (!isBeingTypedIn(*m_percent)) {
        const std::optional<int> level = valueToShow(levels.brightness);
        const QSignalBlocker blocker(m_percent);
        m_percent->setMinimum(level ? 0 : -1);
        m_percent->setSpecialValueText(level ? QString() : QString("–"));
        m_percent->setValue(level ? mctrl::percentFromLevel(*level) : -1);
    }
    const std::optional<mctrl::Gains> gains = valueToShow(levels.gains);
    for (const auto &[colour, control] : std::as_const(m_gains)) {
        control->showLevel(gains ? std::optional((*gains).*colour) : std::nullopt,
                           levels.gains.certainty());
        control->setEnabled(gains.has_value());
    }
    if (!isBeingTypedIn(*m_kelvin)) {
        const std::optional<int> kelvin = gains ? mctrl::kelvinOf(*gains) : std::nullopt;
        const QSignalBlocker blocker(m_kelvin);
        m_kelvin->setValue(kelvin.value_or(m_kelvin->minimum()));
        // A first step from there would go to the warmest white.
        m_kelvin->setSingleStep(kelvin ? mctrl::kelvinStep : 0);
    }

    QStringList notes;
    if (const mctrl::Settings &settings = m_wall->settings(); settings.share() != 1)
        notes.append(tr("Trim %1%").arg(QLocale().toString(settings.trimPercent)));
    if (const int ceiling = m_wall->settings().ceiling; ceiling < mctrl::maxLevel)
        notes.append(tr("Ceiling %1").arg(mctrl::percentText(ceiling)));
    if (m_wall->state().portsDiffer())
        notes.append(tr("The ports differ"));
    m_note->setText(notes.join("  ·  "));
}

} // namespace rackside::ui
