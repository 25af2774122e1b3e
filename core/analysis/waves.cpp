#include "core/analysis/waves.h"

#include "core/analysis/curves.h"
#include "core/limits.h"
#include "core/solve/failure.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

Complex ratio(const Complex& top, const Complex& bottom, double scale)
{
    if (std::abs(bottom) > noiseFloor * scale)
        return top / bottom;
    return Complex(top == 0.0 ? undefined : infinity);
}

} // namespace

Complex PinWaves::reflection() const
{
    return ratio(b, a, std::abs(b));
}

Complex PinWaves::impedance() const
{
    return ratio(referenceImpedance * (a + b), a - b, std::abs(a)) + Complex(0, reactance);
}

PinWaves LineWaves::at(double position) const
{
    return {forwardAtStart * std::exp(-propagation * position), backwardAtEnd * std::exp(-propagation * (1 - position)),
            impedance};
}

double LineWaves::standingWaveRatio() const
{
    double largest = 1;
    for (const PinWaves& end : {at(0), at(1)}) {
        const double stronger = std::max(std::abs(end.a), std::abs(end.b));
        if (stronger > 0)
            largest = std::max(largest, vswr(std::min(std::abs(end.a), std::abs(end.b)) / stronger));
    }
    return largest;
}

WaveField::WaveField(std::shared_ptr<const Network> network, double frequency)
    : m_network(std::move(network)), m_frequency(frequency), m_values(graph().netlist.tape.evaluate(frequency)),
      m_solution(solveAt(graph(), m_network->plan, frequency, Waves::Keep))
{
    if (m_solution.failure) {
        m_problems.push_back(describeFailure(graph(), *m_solution.failure, m_solution.culprit, frequency));
    } else if (m_solution.uncertainty > mostQuietUncertainty) {
        m_problems.push_back(describeUncertainty(graph(), m_solution.uncertainty, m_solution.culprit, frequency));
    } else if (!m_solution.uniqueWaves) {
        m_problems.push_back({.severity = Problem::Severity::Warning,
                              .cause = Tr::tr("at %1 a wave can circulate inside the network unseen by the ports, so "
                                              "the inner waves are one of many solutions")
                                           .arg(formatEngineering(frequency, "Hz"))});
    }
    if (isSolved() && !graph().isPosed)
        driveGenerators();
}

void WaveField::driveGenerators()
{
    const Netlist& netlist = graph().netlist;
    PortNodes ends;
    std::vector<Precise> sourceWaves;
    for (const Wave source : netlist.waves.sources()) {
        if (source.kind == Wave::Kind::Generated && ends.sources.size() < limits::ports) {
            ends.sources.push_back(graph().nodeOf(source));
            sourceWaves.push_back(m_values[netlist.modelAt(source.owner)->sourceWave]);
        }
    }
    if (ends.sources.empty())
        return;
    const Plan plan = planElimination(graph().nodeCount, graph().branches, ends);
    PointSolution solution = solveCarefully(graph().nodeCount, branchesAt(graph(), plan.branches, m_frequency),
                                            plan.order, ends, Waves::Keep);
    if (solution.failure)
        return;
    m_generated = std::move(solution.waves);
    for (std::size_t entry = 0; entry < m_generated.entries.size(); ++entry)
        m_generated.entries[entry] *= sourceWaves[entry % sourceWaves.size()];
}

Complex WaveField::wave(NodeId node, std::size_t drive) const
{
    const bool isGenerator = drive >= ports() && drive < drives();
    return Complex(isGenerator ? m_generated(node, drive - ports()) : m_solution.waves(node, drive));
}

std::vector<Complex> WaveField::matrix() const
{
    return {m_solution.s.entries.begin(), m_solution.s.entries.end()};
}

ConvertedMatrix WaveField::matrixAs(MatrixForm form) const
{
    return convertMatrix(matrix(), graph().portReferences(), form, graph().portReactances(),
                         graph().netlist.waves.pairs());
}

Complex WaveField::impedanceOf(std::size_t port) const
{
    return {graph().portReferences().at(port), graph().portReactances().at(port)};
}

PinWaves WaveField::at(PinIndex pin, std::size_t drive) const
{
    const Terminal& terminal = graph().elements[pin.block].terminals[pin.pin];
    return {wave(terminal.incident, drive), wave(terminal.outgoing, drive), terminal.referenceImpedance,
            terminal.reactance};
}

PinWaves WaveField::towards(const std::vector<PinIndex>& pins, double reference, std::size_t drive) const
{
    Q_ASSERT(!pins.empty());
    Complex current;
    for (const PinIndex pin : pins)
        current += at(pin, drive).current();
    const Complex voltage = at(pins.front(), drive).voltage();
    const double scale = 2 * std::sqrt(reference);
    return {(voltage + reference * current) / scale, (voltage - reference * current) / scale, reference};
}

PowerBudget WaveField::budget(std::size_t drive) const
{
    const Netlist& netlist = graph().netlist;
    const std::size_t driver = drive < ports() ? netlist.ports[drive] : netlist.waves.sources().at(drive).owner;
    const PinWaves driven = at({driver, 0}, drive);
    PowerBudget budget{driven.backwardPower(), driven.forwardPower(), {}, {}};
    if (drive >= ports()) {
        const BlockModel& model = *netlist.modelAt(driver);
        const double accepted = 1 - std::norm(valueOf(model.s.front()));
        budget.incident =
            accepted > noiseFloor ? std::norm(valueOf(model.sourceWave)) / (2 * accepted) : -driven.power();
        budget.reflected = budget.incident + driven.power();
    }
    for (const std::size_t port : netlist.ports) {
        if (port != driver)
            budget.transmitted.push_back({netlist.ids[port], at({port, 0}, drive).power()});
    }
    for (std::size_t block = 0; block < netlist.ids.size(); ++block) {
        if (graph().elements[block].kind != Element::Kind::Block || block == driver)
            continue;
        PowerBudget::Share& share = budget.absorbed.emplace_back(PowerBudget::Share{netlist.ids[block]});
        for (std::size_t pin = 0; pin < netlist.nets.pinCount(block); ++pin)
            share.power += at({block, pin}, drive).power();
    }
    return budget;
}

std::optional<LineWaves> WaveField::line(std::size_t block, std::size_t drive) const
{
    const std::optional<BlockModel>& model = graph().netlist.models[block];
    const std::optional<TermId> propagation = model ? model->propagation : std::nullopt;
    if (!propagation)
        return std::nullopt;
    const PinWaves start = at({block, 0}, drive);
    const PinWaves end = at({block, 1}, drive);
    const std::optional<TermId> own = model ? model->lineImpedance : std::nullopt;
    if (!own)
        return LineWaves{start.a, end.a, valueOf(*propagation), start.referenceImpedance};
    // At 0 Hz a lossy line has no impedance, and carries no waves.
    const Complex impedance = valueOf(*own);
    if (!isFinite(impedance) || impedance.real() <= 0)
        return std::nullopt;
    const auto entering = [&](const PinWaves& pin) {
        return (pin.voltage() + impedance * pin.current()) / (2 * std::sqrt(impedance.real()));
    };
    return LineWaves{entering(start), entering(end), valueOf(*propagation), impedance.real(),
                     impedance.real() / impedance};
}

} // namespace scatterflow
