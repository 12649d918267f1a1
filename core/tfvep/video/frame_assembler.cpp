#include "core/tfvep/video/frame_assembler.h"

#include <algorithm>

namespace rackside::tfvep {
namespace {

// A longer jump is a sender that has restarted, or a stray packet.
constexpr int longestGap = 300;
constexpr int strayFramesUntilRestart = 3;

} // namespace

std::optional<QByteArray> FrameAssembler::add(const Chunk &chunk)
{
    Frame *frame = frameNumbered(chunk.frame);
    if (!frame || frame->state != Frame::State::Open)
        return std::nullopt;
    frame->add(chunk);
    if (frame->state != Frame::State::Open || !frame->lastIndex
        || frame->count <= *frame->lastIndex)
        return std::nullopt;

    QByteArray jpeg = frame->joined();
    const JpegOutline outline = JpegOutline::read(jpeg);
    frame->close(outline.isWhole() ? Frame::State::Whole : Frame::State::Damaged);
    if (!outline.isWhole())
        return std::nullopt;
    ++m_whole;
    if (&*std::ranges::find(m_frames, Frame::State::Whole, &Frame::state) != frame)
        return std::nullopt;
    jpeg.truncate(outline.length);
    return jpeg;
}

qsizetype FrameAssembler::bytesHeld() const
{
    qsizetype bytes = 0;
    for (const Frame &frame : m_frames)
        bytes += frame.arrived.size() + static_cast<qsizetype>(frame.pieces.size() * sizeof(Piece));
    return bytes;
}

FrameAssembler::Frame *FrameAssembler::frameNumbered(quint16 number)
{
    int ahead = static_cast<qint16>(number - m_newest);
    if (!m_frames.empty() && (ahead <= -framesInFlight || ahead > longestGap)) {
        if (!isNewCount(number))
            return nullptr;
        restart();
    }
    m_strayFrames = 0;
    if (m_frames.empty()) {
        m_frames.assign(framesInFlight, {.joinedLate = true});
        m_newest = number;
        ahead = 0;
    }
    for (; ahead > 0; --ahead, ++m_newest) {
        const Frame &oldest = m_frames.back();
        m_lost += oldest.state != Frame::State::Whole && !oldest.joinedLate ? 1 : 0;
        m_frames.pop_back();
        m_frames.emplace_front();
    }
    return &m_frames[-ahead];
}

bool FrameAssembler::isNewCount(quint16 number)
{
    if (m_strayFrames == 0 || number != m_strayNumber)
        ++m_strayFrames;
    m_strayNumber = number;
    return m_strayFrames >= strayFramesUntilRestart;
}

void FrameAssembler::Frame::add(const Chunk &chunk)
{
    if (chunk.index >= pieces.size())
        pieces.resize(chunk.index + 1);
    if (pieces[chunk.index].offset >= 0)
        return;
    if (chunk.isLast && !lastIndex)
        lastIndex = chunk.index;
    const bool contradicts =
        lastIndex
        && (pieces.size() > *lastIndex + 1U || (chunk.isLast && chunk.index != lastIndex));
    if (contradicts || arrived.size() + chunk.bytes.size() > maxFrameSize) {
        close(State::Damaged);
        return;
    }
    pieces[chunk.index] = {static_cast<int>(arrived.size()), static_cast<int>(chunk.bytes.size())};
    arrived.append(chunk.bytes);
    ++count;
}

void FrameAssembler::Frame::close(State outcome)
{
    *this = {.state = outcome, .joinedLate = joinedLate};
}

QByteArray FrameAssembler::Frame::joined() const
{
    // An empty chunk shares its offset with the next to arrive, which leaves the order true.
    if (std::ranges::is_sorted(pieces, {}, &Piece::offset))
        return arrived;
    QByteArray jpeg;
    jpeg.reserve(arrived.size());
    for (const Piece &piece : pieces)
        jpeg.append(arrived.constData() + piece.offset, piece.size);
    return jpeg;
}

} // namespace rackside::tfvep
