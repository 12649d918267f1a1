// The LED wall tab.
#pragma once

#include "ui/common/device_tab.h"

namespace rackside::ui {

class WallTab : public DeviceTab
{
    Q_OBJECT

public:
    explicit WallTab(Workspace &workspace);

protected:
    QWidget *createPage(const QString &id) override;
    bool floatsBanners() const override { return true; }
};

} // namespace rackside::ui
