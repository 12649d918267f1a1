#include "ui/common/level_control.h"

#include "ui/common/icons.h"

#include <QLineEdit>

namespace rackside::ui {
namespace {

// The number's lowest value, shown as a dash. It can be reached only while the level is unknown.
constexpr int unknownLevel = -1;

} // namespace

LevelControl::LevelControl(const QString &objectName, const QString &accessibleName, int maximum,
                           const QString &suffix)
{
    setObjectName(objectName);
    m_slider->setObjectName(objectName + "Slider");
    m_slider->setAccessibleName(accessibleName);
    m_slider->setMaximum(maximum);
    m_slider->setPageStep(qRound(maximum / 20.0));
    m_number->setObjectName(objectName + "Number");
    m_number->setAccessibleName(accessibleName);
    m_number->setMaximum(maximum);
    m_number->setSuffix(suffix);
    m_number->setKeyboardTracking(false); // "100" must not pass through 1 and 10.
    m_number->setAlignment(Qt::AlignRight);
    setFocusProxy(m_slider);

    layOut(this, addAll(m_row, {{m_slider, 1}, m_number, m_mark}));
    showLevel(std::nullopt, Certainty::Unknown);

    connect(m_slider, &QSlider::valueChanged, this, &LevelControl::requested);
    connect(m_number, &QSpinBox::valueChanged, this, [this](int level) {
        m_number->findChild<QLineEdit *>()->setModified(false);
        if (level != unknownLevel)
            Q_EMIT requested(level);
    });
}

void LevelControl::showLevel(std::optional<int> level, Certainty certainty)
{
    const QSignalBlocker sliderBlocker(m_slider);
    const QSignalBlocker numberBlocker(m_number);
    if (!m_slider->isSliderDown())
        m_slider->setValue(level.value_or(0));
    if (!isBeingTypedIn(*m_number) && m_number->value() != level.value_or(unknownLevel)) {
        m_number->setMinimum(level ? 0 : unknownLevel);
        m_number->setSpecialValueText(level ? QString() : QString("–"));
        m_number->setValue(level.value_or(unknownLevel));
    }
    m_mark->setIcon(markIcon(certainty), certaintyName(certainty));
}

void LevelControl::showLevel(const Known<int> &level)
{
    showLevel(valueToShow(level), level.certainty());
}

bool isBeingTypedIn(const QWidget &spinBox)
{
    return spinBox.hasFocus() && spinBox.findChild<QLineEdit *>()->isModified();
}

} // namespace rackside::ui
