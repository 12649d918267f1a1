#include "app/kinds/kinds.h"
#include "core/sim/mctrl_records.h"
#include "core/sim/mctrl_simulator.h"
#include "core/site/site_file.h"
#include "tests/support/mishaps.h"
#include "tests/support/programs.h"
#include "tests/support/test.h"

#include <QImage>
#include <QTemporaryDir>

namespace rackside::test {

class WallCommandsTest : public QObject
{
    Q_OBJECT

    ProgramRun wall(const QStringList &words) const
    {
        return runCtl(QStringList{"wall"} + words + QStringList{"-d", m_address, "--json"});
    }

    std::unique_ptr<sim::MctrlSimulator> m_wall;
    QString m_address;

private Q_SLOTS:
    void init()
    {
        m_wall = std::make_unique<sim::MctrlSimulator>(0x1107, QList{0, 2, 1});
        m_wall->setNoCardDelay(1ms);
        m_address = *m_wall->serveTcp();
    }

    void statusGivesTheDocumentedKeys()
    {
        m_wall->setOnEveryCabinet(mctrl::reg::freeze, 0xFF);
        const QJsonObject status = wall({"status"}).json();
        QCOMPARE(status["model"], "MCTRL660 Pro");
        QCOMPARE(status["input"], "hdmi");
        QCOMPARE(status["brightness"], 204);
        QCOMPARE(status["blackout"], false);
        QCOMPARE(status["freeze"], true);
    }

    void aProcessorTakesInputsAndPresetsAndSaysThatTheyWereOnlySent()
    {
        const ProgramRun refused = wall({"preset", "2"});
        QVERIFY(refused.exitCode == 1 && refused.errors.contains("MCTRL660 Pro"));
        m_wall = std::make_unique<sim::MctrlSimulator>(0x620C, QList{2});
        m_address = *m_wall->serveTcp();
        const ProgramRun input = wall({"input", "hdmi-2"});
        QCOMPARE(input.exitCode, 0);
        QVERIFY(input.json()["input"] == "hdmi-2" && input.json()["confirmed"] == false);
        QCOMPARE(wall({"preset", "2"}).json()["confirmed"], false);
        QCOMPARE(m_wall->controller()[mctrl::reg::vxPreset.address], 1);
        QCOMPARE(wall({"preset", "11"}).exitCode, 2);
        QVERIFY(wall({"normal"}).errors.contains("cannot see a blackout"));

        const QJsonObject status = wall({"status"}).json();
        QVERIFY(status["model"] == "VX1000" && status["input"].isNull());
        QCOMPARE(status["signals"], QJsonArray({"hdmi-1", "hdmi-2"}));
        QCOMPARE(status["sockets"][1]["width"], 3840);
    }

    void kelvinGoesThroughTheGains()
    {
        QCOMPARE(wall({"kelvin", "5600"}).json()["kelvin"], 5600);
        const QJsonObject status = wall({"status"}).json();
        QCOMPARE(status["gains"], QJsonArray({254, 235, 211}));
        QCOMPARE(status["kelvin"], 5600);
        QCOMPARE(wall({"kelvin", "56000"}).exitCode, 2);
    }

    void brightnessTakesPercentStepsAndLevels()
    {
        const std::pair<const char *, int> steps[] = {{"40%", 102}, {"+5%", 115}, {"-5%", 102},
                                                      {"7", 7},     {"-50%", 0},  {"2,5%", 6}};
        for (const auto &[word, level] : steps) {
            QCOMPARE(wall({"brightness", word}).json()["brightness"], level);
            QCOMPARE(m_wall->onEveryCabinet(mctrl::reg::brightness), level);
        }
        QCOMPARE(wall({"brightness", "90", "--port", "3", "--fade", "0.1"}).exitCode, 0);
        QCOMPARE(m_wall->cabinet(2, 0)[mctrl::reg::brightness.address], 90);
        QCOMPARE(m_wall->cabinet(1, 0)[mctrl::reg::brightness.address], 6);
    }

