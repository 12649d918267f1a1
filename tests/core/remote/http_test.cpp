// curl, npm's ws and Chromium are the judges.
#include "core/scenes/scene.h"
#include "core/sim/tfvep_simulator.h"
#include "core/tfvep/client.h"
#include "tests/core/remote/remote_rack.h"
#include "tests/support/node.h"

#include <QStandardPaths>

namespace rackside::test {

class HttpTest : public QObject
{
    Q_OBJECT

    static QByteArray statusOf(const QStringList &arguments)
    {
        return runProgram("curl", QStringList{"-s", "--noproxy", "*", "-o", QProcess::nullDevice(),
                                              "-w", "%{http_code}"}
                                      + arguments)
            .output;
    }

    static ProgramRun runInShell(const QString &command)
    {
        if (thisSystem == System::Windows)
            return runProgram("cmd", {"/q", "/k", "prompt $S"}, command.toUtf8() + "\r\nexit\r\n");
        return runProgram("sh", {"-c", command});
    }

private Q_SLOTS:
    void theServerIsAsTheOpenApiFileSays()
    {
        const std::optional<QStringList> judge = nodeScript("api.cjs");
        if (!judge)
            SKIP_VISIBLY("Node or its packages are not installed");
        RemoteRack demo;
        demo.site.changeSettings("matrix", {{"locked", QJsonArray{8}}});
        demo.site.setSection(
            Scene::siteSection,
            serializeScenes(scenesOf(demo.site)
                            << Scene{"Half / light", {}, {{"wall", {{"brightness", "50%"}}}}}));
        demo.rack->setWanted("display", false);
        const auto &camera = *demo.rack->client<tfvep::Client>("extender-camera");
        demo.rack->setWanted("extender-camera", true);
        VERIFY_SOON(camera.stream() && !camera.stream()->frame().isEmpty());
        connect(&*demo.desk, &Desk::began, this, [&demo] {
            demo.rig.simulator<sim::Haf700Simulator>("lcd")->behaviour().isSilent = true;
        });

        const ProgramRun run =
            runProgram(judge->first(), judge->mid(1) << demo.url() << demo.token());
        QVERIFY2(run.exitCode == 0, qPrintable(run.errors));
        QCOMPARE(demo.onWall(mctrl::reg::freeze), 0xFF);
    }

    void thePhonePageWorksAndSendsNothingLate()
    {
        const std::optional<QStringList> judge = nodeScript("phone.cjs");
        if (!judge || !isInstalled("chromium"))
            SKIP_VISIBLY("Chromium, Node or its packages are not installed");
        RemoteRack demo;
        QJsonArray inputs = demo.site.device("matrix")->settings["inputs"].toArray();
        inputs[7] = "<img src=x>";
        demo.site.changeSettings("matrix", {{"inputs", inputs}, {"locked", QJsonArray{7}}});
        demo.site.changeSettings("wall", {{"ceiling", "90%"}});
        const Scene slow{"Slow", {}, {{"wall", {{"brightness", 100}, {"fade", 4}}}}};
        const Scene lobby{
            .name = "Lobby", .values = {{"lcd", {{"brightness", 33}}}}, .isForStaff = true};
        demo.site.setSection(Scene::siteSection,
                             serializeScenes(scenesOf(demo.site) << slow << lobby));
        QStringList connects;
        connect(&*demo.desk, &Desk::ended, this,
                [&connects](const Order &order, const QString &key, const Result<> &outcome) {
                    if (key == "connect" && order.device == "extender-lectern")
                        connects.append(outcome ? "done" : errorKey(outcome.error().code));
                });

        const ProgramRun run =
            runProgram(judge->first(),
                       judge->mid(1) << QStandardPaths::findExecutable("chromium")
                                     << QString::number(demo.port("http")) << demo.token()
                                     << demo.hub.pairingUrl(remote::Role::Staff).section('=', 1),
                       {}, 400s);
        QVERIFY2(run.exitCode == 0, qPrintable(run.errors));
        QCOMPARE(connects, QStringList{"permission"});
        QCOMPARE(inputOn(demo.matrix(), 2), 6);
        QCOMPARE(demo.onWall(mctrl::reg::brightness), 51);
        QCOMPARE(demo.onWall(mctrl::reg::blackout), 0);
        QCOMPARE(demo.onWall(mctrl::reg::freeze), 0);
    }

