// A sender's frame as a picture to show.
#pragma once

#include <QImage>

namespace rackside::tfvep {

// Fitted into `room`, and in the full range of levels. Null for bytes that are no picture.
QImage framePicture(const QByteArray &jpeg, QSize room);

} // namespace rackside::tfvep
