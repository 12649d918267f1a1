#include "ui/watch/problem_model.h"

#include "ui/common/icons.h"
#include "ui/common/verdict.h"
#include "ui/common/widgets.h"

namespace rackside::ui {

ProblemModel::ProblemModel(const Problems &problems)
    : TableModel({tr("Device"), tr("Since"), tr("Problem"), tr("Remedy")})
{
    m_rows = problems.causes();
    connect(&problems, &Problems::changed, this, [this, &problems] { show(problems.causes()); });
}

// The selection stays with its problem, so that Acknowledge never lands on a newcomer.
void ProblemModel::show(const QList<Problem> &rows)
{
    Q_EMIT layoutAboutToBeChanged();
    const QList<Problem> before = std::exchange(m_rows, rows);
    for (const QModelIndex &old : persistentIndexList()) {
        const auto same =
            std::ranges::find_if(m_rows, [&was = before[old.row()]](const Problem &problem) {
                return problem.deviceId == was.deviceId && problem.key == was.key;
            });
        changePersistentIndex(old, index(int(same - m_rows.begin()), old.column()));
    }
    Q_EMIT layoutChanged();
}

QVariant ProblemModel::data(const QModelIndex &index, int role) const
{
    const Problem &problem = m_rows[index.row()];
    if (role == Qt::DecorationRole && index.column() == DeviceColumn)
        return problemIcon(problem);
    if (role == Qt::ForegroundRole && problem.isAcknowledged)
        return toneColor(Tone::Muted);
    if (role != Qt::DisplayRole && role != Qt::ToolTipRole)
        return {};
    const QString text = problem.count > 1
                             ? tr("%1 (%2 times)").arg(problem.text, QString::number(problem.count))
                             : problem.text.shown();
    return QStringList{problem.deviceName.isEmpty() ? tr("Site") : problem.deviceName,
                       momentText(problem.since), text, problem.remedy}[index.column()];
}

} // namespace rackside::ui
