// Reads a table of S-parameters with named columns, as analysers, simulators and spreadsheets write it.
#pragma once

#include "core/io/touchstone_body.h"

namespace scatterflow::touchstone {

/// Whether the text is a table and not Touchstone. The name's extension counts only where the text is neither.
[[nodiscard]] bool isCsvFile(std::string_view text, const QString& file);
/// Throws InputError. Gives nothing if it is stopped.
[[nodiscard]] std::optional<Body> readCsv(std::string_view text, const ReadingOptions& options);

} // namespace scatterflow::touchstone
