#include "ui/figures/chart/time_chart.h"

#include "core/tr.h"
#include "core/values/format.h"
#include "ui/figures/chart/comparison_look.h"

namespace scatterflow {
namespace {

std::vector<double> valuesIn(TimeShape shape, const TimeResponse& response)
{
    if (shape == TimeShape::Impedance)
        return response.impedance();
    return shape == TimeShape::Step ? response.step : response.impulse;
}

/// With the level from which it starts, and without making rounding look like a response.
Span spanOverTime(const std::vector<Chart::Line>& lines, TimeShape shape, double reference)
{
    const bool inOhms = shape == TimeShape::Impedance;
    const double start = inOhms ? reference : 0;
    Span span{start, start};
    for (const Chart::Line& line : lines) {
        for (const double value : line.y)
            span = {std::min(span.low, value), std::max(span.high, value)};
    }
    // An open end would squeeze all before it flat.
    if (inOhms && span.high > 20 * reference) {
        const auto isOrdinary = [&](double ohms) { return ohms < 20 * reference; };
        std::vector<double> ordinary;
        std::ranges::copy_if(lines.front().y, std::back_inserter(ordinary), isOrdinary);
        std::ranges::sort(ordinary);
        span.high = std::max(2 * reference, ordinary.empty() ? 0 : 1.5 * ordinary[ordinary.size() * 9 / 10]);
    }
    const double least = inOhms ? 0.01 * reference : 1e-5;
    const double margin = span.size() < least ? std::max(0.1, 0.1 * start) : 0.08 * span.size();
    return {span.low - margin, span.high + margin};
}

} // namespace

TimeScale::TimeScale(const TimeView& view, const TimeResponse& response)
    : m_shape(view.shape == TimeShape::Impedance && !response.isReflection() ? TimeShape::Step : view.shape),
      m_isDistance(view.overDistance), m_factor(view.overDistance ? response.distancePerTime() : 1)
{
}

QString TimeScale::placeText(double time) const
{
    return formatEngineering(placeOf(time), unit());
}

QString TimeScale::valueText(double value) const
{
    if (m_shape != TimeShape::Impedance)
        return formatFixed(value, std::abs(value) > 1e-5 && std::abs(value) < 1e-2 ? 5 : 3);
    return std::isfinite(value) ? formatQuantity(std::round(value * 100) / 100, Quantity::Impedance) : "∞ Ω";
}

QStringList timeShapeTitles()
{
    return {Tr::tr("Step response"), Tr::tr("Impulse response"), Tr::tr("Impedance (TDR)")};
}

Chart chartOverTime(const TimeView& view, const TimeCurves& curves, const ChartLook& look)
{
    const TimeResponse& response = *curves.response;
    const TimeScale scale(view, response);
    auto places = std::make_shared<std::vector<double>>(response.time);
    for (double& place : *places)
        place = scale.placeOf(place);
    QPen pen = tracePen(*look.colours, Theme::seriesOf(response.row, response.column), Qt::SolidLine, 0);
    pen.setWidthF(look.weight * pen.widthF());
    Chart chart;
    chart.lines.push_back({pen, 0, places, valuesIn(scale.shape(), response)});
    for (std::size_t index = 0; index < curves.comparisons.size(); ++index)
        chart.lines.push_back({lookOf(curves.comparisons, index).penBeside(pen, *look.colours), 0, places,
                               valuesIn(scale.shape(), *curves.beside[index]), true,
                               curves.comparisons[index].label.simplified()});
    const bool inOhms = scale.shape() == TimeShape::Impedance;
    const QString title = inOhms ? Tr::tr("Impedance") : timeShapeTitles().at(static_cast<int>(scale.shape()));
    chart.x = {view.overDistance ? Tr::tr("Distance") : Tr::tr("Time"), scale.unit(), {0, places->back()}};
    chart.y = {
        {title, inOhms ? "Ω" : "",
         spanOverTime(chart.lines, scale.shape(), response.network->graph.portReferences().at(response.column))}};
    QString conditions = ", " + Tr::tr("rise time %1").arg(formatEngineering(response.window.rise, "s", 3));
    if (view.overDistance)
        conditions += ", v = " + formatFixed(response.velocity / static_cast<double>(speedOfLight), 2) + " c";
    chart.legend.push_back({pen, {}, {{}, "S", entryName(response.row, response.column).mid(1)}, conditions});
    if (response.unsureFrom < response.window.stop) {
        chart.bands.push_back(
            {{scale.placeOf(response.unsureFrom), places->back()}, withAlpha(look.colours->warning, 0.13)});
        chart.legend.back().after += "; " + Tr::tr("unsure where shaded");
    }
    addComparisonKeys(chart.legend, curves.comparisons, *look.colours);
    chart.markers = markersAt(view.markers, scale.placeOf(1), scale.unit());
    applyLimits(chart, view.axes);
    return chart;
}

} // namespace scatterflow
