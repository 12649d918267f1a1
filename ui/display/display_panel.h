// The site's Sony displays. It looks like a tab, but opens in a window of its own.
#pragma once

#include "core/control/wiring.h"
#include "ui/common/device_tab.h"

namespace rackside::ui {

class DisplayPanel : public DeviceTab
{
    Q_OBJECT

public:
    explicit DisplayPanel(Workspace &workspace);

    // Selects the display on this output, or offers to add one there.
    void showDisplayAt(const Wiring &place);

protected:
    QWidget *createPage(const QString &id) override;
    bool floatsBanners() const override { return true; }
    void prepareDialog(DeviceDialog &dialog) override;

private:
    std::optional<Wiring> m_placeForNext;
};

std::optional<DeviceEntry> displayAt(const Site &site, const Wiring &place);

} // namespace rackside::ui
