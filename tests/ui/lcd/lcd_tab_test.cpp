#include "core/haf700/client.h"
#include "core/sim/haf700_simulator.h"
#include "tests/support/media_files.h"
#include "tests/support/ui/gestures.h"
#include "ui/common/state_button.h"
#include "ui/lcd/lcd_tab.h"
#include "ui/lcd/round_preview.h"

#include <QAction>
#include <QApplication>
#include <QListView>
#include <QMimeData>
#include <QProgressBar>

namespace rackside::test {

class LcdTabTest : public QObject
{
    Q_OBJECT

    sim::Haf700Simulator &screen() const
    {
        return *m_room->rig.simulator<sim::Haf700Simulator>("lcd");
    }
    QMap<QString, QByteArray> &stored() const { return screen().memory().files; }
    QString slotText(int number) const
    {
        return find<QListView>(*m_tab, "slots")->model()->index(number - 1, 0).data().toString();
    }
    QColor previewAt(int x, int y) const
    {
        return find<ui::RoundPreview>(*m_tab, "preview")->image().pixelColor(x, y);
    }

    void dropOnSlot(int number, const QStringList &paths) const
    {
        auto *view = find<QListView>(*m_tab, "slots");
        QMimeData data;
        QList<QUrl> urls;
        for (const QString &path : paths)
            urls.append(QUrl::fromLocalFile(path));
        data.setUrls(urls);
        const QPoint place = view->visualRect(view->model()->index(number - 1, 0)).center();
        QDragEnterEvent enter(place, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop(place, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(view->viewport(), &enter);
        QApplication::sendEvent(view->viewport(), &drop);
    }
    void load(const QString &path) const
    {
        click(*m_tab, "chooseFile");
        chooseFile(path);
        VERIFY_SOON(!find<ui::RoundPreview>(*m_tab, "preview")->image().isNull());
    }
    void openTab()
    {
        m_tab = std::make_unique<ui::LcdTab>(*m_room->workspace);
        showWindow(*m_tab);
        VERIFY_SOON(slotText(1) == "Filled" && find(*m_tab, "service")->isEnabled());
    }

    MediaFiles m_files;
    QString m_photo;
    std::unique_ptr<DemoRoom> m_room;
    std::unique_ptr<ui::LcdTab> m_tab;

private Q_SLOTS:
    void initTestCase()
    {
        REQUIRE_PROGRAMS(imageMagick(), "ffmpeg", "ffprobe");
        m_photo = m_files.picture("photo.png", MediaFiles::halves());
    }
    void init()
    {
        m_room = std::make_unique<DemoRoom>(QStringList{"lcd"});
        screen().behaviour().commitTime = 0ms;
        openTab();
    }
    void cleanup()
    {
        m_tab.reset();
        m_room.reset();
    }

    void oneDropStoresFilesAndTheirNamesAreKept()
    {
        screenshot(*m_tab, "lcd-empty");
        dropOnSlot(2, {m_files.picture("plasma.jpg", "-seed 3 -size 640x480 plasma:"), m_photo});
        VERIFY_SOON(slotText(2) == "plasma.jpg"
                    && find<QProgressBar>(*m_tab, "progress")->value() > 0);
        QVERIFY(!m_tab->reasonToStayOpen().isEmpty());
        screenshot(*m_tab, "lcd");
        VERIFY_SOON(slotText(3) == "photo.png");
        QCOMPARE(m_files.colourAt(stored()["suspend_2.jpg"], 30, 240), "red");
        VERIFY_SOON(QFile::exists(m_room->folder.filePath("lcd/unit-demo-0001/slot-3.png")));

        openTab();
        VERIFY_SOON(slotText(3) == "photo.png");
    }

    void thePreviewIsWhatIsSentAndReplacingAsks()
    {
        load(m_photo);
        for (int press = 0; press < 20; ++press)
            QTest::keyClick(find(*m_tab, "preview"), Qt::Key_Left);
        VERIFY_SOON(previewAt(5, 240).blue() > 200);
        click(*m_tab, "fit");
        VERIFY_SOON(previewAt(240, 30) == Qt::black);
        click(*m_tab, "send");
        QVERIFY(visibleText(openDialog()).contains("Slot 1: Filled"));
        click(openDialog(), "accept");
        VERIFY_SOON(slotText(1) == "photo.png");
        QCOMPARE(QImage::fromData(stored()["suspend_0.jpg"]),
                 find<ui::RoundPreview>(*m_tab, "preview")->image());

        click(*m_tab, "delete");
        click(openDialog(), "accept");
        VERIFY_SOON(slotText(1) == "Empty");
        QVERIFY(stored().isEmpty());
    }

    void aLongVideoSaysWhatIsCutAndCancelKeepsTheSlot()
    {
        load(m_files.video("long.avi", "-f lavfi -i testsrc2=s=96x54:r=30:d=40"));
        VERIFY_SOON(visibleText(*m_tab).contains("ends after 33.3 s"));
        click(*m_tab, "send");
        click(openDialog(), "accept");
        VERIFY_SOON(find<QProgressBar>(*m_tab, "progress")->value() > 0);
        screenshot(*m_tab, "lcd-video");
        click(*m_tab, "cancelUpload");
        VERIFY_SOON(visibleText(*m_tab).contains("Slot 1: Cancelled"));
        QCOMPARE(stored()["suspend_0.mp4"], "the factory animation");
    }

    void closingTheWindowInMidUploadLeavesTheScreenUsable()
    {
        for (const QString stage : {"Converting", "Preparing", "Sending", "Storing"}) {
            screen().port()->setWriteTime(20ms);
            screen().behaviour().commitTime = 500ms;
            dropOnSlot(2, {m_photo});
            VERIFY_SOON(stage == "Converting" || visibleText(*m_tab).contains(stage));
            m_tab.reset();
            VERIFY_SOON(!m_room->rack->client<haf700::Client>("lcd")->isUploading());
            QCOMPARE(screen().mode(), sim::Haf700Simulator::Mode::Offline);
            QCOMPARE(stored().contains("suspend_1.jpg"), stage == "Storing");
            openTab();
        }
        VERIFY_SOON(slotText(2) == "Filled");
        dropOnSlot(3, {m_photo});
        VERIFY_SOON(visibleText(*m_tab).contains("Sending"));
        cleanup(); // The whole program ends.
    }

    void settingsReachTheScreen()
    {
        click(*m_tab, "rotate90");
        click(*m_tab, "litInSleep");
        QTest::keyClick(find(*m_tab, "brightnessSlider"), Qt::Key_Home);
        VERIFY_SOON(visibleText(*m_tab).contains("brightness is 0"));
        VERIFY_SOON(find<ui::StateButton>(*m_tab, "rotate90")->isLit());
        QVERIFY(screen().memory().degree == 90 && screen().memory().displayInSleep);
    }

    void serviceNeedsTheNameTyped()
    {
        m_tab->findChild<QAction *>("factoryReset")->trigger();
        QDialog &dialog = openDialog();
        QVERIFY(!find(dialog, "accept")->isEnabled());
        type(dialog, "typed", "media server");
        screenshot(dialog, "lcd-service");
        click(dialog, "accept");
        VERIFY_SOON(slotText(1) == "Empty");
    }

    void aCountdownStreamsUntilStop()
    {
        QByteArray frame;
        connect(&screen(), &sim::Haf700Simulator::frameShown, m_tab.get(),
                [&](const QByteArray &jpeg) { frame = jpeg; });
        click(*m_tab, "countdown");
        VERIFY_SOON(QImage::fromData(frame).size() == QSize(480, 480));
        screenshot(*m_tab, "lcd-live");
        click(*m_tab, "stop");
        VERIFY_SOON(screen().mode() == sim::Haf700Simulator::Mode::Offline);
    }

    void aScreenThatIsPluggedInIsOffered()
    {
        m_room->site.removeDevice("lcd");
        click(*find(*m_tab, "findings"), "offer");
        VERIFY_SOON(slotText(1) == "Filled");
        QCOMPARE(m_room->site.devices().first().address, "demo-0001");
    }
};

RACKSIDE_TEST(LcdTabTest)

} // namespace rackside::test

#include "lcd_tab_test.moc"
