#include "core/sim/tfvep_simulator.h"
#include "tests/support/programs.h"
#include "tests/support/ui/gestures.h"
#include "ui/extenders/extenders_tab.h"
#include "ui/extenders/picture_view.h"
#include "ui/extenders/unit_model.h"

#include <QApplication>
#include <QComboBox>
#include <QDesktopServices>
#include <QLabel>
#include <QLineEdit>
#include <QTableView>

namespace rackside::test {

class ExtendersTabTest : public QObject
{
    Q_OBJECT

    using Column = ui::UnitModel::Column;
    using Opcode = tfvep::Opcode;

    void open(ui::Workspace::Kind kind = ui::Workspace::Kind::Demo)
    {
        m_room = std::make_unique<DemoRoom>(QStringList{"extender"}, kind);
        m_tab = std::make_unique<ui::ExtendersTab>(*m_room->workspace);
        showWindow(*m_tab);
    }
    sim::TfvepSimulator &simulator(const QString &name) const
    {
        return *m_room->rig.simulator<sim::TfvepSimulator>("extender-" + name);
    }
    QTableView &table() const { return *find<QTableView>(*m_tab, "units"); }
    QString cell(int row, Column column) const
    {
        return table().model()->index(row, column).data().toString();
    }
    void clickRow(int row) const
    {
        QTest::mouseClick(table().viewport(), Qt::LeftButton, {},
                          table().visualRect(table().model()->index(row, 0)).center());
    }
    bool says(const QString &words) const { return visibleText(*m_tab).contains(words); }
    static void answer(const QString &field, const QString &text)
    {
        const QDialog &dialog = openDialog();
        type(dialog, field, text);
        click(dialog, "accept");
    }

    std::unique_ptr<DemoRoom> m_room;
    std::unique_ptr<ui::ExtendersTab> m_tab;
    QUrl m_opened;

public Q_SLOTS:
    void browse(const QUrl &url) { m_opened = url; }

private Q_SLOTS:
    // No session bus, so no keychain: the user's own is never touched.
    void initTestCase() { qputenv("DBUS_SESSION_BUS_ADDRESS", "disabled:"); }
    void cleanup()
    {
        m_tab.reset();
        m_room.reset();
    }

    void browsingWakesNothingAndConnectShowsThePicture()
    {
        open();
        VERIFY_SOON(cell(0, Column::Format) == "1920×1080 at 25 Hz"
                    && cell(2, Column::Signal) == "No signal");
        clickRow(2);
        VERIFY_SOON(says("The sender has no HDMI signal"));
        screenshot(*m_tab, "extenders-no-signal");
        clickRow(0);
        QCOMPARE(simulator("camera").viewerCount() + simulator("foyer").viewerCount(), 0);

        click(*m_tab, "connect");
        const auto *view = find<ui::PictureView>(*m_tab, "picture");
        VERIFY_SOON(!view->picture().isNull());
        QVERIFY(!QApplication::activeModalWidget());
        const QImage first = view->picture();
        QVERIFY(qGray(first.pixel(2, first.height() - 2)) < 4); // Sent as video black, 16.
        VERIFY_SOON(view->picture() != first && says("Mbit/s")
                    && cell(0, Column::State) == "Connected");
        VERIFY_SOON(find<ui::AudioMeter>(*m_tab, "meter")->levels()[0] > 0.5);
        screenshot(*m_tab, "extenders");

        click(*m_tab, "snapshot");
        const QString path = m_room->folder.filePath("frame.jpg");
        chooseFile(path);
        VERIFY_SOON(says("Saved as"));
        QVERIFY(simulator("camera").streamer().picture().frames.contains(fileContent(path)));

        click(*m_tab, "popOut");
        const auto *window = find<ui::PictureView>(*m_tab, "pictureWindow");
        m_tab->select("extender-foyer");
        const QImage before = window->picture();
        VERIFY_SOON(window->isVisible() && window->picture() != before);
        QCOMPARE(table().currentIndex().row(), 2);
    }

