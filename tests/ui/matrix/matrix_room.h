// The Matrix tab on the demo's matrix and display, for the tests of this folder.
#pragma once

#include "core/sim/vtrix_simulator.h"
#include "core/vtrix/client.h"
#include "tests/support/ui/gestures.h"
#include "ui/matrix/matrix_tab.h"

#include <QAbstractItemView>

namespace rackside::test {

struct MatrixRoom : DemoRoom
{
    MatrixRoom() : DemoRoom({"matrix", "display"})
    {
        unit.setPace(0);
        showWindow(tab);
        if (!waitUntil([this] { return matrix.isConnected(); }))
            qFatal("The matrix did not connect.");
    }

    sim::VtrixSimulator &unit = *rig.simulator<sim::VtrixSimulator>("matrix");
    vtrix::Client &matrix = *clientOf<vtrix::Client>(*rack, "matrix");
    ui::MatrixTab tab{*workspace};
};

inline void clickCell(QAbstractItemView *view, const QModelIndex &index,
                      Qt::KeyboardModifiers keys = {})
{
    view->scrollTo(index);
    QTest::mouseClick(view->viewport(), Qt::LeftButton, keys, view->visualRect(index).center());
}

} // namespace rackside::test
