// Writes traces over a sweep as a table to read, or with every digit as CSV or JSON.
#pragma once

#include "core/analysis/trace.h"
#include "core/io/files.h"

namespace scatterflow {

enum class TableFormat { Text, Csv, Json };

struct TableOptions {
    TableFormat format = TableFormat::Text;
    bool decimalComma = false; ///< For CSV: "0,5" between semicolons
};

/// A column of numbers with its heading. NaN is an empty cell.
struct CsvColumn {
    QString heading;
    std::vector<double> values;
};

/// The columns must be equally long.
void writeCsv(const std::vector<CsvColumn>& columns, bool decimalComma, const Sink& sink);

/// With `onlyPoint`, the table has that one of the sweep's points.
/// A value that does not exist is a dash in text, an empty cell in CSV, and null in JSON, which has no infinity either.
void writeTraces(std::span<const Trace> traces, const SweepResult& result, const TableOptions& options,
                 const Sink& sink, std::optional<std::size_t> onlyPoint = {});

} // namespace scatterflow
