// Builds an EDID from a recipe, and the standard ones from theirs.
#pragma once

#include "core/edid/cta_block.h"
#include "core/edid/description.h"

namespace rackside::edid {

enum class AudioChoice { None, Stereo, Surround51, Surround71 };

// Sets the formats, the speakers and the basic-audio flag, which must agree for a source to play.
void setAudio(Features &features, AudioChoice choice);

struct Recipe
{
    QString name;
    Mode preferred;      // Must fit a detailed timing.
    QList<Mode> modes{}; // Best first: the last ones are left out if there is no room.
    std::optional<Features> cta{};
};

// An EDID 1.3 of one or two blocks. Without CTA-861, DisplayID takes what the base block cannot.
Edid compose(const Recipe &recipe);

QByteArray textDescriptor(DescriptorTag tag, const QString &text);
QList<DataBlock> audioDataBlocks(const Features &features);

struct NamedEdid
{
    QString name;
    Edid edid;

    bool operator==(const NamedEdid &) const = default;
};

// From "720p60-stereo" to "4K60-7.1".
const QList<NamedEdid> &standardEdids();

} // namespace rackside::edid
