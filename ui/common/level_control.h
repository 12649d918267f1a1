// A slider and a number for one level of a device, with a mark for how far it is confirmed.
#pragma once

#include "core/base/known.h"
#include "ui/common/widgets.h"

#include <QSlider>
#include <QSpinBox>

namespace rackside::ui {

class LevelControl : public QWidget
{
    Q_OBJECT

public:
    // Its slider and its number are called NAMESlider and NAMENumber.
    LevelControl(const QString &objectName, const QString &accessibleName, int maximum,
                 const QString &suffix = {});

    // Leaves alone what the user is dragging or typing.
    void showLevel(std::optional<int> level, Certainty certainty);
    void showLevel(const Known<int> &level);

    QSlider *slider() const { return m_slider; }
    QHBoxLayout *row() const { return m_row; }

Q_SIGNALS:
    // Only from the user's own gestures.
    void requested(int level);

private:
    QHBoxLayout *m_row = new QHBoxLayout;
    QSlider *m_slider = new QSlider(Qt::Horizontal);
    QSpinBox *m_number = new QSpinBox;
    IconLabel *m_mark = new IconLabel;
};

// What a control should show: where a value is going while it is pending, else where it was seen.
template<typename T>
std::optional<T> valueToShow(const Known<T> &known)
{
    return known.certainty() == Certainty::Pending ? known.wanted() : known.last();
}

// Whether the user has typed into the box and not yet pressed Enter.
bool isBeingTypedIn(const QWidget &spinBox);

} // namespace rackside::ui