    void recordsUntilStoppedOrDisconnected()
    {
        REQUIRE_PROGRAMS("ffprobe");
        open();
        QVERIFY(!find(*m_tab, "record")->isEnabled());
        click(*m_tab, "connect");
        for (const QString ending : {"record", "connect"}) {
            const QString path = m_room->folder.filePath(ending + ".mkv");
            click(*m_tab, "record");
            chooseFile(path);
            VERIFY_SOON(says("Recording: 0:00:01"));
            QVERIFY(!m_tab->reasonToStayOpen().isEmpty());
            screenshot(*m_tab, "extenders-recording");
            click(*m_tab, ending);
            VERIFY_SOON(says("Recorded to " + path));
            QVERIFY(m_tab->reasonToStayOpen().isEmpty());
            QCOMPARE(runProgram("ffprobe", {"-v", "error", "-show_entries", "stream=codec_name",
                                            "-of", "csv=p=0", path})
                         .output,
                     "mjpeg\npcm_s32be\n");
        }
    }

    void theMultiviewShowsEachConnectedSender()
    {
        open();
        QVERIFY(!m_tab->findChild<QWidget *>("devices")->isVisible());
        click(*m_tab, "multiview");
        VERIFY_SOON(says("No sender is connected"));
        QCOMPARE(simulator("camera").viewerCount(), 0);
        m_room->workspace->setConnected("extender-camera", true);
        m_room->workspace->setConnected("extender-foyer", true);
        const QWidget &tiles = *find(*m_tab, "tiles");
        const QWidget &camera = *find(tiles, "extender-camera");
        const auto *view = find<ui::PictureView>(camera, "tile");
        VERIFY_SOON(!view->picture().isNull() && visibleText(camera).contains("% lost")
                    && find<ui::AudioMeter>(camera, "meter")->levels()[0] > 0.5);
        QVERIFY(visibleText(camera).contains("Stage camera")
                && visibleText(camera).contains("1920×1080 at 25 Hz"));
        auto *foyer = find<ui::PictureView>(*find(tiles, "extender-foyer"), "tile");
        VERIFY_SOON(foyer->accessibleDescription() == "No HDMI signal");
        screenshot(*m_tab, "extenders-multiview");

        click(*m_tab, "fullScreen");
        QWidget *own = find(*m_tab, "tilesWindow");
        QVERIFY(own->isFullScreen());
        QTest::mouseDClick(foyer, Qt::LeftButton);
        VERIFY_SOON(m_tab->selectedId() == "extender-foyer" && !tiles.isVisible());
        const auto *large = find<ui::PictureView>(*find(*own, "extender-camera"), "tile");
        const QImage before = large->picture();
        VERIFY_SOON(large->picture() != before);

        simulator("camera").setSilent(true);
        VERIFY_SOON(large->accessibleDescription() == "Connecting…");
        m_room->workspace->setConnected("extender-camera", false);
        m_room->site.removeDevice("extender-foyer");
        VERIFY_SOON(own->findChildren<ui::PictureView *>().isEmpty());
    }

    void asksForThePasswordUntilItIsRight()
    {
        open(ui::Workspace::Kind::Own);
        m_tab->select("extender-lectern");
        click(*m_tab, "connect");
        // Linux has its keychain on the session bus, from which the tests are cut off.
        QCOMPARE(openDialog().findChild<QWidget *>("remember")->isVisible(),
                 thisSystem != System::Linux);
        answer("password", "4321");
        VERIFY_SOON(QApplication::activeModalWidget()
                    && visibleText(openDialog()).contains("Wrong password"));
        screenshot(openDialog(), "extenders-login");
        answer("password", "1234");
        VERIFY_SOON(simulator("lectern").viewerCount() == 1 && says("Logged in"));
        click(*m_tab, "connect");
        VERIFY_SOON(!simulator("lectern").received(Opcode::Disconnecting).isEmpty());
        QCOMPARE(simulator("lectern").viewerCount(), 0);
    }

