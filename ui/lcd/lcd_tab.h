// The Case LCD tab. While it is shown it watches USB, and offers a screen that was plugged in.
#pragma once

#include "core/link/hid_backend.h"
#include "ui/common/banner.h"
#include "ui/common/device_tab.h"

namespace rackside::ui {

class LcdTab : public DeviceTab
{
    Q_OBJECT

public:
    explicit LcdTab(Workspace &workspace);

    QString reasonToStayOpen() const override;

protected:
    QWidget *createPage(const QString &id) override;
    void showEvent(QShowEvent *event) override;

private:
    Task<> watchUsb();
    void showFindings();

    QList<HidInterface> m_interfaces;
    Banner *m_findings = named(new Banner(Banner::Dismissal::ByOwner), "findings");
    bool m_watching = false;
    FlowScope m_flows;
};

} // namespace rackside::ui
