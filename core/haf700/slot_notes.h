// The name and thumbnail of what was put into each slot. A screen only says whether a slot is
// filled, so these stay on this computer, for each unit. All calls wait for the disk.
#pragma once

#include "core/haf700/commands.h"

namespace rackside::haf700 {

struct SlotNote
{
    QString name{}; // Empty if this computer does not know what is there.
    QImage thumbnail{};
};

class SlotNotes
{
public:
    SlotNotes(const QString &dataFolder, const QString &unitKey);

    SlotNote read(Slot slot) const;
    Result<> write(Slot slot, const SlotNote &note) const;
    void remove(Slot slot) const;

private:
    QString pathOf(Slot slot) const;

    QString m_folder;
};

} // namespace rackside::haf700
