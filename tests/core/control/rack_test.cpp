#include "app/kinds/kinds.h"
#include "core/control/rack.h"
#include "core/mctrl/client.h"
#include "core/sim/mctrl_simulator.h"
#include "tests/support/test.h"

namespace rackside::test {

class RackTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aDeviceIsPointedAtAnotherPortWithoutLosingAnything()
    {
        Site site;
        const Rack rack(site, allKinds(), {});
        const QString id = site.addDevice({.id = {},
                                           .kind = mctrl::kindKey,
                                           .name = "Stage",
                                           .address = "/dev/no-such-port",
                                           .settings = {{"ceiling", 50}}});
        VERIFY_SOON(rack.device(id)->status().error.has_value());
        QVERIFY(rack.device(id)->status().error->message.english().contains(
            "no serial port /dev/no-such-port"));

        sim::MctrlSimulator wall(0x0001, {1});
        DeviceEntry entry = *site.device(id);
        entry.address = *wall.serve(115200);
        site.updateDevice(entry);
        VERIFY_SOON(rack.device(id)->isConnected());
        QCOMPARE(rack.client<mctrl::Client>(id)->settings().ceiling, 50);
    }

    void renamingKeepsTheConnectionAndDisconnectIsRemembered()
    {
        sim::MctrlSimulator wall(0x0001, {1});
        Site site({.devices = {{"w", mctrl::kindKey, "Stage", *wall.serveTcp()}}});
        Rack rack(site, allKinds(), {});
        VERIFY_SOON(rack.device("w")->isConnected());
        DeviceEntry entry = *site.device("w");
        entry.name = "Foyer";
        site.updateDevice(entry);
        QCOMPARE(rack.device("w")->name(), "Foyer");
        QVERIFY(rack.device("w")->isConnected());

        rack.setWanted("w", false);
        site.replace(SiteData(site.data()));
        QCOMPARE(rack.device("w")->status().state, ConnectionStatus::State::Disconnected);
    }
};

RACKSIDE_TEST(RackTest)

} // namespace rackside::test

#include "rack_test.moc"
