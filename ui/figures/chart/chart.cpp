#include "ui/figures/chart/chart.h"

#include "core/analysis/curves.h"

namespace scatterflow {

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
