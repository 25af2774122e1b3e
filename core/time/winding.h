// How far a complex function turns round 0 along a path, which counts the zeros that the path encloses.
#pragma once

#include "core/values/complex.h"

#include <functional>
#include <vector>

namespace scatterflow {

class Winding {
public:
    using Path = std::function<Precise(double)>;

    explicit Winding(std::size_t mostValues) : m_valuesLeft(mostValues) {}

    /// Goes on along a further stretch, through these rising or falling places and as many between them as it takes.
    void follow(const Path& path, const std::vector<double>& places);

    /// Clockwise.
    [[nodiscard]] double halfTurns() const { return -m_angle / std::numbers::pi; }
    /// The path led through 0 or through no value, so there is no count.
    [[nodiscard]] bool metZero() const { return m_metZero; }
    [[nodiscard]] bool gaveUp() const { return m_valuesLeft == 0; }
    [[nodiscard]] std::size_t valuesLeft() const { return m_valuesLeft; }
    /// The places that it had to put between those given.
    [[nodiscard]] const std::vector<double>& halvings() const { return m_halvings; }

private:
    struct Point {
        double place = 0;
        Precise value;
    };

    void step(const Path& path, const Point& from, const Point& to, int depth);

    std::size_t m_valuesLeft;
    double m_angle = 0;
    bool m_metZero = false;
    std::vector<double> m_halvings;
};

} // namespace scatterflow
