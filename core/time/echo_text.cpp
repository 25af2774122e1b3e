#include "core/time/echo_text.h"

#include "core/symbolic/naming.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

/// Only the ends of a long list.
QString joinedShortly(QStringList parts, const QString& separator)
{
    constexpr qsizetype kept = 5;
    if (parts.size() > 2 * kept + 1)
        parts = (parts.first(kept) << "…") + parts.last(kept);
    return parts.join(separator);
}

/// Empty for a wire. A net inside a sub-circuit has no name, and where it reflects, it takes the sub-circuit's.
QString stationOf(const Branch& branch, const FlowGraph& graph, const Naming& naming)
{
    switch (const Element& element = graph.elements[branch.element]; element.kind) {
    case Element::Kind::InnerNet:
        return branch.row == branch.column ? graph.netlist.pathOf(element.origin).simplified() : QString();
    case Element::Kind::InnerBlock:
        return graph.netlist.pathOf(element.origin).simplified();
    case Element::Kind::OpenEnd:
        return Tr::tr("open end");
    default:
        return naming.titleOf(branch.element).simplified();
    }
}

} // namespace

QString describeEcho(const Echo& echo, const FlowGraph& graph)
{
    const auto number = [](double value) { return formatQuantity(value, Quantity::Number, 3); };
    const Naming naming(graph);
    QStringList places;
    QStringList factors;
    double product = 1;
    bool isShaped = false;
    for (std::size_t index = 0; index < echo.path.size();) {
        const Hop& hop = echo.path[index];
        const auto found = std::ranges::find(echo.passages, index, &Passage::first);
        const Passage passage = found != echo.passages.end() ? *found : Passage{index, 1, hop.tap.gain, {hop.branch}};
        index += passage.count;
        QStringList together;
        for (const std::size_t branch : passage.branches)
            together << stationOf(graph.branches[branch], graph, naming);
        together.removeAll(QString());
        together.removeDuplicates();
        if (!together.isEmpty())
            places << joinedShortly(together, " + ");
        if (const Branch& branch = graph.branches[hop.branch]; hop.tap.isShaped)
            factors << withSubscripts(entryName(branch.row, branch.column)) + u'(' + together.value(0) + u')';
        else if (std::abs(passage.gain - 1) > 1e-6)
            factors << (passage.gain < 0 ? u'(' + number(passage.gain) + u')' : number(passage.gain));
        product *= passage.gain;
        isShaped = isShaped || hop.tap.isShaped;
    }
    QString gain = joinedShortly(factors, " · ");
    if (!isShaped)
        gain = factors.size() > 1 ? gain + " = " + number(product) : number(product);
    // The sum lacks the faintest waves, and so is less exact than the product.
    const bool isAll = std::abs(product - echo.gain) < 3e-4 + 1e-3 * std::abs(product);
    if (echo.hasOtherPaths && !echo.isShaped && !isAll)
        gain += Tr::tr("; with other paths of that delay, %1").arg(number(echo.gain));
    else if (echo.hasOtherPaths && echo.isShaped && echo.passages.empty())
        gain += Tr::tr("; other paths have that delay too");
    return Tr::tr("After %1: %2. Path: %3")
        .arg(formatEngineering(echo.delay, "s"), gain,
             places.isEmpty() ? Tr::tr("the wire") : joinedShortly(places, " → "));
}

} // namespace scatterflow
