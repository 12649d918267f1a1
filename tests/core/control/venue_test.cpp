#include "app/kinds/kinds.h"
#include "core/control/venue.h"
#include "core/mctrl/client.h"
#include "core/sim/mctrl_simulator.h"
#include "tests/support/test.h"

namespace rackside::test {

class VenueTest : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aDeviceIsPointedAtAnotherPortWithoutLosingAnything()
    {
        Site site;
        const Venue venue(site, allKinds(), {});
        const QString id = site.addDevice({.id = {},
                                           .kind = mctrl::kindKey,
                                           .name = "Stage",
                                           .address = "/dev/no-such-port",
                                           .settings = {{"ceiling", 50}}});
        VERIFY_SOON(venue.device(id)->status().error.has_value());
        QVERIFY(
            venue.device(id)->status().error->message.contains("no serial port /dev/no-such-port"));

        sim::MctrlSimulator wall(0x0001, {1});
        DeviceEntry entry = *site.device(id);
        entry.address = *wall.serve(115200);
        site.updateDevice(entry);
        VERIFY_SOON(venue.device(id)->isConnected());
        QCOMPARE(venue.client<mctrl::Client>(id)->settings().ceiling, 50);
    }

    void renamingKeepsTheConnectionAndDisconnectIsRemembered()
    {
        sim::MctrlSimulator wall(0x0001, {1});
        Site site({.devices = {{"w", mctrl::kindKey, "Stage", *wall.serveTcp()}}});
        Venue venue(site, allKinds(), {});
        VERIFY_SOON(venue.device("w")->isConnected());
        DeviceEntry entry = *site.device("w");
        entry.name = "Foyer";
        site.updateDevice(entry);
        QCOMPARE(venue.device("w")->name(), "Foyer");
        QVERIFY(venue.device("w")->isConnected());

        venue.setWanted("w", false);
        site.replace(SiteData(site.data()));
        QCOMPARE(venue.device("w")->status().state, ConnectionStatus::State::Disconnected);
    }
};

RACKSIDE_TEST(VenueTest)

} // namespace rackside::test

#include "venue_test.moc"
