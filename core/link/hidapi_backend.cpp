#include "core/base/advice.h"
#include "core/base/files.h"
#include "core/base/system.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/link/hid_backend.h"

#include <QDir>

#include <algorithm>

#include <hidapi.h>

namespace rackside {
namespace {

constexpr qsizetype longestReport = 1024;

QString fromWide(const wchar_t *text)
{
    return text ? printable(QString::fromWCharArray(text)) : QString();
}

// Devices without a HID interface are invisible to hidapi. Linux lists them in a folder.
QList<quint16> usbProducts(quint16 vendor)
{
    const QDir devices("/sys/bus/usb/devices");
    const auto number = [&](const QString &device, const QString &file) {
        const Result<QByteArray> text =
            readFile(devices.filePath(device + '/' + file), 64 * kibibyte);
        return text ? text->trimmed().toUShort(nullptr, 16) : quint16(0);
    };
    QList<quint16> products;
    for (const QString &device : devices.entryList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        if (number(device, "idVendor") == vendor)
            products.append(number(device, "idProduct"));
    }
    return products;
}

class HidapiHandle : public HidHandle
{
public:
    explicit HidapiHandle(hid_device *device) : m_device(device, hid_close) {}

    bool write(const QByteArray &report) override
    {
        // Windows pads a report and counts the padding, so only a negative result is an error.
        return hid_write(m_device.get(),
                         reinterpret_cast<const unsigned char *>(report.constData()), report.size())
               >= 0;
    }

    std::optional<QByteArray> read() override
    {
        return filled(hid_read_timeout(m_device.get(), m_buffer.data(), m_buffer.size(), 0));
    }

    std::optional<QByteArray> readFeature(quint8 id, qsizetype size) override
    {
        m_buffer[0] = id;
        // Windows refuses less than the declared length.
        const qsizetype room =
            thisSystem == System::Windows ? longestReport : std::min(size, longestReport);
        const int count = hid_get_feature_report(m_device.get(), m_buffer.data(), room);
        return filled(std::min(count, static_cast<int>(size)));
    }

private:
    std::optional<QByteArray> filled(int count) const
    {
        if (count < 0)
            return std::nullopt;
        return QByteArrayView(m_buffer)
            .first(std::min<qsizetype>(count, longestReport))
            .toByteArray();
    }

    std::unique_ptr<hid_device, decltype(&hid_close)> m_device;
    std::array<unsigned char, longestReport> m_buffer{};
};

// hidapi starts itself on the first call, and so on the worker's thread.
class HidapiBackend : public HidBackend
{
public:
    QList<HidInterface> enumerate(quint16 vendor) override
    {
        QList<HidInterface> found;
        hid_device_info *list = hid_enumerate(vendor, 0);
        for (const hid_device_info *each = list; each; each = each->next) {
            found.append({each->product_id, QString::fromUtf8(each->path),
                          fromWide(each->serial_number), each->interface_number, each->usage_page});
        }
        hid_free_enumeration(list);
        for (const quint16 product : usbProducts(vendor)) {
            if (std::ranges::find(found, product, &HidInterface::product) == found.end())
                found.append(HidInterface{product});
        }
        return found;
    }

    Result<std::unique_ptr<HidHandle>> open(const QString &path) override
    {
        if (hid_device *device = hid_open_path(path.toUtf8().constData()))
            return std::unique_ptr<HidHandle>(std::make_unique<HidapiHandle>(device));
        const QFileInfo node(path);
        if (path.startsWith("/dev/") && node.exists() && !(node.isReadable() && node.isWritable()))
            return Error{ErrorCode::Permission,
                         Tr::tr("You have no permission to use %1.").arg(path)};
        return Error{ErrorCode::Busy,
                     Tr::tr("Cannot open it: %1. Close any other program that uses it.")
                         .arg(asClause(fromWide(hid_error(nullptr))))};
    }

    void shutDown() override { hid_exit(); }
};

} // namespace

std::shared_ptr<HidBackend> makeHidapiBackend()
{
    return std::make_shared<HidapiBackend>();
}

} // namespace rackside
