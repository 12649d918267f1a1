#include "core/tfvep/video/av_packets.h"

#include "core/base/bytes.h"

#include <QtEndian>

#include <algorithm>
#include <cmath>

namespace rackside::tfvep {
namespace {

constexpr quint16 startOfImage = 0xFFD8;
constexpr quint16 firstFrameHeader = 0xFFC0;
constexpr quint16 lastFrameHeader = 0xFFC2;
constexpr quint16 startOfScan = 0xFFDA;
constexpr QByteArrayView endOfImage = "\xFF\xD9";

constexpr QByteArrayView wideAudioPrefix("\0UUUUUUUUUUU\0\0\0\0", 16);
constexpr QByteArrayView narrowAudioPrefix("\0\0\0\0", 4);

constexpr quint16 ipv4EtherType = 0x0800;
constexpr quint8 udpProtocol = 17;
constexpr qsizetype udpHeaderSize = 8;

} // namespace

std::optional<Chunk> Chunk::read(QByteArrayView datagram)
{
    if (datagram.size() < chunkHeaderSize)
        return std::nullopt;
    const auto place = qFromBigEndian<quint16>(datagram.data() + 2);
    return Chunk{qFromBigEndian<quint16>(datagram.data()),
                 static_cast<quint16>(place & ~lastChunkFlag), (place & lastChunkFlag) != 0,
                 datagram.sliced(chunkHeaderSize)};
}

JpegOutline JpegOutline::read(QByteArrayView jpeg)
{
    JpegOutline outline;
    ByteReader reader(jpeg, ByteOrder::Big);
    if (reader.u16() != startOfImage)
        return outline;
    for (;;) {
        const quint16 marker = reader.u16();
        ByteReader segment(reader.bytes(reader.u16() - 2), ByteOrder::Big);
        if (reader.overran() || marker >> 8 != 0xFF)
            return outline;
        if (marker == startOfScan)
            break;
        if (marker >= firstFrameHeader && marker <= lastFrameHeader) {
            segment.skip(1);
            outline.size.setHeight(segment.u16());
            outline.size.setWidth(segment.u16());
        }
    }
    // Tables may hold the end marker's bytes, and so may padding; the scan between them cannot.
    const std::string_view text(jpeg.data(), jpeg.size());
    const std::size_t end = text.find(endOfImage.data(), jpeg.size() - reader.remaining());
    if (end != std::string_view::npos)
        outline.length = static_cast<qsizetype>(end) + endOfImage.size();
    return outline;
}

bool JpegOutline::isWhole() const
{
    return length > 0 && !size.isEmpty() && std::max(size.width(), size.height()) <= maxPictureSide;
}

std::optional<AudioSamples> AudioSamples::read(QByteArrayView datagram)
{
    const bool wide = datagram.startsWith(wideAudioPrefix);
    if (!wide && !datagram.startsWith(narrowAudioPrefix))
        return std::nullopt;
    const QByteArrayView samples =
        datagram.sliced((wide ? wideAudioPrefix : narrowAudioPrefix).size());
    const int sampleSize = wide ? 4 : 2;
    return AudioSamples{samples.chopped(samples.size() % (2LL * sampleSize)), sampleSize};
}

std::optional<AudioPeaks> readAudioPeaks(QByteArrayView datagram)
{
    const std::optional<AudioSamples> sound = AudioSamples::read(datagram);
    if (!sound)
        return std::nullopt;
    const auto [samples, sampleSize] = *sound;

    // A meter needs only the top 16 bits of a sample.
    std::array<int, 2> peaks{};
    for (qsizetype index = 0; index < samples.size() / sampleSize; ++index) {
        const int value = std::abs(qFromBigEndian<qint16>(samples.data() + index * sampleSize));
        peaks[index % 2] = std::max(peaks[index % 2], value);
    }
    return AudioPeaks{peaks[0] / 32768.0F, peaks[1] / 32768.0F};
}

std::optional<CapturedDatagram> CapturedDatagram::read(QByteArrayView ethernetFrame)
{
    ByteReader reader(ethernetFrame, ByteOrder::Big);
    reader.skip(12);
    const quint16 etherType = reader.u16();
    const qsizetype ipHeaderSize = 4 * (reader.u8() & 0x0F);
    reader.skip(5);
    const bool isFragment = (reader.u16() & 0x3FFF) != 0;
    reader.skip(1);
    const quint8 protocol = reader.u8();
    reader.skip(2);

    CapturedDatagram datagram;
    datagram.source = reader.u32();
    reader.skip(ipHeaderSize - 16);
    reader.skip(2);
    datagram.port = reader.u16();
    const qsizetype length = reader.u16();
    reader.skip(2);
    datagram.payload = reader.bytes(reader.remaining() >= length ? length : length - udpHeaderSize);
    if (reader.overran() || etherType != ipv4EtherType || protocol != udpProtocol || isFragment)
        return std::nullopt;
    return datagram;
}

} // namespace rackside::tfvep
