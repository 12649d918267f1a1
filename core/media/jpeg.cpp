#include "core/media/jpeg.h"

#include <memory>

#include <turbojpeg.h>

namespace rackside::media {

QImage decodeJpeg(const QByteArray &bytes, QSize size, QSize wanted, JpegPixels pixels)
{
    int divisor = 8;
    while (divisor > 1 && size.width() < divisor * wanted.width())
        divisor /= 2;
    const bool isPreview = pixels == JpegPixels::Preview;
    QImage image((size.width() + divisor - 1) / divisor, (size.height() + divisor - 1) / divisor,
                 isPreview ? QImage::Format_RGB32 : QImage::Format_RGBA8888);
    const std::unique_ptr<void, decltype(&tjDestroy)> decoder(tjInitDecompress(), tjDestroy);
    if (image.isNull() || !decoder)
        return {};

    constexpr int rgb32 = Q_BYTE_ORDER == Q_LITTLE_ENDIAN ? TJPF_BGRA : TJPF_ARGB;
    const int status =
        tjDecompress2(decoder.get(), reinterpret_cast<const uchar *>(bytes.constData()),
                      bytes.size(), image.bits(), image.width(), int(image.bytesPerLine()),
                      image.height(), isPreview ? rgb32 : TJPF_CMYK,
                      TJFLAG_LIMITSCANS | (isPreview ? TJFLAG_FASTDCT | TJFLAG_FASTUPSAMPLE : 0));
    return status != 0 && tjGetErrorCode(decoder.get()) == TJERR_FATAL ? QImage() : image;
}

} // namespace rackside::media
