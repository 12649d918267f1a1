#include "core/edid/edit.h"

#include "core/base/bytes.h"
#include "core/base/tr.h"
#include "core/edid/display_id.h"
#include "core/edid/mode_tables.h"

#include <algorithm>
#include <functional>

namespace rackside::edid {
namespace {

using Blocks = QList<QByteArray>;
using ModeTest = std::function<bool(const std::optional<Mode> &)>;

template<typename List, typename Test>
void moveToFront(List &list, Test test)
{
    List rest = list;
    rest.removeIf(test);
    list.removeIf([&test](const auto &item) { return !test(item); });
    list += rest;
}

bool isCta(const QByteArray &block)
{
    return byteAt(block, 0) == CtaExtension;
}

void changeCtaBlocks(Blocks &blocks, const std::function<void(CtaBlock &)> &change)
{
    for (QByteArray &block : blocks) {
        if (!isCta(block))
            continue;
        CtaBlock cta = CtaBlock::read(block);
        const QByteArray before = cta.write();
        change(cta);
        if (cta.write() != before)
            block = cta.write();
    }
}

void removeDataBlocks(CtaBlock &cta, const QList<int> &tags)
{
    cta.dataBlocks.removeIf([&tags](const DataBlock &data) { return tags.contains(data.tag); });
}

// Those in use.
QList<QByteArray> baseDescriptors(const Blocks &blocks)
{
    QList<QByteArray> descriptors;
    for (int at = descriptorsAt; at < extensionCountAt; at += descriptorSize) {
        const QByteArray descriptor = blocks[0].mid(at, descriptorSize);
        if (descriptorTag(descriptor) != UnusedDescriptor && byteSum(descriptor) != 0)
            descriptors.append(descriptor);
    }
    return descriptors;
}

// With more than four, a spare timing moves to an extension if it can; else the least useful goes.
void setBaseDescriptors(Blocks &blocks, QList<QByteArray> descriptors)
{
    constexpr int places = 4;
    moveToFront(descriptors, [](const QByteArray &one) { return !descriptorTag(one); });
    if (descriptors.size() > places) {
        qsizetype spare = std::ranges::count(descriptors, std::optional<int>(), descriptorTag) - 1;
        bool moved = false;
        changeCtaBlocks(blocks, [&](CtaBlock &cta) {
            if (spare > 0 && cta.freeBytes() >= descriptorSize && !std::exchange(moved, true))
                cta.descriptors.prepend(descriptors[spare]);
        });
        for (qsizetype index = 0; !moved && index < descriptors.size(); ++index) {
            const int tag = descriptorTag(descriptors[index]).value_or(RangeLimits);
            if (tag != RangeLimits && tag != ProductName)
                spare = index;
        }
        descriptors.removeAt(spare > 0 ? spare : places);
    }
    while (descriptors.size() < places)
        descriptors.append(
            ByteWriter(ByteOrder::Big).u32(UnusedDescriptor).field({}, 14).written());
    blocks[0].replace(descriptorsAt, places * descriptorSize, descriptors.join());
}

// The marks for native modes count timings from the start, and would now point at others.
void forgetNativeModes(CtaBlock &cta)
{
    cta.flags &= ~CtaBlock::NativeCount;
    removeDataBlocks(cta, {DataBlock::VideoPreference});
    for (DataBlock &data : cta.dataBlocks) {
        if (data.tag == DataBlock::Video)
            std::ranges::transform(data.payload, data.payload.begin(),
                                   [](char one) { return char(vicOf(one)); });
    }
}

// Keeps the HDMI VICs that pass, and drops the 3D fields, which refer to VICs by their place.
void rewriteHdmiVideoFields(QByteArray &payload, const ModeTest &keep)
{
    const std::optional<int> at = hdmiVideoFieldsAt(payload);
    if (!at || *at + 2 > payload.size())
        return;
    QByteArray numbers = payload.mid(*at + 2, byteAt(payload, *at + 1) >> 5);
    numbers.removeIf([&](char number) { return !keep(vicMode(vicOfHdmiVic(number))); });
    payload =
        payload.left(*at) + char(byteAt(payload, *at) & 0x18) + char(numbers.size() << 5) + numbers;
}

// Rewrites each list of VICs, and with them the 4:2:0 map, which refers to them by their place.
void changeVics(Blocks &blocks, const std::function<void(QByteArray &)> &change,
                const ModeTest &keep)
{
    const Description before = describe(Edid::assemble(blocks));
    QByteArray descriptors;
    changeCtaBlocks(blocks, [&](CtaBlock &cta) {
        forgetNativeModes(cta);
        for (DataBlock &data : cta.dataBlocks) {
            if (data.isHdmi())
                rewriteHdmiVideoFields(data.payload, keep);
            if (data.tag == DataBlock::Video || data.tag == DataBlock::Video420)
                change(data.payload);
            if (data.tag == DataBlock::Video)
                descriptors += data.payload;
        }
    });
    changeCtaBlocks(blocks, [&](CtaBlock &cta) {
        for (DataBlock &data : cta.dataBlocks) {
            if (data.tag == DataBlock::Map420)
                data.payload = map420(descriptors, before.cta->vicsAlso420).left(30);
        }
        cta.dataBlocks.removeIf([](const DataBlock &data) {
            return data.payload.isEmpty()
                   && QList<int>{DataBlock::Video, DataBlock::Video420, DataBlock::Map420}.contains(
                       data.tag);
        });
    });
}

void filterModeBits(QByteArray &bytes, int at, const QList<Mode> &modes, const ModeTest &keep)
{
    for (int bit = 0; bit < modes.size(); ++bit) {
        if (!keep(modes[bit]))
            bytes[at + bit / 8] = char(byteAt(bytes, at + bit / 8) & ~(0x80 >> bit % 8));
    }
}

void filterStandardCodes(QByteArray &bytes, int at, int count, int revision, const ModeTest &keep)
{
    for (const int end = at + 2 * count; at < end; at += 2) {
        if (!keep(standardMode(byteAt(bytes, at) << 8 | byteAt(bytes, at + 1), revision)))
            bytes.replace(at, 2, "\x01\x01");
    }
}

void filterDescriptors(QList<QByteArray> &descriptors, int revision, const ModeTest &keep)
{
    descriptors.removeIf([&](const QByteArray &one) {
        const std::optional<Mode> mode = readDetailedTiming(one);
        return !descriptorTag(one) && !(mode && keep(mode));
    });
    for (QByteArray &descriptor : descriptors) {
        if (descriptorTag(descriptor) == FurtherStandard)
            filterStandardCodes(descriptor, 5, 6, revision, keep);
        else if (descriptorTag(descriptor) == FurtherEstablished)
            filterModeBits(descriptor, 6, furtherEstablishedModes(), keep);
    }
}

void rewriteBlockMap(Blocks &blocks)
{
    if (blocks.size() < 2 || byteAt(blocks[1], 0) != BlockMap)
        return;
    QByteArray map(1, char(BlockMap));
    for (const QByteArray &block : blocks.mid(2))
        map += block[0];
    blocks[1] = map.leftJustified(blockSize, 0, true);
    if (blocks.size() <= 3)
        blocks.removeAt(1);
}

// Those that pass, and that nothing else lists, move to CTA-861 as far as there is room.
void rescueDisplayIdModes(Blocks &blocks, const ModeTest &keep, QSize imageMm)
{
    const Description about = describe(Edid::assemble(blocks));
    QList<Mode> modes = about.modes();
    for (const ListedMode &entry : about.listed) {
        if (entry.source != ListedMode::Source::DisplayId || !keep(entry.mode)
            || !writeDetailedTiming(entry.mode))
            modes.removeAll(entry.mode);
    }
    changeCtaBlocks(blocks, [&](CtaBlock &cta) {
        while (!modes.isEmpty() && cta.freeBytes() >= descriptorSize)
            cta.descriptors.append(*writeDetailedTiming(modes.takeFirst(), imageMm));
    });
}

void capModes(Blocks &blocks, const ModeTest &keep, QSize imageMm)
{
    const int revision = byteAt(blocks[0], revisionAt);
    // DisplayID blocks count each other, so they go together.
    const auto exceeds = [&](const QByteArray &block) {
        return !std::ranges::all_of(displayIdModes(block), keep);
    };
    if (std::ranges::any_of(blocks, exceeds)) {
        rescueDisplayIdModes(blocks, keep, imageMm);
        blocks.removeIf(
            [](const QByteArray &block) { return byteAt(block, 0) == DisplayIdExtension; });
        rewriteBlockMap(blocks);
    }
    filterModeBits(blocks[0], establishedAt, establishedModes(), keep);
    filterStandardCodes(blocks[0], standardTimingsAt, 8, revision, keep);
    QList<QByteArray> descriptors = baseDescriptors(blocks);
    filterDescriptors(descriptors, revision, keep);
    setBaseDescriptors(blocks, descriptors);
    changeCtaBlocks(blocks, [&](CtaBlock &cta) {
        filterDescriptors(cta.descriptors, revision, keep);
        cta.dataBlocks.removeIf([&](const DataBlock &data) {
            return data.tag == DataBlock::VideoTiming && !keep(videoTimingMode(data.payload));
        });
    });
    changeVics(
        blocks,
        [&](QByteArray &vics) {
            vics.removeIf([&](char vic) { return !keep(vicMode(vicOf(vic))); });
        },
        keep);
}

void prefer(Blocks &blocks, const Mode &mode, QSize imageMm)
{
    const auto isSame = [&mode](const QByteArray &one) { return readDetailedTiming(one) == mode; };
    changeCtaBlocks(blocks, [&](CtaBlock &cta) { cta.descriptors.removeIf(isSame); });
    changeVics(
        blocks,
        [&](QByteArray &vics) {
            moveToFront(vics, [&](char vic) { return vicMode(vicOf(vic)) == mode; });
        },
        [](const std::optional<Mode> &) { return true; });
    preferInDisplayId(blocks, mode);
    QList<QByteArray> descriptors = baseDescriptors(blocks);
    descriptors.removeIf(isSame);
    descriptors.prepend(*writeDetailedTiming(mode, imageMm));
    setBaseDescriptors(blocks, descriptors);
    blocks[0][24] = char(blocks[0][24] | 0x02); // "The first timing is the preferred one."
}

Result<> rename(Blocks &blocks, const QString &name)
{
    const auto isPlain = [](QChar letter) { return letter >= ' ' && letter <= '~'; };
    if (name.isEmpty() || name.size() > longestName || !std::ranges::all_of(name, isPlain))
        return badInput(
            Tr::tr("A name in an EDID has 1 to 13 letters, digits or signs, without accents."));
    const auto isName = [](const QByteArray &one) { return descriptorTag(one) == ProductName; };
    QList<QByteArray> descriptors = baseDescriptors(blocks);
    const qsizetype place = std::ranges::find_if(descriptors, isName) - descriptors.begin();
    descriptors.removeIf(isName);
    descriptors.insert(place, textDescriptor(ProductName, name));
    setBaseDescriptors(blocks, descriptors);
    return Done{};
}

Result<> changeAudio(Blocks &blocks, AudioChoice choice)
{
    const std::optional<Features> before = describe(Edid::assemble(blocks)).cta;
    if (choice != AudioChoice::None && before && !before->hdmi) {
        return badInput(Tr::tr("This EDID has no HDMI block, so a source takes it for DVI and "
                               "sends no audio. Start from a standard EDID."));
    }
    Features wanted;
    setAudio(wanted, choice);
    QList<DataBlock> unplaced = audioDataBlocks(wanted);
    changeCtaBlocks(blocks, [&](CtaBlock &cta) {
        removeDataBlocks(cta, {DataBlock::Audio, DataBlock::Speakers, DataBlock::VendorAudio,
                               DataBlock::HdmiAudio, DataBlock::Room, DataBlock::SpeakerLocation});
        cta.flags = (cta.flags & ~CtaBlock::BasicAudio) | wanted.flags;
        if (cta.revision >= 3 && CtaBlock{3, 0, cta.dataBlocks + unplaced}.freeBytes() >= 0)
            cta.dataBlocks += std::exchange(unplaced, {});
    });
    if (unplaced.isEmpty())
        return Done{};
    return badInput(
        Tr::tr("This EDID has no CTA-861 block with room for audio. Start from a standard EDID."));
}

Result<> changeModes(Blocks &blocks, const Changes &changes)
{
    const Edid original = Edid::assemble(blocks);
    const Description before = describe(original);
    const ModeTest keep = [cap = changes.cap](const std::optional<Mode> &mode) {
        return !cap || !mode || (mode->width() <= cap->width() && mode->height() <= cap->height());
    };
    QList<Mode> choices = preferableModes(original);
    choices.removeIf(std::not_fn(keep));
    if (changes.cap && choices.isEmpty()) {
        return badInput(Tr::tr("This EDID has no mode within %1x%2. Start from a standard EDID.")
                            .arg(changes.cap->width())
                            .arg(changes.cap->height()));
    }
    if (changes.preferred && before.cta && !before.cta->carries(*changes.preferred)) {
        return badInput(Tr::tr("%1 is above this EDID's own TMDS limit of %2 MHz.")
                            .arg(changes.preferred->text())
                            .arg(before.cta->maxTmdsMhz()));
    }
    if (changes.preferred && !choices.contains(*changes.preferred))
        return badInput(Tr::tr("%1 is not among the modes that this EDID can prefer.")
                            .arg(changes.preferred->text()));

    const QByteArray first = blocks[0].mid(descriptorsAt, descriptorSize);
    const QSize imageMm = readDetailedTiming(first) ? imageSizeMm(first) : before.sizeCm * 10;
    if (!std::ranges::all_of(before.listed, keep, &ListedMode::mode))
        capModes(blocks, keep, imageMm);
    if (changes.preferred ? changes.preferred != before.preferred : !keep(before.preferred))
        prefer(blocks, changes.preferred.value_or(choices.first()), imageMm);
    return Done{};
}

// Timings may have given way, and the count of native ones must not reach past the last.
Edid assembleChanged(Blocks blocks)
{
    const QList<ListedMode> listed = describe(Edid::assemble(blocks)).listed;
    const int timings =
        int(std::ranges::count(listed, ListedMode::Source::Detailed, &ListedMode::source));
    changeCtaBlocks(blocks, [timings](CtaBlock &cta) {
        cta.flags -= std::max(0, (cta.flags & CtaBlock::NativeCount) - timings);
    });
    return Edid::assemble(blocks);
}

} // namespace

Result<Edid> edited(const Edid &edid, const Changes &changes)
{
    Blocks blocks = edid.blocks();
    Result<> done = changeModes(blocks, changes);
    if (done && changes.audio)
        done = changeAudio(blocks, *changes.audio);
    if (done && changes.name)
        done = rename(blocks, changes.name->trimmed());
    if (!done)
        return done.error();
    return assembleChanged(blocks);
}

QList<Mode> preferableModes(const Edid &edid)
{
    const Description about = describe(edid);
    QList<Mode> modes = about.modes();
    modes.removeIf([cta = about.cta.value_or(Features{})](const Mode &mode) {
        return !writeDetailedTiming(mode) || !cta.carries(mode);
    });
    return modes;
}

Edid fitted(const Edid &edid)
{
    Blocks extensions = edid.blocks();
    Blocks kept{extensions.takeFirst()};
    if (edid.declaredBlocks() <= mostFittedBlocks)
        return Edid::assemble(kept + extensions);

    // HDMI sources need CTA-861. Other extensions come in sets, or only list their neighbours.
    const auto cta = std::ranges::find_if(extensions, isCta);
    if (cta == extensions.end())
        return Edid::assemble(kept);
    kept.append(*cta);
    QList<CtaBlock> others;
    for (auto block = cta + 1; block != extensions.end(); ++block) {
        if (isCta(*block))
            others.append(CtaBlock::read(*block));
    }
    changeCtaBlocks(kept, [&others](CtaBlock &first) {
        // What the other CTA-861 blocks say moves in as far as there is room, timings last.
        for (const CtaBlock &other : others) {
            for (const DataBlock &data : other.dataBlocks) {
                const bool repeats =
                    std::ranges::any_of(first.dataBlocks, [&](const DataBlock &own) {
                        return own.name() == data.name();
                    });
                if (!repeats && data.tag != DataBlock::Map420
                    && CtaBlock{3, 0, first.dataBlocks + QList{data}}.freeBytes() >= 0)
                    first.dataBlocks.append(data);
            }
            first.descriptors += other.descriptors;
        }
        removeDataBlocks(first, {DataBlock::ExtensionOverride});
    });
    return assembleChanged(kept);
}

} // namespace rackside::edid
