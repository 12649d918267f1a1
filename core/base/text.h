// Text as people save it, type it, and as devices send it.
#pragma once

#include "core/base/phrase.h"

#include <QByteArrayView>
#include <QSize>

#include <optional>

namespace rackside {

struct DecodedText
{
    QString text; // Without a byte-order mark, and with every line ending in LF.
    // The bytes were in no Unicode encoding, so letters beyond ASCII are a guess (Windows-1252).
    bool legacyCodePage = false;
};

// Detects UTF-8, UTF-16 and UTF-32, with or without a byte-order mark.
DecodedText decodeText(QByteArrayView bytes);

// One line that is safe in a label or a terminal: control characters become spaces.
QString printable(const QString &text);

// For comparing what was typed: the same for any letter case, for full-width letters, for accents
// however they are composed, and for any dash.
QString folded(const QString &text);
// The same without spaces, hyphens and underscores, so that "HDMI 2" is "hdmi-2".
QString bareWord(const QString &text);

// A finite number with a decimal point or a decimal comma, in any locale.
std::optional<double> parseNumber(const QString &text);

// "40%", with a decimal only where the whole percent would be another level.
Phrase percentText(int level, int maximum);

// A whole number from `lowest` to `highest`.
std::optional<int> parseInteger(const QString &text, int lowest, int highest);

// "1920x1080" or "1920 × 1080". A side may be 0, for the caller to refuse in its own words.
std::optional<QSize> parseSize(const QString &text);

} // namespace rackside
