#include "ui/show/show_view.h"

#include "ui/common/icons.h"
#include "ui/show/cue_view.h"
#include "ui/show/screen_list.h"
#include "ui/unattended/next_entry.h"

#include <QShortcut>

namespace rackside::ui {

ShowView::ShowView(Workspace &workspace) : m_workspace(workspace), m_cues(workspace.watch().cues())
{
    setObjectName("show");
    QPushButton *popOut = makeButton("popOutShow", {}, icon("pop-out"));
    popOut->setFlat(true);
    popOut->setAccessibleName(tr("Move to a window of its own, or back"));
    popOut->setToolTip(popOut->accessibleName());
    m_summary->setFont(scaledFont(font(), 1.1, true));
    m_topRow = makeRow({gap(spacing::small), {m_summary, 1}, new NextEntry(workspace), popOut});
    QBoxLayout *column =
        makeColumn({m_topRow, {makeRow({makeCueColumn(), {new ScreenList(workspace), 1}}), 1}});
    column->setSpacing(0);
    layOut(this, column);

    connect(popOut, &QPushButton::clicked, this, &ShowView::popOutRequested);
    for (const auto signal : {&CueList::changed, &CueList::rearranged})
        connect(&m_cues, signal, this, &ShowView::refresh);
    connect(&workspace, &Workspace::lockChanged, this, &ShowView::refresh);
    connect(&workspace.watch().screens(), &Screens::changed, this, &ShowView::summarize);
    connect(&workspace.watch().screens(), &Screens::rearranged, this, &ShowView::summarize);
    refresh();
    summarize();
}

QWidget *ShowView::makeCueColumn()
{
    m_go->setFont(scaledFont(font(), 1.6, true));
    m_go->setFixedHeight(5 * fontMetrics().height());
    m_go->setToolTip(tr("Runs the next cue at once (Space)"));
    m_back->setToolTip(tr("Runs the cue before the current one (Shift+Space)"));
    for (QPushButton *button : QList<QPushButton *>{m_back, m_safe})
        button->setFixedHeight(5 * fontMetrics().height() / 2);
    const auto go = [this] { runCue(m_cues.next()); };
    const auto back = [this] { runCue(m_cues.previous()); };
    connect(m_go, &QPushButton::clicked, this, go);
    connect(m_back, &QPushButton::clicked, this, back);
    (new QShortcut(Qt::Key_Space, this, go))->setAutoRepeat(false);
    (new QShortcut(QKeySequence("Shift+Space"), this, back))->setAutoRepeat(false);
    connect(m_safe, &HoldButton::held, this, [this] { m_workspace.watchKey(m_cues.runSafe({})); });
    connect(m_passLock, &QCheckBox::clicked, &m_cues, &CueList::setWorksWhileLocked);

    QWidget *column = layOut(new QWidget, makeColumn({{new CueView(m_workspace), 1},
                                                      m_go,
                                                      makeRow({{m_back, 1}, {m_safe, 2}}),
                                                      m_passLock}));
    column->setFixedWidth(cueWidth(fontMetrics()));
    return column;
}

void ShowView::showEvent(QShowEvent * /*event*/)
{
    findChild<CueView *>()->setFocus();
}

void ShowView::runCue(int place)
{
    if (Clock::now() < m_deafUntil)
        return;
    m_deafUntil = Clock::now() + CueList::doublePress;
    m_workspace.watchKey(m_cues.runCue(place, {}));
}

void ShowView::refresh()
{
    const bool isBarred = m_workspace.isLocked() && !m_cues.worksWhileLocked();
    const QString next =
        m_cues.next() < 0 ? tr("No further cue") : m_cues.scenes()[m_cues.next()].name;
    m_go->setText(tr("GO") + '\n' + literalText(shortenedName(next, *m_go, 21)));
    for (QPushButton *button : {m_go, m_back})
        button->setIcon(isBarred ? icon("lock", Tone::Warning) : QIcon());
    m_go->setEnabled(m_cues.next() >= 0);
    m_back->setEnabled(m_cues.previous() >= 0);
    m_safe->setEnabled(m_cues.safe() >= 0);
    m_safe->setText(m_cues.safe() < 0 ? tr("No safe scene") : tr("Hold for Safe"));
    m_safe->setToolTip(m_cues.safe() < 0 ? tr("Choose one under Scenes > Edit Scenes")
                                         : tr("Runs \"%1\", even while the panel is locked")
                                               .arg(m_cues.scenes()[m_cues.safe()].name));
    m_passLock->setChecked(m_cues.worksWhileLocked());
    m_passLock->setEnabled(!m_workspace.isLocked());
}

// With more screens than fit, this tells of those that are out of sight.
void ShowView::summarize()
{
    std::map<Showing::State, int> counts;
    for (const Screen &screen : m_workspace.watch().screens().all())
        ++counts[screen.showing.state];
    QStringList parts;
    for (const auto &[state, count] : counts)
        parts.append(QString("%1: %2").arg(stateName(state), QString::number(count)));
    m_summary->setText(parts.join("   ·   "));
}

} // namespace rackside::ui
