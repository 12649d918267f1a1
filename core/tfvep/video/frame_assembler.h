// Puts one sender's chunks together into JPEG frames, whatever their size and order, in bounded
// memory. A frame comes out whole or not at all.
#pragma once

#include "core/base/files.h"
#include "core/tfvep/video/av_packets.h"

#include <deque>
#include <vector>

namespace rackside::tfvep {

class FrameAssembler
{
public:
    static constexpr int framesInFlight = 4;
    static constexpr qsizetype maxFrameSize = 4 * mebibyte;

    // The frame that this chunk completes, unless a newer one has come out already.
    std::optional<QByteArray> add(const Chunk &chunk);
    // Forgets the frames under way, without counting them as lost.
    void restart() { m_frames.clear(); }

    qint64 wholeFrames() const { return m_whole; }
    // A frame counts as lost once it is `framesInFlight` behind the newest.
    qint64 lostFrames() const { return m_lost; }
    qsizetype bytesHeld() const;

private:
    struct Piece
    {
        int offset = -1;
        int size = 0;
    };
    struct Frame
    {
        enum class State { Open, Whole, Damaged };

        State state = State::Open;
        bool joinedLate = false; // It began before we listened, so missing it is no loss.
        QByteArray arrived{};    // In order of arrival.
        std::vector<Piece> pieces{};
        std::size_t count = 0;
        std::optional<quint16> lastIndex{};

        void add(const Chunk &chunk);
        void close(State outcome);
        QByteArray joined() const;
    };

    Frame *frameNumbered(quint16 number);
    bool isNewCount(quint16 number);

    std::deque<Frame> m_frames; // The newest first.
    quint16 m_newest = 0;
    quint16 m_strayNumber = 0;
    int m_strayFrames = 0;
    qint64 m_whole = 0;
    qint64 m_lost = 0;
};

} // namespace rackside::tfvep
