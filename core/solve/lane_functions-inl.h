// The tape's functions on SIMD lanes, each with the lanes on which it can be trusted to agree with applyFunction().
//
// A short cut that a whole vector takes gives the same bits as the long way, so that no lane depends on another.

// Highway includes this file once for each instruction set, and toggles the guard in between.
#if defined(SCATTERFLOW_LANE_FUNCTIONS) == defined(HWY_TARGET_TOGGLE)
#ifdef SCATTERFLOW_LANE_FUNCTIONS
#undef SCATTERFLOW_LANE_FUNCTIONS
#else
#define SCATTERFLOW_LANE_FUNCTIONS
#endif

#include "core/solve/lane_arithmetic-inl.h"
#include "core/values/tape.h"

HWY_BEFORE_NAMESPACE();
namespace scatterflow::HWY_NAMESPACE {

struct Checked {
    Lanes value;
    Mask trusted;
};

/// Beyond this a double no longer holds a phase to ten digits.
constexpr double largestPhase = 2e6;
/// Nearer to a branch cut than this angle, rounding may have chosen the side.
constexpr double nearestToCut = 1e-9;
/// The square of the distance from a pole or a branch point within which the argument's rounding costs four digits.
constexpr double nearestToPole = smallestSafePivot * smallestSafePivot;

/// Whether a squared magnitude has neither overflowed nor lost digits to underflow.
HWY_INLINE Mask isSafeNorm(Vector norm)
{
    return isBetween(norm, 1e-280, 1e280);
}

HWY_INLINE Mask isInRange(const Lanes& z)
{
    return hn::Lt(hn::Add(hn::Abs(z.re), hn::Abs(z.im)), all(1e300));
}

HWY_INLINE Mask isZero(const Lanes& z)
{
    return hn::And(isZero(z.re), isZero(z.im));
}

/// Whether z has a safe magnitude, and lies either right on the negative real axis or clearly beside it.
HWY_INLINE Mask hasSafeAngle(const Lanes& z)
{
    const Mask beside = hn::Gt(hn::Abs(z.im), hn::Mul(z.re, all(-nearestToCut)));
    return hn::And(isSafeNorm(normOf(z)), hn::Or(beside, isZero(z.im)));
}

HWY_INLINE bool isAllPositive(const Lanes& z)
{
    return hn::AllTrue(tag, hn::And(isZero(z.im), hn::Gt(z.re, hn::Zero(tag))));
}

HWY_INLINE Lanes polar(Vector size, Vector angle)
{
    if (hn::AllTrue(tag, isZero(angle)))
        return {size, hn::Zero(tag)};
    return scaled(rotation(angle), size);
}

HWY_INLINE Mask isSafeExponent(const Lanes& z)
{
    return hn::And(isBetween(z.re, -1e300, largestExponent), isBelow(z.im, largestPhase));
}

/// The larger part is √((|z| + |x|)/2), which nothing cancels in, and the other is |y| over twice that.
HWY_INLINE Checked squareRoot(const Lanes& z)
{
    if (isAllPositive(z))
        return {{hn::Sqrt(z.re), hn::Zero(tag)}, hasSafeAngle(z)};
    const Vector larger = hn::Sqrt(hn::Mul(all(0.5), hn::Add(hn::Sqrt(normOf(z)), hn::Abs(z.re))));
    const Vector smaller = hn::Div(hn::Abs(z.im), hn::Add(larger, larger));
    const Lanes upper = choose(hn::Lt(z.re, hn::Zero(tag)), {smaller, larger}, {larger, smaller});
    return {choose(hn::Lt(z.im, hn::Zero(tag)), conjugate(upper), upper), hasSafeAngle(z)};
}

HWY_INLINE Vector argumentOf(const Lanes& z)
{
    return isAllPositive(z) ? hn::Zero(tag) : angleOf(z);
}

/// Near 1, the logarithm is what the argument's rounding has left of a difference.
HWY_INLINE Checked logarithm(const Lanes& z)
{
    const Lanes value{hn::Mul(all(0.5), hn::Log(tag, normOf(z))), argumentOf(z)};
    return {value, hn::And(hasSafeAngle(z), hn::Gt(normOf(value), all(nearestToPole)))};
}

/// e^(b·ln z). With |z|² = m·2ᵏ, the whole part of k·Re b/2 goes straight into the result's exponent. Within the
/// logarithm it would cost f² two digits.
HWY_INLINE Checked power(const Lanes& z, const Lanes& b)
{
    const Vector k = nearestExponent(normOf(z));
    const Vector halfK = hn::Mul(k, all(0.5));
    const Vector logRest = hn::Mul(all(0.5), hn::Log(tag, hn::Mul(normOf(z), powerOfTwo(hn::Neg(k)))));
    const Vector angle = argumentOf(z);
    // The upper half of b's digits times k is exact.
    const Vector upper = hn::And(b.re, hn::BitCast(tag, hn::Set(hn::RebindToUnsigned<Tag>(), ~0ULL << 26U)));
    const Vector octaves = hn::Round(hn::Mul(upper, halfK));
    const Vector fraction = hn::MulAdd(hn::Sub(b.re, upper), halfK, hn::MulSub(upper, halfK, octaves));
    const Vector ln2 = all(std::numbers::ln2);
    const Vector level = hn::MulAdd(fraction, ln2, hn::NegMulAdd(b.im, angle, hn::Mul(b.re, logRest)));
    const Vector phase = hn::MulAdd(b.im, hn::MulAdd(halfK, ln2, logRest), hn::Mul(b.re, angle));

    constexpr double halfOfRange = largestExponent / 2;
    const Lanes value = polar(hn::Mul(hn::Exp(tag, clamped(level, halfOfRange)), powerOfTwo(octaves)), phase);
    const Mask staysReal = hn::And(hn::And(isZero(z.im), isZero(b.im)), hn::Eq(b.re, hn::Round(b.re)));
    const Mask inRange = hn::And(isBelow(level, halfOfRange), isBelow(hn::Mul(octaves, ln2), halfOfRange));
    return {{value.re, hn::IfThenZeroElse(staysReal, value.im)},
            hn::And(hasSafeAngle(z), hn::And(inRange, isBelow(phase, largestPhase)))};
}

/// With s = sin(y/2), e^z − 1 = (eˣ − 1) + eˣ·(−2s² + j·sin y), in which nothing cancels near 0.
HWY_INLINE Checked exponentialQuotient(const Lanes& z)
{
    const Vector excess = hn::Expm1(tag, clamped(z.re, largestExponent));
    const Lanes half = rotation(hn::Mul(z.im, all(0.5)));
    const Vector chord = hn::Mul(hn::Add(excess, all(1)), hn::Add(half.im, half.im));
    const Lanes difference{hn::NegMulAdd(chord, half.im, excess), hn::Mul(chord, half.re)};
    const Vector norm = normOf(z);
    const Lanes value = product(difference, scaled(conjugate(z), hn::Div(all(1), norm)));
    return {choose(isZero(z), all(Complex(1)), value), hn::And(isSafeExponent(z), hn::Or(isSafeNorm(norm), isZero(z)))};
}

HWY_INLINE Mask isSafeForHyperbolic(const Lanes& z)
{
    return hn::And(isBelow(z.re, largestExponent), isBelow(z.im, largestPhase));
}

HWY_INLINE Checked hyperbolicSine(const Lanes& z)
{
    const Hyperbolic x = hyperbolic(z.re);
    const Lanes y = rotation(z.im);
    return {{hn::Mul(x.sinh, y.re), hn::Mul(x.cosh, y.im)}, isSafeForHyperbolic(z)};
}

HWY_INLINE Checked hyperbolicCosine(const Lanes& z)
{
    const Hyperbolic x = hyperbolic(z.re);
    const Lanes y = rotation(z.im);
    return {{hn::Mul(x.cosh, y.re), hn::Mul(x.sinh, y.im)}, isSafeForHyperbolic(z)};
}

/// (sinh x·cosh x + j·sin y·cos y)/(sinh²x + cos²y). From |x| = 300 on it is ±1 to every digit.
HWY_INLINE Checked hyperbolicTangent(const Lanes& z)
{
    const Hyperbolic x = hyperbolic(clamped(z.re, 300));
    const Lanes y = rotation(z.im);
    const Vector below = normOf({x.sinh, y.re});
    return {{hn::Div(hn::Mul(x.sinh, x.cosh), below), hn::Div(hn::Mul(y.im, y.re), below)},
            hn::And(hn::And(isInRange(z), isBelow(z.im, largestPhase)), hn::Gt(below, all(nearestToPole)))};
}

/// j·z̄. An odd function that is real on the real axis, such as sin, is its hyperbolic twin mirrored so on both sides.
HWY_INLINE Lanes mirrored(const Lanes& z)
{
    return {z.im, z.re};
}

HWY_INLINE Checked mirrored(const Checked& result)
{
    return {mirrored(result.value), result.trusted};
}

HWY_INLINE Checked cosine(const Lanes& z)
{
    return hyperbolicCosine({hn::Neg(z.im), z.re});
}

/// √(1 − z) and √(1 + z), for a z that counts as above the real axis where it is on it.
struct ArcRoots {
    Lanes minus;
    Lanes plus;
    Mask trusted;
};

HWY_INLINE ArcRoots arcRoots(const Lanes& z)
{
    const Lanes fromOne{hn::Sub(all(1), z.re), z.im};
    const Lanes fromMinusOne{hn::Add(all(1), z.re), z.im};
    const Checked minus = squareRoot(fromOne);
    const Checked plus = squareRoot(fromMinusOne);
    const Mask apart = hn::Gt(hn::Min(normOf(fromOne), normOf(fromMinusOne)), all(nearestToPole));
    return {conjugate(minus.value), plus.value, hn::And(apart, hn::And(minus.trusted, plus.trusted))};
}

HWY_INLINE Checked arcSine(const Lanes& z)
{
    const auto [minus, plus, trusted] = arcRoots(z);
    return {{angleOf({product(minus, plus).re, z.re}), areaSine(product(conjugate(minus), plus).im)}, trusted};
}

HWY_INLINE Checked arcCosine(const Lanes& z)
{
    const auto [minus, plus, trusted] = arcRoots(z);
    return {{hn::Mul(all(2), angleOf({plus.re, minus.re})), areaSine(product(conjugate(plus), minus).im)}, trusted};
}

/// ½·arg(1 − |z|² + 2jx) + ¼j·ln(1 + 4y/|z − j|²), for y ≥ 0. Its cuts run along the imaginary axis from ±j outwards.
HWY_INLINE Checked arcTangent(const Lanes& z)
{
    const Vector y = hn::Abs(z.im);
    const Vector gap = hn::Sub(all(1), y);
    const Vector fromPole = normOf({z.re, gap});
    const Vector angle = angleOf({hn::MulSub(gap, hn::Add(all(1), y), hn::Mul(z.re, z.re)), hn::Add(z.re, z.re)});
    const Vector level = hn::Log1p(tag, hn::Div(hn::Mul(all(4), y), fromPole));
    const Mask offCut = hn::Or(hn::Lt(y, all(1)), hn::Gt(hn::Abs(z.re), hn::Mul(y, all(nearestToCut))));
    return {{hn::Mul(all(0.5), angle), hn::CopySign(hn::Mul(all(0.25), level), z.im)},
            hn::And(offCut, isBetween(fromPole, nearestToPole, 1e280))};
}

HWY_INLINE Checked realValued(Vector value, Mask trusted)
{
    return {{value, hn::Zero(tag)}, trusted};
}

HWY_INLINE Checked magnitude(const Lanes& z)
{
    return realValued(hn::Sqrt(normOf(z)), hn::Or(isSafeNorm(normOf(z)), isZero(z)));
}

/// Stricter than the careful solver, which so has the last word near the edge.
HWY_INLINE Mask isClearlyReal(const Lanes& z)
{
    return hn::And(isInRange(z), hn::Le(hn::Abs(z.im), hn::Mul(hn::Abs(z.re), all(1e-14))));
}

HWY_INLINE Checked applyOnLanes(Function function, const Lanes& a, const Lanes& b)
{
    switch (function) {
    case Function::Sqrt:
        return squareRoot(a);
    case Function::Log:
        return logarithm(a);
    case Function::Sin:
        return mirrored(hyperbolicSine(mirrored(a)));
    case Function::Cos:
        return cosine(a);
    case Function::Tan:
        return mirrored(hyperbolicTangent(mirrored(a)));
    case Function::Sinh:
        return hyperbolicSine(a);
    case Function::Cosh:
        return hyperbolicCosine(a);
    case Function::Tanh:
        return hyperbolicTangent(a);
    case Function::Asin:
        return arcSine(a);
    case Function::Acos:
        return arcCosine(a);
    case Function::Atan:
        return arcTangent(a);
    case Function::Abs:
        return magnitude(a);
    case Function::Arg:
        return realValued(argumentOf(a), hasSafeAngle(a));
    case Function::Real:
        return realValued(a.re, isInRange(a));
    case Function::Imag:
        return realValued(a.im, isInRange(a));
    case Function::Conj:
        return {conjugate(a), isInRange(a)};
    case Function::ExpQuotient:
        return exponentialQuotient(a);
    case Function::Power:
        return power(a, b);
    case Function::RequireReal:
        return realValued(a.re, isClearlyReal(a));
    case Function::RequirePositive:
        return realValued(a.re, hn::And(isClearlyReal(a), hn::Gt(a.re, hn::Zero(tag))));
    }
    return {a, hn::FirstN(tag, 0)};
}

} // namespace scatterflow::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
