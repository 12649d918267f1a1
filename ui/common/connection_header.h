// The top of every device's page: its name, address and connection, Connect or Disconnect, and
// when it cannot be reached, why, with Retry.
#pragma once

#include "core/base/known.h"
#include "ui/common/banner.h"
#include "ui/common/workspace.h"

#include <QTimer>

namespace rackside::ui {

Certainty connectionMark(const Device &device);
// "Connected", "Trying again in 4 s"...
QString connectionText(const Device &device);

class ConnectionHeader : public QWidget
{
    Q_OBJECT

public:
    // Its buttons are called "connect" and "edit".
    ConnectionHeader(Workspace &workspace, QString id);

Q_SIGNALS:
    void editRequested();

private:
    void refresh();

    Workspace &m_workspace;
    QString m_id;
    ElidedLabel *m_name;
    ElidedLabel *m_detail;
    IconLabel *m_mark;
    QLabel *m_state;
    QPushButton *m_edit;
    QPushButton *m_connect;
    Banner *m_banner;
    QTimer m_countdown;
};

} // namespace rackside::ui
