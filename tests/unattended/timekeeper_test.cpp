// The timetable at work on simulated walls, by a clock that the test moves.
#include "tests/unattended/install.h"

namespace rackside::test {

class TimekeeperTest : public QObject
{
    Q_OBJECT

    static Result<> setByHand(Install &shop, const QJsonObject &values)
    {
        return await(shop.owner->desk.set({{}, "left", values}));
    }

private Q_SLOTS:
    void eachEntryRunsOnceAcrossMidnightAndBothClockChanges()
    {
        for (const auto &[start, end, times] :
             {std::tuple(
                  "2027-03-27T22:00", "2027-03-28T08:00",
                  QStringList{"03-28 00:00 Night", "03-28 03:00 Evening", "03-28 07:30 Open"}),
              {"2027-10-30T22:00", "2027-10-31T08:00",
               QStringList{"10-31 00:00 Night", "10-31 02:30 Evening", "10-31 07:30 Open"}}}) {
            Install shop(
                R"([{"scene": "Night", "at": "00:00"}, {"scene": "Evening", "at": "02:30"}, {"scene": "Open", "at": "07:30"}])",
                start);
            QVERIFY(shop.settle());
            shop.runUntil(shop.at(end));
            QCOMPARE(shop.ran, times);
            QCOMPARE(shop.shown(), "200 lit");
        }
    }

    void aWallThatComesBackAtNightGoesStraightToItsNightState()
    {
        Install shop(shopHours, "2027-05-03T18:00");
        QVERIFY(shop.settle());
        shop.left.setSilent(true);
        shop.owner->rack.device("left")->disconnectDevice();
        shop.runUntil(shop.at("2027-05-04T02:00"));
        QStringList seen;
        connect(&shop.left, &sim::StreamSimulator::frameReceived, this,
                [&] { seen.append(shop.shown()); });
        shop.left.reboot();
        shop.left.setSilent(false);
        shop.owner->rack.device("left")->connectDevice();
        QVERIFY(shop.settle());
        seen.removeDuplicates();
        QCOMPARE(seen, QStringList({"204 lit", "204 black", "20 black"}));
    }

    void sleepAJumpAndAnotherZoneAreCaughtUpInOneStep()
    {
        Install shop(shopHours, "2027-05-03T12:00");
        const std::pair<const char *, const char *> jumps[] = {{"2027-05-09T20:00", "90 lit"},
                                                               {"2029-05-09T03:00", "20 black"},
                                                               {"2027-05-03T08:00", "200 lit"}};
        for (const auto &[time, shown] : jumps) {
            shop.now = shop.at(time);
            QVERIFY(shop.settle());
            QCOMPARE(shop.shown(), shown);
        }
        shop.zone = QTimeZone("America/New_York");
        QVERIFY(shop.settle());
        QCOMPARE(shop.shown(), "20 black");
        QVERIFY(shop.ran.isEmpty());

        shop.runUntil(shop.at("2027-05-03T07:30:05"));
        shop.now = shop.now.addSecs(-10); // As a time server does.
        shop.runUntil(shop.at("2027-05-03T07:40"));
        QCOMPARE(shop.ran.size(), 1);
    }

    void whatAPersonSetsHoldsUntilTheNextEntryThatNamesIt()
    {
        Install shop(shopHours, "2027-05-03T12:00");
        QVERIFY(shop.settle());
        VERIFY_OK(setByHand(shop, {{"brightness", "-50"}, {"blackout", true}}));
        shop.restart();
        QVERIFY(shop.settle());
        QString credited = "nobody";
        connect(&shop.owner->desk, &Desk::began, this, [&credited](const Order &order) {
            if (order.device == "left")
                credited = order.caller.origin.scene;
        });
        shop.cutPower();
        QVERIFY(shop.settle());
        QVERIFY(shop.shown() == "150 black" && shop.shown("right") == "200 lit");
        QCOMPARE(credited, ""); // No scene holds that blackout.
        shop.runUntil(shop.at("2027-05-03T19:01"));
        shop.cutPower();
        QVERIFY(shop.settle());
        QCOMPARE(shop.shown(), "90 black");

        // At the controller's own knob.
        VERIFY_SOON(shop.owner->rack.settings("left")[1].confirmed() == 90);
        shop.left.setOnEveryCabinet(mctrl::reg::brightness, 60);
        VERIFY_SOON(shop.owner->watch.schedule().inForce("left").values["brightness"] == 60);
    }

