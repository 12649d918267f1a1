#include "ui/setup/finding_model.h"

#include "core/base/text.h"
#include "ui/common/device_dialog.h"
#include "ui/common/icons.h"

#include <QScopedValueRollback>

#include <algorithm>

namespace rackside::ui {

FindingModel::FindingModel(const Rack &rack, Finder &finder)
    : TableModel({tr("Name"), tr("Kind"), tr("Model"), tr("Address"), tr("State")}), m_rack(rack),
      m_finder(finder)
{
    connect(&finder, &Finder::changed, this, &FindingModel::follow);
}

// Rows only ever join at the end during a search, so none moves from under the pointer.
void FindingModel::follow()
{
    if (m_isBusy)
        return;
    {
        const QScopedValueRollback busy(m_isBusy, true);
        for (const Finding &finding : Findings(m_finder.findings())) {
            if (!finding.isSerialPort)
                m_finder.ask(finding.key());
            else if (!finding.trouble.isEmpty())
                m_ticks.remove(finding.key());
        }
    }
    const Findings &now = m_finder.findings();
    const qsizetype kept = m_rows.size();
    if (now.size() < kept
        || !std::ranges::equal(m_rows, now.first(kept), {}, &Finding::key, &Finding::key)) {
        setRows(now);
    } else if (now.size() > kept) {
        beginInsertRows({}, static_cast<int>(kept), static_cast<int>(now.size()) - 1);
        m_rows = now;
        endInsertRows();
    } else {
        m_rows = now;
    }
    announce();
}

void FindingModel::announce()
{
    giveNames();
    if (!m_rows.isEmpty())
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    Q_EMIT changed();
}

// Its own name or its kind's, numbered past those of the site and of the rows above it.
void FindingModel::giveNames()
{
    QSet<QString> used = deviceNames(m_rack.site());
    m_names.clear();
    for (const Finding &finding : std::as_const(m_rows)) {
        QString name = m_typedNames.value(finding.key());
        if (const Device *user = m_rack.device(finding.usedBy))
            name = user->name();
        else if (name.isEmpty() && !finding.entry.kind.isEmpty())
            name = unusedName(used, finding.entry.name.isEmpty() ? kindText(finding)
                                                                 : finding.entry.name);
        used.insert(name);
        m_names.append(name);
    }
}

bool FindingModel::isTicked(const Finding &finding) const
{
    const bool isKnown = !finding.entry.kind.isEmpty();
    return finding.usedBy.isEmpty() && (isKnown || finding.isBeingAsked)
           && m_ticks.value(finding.key(), isKnown && finding.trouble.isEmpty());
}

void FindingModel::setTicked(const Finding &finding, bool isTicked)
{
    const QString key = finding.key();
    if (finding.isSerialPort && isTicked)
        m_finder.ask(key);
    else if (finding.isSerialPort)
        m_finder.stopAsking(key);
    m_ticks.insert(key, isTicked);
}

void FindingModel::untickAll()
{
    for (const Finding &finding : Findings(m_rows))
        setTicked(finding, false);
    announce();
}

QList<DeviceEntry> FindingModel::ticked() const
{
    QList<DeviceEntry> entries;
    for (int row = 0; row < m_rows.size(); ++row) {
        if (isTicked(m_rows[row]) && !m_rows[row].isBeingAsked)
            entries.emplaceBack(m_rows[row].entry).name = m_names[row];
    }
    return entries;
}

bool FindingModel::isWaiting() const
{
    return std::ranges::any_of(m_rows, [this](const Finding &finding) {
        return finding.isBeingAsked && isTicked(finding);
    });
}

QString FindingModel::kindText(const Finding &finding) const
{
    const Kind *kind = finding.usedBy.isEmpty() || !m_rack.device(finding.usedBy)
                           ? m_rack.kind(finding.entry.kind)
                           : &m_rack.kindOf(finding.usedBy);
    return kind ? kind->name().shown() : tr("Serial port");
}

QString FindingModel::stateText(const Finding &finding) const
{
    if (!finding.usedBy.isEmpty())
        return tr("Already in this site");
    if (finding.isBeingAsked)
        return tr("Asking what it is…");
    if (!finding.trouble.isEmpty())
        return finding.trouble;
    return finding.entry.kind.isEmpty() ? tr("Tick it to ask what is connected") : tr("New");
}

QIcon FindingModel::stateIcon(const Finding &finding) const
{
    if (!finding.usedBy.isEmpty())
        return icon("check", Tone::Muted);
    if (finding.isBeingAsked)
        return markIcon(Certainty::Pending);
    if (!finding.trouble.isEmpty())
        return icon("warning", Tone::Warning);
    return markIcon(finding.entry.kind.isEmpty() ? Certainty::Unknown : Certainty::Confirmed);
}

QVariant FindingModel::data(const QModelIndex &index, int role) const
{
    const Finding &finding = m_rows[index.row()];
    const bool isInSite = !finding.usedBy.isEmpty();
    if (role == Qt::CheckStateRole && index.column() == NameColumn && !isInSite)
        return isTicked(finding) ? Qt::Checked : Qt::Unchecked;
    if (role == Qt::DecorationRole && index.column() == StateColumn)
        return stateIcon(finding);
    if (role == Qt::ForegroundRole && isInSite)
        return toneColor(Tone::Muted);
    if (role != Qt::DisplayRole && role != Qt::EditRole && role != Qt::ToolTipRole)
        return {};
    switch (index.column()) {
    case NameColumn: return m_names.value(index.row());
    case KindColumn: return kindText(finding);
    case ModelColumn: return finding.model.shown();
    case AddressColumn: return finding.entry.address;
    default: return stateText(finding);
    }
}

Qt::ItemFlags FindingModel::flags(const QModelIndex &index) const
{
    const bool isOpen = index.column() == NameColumn && m_rows[index.row()].usedBy.isEmpty();
    return TableModel::flags(index)
           | (isOpen ? Qt::ItemIsUserCheckable | Qt::ItemIsEditable : Qt::NoItemFlags);
}

bool FindingModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    const Finding finding = m_rows[index.row()];
    if (!flags(index).testFlag(Qt::ItemIsEditable))
        return false;
    const QString name = printable(value.toString()).left(longestDeviceName);
    if (role == Qt::CheckStateRole)
        setTicked(finding, value.toInt() == Qt::Checked);
    else
        m_typedNames.insert(finding.key(), name);
    announce();
    return true;
}

} // namespace rackside::ui
