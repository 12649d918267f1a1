#include "core/haf700/firmware.h"

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/haf700/codec.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>

namespace rackside::haf700 {
namespace {

// Many formats are ZIP archives, and each has a member that gives it away.
bool marksAnotherFormat(const QString &member)
{
    static const QRegularExpression marks(
        R"(^(\[Content_Types\]\.xml|mimetype|AndroidManifest\.xml|word/.*|.*\.class|.*\.dist-info/.*)$)");
    return marks.match(member).hasMatch();
}

// Such as the vendor's download, with the firmware's archive and its notes inside.
bool cannotBeFirmware(const QString &member)
{
    static const QRegularExpression kinds(
        R"((/|\.(jpe?g|png|gif|mp4|mov|txt|md|pdf|docx?|xlsx?|html?|exe|dll|msi|zip|ds_store))$|^__MACOSX/)",
        QRegularExpression::CaseInsensitiveOption);
    return kinds.match(member).hasMatch();
}

} // namespace

Result<QByteArray> readFirmware(const QString &path)
{
    Result<QByteArray> bytes = readFile(path, maxBlocks * blockPayloadSize);
    if (!bytes)
        return bytes;
    const QString name = printable(QFileInfo(path).fileName());
    const std::optional<QStringList> members = listSoundZip(*bytes);
    if (!members) {
        return badInput(Tr::tr("%1 is not a whole and undamaged ZIP archive, so it is not the "
                               "vendor's firmware.")
                            .arg(name));
    }
    if (std::ranges::any_of(*members, marksAnotherFormat)
        || std::ranges::all_of(*members, cannotBeFirmware)) {
        return badInput(Tr::tr("%1 holds a document, a program or other files, and no firmware. "
                               "Choose the vendor's update.zip.")
                            .arg(name));
    }
    return bytes;
}

} // namespace rackside::haf700
