// `racksidectl wall ping` and the independent npm client against one simulator, in turn.
#include "core/sim/mctrl_simulator.h"
#include "tests/support/measure.h"
#include "tests/support/node.h"

#include <QCoreApplication>

#include <cstdio>

namespace rackside::test {
namespace {

struct PingFigures
{
    QList<double> rates;
    QList<double> mebibytes;
};

void measurePing(const QStringList &command, PingFigures &figures)
{
    const ProgramRun run = runProgram("/usr/bin/time", QStringList{"-f", "%M"} + command);
    if (run.exitCode != 0)
        qFatal("%s", qPrintable(run.errors));
    figures.rates.append(run.json()["round_trips_per_s"].toDouble());
    figures.mebibytes.append(run.errors.trimmed().section('\n', -1).toDouble() / 1024);
}

int benchmarkPing()
{
    const std::optional<QStringList> node = nodeScript("novastar.cjs");
    if (!node) {
        std::puts("Skipped: Node or the @novastar packages are absent.");
        return 0;
    }
    sim::MctrlSimulator wall(0x1107, {1});
    const QString address = *wall.serveTcp();
    const QString count = "20000";
    PingFigures ours;
    PingFigures theirs;
    for (int round = 0; round < 5; ++round) {
        measurePing(
            {ownProgram("racksidectl"), "wall", "ping", "--count", count, "-d", address, "--json"},
            ours);
        measurePing(*node + QStringList{address, "ping", count}, theirs);
    }
    printRatio("Wall round trips", percentile(ours.rates, 0.5), percentile(theirs.rates, 0.5), "/s",
               atLeast(2));
    printRatio("Wall ping, peak memory", percentile(ours.mebibytes, 0.5),
               percentile(theirs.mebibytes, 0.5), "MiB", atMost(0.5));
    return 0;
}

} // namespace
} // namespace rackside::test

int main(int argc, char **argv)
{
    qputenv("QT_NO_GLIB", "1");
    const QCoreApplication application(argc, argv);
    return rackside::test::benchmarkPing();
}
