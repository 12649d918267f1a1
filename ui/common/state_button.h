// A button that asks a device for a state, and lights only when the device has confirmed it.
// A click never changes its looks by itself.
#pragma once

#include "core/base/known.h"
#include "ui/common/theme.h"

#include <QAbstractButton>

namespace rackside::ui {

class StateButton : public QAbstractButton
{
    Q_OBJECT

public:
    enum class Size { Normal, Large };

    StateButton(const QString &objectName, const QString &text, Size size = Size::Normal);

    // `mark` is how far the device is known to be in this button's state; none if it is not in it.
    void setMark(std::optional<Certainty> mark);
    std::optional<Certainty> mark() const { return m_mark; }
    bool isLit() const { return m_mark == Certainty::Confirmed; }

    // For one of several buttons that each stand for a value.
    template<typename T>
    void showChoice(const Known<T> &known, const T &mine)
    {
        setMark(choiceMark(known, mine));
    }
    // The same for a value that the device only acknowledges, which lights nothing.
    template<typename T>
    void showSent(const Known<T> &sent, const T &mine)
    {
        const std::optional<Certainty> mark = choiceMark(sent, mine);
        setMark(mark == Certainty::Confirmed ? Certainty::Unknown : mark);
    }
    // For a button that switches something on and off.
    void showSwitch(const Known<bool> &known);

    // A second line, such as "No signal".
    void setCaption(const QString &caption, Tone tone = Tone::Muted);
    // Lights in red: for a state in which the audience sees no programme.
    void setAlarming(bool alarming) { m_alarming = alarming; }

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

Q_SIGNALS:
    // Like clicked(), but before the button repaints, so that the bytes leave first.
    void operated();

protected:
    void nextCheckState() override { Q_EMIT operated(); }
    void mouseReleaseEvent(QMouseEvent *event) override;
    void paintEvent(QPaintEvent *event) override;

private:
    QFont titleFont() const;
    void describe();

    Size m_size;
    std::optional<Certainty> m_mark;
    QString m_caption;
    Tone m_captionTone = Tone::Muted;
    bool m_alarming = false;
};

} // namespace rackside::ui
