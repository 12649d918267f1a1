// racksidectl with the real hidapi, against a simulated screen under umockdev.
#include "core/sim/haf700_simulator.h"
#include "tests/support/media_files.h"
#include "tests/support/test.h"
#include "tests/support/usb/virtual_screen.h"
#include "tests/support/zip_files.h"

namespace rackside::test {

class LcdCommandsTest : public QObject
{
    Q_OBJECT

    QStringList commandFor(const QStringList &words) const
    {
        return m_usb->inside(QStringList{"XDG_DATA_HOME=" + m_files.path("data"),
                                         ownProgram("racksidectl"), "--json", "lcd"}
                             + words);
    }
    ProgramRun lcd(const QStringList &words) const { return runProgram("env", commandFor(words)); }
    sim::Haf700Simulator::Memory &memory() const { return m_screen->memory(); }

    MediaFiles m_files;
    QString m_photo;
    std::unique_ptr<sim::Haf700Simulator> m_screen;
    std::unique_ptr<VirtualScreen> m_usb;
    QByteArrayList m_frames;
    int m_commands = 0;

private Q_SLOTS:
    void initTestCase()
    {
        m_photo = m_files.picture("stage photo.png", MediaFiles::halves());
        m_screen = std::make_unique<sim::Haf700Simulator>("1793a00d");
        m_usb = std::make_unique<VirtualScreen>(m_screen->port(), "1793a00d");
        connect(m_screen.get(), &sim::Haf700Simulator::frameShown, this,
                [this](const QByteArray &jpeg) { m_frames.append(jpeg); });
        connect(m_screen.get(), &sim::Haf700Simulator::commandReceived, this,
                [this] { ++m_commands; });
    }
    void cleanupTestCase() { m_usb.reset(); }

    void uploadsThroughTheRealHidapi()
    {
        QCOMPARE(lcd({"list"}).json().value("screens"), QJsonArray{"1793a00d"});
        memory().brightness = 0;
        const ProgramRun run = lcd({"upload", m_photo, "--slot", "2"});
        QVERIFY2(run.exitCode == 0, qPrintable(run.errors));
        QVERIFY(run.errors.contains("brightness is 0"));
        QCOMPARE(m_files.colourAt(memory().files["suspend_1.jpg"], 450, 240), "blue");

        const QJsonObject status = lcd({"status", "-d", "1793A00D"}).json();
        QCOMPARE(status["firmware"], "2.1.9.7");
        QCOMPARE(status["slots"], QJsonArray({false, true, false, false, false}));
        QCOMPARE(status["slot_names"][1], "stage photo.png");
        QCOMPARE(lcd({"delete", "2"}).exitCode, 0);
        QVERIFY(memory().files.isEmpty());
    }

    void changesEverySetting()
    {
        const QList<QStringList> lines{{"brightness", "35"},
                                       {"rotate", "180"},
                                       {"display-in-sleep", "on"},
                                       {"keep-alive", "9"},
                                       {"set-serial", "AB12", "--yes"},
                                       {"set-colour", "0x00ff", "--yes"}};
        for (const QStringList &words : lines)
            QCOMPARE(lcd(words).exitCode, 0);
        const QJsonObject status = lcd({"status"}).json();
        QVERIFY(status["brightness"] == 35 && status["rotation"] == 180
                && status["keep_alive_s"] == 9);
        QVERIFY(memory().displayInSleep && memory().serialNumber == "AB12"
                && memory().colour == "0x00FF");
    }

    void storesTheOtherFiles()
    {
        const QString gif = m_files.picture("boot.gif", "-delay 20 -size 32x32 xc:red xc:blue");
        const QByteArray zip = makeZip({{"image.bin", "firmware"}});
        QCOMPARE(lcd({"boot-video", gif, "--yes"}).exitCode, 0);
        QCOMPARE(lcd({"overlay", m_photo, "--fit", "--yes"}).exitCode, 0);
        QCOMPARE(lcd({"background", m_photo, "--seconds", "0.1"}).exitCode, 0);
        QCOMPARE(lcd({"firmware", m_files.write("fw.zip", zip), "--yes"}).exitCode, 0);
        QCOMPARE(m_files.streams(memory().files["logo_0.mp4"]).at(0)["codec_name"], "h264");
        QCOMPARE(m_files.streams(memory().files["overlay.osd"]).at(0)["pix_fmt"], "rgba");
        QVERIFY(memory().files.contains("background.jpg"));
        QCOMPARE(memory().files["update.zip"], zip);
    }

    void streamsAndReturnsToTheSlots()
    {
        const QString gif = m_files.picture("blink.gif", "-delay 10 -size 32x32 xc:red xc:blue");
        const QList<QStringList> shows{{"live", gif}, {"clock"}, {"countdown", "5:00"}};
        for (const QStringList &words : shows) {
            m_frames.clear();
            QProcess show;
            show.start("env", commandFor(words));
            VERIFY_SOON(QSet(m_frames.begin(), m_frames.end()).size() >= 2);
            show.terminate();
            VERIFY_SOON(show.state() == QProcess::NotRunning);
            QVERIFY2(show.exitStatus() == QProcess::NormalExit && show.exitCode() == 0,
                     show.readAllStandardError());
            const QJsonValue frame = m_files.streams(m_frames.last()).at(0);
            QVERIFY(frame["profile"] == "Baseline" && frame["width"] == 480
                    && frame["pix_fmt"] == "yuvj420p");
            QCOMPARE(m_screen->mode(), sim::Haf700Simulator::Mode::Offline);
        }
    }

    void badArgumentsAndFilesSendNothing()
    {
        m_commands = 0;
        const QString text = m_files.write("text.jpg", "hello");
        const QList<QStringList> lines{{"upload", text, "--slot", "1"},
                                       {"upload", m_photo, "--slot", "6"},
                                       {"upload", m_photo},
                                       {"rotate", "45"},
                                       {"brightness", "101"},
                                       {"factory-reset"},
                                       {"boot-video", m_photo, "--yes"},
                                       {"firmware", text, "--yes"}};
        for (const QStringList &words : lines)
            QCOMPARE(lcd(words).exitCode, 2);
        QCOMPARE(m_commands, 0);
        QCOMPARE(lcd({"status", "-d", "other"}).exitCode, 1);
    }

    void factoryResetNeedsYes()
    {
        memory().files["suspend_0.jpg"] = "x";
        QCOMPARE(lcd({"factory-reset", "--yes"}).exitCode, 0);
        VERIFY_SOON(memory().files.isEmpty());
    }
};

RACKSIDE_TEST(LcdCommandsTest)

} // namespace rackside::test

#include "lcd_test_linux.moc"
