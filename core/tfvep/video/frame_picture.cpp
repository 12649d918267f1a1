#include "core/media/jpeg.h"
#include "core/tfvep/video/stream.h"

#include <QPainter>

namespace rackside::tfvep {
namespace {

// Senders put video levels, 16 to 235, into a format that is read as 0 to 255.
inline void expandLevels(uchar *bytes, qsizetype count)
{
    constexpr uchar black = 16;
    constexpr uchar white = 235;
    constexpr quint16 gain = 256 * 256 / (white - black);
    for (qsizetype index = 0; index < count; ++index) {
        const uchar floored = bytes[index] < black ? black : bytes[index];
        const auto level = static_cast<uchar>((floored > white ? white : floored) - black);
        bytes[index] = static_cast<uchar>(static_cast<quint16>(level * gain) >> 8);
    }
}

void expandLevels(QImage &picture)
{
    // Compilers turn a loop of fixed length into vector instructions even at -O2.
    constexpr qsizetype block = 64;
    uchar *bytes = picture.bits();
    qsizetype left = picture.sizeInBytes();
    for (; left >= block; left -= block, bytes += block)
        expandLevels(bytes, block);
    expandLevels(bytes, left);
}

} // namespace

QImage framePicture(const QByteArray &jpeg, QSize room)
{
    QImage picture = media::fittedJpeg(jpeg, room);
    expandLevels(picture);
    return picture;
}

QByteArray slateFor(const QByteArray &jpeg)
{
    constexpr QSize largest(4096, 4096);
    const QSize size = media::jpegSize(jpeg);
    QImage slate(size.isEmpty() ? QSize(640, 360) : size.boundedTo(largest), QImage::Format_RGB32);
    slate.fill(Qt::black);
    QPainter painter(&slate);
    painter.setPen(QPen(Qt::darkGray, 1 + slate.height() / 200.0));
    painter.drawLine(0, 0, slate.width(), slate.height());
    painter.drawLine(0, slate.height(), slate.width(), 0);
    painter.end();
    return media::encodeJpeg(slate);
}

} // namespace rackside::tfvep
