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
    bool noise = true;                ///< For Touchstone: whether the result's noise is written, if it carries any
    std::optional<PortPairs> pairs{}; ///< With these, mixed-mode parameters are written in place of single-ended ones
};

/// Touchstone is version 1, or version 2.0 where the ports' references differ or noise rows need it. The result must
/// have no gaps. Touchstone has no power waves, so a result with a complex port is referred to one real impedance
/// there. If the result carries noise, Touchstone gets a row of it for each frequency that has one.
/// Throws InputError for pairs that do not fit the ports.
void writeResult(const SweepResult& result, const ResultOptions& options, const Sink& sink);

/// Warns of noise rows, if the diagram is a data file between ports, so that its result passes for a copy of that file.
[[nodiscard]] Problems lossesInWriting(const Diagram& diagram);
/// The same unless the noise is written, and of what else a file in this format does not hold as the result has it.
[[nodiscard]] Problems lossesInWriting(const Diagram& diagram, const SweepResult& result, const ResultOptions& options);

/// By the file's extension: .csv, .json, and Touchstone for any other.
[[nodiscard]] ResultFormat resultFormatOf(const QString& path);

} // namespace scatterflow
