#include "core/design/matching.h"

#include "core/analysis/waves.h"
#include "core/blocks/registry.h"
#include "core/design/match_tuning.h"
#include "core/edit/wiring.h"
#include "core/input_error.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

constexpr double halfTurn = std::numbers::pi;
/// A normalised reactance or an angle below this needs no part.
constexpr double negligible = 1e-7;

/// In normalised values, from the load's reflection.
class Matcher {
public:
    Matcher(const Complex& reflection, double reference, double frequency)
        : m_reflection(reflection), m_reference(reference), m_frequency(frequency)
    {
    }

    /// The part at the load brings it onto the port's circle, and the other cancels what is left. `own` is the port's
    /// impedance.
    [[nodiscard]] std::vector<Match> lSections(const Complex& own) const
    {
        std::vector<Match> matches;
        for (const bool seriesAtLoad : {false, true}) {
            const Complex load = admittanceOf(seriesAtLoad ? -m_reflection : m_reflection);
            const Complex port = seriesAtLoad ? 1.0 / own : own;
            for (const double sign : {1.0, -1.0}) {
                if (load.real() * port.real() > 1 + 1e-12)
                    continue;
                const double total = sign * std::sqrt(std::max(0.0, load.real() * (1 / port.real() - load.real())));
                add(matches, {lumped(total * port.real() / load.real() - port.imag(), !seriesAtLoad),
                              lumped(total - load.imag(), seriesAtLoad)});
            }
        }
        return matches;
    }

    /// Two L sections that meet at a resistance below that of both ends, or for a T above it.
    [[nodiscard]] std::vector<Match> threeParts(const Complex& own, double loadedQ, bool isTee) const
    {
        const Complex load = admittanceOf(isTee ? -m_reflection : m_reflection);
        const Complex port = isTee ? own : 1.0 / own;
        const auto [lower, higher] = std::minmax({load.real(), port.real()});
        const double middle = 1 / (lower * (1 + loadedQ * loadedQ));
        if (!(middle * higher < 1))
            throw InputError(Tr::tr("its Q must be above that of an L section, %1")
                                 .arg(formatQuantity(std::sqrt(higher / lower - 1), Quantity::Number, 3)));
        std::vector<Match> matches;
        for (const auto& [portSign, loadSign] :
             {std::pair(1, 1), std::pair(-1, -1), std::pair(1, -1), std::pair(-1, 1)}) {
            const double atPort = portSign * std::sqrt(1 / (port.real() * middle) - 1);
            const double atLoad = loadSign * std::sqrt(1 / (load.real() * middle) - 1);
            add(matches, {lumped(atPort * port.real() - port.imag(), isTee), lumped(middle * (atPort + atLoad), !isTee),
                          lumped(atLoad * load.real() - load.imag(), isTee)});
        }
        // Between equal ends, two of them would be a resonator that matches nothing.
        std::erase_if(matches, [](const Match& match) { return match.size() == 2 && match[0].type == match[1].type; });
        return matches;
    }

    /// The conductance is 1 where the reflection's angle has the cosine −|Γ|.
    [[nodiscard]] std::vector<Match> stubs() const
    {
        std::vector<Match> matches;
        for (const double sign : {1.0, -1.0}) {
            const double angle = lineTo(sign * std::acos(-std::abs(m_reflection)));
            for (const bool shorted : {false, true})
                add(matches, {stub(-admittanceOf(behind(m_reflection, angle)).imag(), shorted), line(angle)});
        }
        return matches;
    }

    /// One stub stands at the load, and the other an eighth of a wave before it.
    [[nodiscard]] std::vector<Match> doubleStubs() const
    {
        const Complex load = admittanceOf(m_reflection);
        if (load.real() > 2 + 1e-12)
            throw InputError(
                Tr::tr("two stubs an eighth of a wave apart match a normalised conductance of up to 2, and this "
                       "load has %1; put a line before it")
                    .arg(formatQuantity(load.real(), Quantity::Number)));
        std::vector<Match> matches;
        for (const double sign : {1.0, -1.0}) {
            const Complex first(load.real(), 1 + sign * std::sqrt(std::max(0.0, load.real() * (2 - load.real()))));
            const Complex second = admittanceOf(behind(admittanceOf(first), halfTurn / 4));
            for (const bool shorted : {false, true})
                add(matches,
                    {stub(-second.imag(), shorted), line(halfTurn / 4), stub(first.imag() - load.imag(), shorted)});
        }
        return matches;
    }

