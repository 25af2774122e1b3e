#include "ui/figures/export/printed_chart.h"

#include "core/tr.h"
#include "core/values/format.h"

#include <array>

namespace scatterflow {
namespace {

/// Keeps the lowest and the highest point of each column, and every edge of a gap.
QPolygonF thinned(const QPolygonF& line, double columns)
{
    const auto columnOf = [&](QPointF point) {
        return std::isnan(point.y()) ? -2 : std::clamp(std::floor(point.x() * columns), -1.0, columns + 1);
    };
    QPolygonF kept;
    for (auto first = line.begin(); first != line.end();) {
        const auto last =
            std::find_if(first, line.end(), [&](QPointF point) { return columnOf(point) != columnOf(*first); });
        auto [a, b] = std::minmax_element(first, last, [](QPointF p, QPointF q) { return p.y() < q.y(); });
        if (const double column = columnOf(*first); column < 0 || column > columns)
            a = b = column < 0 ? last - 1 : first;
        kept << *std::min(a, b);
        if (a != b)
            kept << *std::max(a, b);
        first = last;
    }
    return kept;
}

/// What an axis's values are divided by: 10⁹ for GHz.
double divisorOf(const Axis& axis)
{
    const double largest = std::max(std::abs(axis.span.low), std::abs(axis.span.high));
    if (!takesPrefix(axis.unit) || !(largest > 0))
        return 1;
    return std::pow(1000.0, std::clamp(std::floor(std::log10(largest) / 3 + 1e-9), -5.0, 4.0));
}

PrintedChart::Scale printedScale(const Axis& axis)
{
    const double divisor = divisorOf(axis);
    const auto [low, high] = axis.span;
    PrintedChart::Scale scale{axis};
    scale.span = {low / divisor, high / divisor};
    if (takesPrefix(axis.unit))
        scale.unit = formatEngineering(divisor, axis.unit).section(u' ', 1);
    // The labels of a narrow range have many digits.
    scale.places = scale.ticks(high - low < 1e-3 * std::abs(high) ? 4 : 8);
    // No one prefix suits many decades.
    const bool wide = axis.logarithmic && high > 400 * low;
    for (const double place : scale.places)
        scale.labels << (wide ? axis.labelOf(place * divisor) : formatQuantity(place, Quantity::Number, 12));
    if (!wide && !scale.unit.isEmpty() && !axis.title.endsWith(u' ' + scale.unit))
        scale.title = Tr::tr("%1 in %2").arg(axis.title, scale.unit);
    return scale;
}

/// As shares of the axes, in which a logarithmic plot's lines are straight. An infinite value runs off the axis.
QPolygonF sharesOf(std::span<const double> x, std::span<const double> y, const Axis& across, const Axis& up)
{
    QPolygonF line;
    for (std::size_t i = 0; i < y.size(); ++i) {
        if (const double share = across.shareOf(x[i]); std::isfinite(share))
            line << QPointF(share, std::clamp(up.shareOf(y[i]), -1e3, 1e3));
    }
    return line;
}

Series seriesOf(const PrintedChart& chart, const QPolygonF& shares, const QPen& pen, std::size_t axis)
{
    std::vector<QPolygonF> runs = clipped(shares, QRectF(-1e-9, 0, 1 + 2e-9, 1));
    for (QPolygonF& run : runs) {
        for (QPointF& point : run)
            point = {chart.x.valueAt(point.x()), chart.y[axis].valueAt(point.y())};
    }
    return {printedPen(pen), std::move(runs), axis};
}

Series seriesOf(const PrintedChart& chart, const Chart::Area& area, const Axis& across, const Axis& up, double columns)
{
    const auto edge = [&](const std::vector<double>& y, std::size_t first, std::size_t count) {
        const QPolygonF shares =
            sharesOf(std::span(area.x).subspan(first, count), std::span(y).subspan(first, count), across, up);
        QPolygonF line;
        for (const QPolygonF& run : clipped(thinned(shares, columns), QRectF(-1e-9, -2e3, 1 + 2e-9, 4e3))) {
            for (const QPointF point : run)
                line << QPointF(chart.x.valueAt(point.x()),
                                chart.y[area.axis].valueAt(std::clamp(point.y(), 0.0, 1.0)));
        }
        return line;
    };
    Series series{QPen(area.colour), {}, area.axis, true};
    for (std::size_t first = 0, end = 0; first < area.x.size(); first = ++end) {
        while (end < area.x.size() && !std::isnan(area.low[end]) && !std::isnan(area.high[end]))
            ++end;
        QPolygonF outline = edge(area.low, first, end - first);
        std::ranges::reverse(outline);
        outline << edge(area.high, first, end - first);
        if (outline.size() > 2)
            series.runs.push_back(outline);
    }
    return series;
}

} // namespace

QPen printedPen(QPen pen)
{
    pen.setCapStyle(Qt::FlatCap);
    pen.setJoinStyle(Qt::RoundJoin);
    return pen;
}

std::vector<Span> PrintedChart::markerLabels(double width) const
{
    std::vector<Span> labels;
    for (const Chart::Marker& marker : markers) {
        const double share = x.shareOf(marker.x);
        labels.push_back(share < width ? Span{share, share + width} : Span{share - width, share});
    }
    return spreadApart(labels, {0, 1});
}

PrintedChart printed(const Chart& chart, const std::optional<Zoom>& zoom)
{
    Q_ASSERT(!chart.y.empty());
    Axis x = chart.x;
    std::vector<Axis> y = chart.y;
    if (zoom && zoom->y.size() == y.size()) {
        x.span = zoom->x;
        for (std::size_t axis = 0; axis < y.size(); ++axis)
            y[axis].span = zoom->y[axis];
    }
    PrintedChart figure;
    figure.x = printedScale(x);
    std::ranges::transform(y, std::back_inserter(figure.y), printedScale);

    const double columns = std::clamp(
        mostPrintedPoints / 2.0 / static_cast<double>(chart.lines.size() + 2 * chart.areas.size() + 1), 100.0, 1500.0);
    for (const Chart::Area& area : chart.areas)
        figure.series.push_back(seriesOf(figure, area, x, y[area.axis], columns));
    for (const bool behind : {true, false}) {
        for (const Chart::Line& line : chart.lines) {
            if (line.behind != behind)
                continue;
            const QPolygonF shares = sharesOf(*line.x, line.y, x, y[line.axis]);
            const bool dense = static_cast<double>(shares.size()) > 2 * columns;
            figure.series.push_back(seriesOf(figure, dense ? thinned(shares, columns) : shares, line.pen, line.axis));
        }
    }
    for (const auto& [pen, axis, stretch, level] : chart.limits) {
        const std::array ends{std::max(stretch.low, x.span.low), std::min(stretch.high, x.span.high)};
        if (ends[0] <= ends[1])
            figure.series.push_back(seriesOf(figure, sharesOf(ends, std::array{level, level}, x, y[axis]), pen, axis));
    }
    for (const Chart::Key& key : chart.legend)
        figure.legend.emplace_back(key).pen = printedPen(key.pen);

    const double divisor = divisorOf(x);
    for (const Chart::Marker& marker : chart.markers) {
        if (x.span.contains(marker.x))
            figure.markers.push_back({marker.x / divisor, marker.name, marker.reading});
    }
    for (const auto& [stretch, colour] : chart.bands) {
        const Span seen{std::max(stretch.low, x.span.low) / divisor, std::min(stretch.high, x.span.high) / divisor};
        if (seen.size() > 0)
            figure.bands.push_back({seen, colour});
    }
    return figure;
}

} // namespace scatterflow
