// A reader for each family of picture files.
#pragma once

#include "core/media/media.h"

namespace rackside::media {

// The pictures that Qt decodes: JPEG, PNG, GIF, WebP, BMP, TIFF and PNM.
// QImageReader's name for the format of a file that starts so, if it is one of those.
QByteArray rasterFormat(const QByteArray &start);

// An animation comes back as an input for ffmpeg, and without a still.
Result<Source> readRaster(const QString &path, const QByteArray &format, QSize screen);

// HEIC and AVIF pictures, through the system's libheif. It brings several video codecs, so it is
// loaded only when such a file is opened.
// "HEIC" or "AVIF" for the start of a still of that kind, and otherwise nothing.
QString heifFormat(QByteArrayView start);

Result<Source> readHeif(const QString &path, const QString &format, QSize screen);

// SVG drawings. The program rsvg-convert draws them, and can be stopped if one takes too long.
// Without it, Qt draws those that use nothing it would leave out.
// No value for a file that is no drawing.
Task<Result<std::optional<Source>>> readDrawing(FlowScope *flows, QString path, QSize screen);

} // namespace rackside::media
