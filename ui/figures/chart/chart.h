// What a plot shows, as plain data in true units. QCustomPlot, the painter and pgfplots each only render it.
#pragma once

#include "core/model/diagram.h"
#include "core/symbolic/formula.h"
#include "ui/figures/chart/axis.h"

#include <QPen>

#include <memory>

namespace scatterflow {

struct Chart {
    /// A curve. NaN leaves a gap, and an infinite value runs off the axis.
    struct Line {
        QPen pen;
        std::size_t axis = 0;
        std::shared_ptr<const std::vector<double>> x; ///< Rising
        std::vector<double> y;
        bool behind = false; ///< Below the lines that are not
        QString name{};      ///< Shown on pointing, for a line that has no key of its own

        /// On the straight line between two points; across a jump of more than `widestStep`, the nearer one.
        [[nodiscard]] double at(double place, double widestStep) const;
    };

    /// A line of the legend: the text, the symbol if it has a letter, and more text.
    struct Key {
        QPen pen;
        QString before;
        Name symbol{};
        QString after{};
    };

    /// A vertical line. The screen shows its name, since the legend has the rest, and a figure its reading too.
    struct Marker {
        double x = 0;
        QString name;
        QString reading;

        [[nodiscard]] QString caption() const { return name.isEmpty() ? reading : name + ": " + reading; }
    };

    /// A shaded stretch of the x axis.
    struct Band {
        Span x;
        QColor colour;
    };

    /// The room between two curves. NaN in either leaves a gap.
    struct Area {
        QColor colour;
        std::size_t axis = 0;
        std::vector<double> x; ///< Rising
        std::vector<double> low;
        std::vector<double> high;
    };

    /// A level that holds over a stretch of the x axis.
    struct Limit {
        QPen pen;
        std::size_t axis = 0;
        Span x;
        double level = 0;
    };

    Axis x;
    /// At least one. They fill the left and the right of one pane after the other.
    std::vector<Axis> y;
    std::vector<Line> lines;
    std::vector<Key> legend;
    std::vector<Marker> markers;
    std::vector<Band> bands;
    std::vector<Limit> limits;
    std::vector<Area> areas; ///< Behind all lines
};

[[nodiscard]] constexpr std::size_t paneOf(std::size_t axis)
{
    return axis / 2;
}

[[nodiscard]] constexpr bool isRightAxis(std::size_t axis)
{
    return axis % 2 == 1;
}

[[nodiscard]] AxisRole roleOf(const Axis& vertical);
/// Gives the axes the ends that are typed for them.
void applyLimits(Chart& chart, const std::vector<AxisLimits>& typed);
/// How many of the lines before this one it hides, by running on top of them for most of its visible way.
[[nodiscard]] std::size_t linesCoveredBy(const Chart& chart, std::size_t line);

/// The part of a chart that is looked at.
struct Zoom {
    Span x;
    std::vector<Span> y;
};

/// Moves labels along a line, as little as keeps them apart, in their order and, if they fit, within `room`.
[[nodiscard]] std::vector<Span> spreadApart(std::vector<Span> labels, Span room);

} // namespace scatterflow
