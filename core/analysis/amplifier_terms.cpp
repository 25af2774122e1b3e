#include "core/analysis/amplifier_terms.h"

#include "core/analysis/input_noise.h"
#include "core/analysis/stability_factors.h"
#include "core/blocks/block_noise.h"

namespace scatterflow {
namespace {

/// max(x, 0)
Term positivePart(Term x)
{
    return (x + abs(x)) * 0.5L;
}

/// √|x| with a slope of 0 at 0. A plain root's infinite slope would magnify the rounding in the slope of x.
Term rootOf(Term x)
{
    return sqrt(abs(x) + 1e-40L);
}

StabilityFactors<Term> stabilityTermsOf(TraceTape& tape)
{
    const StabilityFactors<Term> factors{scatteringEntry(tape, {0, 0}), scatteringEntry(tape, {1, 1}),
                                         scatteringEntry(tape, {0, 1}) * scatteringEntry(tape, {1, 0})};
    tape.labelled({TraceInput::Kind::Determinant}, factors.determinant);
    return factors;
}

InputNoise<Term> inputNoiseOf(TraceTape& tape)
{
    const auto correlation = [&](std::size_t row, std::size_t column) {
        return tape.input(
            {TraceInput::Kind::Noise, row, column},
            [=](const SweepResult& result) { return TraceColumn(result.noise()->trace(row, column)); },
            [=](const SweepResult& result) { return TraceColumn(result.noise()->derivative(row, column)); });
    };
    return InputNoise<Term>::of(scatteringEntry(tape, {0, 0}), scatteringEntry(tape, {1, 0}), correlation(0, 0),
                                correlation(0, 1), correlation(1, 1));
}

/// N in F = Fmin + N·|Γ − Γopt|²/(1 − |Γ|²).
Term riseOf(const InputNoise<Term>& noise)
{
    const Term sum = noise.xx + noise.yy;
    // With Γopt on the rim the radicand is 0, and the root would turn its rounding into eight digits of noise.
    const Term rounding = 1e-13L * sum * (1.0L + sum);
    return (sum + rootOf(positivePart(sum * sum - 4.0L * norm(noise.yx) - rounding))) * 0.5L;
}

} // namespace

Term scatteringEntry(TraceTape& tape, NamedPorts ports)
{
    return tape.input(
        {TraceInput::Kind::Scattering, ports.first, ports.second},
        [=](const SweepResult& result) { return TraceColumn(result.trace(ports.first, ports.second)); },
        [=](const SweepResult& result) { return TraceColumn(result.derivative(ports.first, ports.second)); });
}

Term portImpedance(TraceTape& tape, std::size_t port)
{
    const auto part = [&](TraceInput::Kind kind, const std::vector<double>& (SweepResult::*values)() const) {
        const auto column = [=](const SweepResult& result) {
            return TraceColumn(std::vector<Complex>(result.points(), (result.*values)()[port]));
        };
        return tape.input({kind, port}, column, {});
    };
    return part(TraceInput::Kind::Reference, &SweepResult::references) +
           part(TraceInput::Kind::Reactance, &SweepResult::reactances) * imaginaryUnit;
}

Term powerLevel(TraceTape& tape, Term ratio, const std::vector<Term>& closedForms)
{
    const Term level = tape.curve(nepersOf(call(Function::RequirePositive, ratio)) / (2 * nepersPerDecibel), ratio,
                                  [](std::span<const Complex> ratios, std::span<const double> /*frequencies*/) {
                                      std::vector<double> levels(ratios.size());
                                      std::ranges::transform(ratios, levels.begin(), [](const Complex& each) {
                                          return 10 * std::log10(each.real());
                                      });
                                      return levels;
                                  });
    return tape.withPowerRatios(level, closedForms.empty() ? std::vector{ratio} : closedForms);
}

Term nepersOf(Term ratio)
{
    return call(Function::Log, ratio * 0.125L) + std::log(8.0L);
}

Term rollettFactor(TraceTape& tape, NamedPorts /*ports*/)
{
    return stabilityTermsOf(tape).k();
}

Term muFactor(TraceTape& tape, NamedPorts /*ports*/)
{
    return stabilityTermsOf(tape).mu();
}

Term transducerGain(TraceTape& tape, NamedPorts /*ports*/)
{
    return powerLevel(tape, norm(scatteringEntry(tape, {1, 0})));
}

Term availableGain(TraceTape& tape, NamedPorts /*ports*/)
{
    return powerLevel(tape, norm(scatteringEntry(tape, {1, 0})) / (1.0L - norm(scatteringEntry(tape, {1, 1}))));
}

Term operatingGain(TraceTape& tape, NamedPorts /*ports*/)
{
    return powerLevel(tape, norm(scatteringEntry(tape, {1, 0})) / (1.0L - norm(scatteringEntry(tape, {0, 0}))));
}

// |S21/S12|·(K − √(K² − 1)), written so that S12 may be 0. Unless K > 1 and |Δ| < 1, it is |S21/S12|.
Term greatestGain(TraceTape& tape, NamedPorts /*ports*/)
{
    const StabilityFactors<Term> s = stabilityTermsOf(tape);
    const Term forward = scatteringEntry(tape, {1, 0});
    const Term twice = 2.0L * abs(s.cross);
    const Term margin = 1.0L - norm(s.determinant);
    const Term isBelowOne = positivePart(margin) / (abs(margin) + 1e-40L);
    const Term excess = isBelowOne * positivePart(s.numeratorOfK() - twice);
    // A one-way device that can oscillate has no greatest gain of either kind.
    const Term rounding = 1e-14L * abs(forward);
    const Term bound = call(Function::RequirePositive, twice + excess - rounding) + rounding;
    const Term stable = abs(forward / scatteringEntry(tape, {0, 1}));
    const Term k = tape.labelled({TraceInput::Kind::Rollett}, s.k());
    const Term oneWay = norm(forward) / ((1.0L - norm(s.s11)) * (1.0L - norm(s.s22)));
    return powerLevel(tape, 2.0L * norm(forward) / (bound + rootOf(excess * (excess + 2.0L * twice))),
                      {stable * (k - sqrt(k * k - 1.0L)), stable, oneWay});
}

Term noiseFigure(TraceTape& tape, NamedPorts /*ports*/)
{
    return powerLevel(tape, 1.0L + tape.labelled({TraceInput::Kind::ExcessNoise}, inputNoiseOf(tape).xx));
}

Term noiseTemperature(TraceTape& tape, NamedPorts /*ports*/)
{
    return tape.labelled({TraceInput::Kind::ExcessNoise}, inputNoiseOf(tape).xx) * standardTemperature;
}

Term leastNoiseFigure(TraceTape& tape, NamedPorts /*ports*/)
{
    const InputNoise<Term> noise = inputNoiseOf(tape);
    return powerLevel(tape, 1.0L + riseOf(noise) - noise.yy);
}

Term bestReflection(TraceTape& tape, NamedPorts /*ports*/)
{
    const InputNoise<Term> noise = inputNoiseOf(tape);
    return -conj(noise.yx) / riseOf(noise);
}

// The noise voltage is what a short sees, whose reflection is −Z/Z*.
Term noiseResistance(TraceTape& tape, NamedPorts /*ports*/)
{
    const Term port = portImpedance(tape, 0);
    return inputNoiseOf(tape).seenBy(-port / conj(port)) * norm(port) / (4.0L * real(port));
}

} // namespace scatterflow
