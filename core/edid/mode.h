// A video mode with its whole timing, and the 18-byte descriptor that spells one out.
#pragma once

#include "core/base/phrase.h"

#include <QByteArray>
#include <QList>
#include <QSize>

#include <optional>

namespace rackside::edid {

constexpr int descriptorSize = 18;

// One direction of the scan, in pixels or lines.
struct Sweep
{
    int active = 0;
    int front = 0;
    int sync = 0;
    int back = 0;
    bool positive = false;

    int blank() const { return front + sync + back; }
};

struct Mode
{
    int clockKhz = 0;
    Sweep horizontal{};
    Sweep vertical{}; // When interlaced, the lines of a whole frame but the blanking of one field.
    bool interlaced = false;

    int width() const { return horizontal.active; }
    int height() const { return vertical.active; }
    double lineRateKhz() const;
    // Fields per second when interlaced.
    double refreshHz() const;
    // "1920x1080i at 59.94 Hz"
    Phrase text() const;

    // The same picture at the same rates, wherever in the blanking the sync pulses lie.
    bool operator==(const Mode &other) const;
};

// A mode as people type it: "3456x1152@59.94", "1920x1080i50" or "1920 x 1080 at 50 Hz".
struct ModeName
{
    QSize size;
    bool interlaced = false;
    double refreshHz = 60; // Where no rate is given.

    static std::optional<ModeName> parse(const QString &text);
};

// The order in which modes suit a show: larger first, then nearer to 60 Hz.
bool isBetter(const Mode &one, const Mode &other);
// Best first, each once.
QList<Mode> ranked(const QList<Mode> &modes);

// None for a descriptor that holds something else, or nonsense.
std::optional<Mode> readDetailedTiming(QByteArrayView descriptor);
QSize imageSizeMm(QByteArrayView descriptor);
// None if a value overflows its field, as the clock does above 655 MHz.
std::optional<QByteArray> writeDetailedTiming(const Mode &mode, QSize imageMm = {0, 0});

} // namespace rackside::edid
