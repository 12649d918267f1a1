// Walks through every screen in each language, on a 1366x768 laptop and on a smaller screen: with
// the demo, with dead devices and with none. With RACKSIDE_SCREENSHOTS it also takes the manual's
// pictures.
#include "core/haf700/client.h"
#include "core/mctrl/client.h"
#include "core/scenes/scene_runner.h"
#include "core/sim/tfvep_simulator.h"
#include "core/tfvep/client.h"
#include "tests/support/device_state.h"
#include "tests/ui/shell/panel.h"
#include "ui/common/device_tab.h"
#include "ui/common/widgets.h"
#include "ui/shell/language.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QAccessible>
#include <QComboBox>
#include <QPainter>
#include <QScopeGuard>
#include <QScreen>
#include <QScrollArea>
#include <QScrollBar>

#include <cmath>

namespace rackside::test {

class TourTest : public QObject
{
    Q_OBJECT

    static QString nameOf(const QWidget &widget)
    {
        return QString("%1 \"%2\"")
            .arg(widget.metaObject()->className(),
                 widget.objectName() + widget.property("text").toString());
    }

    // The inside of a spin box or a combo box speaks through its owner.
    static bool lacksAName(QWidget &widget)
    {
        const QWidget *parent = widget.parentWidget();
        if (!(widget.focusPolicy() & Qt::TabFocus) || widget.focusProxy()
            || parent->focusProxy() == &widget || widget.inherits("QTabBar")
            || widget.inherits("QTabWidget"))
            return false;
        const QAccessibleInterface *access = QAccessible::queryAccessibleInterface(&widget);
        return access->text(QAccessible::Name).isEmpty()
               && access->relations(QAccessible::Label).isEmpty();
    }

    static bool isClipped(const QWidget &widget)
    {
        if (const auto *page = qobject_cast<const QScrollArea *>(&widget))
            return page->horizontalScrollBar()->maximum() > 0;
        const auto *label = qobject_cast<const QLabel *>(&widget);
        if (label && label->wordWrap())
            return label->height() < label->heightForWidth(label->width());
        const bool showsWholeText = qobject_cast<const QAbstractButton *>(&widget)
                                    || (label && !qobject_cast<const ui::ElidedLabel *>(label));
        return showsWholeText && !widget.property("text").toString().isEmpty()
               && widget.width() < widget.minimumSizeHint().width();
    }

    // Where the Tab key leads, until it comes round.
    static QSet<QWidget *> tabStops(QWidget &window)
    {
        window.activateWindow();
        QSet<QWidget *> stops;
        if (!QTest::qWaitForWindowActive(&window))
            return stops;
        QWidget *start = window.focusWidget();
        for (int press = 0; press < 1000 && !stops.contains(start); ++press) {
            QWidget *left = window.focusWidget();
            QTest::keyClick(left, Qt::Key_Tab);
            // A page of the manual has a stop at each of its links.
            if (window.focusWidget() != left || !left->inherits("QTextBrowser"))
                stops.insert(window.focusWidget());
        }
        return stops;
    }

    // The arrow keys lead through a group of choices.
    static bool isATabStop(const QWidget &widget)
    {
        const auto *button = qobject_cast<const QAbstractButton *>(&widget);
        if (button && (button->group() || button->autoExclusive()))
            return false;
        return widget.isEnabled() && !widget.focusProxy()
               && (widget.focusPolicy() & Qt::TabFocus || widget.inherits("QPushButton"));
    }

    void look(QWidget &window, const QString &screen)
    {
        QTest::qWait(60);
        // A timer may have changed a text in the wait's last moment.
        QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
        screenshot(window, QTest::currentDataTag() + ('-' + screen));
        const QString place = screen + ": ";
        if (window.size().boundedTo(m_room) != window.size())
            m_faults.append(place + "the window is larger than the screen");
        const QSet<QWidget *> stops = tabStops(window);
        for (QWidget *widget : window.findChildren<QWidget *>()) {
            if (!widget->isVisible() || widget->window() != &window)
                continue;
            if (lacksAName(*widget))
                m_faults.append(place + nameOf(*widget) + " has no accessible name");
            if (isATabStop(*widget) && !stops.contains(widget))
                m_faults.append(place + nameOf(*widget) + " is out of the Tab key's reach");
            if (isClipped(*widget))
                m_faults.append(place + nameOf(*widget) + " is clipped");
        }
    }

    void lookAtDialog(const QString &screen)
    {
        QDialog &dialog = openDialog();
        look(dialog, screen);
        dialog.reject();
    }

    void lookAtTabs(Panel &panel, const QString &state)
    {
        const QStringList names{"extenders", "matrix", "lcd", "wall"};
        for (int tab = 0; tab < names.size(); ++tab) {
            panel.tabs().setCurrentIndex(tab);
            look(panel.window, names[tab] + state);
        }
    }

