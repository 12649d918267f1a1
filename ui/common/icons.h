// Icons that follow the palette, and the marks that show how far a value can be trusted.
#pragma once

#include "core/base/known.h"
#include "ui/common/theme.h"

#include <QIcon>

namespace rackside::ui {

// resources/icons/NAME.svg, whose "currentColor" becomes the tone.
QIcon icon(const QString &name, Tone tone = Tone::Plain);

// Each differs in shape as well as colour: a ring, a dashed ring, a disc, a cross, a half disc.
// The colour is the certainty's tone unless one is given.
void paintMark(QPainter &painter, const QRectF &box, Certainty certainty, QColor color = {});
QIcon markIcon(Certainty certainty);
Tone toneOf(Certainty certainty);
QString certaintyName(Certainty certainty);

// The mark of the choice `mine`, which has none unless it is wanted or was last seen.
template<typename T>
std::optional<Certainty> choiceMark(const Known<T> &known, const T &mine)
{
    if (known.wanted() == mine)
        return known.certainty();
    if (known.last() == mine)
        return known.confirmed() ? Certainty::Confirmed : Certainty::Stale;
    return std::nullopt;
}

} // namespace rackside::ui
