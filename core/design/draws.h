// Random numbers that depend only on a seed and on the number of a trial, so that trials can run in any order.
#pragma once

#include <cmath>
#include <cstdint>
#include <numbers>

namespace scatterflow {

/// SplitMix64. The standard library's generators are slow to seed, and its distributions differ between compilers.
class Draws {
public:
    Draws(std::uint64_t seed, std::uint64_t trial) : m_state(mixed(mixed(seed) + trial)) {}

    /// Between 0 and 1, and neither.
    double uniform()
    {
        m_state += 0x9E37'79B9'7F4A'7C15;
        return (static_cast<double>(mixed(m_state) >> 12U) + 0.5) * 0x1p-52;
    }

    /// With a standard deviation of 1, after Box and Muller.
    double normal()
    {
        const double radius = std::sqrt(-2 * std::log(uniform()));
        return radius * std::cos(2 * std::numbers::pi * uniform());
    }

private:
    static std::uint64_t mixed(std::uint64_t bits)
    {
        bits = (bits ^ bits >> 30U) * 0xBF58'476D'1CE4'E5B9;
        bits = (bits ^ bits >> 27U) * 0x94D0'49BB'1331'11EB;
        return bits ^ bits >> 31U;
    }

    std::uint64_t m_state;
};

} // namespace scatterflow
