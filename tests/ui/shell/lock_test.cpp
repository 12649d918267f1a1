// Lock holds at the desk: every control is enabled by force here, and every question answered yes.
#include "app/script/owner.h"
#include "app/verbs/groups.h"
#include "core/scenes/scene_runner.h"
#include "tests/support/device_state.h"
#include "tests/support/programs.h"
#include "tests/ui/shell/panel.h"
#include "ui/common/prompts.h"
#include "ui/common/state_button.h"
#include "ui/shell/site_files.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QComboBox>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QSlider>

namespace rackside::test {

class LockTest : public QObject
{
    Q_OBJECT

    // Every frame that is not polling, and every order that was carried out.
    struct Witness : QObject
    {
        explicit Witness(Panel &panel)
        {
            connect(&panel.log, &TrafficLog::added, this, [this](const TrafficEntry &entry) {
                if (entry.direction == Direction::Sent && !entry.routine)
                    frames.append(entry.toLine(Voice::english()));
            });
            connect(panel.desk.get(), &Desk::ended, this,
                    [this](const Order &order, const QString &key, const Result<> &outcome) {
                        if (outcome.failedWith(ErrorCode::Locked))
                            refused.insert(order.device + '.' + key);
                    });
        }

        QStringList frames;
        QSet<QString> refused;
    };

    static void sayYes()
    {
        while (auto *dialog = qobject_cast<QDialog *>(QApplication::activeModalWidget())) {
            if (qobject_cast<ui::FormDialog *>(dialog)) {
                if (auto *bytes = dialog->findChild<QLineEdit *>("bytes"))
                    bytes->setText("36");
                if (auto *address = dialog->findChild<QLineEdit *>("fixedAddress"))
                    address->setText("192.0.2.5");
                dialog->accept();
            }
            dialog->reject();
        }
    }

    static void operateEverything(const QWidget &page)
    {
        static const QStringList onlyAsks{"count",    "detect", "search",    "scan",
                                          "snapshot", "popOut", "showEdids", "history",
                                          "demo",     "record", "multiview"};
        for (QAbstractButton *button : page.findChildren<QAbstractButton *>()) {
            const auto *push = qobject_cast<QPushButton *>(button);
            if (!button->isVisible() || onlyAsks.contains(button->objectName()))
                continue;
            if (QMenu *menu = push ? push->menu() : nullptr) {
                Q_EMIT menu->aboutToShow();
                for (QAction *action : menu->actions()) {
                    Q_EMIT action->triggered();
                    sayYes();
                }
            }
            Q_EMIT button->clicked();
            if (auto *lamp = qobject_cast<ui::StateButton *>(button))
                Q_EMIT lamp->operated();
            sayYes();
        }
        for (QSlider *slider : page.findChildren<QSlider *>())
            slider->setValue(slider->value() / 2);
    }

private Q_SLOTS:
    void noControlSendsAFrame()
    {
        Panel panel;
        VERIFY_SOON(panel.allConnected());
        QImage picture(8, 8, QImage::Format_RGB32);
        picture.fill(Qt::red);
        QVERIFY(picture.save(panel.folder.filePath("red.png")));
        panel.tabs().setCurrentIndex(2);
        click(panel.window, "chooseFile");
        chooseFile(panel.folder.filePath("red.png"));
        VERIFY_SOON(find(panel.window, "send")->isEnabled());
        panel.tabs().setCurrentIndex(1);
        auto *presets = find<QAbstractItemView>(panel.window, "presets");
        presets->setCurrentIndex(presets->model()->index(0, 0));
        panel.tabs().setCurrentIndex(3);
        QTest::keyClick(find(panel.window, "layout"), Qt::Key_Right);
        const QString devices = deviceState(panel.rig);
        const SiteData site = panel.site.data();

        panel.desk->setLocked(true);
        const Witness witness(panel);
        for (int tab = 0; tab < panel.tabs().count(); ++tab) {
            panel.tabs().setCurrentIndex(tab);
            QTest::qWait(200);
            operateEverything(*panel.tabs().currentWidget());
        }
        find<QComboBox>(*find(panel.window, "fitDialog"), "input")->setCurrentIndex(6);
        Q_EMIT find<QPushButton>(panel.window, "writeEdid")->clicked();
        sayYes();
        panel.trigger("openDisplays");
        operateEverything(*find(panel.window, "displayWindow"));
        SceneRunner runner(*panel.desk, scenesOf(panel.site)[1]);
        VERIFY_ERROR(await(runner.run()), ErrorCode::Locked, "locked");
        QTest::qWait(300);

        QCOMPARE(witness.frames.join('\n'), "");
        QCOMPARE(deviceState(panel.rig), devices);
        QVERIFY(panel.site.data() == site);
        for (const char *tried : {"extender-camera.connect",
                                  "extender-camera.send",
                                  "matrix.recall",
                                  "matrix.save",
                                  "matrix.network",
                                  "matrix.factory_reset",
                                  "display.power",
                                  "display.volume",
                                  "lcd.upload",
                                  "lcd.live",
                                  "lcd.delete",
                                  "lcd.rotation",
                                  "lcd.reboot",
                                  "wall.source",
                                  "wall.blackout",
                                  "wall.brightness",
                                  "wall.brightness_step",
                                  "wall.gain_red",
                                  "wall.store",
                                  "wall.locate",
                                  "matrix.edid_7"})
            QVERIFY2(witness.refused.contains(tried), tried);

        panel.desk->setLocked(false);
        click(panel.window, "blackout");
        VERIFY_SOON(!witness.frames.isEmpty()); // So the witness would have seen one.
    }

