#include "ui/watch/problem_dock.h"

#include "ui/common/icons.h"
#include "ui/common/widgets.h"

#include <QApplication>
#include <QCheckBox>
#include <QHeaderView>
#include <QSettings>
#include <QTableView>

namespace rackside::ui {
namespace {

constexpr auto problemSoundKey = "problems/sound";
constexpr Milliseconds newsGathersFor = 700ms; // A switch that fails takes many devices with it.

} // namespace

ProblemDock::ProblemDock(Workspace &workspace)
    : QDockWidget(tr("Problems")), m_workspace(workspace), m_model(workspace.watch().problems())
{
    setObjectName("problems");
    connect(&workspace.watch().problems(), &Problems::came, this, [this](const Problem &problem) {
        if (problem.severity != Fault::Severity::Error || problem.count > 1)
            return;
        m_news.append(problem.line());
        m_newsTimer.startIfIdle(newsGathersFor);
    });
}

void ProblemDock::notify()
{
    QString text = std::exchange(m_news, {}).mid(0, 5).join('\n');
    if (const QList<Problem> causes = m_workspace.watch().problems().causes();
        !causes.isEmpty() && causes.first().key == Problems::commonLossKey && causes.size() == 1)
        text = causes.first().line();
    notifyDesktop(*parentWidget(), parentWidget()->windowTitle(), text);
    if (m_workspace.settings().value(problemSoundKey).toBool())
        QApplication::beep();
    Q_EMIT notified(text);
}

void ProblemDock::showEvent(QShowEvent *event)
{
    if (!widget())
        setWidget(makeContent());
    QDockWidget::showEvent(event);
}

QWidget *ProblemDock::makeContent()
{
    QTableView *table = makeTable("problemTable", tr("Problems"), m_model, {24, 17, 58});
    table->setWordWrap(true);
    table->verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    QPushButton *acknowledge = makeButton("acknowledge", tr("Acknowledge"), icon("check"));
    acknowledge->setToolTip(
        tr("The selected problems stay listed, and no longer lead the status bar"));
    auto *sound = new QCheckBox(tr("Sound for a new serious problem"));
    sound->setChecked(m_workspace.settings().value(problemSoundKey).toBool());
    QLabel *hint = makeHint();

    const auto refresh = [=, this] {
        acknowledge->setEnabled(table->selectionModel()->hasSelection());
        hint->setText(m_model.rows().isEmpty() ? tr("Nothing is wrong.")
                                               : tr("Click a problem to go to its device."));
    };
    connect(table->selectionModel(), &QItemSelectionModel::selectionChanged, hint, refresh);
    connect(&m_model, &QAbstractItemModel::layoutChanged, hint, refresh, Qt::QueuedConnection);
    for (const auto signal : {&QTableView::clicked, &QTableView::activated})
        connect(table, signal, this, [this](const QModelIndex &index) {
            Q_EMIT deviceRequested(m_model.rows()[index.row()].deviceId);
        });
    connect(acknowledge, &QPushButton::clicked, this, [this, table] {
        const QList<Problem> rows = m_model.rows();
        for (const QModelIndex &index : table->selectionModel()->selectedRows())
            m_workspace.watch().problems().acknowledge(rows[index.row()]);
    });
    connect(sound, &QCheckBox::toggled, this,
            [this](bool on) { m_workspace.settings().setValue(problemSoundKey, on); });
    refresh();

    QBoxLayout *row = makeRow({{hint, 1}, sound, acknowledge});
    return layOut(new QWidget, makeColumn({row, table}),
                  {spacing::medium, spacing::small, spacing::medium, 0});
}

} // namespace rackside::ui
