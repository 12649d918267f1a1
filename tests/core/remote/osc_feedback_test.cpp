// Lamps must not lie, and feedback must never come back as an order.
#include "core/remote/osc_server.h"
#include "tests/core/remote/surface.h"
#include "tests/support/network_namespace.h"
#include "tests/support/programs.h"

#include <deque>

namespace rackside::test {

class OscFeedbackTest : public QObject
{
    Q_OBJECT

    // Of the orders that come by OSC from now on.
    static std::shared_ptr<int> countOrders(Desk &desk)
    {
        auto count = std::make_shared<int>();
        connect(&desk, &Desk::began, [count](const Order &order) {
            *count += order.caller.origin.way == Origin::Way::Osc;
        });
        return count;
    }

    static void waitForTwoBeats(const Surface &surface)
    {
        const int now = surface.last("alive").toInt();
        VERIFY_SOON(surface.last("alive").toInt() >= now + 2);
    }

    static void sendOneShots(quint16 port, std::deque<Surface> &crowd, int messages)
    {
        for (int count = 0; count < remote::Server::mostClients; ++count) {
            Surface &sender = crowd.emplace_back(port);
            for (int sent = 0; sent < messages; ++sent)
                sender.sendBytes("hello");
            VERIFY_SOON(sender.all("error").size() == messages);
        }
    }

private Q_SLOTS:
    void valuesComeInWordsWithScenesLockAndAHeartbeat()
    {
        RemoteRack demo;
        Surface deck(demo.port("osc"));
        deck.send("scene/keynote"); // Its first message also gets it the whole state.
        QVERIFY(deck.shows("scene/keynote", 1) && deck.shows("scene/close-of-day", 0));
        QVERIFY(deck.shows("stage-wall/brightness/text", "70%")
                && deck.shows("wall/brightness/fader", double(0.702F)));
        QVERIFY(deck.shows("matrix/output_1/text", "Lectern")
                && deck.shows("matrix/output_8/text", "unknown"));
        QVERIFY(deck.shows("locked", 0));
        VERIFY_OK(await(demo.desk->setValue({}, "wall", "brightness", 1)));
        QVERIFY(deck.shows("scene/keynote", 0));
        demo.desk->setLocked(true);
        QVERIFY(deck.shows("locked", 1));
        waitForTwoBeats(deck);
    }

    void aFadeIsHeardAsLevels()
    {
        const RemoteRack demo;
        Surface deck(demo.port("osc"));
        deck.send("state");
        QVERIFY(deck.shows("wall/brightness", 204));
        for (const auto &[level, end] : {std::pair("20%", 51), std::pair("-10%", 25)}) {
            deck.heard.clear();
            deck.send("wall/brightness/fade", {level, "1.5"});
            QVERIFY(deck.shows("wall/brightness", end));
            VERIFY_SOON(demo.desk->underWay().empty());
            const QList<QJsonValue> levels = deck.all("wall/brightness");
            QVERIFY(levels.size() > 3 && !levels.contains("unknown"));
            QVERIFY(std::ranges::is_sorted(levels, std::greater(),
                                           [](const QJsonValue &each) { return each.toInt(); }));
            QCOMPARE(demo.onWall(mctrl::reg::brightness), end);
        }
    }

    void aSurfaceThatEchoesComesToRestAndIsStillObeyed_data()
    {
        QTest::addColumn<QString>("echoed");
        QTest::newRow("everything") << "";
        QTest::newRow("its own controls") << "(/wall/(brightness|blackout)(/fader)?|/scene/.*)$";
    }
    void aSurfaceThatEchoesComesToRestAndIsStillObeyed()
    {
        QFETCH(QString, echoed);
        const RemoteRack demo;
        const std::shared_ptr<int> orders = countOrders(*demo.desk);
        Surface deck(demo.port("osc"));
        deck.echoes = [pattern = QRegularExpression(echoed)](const remote::OscMessage &message) {
            return message.address.contains(pattern);
        };
        deck.send("state");
        waitForTwoBeats(deck);
        for (const int isBlack : {1, 0, 1}) {
            deck.send("wall/blackout", {isBlack});
            QVERIFY(deck.shows("wall/blackout", isBlack));
        }
        VERIFY_OK(await(demo.desk->setValue({}, "wall", "brightness", 40, 1)));
        waitForTwoBeats(deck);
        VERIFY_OK(await(demo.watch->cues().runCue(1, {})));
        demo.watch->cues().standBy(0);
        QVERIFY(deck.shows("scene/keynote", 1));
        waitForTwoBeats(deck);
        QCOMPARE(*orders, 3);
        QCOMPARE(demo.watch->cues().next(), 0);
    }

