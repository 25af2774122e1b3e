// The shape of a part on a board, as it is drawn and before it is etched.
#pragma once

#include "core/values/tape.h"

namespace scatterflow {

/// Points and directions are complex numbers, in metres. Pin 1 lies at 0, the part runs from there along the real
/// axis, and whatever lies to one side is on the left, where the imaginary part is positive.
struct Copper {
    /// Where the copper of a pin ends, which is its reference plane.
    struct End {
        Complex at;
        Complex outward;
        double width = 0;
        Complex partner{};    ///< The direction in which the other one of two coupled strips lies
        double extension = 0; ///< By how much the part makes a strip at this pin longer, at low frequencies
    };

    /// A convex piece, with its corners anticlockwise.
    struct Shape {
        std::vector<Complex> corners;
        std::vector<std::size_t> pins; ///< Those that it joins. Without any, it is ground.
    };

    struct Hole {
        Complex at;
        double diameter = 0;
    };

    enum class Side { Automatic, Left, Right };

    std::vector<End> ends; ///< By pin
    std::vector<Shape> shapes{};
    std::vector<Hole> holes{};
    Side side = Side::Automatic;
    TermId widthTerm = Tape::zero; ///< Of a line, for the parts that take its width

    /// From one corner to the opposite one.
    void addRectangle(Complex from, Complex to, std::vector<std::size_t> pins)
    {
        const double left = std::min(from.real(), to.real());
        const double right = std::max(from.real(), to.real());
        const double bottom = std::min(from.imag(), to.imag());
        const double top = std::max(from.imag(), to.imag());
        shapes.push_back({{{left, bottom}, {right, bottom}, {right, top}, {left, top}}, std::move(pins)});
    }

    /// A plated hole in a square pad.
    void addVia(Complex at, double diameter, std::vector<std::size_t> pins)
    {
        constexpr double ring = 0.2e-3;
        const Complex corner = Complex(1, 1) * (diameter / 2 + ring);
        addRectangle(at - corner, at + corner, std::move(pins));
        holes.push_back({at, diameter});
    }
};

} // namespace scatterflow