    /// A line first leads to where the impedance is real.
    [[nodiscard]] std::vector<Match> quarterWaves() const
    {
        std::vector<double> angles{lineTo(0), lineTo(halfTurn)};
        std::ranges::sort(angles);
        std::vector<Match> matches;
        for (const double angle : angles) {
            LadderPart transformer = line(halfTurn / 2).value_or(LadderPart());
            transformer.fixed.erase("z0");
            transformer.tuned.insert(
                transformer.tuned.begin(),
                {"z0", m_reference / std::sqrt(admittanceOf(behind(m_reflection, angle)).real()), Quantity::Impedance});
            add(matches, {transformer, line(angle)});
        }
        return matches;
    }

private:
    /// y = (1 − Γ)/(1 + Γ). The same formula gives Γ from y.
    static Complex admittanceOf(const Complex& reflection) { return (1.0 - reflection) / (1.0 + reflection); }
    static Complex behind(const Complex& reflection, double angle) { return reflection * std::polar(1.0, -2 * angle); }

    static double withinHalfTurn(double angle)
    {
        const double rest = angle - halfTurn * std::floor(angle / halfTurn);
        return rest > halfTurn - negligible ? 0 : rest;
    }

    static void add(std::vector<Match>& matches, const std::vector<std::optional<LadderPart>>& parts)
    {
        Match match;
        for (const std::optional<LadderPart>& part : parts) {
            if (part)
                match.push_back(*part);
        }
        if (std::ranges::count(matches, describeMatch(match), describeMatch) == 0)
            matches.push_back(std::move(match));
    }

    [[nodiscard]] double lineTo(double phase) const { return withinHalfTurn((std::arg(m_reflection) - phase) / 2); }

    /// A reactance in series, or a susceptance across the line.
    [[nodiscard]] std::optional<LadderPart> lumped(double value, bool inSeries) const
    {
        if (std::abs(value) < negligible)
            return std::nullopt;
        const double omega = 2 * halfTurn * m_frequency;
        const double reactance = m_reference * (inSeries ? value : -1 / value);
        return reactance > 0 ? inductorPart(reactance / omega, inSeries)
                             : capacitorPart(-1 / (omega * reactance), inSeries);
    }

    [[nodiscard]] std::optional<LadderPart> line(double angle, const QString& end = {}) const
    {
        if (angle < negligible)
            return std::nullopt;
        return linePart(m_reference, angle * 180 / halfTurn, m_frequency, end);
    }

    [[nodiscard]] std::optional<LadderPart> stub(double susceptance, bool shorted) const
    {
        if (std::abs(susceptance) < negligible)
            return std::nullopt;
        return line(withinHalfTurn(std::atan(susceptance) + (shorted ? halfTurn / 2 : 0)), shorted ? "short" : "open");
    }

    Complex m_reflection;
    double m_reference;
    double m_frequency;
};

void requireNoBypass(const Diagram& diagram, std::size_t port)
{
    const QStringList own{u'a' + QString::number(port + 1), u'b' + QString::number(port + 1)};
    if (std::ranges::any_of(diagram.branches,
                            [&](const FreeBranch& each) { return own.contains(each.from) || own.contains(each.to); }))
        throw InputError(Tr::tr("a free branch at port %1 would go round the matching network").arg(port + 1));
}

} // namespace

QStringList matchKindKeys()
{
    return {"l", "stub", "double-stub", "quarter-wave", "pi", "t", "band"};
}

QStringList matchKindTitles()
{
    return {Tr::tr("L section"), Tr::tr("Single stub"), Tr::tr("Double stub"),  Tr::tr("Quarter-wave transformer"),
            Tr::tr("π section"), Tr::tr("T section"),   Tr::tr("Over the band")};
}

