// Writes a sweep's result as Touchstone, CSV or JSON, with every digit and under any locale.
#pragma once

#include "core/io/files.h"
#include "core/model/diagram.h"
#include "core/model/problem.h"
#include "core/solve/sweep_result.h"
#include "core/values/format.h"

namespace scatterflow {

enum class ResultFormat { Touchstone, Csv, Json };

struct ResultOptions {
    ResultFormat format = ResultFormat::Touchstone;
    QString title{};
    ComplexStyle style = ComplexStyle::RealImaginary; ///< For Touchstone and CSV
    bool decimalComma = false;                        ///< For CSV: "0,5" between semicolons
};

/// Touchstone is version 1, or version 2.0 where the ports' references differ. The result must have no gaps.
void writeResult(const SweepResult& result, const ResultOptions& options, const Sink& sink);

/// Warns of noise rows, if the diagram is a data file between ports, so that its result passes for a copy of that file.
[[nodiscard]] Problems lossesInWriting(const Diagram& diagram);

/// By the file's extension: .csv, .json, and Touchstone for any other.
[[nodiscard]] ResultFormat resultFormatOf(const QString& path);

} // namespace scatterflow
