#include "core/design/filter_forms.h"

#include "core/input_error.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

using Pass = FilterSpec::Pass;
constexpr double radiansPerDegree = std::numbers::pi / 180;

bool inverts(const FilterSpec& spec)
{
    return spec.pass == Pass::High || spec.pass == Pass::Stop;
}

LadderPart resonatorPart(double omega, double reactance, bool inSeries, bool isParallel)
{
    LadderPart part = inductorPart(reactance / omega, inSeries);
    part.idPrefix = "LC";
    part.tuned.push_back(capacitorPart(1 / (omega * reactance), inSeries).tuned.front());
    part.fixed["topology"] = Value(QString(isParallel ? "parallel" : "series"));
    return part;
}

LadderPart partFor(const FilterSpec& spec, double g, bool inSeries)
{
    const double omega = 2 * std::numbers::pi * std::sqrt(spec.edges.front() * spec.edges.back());
    const double atEdge = spec.reference * (inSeries ? g : 1 / g);
    if (!spec.hasTwoEdges())
        return inSeries != inverts(spec) ? inductorPart(atEdge / omega, inSeries)
                                         : capacitorPart(1 / (omega * atEdge), inSeries);
    // The reactance of each of the resonator's two parts at the centre.
    const double width = 2 * std::numbers::pi * (spec.edges.back() - spec.edges.front()) / omega;
    const double size = inverts(spec) ? g * width : g / width;
    return resonatorPart(omega, spec.reference * (inSeries ? size : 1 / size), inSeries, inSeries == inverts(spec));
}

FilterParts lumpedParts(const FilterSpec& spec, const FilterPrototype& prototype)
{
    FilterParts filter{{}, spec.reference / prototype.load};
    const double square = spec.edges.front() * spec.edges.back();
    for (std::size_t k = 0; k < prototype.g.size(); ++k) {
        const double notch = prototype.notches.empty() ? 0 : prototype.notches[k];
        if (notch == 0)
            filter.parts.push_back(partFor(spec, prototype.g[k], k % 2 == 1));
        // A notch of the prototype becomes one or two, each with the slope of susceptance that it had there.
        for (const double frequency : notch == 0 ? std::vector<double>() : frequenciesAt(spec, notch)) {
            const double steepness =
                spec.hasTwoEdges() ? (frequency * frequency + square) / std::abs(frequency * frequency - square) : 1;
            filter.parts.push_back(resonatorPart(2 * std::numbers::pi * frequency,
                                                 spec.reference * prototype.g[k] * notch / steepness, true, true));
        }
    }
    return filter;
}

/// A short, wide line is nearly a capacitor, and a short, narrow one nearly an inductor.
FilterParts steppedParts(const FilterSpec& spec, const FilterPrototype& prototype, double widening)
{
    const double low = spec.lowImpedance > 0 ? spec.lowImpedance : 0.4 * spec.reference;
    const double high = spec.highImpedance > 0 ? spec.highImpedance : 2.2 * spec.reference;
    if (!(low < spec.reference && high > spec.reference))
        throw InputError(Tr::tr("the low impedance must lie below the reference, and the high one above it"));
    FilterParts filter{{}, spec.reference / prototype.load, false};
    for (const double g : prototype.g) {
        const bool isHigh = filter.parts.size() % 2 == 1;
        const double angle = g * (isHigh ? spec.reference / high : low / spec.reference) / radiansPerDegree;
        filter.parts.push_back(linePart(isHigh ? high : low, std::min(angle, 80.0) / widening, spec.edges.front()));
    }
    return filter;
}

/// For the forms in which all lines are equally long, and the impedances make the response.
LadderPart tunedByImpedance(double impedance, double angle, double frequency, const QString& end = {})
{
    LadderPart part = linePart(impedance, angle, frequency, end);
    part.fixed["angle"] = Value(typeable(angle, Quantity::Angle));
    part.tuned = {{"z0", impedance, Quantity::Impedance}};
    return part;
}

/// Pushes lines of the end's impedance into the ladder by Kuroda's identities, one behind each element. The last
/// element is in series, and all end up across the line. Returns the impedances of the stubs and lines, from the end
/// inwards.
std::vector<double> afterKuroda(std::vector<double> elements, double end)
{
    std::vector<double> impedances(2 * elements.size());
    for (std::size_t depth = elements.size(); depth > 0; --depth) {
        double line = end;
        for (std::size_t k = 0; k < depth; ++k) {
            const bool inSeries = (depth - k) % 2 == 1;
            const double next = inSeries ? line + elements[k] : line / (1 + line * elements[k]);
            elements[k] = inSeries ? 1 / line - 1 / next : line - next;
            line = next;
        }
        impedances[2 * depth - 2] = 1 / elements[depth - 1];
        impedances[2 * depth - 1] = line;
    }
    return impedances;
}

/// Richards' transformation, which is exact. The lines are a quarter of a wave long in the middle of the stop band.
FilterParts openStubParts(const FilterSpec& spec, const FilterPrototype& prototype)
{
    const double frequency = (spec.edges.front() + spec.edges.back()) / 2;
    const double angle = spec.hasTwoEdges() ? 90 : 45;
    std::vector<double> g = prototype.g;
    for (double& value : g)
        value /= std::tan(angle * radiansPerDegree * spec.edges.front() / frequency);
    // A ladder of odd order works as its dual too, so its middle can always be a stub.
    const auto middle = std::ssize(g) % 2 == 1 ? std::ssize(g) / 2 : std::ssize(g) / 4 * 2;
    std::vector<double> impedances = afterKuroda({g.begin(), g.begin() + middle}, 1);
    impedances.push_back(1 / g[static_cast<std::size_t>(middle)]);
    const std::vector<double> fromLoad = afterKuroda({g.rbegin(), g.rend() - middle - 1}, 1 / prototype.load);
    impedances.insert(impedances.end(), fromLoad.rbegin(), fromLoad.rend());
    FilterParts filter{{}, spec.reference / prototype.load};
    for (const double impedance : impedances)
        filter.parts.push_back(
            tunedByImpedance(spec.reference * impedance, angle, frequency, filter.parts.size() % 2 == 0 ? "open" : ""));
    return filter;
}

