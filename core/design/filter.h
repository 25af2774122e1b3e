// Filters of lumped parts or of ideal lines, from their specification.
#pragma once

#include "core/model/diagram.h"

namespace scatterflow {

struct FilterSpec {
    enum class Response { Butterworth, Chebyshev, Elliptic, Bessel };
    enum class Pass { Low, High, Band, Stop };
    enum class Form { Lumped, Stepped, Stubs, CoupledLines };

    Response response = Response::Chebyshev;
    Pass pass = Pass::Low;
    int order = 5;
    double ripple = 0.1; ///< In dB, for Chebyshev and elliptic
    /// In Hz: at the ripple where there is one, and else at 3 dB. A band has two.
    std::vector<double> edges{1e9};
    double reference = 50;
    Form form = Form::Lumped;
    double attenuation = 40; ///< In dB: in an elliptic filter's stop band, and from `stopEdge` on
    /// If it is above 0, the filter has the lowest order that gives `attenuation` there, in place of `order`.
    double stopEdge = 0;
    /// Of a stepped filter's lines. 0 for 0.4 and 2.2 times the reference.
    double lowImpedance = 0;
    double highImpedance = 0;

    [[nodiscard]] bool hasTwoEdges() const { return pass == Pass::Band || pass == Pass::Stop; }
    [[nodiscard]] bool ripples() const { return response == Response::Chebyshev || response == Response::Elliptic; }
};

/// It has a slider for each value, and its specification as goals, which it meets with a margin. A lumped one starts
/// with a part across the line. Notes say where port 2 must differ from port 1, and where a part cannot be bought.
/// Throws InputError.
[[nodiscard]] Diagram designFilter(const FilterSpec& spec);

} // namespace scatterflow
