#include "tests/support/network_namespace.h"

namespace rackside::test {

PrivateNetwork::~PrivateNetwork() = default;

Result<> PrivateNetwork::enter(const QString & /*panelAddress*/,
                               const QStringList & /*deviceAddresses*/)
{
    return Error{ErrorCode::Permission, "Making a network namespace needs Linux."};
}

void PrivateNetwork::onDeviceSide(const std::function<void()> & /*action*/) const
{
    qFatal("There is no private network.");
}

} // namespace rackside::test
