#include "ui/lcd/slot_view.h"

#include "ui/common/icons.h"
#include "ui/lcd/round_preview.h"
#include "ui/lcd/slot_model.h"

#include <QDropEvent>
#include <QPainter>
#include <QStyledItemDelegate>

namespace rackside::ui {
namespace {

class SlotDelegate : public QStyledItemDelegate
{
public:
    explicit SlotDelegate(QListView *view) : QStyledItemDelegate(view), m_view(view) {}

    QSize sizeHint(const QStyleOptionViewItem & /*option*/,
                   const QModelIndex & /*index*/) const override
    {
        return m_view->gridSize();
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override
    {
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        const QRectF tile = QRectF(option.rect).adjusted(2, 2, -2, -2);
        if (m_view->currentIndex() == index) {
            painter->setPen(QPen(toneColor(Tone::Accent), m_view->hasFocus() ? 2.5 : 1));
            painter->setBrush(toneWash(Tone::Accent));
            painter->drawRoundedRect(tile, cornerRadius, cornerRadius);
        }
        const int line = option.fontMetrics.height();
        const double side =
            std::min(tile.width(), tile.height() - 2 * line - spacing::small) - spacing::large;
        const QRectF disc(tile.center().x() - side / 2, tile.top() + spacing::medium, side, side);
        paintThumbnail(*painter, disc, option.palette, index);

        const QString title = haf700::Place{.slot = *haf700::Slot::fromIndex(index.row())}.name();
        const double titleWidth = option.fontMetrics.horizontalAdvance(title);
        QRectF row(tile.center().x() - (titleWidth + line) / 2, disc.bottom() + spacing::small,
                   line, line);
        paintMark(*painter, row,
                  static_cast<Certainty>(index.data(SlotModel::CertaintyRole).toInt()));
        painter->setPen(toneColor(Tone::Plain));
        painter->drawText(QRectF(row.right() + 2, row.top(), tile.width(), line),
                          Qt::AlignVCenter | Qt::TextDontClip, title);
        row = QRectF(tile.left() + spacing::small, row.bottom() + spacing::small / 2.0,
                     tile.width() - spacing::medium, line);
        painter->setPen(toneColor(Tone::Muted));
        painter->drawText(row, Qt::AlignCenter,
                          option.fontMetrics.elidedText(index.data().toString(), Qt::ElideMiddle,
                                                        qRound(row.width())));
        painter->restore();
    }

private:
    static void paintThumbnail(QPainter &painter, const QRectF &disc, const QPalette &palette,
                               const QModelIndex &index)
    {
        const bool isFilled = index.data(SlotModel::IsFilledRole).toBool();
        painter.setPen(QPen(palette.mid().color(), 1.5, isFilled ? Qt::SolidLine : Qt::DashLine));
        painter.setBrush(isFilled ? palette.button() : palette.base());
        painter.drawEllipse(disc);
        const auto thumbnail = index.data(SlotModel::ThumbnailRole).value<QImage>();
        const double inset = disc.width() / 3;
        if (thumbnail.isNull())
            icon(isFilled ? "lcd" : "add", Tone::Muted)
                .paint(&painter, disc.adjusted(inset, inset, -inset, -inset).toRect());
        else
            paintDisc(painter, disc, thumbnail);
    }

    QListView *m_view;
};

} // namespace

SlotView::SlotView(QAbstractItemModel &model)
{
    setObjectName("slots");
    setAccessibleName(tr("Slots"));
    setModel(&model);
    setItemDelegate(new SlotDelegate(this));
    setFlow(LeftToRight);
    setFrameShape(NoFrame);
    viewport()->setAutoFillBackground(false);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setCurrentIndex(model.index(0, 0));
}

QSize SlotView::sizeHint() const
{
    const int line = fontMetrics().height();
    return {haf700::Slot::count * 6 * line, 9 * line};
}

void SlotView::resizeEvent(QResizeEvent *event)
{
    setGridSize({viewport()->width() / haf700::Slot::count, viewport()->height()});
    QListView::resizeEvent(event);
}

void SlotView::dragEnterEvent(QDragEnterEvent *event)
{
    event->setAccepted(!droppedFiles(*event->mimeData()).isEmpty());
}

void SlotView::dragMoveEvent(QDragMoveEvent *event)
{
    const QModelIndex target = indexAt(event->position().toPoint());
    event->setAccepted(target.isValid());
    if (target.isValid())
        setCurrentIndex(target);
}

void SlotView::dropEvent(QDropEvent *event)
{
    if (const auto target = haf700::Slot::fromIndex(indexAt(event->position().toPoint()).row())) {
        event->setDropAction(Qt::CopyAction); // A move would have the file manager delete the file.
        event->accept();
        Q_EMIT filesDropped(*target, droppedFiles(*event->mimeData()));
    }
}

} // namespace rackside::ui
