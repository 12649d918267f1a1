// Writes a sender's JPEG frames and PCM sound, as they were sent, into a Matroska file. The file is
// whole after every append, so it plays wherever the writing stops. It waits for the disk.
#pragma once

#include "core/base/flow.h"

#include <QFile>
#include <QSize>

namespace rackside::tfvep {

// A whole frame, or the samples of one audio packet.
struct Piece
{
    Clock::time_point arrivedAt;
    QByteArray bytes;
    int sampleSize = 0; // In bytes; 0 for a frame.
};

class MatroskaFile
{
public:
    // Nothing is made or replaced before the first frame.
    explicit MatroskaFile(const QString &path) : m_file(path) {}

    // In order of arrival. After a failure the file ends where it did before.
    Result<> append(const QList<Piece> &pieces);
    // Adds the index that makes seeking quick, if there is room for it.
    void finish();

    qint64 frames() const { return m_frames; }
    qint64 bytes() const { return m_end; }
    Milliseconds duration() const { return m_duration; }
    // 0 without sound. Packets do not name it, so it is told by their pace.
    int sampleRate() const;

private:
    struct Cluster
    {
        Milliseconds start;
        Milliseconds end{};
        QByteArray blocks{};
        qint64 frames = 0;
    };

    void measurePace(const Piece &sound);
    std::optional<Milliseconds> place(const Piece &piece);
    Result<> write(const Cluster &cluster);
    QByteArray head() const;
    bool writeAt(qint64 position, const QByteArray &bytes);

    QFile m_file;
    std::optional<Clock::time_point> m_start;
    QSize m_size;
    qint64 m_frames = 0;
    qint64 m_end = 0;
    qint64 m_cuesAt = 0;
    QByteArray m_cues;
    Milliseconds m_duration{0};
    Milliseconds m_lastFrameAt{-1};
    int m_sampleSize = 0;
    Clock::duration m_nextSoundAt{0};
    Clock::time_point m_soundHeardAt;
    Clock::duration m_pacedTime{0};
    qint64 m_pacedSamples = 0;
};

} // namespace rackside::tfvep
