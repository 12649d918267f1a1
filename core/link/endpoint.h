// Where a serial or network device is, and the link that reaches it.
#pragma once

#include "core/base/result.h"
#include "core/link/serial_endpoint.h"

#include <QList>

#include <memory>
#include <optional>
#include <variant>

namespace rackside {

class Link;

struct TcpEndpoint
{
    QString host;
    quint16 port = 0;
};

using Endpoint = std::variant<SerialEndpoint, TcpEndpoint>;

// How one kind of device is reached when the user does not say.
struct LinkDefaults
{
    QList<int> baudRates; // Tried in turn.
    std::optional<quint16> tcpPort{};
};

// Names the fault of an address that was copied from a browser, or from a display that pads it.
Result<> checkHostSpelling(const QString &text);

// Takes a serial port ("/dev/ttyUSB0", "COM3"), "HOST:PORT", or "HOST" if there is a default port.
Result<Endpoint> parseEndpoint(const QString &text, const LinkDefaults &defaults);

// One spelling for all that parseEndpoint() takes alike, such as "192.168.0.10:5200".
QString properAddress(const QString &text, const LinkDefaults &defaults);

// A link that fails with a clear error each time it is opened, if the address is not valid.
std::unique_ptr<Link> makeLink(const QString &address, const SerialMemory &memory,
                               const LinkDefaults &defaults);

} // namespace rackside
