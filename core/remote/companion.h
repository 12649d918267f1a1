// A site's deck as a file that Bitfocus Companion imports, in version 9 of its format. It uses OSC
// alone, so it holds no token.
#pragma once

#include "core/control/rack.h"
#include "core/remote/settings.h"

#include <QSize>

#include <array>

namespace rackside::remote {

struct CompanionFile
{
    static constexpr auto suffix = "companionconfig";
    // In keys: a Stream Deck, and an XL.
    static constexpr std::array<QSize, 2> decks{{{5, 3}, {8, 4}}};

    // `osc` is where Companion reaches Rackside.
    static Result<CompanionFile> of(const Rack &rack, const Place &osc, QSize deck,
                                    const Voice &voice);

    QByteArray bytes;
    QStringList pages; // Their names.
};

} // namespace rackside::remote
