// Two private networks joined by a veth pair, so that tests can broadcast, multicast and use
// factory addresses without touching this machine's own network. Linux only; needs root.
#pragma once

#include "core/base/result.h"

#include <functional>

namespace rackside::test {

class PrivateNetwork
{
public:
    static constexpr const char *panelAdapter = "panel0";
    static constexpr const char *deviceAdapter = "device0";

    PrivateNetwork() = default;
    // Returns the thread to the machine's own network.
    ~PrivateNetwork();
    Q_DISABLE_COPY_MOVE(PrivateNetwork)

    // Makes both sides and moves this thread to the panel's; threads and programs that it starts
    // from then on are there too. Addresses are given with their prefix: "192.168.168.10/24".
    Result<> enter(const QString &panelAddress, const QStringList &deviceAddresses);

    int deviceSideDescriptor() const { return m_deviceSide; }
    // Runs these lines of `ip -batch` on the side where the thread is.
    static Result<> configure(const QStringList &commands);

    // Sockets opened inside `action` live on the devices' side for good.
    void onDeviceSide(const std::function<void()> &action) const;

private:
    int m_home = -1;
    int m_panelSide = -1;
    int m_deviceSide = -1;
};

} // namespace rackside::test
