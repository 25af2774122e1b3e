// LC ladder filters from their specification.
#pragma once

#include "core/model/diagram.h"

namespace scatterflow {

struct FilterSpec {
    enum class Response { Butterworth, Chebyshev };
    enum class Pass { Low, High, Band, Stop };

    Response response = Response::Chebyshev;
    Pass pass = Pass::Low;
    int order = 5;
    double ripple = 0.1; ///< In dB, for Chebyshev
    /// In Hz: at 3 dB for Butterworth, and at the ripple for Chebyshev. A band has two.
    std::vector<double> edges{1e9};
    double reference = 50;

    [[nodiscard]] bool hasTwoEdges() const { return pass == Pass::Band || pass == Pass::Stop; }
};

/// It starts with a part across the line, and has a slider for each value and its specification as goals. Where port 2
/// must differ from port 1, a note says so. Throws InputError.
[[nodiscard]] Diagram designFilter(const FilterSpec& spec);

} // namespace scatterflow
