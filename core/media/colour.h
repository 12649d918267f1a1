// Brings a picture's colours to sRGB, which is all that a screen knows, with Little CMS.
#pragma once

#include <QImage>

#include <optional>

namespace rackside::media {

// How HDR becomes SDR, for pictures and videos alike.
constexpr int hdrWhiteNits = 203;
constexpr int hdrPeakNits = 1000;
constexpr double hdrKnee = 0.7; // Of white. Darker tones stay as they are.

struct ColourSpace
{
    // As ITU-T H.273 numbers them.
    struct Codes
    {
        int primaries;
        int transfer;
    };

    QByteArray profile{}; // ICC
    std::optional<Codes> codes{};

    bool isStated() const { return !profile.isEmpty() || codes; }
};

// Whether converting would change no colour that one could see.
bool isSrgb(const ColourSpace &space);

// Null if the profile cannot be used.
QImage toSrgb(const QImage &image, const ColourSpace &space);

// `inks` has the bytes C, M, Y and K in the place of R, G, B and A. Returns whether the profile
// could be used; without it, the colours are a guess.
bool convertInks(QImage &inks, const QByteArray &profile);

} // namespace rackside::media
