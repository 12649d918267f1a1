#include "core/tfvep/video/matroska.h"

#include "core/base/advice.h"
#include "core/base/bytes.h"
#include "core/base/tr.h"
#include "core/tfvep/video/av_packets.h"

#include <QDir>
#include <QFileInfo>

#include <bit>

namespace rackside::tfvep {
namespace ebml {
namespace {

enum class Id : quint32 {
    Header = 0x1A45DFA3,
    DocType = 0x4282,
    DocTypeVersion = 0x4287,
    DocTypeReadVersion = 0x4285,
    Void = 0xEC,
    Segment = 0x18538067,
    SeekHead = 0x114D9B74,
    Seek = 0x4DBB,
    SeekId = 0x53AB,
    SeekPosition = 0x53AC,
    Info = 0x1549A966,
    TimestampScale = 0x2AD7B1,
    MuxingApp = 0x4D80,
    WritingApp = 0x5741,
    Duration = 0x4489,
    Tracks = 0x1654AE6B,
    TrackEntry = 0xAE,
    TrackNumber = 0xD7,
    TrackUid = 0x73C5,
    TrackType = 0x83,
    CodecId = 0x86,
    Video = 0xE0,
    PixelWidth = 0xB0,
    PixelHeight = 0xBA,
    Audio = 0xE1,
    SamplingFrequency = 0xB5,
    Channels = 0x9F,
    BitDepth = 0x6264,
    Cluster = 0x1F43B675,
    Timestamp = 0xE7,
    SimpleBlock = 0xA3,
    Cues = 0x1C53BB6B,
    CuePoint = 0xBB,
    CueTime = 0xB3,
    CueTrackPositions = 0xB7,
    CueTrack = 0xF7,
    CueClusterPosition = 0xF1,
};

// Each track's number is also its type.
constexpr quint8 videoTrack = 1;
constexpr quint8 audioTrack = 2;
constexpr quint64 unknownSize = (1ULL << 56) - 1;
// The head has a fixed size, so that it can be written again as more becomes known.
constexpr qint64 segmentStart = 78;
constexpr qint64 headSize = 1024;

QByteArray eightBytes(quint64 value)
{
    return ByteWriter(ByteOrder::Big).u32(value >> 32).u32(value & 0xFFFFFFFF).written();
}

QByteArray opening(Id id, quint64 size)
{
    const auto code = static_cast<quint32>(id);
    return eightBytes(code).last(4 - std::countl_zero(code) / 8) + eightBytes(1ULL << 56 | size);
}

QByteArray element(Id id, const QByteArray &content)
{
    return opening(id, content.size()) + content;
}

QByteArray number(Id id, quint64 value)
{
    return element(id, eightBytes(value));
}

QByteArray real(Id id, double value)
{
    return number(id, std::bit_cast<quint64>(value));
}

QByteArray track(quint8 which, const QByteArray &codec, const QByteArray &format)
{
    return element(Id::TrackEntry, number(Id::TrackNumber, which) + number(Id::TrackUid, which)
                                       + number(Id::TrackType, which) + element(Id::CodecId, codec)
                                       + format);
}

void appendBlock(QByteArray &blocks, const Piece &piece, Milliseconds offset)
{
    constexpr quint8 keyFrame = 0x80;
    ByteWriter header(ByteOrder::Big);
    header.u8(0x80 | (piece.sampleSize == 0 ? videoTrack : audioTrack));
    header.u16(static_cast<quint16>(offset.count())).u8(keyFrame);
    blocks += opening(Id::SimpleBlock, header.written().size() + piece.bytes.size());
    blocks += header.written();
    blocks += piece.bytes;
}

} // namespace
} // namespace ebml

namespace {

// A block's time is a 16-bit offset from its cluster's.
constexpr Milliseconds longestCluster = 5s;
// Sound keeps its own clock until that is this far from the picture's.
constexpr Milliseconds soundSlack = 150ms;

qint64 samplePairsOf(const Piece &sound)
{
    return sound.bytes.size() / sound.sampleSize / 2;
}

} // namespace

int MatroskaFile::sampleRate() const
{
    if (m_sampleSize == 0)
        return 0;
    const double seconds = std::chrono::duration<double>(m_pacedTime).count();
    return static_cast<double>(m_pacedSamples) < seconds * (44100 + 48000) / 2 ? 44100 : 48000;
}

void MatroskaFile::measurePace(const Piece &sound)
{
    if (m_sampleSize == 0)
        m_sampleSize = sound.sampleSize;
    const Clock::duration gap = sound.arrivedAt - std::exchange(m_soundHeardAt, sound.arrivedAt);
    if (gap < soundSlack) {
        m_pacedTime += gap;
        m_pacedSamples += samplePairsOf(sound);
    }
}

std::optional<Milliseconds> MatroskaFile::place(const Piece &piece)
{
    if (!m_start && piece.sampleSize == 0) {
        m_start = piece.arrivedAt;
        m_size = JpegOutline::read(piece.bytes).size;
    }
    if (!m_start)
        return std::nullopt;
    const Clock::duration arrival = piece.arrivedAt - *m_start;
    if (piece.sampleSize == 0) {
        m_lastFrameAt = std::max(m_lastFrameAt + 1ms, std::chrono::round<Milliseconds>(arrival));
        return m_lastFrameAt;
    }
    if (piece.sampleSize != m_sampleSize || m_nextSoundAt > arrival + soundSlack)
        return std::nullopt;
    if (m_nextSoundAt < arrival - soundSlack)
        m_nextSoundAt = arrival;
    const auto time = std::chrono::round<Milliseconds>(m_nextSoundAt);
    m_nextSoundAt += Clock::duration(1s) * samplePairsOf(piece) / sampleRate();
    return time;
}

Result<> MatroskaFile::append(const QList<Piece> &pieces)
{
    for (const Piece &piece : pieces) {
        if (piece.sampleSize != 0)
            measurePace(piece);
    }
    std::vector<Cluster> clusters;
    for (const Piece &piece : pieces) {
        const std::optional<Milliseconds> time = place(piece);
        if (!time)
            continue;
        if (clusters.empty() || *time - clusters.back().start > longestCluster)
            clusters.push_back({*time});
        Cluster &cluster = clusters.back();
        ebml::appendBlock(cluster.blocks, piece, *time - cluster.start);
        cluster.end = std::max(cluster.end, *time + 1ms);
        cluster.frames += piece.sampleSize == 0 ? 1 : 0;
    }
    for (const Cluster &cluster : clusters) {
        if (const Result<> written = write(cluster); !written)
            return written;
    }
    return Done{};
}

Result<> MatroskaFile::write(const Cluster &cluster)
{
    using namespace ebml;
    const qint64 position = std::max(m_end, headSize);
    const QByteArray time = number(Id::Timestamp, cluster.start.count());
    const QByteArray start = opening(Id::Cluster, time.size() + cluster.blocks.size()) + time;
    const Milliseconds before = std::exchange(m_duration, std::max(m_duration, cluster.end));
    // The head goes first: it names a track before any block of that.
    if ((m_file.isOpen() || m_file.open(QIODevice::WriteOnly | QIODevice::Unbuffered))
        && writeAt(0, head()) && writeAt(position, start)
        && writeAt(position + start.size(), cluster.blocks)) {
        m_end = position + start.size() + cluster.blocks.size();
        m_frames += cluster.frames;
        const QByteArray where = number(Id::CueTrack, videoTrack)
                                 + number(Id::CueClusterPosition, position - segmentStart);
        if (cluster.frames > 0) {
            m_cues += element(Id::CuePoint, number(Id::CueTime, cluster.start.count())
                                                + element(Id::CueTrackPositions, where));
        }
        return Done{};
    }
    const Error failure{ErrorCode::Refused, Tr::tr("Cannot write %1: %2.")
                                                .arg(QDir::toNativeSeparators(m_file.fileName()),
                                                     asClause(m_file.errorString()))};
    m_duration = before;
    if (m_end > 0)
        m_file.resize(m_end);
    else if (m_file.isOpen() && QFileInfo(m_file).isFile())
        m_file.remove();
    return failure;
}

void MatroskaFile::finish()
{
    if (m_end == 0)
        return;
    const QByteArray cues = ebml::element(ebml::Id::Cues, m_cues);
    if (writeAt(m_end, cues))
        m_cuesAt = std::exchange(m_end, m_end + cues.size());
    else
        m_file.resize(m_end);
    writeAt(0, head());
    m_file.close();
}

QByteArray MatroskaFile::head() const
{
    using namespace ebml;
    QByteArray tracks = track(videoTrack, "V_MJPEG",
                              element(Id::Video, number(Id::PixelWidth, m_size.width())
                                                     + number(Id::PixelHeight, m_size.height())));
    if (m_sampleSize != 0) {
        tracks += track(audioTrack, "A_PCM/INT/BIG",
                        element(Id::Audio, real(Id::SamplingFrequency, sampleRate())
                                               + number(Id::Channels, 2)
                                               + number(Id::BitDepth, 8ULL * m_sampleSize)));
    }
    QByteArray bytes =
        element(Id::Header, element(Id::DocType, "matroska") + number(Id::DocTypeVersion, 2)
                                + number(Id::DocTypeReadVersion, 2));
    bytes += opening(Id::Segment, m_cuesAt == 0 ? unknownSize : m_end - segmentStart);
    Q_ASSERT(bytes.size() == segmentStart);
    if (m_cuesAt != 0) {
        const QByteArray cues = element(Id::SeekId, opening(Id::Cues, 0).first(4))
                                + number(Id::SeekPosition, m_cuesAt - segmentStart);
        bytes += element(Id::SeekHead, element(Id::Seek, cues));
    }
    bytes +=
        element(Id::Info, number(Id::TimestampScale, 1'000'000) + element(Id::MuxingApp, "Rackside")
                              + element(Id::WritingApp, "Rackside")
                              + real(Id::Duration, static_cast<double>(m_duration.count())));
    bytes += element(Id::Tracks, tracks);
    const qsizetype room = headSize - bytes.size() - opening(Id::Void, 0).size();
    return bytes + element(Id::Void, QByteArray(room, '\0'));
}

bool MatroskaFile::writeAt(qint64 position, const QByteArray &bytes)
{
    if (!m_file.seek(position))
        return false;
    // A short write names no cause, but the next one does.
    for (qint64 done = 0; done < bytes.size();) {
        const qint64 count = m_file.write(bytes.constData() + done, bytes.size() - done);
        if (count <= 0)
            return false;
        done += count;
    }
    return true;
}

} // namespace rackside::tfvep
