// Puts steps, tees, open ends and bends where new strips meet.
#pragma once

#include "core/blocks/substrate.h"
#include "core/circuit/nets.h"

#include <set>

namespace scatterflow {

/// A diagram whose lines have just become strips. Its wires do not count yet.
struct Printing {
    Diagram diagram;
    QString substrate;
    std::vector<std::vector<PinIndex>> nets;
    std::map<PinIndex, double> widths{}; ///< Of the copper at the pins of printed parts, and of the feed at a port
    std::set<QString> strips{};          ///< The ids of the new ones
    std::set<std::size_t> stubs{};       ///< The blocks among them that were stubs

    /// Returns its index.
    std::size_t add(const QString& type, std::map<QString, Argument> params = {});
};

/// To the micrometre, or finer where it is short.
[[nodiscard]] Value typedLength(double metres);

/// Adds the joints, and wires the diagram.
void addJoints(Printing& printing);
/// Makes a rectangle of each ring that runs straight through its tees, by four bends in its new strips.
void bendRings(Printing& printing);
/// After lengths have changed, moves those bends along their strips until the rings close again.
void closeRings(Diagram& diagram, const std::set<QString>& strips);

} // namespace scatterflow
