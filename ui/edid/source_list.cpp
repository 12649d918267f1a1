#include "ui/edid/source_list.h"

#include "core/edid/wording.h"
#include "core/vtrix/client.h"
#include "core/vtrix/orders.h"
#include "ui/common/icons.h"

#include <QHeaderView>

namespace rackside::ui {

QString portLabel(int number, const QString &name)
{
    return QString("%1  %2").arg(QString::number(number), name);
}

void markEdid(QTreeWidgetItem &item, Certainty certainty)
{
    const QString doubt =
        certainty == Certainty::Stale
            ? SourceList::tr("Not confirmed. The equipment may have been changed since.")
            : QString();
    item.setIcon(1, markIcon(certainty));
    item.setToolTip(1, QStringList{item.toolTip(0), doubt}.join('\n').trimmed());
}

SourceList::SourceList(Rack &rack, QString matrixId) : m_rack(rack), m_matrixId(std::move(matrixId))
{
    setObjectName("sources");
    setAccessibleName(tr("Displays and files"));
    setColumnCount(2);
    setHeaderHidden(true);
    setIndentation(spacing::medium + spacing::small);
    setSelectionMode(ExtendedSelection);
    header()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    header()->setMaximumSectionSize(28 * fontMetrics().averageCharWidth());
    for (const QString &title :
         {tr("Displays"), tr("Files"), tr("Last written to inputs"), tr("Standard")}) {
        auto *group = new QTreeWidgetItem(this, {title});
        group->setFlags(Qt::ItemIsEnabled);
        group->setFont(0, scaledFont(font(), 1, true));
        group->setFirstColumnSpanned(true);
        group->setExpanded(true);
    }
    reload();
}

EdidSource SourceList::fromTransfer(EdidSource::Group group, const edid::Port &port,
                                    const edid::Transfer &transfer) const
{
    const DeviceEntry matrix = m_rack.site().device(port.matrix).value_or(DeviceEntry());
    const vtrix::Settings settings = vtrix::Settings::fromJson(matrix.settings);
    const bool isDisplay = group == EdidSource::Group::Displays;
    const QString name =
        isDisplay ? settings.name(vtrix::Output::fromNumber(port.number).value_or(vtrix::Output()))
                  : settings.name(vtrix::Input::fromNumber(port.number).value_or(vtrix::Input()));
    const QString label = portLabel(port.number, name);
    const QString time = QLocale().toString(transfer.time.toLocalTime(), QLocale::ShortFormat);
    return {group, m_matrixId.isEmpty() ? QString("%1 (%2)").arg(label, matrix.name) : label,
            transfer.edid, (isDisplay ? tr("Read %1") : tr("Written %1")).arg(time)};
}

QList<EdidSource> SourceList::gather() const
{
    using enum EdidSource::Group;
    const edid::Library library = vtrix::libraryOf(m_rack.site());
    const auto *matrix = m_rack.client<vtrix::Client>(m_matrixId);
    QList<EdidSource> sources;
    for (const vtrix::Output output : matrix ? matrix->outputs() : QList<vtrix::Output>()) {
        const auto read = library.readFromOutputs.find({m_matrixId, output.number()});
        sources.append(
            read == library.readFromOutputs.end()
                ? EdidSource{Displays, portLabel(output.number(), matrix->settings().name(output))}
                : fromTransfer(Displays, read->first, read->second));
        sources.last().output = output;
        if (read != library.readFromOutputs.end())
            sources.last().certainty = matrix->certaintyOf(output, read->second.edid);
    }
    for (const auto &[port, transfer] : library.readFromOutputs) {
        if (!matrix)
            sources.append(fromTransfer(Displays, port, transfer));
    }
    for (const edid::NamedEdid &file : library.files)
        sources.append({Files, file.name, file.edid});
    for (const auto &[port, transfer] : library.writtenToInputs) {
        if (!matrix || port.matrix == m_matrixId)
            sources.append(fromTransfer(Inputs, port, transfer));
    }
    for (const edid::NamedEdid &standard : edid::standardEdids())
        sources.append({Standard, standard.name, standard.edid});
    return sources;
}

void SourceList::reload()
{
    const QList<EdidSource> sources = gather();
    if (sources == m_sources)
        return;
    const QList<EdidSource> selected = selection();
    const QSignalBlocker quiet(this);
    qDeleteAll(std::exchange(m_items, {}));
    m_sources = sources;
    for (const EdidSource &source : sources) {
        auto *item =
            new QTreeWidgetItem(topLevelItem(int(source.group)), {source.name, tr("Not read")});
        m_items.append(item);
        item->setFirstColumnSpanned(source.group == EdidSource::Group::Files
                                    || source.group == EdidSource::Group::Standard);
        if (source.edid) {
            const edid::Description about = edid::describe(*source.edid);
            item->setText(1, about.title());
            item->setToolTip(
                0,
                QStringList{source.name, edid::summary(about), source.note}.join('\n').trimmed());
            item->setToolTip(1, item->toolTip(0));
            if (source.certainty)
                markEdid(*item, *source.certainty);
            if (!about.warnings.isEmpty())
                item->setIcon(0, icon("warning", Tone::Warning));
        }
    }
    selectionModel()->clear();
    for (qsizetype index = 0; index < sources.size(); ++index) {
        m_items[index]->setSelected(std::ranges::any_of(selected, [&](const EdidSource &old) {
            return old.group == sources[index].group && old.name == sources[index].name;
        }));
    }
    for (int group = 0; group < topLevelItemCount(); ++group)
        topLevelItem(group)->setHidden(topLevelItem(group)->childCount() == 0);
}

QList<EdidSource> SourceList::selection() const
{
    QList<EdidSource> selected;
    for (qsizetype index = 0; index < m_items.size(); ++index) {
        if (m_items[index]->isSelected())
            selected.append(m_sources[index]);
    }
    return selected;
}

void SourceList::select(EdidSource::Group group, const QString &name)
{
    reload();
    for (qsizetype index = 0; index < m_items.size(); ++index) {
        if (m_sources[index].group == group && m_sources[index].name == name)
            setCurrentItem(m_items[index], 0,
                           QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    }
}

} // namespace rackside::ui
