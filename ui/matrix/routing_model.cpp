#include "ui/matrix/routing_model.h"

#include "ui/common/icons.h"
#include "ui/common/widgets.h"
#include "ui/display/display_panel.h"

namespace rackside::ui {
namespace {

bool isSpoken(int role)
{
    return role == Qt::ToolTipRole || role == Qt::AccessibleTextRole;
}

// As short as its age allows, which leaves room for a name beside it.
QString shortMomentText(const QDateTime &moment)
{
    const QDate day = moment.toLocalTime().date();
    if (day == QDate::currentDate())
        return momentText(moment, Precision::Minutes);
    return QLocale().toString(day,
                              day.year() == QDate::currentDate().year() ? "d MMM" : "MMM yyyy");
}

} // namespace

int placeNames(std::array<QString, vtrix::mostPorts> &list, int first, int count,
               const QStringList &names)
{
    const int placed = std::min(int(names.size()), count - first);
    for (int index = 0; index < placed; ++index)
        list[first + index] = names[index].simplified().left(vtrix::Settings::longestName);
    return placed;
}

RoutingModel::RoutingModel(Workspace &workspace, QString id)
    : m_workspace(workspace), m_id(std::move(id)), m_matrix(workspace.handle<vtrix::Client>(m_id))
{
    refresh();
}

void RoutingModel::refresh()
{
    if (m_outputs != m_matrix->outputs().size() || m_inputs != m_matrix->inputs().size()) {
        beginResetModel();
        m_outputs = int(m_matrix->outputs().size());
        m_inputs = int(m_matrix->inputs().size());
        endResetModel();
    }
    // A route that can no longer be taken must not lie in wait.
    const auto isRefused = [this](const auto &route) {
        return !vtrix::checkPatch(m_matrix, {route});
    };
    if (std::erase_if(m_armed, isRefused) > 0)
        Q_EMIT armedChanged();
    Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

std::optional<vtrix::Output> RoutingModel::outputAt(const QModelIndex &index) const
{
    return index.row() <= m_outputs ? vtrix::Output::fromNumber(index.row()) : std::nullopt;
}

std::optional<vtrix::Input> RoutingModel::inputAt(const QModelIndex &index) const
{
    return vtrix::Input::fromIndex(index.column() - FirstInputColumn);
}

vtrix::Patch RoutingModel::patchAt(const QModelIndex &index) const
{
    if (const std::optional<vtrix::Output> output = outputAt(index))
        return {{*output, *inputAt(index)}};
    vtrix::Patch patch;
    for (const vtrix::Output output : m_matrix->outputs()) {
        if (!m_matrix->settings().lockedOutputs.contains(output))
            patch[output] = *inputAt(index);
    }
    return patch;
}

bool RoutingModel::isArmed(const vtrix::Patch &patch) const
{
    return !patch.empty() && std::ranges::includes(m_armed, patch);
}

void RoutingModel::toggleArmed(const vtrix::Patch &patch)
{
    const bool wasArmed = isArmed(patch);
    for (const auto &[output, input] : patch) {
        if (wasArmed)
            m_armed.erase(output);
        else
            m_armed[output] = input;
    }
    Q_EMIT armedChanged();
}

vtrix::Patch RoutingModel::disarm()
{
    vtrix::Patch patch = std::exchange(m_armed, {});
    Q_EMIT armedChanged();
    return patch;
}

int RoutingModel::setNames(const QModelIndex &first, const QStringList &names)
{
    if (!(flags(first) & Qt::ItemIsEditable))
        return 0;
    vtrix::Settings settings = m_matrix->settings();
    const int placed =
        first.row() == 0
            ? placeNames(settings.inputNames, inputAt(first)->index(), m_inputs, names)
            : placeNames(settings.outputNames, outputAt(first)->index(), m_outputs, names);
    m_workspace.editSettings(tr("Rename Ports"), m_id, settings.changesFrom(m_matrix->settings()));
    return placed;
}

int RoutingModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : m_outputs + 2;
}

int RoutingModel::columnCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : FirstInputColumn + m_inputs;
}

QVariant RoutingModel::data(const QModelIndex &index, int role) const
{
    if (isCrosspoint(index))
        return crosspointData(index, role);
    if (const std::optional<vtrix::Input> input = inputAt(index))
        return inputData(*input, role);
    if (const std::optional<vtrix::Output> output = outputAt(index)) {
        if (index.column() == NameColumn)
            return outputData(*output, role);
        if (index.column() == WiringColumn)
            return wiringData(*output, role);
        return index.column() == LockColumn ? lockData(*output, role) : displayData(*output, role);
    }
    if (index.column() == NameColumn && role == Qt::DisplayRole)
        return index.row() == 0 ? QString() : tr("All outputs");
    if (index.column() == NameColumn && role == CaptionRole)
        return index.row() == 0 ? tr("In →   Out ↓") : tr("Waits for Take");
    return {};
}

