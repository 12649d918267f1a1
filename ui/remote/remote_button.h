// Remote control in the window: the status bar's sign that it is on, which opens its settings, and
// the menu that copies a control's address.
#pragma once

#include "core/remote/hub.h"
#include "ui/common/workspace.h"

#include <QToolButton>

namespace rackside::ui {

class RemoteButton : public QToolButton
{
    Q_OBJECT

public:
    explicit RemoteButton(Workspace &workspace);

    remote::Hub &hub() { return m_hub; }
    void openSettings();

private:
    void refresh();
    void showCueMenu(const Cue &cue, const QPoint &place);

    Workspace &m_workspace;
    remote::Hub m_hub;
};

} // namespace rackside::ui
