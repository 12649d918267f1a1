#include "core/edid/mode.h"

#include "core/base/bytes.h"
#include "core/base/text.h"
#include "core/base/tr.h"

#include <QRegularExpression>

#include <algorithm>
#include <tuple>

namespace rackside::edid {
namespace {

constexpr int lowestClockKhz = 10'000;

auto merit(const Mode &mode)
{
    // Televisions take 4096 columns, but show them scaled on a panel of 3840.
    const bool cinema = mode.width() == 4096;
    const qint64 area = qint64(cinema ? 3840 : mode.width()) * mode.height();
    return std::tuple(mode.interlaced ? area / 2 : area, std::min(qRound(mode.refreshHz()), 60),
                      !cinema, -std::abs(mode.refreshHz() - 60), -mode.clockKhz);
}

} // namespace

double Mode::lineRateKhz() const
{
    return double(clockKhz) / std::max(1, width() + horizontal.blank());
}

double Mode::refreshHz() const
{
    // Each field has half a line more, except in the 1250-line mode, VIC 39.
    const double halfLine = height() + 2 * vertical.blank() == 1250 ? 0 : 0.5;
    const double lines = vertical.blank() + (interlaced ? height() / 2.0 + halfLine : height());
    return lineRateKhz() * 1000 / std::max(1.0, lines);
}

Phrase Mode::text() const
{
    const double rate = refreshHz();
    const bool whole = std::abs(rate - qRound(rate)) < 0.02;
    return Tr::tr("%1x%2%3 at %4 Hz")
        .arg(width())
        .arg(height())
        .arg(interlaced ? "i" : "")
        .arg(rate, 0, 'f', whole ? 0 : 2);
}

bool Mode::operator==(const Mode &other) const
{
    // A descriptor gives the clock in steps of 10 kHz.
    return width() == other.width() && height() == other.height() && interlaced == other.interlaced
           && horizontal.blank() == other.horizontal.blank()
           && vertical.blank() == other.vertical.blank()
           && std::abs(clockKhz - other.clockKhz) < 10;
}

std::optional<ModeName> ModeName::parse(const QString &text)
{
    static const QRegularExpression form(
        R"(^(\d++\s*\S\s*\d++)\s*([ip]?)(?:\s*(?:@|at|/)?\s*(\d[\d.,]*)\s*(?:hz|fps|p)?)?$)");
    const QRegularExpressionMatch parts = form.match(folded(text));
    const std::optional<QSize> size = parseSize(parts.captured(1));
    const std::optional<double> rate = parts.hasCaptured(3) ? parseNumber(parts.captured(3)) : 60;
    if (!size || !rate)
        return std::nullopt;
    return ModeName{*size, parts.captured(2) == "i", *rate};
}

bool isBetter(const Mode &one, const Mode &other)
{
    return merit(one) > merit(other);
}

QList<Mode> ranked(const QList<Mode> &modes)
{
    QList<Mode> sorted;
    for (const Mode &mode : modes) {
        if (!sorted.contains(mode))
            sorted.insert(std::ranges::upper_bound(sorted, mode, isBetter) - sorted.begin(), mode);
    }
    return sorted;
}

std::optional<Mode> readDetailedTiming(QByteArrayView descriptor)
{
    const auto at = [descriptor](int index) -> int { return byteAt(descriptor, index); };
    Mode mode{(at(0) | at(1) << 8) * 10};
    mode.interlaced = at(17) & 0x80;
    Sweep &across = mode.horizontal;
    across.active = at(2) | (at(4) & 0xF0) << 4;
    across.front = at(8) | (at(11) & 0xC0) << 2;
    across.sync = at(9) | (at(11) & 0x30) << 4;
    across.back = (at(3) | (at(4) & 0x0F) << 8) - across.front - across.sync;
    across.positive = at(17) & 0x02;
    Sweep &down = mode.vertical;
    down.active = (at(5) | (at(7) & 0xF0) << 4) * (mode.interlaced ? 2 : 1);
    down.front = at(10) >> 4 | (at(11) & 0x0C) << 2;
    down.sync = (at(10) & 0x0F) | (at(11) & 0x03) << 4;
    down.back = (at(6) | (at(7) & 0x0F) << 8) - down.front - down.sync;
    down.positive = at(17) & 0x04;
    const bool erased = at(15) == 0xFF; // No border is that wide: the memory is blank from there.
    if (mode.clockKhz < lowestClockKhz || mode.width() == 0 || mode.height() == 0 || erased)
        return std::nullopt;
    return mode;
}

QSize imageSizeMm(QByteArrayView descriptor)
{
    const int high = byteAt(descriptor, 14);
    return {byteAt(descriptor, 12) | (high & 0xF0) << 4,
            byteAt(descriptor, 13) | (high & 0x0F) << 8};
}

std::optional<QByteArray> writeDetailedTiming(const Mode &mode, QSize imageMm)
{
    const Sweep &across = mode.horizontal;
    const Sweep &down = mode.vertical;
    const int clock = (mode.clockKhz + 5) / 10;
    const int lines = down.active / (mode.interlaced ? 2 : 1);
    const std::pair<int, int> valuesAndBits[] = {
        {clock, 16},       {across.active, 12}, {across.blank(), 12}, {across.front, 10},
        {across.sync, 10}, {across.back, 12},   {lines, 12},          {down.blank(), 12},
        {down.front, 6},   {down.sync, 6},      {down.back, 12}};
    for (const auto &[value, bits] : valuesAndBits) {
        if (value <= 0 || value >= 1 << bits)
            return std::nullopt;
    }
    if (mode.clockKhz < lowestClockKhz)
        return std::nullopt;

    ByteWriter out(ByteOrder::Little);
    const auto twelveBitPair = [&out](int first, int second) {
        out.u8(first).u8(second).u8((first >> 8) << 4 | second >> 8);
    };
    out.u16(clock);
    twelveBitPair(across.active, across.blank());
    twelveBitPair(lines, down.blank());
    out.u8(across.front).u8(across.sync).u8(down.front << 4 | (down.sync & 0x0F));
    out.u8((across.front >> 8) << 6 | (across.sync >> 8) << 4 | (down.front >> 4) << 2
           | down.sync >> 4);
    twelveBitPair(imageMm.width(), imageMm.height());
    out.u16(0).u8((mode.interlaced ? 0x98 : 0x18) | (down.positive ? 0x04 : 0)
                  | (across.positive ? 0x02 : 0));
    return out.written();
}

} // namespace rackside::edid