    void aCopiedCurlCommandWorksAndForeignHostsAndLockDoNot()
    {
        REQUIRE_PROGRAMS("curl");
        RemoteRack demo;
        qputenv("no_proxy", "*");
        const QString name = "$(exit 7) \"'; %PATH%";
        demo.site.setSection(Scene::siteSection,
                             serializeScenes({{name, {}, {{"wall", {{"brightness", 9}}}}}}));
        for (const Cue &cue : {Cue{"wall", "source", "sdi"}, Cue{{}, name}})
            QCOMPARE(runInShell(demo.hub.curlCommand(cue)).json()["ok"], true);
        QCOMPARE(demo.onWall(mctrl::reg::brightness), 9);

        const QString state = demo.url() + "/api/v1/state?token=" + demo.token();
        QCOMPARE(statusOf({state}), "200");
        QCOMPARE(statusOf({state, "-H", "Host: example.org"}), "403");
        QCOMPARE(statusOf({demo.url() + "/../icons/lock.svg", "--path-as-is"}), "404");
        const QString blackout = demo.url() + "/api/v1/devices/wall/blackout?token=" + demo.token();
        QCOMPARE(statusOf({blackout}), "404");
        QCOMPARE(statusOf({blackout, "-d", "{}"}), "400");
        demo.desk->setLocked(true);
        QCOMPARE(statusOf({blackout, "-d", R"({"value": true})"}), "423");
        QCOMPARE(demo.onWall(mctrl::reg::blackout), 0);
    }

    void theTokenIsTheUsersAloneAndANewOneDropsTheOldOnesClients()
    {
        RemoteRack demo;
        const QByteArray old = demo.token().toLatin1();
        QCOMPARE(QByteArray::fromHex(old).size(), 20);
        if (thisSystem != System::Windows) // There the file has the rights of its folder.
            QVERIFY(!(QFile::permissions(demo.hub.tokenFile()) & QFile::Permissions(0x0077)));
        const QByteArray request =
            "GET /api/v1/problems?token=" + old + " HTTP/1.1\r\nHost: localhost\r\n\r\n";
        LineClient caller(demo.port("http"));
        caller.write(request + request);
        QVERIFY(caller.hears("200 OK") && caller.hears("200 OK"));

        VERIFY_OK(await(demo.hub.renewToken()));
        QVERIFY(caller.isDropped());
        LineClient again(demo.port("http"));
        again.write(request);
        QVERIFY(again.hears("401 Unauthorized"));

        VERIFY_OK(writeFile(demo.folder.filePath("short"), "1234\n"));
        VERIFY_ERROR(remote::Token::open(demo.folder.filePath("short")), ErrorCode::BadInput,
                     "at least 22");
        VERIFY_OK(writeFile(demo.folder.filePath("notepad"), "\xEF\xBB\xBF" + old + "\r\n"));
        QVERIFY(remote::Token::open(demo.folder.filePath("notepad"))->matches(old));
    }

    void aBadTokenFileKeepsOnlyHttpOffUntilItIsMended()
    {
        const DemoRack demo(false);
        remote::Hub hub(*demo.desk, *demo.watch, demo.folder.path());
        remote::Settings settings;
        settings.osc = settings.http = {.place = {}, .isOn = true};
        settings.tokenFile = demo.folder.filePath("token");
        VERIFY_OK(writeFile(settings.tokenFile, "1234\n"));
        VERIFY_ERROR(await(hub.apply(settings)), ErrorCode::BadInput, "at least 22");
        const QList<remote::Hub::Status> status = hub.status();
        VERIFY_OK(status[0].place);
        VERIFY_ERROR(status[1].place, ErrorCode::BadInput, "at least 22");
        QCOMPARE(hub.pairingUrl(), "");

        const QByteArray mended(22, 'k');
        VERIFY_OK(writeFile(settings.tokenFile, mended));
        VERIFY_OK(await(hub.apply(settings)));
        QVERIFY(hub.pairingUrl().endsWith("#token=" + mended));
    }

    void noOldFrameIsServedOnceTheSignalHasGone()
    {
        REQUIRE_PROGRAMS("curl");
        RemoteRack demo;
        auto &camera = *demo.rig.simulator<sim::TfvepSimulator>("extender-camera");
        demo.rack->setWanted("extender-camera", true);
        const QString device = "/api/v1/devices/extender-camera/";
        const QStringList picture{demo.url() + device + "picture.jpg?token=" + demo.token()};
        VERIFY_SOON(statusOf(picture) == "200");
        const QByteArray slate = tfvep::slateFor(camera.streamer().picture().frames.first());

        camera.setSignal(false);
        VERIFY_SOON(statusOf(picture) == "504");
        LineClient player(demo.port("http"));
        player.write("GET " + device.toUtf8() + "stream.mjpg?token=" + demo.token().toUtf8()
                     + " HTTP/1.1\r\nHost: localhost\r\n\r\n");
        QVERIFY(player.hears(slate));
        camera.setSignal(true);
        VERIFY_SOON(statusOf(picture) == "200");
    }

