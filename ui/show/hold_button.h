// A button that acts only once it has been held down for a moment, so that no stray click fires it.
#pragma once

#include "core/base/flow.h"
#include "core/base/one_shot.h"

#include <QPushButton>

namespace rackside::ui {

class HoldButton : public QPushButton
{
    Q_OBJECT

public:
    static constexpr Milliseconds holdTime = 800ms;

    HoldButton();

Q_SIGNALS:
    void held();

protected:
    void paintEvent(QPaintEvent *event) override;
    // Enter holds it as Space would, since Space is GO.
    void keyPressEvent(QKeyEvent *event) override;
    void keyReleaseEvent(QKeyEvent *event) override;

private:
    void start();
    void tick();

    std::optional<Clock::time_point> m_since;
    OneShot m_timer{this, &HoldButton::tick};
};

} // namespace rackside::ui
