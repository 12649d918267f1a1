#include "ui/extenders/unit_table.h"

#include "core/tfvep/diagnosis.h"
#include "core/tfvep/kind.h"
#include "ui/common/adapter_box.h"

#include <QHeaderView>
#include <QLineEdit>
#include <QScopedValueRollback>
#include <QTableView>

namespace rackside::ui {
namespace {

// The table looks at the network on a timer, so its work does not grow with the traffic.
constexpr Milliseconds unitTableInterval = 400ms;

} // namespace

UnitTable::UnitTable(Workspace &workspace)
    : m_workspace(workspace), m_network(tfvep::networkOf(workspace.rack())), m_model(workspace),
      m_adapter(new AdapterBox(workspace)), m_view(makeTable("units", tr("Units"), m_sorted, {}))
{
    auto *filter = named(new QLineEdit, "filter", tr("Filter the units"));
    filter->setPlaceholderText(tr("Filter"));
    filter->setClearButtonEnabled(true);
    m_summary->setForegroundRole(QPalette::PlaceholderText);
    m_scan->setToolTip(tr("Ask and listen for units. This wakes none and disturbs no live link."));
    m_scan->setEnabled(false);
    m_adapter->prefer(workspace.adapter());
    setUpView();

    addAll(m_toolRow, {m_adapter, m_scan, gap(spacing::small), {m_summary, 3}, {filter, 1}});
    layOut(this, makeColumn({m_toolRow, m_banner, {m_view, 1}}), {0, 0, 0, spacing::small});

    connect(m_adapter, &AdapterBox::adapterChanged, this, &UnitTable::followAdapter);
    connect(&workspace, &Workspace::adapterChosen, m_adapter, &AdapterBox::prefer);
    connect(m_scan, &QPushButton::clicked, this, &UnitTable::scan);
    connect(filter, &QLineEdit::textChanged, this, [this](const QString &text) {
        const QScopedValueRollback updating(m_updating, true);
        m_sorted.setFilterFixedString(text.trimmed());
        refresh();
    });
    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        if (!m_updating)
            Q_EMIT chosen();
    });
    connect(m_view, &QTableView::clicked, this, &UnitTable::chosen);
    connect(&workspace.site(), &Site::edited, this, &UnitTable::refresh, Qt::QueuedConnection);
    connect(&m_timer, &QTimer::timeout, this, &UnitTable::refresh);
}

void UnitTable::setUpView()
{
    m_sorted.setSourceModel(&m_model);
    m_sorted.setSortRole(UnitModel::sortRole);
    m_sorted.setSortCaseSensitivity(Qt::CaseInsensitive);
    m_sorted.setFilterKeyColumn(-1);
    m_sorted.setFilterCaseSensitivity(Qt::CaseInsensitive);

    m_view->setSelectionMode(QAbstractItemView::SingleSelection);
    allowRenaming(*m_view, UnitModel::Name);
    m_view->setAlternatingRowColors(false);
    shortenInTheMiddle(*m_view, UnitModel::Name);
    m_view->setMinimumHeight(3 * fontMetrics().height());
    m_view->setSortingEnabled(true);
    m_view->sortByColumn(UnitModel::Address, Qt::AscendingOrder);
    m_view->horizontalHeader()->setStretchLastSection(false);
    m_view->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    m_view->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    m_empty->setAlignment(Qt::AlignCenter);
    (new QVBoxLayout(m_view->viewport()))->addWidget(m_empty);
}

void UnitTable::followAdapter()
{
    const std::optional<Adapter> adapter = m_adapter->adapter();
    m_scan->setEnabled(adapter.has_value());
    if (!adapter || adapter->name != m_network.scannedAdapter())
        m_network.stopScan();
    if (adapter && m_workspace.isDemo())
        scan();
}

void UnitTable::scan()
{
    const QString name = m_adapter->adapter()->name;
    m_banner->showOutcome(m_network.startScan(name));
    m_workspace.chooseAdapter(name);
    refresh();
}

std::optional<UnitRow> UnitTable::selected() const
{
    const QModelIndexList rows = m_view->selectionModel()->selectedRows();
    if (rows.isEmpty())
        return std::nullopt;
    return m_model.at(m_sorted.mapToSource(rows.first()).row());
}

void UnitTable::showSelected(const QString &id)
{
    const std::optional<UnitRow> before = selected();
    if (before ? !id.isEmpty() && before->id == id : id.isEmpty())
        return;
    const QScopedValueRollback updating(m_updating, true);
    m_view->setCurrentIndex(m_sorted.mapFromSource(m_model.indexOf(id)));
}

void UnitTable::refresh()
{
    {
        const QScopedValueRollback updating(m_updating, true);
        m_model.refresh();
    }
    const QString &scanned = m_network.scannedAdapter();
    const auto heard =
        std::ranges::count_if(m_network.units(), [&scanned](const tfvep::Unit &unit) {
            return unit.adapter == scanned && !unit.isLost();
        });
    m_summary->setText(scanned.isEmpty()
                           ? QString()
                           : tr("Listening on %1: %2 heard").arg(scanned, QString::number(heard)));
    m_empty->setText(emptyText());
    m_empty->setVisible(m_sorted.rowCount() == 0);
    Q_EMIT refreshed();
}

QString UnitTable::emptyText() const
{
    if (m_model.rowCount() > 0)
        return tr("No unit matches the filter.");
    const QString advice =
        m_network.scannedAdapter().isEmpty()
            ? tr("Choose the adapter that the extenders are plugged into, and press Scan.")
            : tr("Nothing heard yet. Check the sender's power, and that the firewall lets UDP port "
                 "48689 in.")
                  + ' ' + tfvep::emptyScanRemedy(m_network.scannedAdapter()).shown();
    return advice + '\n' + tfvep::supportedGenerations();
}

void UnitTable::showEvent(QShowEvent * /*event*/)
{
    m_timer.start(unitTableInterval);
    refresh();
}

} // namespace rackside::ui
