#include "ui/common/device_dialog.h"

#include "core/base/text.h"
#include "ui/common/adapter_box.h"
#include "ui/common/workspace.h"

#include <QLineEdit>

#include <algorithm>

namespace rackside::ui {
namespace {

QString unusedName(const Site &site, const Kind &kind)
{
    QString name = kind.name();
    for (int number = 2;
         std::ranges::find(site.devices(), name, &DeviceEntry::name) != site.devices().end();
         ++number)
        name = QString("%1 %2").arg(kind.name()).arg(number);
    return name;
}

} // namespace

DeviceDialog::DeviceDialog(QWidget *parent, Workspace &workspace, DeviceEntry entry)
    : FormDialog(parent, entry.id.isEmpty() ? tr("Add Device") : tr("Edit Device"),
                 entry.id.isEmpty() ? tr("Add") : tr("Save")),
      m_workspace(workspace), m_entry(std::move(entry)), m_name(new QLineEdit(m_entry.name))
{
    const Kind &kind = *workspace.rack().kind(m_entry.kind);
    using enum Kind::Addressing;
    m_name->setObjectName("name");
    m_name->setMaxLength(100);
    m_name->setPlaceholderText(unusedName(workspace.site(), kind));
    m_address->setEditable(true);
    m_address->setInsertPolicy(QComboBox::NoInsert);
    m_address->setCompleter(nullptr);
    m_address->setEditText(m_entry.address);
    connect(m_address, &QComboBox::activated, this, [this](int index) {
        m_address->setEditText(m_address->itemData(index).toString());
        m_portChosenAnew = true;
    });

    form()->addRow(tr("&Name:"), m_name);
    form()->addRow(kind.addressing() == UsbSerialNumber ? tr("&Serial number:") : tr("&Address:"),
                   m_address);
    form()->addRow(QString(), makeHint(kind.addressHint()));
    if (kind.addressing() == HostOnAdapter) {
        m_adapter = new AdapterBox(workspace);
        m_adapter->prefer(m_entry.adapter);
        form()->addRow(tr("A&dapter:"), m_adapter);
    } else if (kind.addressing() == Port && !workspace.isDemo()) {
        suggestSerialPorts();
    }
    m_name->setFocus();
}

std::optional<DeviceEntry> DeviceDialog::userOf(const QString &address) const
{
    const Rack &rack = m_workspace.rack();
    const QString place = rack.kind(m_entry.kind)->placeOf(address);
    for (const DeviceEntry &other : rack.site().devices()) {
        if (other.id != m_entry.id && rack.placeOf(other.id) == place)
            return other;
    }
    return std::nullopt;
}

void DeviceDialog::suggest(const QString &address, const QString &note)
{
    if (m_address->findData(address) >= 0 || userOf(address))
        return;
    const QString typed = m_address->currentText();
    m_address->addItem(note.isEmpty() ? address : QString("%1 – %2").arg(address, note), address);
    m_address->setCurrentIndex(-1);
    m_address->setEditText(typed);
}

void DeviceDialog::fillAddressIfEmpty(const QString &address)
{
    if (m_address->currentText().isEmpty())
        m_address->setEditText(address);
}

Task<> DeviceDialog::suggestSerialPorts()
{
    const Pending<QList<SerialPortInfo>> listing =
        m_flows.inBackground([] { return Result<QList<SerialPortInfo>>(listSerialPorts()); });
    const Result<QList<SerialPortInfo>> ports = co_await listing;
    if (!ports)
        co_return;
    m_ports = *ports;
    for (const SerialPortInfo &port : *ports)
        suggest(port.path, port.description);
}

Result<DeviceEntry> DeviceDialog::editedEntry() const
{
    // The settings may have changed while the dialog was open.
    DeviceEntry entry = m_workspace.site().device(m_entry.id).value_or(m_entry);
    entry.name = printable(m_name->text());
    if (entry.name.isEmpty())
        entry.name = m_name->placeholderText();
    entry.address = printable(m_address->currentText());
    if (entry.address != m_entry.address || m_portChosenAnew) {
        const auto port = std::ranges::find(m_ports, entry.address, &SerialPortInfo::path);
        entry.usb = port == m_ports.end() ? UsbPort() : port->usb;
    }
    const Kind &kind = *m_workspace.rack().kind(entry.kind);
    if (const Result<> valid = kind.checkAddress(entry.address); !valid)
        return valid.error();
    if (m_workspace.isDemo() && kind.addressing() != Kind::Addressing::UsbSerialNumber
        && entry.address != m_entry.address && !entry.address.startsWith("127."))
        return badInput(tr("The demo reaches only addresses on this computer (127.x.x.x)."));

    if (m_adapter && m_adapter->adapter())
        entry.adapter = m_adapter->adapter()->name;
    if (entry.id.isEmpty() && m_workspace.site().devices().size() >= SiteData::maxDevices)
        return badInput(tr("A site holds at most %1 devices.").arg(SiteData::maxDevices));
    return entry;
}

void DeviceDialog::accept()
{
    const Result<DeviceEntry> entry = editedEntry();
    banner()->showOutcome(entry.outcome());
    if (!entry)
        return;
    const std::optional<DeviceEntry> other = userOf(entry->address);
    const bool isNewAddress = m_entry.id.isEmpty() || entry->address != m_entry.address;
    if (!other || !isNewAddress || other->adapter != entry->adapter)
        return save(*entry);
    confirm(this,
            {tr("Address in Use"),
             tr("\"%1\" already has this address. Both names would control the same device.")
                 .arg(other->name),
             tr("Use It Anyway")},
            [this, entry] { save(*entry); });
}

void DeviceDialog::save(DeviceEntry entry)
{
    FormDialog::accept();
    m_workspace.edit(windowTitle(), [&] {
        if (entry.id.isEmpty())
            entry.id = m_workspace.site().addDevice(entry);
        else
            m_workspace.site().updateDevice(entry);
        Q_EMIT saved(entry.id);
    });
}

} // namespace rackside::ui
