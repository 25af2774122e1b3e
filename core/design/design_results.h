// What matching, optimising, sensitivities and trials give, as plain data.
#pragma once

#include "core/model/diagram.h"
#include "core/model/problem.h"
#include "core/values/quantity.h"

namespace scatterflow {

enum class MatchKind { LSection, Stub, DoubleStub, QuarterWave };

/// A source or a load that a two-port is to see.
struct Termination {
    QString block; ///< Empty for the whole network
    std::size_t side = 0;
    Complex reflection{};
};

struct MatchedBand {
    double width = 0;
    bool isOpen = false; ///< A lower bound: the search hit the end of the data, or ±50 % of the frequency
};

struct MatchedDiagram {
    Diagram diagram;
    QString parts;    ///< "series 12.1 nH, shunt 1.3 pF", from the port to the load
    MatchedBand band; ///< Where the port reflects less than −10 dB
};

struct Optimum {
    Diagram diagram;     ///< After a stop, with the best values so far
    double margin = 0;   ///< The worst weighted margin of that diagram
    Problems warnings{}; ///< The goals that stay unmet, and then the sliders at their ends
};

struct Sensitivity {
    QString target;
    Complex perPercent;                   ///< NaN where the trace has no derivative
    Quantity quantity = Quantity::Number; ///< Of the trace
};

struct PartCost {
    QString target;
    /// How much the yield is higher among the trials in which this part lay in the middle fifth of its outcomes.
    double cost = 0;
};

struct Yield {
    std::size_t trials = 0;
    double share = 0;
    double low = 0; ///< Wilson's interval, at 95 % confidence
    double high = 1;
    std::vector<PartCost> costliest{}; ///< Only those that stand out from chance, the worst first
};

} // namespace scatterflow