std::vector<Match> findMatches(const Diagram& diagram, std::size_t port, double frequency, MatchKind kind,
                               const MatchOptions& options)
{
    Problems problems;
    const std::shared_ptr<const Network> network = prepareNetwork(compileNetlist(diagram), problems);
    requireNoError(problems);
    if (port >= network->graph.netlist.ports.size())
        throw InputError(Tr::tr("the diagram has no port %1").arg(port + 1));
    if (frequency <= 0)
        throw InputError(Tr::tr("nothing can be matched at 0 Hz"));
    requireNoBypass(diagram, port);
    if (kind == MatchKind::Band)
        return matchesOverBand(diagram, port, options);
    const WaveField field(network, frequency);
    if (!field.isSolved())
        requireNoError(field.problems());
    const Complex reflection = field.matrix()[port * (field.ports() + 1)];
    if (std::abs(reflection) > 1 - 1e-9)
        throw InputError(Tr::tr("port %1 reflects %2, so it takes no power, and no lossless network can match it")
                             .arg(port + 1)
                             .arg(formatRatio(reflection, ComplexStyle::MagnitudeAngle)));
    if (std::abs(reflection) < 1e-5)
        throw InputError(
            Tr::tr("port %1 is matched already at %2").arg(port + 1).arg(formatEngineering(frequency, "Hz")));
    const Complex own = field.impedanceOf(port);
    const Complex turn = Complex(0, own.imag() / (2 * own.real())) * (1.0 - reflection);
    const Complex ordinary = (reflection - turn) / (1.0 - turn);
    const Matcher matcher(ordinary, own.real(), frequency);
    if (kind == MatchKind::LSection)
        return matcher.lSections(own / own.real());
    if (kind == MatchKind::Pi || kind == MatchKind::Tee)
        return matcher.threeParts(own / own.real(), options.loadedQ, kind == MatchKind::Tee);
    // Lines match the load to a complex port's real part, and one more part cancels its reactance.
    const std::array ways{&Matcher::stubs, &Matcher::doubleStubs, &Matcher::quarterWaves};
    std::vector<Match> matches = std::abs(ordinary) < negligible
                                     ? std::vector<Match>(1)
                                     : (matcher.*ways.at(static_cast<std::size_t>(kind) - 1))();
    const double omega = 2 * halfTurn * frequency;
    for (Match& match : matches) {
        if (own.imag() != 0)
            match.insert(match.begin(), own.imag() < 0 ? inductorPart(-own.imag() / omega, true)
                                                       : capacitorPart(1 / (omega * own.imag()), true));
    }
    return matches;
}

Diagram standInFor(const Diagram& diagram, const Termination& wanted, double frequency)
{
    const TwoPort twoPort = twoPortAt(diagram, wanted.block, frequency, false);
    if (!twoPort.terminations)
        throw InputError(Tr::tr("a path leads round %1; show the circles of the whole network").arg(wanted.block));
    const Complex present = twoPort.terminations->at(wanted.side);
    if (!(std::max(std::abs(present), std::abs(wanted.reflection)) < 1 - 1e-9))
        throw InputError(Tr::tr("a lossless network cannot lead to the rim of the Smith chart, nor away from it"));
    if (std::abs(present - wanted.reflection) < 1e-5)
        throw InputError(Tr::tr("the two-port sees that reflection already"));
    const auto typed = [](const Complex& ohms) { return typeable(ohms, Quantity::Impedance, 15); };
    Diagram alone;
    alone.settings.referenceImpedance = twoPort.impedances.at(wanted.side).real();
    alone.settings.sweep = {frequency, frequency, 1.0};
    alone.blocks = {{"P1", "port", {{"number", 1.0}, {"z0", typed(twoPort.impedanceFor(wanted.side, present))}}},
                    {"ZL1", "load", {{"z", typed(std::conj(twoPort.impedanceFor(wanted.side, wanted.reflection)))}}}};
    alone.wires = {{{"P1", 1}, {"ZL1", 1}}};
    return alone;
}

