// HEIC and AVIF pictures, through the system's libheif. It brings several video codecs, so it is
// loaded only when such a file is opened.
#pragma once

#include "core/media/media.h"

namespace rackside::media {

// "HEIC" or "AVIF" for the start of a still of that kind, and otherwise nothing.
QString heifFormat(QByteArrayView start);

Result<Source> readHeif(const QString &path, const QString &format, QSize screen);

} // namespace rackside::media
