#include "core/algebra/exact_number.h"

#include "core/symbolic/fractions.h"

#include <algorithm>

namespace scatterflow {
namespace {

using GiNaC::numeric;

using Radical = ExactNumber::Radical;

constexpr int sixteenths = 16;
constexpr long largestRadicand = 1'000'000'000;

/// Takes whole powers out of the radical, and returns them.
numeric takeWholePowers(Radical& radical)
{
    numeric whole = 1;
    for (auto& [prime, power] : radical) {
        const int left = (power % sixteenths + sixteenths) % sixteenths;
        if (left != power)
            whole *= numeric(prime).power((power - left) / sixteenths);
        power = left;
    }
    std::erase_if(radical, [](const auto& entry) { return entry.second == 0; });
    return whole;
}

void multiplyByPower(Radical& radical, const numeric& whole, int power)
{
    if (whole > numeric(largestRadicand))
        throw NotExact();
    long left = whole.to_long();
    for (long prime = 2; prime * prime <= left; ++prime) {
        for (; left % prime == 0; left /= prime)
            radical[prime] += power;
    }
    if (left > 1)
        radical[left] += power;
}

/// The product of the primes whose power has this bit.
double primesWith(const Radical& radical, int bit)
{
    double product = 1;
    for (const auto& [prime, power] : radical)
        product *= (power & bit) != 0 ? static_cast<double>(prime) : 1;
    return product;
}

numeric exactly(SmallFraction fraction)
{
    return numeric(fraction.top) / numeric(fraction.bottom);
}

ExactNumber givenPart(Extended part)
{
    // More digits than these were not typed, but worked out.
    constexpr int mostTypedDigits = 12;
    if (const auto decimal = asDecimal(part, mostTypedDigits))
        return ExactNumber(numeric(decimal->first) * GiNaC::pow(numeric(10), numeric(decimal->second)));
    constexpr Extended ln10 = std::numbers::ln10_v<Extended>;
    for (const auto& [powerOfPi, powerOfLn10] : {std::pair(0, 0), {1, 0}, {-1, 0}, {0, 1}, {0, -1}}) {
        const auto fraction = asSmallFraction(part / std::pow(pi, powerOfPi) / std::pow(ln10, powerOfLn10));
        if (fraction && std::abs(fraction->top) <= 720)
            return ExactNumber(exactly(*fraction), powerOfPi, powerOfLn10);
    }
    if (const auto square = asSmallFraction(part * part); square && square->top <= 720)
        return ExactNumber(part < 0 ? -1 : 1) * ExactNumber(exactly(*square)).applied(Function::Sqrt, {});
    throw NotExact();
}

/// As 1/√2 where the denominator is the radicand, and else as √3/2.
Formula writtenTerm(const numeric& factor, const Radical& radical, const Formula& unit)
{
    constexpr double largestWritten = 1e12;
    Formula root = Formula::number(1);
    for (int bit = 1; bit < sixteenths; bit *= 2) {
        if (primesWith(radical, bit) > largestWritten)
            throw NotExact();
        root = Formula::number(primesWith(radical, bit)) * root;
        root = root.is(1) ? root : Formula::root(root);
    }
    const bool isSquareRoot =
        std::ranges::all_of(radical, [](const auto& each) { return each.second == sixteenths / 2; });
    const double top = factor.numer().to_double();
    const double bottom = factor.denom().to_double();
    if (std::abs(top) > largestWritten || bottom > largestWritten)
        throw NotExact();
    if (isSquareRoot && bottom == primesWith(radical, sixteenths / 2))
        return Formula::number(top) * unit / root;
    return Formula::number(top) * unit * root / Formula::number(bottom);
}

} // namespace

ExactNumber::ExactNumber(const numeric& fraction, int powerOfPi, int powerOfLn10) : m_pi(powerOfPi), m_ln10(powerOfLn10)
{
    add({}, fraction);
}

ExactNumber ExactNumber::given(const Precise& value)
{
    if (isUndefined(value))
        throw NotExact();
    if (!isFinite(value))
        return ExactNumber().inverse();
    return givenPart(value.real()) + givenPart(value.imag()) * ExactNumber(GiNaC::I);
}

void ExactNumber::add(const Radical& radical, const numeric& factor)
{
    constexpr int mostBits = 600;
    constexpr std::size_t mostRoots = 16;
    numeric& sum = m_roots[radical];
    sum += factor;
    const numeric top = sum.numer();
    if (std::max({top.real().int_length(), top.imag().int_length(), sum.denom().int_length()}) > mostBits ||
        m_roots.size() > mostRoots)
        throw NotExact();
    if (sum.is_zero())
        m_roots.erase(radical);
}

ExactNumber operator+(ExactNumber a, const ExactNumber& b)
{
    if (a.isZero() || b.m_infinite)
        return b;
    if (b.isZero() || a.m_infinite)
        return a;
    if (a.m_pi != b.m_pi || a.m_ln10 != b.m_ln10)
        throw NotExact();
    for (const auto& [radical, factor] : b.m_roots)
        a.add(radical, factor);
    return a.isZero() ? ExactNumber() : a;
}

ExactNumber operator*(const ExactNumber& a, const ExactNumber& b)
{
    if (a.m_infinite || b.m_infinite) {
        if (a.isZero() || b.isZero())
            throw NotExact();
        return a.m_infinite ? a : b;
    }
    ExactNumber product(0, a.m_pi + b.m_pi, a.m_ln10 + b.m_ln10);
    for (const auto& [first, firstFactor] : a.m_roots) {
        for (const auto& [second, secondFactor] : b.m_roots) {
            Radical both = first;
            for (const auto& [prime, power] : second)
                both[prime] += power;
            const numeric whole = takeWholePowers(both);
            product.add(both, firstFactor * secondFactor * whole);
        }
    }
    return product.isZero() ? ExactNumber() : product;
}

template <typename Change>
ExactNumber ExactNumber::withFactors(Change change) const
{
    if (m_infinite)
        throw NotExact();
    ExactNumber result(0, m_pi, m_ln10);
    for (const auto& [radical, factor] : m_roots)
        result.add(radical, change(radical, factor));
    return result;
}

// Rationalises the denominator: multiplying by the conjugate, in which one prime's highest root has the other sign,
// removes that root.
ExactNumber ExactNumber::inverse() const
{
    if (m_roots.empty()) {
        ExactNumber opposite;
        opposite.m_infinite = !m_infinite;
        return opposite;
    }
    const Radical& last = m_roots.rbegin()->first;
    if (last.empty())
        return ExactNumber(m_roots.at({}).inverse(), -m_pi, -m_ln10);
    const long prime = last.begin()->first;
    const auto powerIn = [prime](const Radical& radical) { return radical.contains(prime) ? radical.at(prime) : 0; };
    int powers = 0;
    for (const auto& [radical, factor] : m_roots)
        powers |= powerIn(radical);
    const int deepest = powers & -powers;
    const ExactNumber conjugate = withFactors([&](const Radical& radical, const numeric& factor) {
        return (powerIn(radical) & deepest) != 0 ? -factor : factor;
    });
    return conjugate * (*this * conjugate).inverse();
}

numeric ExactNumber::fraction() const
{
    if (isZero())
        return 0;
    if (m_infinite || !m_roots.rbegin()->first.empty())
        throw NotExact();
    return m_roots.at({});
}

ExactNumber ExactNumber::root() const
{
    if (m_roots.empty())
        return *this;
    auto [radical, square] = std::pair<Radical, numeric>(*m_roots.begin());
    if (m_roots.size() > 1 || !square.is_real() || m_pi != 0 || m_ln10 != 0)
        throw NotExact();
    for (auto& [prime, power] : radical) {
        if (power % 2 != 0)
            throw NotExact();
        power /= 2;
    }
    multiplyByPower(radical, GiNaC::abs(square.numer()), sixteenths / 2);
    multiplyByPower(radical, square.denom(), -sixteenths / 2);
    const numeric whole = takeWholePowers(radical);
    ExactNumber result;
    result.add(radical, whole * (square.is_negative() ? GiNaC::I : numeric(1)));
    return result;
}

ExactNumber ExactNumber::power(const numeric& exponent) const
{
    if (!exponent.is_rational() || !(sixteenths * exponent).is_integer() || GiNaC::abs(exponent.numer()) > numeric(128))
        throw NotExact();
    ExactNumber base = *this;
    for (long roots = exponent.denom().to_long(); roots > 1; roots /= 2)
        base = base.root();
    ExactNumber result(1);
    for (long factors = GiNaC::abs(exponent.numer()).to_long(); factors > 0; --factors)
        result = result * base;
    return exponent.is_negative() ? result.inverse() : result;
}

// e^(jθ) is exact where θ is a multiple of 15°.
ExactNumber ExactNumber::exponential() const
{
    const numeric factor = fraction();
    if (factor.is_zero())
        return ExactNumber(1);
    if (m_pi == 0 && m_ln10 == 1 && factor.is_real())
        return ExactNumber(10).power(factor);
    const numeric steps = 12 * factor.imag();
    if (m_pi != 1 || m_ln10 != 0 || !factor.real().is_zero() || !steps.is_integer())
        throw NotExact();
    ExactNumber step;
    step.add({{2, sixteenths / 2}, {3, sixteenths / 2}}, (1 + GiNaC::I) / 4);
    step.add({{2, sixteenths / 2}}, (1 - GiNaC::I) / 4);
    return step.power(GiNaC::mod(steps, numeric(24)));
}

ExactNumber ExactNumber::applied(Function function, const ExactNumber& other) const
{
    const ExactNumber half(numeric(1, 2));
    const ExactNumber j(GiNaC::I);
    switch (function) {
    case Function::Sqrt:
        return root();
    case Function::Power:
        if (other.m_pi != 0 || other.m_ln10 != 0)
            throw NotExact();
        return power(other.fraction());
    case Function::Real:
    case Function::RequireReal:
    case Function::RequirePositive:
        return withFactors([](const Radical&, const numeric& factor) { return factor.real(); });
    case Function::Imag:
        return withFactors([](const Radical&, const numeric& factor) { return factor.imag(); });
    case Function::Conj:
        return withFactors(
            [](const Radical&, const numeric& factor) { return factor.real() - GiNaC::I * factor.imag(); });
    case Function::Abs:
        return (*this * applied(Function::Conj, {})).root();
    case Function::Sinh:
        return half * (exponential() - (-*this).exponential());
    case Function::Cosh:
        return half * (exponential() + (-*this).exponential());
    case Function::Tanh:
        return applied(Function::Sinh, {}) * applied(Function::Cosh, {}).inverse();
    case Function::Sin:
        return -j * (j * *this).applied(Function::Sinh, {});
    case Function::Cos:
        return (j * *this).applied(Function::Cosh, {});
    case Function::Tan:
        return -j * (j * *this).applied(Function::Tanh, {});
    default:
        throw NotExact();
    }
}

Formula ExactNumber::written() const
{
    if (m_infinite || (!isZero() && (m_pi != 0 || m_ln10 != 0)))
        throw NotExact();
    // Several terms stand over one denominator.
    numeric below = 1;
    int terms = 0;
    for (const auto& [radical, factor] : m_roots) {
        below = GiNaC::lcm(below, factor.denom());
        terms += factor.real().is_zero() || factor.imag().is_zero() ? 1 : 2;
    }
    if (terms > 1 && below != numeric(1) && m_roots.size() == 1 && !m_roots.begin()->first.empty()) {
        const auto& [radical, factor] = *m_roots.begin();
        const numeric size = GiNaC::gcd((factor.real() * below), (factor.imag() * below)) / below;
        return writtenTerm(size, radical, ExactNumber(factor / size).written());
    }
    if (terms > 1 && below != numeric(1))
        return writtenTerm(below.inverse(), {}, (*this * ExactNumber(below)).written());
    Formula sum;
    for (const auto& [radical, factor] : m_roots)
        sum = sum + writtenTerm(factor.real(), radical, Formula::number(1));
    for (const auto& [radical, factor] : m_roots)
        sum = sum + writtenTerm(factor.imag(), radical, Formula::imaginary());
    return sum;
}

} // namespace scatterflow
