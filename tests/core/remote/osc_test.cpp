// liblo's own programs are the judges of what goes over UDP.
#include "core/remote/osc_server.h"
#include "tests/core/remote/surface.h"
#include "tests/support/programs.h"

#include <QNetworkDatagram>
#include <QProcess>
#include <QUdpSocket>

#include <deque>

namespace rackside::test {

class OscTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void oscsendSetsValuesAndOscdumpSeesThemConfirmed()
    {
        REQUIRE_PROGRAMS("oscsend");
        QUdpSocket spare;
        QVERIFY(spare.bind(QHostAddress::LocalHost));
        const quint16 feedback = spare.localPort();
        spare.close();
        QProcess dump;
        dump.start("oscdump", {"-L", QString::number(feedback)});
        const auto stop = qScopeGuard([&dump] {
            dump.kill();
            dump.waitForFinished();
        });
        RemoteRack demo([feedback](remote::Settings &settings) {
            settings.oscFeedback = {{.port = feedback}};
        });
        demo.site.changeSettings("foyer-wall", {{"ceiling", 100}});

        const std::pair<QStringList, QByteArray> cues[] = {
            {{"/rackside/stage-wall/blackout", "T"}, "/rackside/wall/blackout i 1"},
            {{"/rackside/wall/blackout", "f", "0"}, "/rackside/stage-wall/blackout i 0"},
            {{"/rackside/wall/brightness", "s", "40%"}, "/rackside/wall/brightness i 102"},
            {{"/rackside/wall/brightness/fader", "f", "0.2"}, "/rackside/wall/brightness i 51"},
            {{"/rackside/foyer-wall/brightness", "i", "255"},
             "/rackside/foyer-wall/brightness i 100"},
            {{"/rackside/matrix/output_8", "f", "3"}, "/rackside/matrix/output_8 i 3"},
            {{"/rackside/wall/brightness", "s", "+5%"}, "/rackside/wall/brightness/text s \"25%\""},
            {{"/rackside/wall/brightness/fade", "sf", "100%", "0.2"},
             "/rackside/wall/brightness/fader f 1.0"},
            {{"/rackside/wall/freeze", "s", "toggle"}, "/rackside/wall/freeze i 1"},
            {{"/rackside/wall/normal", "f", "1"}, "/rackside/wall/freeze i 0"},
            {{"/rackside/go"}, "/rackside/scene/walk-in i 1"},
            {{"/rackside/scene/close-of-day", "i", "1"}, "/rackside/wall/blackout i 1"},
            {{"/rackside/scene", "s", "keynote"}, "/rackside/wall/source s \"dvi\""}};
        QByteArray seen;
        for (const auto &cue : cues) {
            seen.clear();
            dump.readAllStandardOutput();
            runProgram("oscsend",
                       QStringList{"127.0.0.1", QString::number(demo.port("osc"))} + cue.first);
            QVERIFY2(waitUntil([&] {
                         return (seen += dump.readAllStandardOutput()).contains(cue.second);
                     }),
                     seen);
        }
        QCOMPARE(inputOn(demo.matrix(), 8), 3);

        demo.wall().setSilent(true);
        VERIFY_SOON((seen += dump.readAllStandardOutput()).contains("/wall/source s \"unknown\""));
    }

    void aBundleIsObeyedAndARefusalGoesToItsSender()
    {
        const RemoteRack demo;
        QUdpSocket sender;
        QByteArray answers;
        const auto send = [&](const QByteArray &bytes) {
            sender.writeDatagram(bytes, QHostAddress::LocalHost, demo.port("osc"));
        };
        const auto hears = [&](const QByteArray &words) {
            return waitUntil([&] {
                while (sender.hasPendingDatagrams())
                    answers += sender.receiveDatagram().data();
                return answers.contains(words);
            });
        };
        const QByteArray freeze = "/rackside/wall/freeze" + hex("000000 2C690000 00000001");
        send("#bundle" + hex("00 0000000000000001 00000020") + freeze);
        QVERIFY(hears(freeze));
        // What Companion makes of "40%".
        send("/rackside/wall/brightness" + hex("000000 2C697300 00000028 25000000"));
        QVERIFY(hears("too many arguments"));
        send("#bundle" + hex("00 0000000000000001 7FFFFFFF") + freeze);
        QVERIFY(hears("not OSC"));
        send("/rackside/wall/pattern blue");
        QVERIFY(hears("/rackside/wall/pattern blue\n"));
        QCOMPARE(demo.onWall(mctrl::reg::brightness), 204);
    }

