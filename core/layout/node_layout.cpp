#include "core/layout/node_layout.h"

#include "core/layout/room.h"

#include <algorithm>
#include <numeric>

namespace scatterflow {
namespace {

using Successors = std::vector<std::vector<std::size_t>>;

Successors successorsIn(const Diagram& diagram, const QHash<QString, std::size_t>& nodes)
{
    Successors next(diagram.nodes.size());
    for (const FreeBranch& branch : diagram.branches) {
        if (nodes.contains(branch.from) && nodes.contains(branch.to) && branch.from != branch.to)
            next[nodes[branch.from]].push_back(nodes[branch.to]);
    }
    return next;
}

/// Reverse postorder from the sources on: every branch runs forwards, but for those that close a loop.
std::vector<std::size_t> signalOrder(const Successors& next)
{
    std::vector<bool> entered(next.size());
    for (const std::vector<std::size_t>& ends : next) {
        for (const std::size_t end : ends)
            entered[end] = true;
    }
    std::vector<std::size_t> starts(next.size());
    std::iota(starts.begin(), starts.end(), 0);
    std::stable_partition(starts.begin(), starts.end(), [&](std::size_t node) { return !entered[node]; });
    std::vector<std::size_t> order;
    std::vector<bool> seen(next.size());
    for (const std::size_t start : starts) {
        if (seen[start])
            continue;
        seen[start] = true;
        for (std::vector<std::pair<std::size_t, std::size_t>> path{{start, 0}}; !path.empty();) {
            const auto [node, tried] = path.back();
            ++path.back().second;
            if (tried == next[node].size()) {
                order.push_back(node);
                path.pop_back();
            } else if (const std::size_t end = next[node][tried]; !seen[end]) {
                seen[end] = true;
                path.emplace_back(end, 0);
            }
        }
    }
    std::ranges::reverse(order);
    return order;
}

/// Each node stands one column right of the last that leads to it. A source moves up to where it is needed.
std::vector<int> columnsFor(const Successors& next, const std::vector<std::size_t>& order)
{
    std::vector<int> columns(next.size());
    std::vector<bool> done(next.size());
    for (const std::size_t node : order) {
        done[node] = true;
        for (const std::size_t end : next[node])
            columns[end] = done[end] ? columns[end] : std::max(columns[end], columns[node] + 1);
    }
    for (const std::size_t node : order) {
        if (columns[node] == 0 && !next[node].empty())
            columns[node] =
                std::max(0, columns[std::ranges::min(next[node], {}, [&](auto end) { return columns[end]; })] - 1);
    }
    return columns;
}

/// The two waves of one plane, such as a2 and b2, stand above each other, the forward one on top.
std::vector<QPoint> cellsFor(const Diagram& diagram, const QHash<QString, std::size_t>& nodes)
{
    const Successors next = successorsIn(diagram, nodes);
    std::vector<int> columns = columnsFor(next, signalOrder(next));
    const auto twinOf = [&](std::size_t node) {
        const QString& id = diagram.nodes[node].id;
        const bool isWave = !id.isEmpty() && (id[0] == u'a' || id[0] == u'b');
        return isWave ? nodes.value((id.startsWith(u'a') ? "b" : "a") + id.mid(1), node) : node;
    };
    std::vector<bool> below(next.size());
    for (std::size_t node = 0; node < next.size(); ++node)
        below[node] = std::pair(columns[node], node) > std::pair(columns[twinOf(node)], twinOf(node));
    std::map<int, std::vector<std::size_t>> stacks;
    for (const bool lower : {false, true}) {
        for (std::size_t node = 0; node < next.size(); ++node) {
            if (below[node] == lower)
                stacks[columns[lower ? twinOf(node) : node]].push_back(node);
        }
    }
    std::vector<QPoint> cells(next.size());
    int column = 0;
    for (const auto& [old, stack] : stacks) {
        for (std::size_t row = 0; row < stack.size(); ++row)
            cells[stack[row]] = {column, static_cast<int>(row)};
        ++column;
    }
    return cells;
}

} // namespace

int placeNodes(Diagram& diagram)
{
    std::optional<Box> taken;
    const auto take = [&](const Box& box) { taken = taken ? taken->united(box) : box; };
    QHash<QString, std::size_t> nodes;
    for (const FreeNode& node : diagram.nodes) {
        nodes.insert(node.id, static_cast<std::size_t>(nodes.size()));
        if (node.at)
            take(boxAt(*node.at));
    }
    if (std::ssize(diagram.nodes) != nodes.size() ||
        std::ranges::all_of(diagram.nodes, [](const FreeNode& node) { return node.at.has_value(); }))
        return 0;
    for (const Block& block : diagram.blocks)
        take(roomOf(block));
    const std::vector<QPoint> cells = cellsFor(diagram, nodes);
    const int height = nodePitch * std::ranges::max(cells, {}, &QPoint::y).y();
    const QPoint origin = taken ? QPoint(taken->left + nodePitch, taken->top - height - nodePitch + 2) : QPoint();
    for (std::size_t node = 0; node < cells.size(); ++node)
        diagram.nodes[node].at = diagram.nodes[node].at.value_or(origin + nodePitch * cells[node]);
    return origin.y() + height + nodePitch + 2;
}

} // namespace scatterflow
