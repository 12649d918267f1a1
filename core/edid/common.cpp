#include "core/edid/common.h"

#include "core/base/tr.h"
#include "core/edid/mode_tables.h"

#include <algorithm>

namespace rackside::edid {
namespace {

struct Member
{
    QString name;
    QList<Mode> modes;
    std::optional<Features> cta;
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
    return both;
}

QList<Mode> sharedModes(const QList<Member> &members)
{
    QList<Mode> modes = members.first().modes;
    for (const Member &member : members)
        modes = inBoth(modes, member.modes);
    return modes;
}

// The best that can be an EDID's preferred mode.
std::optional<Mode> bestWritable(const QList<Mode> &modes)
{
    const auto best = std::ranges::find_if(
        modes, [](const Mode &mode) { return writeDetailedTiming(mode).has_value(); });
    return best == modes.end() ? std::nullopt : std::optional(*best);
}

QStringList pictureLimits(const QList<Member> &members, const std::optional<Mode> &best)
{
    QStringList sentences;
    for (qsizetype index = 0; members.size() > 1 && index < members.size(); ++index) {
        QList<Member> others = members;
        const Member member = others.takeAt(index);
        const std::optional<Mode> without = bestWritable(sharedModes(others));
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
        top = std::min(top, *bestWritable(member.modes), isBetter);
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
void noteLeast(QStringList &sentences, const QList<Member> &members, const QString &sentence,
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

} // namespace

Result<CommonEdid> commonEdid(const QList<NamedEdid> &displays)
{
    if (displays.isEmpty())
        return badInput(Tr::tr("Choose the displays that the EDID must suit."));
    QList<Member> members;
    for (const NamedEdid &display : displays) {
        const Description description = describe(display.edid);
        members.append({display.name, description.modes(), description.cta});
    }

    const QList<Mode> modes = sharedModes(members);
    const std::optional<Mode> best = bestWritable(modes);
    QStringList limits = pictureLimits(members, best);
    if (!best) {
        limits.prepend(Tr::tr("These displays share no mode, so one of them needs a scaler."));
        return badInput(limits.join(' '));
    }
    noteLeast(limits, members, Tr::tr("Audio is limited by %1."),
              [](const Features &cta) { return cta.audioChannels(); });
    noteLeast(limits, members, Tr::tr("HDR10 is left out because of %1."),
              [](const Features &cta) { return cta.transfers & Features::Hdr10; });

    std::optional<Features> cta = members.first().cta;
    for (const Member &member : members)
        cta = cta && member.cta ? std::optional(sharedFeatures(*cta, *member.cta)) : std::nullopt;
    if (cta) {
        // Television sources go by the first VIC, and not by the preferred timing.
        cta->vics.removeIf([](int vic) { return !vicMode(vic); });
        std::ranges::sort(cta->vics, {}, [&](int vic) {
            const Mode mode = *vicMode(vic);
            return std::tuple(mode != *best, modes.indexOf(mode), vic);
        });
    }
    return CommonEdid{compose({"Common", *best, modes, cta}), limits};
}

} // namespace rackside::edid
