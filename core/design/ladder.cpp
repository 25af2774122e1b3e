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

LadderPart linePart(double impedance, double angle, double frequency, const QString& end)
{
    LadderPart part{end.isEmpty() ? "line" : "stub",
                    end.isEmpty() ? "TL" : "ST",
                    {{"angle", angle, Quantity::Angle}},
                    {{"z0", Value(typeable(impedance, Quantity::Impedance, 12))},
                     {"f0", Value(typeable(frequency, Quantity::Frequency, 12))}}};
    if (!end.isEmpty())
        part.fixed["end"] = Value(end);
    return part;
}

void insertLadder(Diagram& diagram, const std::vector<LadderPart>& parts, Pin first, const Pin& last)
{
    // Matching a load with |Γ| near 1 needs this many digits.
    constexpr int digits = 7;
    const auto freshId = [&diagram](const QString& prefix) {
        int number = 1;
        while (findBlock(diagram, prefix + QString::number(number)))
            ++number;
        return prefix + QString::number(number);
    };
    for (const LadderPart& part : parts) {
        Block block{freshId(part.idPrefix), part.type, part.fixed};
        for (const auto& [key, value, quantity] : part.tuned)
            block.params[key] = Value(typeable(value, quantity, digits));
        diagram.blocks.push_back(block);
        diagram.wires.push_back({std::exchange(first, {block.id, part.exit}), {block.id, 1}});
        for (int pin = 2; pin < part.exit; ++pin) {
            diagram.blocks.push_back({freshId("OC"), "open"});
            diagram.wires.push_back({{block.id, pin}, {diagram.blocks.back().id, 1}});
        }
        for (const LadderPart::Tuned& tuned : part.tuned)
            toggleSlider(diagram, block.id + u'.' + tuned.key);
    }
    diagram.wires.push_back({first, last});
}

void addLadder(Diagram& diagram, const std::vector<LadderPart>& parts, const Pin& first, const Pin& last)
{
    insertLadder(diagram, parts, first, last);
    arrange(diagram);
}

} // namespace scatterflow
