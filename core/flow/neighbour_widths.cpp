#include "core/flow/neighbour_widths.h"

#include "core/blocks/copper.h"
#include "core/blocks/registry.h"

#include <set>

namespace scatterflow {
namespace {

/// Null if the pin has no width.
const Parameter* widthParameterAt(const Block& block, std::size_t pin)
{
    const BlockType* type = findBlockType(block.type);
    if (!type)
        return nullptr;
    const auto found = std::ranges::find_if(
        type->parameters, [pin](const Parameter& each) { return std::ranges::count(each.widthAt, pin) > 0; });
    return found == type->parameters.end() ? nullptr : &*found;
}

/// Nothing if the block leaves it open too, or has an error. It reports that error itself.
std::optional<Term> ownWidthOf(const Block& block, const Parameter& width, const BlockContext& context)
{
    const BlockType& type = *findBlockType(block.type);
    Problems ignored;
    const Arguments arguments(type, block, context, ignored);
    if (arguments.has(width.key))
        return arguments[width.key];
    if (!arguments.isComplete() || type.applies(width, block))
        return std::nullopt;
    try {
        return Term(context.referenceImpedance.tape(), type.scattering(arguments).copper->widthTerm);
    } catch (const Misfit&) {
        return std::nullopt;
    }
}

} // namespace

decltype(BlockContext::widthBeside) widthsAmong(const std::vector<Block>& blocks, const Nets& nets,
                                                const BlockContext& context)
{
    return [&blocks, &nets, context](const Block& asking, const Parameter& own) -> std::optional<Term> {
        std::vector<PinIndex> open;
        std::set<PinIndex> seen;
        const auto lookFrom = [&](std::size_t block, const Parameter& width) {
            for (const std::size_t pin : width.widthAt) {
                if (seen.insert({block, pin}).second)
                    open.push_back({block, pin});
            }
        };
        lookFrom(static_cast<std::size_t>(&asking - blocks.data()), own);
        // The list grows while it is read, so the nearest width is found first.
        for (std::size_t next = 0; next < open.size();) {
            for (const PinIndex other : nets.pins[nets.netOf(open[next++])]) {
                const Parameter* width =
                    seen.contains(other) ? nullptr : widthParameterAt(blocks[other.block], other.pin);
                if (!width)
                    continue;
                if (const std::optional<Term> found = ownWidthOf(blocks[other.block], *width, context))
                    return found;
                lookFrom(other.block, *width);
            }
        }
        return std::nullopt;
    };
}

} // namespace scatterflow
