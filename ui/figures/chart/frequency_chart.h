// The chart of a diagram's traces over frequency or over a slider, for the screen and for exports alike.
#pragma once

#include "core/io/trace_table.h"
#include "core/study/displays.h"
#include "ui/figures/chart/traces.h"
#include "ui/figures/paint/colours.h"

namespace scatterflow {

struct ChartLook {
    const Theme* colours = &lightTheme();
    double weight = 1;  ///< The factor on line widths
    bool stale = false; ///< The curves are grey

    bool operator==(const ChartLook&) const = default;
};

struct FrequencyChart {
    /// What a line shows.
    struct Origin {
        std::size_t trace = 0;
        std::optional<std::size_t> comparison{};
    };

    /// How a goal stands.
    struct Verdict {
        QString text;
        bool isJudged = false; ///< Else the text says what is wrong with the goal
        bool isMet = false;
    };

    /// What a limit line shows.
    struct LimitOrigin {
        std::size_t goal = 0;
        bool isUpper = false;
        Quantity quantity = Quantity::Number;
    };

    ChosenTraces traces;
    /// Its first lines are the traces of the sweep itself, in their order.
    Chart chart;
    std::vector<Origin> origins;           ///< By line
    std::vector<Verdict> verdicts;         ///< By goal
    std::vector<LimitOrigin> limitOrigins; ///< By limit
    QString slider;                        ///< The target that the x axis shows, or empty for the frequency

    /// The value of a line, between the sweep's points too.
    [[nodiscard]] double valueAt(std::size_t line, double frequency) const;
};

/// Traces of one unit share an axis.
[[nodiscard]] FrequencyChart chartOverFrequency(const Diagram& diagram, const Curves& curves, const ChartLook& look,
                                                const Outcomes* outcomes = nullptr);
/// It has no markers, goals or comparisons, since those belong to frequencies.
[[nodiscard]] FrequencyChart chartOverParameter(const Diagram& diagram, const Curves& curves, const ChartLook& look,
                                                const ParameterSweep& swept);
/// The x values, the traces, and the curves of their families.
[[nodiscard]] std::vector<CsvColumn> columnsOf(const FrequencyChart& plot, const std::vector<Comparison>& comparisons);
/// The real traces that the diagram plots.
[[nodiscard]] std::vector<Trace> tracesOfPlot(const Diagram& diagram, const Netlist& netlist);
/// M1, M2 and so on, at these places times the factor.
[[nodiscard]] std::vector<Chart::Marker> markersAt(const std::vector<double>& places, double factor,
                                                   const QString& unitName);
[[nodiscard]] std::vector<Chart::Marker> markersOf(const ViewSettings& view);
[[nodiscard]] bool hasLogarithmicPlot(const Diagram& diagram);
/// What a sweep must work out for the diagram's traces.
[[nodiscard]] SweepOptions optionsForPlot(const Diagram& diagram, const Netlist& netlist);

} // namespace scatterflow
