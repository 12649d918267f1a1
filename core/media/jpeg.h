// JPEG through libjpeg-turbo, where Qt's reader would lose the inks or cost a copy of each frame.
#pragma once

#include <QImage>

namespace rackside::media {

enum class JpegPixels {
    Preview, // Format_RGB32, with the quicker and slightly coarser transform.
    Inks,    // CMYK in Format_RGBA8888, as stored.
};

// Decodes a picture of `size` straight to the smallest of its half, quarter or eighth that is still
// as wide as `wanted`, which saves much of the work. Null if it is too damaged to show.
QImage decodeJpeg(const QByteArray &bytes, QSize size, QSize wanted, JpegPixels pixels);

} // namespace rackside::media