    void sendsCommandsAndAsksBeforeAReset()
    {
        open();
        sim::TfvepSimulator &unit = simulator("foyer");
        m_tab->select("extender-foyer");
        trigger(*m_tab, "search");
        VERIFY_SOON(says("answered the search"));
        QVERIFY(!find(*m_tab, "cec")->isEnabled());
        click(*m_tab, "connect");
        click(*m_tab, "cec");
        type(openDialog(), "bytes", "zz");
        QVERIFY(visibleText(openDialog()).contains("not hex")
                && !find(openDialog(), "accept")->isEnabled());
        answer("bytes", "36");
        trigger(*m_tab, "adbus");
        answer("bytes", "01 a0");
        trigger(*m_tab, "sink");
        answer("physical", "2.0.0.0");
        click(*m_tab, "ir");
        VERIFY_OK(writeFile(m_room->folder.filePath("power.txt"), "9000 4500"));
        chooseFile(m_room->folder.filePath("power.txt"));
        VERIFY_SOON(!unit.received(Opcode::IrPulses).isEmpty());
        QCOMPARE(unit.received(Opcode::Cec).value(0).body.number("cmd_opcode"), 0x36U);
        QCOMPARE(unit.received(Opcode::AdbusBytes).value(0).body.number("ADBus_no"), 2U);
        QCOMPARE(unit.received(Opcode::SinkStatus).value(0).body.number("phyAddr"), 0x2000U);
        unit.report(tfvep::Message::make(Opcode::KeyboardLed));
        QVERIFY(!says("AVI byte"));
        trigger(*m_tab, "rawStatus");
        VERIFY_SOON(says("PS2_KB_LED") && says("AVI byte"));

        click(*m_tab, "reset");
        click(openDialog(), "cancel");
        click(*m_tab, "reset");
        click(openDialog(), "accept");
        VERIFY_SOON(unit.received(Opcode::DiscoverAndReset).size() == 1);
        m_room->desk->setLocked(true);
        VERIFY_SOON(!find(*m_tab, "reset")->isEnabled() && !find(*m_tab, "cec")->isEnabled());
    }

    void aHeardUnitIsNamedAndStaysListedWhenLost()
    {
        open();
        m_room->site.removeDevice("extender-lectern");
        VERIFY_SOON(cell(1, Column::Name) == "Lectern" && cell(1, Column::State) == "Heard");
        simulator("lectern").setSilent(true);
        clickRow(1);
        QVERIFY(find(*m_tab, "keep") && m_tab->selectedId().isEmpty());
        screenshot(*m_tab, "extenders-heard");
        QTest::keyClick(&table(), Qt::Key_R, Qt::ControlModifier);
        auto *editor = table().findChild<QLineEdit *>();
        QTest::keyClicks(editor, "Podium");
        QTest::keyClick(editor, Qt::Key_Return);
        VERIFY_SOON(m_room->site.device(m_tab->selectedId()).value_or(DeviceEntry{}).name
                    == "Podium");

        type(*m_tab, "filter", "podium");
        VERIFY_SOON(table().model()->rowCount() == 1 && cell(0, Column::State) == "Lost");
        QVERIFY(QTime::fromString(cell(0, Column::LastSeen)).isValid()
                || cell(0, Column::LastSeen).contains('-'));
        VERIFY_SOON(says("Check its power"));
    }

    void connectAddsAHeardUnitToTheSite()
    {
        open();
        m_room->site.removeDevice("extender-foyer");
        VERIFY_SOON(cell(2, Column::Name) == "Foyer");
        clickRow(2);
        click(*m_tab, "connect");
        VERIFY_SOON(simulator("foyer").viewerCount() == 1 && cell(2, Column::State) == "Connected");
        QCOMPARE(m_room->site.device(m_tab->selectedId())->name, "Foyer");
    }

    void addsAUnitByItsAddress()
    {
        open();
        sim::TfvepSimulator unit({sim::TfvepSimulator::Firmware::Vendor});
        VERIFY_SOON(says("3 heard"));
        click(*m_tab, "add");
        VERIFY_SOON(find<QComboBox>(openDialog(), "adapter")->currentIndex() == 0);
        answer("address", *unit.serve());
        VERIFY_SOON(table().model()->rowCount() == 4);
        click(*m_tab, "connect");
        VERIFY_SOON(unit.viewerCount() == 1);
    }

    void sendsNothingUntilScanAndExplainsAnEmptyTable()
    {
        open(ui::Workspace::Kind::Own);
        QDesktopServices::setUrlHandler("http", this, "browse");
        click(*m_tab, "web");
        QDesktopServices::unsetUrlHandler("http");
        QCOMPARE(m_opened.host(), m_room->rig.units().first().address);

        auto *adapters = find<QComboBox>(*m_tab, "adapter");
        VERIFY_SOON(adapters->count() > 0);
        QVERIFY(!find(*m_tab, "scan")->isEnabled());
        const SiteData site = m_room->site.data();
        m_room->site.replace({});
        VERIFY_SOON(says("LKV373A"));
        screenshot(*m_tab, "extenders-empty");
        m_room->site.replace(site);
        adapters->setCurrentIndex(adapters->findText("127.0.0.1", Qt::MatchEndsWith));
        QVERIFY(m_room->log.entries().isEmpty());
        click(*m_tab, "scan");
        VERIFY_SOON(says("3 heard"));
    }
};

RACKSIDE_TEST(ExtendersTabTest)

} // namespace rackside::test

#include "extenders_tab_test.moc"
