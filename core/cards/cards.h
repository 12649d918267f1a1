// Test cards at any size. Drawing needs fonts and takes a while, so it belongs in the thread pool.
#pragma once

#include "core/base/flow.h"

#include <QImage>

namespace rackside::cards {

enum class Pattern { Grid, Bars, Greys, Chequer, Motion };

// In the order of the patterns: "grid" for scripts, "Grid and circles" for people.
QStringList patternKeys();
Phrases patternNames();

struct Picture
{
    QImage still;
    bool hasMovingBar = false;

    // Where that bar is after this time.
    QRect barAt(Milliseconds time) const;
};

// "1920x1080", within the limits.
Result<QSize> parseCardSize(const QString &text);

// It carries its size and `label`, or else the pattern's name.
Result<Picture> draw(Pattern pattern, QSize size, const QString &label = {},
                     const Voice &voice = Voice::english());

// A moving bar stands still in it. It waits for the disk.
Result<> savePng(const Picture &picture, const QString &path);

} // namespace rackside::cards
