// Pictures: recognised by their content, framed, and written as a screen takes them. All of it
// takes time, so it belongs on another thread than the GUI's.
#pragma once

#include "core/media/media.h"

namespace rackside::media {

// No value for a drawing, a video or anything else. An animation has an input for ffmpeg in the
// place of its still.
Result<std::optional<Source>> readPicture(const QString &path, QSize screen);

// The picture framed on the screen, over the recipe's background.
QImage compose(const QImage &picture, const Recipe &recipe, QSize screen);

enum class Effort { Quick, Usual };
QByteArray encodePng(const QImage &image, Effort effort);

// A JPEG, or a PNG that keeps its transparency. For a video, its still.
Converted convertStill(const Source &source, Recipe recipe, QSize screen, Format format);

} // namespace rackside::media
