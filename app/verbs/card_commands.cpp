#include "app/script/invocation.h"
#include "app/verbs/groups.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "core/cards/cards.h"

namespace rackside::ctl {
namespace {

Task<Result<Output>> drawCard(Invocation *call)
{
    const qsizetype pattern = cards::patternKeys().indexOf(call->text("NAME").toLower());
    if (pattern < 0) {
        co_return badInput(
            QString("There is no card \"%1\". Choose from: %2.")
                .arg(printable(call->text("NAME")), cards::patternKeys().join(", ")));
    }
    const Result<QSize> size = cards::parseCardSize(call->text("SIZE"));
    if (!size)
        co_return size.error();
    if (const Result<> writable = checkWritable(call->text("OUT")); !writable)
        co_return writable.error();
    const Result<cards::Picture> picture =
        cards::draw(static_cast<cards::Pattern>(pattern), *size, call->text("--label"));
    if (!picture)
        co_return picture.error();
    const Output output{QString("Saved the card as %1.").arg(call->text("OUT")),
                        {{"width", size->width()}, {"height", size->height()}}};
    co_return report(cards::savePng(*picture, call->text("OUT")), output);
}

} // namespace

Group cardGroup()
{
    return {"card",
            "Test cards; needs no device",
            {{.name = "draw",
              .help = "Save a test card as a PNG file",
              .parameters = {argument("NAME", cards::patternKeys().join(", ")),
                             argument("SIZE", "Such as 1920x1080"),
                             argument("OUT", "The PNG file to write"),
                             option("--label", "Written on it in place of its name")},
              .run = drawCard,
              .drawsText = true,
              .staysHere = true}}};
}

} // namespace rackside::ctl
