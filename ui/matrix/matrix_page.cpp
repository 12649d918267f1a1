#include "ui/matrix/matrix_page.h"

#include "core/vtrix/kind.h"
#include "ui/edid/workbench.h"
#include "ui/matrix/output_names_dialog.h"
#include "ui/matrix/preset_card.h"
#include "ui/matrix/routing_grid.h"
#include "ui/matrix/setup_dialogs.h"
#include "ui/matrix/wiring_dialog.h"

#include <QButtonGroup>
#include <QGridLayout>
#include <QMenu>

namespace rackside::ui {

MatrixPage::MatrixPage(Workspace &workspace, const QString &id)
    : DevicePage(workspace, id), m_matrix(workspace.handle<vtrix::Client>(id)),
      m_model(workspace, id), m_grid(new RoutingGrid(m_model)),
      m_presets(new PresetCard(m_matrix, *m_banner))
{
    layOut(this, makeColumn({makeTopRow(), {m_views, 1}}));
    m_views->addWidget(makeRoutingView());

    connect(m_grid, &RoutingGrid::operated, this, &MatrixPage::operate);
    connect(m_grid, &RoutingGrid::pasteRequested, this, [this] {
        pasteNames(*m_banner, [this](const QStringList &names) {
            return m_model.setNames(m_grid->currentIndex(), names);
        });
    });
    connect(&m_model, &RoutingModel::armedChanged, this, &MatrixPage::refreshSoon);
    connect(m_presets, &PresetCard::settingsEdited, this, &MatrixPage::changeSettings);
}

QLayout *MatrixPage::makeTopRow()
{
    auto *row = new QHBoxLayout;
    auto *group = new QButtonGroup(this);
    QPushButton *routing = makeButton("showRouting", tr("Routing"), icon("matrix"));
    QPushButton *edids = makeButton("showEdids", tr("EDID"), icon("display"));
    for (QPushButton *button : {routing, edids}) {
        button->setCheckable(true);
        connect(button, &QPushButton::toggled, this, [this, button](bool chosen) {
            button->setFont(scaledFont(font(), 1, chosen));
            button->setFlat(!chosen);
        });
        button->setFlat(true);
        group->addButton(button);
        row->addWidget(button);
    }
    routing->setChecked(true);
    connect(edids, &QPushButton::toggled, this, [this](bool chosen) {
        if (chosen && m_views->count() == 1)
            m_views->addWidget(scrolling(new Workbench(workspace(), id())));
        m_views->setCurrentIndex(chosen ? 1 : 0);
        refreshSoon();
    });

    auto *menu = new QMenu(this);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] { fillSetupMenu(*menu); });
    connect(menu, &QMenu::triggered, routing, [routing] { routing->setChecked(true); });
    m_setup->setMenu(menu);
    m_hint->setForegroundRole(QPalette::PlaceholderText);
    addAll(row, {gap(spacing::medium), {m_hint, 1}, m_setup});
    return row;
}

QWidget *MatrixPage::makeRoutingView()
{
    QWidget *side = layOut(new QWidget, makeColumn({makeTakeCard(), {m_presets, 1}}));
    side->setFixedWidth(33 * fontMetrics().averageCharWidth());

    // The banner lies over the grid's last row, since cells must stay under the finger when
    // something fails.
    auto *view = new QWidget;
    auto *layout = new QGridLayout(view);
    layout->setContentsMargins({});
    layout->addWidget(m_grid, 0, 0, 2, 1);
    layout->addWidget(m_banner, 1, 0);
    layout->addWidget(side, 0, 1, 2, 1);
    layout->setRowStretch(0, 1);
    return view;
}

QWidget *MatrixPage::makeTakeCard()
{
    m_immediateMode->setToolTip(tr("A click routes at once. With Shift it waits for Take."));
    m_takeMode->setToolTip(tr("A click arms a route, and Take sends all that are armed."));
    m_take->setFont(scaledFont(font(), 1.5, true));
    m_take->setMinimumHeight(4 * fontMetrics().height());
    m_take->setShortcut(QKeySequence("Ctrl+Return"));
    m_take->setToolTip(m_take->shortcut().toString(QKeySequence::NativeText));

    for (QRadioButton *mode : {m_immediateMode, m_takeMode}) {
        connect(mode, &QRadioButton::clicked, this, [this] {
            m_model.disarm();
            changeSettings({{"take", m_takeMode->isChecked()}});
        });
    }
    connect(m_take, &QPushButton::clicked, this,
            [this] { m_banner->watch(vtrix::take(m_matrix, m_model.disarm())); });
    connect(m_clear, &QPushButton::clicked, this, [this] { m_model.disarm(); });
    connect(m_undo, &QPushButton::clicked, this, &MatrixPage::undo);
    return new Card(tr("Switching"),
                    {makeRow({m_immediateMode, m_takeMode}), m_take, makeRow({m_clear, m_undo})});
}

