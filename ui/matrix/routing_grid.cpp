#include "ui/matrix/routing_grid.h"

#include "ui/common/icons.h"
#include "ui/common/widgets.h"
#include "ui/matrix/routing_model.h"

#include <QGuiApplication>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QStyledItemDelegate>

namespace rackside::ui {
namespace {

QRect squareIn(const QRect &box, int side)
{
    QRect square(0, 0, side, side);
    square.moveCenter(box.center());
    return square;
}

// On two lines, in smaller print if need be. Its last word most often tells it from the others.
void paintInputName(QPainter &painter, const QFont &font, const QRect &box, const QString &name)
{
    constexpr int flags = Qt::AlignHCenter | Qt::AlignTop | Qt::TextWordWrap;
    for (const double scale : {1.0, 0.9, 0.8}) {
        painter.setFont(scaledFont(font, scale));
        if (box.contains(painter.fontMetrics().boundingRect(box, flags, name)))
            return painter.drawText(box, flags, name);
    }
    const qsizetype space = name.lastIndexOf(' ');
    const qsizetype cut = space > 0 ? space : name.size() / 2;
    const QFontMetrics metrics = painter.fontMetrics();
    painter.drawText(
        box, Qt::AlignHCenter | Qt::AlignTop,
        metrics.elidedText(name.first(cut) + (space > 0 ? "" : "-"), Qt::ElideRight, box.width())
            + '\n' + metrics.elidedText(name.sliced(cut).trimmed(), Qt::ElideLeft, box.width()));
}

class RoutingDelegate : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override
    {
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        const QRect box = option.rect.adjusted(2, 2, -2, -2);
        const bool underInput = index.column() >= RoutingModel::FirstInputColumn;
        if (underInput && index.row() > 0)
            paintCrosspoint(*painter, option, box, index);
        else if (underInput || index.column() == RoutingModel::NameColumn)
            paintName(*painter, option, box, index);
        else
            index.data(Qt::DecorationRole)
                .value<QIcon>()
                .paint(painter, squareIn(box, option.fontMetrics.height()));
        if (option.state & QStyle::State_HasFocus) {
            painter->setPen(QPen(option.palette.color(QPalette::Text), 1.5));
            painter->setBrush(Qt::NoBrush);
            painter->drawRoundedRect(box.adjusted(-1, -1, 1, 1), cornerRadius, cornerRadius);
        }
        painter->restore();
    }

    // The grid refreshes with every reply, which must not wipe out what is being typed.
    void setEditorData(QWidget *editor, const QModelIndex &index) const override
    {
        if (!editor->isVisible())
            QStyledItemDelegate::setEditorData(editor, index);
    }

private:
    static void paintCrosspoint(QPainter &painter, const QStyleOptionViewItem &option,
                                const QRect &box, const QModelIndex &index)
    {
        const QVariant mark = index.data(RoutingModel::MarkRole);
        const auto certainty = Certainty(mark.toInt());
        const bool live = certainty == Certainty::Confirmed;
        const bool armed = index.data(RoutingModel::ArmedRole).toBool();
        const bool forAll = index.row() == index.model()->rowCount() - 1;

        QColor fill = forAll ? Qt::transparent : option.palette.color(QPalette::Base);
        if (armed || mark.isValid())
            fill =
                live ? toneColor(Tone::Good) : toneWash(armed ? Tone::Accent : toneOf(certainty));
        QPen outline(option.palette.color(option.state & QStyle::State_MouseOver
                                              ? QPalette::PlaceholderText
                                              : QPalette::Mid),
                     1);
        if (armed)
            outline = QPen(toneColor(Tone::Accent), 2.5);
        painter.setPen(outline);
        painter.setBrush(fill);
        const QRectF face = QRectF(box).adjusted(0.5, 0.5, -0.5, -0.5);
        painter.drawRoundedRect(face, cornerRadius, cornerRadius);
        if (index.data(RoutingModel::LockedRole).toBool() && !live) {
            painter.setBrush(QBrush(option.palette.color(QPalette::Mid), Qt::BDiagPattern));
            painter.drawRoundedRect(face, cornerRadius, cornerRadius);
        }

        const QRect middle = squareIn(box, option.fontMetrics.height() * 5 / 4);
        if (mark.isValid())
            paintMark(painter, middle, certainty,
                      live ? option.palette.color(QPalette::Base) : QColor());
        else if (armed)
            icon("play", Tone::Accent).paint(&painter, middle);
    }

