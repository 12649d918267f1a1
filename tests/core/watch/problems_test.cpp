#include "core/edid/compose.h"
#include "core/sim/tfvep_simulator.h"
#include "core/vtrix/orders.h"
#include "tests/core/control/demo_rack.h"

namespace rackside::test {

class ProblemsTest : public QObject
{
    Q_OBJECT

    // "wall.link" for each, in their order.
    static QStringList listed(const DemoRack &demo)
    {
        QStringList names;
        for (const Problem &problem : demo.watch->problems().all())
            names.append(problem.deviceId + '.' + problem.key);
        return names;
    }
    static Problem named(const DemoRack &demo, const QString &name)
    {
        return demo.watch->problems().all().value(listed(demo).indexOf(name));
    }

private Q_SLOTS:
    void aCancelledLoginAndADisconnectHideNothingAndAreNoProblem()
    {
        DemoRack demo(true);
        VERIFY_SOON(listed(demo).size() == 3);
        QVERIFY(!await(demo.rack->device("extender-lectern")->connectDevice()));
        demo.rack->setWanted("matrix", false);
        demo.watch->problems().examineAll();

        const QList<Problem> problems = demo.watch->problems().all();
        QCOMPARE(problems.size(), 3);
        QVERIFY(problems[0].severity == Fault::Severity::Error
                && problems[0].text.english().endsWith("cabinet 5–6."));
        QCOMPARE(problems[0].remedy, "Check the power of cabinet 5, and the data cable into it.");
        QVERIFY(listed(demo).join(' ').contains("hot/")
                && listed(demo).join(' ').contains("starved/"));

        demo.watch->problems().acknowledge(problems[0]);
        QCOMPARE(demo.watch->problems().all().last().key, problems[0].key);
    }

    void aLinkThatFlapsIsOneRowWithACount()
    {
        DemoRack demo(true);
        VERIFY_SOON(listed(demo).size() == 3);
        for (int drop = 1; drop <= 3; ++drop) {
            demo.wall("foyer-wall").setSilent(true);
            demo.wall("foyer-wall").cutLink();
            VERIFY_SOON(listed(demo).contains("foyer-wall.link"));
            const Problem lost = named(demo, "foyer-wall.link");
            QVERIFY(lost.count == drop && lost.isAcknowledged == (drop > 1));
            QCOMPARE(listed(demo).size(), 4); // The cabinets are not mended by that.
            demo.watch->problems().acknowledge(lost);
            demo.wall("foyer-wall").setSilent(false);
            demo.rack->setWanted("foyer-wall", true);
            VERIFY_SOON(!listed(demo).contains("foyer-wall.link"));
        }
    }

    void eachKindReportsItsOwn()
    {
        DemoRack demo(true);
        demo.wall().controller()[mctrl::reg::signalMask.address] = 0;
        demo.rack->setWanted("extender-camera", true);
        VERIFY_SOON(demo.rack->device("extender-camera")->isConnected());
        auto &camera = *demo.rig.simulator<sim::TfvepSimulator>("extender-camera");
        camera.setSignal(false);
        vtrix::changeLibrary(demo.site, [](edid::Library &library) {
            library.writtenToInputs.emplace(
                edid::Port{"matrix", 2},
                edid::Transfer{edid::standardEdids().first().edid, {}, false});
        });
        for (const char *name : {"wall.signal", "extender-camera.signal", "matrix.edid_2"}) {
            QVERIFY2(waitUntil([&] { return listed(demo).contains(name); }), name);
            QVERIFY2(!named(demo, name).remedy.isEmpty(), name);
        }

        camera.setSignal(true);
        VERIFY_SOON(demo.rack->device("matrix")->isConnected());
        const vtrix::Matrix matrix(*demo.desk, {}, "matrix");
        VERIFY_OK(await(vtrix::writeEdid(matrix, *vtrix::Input::fromNumber(2),
                                         edid::standardEdids().first().edid)));
        VERIFY_SOON(!listed(demo).contains("matrix.edid_2")
                    && !listed(demo).contains("extender-camera.signal"));
    }

    void aSiteThatCannotBeSavedIsOne()
    {
        DemoRack demo(false);
        SiteStore store(demo.site);
        demo.watch->follow(store);
        const QString path = demo.folder.filePath("hall.rackside");
        VERIFY_OK(await(store.saveAs(path)));
        VERIFY_OK(writeFile(path, "{}"));
        demo.site.describe("Hall", {});
        VERIFY_SOON(named(demo, ".site").remedy.english().contains("changed by another program"));
        VERIFY_OK(await(store.saveAs(demo.folder.filePath("copy.rackside"))));
        VERIFY_SOON(listed(demo).isEmpty());
    }
};

RACKSIDE_TEST(ProblemsTest)

} // namespace rackside::test

#include "problems_test.moc"
