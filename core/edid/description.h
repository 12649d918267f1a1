// What an EDID says: the base block and CTA-861 in full, and the modes of DisplayID.
#pragma once

#include "core/base/phrase.h"
#include "core/edid/cta_block.h"
#include "core/edid/edid.h"
#include "core/edid/mode.h"

namespace rackside::edid {

// What a base block's descriptor holds when it is no timing.
enum DescriptorTag : quint8 {
    UnusedDescriptor = 0x10,
    FurtherEstablished = 0xF7,
    FurtherStandard = 0xFA,
    ProductName = 0xFC,
    RangeLimits = 0xFD,
    FreeText = 0xFE,
    SerialText = 0xFF,
};

// None for a timing.
std::optional<int> descriptorTag(QByteArrayView descriptor);

// A short audio descriptor.
struct AudioFormat
{
    enum Code { Lpcm = 1, Ac3 = 2, Dts = 7, Atrac = 8, Extended = 15 };

    int code = Lpcm;
    int channels = 2;
    int rates = 0;  // Bits for 32, 44.1, 48, 88.2, 96, 176.4 and 192 kHz.
    int detail = 0; // Sample sizes for LPCM, the top bit rate from AC-3 to ATRAC, else flags.

    bool operator==(const AudioFormat &) const = default;
};

struct HdmiBlock
{
    int physicalAddress = 0x1000;
    int deepColour = 0; // Bits for "in 4:4:4 too", 10, 12 and 16 bits.
    int maxTmdsMhz = 0; // 0 where it is not stated.
    QList<int> hdmiVics{};
};

struct HdmiForumBlock
{
    int maxTmdsMhz = 0; // 0 up to 340 MHz.
    bool scdc = false;
    int deepColour420 = 0; // Bits for 10, 12 and 16 bits.
    int frlRate = 0;
};

// The CTA-861 extensions, taken together.
struct Features
{
    enum Transfer { Sdr = 1, Hdr10 = 4, Hlg = 8 };

    int flags = 0; // CtaBlock::Flag
    QList<int> vics{};
    QList<int> vicsAlso420{};
    QList<int> vicsOnly420{};
    QList<AudioFormat> audio{};
    int speakers = 0;
    std::optional<HdmiBlock> hdmi{};
    std::optional<HdmiForumBlock> forum{};
    int colorimetry = 0; // The block's two bytes, the first one lowest.
    int transfers = 0;
    bool selectableRange = false;
    bool dolbyVision = false;
    bool hdr10Plus = false;
    QByteArray luminances{};       // HDR's codes for the peak, the mean and black, where stated.
    QList<DataBlock> dynamicHdr{}; // Dolby Vision, HDR10+ and their like, as they stand.

    // 0 where it is not stated.
    int maxTmdsMhz() const;
    // Whether the mode is within that limit.
    bool carries(const Mode &mode, bool in420 = false) const;
    // 0 without audio.
    int audioChannels() const;
};

struct ListedMode
{
    enum class Source { Detailed, Vic, HdmiVic, Vic420, Standard, Established, DisplayId };

    Mode mode;
    Source source;
    int number = 0; // Of a VIC.
};

struct Ranges
{
    int lowestHz = 0;
    int highestHz = 0;
    int lowestKhz = 0;
    int highestKhz = 0;
    int clockMhz = 0;
};

struct Description
{
    QString manufacturer{}; // Three letters.
    int productCode = 0;
    quint32 serialNumber = 0;
    int year = 0;
    int revision = 0; // The 3 of EDID 1.3.
    bool digital = false;
    QSize sizeCm{0, 0};
    QString name{};
    QString serialText{};
    std::optional<Ranges> ranges{};
    std::optional<Mode> preferred{}; // The base block's first detailed timing.
    QList<ListedMode> listed{};
    std::optional<Features> cta{};
    Phrases warnings{};

    // Those that it takes in RGB, best first.
    QList<Mode> modes() const;
    // The name, or else maker and product code.
    QString title() const;
    // The text, or else the number. Empty if it has neither.
    QString serial() const;
};

Description describe(const Edid &edid);

// "CTA-861", "DisplayID"
Phrase blockName(const QByteArray &block);

// What an EDID holds beyond its Description, such as "3D" or "AMD FreeSync". It is only named, so
// that its loss can be told.
Phrases extras(const Edid &edid);
// The base block's descriptors that hold neither a mode nor the name.
Phrases descriptorNames(const Edid &edid);

} // namespace rackside::edid
