#include "core/flow/recording.h"

#include "core/flow/reducible_graph.h"

namespace scatterflow {
namespace {

/// Steps and junctions have constant gains. Taken out of each product and multiplied together, they cost nothing, and
/// show that two paths differ only by a constant. Among many branches, one scaling serves many products, and stays.
class Products {
public:
    explicit Products(Tape& tape) : m_tape(tape) {}

    void beginNode(std::size_t updates)
    {
        constexpr std::size_t mostUpdates = 9;
        m_takesOutConstants = updates <= mostUpdates;
        m_recent.clear();
    }

    TermId multiply(TermId a, TermId b)
    {
        if (a == Tape::one || b == Tape::one)
            return a == Tape::one ? b : a;
        if (!m_takesOutConstants || m_tape.isConstant(a) || m_tape.isConstant(b))
            return m_tape.multiply(a, b);
        const Scaled first = split(a);
        const Scaled second = split(b);
        const TermId product = sharedProduct(first.term, second.term);
        return m_tape.multiply(product, multiply(first.factor, second.factor));
    }

private:
    struct Scaled {
        TermId term;
        TermId factor;
    };

    /// An extreme factor stays in, or the rest could leave the range of a double where the whole does not.
    [[nodiscard]] Scaled split(TermId term) const
    {
        const Operation& operation = m_tape[term];
        if (operation.op != Op::Multiply || !m_tape.isConstant(operation.b))
            return {term, Tape::one};
        const double square = std::norm(Complex(m_tape.value(operation.b)));
        return square > 1e-12 && square < 1e12 ? Scaled{operation.a, operation.b} : Scaled{term, Tape::one};
    }

    TermId sharedProduct(TermId a, TermId b)
    {
        for (const TermId known : m_recent) {
            if (std::minmax(m_tape[known].a, m_tape[known].b) == std::minmax(a, b))
                return known;
        }
        return m_recent.emplace_back(m_tape.multiply(a, b));
    }

    Tape& m_tape;
    bool m_takesOutConstants = false;
    std::vector<TermId> m_recent;
};

struct OnTape {
    using Gain = TermId;
    Tape* tape;
    Products* products;
    [[nodiscard]] Gain add(Gain a, Gain b) const { return tape->add(a, b); }
    [[nodiscard]] Gain multiply(Gain a, Gain b) const { return products->multiply(a, b); }
    [[nodiscard]] Gain loopFactor(Gain loop) const { return tape->loopFactor(loop); }
};

class Recording {
public:
    Recording(Tape& tape, NodeId nodeCount, const std::vector<Branch>& branches)
        : m_tape(tape), m_products(tape), m_graph(nodeCount, {&tape, &m_products})
    {
        for (const Branch& branch : branches)
            m_graph.add(branch.from, branch.to, branch.gain);
    }

    [[nodiscard]] const ReducibleGraph<OnTape>& graph() const { return m_graph; }

    void eliminate(NodeId node)
    {
        m_products.beginNode(m_graph.inputs(node).size() * m_graph.outputs(node).size());
        m_graph.eliminate(node);
    }

    /// In a reciprocal network, once both waves of a link are gone, each path has the gain of its mirror image. So one
    /// of the two takes the other's term, and its own is never worked out.
    void eliminateLink(NodeId node)
    {
        const NodeId opposite = oppositeOf(node);
        m_feeders.assign(m_graph.inputs(node).begin(), m_graph.inputs(node).end());
        m_feeders.insert(m_feeders.end(), m_graph.inputs(opposite).begin(), m_graph.inputs(opposite).end());
        std::erase_if(m_feeders, [&](NodeId feeder) { return feeder == node || feeder == opposite; });
        std::ranges::sort(m_feeders);
        m_feeders.erase(std::unique(m_feeders.begin(), m_feeders.end()), m_feeders.end());
        eliminate(node);
        eliminate(opposite);
        for (auto first = m_feeders.begin(); first != m_feeders.end(); ++first) {
            for (auto second = first + 1; second != m_feeders.end(); ++second)
                shareCheaper(m_graph.findGain(*first, oppositeOf(*second)),
                             m_graph.findGain(*second, oppositeOf(*first)));
        }
    }

private:
    /// A gain is null if no source drives the start of its branch.
    void shareCheaper(TermId* gain, TermId* mirrored) const
    {
        if (!gain || !mirrored)
            return;
        if (m_tape[*gain].op == Op::Add && m_tape[*mirrored].op != Op::Add)
            *gain = *mirrored;
        else
            *mirrored = *gain;
    }

    const Tape& m_tape;
    Products m_products;
    ReducibleGraph<OnTape> m_graph;
    std::vector<NodeId> m_feeders;
};

} // namespace

std::vector<Branch> recordElimination(Tape& tape, const std::vector<Branch>& branches, const FlowGraph& graph,
                                      const Plan& plan, const std::vector<NodeId>& postponed)
{
    tape.reserve(tape.size() + 2 * plan.updates + 12 * plan.order.size());
    std::vector<bool> stays(graph.nodeCount);
    for (const NodeId node : postponed)
        stays[node] = true;

    Recording recording(tape, graph.nodeCount, branches);
    const bool mirrors = plan.byLinks && postponed.empty();
    for (std::size_t next = 0; next < plan.order.size();) {
        const NodeId node = plan.order[next++];
        if (mirrors && next < plan.order.size() && plan.order[next] == oppositeOf(node)) {
            recording.eliminateLink(node);
            ++next;
        } else if (!stays[node]) {
            recording.eliminate(node);
        }
    }

    std::vector<Branch> left;
    const std::vector<NodeId>& sources = graph.ports.sources;
    const std::vector<NodeId>& sinks = graph.ports.sinks;
    // Of a symmetric S-matrix, only the lower half is worked out.
    const bool symmetric = plan.reciprocal && postponed.empty();
    for (std::size_t row = 0; row < sinks.size(); ++row) {
        for (std::size_t column = 0; column < sources.size(); ++column) {
            const std::optional<TermId> gain = symmetric && row < column
                                                   ? recording.graph().gain(sources[row], sinks[column])
                                                   : recording.graph().gain(sources[column], sinks[row]);
            left.push_back({sources[column], sinks[row], gain.value_or(Tape::zero)});
        }
    }
    recording.graph().forEachBranch([&](NodeId from, NodeId to, TermId gain) {
        if (stays[from] || stays[to])
            left.push_back({from, to, gain});
    });
    return left;
}

} // namespace scatterflow
