#include "core/design/trace_term.h"

#include "core/analysis/immittance_term.h"
#include "core/analysis/trace_tape.h"
#include "core/flow/recording.h"
#include "core/solve/noise.h"
#include "core/values/term_matrix.h"

namespace scatterflow {
namespace {

/// Each result is recorded once, when the trace first asks for it.
class ResultTerms {
public:
    ResultTerms(const Trace& trace, const Network& network, Tape& tape)
        : m_trace(trace), m_network(network), m_tape(tape), m_ports(network.graph.netlist.ports.size())
    {
        if (trace.needsNoise())
            noise();
    }

    Term termOf(const TraceInput& input)
    {
        using enum TraceInput::Kind;
        if (input.kind == Source)
            return {m_tape, Tape::one};
        if (input.kind == Reference)
            return {m_tape, reference(input.row).term};
        if (input.kind == Reactance)
            return {m_tape, reference(input.row).reactanceTerm};
        if (input.kind == Noise)
            return noise()[input.row * m_ports + input.column];
        if (input.kind == Wave)
            return wave(input.wave);
        return input.kind == Scattering ? scattering()[input.row * m_ports + input.column] : immittance(input);
    }

    [[nodiscard]] bool isComplete() const { return m_complete; }

private:
    std::vector<Term> eliminated(const Network& network)
    {
        std::vector<Term> gains;
        for (const Branch& branch : recordElimination(m_tape, network.plan.branches, network.graph, network.plan, {}))
            gains.emplace_back(m_tape, branch.gain);
        return gains;
    }

    const std::vector<Term>& scattering()
    {
        if (m_scattering.empty())
            m_scattering = eliminated(m_network);
        return m_scattering;
    }

    /// The noise network's tape goes on from the network's, so it must come before anything else is recorded.
    const std::vector<Term>& noise()
    {
        if (m_noise.empty()) {
            Problems warnings;
            const Network network = noiseNetworkOf(m_network, warnings);
            m_tape = network.graph.netlist.tape;
            m_noise = eliminated(network);
        }
        return m_noise;
    }

    [[nodiscard]] Reference reference(std::size_t port) const
    {
        const Netlist& netlist = m_network.graph.netlist;
        const std::optional<BlockModel>& model = netlist.models[netlist.ports[port]];
        return model ? model->references.front() : Reference{1, Tape::one};
    }

    Term immittance(const TraceInput& input)
    {
        if (m_ports > mostInvertedRows) {
            m_complete = false;
            return {m_tape, Tape::zero};
        }
        std::vector<Term> resistances;
        std::vector<Term> reactances;
        for (std::size_t port = 0; port < m_ports; ++port) {
            resistances.emplace_back(m_tape, reference(port).term);
            reactances.emplace_back(m_tape, reference(port).reactanceTerm);
        }
        const bool isImpedance = input.kind == TraceInput::Kind::Impedance;
        return m_immittances.try_emplace(isImpedance, isImpedance, scattering(), resistances, reactances)
            .first->second.entry(input.row, input.column);
    }

    Term wave(const QString& name)
    {
        const FlowGraph& graph = m_network.graph;
        const std::optional<Wave> source = graph.netlist.waves.find(m_trace.waves().front().source);
        const std::optional<Observable> wanted = graph.netlist.waves.findObservable(name);
        m_complete = m_complete && source && wanted;
        if (source && wanted && !m_waves.contains(name)) {
            Term sum(m_tape, Tape::zero);
            for (const auto& [node, gain] : tapsOf(graph, *wanted, *source, m_tape))
                sum = sum + Term(m_tape, gain) * eliminated(posedNetwork(graph, graph.nodeOf(*source), {node})).front();
            m_waves[name] = sum.id();
        }
        return {m_tape, m_waves[name]};
    }

    const Trace& m_trace;
    const Network& m_network;
    Tape& m_tape;
    std::size_t m_ports;
    std::vector<Term> m_scattering;
    std::vector<Term> m_noise;
    std::map<bool, ImmittanceTerms> m_immittances;
    std::map<QString, TermId> m_waves;
    bool m_complete = true;
};

} // namespace

std::optional<Term> traceAsTerm(const Trace& trace, const Network& network, Tape& tape)
{
    if (trace.accumulates())
        return std::nullopt;
    ResultTerms results(trace, network, tape);
    const Term term = trace.writtenTo(tape, [&](const TraceInput& input) { return results.termOf(input); });
    return results.isComplete() ? std::optional(term) : std::nullopt;
}

} // namespace scatterflow
