#include "core/watch/event_wording.h"
#include "tests/core/control/demo_rack.h"

namespace rackside::test {

class WordingTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aChangeIsInTheTradesWords()
    {
        const DemoRack demo(false);
        const std::tuple<QString, QString, QJsonValue, const char *> cases[] = {
            {"matrix", "output_2", 6, "Lobby: Video call"},
            {"matrix", "recall", 2, "Recall the preset \"Keynote\""},
            {"matrix", "edid_1", "TV", "Write the EDID \"TV\" to input 1 (Lectern)"},
            {"wall", "brightness", 90, "Brightness: 35.3%"},
            {"wall", "brightness_step", -13, "Brightness: -5%"},
            {"wall", "port_2_gain_red", 255, "Port 2, Red gain: 100%"},
            {"wall", "connect", false, "Disconnect"},
            {"lcd", "delete", "all", "Empty all slots"},
            {"display", "allow_waking", true, "Allow power on from standby"},
            {"extender-camera", "send", "cec", "Send CEC"},
            {{}, "lock", true, "Lock the panel"}};
        for (const auto &[id, key, value, text] : cases) {
            const Event event{.time = {}, .deviceId = id, .key = key, .value = value};
            QCOMPARE(eventText(event, *demo.rack, demo.rack->settings(id)), text);
        }
    }

    void anOriginNamesItsSceneAndItsWay()
    {
        const auto text = [](const char *origin) {
            return originText({.time = {}, .origin = origin});
        };
        QCOMPARE(text("window"), "Window");
        QCOMPARE(text("osc 10.0.0.7"), "OSC 10.0.0.7");
        QCOMPARE(text("scene Act 2 (late)"), "Scene Act 2 (late)");
        QCOMPARE(text("scene Night (http 10.0.0.7)"), "Scene Night (HTTP 10.0.0.7)");
    }

    void onlyTheWindowsFilterFindsTheWindowsWords()
    {
        DemoRack demo(true);
        demo.watch->open(demo.folder.filePath("hall.rackside"));
        VERIFY_SOON(demo.rack->device("matrix")->isConnected());
        VERIFY_OK(await(demo.desk->set({{}, "matrix", {{"output_2", 6}}})));
        demo.watch->keeper().catchUp();
        const auto count = [&demo](const QString &words, bool asWindow) {
            const auto query = [=](JournalReader &reader) {
                if (asWindow)
                    reader.searchWordingToo();
                return reader.events(words, 10);
            };
            return await(demo.watch->journal().read(query))->size();
        };
        QCOMPARE(count("lobby video", true), 1);
        QCOMPARE(count("output_2 video", true), 1);
        QCOMPARE(count("lobby video", false), 0);
        QCOMPARE(count("output_2 done", false), 1);
    }
};

RACKSIDE_TEST(WordingTest)

} // namespace rackside::test

#include "wording_test.moc"