    void cabinetsThatComeBackBehindAControllerAreCaughtUpToo()
    {
        Install shop(shopHours, "2027-05-03T02:00");
        QVERIFY(shop.settle());
        shop.left.breakChain(0, 0);
        VERIFY_SOON(
            findSetting(shop.owner->rack.settings("left"), "blackout")->confirmed().isNull());
        shop.left.setOnEveryCabinet(mctrl::reg::blackout, 0);
        shop.left.setOnEveryCabinet(mctrl::reg::brightness, 204);
        shop.left.breakChain(0, {});
        VERIFY_SOON(shop.shown() == "20 black");
    }

    void aDeviceThatFlapsIsWrittenToAFewTimesAnHour()
    {
        Install shop(shopHours, "2027-05-03T01:00");
        QVERIFY(shop.settle());
        int orders = 0;
        connect(&shop.owner->desk, &Desk::began, this, [&orders] { ++orders; });
        for (int minute = 0; minute < 120; ++minute) {
            shop.cutPower();
            VERIFY_SOON(shop.owner->rack.device("left")->isConnected());
            shop.runUntil(shop.now.addSecs(60));
        }
        QVERIFY2(orders >= 8 && orders <= 20, qPrintable(QString::number(orders)));
        QVERIFY(shop.settle());
        QCOMPARE(shop.shown(), "20 black");
    }

    void skipPauseAndLockKeepClosingTimeFromEndingALateShow()
    {
        Install shop(shopHours, "2027-05-03T22:00");
        QVERIFY(shop.settle());
        shop.timekeeper().skipNext();
        shop.runUntil(shop.at("2027-05-03T23:30"));
        shop.restart();
        QVERIFY(shop.settle());
        QVERIFY(shop.shown() == "90 lit" && shop.timekeeper().next()->scene == "Open");

        for (const auto &hold :
             {std::function<void(bool)>([&shop](bool on) { shop.owner->caretaker.setPaused(on); }),
              std::function<void(bool)>([&shop](bool on) { shop.owner->desk.setLocked(on); })}) {
            const QDate day = shop.now.toTimeZone(shop.zone).date().addDays(1);
            shop.runUntil({day, {22, 0}, shop.zone});
            hold(true);
            shop.runUntil({day, {23, 30}, shop.zone});
            hold(false);
            QCOMPARE(shop.now.secsTo(shop.timekeeper().next()->time), 60);
            shop.runUntil(shop.now.addSecs(59));
            QCOMPARE(shop.shown(), "90 lit");
            shop.runUntil(shop.now.addSecs(1));
            QVERIFY(shop.settle());
            QCOMPARE(shop.shown(), "20 black");
        }
    }

    void ceilingsHoldAndABadEntryIsAProblem()
    {
        Install shop(R"([{"scene": "Gone", "at": "06:00"}, {"scene": "Open", "at": "07:30"}])",
                     "2027-05-03T12:00");
        shop.site.changeSettings("left", {{"ceiling", 100}});
        QVERIFY(shop.settle());
        QVERIFY(shop.shown() == "100 lit" && shop.shown("right") == "200 lit");
        const Problems &problems = shop.owner->watch.problems();
        QCOMPARE(problems.worstOf({})->text, "Entry 1 of the timetable does not run.");
        Timetable::renameScene(shop.site, "gone", "Night");
        QVERIFY(!problems.worstOf({}));
    }
};

RACKSIDE_TEST(TimekeeperTest)

} // namespace rackside::test

#include "timekeeper_test.moc"
