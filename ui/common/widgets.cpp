#include "ui/common/widgets.h"

#include "core/base/tr.h"

#include <QAction>
#include <QDateTime>
#include <QGridLayout>
#include <QHeaderView>
#include <QHelpEvent>
#include <QPainter>
#include <QScrollArea>
#include <QStyledItemDelegate>
#include <QTableView>
#include <QToolTip>

namespace rackside::ui {
namespace {

class NameDelegate : public QStyledItemDelegate
{
public:
    NameDelegate(QObject *parent, Lines lines) : QStyledItemDelegate(parent), m_lines(lines) {}

    // A list that refreshes by itself must not wipe out what is being typed.
    void setEditorData(QWidget *editor, const QModelIndex &index) const override
    {
        if (!editor->isVisible())
            QStyledItemDelegate::setEditorData(editor, index);
    }

protected:
    void initStyleOption(QStyleOptionViewItem *option, const QModelIndex &index) const override
    {
        QStyledItemDelegate::initStyleOption(option, index);
        option->textElideMode = Qt::ElideMiddle;
        if (m_lines == Lines::One)
            option->features.setFlag(QStyleOptionViewItem::WrapText, false);
    }

private:
    Lines m_lines;
};

} // namespace

BoxItem::BoxItem(QWidget *widget, int share, Qt::Alignment alignment)
    : addTo([=](QBoxLayout &box) { box.addWidget(widget, share, alignment); })
{}

BoxItem::BoxItem(QLayout *layout, int share)
    : addTo([=](QBoxLayout &box) { box.addLayout(layout, share); })
{}

BoxItem stretch(int share)
{
    return {[share](QBoxLayout &box) { box.addStretch(share); }};
}

BoxItem gap(int pixels)
{
    return {[pixels](QBoxLayout &box) { box.addSpacing(pixels); }};
}

QBoxLayout *addAll(QBoxLayout *box, BoxItems items)
{
    for (const BoxItem &item : items)
        item.addTo(*box);
    return box;
}

QBoxLayout *makeRow(BoxItems items)
{
    return addAll(new QHBoxLayout, items);
}

QBoxLayout *makeColumn(BoxItems items)
{
    return addAll(new QVBoxLayout, items);
}

QWidget *layOut(QWidget *widget, QLayout *layout, const QMargins &margins)
{
    layout->setContentsMargins(margins);
    widget->setLayout(layout);
    return widget;
}

void showOnly(QGridLayout *grid, const QList<QWidget *> &widgets, int columns)
{
    QList<QWidget *> before;
    for (int place = 0; place < grid->count(); ++place)
        before.append(grid->itemAt(place)->widget());
    if (before == widgets)
        return;
    for (QWidget *widget : std::as_const(before)) {
        grid->removeWidget(widget);
        widget->setVisible(widgets.contains(widget));
    }
    for (int place = 0; place < widgets.size(); ++place) {
        grid->addWidget(widgets[place], place / columns, place % columns);
        widgets[place]->show();
    }
}

QLabel *makeHeading(const QString &text, double scale)
{
    auto *label = new QLabel(text);
    label->setFont(scaledFont(label->font(), scale, true));
    return label;
}

QLabel *makeHint(const QString &text)
{
    auto *label = new QLabel(text);
    label->setForegroundRole(QPalette::PlaceholderText);
    label->setWordWrap(true);
    return label;
}

QPushButton *makeButton(const QString &objectName, const QString &text, const QIcon &icon)
{
    auto *button = named(new QPushButton(icon, text), objectName);
    button->setAutoDefault(false);
    return button;
}

QTableView *makeTable(const QString &objectName, const QString &accessibleName,
                      QAbstractItemModel &model, const QList<int> &columnLetters)
{
    auto *table = named(new QTableView, objectName, accessibleName);
    table->setModel(&model);
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->setTabKeyNavigation(false);
    table->setShowGrid(false);
    table->setWordWrap(false);
    table->setAlternatingRowColors(true);
    table->verticalHeader()->hide();
    table->verticalHeader()->setDefaultSectionSize(table->fontMetrics().height() + spacing::medium);
    table->horizontalHeader()->setStretchLastSection(true);
    table->horizontalHeader()->setHighlightSections(false);
    table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    for (int column = 0; column < columnLetters.size(); ++column)
        table->setColumnWidth(column,
                              columnLetters[column] * table->fontMetrics().averageCharWidth());
    return table;
}

QWidget *scrolling(QWidget *page)
{
    auto *area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidgetResizable(true);
    area->setWidget(page);
    return area;
}

QWidget *withOverlay(QWidget *content, const QWidgetList &messages, int indent)
{
    auto *grid = new QGridLayout;
    QWidget *whole = layOut(new QWidget, grid);
    grid->setVerticalSpacing(spacing::small);
    grid->setHorizontalSpacing(0);
    grid->addWidget(content, 0, 0, int(messages.size()) + 1, 2);
    grid->setColumnMinimumWidth(0, indent);
    grid->setColumnStretch(1, 1);
    grid->setRowStretch(0, 1);
    for (int row = 0; row < messages.size(); ++row) {
        const bool isHidden = messages[row]->testAttribute(Qt::WA_WState_ExplicitShowHide)
                              && messages[row]->isHidden();
        messages[row]->setParent(whole);
        grid->addWidget(messages[row], row + 1, 1);
        messages[row]->setHidden(isHidden);
    }
    return whole;
}

void allowRenaming(QAbstractItemView &view, std::optional<int> column)
{
    view.setEditTriggers(QAbstractItemView::DoubleClicked);
    const auto rename = [&view, column] {
        const QModelIndex name =
            view.currentIndex().siblingAtColumn(column.value_or(view.currentIndex().column()));
        if (name.flags().testFlag(Qt::ItemIsEditable))
            view.edit(name);
    };
    view.addAction(Tr::tr("Rename"), QKeySequence("Ctrl+R"), &view, rename)
        ->setShortcutContext(Qt::WidgetShortcut);
}

void allowTicking(QAbstractItemView &view, int column)
{
    const auto tick = [&view, column] {
        const QModelIndex box = view.currentIndex().siblingAtColumn(column);
        const bool isTicked = box.data(Qt::CheckStateRole).toInt() == Qt::Checked;
        if (box.isValid() && box.flags().testFlag(Qt::ItemIsUserCheckable))
            view.model()->setData(box, isTicked ? Qt::Unchecked : Qt::Checked, Qt::CheckStateRole);
    };
    view.addAction(QString(), Qt::Key_Space, &view, tick)->setShortcutContext(Qt::WidgetShortcut);
}

void shortenInTheMiddle(QAbstractItemView &view, int column, Lines lines)
{
    view.setItemDelegateForColumn(column, new NameDelegate(&view, lines));
}

void bringUp(QWidget &window)
{
    window.setWindowState(window.windowState() & ~Qt::WindowMinimized);
    window.show();
    window.raise();
    window.activateWindow();
}

QString momentText(const QDateTime &moment, Precision precision)
{
    const QDateTime local = moment.toLocalTime();
    const QString time = local.toString(precision == Precision::Seconds ? "HH:mm:ss" : "HH:mm");
    return local.date() == QDate::currentDate() ? time : local.toString("yyyy-MM-dd ") + time;
}

QString literalText(QString text)
{
    return text.replace('&', "&&");
}

QString shortenedName(const QString &name, const QWidget &widget, int letters)
{
    const QFontMetrics metrics = widget.fontMetrics();
    return metrics.elidedText(name, Qt::ElideMiddle, letters * metrics.averageCharWidth());
}

IconLabel::IconLabel(double scale) : m_scale(scale)
{
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
}

void IconLabel::setIcon(const QIcon &icon, const QString &meaning)
{
    m_icon = icon;
    setToolTip(meaning);
    setAccessibleName(meaning);
    update();
}

QSize IconLabel::sizeHint() const
{
    return QSize(1, 1) * (fontMetrics().height() * m_scale);
}

void IconLabel::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    m_icon.paint(&painter, rect());
}

