#include "core/design/filter_prototype.h"

#include "core/input_error.h"
#include "core/tr.h"
#include "core/values/complex.h"

namespace scatterflow {
namespace {

constexpr double quarterTurn = std::numbers::pi / 2;

/// Butterworth and Chebyshev have closed forms.
FilterPrototype allPolePrototype(const FilterSpec& spec)
{
    const int n = spec.order;
    const auto a = [n](int k) { return std::sin((2 * k - 1) * quarterTurn / n); };
    const double beta = -std::log(std::tanh(spec.ripple * std::numbers::ln10 / 40));
    const double gamma = std::sinh(beta / (2 * n));
    std::vector<double> g;
    for (int k = 1; k <= n; ++k) {
        const double b = gamma * gamma + std::pow(std::sin((k - 1) * std::numbers::pi / n), 2);
        if (!spec.ripples())
            g.push_back(2 * a(k));
        else
            g.push_back(k == 1 ? 2 * a(k) / gamma : 4 * a(k - 1) * a(k) / (b * g.back()));
    }
    return {g, spec.ripples() && n % 2 == 0 ? std::pow(std::tanh(beta / 4), -2) : 1};
}

/// From the highest power down.
using Coefficients = std::vector<Complex>;

Complex polynomialAt(const Coefficients& polynomial, Complex x)
{
    Complex sum;
    for (const Complex& coefficient : polynomial)
        sum = sum * x + coefficient;
    return sum;
}

/// By the method of Durand and Kerner. The first coefficient is ±1, and the roots are simple.
std::vector<Complex> rootsOfPolynomial(const Coefficients& polynomial)
{
    std::vector<Complex> roots;
    const auto degree = static_cast<double>(polynomial.size() - 1);
    const double size = std::pow(std::abs(polynomial.back()), 1 / degree);
    while (roots.size() + 1 < polynomial.size())
        roots.push_back(std::polar(size, 0.4 + 4 * quarterTurn * static_cast<double>(roots.size()) / degree));
    for (int round = 0; round < 200; ++round) {
        for (Complex& root : roots) {
            Complex others = polynomial.front();
            for (const Complex& other : roots)
                others *= &other == &root ? 1 : root - other;
            root -= polynomialAt(polynomial, root) / others;
        }
    }
    return roots;
}

/// S21 = E(0)/E(s) with Bessel's polynomial E. The input admittance (E + F)/(E − F), as a continued fraction, gives the
/// parts, where F(s)·F(−s) = E(s)·E(−s) − E(0)².
FilterPrototype besselPrototype(int order)
{
    const auto n = static_cast<std::size_t>(order);
    Coefficients e{1};
    for (int k = 1; k <= order; ++k)
        e.push_back(e.back() * ((order + k) * (order - k + 1) / (2.0 * k)));
    Coefficients square(n); // In s², and divided by s²
    for (std::size_t i = 0; i <= n; ++i) {
        for (std::size_t k = i % 2; k <= n && i + k < 2 * n; k += 2)
            square[(i + k) / 2] += e[i] * e[k] * (k % 2 == 0 ? 1.0 : -1.0);
    }
    Coefficients f{1, 0};
    for (const Complex& root : rootsOfPolynomial(square)) {
        f.emplace_back(0);
        for (std::size_t i = f.size() - 1; i > 0; --i)
            f[i] += f[i - 1] * std::sqrt(root);
    }
    double edge = 0;
    for (int halving = 0; halving < 50; ++halving) {
        const double further = edge + std::ldexp(4.0, -halving);
        edge = std::norm(polynomialAt(e, {0, further}) / e.back()) < 2 ? further : edge;
    }
    Coefficients above;
    Coefficients below;
    for (std::size_t i = 0; i <= n; ++i) {
        above.push_back(e[i] + f[i]);
        below.push_back(e[i] - f[i]);
    }
    below.erase(below.begin());
    FilterPrototype prototype;
    while (prototype.g.size() < n) {
        const Complex element = above.front() / below.front();
        prototype.g.push_back(element.real() * edge);
        for (std::size_t i = 0; i < below.size(); ++i)
            above[i] -= element * below[i];
        above = std::exchange(below, Coefficients(above.begin() + 2, above.end()));
    }
    return prototype;
}

/// Jacobi's functions by Landen's transformation. Their arguments are in quarter periods.
class Landen {
public:
    explicit Landen(double modulus) : m_moduli{modulus}
    {
        while (m_moduli.back() > 1e-17 && m_moduli.size() < 12)
            m_moduli.push_back(std::pow(m_moduli.back() / (1 + std::sqrt(1 - m_moduli.back() * m_moduli.back())), 2));
    }

    [[nodiscard]] Complex cd(Complex u) const
    {
        Complex w = std::cos(u * quarterTurn);
        for (std::size_t step = m_moduli.size() - 1; step > 0; --step)
            w = (1 + m_moduli[step]) * w / (1.0 + m_moduli[step] * w * w);
        return w;
    }

