// Ports, presets and slots: people count them from 1, the wire from 0.
#pragma once

#include <array>
#include <compare>
#include <optional>

namespace rackside {

template<typename Tag, int Count>
class Ordinal
{
public:
    static constexpr int count = Count;

    constexpr Ordinal() = default;

    static constexpr std::optional<Ordinal> fromIndex(long long index)
    {
        if (index < 0 || index >= Count)
            return std::nullopt;
        return Ordinal(static_cast<int>(index));
    }
    static constexpr std::optional<Ordinal> fromNumber(int number)
    {
        return fromIndex(number - 1LL);
    }
    static constexpr std::array<Ordinal, Count> all()
    {
        std::array<Ordinal, Count> every;
        for (int index = 0; index < Count; ++index)
            every[index] = Ordinal(index);
        return every;
    }

    constexpr int index() const { return m_index; }
    constexpr int number() const { return m_index + 1; }

    constexpr auto operator<=>(const Ordinal &) const = default;

private:
    constexpr explicit Ordinal(int index) : m_index(index) {}

    int m_index = 0;
};

} // namespace rackside
