// What a picture's file says around its pixels, and Qt's readers do not pass on.
#pragma once

#include "core/media/colour.h"

#include <QImageIOHandler>

namespace rackside::media {

struct PictureFacts
{
    // `format` is QImageReader's name for it.
    static PictureFacts read(const QByteArray &bytes, const QByteArray &format);

    // Qt gives no size for an oversized BMP, and for a GIF that of its first frame.
    QSize size{};
    // Decoders fill in what is missing, and report no error.
    bool isCutShort = false;
    bool isAnimatedPng = false;
    bool isPlainJpeg = false; // Baseline, three components, 4:2:0.
    bool isRawPhoto = false;  // Or any other TIFF whose first picture is a thumbnail.
    bool isCmyk = false;
    bool hasCmykAlpha = false;
    std::optional<QImageIOHandler::Transformations> turn{};
    ColourSpace colours{};
};

// The same TIFF with its four inks declared as red, green, blue and alpha, which Qt hands over
// unchanged. It would convert CMYK without the profile.
QByteArray withInksAsRgba(QByteArray tiff);

QImageIOHandler::Transformations turnInExif(QByteArrayView exif);

// Whether a HEIF file states a turn in its own way, be it of no degrees.
bool hasHeifTurn(QByteArrayView bytes);

// The turn of a HEIF file, if only one of its items has it and none is cropped.
QImageIOHandler::Transformations loneHeifTurn(QByteArrayView bytes);

} // namespace rackside::media
