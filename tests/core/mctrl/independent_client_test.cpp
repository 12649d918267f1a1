#include "core/sim/mctrl_simulator.h"
#include "tests/support/node.h"
#include "tests/support/test.h"

namespace rackside::test {

class IndependentClientTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void readsAndWritesOurSimulator()
    {
        const std::optional<QStringList> command = nodeScript("novastar.cjs");
        if (!command)
            SKIP_VISIBLY("Node or the @novastar packages are absent.");
        sim::MctrlSimulator wall(0x1107, {0, 2});
        wall.setHealth(1, 1, 36, 4.1);
        const ProgramRun run = runProgram(
            command->first(), command->mid(1) + QStringList{*wall.serveTcp(), "exercise"});
        QVERIFY2(run.exitCode == 0, qPrintable(run.errors));

        const QJsonObject seen = run.json();
        QCOMPARE(seen["model"], QJsonArray({0x07, 0x11}));
        QCOMPARE(seen["input"], QJsonArray({0x58}));
        QCOMPARE(seen["levels"], QJsonArray({77, 255, 255, 255, 255}));
        QCOMPARE(seen["health"], QJsonArray({0x80, 0x48, 0x00, 0xA9}));
        QVERIFY(
            seen["absent"].toString().endsWith("failed with <Timeout>")); // Its name for status 1.
        QCOMPARE(wall.onEveryCabinet(mctrl::reg::blackout), 0xFF);
        QCOMPARE(wall.cabinet(1, 1)[mctrl::reg::brightness.address], 33);
    }
};

RACKSIDE_TEST(IndependentClientTest)

} // namespace rackside::test

#include "independent_client_test.moc"
