#include "core/blocks/strip_statics.h"

#include "core/blocks/uniform_line.h"

namespace scatterflow {
namespace {

template <typename Number>
Number of(Function function, Number x)
{
    if constexpr (std::is_same_v<Number, Term>) {
        return call(function, x);
    } else {
        if (function == Function::Log)
            return std::log(x);
        return function == Function::Tanh ? std::tanh(x) : std::cosh(x);
    }
}

template <typename Number>
Number toThe(Number base, double exponent)
{
    if constexpr (std::is_same_v<Number, Term>)
        return pow(base, base.constant(exponent));
    else
        return std::pow(base, exponent);
}

template <typename Number>
Number stripInAir(Number u)
{
    using std::exp, std::sqrt;
    constexpr double turn = 2 * std::numbers::pi;
    const Number shape = 6.0 + (turn - 6) * exp(-toThe(30.666 / u, 0.7528));
    return static_cast<double>(vacuumImpedance) / turn * of(Function::Log, shape / u + sqrt(1.0 + 4.0 / (u * u)));
}

template <typename Number>
Number permittivityOfThinStrip(Number u, Number permittivity)
{
    using std::pow;
    const Number fourth = toThe(u, 4);
    const Number a = 1.0 + of(Function::Log, (fourth + toThe(u / 52.0, 2)) / (fourth + 0.432)) / 49.0 +
                     of(Function::Log, 1.0 + toThe(u / 18.1, 3)) / 18.7;
    const Number b = 0.564 * toThe((permittivity - 0.9) / (permittivity + 3.0), 0.053);
    return (permittivity + 1.0) / 2.0 + (permittivity - 1.0) / 2.0 * pow(1.0 + 10.0 / u, -a * b);
}

bool isThin(double thickness)
{
    return thickness == 0;
}

bool isThin(Term thickness)
{
    return thickness.id() == Tape::zero;
}

} // namespace

// A thick strip acts as a wider thin one: by `extra` in air, and by less on a dielectric.
template <typename Number>
typename StripSection<Number>::Statics StripSection<Number>::at(Number width) const
{
    using std::sqrt;
    const Number edge = 4 * std::numbers::e * toThe(of(Function::Tanh, sqrt(6.517 * width)), 2);
    const Number extra =
        isThin(thickness) ? thickness : thickness / std::numbers::pi * of(Function::Log, 1.0 + edge / thickness);
    const Number onDielectric = width + extra * (1.0 + 1.0 / of(Function::Cosh, sqrt(permittivity - 1.0))) / 2.0;
    const Number thin = permittivityOfThinStrip(onDielectric, permittivity);
    const Number inAir = stripInAir(onDielectric);
    return {inAir / sqrt(thin), thin * toThe(stripInAir(width + extra) / inAir, 2)};
}

template struct StripSection<double>;
template struct StripSection<Term>;

// By bisection, since the impedance falls as the strip widens.
std::optional<double> stripWidthFor(const StripSection<double>& section, double impedance)
{
    double narrow = 1e-4;
    double wide = 1e4;
    if (!(impedance <= section.at(narrow).impedance && impedance >= section.at(wide).impedance))
        return std::nullopt;
    for (int step = 0; step < 60; ++step) {
        const double middle = std::sqrt(narrow * wide);
        (section.at(middle).impedance > impedance ? narrow : wide) = middle;
    }
    return narrow;
}

// Newton's method in logarithms, in which the impedance is nearly a straight line.
Term stripWidthFor(const StripSection<Term>& section, Term impedance, double present)
{
    constexpr int steps = 7;
    constexpr long double hair = 1e-5L;
    Term width = impedance.constant(present);
    for (int step = 0; step < steps; ++step) {
        const Term here = section.at(width).impedance;
        const Term slope = call(Function::Log, section.at(width * std::exp(hair)).impedance / here) / hair;
        width = width * exp(call(Function::Log, impedance / here) / slope);
    }
    return width;
}

} // namespace scatterflow