    void linesOfTextDoTheSameWithAnyLineEnd()
    {
        RemoteRack demo;
        LineClient caller(demo.port("osc"));
        caller.write("/rackside/state\r");
        QVERIFY(caller.hears("/rackside/matrix/output_1 unknown\n"));
        caller.write("/rackside/state\n");
        QVERIFY(caller.hears("/rackside/problem Foyer wall: Missing on port"));
        caller.write("/rackside/scene Close of day\r\n");
        QVERIFY(caller.hears("/rackside/wall/blackout 1\n"));
        caller.write("/rackside/wall/blackout on\n"); // Nothing changes, and it is answered.
        QVERIFY(caller.hears("/rackside/wall/blackout 1\n"));

        const std::pair<QByteArray, QByteArray> refusals[] = {
            {"/rackside/wall/store 1", "no setting \"store\""},
            {"/rackside/wall/brightness 1 2", "too many"},
            {"/rackside/wall/brightness/fader 1,5", "0.0 to 1.0"},
            {"/rackside/wall/source/fader 1", "Only a level"},
            {"/rackside/attic/power on", "no device \"attic\""},
            {"/rackside/scene Encore", "no scene"},
            {"/rackside/scene/encore", "no scene"},
            {"/rackside/scene/keynote now", "too many"},
            {"/rackside/go 1 2", "too many"},
            {"/rackside/stage-[w]all/blackout 0", "is a pattern"},
            {"/rackside/wall*/blackout 0", "is a pattern"},
            {"/rackside/scene/{keynote}", "is a pattern"},
            {"/rackside/wall/brightness/fade 5", "and then seconds"},
            {"/rackside/wall/brightness/fade 5 601", "0 to 600 seconds"},
            {"/rackside/lcd/brightness/fade 5 1", "cannot fade"},
            {"/rackside/matrix/normal", "no Normal"},
            {"/rackside/matrix/preset 9", "from 1 to 8"},
            {"/rackside/lcd/preset 1", "no presets"},
            {"/rackside/locked 1", "no address"},
            {"hello", "no address"}};
        for (const auto &[line, words] : refusals) {
            caller.write(line + '\n');
            QVERIFY(caller.hears("/rackside/error ") && caller.hears(words));
        }
    }

    void aReleaseAndABounceOfGoDoNothing()
    {
        const RemoteRack demo;
        LineClient caller(demo.port("osc"));
        caller.write("hello\n");
        QVERIFY(caller.hears("no address") && caller.hears("/rackside/alive"));
        caller.heard.clear(); // The whole state goes to everybody as the server starts.
        caller.write("/rackside/go 0\n/rackside/scene/keynote 0\n/rackside/wall/normal "
                     "0.0\n/rackside/state 0\nhello\n");
        VERIFY_SOON((caller.heard += caller.readAll()).contains("no address"));
        QVERIFY(!caller.heard.contains("/rackside/locked") && caller.heard.count("/error") == 1);
        QCOMPARE(demo.watch->cues().current(), -1);
        caller.write("/rackside/go 1\n/rackside/go\n");
        QVERIFY(caller.hears("/rackside/scene/walk-in 1\n"));
        QCOMPARE(demo.watch->cues().current(), 0);
        QTest::qWait(int((CueList::doublePress + 50ms).count()));
        caller.write("/rackside/go\n");
        QVERIFY(caller.hears("/rackside/scene/keynote 1\n"));
    }

    void aPresetIsRecalledUnlessItCouldMoveALockedOutput()
    {
        RemoteRack demo;
        LineClient caller(demo.port("osc"));
        caller.write("/rackside/matrix/output_1 7\n");
        QVERIFY(caller.hears("/rackside/matrix/output_1 7\n"));
        demo.site.changeSettings("matrix", {{"locked", QJsonArray{2}}});
        caller.write("/rackside/matrix/preset 1\n");
        QVERIFY(caller.hears("which is locked"));
        QCOMPARE(inputOn(demo.matrix(), 1), 7);
        demo.site.changeSettings("matrix", {{"locked", QJsonArray()}});
        caller.write("/rackside/matrix/preset 1\n");
        QVERIFY(caller.hears("/rackside/matrix/output_1 1\n"));
        QCOMPARE(inputOn(demo.matrix(), 1), 1);
    }

