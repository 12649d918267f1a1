// The Show view with 200 screens: the time from a wall's confirmation until its row is painted, and
// the main thread's CPU time at rest with the view open and closed. The simulators have a thread of
// their own.
#include "app/kinds/kinds.h"
#include "core/mctrl/client.h"
#include "core/mctrl/kind.h"
#include "core/sim/mctrl_simulator.h"
#include "tests/bench/outside.h"
#include "tests/support/measure.h"
#include "tests/support/ui/gestures.h"
#include "ui/show/screen_list.h"
#include "ui/show/show_view.h"

#include <QApplication>

#include <cstdio>
#include <ctime>
#include <deque>

namespace rackside::test {
namespace {

constexpr int screenCount = 200;
constexpr int changeCount = 1000;

// Notes when a paint has ended in which the awaited row already had its new state.
class PaintWatch : public QObject
{
public:
    std::function<bool()> isNew;
    std::optional<Clock::time_point> paintedAt;

protected:
    bool eventFilter(QObject * /*watched*/, QEvent *event) override
    {
        if (event->type() == QEvent::Paint && isNew && isNew()) {
            isNew = {};
            QMetaObject::invokeMethod(
                this, [this] { paintedAt = Clock::now(); }, Qt::QueuedConnection);
        }
        return false;
    }
};

double threadPercentAtRest()
{
    constexpr Milliseconds span = 20s; // Two whole rounds of the cabinets' health.
    const auto seconds = [] {
        timespec time{};
        clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
        return double(time.tv_sec) + double(time.tv_nsec) / 1e9;
    };
    const double before = seconds();
    rest(span);
    return 100 * (seconds() - before) / std::chrono::duration<double>(span).count();
}

void timeRepaints(ui::Workspace &workspace, ui::ShowView &view)
{
    PaintWatch paints;
    view.findChild<ui::ScreenList *>()->viewport()->installEventFilter(&paints);
    QList<double> times;
    for (int change = 0; change < changeCount; ++change) {
        const QString id = workspace.site().devices()[change / 2 % 12].id;
        const auto wall = workspace.handle<mctrl::Client>(id);
        const bool isBlack = change % 2 == 0;
        std::optional<Clock::time_point> confirmedAt;
        const QObject context;
        QObject::connect(&*wall, &Device::stateChanged, &context, [&] {
            if (!confirmedAt && wall->state().blackout.last() == isBlack)
                confirmedAt = Clock::now();
        });
        paints.paintedAt.reset();
        paints.isNew = [&] {
            return (workspace.watch().screens().find(id)->showing.state == Showing::State::Dark)
                   == isBlack;
        };
        wall.set("blackout", isBlack);
        sleepUntil([&] { return paints.paintedAt.has_value(); }, "the repaint");
        times.append(microseconds(*paints.paintedAt - *confirmedAt) / 1000);
        rest(10ms);
    }
    printFigure("A confirmed change until its row is painted, 99th percentile",
                percentile(times, 0.99), "ms", atMost(16));
}

void benchmarkShow(const SiteData &data)
{
    const QTemporaryDir folder;
    TrafficLog log;
    Site site(data);
    Rack rack(site, allKinds(), {&log});
    Desk desk(rack);
    ui::Workspace workspace(desk, folder.path(), ui::Workspace::Kind::Demo);
    sleepUntil(
        [&] {
            return std::ranges::all_of(data.devices, [&rack](const DeviceEntry &entry) {
                return rack.client<mctrl::Client>(entry.id)->state().cabinetsCounted;
            });
        },
        "counting cabinets");
    rest(10s);

    std::array<QList<double>, 2> percents; // Closed, and open.
    for (int round = 0; round < 4; ++round) {
        std::optional<ui::ShowView> view;
        if (round == 1 || round == 2)
            showWindow(view.emplace(workspace));
        rest(1s);
        percents.at(view ? 1 : 0).append(threadPercentAtRest());
    }
    const double closed = (percents[0][0] + percents[0][1]) / 2;
    printFigure("What the open view adds at rest", (percents[1][0] + percents[1][1]) / 2 - closed,
                "% of a core", atMost(0.2));
    std::printf("  Without it: %.2f %%\n", closed);

    ui::ShowView view(workspace);
    showWindow(view);
    timeRepaints(workspace, view);
}

} // namespace
} // namespace rackside::test

int main(int argc, char **argv)
{
    using namespace rackside;
    const auto application = test::makeOffscreenApplication(argc, argv);
    test::Outside outside;
    std::deque<sim::MctrlSimulator> walls;
    SiteData data;
    outside.run([&] {
        for (int number = 1; number <= test::screenCount; ++number) {
            sim::MctrlSimulator &wall = walls.emplace_back(0x1107, QList{1});
            wall.setNoCardDelay(0ms);
            const QString id = QString("wall-%1").arg(number);
            data.devices.append({id, mctrl::kindKey, id, *wall.serveTcp()});
        }
    });
    test::benchmarkShow(data);
    outside.run([&] { walls.clear(); });
    return 0;
}
