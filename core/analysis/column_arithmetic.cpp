#include "core/analysis/column_arithmetic.h"

namespace scatterflow {
namespace {

template <typename Rule>
std::vector<Complex> pointwise(std::span<const Complex> a, std::span<const Complex> b, Rule rule)
{
    Q_ASSERT(b.size() == 1 || b.size() == a.size());
    const std::size_t stride = b.size() == 1 ? 0 : 1;
    std::vector<Complex> values(a.size());
    for (std::size_t i = 0; i < a.size(); ++i)
        values[i] = rule(a[i], b[i * stride]);
    return values;
}

double squareOf(const Complex& z)
{
    return z.real() * z.real() + z.imag() * z.imag();
}

/// Whether the square of a magnitude has neither overflowed nor lost digits.
bool isModerate(double square)
{
    return square > 1e-280 && square < 1e280;
}

Complex productOf(const Complex& a, const Complex& b)
{
    if (a.imag() == 0 && b.imag() == 0)
        return a.real() * b.real();
    const Complex product(a.real() * b.real() - a.imag() * b.imag(), a.real() * b.imag() + a.imag() * b.real());
    return isFinite(product) ? product : Complex(projective::multiply(a, b));
}

Complex inverseOf(const Complex& z)
{
    const double square = squareOf(z);
    return isModerate(square) ? std::conj(z) * (1 / square) : Complex(projective::inverse(z));
}

/// The functions that traces often use, where double will do. NaN leaves the value to the tape's own rules.
Complex quickly(Function function, const Complex& a, const Complex& b)
{
    const Complex leave(undefined);
    if (function == Function::Abs && a.imag() == 0)
        return std::abs(a.real());
    if (!isFinite(a))
        return leave;
    switch (function) {
    case Function::Real:
        return a.real();
    case Function::Imag:
        return a.imag();
    case Function::Conj:
        return std::conj(a);
    case Function::Abs:
        return isModerate(squareOf(a)) ? Complex(std::sqrt(squareOf(a))) : leave;
    case Function::Arg:
        return a.imag() != 0 ? Complex(std::arg(a)) : leave;
    case Function::Sqrt:
        return a.imag() == 0 ? Complex(std::sqrt(a.real())) : std::sqrt(a);
    case Function::Log:
        return a.imag() == 0 ? Complex(std::log(a.real())) : leave;
    case Function::Power:
        if (b == 2.0)
            return productOf(a, a);
        return a.imag() == 0 && b.imag() == 0 ? Complex(std::pow(a.real(), b.real())) : leave;
    default:
        return leave;
    }
}

} // namespace

std::vector<Complex> applyToColumns(const Operation& operation, std::span<const Complex> a, std::span<const Complex> b)
{
    using Pair = const Complex&;
    switch (operation.op) {
    case Op::Add:
        return pointwise(a, b, [](Pair x, Pair y) { return x + y; });
    case Op::Multiply:
        return pointwise(a, b, [](Pair x, Pair y) { return productOf(x, y); });
    case Op::Inverse:
        return pointwise(a, b, [](Pair x, Pair) { return inverseOf(x); });
    case Op::Exp:
        return pointwise(a, b, [](Pair x, Pair) { return std::exp(x); });
    default:
        Q_ASSERT(operation.op == Op::Function);
        return pointwise(a, b, [function = operation.function](Pair x, Pair y) {
            // In C, NaN to the power of 0 is 1, which would fill a gap.
            if (isUndefined(x) || isUndefined(y))
                return Complex(undefined);
            const Complex value = quickly(function, x, y);
            return isUndefined(value) ? Complex(applyFunction(function, x, y)) : value;
        });
    }
}

} // namespace scatterflow
