#include "core/link/serial_ports.h"
#include "tests/support/test.h"

namespace rackside::test {

class SerialPortsTest : public QObject
{
    Q_OBJECT

    static SerialPortInfo plugged(int number, const QString &socket, bool hasLookAlike = false)
    {
        return {QString("/dev/ttyUSB%1").arg(number), {}, {"1a86:7523:", socket, hasLookAlike}};
    }
    static SerialEndpoint entry(int number, const QString &socket, bool hasLookAlike = false)
    {
        const SerialPortInfo port = plugged(number, socket, hasLookAlike);
        return {port.path, port.usb};
    }
    static QString pathOf(const Result<SerialEndpoint> &found)
    {
        return found ? found->path : found.error().message.english();
    }

private Q_SLOTS:
    void findsASingleAdapterInAnySocket()
    {
        const SerialPortInfo stranger{"/dev/ttyUSB0", {}, {"0403:6001:B2", "1-1#0"}};
        const SerialEndpoint wanted = entry(0, "1-1#0");
        QCOMPARE(*locateSerialPort(wanted, {stranger, plugged(1, "1-4#0")}), entry(1, "1-4#0"));
        VERIFY_ERROR(locateSerialPort(wanted, {stranger}), ErrorCode::Disconnected, "not plugged");
    }

    void tellsLookAlikesApartWhenTheirPathsSwap()
    {
        const QList<SerialPortInfo> ports{plugged(0, "1-2#0"), plugged(1, "1-1#0")};
        QCOMPARE(pathOf(locateSerialPort(entry(0, "1-1#0"), ports)), "/dev/ttyUSB1");
        VERIFY_ERROR(locateSerialPort(entry(0, "1-3#0"), ports), ErrorCode::Disconnected,
                     "look alike");
    }

    void keepsToItsPortOfAFourPortAdapter()
    {
        const QList<SerialPortInfo> moved{plugged(1, "1-3#0"), plugged(2, "1-3#1"),
                                          plugged(3, "1-3#2"), plugged(4, "1-3#3")};
        QCOMPARE(pathOf(locateSerialPort(entry(1, "1-1#1"), moved, {entry(0, "1-1#0")})),
                 "/dev/ttyUSB2");
    }

    void neverTakesTheLookAlikeThatIsLeft()
    {
        const QList<SerialPortInfo> left{plugged(0, "1-2#0")};
        // It is another entry's, or may be one that has moved, or belongs to something else.
        VERIFY_ERROR(locateSerialPort(entry(0, "1-1#0"), left, {entry(1, "1-2#0")}),
                     ErrorCode::Disconnected, "not plugged");
        VERIFY_ERROR(locateSerialPort(entry(0, "1-1#0"), left, {entry(1, "1-3#0")}),
                     ErrorCode::Disconnected, "look alike");
        VERIFY_ERROR(locateSerialPort(entry(0, "1-1#0", true), left), ErrorCode::Disconnected,
                     "look alike");
        QCOMPARE(*locateSerialPort(entry(1, "1-2#0", true), left), entry(0, "1-2#0", true));
    }

    void anEntryWithoutASocketLearnsItUnlessInDoubt()
    {
        const QList<SerialPortInfo> both{plugged(0, "1-1#0", true), plugged(1, "1-2#0", true)};
        QCOMPARE(*locateSerialPort(entry(1, {}), both, {entry(0, {})}), entry(1, "1-2#0", true));
        for (const int number : {0, 1}) {
            QVERIFY(!locateSerialPort(entry(number, {}), {plugged(0, "1-2#0")},
                                      {entry(1 - number, {})}));
        }
        VERIFY_ERROR(locateSerialPort(entry(0, {}), both, {entry(1, "1-1#0")}).outcome(),
                     ErrorCode::Disconnected, "look alike");
    }

    void aTypedPathLearnsItsAdapterUnlessThatIsAnothers()
    {
        const QList<SerialPortInfo> ports{plugged(0, "1-2#0")};
        QCOMPARE(*locateSerialPort({"/dev/ttyUSB0"}, ports), entry(0, "1-2#0"));
        QVERIFY(!locateSerialPort({"/dev/ttyUSB0"}, ports, {entry(1, "1-2#0")}));
        QCOMPARE(pathOf(locateSerialPort({"/dev/pts/99"}, ports)), "/dev/pts/99");
    }

    void readsWindowsLocationPaths()
    {
        const QString hub = "PCIROOT(0)#PCI(1400)#USBROOT(0)#USB(2)";
        QCOMPARE(usbSocketAt(hub + "#USB(3)"), "PCIROOT(0)/PCI(1400)/USBROOT(0)/USB(2)/USB(3)#0.0");
        QCOMPARE(usbSocketAt(hub + "#USBMI(1)"), "PCIROOT(0)/PCI(1400)/USBROOT(0)/USB(2)#1.0");
        QCOMPARE(usbSocketAt("PCIROOT(0)#PCI(1603)"), "");
    }

    void portsThatTheSystemPutsInOnePlaceAreKnownByTheirPaths()
    {
        const UsbPort usb{"0110:1250:", "1-1#0.0"};
        QList<SerialPortInfo> ports{{"COM4", {}, usb}, {"COM5", {}, usb}};
        compareUsbPorts(ports);
        const Result<SerialEndpoint> chosen = locateSerialPort({"com5"}, ports);
        VERIFY_OK(chosen);
        QCOMPARE(pathOf(locateSerialPort(*chosen, ports)), "COM5");
        QVERIFY(!locateSerialPort(*chosen, ports.first(1)));
    }
};

RACKSIDE_TEST(SerialPortsTest)

} // namespace rackside::test

#include "serial_ports_test.moc"