    void noScriptSendsAFrame()
    {
        Panel panel(ui::Workspace::Kind::Own);
        SiteStore store(panel.site);
        const QString site = panel.folder.filePath("hall.rackside");
        VERIFY_OK(await(store.saveAs(site)));
        const ctl::Owner owner(store,
                               {panel.desk.get(), &panel.workspace->watch(), panel.folder.path()},
                               ctl::allGroups());
        VERIFY_SOON(panel.allConnected());
        const QString edid = panel.folder.filePath("standard.bin");
        QCOMPARE(runCtl({"edid", "standard", "1080p60-stereo", edid}).exitCode, 0);
        const QString picture = sourcePath("docs/images/scene.png");
        const auto run = [&](const QString &line) {
            return runCtl(line.split('|') + QStringList{"--site", site, "--yes", "--json"});
        };

        panel.desk->setLocked(true);
        const Witness witness(panel);
        for (const QString &line : QStringList{"scene|run|Keynote",
                                               "site|set|wall|freeze|on",
                                               "matrix|route|1|all",
                                               "matrix|save|1",
                                               "matrix|recall|1",
                                               "matrix|read-routing|8",
                                               "matrix|reset",
                                               "matrix|network|dhcp",
                                               "matrix|edid-write|1|" + edid,
                                               "display|power|off",
                                               "display|input|dvi",
                                               "display|mute|on",
                                               "display|volume|1",
                                               "-d|wall|wall|input|sdi",
                                               "-d|wall|wall|brightness|-5%",
                                               "-d|wall|wall|brightness|9|--port|1",
                                               "-d|wall|wall|gains|1|2|3",
                                               "-d|wall|wall|blackout|on",
                                               "-d|wall|wall|freeze|on",
                                               "-d|wall|wall|pattern|red",
                                               "-d|wall|wall|normal",
                                               "-d|wall|wall|locate|2|1",
                                               "lcd|brightness|1",
                                               "lcd|rotate|90",
                                               "lcd|delete|all",
                                               "lcd|stop",
                                               "lcd|clock",
                                               "lcd|keep-alive|1",
                                               "lcd|display-in-sleep|on",
                                               "lcd|reboot",
                                               "lcd|factory-reset",
                                               "lcd|set-serial|A1",
                                               "lcd|set-colour|0x1234",
                                               "lcd|upload|--slot|1|" + picture,
                                               "extender|connect|extender-camera",
                                               "extender|cec|extender-camera|36",
                                               "extender|adbus-status|extender-camera|on",
                                               "extender|mouse-type|extender-camera|03",
                                               "extender|keyboard-id|extender-camera|AB83",
                                               "extender|reset|extender-camera"}) {
            const ProgramRun refused = run(line);
            QVERIFY2(refused.exitCode == 1 && refused.json()["error_code"] == "locked",
                     qPrintable(line + ": " + refused.errors));
        }
        QCOMPARE(witness.frames, QStringList());
        QCOMPARE(run("-d|wall|wall|store").json()["error_code"], "locked");
        QCOMPARE(run("-d|wall|wall|status").exitCode, 0);

        panel.desk->setLocked(false);
        panel.tabs().setCurrentIndex(2);
        QCOMPARE(run("lcd|upload|--slot|2|" + picture).exitCode, 0);
        const QAbstractItemModel &shown = *find<QAbstractItemView>(panel.window, "slots")->model();
        VERIFY_SOON(shown.index(1, 0).data() == "scene.png");
    }
};

RACKSIDE_TEST(LockTest)

} // namespace rackside::test

#include "lock_test.moc"
