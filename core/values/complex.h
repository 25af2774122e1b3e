// Complex number types, constants, and arithmetic in which an ideal open (infinite impedance) is an ordinary value.
#pragma once

#include <cmath>
#include <complex>
#include <limits>
#include <numbers>

namespace scatterflow {

using Complex = std::complex<double>;
/// The longest number that the processor has: 19 digits on x86, 34 on Linux for Arm, and a double's 16 on Apple
/// Silicon. No result may depend on the extra digits; ./dev double checks that.
using Extended = long double;
/// Constants are folded, and delicate frequencies solved, with these.
using Precise = std::complex<Extended>;

constexpr Extended pi = std::numbers::pi_v<Extended>;
constexpr Extended speedOfLight = 299'792'458.0L;
constexpr Extended nepersPerDecibel = std::numbers::ln10_v<Extended> / 20;
constexpr Precise imaginaryUnit{0, 1};
constexpr Precise infinity{std::numeric_limits<Extended>::infinity(), 0};
constexpr Precise undefined{std::numeric_limits<Extended>::quiet_NaN(), 0};

template <typename Real>
bool isFinite(const std::complex<Real>& z)
{
    return std::isfinite(z.real()) && std::isfinite(z.imag());
}

template <typename Real>
bool isUndefined(const std::complex<Real>& z)
{
    return std::isnan(z.real()) || std::isnan(z.imag());
}

/// Arithmetic with one unsigned infinity: 1/0 = ∞, 1/∞ = 0, ∞ + x = ∞, and 0·∞ is undefined.
namespace projective {

inline Precise add(const Precise& a, const Precise& b)
{
    if (isFinite(a) && isFinite(b))
        return a + b;
    return isUndefined(a) || isUndefined(b) ? undefined : infinity;
}

inline Precise multiply(const Precise& a, const Precise& b)
{
    if (isFinite(a) && isFinite(b))
        return a * b;
    return isUndefined(a) || isUndefined(b) || a == 0.0L || b == 0.0L ? undefined : infinity;
}

inline Precise inverse(const Precise& z)
{
    if (z == 0.0L)
        return infinity;
    if (!isFinite(z))
        return isUndefined(z) ? undefined : Precise{};
    if (z.imag() == 0)
        return 1 / z.real();
    // Where Extended is no longer than double, the square of an ordinary value can leave its range.
    const Extended square = std::norm(z);
    return std::isnormal(square) ? std::conj(z) / square : 1.0L / z;
}

} // namespace projective
} // namespace scatterflow
