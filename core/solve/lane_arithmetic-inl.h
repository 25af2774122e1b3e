// Complex numbers on SIMD lanes, and the real functions that the complex ones are built from.

// Highway includes this file once for each instruction set, and toggles the guard in between.
#if defined(SCATTERFLOW_LANE_ARITHMETIC) == defined(HWY_TARGET_TOGGLE)
#ifdef SCATTERFLOW_LANE_ARITHMETIC
#undef SCATTERFLOW_LANE_ARITHMETIC
#else
#define SCATTERFLOW_LANE_ARITHMETIC
#endif

#include "core/values/complex.h"

#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

#include <array>

HWY_BEFORE_NAMESPACE();
namespace scatterflow::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Tag = hn::CappedTag<double, 8>;
using Vector = hn::Vec<Tag>;
using Mask = hn::Mask<Tag>;
constexpr Tag tag;
constexpr std::size_t width = hn::MaxLanes(tag);

struct Lanes {
    Vector re;
    Vector im;
};

HWY_INLINE Vector all(double value)
{
    return hn::Set(tag, value);
}

HWY_INLINE Lanes all(const Complex& value)
{
    return {all(value.real()), all(value.imag())};
}

HWY_INLINE Lanes choose(Mask first, const Lanes& a, const Lanes& b)
{
    return {hn::IfThenElse(first, a.re, b.re), hn::IfThenElse(first, a.im, b.im)};
}

/// This and the next are false for NaN, so that an undefined lane is never trusted.
HWY_INLINE Mask isBelow(Vector x, double bound)
{
    return hn::Lt(hn::Abs(x), all(bound));
}

HWY_INLINE Mask isBetween(Vector x, double low, double high)
{
    return hn::And(hn::Gt(x, all(low)), hn::Lt(x, all(high)));
}

HWY_INLINE Mask isZero(Vector x)
{
    return hn::Eq(x, hn::Zero(tag));
}

HWY_INLINE Vector normOf(const Lanes& z)
{
    return hn::MulAdd(z.re, z.re, hn::Mul(z.im, z.im));
}

HWY_INLINE Lanes scaled(const Lanes& z, Vector factor)
{
    return {hn::Mul(z.re, factor), hn::Mul(z.im, factor)};
}

HWY_INLINE Lanes conjugate(const Lanes& z)
{
    return {z.re, hn::Neg(z.im)};
}

HWY_INLINE Lanes product(const Lanes& a, const Lanes& b)
{
    return {hn::NegMulAdd(a.im, b.im, hn::Mul(a.re, b.re)), hn::MulAdd(a.im, b.re, hn::Mul(a.re, b.im))};
}

HWY_INLINE Lanes productPlus(const Lanes& a, const Lanes& b, const Lanes& c)
{
    return {hn::NegMulAdd(a.im, b.im, hn::MulAdd(a.re, b.re, c.re)),
            hn::MulAdd(a.im, b.re, hn::MulAdd(a.re, b.im, c.im))};
}

/// cos x + j·sin x. Highway's Sin and Cos would each reduce the angle, and hold only up to ±39,000 rad.
HWY_INLINE Lanes rotation(Vector x)
{
    // Half turns come off in two parts, the first so short that its multiples are exact.
    constexpr double halfTurnHigh = 3.1415927410125732421875;
    constexpr double halfTurnLow = -8.742278000372485661672e-8;
    const Vector halfTurns = hn::Round(hn::Mul(x, all(std::numbers::inv_pi)));
    const Vector rest = hn::NegMulAdd(halfTurns, all(halfTurnLow), hn::NegMulAdd(halfTurns, all(halfTurnHigh), x));
    const Vector odd = hn::Abs(hn::NegMulAdd(all(2), hn::Round(hn::Mul(halfTurns, all(0.5))), halfTurns));
    const Vector sign = hn::NegMulAdd(all(2), odd, all(1));

    // Within ±π/2, the Taylor series are exact to the last digit after these terms.
    static constexpr auto inverseFactorials = [] {
        std::array<double, 22> values{1};
        Extended factorial = 1;
        for (std::size_t n = 1; n < values.size(); ++n) {
            factorial *= static_cast<Extended>(n);
            values.at(n) = static_cast<double>(1 / factorial);
        }
        return values;
    }();
    const Vector square = hn::Mul(rest, rest);
    Vector cosine = all(inverseFactorials[20]);
    Vector sine = all(inverseFactorials[21]);
    HWY_UNROLL(10)
    for (std::size_t n = 20; n > 0; n -= 2) {
        cosine = hn::NegMulAdd(cosine, square, all(inverseFactorials[n - 2]));
        sine = hn::NegMulAdd(sine, square, all(inverseFactorials[n - 1]));
    }
    return {hn::Mul(cosine, sign), hn::Mul(sine, hn::Mul(rest, sign))};
}