ElidedLabel *ElidedLabel::shortenedInTheMiddle()
{
    m_elision = Qt::ElideMiddle;
    return this;
}

bool ElidedLabel::event(QEvent *event)
{
    if (event->type() != QEvent::ToolTip || !toolTip().isEmpty() || sizeHint().width() <= width())
        return QLabel::event(event);
    QToolTip::showText(static_cast<QHelpEvent *>(event)->globalPos(), text(), this);
    return true;
}

QSize ElidedLabel::minimumSizeHint() const
{
    const QSize whole = QLabel::minimumSizeHint();
    return {std::min(whole.width(), 6 * fontMetrics().averageCharWidth()), whole.height()};
}

void ElidedLabel::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.setPen(palette().color(foregroundRole()));
    painter.drawText(contentsRect(), static_cast<int>(alignment()) | Qt::TextSingleLine,
                     fontMetrics().elidedText(text(), m_elision, contentsRect().width() + 1));
}

Card::Card(const QString &title, BoxItems content)
    : m_titleRow(makeRow({makeHeading(title), stretch()})), m_body(makeColumn({m_titleRow}))
{
    constexpr int margin = spacing::medium + spacing::small;
    setAccessibleName(title);
    layOut(this, addAll(m_body, content), {margin, margin, margin, margin});
}

void Card::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    QColor edge = palette().mid().color();
    edge.setAlpha(110);
    painter.setPen(edge);
    painter.setBrush(palette().alternateBase());
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), cornerRadius,
                            cornerRadius);
}

} // namespace rackside::ui
