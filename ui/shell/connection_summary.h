// The status bar's line: how many devices are connected, how many problems there are, and the
// worst.
#pragma once

#include "ui/common/widgets.h"
#include "ui/common/workspace.h"

#include <QTimer>

class QToolButton;

namespace rackside::ui {

class ConnectionSummary : public QWidget
{
    Q_OBJECT

public:
    explicit ConnectionSummary(Workspace &workspace);

Q_SIGNALS:
    void problemsRequested();

private:
    void refresh();

    Workspace &m_workspace;
    QLabel *m_connected;
    QToolButton *m_count;
    ElidedLabel *m_worst;
    QTimer m_timer;
};

} // namespace rackside::ui
