// Puts a simulated screen behind /dev/hidraw nodes under umockdev, for programs that use the real
// hidapi. Linux only.
#pragma once

#include "core/sim/hid_port.h"

#include <QStringList>

#include <memory>

namespace rackside::test {

class VirtualScreen
{
public:
    // The mouse interface is hidraw0 and the display hidraw1.
    VirtualScreen(const std::shared_ptr<sim::HidPort> &port, const QString &serialNumber);
    ~VirtualScreen();
    Q_DISABLE_COPY_MOVE(VirtualScreen)

    // The arguments for `env` that run this command where it sees the screen.
    QStringList inside(const QStringList &command) const;

private:
    struct Testbed;
    std::unique_ptr<Testbed> m_testbed;
};

} // namespace rackside::test
