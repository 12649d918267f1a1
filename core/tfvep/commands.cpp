#include "core/tfvep/commands.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/tfvep/layout.h"

#include <QRegularExpression>

namespace rackside::tfvep {
namespace {

constexpr qsizetype longestCecCommand = 3;
constexpr qsizetype ps2ReportSize = 8;

QString excerpt(const QString &text)
{
    return printable(text.left(40));
}

Result<QByteArray> parseHexBytes(const QString &text, qsizetype limit)
{
    static const QRegularExpression separators("[\\s,:]+");
    static const QRegularExpression wholeBytes("^(?:0[xX])?([[:xdigit:]]|(?:[[:xdigit:]]{2})+)$");
    QByteArray bytes;
    for (const QString &word : text.split(separators, Qt::SkipEmptyParts)) {
        const QRegularExpressionMatch match = wholeBytes.match(word);
        if (!match.hasMatch())
            return badInput(
                Tr::tr("\"%1\" is not hex. Write bytes as in 44 41.").arg(excerpt(word)));
        bytes += QByteArray::fromHex(match.captured(1).toLatin1());
    }
    if (bytes.isEmpty() || bytes.size() > limit)
        return badInput(Tr::tr("Give 1 to %1 bytes in hex, not %2.").arg(limit).arg(bytes.size()));
    return bytes;
}

} // namespace

Result<Credentials> Credentials::parse(const QString &user, const QString &password)
{
    Credentials credentials{user.toUtf8(), password.toUtf8()};
    if (credentials.user.size() > userSize)
        return badInput(Tr::tr("A user name has at most %1 bytes.").arg(userSize));
    if (credentials.password.size() > passwordSize)
        return badInput(Tr::tr("A password has at most %1 bytes.").arg(passwordSize));
    return credentials;
}

Result<CecCommand> CecCommand::parse(const QString &text)
{
    const Result<QByteArray> bytes = parseHexBytes(text, longestCecCommand);
    if (!bytes)
        return bytes.error();
    return CecCommand{static_cast<quint8>(bytes->front()), bytes->mid(1)};
}

Result<SinkStatus> SinkStatus::parse(bool present, const QString &physicalAddress)
{
    static const QRegularExpression form("^[[:xdigit:]](\\.[[:xdigit:]]){3}$");
    QString digits = physicalAddress.trimmed();
    if (!form.match(digits).hasMatch()) {
        return badInput(Tr::tr("\"%1\" is not an HDMI physical address. Give one such as 1.0.0.0.")
                            .arg(excerpt(physicalAddress)));
    }
    return SinkStatus{present, digits.remove('.').toUShort(nullptr, 16)};
}

Result<AdbusStatus> AdbusStatus::parse(bool isReady, const QString &state)
{
    const std::optional<int> number = parseInteger(state, 0, 255);
    if (!number) {
        return badInput(Tr::tr("\"%1\" is not an ADBUS state. Give a number from 0 to 255.")
                            .arg(excerpt(state)));
    }
    return AdbusStatus{isReady, static_cast<quint8>(*number)};
}

Result<Ps2Setting> Ps2Setting::parse(Of of, const QString &hexBytes)
{
    const Result<QByteArray> bytes = parseHexBytes(hexBytes, ps2ReportSize);
    if (!bytes)
        return bytes.error();
    return Ps2Setting{of, *bytes};
}

Result<AdbusBytes> AdbusBytes::parse(const QString &port, const QString &hexBytes)
{
    bool valid = false;
    const bool isHex = port.trimmed().startsWith("0x", Qt::CaseInsensitive);
    const quint32 number = port.toUInt(&valid, isHex ? 16 : 10);
    if (!valid) {
        return badInput(Tr::tr("\"%1\" is not an ADBUS port. Give a number such as 0 or 0x80.")
                            .arg(excerpt(port)));
    }
    const Result<QByteArray> bytes = parseHexBytes(hexBytes, maxAdbusBytes);
    if (!bytes)
        return bytes.error();
    return AdbusBytes{number, *bytes};
}

} // namespace rackside::tfvep
