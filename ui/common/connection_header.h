// The top of every device's page: its name, address and connection, Connect or Disconnect, and
// when it cannot be reached, why, with Retry.
#pragma once

#include "core/base/known.h"
#include "core/base/one_shot.h"
#include "ui/common/banner.h"
#include "ui/common/icons.h"
#include "ui/common/workspace.h"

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
    ElidedLabel *m_name = (new ElidedLabel)->shortenedInTheMiddle();
    ElidedLabel *m_detail = new ElidedLabel;
    IconLabel *m_mark = new IconLabel;
    QLabel *m_state = new QLabel;
    QPushButton *m_edit = makeButton("edit", tr("Edit…"), icon("edit"));
    QPushButton *m_connect = makeButton("connect", {});
    Banner *m_banner = named(new Banner(Banner::Dismissal::ByOwner), "connectionBanner");
    OneShot m_countdown{this, &ConnectionHeader::refresh};
};

} // namespace rackside::ui
