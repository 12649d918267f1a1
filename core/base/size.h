// The size of a picture, as people type it.
#pragma once

#include <QSize>
#include <QString>

#include <optional>

namespace rackside {

// "1920x1080" or "1920 × 1080". A side may be 0, for the caller to refuse in its own words.
std::optional<QSize> parseSize(const QString &text);

} // namespace rackside
