#include "core/flow/local_references.h"

#include "core/blocks/registry.h"
#include "core/model/disjoint_sets.h"

namespace scatterflow {

bool takesLocalReference(const Block& block)
{
    // A reflection is typed against the diagram's reference.
    const BlockType* type = findBlockType(block.type);
    return type != nullptr && type->takesLocalReference && !block.params.contains("gamma");
}

std::vector<std::optional<TermId>> localReferencesOf(const Netlist& netlist, const std::vector<bool>& take)
{
    const Nets& nets = netlist.nets;
    DisjointSets joined(nets.pins.size());
    for (std::size_t block = 0; block < take.size(); ++block) {
        if (take[block])
            joined.join(nets.netOf({block, 0}), nets.netOf({block, nets.pinCount(block) - 1}));
    }
    std::vector<std::size_t> drivers;
    for (const Wave source : netlist.waves.sources()) {
        if (source.kind != Wave::Kind::Free)
            drivers.push_back(source.owner);
    }
    const std::vector<std::size_t> ranks = rankAlongWires(nets, drivers);

    using Offer = std::tuple<bool, std::size_t, TermId>; // The least is taken.
    std::vector<std::optional<Offer>> best(nets.pins.size());
    for (std::size_t block = 0; block < take.size(); ++block) {
        const BlockModel* model = take[block] ? nullptr : netlist.modelAt(block);
        for (std::size_t pin = 0; model != nullptr && pin < model->references.size(); ++pin) {
            const Offer offer{!model->propagation, ranks[block], model->references[pin].term};
            std::optional<Offer>& taken = best[joined.find(nets.netOf({block, pin}))];
            if (model->references[pin].reactanceTerm == Tape::zero)
                taken = std::min(offer, taken.value_or(offer));
        }
    }
    std::vector<std::optional<TermId>> references(take.size());
    for (std::size_t block = 0; block < take.size(); ++block) {
        if (const auto offer = take[block] ? best[joined.find(nets.netOf({block, 0}))] : std::nullopt)
            references[block] = std::get<TermId>(*offer);
    }
    return references;
}

} // namespace scatterflow
