#include "ui/figures/chart/chart.h"

#include "core/analysis/curves.h"

namespace scatterflow {
namespace {

void takeEnds(Axis& axis, const AxisLimits& typed)
{
    Span span{typed.min.value_or(axis.span.low), typed.max.value_or(axis.span.high)};
    // The end that follows the curves gives way to the typed one.
    if (span.size() <= 0 && !typed.max)
        span.high = span.low + axis.span.size();
    if (span.size() <= 0 && !typed.min)
        span.low = axis.logarithmic ? span.high / 10 : span.high - axis.span.size();
    if (axis.logarithmic && span.low <= 0)
        span.low = axis.span.low;
    const double reach = std::max(std::abs(span.low), std::abs(span.high));
    if (span.size() > 1e-12 * reach && reach > 1e-100 && reach < 1e100)
        axis.span = span;
}

bool coincide(const Chart& chart, const Chart::Line& a, const Chart::Line& b)
{
    constexpr double lineWidth = 0.005; // As a share of the axis
    constexpr std::size_t mostSamples = 400;
    if (a.x != b.x || paneOf(a.axis) != paneOf(b.axis))
        return false;
    std::size_t seen = 0;
    std::size_t covered = 0;
    for (std::size_t point = 0; point < a.y.size(); point += a.y.size() / mostSamples + 1) {
        const double height = chart.y[a.axis].shareOf(a.y[point]);
        if (!Span().contains(height) || !chart.x.span.contains((*a.x)[point]))
            continue;
        ++seen;
        covered += std::abs(height - chart.y[b.axis].shareOf(b.y[point])) < lineWidth ? 1U : 0U;
    }
    return 2 * covered > seen;
}

} // namespace

AxisRole roleOf(const Axis& vertical)
{
    return vertical.isSecond ? AxisRole::SecondVertical : AxisRole::Vertical;
}

void applyLimits(Chart& chart, const std::vector<AxisLimits>& typed)
{
    for (const AxisLimits& each : typed) {
        if (each.role == AxisRole::Horizontal && each.unit == chart.x.unit)
            takeEnds(chart.x, each);
        for (Axis& axis : chart.y) {
            if (each.role == roleOf(axis) && each.unit == axis.unit)
                takeEnds(axis, each);
        }
    }
}

std::size_t linesCoveredBy(const Chart& chart, std::size_t line)
{
    const auto isCovered = [&](const Chart::Line& earlier) { return coincide(chart, earlier, chart.lines[line]); };
    return static_cast<std::size_t>(std::ranges::count_if(std::span(chart.lines).first(line), isCovered));
}

double Chart::Line::at(double place, double widestStep) const
{
    Q_ASSERT(x && !x->empty() && x->size() == y.size());
    const std::size_t near = nearestPoint(*x, place);
    const std::size_t far = place < (*x)[near] ? std::max<std::size_t>(near, 1) - 1 : std::min(near + 1, y.size() - 1);
    const double rise = y[far] - y[near];
    if ((*x)[far] == (*x)[near] || !std::isfinite(rise) || std::abs(rise) > widestStep)
        return y[near];
    return y[near] + rise * (place - (*x)[near]) / ((*x)[far] - (*x)[near]);
}

std::vector<Span> spreadApart(std::vector<Span> labels, Span room)
{
    std::vector<Span*> order;
    for (Span& label : labels)
        order.push_back(&label);
    std::ranges::stable_sort(order, {}, [](const Span* label) { return label->low; });
    const auto shift = [](Span& label, double by) { label = {label.low + by, label.high + by}; };
    double edge = room.low;
    for (Span* label : order) {
        shift(*label, std::max(0.0, edge - label->low));
        edge = label->high;
    }
    std::ranges::reverse(order);
    edge = room.high;
    for (Span* label : order) {
        shift(*label, std::min(0.0, edge - label->high));
        edge = label->low;
    }
    return labels;
}

} // namespace scatterflow