void MatrixPage::fillSetupMenu(QMenu &menu)
{
    menu.clear();
    menu.addAction(tr("Name Outputs After Their Displays…"), this,
                   [this] { (new OutputNamesDialog(this, workspace(), id()))->open(); })
        ->setObjectName("nameOutputs");
    menu.addAction(tr("Read Routing Through a Preset…"), this,
                   [this] { askToReadRouting(this, m_matrix, *m_banner); });
    menu.addAction(tr("Network Address…"), this,
                   [this] { askToSetNetwork(this, m_matrix, *m_banner); });
    menu.addAction(tr("Factory Reset…"), this, [this] { askToReset(this, m_matrix, *m_banner); });
    for (QAction *action : menu.actions())
        action->setEnabled(canChangeDevice());
    menu.addSeparator();
    for (const int size : {4, vtrix::mostPorts}) {
        QAction *action = menu.addAction(tr("%1x%1 Matrix").arg(size), this,
                                         [this, size] { changeSettings({{"size", size}}); });
        action->setCheckable(true);
        action->setChecked(m_matrix->outputs().size() == size);
        action->setEnabled(m_matrix->identity().isEmpty()); // Or it has reported its size.
    }
}

void MatrixPage::operate(const QModelIndex &index, Qt::KeyboardModifiers modifiers)
{
    const std::optional<vtrix::Output> output = m_model.outputAt(index);
    if (output && index.column() == RoutingModel::DisplayColumn)
        Q_EMIT displayRequested(output->number());
    if (output && index.column() == RoutingModel::WiringColumn && canChangeSite())
        openWiring(this, workspace(), {id(), output->number()},
                   m_matrix->settings().mention(*output));
    if (output && index.column() == RoutingModel::LockColumn && canChangeSite())
        toggleLock(*output);
    if (!m_model.isCrosspoint(index) || !canChangeDevice())
        return;

    const vtrix::Patch patch = m_model.patchAt(index);
    const Result<> allowed = vtrix::checkPatch(m_matrix, patch);
    m_banner->showOutcome(allowed);
    // Once something is armed, a click that switched at once would be a surprise.
    const bool waits = m_matrix->settings().takeMode || !output || modifiers & Qt::ShiftModifier
                       || !m_model.armed().empty();
    if (allowed && waits)
        m_model.toggleArmed(patch);
    else if (allowed)
        m_banner->watch(vtrix::take(m_matrix, patch));
}

std::optional<Cue> MatrixPage::cueAt(const QPoint &place) const
{
    const QModelIndex index = m_grid->indexAt(m_grid->viewport()->mapFrom(this, place));
    if (!m_grid->isVisible() || !m_model.isCrosspoint(index) || !m_model.outputAt(index))
        return std::nullopt;
    const QJsonObject route = vtrix::patchValues(m_model.patchAt(index));
    return Cue{id(), route.begin().key(), route.begin().value()};
}

void MatrixPage::toggleLock(vtrix::Output output)
{
    vtrix::Settings settings = m_matrix->settings();
    if (!settings.lockedOutputs.insert(output).second)
        settings.lockedOutputs.erase(output);
    changeSettings(settings.changesFrom(m_matrix->settings()));
}

void MatrixPage::undo()
{
    if (canChangeDevice())
        m_banner->watch(vtrix::undo(m_matrix));
}

void MatrixPage::refresh()
{
    m_model.refresh();
    m_presets->refresh(canChangeDevice(), canChangeSite());
    const int armed = int(m_model.armed().size());
    m_take->setText(armed > 0 ? tr("Take %1").arg(armed) : tr("Take"));
    m_take->setIcon(armed > 0 ? icon("play", Tone::Accent) : QIcon());
    m_take->setEnabled(canChangeDevice() && armed > 0);
    m_clear->setEnabled(armed > 0);
    m_undo->setEnabled(canChangeDevice() && !m_matrix->undoPatch().empty());
    (m_matrix->settings().takeMode ? m_takeMode : m_immediateMode)->setChecked(true);
    for (QWidget *control : QWidgetList{m_immediateMode, m_takeMode, m_setup})
        control->setEnabled(canChangeSite());

    QString hint = tr("Double-click a name to edit it, or paste a column of names.");
    if (std::ranges::any_of(m_matrix->outputs(), [this](vtrix::Output output) {
            return m_matrix->rememberedAt(output).has_value();
        }))
        hint = tr("A route with a time beside it was last known then. The matrix has not confirmed "
                  "it since.");
    else if (!m_matrix->settings().lockedOutputs.empty())
        hint = tr("Locks hold in this site only: the front panel and the matrix's presets override "
                  "them.");
    else if (std::ssize(m_matrix->confirmedRouting()) < m_matrix->outputs().size())
        hint = tr("The matrix cannot be asked: an output is unknown until it is routed or a preset "
                  "is recalled.");
    m_hint->setText(m_views->currentIndex() == 0 ? hint : QString());
}

} // namespace rackside::ui
