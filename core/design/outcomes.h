// What a plot shows of a diagram's tolerances: a band for each trace, and the yield.
#pragma once

#include "core/design/yield.h"

namespace scatterflow {

struct Outcomes {
    std::map<QString, Spread> spreads; ///< By the trace's text
    std::optional<Yield> yield;        ///< Only with goals
    QString problem;                   ///< Why something is missing
    bool isFinal = false;
};

/// Works in rounds of ever more trials, and tells `sharpened` of each but the last. How many trials there are in the
/// end depends on the diagram alone, and is bounded so that it takes seconds at most.
[[nodiscard]] Outcomes outcomesOf(const Diagram& diagram, const std::vector<Trace>& traces, const TrialOptions& options,
                                  const std::function<void(const Outcomes&)>& sharpened = {});

} // namespace scatterflow
