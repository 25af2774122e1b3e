#include "core/design/ladder.h"

#include "core/edit/tuning.h"
#include "core/layout/arrange.h"
#include "core/values/format.h"

namespace scatterflow {

LadderPart inductorPart(double henries, bool inSeries)
{
    return {inSeries ? "series" : "shunt", "L", {{"l", henries, Quantity::Inductance}}};
}

LadderPart capacitorPart(double farads, bool inSeries)
{
    return {inSeries ? "series" : "shunt", "C", {{"c", farads, Quantity::Capacitance}}};
}

void addLadder(Diagram& diagram, const std::vector<LadderPart>& parts, Pin first, const Pin& last)
{
    // Matching a load with |Γ| near 1 needs this many digits.
    constexpr int digits = 7;
    for (const LadderPart& part : parts) {
        int number = 1;
        while (findBlock(diagram, part.idPrefix + QString::number(number)))
            ++number;
        Block block{part.idPrefix + QString::number(number), part.type, part.fixed};
        for (const auto& [key, value, quantity] : part.tuned)
            block.params[key] = Value(typeable(value, quantity, digits));
        diagram.blocks.push_back(block);
        diagram.wires.push_back({std::exchange(first, {block.id, 2}), {block.id, 1}});
        for (const LadderPart::Tuned& tuned : part.tuned)
            toggleSlider(diagram, block.id + u'.' + tuned.key);
    }
    diagram.wires.push_back({first, last});
    arrange(diagram);
}

} // namespace scatterflow
