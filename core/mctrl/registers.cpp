#include "core/mctrl/registers.h"

#include "core/base/bytes.h"
#include "core/base/tr.h"

#include <algorithm>

namespace rackside::mctrl {
namespace {

QString registerName(const Frame &frame)
{
    static const std::pair<Register, const char *> names[] = {
        {reg::modelId, "model ID"},
        {reg::serialNumber, "serial number"},
        {reg::firmware, "firmware"},
        {reg::input, "input"},
        {reg::signalMask, "signals"},
        {reg::displayMode, "display mode"},
        {reg::proHdInput, "input"},
        {reg::vx4Input, "input"},
        {reg::vx4Preset, "preset"},
        {reg::vxMode, "display mode"},
        {reg::vxSockets, "signals"},
        {reg::vx400Sockets, "signals"},
        {reg::vxInput, "input"},
        {reg::vxPreset, "preset"},
        {reg::cardModel, "card model"},
        {reg::store, "store"},
        {reg::brightness, "brightness"},
        {reg::gains, "gains"},
        {reg::blackout, "blackout"},
        {reg::pattern, "pattern"},
        {reg::freeze, "freeze"},
        {reg::health, "health"},
        {reg::dviSignal, "DVI signal"},
        {reg::inputSize, "input size"},
        {reg::framePeriod, "frame period"},
        {reg::backups[0], "backup ports"},
        {reg::backups[1], "backup ports"},
        {reg::bitErrors, "bit errors"},
        {reg::cardFpga, "FPGA version"},
        {reg::cardMcu, "MCU version"},
    };
    for (const auto &[place, name] : names) {
        if (place.target == frame.target && place.address == frame.address)
            return name;
    }
    return hexNumber(frame.address, 8);
}

QString placeName(const Frame &frame)
{
    const Destination &to = frame.destination;
    if (frame.target == Target::SendingCard)
        return "controller";
    if (to.port == Destination::allPorts)
        return "all cabinets";
    const QString port = QString("port %1").arg(to.port + 1);
    return to.card == Destination::allCards ? port : port + QString(" card %1").arg(to.card + 1);
}

struct PatternWords
{
    Pattern pattern;
    const char *key;
    const char *name;
};

constexpr PatternWords patternWords[] = {
    {Pattern::Off, "off", QT_TRANSLATE_NOOP("rackside", "Off")},
    {Pattern::Red, "red", QT_TRANSLATE_NOOP("rackside", "Red")},
    {Pattern::Green, "green", QT_TRANSLATE_NOOP("rackside", "Green")},
    {Pattern::Blue, "blue", QT_TRANSLATE_NOOP("rackside", "Blue")},
    {Pattern::White, "white", QT_TRANSLATE_NOOP("rackside", "White")},
    {Pattern::HorizontalLines, "horizontal", QT_TRANSLATE_NOOP("rackside", "Horizontal")},
    {Pattern::VerticalLines, "vertical", QT_TRANSLATE_NOOP("rackside", "Vertical")},
    {Pattern::DiagonalLines, "diagonal", QT_TRANSLATE_NOOP("rackside", "Diagonal")},
    {Pattern::GreyRamp, "grey", QT_TRANSLATE_NOOP("rackside", "Grey ramp")},
    {Pattern::Ageing, "ageing", QT_TRANSLATE_NOOP("rackside", "Ageing")},
};

const PatternWords *wordsFor(Pattern pattern)
{
    const auto *words = std::ranges::find(patternWords, pattern, &PatternWords::pattern);
    return words == std::end(patternWords) ? nullptr : words;
}

} // namespace

bool mayWrite(const Register &place)
{
    constexpr std::array allowed{reg::input,      reg::displayMode, reg::brightness, reg::gains,
                                 reg::blackout,   reg::pattern,     reg::freeze,     reg::store,
                                 reg::proHdInput, reg::vx4Input,    reg::vx4Preset,  reg::vxMode,
                                 reg::vxInput,    reg::vxPreset};
    return std::ranges::find(allowed, place) != allowed.end();
}

Frame readRequest(const Register &place, const Destination &destination)
{
    return {.destination = destination,
            .target = place.target,
            .address = place.address,
            .length = place.size};
}

std::optional<Frame> writeRequest(const Register &place, const Destination &destination,
                                  const QByteArray &data)
{
    if (!mayWrite(place) || data.size() != place.size)
        return std::nullopt;
    Frame frame = readRequest(place, destination);
    frame.isWrite = true;
    frame.data = data;
    return frame;
}

bool isBlank(const QByteArray &bytes)
{
    return bytes.count('\xFF') == bytes.size();
}

QString describe(const Frame &frame)
{
    QString verb = frame.isWrite ? "Write" : "Read";
    if (frame.isReply)
        verb = frame.isWrite ? "Wrote" : "Got";
    if (frame.status != Status::Done)
        verb = QString("Status %1 for").arg(static_cast<int>(frame.status));
    const QString text = QString("%1 %2, %3").arg(verb, registerName(frame), placeName(frame));
    return frame.data.isEmpty() ? text : text + ": " + spacedHex(frame.data);
}

Gains Gains::decode(QByteArrayView bytes)
{
    return {byteAt(bytes, 0), byteAt(bytes, 1), byteAt(bytes, 2)};
}

QByteArray Gains::encode() const
{
    // The fourth is the "virtual red" of four-LED pixels, which the vendor keeps equal to red.
    return ByteWriter(ByteOrder::Little).u8(red).u8(green).u8(blue).u8(red).written();
}

Health Health::decode(QByteArrayView bytes)
{
    constexpr quint8 valid = 0x80;
    constexpr quint8 negative = 0x01;
    Health health;
    if (byteAt(bytes, 0) & valid)
        health.celsius = byteAt(bytes, 1) / (byteAt(bytes, 0) & negative ? -2.0 : 2.0);
    if (byteAt(bytes, 3) & valid)
        health.volts = (byteAt(bytes, 3) & ~valid) / 10.0;
    return health;
}

CabinetDetails CabinetDetails::decode(const QByteArray &model, const QByteArray &fpga,
                                      const QByteArray &mcu, const QByteArray &errors)
{
    constexpr quint8 counting = 0x05;
    CabinetDetails details{hexNumber(ByteReader(model, ByteOrder::Little).u16(), 4),
                           QString::fromLatin1(fpga.toHex('.').toUpper()),
                           QString::fromLatin1(mcu.toHex('.').toUpper())};
    if (ByteReader counter(errors, ByteOrder::Little); counter.u8() == counting)
        details.bitErrors = counter.u16();
    return details;
}

std::optional<Feed> Feed::decode(QByteArrayView size, QByteArrayView period)
{
    ByteReader sides(size, ByteOrder::Little);
    Feed feed{QSize{sides.u16(), sides.u16()}};
    if (feed.size != feed.size.expandedTo({64, 64}).boundedTo({16384, 16384}))
        return std::nullopt;
    if (const int micros = ByteReader(period, ByteOrder::Little).u16();
        micros >= 4000 && micros <= 50000)
        feed.hertz = qRound(1e8 / micros) / 100.0;
    return feed;
}

Phrase Feed::text() const
{
    return QString("%1 × %2").arg(size.width()).arg(size.height())
           + (hertz ? Phrase(", %1 Hz").arg(Phrase::number(*hertz)) : Phrase());
}

QList<Socket> Socket::decodeAll(QByteArrayView bytes)
{
    QList<Socket> sockets;
    for (; bytes.size() >= size; bytes = bytes.sliced(size)) {
        Socket socket{.feed = Feed::decode(bytes.sliced(4), bytes.sliced(8))};
        if (socket.feed || ByteReader(bytes.sliced(4), ByteOrder::Little).u16() == 0)
            socket.hasSignal = socket.feed.has_value();
        sockets.append(socket);
    }
    return sockets;
}

QList<Port> decodeBackups(quint8 bits, const QList<Port> &ports)
{
    QList<Port> backups = ports;
    backups.removeIf([bits](Port port) { return (bits >> port.index() % 4 * 2 & 0b11) != 0b10; });
    return backups;
}

Pattern decodePattern(quint8 code)
{
    return code == otherPatternOff ? Pattern::Off : static_cast<Pattern>(code);
}

QString patternKey(Pattern pattern)
{
    const PatternWords *words = wordsFor(pattern);
    return words ? words->key : hexNumber(static_cast<quint8>(pattern), 2);
}

Phrase patternName(Pattern pattern)
{
    const PatternWords *words = wordsFor(pattern);
    return words ? Tr::tr(words->name) : Tr::tr("Pattern %1").arg(static_cast<int>(pattern));
}

std::optional<Pattern> patternFromKey(const QString &key)
{
    const QString word = key.trimmed().toLower().replace("gray", "grey").replace("aging", "ageing");
    const QString first = word.left(word.indexOf('-')); // "grey-ramp", "vertical-lines"
    for (const PatternWords &words : patternWords) {
        if (first == words.key)
            return words.pattern;
    }
    return std::nullopt;
}

} // namespace rackside::mctrl