QVariant RoutingModel::inputData(vtrix::Input input, int role) const
{
    if (role == Qt::DisplayRole || isSpoken(role))
        return m_matrix->settings().name(input).shown();
    if (role == Qt::EditRole)
        return m_matrix->settings().inputNames[input.index()];
    return role == CaptionRole ? QString::number(input.number()) : QVariant();
}

QVariant RoutingModel::outputData(vtrix::Output output, int role) const
{
    const vtrix::Settings &settings = m_matrix->settings();
    const Known<vtrix::Input> &source = m_matrix->source(output);
    if (const std::optional<QDateTime> time = m_matrix->rememberedAt(output);
        time && isSpoken(role))
        return tr("%1: %2, remembered from %3")
            .arg(settings.name(output), settings.name(*source.last()), momentText(*time));
    if (role == Qt::DisplayRole || isSpoken(role))
        return QString("%1  %2").arg(QString::number(output.number()), settings.name(output));
    if (role == Qt::EditRole)
        return settings.outputNames[output.index()];
    if (role == Qt::DecorationRole)
        return markIcon(source.certainty());
    if (role != CaptionRole)
        return {};
    if (source.confirmed())
        return settings.name(*source.confirmed()).shown();
    if (source.certainty() != Certainty::Stale)
        return certaintyName(source.certainty());
    const std::optional<QDateTime> time = m_matrix->rememberedAt(output);
    return QString("%1 (%2)").arg(settings.name(*source.last()),
                                  time ? shortMomentText(*time) : certaintyName(Certainty::Stale));
}

QVariant RoutingModel::lockData(vtrix::Output output, int role) const
{
    const bool locked = m_matrix->settings().lockedOutputs.contains(output);
    if (role == Qt::DecorationRole)
        return locked ? icon("lock", Tone::Warning) : icon("unlock", Tone::Muted);
    if (!isSpoken(role))
        return {};
    return (locked ? tr("Unlock %1, which is locked in this site only")
                   : tr("Lock %1, in this site only"))
        .arg(m_matrix->settings().mention(output));
}

QVariant RoutingModel::displayData(vtrix::Output output, int role) const
{
    if (role != Qt::DecorationRole && !isSpoken(role))
        return {};
    const std::optional<DeviceEntry> display =
        displayAt(m_workspace.site(), {m_id, output.number()});
    if (role == Qt::DecorationRole)
        return display ? icon("display", Tone::Accent) : icon("add", Tone::Muted);
    return display ? tr("Open the panel of %1").arg(display->name)
                   : tr("Add a Sony display on this output");
}

QVariant RoutingModel::wiringData(vtrix::Output output, int role) const
{
    if (role != Qt::DecorationRole && !isSpoken(role))
        return {};
    QStringList fed;
    for (const DeviceEntry &entry : m_workspace.site().devices()) {
        if (Wiring::of(entry).isOn(m_id, output.number()))
            fed.append(entry.name);
    }
    if (role == Qt::DecorationRole)
        return icon("cable", fed.isEmpty() ? Tone::Muted : Tone::Accent);
    return fed.isEmpty() ? tr("Say what this output feeds") : tr("Feeds %1").arg(fed.join(", "));
}

QVariant RoutingModel::crosspointData(const QModelIndex &index, int role) const
{
    if (role == ArmedRole)
        return isArmed(patchAt(index));
    const vtrix::Settings &settings = m_matrix->settings();
    const vtrix::Input input = *inputAt(index);
    const std::optional<vtrix::Output> output = outputAt(index);
    const std::optional<Certainty> mark =
        output ? choiceMark(m_matrix->source(*output), input) : std::nullopt;
    if (role == MarkRole && mark)
        return int(*mark);
    if (role == LockedRole)
        return output && settings.lockedOutputs.contains(*output);
    if (!isSpoken(role))
        return {};
    QStringList parts{tr("%1 to %2")
                          .arg(settings.name(input),
                               output ? settings.name(*output).shown() : tr("all outputs"))};
    if (mark)
        parts.append(certaintyName(*mark));
    if (isArmed(patchAt(index)))
        parts.append(tr("Waiting for Take"));
    return parts.join(". ");
}

Qt::ItemFlags RoutingModel::flags(const QModelIndex &index) const
{
    const bool isName = index.row() == 0 ? inputAt(index).has_value()
                                         : index.column() == NameColumn && outputAt(index);
    return isName && !m_workspace.isLocked() ? Qt::ItemIsEnabled | Qt::ItemIsEditable
                                             : Qt::ItemIsEnabled;
}

bool RoutingModel::setData(const QModelIndex &index, const QVariant &value, int role)
{
    return role == Qt::EditRole && setNames(index, {value.toString()}) > 0;
}

} // namespace rackside::ui
