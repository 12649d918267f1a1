#include "ui/shell/stage_area.h"

#include "ui/common/icons.h"
#include "ui/show/show_view.h"

#include <QAction>
#include <QPainter>
#include <QShortcut>
#include <QTabWidget>

namespace rackside::ui {
namespace {

constexpr int lockFrameWidth = 3;

Banner *makeComplaintBanner(const Workspace &workspace)
{
    auto *banner = named(new Banner, "complaint");
    auto *timer = new OneShot(banner, &Banner::clear);
    timer->setParent(banner);
    QObject::connect(&workspace, &Workspace::complaint, banner,
                     [banner, timer](const QString &text) {
                         banner->showMessage(Tone::Bad, text);
                         timer->start(8s);
                     });
    // A refusal must not seem to be about the cue that follows it.
    QObject::connect(&workspace.desk(), &Desk::sceneBegan, banner,
                     [banner] { banner->showMessage(Tone::Bad, QString()); });
    return banner;
}

} // namespace

StageArea::StageArea(Workspace &workspace, QTabWidget &tabs, QWidget *messages)
    : m_workspace(workspace), m_tabs(tabs),
      m_showAction(new QAction(icon("show"), tr("Show"), this))
{
    m_stack->addWidget(&tabs);
    constexpr int margin = lockFrameWidth + 1;
    layOut(this,
           makeColumn({withOverlay(m_stack, {makeComplaintBanner(workspace), messages},
                                   ShowView::cueWidth(fontMetrics()) + spacing::medium)}),
           {margin, margin, margin, margin});

    m_showAction->setObjectName("showView");
    m_showAction->setCheckable(true);
    m_showAction->setShortcut(QKeySequence("Ctrl+5"));
    m_showAction->setToolTip(tr("Every screen at a glance, and the cues"));
    connect(m_showAction, &QAction::toggled, this, &StageArea::setShowing);
    connect(&workspace, &Workspace::lockChanged, this, qOverload<>(&QWidget::update));
    connect(&workspace.watch(), &Watch::opened, this, [this] {
        m_showAction->setChecked(m_workspace.watch().memory().value("show_view").toBool());
    });
}

void StageArea::setCorner(QWidget *corner)
{
    m_corner = corner;
    m_tabs.setCornerWidget(corner);
}

void StageArea::setShowing(bool isShowing)
{
    m_workspace.watch().memory().set("show_view", isShowing);
    if (isShowing && !m_show) {
        m_show = new ShowView(m_workspace);
        m_stack->addWidget(m_show);
        connect(m_show, &ShowView::popOutRequested, this, &StageArea::togglePopOut);
    }
    if (isShowing) {
        m_tabs.setCornerWidget(nullptr);
        m_show->topRow()->addWidget(m_corner);
        m_stack->setCurrentWidget(m_show);
    } else {
        m_tabs.setCornerWidget(m_corner);
        m_stack->setCurrentIndex(0);
    }
    m_corner->show();
}

// The window has a view of its own, so that the main one can show either.
void StageArea::togglePopOut()
{
    m_showAction->setChecked(false);
    if (!m_window) {
        auto *view = new ShowView(m_workspace);
        m_window = named(withOverlay(view, {makeComplaintBanner(m_workspace)},
                                     ShowView::cueWidth(fontMetrics()) + spacing::medium),
                         "showWindow");
        m_window->setParent(this, Qt::Window);
        m_window->setAttribute(Qt::WA_DeleteOnClose);
        m_window->setWindowTitle(m_workspace.isDemo() ? tr("Show (Demo)") : tr("Show"));
        m_window->layout()->setContentsMargins(spacing::small, spacing::small, spacing::small,
                                               spacing::small);
        m_window->resize(size());
        new QShortcut(Qt::Key_F11, m_window, [this] {
            m_window->setWindowState(m_window->windowState() ^ Qt::WindowFullScreen);
        });
        connect(view, &ShowView::popOutRequested, this, [this] {
            m_window->close();
            m_showAction->setChecked(true);
        });
    }
    bringUp(*m_window);
}

void StageArea::paintEvent(QPaintEvent * /*event*/)
{
    if (!m_workspace.isLocked())
        return;
    QPainter painter(this);
    painter.setPen(QPen(toneColor(Tone::Warning), 2 * lockFrameWidth));
    painter.drawRect(rect());
}

} // namespace rackside::ui