    void startTheShow(Panel &panel) const
    {
        panel.rig.simulator<sim::MctrlSimulator>("wall")->setHealth(2, 4, 64.5, 4.8);
        VERIFY_SOON(panel.allConnected());
        VERIFY_OK(await(SceneRunner(*panel.desk, scenesOf(panel.site)[1]).run()));
        auto &camera = *clientOf<tfvep::Client>(*panel.rack, "extender-camera");
        camera.connectDevice();
        panel.tabs().setCurrentIndex(2);
        click(panel.window, "chooseFile");
        chooseFile(m_photo);
        QTest::keyClick(find(panel.window, "slots"), Qt::Key_Right);
        click(panel.window, "send");
        VERIFY_SOON(visibleText(panel.window).count("sunset.jpg") == 2
                    && !panel.window.findChild<QWidget *>("progress")->isVisible());
        VERIFY_SOON(panel.rack->client<mctrl::Client>("wall")->state().cabinetsCounted);
        panel.tabs().setCurrentIndex(0);
        VERIFY_SOON(camera.stream() && camera.stream()->rates()
                    && !camera.stream()->picture().isNull());
    }

    void lookAtDialogs(Panel &panel)
    {
        for (int tab = 0; tab < panel.tabs().count(); ++tab) {
            panel.tabs().setCurrentIndex(tab);
            click(*panel.tabs().currentWidget(), "add");
            lookAtDialog(QString("add-%1").arg(tab + 1));
        }
        for (const QString name : {"problems", "journal"}) {
            auto *dock = panel.window.findChild<QWidget *>(name);
            dock->show();
            look(panel.window, name);
            dock->hide();
        }
        click(panel.window, "history");
        look(*find(panel.window, "healthHistory"), "history");
        find(panel.window, "healthHistory")->close();
        click(panel.window, "fit");
        look(*find(panel.window, "fitDialog"), "wall-fit");
        find(panel.window, "fitDialog")->close();
        click(panel.window, "wallSettings");
        lookAtDialog("wall-settings");
        click(panel.window, "store");
        lookAtDialog("wall-store");
        const auto entry = [](const char *scene, const char *at, const char *days) {
            return QJsonObject{{"scene", scene}, {"at", at}, {"days", days}};
        };
        panel.site.setSection("timetable", QJsonArray{entry("Walk-in", "08:00", "mon-sat"),
                                                      entry("Keynote", "14:00", "tue, thu"),
                                                      entry("Close of day", "22:30", "mon-sun")});
        for (const char *action : {"factoryReset", "editScenes", "siteNotes", "timetable",
                                   "unattended", "findDevices", "spare-wall", "about"}) {
            panel.trigger(action);
            lookAtDialog(action);
        }
        panel.trigger("openManual");
        look(*find(panel.window, "manual"), "manual");
        find(panel.window, "manual")->close();
        panel.trigger("remoteControl");
        lookAtDialog("remote");
        find<QComboBox>(panel.window, "scene")->setCurrentIndex(0);
        click(panel.window, "run");
        look(*find(panel.window, "steps"), "scene");
        find(panel.window, "steps")->close();

        VERIFY_OK(await(panel.workspace->handle<Device>("foyer-wall").set("blackout", true)));
        click(panel.window, "showButton");
        look(panel.window, "show");
        click(panel.window, "showButton");

        panel.tabs().setCurrentIndex(1);
        click(panel.window, "showEdids");
        auto *sources = find<QAbstractItemView>(panel.window, "sources");
        sources->setCurrentIndex(sources->model()->index(0, 0, sources->model()->index(0, 0)));
        click(panel.window, "read");
        VERIFY_SOON(visibleText(panel.window).contains("LED Processor"));
        look(panel.window, "edid");
        click(panel.window, "showRouting");
        panel.trigger("openDisplays");
        look(*find(panel.window, "displayWindow"), "display");
        find(panel.window, "displayWindow")->close();
        panel.trigger("openCards");
        look(*find(panel.window, "cardDialog"), "cards");
        find(panel.window, "cardDialog")->close();
    }

    static double contrast(const QColor &one, const QColor &other)
    {
        const auto luminance = [](const QColor &color) {
            const auto linear = [](double value) {
                return value <= 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4);
            };
            return 0.2126 * linear(color.redF()) + 0.7152 * linear(color.greenF())
                   + 0.0722 * linear(color.blueF());
        };
        const auto [darker, lighter] = std::minmax({luminance(one), luminance(other)});
        return (lighter + 0.05) / (darker + 0.05);
    }

