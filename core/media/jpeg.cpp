#include "core/media/jpeg.h"

#include <QPainter>

#include <memory>

#include <turbojpeg.h>

namespace rackside::media {
namespace {

using TurboHandle = std::unique_ptr<void, decltype(&tjDestroy)>;

constexpr int turboRgb32 = Q_BYTE_ORDER == Q_LITTLE_ENDIAN ? TJPF_BGRA : TJPF_ARGB;

} // namespace

QSize jpegSize(const QByteArray &bytes)
{
    const TurboHandle decoder(tjInitDecompress(), tjDestroy);
    QSize size;
    int subsampling = 0;
    int colours = 0;
    // It also fails for an unusual subsampling, by when it has read the size.
    if (decoder) {
        tjDecompressHeader3(decoder.get(), reinterpret_cast<const uchar *>(bytes.constData()),
                            bytes.size(), &size.rwidth(), &size.rheight(), &subsampling, &colours);
    }
    return size;
}

QImage decodeJpeg(const QByteArray &bytes, QSize size, QSize wanted, JpegPixels pixels)
{
    int divisor = 8;
    while (divisor > 1 && size.width() < divisor * wanted.width())
        divisor /= 2;
    const bool isPreview = pixels == JpegPixels::Preview;
    QImage image((size.width() + divisor - 1) / divisor, (size.height() + divisor - 1) / divisor,
                 isPreview ? QImage::Format_RGB32 : QImage::Format_RGBA8888);
    const TurboHandle decoder(tjInitDecompress(), tjDestroy);
    if (image.isNull() || !decoder)
        return {};

    const int status =
        tjDecompress2(decoder.get(), reinterpret_cast<const uchar *>(bytes.constData()),
                      bytes.size(), image.bits(), image.width(), int(image.bytesPerLine()),
                      image.height(), isPreview ? turboRgb32 : TJPF_CMYK,
                      TJFLAG_LIMITSCANS | (isPreview ? TJFLAG_FASTDCT | TJFLAG_FASTUPSAMPLE : 0));
    return status != 0 && tjGetErrorCode(decoder.get()) == TJERR_FATAL ? QImage() : image;
}

QImage fittedJpeg(const QByteArray &bytes, QSize room)
{
    const QSize whole = jpegSize(bytes);
    if (whole.isEmpty())
        return {};
    const QSize fitted = whole.scaled(room, Qt::KeepAspectRatio).expandedTo({1, 1});
    const QImage decoded = decodeJpeg(bytes, whole, fitted, JpegPixels::Preview);
    if (decoded.isNull())
        return {};

    // Scaled here, because smooth scaling on the GUI thread waits for the thread pool.
    QImage picture(fitted, QImage::Format_RGB32);
    QPainter painter(&picture);
    painter.setCompositionMode(QPainter::CompositionMode_Source);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.drawImage(picture.rect(), decoded);
    painter.end();
    return picture;
}

QByteArray encodeJpeg(const QImage &image)
{
    constexpr int quality = 90;
    const QImage picture = image.convertToFormat(QImage::Format_RGB32);
    const TurboHandle encoder(tjInitCompress(), tjDestroy);
    uchar *bytes = nullptr;
    unsigned long size = 0;
    const bool isEncoded = encoder
                           && tjCompress2(encoder.get(), picture.constBits(), picture.width(),
                                          int(picture.bytesPerLine()), picture.height(), turboRgb32,
                                          &bytes, &size, TJSAMP_420, quality, TJFLAG_ACCURATEDCT)
                                  == 0;
    const std::unique_ptr<uchar, decltype(&tjFree)> owned(bytes, tjFree);
    return isEncoded ? QByteArrayView(bytes, qsizetype(size)).toByteArray() : QByteArray();
}

} // namespace rackside::media