    void aPlayerGetsNoMoreFramesThanItsRate()
    {
        RemoteRack demo;
        demo.rack->setWanted("extender-camera", true);
        auto *camera = static_cast<tfvep::Client *>(demo.rack->device("extender-camera"));
        VERIFY_SOON(camera->isConnected());
        for (const auto &[query, rate] : {std::pair("", 25), std::pair("&rate=5", 5)}) {
            const Clock::time_point start = Clock::now();
            LineClient player(demo.port("http"));
            player.write("GET /api/v1/devices/extender-camera/stream.mjpg?token="
                         + demo.token().toUtf8() + query + " HTTP/1.1\r\nHost: localhost\r\n\r\n");
            QVERIFY(player.hears("200 OK"));
            for (int frame = 0; frame < 200; ++frame) {
                Q_EMIT camera->frameForPlayers("old");
                QTest::qWait(5);
            }
            Q_EMIT camera->frameForPlayers("the newest");
            const QSignalBlocker silence(camera);
            VERIFY_SOON((player.heard += player.readAll()).contains("the newest"));
            const std::chrono::duration<double> taken = Clock::now() - start;
            const auto frames = static_cast<double>(player.heard.count("--frame\r\n"));
            QVERIFY(frames > 2 && frames <= 2 + rate * taken.count());
        }
    }

    void subscribersHearOfAStop()
    {
        RemoteRack demo;
        LineClient caller(demo.port("http"));
        caller.write(
            "GET /api/v1/events?token=" + demo.token().toUtf8()
            + " HTTP/1.1\r\nHost: localhost\r\nUpgrade: websocket\r\nConnection: Upgrade\r\n"
              "Sec-WebSocket-Key: dGhlIHNhbXBsZSBub25jZQ==\r\nSec-WebSocket-Version: 13\r\n\r\n");
        QVERIFY(caller.hears(R"("brightness":{"certainty":"confirmed","value":204})"));
        VERIFY_OK(await(demo.hub.apply({})));
        QVERIFY(caller.hears(R"("brightness":{"certainty":"stale","value":204})"));
    }

    void silentAndFloodingClientsAreDropped()
    {
        const RemoteRack demo;
        LineClient silent(demo.port("http"));
        LineClient slow(demo.port("http"));
        slow.write("GET / HTTP/1.1\r\n");
        LineClient huge(demo.port("http"));
        huge.write("POST / HTTP/1.1\r\nHost: localhost\r\nContent-Length: 9000000000\r\n\r\n"
                   + QByteArray(mebibyte, 'x'));
        QVERIFY(huge.hears("413 "));
        LineClient flood(demo.port("http"));
        flood.write(QByteArray("GET /x HTTP/1.1\r\nHost: localhost\r\n\r\n").repeated(5000));
        QVERIFY(huge.isDropped() && silent.isDropped() && slow.isDropped());
        // The server is asked, since a client need not hear of a reset that follows unread bytes.
        VERIFY_SOON(std::ranges::all_of(demo.hub.status(), &QStringList::isEmpty,
                                        &remote::Hub::Status::clients));
        QVERIFY(flood.hears("404 ") && flood.heard.count("404 ") < 4000);
        QVERIFY(flood.hears("429 ") && flood.hears("at most 500 "));
    }

    void aPortThatIsTakenIsTriedAgain()
    {
        RemoteRack demo;
        remote::Hub second(*demo.desk, *demo.watch, demo.folder.path());
        remote::Settings settings;
        settings.http = {{.port = demo.port("http")}, true};
        VERIFY_ERROR(await(second.apply(settings)), ErrorCode::Busy, "Cannot listen on 127.0.0.1:");
        VERIFY_OK(await(demo.hub.apply({})));
        QVERIFY(demo.hub.status().isEmpty());
        VERIFY_SOON(bool(second.status().first().place));
    }
};

RACKSIDE_TEST(HttpTest)

} // namespace rackside::test

#include "http_test.moc"
