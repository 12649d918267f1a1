#include "core/sim/bravia_simulator.h"
#include "core/sim/sony_simulator.h"
#include "core/sony/client.h"
#include "tests/ui/matrix/matrix_room.h"
#include "ui/common/state_button.h"
#include "ui/display/display_panel.h"
#include "ui/matrix/routing_model.h"

#include <QTableView>

namespace rackside::test {

class DisplayPanelTest : public QObject
{
    Q_OBJECT

    static QWidget &openFromOutput(const QWidget &tab, int output)
    {
        auto *grid = find<QTableView>(tab, "grid");
        clickCell(grid, grid->model()->index(output, ui::RoutingModel::DisplayColumn));
        return *find(tab, "displayWindow");
    }

private Q_SLOTS:
    void opensFromItsOutputAndDrivesTheDisplay()
    {
        const MatrixRoom room;
        auto &unit = *room.rig.simulator<sim::SonySimulator>("display");
        unit.setControlGap(10ms);
        clientOf<sony::Client>(*room.rack, "display")->setControlGap(10ms);
        QWidget &window = openFromOutput(room.tab, 2);
        VERIFY_SOON(find<ui::StateButton>(window, "dvi")->isLit()
                    && find(window, "dvi")->isEnabled());
        VERIFY_SOON(visibleText(window).contains("Digital only: Digital/Digital"));
        QVERIFY(visibleText(window).contains("2001234"));
        QVERIFY(window.findChild<QWidget *>("hdmi")->isHidden());
        screenshot(window, "display");

        click(window, "option-digital-2");
        click(window, "mute");
        type(window, "volumeNumber", "55");
        QTest::keyClick(find(window, "volumeNumber"), Qt::Key_Return);
        VERIFY_SOON(unit.state().input == sony::Input::OptionDigital2 && unit.state().muted
                    && unit.state().volume == 55);

        unit.state().fittings = hex("06 07 00 00 00 00 00 00 00 00 00");
        click(window, "detect");
        VERIFY_SOON(window.findChild<QWidget *>("s-video")->isHidden());
        click(window, "standby");
        VERIFY_SOON(!unit.state().power && !find(window, "dvi")->isEnabled());
    }

    void offersABraviaItsOwnInputsAndWaking()
    {
        const MatrixRoom room;
        sim::BraviaSimulator unit(sony::Dialect::bravia());
        QWidget &window = openFromOutput(room.tab, 5);
        type(openDialog(), "address", *unit.serveTcp());
        click(openDialog(), "accept");
        VERIFY_SOON(visibleText(window).contains("waking was allowed"));
        VERIFY_SOON(find<ui::StateButton>(window, "hdmi-1")->isLit());
        QCOMPARE(unit.value(sony::Function::AllowWaking), 0);
        click(window, "allowWaking");
        click(window, "hdmi-3");
        click(window, "pictureMute");
        VERIFY_SOON(unit.value(sony::Function::AllowWaking) == 1
                    && find<ui::StateButton>(window, "hdmi-3")->isLit());
        VERIFY_SOON(find(window, "pictureMute")->accessibleDescription().startsWith("On (sent)"));
        screenshot(window, "display-bravia");
        click(window, "pictureMute");
        VERIFY_SOON(unit.value(sony::Function::PictureMute) == 0);
    }

    void addsADisplayOnAnEmptyOutput()
    {
        const MatrixRoom room;
        sim::SonySimulator unit;
        openFromOutput(room.tab, 5);
        type(openDialog(), "address", *unit.serveTcp());
        click(openDialog(), "accept");
        const std::optional<DeviceEntry> added = ui::displayAt(room.site, {"matrix", 5});
        QVERIFY(added);
        VERIFY_SOON(room.rack->device(added->id)->isConnected());
    }
};

RACKSIDE_TEST(DisplayPanelTest)

} // namespace rackside::test

#include "display_panel_test.moc"
