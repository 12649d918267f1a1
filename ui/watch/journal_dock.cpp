#include "ui/watch/journal_dock.h"

#include "core/watch/event_wording.h"
#include "ui/common/icons.h"
#include "ui/common/prompts.h"

#include <QLineEdit>
#include <QTableView>

namespace rackside::ui {
namespace {

QIcon eventIcon(const Event &event)
{
    if (event.kind == Event::cleared)
        return icon("check", Tone::Good);
    if (event.kind == Event::problem)
        return event.outcome == "error" ? icon("error", Tone::Bad) : icon("warning", Tone::Warning);
    return markIcon(event.outcome == "done" ? Certainty::Confirmed
                    : event.outcome == "sent" || event.outcome == "cancelled"
                            || event.outcome == "overtaken"
                        ? Certainty::Unknown
                        : Certainty::Failed);
}

} // namespace

EventModel::EventModel(const Rack &rack)
    : TableModel({tr("Time"), tr("Device"), tr("Origin"), tr("Event"), tr("Outcome")}), m_rack(rack)
{}

QVariant EventModel::data(const QModelIndex &index, int role) const
{
    const Event &event = m_rows[index.row()];
    if (role == Qt::DecorationRole && index.column() == EventColumn)
        return eventIcon(event);
    if (role != Qt::DisplayRole && role != Qt::ToolTipRole)
        return {};
    switch (index.column()) {
    case TimeColumn: return momentText(event.time);
    case DeviceColumn: return event.deviceName;
    case OriginColumn: return originText(event).shown();
    case EventColumn: return eventText(event, m_rack, m_rack.settings(event.deviceId)).shown();
    default: return outcomeText(event).shown();
    }
}

JournalDock::JournalDock(Workspace &workspace)
    : QDockWidget(tr("Journal")), m_workspace(workspace), m_model(workspace.rack())
{
    setObjectName("journal");
    connect(&workspace.watch().journal(), &Journal::eventsWritten, this, &JournalDock::reload);
    connect(&workspace.site(), &Site::replaced, this, &JournalDock::reload, Qt::QueuedConnection);
}

void JournalDock::showEvent(QShowEvent *event)
{
    if (!widget())
        setWidget(makeContent());
    QDockWidget::showEvent(event);
    reload();
}

QWidget *JournalDock::makeContent()
{
    m_filter = named(new QLineEdit, "journalFilter", tr("Filter the journal"));
    m_filter->setPlaceholderText(tr("Filter by any words: a device, osc, blackout, problem"));
    m_filter->setClearButtonEnabled(true);
    m_count = makeHint();
    m_count->setWordWrap(false);
    m_banner = new Banner;
    QPushButton *save = makeButton("exportJournal", tr("Export…"));
    connect(m_filter, &QLineEdit::textChanged, this, &JournalDock::reload);
    connect(save, &QPushButton::clicked, this, [this] {
        chooseFileToSave(this, tr("Export Journal"), tr("CSV files (*.csv)"), "journal.csv",
                         [this](const QString &path) { exportTo(path); });
    });

    QBoxLayout *row = makeRow({{m_filter, 1}, m_count, save});
    QTableView *table = makeTable("journalTable", tr("Journal"), m_model, {22, 22, 22, 64});
    shortenInTheMiddle(*table, EventModel::DeviceColumn);
    return layOut(new QWidget, makeColumn({row, m_banner, table}),
                  {spacing::medium, spacing::small, spacing::medium, 0});
}

// One reading at a time, however fast the user types.
void JournalDock::reload()
{
    m_isOutdated = true;
    if (!isVisible() || std::exchange(m_isReading, true))
        return;
    m_isOutdated = false;
    const auto query = [words = m_filter->text()](JournalReader &reader) {
        reader.searchWordingToo();
        return reader.events(words, mostRows);
    };
    whenDone(m_workspace.watch().journal().read(query), this,
             [this](const Result<QList<Event>> &events) {
                 m_isReading = false;
                 if (events) {
                     m_model.setRows(*events);
                     m_count->setText(
                         (events->size() < mostRows ? tr("Entries: %1") : tr("The newest %1"))
                             .arg(events->size()));
                 } else {
                     m_banner->showOutcome(events.error());
                 }
                 if (m_isOutdated)
                     reload();
             });
}

void JournalDock::exportTo(const QString &path)
{
    m_banner->watch(
        m_workspace.watch().journal().read([path, words = m_filter->text()](JournalReader &reader) {
            reader.searchWordingToo();
            const Result<QByteArray> text = reader.csv(words, -1, Voice::shown());
            return text ? writeFile(path, *text) : text.outcome();
        }));
}

} // namespace rackside::ui
