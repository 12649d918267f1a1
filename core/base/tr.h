// Tr::tr() marks text for translation: all of core's, and the window's outside QObject classes.
#pragma once

#include "core/base/phrase.h"

#include <QCoreApplication>

// Tells lupdate the context; see packaging/scripts/translations.sh.
#define RACKSIDE_TR_CONTEXT(context)

namespace rackside {

struct Tr
{
    RACKSIDE_TR_CONTEXT(rackside)

    // Both are kept as pointers, so they must be literals.
    static Phrase tr(const char *source, const char *disambiguation = nullptr)
    {
        return {source, disambiguation, std::in_place};
    }
};

} // namespace rackside
