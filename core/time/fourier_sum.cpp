#include "core/time/fourier_sum.h"

#include <array>
#include <bit>

namespace scatterflow {
namespace {

constexpr std::size_t bellReach = 8;
/// The bell is e^(−steepness·d²), at d steps of the grid from its middle.
constexpr double steepness = 3 * std::numbers::pi / (4 * bellReach);

} // namespace

double kaiserWindow(double x, double shape)
{
    const auto bessel = [](double square) {
        double sum = 1;
        double term = 1;
        for (double k = 1; term > 1e-10 * sum; ++k) {
            term *= square / (4 * k * k);
            sum += term;
        }
        return sum;
    };
    return bessel(shape * shape * std::max(1 - x * x, 0.0)) / bessel(shape * shape);
}

FourierSum::FourierSum(std::size_t reach) : m_reach(reach), m_grid(std::bit_ceil(4 * reach + 2 * bellReach)) {}

void FourierSum::add(double x, const Complex& c)
{
    static const auto bell = [] {
        std::array<double, 2 * bellReach> heights{};
        for (std::size_t step = 0; step < heights.size(); ++step)
            heights.at(step) = std::exp(-steepness * static_cast<double>(step * step));
        return heights;
    }();
    const double turns = x / (2 * std::numbers::pi);
    const double place = (turns - std::floor(turns)) * static_cast<double>(m_grid.size());
    const double before = place - std::floor(place) + (bellReach - 1);
    // The size is a power of two, so that the mask wraps the grid round.
    std::size_t index = static_cast<std::size_t>(place) - (bellReach - 1);
    const double growth = std::exp(2 * steepness * before);
    double factor = std::exp(-steepness * before * before);
    for (const double height : bell) {
        m_grid[index++ & (m_grid.size() - 1)] += c * (factor * height);
        factor *= growth;
    }
}

std::vector<Complex> FourierSum::sums() &&
{
    transformToTime(m_grid);
    std::vector<Complex> all(2 * m_reach + 1);
    for (std::size_t index = 0; index < all.size(); ++index) {
        const double m = static_cast<double>(index) - static_cast<double>(m_reach);
        const double angle = std::numbers::pi * m / static_cast<double>(m_grid.size());
        all[index] = m_grid[(index - m_reach) & (m_grid.size() - 1)] *
                     (std::sqrt(steepness / std::numbers::pi) * std::exp(angle * angle / steepness));
    }
    return all;
}

} // namespace scatterflow
