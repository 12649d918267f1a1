#include "ui/wall/cabinet_model.h"

#include "ui/common/icons.h"

#include <QPainter>

namespace rackside::ui {
namespace {

using Condition = mctrl::Cabinet::Condition;

QString readingText(const std::optional<double> &value, const QString &unit)
{
    return (value ? QLocale().toString(*value, 'f', 1) : QString("–")) + ' ' + unit;
}

Tone conditionTone(Condition condition)
{
    switch (condition) {
    case Condition::Unread: return Tone::Muted;
    case Condition::Good: return Tone::Good;
    case Condition::LowVoltage: return Tone::Warning;
    default: return Tone::Bad;
    }
}

} // namespace

void CabinetModel::refresh()
{
    QList<mctrl::Port> ports;
    int longest = 0;
    for (const mctrl::Port port : mctrl::Port::all()) {
        const int length = static_cast<int>(m_wall.state().cabinets[port.index()].size());
        longest = std::max(longest, length);
        if (length > 0)
            ports.append(port);
    }
    if (ports != m_ports || longest != m_longestChain) {
        beginResetModel();
        m_ports = ports;
        m_longestChain = longest;
        endResetModel();
    } else if (!ports.isEmpty()) {
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, longest - 1));
    }
}

int CabinetModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_ports.size());
}

int CabinetModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : m_longestChain;
}

QVariant CabinetModel::data(const QModelIndex &index, int role) const
{
    const mctrl::Port port = m_ports[index.row()];
    const QList<mctrl::Cabinet> &chain = m_wall.state().cabinets[port.index()];
    if (index.column() >= chain.size())
        return {};
    const mctrl::Cabinet &cabinet = chain[index.column()];
    const Condition condition = cabinet.condition(m_wall.settings());
    const std::optional<mctrl::Health> &health = cabinet.health.last();

    switch (role) {
    case Qt::DisplayRole:
        return health.value_or(mctrl::Health()) != mctrl::Health()
                   ? readingText(health->celsius, "°C") + '\n' + readingText(health->volts, "V")
                   : mctrl::conditionName(condition).shown();
    case Qt::ToolTipRole:
    case Qt::AccessibleDescriptionRole:
        return tr("Port %1, cabinet %2: %3")
            .arg(port.number())
            .arg(index.column() + 1)
            .arg(mctrl::conditionName(condition).shown());
    case ConditionRole: return static_cast<int>(condition);
    case IsCurrentRole:
        return cabinet.isMissing ? m_wall.isConnected() : cabinet.health.confirmed().has_value();
    default: return {};
    }
}

QVariant CabinetModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role != Qt::DisplayRole)
        return {};
    if (orientation == Qt::Horizontal)
        return section + 1;
    return tr("Port %1").arg(m_ports[section].number());
}

void CabinetDelegate::paint(QPainter *painter, const QStyleOptionViewItem &option,
                            const QModelIndex &index) const
{
    const QVariant stored = index.data(CabinetModel::ConditionRole);
    if (!stored.isValid())
        return;
    const auto condition = static_cast<Condition>(stored.toInt());
    const bool isCurrent = index.data(CabinetModel::IsCurrentRole).toBool();
    const bool isFaulty = condition > Condition::Good;
    const Tone tone = isCurrent ? conditionTone(condition) : Tone::Muted;

    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    const bool hasFocus = option.state.testFlag(QStyle::State_HasFocus);
    QPen edge(isFaulty ? toneColor(tone) : option.palette.mid().color(), isFaulty ? 2 : 1,
              condition == Condition::Missing ? Qt::DashLine : Qt::SolidLine);
    painter->setPen(hasFocus ? QPen(toneColor(Tone::Accent), 2) : edge);
    painter->setBrush(toneWash(tone));
    QRectF tile = QRectF(option.rect).adjusted(2, 2, -2, -2);
    painter->drawRoundedRect(tile, 3, 3);

    const int line = option.fontMetrics.height();
    const QRect symbol(option.rect.left() + spacing::small + 2, option.rect.center().y() - line / 2,
                       line, line);
    if (!isCurrent)
        paintMark(*painter, symbol,
                  condition == Condition::Unread ? Certainty::Unknown : Certainty::Stale);
    else if (isFaulty)
        icon(condition == Condition::Missing ? "error" : "warning", tone).paint(painter, symbol);
    if (isFaulty || !isCurrent)
        tile.setLeft(symbol.right());
    painter->setPen(toneColor(isFaulty || !isCurrent ? tone : Tone::Plain));
    painter->drawText(tile, Qt::AlignCenter, index.data().toString());
    painter->restore();
}

} // namespace rackside::ui