    static void paintName(QPainter &painter, const QStyleOptionViewItem &option, QRect box,
                          const QModelIndex &index)
    {
        const QFontMetrics &metrics = option.fontMetrics;
        const int line = metrics.height();
        const QString name = index.data().toString();
        const QString caption = index.data(RoutingModel::CaptionRole).toString();
        if (index.column() != RoutingModel::NameColumn) {
            painter.setPen(toneColor(Tone::Muted));
            painter.drawText(box, Qt::AlignHCenter | Qt::AlignTop, caption);
            painter.setPen(option.palette.color(QPalette::Text));
            paintInputName(painter, option.font, box.adjusted(-2, line, 2, 0), name);
            return;
        }
        index.data(Qt::DecorationRole)
            .value<QIcon>()
            .paint(&painter,
                   squareIn({box.topLeft(), QSize(line + spacing::small, box.height())}, line));
        box = QRect(box.left() + line + spacing::medium, box.center().y() - line,
                    box.width() - line - spacing::medium, 2 * line + 1);
        painter.setPen(toneColor(Tone::Muted));
        painter.drawText(box, Qt::AlignBottom,
                         metrics.elidedText(caption, Qt::ElideMiddle, box.width()));
        painter.setPen(option.palette.color(QPalette::Text));
        painter.setFont(scaledFont(option.font, 1, true));
        painter.drawText(box, Qt::AlignTop,
                         painter.fontMetrics().elidedText(name, Qt::ElideMiddle, box.width()));
    }
};

} // namespace

RoutingGrid::RoutingGrid(QAbstractItemModel &model)
{
    setObjectName("grid");
    setAccessibleName(tr("Routing: a row for each output, a column for each input"));
    setModel(&model);
    setItemDelegate(new RoutingDelegate(this));
    setSelectionMode(NoSelection);
    allowRenaming(*this);
    setTabKeyNavigation(false);
    setShowGrid(false);
    setFrameShape(NoFrame);
    viewport()->setAutoFillBackground(false);
    viewport()->setAttribute(Qt::WA_Hover);
    for (QHeaderView *header : {horizontalHeader(), verticalHeader()}) {
        header->hide();
        header->setMinimumSectionSize(2 * fontMetrics().height());
    }
    connect(&model, &QAbstractItemModel::modelReset, this, &RoutingGrid::sizeSections);
    connect(this, &QTableView::clicked, this, [this](const QModelIndex &index) {
        if (!(index.flags() & Qt::ItemIsEditable))
            Q_EMIT operated(index, QGuiApplication::keyboardModifiers());
    });
}

void RoutingGrid::keyPressEvent(QKeyEvent *event)
{
    const bool presses = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter
                         || event->key() == Qt::Key_Space;
    if (event->matches(QKeySequence::Paste))
        Q_EMIT pasteRequested();
    else if (!presses)
        QTableView::keyPressEvent(event);
    // An editor passes on the Enter that ends it.
    else if (state() == EditingState || event->isAutoRepeat())
        event->accept();
    else if (currentIndex().flags() & Qt::ItemIsEditable)
        edit(currentIndex());
    else if (currentIndex().isValid())
        Q_EMIT operated(currentIndex(), event->modifiers());
}

// Tab leads from one name to the next, and never to a cell that a key would operate.
void RoutingGrid::closeEditor(QWidget *editor, QAbstractItemDelegate::EndEditHint hint)
{
    const QModelIndex edited = currentIndex();
    QTableView::closeEditor(editor, QAbstractItemDelegate::NoHint);
    if (hint != QAbstractItemDelegate::EditNextItem
        && hint != QAbstractItemDelegate::EditPreviousItem)
        return;
    const int step = hint == QAbstractItemDelegate::EditNextItem ? 1 : -1;
    const QModelIndex next = edited.row() == 0 ? edited.siblingAtColumn(edited.column() + step)
                                               : edited.siblingAtRow(edited.row() + step);
    if (next.flags() & Qt::ItemIsEditable) {
        setCurrentIndex(next);
        edit(next);
    }
}

void RoutingGrid::resizeEvent(QResizeEvent *event)
{
    QTableView::resizeEvent(event);
    sizeSections();
}

void RoutingGrid::sizeSections()
{
    const int line = fontMetrics().height();
    const int letter = fontMetrics().averageCharWidth();
    const int nameWidth = std::clamp(maximumViewportSize().width() / 4, 21 * letter, 36 * letter);
    const int namesHeight = 3 * line + spacing::medium;
    const QSize room = maximumViewportSize() - QSize(nameWidth + 6 * line, namesHeight);
    const int inputs = model()->columnCount() - RoutingModel::FirstInputColumn;
    for (int column = 0; column < model()->columnCount(); ++column)
        setColumnWidth(column, column < RoutingModel::FirstInputColumn
                                   ? 2 * line
                                   : std::min(room.width() / inputs, 10 * line));
    for (int row = 1; row < model()->rowCount(); ++row)
        setRowHeight(row, std::min(room.height() / (model()->rowCount() - 1), 6 * line));
    setColumnWidth(RoutingModel::NameColumn, nameWidth);
    setRowHeight(0, namesHeight);
}

} // namespace rackside::ui
