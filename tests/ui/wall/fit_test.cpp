#include "core/edid/custom.h"
#include "core/sim/vtrix_simulator.h"
#include "core/vtrix/client.h"
#include "tests/support/ui/gestures.h"
#include "ui/wall/wall_tab.h"

#include <QComboBox>
#include <QLineEdit>

namespace rackside::test {

class FitTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void leadsFromTheSizeToThePixelMapAndAsksBeforeItWrites()
    {
        DemoRoom room({"wall", "matrix"});
        sim::VtrixSimulator &matrix = *room.rig.simulator<sim::VtrixSimulator>("matrix");
        matrix.setPace(0);
        const vtrix::Input third = *vtrix::Input::fromNumber(3);
        const QByteArray before = matrix.inputEdid(third);
        ui::WallTab tab(*room.workspace);
        showWindow(tab);
        VERIFY_SOON(room.rack->device("matrix")->isConnected());
        click(tab, "fit");
        QWidget &fit = *find(tab, "fitDialog");
        QVERIFY(visibleText(fit).contains("1536 × 768 pixels"));
        QVERIFY(!find(fit, "writeEdid")->isEnabled());

        click(fit, "changeEdid");
        type(openDialog(), "mode", "1536x768@50");
        click(openDialog(), "accept");
        find<QComboBox>(fit, "input")->setCurrentIndex(third.index());
        click(fit, "writeEdid");
        QVERIFY(visibleText(openDialog()).contains("Stage matrix, input 3"));
        click(openDialog(), "cancel");
        click(fit, "saveEdid");
        const QString path = room.folder.filePath("wall.bin");
        chooseFile(path);
        VERIFY_SOON(QFile::exists(path));
        QCOMPARE(matrix.inputEdid(third), before);

        click(fit, "writeEdid");
        click(openDialog(), "accept");
        VERIFY_SOON(visibleText(fit).contains("The EDID is written"));
        QCOMPARE(matrix.inputEdid(third), fileContent(path));
        QCOMPARE(fileContent(path), edid::customEdid({{1536, 768}, 50})->edid.bytes());
        screenshot(fit, "wall-fit");

        click(fit, "pixelMap");
        QWidget &cards = *find(tab, "cardDialog");
        QCOMPARE(find<QComboBox>(cards, "card")->currentText(), "Pixel map");
        VERIFY_SOON(find<QLineEdit>(cards, "size")->text() == "1536x768");
    }
};

RACKSIDE_TEST(FitTest)

} // namespace rackside::test

#include "fit_test.moc"
