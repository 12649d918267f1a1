#include "ui/display/display_panel.h"

#include "core/sony/kind.h"
#include "ui/common/device_dialog.h"
#include "ui/display/display_page.h"

namespace rackside::ui {

DisplayPanel::DisplayPanel(Workspace &workspace)
    : DeviceTab(
          workspace, sony::kindKey,
          tr("Connect a Sony FWD or GXD display with a straight serial cable, and a BRAVIA with a "
             "crossed one or over the network. A serial-to-network adapter works for both."))
{}

void DisplayPanel::showDisplayAt(const Wiring &place)
{
    if (const std::optional<DeviceEntry> entry = displayAt(workspace().site(), place)) {
        select(entry->id);
    } else if (!workspace().isLocked()) {
        m_placeForNext = place;
        addDevice();
    }
}

QWidget *DisplayPanel::createPage(const QString &id)
{
    return scrolling(new DisplayPage(workspace(), id));
}

void DisplayPanel::prepareDialog(DeviceDialog &dialog)
{
    if (const std::optional<Wiring> place = std::exchange(m_placeForNext, std::nullopt)) {
        connect(&dialog, &DeviceDialog::saved, this, [this, place](const QString &id) {
            workspace().site().changeSettings(id, place->toJson());
        });
    }
}

std::optional<DeviceEntry> displayAt(const Site &site, const Wiring &place)
{
    for (const DeviceEntry &entry : site.devices(sony::kindKey)) {
        if (Wiring::of(entry).isOn(place.matrix, place.output))
            return entry;
    }
    return std::nullopt;
}

} // namespace rackside::ui
