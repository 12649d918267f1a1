// A script through the owner of its site, beside the program's bare start.
#include "tests/support/measure.h"
#include "tests/support/programs.h"
#include "tests/support/test.h"

#include <QProcess>
#include <QTemporaryDir>

namespace rackside::test {
namespace {

void startUntilReady(QProcess &process, const QString &program, const QStringList &arguments)
{
    process.start(ownProgram(program), arguments);
    QByteArray said;
    if (!waitUntil([&] { return (said += process.readAllStandardOutput()).endsWith("ready\n"); }))
        qFatal("%s did not start.", qPrintable(program));
}

double millisecondsOf(const QStringList &arguments)
{
    QProcess script;
    const Clock::time_point start = Clock::now();
    script.start(ownProgram("racksidectl"), arguments);
    if (!script.waitForFinished() || script.exitCode() != 0)
        qFatal("%s", script.readAllStandardError().constData());
    return 1000 * secondsSince(start);
}

// The simulated wall's own time is counted in, which counts against the figure.
void benchmarkScript()
{
    const QTemporaryDir folder;
    qputenv("XDG_DATA_HOME", folder.path().toUtf8());
    const QString site = folder.filePath("hall.rackside");
    QProcess rig;
    QProcess owner;
    startUntilReady(rig, "rackside-sim", {"--site", site});
    startUntilReady(owner, "racksidectl", {"site", "serve", site});
    QTest::qWait(10000); // The cabinets are counted.

    QList<double> times;
    QList<double> bareTimes;
    for (int round = 0; round < 101; ++round) {
        times.append(
            millisecondsOf({"site", "set", site, "wall", "blackout", round % 2 ? "off" : "on"}));
        bareTimes.append(millisecondsOf({"--version"}));
    }
    printRatio("A blackout from a script, through the owner", percentile(times, 0.5),
               percentile(bareTimes, 0.5), "ms", atMost(1.5));
    for (QProcess *process : {&owner, &rig}) {
        process->terminate();
        process->waitForFinished();
    }
}

} // namespace
} // namespace rackside::test

int main(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    rackside::test::benchmarkScript();
    return 0;
}
