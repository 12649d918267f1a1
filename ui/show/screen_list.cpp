#include "ui/show/screen_list.h"

#include "ui/common/verdict.h"
#include "ui/show/screen_delegate.h"

#include <QKeyEvent>
#include <QPainter>

namespace rackside::ui {

ScreenModel::ScreenModel(const Screens &screens) : m_rows(screens.all())
{
    connect(&screens, &Screens::changed, this, [this, &screens](int row) {
        m_rows[row] = screens.all()[row];
        Q_EMIT dataChanged(index(row), index(row));
    });
    connect(&screens, &Screens::rearranged, this, [this, &screens] {
        const bool hasSameRows =
            std::ranges::equal(m_rows, screens.all(), {}, &Screen::id, &Screen::id);
        if (!hasSameRows)
            beginResetModel();
        m_rows = screens.all();
        if (!hasSameRows)
            endResetModel();
        else if (!m_rows.isEmpty())
            Q_EMIT dataChanged(index(0), index(rowCount() - 1));
    });
}

int ScreenModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : int(m_rows.size());
}

QVariant ScreenModel::data(const QModelIndex &index, int role) const
{
    const Screen &screen = at(index);
    if (role == Qt::DisplayRole)
        return screen.name;
    if (role == Qt::ToolTipRole || role == Qt::AccessibleTextRole)
        return joined({screen.name + ": " + stateName(screen.showing.state), screen.text()}, "\n")
            .shown();
    return {};
}

ScreenList::ScreenList(Workspace &workspace)
    : m_workspace(workspace), m_model(workspace.watch().screens()), m_thumbnails(workspace)
{
    setObjectName("screens");
    setAccessibleName(tr("Screens"));
    setModel(&m_model);
    setItemDelegate(new ScreenDelegate(workspace, m_model, m_thumbnails, this));
    setUniformItemSizes(true);
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    viewport()->setAutoFillBackground(false);

    const auto repaint = [this] { viewport()->update(); };
    connect(&m_thumbnails, &Thumbnails::changed, this, repaint);
    connect(&workspace, &Workspace::lockChanged, this, repaint);
    connect(&workspace.watch().problems(), &Problems::changed, this, repaint);
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        for (const QModelIndex &index : selectedIndexes()) {
            const QString id = m_model.at(index).id;
            m_workspace.chooseScreen(id);
            if (m_workspace.chosenWall() != id)
                m_workspace.chooseScreen({});
        }
    });
    // The wall's keys never reach another wall than the selected row's.
    connect(&workspace, &Workspace::chosenWallChanged, this, [this] {
        for (int row = 0; row < m_model.rowCount({}); ++row) {
            if (m_model.at(m_model.index(row)).id == m_workspace.chosenWall())
                setCurrentIndex(m_model.index(row));
        }
    });
}

QRect ScreenList::cureRect(const QModelIndex &index) const
{
    const bool hasCure = index.isValid() && !m_model.at(index).showing.cure.label.isEmpty();
    return hasCure ? ScreenDelegate::buttonIn(visualRect(index), fontMetrics()) : QRect();
}

bool ScreenList::event(QEvent *event)
{
    if (event->type() == QEvent::Show || event->type() == QEvent::Hide) {
        const int height =
            event->type() == QEvent::Show ? ScreenDelegate::rowHeight(fontMetrics()) : 0;
        m_thumbnails.setSize(QSize(2 * height, height) * devicePixelRatioF());
    }
    return QListView::event(event);
}

void ScreenList::mousePressEvent(QMouseEvent *event)
{
    m_pressed.reset();
    if (const QModelIndex index = indexAt(event->pos());
        event->button() == Qt::LeftButton && cureRect(index).contains(event->pos()))
        m_pressed = {index.row(), m_model.at(index).showing.cure};
    QListView::mousePressEvent(event);
}

// Only the cure that was under the finger as it came down.
void ScreenList::mouseReleaseEvent(QMouseEvent *event)
{
    const auto pressed = std::exchange(m_pressed, std::nullopt);
    if (const QModelIndex index = indexAt(event->pos());
        cureRect(index).contains(event->pos())
        && pressed == std::pair(index.row(), m_model.at(index).showing.cure))
        cure(index);
    QListView::mouseReleaseEvent(event);
}

void ScreenList::keyPressEvent(QKeyEvent *event)
{
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter)
        QListView::keyPressEvent(event);
    else if (!event->isAutoRepeat() && !selectedIndexes().isEmpty())
        cure(selectedIndexes().first());
}

void ScreenList::paintEvent(QPaintEvent *event)
{
    if (m_model.rowCount() > 0)
        return QListView::paintEvent(event);
    QPainter painter(viewport());
    painter.setPen(toneColor(Tone::Muted));
    painter.drawText(viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap,
                     tr("Each LED wall, display and named matrix output gets a row here."));
}

void ScreenList::cure(const QModelIndex &index)
{
    m_workspace.watchKey(m_workspace.watch().screens().cure({}, m_model.at(index).id));
}

} // namespace rackside::ui
