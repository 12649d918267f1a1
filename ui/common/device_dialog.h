// Adds a device to the site, or changes its name and how it is reached. Nothing needs to be
// plugged in, so a site can be prepared at the desk, or pointed at another laptop's ports.
#pragma once

#include "core/base/flow.h"
#include "core/link/serial_ports.h"
#include "core/site/device_entry.h"
#include "ui/common/prompts.h"

#include <QComboBox>

class QLineEdit;

namespace rackside::ui {

class AdapterBox;
class Workspace;

class DeviceDialog : public FormDialog
{
    Q_OBJECT

public:
    // An entry without an id is a new one. Its fields are called "name", "address" and "adapter".
    DeviceDialog(QWidget *parent, Workspace &workspace, DeviceEntry entry);

    // The other device of the site that has this address, if any.
    std::optional<DeviceEntry> userOf(const QString &address) const;
    // Offers an address in the list, unless it is in use. Serial ports are offered unasked.
    void suggest(const QString &address, const QString &note = {});
    void fillAddressIfEmpty(const QString &address);
    void accept() override;

Q_SIGNALS:
    void saved(const QString &id);

private:
    Task<> suggestSerialPorts();
    Result<DeviceEntry> editedEntry() const;
    void save(DeviceEntry entry);

    Workspace &m_workspace;
    DeviceEntry m_entry;
    QLineEdit *m_name;
    QComboBox *m_address = named(new QComboBox, "address");
    AdapterBox *m_adapter = nullptr;
    QList<SerialPortInfo> m_ports;
    bool m_portChosenAnew = false;
    FlowScope m_flows;
};

} // namespace rackside::ui
