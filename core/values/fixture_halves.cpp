#include "core/values/fixture_halves.h"

#include "core/input_error.h"
#include "core/tr.h"
#include "core/values/conversions.h"
#include "core/values/data_phase.h"
#include "core/values/format.h"
#include "core/values/kept_with_data.h"
#include "core/values/time_gate.h"

#include <array>

namespace scatterflow {
namespace {

/// What the halves reflect at their outer ends, if each is symmetric. Only S11 and S22 of the result count.
NetworkData reflectionsBySymmetry(const NetworkData& thru)
{
    std::vector<Complex> s = thru.s;
    for (std::size_t first = 0; first < s.size(); first += 4) {
        const Complex through = (s[first + 1] + s[first + 2]) / 2.0;
        const Complex own = (s[first] + s[first + 3]) / 2.0;
        const Complex inner = own == 0.0 ? own : own / (1.0 + through);
        s[first] -= inner * through;
        s[first + 3] -= inner * through;
    }
    return withEntries(thru, std::move(s));
}

/// At 0 Hz, what has come back from a half is the reflection of the line in the middle. Its real part is even in f.
double impedanceInTheMiddle(const NetworkData& outer)
{
    const auto at = [&](std::size_t point) { return (outer.s[4 * point] + outer.s[4 * point + 3]).real() / 2; };
    const double low = std::pow(outer.frequencies[0], 2);
    const double next = std::pow(outer.frequencies[1], 2);
    const double reflection = std::clamp((next * at(0) - low * at(1)) / (next - low), -0.9, 0.9);
    return outer.references.front() * (1 + reflection) / (1 - reflection);
}

// With the outer reflections known, S11 = outer₁ + S21·inner₂ and S21 = t²/(1 − inner₁·inner₂) give the rest.
FixtureHalves splitThru(const std::shared_ptr<const NetworkData>& thru)
{
    const std::vector<double>& f = thru->frequencies;
    const DataPhase phase = phaseOver(f, [&](double frequency) { return thru->at(frequency, 2); });
    const std::optional<GateRange> range = gateRangeOf(*thru);
    FixtureHalves halves;
    if (!range || phase.delay < 1.5 * range->narrowest)
        halves.assumption = FixtureHalves::Assumption::Symmetry;
    else if (f.front() * phase.delay > 0.1)
        halves.assumption = FixtureHalves::Assumption::MiddleLine;
    // The way to the middle and back takes as long as the way through.
    const NetworkData outer = halves.assumption == FixtureHalves::Assumption::Symmetry
                                  ? reflectionsBySymmetry(*thru)
                                  : *gated(thru, std::nullopt, phase.delay);
    const double reference = thru->references.front();
    const double middle =
        halves.assumption == FixtureHalves::Assumption::None ? impedanceInTheMiddle(outer) : reference;
    std::vector<Complex> left;
    std::vector<Complex> right;
    for (std::size_t point = 0; point < f.size(); ++point) {
        const std::span s = std::span(thru->s).subspan(4 * point, 4);
        const Complex through = (s[1] + s[2]) / 2.0;
        const Complex innerLeft = (s[3] - outer.s[4 * point + 3]) / through;
        const Complex innerRight = (s[0] - outer.s[4 * point]) / through;
        const Complex halfTurn = std::polar(1.0, phase.unwrapped[point] / 2);
        const Complex t = halfTurn * std::sqrt(through * (1.0 - innerLeft * innerRight) / (halfTurn * halfTurn));
        std::array first{outer.s[4 * point], t, t, innerLeft};
        std::array second{innerRight, t, t, outer.s[4 * point + 3]};
        if (!isFinite(t) || !renormalise(first, std::array<Complex, 2>{reference, middle}, thru->references) ||
            !renormalise(second, std::array<Complex, 2>{middle, reference}, thru->references))
            throw InputError(Tr::tr("%1 lets nothing through at %2, so it is no 2x-thru")
                                 .arg(thru->name(), formatEngineering(f[point], "Hz")));
        left.insert(left.end(), first.begin(), first.end());
        right.insert(right.end(), second.begin(), second.end());
    }
    halves.left = std::make_shared<const NetworkData>(withEntries(*thru, std::move(left)));
    halves.right = std::make_shared<const NetworkData>(withEntries(*thru, std::move(right)));
    return halves;
}

} // namespace

std::shared_ptr<const FixtureHalves> halvesOf(const std::shared_ptr<const NetworkData>& thru)
{
    if (thru->ports() != 2 || thru->references.front() != thru->references.back())
        throw InputError(
            Tr::tr("only a two-port with one reference impedance can be split, and %1 is none").arg(thru->name()));
    static KeptWithData<FixtureHalves> known;
    return known.get(thru, [&] { return splitThru(thru); });
}

} // namespace scatterflow
