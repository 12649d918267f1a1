#include "tests/support/programs.h"
#include "tests/ui/shell/panel.h"
#include "ui/remote/remote_button.h"

#include <QClipboard>
#include <QContextMenuEvent>
#include <QSettings>
#include <QTableView>
#include <QTcpSocket>

namespace rackside::test {

class RemoteTest : public QObject
{
    Q_OBJECT

    static QString copied(QWidget *control, int entry = 0, std::optional<QPoint> place = {})
    {
        const QPoint inside = place.value_or(control->rect().center());
        QContextMenuEvent event(QContextMenuEvent::Mouse, inside, control->mapToGlobal(inside));
        QApplication::sendEvent(control, &event);
        QWidget *menu = QApplication::activePopupWidget();
        if (!menu)
            return {};
        menu->actions().at(entry)->trigger();
        menu->close();
        return QApplication::clipboard()->text();
    }

private Q_SLOTS:
    void itIsSwitchedOnInItsSettingsAndItsCodePairsAPhone()
    {
        Panel panel;
        QVERIFY(!panel.window.remote().isVisible());
        panel.trigger("remoteControl");
        QDialog &page = openDialog();
        for (const QString name : {"osc", "http"}) {
            click(page, name + "On");
            type(page, name + "Port", "0");
            QTest::keyClick(find(page, name + "Port"), Qt::Key_Tab);
        }
        type(page, "oscAllowed", "10.1");
        click(page, "accept");
        QVERIFY(visibleText(page).contains("\"10.1\" is not an address"));
        type(page, "oscAllowed", "127.0.0.0/8");
        type(page, "oscFeedback", "192.0.2.1:9000");
        click(page, "accept");
        QVERIFY(visibleText(page).contains("The demo reaches only"));
        type(page, "oscFeedback", "");
        click(page, "accept");

        remote::Hub &hub = panel.window.remote().hub();
        VERIFY_SOON(hub.status().size() == 2);
        QVERIFY(remote::Settings::load(panel.workspace->settings()) == hub.settings());
        QTcpSocket client;
        client.connectToHost(QHostAddress::LocalHost, hub.status().first().place->port);
        VERIFY_SOON(visibleText(page).contains("Connected: 127.0.0.1"));
        QCOMPARE(find(panel.window, "remoteStatus")->property("text"),
                 "Remote control on: 1 connected");
        screenshot(page, "remote");

        find(page, "deck")->setProperty("currentIndex", 1);
        click(page, "exportCompanion");
        chooseFile(panel.folder.filePath("hall"));
        VERIFY_SOON(visibleText(page).contains("Now import"));
        const QByteArray pages = fileContent(panel.folder.filePath("hall.companionconfig"));
        QVERIFY(pages.contains(R"("maxColumn": 7)") && pages.contains("/rackside/wall/normal"));
        QVERIFY(pages.contains(QString(R"("targetPort": "%1")").arg(client.peerPort()).toUtf8()));

        const QString before = hub.pairingUrl();
        click(page, "newToken");
        click(openDialog(), "accept");
        VERIFY_SOON(hub.pairingUrl() != before);
        REQUIRE_PROGRAMS("zbarimg");
        QVERIFY(find(page, "qrCode")->grab().save(panel.folder.filePath("code.png")));
        QCOMPARE(runProgram("zbarimg", {"--raw", "-q", panel.folder.filePath("code.png")})
                     .output.trimmed(),
                 hub.pairingUrl());
    }

    void controlsOfferTheirAddresses()
    {
        Panel panel;
        VERIFY_SOON(panel.allConnected() && panel.rack->settings("wall")[1].confirmed() == 204);
        panel.desk->setLocked(true);
        panel.tabs().setCurrentIndex(3);
        QCOMPARE(copied(find(panel.window, "blackout")), "/rackside/wall/blackout 1");
        QCOMPARE(copied(find(panel.window, "brightnessSlider")), "/rackside/wall/brightness 204");
        QCOMPARE(copied(find(panel.window, "blueGainSlider")), "/rackside/wall/gain_blue 255");
        QVERIFY(copied(find(panel.window, "sdi"), 1)
                    .endsWith("/api/v1/devices/wall/source -d \"{\\\"value\\\":\\\"sdi\\\"}\""));
        QCOMPARE(copied(find(panel.window, "store")), "");
        panel.tabs().setCurrentIndex(2);
        QCOMPARE(copied(find(panel.window, "rotate90")), "/rackside/lcd/rotation 90");
        panel.tabs().setCurrentIndex(1);
        auto *grid = find<QTableView>(panel.window, "grid");
        QCOMPARE(copied(grid->viewport(), 0, grid->visualRect(grid->model()->index(2, 8)).center()),
                 "/rackside/matrix/output_2 5");
        find(panel.window, "scene")->setProperty("currentText", "Close of day");
        QCOMPARE(copied(find(panel.window, "run")), "/rackside/scene \"Close of day\"");
    }
};

RACKSIDE_TEST(RemoteTest)

} // namespace rackside::test

#include "remote_test.moc"