    void aProcessorsPresetHasTheSameAddress()
    {
        const RemoteRack demo;
        LineClient caller(demo.port("osc"));
        caller.write("/rackside/side-wall/preset 4\n");
        VERIFY_SOON(demo.wall("side-wall").controller()[mctrl::reg::vxPreset.address] == 3);
    }

    void oscOnTcpIsObeyedAndAnsweredInKind()
    {
        const RemoteRack demo;
        // 192 and 219 are the two bytes that SLIP has to escape.
        const QByteArray level = "/rackside/wall/brightness" + hex("000000 2C690000 000000");
        const QList<QByteArrayList> framings{
            {hex("C0") + level + hex("DBDC C0"), hex("C0") + level + hex("DBDD C0")},
            {hex("00000024") + level + hex("C0"), hex("00000024") + level + hex("DB")}};
        for (const QByteArrayList &packets : framings) {
            VERIFY_OK(await(demo.desk->setValue({}, "wall", "brightness", 1)));
            LineClient caller(demo.port("osc"));
            for (const QByteArray &packet : packets) {
                caller.write(packet.first(2));
                QTest::qWait(10);
                caller.write(packet.sliced(2));
                VERIFY_SOON((caller.heard += caller.readAll()).contains(packet));
            }
            QCOMPARE(demo.onWall(mctrl::reg::brightness), 219);
        }

        REQUIRE_PROGRAMS("oscsend");
        runProgram("oscsend", {QString("osc.tcp://127.0.0.1:%1").arg(demo.port("osc")),
                               "/rackside/wall/brightness", "s", "40%"});
        VERIFY_SOON(demo.onWall(mctrl::reg::brightness) == 102);
    }

    void textMayBeLatin1AndEndInNul()
    {
        RemoteRack demo;
        demo.site.setSection(Scene::siteSection,
                             serializeScenes({{"Bühne", {}, {{"wall", {{"brightness", 9}}}}}}));
        LineClient caller(demo.port("osc"));
        caller.write("/rackside/scene B\xFChne" + hex("00"));
        QVERIFY(caller.hears("/rackside/scene/bühne 1\n"));
        Surface sender(demo.port("osc"));
        for (const char *level :
             {"1", "12", "123", "+100"}) { // One has the length of an OSC address.
            sender.sendBytes("/rackside/wall/brightness " + QByteArray(level) + '\0');
            QVERIFY(sender.shows("wall/brightness", level[0] == '+' ? "223" : level));
        }
        QCOMPARE(demo.onWall(mctrl::reg::brightness), 223);
    }

    void aDatagramPastALimitIsRefused()
    {
        const RemoteRack demo;
        const QByteArray blackout = "/rackside/wall/blackout 1\n";
        const std::pair<QByteArray, QByteArray> excesses[] = {
            {blackout + QByteArray(remote::longestMessage, ' '), "at most 16 KiB"},
            {blackout.repeated(129), "at most 128 lines"},
            {QByteArray("/rackside/go 0\n").repeated(128), "at most 5000 messages"}};
        for (const auto &excess : excesses) {
            QUdpSocket sender;
            const auto isRefused = [&] {
                for (int count = 0; count < 10; ++count)
                    sender.writeDatagram(excess.first, QHostAddress::LocalHost, demo.port("osc"));
                return sender.receiveDatagram().data().contains(excess.second);
            };
            VERIFY_SOON(isRefused());
        }
        QCOMPARE(demo.onWall(mctrl::reg::blackout), 0);
    }

