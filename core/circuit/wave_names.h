// The waves of a diagram by the names that branches, traces and derivations use: a1, Q1.b2, G1.bs, or a node's id.
#pragma once

#include "core/blocks/block_type.h"
#include "core/circuit/nets.h"

namespace scatterflow {

struct Wave {
    /// The first two are at a pin, as its block sees them. So a port's a is its block's outgoing wave.
    enum class Kind { Incident, Outgoing, Generated, Free };

    Kind kind = Kind::Free;
    std::size_t owner = 0; ///< The index of the block, or of the free node
    std::size_t pin = 0;

    auto operator<=>(const Wave&) const = default;
};

/// What a trace can ask of a block: a wave, or ZL1.u1, ZL1.i1, ZL1.p, G1.pav, or one of its terms such as CAL1.E_D.
struct Observable {
    enum class Kind { Wave, Voltage, Current, Power, Available, Term };

    Kind kind = Kind::Wave;
    Wave wave; ///< For a voltage or a current, the one into that pin; for an available power, the source
    BlockTerm term{};
};

class WaveNames {
public:
    WaveNames() = default;
    WaveNames(const Diagram& diagram, const Nets& nets);
    explicit WaveNames(const Diagram& diagram) : WaveNames(diagram, findNets(diagram)) {}

    [[nodiscard]] std::optional<Wave> find(const QString& name) const;
    [[nodiscard]] QString nameOf(Wave wave) const;
    /// The name that a person has given it; empty if there is none.
    [[nodiscard]] QString givenNameOf(Wave wave) const;
    [[nodiscard]] std::optional<Observable> findObservable(const QString& name) const;
    [[nodiscard]] QString nameOf(const Observable& observable) const;
    /// All but the waves and the terms.
    [[nodiscard]] std::vector<Observable> observables() const;
    [[nodiscard]] std::size_t pinCount(std::size_t block) const { return m_blocks[block].pins; }
    /// The ports' a by number, the generators' bs, and the free nodes that no branch enters, those with branches first.
    [[nodiscard]] const std::vector<Wave>& sources() const { return m_sources; }
    [[nodiscard]] bool isSource(Wave wave) const;
    /// The free nodes, the ports' waves, and then those of the other blocks.
    [[nodiscard]] std::vector<Wave> all() const;
    [[nodiscard]] std::size_t nodeCount() const { return m_nodes.size(); }
    /// What is most likely asked for where there is no port: the end of a free graph, or else the wave into a load.
    [[nodiscard]] std::optional<Wave> usualOutput() const { return m_output; }
    /// Whether its waves can go by their pins' numbers alone: it is the only one with several pins, and there is no
    /// port.
    [[nodiscard]] bool isMainBlock(std::size_t block) const;
    /// The blocks' terms as a trace names them most briefly: E_D, or CAL2.E_D if several blocks have one of that name.
    [[nodiscard]] std::vector<BlockTerm> terms() const;
    [[nodiscard]] const PortPairs& pairs() const { return m_pairs; }
    /// By port. Empty until the ports' values have been worked out.
    [[nodiscard]] const std::vector<Complex>& portImpedances() const { return m_portImpedances; }
    void setPortImpedances(std::vector<Complex> impedances) { m_portImpedances = std::move(impedances); }
    /// Whether mixed modes are worth offering: there are pairs, or more than two ports.
    [[nodiscard]] bool hasBalancedPorts() const { return !m_pairs.empty() || m_ports.size() > 2; }

private:
    struct Owner {
        QString id;
        std::size_t pins = 0;
        int port = 0; ///< Its number, for a port
        bool isPort = false;
        bool generates = false;
    };

    [[nodiscard]] std::optional<Wave> findAtBlock(const QString& name) const;
    [[nodiscard]] std::optional<Observable> findTerm(const QString& name) const;
    void followBranches(const Diagram& diagram);

    std::vector<Owner> m_blocks;
    std::map<int, std::size_t> m_ports; ///< The block of each number
    std::vector<QString> m_nodes;
    QHash<QString, std::size_t> m_nodeIndex;
    std::vector<Wave> m_sources;
    std::optional<Wave> m_output;
    std::map<QString, Wave> m_given;
    std::vector<Observable> m_terms;
    PortPairs m_pairs;
    std::vector<Complex> m_portImpedances;
};

/// "branch u → y", as problems name it.
[[nodiscard]] QString describeBranch(const FreeBranch& branch);
/// Why a branch cannot be drawn, or nothing if both its ends exist.
[[nodiscard]] std::optional<QString> describeLooseEnd(const WaveNames& waves, const FreeBranch& branch);

} // namespace scatterflow
