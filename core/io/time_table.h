// Writes a response in time as a table to read, or with every digit as CSV or JSON.
#pragma once

#include "core/io/trace_table.h"
#include "core/time/echoes.h"

namespace scatterflow {

/// How many of the strongest echoes a list of them holds.
constexpr std::size_t listedEchoes = 20;

/// A reflection also has its impedance. Text and JSON list the echoes.
void writeTimeResponse(const TimeResponse& response, const std::vector<Echo>& echoes, const TableOptions& options,
                       const Sink& sink);
/// As CSV has them: the time, the distance, and then the curves.
[[nodiscard]] std::vector<CsvColumn> csvColumnsOf(const TimeResponse& response);

} // namespace scatterflow
