// What some makers say about a Touchstone file outside its option line and keywords.
#pragma once

#include "core/io/touchstone_header.h"

namespace scatterflow::touchstone {

/// The N of .sNp, or of .yNp and its like; else 0.
[[nodiscard]] std::size_t portsByName(const QString& file);

struct UnmarkedOptions {
    Options options;
    std::size_t line = 0;
};

/// The last line above the data that would be a whole option line if it started with #.
[[nodiscard]] std::optional<UnmarkedOptions> unmarkedOptions(std::string_view text);

/// Keysight's analysers list Sdd11, Sdc11 and so on in comments where the data are of balanced ports. This sets the
/// header's modes from such a list above `end`.
void readBalancedPorts(const LineScanner& end, std::size_t ports, Header& header, Problems& warnings);

} // namespace scatterflow::touchstone
