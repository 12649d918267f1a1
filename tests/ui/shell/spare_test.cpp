#include "core/edid/compose.h"
#include "core/scenes/scene_runner.h"
#include "core/sim/vtrix_simulator.h"
#include "core/vtrix/orders.h"
#include "tests/ui/shell/panel.h"

#include <QComboBox>
#include <QPushButton>
#include <QTableView>

namespace rackside::test {

class SpareDialogTest : public QObject
{
    Q_OBJECT

    static QWidget &replace(const Panel &panel, const QString &address)
    {
        panel.trigger("spare-matrix");
        type(openDialog(), "address", address);
        click(openDialog(), "accept");
        return *find(panel.window, "spare");
    }

private Q_SLOTS:
    void itShowsWhatASpareLacksAndSendsWhatIsTicked()
    {
        Panel panel(ui::Workspace::Kind::Demo, {"matrix"});
        VERIFY_SOON(panel.allConnected());
        VERIFY_OK(await(SceneRunner(*panel.desk, scenesOf(panel.site)[1]).run()));
        const edid::Edid content = edid::standardEdids()[0].edid;
        VERIFY_OK(await(vtrix::writeEdid({*panel.desk, {}, "matrix"}, {}, content)));
        panel.site.changeSettings("matrix", {{"locked", QJsonArray{2}}});
        sim::VtrixSimulator unit;
        const QList<int> fresh = unit.routing();

        QWidget &dialog = replace(panel, *unit.serveTcp());
        auto *send = find<QPushButton>(dialog, "accept");
        VERIFY_SOON(send->isEnabled() && send->text().contains("8"));
        QVERIFY(visibleText(dialog).contains("overwrites the input's own"));
        QVERIFY(visibleText(dialog).contains(panel.site.device("matrix")->address));
        screenshot(dialog, "en-spare");
        QTest::keyClick(dialog.focusWidget(), Qt::Key_Return);
        QVERIFY(dialog.isVisible() && send->isEnabled());
        panel.trigger("spare-matrix");
        QVERIFY(!QApplication::activeModalWidget());
        panel.desk->setLocked(true);
        QVERIFY(!send->isEnabled());
        panel.desk->setLocked(false);

        QAbstractItemModel &rows = *find<QTableView>(dialog, "stepTable")->model();
        rows.setData(rows.index(2, 1), Qt::Unchecked, Qt::CheckStateRole);
        QCOMPARE(unit.routing(), fresh);
        click(dialog, "accept");
        VERIFY_SOON(find(dialog, "cancel")->isEnabled());
        QCOMPARE(unit.routing(), QList({1, 4, fresh[2], 1, 1, 4, 4, fresh[7]}));
        QVERIFY(unit.inputEdid({}).startsWith(content.bytes()));
        QVERIFY(!send->isEnabled());
    }

    void aSpareThatIsNotThereIsNamedAndUndoClosesTheDialog()
    {
        Panel panel(ui::Workspace::Kind::Demo, {"matrix"});
        const QString address = panel.site.device("matrix")->address;
        VERIFY_SOON(panel.allConnected());
        VERIFY_OK(await(
            vtrix::writeEdid({*panel.desk, {}, "matrix"}, {}, edid::standardEdids()[0].edid)));
        sim::VtrixSimulator unit;
        unit.setSilent(true);
        const QPointer<QWidget> dialog = &replace(panel, *unit.serveTcp());
        VERIFY_SOON(visibleText(*dialog).contains("No answer"));
        QVERIFY(!find(*dialog, "accept")->isEnabled());
        QCOMPARE(vtrix::missingOnSpare(panel.site, "matrix").size(), 1);
        QVERIFY(visibleText(panel.window).contains("undoes: Replace Stage matrix with a Spare"));
        panel.workspace->undoEdit();
        VERIFY_SOON(!dialog || !dialog->isVisible());
        QCOMPARE(panel.site.device("matrix")->address, address);
        QCOMPARE(vtrix::missingOnSpare(panel.site, "matrix").size(), 0);
    }

    void twoDevicesOfOneNameAreToldApart()
    {
        Panel panel(ui::Workspace::Kind::Demo, {"wall", "foyer-wall"});
        DeviceEntry twin = *panel.site.device("foyer-wall");
        twin.name = "Stage wall";
        panel.site.updateDevice(twin);
        panel.trigger("spare-foyer-wall");
        QVERIFY(
            panel.window.findChild<QAction *>("spare-foyer-wall")->text().contains(twin.address));
        QVERIFY(openDialog().windowTitle().contains(twin.address));
    }

    void typingGoesToTheAddress()
    {
        const Panel panel(ui::Workspace::Kind::Demo, {"wall"});
        panel.trigger("spare-wall");
        QTest::keyClicks(openDialog().focusWidget(), "127.0.0.9");
        QCOMPARE(find<QComboBox>(openDialog(), "address")->currentText(), "127.0.0.9");
    }
};

RACKSIDE_TEST(SpareDialogTest)

} // namespace rackside::test

#include "spare_test.moc"
