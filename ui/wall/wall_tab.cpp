#include "ui/wall/wall_tab.h"

#include "core/mctrl/kind.h"
#include "ui/wall/wall_page.h"

namespace rackside::ui {

WallTab::WallTab(Workspace &workspace)
    : DeviceTab(
          workspace, mctrl::kindKey,
          tr("Plug a NovaStar MCTRL or VX controller into the network, or into USB if it has no "
             "network port. Close NovaLCT and SmartLCT first."))
{}

QWidget *WallTab::createPage(const QString &id)
{
    return scrolling(new WallPage(workspace(), id));
}

} // namespace rackside::ui
