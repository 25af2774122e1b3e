// The formulas of a two-port's stability, gains and noise parameters, for the declarations of traces.
#pragma once

#include "core/analysis/trace_registry.h"

namespace scatterflow {

[[nodiscard]] Term scatteringEntry(TraceTape& tape, NamedPorts ports);
/// A port's own impedance.
[[nodiscard]] Term portImpedance(TraceTape& tape, std::size_t port);
/// ln of a real term. The lanes distrust a logarithm near 1 for its relative error, which a level does not mind.
[[nodiscard]] Term nepersOf(Term ratio);

[[nodiscard]] Term rollettFactor(TraceTape& tape, NamedPorts ports);
[[nodiscard]] Term muFactor(TraceTape& tape, NamedPorts ports);

[[nodiscard]] Term transducerGain(TraceTape& tape, NamedPorts ports);
[[nodiscard]] Term availableGain(TraceTape& tape, NamedPorts ports);
[[nodiscard]] Term operatingGain(TraceTape& tape, NamedPorts ports);
[[nodiscard]] Term greatestGain(TraceTape& tape, NamedPorts ports);

[[nodiscard]] Term noiseFigure(TraceTape& tape, NamedPorts ports);
[[nodiscard]] Term noiseTemperature(TraceTape& tape, NamedPorts ports);
[[nodiscard]] Term leastNoiseFigure(TraceTape& tape, NamedPorts ports);
[[nodiscard]] Term bestReflection(TraceTape& tape, NamedPorts ports);
[[nodiscard]] Term noiseResistance(TraceTape& tape, NamedPorts ports);
/// 10·log10 of a real ratio of powers, with a gap where that is negative. `closedForms` are for a ratio that is
/// written with guards which no book has.
[[nodiscard]] Term powerLevel(TraceTape& tape, Term ratio, const std::vector<Term>& closedForms = {});

} // namespace scatterflow
