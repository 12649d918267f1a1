// The status bar's line: how many devices are connected, how many problems there are, and the
// worst.
#pragma once

#include "core/base/one_shot.h"
#include "ui/common/widgets.h"
#include "ui/common/workspace.h"

#include <QToolButton>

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
    QLabel *m_connected = new QLabel;
    QToolButton *m_count = named(new QToolButton, "problemCount");
    ElidedLabel *m_worst = new ElidedLabel;
    OneShot m_timer{this, &ConnectionSummary::refresh};
};

} // namespace rackside::ui
