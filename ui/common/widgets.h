// Small building blocks, so that every page has the same headings, hints and cards.
#pragma once

#include "ui/common/theme.h"

#include <QBoxLayout>
#include <QIcon>
#include <QLabel>
#include <QPushButton>

#include <functional>
#include <optional>

class QAbstractItemModel;
class QAbstractItemView;
class QDateTime;
class QGridLayout;
class QTableView;

namespace rackside::ui {

// Tests find a widget by its object name, and a screen reader reads out its accessible name.
template<typename Widget>
Widget *named(Widget *widget, const QString &objectName, const QString &accessibleName = {})
{
    widget->setObjectName(objectName);
    if (!accessibleName.isEmpty())
        widget->setAccessibleName(accessibleName);
    return widget;
}

// One place in a row or a column. `share` is its part of the spare room.
struct BoxItem
{
    BoxItem(QWidget *widget, int share = 0, Qt::Alignment alignment = {});
    BoxItem(QLayout *layout, int share = 0);
    BoxItem(std::function<void(QBoxLayout &)> add) : addTo(std::move(add)) {}

    std::function<void(QBoxLayout &)> addTo;
};
using BoxItems = std::initializer_list<BoxItem>;

BoxItem stretch(int share = 0);
BoxItem gap(int pixels);
QBoxLayout *addAll(QBoxLayout *box, BoxItems items);
QBoxLayout *makeRow(BoxItems items);
QBoxLayout *makeColumn(BoxItems items);
// Gives the widget this layout, by default right up to its edges, and returns the widget.
QWidget *layOut(QWidget *widget, QLayout *layout, const QMargins &margins = {});
// Fills the grid with these widgets row by row, and hides those that it had besides.
void showOnly(QGridLayout *grid, const QList<QWidget *> &widgets, int columns);

QLabel *makeHeading(const QString &text, double scale = 1.0);
// Muted text that wraps.
QLabel *makeHint(const QString &text = {});
QPushButton *makeButton(const QString &objectName, const QString &text, const QIcon &icon = {});
// A list of rows with columns this many letters wide; the last column takes the rest.
QTableView *makeTable(const QString &objectName, const QString &accessibleName,
                      QAbstractItemModel &model, const QList<int> &columnLetters);
// Shows a page that is too tall or wide for the window with scroll bars, and no frame.
QWidget *scrolling(QWidget *page);
// Lays messages over the foot of `content`, so that their coming and going moves no button.
QWidget *withOverlay(QWidget *content, const QWidgetList &messages, int indent = 0);
// A double click or Ctrl+R edits the name, which is in this column if one is given. F2 may run a
// scene.
void allowRenaming(QAbstractItemView &view, std::optional<int> column = {});
// The space bar ticks the box in this column, whichever cell of its row has the focus.
void allowTicking(QAbstractItemView &view, int column);
enum class Lines { AsTheViewWraps, One };
// For a column of names, which often differ only at their ends.
void shortenInTheMiddle(QAbstractItemView &view, int column, Lines lines = Lines::AsTheViewWraps);
void bringUp(QWidget &window);

// A name from a user or a device, made safe for a button, a menu or a tab, where "&" is special.
QString literalText(QString text);
// The name without its middle, if it is wider than about this many of the widget's letters.
QString shortenedName(const QString &name, const QWidget &widget, int letters);

enum class Precision { Minutes, Seconds };
// The time of day, with the date unless it is today.
QString momentText(const QDateTime &moment, Precision precision = Precision::Seconds);

// An icon at the height of a line of text.
class IconLabel : public QWidget
{
    Q_OBJECT

public:
    explicit IconLabel(double scale = 1.0);
    // `meaning` becomes its tooltip and its accessible name.
    void setIcon(const QIcon &icon, const QString &meaning = {});
    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    QIcon m_icon;
    double m_scale;
};

// One line that is cut short with an ellipsis, where a long name would widen the window. Its
// tooltip then has all of it.
class ElidedLabel : public QLabel
{
    Q_OBJECT

public:
    using QLabel::QLabel;
    // For a name. A sentence loses its end.
    ElidedLabel *shortenedInTheMiddle();
    QSize minimumSizeHint() const override;

protected:
    bool event(QEvent *event) override;
    void paintEvent(QPaintEvent *event) override;

private:
    Qt::TextElideMode m_elision = Qt::ElideRight;
};

// A titled group of controls on a raised background.
class Card : public QWidget
{
    Q_OBJECT

public:
    explicit Card(const QString &title, BoxItems content = {});

    // The title's row, whose right end takes buttons.
    QBoxLayout *titleRow() const { return m_titleRow; }
    QBoxLayout *body() const { return m_body; }

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    QBoxLayout *m_titleRow;
    QBoxLayout *m_body;
};

} // namespace rackside::ui
