// A CTA-861 extension, taken apart into its data blocks and timings and put together again.
#pragma once

#include "core/base/phrase.h"

#include <QByteArray>
#include <QList>

#include <optional>

namespace rackside::edid {

struct DataBlock
{
    // An extended tag is 0x700 plus its second byte.
    enum Tag {
        Audio = 1,
        Video = 2,
        Vendor = 3,
        Speakers = 4,
        VideoCapability = 0x700,
        VendorVideo = 0x701,
        Colorimetry = 0x705,
        HdrStatic = 0x706,
        HdrDynamic = 0x707,
        VideoPreference = 0x70D,
        Video420 = 0x70E,
        Map420 = 0x70F,
        VendorAudio = 0x711,
        HdmiAudio = 0x712,
        Room = 0x713,
        SpeakerLocation = 0x714,
        VideoTiming = 0x722,
        ExtensionOverride = 0x778,
        SinkCapability = 0x779,
    };
    enum Oui { Hdmi = 0x000C03, HdmiForum = 0xC45DD8, Dolby = 0x00D046, Hdr10Plus = 0x90848B };

    int tag = 0;
    QByteArray payload{}; // What follows the tags.

    // Whose a vendor's block is.
    int oui() const;
    bool isHdmi() const { return tag == Vendor && oui() == Hdmi; }
    Phrase name() const;

    bool operator==(const DataBlock &) const = default;
};

struct CtaBlock
{
    enum Flag {
        NativeCount = 0x0F,
        Ycbcr422 = 0x10,
        Ycbcr444 = 0x20,
        BasicAudio = 0x40,
        Underscan = 0x80
    };

    int revision = 3;
    int flags = 0;
    QList<DataBlock> dataBlocks{};
    QList<QByteArray> descriptors{};

    static CtaBlock read(const QByteArray &block);
    // Negative when it holds too much.
    int freeBytes() const;
    // Leaves out the last descriptors if they do not fit. The checksum is left open.
    QByteArray write() const;
};

// The count in an HDMI Forum override at the start of this block, which outranks the base block's.
std::optional<int> overriddenExtensionCount(const QByteArray &block);

// The VIC in a short video descriptor, without the mark for a native mode.
int vicOf(char descriptor);

// The 4:2:0 map for these short video descriptors: a bit for each that is among `vics`.
QByteArray map420(const QByteArray &descriptors, const QList<int> &vics);

// Where the optional video fields start in the HDMI block's payload.
std::optional<int> hdmiVideoFieldsAt(const QByteArray &payload);

} // namespace rackside::edid
