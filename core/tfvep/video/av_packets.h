// The picture and sound that a sender streams. The vendor does not describe them: all of this
// comes from captures.
#pragma once

#include <QByteArrayView>
#include <QSize>

#include <array>
#include <optional>

namespace rackside::tfvep {

constexpr quint32 defaultGroup = 0xE2020202; // 226.2.2.2
constexpr quint16 controlPort = 48689;
constexpr quint16 audioPort = 2066;
constexpr quint16 frameStartPort = 2067;
constexpr quint16 videoPort = 2068;

constexpr qsizetype chunkHeaderSize = 4;
constexpr quint16 lastChunkFlag = 0x8000;
// Some senders leave the UDP header out of their lengths, so a socket gets this of their 1024.
constexpr qsizetype cutDatagramSize = 1016;
constexpr int maxPictureSide = 4096;

struct Chunk
{
    quint16 frame = 0;
    quint16 index = 0;
    bool isLast = false;
    QByteArrayView bytes{};

    static std::optional<Chunk> read(QByteArrayView datagram);
    bool looksCut() const { return !isLast && chunkHeaderSize + bytes.size() == cutDatagramSize; }
};

struct JpegOutline
{
    QSize size{};         // Invalid without a frame header.
    qsizetype length = 0; // Up to and with the end marker; 0 without one.

    static JpegOutline read(QByteArrayView jpeg);
    bool isWhole() const;
};

// Left and right, from 0 to 1 of full scale.
using AudioPeaks = std::array<float, 2>;

// Signed, big-endian, left and right in turn.
struct AudioSamples
{
    QByteArrayView bytes{};
    int sampleSize = 0;

    static std::optional<AudioSamples> read(QByteArrayView datagram);
};

std::optional<AudioPeaks> readAudioPeaks(QByteArrayView datagram);

struct CapturedDatagram
{
    quint32 source = 0;
    quint16 port = 0;
    QByteArrayView payload{}; // With the eight bytes that short lengths leave out.

    static std::optional<CapturedDatagram> read(QByteArrayView ethernetFrame);
};

} // namespace rackside::tfvep
