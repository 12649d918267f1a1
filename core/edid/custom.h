// An EDID of 256 bytes whose preferred mode is any size and rate, such as an LED wall's.
#pragma once

#include "core/edid/compose.h"

namespace rackside::edid {

struct CustomRequest
{
    QSize size;
    double refreshHz = 60;
    AudioChoice audio = AudioChoice::None;
    // Front porch, sync and back porch across, then down, then if wanted both polarities:
    // "48 32 80 3 5 23 + -". Empty for CVT's reduced blanking.
    QString timing{};
    QString name{}; // By default the size.

    // Any progressive ModeName.
    static Result<CustomRequest> parse(const QString &mode);
};

struct CustomEdid
{
    Edid edid;
    Mode mode;
    QString link; // The least that carries it: "HDMI 1.4".
    // Sentences: the mode and its link, then whatever else its user should know.
    Phrases notes;
};

Result<CustomEdid> customEdid(const CustomRequest &request);

} // namespace rackside::edid
