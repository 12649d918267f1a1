// What the readers of pictures share: the limits, and the way from pixels to a Source.
#pragma once

#include "core/media/colour.h"
#include "core/media/media.h"

#include <QImageIOHandler>

namespace rackside::media {

// "Cannot use NAME: CAUSE."
Error unusable(const QString &path, const Phrase &cause, ErrorCode code = ErrorCode::BadInput);
Error damagedPicture(const QString &path);
Error rawPhoto(const QString &path);
Result<> checkPictureSize(const QString &path, QSize size, int megapixels = maxPictureMegapixels);

// Just large enough to fill the screen, whichever way up, and no larger than it is.
QSize workingSize(QSize original, QSize screen);

// Pixels as a file holds them.
struct Decoded
{
    QImage image;
    ColourSpace colours{};
    QImageIOHandler::Transformations turn{};
    int pictures = 1; // In the file.

    // At the working size, upright and in sRGB.
    Source toSource(const QString &path, QSize screen) &&;
};

} // namespace rackside::media
