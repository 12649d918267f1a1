#include "ui/lcd/slot_model.h"

#include "ui/common/icons.h"

#include <algorithm>

namespace rackside::ui {

SlotModel::SlotModel(const haf700::Client &screen, const haf700::Uploader &uploader,
                     QString dataFolder)
    : m_screen(screen), m_uploader(uploader), m_dataFolder(std::move(dataFolder))
{}

void SlotModel::refresh()
{
    if (m_screen.isConnected() && m_unitKey != m_screen.unitKey()) {
        m_unitKey = m_screen.unitKey();
        m_notes = {};
        loadNotes();
    }
    for (const haf700::Slot slot : haf700::Slot::all()) {
        if (m_screen.state().filled[slot.index()].confirmed() == false
            && !m_notes[slot.index()].name.isEmpty())
            remember(slot, {});
    }
    Q_EMIT dataChanged(index(0), index(haf700::Slot::count - 1));
}

void SlotModel::reloadNotes()
{
    m_unitKey.reset();
    QMetaObject::invokeMethod(this, &SlotModel::refresh, Qt::QueuedConnection);
}

Task<> SlotModel::loadNotes()
{
    const QString key = *m_unitKey;
    const Pending<Notes> reading =
        m_flows.inBackground([store = haf700::SlotNotes(m_dataFolder, key)] {
            Notes notes;
            for (const haf700::Slot slot : haf700::Slot::all())
                notes[slot.index()] = store.read(slot);
            return Result<Notes>(notes);
        });
    const Result<Notes> notes = co_await reading;
    if (!notes || key != m_unitKey)
        co_return;
    m_notes = *notes;
    refresh();
}

void SlotModel::remember(haf700::Slot slot, const haf700::SlotNote &note)
{
    m_notes[slot.index()] = note;
    Q_EMIT dataChanged(index(slot.index()), index(slot.index()));
    m_unsaved.push_back(slot);
    if (m_unsaved.size() == 1)
        saveNotes();
}

Task<> SlotModel::saveNotes()
{
    for (; !m_unsaved.empty(); m_unsaved.pop_front()) {
        const haf700::Slot slot = m_unsaved.front();
        const Pending<> saving =
            m_flows.inBackground([store = haf700::SlotNotes(m_dataFolder, m_screen.unitKey()), slot,
                                  note = m_notes[slot.index()]] {
                if (!note.name.isEmpty())
                    return store.write(slot, note);
                store.remove(slot);
                return Result<>(Done{});
            });
        const Result<> saved = co_await saving;
        if (saved.failedWith(ErrorCode::Cancelled))
            co_return;
        if (!saved)
            Q_EMIT noteFailed(saved.error());
    }
}

bool SlotModel::isQueued(haf700::Slot slot) const
{
    return std::ranges::any_of(m_uploader.jobs(), [slot](const haf700::UploadJob &job) {
        return job.place.kind == haf700::Place::Kind::Slot && job.place.slot == slot;
    });
}

QString SlotModel::contentOf(haf700::Slot slot) const
{
    const std::optional<bool> &filled = m_screen.state().filled[slot.index()].last();
    if (slot.index() >= m_screen.state().slotCount)
        return tr("No such slot");
    if (!filled)
        return tr("Unknown");
    if (!*filled)
        return tr("Empty");
    const QString &name = m_notes[slot.index()].name;
    return name.isEmpty() ? tr("Filled") : name;
}

int SlotModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : haf700::Slot::count;
}

QVariant SlotModel::data(const QModelIndex &index, int role) const
{
    const haf700::Slot slot = *haf700::Slot::fromIndex(index.row());
    const Known<bool> &filled = m_screen.state().filled[slot.index()];
    const Certainty certainty = isQueued(slot) ? Certainty::Pending : filled.certainty();
    switch (role) {
    case Qt::DisplayRole: return contentOf(slot);
    case Qt::ToolTipRole:
    case Qt::AccessibleTextRole:
        return QString("%1: %2 (%3)")
            .arg(haf700::Place{.slot = slot}.name(), contentOf(slot), certaintyName(certainty));
    case ThumbnailRole: return filled.last() == true ? m_notes[slot.index()].thumbnail : QImage();
    case CertaintyRole: return static_cast<int>(certainty);
    case IsFilledRole: return filled.last() == true;
    default: return {};
    }
}

} // namespace rackside::ui
