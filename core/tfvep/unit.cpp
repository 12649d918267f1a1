#include "core/tfvep/unit.h"

#include "core/base/bytes.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/link/endpoint.h"

namespace rackside::tfvep {
namespace {

constexpr quint32 noInput = 0x0010;

} // namespace

std::optional<SourceStatus> SourceStatus::read(const Body &body)
{
    if (!body.has("source_framerate"))
        return std::nullopt;
    const auto size = [&body](const char *width, const char *height) {
        return QSize(static_cast<int>(body.number(width)), static_cast<int>(body.number(height)));
    };
    SourceStatus status;
    status.source = size("source_width", "source_height");
    status.sent = size("xmt_width", "xmt_height");
    status.hasSignal = body.number("input_source") != noInput && !status.source.isEmpty();
    status.refreshHz = body.number("source_framerate") / 10.0;
    status.hdcp = body.number("hdcp_onoff") != 0;
    if (const quint32 destination = body.number("av_dst_ip"))
        status.destination = QHostAddress(destination);
    const auto read = [&body](auto &field, const char *name) {
        if (body.has(name))
            field = body.number(name);
    };
    read(status.remote, "remote_onoff");
    read(status.compression, "compress_highlow");
    read(status.macrovision, "macrovision_onoff");
    read(status.audioRate, "xmt_audiorate");
    read(status.aviByte2, "avi_info_db2");
    return status;
}

Phrase SourceStatus::formatText() const
{
    if (!hasSignal)
        return {};
    return Tr::tr("%1×%2 at %3 Hz").arg(source.width()).arg(source.height()).arg(refreshHz);
}

void Unit::learnFrom(const Message &message)
{
    product = message.product;
    if (message.body.has("machine_name"))
        name = message.body.text("machine_name");
    if (const std::optional<SourceStatus> announced = SourceStatus::read(message.body))
        status = announced;
    if (message.body.has("my_groupname"))
        group = message.body.text("my_groupname");
    if (message.body.has("my_ticks"))
        uptime = std::chrono::seconds(message.body.number("my_ticks") / 1000);
}

QList<std::pair<Phrase, Phrase>> Unit::details() const
{
    QList<std::pair<Phrase, Phrase>> rows;
    if (!group.isEmpty())
        rows.append({Tr::tr("Group"), group});
    if (uptime)
        rows.append({Tr::tr("Running for"), Tr::tr("%1 min").arg(*uptime / 1min)});
    if (!status)
        return rows;
    if (!status->sent.isEmpty())
        rows.append({Tr::tr("Sent as"),
                     QString("%1×%2").arg(status->sent.width()).arg(status->sent.height())});
    if (!status->destination.isNull())
        rows.append({Tr::tr("Sent to"), status->destination.toString()});
    if (status->compression) {
        const Phrases names{Tr::tr("Default"), Tr::tr("Low"), Tr::tr("Medium"), Tr::tr("High")};
        rows.append({Tr::tr("Compression"),
                     names.value(*status->compression, QString::number(*status->compression))});
    }
    return rows;
}

QList<std::pair<Phrase, Phrase>> Unit::serviceDetails() const
{
    QList<std::pair<Phrase, Phrase>> rows;
    if (!status)
        return rows;
    const auto onOff = [](bool on) { return on ? Tr::tr("On") : Tr::tr("Off"); };
    if (status->remote)
        rows.append({Tr::tr("Remote"), onOff(*status->remote)});
    if (status->macrovision)
        rows.append({Tr::tr("Macrovision"), onOff(*status->macrovision)});
    if (status->audioRate)
        rows.append({Tr::tr("Audio rate code"), QString::number(*status->audioRate)});
    if (status->aviByte2)
        rows.append({Tr::tr("AVI byte 2"), hexNumber(*status->aviByte2, 2)});
    return rows;
}

Result<QHostAddress> parseAddress(const QString &text)
{
    if (text.trimmed().isEmpty())
        return badInput(Tr::tr("No address is set. Give the extender's IPv4 address."));
    // Qt also takes "192.168.55", and "055" as octal; neither is what a person means.
    const QStringList parts = text.trimmed().split('.');
    bool valid = parts.size() == 4;
    quint32 value = 0;
    for (const QString &part : parts) {
        const std::optional<int> number = parseInteger(part, 0, 255);
        valid = valid && number;
        value = value << 8 | number.value_or(0);
    }
    const QHostAddress address(value);
    if (!valid || value == 0 || address.isMulticast() || address.isBroadcast()) {
        if (const Result<> spelt = checkHostSpelling(text); !valid && !spelt)
            return spelt.error();
        return badInput(Tr::tr("\"%1\" is not an extender's address. Give one such as "
                               "192.168.168.55.")
                            .arg(printable(text.left(64))));
    }
    return address;
}

} // namespace rackside::tfvep