    QTemporaryDir m_folder;
    QString m_photo = m_folder.filePath("sunset.jpg");
    QSize m_room;
    QStringList m_faults;

private Q_SLOTS:
    void initTestCase()
    {
        QImage photo(900, 600, QImage::Format_RGB32);
        QLinearGradient sky(0, 0, 0, 500);
        sky.setStops({{0, QColor(0x16245c)}, {1, QColor(0xff8a3c)}});
        QPainter painter(&photo);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.fillRect(photo.rect(), sky);
        painter.setPen(Qt::NoPen);
        painter.setBrush(QColor(0xffe7a8));
        painter.drawEllipse(QPoint(450, 380), 110, 110);
        painter.setBrush(QColor(0x101733));
        painter.drawPolygon(QPolygon(
            {{0, 600}, {0, 430}, {250, 350}, {470, 470}, {700, 380}, {900, 450}, {900, 600}}));
        QVERIFY(photo.save(m_photo));
    }

    void everyScreenFitsAndIsNamed_data()
    {
        QTest::addColumn<QString>("language");
        QTest::addColumn<QString>("screenName");
        for (const Language &language : languages())
            QTest::newRow(qPrintable(language.code)) << language.code << "laptop";
        // German has the longest words.
        QTest::newRow("small") << "de" << "small";
    }

    void everyScreenFitsAndIsNamed()
    {
        QFETCH(QString, language);
        QFETCH(QString, screenName);
        ui::installLanguage(language);
        const auto backToEnglish = qScopeGuard([] { ui::installLanguage("en"); });
        m_faults.clear();
        Panel panel;
        const QList<QScreen *> screens = QGuiApplication::screens();
        QScreen *screen = *std::ranges::find(screens, screenName, &QScreen::name);
        panel.window.setScreen(screen);
        panel.window.move(screen->geometry().topLeft());
        m_room = screen->size() - QSize(0, 30); // Less a title bar.
        panel.window.resize(m_room);
        QCOMPARE(panel.tabs().tabText(3) == "LED wall", language == "en");
        startTheShow(panel);
        lookAtTabs(panel, {});
        lookAtDialogs(panel);

        qDeleteAll(panel.rig.findChildren<sim::StreamSimulator *>());
        panel.rig.simulator<sim::Haf700Simulator>("lcd")->unplug();
        panel.rig.simulator<sim::TfvepSimulator>("extender-camera")->setSilent(true);
        VERIFY_SOON(panel.rack->device("extender-camera")->status().error.has_value());
        lookAtTabs(panel, "-dead");
        panel.site.replace({});
        lookAtTabs(panel, "-empty");
        QVERIFY2(m_faults.isEmpty(), qPrintable(m_faults.join('\n')));
    }

    // 4.5 to 1 is the WCAG's level AA for small text.
    void textHasEnoughContrastInBothPalettes()
    {
        using ui::Tone;
        for (const ui::Theme theme : {ui::Theme::Light, ui::Theme::Dark}) {
            ui::applyTheme(theme);
            const QPalette palette = QApplication::palette();
            QVERIFY(contrast(palette.highlightedText().color(), palette.highlight().color())
                    >= 4.5);
            for (const Tone tone :
                 {Tone::Plain, Tone::Muted, Tone::Accent, Tone::Good, Tone::Warning, Tone::Bad}) {
                for (const QColor &ground : {palette.window().color(), palette.base().color(),
                                             palette.alternateBase().color(),
                                             palette.button().color(), ui::toneWash(tone)})
                    QVERIFY2(contrast(ui::toneColor(tone), ground) >= 4.5,
                             qPrintable(ui::toneColor(tone).name() + " on " + ground.name()));
            }
        }
    }

    void tabReachesEveryControlOfEachPage()
    {
        Panel panel;
        VERIFY_SOON(panel.allConnected());
        for (int tab = 0; tab < panel.tabs().count(); ++tab) {
            panel.tabs().setCurrentIndex(tab);
            QTest::qWait(100);
            const QWidget &page = *panel.tabs().currentWidget();
            QList<QPointer<QAbstractButton>> unreached;
            for (QAbstractButton *button : page.findChildren<QAbstractButton *>()) {
                // Arrow keys move within a group.
                if (button->isVisible() && button->isEnabled() && !button->group()
                    && !button->autoExclusive() && !button->objectName().isEmpty()
                    && !button->objectName().startsWith("qt_"))
                    unreached.append(button);
            }
            for (int press = 0; press < 150; ++press) {
                QTest::keyClick(&panel.window, Qt::Key_Tab);
                unreached.removeIf([](const QAbstractButton *button) {
                    return !button || button->hasFocus() || !button->isEnabled();
                });
            }
            QVERIFY2(unreached.isEmpty(),
                     unreached.isEmpty() ? "" : qPrintable(nameOf(*unreached.first())));
        }
    }

    void theLanguageFollowsTheSystemsPreferences()
    {
        QCOMPARE(languageFor({"fr-FR", "de-AT", "en"}), "de");
        QCOMPARE(languageFor({"zh-Hans-SG"}), "zh_CN");
        QCOMPARE(languageFor({"zh-TW"}), "en");
    }
};

RACKSIDE_TEST(TourTest)

} // namespace rackside::test

#include "tour_test.moc"
