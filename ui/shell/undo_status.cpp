#include "ui/shell/undo_status.h"

#include "ui/common/icons.h"
#include "ui/common/widgets.h"

#include <QMenu>

namespace rackside::ui {

UndoStatus::UndoStatus(Workspace &workspace, DeviceTabs &tabs, QMenu &menu)
    : m_workspace(workspace), m_tabs(tabs),
      m_undo(menu.addAction(icon("undo"), QString(), QKeySequence::Undo)),
      m_redo(menu.addAction(QString(), QKeySequence::Redo))
{
    setObjectName("undoStatus");
    setForegroundRole(QPalette::PlaceholderText);
    setContentsMargins(spacing::medium, 0, spacing::medium, 0);
    m_undo->setObjectName("undo");
    m_redo->setObjectName("redo");

    connect(m_undo, &QAction::triggered, this, [this] {
        if (QAction *action = deviceUndo())
            action->trigger();
        else
            m_workspace.undoEdit();
    });
    connect(m_redo, &QAction::triggered, &workspace, &Workspace::redoEdit);
    connect(&workspace.history(), &QUndoStack::indexChanged, this, [this] {
        m_editWasLast = true;
        refresh();
    });
    connect(&workspace, &Workspace::lockChanged, this, &UndoStatus::refresh);
    connect(&tabs, &QTabWidget::currentChanged, this, &UndoStatus::refresh);
    connect(&tabs, &DeviceTabs::built, this, &UndoStatus::watch);
    refresh();
}

void UndoStatus::watch(DeviceTab *tab)
{
    if (const QAction *action = tab->undoAction())
        connect(action, &QAction::changed, this, &UndoStatus::refresh);
    connect(
        tab, &DeviceTab::changedUndoably, this,
        [this] {
            m_editWasLast = false;
            refresh();
        },
        Qt::QueuedConnection);
}

QAction *UndoStatus::deviceUndo() const
{
    QAction *action = m_tabs.currentTab() ? m_tabs.currentTab()->undoAction() : nullptr;
    return action && action->isEnabled() && !m_editWasLast ? action : nullptr;
}

void UndoStatus::refresh()
{
    const QUndoStack &history = m_workspace.history();
    const QAction *ofDevice = deviceUndo();
    const bool unlocked = !m_workspace.isLocked();
    m_undo->setEnabled(unlocked && (ofDevice || history.canUndo()));
    m_redo->setEnabled(unlocked && history.canRedo());
    const QString undone = ofDevice ? ofDevice->text() : history.undoText();
    m_undo->setText(tr("&Undo %1").arg(literalText(undone)).trimmed());
    m_redo->setText(tr("&Redo %1").arg(literalText(history.redoText())).trimmed());

    const QString note =
        ofDevice ? tr("%1 undoes: %2 (switches the picture)") : tr("%1 undoes: %2 (sends nothing)");
    const QString keys = m_undo->shortcut().toString(QKeySequence::NativeText);
    setText(m_undo->isEnabled() ? note.arg(keys, shortenedName(undone, *this, 50)) : QString());
}

} // namespace rackside::ui
