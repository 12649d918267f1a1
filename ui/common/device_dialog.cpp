#include "ui/common/device_dialog.h"

#include "core/base/text.h"
#include "ui/common/adapter_box.h"
#include "ui/common/search_row.h"
#include "ui/common/workspace.h"

#include <QLineEdit>

#include <algorithm>

namespace rackside::ui {
namespace {

Kinds onlyKind(const Rack &rack, const QString &key)
{
    return {*std::ranges::find(rack.kinds(), key, &Kind::key)};
}

} // namespace

QSet<QString> deviceNames(const Site &site)
{
    QSet<QString> names;
    for (const DeviceEntry &entry : site.devices())
        names.insert(entry.name);
    return names;
}

QString unusedName(const QSet<QString> &used, const QString &stem)
{
    QString name = stem;
    for (int number = 2; used.contains(name); ++number)
        name = stem + ' ' + QString::number(number);
    return name;
}

DeviceDialog::DeviceDialog(QWidget *parent, Workspace &workspace, DeviceEntry entry)
    : FormDialog(parent, entry.id.isEmpty() ? tr("Add Device") : tr("Edit Device"),
                 entry.id.isEmpty() ? tr("Add") : tr("Save")),
      m_workspace(workspace), m_entry(std::move(entry)), m_name(new QLineEdit(m_entry.name)),
      m_finder(workspace.rack(), onlyKind(workspace.rack(), m_entry.kind), workspace.serialPorts())
{
    const Kind &kind = *workspace.rack().kind(m_entry.kind);
    using enum Kind::Addressing;
    m_name->setObjectName("name");
    m_name->setMaxLength(longestDeviceName);
    m_name->setPlaceholderText(unusedName(deviceNames(workspace.site()), kind.name()));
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
    if (kind.isFoundOnNetwork()) {
        m_search = new SearchRow(workspace, m_finder);
        if (!m_entry.adapter.isEmpty())
            m_search->adapterBox().prefer(m_entry.adapter);
        form()->addRow(kind.addressing() == HostOnAdapter ? tr("A&dapter:") : tr("&Find on:"),
                       m_search);
    }
    connect(&m_finder, &Finder::changed, this, &DeviceDialog::suggestFindings);
    m_finder.search({});
}

void DeviceDialog::startAtAddress()
{
    m_address->setFocus();
    m_address->lineEdit()->selectAll();
}

void DeviceDialog::suggestFindings()
{
    const QString typed = m_address->currentText();
    const bool wasSelected = m_address->lineEdit()->selectedText() == typed;
    m_address->clear();
    for (const Finding &finding : m_finder.findings()) {
        const QString &address = finding.entry.address;
        if (finding.usedBy.isEmpty() || finding.usedBy == m_entry.id)
            m_address->addItem(joined({address, finding.entry.name, finding.model}, " – "),
                               address);
    }
    m_address->setCurrentIndex(-1);
    m_address->setEditText(typed);
    if (wasSelected)
        m_address->lineEdit()->selectAll();
    if (m_search && m_search->hasSearched())
        reportSearch();
}

void DeviceDialog::reportSearch()
{
    Findings heard = m_finder.findings();
    heard.removeIf([](const Finding &finding) { return finding.isSerialPort; });
    const qsizetype inUse =
        heard.removeIf([](const Finding &finding) { return !finding.usedBy.isEmpty(); });
    if (m_finder.isSearching()) {
        banner()->showMessage(Tone::Accent, tr("Scanning…"));
    } else if (!m_finder.trouble().isEmpty()) {
        banner()->showMessage(Tone::Bad, m_finder.trouble());
    } else if (heard.isEmpty()) {
        banner()->showMessage(Tone::Warning,
                              inUse > 0 ? tr("Every unit that answered is already in this site.")
                                        : tr("Nothing answered. Check the cable and the firewall, "
                                             "or type the address."));
    } else {
        if (m_address->currentText().isEmpty())
            m_address->setEditText(heard.first().entry.address);
        banner()->showMessage(Tone::Good, tr("%n found. Choose from the list of addresses.",
                                             nullptr, static_cast<int>(heard.size())));
    }
}

Result<DeviceEntry> DeviceDialog::editedEntry() const
{
    // The settings may have changed while the dialog was open.
    DeviceEntry entry = m_workspace.site().device(m_entry.id).value_or(m_entry);
    entry.name = printable(m_name->text());
    if (entry.name.isEmpty())
        entry.name = m_name->placeholderText();
    entry.address = printable(m_address->currentText());
    const Findings &findings = m_finder.findings();
    const auto found = std::ranges::find_if(findings, [&entry](const Finding &finding) {
        return finding.entry.address == entry.address;
    });
    if (entry.address != m_entry.address || m_portChosenAnew)
        entry.usb = found == findings.end() ? UsbPort() : found->entry.usb;
    const Kind &kind = *m_workspace.rack().kind(entry.kind);
    if (const Result<> valid = kind.checkAddress(entry.address); !valid)
        return valid.error();
    if (m_workspace.isDemo() && kind.addressing() != Kind::Addressing::UsbSerialNumber
        && found == findings.end() && entry.address != m_entry.address
        && !entry.address.startsWith("127."))
        return badInput(tr("The demo reaches only addresses on this computer (127.x.x.x)."));

    if (kind.addressing() == Kind::Addressing::HostOnAdapter && m_search->adapterBox().adapter())
        entry.adapter = m_search->adapterBox().adapter()->name;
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
    const std::optional<DeviceEntry> other = m_workspace.rack().userOf(*entry);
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