    /// The v for which sn(j·v) = j·x.
    [[nodiscard]] double inverseSn(double x) const
    {
        for (std::size_t step = 1; step < m_moduli.size(); ++step)
            x = 2 * x / ((1 + m_moduli[step]) * (1 + std::hypot(1, m_moduli[step - 1] * x)));
        return std::asinh(x) / quarterTurn;
    }

private:
    std::vector<double> m_moduli;
};

/// The pass band's edge over the stop band's, from the degree equation: its nome is the n-th root of the other's.
double selectivityFor(double discrimination, int order)
{
    const auto meanOf = [](double b) {
        double a = 1;
        for (int step = 0; step < 12; ++step)
            b = std::sqrt(std::exchange(a, (a + b) / 2) * b);
        return a;
    };
    const double nome = std::exp(-std::numbers::pi * meanOf(std::sqrt(1 - discrimination * discrimination)) /
                                 meanOf(discrimination) / order);
    double theta2 = 0;
    double theta3 = -1;
    for (int m = 0; m < 30; ++m) {
        theta2 += 2 * std::pow(nome, (m + 0.5) * (m + 0.5));
        theta3 += 2 * std::pow(nome, m * m);
    }
    return std::pow(theta2 / theta3, 2);
}

/// At a zero of transmission the ladder's input is a pure susceptance.
struct Notch {
    double frequency = 0;
    double susceptance = 0;
    double slope = 0; ///< Of the susceptance, by frequency
};

/// Takes from the input a capacitor that leaves no susceptance at the next notch, and then the resonator for that
/// notch. `capacitance` is what the input has at high frequencies.
FilterPrototype ladderFor(std::vector<Notch> notches, double capacitance)
{
    FilterPrototype prototype;
    while (!notches.empty()) {
        const Notch next = notches.front();
        notches.erase(notches.begin());
        const double across = next.susceptance / next.frequency;
        const double beside = (next.slope - across) / 2;
        const double square = next.frequency * next.frequency;
        prototype.g.insert(prototype.g.end(), {across, 1 / (square * beside)});
        prototype.notches.insert(prototype.notches.end(), {0, next.frequency});
        capacitance = 1 / (1 / (capacitance - across) - 1 / beside);
        for (auto& [omega, susceptance, slope] : notches) {
            const double rest = susceptance - omega * across;
            const double detuning = square - omega * omega;
            const double reactance = -1 / rest - omega / (beside * detuning);
            const double rise =
                (slope - across) / (rest * rest) - (square + omega * omega) / (beside * detuning * detuning);
            susceptance = -1 / reactance;
            slope = rise / (reactance * reactance);
        }
    }
    prototype.g.push_back(capacitance);
    prototype.notches.push_back(0);
    return prototype;
}

FilterPrototype ellipticPrototype(const FilterSpec& spec)
{
    const auto epsilonOf = [](double decibels) { return std::sqrt(std::pow(10, decibels / 10) - 1); };
    const double discrimination = epsilonOf(spec.ripple) / epsilonOf(spec.attenuation);
    const double selectivity = selectivityFor(discrimination, spec.order);
    const Landen jacobi(selectivity);
    const double depth = Landen(discrimination).inverseSn(1 / epsilonOf(spec.ripple)) / spec.order;
    const auto poleAt = [&](double u) { return Complex(0, 1) * jacobi.cd({u, -depth}); };
    std::vector<Complex> poles{poleAt(1)};
    std::vector<double> matches{0}; // The zeros of S11
    std::vector<Notch> notches;
    for (int k = 1; k < spec.order; k += 2) {
        const double u = 1.0 * k / spec.order;
        poles.insert(poles.end(), {poleAt(u), std::conj(poleAt(u))});
        matches.insert(matches.end(), {jacobi.cd(u).real(), -jacobi.cd(u).real()});
        // The notches nearest to the pass band go in the middle, which keeps the parts positive.
        notches.insert(k % 4 == 1 ? notches.end() : notches.begin(), {1 / (selectivity * jacobi.cd(u).real())});
    }
    double damping = 0;
    for (const Complex& pole : poles)
        damping -= pole.real();
    for (auto& [omega, susceptance, slope] : notches) {
        Complex reflection = 1;
        double delay = 0;
        for (std::size_t k = 0; k < poles.size(); ++k) {
            reflection *= Complex(0, omega - matches[k]) / (Complex(0, omega) - poles[k]);
            delay += (1.0 / (Complex(0, omega) - poles[k])).real();
        }
        susceptance = ((1.0 + reflection) / (1.0 - reflection)).imag();
        slope = (1 + susceptance * susceptance) / 2 * delay;
    }
    FilterPrototype prototype = ladderFor(notches, 2 / damping);
    prototype.stopEdge = 1 / selectivity;
    if (!std::ranges::all_of(prototype.g, [](double value) { return value > 0; }))
        throw InputError(Tr::tr("this elliptic filter would need a negative part; raise the attenuation or the ripple, "
                                "or lower the order"));
    return prototype;
}

} // namespace

FilterPrototype prototypeOf(const FilterSpec& spec)
{
    if (spec.response == FilterSpec::Response::Elliptic)
        return ellipticPrototype(spec);
    return spec.response == FilterSpec::Response::Bessel ? besselPrototype(spec.order) : allPolePrototype(spec);
}

} // namespace scatterflow
