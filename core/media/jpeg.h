// JPEG through libjpeg-turbo, where Qt's reader would lose the inks or cost a copy of each frame.
// Qt's would also load every image plug-in at its first use, and hold up the window meanwhile.
#pragma once

#include <QImage>

namespace rackside::media {

enum class JpegPixels {
    Preview, // Format_RGB32, with the quicker and slightly coarser transform.
    Inks,    // CMYK in Format_RGBA8888, as stored.
};

// Empty for bytes that are no JPEG.
QSize jpegSize(const QByteArray &bytes);

// Decodes a picture of `size` straight to the smallest of its half, quarter or eighth that is still
// as wide as `wanted`, which saves much of the work. Null if it is too damaged to show.
QImage decodeJpeg(const QByteArray &bytes, QSize size, QSize wanted, JpegPixels pixels);

// As large as fits into `room`, in Format_RGB32. Null for bytes that are no picture.
QImage fittedJpeg(const QByteArray &bytes, QSize room);

// Baseline, with three components and 4:2:0. Empty if memory is short.
QByteArray encodeJpeg(const QImage &image);

} // namespace rackside::media
