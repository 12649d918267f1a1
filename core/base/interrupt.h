// Turns Ctrl+C and SIGTERM into a signal in the event loop, for as long as it lives. A second one
// ends the program in the usual way.
#pragma once

#include <QTimer>

namespace rackside {

class InterruptWatch : public QObject
{
    Q_OBJECT

public:
    InterruptWatch();
    ~InterruptWatch() override;

Q_SIGNALS:
    void interrupted();

private:
    QTimer m_timer;
};

} // namespace rackside
