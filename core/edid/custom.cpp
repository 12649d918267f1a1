#include "core/edid/custom.h"

#include "core/base/bytes.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/edid/display_id.h"
#include "core/edid/edit.h"
#include "core/edid/mode_tables.h"

#include <QRegularExpression>

#include <cmath>

namespace rackside::edid {
namespace custom {
namespace {

constexpr int shortestSide = 16;
constexpr int longestSide = 16384;
constexpr int longestDetailedSide = 4095;
constexpr int lowestHz = 23;
constexpr int highestHz = 240;
constexpr int highestLineRateKhz = 255; // In the range limits of EDID 1.3, which HDMI asks for.
constexpr int slowestLinkKhz = 25'000;
constexpr int dviMhz = 165;
constexpr int hdmi14Mhz = 340;
constexpr int hdmi20Mhz = 600;

double pixelsInFrame(const Mode &mode)
{
    return double(mode.width() + mode.horizontal.blank()) * (mode.height() + mode.vertical.blank());
}

// To the 10 kHz of a descriptor. CVT would round down to 250 kHz, which misses the rate.
Mode clocked(Mode mode, double rate)
{
    mode.clockKhz = 10 * qRound(pixelsInFrame(mode) * rate / 10'000);
    return mode;
}

// CVT tells the shape by it.
int syncLines(QSize size)
{
    for (const auto &[across, down, lines] :
         {std::tuple(4, 3, 4), {16, 9, 5}, {16, 10, 6}, {5, 4, 7}, {15, 9, 7}}) {
        if (size.width() * down == size.height() * across)
            return lines;
    }
    return 10;
}

Mode reducedBlanking(QSize size, double rate)
{
    constexpr double leastBlankUs = 460;
    constexpr int front = 3;
    constexpr int leastBack = 7;
    const double lineUs = (1e6 / rate - leastBlankUs) / size.height();
    const int sync = syncLines(size);
    const int back = std::max(leastBack, int(leastBlankUs / lineUs) + 1 - front - sync);
    return clocked({0, {size.width(), 48, 32, 80, true}, {size.height(), front, sync, back, false}},
                   rate);
}

// Longer back porches bring a small picture up to the line rate and the clock of 640x480.
Mode padded(Mode mode, double rate)
{
    if (mode.clockKhz >= slowestLinkKhz)
        return mode;
    const Mode least = *dmtMode(4);
    const int lines = mode.height() + mode.vertical.blank();
    mode.vertical.back += std::max(0, int(least.lineRateKhz() * 1000 / rate) - lines);
    // So slow a clock has coarse steps, so it goes on to a length of line that meets the rate.
    // It goes in twos, since a Raspberry Pi 4 drops a mode with an odd porch.
    mode = clocked(mode, rate);
    while (mode.clockKhz < least.clockKhz || std::abs(mode.refreshHz() - rate) > rate / 20'000) {
        mode.horizontal.back += 2;
        mode = clocked(mode, rate);
    }
    return mode;
}

Result<Mode> typedMode(const CustomRequest &request)
{
    static const QRegularExpression separators(R"([\s,;]+)");
    const QStringList words = request.timing.split(separators, Qt::SkipEmptyParts);
    const QString signs = words.size() == 6 ? "+-" : words.mid(6).join("");
    if (!QStringList{"++", "+-", "-+", "--"}.contains(signs)) {
        return badInput(Tr::tr("A timing is front porch, sync and back porch across, then down, "
                               "then if wanted both polarities: 48 32 80 3 5 23 + -."));
    }
    constexpr std::array most{4095, 1023, 2048, 63, 63, 2048};
    std::array<int, most.size()> values{};
    for (int index = 0; index < int(most.size()); ++index) {
        values[index] = parseInteger(words[index], 1, most[index]).value_or(0);
        if (values[index] == 0) {
            return badInput(Tr::tr("Number %1 of the timing must be from 1 to %2.")
                                .arg(index + 1)
                                .arg(most[index]));
        }
    }
    return clocked({0,
                    {request.size.width(), values[0], values[1], values[2], signs[0] == '+'},
                    {request.size.height(), values[3], values[4], values[5], signs[1] == '+'}},
                   request.refreshHz);
}

Result<> checkRequest(const CustomRequest &request)
{
    const QSize size = request.size;
    if (std::min(size.width(), size.height()) < shortestSide
        || std::max(size.width(), size.height()) > longestSide) {
        return badInput(Tr::tr("Width and height must be from %1 to %2 pixels.")
                            .arg(shortestSide)
                            .arg(longestSide));
    }
    if (request.refreshHz < lowestHz || request.refreshHz > highestHz)
        return badInput(Tr::tr("The rate must be from %1 to %2 Hz.").arg(lowestHz).arg(highestHz));
    return Done{};
}

Result<> checkLink(const Mode &mode)
{
    const Phrase needs = Tr::tr("%1 needs %2 MHz").arg(mode.text()).arg(mode.clockKhz / 1000.0);
    if (mode.clockKhz > hdmi20Mhz * 1000) {
        return badInput(Tr::tr("%1, and HDMI 2.0 ends at 600 MHz. Lower the rate, or split the "
                               "picture over two inputs.")
                            .arg(needs));
    }
    if (mode.clockKhz < slowestLinkKhz)
        return badInput(Tr::tr("%1, and HDMI starts at 25 MHz. Lengthen the porches.").arg(needs));
    if (mode.lineRateKhz() > highestLineRateKhz) {
        return badInput(Tr::tr("%1 has a line rate of %2 kHz, and an EDID for HDMI ends at 255 "
                               "kHz. Lower the rate.")
                            .arg(mode.text())
                            .arg(std::ceil(mode.lineRateKhz())));
    }
    return Done{};
}

// The number that CTA-861 has for this very timing.
std::optional<int> vicOf(const Mode &mode)
{
    constexpr int highestVic = 219;
    const auto pulses = [](const Mode &of) {
        return std::tuple(of.horizontal.front, of.horizontal.sync, of.horizontal.positive,
                          of.vertical.front, of.vertical.sync, of.vertical.positive);
    };
    for (int vic = 1; vic <= highestVic; ++vic) {
        const std::optional<Mode> known = vicMode(vic);
        if (known && *known == mode && pulses(*known) == pulses(mode))
            return vic;
    }
    return std::nullopt;
}

Features featuresFor(const Mode &mode, std::optional<int> vic, AudioChoice audio)
{
    Features cta{CtaBlock::Underscan, vic ? QList{*vic, 1} : QList{1}};
    setAudio(cta, audio);
    cta.selectableRange = true;
    const int mhz = std::max(dviMhz, (mode.clockKhz + 4999) / 5000 * 5);
    cta.hdmi = HdmiBlock{.maxTmdsMhz = std::min(mhz, hdmi14Mhz)};
    for (const int hdmiVic : {1, 2, 3, 4}) {
        if (vicOfHdmiVic(hdmiVic) == vic)
            cta.hdmi->hdmiVics = {hdmiVic};
    }
    if (mhz > hdmi14Mhz)
        cta.forum = HdmiForumBlock{mhz, true};
    return cta;
}

// The same shape at a whole fraction of the size that a detailed timing can hold.
Mode standIn(const Mode &mode)
{
    const int divisor = (std::max(mode.width(), mode.height()) - 1) / longestDetailedSide + 1;
    const QSize size(mode.width() / divisor / 2 * 2, mode.height() / divisor);
    return padded(reducedBlanking(size, mode.refreshHz()), mode.refreshHz());
}

// Most sources read a large mode by its VIC, if it has one. More read it from DisplayID than from a
// video timing block, but only a CTA-861 block can offer audio.
Edid withLargeMode(const Edid &edid, const Mode &mode, std::optional<int> vic, AudioChoice audio)
{
    constexpr int firstVideoTiming = 145;
    const QByteArray base = edid.blocks().first();
    CtaBlock cta = CtaBlock::read(edid.blocks().last());
    if (!vic && audio == AudioChoice::None) {
        cta.dataBlocks.removeIf(
            [](const DataBlock &data) { return data.tag != DataBlock::Vendor; });
        const QByteArray block = cta.write();
        const QByteArray hdmi = block.mid(4, byteAt(block, 2) - 4);
        return Edid::assemble({base, displayIdOfDisplay(base, mode, hdmi)});
    }
    cta.flags &= ~CtaBlock::NativeCount;
    if (!vic)
        cta.dataBlocks.append({DataBlock::VideoTiming, videoTimingPayload(mode)});
    cta.dataBlocks.append(
        {DataBlock::VideoPreference, QByteArray(1, char(vic.value_or(firstVideoTiming)))});
    return Edid::assemble({base, cta.write()});
}

QString linkFor(const Mode &mode)
{
    if (mode.clockKhz > hdmi14Mhz * 1000)
        return "HDMI 2.0";
    return mode.clockKhz > dviMhz * 1000 ? "HDMI 1.4" : "HDMI 1.0";
}

Phrases notesOn(const CustomRequest &request, const Mode &mode, const Mode &detailed)
{
    Phrases notes{Tr::tr("%1 runs at %2 MHz, and needs %3 or later all the way.")
                      .arg(mode.text())
                      .arg(mode.clockKhz / 1000.0)
                      .arg(linkFor(mode))};
    if (mode.clockKhz <= dviMhz * 1000)
        notes.append(Tr::tr("Single-link DVI carries its picture too."));
    if (request.timing.isEmpty() && mode != reducedBlanking(request.size, request.refreshHz))
        notes.append(Tr::tr("Its blanking is lengthened, since HDMI starts at 25 MHz."));
    if (mode.width() % 8 != 0)
        notes.append(Tr::tr("Some sources take only widths that are a multiple of 8."));
    const Sweep &across = mode.horizontal;
    if ((across.active | across.front | across.sync | across.back) % 2 != 0) {
        notes.append(Tr::tr("A Raspberry Pi 4 drops a mode whose width, or whose porch or sync "
                            "across, is odd."));
    }
    if (std::max(mode.width(), mode.height()) > longestDetailedSide) {
        notes.append(Tr::tr("A side above 4095 pixels fits only an extension. A source that does "
                            "not read that sends %1.")
                         .arg(detailed.text()));
    } else if (detailed != mode) {
        notes.append(Tr::tr("So long a porch fits only an extension. A source that does not "
                            "follow that sends the same size with reduced blanking."));
    }
    if (detailed != mode && !vicOf(mode) && request.audio != AudioChoice::None)
        notes.append(Tr::tr("Without audio, more sources read it."));
    return notes;
}

} // namespace
} // namespace custom

Result<CustomRequest> CustomRequest::parse(const QString &mode)
{
    const std::optional<ModeName> name = ModeName::parse(mode);
    if (!name || name->interlaced) {
        return badInput(
            Tr::tr("A mode is written like 3456x1152@59.94, not \"%1\".").arg(printable(mode)));
    }
    return CustomRequest{name->size, name->refreshHz};
}

Result<CustomEdid> customEdid(const CustomRequest &request)
{
    using namespace custom;
    if (const Result<> valid = checkRequest(request); !valid)
        return valid.error();
    const Result<Mode> mode =
        request.timing.isEmpty()
            ? padded(reducedBlanking(request.size, request.refreshHz), request.refreshHz)
            : typedMode(request);
    if (!mode)
        return mode.error();
    if (const Result<> carried = checkLink(*mode); !carried)
        return carried.error();

    const Mode detailed = writeDetailedTiming(*mode) ? *mode : standIn(*mode);
    const QString size = QString("%1x%2").arg(mode->width()).arg(mode->height());
    const std::optional<int> vic = detailed != *mode ? vicOf(*mode) : std::nullopt;
    Result<Edid> edid = compose({size, detailed, {*mode}, featuresFor(*mode, vic, request.audio)});
    if (detailed != *mode)
        edid = withLargeMode(*edid, *mode, vic, request.audio);
    if (!request.name.isEmpty())
        edid = edited(*edid, {.name = request.name});
    if (!edid)
        return edid.error();
    return CustomEdid{*edid, *mode, linkFor(*mode), notesOn(request, *mode, detailed)};
}

} // namespace rackside::edid
