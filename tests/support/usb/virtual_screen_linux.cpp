#include "tests/support/usb/virtual_screen.h"

#include <QTimer>

#include <cerrno>

#include <linux/hidraw.h>
#include <sys/ioctl.h>
#include <umockdev.h>
#include <unistd.h>

namespace rackside::test {
namespace {

constexpr auto displayNode = "/dev/hidraw1";

// A mouse's usage, and the display's: vendor page FFFF.
const QByteArray mouseDescriptor = QByteArray::fromHex("05 01 09 02 a1 01 c0");
const QByteArray displayDescriptor =
    QByteArray::fromHex("06 ff ff 09 02 a1 01 85 1e 75 08 96 ff 03 91 02 c0");

QString describeUsb(const QString &serialNumber)
{
    const QString interface = R"(P: /devices/usb1/1-1/1-1:1.%1/0003:2516:0228.000%1/hidraw/hidraw%2
N: hidraw%2
E: SUBSYSTEM=hidraw
E: DEVNAME=/dev/hidraw%2
A: dev=240:%2
L: device=../../../0003:2516:0228.000%1

P: /devices/usb1/1-1/1-1:1.%1/0003:2516:0228.000%1
E: SUBSYSTEM=hid
E: HID_ID=0003:00002516:00000228
E: HID_NAME=HAF700 V2
E: HID_UNIQ=%3
H: report_descriptor=%4

P: /devices/usb1/1-1/1-1:1.%1
E: SUBSYSTEM=usb
E: DEVTYPE=usb_interface
A: bInterfaceNumber=0%1

)";
    return interface.arg("1", "0", serialNumber, mouseDescriptor.toHex().toUpper())
           + interface.arg("0", "1", serialNumber, displayDescriptor.toHex().toUpper())
           + "P: /devices/usb1/1-1\nE: SUBSYSTEM=usb\nE: DEVTYPE=usb_device\nA: idVendor=2516\n"
             "A: idProduct=0228\nA: bcdDevice=0219\nA: product=HAF700 V2\n";
}

void fillArgument(UMockdevIoctlClient *client, gsize size,
                  const std::function<QByteArray(quint8 first)> &answer)
{
    UMockdevIoctlData *data =
        umockdev_ioctl_data_resolve(umockdev_ioctl_client_get_arg(client), 0, size, nullptr);
    QByteArray bytes = answer(data->data[0]).left(static_cast<qsizetype>(size));
    umockdev_ioctl_data_update(data, 0, reinterpret_cast<guint8 *>(bytes.data()),
                               static_cast<gint>(bytes.size()));
    umockdev_ioctl_client_complete(client, bytes.isEmpty() ? -1 : bytes.size(),
                                   bytes.isEmpty() ? EPIPE : 0);
    umockdev_ioctl_data_unref(data);
}

// Both handlers run on umockdev's thread.
gboolean onIoctl(UMockdevIoctlBase * /*base*/, UMockdevIoctlClient *client, HidHandle *device)
{
    const gulong request = umockdev_ioctl_client_get_request(client);
    const gsize size = _IOC_SIZE(request);
    if (request == HIDIOCGRDESCSIZE) {
        fillArgument(client, size, [](quint8) {
            return QByteArray(1, static_cast<char>(displayDescriptor.size())).append(3, '\0');
        });
    } else if (_IOC_NR(request) == _IOC_NR(HIDIOCGFEATURE(0))) {
        fillArgument(client, size, [&](quint8 id) {
            return device->readFeature(id, static_cast<qsizetype>(size)).value_or(QByteArray());
        });
    } else {
        umockdev_ioctl_client_complete(client, -1, ENOTTY);
    }
    return TRUE;
}

gboolean onWrite(UMockdevIoctlBase * /*base*/, UMockdevIoctlClient *client, HidHandle *device)
{
    const UMockdevIoctlData *data = umockdev_ioctl_client_get_arg(client);
    const bool written =
        device->write(QByteArray(reinterpret_cast<const char *>(data->data), data->data_len));
    umockdev_ioctl_client_complete(client, written ? data->data_len : -1, written ? 0 : ENODEV);
    return TRUE;
}

} // namespace

struct VirtualScreen::Testbed
{
    UMockdevTestbed *bed = umockdev_testbed_new();
    UMockdevIoctlBase *handler = umockdev_ioctl_base_new();
    std::unique_ptr<HidHandle> device;
    QTimer inputPump;
};

VirtualScreen::VirtualScreen(const std::shared_ptr<sim::HidPort> &port, const QString &serialNumber)
    : m_testbed(std::make_unique<Testbed>())
{
    Testbed &testbed = *m_testbed;
    testbed.device = std::move(*sim::HidPort::open(port, port->interfaces().first().path));
    g_signal_connect(testbed.handler, "handle-ioctl", G_CALLBACK(onIoctl), testbed.device.get());
    g_signal_connect(testbed.handler, "handle-write", G_CALLBACK(onWrite), testbed.device.get());
    GError *error = nullptr;
    if (!umockdev_testbed_add_from_string(testbed.bed, qPrintable(describeUsb(serialNumber)),
                                          &error)
        || !umockdev_testbed_attach_ioctl(testbed.bed, displayNode, testbed.handler, &error))
        qFatal("umockdev: %s", error->message);

    testbed.inputPump.callOnTimeout([&testbed,
                                     node = umockdev_testbed_get_dev_fd(testbed.bed, displayNode)] {
        const QByteArray report = testbed.device->read().value_or(QByteArray());
        if (!report.isEmpty() && ::write(node, report.constData(), report.size()) != report.size())
            qFatal("Cannot write an input report.");
    });
    testbed.inputPump.start(2);
}

VirtualScreen::~VirtualScreen()
{
    umockdev_testbed_detach_ioctl(m_testbed->bed, displayNode, nullptr);
    g_object_unref(m_testbed->bed);
    g_object_unref(m_testbed->handler);
}

QStringList VirtualScreen::inside(const QStringList &command) const
{
    const std::unique_ptr<gchar, decltype(&g_free)> root(
        umockdev_testbed_get_root_dir(m_testbed->bed), g_free);
    return QStringList{"LD_PRELOAD=libumockdev-preload.so.0", QString("UMOCKDEV_DIR=") + root.get()}
           + command;
}

} // namespace rackside::test