    void textThatIsEchoedComesToRest()
    {
        const RemoteRack demo;
        const std::shared_ptr<int> orders = countOrders(*demo.desk);
        LineClient parrot(demo.port("osc"));
        connect(&parrot, &QTcpSocket::readyRead, this, [&parrot] {
            const QByteArray bytes = parrot.readAll();
            parrot.heard += bytes;
            parrot.write(bytes);
        });
        parrot.write("/rackside/state\nhello\n/rackside/wall/blackout 1\n");
        VERIFY_SOON(parrot.heard.count("/rackside/alive") > 2);
        QCOMPARE(*orders, 1);
        QCOMPARE(parrot.heard.count("/rackside/error"), 1);
        QCOMPARE(demo.onWall(mctrl::reg::blackout), mctrl::flagOn);
    }

    void ourOwnFeedbackIsNoOrder()
    {
        PrivateNetwork network;
        if (const Result<> entered = network.enter("192.0.2.1/24", {"192.0.2.2/24"}); !entered)
            SKIP_VISIBLY("A network namespace needs Linux and root");
        const DemoRack demo(true);
        const std::shared_ptr<int> orders = countOrders(*demo.desk);
        Surface deck;
        remote::Settings settings;
        settings.osc = {*remote::Place::parse("0.0.0.0:53000"), true,
                        *remote::parseSubnets("0.0.0.0/0")};
        settings.oscFeedback = *remote::parsePlaces(
            "127.0.0.1:53000 127.0.0.2:53000 192.0.2.1:53000 192.0.2.255:53000");
        settings.oscFeedback.append(remote::Place{.port = deck.localPort()});
        remote::Hub hub(*demo.desk, *demo.watch, demo.folder.path());
        VERIFY_OK(await(hub.apply(settings)));
        QVERIFY(deck.shows("wall/brightness", 204));
        waitForTwoBeats(deck);
        QCOMPARE(*orders, 0);
        QCOMPARE(hub.status().first().clients, QStringList());
    }

    void lampsGoOutOnARenameAndBeforeAStop()
    {
        Surface target;
        RemoteRack demo([&target](remote::Settings &settings) {
            settings.oscFeedback = {{.port = target.localPort()}};
        });
        Surface deck(demo.port("osc"));
        LineClient line(demo.port("osc"));
        line.write("\n");
        deck.send("scene/keynote");
        QVERIFY(deck.shows("scene/keynote", 1) && line.hears("/rackside/scene/keynote 1\n"));
        QList<Scene> scenes = scenesOf(demo.site);
        scenes[1].name = "Talk";
        demo.site.setSection(Scene::siteSection, serializeScenes(scenes));
        QVERIFY(deck.shows("scene/keynote", "unknown") && deck.shows("scene/talk", 1));
        demo.site.removeDevice("lcd");
        QVERIFY(deck.shows("lcd/brightness", "unknown"));

        VERIFY_OK(await(demo.hub.apply({})));
        QVERIFY(line.hears("/rackside/wall/source unknown\n"));
        for (const Surface *surface : {&target, &deck}) {
            VERIFY_SOON(surface->heard.size() > 50
                        && std::ranges::all_of(surface->heard, [](const auto &values) {
                               return values.last() == "unknown";
                           }));
        }
    }

    void aSenderThatHasBeenIdleIsToldSoAndLaterAllAgain()
    {
        const RemoteRack demo;
        remote::Switchboard board(*demo.desk, *demo.watch);
        remote::OscServer server(board, {}, {}, 1s);
        VERIFY_OK(server.listen());
        Surface deck(server.place().port);
        for (int round = 0; round < 2; ++round) {
            deck.send("wall/freeze", {1});
            QVERIFY(deck.shows("wall/brightness", 204) && deck.shows("wall/brightness", "unknown"));
            QCOMPARE(server.clients(), QStringList());
        }
    }

    void oneShotSendersPushNoListenerOut()
    {
        const RemoteRack demo;
        Surface deck(demo.port("osc"));
        deck.send("state");
        std::deque<Surface> crowd;
        sendOneShots(demo.port("osc"), crowd, 1);
        VERIFY_OK(await(demo.desk->setValue({}, "wall", "brightness", 9)));
        QVERIFY(deck.shows("wall/brightness", 9));

        // Others that keep talking do, and it is told so.
        crowd.clear();
        sendOneShots(demo.port("osc"), crowd, 2);
        QVERIFY(deck.shows("wall/brightness", "unknown"));
    }
};

RACKSIDE_TEST(OscFeedbackTest)

} // namespace rackside::test

#include "osc_feedback_test.moc"
