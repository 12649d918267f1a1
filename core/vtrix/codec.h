// The Vtrix serial protocol: messages to frames and back.
#pragma once

#include "core/base/phrase.h"
#include "core/link/frame_cutter.h"
#include "core/vtrix/ports.h"

#include <variant>

namespace rackside::vtrix {

constexpr int edidRowSize = 16;
constexpr int edidSize = 256; // The offset is one byte.
constexpr int edidRows = edidSize / edidRowSize;

// With no outputs it changes nothing.
struct Route
{
    Input input;
    QList<Output> outputs;
};

struct StorePreset
{
    Preset preset;
};

struct RecallPreset
{
    Preset preset;
};

struct RoutingReport
{
    QList<Input> inputs; // One for each output that the unit has.
};

struct SetNetwork
{
    std::optional<quint32> fixedAddress; // None for DHCP.
};

struct ReadEdidRow
{
    Output output;
    int offset;
};

struct EdidRow
{
    Output output;
    int offset;
    QByteArray bytes;
};

struct EdidReadFailed
{
    Output output;
    int offset;
};

struct WriteEdidRow
{
    Input input;
    int offset;
    QByteArray bytes;
};

struct FactoryReset
{
};

using Message = std::variant<Route, StorePreset, RecallPreset, RoutingReport, SetNetwork,
                             ReadEdidRow, EdidRow, EdidReadFailed, WriteEdidRow, FactoryReset>;

// Nothing is escaped, so a frame ends by its length and never at the first 7D 7D.
FrameScan scanFrame(QByteArrayView bytes);

QByteArray encode(const Message &message);
// None for an unknown command, or a body that does not suit its command.
std::optional<Message> decode(const QByteArray &frame);

template<typename T>
std::optional<T> decodeAs(const QByteArray &frame)
{
    const std::optional<Message> message = decode(frame);
    const T *wanted = message ? std::get_if<T>(&*message) : nullptr;
    return wanted ? std::optional(*wanted) : std::nullopt;
}

Phrase describeFrame(const QByteArray &frame);

} // namespace rackside::vtrix
