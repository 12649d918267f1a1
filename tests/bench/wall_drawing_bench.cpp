// The drawing of 2,000 cabinets in a 1600x900 view, from the whole wall to close up.
#include "core/sim/mctrl_records.h"
#include "tests/support/measure.h"
#include "tests/support/ui/gestures.h"
#include "ui/wall/layout_view.h"

namespace rackside::test {
namespace {

mctrl::Drawing largeDrawing()
{
    mctrl::Layout layout;
    for (int port = 0; port < 20; ++port)
        sim::addChain(layout, port, {port % 10 * 5, port / 10 * 20, 5, 20}, {128, 96});
    mctrl::Drawing drawing{layout.bounds()};
    for (const auto &[place, area, screenIndex] : std::as_const(layout.tiles))
        drawing.tiles.append({place, area, mctrl::Cabinet::Condition::Good, {38.5, 4.9}, true});
    return drawing;
}

void benchmarkDrawing()
{
    ui::LayoutView view;
    view.setDrawing(largeDrawing());
    view.resize(1600, 900);
    view.show();
    double slowest = 0;
    for (int zoom = 0; zoom < 7; ++zoom) {
        QCoreApplication::processEvents();
        QList<double> times;
        for (int frame = 0; frame < 21; ++frame) {
            const Clock::time_point start = Clock::now();
            view.viewport()->repaint();
            times.append(1000 * secondsSince(start));
        }
        slowest = std::max(slowest, percentile(times, 0.5));
        view.zoomBy(1);
    }
    printFigure("Painting 2,000 cabinets at the slowest zoom", slowest, "ms", atMost(33));
}

} // namespace
} // namespace rackside::test

int main(int argc, char **argv)
{
    const auto application = rackside::test::makeOffscreenApplication(argc, argv);
    rackside::test::benchmarkDrawing();
    return 0;
}
