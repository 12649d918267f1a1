// The registers that Rackside uses, what their bytes mean, and the only ones that it may write.
#pragma once

#include "core/base/ordinal.h"
#include "core/base/phrase.h"
#include "core/mctrl/codec.h"

#include <QList>
#include <QSize>

namespace rackside::mctrl {

using Port = Ordinal<struct PortTag, 20>;

struct Register
{
    Target target;
    quint32 address;
    quint16 size;

    bool operator==(const Register &) const = default;
};

namespace reg {

constexpr Register modelId{Target::SendingCard, 0x00000002, 2};
constexpr Register serialNumber{Target::SendingCard, 0x00000016, 8};
constexpr Register firmware{Target::SendingCard, 0x04100004, 4};
constexpr Register dviSignal{Target::SendingCard, 0x02000017, 1};
constexpr Register framePeriod{Target::SendingCard, 0x0200001C, 2};
constexpr Register input{Target::SendingCard, 0x02000023, 1};
constexpr Register inputSize{Target::SendingCard, 0x02000046, 4};
constexpr Register signalMask{Target::SendingCard, 0x0200004D, 1};
constexpr Register displayMode{Target::SendingCard, 0x02200050, 1};
// For four ports each.
inline constexpr std::array backups{Register{Target::SendingCard, 0x0200001E, 1},
                                    Register{Target::SendingCard, 0x0200009E, 1}};

// The processors' own. docs/models.md says which model has which.
constexpr Register proHdInput{Target::SendingCard, 0x02200022, 1};
constexpr Register vx4Input{Target::SendingCard, 0x0220002D, 1};
constexpr Register vx4Preset{Target::SendingCard, 0x02200070, 1};
constexpr Register vxMode{Target::SendingCard, 0x13000004, 2};
constexpr Register vxSockets{Target::SendingCard, 0x13010000, 256};
constexpr Register vx400Sockets{Target::SendingCard, 0x13010001, 256};
constexpr Register vxInput{Target::SendingCard, 0x13020012, 3}; // Of the main layer.
constexpr Register vxPreset{Target::SendingCard, 0x13510100, 1};

// Sources disagree on where it is for ports beyond the eighth.
constexpr std::optional<Register> configuredCards(Port port)
{
    if (port.index() >= 8)
        return std::nullopt;
    return Register{Target::SendingCard, 0x03100000U + 0x20U * port.index(), 2};
}

constexpr Register cardModel{Target::ReceivingCard, 0x00000000, 2};
constexpr Register store{Target::ReceivingCard, 0x01000011, 1};
constexpr Register brightness{Target::ReceivingCard, 0x02000001, 1};
constexpr Register gains{Target::ReceivingCard, 0x02000002, 4};
constexpr Register levels{Target::ReceivingCard, 0x02000001, 5}; // Both of the above.
constexpr Register blackout{Target::ReceivingCard, 0x02000100, 1};
constexpr Register pattern{Target::ReceivingCard, 0x02000101, 1};
constexpr Register freeze{Target::ReceivingCard, 0x02000102, 1};
constexpr Register bitErrors{Target::ReceivingCard, 0x0200014A, 3};
constexpr Register cardFpga{Target::ReceivingCard, 0x08000004, 4};
constexpr Register cardMcu{Target::ReceivingCard, 0x09000004, 4};
constexpr Register health{Target::ReceivingCard, 0x0A000000, 4};

} // namespace reg

// The allow-list. Factory reset lies one address from a save register, and the same address means
// different things on different kinds of card, so kind, address and size must all match.
bool mayWrite(const Register &place);

Frame readRequest(const Register &place, const Destination &destination);
// Nothing for a register that is not on the allow-list, or data of another size.
std::optional<Frame> writeRequest(const Register &place, const Destination &destination,
                                  const QByteArray &data);

// Memory that was never written reads as FF, which is no value.
bool isBlank(const QByteArray &bytes);

// For the traffic log.
QString describe(const Frame &frame);

constexpr int maxLevel = 255;
constexpr quint8 flagOn = 0xFF;

enum class DisplayMode : quint8 { Normal, Frozen, Black };

struct Gains
{
    int red = maxLevel;
    int green = maxLevel;
    int blue = maxLevel;

    static Gains decode(QByteArrayView bytes);
    QByteArray encode() const;
    bool operator==(const Gains &) const = default;
};

// New levels for some of the three gains, each at most once.
struct GainChange
{
    bool givesAll() const { return levels.size() == 3; }
    Gains appliedTo(Gains gains) const
    {
        for (const auto &[colour, level] : levels)
            gains.*colour = level;
        return gains;
    }

    QList<std::pair<int Gains::*, int>> levels;
};

// A card leaves out what it cannot measure.
struct Health
{
    std::optional<double> celsius{};
    std::optional<double> volts{};

    static Health decode(QByteArrayView bytes);
    bool operator==(const Health &) const = default;
};

// Each is empty where the card does not tell it.
struct CabinetDetails
{
    static CabinetDetails decode(const QByteArray &model, const QByteArray &fpga,
                                 const QByteArray &mcu, const QByteArray &errors);

    QString model{};
    QString fpga{};
    QString mcu{};
    std::optional<int> bitErrors{};
};

// The picture that arrives at the controller.
struct Feed
{
    // Nothing for a size that no picture has.
    static std::optional<Feed> decode(QByteArrayView size, QByteArrayView period);
    // "1920 × 1080, 60 Hz"
    Phrase text() const;
    bool operator==(const Feed &) const = default;

    QSize size;
    std::optional<double> hertz{};
};

// One input of a processor.
struct Socket
{
    static constexpr qsizetype size = 32;

    static QList<Socket> decodeAll(QByteArrayView bytes);
    bool operator==(const Socket &) const = default;

    std::optional<bool> hasSignal{}; // Nothing if its bytes make no sense.
    std::optional<Feed> feed{};
};

// Those of the register's ports that work as backup.
QList<Port> decodeBackups(quint8 bits, const QList<Port> &ports);

// Codes beyond these keep their number.
enum class Pattern : quint8 {
    Off = 0,
    Red = 2,
    Green,
    Blue,
    White,
    HorizontalLines,
    VerticalLines,
    DiagonalLines,
    GreyRamp,
    Ageing,
};

constexpr quint8 otherPatternOff = 1;

inline constexpr std::array<Pattern, 9> testPatterns{
    Pattern::Red,           Pattern::Green,           Pattern::Blue,
    Pattern::White,         Pattern::HorizontalLines, Pattern::VerticalLines,
    Pattern::DiagonalLines, Pattern::GreyRamp,        Pattern::Ageing};

Pattern decodePattern(quint8 code);
QString patternKey(Pattern pattern);
Phrase patternName(Pattern pattern);
std::optional<Pattern> patternFromKey(const QString &key);

} // namespace rackside::mctrl
