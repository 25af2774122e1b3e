#include "core/design/filter.h"

#include "core/design/ladder.h"
#include "core/input_error.h"
#include "core/limits.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

using Pass = FilterSpec::Pass;

bool isChebyshev(const FilterSpec& spec)
{
    return spec.response == FilterSpec::Response::Chebyshev;
}

void requireFeasible(const FilterSpec& spec)
{
    if (spec.order < 1 || spec.order > limits::filterOrder)
        throw InputError(Tr::tr("the order must be from 1 to %1").arg(limits::filterOrder));
    if (isChebyshev(spec) && !(spec.ripple >= 0.001 && spec.ripple <= 10))
        throw InputError(Tr::tr("the ripple must be from 0.001 dB to 10 dB"));
    if (spec.edges.size() != (spec.hasTwoEdges() ? 2U : 1U))
        throw InputError(Tr::tr("a low-pass or a high-pass has one edge, and a band has two"));
    if (!(spec.edges.front() > 0) || (spec.hasTwoEdges() && spec.edges.back() <= spec.edges.front()))
        throw InputError(Tr::tr("the edges must lie above 0 Hz, and the second above the first"));
}

/// g₁ to gₙ of the low-pass for 1 Ω and 1 rad/s, and then that of its load.
std::vector<double> prototypeOf(const FilterSpec& spec)
{
    const int n = spec.order;
    const auto a = [n](int k) { return std::sin((2 * k - 1) * std::numbers::pi / (2 * n)); };
    const double beta = -std::log(std::tanh(spec.ripple * std::numbers::ln10 / 40));
    const double gamma = std::sinh(beta / (2 * n));
    std::vector<double> g;
    for (int k = 1; k <= n; ++k) {
        const double b = gamma * gamma + std::pow(std::sin((k - 1) * std::numbers::pi / n), 2);
        if (!isChebyshev(spec))
            g.push_back(2 * a(k));
        else
            g.push_back(k == 1 ? 2 * a(k) / gamma : 4 * a(k - 1) * a(k) / (b * g.back()));
    }
    g.push_back(isChebyshev(spec) && n % 2 == 0 ? std::pow(std::tanh(beta / 4), -2) : 1);
    return g;
}

LadderPart partFor(const FilterSpec& spec, double g, bool inSeries)
{
    const double omega = 2 * std::numbers::pi * std::sqrt(spec.edges.front() * spec.edges.back());
    const double width =
        spec.hasTwoEdges() ? 2 * std::numbers::pi * (spec.edges.back() - spec.edges.front()) / omega : 1;
    const bool inverts = spec.pass == Pass::High || spec.pass == Pass::Stop;
    // The reactance, at the edge or the centre, of the part or of each of a resonator's two.
    const double size = inverts ? g * width : g / width;
    const double reactance = spec.reference * (inSeries ? size : 1 / size);
    const double atEdge = spec.reference * (inSeries ? g : 1 / g);
    if (!spec.hasTwoEdges())
        return inSeries != inverts ? inductorPart(atEdge / omega, inSeries)
                                   : capacitorPart(1 / (omega * atEdge), inSeries);
    LadderPart part = inductorPart(reactance / omega, inSeries);
    part.idPrefix = "LC";
    part.tuned.push_back(capacitorPart(1 / (omega * reactance), inSeries).tuned.front());
    part.fixed["topology"] = Value(QString(inSeries != inverts ? "series" : "parallel"));
    return part;
}

/// The one or two frequencies at which the filter does what its prototype does at this one.
std::vector<double> frequenciesAt(const FilterSpec& spec, double prototype)
{
    const double scale = spec.pass == Pass::High || spec.pass == Pass::Stop ? 1 / prototype : prototype;
    if (!spec.hasTwoEdges())
        return {spec.edges.front() * scale};
    const double half = scale * (spec.edges.back() - spec.edges.front()) / 2;
    const double middle = std::sqrt(half * half + spec.edges.front() * spec.edges.back());
    return {middle - half, middle + half};
}

Value inHertz(double frequency, int digits)
{
    return typeable(frequency, Quantity::Frequency, digits);
}

/// The pass band keeps its loss, and the stop band begins where the prototype has twice its edge.
void specify(Diagram& diagram, const FilterSpec& spec)
{
    const std::vector<double> far =
        frequenciesAt(spec, spec.pass == Pass::Low || spec.pass == Pass::Band ? 3 : 1.0 / 3);
    const double start = spec.hasTwoEdges() ? far.front() : spec.edges.front() / 20;
    const bool isNarrow = far.back() - far.front() < spec.edges.front() / 10 && spec.hasTwoEdges();
    diagram.settings.sweep = {inHertz(start, isNarrow ? 7 : 3), inHertz(far.back(), isNarrow ? 7 : 3), 601.0};
    const double loss = isChebyshev(spec) ? spec.ripple : 10 * std::log10(2.0);
    const double growth = isChebyshev(spec) ? std::cosh(spec.order * std::acosh(2.0)) : std::pow(2, spec.order);
    const double stopped = 10 * std::log10(1 + (std::pow(10, loss / 10) - 1) * growth * growth);
    const auto add = [&](const std::vector<double>& edges, bool inside, bool passes) {
        const Value none = QString();
        const Value level = QString("%1 dB").arg(passes ? -std::ceil(100 * loss + 0.5) / 100
                                                        : -std::min(80.0, std::floor(9.9 * stopped) / 10));
        const auto goal = [&](const Value& from, const Value& to) {
            diagram.view.goals.push_back({"db(S21)", from, to, passes ? level : none, passes ? none : level});
        };
        if (inside)
            goal(edges.size() > 1 ? inHertz(edges.front(), 7) : none, inHertz(edges.back(), 7));
        if (!inside && edges.size() > 1)
            goal(none, inHertz(edges.front(), 7));
        if (!inside)
            goal(inHertz(edges.back(), 7), none);
    };
    const bool passesInside = spec.pass == Pass::Low || spec.pass == Pass::Band;
    add(spec.edges, passesInside, true);
    add(frequenciesAt(spec, 2), !passesInside, false);
}

} // namespace

Diagram designFilter(const FilterSpec& spec)
{
    requireFeasible(spec);
    const std::vector<double> g = prototypeOf(spec);
    Diagram diagram;
    const QStringList titles{Tr::tr("%1 low-pass of order %2"), Tr::tr("%1 high-pass of order %2"),
                             Tr::tr("%1 band-pass of order %2"), Tr::tr("%1 band-stop of order %2")};
    diagram.settings.title = titles[static_cast<int>(spec.pass)]
                                 .arg(isChebyshev(spec) ? Tr::tr("Chebyshev") : Tr::tr("Butterworth"))
                                 .arg(spec.order);
    diagram.settings.referenceImpedance = spec.reference;
    diagram.blocks = {{"P1", "port", {{"number", 1.0}}}, {"P2", "port", {{"number", 2.0}}}};
    if (g.back() != 1) {
        const double load = spec.reference / g.back();
        diagram.blocks.back().params["z0"] = Value(typeable(load, Quantity::Impedance, 7));
        diagram.notes.push_back({Tr::tr("A Chebyshev filter of even order needs unequal ends, so port 2 has %1.")
                                     .arg(typeable(load, Quantity::Impedance, 4)),
                                 {}});
    }
    specify(diagram, spec);
    std::vector<LadderPart> parts;
    for (std::size_t k = 0; k + 1 < g.size(); ++k)
        parts.push_back(partFor(spec, g[k], k % 2 == 1));
    addLadder(diagram, parts, {"P1", 1}, {"P2", 1});
    return diagram;
}

} // namespace scatterflow
