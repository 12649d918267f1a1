#include "core/edid/wording.h"

#include "core/base/bytes.h"
#include "core/base/files.h"
#include "core/base/tr.h"
#include "core/edid/description.h"
#include "core/edid/display_id.h"

#include <QMutex>

#include <algorithm>
#include <cmath>

namespace rackside::edid {
namespace {

QBasicMutex makersMutex;
Q_GLOBAL_STATIC(QByteArray, makerList)

Phrases namesOfBits(int bits, const Phrases &names)
{
    Phrases set;
    for (int bit = 0; bit < names.size(); ++bit) {
        if (bits >> bit & 1 && !names[bit].isEmpty())
            set.append(names[bit]);
    }
    return set;
}

Phrases hdrNames(const Features &cta)
{
    return namesOfBits(cta.transfers | int(cta.hdr10Plus) << 4 | int(cta.dolbyVision) << 5,
                       {"", Tr::tr("HDR gamma"), "HDR10", "HLG", "HDR10+", "Dolby Vision"});
}

Phrase audioSummary(int channels)
{
    if (channels == 0)
        return Tr::tr("no audio");
    if (channels <= 2)
        return Tr::tr("stereo audio");
    return channels >= 6 ? Tr::tr("%1.1 audio").arg(channels - 1)
                         : Tr::tr("%1-channel audio").arg(channels);
}

Fact audioFact(const AudioFormat &format)
{
    const Phrases names{"",
                        "LPCM",
                        "Dolby Digital (AC-3)",
                        "MPEG-1",
                        "MP3",
                        "MPEG-2",
                        "AAC LC",
                        "DTS",
                        "ATRAC",
                        "DSD",
                        "Dolby Digital Plus",
                        "DTS-HD",
                        "Dolby TrueHD (MAT)",
                        "DST",
                        "WMA Pro"};
    const Phrase rates = Tr::tr("%1 kHz").arg(
        joined(namesOfBits(format.rates, {"32", "44.1", "48", "88.2", "96", "176.4", "192"}), "/"));
    if (format.code == AudioFormat::Extended)
        return {Tr::tr("Extended format %1").arg(format.detail >> 3), rates};
    Phrases parts{Tr::tr("%1-channel").arg(format.channels), rates};
    if (format.code == AudioFormat::Lpcm)
        parts.append(
            Tr::tr("%1 bit").arg(joined(namesOfBits(format.detail, {"16", "20", "24"}), "/")));
    else if (format.code <= AudioFormat::Atrac)
        parts.append(Tr::tr("up to %1 kbit/s").arg(format.detail * 8));
    return {names.value(format.code), joined(parts, ", ")};
}

Phrase sourceName(const ListedMode &entry)
{
    switch (entry.source) {
    case ListedMode::Source::Detailed: return Tr::tr("detailed timing");
    case ListedMode::Source::Vic: return QString("VIC %1").arg(entry.number);
    case ListedMode::Source::HdmiVic: return QString("HDMI VIC %1").arg(entry.number);
    case ListedMode::Source::Vic420: return Tr::tr("VIC %1, in 4:2:0 only").arg(entry.number);
    case ListedMode::Source::Standard: return Tr::tr("standard timing");
    case ListedMode::Source::Established: return Tr::tr("established timing");
    case ListedMode::Source::DisplayId: return "DisplayID";
    }
    return {};
}

// A fact without a value is left out.
Fact section(const Phrase &label, std::vector<Fact> details)
{
    std::erase_if(details, [](const Fact &fact) { return fact.value.isEmpty(); });
    return {label, {}, std::move(details)};
}

Phrase textIf(bool condition, const Phrase &text)
{
    return condition ? text : Phrase();
}

Fact displayFacts(const Description &about)
{
    const QSize size = about.sizeCm;
    const Ranges ranges = about.ranges.value_or(Ranges{});
    return section(
        Tr::tr("Display"),
        {{Tr::tr("Name"), about.name},
         {Tr::tr("Maker"), makerName(about.manufacturer)},
         {Tr::tr("Product code"), QString::number(about.productCode)},
         {Tr::tr("Serial number"), about.serial()},
         {Tr::tr("Year"), QString::number(about.year)},
         {Tr::tr("Size"), textIf(!size.isEmpty(),
                                 Tr::tr("%1 x %2 cm (%3 inches)")
                                     .arg(size.width())
                                     .arg(size.height())
                                     .arg(qRound(std::hypot(size.width(), size.height()) / 2.54)))},
         {Tr::tr("Input"), about.digital ? Tr::tr("Digital") : Tr::tr("Analogue")},
         {Tr::tr("EDID version"), QString("1.%1").arg(about.revision)},
         {Tr::tr("Preferred mode"), about.preferred ? about.preferred->text() : Phrase()},
         {Tr::tr("Range limits"),
          textIf(about.ranges.has_value(), Tr::tr("%1-%2 Hz, %3-%4 kHz, up to %5 MHz")
                                               .arg(ranges.lowestHz)
                                               .arg(ranges.highestHz)
                                               .arg(ranges.lowestKhz)
                                               .arg(ranges.highestKhz)
                                               .arg(ranges.clockMhz))}});
}

Fact modeFacts(const Description &about)
{
    QList<Mode> modes;
    for (const ListedMode &entry : about.listed)
        modes.append(entry.mode);
    Fact all{Tr::tr("Modes")};
    for (const Mode &mode : ranked(modes)) {
        Phrases parts{Tr::tr("%1 MHz").arg(mode.clockKhz / 1000.0)};
        for (const ListedMode &entry : about.listed) {
            if (entry.mode != mode)
                continue;
            parts.append(sourceName(entry));
            if (entry.source == ListedMode::Source::Vic
                && about.cta->vicsAlso420.contains(entry.number))
                parts.append(Tr::tr("also in 4:2:0"));
        }
        all.details.push_back({mode.text(), joined(withoutRepeats(parts), ", ")});
    }
    return all;
}

Fact audioFacts(const Features &cta)
{
    std::vector<Fact> details{
        {Tr::tr("Basic audio"), textIf(cta.flags & CtaBlock::BasicAudio, Tr::tr("Yes"))}};
    for (const AudioFormat &format : cta.audio)
        details.push_back(audioFact(format));
    const Phrases speakers{"FL/FR",   "LFE",     "FC",        "BL/BR", "BC",  "FLc/FRc",
                           "RLC/RRC", "FLw/FRw", "TpFL/TpFR", "TpC",   "TpFC"};
    details.push_back({Tr::tr("Speakers"), joined(namesOfBits(cta.speakers, speakers), ", ")});
    return section(Tr::tr("Audio"), details);
}

Fact colourFacts(const Features &cta)
{
    const auto depths = [](int bits) {
        return textIf(bits != 0,
                      Tr::tr("%1 bit").arg(joined(namesOfBits(bits, {"10", "12", "16"}), "/")));
    };
    const bool has420 = !cta.vicsAlso420.isEmpty() || !cta.vicsOnly420.isEmpty();
    const Phrases spaces{"xvYCC601", "xvYCC709",     "sYCC601",     "opYCC601",
                         "opRGB",    "BT.2020 cYCC", "BT.2020 YCC", "BT.2020 RGB"};
    const int deep = cta.hdmi ? cta.hdmi->deepColour : 0;
    return section(
        Tr::tr("Colour"),
        {{"YCbCr",
          joined(namesOfBits((cta.flags >> 4 & 3) << 1 | int(has420), {"4:2:0", "4:2:2", "4:4:4"}),
                 ", ")},
         {Tr::tr("Deep colour in RGB"), depths(deep >> 1)},
         {Tr::tr("Deep colour in 4:4:4"), depths(deep & 1 ? deep >> 1 : 0)},
         {Tr::tr("Deep colour in 4:2:0"), depths(cta.forum ? cta.forum->deepColour420 : 0)},
         {Tr::tr("Colorimetry"),
          joined(namesOfBits(cta.colorimetry, spaces)
                     + namesOfBits(cta.colorimetry >> 14, {"ICtCp", "DCI-P3"}),
                 ", ")},
         {"HDR", joined(hdrNames(cta), ", ")}});
}

Fact hdmiFacts(const Features &cta)
{
    QStringList address;
    for (int shift = 12; cta.hdmi && shift >= 0; shift -= 4)
        address.append(QString::number(cta.hdmi->physicalAddress >> shift & 0x0F, 16));
    const HdmiForumBlock forum = cta.forum.value_or(HdmiForumBlock{});
    const int gigabits = QList{0, 9, 18, 24, 32, 40, 48}.value(forum.frlRate);
    return section(
        "HDMI",
        {{Tr::tr("Physical address"), address.join('.')},
         {Tr::tr("Top TMDS clock"),
          textIf(cta.maxTmdsMhz() > 0, Tr::tr("%1 MHz").arg(cta.maxTmdsMhz()))},
         {Tr::tr("HDMI Forum block"),
          textIf(cta.forum.has_value(), forum.scdc ? Tr::tr("Yes, with SCDC") : Tr::tr("Yes"))},
         {Tr::tr("Fixed rate link"), textIf(gigabits > 0, Tr::tr("%1 Gbit/s").arg(gigabits))}});
}

Fact blockFacts(const Edid &edid)
{
    Fact all{Tr::tr("Blocks")};
    for (const QByteArray &block : edid.blocks()) {
        Fact fact{Tr::tr("Block %1").arg(all.details.size()), blockName(block)};
        if (byteAt(block, 0) == CtaExtension) {
            for (const DataBlock &data : CtaBlock::read(block).dataBlocks)
                fact.details.push_back({data.name(), Tr::tr("Length %1").arg(data.payload.size())});
        }
        all.details.push_back(fact);
    }
    return all;
}

// Every section, also the empty ones, so that two EDIDs line up.
std::vector<Fact> sections(const Description &about)
{
    const Features cta = about.cta.value_or(Features{});
    return {displayFacts(about), modeFacts(about), audioFacts(cta), colourFacts(cta),
            hdmiFacts(cta)};
}

Phrase valuesOf(const Fact &section, const Phrase &label)
{
    Phrases values;
    for (const Fact &fact : section.details) {
        if (fact.label == label)
            values.append(fact.value);
    }
    return joined(values, "; ");
}

} // namespace

Phrase summary(const Description &description)
{
    const QList<Mode> modes = description.modes();
    if (modes.isEmpty())
        return Tr::tr("No modes");
    const Mode lead = description.preferred.value_or(modes.first());
    // A narrower mode is no step up, however tall: 640x480 beside a strip of LED.
    const auto reach = [&lead](const Mode &mode) {
        return std::tuple(mode.width() >= lead.width(), mode.height(), qRound(mode.refreshHz()));
    };
    const auto top =
        std::ranges::max(description.listed, [&](const ListedMode &one, const ListedMode &other) {
            return reach(one.mode) == reach(other.mode) ? isBetter(other.mode, one.mode)
                                                        : reach(one.mode) < reach(other.mode);
        });

    Phrases parts{lead.text()};
    if (reach(top.mode) > reach(lead) && !top.mode.interlaced) {
        const bool only420 = !modes.contains(top.mode);
        parts[0] = (only420 ? Tr::tr("%1 (up to %2 in 4:2:0)") : Tr::tr("%1 (up to %2)"))
                       .arg(lead.text(), top.mode.text());
    }
    const Features cta = description.cta.value_or(Features{});
    parts += hdrNames(cta);
    parts.append(audioSummary(cta.audioChannels()));
    return joined(parts, ", ");
}

std::vector<Fact> facts(const Edid &edid)
{
    std::vector<Fact> all = sections(describe(edid));
    std::erase_if(all, [](const Fact &fact) { return fact.details.empty(); });
    all.push_back(blockFacts(edid));
    return all;
}

QList<Difference> differences(const Edid &first, const Edid &second)
{
    std::vector<Fact> left = sections(describe(first));
    std::vector<Fact> right = sections(describe(second));
    left.push_back(blockFacts(first));
    right.push_back(blockFacts(second));

    QList<Difference> found;
    for (std::size_t index = 0; index < left.size(); ++index) {
        Phrases labels;
        for (const Fact *side : {&left[index], &right[index]}) {
            for (const Fact &fact : side->details)
                labels.append(fact.label);
        }
        for (const Phrase &label : withoutRepeats(labels)) {
            const Difference difference{label, valuesOf(left[index], label),
                                        valuesOf(right[index], label)};
            if (difference.first != difference.second)
                found.append(difference);
        }
    }
    return found;
}

Phrases losses(const Edid &before, const Edid &after)
{
    Phrases lost;
    Phrases keptBlocks;
    for (const QByteArray &block : after.blocks())
        keptBlocks.append(blockName(block));
    const QList<QByteArray> blocks = before.blocks();
    for (int number = 0; number < blocks.size(); ++number) {
        if (!keptBlocks.removeOne(blockName(blocks[number])))
            lost.append(Tr::tr("Block %1 (%2)").arg(number).arg(blockName(blocks[number])));
    }
    const std::vector<Fact> had = sections(describe(before));
    const std::vector<Fact> has = sections(describe(after));
    for (std::size_t index = 1; index < had.size(); ++index) {
        for (const Fact &fact : had[index].details) {
            // A mode that is only listed in another way now is not lost.
            const bool isMode = index == 1;
            const Phrase now = valuesOf(has[index], fact.label);
            if (isMode ? now.isEmpty() : !now.english().contains(fact.value.english()))
                lost.append(isMode ? fact.label : fact.label + ": " + fact.value);
        }
    }
    Phrases kept = extras(after) + descriptorNames(after);
    for (const Phrase &name : extras(before) + descriptorNames(before)) {
        if (!kept.removeOne(name))
            lost.append(name);
    }
    const std::optional<Mode> preferred = describe(after).preferred;
    const std::optional<Mode> rival = displayIdPreferred(after.blocks());
    if (rival && rival != preferred && preferred != describe(before).preferred)
        lost.append(
            Tr::tr("A single preferred mode: DisplayID still prefers %1").arg(rival->text()));
    return withoutRepeats(lost);
}

Phrases formatNames(const Features &cta)
{
    Phrases names = hdrNames(cta);
    for (const AudioFormat &format : cta.audio)
        names.append(audioFact(format).label);
    return names;
}

void loadMakerNames()
{
    const Result<QByteArray> list = readFile("/usr/share/hwdata/pnp.ids", mebibyte);
    const QMutexLocker lock(&makersMutex);
    if (list)
        *makerList = '\n' + *list;
}

QString makerName(const QString &letters)
{
    const QMutexLocker lock(&makersMutex);
    const QByteArray key = '\n' + letters.toLatin1() + '\t';
    const qsizetype found = makerList->indexOf(key);
    if (found < 0)
        return letters;
    const qsizetype start = found + key.size();
    const QByteArray name = makerList->mid(start, makerList->indexOf('\n', start) - start);
    return QString("%1 (%2)").arg(QString::fromUtf8(name).trimmed(), letters);
}

} // namespace rackside::edid