    void pictureVerbsReachTheWallAndNormalClearsThem()
    {
        QCOMPARE(wall({"input", "SDI"}).exitCode, 0);
        QCOMPARE(m_wall->controller()[mctrl::reg::input.address], 0x01);
        QCOMPARE(wall({"gains", "200", "210", "220"}).exitCode, 0);
        QCOMPARE(m_wall->onEveryCabinet(mctrl::reg::gains), 200);
        QCOMPARE(wall({"blackout", "on"}).exitCode, 0);
        QCOMPARE(wall({"freeze", "on"}).exitCode, 0);
        QCOMPARE(wall({"pattern", "blue"}).exitCode, 0);
        QCOMPARE(m_wall->onEveryCabinet(mctrl::reg::blackout), 0xFF);
        QCOMPARE(m_wall->onEveryCabinet(mctrl::reg::freeze), 0xFF);
        QCOMPARE(m_wall->onEveryCabinet(mctrl::reg::pattern), 4);
        QVERIFY(wall({"store", "--yes"}).errors.contains("Blackout is on"));
        QCOMPARE(wall({"normal"}).exitCode, 0);
        for (const auto &place : {mctrl::reg::blackout, mctrl::reg::freeze, mctrl::reg::pattern})
            QCOMPARE(m_wall->onEveryCabinet(place), 0);
    }

    void cabinetsCountFromOne()
    {
        m_wall->setHealth(2, 0, 36.5, 4.1);
        m_wall->breakChain(1, 1);
        const QJsonObject answer = wall({"cabinets"}).json();
        QCOMPARE(answer["cabinets"].toArray().size(), 2);
        QCOMPARE(answer["cabinets"][1], QJsonObject({{"port", 3},
                                                     {"position", 1},
                                                     {"temperature_c", 36.5},
                                                     {"voltage_v", 4.1},
                                                     {"condition", "good"}}));
        QCOMPARE(answer["missing"][0]["position"], 2);
    }

    void pingReadsTheModelThatOften()
    {
        int frames = 0;
        connect(m_wall.get(), &sim::StreamSimulator::frameReceived, this, [&frames] { ++frames; });
        QVERIFY(wall({"ping", "--count", "300"}).json()["round_trips_per_s"].toDouble() > 0);
        // One to connect, and on a slow computer the polls that fall due meanwhile.
        QVERIFY2(frames >= 1 + 300 && frames < 320, QByteArray::number(frames));
    }

    void badArgumentsSendNothing()
    {
        int frames = 0;
        connect(m_wall.get(), &sim::StreamSimulator::frameReceived, this, [&frames] { ++frames; });
        const QList<QStringList> lines{{"brightness", "101%"},
                                       {"brightness", "256"},
                                       {"brightness", "0.5"},
                                       {"input", "vga"},
                                       {"blackout", "maybe"},
                                       {"pattern", "plaid"},
                                       {"store"},
                                       {"status", "--timeout", "soon"},
                                       {"dim"},
                                       {"normal", "now"}};
        for (const QStringList &words : lines) {
            const ProgramRun run = wall(words);
            QCOMPARE(run.exitCode, 2);
            QVERIFY(!run.errors.isEmpty());
        }
        QCOMPARE(frames, 0);
    }

    void deviceTroubleEndsWithStatusOne()
    {
        m_wall->addQuirk(sim::Quirk::WallAutomaticInput);
        ProgramRun run = wall({"input", "dvi"});
        QCOMPARE(run.exitCode, 1);
        QVERIFY(run.errors.contains("did not change"));
        m_wall->setSilent(true);
        run = wall({"status", "--timeout", "0.2"});
        QCOMPARE(run.exitCode, 1);
        QCOMPARE(run.json()["error_code"], "timeout");
    }