    void lockHoldsUnlessTheInterfaceWorksWhileLocked()
    {
        RemoteRack demo;
        demo.site.changeSettings("matrix", {{"locked", QJsonArray{2}}});
        demo.desk->setLocked(true);
        const QString before = deviceState(demo.rig);
        LineClient refused(demo.port("osc"));
        refused.write("/rackside/wall/blackout 1\n/rackside/scene Keynote\n");
        QVERIFY(refused.hears("panel is locked") && refused.hears("panel is locked"));
        QCOMPARE(deviceState(demo.rig), before);

        remote::Settings settings = demo.hub.settings();
        settings.osc.worksWhileLocked = true;
        VERIFY_OK(await(demo.hub.apply(settings)));
        LineClient allowed(demo.port("osc"));
        allowed.write("/rackside/matrix/output_2 7\n/rackside/scene Keynote\n");
        QVERIFY(allowed.hears("is locked. Unlock") && allowed.hears("/wall/brightness 179"));
        QCOMPARE(inputOn(demo.matrix(), 2), 2);
    }

    void aFadersFloodEndsOnItsLastValue()
    {
        const RemoteRack demo;
        int writes = 0;
        connect(&demo.wall(), &sim::StreamSimulator::frameReceived, this,
                [&writes](const QByteArray &frame) { writes += mctrl::decode(frame)->isWrite; });
        LineClient caller(demo.port("osc"));
        for (int step = 1000; step >= 200; --step)
            caller.write("/rackside/wall/brightness/fader " + QByteArray::number(step / 1000.0)
                         + '\n');
        QVERIFY(caller.hears("/rackside/wall/brightness 51\n"));
        QCOMPARE(demo.onWall(mctrl::reg::brightness), 51);
        QVERIFY(writes < 20);
    }

    void strangersBrowsersFloodsAndEndlessLinesAreDropped()
    {
        const RemoteRack demo([](remote::Settings &settings) {
            settings.osc.allowed = *remote::parseSubnets("127.0.0.0/31");
        });
        const QByteArray blackout = "/rackside/wall/blackout 1\n";
        QUdpSocket stranger;
        QVERIFY(stranger.bind(QHostAddress("127.0.0.2")));
        stranger.writeDatagram(blackout, QHostAddress::LocalHost, demo.port("osc"));

        LineClient polite(demo.port("osc"));
        const std::tuple<QString, QByteArray, QByteArray> rude[] = {
            {"127.0.0.2", blackout, {}},
            {"127.0.0.1", "POST / HTTP/1.1\r\n\r\n" + blackout, {}},
            {"127.0.0.1", QByteArray(remote::longestMessage + 1, 'x'), "at most 16 KiB"},
            {"127.0.0.1", hex("00FFFFFF"), "at most 16 KiB"},
            {"127.0.0.1", QByteArray("/rackside/state\n").repeated(500), "at most 5000 messages"},
            {"127.0.0.1", "/rackside/wall/black", "did not come within 10 s"}};
        for (const auto &[from, bytes, words] : rude) {
            LineClient caller(demo.port("osc"), from);
            caller.write(bytes);
            QVERIFY2(caller.isDropped() && caller.hears(words), bytes.left(30));
        }
        polite.write("/rackside/state\n");
        QVERIFY(polite.hears("/rackside/wall/blackout 0\n"));
        QCOMPARE(demo.onWall(mctrl::reg::blackout), 0);
    }

    void aClientThatOnlyListensHearsChangesAsText()
    {
        const RemoteRack demo;
        LineClient listener(demo.port("osc"));
        LineClient speaker(demo.port("osc"));
        speaker.write("/rackside/wall/brightness 17\n");
        QVERIFY(listener.hears("/rackside/wall/brightness 17\n"));
    }

    void aFullHouseLosesOnlyThoseWhoNeverSpoke()
    {
        const RemoteRack demo;
        LineClient first(demo.port("osc"));
        first.write("hello\n");
        QVERIFY(first.hears("no address"));
        std::deque<LineClient> crowd;
        for (int count = 0; count < remote::Server::mostClients; ++count)
            crowd.emplace_back(demo.port("osc"));
        QVERIFY(crowd.front().isDropped());
        QCOMPARE(demo.hub.status().first().clients.size(), remote::Server::mostClients);
        QCOMPARE(first.state(), QTcpSocket::ConnectedState);

        crowd.pop_front();
        for (LineClient &caller : crowd) {
            caller.write("hello\n");
            QVERIFY(caller.hears("no address"));
        }
        LineClient late(demo.port("osc"));
        QVERIFY(late.hears("/rackside/error At most 100 clients"));
    }
};

RACKSIDE_TEST(OscTest)

} // namespace rackside::test

#include "osc_test.moc"
