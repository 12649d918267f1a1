#include "core/mctrl/models.h"

#include "core/base/bytes.h"
#include "core/base/tr.h"
#include "core/mctrl/registers.h"

#include <algorithm>

namespace rackside::mctrl {
namespace {

constexpr quint8 sdiCode = 0x01;
constexpr quint8 hdmiCode = 0x05;
constexpr quint8 hdmi14Code = 0x5A;
constexpr quint8 secondHdmiCode = 0x5B;
constexpr quint8 dviCode = 0x58;
constexpr quint8 dualDviCode = 0x61;
constexpr quint8 displayPortCode = 0x5F;

} // namespace

QString sourceKey(Source source)
{
    return source == Source::DisplayPort ? "dp" : sourceName(source).toLower();
}

QString sourceName(Source source)
{
    constexpr std::array names{"SDI", "HDMI", "DVI", "DisplayPort"};
    return names.at(static_cast<std::size_t>(source));
}

std::optional<Source> sourceFromKey(const QString &key)
{
    const QString word = key.trimmed().toLower();
    for (const Source source : allSources) {
        if (word == sourceKey(source) || word == sourceName(source).toLower())
            return source;
    }
    return std::nullopt;
}

std::optional<Source> sourceFromCode(quint8 code)
{
    switch (code) {
    case sdiCode: return Source::Sdi;
    case hdmiCode:
    case hdmi14Code:
    case secondHdmiCode: return Source::Hdmi;
    case dviCode:
    case dualDviCode: return Source::Dvi;
    case displayPortCode: return Source::DisplayPort;
    default: return std::nullopt;
    }
}

quint8 signalBits(Source source)
{
    constexpr std::array<quint8, 4> bits{0x01, 0x02, 0x3C, 0x40}; // Four of them are DVI.
    return bits.at(static_cast<std::size_t>(source));
}

bool hasSignal(quint8 signalMask, Source source)
{
    return (signalMask & signalBits(source)) != 0;
}

Model Model::fromId(quint16 id)
{
    const Input sdi{Source::Sdi, {sdiCode}};
    const Input hdmi{Source::Hdmi, {hdmiCode}};
    const Input dvi{Source::Dvi, {dviCode}};
    const Input dualDvi{Source::Dvi, {dualDviCode}};
    const Input displayPort{Source::DisplayPort, {displayPortCode}};
    const Input eitherHdmi{Source::Hdmi, {hdmiCode, hdmi14Code}};
    const Input eitherDvi{Source::Dvi, {dualDviCode, dviCode}};

    switch (id) {
    case 0x0001: return {id, "MCTRL300", 2, {dvi}};
    case 0x0101: return {id, "MCTRL500", 4};
    case 0x1101: return {id, "MCTRL600/660", 4, {hdmi, dvi}};
    case 0x1103: return {id, "MCTRL4K", 16, {hdmi, dualDvi, displayPort}, true};
    case 0x1104: return {id, "MCTRL R5", 8, {sdi, eitherHdmi, eitherDvi}};
    case 0x1105: return {id, "MCTRL1600", 16};
    case 0x1107: return {id, "MCTRL660 Pro", 6, {sdi, hdmi, dvi}};
    case 0x1108: return {id, "MCTRL660 ROE", 4};
    case 0x1115: return {id, "MCTRL2000", 20};
    case 0x1116: return {id, "MCTRL700 Pro", 6};
    case 0x9101: return {id, "MCTRL700", 6};
    default:
        return {.id = id,
                .name = Tr::tr("Unknown model %1").arg(hexNumber(id, 4)),
                .ports = Port::count,
                .isKnown = false};
    }
}

bool Model::looksInverted(quint8 signalMask) const
{
    quint8 lacking = 0x30; // A third and a fourth DVI socket.
    for (const Source source : allSources)
        lacking |= input(source) ? 0 : signalBits(source);
    return (signalMask & lacking) == lacking;
}

const Input *Model::input(Source source) const
{
    const auto found = std::ranges::find(inputs, source, &Input::source);
    return found == inputs.end() ? nullptr : &*found;
}

} // namespace rackside::mctrl
