// What matching, optimising, sensitivities and trials give, as plain data.
#pragma once

#include "core/model/diagram.h"
#include "core/model/problem.h"
#include "core/values/quantity.h"

namespace scatterflow {

enum class MatchKind { LSection, Stub, DoubleStub, QuarterWave, Pi, Tee, Band };

struct MatchOptions {
    double loadedQ = 5; ///< Of a π or T section: that of its node with the higher Q
    double from = 0;    ///< The band for MatchKind::Band, in Hz
    double to = 0;
    double inductorQ = 0; ///< 0 for parts without loss
    double capacitorQ = 0;
    int series = 0; ///< 24 for inductors and capacitors of E24; 0 for any value
};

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
    QString parts;         ///< "series 12.1 nH, shunt 1.3 pF", from the port to the load
    MatchedBand band;      ///< Where the port reflects less than −10 dB
    double reflection = 0; ///< What is left of |Γ|: at the frequency, or the worst in the band that was asked for
};

struct Optimum {
    Diagram diagram;     ///< After a stop, with the best values so far
    double margin = 0;   ///< The worst weighted margin of that diagram
    Problems warnings{}; ///< The goals that stay unmet, and then the sliders at their ends
};

struct RealiseOptions {
    QString substrate{};               ///< The name of one of the diagram's, or of a laminate
    Substrate values{};                ///< These take the place of its own. Without a name, they are a new substrate.
    std::set<QString> blocks{};        ///< The ids of those to print. Empty for all.
    std::optional<double> frequency{}; ///< Empty for the saved cursor, or else the middle of the sweep
};

struct Realisation {
    Diagram diagram;
    Diagram untuned; ///< With the lengths of the ideal lines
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
