#include "core/link/endpoint.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/link/serial_link.h"
#include "core/link/tcp_link.h"

#include <QHostAddress>
#include <QRegularExpression>

namespace rackside {
namespace {

class UnusableLink : public Link
{
public:
    explicit UnusableLink(Error error) : m_error(std::move(error)) {}

    void open() override { Q_EMIT failed(m_error); }
    void close() override {}
    void write(const QByteArray & /*bytes*/) override {}

private:
    Error m_error;
};

bool namesSerialPort(const QString &text)
{
    static const QRegularExpression port(R"(^(\.{0,2}/|\\\\|com\d+$|tty[a-z]*\d+$|(cu|tty)\.))",
                                         QRegularExpression::CaseInsensitiveOption);
    return port.match(text).hasMatch();
}

// A dotted quad must be complete and without leading zeros: resolvers read "10.1" as 10.0.0.1
// and "010" as octal, and would reach a device that the user did not mean.
bool isHost(const QString &text)
{
    static const QRegularExpression numeric(R"(^[\d.]+$)");
    static const QRegularExpression name(R"(^\w[\w.-]{0,252}$)");
    if (text.contains(':'))
        return !QHostAddress(text).isNull();
    if (numeric.match(text).hasMatch())
        return QHostAddress(text).toString() == text;
    return name.match(text).hasMatch();
}

} // namespace

Result<> checkHostSpelling(const QString &text)
{
    static const QRegularExpression link(R"(^[a-z]+://)");
    static const QRegularExpression quad(R"(^\d+(\.\d+){3}(:\d+)?$)");
    static const QRegularExpression padding(R"(\b0+(?=\d))");
    const QString address = folded(text);
    if (const QRegularExpressionMatch scheme = link.match(address); scheme.hasMatch()) {
        return badInput(Tr::tr("\"%1\" is a link. Give only the address in it, without the %2.")
                            .arg(printable(text), scheme.captured()));
    }
    if (address.contains(quad) && address.section(':', 0, 0).contains(padding)) {
        return badInput(
            Tr::tr("\"%1\" has leading zeros, which some programs read as octal. Write %2.")
                .arg(printable(text), QString(address).remove(padding)));
    }
    return Done{};
}

Result<Endpoint> parseEndpoint(const QString &text, const LinkDefaults &defaults)
{
    static const QRegularExpression dosPort(R"(^com\d+:$)");
    const QString address = text.normalized(QString::NormalizationForm_KC).trimmed();
    if (address.isEmpty())
        return badInput(Tr::tr("No address is set. Give a serial port or a network address."));
    if (namesSerialPort(address))
        return Endpoint(SerialEndpoint{address});
    if (folded(address).contains(dosPort))
        return Endpoint(SerialEndpoint{address.chopped(1)});
    if (const Result<> spelt = checkHostSpelling(address); !spelt)
        return spelt.error();

    static const QRegularExpression hostAndPort(R"(^(?|\[(.+)\]|([^:]+))(?::(.*))?$)");
    const QRegularExpressionMatch parts = hostAndPort.match(address);
    const QString host = parts.captured(1);
    if (!isHost(host)) {
        return badInput(Tr::tr("\"%1\" is neither a serial port nor a network address such as "
                               "192.168.0.10:5200.")
                            .arg(printable(address)));
    }
    if (parts.capturedStart(2) < 0) {
        if (!defaults.tcpPort) {
            return badInput(
                Tr::tr("This kind of device has no standard port. Write %1:PORT.").arg(address));
        }
        return Endpoint(TcpEndpoint{host, *defaults.tcpPort});
    }
    const std::optional<int> port = parseInteger(parts.captured(2), 1, 65535);
    if (!port) {
        return badInput(
            Tr::tr("The port in \"%1\" must be a number from 1 to 65535.").arg(printable(address)));
    }
    return Endpoint(TcpEndpoint{host, static_cast<quint16>(*port)});
}

QString properAddress(const QString &text, const LinkDefaults &defaults)
{
    const Result<Endpoint> endpoint = parseEndpoint(text, defaults);
    if (!endpoint)
        return text;
    const auto *tcp = std::get_if<TcpEndpoint>(&*endpoint);
    if (!tcp)
        return std::get<SerialEndpoint>(*endpoint).path.toLower();
    const QString host = tcp->host.toLower();
    return QString("%1:%2").arg(host == "localhost" ? "127.0.0.1" : host).arg(tcp->port);
}

std::unique_ptr<Link> makeLink(const QString &address, const SerialMemory &memory,
                               const LinkDefaults &defaults)
{
    const Result<Endpoint> endpoint = parseEndpoint(address, defaults);
    if (!endpoint)
        return std::make_unique<UnusableLink>(endpoint.error());
    if (const auto *tcp = std::get_if<TcpEndpoint>(&*endpoint))
        return std::make_unique<TcpLink>(*tcp);
    const SerialEndpoint serial{std::get<SerialEndpoint>(*endpoint).path, memory.usb};
    return std::make_unique<SerialLink>(serial, memory.otherPorts, defaults.baudRates);
}

} // namespace rackside
