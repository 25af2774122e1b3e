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
    if (shape == TimeShape::Envelope)
        return response.envelope;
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

/// The response may still be that of the view before.
TimeShape shapeShown(TimeShape asked, const TimeResponse& response)
{
    if (!response.envelope.empty())
        return TimeShape::Envelope;
    const bool isLacking = asked == TimeShape::Envelope || (asked == TimeShape::Impedance && !response.isReflection());
    return isLacking ? TimeShape::Step : asked;
}

/// Its edges are the last markers.
void addGate(Chart& chart, const Gate& gate, const TimeScale& scale, const ChartLook& look)
{
    const Span all = chart.x.span;
    const auto addEdge = [&](double time, const QString& name, double outside) {
        const double place = std::clamp(scale.placeOf(time), all.low, all.high);
        chart.markers.push_back({place, name, scale.placeText(time)});
        chart.bands.push_back(
            {{std::min(place, outside), std::max(place, outside)}, withAlpha(look.colours->rule, 0.3)});
    };
    if (gate.start)
        addEdge(*gate.start, Tr::tr("Start"), all.low);
    if (gate.stop)
        addEdge(*gate.stop, Tr::tr("Stop"), all.high);
}

} // namespace

TimeScale::TimeScale(const TimeView& view, const TimeResponse& response)
    : m_shape(shapeShown(view.shape, response)), m_isDistance(view.overDistance),
      m_factor(view.overDistance ? response.distancePerTime() : 1)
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
    return {Tr::tr("Step response"), Tr::tr("Impulse response"), Tr::tr("Impedance (TDR)"), Tr::tr("Envelope")};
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
    chart.y = {{title, inOhms ? "Ω" : response.unit, spanOverTime(chart.lines, scale.shape(), response.reference)}};
    QString conditions = ", " + (response.envelope.empty() ? Tr::tr("rise time %1") : Tr::tr("resolution %1"))
                                    .arg(formatEngineering(response.window.rise, "s", 3));
    if (view.overDistance)
        conditions += ", v = " + formatFixed(response.velocity / static_cast<double>(speedOfLight), 2) + " c";
    if (response.trace.isEmpty() || isModeEntryName(response.trace))
        chart.legend.push_back({pen, {}, {{}, "S", response.name().mid(1).toLower()}, conditions});
    else
        chart.legend.push_back({pen, response.trace.simplified().left(44), {}, conditions});
    if (response.unsureFrom < response.window.stop) {
        chart.bands.push_back(
            {{scale.placeOf(response.unsureFrom), places->back()}, withAlpha(look.colours->warning, 0.13)});
        chart.legend.back().after += "; " + Tr::tr("unsure where shaded");
    }
    addComparisonKeys(chart.legend, curves.comparisons, *look.colours);
    chart.markers = markersAt(view.markers, scale.placeOf(1), scale.unit());
    if (curves.gate)
        addGate(chart, *curves.gate, scale, look);
    applyLimits(chart, view.axes);
    return chart;
}

} // namespace scatterflow
