// Two USB serial adapters that look alike, as umockdev shows them to the real udev and sysfs code.
#include "core/base/files.h"
#include "core/sim/vtrix_simulator.h"
#include "core/site/site_file.h"
#include "tests/support/programs.h"
#include "tests/support/test.h"

#include <QFileInfo>
#include <QTemporaryDir>

namespace rackside::test {

class SerialAdaptersTest : public QObject
{
    Q_OBJECT

    // Unit N hangs on the adapter in USB socket N + 1. The system numbers them in this order.
    ProgramRun routeOnFirst(const QList<int> &plugged, const QString &input)
    {
        const QString adapter = R"(P: /devices/pci0/host/usb1/1-%1/1-%1:1.0/ttyUSB%2/tty/ttyUSB%2
N: ttyUSB%2
E: SUBSYSTEM=tty
E: DEVNAME=/dev/ttyUSB%2
E: ID_VENDOR_ID=1a86
E: ID_MODEL_ID=7523
L: device=../../../ttyUSB%2

P: /devices/pci0/host/usb1/1-%1/1-%1:1.0/ttyUSB%2
E: SUBSYSTEM=usb-serial
E: DRIVER=ch341-uart
A: port_number=0

)";
        QString devices;
        QString script;
        int number = 70;
        for (const int unit : plugged) {
            devices += adapter.arg(unit + 1).arg(number);
            script += QString("ln -sf %1 $UMOCKDEV_DIR/dev/ttyUSB%2; ")
                          .arg(QFileInfo(m_paths[unit]).canonicalFilePath())
                          .arg(number++);
        }
        std::ignore = writeFile(m_folder.filePath("usb"), devices.toUtf8());
        return runProgram("umockdev-run",
                          {"-d", m_folder.filePath("usb"), "--", "sh", "-c", script + "exec \"$@\"",
                           "sh", ownProgram("racksidectl"), "--site",
                           m_folder.filePath("hall.rackside"), "matrix", "route", input, "1"});
    }

    std::array<sim::VtrixSimulator, 2> m_units{sim::VtrixSimulator(), sim::VtrixSimulator()};
    QStringList m_paths{*m_units[0].serveSerial(9600), *m_units[1].serveSerial(9600)};
    QTemporaryDir m_folder;

private Q_SLOTS:
    void aRouteReachesItsOwnMatrixOrNone()
    {
        SiteData site;
        site.devices = {{.id = "first",
                         .kind = "matrix",
                         .name = "First",
                         .address = "/dev/ttyUSB70",
                         .usb = {"1a86:7523:", "host/1-1#0.0", true}}};
        VERIFY_OK(SiteFile(m_folder.filePath("hall.rackside")).overwrite(site));

        const ProgramRun swapped = routeOnFirst({1, 0}, "5");
        QVERIFY2(swapped.exitCode == 0, qPrintable(swapped.errors));
        const ProgramRun unplugged = routeOnFirst({1}, "6");
        QVERIFY2(unplugged.exitCode == 1 && unplugged.errors.contains("Nothing was sent"),
                 qPrintable(unplugged.errors));
        QCOMPARE(m_units[0].routing().first(), 5);
        QCOMPARE(m_units[1].routing().first(), 1);
    }
};

RACKSIDE_TEST(SerialAdaptersTest)

} // namespace rackside::test

#include "adapters_test_linux.moc"
