#include "ui/figures/chart/frequency_chart.h"

#include "core/edit/tuning.h"
#include "core/input_error.h"
#include "core/limits.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "ui/figures/chart/comparison_look.h"

namespace scatterflow {
namespace {

Axis frequencyAxis(const std::vector<double>& frequencies, bool logarithmic)
{
    Axis axis{
        Tr::tr("Frequency"), "Hz", {frequencies.front(), frequencies.back()}, logarithmic && frequencies.back() > 0};
    if (axis.logarithmic && axis.span.low == 0)
        axis.span.low = *std::ranges::upper_bound(frequencies, 0.0);
    if (axis.span.size() <= 1e-12 * axis.span.high)
        axis.span = {0.9 * axis.span.low, axis.span.high > 0 ? 1.1 * axis.span.high : 1};
    return axis;
}

/// The axis of each trace. One whose unit finds no room becomes a bad trace.
std::vector<std::size_t> assignAxes(ChosenTraces& traces, std::vector<Axis>& axes)
{
    constexpr std::size_t mostAxes = 6;
    std::vector<std::size_t> assigned;
    std::vector<QStringList> titles;
    std::vector<PlottedTrace> kept;
    // The usual axes come first, so that a trace that is set apart does not take the left side.
    std::ranges::stable_sort(traces.plotted, {}, [](const PlottedTrace& each) { return each.chosen.onSecondAxis; });
    for (PlottedTrace& each : traces.plotted) {
        const auto isIts = [&](const Axis& axis) {
            return axis.unit == each.trace.unit() && axis.isSecond == each.chosen.onSecondAxis;
        };
        const auto axis = static_cast<std::size_t>(std::ranges::find_if(axes, isIts) - axes.begin());
        if (axis == mostAxes) {
            traces.bad.push_back(
                {each.source, {Tr::tr("a plot has room for %1 units").arg(mostAxes), 0, each.source.size()}});
            continue;
        }
        if (axis == axes.size()) {
            axes.push_back({{}, each.trace.unit(), {}, false, each.chosen.onSecondAxis});
            titles.emplace_back();
        }
        titles[axis] << (each.chosen.onSecondAxis && !each.isTyped ? each.label : each.title);
        assigned.push_back(axis);
        kept.push_back(std::move(each));
    }
    traces.plotted = std::move(kept);
    for (std::size_t axis = 0; axis < axes.size(); ++axis) {
        titles[axis].removeDuplicates();
        const QString all = titles[axis].join(", ");
        axes[axis].title = all.size() <= 28 ? all : Tr::tr("Value");
    }
    return assigned;
}

void fitValueAxes(FrequencyChart& plot)
{
    Chart& chart = plot.chart;
    for (std::size_t axis = 0; axis < chart.y.size(); ++axis) {
        std::map<TraceShape, std::vector<std::span<const double>>> byShape;
        for (std::size_t line = 0; line < chart.lines.size(); ++line) {
            if (chart.lines[line].axis == axis)
                byShape[plot.traces.plotted[plot.origins[line].trace].trace.shape()].emplace_back(chart.lines[line].y);
        }
        for (const Chart::Area& area : chart.areas) {
            // A band does not deepen the axis of a level, where some trial always has a null.
            if (area.axis == axis && !byShape.empty()) {
                auto& [shape, curves] = *byShape.begin();
                curves.emplace_back(area.high);
                curves.emplace_back(shape == TraceShape::Decibels ? area.high : area.low);
            }
        }
        std::optional<Span> all;
        for (const auto& [shape, curves] : byShape) {
            const Span span = spanFor(curves, shape, chart.y[axis].unit);
            all = {std::min(span.low, all.value_or(span).low), std::max(span.high, all.value_or(span).high)};
        }
        // A small curve's own margin is next to nothing beside a large one.
        if (all && byShape.size() > 1)
            all = {all->low - 0.03 * all->size(), all->high + 0.03 * all->size()};
        chart.y[axis].span = all.value_or(Span());
    }
}

/// Stretches without a solution, such as those beyond a block's data.
std::vector<Chart::Band> unsolvedBands(const SweepResult& sweep, const QColor& colour)
{
    constexpr std::size_t mostBands = 50;
    const std::vector<double>& frequencies = sweep.frequencies();
    const std::span<const Complex> entry = sweep.ports() > 0 ? sweep.trace(0, 0) : std::span<const Complex>();
    std::vector<Chart::Band> bands;
    for (std::size_t point = 1; point < entry.size() && bands.size() < mostBands; ++point) {
        if (isFinite(entry[point]) || isFinite(entry[point - 1]))
            continue;
        if (bands.empty() || bands.back().x.high != frequencies[point - 1])
            bands.push_back({{frequencies[point - 1], 0}, colour});
        bands.back().x.high = frequencies[point];
    }
    return bands;
}

void addUnsureBands(Chart& chart, const Netlist& netlist, const ChartLook& look)
{
    const QColor colour = withAlpha(look.colours->warning, 0.13);
    const std::size_t before = chart.bands.size();
    for (std::size_t block = 0; block < netlist.flatCount(); ++block) {
        for (const auto& [from, to] : netlist.modelAt(block)->unsure)
            chart.bands.push_back({{from, to}, colour});
    }
    if (chart.bands.size() > before)
        chart.legend.push_back({QPen(colour, 8), Tr::tr("unsure where shaded")});
}

std::shared_ptr<const std::vector<double>> frequenciesOf(const std::shared_ptr<const SweepResult>& result)
{
    return {result, &result->frequencies()};
}

bool agree(double a, double b)
{
    return a == b || (std::isnan(a) && std::isnan(b)) ||
           std::abs(a - b) <= 1e-9 * (1 + std::abs(a)) * std::abs(a) + 1e-13;
}

void addComparisons(FrequencyChart& plot, const Curves& curves, const ChartLook& look)
{
    Chart& chart = plot.chart;
    for (std::size_t index = 0; index < curves.comparisons.size(); ++index) {
        const Comparison& comparison = curves.comparisons[index];
        for (std::size_t trace = 0; trace < plot.traces.plotted.size(); ++trace) {
            const auto over = [&](const SweepResult& result) {
                return plot.traces.plotted[trace].over(result, comparison.variables.value_or(curves.variables),
                                                       curves.waves());
            };
            std::vector<double> values = over(*comparison.result);
            if (values.empty() || (comparison.turned && !std::ranges::equal(values, over(*comparison.turned), agree)))
                continue;
            const QPen pen = lookOf(curves.comparisons, index).penBeside(chart.lines[trace].pen, *look.colours);
            chart.lines.push_back({pen, chart.lines[trace].axis, frequenciesOf(comparison.result), std::move(values),
                                   true, plot.traces.plotted[trace].label + ", " + comparison.label.simplified()});
            plot.origins.push_back({trace, index});
        }
    }
    addComparisonKeys(chart.legend, curves.comparisons, *look.colours);
}

void addOutcomes(FrequencyChart& plot, const Outcomes& outcomes, const ChartLook& look)
{
    constexpr double strength = 0.2;
    Chart& chart = plot.chart;
    for (std::size_t index = 0; index < plot.traces.plotted.size(); ++index) {
        const auto found = outcomes.spreads.find(plot.traces.plotted[index].trace.text());
        if (found == outcomes.spreads.end())
            continue;
        const Spread& spread = found->second;
        chart.areas.push_back({withAlpha(chart.lines[index].pen.color(), strength), chart.lines[index].axis,
                               spread.frequencies, spread.low, spread.high});
    }
    if (!chart.areas.empty())
        chart.legend.push_back({QPen(withAlpha(look.colours->ink, strength), 8),
                                outcomes.yield ? describeYield(*outcomes.yield) : Tr::tr("with tolerances")});
}

/// Its lines go on the axis of its trace, if that is plotted.
void addLimits(FrequencyChart& plot, const GoalLimits& goal, const GoalOutcome& outcome, const ChartLook& look)
{
    constexpr std::size_t mostStretches = 40;
    const auto isIts = [&](const PlottedTrace& each) {
        return QString(each.trace.text())
                   .remove(u' ')
                   .compare(QString(goal.trace.text()).remove(u' '), Qt::CaseInsensitive) == 0;
    };
    const auto trace = std::ranges::find_if(plot.traces.plotted, isIts);
    if (trace == plot.traces.plotted.end())
        return;
    Chart& chart = plot.chart;
    const Chart::Line& line = chart.lines[static_cast<std::size_t>(trace - plot.traces.plotted.begin())];
    const QColor colour = outcome.margin < 0 ? look.colours->error : look.colours->ink;
    for (const bool upper : {false, true}) {
        const std::optional<double> level = upper ? goal.most : goal.least;
        if (!level)
            continue;
        chart.limits.push_back({QPen(colour, 1.6 * look.weight, Qt::DashLine),
                                line.axis,
                                {std::max(goal.from, chart.x.span.low), goal.to},
                                *level});
        plot.limitOrigins.push_back({plot.verdicts.size(), upper, goal.trace.quantity()});
        Span& span = chart.y[line.axis].span;
        span = {std::min(span.low, *level - 0.03 * span.size()), std::max(span.high, *level + 0.03 * span.size())};
    }
    for (const auto& [first, last] : std::span(outcome.broken).first(std::min(outcome.broken.size(), mostStretches))) {
        const double least = 0.001 * (chart.x.logarithmic ? last : chart.x.span.size());
        chart.bands.push_back(
            {{std::max(first - least, chart.x.span.low), last + least}, withAlpha(look.colours->error, 0.12)});
    }
}

void addGoals(FrequencyChart& plot, const Diagram& diagram, const Curves& curves, const ChartLook& look)
{
    for (const Goal& goal : diagram.view.goals) {
        const Result<JudgedGoal> judged = judgeGoal(goal, curves);
        if (!judged) {
            plot.verdicts.push_back({whyNot(judged.problems)});
            continue;
        }
        const auto& [limits, outcome] = *judged;
        addLimits(plot, limits, outcome, look);
        const QString margin = formatQuantity(std::abs(outcome.margin), limits.trace.quantity(), 3);
        const QString at = formatEngineering(outcome.worstAt, "Hz");
        QString verdict =
            outcome.margin < 0 ? Tr::tr("missed by %1 at %2").arg(margin, at) : Tr::tr("%1 to spare").arg(margin);
        if (outcome.margin == -std::numeric_limits<double>::infinity())
            verdict = Tr::tr("no finite value at %1").arg(at);
        const Goal level{.trace = goal.trace, .min = goal.min, .max = goal.max};
        const auto isTwin = [&](const Goal& other) {
            return &other != &goal && other.trace == goal.trace && other.min == goal.min && other.max == goal.max;
        };
        plot.verdicts.push_back(
            {describeGoal(std::ranges::any_of(diagram.view.goals, isTwin) ? goal : level) + ": " + verdict, true,
             outcome.margin >= 0});
    }
}

/// Chooses the traces, and gives each its axis, its line and its key. Returns false if there is nothing to plot.
bool addTraces(FrequencyChart& plot, const ViewSettings& view, const Curves& curves, const ChartLook& look,
               const std::shared_ptr<const std::vector<double>>& x,
               const std::function<std::vector<double>(const PlottedTrace&)>& valuesOf)
{
    Chart& chart = plot.chart;
    plot.traces = chooseTraces(view, curves.variables, curves.sweep ? curves.sweep->ports() : 0, curves.waves());
    const std::vector<std::size_t> axes = assignAxes(plot.traces, chart.y);
    if (!curves.sweep || axes.empty()) {
        chart.y = {{{}, "dB", {-60, 3}}};
        return false;
    }
    for (std::size_t index = 0; index < axes.size(); ++index) {
        const PlottedTrace& trace = plot.traces.plotted[index];
        QPen pen = tracePen(*look.colours, trace.colour, trace.style, index);
        pen.setWidthF(look.weight * pen.widthF());
        if (look.stale)
            pen.setColor(look.colours->rule);
        std::vector<double> values = valuesOf(trace);
        // A curve that has only just been asked for comes with the next sweep.
        values.resize(x->size(), std::numeric_limits<double>::quiet_NaN());
        chart.lines.push_back({pen, axes[index], x, std::move(values)});
        chart.legend.emplace_back(trace.key).pen = pen;
        plot.origins.push_back({index});
    }
    return true;
}

/// A curve that lies on another gets gaps, through which that one shows. Without colours it has them already, and
/// shows by being wider.
void uncoverTraces(FrequencyChart& plot, const ChartLook& look)
{
    for (std::size_t index = 0; index < plot.traces.plotted.size(); ++index) {
        const std::size_t covered = linesCoveredBy(plot.chart, index);
        if (covered == 0)
            continue;
        QPen& pen = plot.chart.lines[index].pen;
        pen.setCapStyle(Qt::FlatCap);
        if (look.colours->monochrome || covered > 2)
            pen.setWidthF(pen.widthF() + look.weight * static_cast<double>(std::min<std::size_t>(covered, 3) + 1) / 2);
        if (!look.colours->monochrome) {
            plot.traces.plotted[index].style = covered == 1 ? Qt::DashLine : Qt::DotLine;
            // The gaps are long, since two colours would blend in short ones.
            pen.setDashPattern(covered == 1 ? QList<qreal>{5, 5} : QList<qreal>{2, 5});
        }
        plot.chart.legend[index].pen = pen;
    }
}

} // namespace

double FrequencyChart::valueAt(std::size_t line, double frequency) const
{
    const bool wraps = traces.plotted[origins[line].trace].trace.shape() == TraceShape::WrappedPhase;
    return chart.lines[line].at(frequency, wraps ? 180 : std::numeric_limits<double>::infinity());
}

FrequencyChart chartOverFrequency(const Diagram& diagram, const Curves& curves, const ChartLook& look,
                                  const Outcomes* outcomes)
{
    FrequencyChart plot;
    Chart& chart = plot.chart;
    const SweepResult* sweep = curves.sweep.get();
    chart.x = frequencyAxis(sweep ? sweep->frequencies() : std::vector{1e8, 2e9}, hasLogarithmicPlot(diagram));
    const auto swept = [&](const PlottedTrace& trace) {
        return trace.over(*curves.sweep, curves.variables, curves.waves());
    };
    if (!addTraces(plot, diagram.view, curves, look, sweep ? frequenciesOf(curves.sweep) : nullptr, swept))
        return plot;
    addComparisons(plot, curves, look);
    if (outcomes)
        addOutcomes(plot, *outcomes, look);
    fitValueAxes(plot);
    chart.markers = markersOf(diagram.view);
    chart.bands = unsolvedBands(*curves.sweep, withAlpha(look.colours->rule, 0.35));
    if (curves.network) {
        addUnsureBands(chart, curves.network->graph.netlist, look);
        addGoals(plot, diagram, curves, look);
    }
    applyLimits(chart, diagram.view.axes);
    uncoverTraces(plot, look);
    return plot;
}

FrequencyChart chartOverParameter(const Diagram& diagram, const Curves& curves, const ChartLook& look,
                                  const ParameterSweep& swept)
{
    FrequencyChart plot;
    plot.slider = swept.target;
    const Axis across{
        describeTarget(diagram, swept.target), unitOf(swept.quantity), {swept.values.front(), swept.values.back()}};
    plot.chart.x = across;
    const auto curveOfTrace = [&](const PlottedTrace& trace) {
        const auto found = swept.curves.find(trace.trace.text());
        return found == swept.curves.end() ? std::vector<double>() : found->second;
    };
    if (!addTraces(plot, diagram.view, curves, look, std::make_shared<const std::vector<double>>(swept.values),
                   curveOfTrace))
        return plot;
    plot.chart.legend.push_back({Qt::NoPen, Tr::tr("at %1").arg(formatEngineering(swept.frequency, "Hz", 5))});
    fitValueAxes(plot);
    applyLimits(plot.chart, diagram.view.axes);
    plot.chart.x = across; // The slider has its own range.
    uncoverTraces(plot, look);
    return plot;
}

std::vector<CsvColumn> columnsOf(const FrequencyChart& plot, const std::vector<Comparison>& comparisons)
{
    if (plot.chart.lines.empty())
        throw InputError(Tr::tr("Choose what to plot under Traces."));
    const std::vector<double>& x = *plot.chart.lines.front().x;
    std::vector<CsvColumn> columns{{plot.slider.isEmpty() ? "frequency_hz" : plot.slider, x}};
    for (std::size_t index = 0; index < plot.origins.size(); ++index) {
        const std::optional<std::size_t> comparison = plot.origins[index].comparison;
        if (comparison && comparisons[*comparison].kind != Comparison::Kind::Family)
            continue;
        const PlottedTrace& trace = plot.traces.plotted[plot.origins[index].trace];
        const Chart::Line& line = plot.chart.lines[index];
        CsvColumn column{trace.chosen.name.isEmpty() ? trace.trace.text() : trace.label, line.y};
        if (comparison)
            column.heading += " (" + comparisons[*comparison].label + u')';
        // A slider may move the sweep itself.
        if (const Span own{line.x->front(), line.x->back()}; *line.x != x) {
            column.values.clear();
            for (const double place : x)
                column.values.push_back(own.contains(place) ? plot.valueAt(index, place) : std::nan(""));
        }
        columns.push_back(std::move(column));
    }
    return columns;
}

std::vector<Trace> tracesOfPlot(const Diagram& diagram, const Netlist& netlist)
{
    std::vector<Trace> traces;
    for (const PlottedTrace& each :
         chooseTraces(diagram.view, diagram.settings.variables, netlist.ports.size(), netlist.waves).plotted)
        traces.push_back(each.trace);
    return traces;
}

std::vector<Chart::Marker> markersAt(const std::vector<double>& places, double factor, const QString& unitName)
{
    std::vector<Chart::Marker> markers;
    for (const double place : std::span(places).first(std::min<std::size_t>(places.size(), limits::markers))) {
        const QString name = u'M' + QString::number(markers.size() + 1);
        markers.push_back({place * factor, name, formatEngineering(place * factor, unitName)});
    }
    return markers;
}

std::vector<Chart::Marker> markersOf(const ViewSettings& view)
{
    return markersAt(view.markers, 1, "Hz");
}

bool hasLogarithmicPlot(const Diagram& diagram)
{
    return diagram.view.logFrequency.value_or(diagram.settings.sweep.logarithmic);
}

SweepOptions optionsForPlot(const Diagram& diagram, const Netlist& netlist)
{
    ViewSettings view = diagram.view;
    for (const Goal& goal : view.goals)
        view.traces << goal.trace;
    return chooseTraces(view, diagram.settings.variables, netlist.ports.size(), netlist.waves).needs();
}

} // namespace scatterflow
