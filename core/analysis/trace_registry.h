// The results and functions that traces know. Completion, the command line's help and the manual follow from these.
#pragma once

#include "core/analysis/band_summary.h"
#include "core/analysis/trace.h"
#include "core/analysis/trace_tape.h"
#include "core/values/measure.h"

namespace scatterflow {

/// The ports that a result's name ends in, from 0.
struct NamedPorts {
    std::size_t first = 0;
    std::size_t second = 0;
};

struct TraceResult {
    /// What follows the name: nothing, a port as in Zin1, two as in S21, or two modes and ports as in Sdd21.
    enum class Takes { Nothing, Port, Entry, Modes };

    const char* name = "";
    Takes takes = Takes::Nothing;
    Quantity quantity = Quantity::Number;
    TraceShape shape = TraceShape::Plain;
    bool needsTwoPort = false;
    const char* example = "";
    const char* help = ""; ///< To be translated
    Term (*formula)(TraceTape&, NamedPorts) = nullptr;
};

struct TraceFunction {
    const char* name = "";
    Quantity quantity = Quantity::Number;
    TraceShape shape = TraceShape::Plain;
    const char* example = "";
    const char* help = ""; ///< To be translated
    Term (*formula)(TraceTape&, const Measure&) = nullptr;
    bool isLocal = true;           ///< Else its value at a frequency depends on the ones around it
    bool accumulates = false;      ///< Its value depends on all frequencies below
    BandSummary summary = nullptr; ///< In place of a formula. The result has the unit of the trace that it sums up.
};

[[nodiscard]] Term mixedModeEntry(TraceTape& tape, const PortMode& out, const PortMode& in);

[[nodiscard]] std::span<const TraceResult> traceResults();
[[nodiscard]] std::span<const TraceFunction> traceFunctions();

} // namespace scatterflow