    void siteSuppliesNamesCeilingsAndGangs()
    {
        sim::MctrlSimulator right(0x1101, {1});
        const QTemporaryDir folder;
        const QString path = folder.filePath("hall.rackside");
        const auto entry = [](const QString &name, const QString &address, int ceiling) {
            return DeviceEntry{.id = name + "-id",
                               .kind = mctrl::kindKey,
                               .name = name,
                               .address = address,
                               .settings = {{"gang", "Main"}, {"ceiling", ceiling}}};
        };
        VERIFY_OK(SiteFile(path).overwrite(
            {.devices = {entry("Left", m_address, 255), entry("Right", *right.serveTcp(), 100)}}));

        QCOMPARE(runCtl({"--site", path, "-d", "left", "wall", "brightness", "100%"}).exitCode, 0);
        QCOMPARE(m_wall->onEveryCabinet(mctrl::reg::brightness), 255);
        QCOMPARE(right.onEveryCabinet(mctrl::reg::brightness), 100);
        QCOMPARE(runCtl({"--site", path, "wall", "normal"}).exitCode, 2);

        right.setSilent(true);
        const ProgramRun run =
            runCtl({"--site", path, "-d", "Right", "--timeout", "1", "wall", "blackout", "on"});
        QCOMPARE(run.exitCode, 1);
        QVERIFY(run.errors.contains("Right: No answer"));
        QCOMPARE(m_wall->onEveryCabinet(mctrl::reg::blackout), 0xFF);
    }

    void layoutAndPixelMapFollowTheStoredRecord()
    {
        QCOMPARE(wall({"layout"}).exitCode, 1);
        mctrl::Layout layout;
        sim::addChain(layout, 1, {0, 1, 2, 1}, {96, 64});
        sim::addChain(layout, 2, {0, 0, 1, 1}, {96, 64});
        m_wall->storeLayout(sim::nssdRecord(layout));
        const QJsonObject told = wall({"layout"}).json();
        QCOMPARE(QSize(told["width"].toInt(), told["height"].toInt()), QSize(192, 128));
        QCOMPARE(told["cabinets"][1], QJsonObject({{"port", 2},
                                                   {"position", 2},
                                                   {"x", 96},
                                                   {"y", 64},
                                                   {"width", 96},
                                                   {"height", 64}}));
        QCOMPARE(wall({"cabinet", "2", "2"}).json()["fpga"], "04.06.02.00");
        QCOMPARE(wall({"status"}).json()["input_width"], 1920);

        const QTemporaryDir folder;
        QCOMPARE(wall({"pixel-map", folder.filePath("no/map.png")}).exitCode, 2);
        QCOMPARE(wall({"pixel-map", folder.filePath("map.png")}).exitCode, 0);
        const QImage map(folder.filePath("map.png"));
        QCOMPARE(map.size(), QSize(192, 128));
        QCOMPARE(map.pixelColor(191, 127), Qt::white);
        QCOMPARE(map.pixelColor(96, 63), Qt::black);
        QCOMPARE(QSet({map.pixel(1, 1), map.pixel(1, 65), map.pixel(97, 65)}).size(), 3);
    }

    void locateEndsAfterCtrlCAndAfterALostLink()
    {
        QCOMPARE(wall({"locate", "2", "2", "--seconds", "0.1"}).exitCode, 0);
        QCOMPARE(wall({"locate", "2", "3"}).exitCode, 1);
        QCOMPARE(wall({"locate", "2", "0"}).exitCode, 2);
        const quint8 &shown = m_wall->cabinet(1, 1)[mctrl::reg::pattern.address];
        for (const bool losesLink : {false, true}) {
            QProcess script;
            startOwnProgram(script, "racksidectl",
                            {"wall", "locate", "2", "2", "--seconds", "60", "-d", m_address});
            VERIFY_SOON(shown != 0);
            if (losesLink)
                m_wall->cutLink();
            else
                interrupt(script, SIGTERM);
            VERIFY_SOON(script.state() == QProcess::NotRunning);
            QCOMPARE(shown, 0);
            QCOMPARE(script.exitCode(), losesLink ? 1 : 0);
        }
    }

    void traceGoesToStandardError()
    {
        const ProgramRun run = runCtl({"--trace", "wall", "--demo", "status", "--json"});
        QCOMPARE(run.json()["ok"], true);
        QVERIFY(run.errors.contains("55 AA 00 01 FE 00 00 00 00 00 00 00 02 00 00 00 02 00"));
    }
};

RACKSIDE_TEST(WallCommandsTest)

} // namespace rackside::test

#include "wall_test.moc"
