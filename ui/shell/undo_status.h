// Edit > Undo and Redo, and the note in the status bar that says what Ctrl+Z would do.
//
// It undoes what the user did last: an edit of the site, or a change to the device on show. Once it
// is undoing edits it stays with them, so that one press too many never switches a picture.
#pragma once

#include "ui/shell/device_tabs.h"

#include <QLabel>

class QMenu;

namespace rackside::ui {

class UndoStatus : public QLabel
{
    Q_OBJECT

public:
    // Its actions are called "undo" and "redo".
    UndoStatus(Workspace &workspace, DeviceTabs &tabs, QMenu &menu);

private:
    void watch(DeviceTab *tab);
    // Null if Undo is the site's.
    QAction *deviceUndo() const;
    void refresh();

    Workspace &m_workspace;
    DeviceTabs &m_tabs;
    QAction *m_undo;
    QAction *m_redo;
    bool m_editWasLast = false;
};

} // namespace rackside::ui
