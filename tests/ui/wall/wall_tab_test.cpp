#include "core/sim/mctrl_records.h"
#include "core/sim/mctrl_simulator.h"
#include "tests/support/ui/gestures.h"
#include "ui/common/state_button.h"
#include "ui/wall/layout_view.h"
#include "ui/wall/wall_tab.h"

#include <QApplication>
#include <QComboBox>
#include <QSlider>
#include <QSpinBox>
#include <QTableView>

namespace rackside::test {

class WallTabTest : public QObject
{
    Q_OBJECT

    sim::MctrlSimulator &simulator(const QString &id = "wall") const
    {
        return *m_room->rig.simulator<sim::MctrlSimulator>(id);
    }
    std::optional<int> onWall(const mctrl::Register &place) const
    {
        return simulator().onEveryCabinet(place);
    }
    bool isLit(const QString &name) const { return find<ui::StateButton>(*m_tab, name)->isLit(); }
    void enter(const QString &name, const QString &text) const
    {
        type(*m_tab, name, text);
        QTest::keyClick(find(*m_tab, name), Qt::Key_Return);
    }

    std::unique_ptr<DemoRoom> m_room;
    std::unique_ptr<ui::WallTab> m_tab;

private Q_SLOTS:
    void init()
    {
        m_room = std::make_unique<DemoRoom>(QStringList{"wall"});
        simulator().setNoCardDelay(1ms);
        simulator("foyer-wall").setNoCardDelay(1ms);
        m_tab = std::make_unique<ui::WallTab>(*m_room->workspace);
        showWindow(*m_tab);
        VERIFY_SOON(isLit("normal") && find<QSpinBox>(*m_tab, "brightnessNumber")->value() == 204);
    }
    void cleanup()
    {
        m_tab.reset();
        m_room.reset();
    }

    void sourceLightsOnlyOnceItIsReadBack()
    {
        QVERIFY(isLit("hdmi"));
        QVERIFY(!m_tab->findChild<QWidget *>("dp")->isVisible());
        click(*m_tab, "sdi");
        QVERIFY(!isLit("sdi"));
        VERIFY_SOON(isLit("sdi") && !isLit("hdmi"));
        QCOMPARE(simulator().controller()[mctrl::reg::input.address], 0x01);
        screenshot(*m_tab, "wall");

        simulator().addQuirk(sim::Quirk::WallAutomaticInput);
        click(*m_tab, "dvi");
        VERIFY_SOON(visibleText(*m_tab).contains("did not change to DVI"));
        QVERIFY(!isLit("dvi"));
    }

    void aProcessorsButtonsSaySentAndNeverLight()
    {
        QVERIFY(!m_tab->findChild<QWidget *>("preset1")->isVisible());
        m_tab->select("side-wall");
        VERIFY_SOON(visibleText(*m_tab).contains("cannot see a blackout"));
        click(*m_tab, "preset4");
        VERIFY_SOON(visibleText(*m_tab).contains("Preset 4 was sent."));
        click(*m_tab, "hdmi-2");
        VERIFY_SOON(find<ui::StateButton>(*m_tab, "hdmi-2")->text() == "HDMI 2 (sent)");
        QVERIFY(!isLit("hdmi-2") && !isLit("preset4"));
        QVERIFY(find(*m_tab, "hdmi-2")->accessibleDescription().contains("3840 × 1080, 50 Hz"));
        QCOMPARE(simulator("side-wall").controller()[mctrl::reg::vxPreset.address], 3);
        screenshot(*m_tab, "wall-vx");
    }

    void kelvinSetsTheGains()
    {
        QCOMPARE(find<QSpinBox>(*m_tab, "kelvin")->value(), 6500);
        enter("kelvin", "3200");
        VERIFY_SOON(find<QSpinBox>(*m_tab, "blueGainNumber")->value() == 66);
        enter("blueGainNumber", "70");
        VERIFY_SOON(find<QSpinBox>(*m_tab, "kelvin")->text() == "– K");
    }

