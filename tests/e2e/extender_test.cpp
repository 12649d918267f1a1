#include "core/base/files.h"
#include "core/sim/tfvep_simulator.h"
#include "tests/support/mishaps.h"
#include "tests/support/network_namespace.h"
#include "tests/support/programs.h"
#include "tests/support/test.h"

#include <QFileInfo>
#include <QImage>
#include <QTemporaryDir>

namespace rackside::test {

class ExtenderCommandsTest : public QObject
{
    Q_OBJECT

    using Simulator = sim::TfvepSimulator;
    using Opcode = tfvep::Opcode;

    void start(Simulator::Firmware firmware, const QByteArray &password = {})
    {
        m_unit = std::make_unique<Simulator>(
            Simulator::Setup{firmware, "Lectern", password, {{320, 180}}});
        m_address = *m_unit->serve();
    }
    ProgramRun extender(const QString &verb, const QStringList &words = {},
                        const QByteArray &input = {}) const
    {
        return runCtl(QStringList{"extender", verb, m_address} + words
                          + QStringList{"--adapter", loopbackAdapter(), "--json"},
                      input);
    }
    // Of a file that ffprobe can decode.
    static int framesIn(const QString &path, const QString &track = "v")
    {
        return runProgram("ffprobe",
                          {"-v", "error", "-count_frames", "-select_streams", track,
                           "-show_entries", "stream=nb_read_frames", "-of", "csv=p=0", path})
            .output.toInt();
    }

    std::unique_ptr<Simulator> m_unit;
    QString m_address;
    QTemporaryDir m_folder;

private Q_SLOTS:
    void anEmptyScanNamesTheSubnetRemedy()
    {
        PrivateNetwork network;
        const Result<> entered = network.enter("10.9.8.1/24", {});
        if (entered.failedWith(ErrorCode::Permission))
            SKIP_VISIBLY(qPrintable(entered.error().message.english()));
        VERIFY_OK(entered);
        const QStringList scan{"extender", "scan", "--adapter", "panel0", "--seconds", "0.1"};
        QVERIFY(runCtl(scan).output.contains("192.168.168.200/24"));
        QVERIFY(runCtl(scan + QStringList{"--json"})
                    .json()["advice"]
                    .toString()
                    .contains("192.168.168.200/24"));
    }

    void scanGivesTheDocumentedKeys()
    {
        const QJsonArray units = runCtl({"--demo", "extender", "scan", "--seconds", "1", "--json"})
                                     .json()["extenders"]
                                     .toArray();
        QCOMPARE(units.size(), 3);
        QVERIFY(units[0]["address"].toString().startsWith("127."));
        QCOMPARE(units[0]["name"], "Stage camera");
        QCOMPARE(units[0]["signal"], true);
        QCOMPARE(units[0]["width"], 1920);
        QCOMPARE(units[0]["height"], 1080);
        QCOMPARE(units[0]["refresh_hz"], 25);
        QCOMPARE(units[2]["signal"], false);
    }

    void connectTellsEachAnswerApartAndTracesNoPassword()
    {
        start(Simulator::Firmware::Vendor, "sesame");
        QVERIFY(extender("connect").errors.contains("--password-stdin"));
        const ProgramRun wrong = extender("connect", {"--password-stdin"}, "guess\n");
        QVERIFY(wrong.exitCode == 1 && wrong.errors.contains("Wrong password"));
        const ProgramRun right = extender("connect", {"--password-stdin", "--trace"}, "sesame\r\n");
        QCOMPARE(right.json()["state"], "connected");
        QVERIFY(right.errors.contains("CONNECTING_PASSWORD"));
        QVERIFY(!right.errors.contains("sesame") && !right.errors.contains("73 65 73 61"));
        QCOMPARE(m_unit->viewerCount(), 0);

        m_unit->setAdmission(Simulator::Admission::TableFull);
        QVERIFY(extender("connect").errors.contains("table is full"));
        m_unit->setAdmission(Simulator::Admission::Accept);
        m_unit->addQuirk(sim::Quirk::ExtenderListenOnly);
        QCOMPARE(extender("connect").json()["state"], "listen-only");
    }

    void snapshotSavesAFrameAsItWasSent()
    {
        start(Simulator::Firmware::Lenkeng);
        const QString path = m_folder.filePath("frame.jpg");
        QCOMPARE(extender("snapshot", {path, "--timeout", "30"}).exitCode, 0);
        QVERIFY(m_unit->streamer().picture().frames.contains(fileContent(path)));
        QCOMPARE(QImage(path).size(), QSize(320, 180));
        QVERIFY(extender("snapshot", {path + ".png"}).errors.contains("only as JPG"));
        QVERIFY(extender("record", {path + ".mp4"}).errors.contains("only as MKV"));
    }

    void watchCountsFramesOrSaysWhyThereAreNone()
    {
        start(Simulator::Firmware::Vendor);
        const QJsonObject watched = extender("watch", {"--seconds", "1.5"}).json();
        QVERIFY(watched["frames"].toInt() > 0
                && watched["frames"].toInt() <= m_unit->streamer().framesSent());
        QCOMPARE(watched["frames_lost"], 0);
        QVERIFY(watched["mbit_per_s"].toDouble() > 0);
        m_unit->setSignal(false);
        const ProgramRun dark = extender("watch", {"--seconds", "0.2"});
        QVERIFY(dark.exitCode == 1 && dark.errors.contains("no HDMI signal"));
    }

