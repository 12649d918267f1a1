// racksidectl site companion: ready pages for a Stream Deck.
#include "app/script/invocation.h"
#include "app/verbs/site_commands.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "core/remote/companion.h"

#include <QJsonArray>

namespace rackside::ctl {
namespace site {

Result<QSize> chosenDeck(const Invocation &call)
{
    for (const QSize deck : remote::CompanionFile::decks) {
        if (!call.has("--keys")
            || call.text("--keys") == QString::number(deck.width() * deck.height()))
            return deck;
    }
    return badInput("--keys must be 15 or 32.");
}

Task<Result<Output>> companion(Invocation *call)
{
    const QStringList names{"OUT.companionconfig"};
    const Result<QStringList> words = wordsAfterSite(*call, names);
    const Result<QSize> deck = words ? chosenDeck(*call) : words.error();
    if (!deck)
        co_return deck.error();
    const QString name = words->first();
    if (!name.endsWith(QString(".") + remote::CompanionFile::suffix, Qt::CaseInsensitive))
        co_return badInput("Give the file a name that ends in .companionconfig.");
    const Result<remote::Place> osc = call->has("--osc") ? remote::Place::parse(call->text("--osc"))
                                                         : remote::Settings().osc.place;
    if (!osc)
        co_return osc.error();

    // The devices tell which inputs and outputs they have.
    const Result<Opened> opened = co_await openAndRead(call, names);
    const Result<remote::CompanionFile> file =
        opened ? remote::CompanionFile::of(*opened->rack, *osc, *deck, Voice::english())
               : opened.error();
    if (!file)
        co_return file.error();
    const Pending<> writing = call->flows().inBackground(
        [path = call->locate(name), bytes = file->bytes] { return writeFile(path, bytes); });
    if (const Result<> written = co_await writing; !written)
        co_return written.error();
    co_return Output{QString("Wrote %1, for OSC at %2.").arg(printable(name), osc->text()),
                     {{"file", name}, {"pages", QJsonArray::fromStringList(file->pages)}}};
}

} // namespace site

Verb companionVerb()
{
    return {"companion",
            "Write pages of keys for Bitfocus Companion",
            {siteArgument(), optionalArgument("OUT.companionconfig", "The file to write"),
             option("--osc",
                    "ADDRESS:PORT: where Companion reaches Rackside; 127.0.0.1:9000 by default"),
             option("--keys", "Of the Stream Deck: 15 by default, or 32")},
            site::companion};
}

} // namespace rackside::ctl
