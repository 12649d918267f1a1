// Lock holds at the desk: every control is enabled by force here, and every question answered yes.
#include "app/script/owner.h"
#include "app/verbs/groups.h"
#include "core/edid/compose.h"
#include "core/scenes/scene_runner.h"
#include "core/sim/tfvep_simulator.h"
#include "core/tfvep/client.h"
#include "tests/support/device_state.h"
#include "tests/support/media_files.h"
#include "tests/support/zip_files.h"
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
                // After a late answer, a display is sent an enquiry ahead of its polls.
                if (entry.direction == Direction::Sent && !entry.routine
                    && !entry.bytes.startsWith('\x83'))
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

    // A window that owns a saved site, so that scripts are handed to it.
    struct OwningPanel : Panel
    {
        explicit OwningPanel(const QStringList &kinds = {}) : Panel(ui::Workspace::Kind::Own, kinds)
        {
            if (!await(store.saveAs(folder.filePath("hall.rackside"))))
                qFatal("The site was not saved.");
        }

        // The words are divided by "|".
        ProgramRun run(const QString &line, const QByteArray &input = {}) const
        {
            return runCtl(line.split('|', Qt::SkipEmptyParts)
                              + QStringList{"--site", store.path(), "--yes", "--json"},
                          input);
        }

        SiteStore store{site};
        ctl::Owner owner{store, {desk.get(), &workspace->watch(), folder.path()}, ctl::allGroups()};
    };

    // Lock must refuse every other verb that can reach the window, also one that is added later.
    static QStringList verbsThatOnlyLook()
    {
        return {"extender scan",  "extender search", "matrix status",  "matrix edid-read",
                "display inputs", "display status",  "lcd list",       "lcd status",
                "wall status",    "wall cabinets",   "wall cabinet",   "wall layout",
                "wall pixel-map", "wall ping",       "wall scan",      "scene list",
                "scene check",    "site report",     "site state",     "site problems",
                "site journal",   "site screens",    "site timetable", "site companion"};
    }

    // For the verbs that need any. A verb is tried once with each of its entries.
    static QMultiMap<QString, QString> usableArguments(const MediaFiles &files)
    {
        const QString picture = sourcePath("docs/images/scene.png");
        const QString video = files.video("clip.mkv", "-f lavfi -i color=red:64x64:5:d=1");
        const QString edid = files.write("standard.bin", edid::standardEdids()[0].edid.bytes());
        const QString firmware = files.write("update.zip", makeZip({{"update.img", "firmware"}}));
        const QString unit = "extender-camera|";
        return {{"scene run", "Keynote"},
                {"site set", "wall|freeze|on"},
                {"matrix route", "1|all"},
                {"matrix save", "1"},
                {"matrix recall", "1"},
                {"matrix read-routing", "8"},
                {"matrix network", "dhcp"},
                {"matrix edid-write", "1|" + edid},
                {"display power", "off"},
                {"display input", "dvi"},
                {"display mute", "on"},
                {"display volume", "1"},
                {"display picture-mute", "on"},
                {"wall preset", "1"},
                {"wall kelvin", "5600"},
                {"wall input", "sdi"},
                {"wall brightness", "9"},
                {"wall brightness", "-5%"},
                {"wall brightness", "9|--port|1"},
                {"wall gains", "1|2|3"},
                {"wall blackout", "on"},
                {"wall freeze", "on"},
                {"wall pattern", "red"},
                {"wall locate", "2|1"},
                {"lcd brightness", "1"},
                {"lcd rotate", "90"},
                {"lcd delete", "all"},
                {"lcd keep-alive", "1"},
                {"lcd display-in-sleep", "on"},
                {"lcd set-serial", "A1"},
                {"lcd set-colour", "0x1234"},
                {"lcd upload", "--slot|1|" + picture},
                {"lcd boot-video", video},
                {"lcd overlay", picture},
                {"lcd background", picture},
                {"lcd live", picture},
                {"lcd countdown", "90"},
                {"lcd firmware", firmware},
                {"extender connect", unit},
                {"extender snapshot", unit + files.path("frame.jpg")},
                {"extender watch", unit},
                {"extender record", unit + files.path("recording.mkv")},
                {"extender cec", unit + "36"},
                {"extender sink-status", unit + "on"},
                {"extender ir", unit + files.write("key.txt", "2400 600 1200 650 550")},
                {"extender adbus", unit + "1|36"},
                {"extender adbus-status", unit + "on"},
                {"extender mouse-type", unit + "03"},
                {"extender keyboard-id", unit + "AB83"},
                {"extender reset", unit}};
    }

    // "wall blackout", and so on.
    static QStringList verbsForTheOwner()
    {
        QStringList names;
        for (const ctl::Group &group : ctl::allGroups()) {
            for (const ctl::Verb &verb : group.verbs) {
                if (!verb.staysHere)
                    names.append(group.name + ' ' + verb.name);
            }
        }
        return names;
    }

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
                                          "demo",     "record", "multiview", "nameOutputs"};
        for (QAbstractButton *button : page.findChildren<QAbstractButton *>()) {
            const auto *push = qobject_cast<QPushButton *>(button);
            if (!button->isVisible() || onlyAsks.contains(button->objectName()))
                continue;
            if (QMenu *menu = push ? push->menu() : nullptr) {
                Q_EMIT menu->aboutToShow();
                for (QAction *action : menu->actions()) {
                    if (!onlyAsks.contains(action->objectName()))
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
    void lockHoldsForAScriptThatNamesARenamedSiteOrTheAddress()
    {
        OwningPanel panel({"wall"});
        VERIFY_SOON(panel.allConnected());
        const QString renamed = panel.folder.filePath("renamed.rackside");
        QVERIFY(QFile::rename(panel.store.path(), renamed));
        panel.desk->setLocked(true);
        const QStringList ways[] = {{"--site", renamed, "-d", "wall"},
                                    {"-d", panel.site.device("wall")->address}};
        VERIFY_SOON(ctl::Noticeboard().read().contains(
            ctl::Noticeboard::lockNote(panel.rack->placeOf("wall"))));
        const QString before = deviceState(panel.rig);
        for (const QStringList &way : ways)
            QCOMPARE(
                runCtl(way + QStringList{"wall", "blackout", "on", "--json"}).json()["error_code"],
                "locked");
        QCOMPARE(deviceState(panel.rig), before);

        panel.desk->setLocked(false);
        panel.rack->setWanted("wall", false);
        VERIFY_SOON(runCtl(ways[0] + QStringList{"wall", "blackout", "on"}).exitCode == 0);
    }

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
        REQUIRE_PROGRAMS("ffmpeg", "ffprobe", "gzip");
        const MediaFiles files;
        const QMultiMap<QString, QString> arguments = usableArguments(files);
        QStringList verbs = verbsForTheOwner();
        for (const QString &name : verbsThatOnlyLook())
            QVERIFY2(verbs.removeOne(name), qPrintable(name));
        for (const QString &name : arguments.keys())
            QVERIFY2(verbs.contains(name), qPrintable(name));
        OwningPanel panel;
        VERIFY_SOON(panel.allConnected());
        const QString devices = deviceState(panel.rig);

        panel.desk->setLocked(true);
        Witness witness(panel);
        for (const QString &name : std::as_const(verbs)) {
            const QHash<QString, QString> targets{{"wall", "|-d|wall"},
                                                  {"wall preset", "|-d|side-wall"},
                                                  {"display", "|-d|bar-display"}};
            const QString words = QString(name).replace(' ', '|')
                                  + targets.value(name, targets.value(name.section(' ', 0, 0)))
                                  + '|';
            for (const QString &given :
                 arguments.contains(name) ? arguments.values(name) : QStringList{QString()}) {
                const ProgramRun refused = panel.run(words + given);
                QVERIFY2(refused.exitCode == 1 && refused.json()["error_code"] == "locked",
                         qPrintable(words + given + ": " + refused.errors));
            }
            if (name == "wall store") // It first reads what it would store.
                witness.frames.removeIf([](const QString &line) { return line.contains("Read "); });
            QVERIFY2(witness.frames.isEmpty(), qPrintable(name + ": " + witness.frames.join('\n')));
        }
        QCOMPARE(deviceState(panel.rig), devices);
        QCOMPARE(panel.run("-d|wall|wall|status").exitCode, 0);

        panel.desk->setLocked(false);
        panel.tabs().setCurrentIndex(2);
        QCOMPARE(panel.run("lcd|upload|--slot|2|" + sourcePath("docs/images/scene.png")).exitCode,
                 0);
        const QAbstractItemModel &shown = *find<QAbstractItemView>(panel.window, "slots")->model();
        VERIFY_SOON(shown.index(1, 0).data() == "scene.png");
    }

    void aScriptLeavesAnExtendersTimingAndLogin_data()
    {
        QTest::addColumn<bool>("isLocked");
        QTest::addColumn<QString>("own");
        QTest::addColumn<QString>("guests");
        QTest::addColumn<QString>("errorCode");
        QTest::newRow("refused by Lock") << true << "1234" << "9999" << "locked";
        QTest::newRow("refused by the unit") << false << "1234" << "9999" << "permission";
        QTest::newRow("allowed") << false << "5678" << "1234" << "";
    }

    void aScriptLeavesAnExtendersTimingAndLogin()
    {
        REQUIRE_LINUX("The demo's extenders need spare loopback addresses");
        QFETCH(bool, isLocked);
        QFETCH(QString, own);
        QFETCH(QString, guests);
        QFETCH(QString, errorCode);
        const QString id = "extender-lectern";
        QStringList logins;
        OwningPanel panel({"extender"});
        connect(panel.rig.simulator<sim::TfvepSimulator>(id), &sim::TfvepSimulator::messageReceived,
                [&logins](const tfvep::Message &message) {
                    if (message.opcode == tfvep::Opcode::Password)
                        logins.append(message.body.text("username") + ':'
                                      + message.body.text("password"));
                    logins.removeDuplicates(); // A slow answer is asked for again.
                });
        auto *unit = clientOf<tfvep::Client>(*panel.rack, id);
        VERIFY_OK(await(unit->setCredentials({"booth", own.toUtf8()})));
        const auto timing = [unit] {
            const Timing &now = unit->timing();
            return QList<qint64>{now.connectTimeout.count(), now.replyTimeout.count(),
                                 now.pollInterval.count(), now.silencesUntilDead};
        };
        const QList<qint64> before = timing();

        panel.desk->setLocked(isLocked);
        const ProgramRun script =
            panel.run("extender|connect|" + id + "|--timeout|0.9|--user|guest|--password-stdin",
                      guests.toUtf8() + '\n');
        QCOMPARE(script.json()["error_code"].toString(), errorCode);
        QCOMPARE(script.exitCode, errorCode.isEmpty() ? 0 : 1);
        QCOMPARE(std::exchange(logins, {}).join(' '), isLocked ? QString() : "guest:" + guests);
        QCOMPARE(timing(), before);

        QCOMPARE(bool(await(unit->connectDevice())), own == "1234");
        QCOMPARE(logins.join(' '), "booth:" + own);
    }
};

RACKSIDE_TEST(LockTest)

} // namespace rackside::test

#include "lock_test.moc"
