#include "core/analysis/two_port.h"

#include "core/analysis/matrix_forms.h"
#include "core/analysis/trace.h"
#include "core/blocks/common_pin.h"
#include "core/blocks/registry.h"
#include "core/input_error.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

constexpr double halfTurn = std::numbers::pi;
constexpr int steps = 180;

/// The direction from the chart's centre in which the form rises.
Complex slopeOf(const CircleForm& form)
{
    return form.b == 0.0 ? 1 : std::conj(form.b) / std::abs(form.b);
}

Diagram betweenPorts(const Diagram& diagram, const QString& id, double frequency)
{
    const std::optional<std::size_t> index = findBlock(diagram, id);
    if (!index)
        throw InputError(Tr::tr("there is no block %1").arg(inQuotes(id)));
    Block block = diagram.blocks[*index];
    if (hasCommonPin(block))
        block.params.erase("common");
    if (pinCount(block) != 2)
        throw InputError(Tr::tr("%1 is not a two-port").arg(id));
    Diagram alone;
    alone.settings = diagram.settings;
    alone.subcircuits = diagram.subcircuits;
    alone.settings.sweep = {frequency, frequency, 1.0};
    alone.blocks = {block, {id + "_1", "port", {{"number", 1.0}}}, {id + "_2", "port", {{"number", 2.0}}}};
    alone.wires = {{{id + "_1", 1}, {id, 1}}, {{id, 2}, {id + "_2", 1}}};
    return alone;
}

/// What two ports in the block's place see, while the diagram's own are terminated.
std::optional<std::array<Complex, 2>> terminationsOf(Diagram diagram, const QString& id, double frequency)
{
    const auto isIt = [&](const Block& block) { return block.id == id; };
    if (pinCount(*std::ranges::find_if(diagram.blocks, isIt)) != 2 || !diagram.branches.empty())
        return std::nullopt;
    const auto ports = static_cast<std::size_t>(std::ranges::count_if(diagram.blocks, isPort));
    std::erase_if(diagram.blocks, isIt);
    // The sweep's range may have come from the removed block's data, so it is set explicitly.
    diagram.settings.sweep = {frequency, frequency, 1.0};
    QString other = id;
    while (other == id || findBlock(diagram, other))
        other += u'_';
    diagram.blocks.push_back({id, "port", {{"number", static_cast<double>(ports + 1)}}});
    diagram.blocks.push_back({other, "port", {{"number", static_cast<double>(ports + 2)}}});
    for (Wire& wire : diagram.wires) {
        for (Pin* end : {&wire.from, &wire.to})
            *end = *end == Pin{id, 2} ? Pin{other, 1} : *end;
    }
    Problems problems;
    const std::shared_ptr<const Network> network = prepareNetwork(compileNetlist(diagram), problems);
    if (hasError(problems))
        return std::nullopt;
    const SweepResult result = sweep(*network, {frequency}, problems, {.threads = 1});
    const auto seen = [&](std::size_t row, std::size_t column) { return result.trace(ports + row, ports + column)[0]; };
    if (hasError(problems) || !(std::abs(seen(0, 1)) + std::abs(seen(1, 0)) < 1e-12))
        return std::nullopt;
    return std::array{seen(0, 0), seen(1, 1)};
}

} // namespace

// Traces the circle by curvature and arc length from its point nearest to Γ = 0. Both stay finite for a straight line.
std::vector<Complex> CircleForm::line(double reach) const
{
    const double root = std::sqrt(std::norm(b) - a * c);
    const double nearest = -c / (std::abs(b) + root);
    const double curvature = a / root;
    if (!(std::abs(nearest) <= reach) || !std::isfinite(curvature))
        return {};
    // |Γ|² = nearest² + chord²·|B|/root
    const double chord = std::sqrt((reach * reach - nearest * nearest) * root / std::abs(b));
    const double sine = std::abs(curvature) * chord / 2;
    const double length = sine < 1e-9 ? chord : 2 * std::asin(std::min(sine, 1.0)) / std::abs(curvature);
    std::vector<Complex> points;
    for (int step = -steps / 2; step <= steps / 2; ++step) {
        const double along = 2 * length * step / steps;
        const double half = curvature * along / 2;
        const double straight = half == 0 ? along : along * std::sin(half) / half;
        points.push_back(slopeOf(*this) * (nearest + Complex(0, straight) * std::polar(1.0, half)));
    }
    return points;
}

