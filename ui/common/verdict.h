// One look for each problem and each state of a screen, wherever it appears.
#pragma once

#include "core/watch/watch.h"
#include "ui/common/theme.h"

#include <QIcon>

namespace rackside::ui {

Tone toneOf(Fault::Severity severity);
QIcon problemIcon(const Problem &problem);

// What somebody chose, such as a blackout, is a warning. A fault has the colour of its problem.
Tone toneOf(const Screen &screen, const Problems &problems);
// "Dark: Blackout"
QString verdictText(const Showing &showing);
// Marks the picture in `box` as one that is being recorded.
void paintTally(QPainter &painter, const QRect &box);

} // namespace rackside::ui
