#include "core/haf700/slot_notes.h"

#include "core/base/text.h"

#include <QBuffer>
#include <QDir>

namespace rackside::haf700 {
namespace {

// A note is one PNG file, which carries the name as its title.
constexpr auto titleKey = "Title";
constexpr int thumbnailSide = 192;

} // namespace

SlotNotes::SlotNotes(const QString &dataFolder, const QString &unitKey)
    : m_folder(dataFolder + "/lcd/unit-"
               + QString::fromLatin1(unitKey.left(64).toUtf8().toPercentEncoding({}, ".")))
{}

QString SlotNotes::pathOf(Slot slot) const
{
    return m_folder + QString("/slot-%1.png").arg(slot.number());
}

SlotNote SlotNotes::read(Slot slot) const
{
    const QImage thumbnail(pathOf(slot), "png");
    return {printable(thumbnail.text(titleKey)), thumbnail};
}

Result<> SlotNotes::write(Slot slot, const SlotNote &note) const
{
    QImage thumbnail = note.thumbnail.scaled(thumbnailSide, thumbnailSide, Qt::KeepAspectRatio,
                                             Qt::SmoothTransformation);
    thumbnail.setText(titleKey, note.name);
    QBuffer png;
    thumbnail.save(&png, "png");
    QDir().mkpath(m_folder);
    return writeFile(pathOf(slot), png.data());
}

void SlotNotes::remove(Slot slot) const
{
    QFile::remove(pathOf(slot));
}

} // namespace rackside::haf700
