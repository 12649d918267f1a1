#include "core/sony/inputs.h"

#include "core/base/bytes.h"
#include "core/base/text.h"
#include "core/base/tr.h"

#include <algorithm>

namespace rackside::sony {
namespace {

struct InputWords
{
    Input input;
    const char *key;
    const char *name;
};

constexpr InputWords inputWords[] = {
    {Input::Hdmi, "hdmi", QT_TRANSLATE_NOOP("rackside", "HDMI")},
    {Input::Dvi, "dvi", QT_TRANSLATE_NOOP("rackside", "DVI")},
    {Input::Hd15Rgb, "hd15-rgb", QT_TRANSLATE_NOOP("rackside", "HD15 RGB")},
    {Input::Hd15Yuv, "hd15-yuv", QT_TRANSLATE_NOOP("rackside", "HD15 YUV")},
    {Input::Video, "video", QT_TRANSLATE_NOOP("rackside", "Video")},
    {Input::SVideo, "s-video", QT_TRANSLATE_NOOP("rackside", "S-Video")},
    {Input::OptionRgb, "option-rgb", QT_TRANSLATE_NOOP("rackside", "Option RGB")},
    {Input::OptionComponent, "option-component", QT_TRANSLATE_NOOP("rackside", "Option component")},
    {Input::OptionDigital1, "option-digital-1", QT_TRANSLATE_NOOP("rackside", "Option digital 1")},
    {Input::OptionDigital2, "option-digital-2", QT_TRANSLATE_NOOP("rackside", "Option digital 2")},
    {Input::Hdmi1, "hdmi-1", QT_TRANSLATE_NOOP("rackside", "HDMI 1")},
    {Input::Hdmi2, "hdmi-2", QT_TRANSLATE_NOOP("rackside", "HDMI 2")},
    {Input::Hdmi3, "hdmi-3", QT_TRANSLATE_NOOP("rackside", "HDMI 3")},
    {Input::Hdmi4, "hdmi-4", QT_TRANSLATE_NOOP("rackside", "HDMI 4")},
    {Input::Component, "component", QT_TRANSLATE_NOOP("rackside", "Component")},
    {Input::Pc, "pc", QT_TRANSLATE_NOOP("rackside", "PC")},
    {Input::Mirroring, "mirroring", QT_TRANSLATE_NOOP("rackside", "Screen mirroring")},
    {Input::Other, "other", QT_TRANSLATE_NOOP("rackside", "Another source")},
};

struct Connector
{
    Phrase name;
    QList<Input> inputs{};
};

Phrase unknownType(int code)
{
    return Tr::tr("Unknown type %1").arg(hexNumber(code, 2));
}

Connector builtInConnector(int type)
{
    switch (type) {
    case 0x01: return {Tr::tr("Video"), {Input::Video}};
    case 0x02: return {Tr::tr("S-Video"), {Input::SVideo}};
    case 0x06: return {Tr::tr("RGB/YUV (analog)"), {Input::Hd15Rgb, Input::Hd15Yuv}};
    case 0x07: return {Tr::tr("DVI"), {Input::Dvi}};
    // The type of the GXD's HDMI socket is not published, and it is the only other input known.
    default: return {unknownType(type), {Input::Hdmi}};
    }
}

// The same numbers mean other things on a card: 07 is no DVI there.
Connector cardConnector(int type)
{
    const QList<Input> analog{Input::OptionRgb, Input::OptionComponent};
    switch (type) {
    case 0x00: return {};
    case 0x03: return {Tr::tr("Video/S-Video")};
    case 0x04: return {Tr::tr("RGB"), {Input::OptionRgb}};
    case 0x06: return {Tr::tr("RGB/YUV (analog)"), analog};
    case 0x07: return {Tr::tr("Video/S-Video and RGB/YUV (analog)"), analog};
    case 0x0D: return {Tr::tr("Digital"), {Input::OptionDigital1}};
    case 0x0E: return {Tr::tr("Digital/Digital"), {Input::OptionDigital1, Input::OptionDigital2}};
    default: return {unknownType(type)};
    }
}

Phrase cardKind(int type)
{
    switch (type) {
    case 0x00: return Tr::tr("Analog only");
    case 0x01: return Tr::tr("Analog and communication");
    case 0x03: return Tr::tr("Communication only");
    case 0x04: return Tr::tr("Digital only");
    default: return unknownType(type);
    }
}

const InputWords *wordsFor(Input input)
{
    const auto *const found = std::ranges::find(inputWords, input, &InputWords::input);
    return found == std::end(inputWords) ? nullptr : found;
}

} // namespace

Input inputOf(const QList<InputCode> &codes, int kind, int number)
{
    const auto found = std::ranges::find_if(
        codes, [=](const InputCode &code) { return code.kind == kind && code.number == number; });
    return found == codes.end() ? Input::Other : found->input;
}

InputCode codeOf(const QList<InputCode> &codes, Input input)
{
    const auto found = std::ranges::find(codes, input, &InputCode::input);
    return found == codes.end() ? InputCode{input, 0, 0} : *found;
}

QList<Input> allInputs()
{
    QList<Input> inputs;
    for (const InputWords &words : inputWords)
        inputs.append(words.input);
    inputs.removeOne(Input::Other);
    return inputs;
}

Phrase inputName(Input input)
{
    const InputWords *words = wordsFor(input);
    return words ? Tr::tr(words->name) : Tr::tr("Input %1").arg(inputKey(input));
}

QString inputKey(Input input)
{
    const InputWords *words = wordsFor(input);
    return words ? words->key : hexNumber(quint8(input), 2);
}

std::optional<Input> inputFromKey(const QString &key)
{
    const QString word = bareWord(key);
    for (const InputWords &words : inputWords) {
        if (bareWord(words.key) == word && words.input != Input::Other)
            return words.input;
    }
    return std::nullopt;
}

Fittings Fittings::fromAnswer(const QByteArray &data)
{
    Fittings fittings;
    QList<Input> inputs;
    ByteReader in(data, ByteOrder::Big);
    for (std::optional<Phrase> &name : fittings.connectors) {
        if (const int type = in.u8()) {
            const Connector connector = builtInConnector(type);
            name = connector.name;
            inputs += connector.inputs;
        }
    }
    for (std::optional<OptionCard> &card : fittings.cards) {
        const int kind = in.u8();
        const Connector connector = cardConnector(in.u8());
        if (kind != 0 || !connector.name.isEmpty())
            card = {cardKind(kind), connector.name};
        inputs += connector.inputs;
    }
    fittings.selectable = allInputs();
    fittings.selectable.removeIf([&inputs](Input input) { return !inputs.contains(input); });
    return fittings;
}

Phrase modelName(quint8 code)
{
    switch (code) {
    case 0x07: return "FWD-50PX1";
    case 0x0C: return "FWD-40LX2X";
    case 0x0D: return "FWD-32LX2X";
    case 0x0E: return "FWD-40LX2F";
    case 0x0F: return "FWD-32LX2F";
    case 0x22: return "FWD-42PV1";
    case 0x28: return "FWD-S42H1";
    case 0x29: return "FWD-S47H1";
    case 0x60: return "KLH-W26";
    case 0x61: return "KLH-W32";
    default: return Tr::tr("Sony model %1").arg(hexNumber(code, 2));
    }
}

} // namespace rackside::sony