    void brightnessFollowsEachOfItsControls()
    {
        enter("percent", "40,0");
        VERIFY_SOON(onWall(mctrl::reg::brightness) == 102);
        click(*m_tab, "step5");
        click(*m_tab, "step5");
        VERIFY_SOON(onWall(mctrl::reg::brightness) == 128);
        enter("brightnessNumber", "50");
        VERIFY_SOON(onWall(mctrl::reg::brightness) == 50);
        QTest::keyClick(find(*m_tab, "brightnessSlider"), Qt::Key_End);
        VERIFY_SOON(onWall(mctrl::reg::brightness) == 255);
        enter("fadeSeconds", "0.2");
        click(*m_tab, "fade");
        VERIFY_SOON(onWall(mctrl::reg::brightness) == 0);
        enter("redGainNumber", "180");
        VERIFY_SOON(onWall(mctrl::reg::gains) == 180);
    }

    void wheelLeavesAnUnfocusedSliderAlone()
    {
        auto *slider = find<QSlider>(*m_tab, "brightnessSlider");
        find(*m_tab, "devices")->setFocus();
        QWheelEvent wheel({5, 5}, {5, 5}, {}, {0, -120}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(slider, &wheel);
        QCOMPARE(slider->value(), 204);
        slider->setFocus();
        QApplication::sendEvent(slider, &wheel);
        QVERIFY(slider->value() < 204);
    }

    void storeWarnsOfBlackoutAndNormalClearsAll()
    {
        click(*m_tab, "blackout");
        click(*m_tab, "red");
        VERIFY_SOON(isLit("blackout") && isLit("red") && !isLit("normal"));
        QCOMPARE(onWall(mctrl::reg::blackout), 0xFF);
        click(*m_tab, "store");
        QVERIFY(visibleText(openDialog()).contains("Blackout is on"));
        click(openDialog(), "cancel");
        click(*m_tab, "normal");
        VERIFY_SOON(isLit("normal"));
        QCOMPARE(onWall(mctrl::reg::blackout), 0);
        QCOMPARE(onWall(mctrl::reg::pattern), 0);
    }

    void faultyCabinetsStandOut()
    {
        m_tab->select("foyer-wall");
        VERIFY_SOON(
            visibleText(*m_tab).contains("16 answering, 2 missing, 1 hot, 1 low on voltage"));
        screenshot(*m_tab, "wall-layout");
        click(*m_tab, "asTable");
        const QAbstractItemModel *map = find<QTableView>(*m_tab, "cabinets")->model();
        QCOMPARE(map->index(0, 3).data().toString(), "67.5 °C\n4.8 V");
        QCOMPARE(map->index(2, 4).data(Qt::ToolTipRole).toString(), "Port 3, cabinet 5: Missing");
        screenshot(*m_tab, "wall-faults");
    }

    void cabinetIsChosenByMouseAndKeyAndLocated()
    {
        auto *view = find<ui::LayoutView>(*m_tab, "layout");
        const auto box = [view](int port, int position) {
            return view->boxOf({*mctrl::Port::fromNumber(port), position});
        };
        const auto says = [this](const QString &words) {
            return visibleText(*m_tab).contains(words);
        };
        VERIFY_SOON(says("30 answering") && says("1920 × 1080, 60 Hz"));
        QTest::mouseClick(view->viewport(), Qt::LeftButton, {}, box(2, 4).center().toPoint());
        VERIFY_SOON(says("Port 2, cabinet 4: Good") && says("FPGA 04.06.02.00"));
        QTest::keyClick(view, Qt::Key_Right);
        QVERIFY(says("Port 3, cabinet 1"));
        click(*m_tab, "fromBehind");
        QVERIFY(box(3, 1).left() < box(2, 4).left());
        QTest::keyClick(view, Qt::Key_Left);
        QTest::keyClick(view, Qt::Key_Down);
        QVERIFY(says("Port 3, cabinet 7"));

        const double width = box(3, 7).width();
        QTest::keyClicks(view, "++");
        QCOMPARE(box(3, 7).width(), 2.25 * width);
        QVERIFY(view->viewport()->rect().contains(box(3, 7).center().toPoint()));
        QTest::keyClick(view, Qt::Key_Return);
        VERIFY_SOON(simulator().cabinet(2, 6)[mctrl::reg::pattern.address] != 0);
        screenshot(*m_tab, "wall-locate");
        click(*m_tab, "normal");
        VERIFY_SOON(onWall(mctrl::reg::pattern) == 0 && !says("Flashing"));
    }

    void staleLayoutIsSaidAndADamagedOneLeavesTheTable()
    {
        mctrl::Layout vast;
        for (int port = 0; port < 4; ++port)
            sim::addChain(vast, port, {0, 5 * port, 100, 5}, {32, 32});
        simulator().storeLayout(sim::nssdRecord(vast));
        click(*m_tab, "count");
        VERIFY_SOON(visibleText(*m_tab).contains("not in it: 6. In it and not found: 1976."));
        VERIFY_SOON(visibleText(*m_tab).contains("the wall needs 3200 × 640"));
        screenshot(*m_tab, "wall-stale");

        simulator().storeLayout("NSSD??");
        click(*m_tab, "count");
        VERIFY_SOON(visibleText(*m_tab).contains("layout is damaged"));
        find<QTableView>(*m_tab, "cabinets")->setFocus();
        click(*m_tab, "locate");
        VERIFY_SOON(simulator().cabinet(1, 0)[mctrl::reg::pattern.address] != 0);
    }

    void gangNamesTheMemberThatFailed()
    {
        m_room->site.changeSettings("foyer-wall", {{"gang", "Hall"}});
        click(*m_tab, "wallSettings");
        type(openDialog(), "gang", "hall");
        type(openDialog(), "ceiling", "50");
        screenshot(openDialog(), "wall-settings");
        click(openDialog(), "accept");
        enter("percent", "90");
        VERIFY_SOON(onWall(mctrl::reg::brightness) == 128);
        VERIFY_SOON(simulator("foyer-wall").cabinet(0, 0)[mctrl::reg::brightness.address] == 230);

        m_room->rack->setWanted("foyer-wall", false);
        click(*m_tab, "blackout");
        VERIFY_SOON(visibleText(*m_tab).contains("Foyer wall: Not connected"));
        QCOMPARE(onWall(mctrl::reg::blackout), 0xFF);
    }

    void deadControllerIsShownAndRetryBringsItBack()
    {
        simulator().setSilent(true);
        VERIFY_SOON(visibleText(*m_tab).contains("Stage wall: No answer"));
        VERIFY_SOON(!isLit("hdmi") && !find(*m_tab, "blackout")->isEnabled());
        screenshot(*m_tab, "wall-dead");
        simulator().setSilent(false);
        click(*find(*m_tab, "connectionBanner"), "offer");
        VERIFY_SOON(isLit("hdmi"));
    }

    void settingsTakeTypingAtOnceAndHistoryOpensWithItsPlots()
    {
        click(*m_tab, "wallSettings");
        QTest::keyClicks(openDialog().focusWidget(), "40");
        QTest::keyClick(openDialog().focusWidget(), Qt::Key_Return);
        VERIFY_SOON(m_room->rack->client<mctrl::Client>("wall")->settings().ceiling == 102);
        click(*m_tab, "history");
        for (const char *plot : {"celsius", "volts"})
            VERIFY_SOON(find(*m_tab, plot)->visibleRegion().boundingRect().height() > 100);
    }

    void scanOffersAControllerToAdd()
    {
        const QString address = m_room->site.device("foyer-wall")->address.section(':', 0, 0);
        const QString inUse = m_room->site.device("wall")->address.section(':', 0, 0);
        m_room->site.removeDevice("foyer-wall");
        click(*m_tab, "add");
        QDialog &dialog = openDialog();
        VERIFY_SOON(find<QComboBox>(dialog, "adapter")->currentIndex() == 0);
        click(dialog, "scan");
        VERIFY_SOON(find<QComboBox>(dialog, "address")->findData(address) >= 0);
        QCOMPARE(find<QComboBox>(dialog, "address")->findData(inUse), -1);
        type(dialog, "address", inUse);
        click(dialog, "accept");
        VERIFY_SOON(QApplication::activeModalWidget() != &dialog);
        QVERIFY(visibleText(openDialog()).contains("\"Stage wall\" already has this address"));
        openDialog().reject();
        screenshot(dialog, "wall-add");
        type(dialog, "address", "not an address");
        click(dialog, "accept");
        QVERIFY(visibleText(dialog).contains("neither a serial port nor a network address"));

        sim::MctrlSimulator third(0x622B, {1});
        type(dialog, "name", "<b>Side</b>");
        type(dialog, "address", *third.serveTcp());
        click(dialog, "accept");
        VERIFY_SOON(visibleText(*m_tab).contains("VX1000 Pro"));
        VERIFY_SOON(visibleText(*m_tab).contains("inputs of this model are not known"));
    }
};

RACKSIDE_TEST(WallTabTest)

} // namespace rackside::test

#include "wall_tab_test.moc"
