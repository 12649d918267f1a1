#include "core/link/frame_cutter.h"

namespace rackside {

QList<FrameCutter::Piece> FrameCutter::feed(const QByteArray &bytes)
{
    m_buffer += bytes;
    return cut(true);
}

QList<FrameCutter::Piece> FrameCutter::cut(bool waitForRest)
{
    QList<Piece> pieces;
    QByteArrayView rest(m_buffer);
    while (!rest.isEmpty()) {
        FrameScan scan = m_scanner(rest);
        if (scan.verdict == FrameScan::Verdict::Incomplete) {
            if (waitForRest)
                break;
            scan = FrameScan::noise();
        }
        const bool isFrame = scan.verdict == FrameScan::Verdict::Frame;
        if (isFrame || pieces.isEmpty() || pieces.last().isFrame)
            pieces.append({{}, isFrame});
        pieces.last().bytes.append(rest.first(scan.length));
        rest = rest.sliced(scan.length);
    }
    m_buffer = rest.toByteArray();
    return pieces;
}

} // namespace rackside
