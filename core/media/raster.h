// The pictures that Qt decodes: JPEG, PNG, GIF, WebP, BMP, TIFF and PNM.
#pragma once

#include "core/media/media.h"

namespace rackside::media {

// QImageReader's name for the format of a file that starts so, if it is one of those.
QByteArray rasterFormat(const QByteArray &start);

// An animation comes back as an input for ffmpeg, and
// without a still.
Result<Source> readRaster(const QString &path, const QByteArray &format, QSize screen);

} // namespace rackside::media
