// Reads network data: Touchstone of versions 1 and 2, and the other formats that the manual lists.
#pragma once

#include "core/model/problem.h"
#include "core/values/network_data.h"

#include <functional>
#include <stop_token>

namespace scatterflow {

struct ReadingOptions {
    Problems* warnings = nullptr;
    std::stop_token stop{};
    std::function<void(double)> progress{}; ///< Told the finished share, from 0 to 1
    /// Whether a file without phases will do, as it does beside a plot.
    bool magnitudesSuffice = false;
    /// Skips units and qualifiers that are not understood. Data that a saved diagram holds may depend on that.
    bool lenient = false;
};

/// The content tells the format. `file` is the name, whose extension hints at the number of ports.
/// Throws InputError with the line and the cause. Gives null if it is stopped.
[[nodiscard]] std::shared_ptr<const NetworkData> parseTouchstone(QByteArray bytes, const QString& file,
                                                                 const ReadingOptions& options = {});
/// As parseTouchstone(), with the path in front of an error's message.
[[nodiscard]] std::shared_ptr<const NetworkData> loadTouchstone(const QString& path,
                                                                const ReadingOptions& options = {});

} // namespace scatterflow
