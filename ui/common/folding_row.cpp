#include "ui/common/folding_row.h"

#include <QEvent>

#include <algorithm>
#include <numeric>

namespace rackside::ui {

FoldingRow::FoldingRow(BoxItems parts, QBoxLayout::Direction folded)
    : m_box(makeRow(parts)), m_folded(folded)
{
    layOut(this, m_box);
}

QList<int> FoldingRow::leastWidths() const
{
    QList<int> widths;
    for (int place = 0; place < m_box->count(); ++place)
        widths.append(m_box->itemAt(place)->minimumSize().width());
    return widths;
}

QSize FoldingRow::minimumSizeHint() const
{
    return {std::ranges::max(leastWidths()), QWidget::minimumSizeHint().height()};
}

bool FoldingRow::event(QEvent *event)
{
    if (event->type() == QEvent::Resize || event->type() == QEvent::LayoutRequest) {
        const QList<int> widths = leastWidths();
        const int needed = std::accumulate(widths.begin(), widths.end(), 0)
                           + spacing::medium * (m_box->count() - 1);
        m_box->setDirection(width() < needed ? m_folded : QBoxLayout::LeftToRight);
    }
    return QWidget::event(event);
}

} // namespace rackside::ui