void applyMatch(Diagram& diagram, const Termination& wanted, const Match& match)
{
    if (wanted.block.isEmpty()) {
        applyMatch(diagram, wanted.side, match);
        return;
    }
    const Pin pin{wanted.block, static_cast<int>(wanted.side) + 1};
    addLadder(diagram, match, detach(diagram, pin).value_or(pin), pin);
}

void matchBothPorts(Diagram& diagram, double frequency)
{
    const TwoPort twoPort = twoPortAt(diagram, {}, frequency, false);
    const std::array<Complex, 2> best = twoPort.conjugateMatch();
    if (std::abs(best[0]) + std::abs(best[1]) < 2e-5)
        throw InputError(Tr::tr("both ports are matched already at %1").arg(formatEngineering(frequency, "Hz")));
    const Diagram unmatched = diagram;
    for (std::size_t port = 0; port < best.size(); ++port) {
        if (std::abs(best.at(port)) < 1e-5)
            continue;
        const Diagram alone = standInFor(unmatched, {{}, port, best.at(port)}, frequency);
        const auto widthOf = [&](const Match& match) {
            Diagram matched = alone;
            applyMatch(matched, 0, match);
            return bandOfMatch(matched, 0, frequency).width;
        };
        applyMatch(diagram, port, std::ranges::max(findMatches(alone, 0, frequency, MatchKind::LSection), {}, widthOf));
    }
}

void applyMatch(Diagram& diagram, std::size_t port, const Match& match)
{
    requireNoBypass(diagram, port);
    const Pin pin{diagram.blocks[compileNetlist(diagram).ports.at(port)].id, 1};
    addLadder(diagram, match, pin, detach(diagram, pin).value_or(pin));
    if (!diagram.view.traces.contains(entryName(port, port)))
        diagram.view.traces << entryName(port, port);
}

QString describeMatch(const Match& match)
{
    QStringList parts;
    for (const LadderPart& part : match) {
        QStringList values;
        for (const LadderPart::Tuned& tuned : part.tuned)
            values << formatQuantity(tuned.value, tuned.quantity);
        const std::map<QString, QString> patterns{{"series", Tr::tr("series %1")},
                                                  {"shunt", Tr::tr("shunt %1")},
                                                  {"line", Tr::tr("line of %1")},
                                                  {"open", Tr::tr("open stub %1")},
                                                  {"short", Tr::tr("shorted stub %1")}};
        const auto end = part.fixed.find("end");
        parts << patterns.at(end == part.fixed.end() ? part.type : typedText(std::get<Value>(end->second)))
                     .arg(values.join(u' '));
    }
    return parts.join(", ");
}

MatchedBand bandOfMatch(const Diagram& matched, std::size_t port, double frequency)
{
    constexpr std::size_t pointsEachWay = 300;
    Problems gaps;
    const std::shared_ptr<const Network> network = prepareNetwork(compileNetlist(matched), gaps);
    requireNoError(gaps);
    MatchedBand band;
    for (const double way : {-1.0, 1.0}) {
        // The points lie closest near the middle, where the edge of a narrow band is.
        std::vector<double> frequencies;
        for (std::size_t point = 0; point <= pointsEachWay; ++point)
            frequencies.push_back(frequency *
                                  (1 + way * 0.5 * std::pow(static_cast<double>(point) / pointsEachWay, 3)));
        std::ranges::sort(frequencies);
        const SweepResult result = sweep(*network, frequencies, gaps);
        const auto outwards = [&](std::size_t step) { return way > 0 ? step : pointsEachWay - step; };
        const auto size = [&](std::size_t step) { return std::abs(result.trace(port, port)[outwards(step)]); };
        const double limit = std::sqrt(0.1);
        if (!(size(0) < limit))
            return {};
        std::size_t step = 1;
        while (step <= pointsEachWay && size(step) < limit)
            ++step;
        const bool crosses = step <= pointsEachWay && std::isfinite(size(step));
        double edge = frequencies[outwards(step - 1)];
        if (crosses)
            edge =
                std::lerp(edge, frequencies[outwards(step)], (limit - size(step - 1)) / (size(step) - size(step - 1)));
        band = {band.width + std::abs(edge - frequency), band.isOpen || !crosses};
    }
    return band;
}

} // namespace scatterflow
