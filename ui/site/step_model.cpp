#include "ui/site/step_model.h"

#include "ui/common/icons.h"
#include "ui/common/widgets.h"

#include <QHeaderView>
#include <QTableView>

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
    case Warning:
    case Differs: return icon("warning", Tone::Warning);
    case Sent:
    case LeftAlone:
    case Unreadable: return markIcon(Certainty::Unknown);
    default: return markIcon(Certainty::Failed);
    }
}

} // namespace

StepModel::StepModel(const QString &before, const QString &wanted)
    : TableModel({tr("Device"), tr("Setting"), before, wanted, tr("Result")})
{}

void StepModel::setSteps(const QList<SceneStep> &steps)
{
    if (steps.size() != m_rows.size() || steps.isEmpty())
        return setRows(steps);
    m_rows = steps;
    Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

QString StepModel::summary() const
{
    std::map<std::pair<SceneStep::Outcome, QString>, int> counts;
    for (const SceneStep &step : m_rows)
        ++counts[{step.outcome, step.outcomeText()}];
    QStringList parts;
    for (const auto &[outcome, count] : counts)
        parts.append(QString("%1: %2").arg(outcome.second).arg(count));
    return parts.isEmpty() ? tr("This scene sets nothing.") : parts.join("  ·  ");
}

QVariant StepModel::data(const QModelIndex &index, int role) const
{
    const SceneStep &step = m_rows[index.row()];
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

QTableView *makeStepTable(StepModel &model, const QList<int> &columnLetters)
{
    QTableView *table = makeTable("stepTable", StepModel::tr("Steps"), model, columnLetters);
    table->setWordWrap(true);
    // A device's name comes again in every row, so a long one must not make them all tall.
    shortenInTheMiddle(*table, StepModel::DeviceColumn, Lines::One);
    table->verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    return table;
}

} // namespace rackside::ui
