// Reads a CITIfile, as network analysers and circuit simulators write it.
#pragma once

#include "core/io/touchstone_body.h"

namespace scatterflow::touchstone {

[[nodiscard]] bool isCitiFile(std::string_view text);
/// Throws InputError. Gives nothing if it is stopped.
[[nodiscard]] std::optional<Body> readCiti(std::string_view text, const ReadingOptions& options);

} // namespace scatterflow::touchstone
