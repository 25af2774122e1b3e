// Reads the points and the noise data of a Touchstone file, for a known number of ports.
#pragma once

#include "core/io/touchstone.h"
#include "core/io/touchstone_header.h"

namespace scatterflow::touchstone {

struct Body {
    NetworkData data;
    Problems warnings;
    bool inOrder = true; ///< Whether the frequencies rose in the file
};

/// Goes on from the end of the header. Throws InputError, and then `body` holds the points before the fault.
/// Returns false if it is stopped.
[[nodiscard]] bool readBody(const LineScanner& start, std::size_t bytes, const Header& header, std::size_t ports,
                            const ReadingOptions& options, Body& body);

} // namespace scatterflow::touchstone
