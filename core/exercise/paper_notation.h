// Turns a formula as it is written on paper into the language of typed values.
#pragma once

#include <QStringList>

#include <functional>

namespace scatterflow {

/// Reads 2Z0, S12S21, (1+a)(1+b), tan θ, e^-2jθ, 1/jωC and Γ∠θ as a person would. Each of the `symbols` becomes what
/// `nameOf` gives for its index, and ∠ before one becomes the function cis. Calls `refuse`, which must throw, with any
/// other word.
[[nodiscard]] QString fromPaperNotation(const QString& text, const QStringList& symbols,
                                        const std::function<QString(qsizetype)>& nameOf,
                                        const std::function<void(const QString&)>& refuse);

} // namespace scatterflow
