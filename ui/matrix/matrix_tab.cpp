#include "ui/matrix/matrix_tab.h"

#include "core/vtrix/kind.h"
#include "ui/cards/card_dialog.h"
#include "ui/common/icons.h"
#include "ui/display/display_panel.h"
#include "ui/edid/workbench.h"
#include "ui/matrix/matrix_page.h"
#include "ui/matrix/output_names_dialog.h"

#include <QAction>

namespace rackside::ui {

MatrixTab::MatrixTab(Workspace &workspace)
    : DeviceTab(workspace, vtrix::kindKey,
                tr("Connect a Vtrix HDMI matrix with a serial cable, or through a "
                   "serial-to-network adapter. EDID files need no matrix.")),
      m_undo(new QAction(tr("Route"), this))
{
    QPushButton *workbench = makeButton("workbench", tr("EDID workbench"), icon("display"));
    emptyPageButtons()->addWidget(workbench);
    connect(workbench, &QPushButton::clicked, this, &MatrixTab::openWorkbench);
    connect(this, &DeviceTab::selectionChanged, this, &MatrixTab::followUndo);
    connect(&workspace.desk(), &Desk::began, this, [this](const Order &order) {
        const Origin &origin = order.caller.origin;
        if (origin.way == Origin::Way::Window && origin.scene.isEmpty() && !order.stakes.isEmpty()
            && this->workspace().rack().client<vtrix::Client>(order.device))
            Q_EMIT changedUndoably();
    });
    followUndo();
}

void MatrixTab::reveal(const QString &id)
{
    if (workspace().rack().client<vtrix::Client>(id))
        select(id);
    else
        openDisplays().select(id);
}

void MatrixTab::welcome(const QString &id)
{
    select(id);
    (new OutputNamesDialog(window(), workspace(), id))->open();
}

QList<QAction *> MatrixTab::menuActions()
{
    auto *displays = new QAction(tr("Sony &Displays…"), this);
    displays->setObjectName("openDisplays");
    connect(displays, &QAction::triggered, this, [this] { openDisplays(); });
    auto *workbench = new QAction(tr("EDID &Workbench…"), this);
    connect(workbench, &QAction::triggered, this, &MatrixTab::openWorkbench);
    auto *cards = new QAction(tr("&Test Cards…"), this);
    cards->setObjectName("openCards");
    connect(cards, &QAction::triggered, this, [this] { (new CardDialog(this))->show(); });
    return {displays, workbench, cards};
}

QString MatrixTab::reasonToStayOpen() const
{
    for (const DeviceEntry &entry : workspace().site().devices(vtrix::kindKey)) {
        const auto *matrix = workspace().rack().client<vtrix::Client>(entry.id);
        if (matrix && matrix->isWritingEdid())
            return tr("An EDID is being written to \"%1\", and would be left half written.")
                .arg(entry.name);
    }
    return {};
}

QWidget *MatrixTab::createPage(const QString &id)
{
    auto *page = new MatrixPage(workspace(), id);
    connect(page, &MatrixPage::displayRequested, this,
            [this, id](int output) { openDisplays().showDisplayAt({id, output}); });
    connect(m_undo, &QAction::triggered, page, [this, id, page] {
        if (selectedId() == id)
            page->undo();
    });
    connect(workspace().rack().device(id), &Device::stateChanged, this, &MatrixTab::followUndo,
            Qt::QueuedConnection);
    return scrolling(page);
}

void MatrixTab::followUndo()
{
    const auto *matrix = workspace().rack().client<vtrix::Client>(selectedId());
    m_undo->setEnabled(matrix && !matrix->undoPatch().empty());
}

DisplayPanel &MatrixTab::openDisplays()
{
    if (!m_displays) {
        m_displays = new DisplayPanel(workspace());
        makeWindow("displayWindow", tr("Sony Displays"), m_displays)
            ->layout()
            ->setContentsMargins({});
    }
    bringUp(*m_displays->window());
    return *m_displays;
}

void MatrixTab::openWorkbench()
{
    if (!m_workbenchWindow)
        m_workbenchWindow =
            makeWindow("workbenchWindow", tr("EDID Workbench"), new Workbench(workspace()));
    bringUp(*m_workbenchWindow);
}

QWidget *MatrixTab::makeWindow(const QString &objectName, const QString &title, QWidget *content)
{
    auto *window = named(new QWidget(this, Qt::Window), objectName);
    window->setWindowTitle(workspace().isDemo() ? tr("%1 (Demo)").arg(title) : title);
    (new QVBoxLayout(window))->addWidget(content);
    window->resize(160 * fontMetrics().averageCharWidth(), 40 * fontMetrics().height());
    window->addAction(tr("Close"), QKeySequence("Ctrl+W"), window, &QWidget::close);
    return window;
}

} // namespace rackside::ui
