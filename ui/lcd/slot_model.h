// The five slots: what the unit says of each, and what this computer remembers having put there.
#pragma once

#include "core/haf700/slot_notes.h"
#include "core/haf700/uploader.h"

#include <QAbstractListModel>

namespace rackside::ui {

class SlotModel : public QAbstractListModel
{
    Q_OBJECT

public:
    enum Role { ThumbnailRole = Qt::UserRole, CertaintyRole, IsFilledRole };

    SlotModel(const haf700::Client &screen, const haf700::Uploader &uploader, QString dataFolder);

    void refresh();
    // After a script has written them.
    void reloadNotes();
    void remember(haf700::Slot slot, const haf700::SlotNote &note);
    // "logo.png", or words for what is there if its name is not known.
    QString contentOf(haf700::Slot slot) const;

    int rowCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;

Q_SIGNALS:
    void noteFailed(const rackside::Error &error);

private:
    using Notes = std::array<haf700::SlotNote, haf700::Slot::count>;

    Task<> loadNotes();
    Task<> saveNotes();
    bool isQueued(haf700::Slot slot) const;

    const haf700::Client &m_screen;
    const haf700::Uploader &m_uploader;
    QString m_dataFolder;
    std::optional<QString> m_unitKey;
    Notes m_notes;
    std::deque<haf700::Slot> m_unsaved; // The first is being saved.
    FlowScope m_flows;
};

} // namespace rackside::ui
