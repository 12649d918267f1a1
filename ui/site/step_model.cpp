#include "ui/site/step_model.h"

#include "ui/common/icons.h"

#include <map>

namespace rackside::ui {
namespace {

QIcon outcomeIcon(const SceneStep &step)
{
    using enum SceneStep::Outcome;
    switch (step.outcome) {
    case WillChange: return icon("play", Tone::Accent);
    case AlreadySo: return icon("check", Tone::Muted);
    case Overtaken: return icon("undo", Tone::Muted);
    case Locked: return icon("lock", Tone::Warning);
    case Running: return markIcon(Certainty::Pending);
    case Done:
    case Matches: return markIcon(Certainty::Confirmed);
    case Unconfirmed:
    case Differs: return icon("warning", Tone::Warning);
    case Unreadable: return markIcon(Certainty::Unknown);
    default: return markIcon(Certainty::Failed);
    }
}

} // namespace

void StepModel::setSteps(const QList<SceneStep> &steps)
{
    if (steps.size() == m_steps.size() && !steps.isEmpty()) {
        m_steps = steps;
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
        return;
    }
    beginResetModel();
    m_steps = steps;
    endResetModel();
}

QString StepModel::summary() const
{
    std::map<std::pair<SceneStep::Outcome, QString>, int> counts;
    for (const SceneStep &step : m_steps)
        ++counts[{step.outcome, step.outcomeText()}];
    QStringList parts;
    for (const auto &[outcome, count] : counts)
        parts.append(QString("%1: %2").arg(outcome.second).arg(count));
    return parts.isEmpty() ? tr("This scene sets nothing.") : parts.join("  ·  ");
}

int StepModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_steps.size());
}

int StepModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant StepModel::data(const QModelIndex &index, int role) const
{
    const SceneStep &step = m_steps[index.row()];
    if (role == Qt::DecorationRole && index.column() == OutcomeColumn)
        return outcomeIcon(step);
    if (role == Qt::ForegroundRole && step.outcome == SceneStep::Outcome::AlreadySo)
        return toneColor(Tone::Muted);
    if (role != Qt::DisplayRole && role != Qt::ToolTipRole)
        return {};
    const QString outcome =
        step.note.isEmpty() ? step.outcomeText() : step.outcomeText() + " – " + step.note;
    return QStringList{step.deviceName, step.label, step.beforeText, step.wantedText,
                       outcome}[index.column()];
}

QVariant StepModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role != Qt::DisplayRole || orientation != Qt::Horizontal)
        return {};
    return QStringList{tr("Device"), tr("Setting"), tr("Found"), tr("Scene"),
                       tr("Result")}[section];
}

} // namespace rackside::ui
