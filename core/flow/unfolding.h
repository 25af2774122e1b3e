// Adds what is inside sub-circuits to a netlist.
#pragma once

#include "core/flow/netlist.h"

namespace scatterflow {

class Unfolding {
public:
    /// The definitions must be linked, and nest within the limits.
    Unfolding(const Subcircuits& definitions, const BlockContext& context, Term temperature, Netlist& netlist)
        : m_definitions(definitions), m_context(context), m_temperature(temperature), m_netlist(netlist)
    {
    }

    /// For one of the diagram's own blocks, which is read with `shown`. Its pins have the diagram's reference, and its
    /// entries come from eliminating what is inside. Nothing if there is an error in it.
    [[nodiscard]] std::optional<BlockModel> modelOf(const Block& block, std::size_t index, const BlockContext& shown);

private:
    /// The use of a sub-circuit that a block is in: nothing for the diagram itself.
    struct Home {
        QString path{}; ///< With a slash at its end
        QString definition{};
    };

    /// The strand at each of the block's pins. A strand is a net of one use of a definition.
    [[nodiscard]] std::vector<std::size_t> unfold(const Block& block, const Home& home, const Scope& outside);
    void add(const Block& block, const Home& home, const BlockContext& context,
             const std::vector<std::size_t>& strands);
    [[nodiscard]] Adjustment adjustment(const Home& home, const QString& prefix) const;
    [[nodiscard]] const Nets& netsOf(const QString& name);
    [[nodiscard]] std::vector<std::vector<PinIndex>> joinedNets();
    [[nodiscard]] std::vector<TermId> entriesOf(const std::vector<std::vector<PinIndex>>& nets, std::size_t firstInner,
                                                std::size_t pins);

    const Subcircuits& m_definitions;
    const BlockContext& m_context;
    Term m_temperature;
    Netlist& m_netlist;
    std::map<QString, Nets> m_nets;
    // Of the block that is being unfolded
    std::size_t m_owner = 0;
    std::size_t m_strands = 0;
    std::vector<std::pair<std::size_t, std::size_t>> m_joins;
    std::vector<std::pair<PinIndex, std::size_t>> m_members;
};

} // namespace scatterflow
