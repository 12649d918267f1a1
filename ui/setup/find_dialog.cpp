#include "ui/setup/find_dialog.h"

#include "ui/common/adapter_box.h"
#include "ui/common/search_row.h"
#include "ui/common/workspace.h"

#include <QHeaderView>
#include <QTableView>

namespace rackside::ui {

FindDialog::FindDialog(QWidget *parent, Workspace &workspace)
    : FormDialog(parent, tr("Find Devices"), {}), m_workspace(workspace),
      m_finder(workspace.rack(), workspace.rack().kinds(), workspace.serialPorts()),
      m_model(workspace.rack(), m_finder), m_search(new SearchRow(workspace, m_finder))
{
    setObjectName("findDevices");
    QTableView *table = makeTable("findings", tr("Devices found"), m_model, {26, 16, 22, 26});
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->setWordWrap(true);
    table->verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    allowRenaming(*table, FindingModel::NameColumn);
    shortenInTheMiddle(*table, FindingModel::NameColumn);
    allowTicking(*table, FindingModel::NameColumn);
    form()->addRow(tr("Network &adapter:"), m_search);
    form()->addRow(table);
    form()->addRow(makeRow({{m_advice, 1}, {m_untick, 0, Qt::AlignTop}}));

    // One that was chosen in an earlier run waits for Scan, since this may be another venue.
    connect(&m_search->adapterBox(), &QComboBox::activated, m_search, &SearchRow::search);
    connect(m_untick, &QPushButton::clicked, &m_model, &FindingModel::untickAll);
    connect(&m_model, &FindingModel::changed, this, &FindDialog::refresh);
    connect(&workspace, &Workspace::lockChanged, this, &FindDialog::refresh);
    connect(&workspace.site(), &Site::replaced, this, &QDialog::reject);
    m_finder.search({});
    resize(140 * fontMetrics().averageCharWidth(), 32 * fontMetrics().height());
}

QString FindDialog::advice() const
{
    if (!m_search->hasSearched()) {
        return tr("Choose the adapter that the extenders and LED wall controllers are on, and "
                  "press Scan. Close NovaLCT and SmartLCT first: a controller serves one program "
                  "at a time, and each new one is asked for its model.");
    }
    if (m_finder.isSearching())
        return tr("Scanning…");
    if (std::ranges::all_of(m_model.rows(), &Finding::isSerialPort)) {
        return tr("Nothing answered on this network. Check the power and the cables, and that the "
                  "firewall lets Rackside in. Devices > Add takes a typed address.");
    }
    return tr("Double-click a name to change it. A display on the network, or a device behind a "
              "serial-to-network adapter, cannot be found: use Devices > Add for it.");
}

void FindDialog::refresh()
{
    const int count = static_cast<int>(m_model.ticked().size());
    const bool fits = m_workspace.site().devices().size() + count <= SiteData::maxDevices;
    acceptButton()->setText(count > 0 ? tr("Add (%1)").arg(count) : tr("Add"));
    acceptButton()->setEnabled(count > 0 && fits && !m_model.isWaiting()
                               && !m_workspace.isLocked());
    m_untick->setEnabled(count > 0 || m_model.isWaiting());
    m_advice->setText(advice());
    banner()->showMessage(Tone::Bad,
                          fits ? m_finder.trouble().shown()
                               : tr("A site holds at most %1 devices.").arg(SiteData::maxDevices));
}

void FindDialog::done(int result)
{
    const QList<DeviceEntry> entries = result == Accepted ? m_model.ticked() : QList<DeviceEntry>();
    m_model.untickAll(); // Which lets go of every serial port.
    FormDialog::done(result);
    QStringList ids;
    m_workspace.edit(tr("Add Devices"), [&] {
        for (const DeviceEntry &entry : entries)
            ids.append(m_workspace.site().addDevice(entry));
    });
    if (!ids.isEmpty())
        Q_EMIT added(ids);
}

} // namespace rackside::ui
