// Climbs from one setting to the nearest peak of the worst margin, by sequential quadratic programming.
#pragma once

#include "core/design/free_values.h"
#include "core/design/margins.h"

namespace scatterflow {

struct Candidate {
    Setting setting;
    double margin = -std::numeric_limits<double>::infinity();
};

/// What every part of a search works with.
struct SearchSpace {
    const Margins& margins;
    const std::vector<FreeValue>& values;
    std::stop_token stop{};

    [[nodiscard]] Candidate judged(Setting setting) const;
};

/// Moves the values that are not `held`, and never ends below its start. `improved` is called after each step.
[[nodiscard]] Candidate climb(const SearchSpace& space, const Setting& start, const std::vector<bool>& held,
                              const std::function<void(const Candidate&)>& improved = {});

} // namespace scatterflow
