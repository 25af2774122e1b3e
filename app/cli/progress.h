// Shows on the terminal how far a long run has come.
#pragma once

#include <QString>

#include <functional>

namespace scatterflow::cli {

/// The line appears once the run has taken a second, and goes with the function. `pattern` takes the percentage. Empty
/// where errors go to no terminal.
[[nodiscard]] std::function<void(double)> progressOnTerminal(const QString& pattern);

} // namespace scatterflow::cli
