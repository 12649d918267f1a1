#include "app/tabs/tabs.h"

#include "app/kinds/kinds.h"
#include "core/base/tr.h"
#include "ui/extenders/extenders_tab.h"
#include "ui/lcd/lcd_tab.h"
#include "ui/matrix/matrix_tab.h"
#include "ui/wall/wall_tab.h"

namespace rackside {
namespace {

template<typename Tab>
ui::DeviceTab *makeTab(ui::Workspace &workspace)
{
    return new Tab(workspace);
}

} // namespace

QList<ui::TabPlan> allTabs()
{
    return {{Tr::tr("Extenders"), {tfvep::kindKey}, makeTab<ui::ExtendersTab>},
            {Tr::tr("Matrix"), {vtrix::kindKey, sony::kindKey}, makeTab<ui::MatrixTab>},
            {Tr::tr("Case LCD"), {haf700::kindKey}, makeTab<ui::LcdTab>},
            {Tr::tr("LED wall"), {mctrl::kindKey}, makeTab<ui::WallTab>}};
}

} // namespace rackside
