#include "core/base/bytes.h"
#include "core/mctrl/drawing.h"
#include "core/mctrl/health.h"
#include "core/sim/mctrl_records.h"
#include "tests/core/mctrl/wall_fixture.h"
#include "tests/support/node.h"

namespace rackside::test {

class LayoutTest : public QObject
{
    Q_OBJECT

    // The fixture's five cabinets, off the origin and in two sizes.
    static mctrl::Layout stairs()
    {
        mctrl::Layout layout;
        sim::addChain(layout, 1, {1, 1, 3, 1}, {100, 80});
        sim::addChain(layout, 2, {2, 4, 1, 2}, {50, 40});
        return layout;
    }
    // A grid of two by three whose last place is blank.
    static QByteArray standardDsci()
    {
        ByteWriter screen(ByteOrder::Little);
        screen.u8(1).u8(0).u16(100).u16(80).u16(2).u16(3);
        for (const auto &[place, area, screenIndex] : stairs().tiles) {
            screen.u8(0).u8(place.port.index()).u16(place.position - 1).u16(area.x()).u16(area.y());
            screen.u32(0).u16(area.width()).u16(area.height()).u8(0);
        }
        return sim::dsciRecordOf(screen.u8(255).field({}, 16).written());
    }
    static QByteArrayList records()
    {
        return {sim::nssdRecord(stairs()), sim::dsciRecord(stairs()), standardDsci()};
    }

private Q_SLOTS:
    void everyFormatIsReadWithNoWriteAndInTheBackground()
    {
        for (const QByteArray &record : records()) {
            WallFixture rig(false);
            TrafficLog log;
            bool isAllRoutine = true;
            connect(&log, &TrafficLog::added, this,
                    [&](const TrafficEntry &entry) { isAllRoutine &= entry.routine; });
            rig.client.setTrafficLog(&log);
            rig.wall.storeLayout(record);
            VERIFY_OK(rig.connect());
            VERIFY_OK(await(rig.client.readLayout()));
            QVERIFY(rig.state().layout == stairs());
            QVERIFY(rig.writes.isEmpty() && isAllRoutine);
        }
        QCOMPARE(stairs().bounds(), QRect(100, 80, 300, 160));
        QCOMPARE(stairs().pictureSize(), QSize(400, 240));
    }

    void independentClientFindsTheSameCabinets()
    {
        const std::optional<QStringList> command = nodeScript("novastar.cjs");
        if (!command)
            SKIP_VISIBLY("Node or the @novastar packages are absent.");
        QJsonArray cabinets;
        for (const auto &[place, area, screenIndex] : stairs().tiles) {
            cabinets.append(QJsonArray{place.port.index(), place.position - 1, area.x(), area.y(),
                                       area.width(), area.height()});
        }
        for (const QByteArray &record : records()) {
            sim::MctrlSimulator wall(0x1107, {0, 3, 2});
            wall.storeLayout(record);
            const ProgramRun run = runProgram(
                command->first(), command->mid(1) + QStringList{*wall.serveTcp(), "layout"});
            QVERIFY2(run.exitCode == 0, qPrintable(run.errors));
            QCOMPARE(run.json().value("cabinets"), cabinets);
        }
    }

    void realControllerTellsItsLayoutAndDetails()
    {
        REQUIRE_SHARED_FOLDER();
        WallFixture rig(false, 0x0001, {8});
        rig.replayMsd300();
        VERIFY_OK(rig.connect());
        VERIFY_OK(await(rig.client.refresh()));
        VERIFY_OK(await(rig.client.countCabinets()));
        VERIFY_OK(await(rig.client.readLayout()));
        VERIFY_OK(await(rig.client.readLinks()));
        const mctrl::Layout &layout = rig.state().layout;
        QCOMPARE(layout.bounds(), QRect(0, 0, 256, 512));
        QCOMPARE(layout.tiles.size(), 8);
        QCOMPARE(layout.tiles[0].area, QRect(0, 384, 128, 128));
        QCOMPARE(layout.tiles[4].area, QRect(128, 0, 128, 128));
        QCOMPARE(rig.state().layoutDisagreement(), "");
        QCOMPARE(rig.state().feed()->text(), "1920 × 1080, 60 Hz");
        QCOMPARE(mctrl::detailsText(*await(rig.client.readDetails({}))),
                 "Receiving card 0x4106\nFPGA 04.09.00.52\nMCU 04.09.00.52");
    }

    void twinScreensDoNotCoverEachOther()
    {
        REQUIRE_SHARED_FOLDER();
        WallFixture rig(false, 0x1107, {8, 8});
        rig.wall.storeLayout(fileContent(sharedPath("cases/mixed/twin-screens.scr")));
        rig.wall.breakChain(0, 5);
        VERIFY_OK(rig.connect());
        VERIFY_OK(await(rig.client.readLayout()));
        VERIFY_OK(await(rig.client.countCabinets()));
        QCOMPARE(rig.state().layout.bounds(), QRect(0, 0, 768, 384));
        const mctrl::Drawing drawing = mctrl::Drawing::of(rig.client);
        QCOMPARE(drawing.tiles.size(), 16);
        QRegion seen;
        QStringList missing;
        for (const mctrl::Drawing::Tile &tile : drawing.tiles) {
            QVERIFY(drawing.bounds.contains(tile.area) && !seen.intersects(tile.area));
            seen += tile.area;
            if (tile.condition == mctrl::Cabinet::Condition::Missing)
                missing.append(tile.place.key());
        }
        QCOMPARE(missing, QStringList({"1/6", "1/7", "1/8"}));
    }

