#include "core/mctrl/models.h"

#include "core/base/bytes.h"
#include "core/base/text.h"
#include "core/base/tr.h"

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

// In the order of Source.
constexpr std::array sourceNames{"SDI",    "HDMI",   "DVI",   "DisplayPort", "HDMI 1",
                                 "HDMI 2", "DVI 1",  "DVI 2", "VGA 1",       "VGA 2",
                                 "CVBS 1", "CVBS 2", "OPT 1", "OPT 2"};

QList<Model> mctrlModels()
{
    const Input sdi{Source::Sdi, {sdiCode}};
    const Input hdmi{Source::Hdmi, {hdmiCode}};
    const Input dvi{Source::Dvi, {dviCode}};
    const Input dualDvi{Source::Dvi, {dualDviCode}};
    const Input displayPort{Source::DisplayPort, {displayPortCode}};
    const Input eitherHdmi{Source::Hdmi, {hdmiCode, hdmi14Code}};
    const Input eitherDvi{Source::Dvi, {dualDviCode, dviCode}};
    const OwnMode mode{reg::displayMode, QByteArray::fromHex("00"), true};
    return {
        {0x0001, "MCTRL300", 2, {dvi}, reg::input},
        {0x0101, "MCTRL500", 4, {}, reg::input},
        {0x1101, "MCTRL600/660", 4, {hdmi, dvi}, reg::input},
        {0x1103, "MCTRL4K", 16, {hdmi, dualDvi, displayPort}, reg::input, mode},
        {0x1104, "MCTRL R5", 8, {sdi, eitherHdmi, eitherDvi}, reg::input},
        {0x1105, "MCTRL1600", 16, {}, reg::input},
        {0x1107, "MCTRL660 Pro", 6, {sdi, hdmi, dvi}, reg::input},
        {0x1108, "MCTRL660 ROE", 4, {}, reg::input},
        {0x1115, "MCTRL2000", 20, {}, reg::input},
        {0x1116, "MCTRL700 Pro", 6, {}, reg::input},
        {0x9101, "MCTRL700", 6, {}, reg::input},
    };
}

QList<Model> processorModels()
{
    using enum Source;
    const QList<Input> vx4{{Hdmi, {0xA0}}, {Dvi, {0x10}},  {Sdi, {0x40}},   {DisplayPort, {0x90}},
                           {Vga1, {0x01}}, {Vga2, {0x02}}, {Cvbs1, {0x71}}, {Cvbs2, {0x72}}};
    const QList<Input> proHd{{Hdmi, {0x1B}},        {Dvi, {0x1C}},  {Sdi, {0x1A}},
                             {DisplayPort, {0x1E}}, {Vga1, {0x17}}, {Cvbs1, {0x02}}};
    const QList<Input> vx600{{Hdmi1, {0}}, {Hdmi2, {1}}, {Dvi, {2}},
                             {Sdi, {3}},   {Opt1, {4}},  {Opt2, {5}}};
    const QList<Input> vx1000{{Hdmi1, {0}}, {Hdmi2, {1}}, {Dvi1, {2}}, {Dvi2, {3}},
                              {Sdi, {4}},   {Opt1, {5}},  {Opt2, {6}}};
    const OwnMode older{reg::displayMode, QByteArray::fromHex("00")};
    const OwnMode layered{reg::vxMode, QByteArray::fromHex("0300")};
    return {
        {0x6106, "VX4", 4, vx4, reg::vx4Input, older, reg::vx4Preset},
        {0x6107, "VX4S", 4, vx4, reg::vx4Input, older, reg::vx4Preset},
        {0x612A, "VX4S-N", 4, vx4, reg::vx4Input, older, reg::vx4Preset},
        {0x6101, "NovaPro HD", 4, proHd, reg::proHdInput, older},
        {0x6203, "VX6s", 6, {}, {}, layered, reg::vxPreset, reg::vxSockets},
        {0x6205, "NovaPro UHD Jr", 16, {}, {}, layered, reg::vxPreset, reg::vxSockets},
        {0x620B, "VX16s", 16, {}, {}, layered, reg::vxPreset, reg::vxSockets},
        {0x620C, "VX1000", 10, vx1000, reg::vxInput, layered, reg::vxPreset, reg::vxSockets},
        {0x620E, "VX600", 6, vx600, reg::vxInput, layered, reg::vxPreset, reg::vxSockets},
        {0x6211, "VX400", 4, {}, {}, layered, reg::vxPreset, reg::vx400Sockets},
        // Nobody has confirmed the values of these, and the VX Pro's black is the others' freeze.
        {0x6229, "VX400 Pro", 4},
        {0x622A, "VX600 Pro", 6},
        {0x622B, "VX1000 Pro", 10},
        {0x622C, "VX2000 Pro", 20},
        {0x7504, "NovaPro UHD", 16},
    };
}

} // namespace

const QList<Source> &allSources()
{
    static const QList<Source> all = [] {
        QList<Source> sources;
        for (std::size_t index = 0; index < sourceNames.size(); ++index)
            sources.append(static_cast<Source>(index));
        return sources;
    }();
    return all;
}

QString sourceKey(Source source)
{
    return source == Source::DisplayPort ? "dp" : sourceName(source).toLower().replace(' ', '-');
}

QString sourceName(Source source)
{
    return sourceNames.at(static_cast<std::size_t>(source));
}

std::optional<Source> sourceFromKey(const QString &key)
{
    const QString word = bareWord(key);
    for (const Source source : allSources()) {
        if (word == sourceKey(source) || word == bareWord(sourceName(source)))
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
    return source <= Source::DisplayPort ? bits.at(static_cast<std::size_t>(source)) : 0;
}

bool hasSignal(quint8 signalMask, Source source)
{
    return (signalMask & signalBits(source)) != 0;
}

Model Model::fromId(quint16 id)
{
    static const QList<Model> models = mctrlModels() + processorModels();
    const auto found = std::ranges::find(models, id, &Model::id);
    if (found != models.end())
        return *found;
    return {id, Tr::tr("Unknown model %1").arg(hexNumber(id, 4)), Port::count};
}

bool Model::looksInverted(quint8 signalMask) const
{
    quint8 lacking = 0x30; // A third and a fourth DVI socket.
    for (const Source source : mctrlSources)
        lacking |= input(source) ? 0 : signalBits(source);
    return (signalMask & lacking) == lacking;
}

const Input *Model::input(Source source) const
{
    const auto plain = [](Source each) { return sourceName(each).remove(" 1"); };
    const auto found = std::ranges::find_if(
        inputs, [&](const Input &each) { return plain(each.source) == plain(source); });
    return found == inputs.end() ? nullptr : &*found;
}

} // namespace rackside::mctrl
