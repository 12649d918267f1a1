#include "core/mctrl/kelvin.h"

#include "core/base/text.h"

#include <algorithm>
#include <cmath>

namespace rackside::mctrl {
namespace {

struct WhitePoint
{
    int kelvin;
    Gains gains;
};

// What NovaLCT writes. Between these, the gains are interpolated.
constexpr WhitePoint whitePoints[] = {
    {2500, {254, 145, 28}},  {3200, {254, 179, 66}},  {4000, {254, 205, 116}},
    {5000, {254, 227, 177}}, {5500, {254, 234, 206}}, {6000, {254, 239, 229}},
    {6500, {255, 255, 255}}, {7500, {215, 212, 254}}, {9000, {183, 185, 254}},
};

} // namespace

std::optional<int> parseKelvin(const QString &text)
{
    QString number = bareWord(text);
    if (number.endsWith('k'))
        number.chop(1);
    const std::optional<int> kelvin = parseInteger(number, lowestKelvin, highestKelvin);
    const bool isStep = kelvin && *kelvin % kelvinStep == 0;
    return isStep && folded(text).front().isDigit() ? kelvin : std::nullopt;
}

Gains gainsFor(int kelvin)
{
    const auto *above = std::ranges::lower_bound(
        std::begin(whitePoints) + 1, std::end(whitePoints) - 1, kelvin, {}, &WhitePoint::kelvin);
    const WhitePoint &below = *(above - 1);
    const double share = 1.0 * (kelvin - below.kelvin) / (above->kelvin - below.kelvin);
    const auto mixed = [&](int Gains::*colour) {
        return qRound(std::lerp(below.gains.*colour, above->gains.*colour, share));
    };
    return {mixed(&Gains::red), mixed(&Gains::green), mixed(&Gains::blue)};
}

std::optional<int> kelvinOf(const Gains &gains)
{
    for (int kelvin = lowestKelvin; kelvin <= highestKelvin; kelvin += kelvinStep) {
        if (gainsFor(kelvin) == gains)
            return kelvin;
    }
    return std::nullopt;
}

} // namespace rackside::mctrl
