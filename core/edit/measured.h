// Edits that take something out of a measurement: a fixture, or what lies outside a gate.
#pragma once

#include "core/model/diagram.h"
#include "core/values/time_gate.h"

namespace scatterflow {

/// Puts the halves of a 2x-thru behind ports 1 and 2, to be de-embedded. Throws InputError.
void removeFixture(Diagram& diagram, const std::shared_ptr<const NetworkData>& thru);

/// The gate of a data file that stands between ports alone. Only then are its times those of the response in time.
struct Gate {
    QString block;
    GateRange range;
    std::optional<double> start{};
    std::optional<double> stop{};

    [[nodiscard]] bool isSet() const { return start || stop; }
    /// With one edge moved as near to the time as the data allow.
    [[nodiscard]] Gate withEdge(bool isStop, double time) const;
};

/// Nothing for any other diagram, and for data that allow no gate.
[[nodiscard]] std::optional<Gate> gateOf(const Diagram& diagram);
void setGate(Diagram& diagram, const Gate& gate);

} // namespace scatterflow
