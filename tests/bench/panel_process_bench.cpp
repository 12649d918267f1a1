// The real program, watched from outside: its start, its idling, and a large site beside a small
// one.
#include "app/demo/demo_site.h"
#include "core/sim/demo_rig.h"
#include "core/sim/haf700_simulator.h"
#include "core/sim/mctrl_simulator.h"
#include "core/site/site_file.h"
#include "tests/support/measure.h"
#include "tests/support/programs.h"
#include "tests/support/test.h"
#include "tests/support/usb/virtual_screen.h"

#include <QCoreApplication>
#include <QDir>
#include <QTemporaryDir>

namespace rackside::test {
namespace {

void require(bool condition, const char *what)
{
    if (!condition)
        qFatal("%s", what);
}

// A program with a home of its own, started and painted. Qt's log tells when it has painted.
class Window
{
public:
    explicit Window(const QStringList &command)
    {
        // On the platform's own small screen, the panel would open smaller than its baseline.
        m_process.start("env", QStringList{"QT_QPA_PLATFORM=offscreen:configfile="
                                               + sourcePath("tests/support/ui/screens.json"),
                                           "XDG_DATA_HOME=" + m_home.path(),
                                           "QT_LOGGING_RULES=qt.widgets.painting.info=true"}
                                   + command);
        QByteArray log;
        require(waitUntil(
                    [&] { return (log += m_process.readAllStandardError()).contains("Flushing"); }),
                "The window was never painted.");
        m_process.closeReadChannel(QProcess::StandardError);
    }
    ~Window()
    {
        m_process.kill();
        m_process.waitForFinished();
    }
    Q_DISABLE_COPY_MOVE(Window)

    double ageMs() const { return 1000 * secondsSince(m_start); }
    double peakMebibytes() const { return memoryMebibytes("VmHWM", m_process.processId()); }
    double cpuSeconds() const
    {
        const QDir threads(QString("/proc/%1/task").arg(m_process.processId()));
        double nanoseconds = 0;
        for (const QString &thread : threads.entryList(QDir::Dirs | QDir::NoDotAndDotDot))
            nanoseconds +=
                fileContent(threads.filePath(thread + "/schedstat")).split(' ').first().toDouble();
        return nanoseconds / 1e9;
    }

private:
    QTemporaryDir m_home;
    Clock::time_point m_start = Clock::now();
    QProcess m_process;
};

void benchmarkStart()
{
    QMap<QString, QList<double>> times;
    QMap<QString, QList<double>> memory;
    for (int round = 0; round < 15; ++round) {
        for (const QString program : {"rackside", "empty_window"}) {
            const Window window({ownProgram(program)});
            times[program].append(window.ageMs());
            QTest::qWait(100);
            memory[program].append(window.peakMebibytes());
        }
    }
    printRatio("Start to first paint", percentile(times["rackside"], 0.5),
               percentile(times["empty_window"], 0.5), "ms", atMost(1.5));
    printRatio("Memory after the start", percentile(memory["rackside"], 0.5),
               percentile(memory["empty_window"], 0.5), "MiB", atMost(2));
}

void benchmarkIdle()
{
    sim::Rig rig;
    require(static_cast<bool>(sim::startDemo(rig)), "The demo rig did not start.");
    const QTemporaryDir folder;
    const QString site = folder.filePath("idle.rackside");
    SiteData five = demoSite(rig);
    five.devices.removeIf([](const DeviceEntry &entry) {
        return entry.id == "side-wall" || entry.id == "bar-display";
    });
    require(static_cast<bool>(SiteFile(site).overwrite(five)), "The site was not written.");
    auto &screen = *rig.simulator<sim::Haf700Simulator>("lcd");
    const VirtualScreen usb(screen.port(), screen.port()->interfaces().first().serialNumber);

    QSet<const QObject *> asked;
    for (const sim::StreamSimulator *each : rig.findChildren<sim::StreamSimulator *>())
        QObject::connect(each, &sim::StreamSimulator::frameReceived,
                         [&asked, each] { asked.insert(each); });
    QObject::connect(&screen, &sim::Haf700Simulator::commandReceived,
                     [&] { asked.insert(&screen); });

    const Window window(usb.inside({ownProgram("rackside"), site}));
    QTest::qWait(10000); // The cabinets are counted.
    asked.clear();
    const double before = window.cpuSeconds();
    const Clock::time_point start = Clock::now();
    QTest::qWait(30000);
    require(asked.size() == 5, "Not five devices were connected.");
    printFigure("Idle with five devices",
                100 * (window.cpuSeconds() - before) / secondsSince(start), "% of a core",
                atMost(0.5));
}

// The time until every device has been identified, and the memory then.
std::pair<double, double> openSiteOf(int walls)
{
    QObject owner;
    SiteData data;
    QSet<int> connected;
    for (int number = 0; number < walls; ++number) {
        auto *wall = new sim::MctrlSimulator(0x1107, {4, 4});
        wall->setParent(&owner);
        data.devices.append({QString::number(number), mctrl::kindKey,
                             QString("Wall %1").arg(number), *wall->serveTcp()});
        // Only a connected client asks for anything but the model.
        QObject::connect(wall, &sim::StreamSimulator::frameReceived,
                         [&connected, number](const QByteArray &frame) {
                             if (mctrl::decode(frame)->address != mctrl::reg::modelId.address)
                                 connected.insert(number);
                         });
    }
    const QTemporaryDir folder;
    const QString site = folder.filePath("large.rackside");
    require(static_cast<bool>(SiteFile(site).overwrite(data)), "The site was not written.");
    const Window window({ownProgram("rackside"), site});
    require(waitUntil([&] { return connected.size() == walls; }), "Not every device connected.");
    const double time = window.ageMs();
    QTest::qWait(3000);
    return {time, window.peakMebibytes()};
}

void benchmarkScale()
{
    const auto [smallTime, smallMemory] = openSiteOf(20);
    const auto [largeTime, largeMemory] = openSiteOf(200);
    printRatio("200 devices against 20, time to connect", largeTime, smallTime, "ms", atMost(10));
    printRatio("200 devices against 20, memory", largeMemory, smallMemory, "MiB", atMost(10));
}

} // namespace
} // namespace rackside::test

int main(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    rackside::test::benchmarkStart();
    rackside::test::benchmarkScale();
    rackside::test::benchmarkIdle();
    return 0;
}
