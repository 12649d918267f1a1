// What one control does, in the words of a scene.
#pragma once

#include <QJsonValue>

namespace rackside {

struct Cue
{
    QString device; // Empty for a scene.
    QString key;    // Or the scene's name.
    QJsonValue value{};
};

} // namespace rackside