// The circle's arc within the chart, closed by an arc of the rim. Both run with the negative region on their left.
std::vector<Complex> CircleForm::negativePart() const
{
    std::vector<Complex> outline = line(1);
    const double cosine = -(a + c) / (2 * std::abs(b));
    const double first = std::acos(std::min(cosine, 1.0));
    for (int step = 0; step <= steps && cosine > -1; ++step)
        outline.push_back(slopeOf(*this) * std::polar(1.0, std::lerp(first, 2 * halfTurn - first, 1.0 * step / steps)));
    return outline;
}

Complex TwoPort::impedanceFor(std::size_t side, const Complex& reflection) const
{
    const Complex port = impedances.at(side);
    return (port + reflection * std::conj(port)) / (1.0 - reflection);
}

// |1 − S11·Γ|² − |S22 − Δ·Γ|²
CircleForm TwoPort::stability(std::size_t side) const
{
    const Complex near = s.at(3 * side);
    const Complex far = s.at(3 - 3 * side);
    const Complex determinant = s[0] * s[3] - s[1] * s[2];
    return {std::norm(near) - std::norm(determinant), determinant * std::conj(far) - near, 1 - std::norm(far)};
}

double TwoPort::gain(std::size_t side, const Complex& reflection) const
{
    return std::norm(s[2]) * (1 - std::norm(reflection)) / stability(side).at(reflection);
}

CircleForm TwoPort::gainCircle(std::size_t side, double gain) const
{
    const CircleForm form = stability(side);
    const double share = std::norm(s[2]) / gain;
    return {form.a + share, form.b, form.c - share};
}

bool TwoPort::isStable() const
{
    return stabilityOf(s).mu > 1 + 1e-9 && std::abs(s[3]) < 1;
}

std::array<Complex, 2> TwoPort::conjugateMatch() const
{
    if (const double k = stabilityOf(s).k; k < 1 - 1e-9)
        throw InputError(Tr::tr("there is no simultaneous match, since K = %1 is below 1; stabilise it first")
                             .arg(formatQuantity(k, Quantity::Number, 3)));
    if (!isStable())
        throw InputError(Tr::tr("there is no single simultaneous match, since μ = %1 is not above 1")
                             .arg(formatQuantity(stabilityOf(s).mu, Quantity::Number, 3)));
    std::array<Complex, 2> best;
    for (std::size_t side = 0; side < best.size(); ++side) {
        const CircleForm form = stability(side);
        const double sum = form.a + form.c;
        best.at(side) = -2.0 * std::conj(form.b) / (sum + std::sqrt(sum * sum - 4 * std::norm(form.b)));
    }
    return best;
}

double noiseFactor(const InputNoise<Complex>& noise, const Complex& source)
{
    return 1 + noise.seenBy(source).real() / (1 - std::norm(source));
}

CircleForm noiseCircle(const InputNoise<Complex>& noise, double factor)
{
    return {noise.yy.real() + factor - 1, noise.yx, noise.xx.real() - factor + 1};
}

TwoPort twoPortAt(const Diagram& diagram, const QString& block, double frequency, bool withNoise)
{
    Problems problems;
    const std::shared_ptr<const Network> network =
        prepareNetwork(compileNetlist(block.isEmpty() ? diagram : betweenPorts(diagram, block, frequency)), problems);
    requireNoError(problems);
    if (network->graph.netlist.ports.size() != 2)
        throw InputError(Tr::tr("the network is not a two-port"));
    problems.clear();
    const SweepResult result = sweep(*network, {frequency}, problems, {.threads = 1, .noise = withNoise});
    const auto entry = [](const SweepResult& of, std::size_t index) { return of.trace(index / 2, index % 2).front(); };
    const auto valueOf = [&](const char* name) {
        return std::get<Trace>(Trace::read(name, {}, 2)).over(result).front();
    };
    if (!isFinite(entry(result, 0)))
        requireNoError(problems);
    TwoPort twoPort{{entry(result, 0), entry(result, 1), entry(result, 2), entry(result, 3)},
                    {result.impedance(0), result.impedance(1)}};
    twoPort.problems = problems;
    twoPort.terminations = block.isEmpty() ? std::array<Complex, 2>{} : terminationsOf(diagram, block, frequency);
    twoPort.greatestGain = valueOf("Gmax").real();
    if (const SweepResult* noise = result.noise(); noise && isFinite(valueOf("NFmin"))) {
        twoPort.noise =
            InputNoise<Complex>::of(twoPort.s[0], twoPort.s[2], entry(*noise, 0), entry(*noise, 1), entry(*noise, 3));
        twoPort.leastFigure = valueOf("NFmin").real();
        twoPort.bestReflection = valueOf("GammaOpt");
    }
    return twoPort;
}

} // namespace scatterflow
