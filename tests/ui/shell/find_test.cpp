// From an empty site to a rack. Asking a controller for its model would take it from any other
// test, so this one has a network of its own.
#include "core/sim/tfvep_simulator.h"
#include "core/vtrix/client.h"
#include "tests/support/device_state.h"
#include "tests/support/network_namespace.h"
#include "tests/ui/shell/panel.h"
#include "ui/setup/finding_model.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QTableView>

namespace rackside::test {

class FindTest : public QObject
{
    Q_OBJECT

    using Model = ui::FindingModel;

    static QTableView &table() { return *find<QTableView>(openDialog(), "findings"); }
    static QModelIndex cell(const QString &address, int column)
    {
        const QAbstractItemModel &rows = *table().model();
        return rows
            .match(rows.index(0, Model::AddressColumn), Qt::DisplayRole, address, 1,
                   Qt::MatchExactly)
            .value(0)
            .siblingAtColumn(column);
    }
    static QString text(const QString &address, int column)
    {
        return cell(address, column).data().toString();
    }
    static void pressSpaceOn(const QString &address)
    {
        table().setCurrentIndex(cell(address, Model::StateColumn));
        table().setFocus();
        VERIFY_SOON(table().hasFocus());
        QTest::keyClick(&table(), Qt::Key_Space);
    }
    static void chooseAdapter()
    {
        auto *adapter = find<QComboBox>(openDialog(), "adapter");
        const auto place = [adapter] { return adapter->findText("panel0", Qt::MatchStartsWith); };
        VERIFY_SOON(place() >= 0);
        adapter->setCurrentIndex(place());
        Q_EMIT adapter->activated(place());
    }
    static QStringList names(const Site &site)
    {
        QStringList all;
        for (const DeviceEntry &entry : site.devices())
            all.append(entry.name);
        all.sort();
        return all;
    }

private Q_SLOTS:
    void oneStepFindsNamesAndAddsARack()
    {
        PrivateNetwork network;
        const Result<> entered =
            network.enter("192.168.0.2/24", {"192.168.0.10/24", "192.168.0.55/24"});
        if (!entered && (entered.failedWith(ErrorCode::Permission) || thisSystem != System::Linux))
            SKIP_VISIBLY(qPrintable(entered.error().message.english()));
        VERIFY_OK(entered);
        using Firmware = sim::TfvepSimulator::Firmware;
        sim::MctrlSimulator wall(0x1107, {1, 1});
        sim::TfvepSimulator lectern({Firmware::Vendor, "Lectern"});
        network.onDeviceSide([&] {
            VERIFY_OK(wall.serveTcp(QHostAddress("192.168.0.10"), mctrl::tcpPort));
            VERIFY_OK(wall.answerScans(QHostAddress::AnyIPv4, QHostAddress("192.168.0.10")));
            VERIFY_OK(lectern.serve(QHostAddress("192.168.0.55")));
        });
        Panel panel(ui::Workspace::Kind::Own, {"matrix", "lcd"});
        const QString port = panel.site.device("matrix")->address;
        panel.site.replace({});
        const QString before = deviceState(panel.rig);
        QStringList sent;
        connect(&panel.log, &TrafficLog::added, this, [&sent](const TrafficEntry &entry) {
            if (entry.direction == Direction::Sent)
                sent.append(entry.device);
        });

        click(panel.window, "find");
        VERIFY_SOON(table().model()->rowCount() == 2);
        QCOMPARE(sent, QStringList());
        chooseAdapter();
        VERIFY_SOON(text("192.168.0.10", Model::ModelColumn) == "MCTRL660 Pro"
                    && text("192.168.0.55", Model::NameColumn) == "Lectern");
        QVERIFY(!sent.contains(port));
        pressSpaceOn(port);
        QVERIFY(!find(openDialog(), "accept")->isEnabled());
        VERIFY_SOON(text(port, Model::KindColumn) == "Matrix");
        table().model()->setData(cell("192.168.0.10", Model::NameColumn), "Stage wall");
        screenshot(openDialog(), "en-find");
        click(openDialog(), "accept");
        QCOMPARE(names(panel.site), QStringList({"Case LCD", "Lectern", "Matrix", "Stage wall"}));
        QCOMPARE(panel.site.devices("extender").first().adapter, "panel0");
        QVERIFY(find<QComboBox>(panel.window, "adapter")->currentText().startsWith("panel0"));

        QDialog &naming = openDialog();
        VERIFY_SOON(find<QLineEdit>(naming, "name8")->placeholderText() == "No display answers");
        click(naming, "use2");
        type(naming, "name3", "Left");
        click(naming, "accept");
        const QJsonArray outputs =
            panel.site.devices("matrix").first().settings["outputs"].toArray();
        QCOMPARE(outputs, QJsonArray({"LED Processor", "", "Left", "Projector R", "Stage Monitor",
                                      "Green Room TV", "Recorder", ""}));
        VERIFY_SOON(panel.allConnected());
        QCOMPARE(deviceState(panel.rig), before);

        // A second time, what the site has is neither offered nor disturbed.
        const Device &own = *panel.rack->device(panel.site.devices("wall").first().id);
        const quint64 session = own.session();
        panel.trigger("findDevices");
        chooseAdapter();
        VERIFY_SOON(text("192.168.0.55", Model::StateColumn) == "Already in this site");
        QCOMPARE(text("192.168.0.10", Model::NameColumn), "Stage wall");
        QVERIFY(!find(openDialog(), "accept")->isEnabled());
        QCOMPARE(own.session(), session);
        openDialog().reject();

        panel.workspace->undoEdit();
        panel.workspace->undoEdit();
        QCOMPARE(names(panel.site), QStringList());
    }

    void closingTheDialogLetsGoOfAPortThatIsBeingAsked()
    {
        SKIP_ON_WINDOWS("It needs pseudo-terminals.");
        Panel panel(ui::Workspace::Kind::Own, {"matrix"});
        const DeviceEntry matrix = *panel.site.device("matrix");
        panel.site.replace({});
        auto &unit = *panel.rig.simulator<sim::VtrixSimulator>("matrix");
        unit.setSilent(true);
        panel.trigger("findDevices");
        VERIFY_SOON(table().model()->rowCount() == 1);
        pressSpaceOn(matrix.address);
        QCOMPARE(text(matrix.address, Model::StateColumn), "Asking what it is…");
        click(openDialog(), "cancel");
        QVERIFY(panel.site.devices().isEmpty());
        unit.setSilent(false);
        VERIFY_OK(await(panel.rack->device(panel.site.addDevice(matrix))->connectDevice()));
    }
};

RACKSIDE_TEST(FindTest)

} // namespace rackside::test

#include "find_test.moc"
