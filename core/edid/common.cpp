#include "core/edid/common.h"

#include "core/base/tr.h"
#include "core/edid/description.h"
#include "core/edid/mode_tables.h"
#include "core/edid/wording.h"

#include <algorithm>

namespace rackside::edid {
namespace {

struct Member
{
    QString name;
    QList<Mode> modes;
    std::optional<Features> cta;
    Phrases offers; // Formats and extras, by name.
};

template<typename T>
QList<T> inBoth(const QList<T> &one, const QList<T> &other)
{
    QList<T> both;
    for (const T &item : one) {
        if (other.contains(item) && !both.contains(item))
            both.append(item);
    }
    return both;
}

std::optional<AudioFormat> sharedFormat(const AudioFormat &one, const AudioFormat &other)
{
    const bool lpcm = one.code == AudioFormat::Lpcm;
    const bool bitRate = !lpcm && one.code <= AudioFormat::Atrac;
    if (one.code != other.code || (one.code == AudioFormat::Extended && one != other))
        return std::nullopt;
    const AudioFormat both{
        one.code, std::min(one.channels, other.channels), one.rates & other.rates,
        bitRate ? std::min(one.detail, other.detail) : one.detail & other.detail};
    return both.rates == 0 || (lpcm && both.detail == 0) ? std::nullopt : std::optional(both);
}

QList<AudioFormat> sharedAudio(const QList<AudioFormat> &one, const QList<AudioFormat> &other)
{
    QList<AudioFormat> shared;
    for (const AudioFormat &first : one) {
        for (const AudioFormat &second : other) {
            const std::optional<AudioFormat> both = sharedFormat(first, second);
            const auto covers = [&](const AudioFormat &kept) {
                return sharedFormat(kept, *both) == both;
            };
            if (!both || std::ranges::any_of(shared, covers))
                continue;
            shared.removeIf(
                [&](const AudioFormat &kept) { return sharedFormat(kept, *both) == kept; });
            shared.append(*both);
        }
    }
    return shared;
}

// The dimmer of each pair, but the brighter black.
QByteArray sharedLuminances(const QByteArray &one, const QByteArray &other)
{
    QByteArray both;
    for (qsizetype index = 0; index < std::min(one.size(), other.size()); ++index) {
        const auto [low, high] = std::minmax({quint8(one[index]), quint8(other[index])});
        both += char(index < 2 ? low : high);
    }
    return both;
}

Features sharedFeatures(const Features &one, const Features &other)
{
    Features both{one.flags & other.flags, inBoth(one.vics, other.vics)};
    for (const int vic :
         inBoth(one.vicsAlso420 + one.vicsOnly420, other.vicsAlso420 + other.vicsOnly420))
        (both.vics.contains(vic) ? both.vicsAlso420 : both.vicsOnly420).append(vic);
    both.audio = sharedAudio(one.audio, other.audio);
    both.speakers = both.audio.isEmpty() ? 0 : one.speakers & other.speakers;
    if (one.hdmi && other.hdmi) {
        both.hdmi = {.deepColour = one.hdmi->deepColour & other.hdmi->deepColour,
                     .maxTmdsMhz = std::min(one.hdmi->maxTmdsMhz, other.hdmi->maxTmdsMhz),
                     .hdmiVics = inBoth(one.hdmi->hdmiVics, other.hdmi->hdmiVics)};
    }
    if (both.hdmi && one.forum && other.forum) {
        both.forum = {std::min(one.forum->maxTmdsMhz, other.forum->maxTmdsMhz),
                      one.forum->scdc && other.forum->scdc,
                      one.forum->deepColour420 & other.forum->deepColour420,
                      std::min(one.forum->frlRate, other.forum->frlRate)};
    }
    both.colorimetry = one.colorimetry & other.colorimetry;
    both.transfers = one.transfers & other.transfers;
    both.selectableRange = one.selectableRange && other.selectableRange;
    both.luminances = sharedLuminances(one.luminances, other.luminances);
    both.dynamicHdr = inBoth(one.dynamicHdr, other.dynamicHdr);
    return both;
}

std::optional<Features> sharedCta(const QList<Member> &members)
{
    std::optional<Features> cta = members.first().cta;
    for (const Member &member : members)
        cta = cta && member.cta ? std::optional(sharedFeatures(*cta, *member.cta)) : std::nullopt;
    return cta;
}

// The TMDS limit that a mode must keep to: the lowest that the result or any display states.
Features slowestLink(const QList<Member> &members)
{
    Features slowest = sharedCta(members).value_or(Features{});
    for (const Member &member : members) {
        const int limit = member.cta ? member.cta->maxTmdsMhz() : 0;
        if (limit > 0 && (slowest.maxTmdsMhz() == 0 || limit < slowest.maxTmdsMhz()))
            slowest = {.hdmi = HdmiBlock{.maxTmdsMhz = limit}};
    }
    return slowest;
}

// A fixed rate link carries what TMDS cannot.
bool takes(const Features &link, const std::optional<Mode> &mode, bool in420 = false)
{
    return mode && (link.carries(*mode, in420) || (link.forum && link.forum->frlRate > 0));
}

// A mode that is too fast in RGB stays where all take it in 4:2:0.
void keepToLink(Features &cta, const Features &link)
{
    const auto isTooFast = [&link](int vic) { return !takes(link, vicMode(vic)); };
    for (const int vic : std::as_const(cta.vicsAlso420)) {
        if (isTooFast(vic))
            cta.vicsOnly420.append(vic);
    }
    cta.vics.removeIf(isTooFast);
    cta.vicsAlso420.removeIf(isTooFast);
    cta.vicsOnly420.removeIf([&link](int vic) { return !takes(link, vicMode(vic), true); });
    if (cta.hdmi)
        cta.hdmi->hdmiVics.removeIf([&](int number) { return isTooFast(vicOfHdmiVic(number)); });
}

QList<Mode> sharedModes(const QList<Member> &members)
{
    QList<Mode> modes = members.first().modes;
    for (const Member &member : members)
        modes = inBoth(modes, member.modes);
    return modes;
}

// The best that can be an EDID's preferred mode.
std::optional<Mode> bestShared(const QList<Member> &members)
{
    const QList<Mode> modes = sharedModes(members);
    const auto best = std::ranges::find_if(modes, [link = slowestLink(members)](const Mode &mode) {
        return writeDetailedTiming(mode) && link.carries(mode);
    });
    return best == modes.end() ? std::nullopt : std::optional(*best);
}

Phrases pictureLimits(const QList<Member> &members, const std::optional<Mode> &best)
{
    Phrases sentences;
    for (qsizetype index = 0; members.size() > 1 && index < members.size(); ++index) {
        QList<Member> others = members;
        const Member member = others.takeAt(index);
        const std::optional<Mode> without = bestShared(others);
        if (without && (!best || (without->text() != best->text() && isBetter(*without, *best)))) {
            sentences.append(Tr::tr("%1 limits the picture: without it, %2 would be possible.")
                                 .arg(member.name, without->text()));
        }
    }
    if (!sentences.isEmpty() || !best)
        return sentences;

    // No single display is to blame when several lack the same thing.
    Mode top = *best;
    for (const Member &member : members)
        top = std::min(top, bestShared({member}).value_or(top), isBetter);
    QStringList lacking;
    for (const Member &member : members) {
        if (top.text() != best->text() && !member.modes.contains(top))
            lacking.append(member.name);
    }
    if (!lacking.isEmpty())
        sentences.append(Tr::tr("%1 limit the picture: they do not take %2.")
                             .arg(lacking.join(", "), top.text()));
    return sentences;
}

// Names those with the least of something, if another has more.
void noteLeast(Phrases &sentences, const QList<Member> &members, const Phrase &sentence,
               int (*measure)(const Features &))
{
    const auto amount = [measure](const Member &member) {
        return measure(member.cta.value_or(Features{}));
    };
    const int least = amount(std::ranges::min(members, {}, amount));
    QStringList names;
    for (const Member &member : members) {
        if (amount(member) == least)
            names.append(member.name);
    }
    if (names.size() < members.size())
        sentences.append(sentence.arg(names.join(", ")));
}

Phrases offersOf(const Edid &edid)
{
    return formatNames(describe(edid).cta.value_or(Features{})) + extras(edid);
}

void noteList(Phrases &sentences, const Phrase &sentence, const Phrases &names)
{
    if (!names.isEmpty())
        sentences.append(sentence.arg(joined(withoutRepeats(names), ", ")));
}

// What every display takes and the result does not offer, by its cause.
void noteLostModes(Phrases &sentences, const QList<Member> &members, const Description &result)
{
    const Features link = slowestLink(members);
    Phrases tooFast;
    Phrases unplaced;
    const QList<Mode> kept = result.modes();
    for (const Mode &mode : sharedModes(members)) {
        if (!kept.contains(mode))
            (takes(link, mode) ? unplaced : tooFast).append(mode.text());
    }
    const Features offered = result.cta.value_or(Features{});
    for (const int vic : sharedCta(members).value_or(Features{}).vicsOnly420) {
        const std::optional<Mode> mode = vicMode(vic);
        if (mode && !offered.vicsOnly420.contains(vic))
            (takes(link, mode, true) ? unplaced : tooFast)
                .append(Tr::tr("%1 in 4:2:0").arg(mode->text()));
    }
    noteList(
        sentences,
        Tr::tr("Left out for being above the TMDS limit of %1 MHz: %2.").arg(link.maxTmdsMhz()),
        tooFast);
    noteList(sentences, Tr::tr("Left out because two blocks have no place for them: %1."),
             unplaced);
}

void noteLostOffers(Phrases &sentences, const QList<Member> &members, const Edid &result)
{
    const Phrases kept = offersOf(result);
    Phrases shared = members.first().offers;
    for (const Member &member : members)
        shared = inBoth(shared, member.offers);
    shared.removeIf([&kept](const Phrase &name) { return kept.contains(name); });
    noteList(sentences, Tr::tr("Left out although every display has it in some form: %1."), shared);
}

} // namespace

Result<CommonEdid> commonEdid(const QList<NamedEdid> &displays)
{
    if (displays.isEmpty())
        return badInput(Tr::tr("Choose the displays that the EDID must suit."));
    QList<Member> members;
    for (const NamedEdid &display : displays) {
        const Description description = describe(display.edid);
        members.append(
            {display.name, description.modes(), description.cta, offersOf(display.edid)});
    }

    const std::optional<Mode> best = bestShared(members);
    Phrases limits = pictureLimits(members, best);
    if (!best) {
        limits.prepend(Tr::tr("These displays share no mode, so one of them needs a scaler."));
        return badInput(joined(limits, " "));
    }
    noteLeast(limits, members, Tr::tr("Audio is limited by %1."),
              [](const Features &cta) { return cta.audioChannels(); });
    noteLeast(limits, members, Tr::tr("HDR10 is left out because of %1."),
              [](const Features &cta) { return cta.transfers & Features::Hdr10; });
    noteLeast(limits, members, Tr::tr("HLG is left out because of %1."),
              [](const Features &cta) { return cta.transfers & Features::Hlg; });
    noteLeast(limits, members, Tr::tr("HDR10+ is left out because of %1."),
              [](const Features &cta) { return int(cta.hdr10Plus); });
    noteLeast(limits, members, Tr::tr("Dolby Vision is left out because of %1."),
              [](const Features &cta) { return int(cta.dolbyVision); });

    const Features link = slowestLink(members);
    QList<Mode> modes = sharedModes(members);
    modes.removeIf([&link](const Mode &mode) { return !takes(link, mode); });
    std::optional<Features> cta = sharedCta(members);
    if (cta && !cta->hdmi && cta->audioChannels() > 0) {
        setAudio(*cta, AudioChoice::None);
        limits.append(Tr::tr("Audio is left out: not every display has an HDMI block, so a source "
                             "takes this EDID for DVI."));
    }
    if (cta) {
        keepToLink(*cta, link);
        // Television sources go by the first VIC, and not by the preferred timing.
        std::ranges::sort(cta->vics, {}, [&](int vic) {
            const Mode mode = *vicMode(vic);
            return std::tuple(mode != *best, modes.indexOf(mode), vic);
        });
    }
    const Edid common = compose({"Common", *best, modes, cta});
    noteLostModes(limits, members, describe(common));
    noteLostOffers(limits, members, common);
    return CommonEdid{common, limits};
}

} // namespace rackside::edid
