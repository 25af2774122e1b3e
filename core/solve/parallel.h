// Shares numbered pieces of work between the processor's cores.
#pragma once

#include <cstddef>
#include <functional>
#include <stop_token>

namespace scatterflow {

/// The number of cores that this process may use.
[[nodiscard]] unsigned availableCores();

/// Calls `work(first, count)` for consecutive pieces that cover 0 to `total`, on the calling thread and up to
/// `threads` − 1 others. Stops early on request, and passes on the first exception.
void shareOut(std::size_t total, std::size_t piece, unsigned threads, const std::stop_token& stop,
              const std::function<void(std::size_t, std::size_t)>& work);

} // namespace scatterflow