/// Shorted stubs and lines of a quarter wave, after Matthaei, Young and Jones. A high-pass is a band-pass that reaches
/// to three times its edge.
FilterParts shortedStubParts(const FilterSpec& spec, const FilterPrototype& prototype, double widening)
{
    const std::vector<double>& g = prototype.g;
    if (g.size() < 3)
        throw InputError(Tr::tr("a filter of shorted stubs needs an order of 3 or more"));
    const double centre = spec.hasTwoEdges() ? (spec.edges.front() + spec.edges.back()) / 2 : 2 * spec.edges.front();
    const double tangent =
        1 / std::tan(std::min(1.5, widening * 90 * radiansPerDegree * (1 - spec.edges.front() / centre)));
    std::vector<double> stubs(g.size());
    std::vector<double> lines;
    stubs.back() = (g.back() * prototype.load - g.front()) * tangent;
    for (std::size_t k = 0; k + 1 < g.size(); ++k) {
        double coupling = 2 * g.front() / std::sqrt(g[k] * g[k + 1]);
        if (k == 0 || k + 2 == g.size())
            coupling = std::sqrt(2 * g.front() * (k == 0 ? 1 / g[1] : prototype.load / g[k]));
        lines.push_back(coupling);
        for (const std::size_t stub : {k, k + 1})
            stubs[stub] += std::hypot(coupling, g.front() * tangent) - coupling;
    }
    FilterParts filter{{}, spec.reference, false};
    for (std::size_t k = 0; k < stubs.size(); ++k) {
        if (!(stubs[k] > 0))
            throw InputError(Tr::tr("shorted stubs cannot give this response; choose Butterworth or Chebyshev"));
        filter.parts.push_back(tunedByImpedance(spec.reference / stubs[k], 90, centre, "short"));
        if (k < lines.size())
            filter.parts.push_back(tunedByImpedance(spec.reference / lines[k], 90, centre));
    }
    return filter;
}

/// Each pair of lines is an inverter between two resonators of half a wave, after Cohn (1958).
FilterParts coupledParts(const FilterSpec& spec, const FilterPrototype& prototype, double widening)
{
    const double centre = (spec.edges.front() + spec.edges.back()) / 2;
    const double width = widening * std::numbers::pi / 2 * (spec.edges.back() - spec.edges.front()) / centre;
    FilterParts filter{{}, spec.reference, false};
    for (std::size_t k = 0; k <= prototype.g.size(); ++k) {
        const double before = k == 0 ? 1 : width / prototype.g[k - 1];
        const double after = k == prototype.g.size() ? 1 / prototype.load : width / prototype.g[k];
        const double inverter = std::sqrt(before * after);
        filter.parts.push_back({"coupled_lines",
                                "CL",
                                {{"z_even", spec.reference * (1 + inverter + inverter * inverter), Quantity::Impedance},
                                 {"z_odd", spec.reference * (1 - inverter + inverter * inverter), Quantity::Impedance}},
                                {{"angle", Value("90°")}, {"f0", Value(typeable(centre, Quantity::Frequency, 12))}},
                                4});
    }
    return filter;
}

} // namespace

std::vector<double> frequenciesAt(const FilterSpec& spec, double prototype)
{
    const double scale = inverts(spec) ? 1 / prototype : prototype;
    if (!spec.hasTwoEdges())
        return {spec.edges.front() * scale};
    const double half = scale * (spec.edges.back() - spec.edges.front()) / 2;
    const double middle = std::sqrt(half * half + spec.edges.front() * spec.edges.back());
    return {middle - half, middle + half};
}

double prototypeFrequencyOf(const FilterSpec& spec, double frequency)
{
    const double scale = spec.hasTwoEdges() ? std::abs(frequency - spec.edges.front() * spec.edges.back() / frequency) /
                                                  (spec.edges.back() - spec.edges.front())
                                            : frequency / spec.edges.front();
    return inverts(spec) ? 1 / scale : scale;
}

FilterParts partsOf(const FilterSpec& spec, const FilterPrototype& prototype, double widening)
{
    using enum FilterSpec::Form;
    if (spec.form == Lumped)
        return lumpedParts(spec, prototype);
    if (spec.response == FilterSpec::Response::Elliptic)
        throw InputError(Tr::tr("an elliptic filter is made of lumped parts only"));
    if (spec.form == Stubs)
        return spec.pass == Pass::Low || spec.pass == Pass::Stop ? openStubParts(spec, prototype)
                                                                 : shortedStubParts(spec, prototype, widening);
    if (spec.form == Stepped && spec.pass != Pass::Low)
        throw InputError(Tr::tr("stepped impedances make only a low-pass; stubs make the other types too"));
    if (spec.form == CoupledLines && spec.pass != Pass::Band)
        throw InputError(Tr::tr("coupled lines make only a band-pass; stubs make the other types too"));
    return spec.form == Stepped ? steppedParts(spec, prototype, widening) : coupledParts(spec, prototype, widening);
}

} // namespace scatterflow
