// Makes the exhibit for each view of a diagram. The editor and the command line both export through this.
#pragma once

#include "core/analysis/companions.h"
#include "core/exercise/answers.h"
#include "core/io/matrix_text.h"
#include "core/symbolic/derivation.h"
#include "core/time/response.h"
#include "ui/figures/export/exhibit.h"
#include "ui/figures/export/view_options.h"

namespace scatterflow {

/// As on the command line, in the order of View.
[[nodiscard]] QStringList viewKeys();

/// What is exported. The two functions are called only by views that need them, and may throw InputError.
struct Subject {
    Diagram diagram; ///< Laid out
    double cursor = 0;
    std::function<Curves()> curves;
    std::function<std::shared_ptr<const Derivation>()> derivation;
    Derive derive = deriveHere; ///< For what the diagram's tasks ask
    std::optional<int> seed{};  ///< If the diagram is a variant of an exercise
    /// What stands beside a response in time, which needs no sweep.
    std::function<std::vector<Companion>()> companions{};
    std::function<void(const TimeResponse&)> onTimeResponse{}; ///< For its warnings and notes
};

/// Throws InputError if the diagram cannot show that view.
[[nodiscard]] Exhibit compose(const Subject& subject, const ViewOptions& options);
/// The matrix, or else the formula, as a program. Throws InputError.
[[nodiscard]] QString sourceOf(const Subject& subject, const ViewOptions& options, Language language);

} // namespace scatterflow
