// The matrix's inputs, outputs and presets.
#pragma once

#include "core/base/ordinal.h"

#include <QList>
#include <QString>

#include <map>

namespace rackside::vtrix {

constexpr int mostPorts = 8;

using Input = Ordinal<struct InputTag, mostPorts>;
using Output = Ordinal<struct OutputTag, mostPorts>;
using Preset = Ordinal<struct PresetTag, 8>;

// The input for each output that it names.
using Patch = std::map<Output, Input>;

// Its setting's key.
inline QString outputKey(Output output)
{
    return "output_" + QString::number(output.number());
}

// The ports of a unit with `count` of them.
template<typename Port>
QList<Port> firstPorts(int count)
{
    constexpr auto all = Port::all();
    return QList<Port>(all.begin(), all.begin() + std::min(count, Port::count));
}

} // namespace rackside::vtrix
