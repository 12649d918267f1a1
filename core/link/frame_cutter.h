// Cuts a byte stream into frames. A codec only says what the bytes at one place look like; the
// buffering and the hunt for the next frame after noise are here.
#pragma once

#include <QByteArray>
#include <QList>

#include <functional>

namespace rackside {

// What a codec makes of the bytes at the start of a buffer.
struct FrameScan
{
    enum class Verdict { Frame, Noise, Incomplete };

    static FrameScan frame(qsizetype length) { return {Verdict::Frame, length}; }
    static FrameScan noise(qsizetype length = 1) { return {Verdict::Noise, length}; }
    // Only for what can still become a frame of a length within the protocol's cap.
    static FrameScan incomplete() { return {Verdict::Incomplete, 0}; }

    Verdict verdict;
    qsizetype length;
};

using FrameScanner = std::function<FrameScan(QByteArrayView)>;

class FrameCutter
{
public:
    struct Piece
    {
        QByteArray bytes;
        bool isFrame;
    };

    explicit FrameCutter(FrameScanner scanner) : m_scanner(std::move(scanner)) {}

    // The frames that these bytes complete, and the noise between them, in order.
    QList<Piece> feed(const QByteArray &bytes);
    // Stops waiting for an unfinished frame, whose false length may have swallowed real ones.
    QList<Piece> flush() { return cut(false); }
    void clear() { m_buffer.clear(); }

private:
    QList<Piece> cut(bool waitForRest);

    FrameScanner m_scanner;
    QByteArray m_buffer;
};

} // namespace rackside
