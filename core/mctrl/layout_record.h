// The two records in which NovaLCT saves a layout on a controller. docs/protocols/mctrl.md has
// them.
#pragma once

#include "core/base/result.h"
#include "core/mctrl/layout.h"

#include <QByteArrayList>

namespace rackside::mctrl {

constexpr quint32 layoutAddress = 0x05000000;

// Part of the record, counted from its start.
struct RecordSpan
{
    quint32 offset;
    quint32 size;
};

using RecordStep = std::variant<RecordSpan, Layout>;

// A record says bit by bit where the rest of it is. Given the spans that it has asked for so far,
// this asks for the next one or gives the layout, which is empty if none is stored.
Result<RecordStep> decodeRecord(const QByteArrayList &spans);
// The same for a record that is at hand as a whole.
Result<Layout> decodeWholeRecord(const QByteArray &record);

} // namespace rackside::mctrl
