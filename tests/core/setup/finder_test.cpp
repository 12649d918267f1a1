// Finding what is plugged in. tests/ui/shell/find_test.cpp searches a network.
#include "app/demo/demo_site.h"
#include "core/setup/finder.h"
#include "core/sim/demo_rig.h"
#include "tests/support/device_state.h"
#include "tests/support/test.h"

namespace rackside::test {

class FinderTest : public QObject
{
    Q_OBJECT

    struct Bench
    {
        Bench()
        {
            if (!sim::startDemo(rig, "lcd"))
                qFatal("The demo's screen did not start.");
            rack.emplace(site, demoKinds(rig), Rack::Options{&log});
            finder.emplace(*rack, rack->kinds(), [this] { return ports; });
        }

        // Returns the key of its finding.
        QString plugIn(const QString &id, std::unique_ptr<sim::StreamSimulator> unit, int baudRate)
        {
            const QString path = *unit->serveSerial(baudRate);
            connect(unit.get(), &sim::StreamSimulator::frameReceived,
                    [this, id] { heard.insert(id); });
            rig.add({id, {}, id, path}, std::move(unit));
            ports.append({path, "USB serial adapter"});
            return ' ' + path;
        }
        Finding finding(const QString &key) const
        {
            return *std::ranges::find(finder->findings(), key, &Finding::key);
        }
        bool search()
        {
            finder->search({});
            return waitUntil([this] { return !finder->isSearching(); });
        }

        sim::Rig rig;
        TrafficLog log;
        Site site;
        QList<SerialPortInfo> ports;
        QSet<QString> heard;
        std::optional<Rack> rack;
        std::optional<Finder> finder;
    };

private Q_SLOTS:
    void aSerialPortIsAskedOnlyWhenToldToAndNothingChanges()
    {
        SKIP_ON_WINDOWS("It needs pseudo-terminals.");
        Bench bench;
        const QString matrix = bench.plugIn("m", std::make_unique<sim::VtrixSimulator>(), 9600);
        const QString display = bench.plugIn("d", std::make_unique<sim::SonySimulator>(), 9600);
        const QString wall =
            bench.plugIn("w", std::make_unique<sim::MctrlSimulator>(0x1101, QList{1, 1}), 115200);
        const QString spared = bench.plugIn("s", std::make_unique<sim::VtrixSimulator>(), 9600);
        const QString before = deviceState(bench.rig);
        QStringList commands;
        connect(&bench.log, &TrafficLog::added, this, [&commands](const TrafficEntry &entry) {
            if (entry.direction == Direction::Sent && !entry.routine)
                commands.append(entry.toLine(Voice::english()));
        });

        QVERIFY(bench.search());
        QCOMPARE(bench.finder->findings().size(), 5);
        QCOMPARE(bench.finding("lcd demo-0001").model, "HAF700II");
        QVERIFY(bench.heard.isEmpty());

        for (const QString &key : {matrix, matrix, display, wall})
            bench.finder->ask(key);
        VERIFY_SOON(std::ranges::none_of(bench.finder->findings(), &Finding::isBeingAsked));
        QCOMPARE(bench.finding(matrix).entry.kind, "matrix");
        QCOMPARE(bench.finding(display).entry.kind, "display");
        QCOMPARE(bench.finding(wall).entry.kind, "wall");
        QCOMPARE(bench.finding(wall).model, "MCTRL600/660");
        QVERIFY(bench.finding(spared).entry.kind.isEmpty() && !bench.heard.contains("s"));
        QCOMPARE(commands, QStringList());
        QCOMPARE(deviceState(bench.rig), before);

        // The answers outlast a second search, and the port is free for the site.
        QVERIFY(bench.search());
        const QString id = bench.site.addDevice(bench.finding(matrix).entry);
        VERIFY_SOON(bench.rack->device(id)->isConnected());
    }

    void aSilentPortSaysWhatWasTriedAndCanBeAskedAgain()
    {
        SKIP_ON_WINDOWS("It needs pseudo-terminals.");
        Bench bench;
        const QString key = bench.plugIn("m", std::make_unique<sim::VtrixSimulator>(), 9600);
        auto &unit = *bench.rig.simulator<sim::VtrixSimulator>("m");
        unit.setSilent(true);
        QVERIFY(bench.search());
        bench.finder->ask(key);
        VERIFY_SOON(!bench.finding(key).isBeingAsked);
        QVERIFY(bench.finding(key).trouble.english().contains("Matrix, Display, LED wall"));

        bench.finder->ask(key);
        bench.finder->stopAsking(key);
        QVERIFY(!bench.finding(key).isBeingAsked);
        unit.setSilent(false);
        bench.finder->ask(key);
        VERIFY_SOON(bench.finding(key).entry.kind == "matrix");
        QVERIFY(bench.finding(key).trouble.isEmpty());
    }

    void aWallThatTheSiteReachesByNameIsKnownAtItsAddress()
    {
        Bench bench;
        sim::MctrlSimulator unit(0x1101, {1});
        const DeviceEntry found{.id = {}, .kind = "wall", .address = *unit.serveTcp()};
        DeviceEntry named = found;
        // A spelling of the loopback address that passes for a name, and needs no name server.
        named.address.replace("127.0.0.1", "0x7f000001");
        QVERIFY(named.address != found.address);
        const QString id = bench.site.addDevice(named);
        VERIFY_SOON(bench.rack->device(id)->isConnected());
        QCOMPARE(bench.rack->userOf(found).value_or(DeviceEntry()).id, id);

        // The name may lead elsewhere by the next connection.
        bench.rack->setWanted(id, false);
        QVERIFY(!bench.rack->userOf(found));
    }

    void aPortIsTheSitesByItsAdapterAndNotByItsPath()
    {
        Bench bench;
        const UsbPort own{"0403:6001:A1", "1-2#0.0"};
        bench.ports = {{"/dev/none0", {}, {"0403:6001:B2", "1-3#0.0"}}, {"/dev/none1", {}, own}};
        const QString id = bench.site.addDevice({.id = {},
                                                 .kind = "matrix",
                                                 .address = "/dev/none0",
                                                 .usb = own,
                                                 .autoConnect = false});
        const QString screen =
            bench.site.addDevice({.id = {}, .kind = "lcd", .autoConnect = false});
        QVERIFY(bench.search());
        QVERIFY(bench.finding(" /dev/none0").usedBy.isEmpty());
        QCOMPARE(bench.finding(" /dev/none1").usedBy, id);
        QCOMPARE(bench.finding("lcd demo-0001").usedBy, screen);
        bench.finder->ask(" /dev/none1");
        QVERIFY(!bench.finding(" /dev/none1").isBeingAsked);

        bench.ports.removeFirst();
        QVERIFY(bench.search());
        QCOMPARE(bench.finder->findings().size(), 2);
    }
};

RACKSIDE_TEST(FinderTest)

} // namespace rackside::test

#include "finder_test.moc"
