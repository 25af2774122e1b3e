#include "core/time/winding.h"

namespace scatterflow {

void Winding::follow(const Path& path, const std::vector<double>& places)
{
    Point last{places.front(), path(places.front())};
    for (std::size_t index = 1; index < places.size() && !m_metZero && !gaveUp(); ++index) {
        const Point next{places[index], path(places[index])};
        step(path, last, next, 0);
        last = next;
    }
}

// Two zeros near the path add a full turn that the ends do not show. The value in the middle reveals it.
void Winding::step(const Path& path, const Point& from, const Point& to, int depth)
{
    constexpr int deepest = 44;
    if (m_metZero || gaveUp())
        return;
    --m_valuesLeft;
    const double place = (from.place + to.place) / 2;
    const Point middle{place, path(place)};
    const Precise first = std::log(middle.value / from.value);
    const Precise second = std::log(to.value / middle.value);
    if (std::abs(first.imag()) < 0.7L && std::abs(second.imag()) < 0.7L && std::abs(first - second) < 0.3L) {
        m_angle += static_cast<double>((first + second).imag());
    } else if (depth == deepest || !isFinite(first + second)) {
        m_metZero = true;
    } else {
        m_halvings.push_back(place);
        step(path, from, middle, depth + 1);
        step(path, middle, to, depth + 1);
    }
}

} // namespace scatterflow