    void halfACascadeIsNotCalledTheWall()
    {
        REQUIRE_SHARED_FOLDER();
        mctrl::WallState state;
        state.layout =
            *mctrl::decodeWholeRecord(fileContent(sharedPath("cases/mixed/cascade.scr")));
        QCOMPARE(mctrl::layoutSummary(state),
                 "The wall has 768 × 384 pixels. 4 of the 8 cabinets are on another controller of "
                 "a cascade, and are left out.");
    }

    void noDamageGivesAnotherLayout()
    {
        for (const QByteArray &record : records()) {
            for (qsizetype index = 4; index < record.size(); ++index) {
                QByteArray flipped = record;
                flipped[index] = static_cast<char>(flipped[index] ^ 0x10);
                const Result<mctrl::Layout> layout = mctrl::decodeWholeRecord(flipped);
                QVERIFY(!layout || *layout == stairs());
            }
        }
        mctrl::Layout twice = stairs();
        twice.tiles.append(twice.tiles.first());
        mctrl::Layout vast = stairs();
        vast.tiles.first().area.setWidth(40000);
        const QByteArray bomb = R"({"ScreenDataInSoftSpace":[]})" + QByteArray(5'000'000, ' ');
        for (const QByteArray &record :
             {sim::nssdRecord(twice), sim::dsciRecord(vast), sim::nssdRecordOf(bomb),
              sim::nssdRecordOf("["), sim::dsciRecordOf(hex("0200 FFFFFFFF"))})
            VERIFY_ERROR(mctrl::decodeWholeRecord(record), ErrorCode::BadReply, "damaged");
        VERIFY_ERROR(mctrl::decodeWholeRecord(sim::dsciRecordOf(hex("0000"))),
                     ErrorCode::Unsupported, "does not list");
    }

    void aDamagedLayoutCostsOnlyTheLayout()
    {
        WallFixture rig(true);
        rig.wall.storeLayout(sim::nssdRecord(stairs()).chopped(9));
        VERIFY_OK(rig.connect());
        VERIFY_SOON(rig.state().cabinetsCounted);
        QVERIFY(rig.state().layout.isEmpty()
                && rig.state().layoutFailure.english().contains("damaged"));
        VERIFY_OK(await(rig.client.picture().setBlackout(true)));

        rig.wall.storeLayout(hex("FFFFFFFF"));
        VERIFY_ERROR(await(rig.client.readLayout()), ErrorCode::Unsupported, "No layout");
        QCOMPARE(rig.state().layoutFailure, "");
    }

    void disagreementIsSaidButABreakIsNone()
    {
        WallFixture rig(true);
        rig.wall.storeLayout(sim::nssdRecord(stairs()));
        rig.wall.breakChain(1, 1);
        VERIFY_OK(rig.connect());
        VERIFY_SOON(rig.state().cabinetsCounted);
        QCOMPARE(rig.state().layoutDisagreement(), "");
        QCOMPARE(mctrl::Drawing::of(rig.client).tiles[1].condition,
                 mctrl::Cabinet::Condition::Missing);

        mctrl::Layout old;
        sim::addChain(old, 1, {0, 0, 6, 1}, {64, 64});
        rig.wall.storeLayout(sim::dsciRecord(old));
        VERIFY_OK(await(rig.client.readLayout()));
        QVERIFY(rig.state().layoutDisagreement().english().endsWith(
            "not in it: 2. In it and not found: 3."));
    }

    void smallInputBackupAndBitErrorsAreTold()
    {
        WallFixture rig(true);
        rig.wall.storeLayout(sim::nssdRecord(stairs()));
        rig.wall.setFeed({400, 200}, 59.94);
        rig.wall.controller()[mctrl::reg::backups[0].address] = 0b00'10'11'01;
        rig.wall.controller()[mctrl::reg::backups[1].address] = 0b00'00'10'00;
        VERIFY_OK(rig.connect());
        VERIFY_SOON(rig.state().backupPorts.confirmed() && rig.state().feed());
        QCOMPARE(rig.state().feed()->hertz, 59.94);
        QCOMPARE(mctrl::wallFaults(rig.client).value(0).text,
                 "The input has 400 × 200 pixels, and the wall needs 400 × 240.");
        QVERIFY(mctrl::layoutSummary(rig.state())
                    .english()
                    .endsWith("pixels. Port 3 is working as backup. Port 6 is working as backup."));
        rig.wall.setFeed({400, 240}, 60);
        VERIFY_SOON(mctrl::wallFaults(rig.client).value(0).key == "backup/3");

        sim::MctrlSimulator::Memory &card = rig.wall.cabinet(1, 1);
        card.erase(mctrl::reg::cardMcu.address);
        card[mctrl::reg::bitErrors.address] = 5;
        card[mctrl::reg::bitErrors.address + 2] = 1;
        QCOMPARE(mctrl::detailsText(*await(rig.client.readDetails(stairs().tiles[1].place))),
                 "Receiving card 0x4105\nFPGA 04.06.02.00\nBit errors: 511");
    }
};

RACKSIDE_TEST(LayoutTest)

} // namespace rackside::test

#include "layout_test.moc"
