#include "core/design/trace_term.h"

#include "core/analysis/trace_tape.h"
#include "core/solve/recording.h"
#include "core/values/term_matrix.h"

namespace scatterflow {
namespace {

/// Each result is recorded once, when the trace first asks for it.
class ResultTerms {
public:
    ResultTerms(const Trace& trace, const Network& network, Tape& tape)
        : m_trace(trace), m_network(network), m_tape(tape), m_ports(network.graph.netlist.ports.size())
    {
    }

    Term termOf(const TraceInput& input)
    {
        using enum TraceInput::Kind;
        if (input.kind == Source)
            return {m_tape, Tape::one};
        if (input.kind == Reference)
            return reference(input.row);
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

    Term reference(std::size_t port)
    {
        const Netlist& netlist = m_network.graph.netlist;
        const std::optional<BlockModel>& model = netlist.models[netlist.ports[port]];
        return {m_tape, model ? model->references.front().term : Tape::one};
    }

    /// Normalised, Z and Y are 2(1 ∓ S)⁻¹ − 1.
    Term immittance(const TraceInput& input)
    {
        if (m_ports > mostInvertedRows) {
            m_complete = false;
            return {m_tape, Tape::zero};
        }
        const bool isImpedance = input.kind == TraceInput::Kind::Impedance;
        std::vector<Term>& matrix = m_inverses[input.kind];
        if (matrix.empty()) {
            for (const Term& entry : scattering())
                matrix.push_back((isImpedance ? -entry : entry) + (matrix.size() % (m_ports + 1) == 0 ? 1.0L : 0.0L));
            matrix = inverted(matrix, m_ports);
        }
        const Term normalised =
            2.0L * matrix[input.row * m_ports + input.column] - (input.row == input.column ? 1.0L : 0.0L);
        const Term ohms = sqrt(reference(input.row) * reference(input.column));
        return isImpedance ? normalised * ohms : normalised / ohms;
    }

    Term wave(const QString& name)
    {
        const FlowGraph& graph = m_network.graph;
        const std::optional<Wave> source = graph.netlist.waves.find(m_trace.waves().front().source);
        const std::optional<Wave> sink = graph.netlist.waves.find(name);
        m_complete = m_complete && source && sink;
        if (source && sink && !m_waves.contains(name))
            m_waves[name] = eliminated(posedNetwork(graph, graph.nodeOf(*source), {graph.nodeOf(*sink)})).front().id();
        return {m_tape, m_waves[name]};
    }

    const Trace& m_trace;
    const Network& m_network;
    Tape& m_tape;
    std::size_t m_ports;
    std::vector<Term> m_scattering;
    std::map<TraceInput::Kind, std::vector<Term>> m_inverses;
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
