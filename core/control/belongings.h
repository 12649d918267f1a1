// What a spare needs of the unit that it replaces, besides its settings.
#pragma once

#include "core/control/caller.h"

namespace rackside {

class Desk;
class Site;

struct Belongings
{
    // Something that the site has a record of, such as the EDID that was written to an input.
    struct Item
    {
        QString key;
        Phrase label;
        Phrase text;
        bool isThere = false; // The device has confirmed it on the present connection.
        std::function<Task<Result<>>(Desk &)> send;
    };

    QList<Item> items{};
    Phrase warning{}; // What sending the items overwrites.
    Phrase rest{};    // What only the old unit had, and how the spare gets it.
    // Has the site remember that the items are with the old unit, until each has been sent.
    std::function<void(Site &)> noteMissing{};
};

} // namespace rackside
