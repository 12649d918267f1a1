#include "ui/extenders/unit_model.h"

#include "core/base/text.h"
#include "core/tfvep/kind.h"
#include "ui/common/icons.h"

#include <algorithm>
#include <limits>

namespace rackside::ui {
namespace {

constexpr qsizetype longestUnitName = 200;

void showHeard(UnitRow &row, const tfvep::Unit *unit, bool isListening)
{
    row.isPresent = unit && !unit->isLost();
    if (unit)
        row.status = unit->status;
    if (unit && !row.isPresent)
        row.lostAt = unit->lastSeen;

    if (row.isPresent) {
        row.state = unit->laterDialect   ? UnitModel::tr("Unsupported dialect")
                    : unit->isReceiver() ? UnitModel::tr("Receiver")
                                         : UnitModel::tr("Heard");
    } else if (isListening) {
        row.state = unit ? UnitModel::tr("Lost") : UnitModel::tr("Not heard");
        row.mark = unit ? Certainty::Stale : Certainty::Unknown;
    } else {
        row.state = UnitModel::tr("Not scanned");
    }
}

void showConnection(UnitRow &row, const tfvep::Client &client)
{
    if (client.isConnected()) {
        row.isPresent = true;
        row.lostAt = {};
        row.mark = Certainty::Confirmed;
        row.state = client.access() == tfvep::Access::ListenOnly ? UnitModel::tr("Listen-only")
                                                                 : UnitModel::tr("Connected");
        row.isRecorded = client.isRecorded();
        if (row.isRecorded)
            row.state = UnitModel::tr("Recording");
    } else if (client.status().error && row.isPresent) {
        row.mark = Certainty::Failed;
        switch (client.refusal()) {
        case tfvep::Refusal::None: row.state = UnitModel::tr("Not connected"); break;
        case tfvep::Refusal::WaitAndRetry: row.state = UnitModel::tr("Busy, waiting"); break;
        case tfvep::Refusal::TableFull: row.state = UnitModel::tr("Table full"); break;
        case tfvep::Refusal::PasswordNeeded: row.state = UnitModel::tr("Needs a password"); break;
        case tfvep::Refusal::WrongPassword: row.state = UnitModel::tr("Wrong password"); break;
        }
    } else if (!client.status().error
               && client.status().state == ConnectionStatus::State::Connecting) {
        row.mark = Certainty::Pending;
        row.state = UnitModel::tr("Connecting…");
    }
}

} // namespace

UnitModel::UnitModel(Workspace &workspace)
    : TableModel(
          {tr("Name"), tr("Address"), tr("Signal"), tr("Format"), tr("State"), tr("Last seen")}),
      m_workspace(workspace)
{}

QMap<QString, UnitRow> UnitModel::presentRows() const
{
    const auto keyOf = [](const UnitRow &row) {
        return row.adapter + '/' + row.address.toString();
    };
    QMap<QString, UnitRow> rows;
    for (const DeviceEntry &entry : m_workspace.site().devices(tfvep::kindKey)) {
        const auto *client = m_workspace.rack().client<tfvep::Client>(entry.id);
        if (!client)
            continue;
        UnitRow row{client->adapterName(), client->address(), entry.id, entry.name};
        showHeard(row, client->unit(), client->isListening());
        showConnection(row, *client);
        rows.insert(rows.contains(keyOf(row)) ? entry.id : keyOf(row), row);
    }
    const tfvep::Network &network = tfvep::networkOf(m_workspace.rack());
    for (const tfvep::Unit &unit : network.units()) {
        UnitRow row{unit.adapter, unit.address, {}, unit.name};
        showHeard(row, &unit, network.scannedAdapter() == unit.adapter);
        if (const QString key = keyOf(row); !rows.contains(key))
            rows.insert(key, row);
    }
    return rows;
}

void UnitModel::refresh()
{
    QMap<QString, UnitRow> present = presentRows();
    for (int row = rowCount() - 1; row >= 0; --row) {
        const auto found = present.find(m_rows[row].key);
        if (found == present.end()) {
            beginRemoveRows({}, row, row);
            m_rows.removeAt(row);
            endRemoveRows();
            continue;
        }
        if (std::exchange(m_rows[row].unit, *found) != *found)
            Q_EMIT dataChanged(index(row, 0), index(row, columnCount() - 1));
        present.erase(found);
    }
    if (present.isEmpty())
        return;
    beginInsertRows({}, rowCount(), rowCount() + static_cast<int>(present.size()) - 1);
    for (auto added = present.cbegin(); added != present.cend(); ++added)
        m_rows.append({added.key(), added.value()});
    endInsertRows();
}

QModelIndex UnitModel::indexOf(const QString &id) const
{
    const auto found =
        std::ranges::find(m_rows, id, [](const KeyedUnitRow &row) { return row.unit.id; });
    return id.isEmpty() ? QModelIndex() : index(static_cast<int>(found - m_rows.begin()), Name);
}

QString UnitModel::remember(const UnitRow &unit, const QString &name)
{
    const QString address = unit.address.toString();
    const QString ownName = unit.name.isEmpty() ? address : unit.name;
    QString id;
    m_workspace.edit(tr("Add Device"), [&] {
        id = m_workspace.site().addDevice({.id = {},
                                           .kind = tfvep::kindKey,
                                           .name = name.isEmpty() ? ownName : name,
                                           .address = address,
                                           .adapter = unit.adapter});
    });
    Q_EMIT remembered(id);
    return id;
}

QString UnitModel::text(const UnitRow &unit, int column)
{
    switch (column) {
    case Name: return unit.name;
    case Address: return unit.address.toString();
    case Signal:
        if (unit.status && unit.status->hasSignal)
            return unit.status->hdcp ? tr("HDMI, HDCP") : tr("HDMI");
        return unit.status ? tr("No signal") : QString();
    case Format: return unit.status ? unit.status->formatText().shown() : QString();
    case State: return unit.state;
    default: break;
    }
    if (unit.isPresent)
        return tr("Now");
    const QDateTime seen = unit.lostAt.toLocalTime();
    return seen.toString(seen.date() == QDate::currentDate() ? "HH:mm:ss" : "yyyy-MM-dd HH:mm");
}

QVariant UnitModel::data(const QModelIndex &index, int role) const
{
    const UnitRow &unit = at(index.row());
    const int column = index.column();
    if (role == sortRole && column == Address)
        return unit.address.toIPv4Address();
    if (role == sortRole && column == LastSeen)
        return unit.isPresent ? std::numeric_limits<qint64>::max()
                              : unit.lostAt.toMSecsSinceEpoch();
    if (role == Qt::DisplayRole || role == Qt::EditRole || role == sortRole)
        return text(unit, column);
    if (role == Qt::DecorationRole && column == State)
        return unit.isRecorded ? icon("record", Tone::Bad) : markIcon(unit.mark);
    if (role == Qt::ForegroundRole && !unit.isPresent && column != Name)
        return toneColor(Tone::Muted);
    if (role == Qt::ForegroundRole && column == Signal && unit.status)
        return toneColor(unit.status->hasSignal ? Tone::Good : Tone::Warning);
    return {};
}

Qt::ItemFlags UnitModel::flags(const QModelIndex &index) const
{
    const bool editable = index.column() == Name && !m_workspace.isLocked();
    return TableModel::flags(index) | (editable ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

bool UnitModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    const UnitRow unit = at(index.row());
    const QString name = printable(value.toString().left(longestUnitName));
    if (role != Qt::EditRole || name.isEmpty() || name == unit.name || m_workspace.isLocked())
        return false;
    if (std::optional<DeviceEntry> entry = m_workspace.site().device(unit.id)) {
        entry->name = name;
        m_workspace.edit(tr("Rename Device"), [&] { m_workspace.site().updateDevice(*entry); });
    } else {
        // Queued, because it moves the selection while the view is still closing its editor.
        QMetaObject::invokeMethod(
            this, [this, unit, name] { remember(unit, name); }, Qt::QueuedConnection);
    }
    return true;
}

} // namespace rackside::ui