/// The angle of z, which is not 0. On the negative real axis it is +π, whatever the sign of the zero.
HWY_INLINE Vector angleOf(const Lanes& z)
{
    const Vector x = hn::Abs(z.re);
    const Vector y = hn::Abs(z.im);
    const Vector octant = hn::Atan(tag, hn::Div(hn::Min(x, y), hn::Max(x, y)));
    const Vector quadrant = hn::IfThenElse(hn::Gt(y, x), hn::Sub(all(std::numbers::pi / 2), octant), octant);
    const Vector half = hn::IfThenElse(hn::Lt(z.re, hn::Zero(tag)), hn::Sub(all(std::numbers::pi), quadrant), quadrant);
    return hn::IfThenElse(hn::Lt(z.im, hn::Zero(tag)), hn::Neg(half), half);
}

/// Added to this, a small whole number stands in a double's last bits as a biased exponent.
constexpr double exponentInLastBits = 0x1p52 + 1023;

/// The whole number nearest to log₂ x, for a normal x above 0.
HWY_INLINE Vector nearestExponent(Vector x)
{
    const hn::RebindToUnsigned<Tag> bits;
    const auto biased = hn::ShiftRight<52>(hn::BitCast(bits, hn::Mul(x, all(std::numbers::sqrt2))));
    return hn::Sub(hn::Or(hn::BitCast(tag, biased), all(0x1p52)), all(exponentInLastBits));
}

/// 2ⁿ, for a whole n within ±1022.
HWY_INLINE Vector powerOfTwo(Vector n)
{
    const hn::RebindToUnsigned<Tag> bits;
    return hn::BitCast(tag, hn::ShiftLeft<52>(hn::BitCast(bits, hn::Add(n, all(exponentInLastBits)))));
}

/// Highway's exponentials hold up to here.
constexpr double largestExponent = 700;

HWY_INLINE Vector clamped(Vector x, double bound)
{
    return hn::Max(hn::Min(x, all(bound)), all(-bound));
}

struct Hyperbolic {
    Vector sinh;
    Vector cosh;
};

/// From e^|x| − 1, which keeps the digits of a small x.
HWY_INLINE Hyperbolic hyperbolic(Vector x)
{
    const Vector excess = hn::Expm1(tag, hn::Min(hn::Abs(x), all(largestExponent)));
    const Vector growth = hn::Add(excess, all(1));
    const Vector decay = hn::Div(all(1), growth);
    return {hn::CopySign(hn::Mul(all(0.5), hn::MulAdd(excess, decay, excess)), x),
            hn::Mul(all(0.5), hn::Add(growth, decay))};
}

/// asinh x = ln(1 + |x| + x²/(1 + √(1 + x²))), with the sign of x.
HWY_INLINE Vector areaSine(Vector x)
{
    const Vector square = hn::Mul(x, x);
    const Vector bend = hn::Div(square, hn::Add(all(1), hn::Sqrt(hn::Add(all(1), square))));
    return hn::CopySign(hn::Log1p(tag, hn::Add(hn::Abs(x), bend)), x);
}

} // namespace scatterflow::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