    void recordSavesPictureAndSoundOrSaysWhyNot()
    {
        REQUIRE_PROGRAMS("ffprobe");
        start(Simulator::Firmware::Vendor);
        const QString path = m_folder.filePath("show.mkv");
        const ProgramRun run = extender("record", {path, "--seconds", "2"});
        QCOMPARE(run.exitCode, 0);
        QCOMPARE(run.json()["frames_lost"], 0);
        QCOMPARE(framesIn(path), run.json()["frames"].toInt());
        QVERIFY(framesIn(path) > 0 && framesIn(path, "a") > 0);
        QCOMPARE(m_unit->viewerCount(), 0);

        m_unit->setSignal(false);
        const ProgramRun dark = extender("record", {path + ".dark", "--seconds", "0.2"});
        QVERIFY(dark.exitCode == 1 && dark.errors.contains("no HDMI signal"));
        QVERIFY(!QFile::exists(path + ".dark"));
        QCOMPARE(extender("record", {m_folder.filePath("missing/show.mkv")}).exitCode, 2);
    }

    void aRecordingPlaysHoweverItEnds()
    {
        REQUIRE_PROGRAMS("ffprobe");
        start(Simulator::Firmware::Vendor);
        const auto words = [this](const QString &path) {
            return QStringList{"extender",  "record",          m_address, path,
                               "--adapter", loopbackAdapter(), "--json"};
        };
        for (const QString signal : {"INT", "KILL"}) {
            const QString path = m_folder.filePath(signal + ".mkv");
            QProcess recorder;
            startOwnProgram(recorder, "racksidectl", words(path));
            VERIFY_SOON(QFileInfo(path).size() > 500'000);
            if (signal == "INT")
                interrupt(recorder);
            else
                recorder.kill();
            VERIFY_SOON(recorder.state() == QProcess::NotRunning);
            QCOMPARE(recorder.readAll().contains("frames_lost"), signal == "INT");
            QVERIFY(framesIn(path) > 0);
        }
        SKIP_ON_WINDOWS("This system cannot limit the size of files.");
        // A limit on the size of files stands in for a full disk.
        const QString path = m_folder.filePath("full.mkv");
        const ProgramRun full =
            runProgram("sh", QStringList{"-c", R"(trap '' XFSZ; ulimit -f 2000; exec "$0" "$@")",
                                         ownProgram("racksidectl")}
                                 + words(path));
        QVERIFY2(full.exitCode == 1 && full.errors.contains("too large"), qPrintable(full.errors));
        QVERIFY(framesIn(path) > 0);
        QCOMPARE(framesIn(path), full.json()["frames"].toInt());
    }

    void commandsReachTheUnit()
    {
        start(Simulator::Firmware::Vendor);
        VERIFY_OK(writeFile(m_folder.filePath("power.txt"), "pulse 9000\nspace 4500\n"));
        QCOMPARE(extender("search").json()["found"], true);
        QCOMPARE(extender("cec", {"44", "41"}).json()["acknowledged"], true);
        QCOMPARE(extender("sink-status", {"off"}).json()["acknowledged"], false);
        QCOMPARE(extender("ir", {m_folder.filePath("power.txt")}).exitCode, 0);
        QCOMPARE(extender("adbus", {"3", "c0ffee"}).exitCode, 0);
        QVERIFY(extender("reset", {"--yes"}).errors.contains("refused the reset"));
        QCOMPARE(m_unit->received(Opcode::Cec).value(0).body.bytes("para_msg"), hex("4100"));
        QCOMPARE(m_unit->received(Opcode::SinkStatus).value(0).body.raw(), hex("00 00 1000"));
        QVERIFY(m_unit->received(Opcode::IrPulses)
                    .value(0)
                    .body.bytes("irpulse_data")
                    .startsWith(hex("2328 1194")));
        QVERIFY(m_unit->received(Opcode::AdbusBytes)
                    .value(0)
                    .body.bytes("ADBus_data")
                    .startsWith(hex("c0ffee")));
    }

    void badInputIsRefusedBeforeAnythingIsSent()
    {
        start(Simulator::Firmware::Vendor);
        QCOMPARE(extender("reset").exitCode, 2);
        QCOMPARE(extender("cec", {"zz"}).exitCode, 2);
        QCOMPARE(extender("ir", {"/dev/zero"}).exitCode, 2);
        QCOMPARE(extender("snapshot", {m_folder.filePath("missing/frame.jpg")}).exitCode, 2);
        QCOMPARE(extender("connect", {"--password-stdin"}, "far too long\n").exitCode, 2);
        QCOMPARE(runCtl({"extender", "connect", m_address}).exitCode, 2);
        QVERIFY(m_unit->received(Opcode::Connecting).isEmpty());
        QVERIFY(m_unit->received(Opcode::DiscoverAndReset).isEmpty());
    }
};

RACKSIDE_TEST(ExtenderCommandsTest)

} // namespace rackside::test

#include "extender_test.moc"
