// The HID reports of the HAF700II screen. docs/protocols/haf700.md has their layout.
#pragma once

#include "core/media/media.h"

#include <QJsonObject>
#include <QMap>

namespace rackside::haf700 {

enum class ReportId : quint8 {
    Versions = 0x01,
    Subcommand = 0x02,
    Capabilities = 0x14,
    Command = 0x1E,
    Block = 0x1F,
    Reply = 0x20,
};

constexpr qsizetype reportSize = 1024;
constexpr qsizetype versionsSize = 7;
constexpr qsizetype capabilitiesSize = 48;
constexpr qsizetype blockPayloadSize = 1000;
constexpr int maxBlocks = 0xFFFF;
constexpr int transferIds = 60;

// The text of a command or a reply, framed. A reply gets a zero in the checksum's place, as from
// a real unit. Nothing if the frame does not fit one report.
std::optional<QByteArray> wrapText(ReportId id, const QByteArray &text);
// A reply's checksum may be right or zero; a command's must be right.
std::optional<QByteArray> unwrapText(ReportId id, QByteArrayView report);

// A start line, headers and perhaps a JSON body.
struct Message
{
    static Message parse(const QByteArray &text);

    QByteArray startLine;
    QMap<QByteArray, QByteArray> headers{};
    QJsonObject body{};
};

struct Reply
{
    // Acknowledges blocks, which have no sequence number.
    static constexpr quint32 blockAck = 0;

    static std::optional<Reply> decode(QByteArrayView report);

    bool isPositive() const { return status >= 200 && status < 300; }
    bool saysSuccess() const { return isPositive() && body["state"] == "success"; }

    int status = 0;
    quint32 ack = 0;
    QJsonObject body{};
};

enum class BlockType : quint8 { Any = 0, Jpeg = 1 };

struct Block
{
    static int countFor(qsizetype fileSize);
    static Block of(QByteArrayView file, quint8 id, int index, BlockType type);
    static std::optional<Block> decode(QByteArrayView report);
    QByteArray encode() const;

    quint8 id = 0; // The same for all blocks of a file.
    quint16 count = 0;
    quint16 index = 0;
    BlockType type = BlockType::Any;
    QByteArrayView payload{};
};

enum class Subcommand : quint8 { FactoryReset = 1, Reboot = 2 };

QByteArray encodeSubcommand(Subcommand subcommand);

struct Versions
{
    static std::optional<Versions> decode(QByteArrayView report);

    QString hardware; // Empty if the unit has none stored.
    QString firmware;
};

struct Capabilities
{
    // What the report leaves out, or gives as nonsense, keeps the usual value.
    static std::optional<Capabilities> decode(QByteArrayView report);

    media::Limits limits{};
    bool playsH264 = true;
    bool hasOverlay = true;
};

// For the traffic log.
QString describeReport(QByteArrayView report);

} // namespace rackside::haf700
