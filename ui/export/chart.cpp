#include "ui/export/chart.h"

#include "core/blocks/block_type.h"
#include "core/input_error.h"
#include "core/limits.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "ui/drawing/traces.h"

#include <array>

namespace scatterflow {
namespace {

/// For all curves together. More would pass TeX's memory, and show nothing more.
constexpr std::size_t mostPoints = 24'000;

/// Divides an axis's values, and goes into its unit: 10⁹ and "GHz".
std::pair<double, QString> prefixed(double largest, const QString& unitName)
{
    if (!QStringList{"Hz", "s", "Ω"}.contains(unitName) || !(largest > 0))
        return {1, unitName};
    const double scale = std::pow(1000.0, std::clamp(std::floor(std::log10(largest) / 3 + 1e-9), -5.0, 4.0));
    return {scale, formatEngineering(scale, unitName).section(u' ', 1)};
}

/// The parts of a line that lie within a box. A point that is not finite leaves a gap.
std::vector<QPolygonF> clipped(const QPolygonF& line, const QRectF& box)
{
    const auto isGap = [&](qsizetype i) {
        return i < 0 || i >= line.size() || !std::isfinite(line[i].x() + line[i].y());
    };
    std::vector<QPolygonF> runs;
    bool joined = false;
    for (qsizetype i = 0; i < line.size(); ++i) {
        if (isGap(i) || isGap(i + 1)) {
            if (!isGap(i) && isGap(i - 1) && box.contains(line[i]))
                runs.push_back(QPolygonF({line[i]}));
            joined = false;
            continue;
        }
        const QPointF from = line[i];
        const QPointF step = line[i + 1] - from;
        double enter = 0;
        double leave = 1;
        for (const auto& [speed, room] :
             {std::pair(-step.x(), from.x() - box.left()), std::pair(step.x(), box.right() - from.x()),
              std::pair(-step.y(), from.y() - box.top()), std::pair(step.y(), box.bottom() - from.y())}) {
            if (speed > 0)
                leave = std::min(leave, room / speed);
            else if (speed < 0 || room < 0)
                enter = speed < 0 ? std::max(enter, room / speed) : 2;
        }
        if (enter <= leave && (!joined || enter > 0))
            runs.push_back(QPolygonF({from + enter * step}));
        if (enter <= leave)
            runs.back() << from + leave * step;
        joined = enter <= leave && leave == 1;
    }
    return runs;
}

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

Name nameOf(const EntryCurve& trace)
{
    return {{}, "S", entryName(trace.row, trace.column).mid(1)};
}

Chart::Key keyOf(const EntryCurve& trace, const QPen& pen)
{
    const QString port = QString::number(trace.row + 1);
    switch (trace.kind) {
    case CurveKind::Decibels:
    case CurveKind::Magnitude:
        return {pen, "|", nameOf(trace), "|"};
    case CurveKind::GroupDelay:
        return {pen, {}, {{}, "τ", nameOf(trace).subscript, {}, 0, true}};
    case CurveKind::Vswr:
        return {pen, {}, {{}, Tr::tr("VSWR"), port}};
    case CurveKind::Resistance:
    case CurveKind::Reactance:
        return {pen, trace.kind == CurveKind::Resistance ? "Re " : "Im ", {{}, "Z", port}};
    default:
        return {pen, "∠", nameOf(trace)};
    }
}

struct PlottedCurve {
    EntryCurve trace;
    const SweepResult* result;
    QPen pen;
};

/// Every curve, the companions first so that they lie below. Fills the legend.
std::vector<PlottedCurve> strandsOf(const std::vector<EntryCurve>& traces, const Curves& curves, const Theme& colours,
                                    Chart& chart)
{
    if (traces.empty())
        throw InputError(Tr::tr("none of the chosen traces exists in a %1-port").arg(curves.sweep->ports()));
    std::vector<PlottedCurve> present;
    for (const EntryCurve& trace : traces) {
        const auto style = colours.monochrome ? static_cast<Qt::PenStyle>(1 + present.size() % 5)
                                              : (trace.kind == CurveKind::Reactance ? Qt::DashLine : Qt::SolidLine);
        const double width = colours.monochrome && present.size() % 10 >= 5 ? 1 : 2;
        present.push_back({trace, curves.sweep.get(),
                           QPen(colours.colourOf(trace.row, trace.column), width, style, Qt::FlatCap, Qt::RoundJoin)});
        chart.legend.push_back(keyOf(trace, present.back().pen));
    }
    std::vector<PlottedCurve> all;
    for (std::size_t index = 0; index < curves.companions.size(); ++index) {
        const Companion& companion = curves.companions[index];
        const CompanionLook look = lookOf(curves.companions, index);
        // Without colours, the dashes stay with the trace, and a companion shows by being grey.
        const auto penFor = [&](QPen pen) {
            pen.setColor(withAlpha(pen.color(), look.strength * (colours.monochrome ? 0.5 : 1)));
            pen.setWidthF(look.width);
            pen.setStyle(colours.monochrome ? pen.style() : look.style);
            return pen;
        };
        for (const PlottedCurve& strand : present) {
            if (std::max(strand.trace.row, strand.trace.column) < companion.result->ports())
                all.push_back({strand.trace, companion.result.get(), penFor(strand.pen)});
        }
        if (companion.kind != Companion::Kind::Family &&
            chart.legend.back().before != companion.label.simplified().left(50))
            chart.legend.push_back({penFor(QPen(colours.ink)), companion.label.simplified().left(50)});
    }
    if (const QString family = describeFamily(curves.companions); !family.isEmpty())
        chart.legend.push_back({QPen(withAlpha(colours.ink, 0.4), 1), family.simplified().left(70)});
    all.insert(all.end(), present.begin(), present.end());
    return all;
}

std::vector<double> markersOf(const Diagram& diagram, const std::vector<double>& frequencies)
{
    std::vector<double> markers = diagram.view.markers;
    std::erase_if(markers, [&](double at) { return at < frequencies.front() || at > frequencies.back(); });
    markers.resize(std::min(markers.size(), limits::markers));
    return markers;
}

/// Returns what the frequencies are divided by.
double fitFrequencyAxis(Chart::Axis& axis, const std::vector<double>& f, bool logarithmic)
{
    const auto [scale, unitName] = prefixed(f.back(), "Hz");
    axis.logarithmic = logarithmic && f.back() > 0;
    axis.low = (axis.logarithmic && f.front() == 0 ? f[1] : f.front()) / scale;
    axis.high = f.back() / scale;
    if (axis.high - axis.low <= 1e-12 * axis.high) {
        axis.low *= 0.9;
        axis.high = axis.high > 0 ? 1.1 * axis.high : 1;
    }
    // The labels of a narrow sweep have many digits.
    axis.ticks = ticksOf(axis.low, axis.high, axis.logarithmic, false, axis.high - axis.low < 1e-3 * axis.high ? 4 : 8);
    // No one prefix suits many decades.
    const bool wide = axis.logarithmic && axis.high > 400 * axis.low;
    axis.title = wide ? Tr::tr("Frequency") : Tr::tr("%1 in %2").arg(Tr::tr("Frequency"), unitName);
    for (const double tick : axis.ticks)
        axis.labels << (wide ? formatEngineering(tick * scale, "Hz") : formatQuantity(tick, Quantity::Number, 12));
    return scale;
}

} // namespace

double Chart::Axis::shareOf(double value) const
{
    return logarithmic ? std::log(value / low) / std::log(high / low) : (value - low) / (high - low);
}

Chart plotOf(const Diagram& diagram, const Curves& curves, const Theme& colours, const std::optional<QRectF>& zoom)
{
    Chart chart;
    const PlotQuantity& quantity = plotQuantity(diagram.view.quantity);
    const std::vector<PlottedCurve> strands =
        strandsOf(tracesOf(diagram.view, quantity, curves.sweep->ports()), curves, colours, chart);
    std::vector<std::vector<double>> values;
    for (const PlottedCurve& strand : strands)
        values.push_back(strand.trace.curve(*strand.result));
    const double hertz =
        fitFrequencyAxis(chart.x, zoom ? std::vector{zoom->left(), zoom->right()} : curves.sweep->frequencies(),
                         diagram.view.logFrequency.value_or(diagram.settings.sweep.logarithmic));
    const auto [low, high] = zoom ? std::pair(zoom->top(), zoom->bottom()) : rangeFor(values, quantity.kinds.front());
    const auto [scale, unitName] = prefixed(std::max(std::abs(low), std::abs(high)), quantity.unit);
    const QString title = quantity.title.section(u',', 0, 0);
    chart.y = {low / scale, high / scale, false,
               unitName.isEmpty() || title.contains(unitName + u' ') || title.endsWith(u' ' + unitName)
                   ? title
                   : Tr::tr("%1 in %2").arg(title, unitName),
               ticksOf(low / scale, high / scale, false, unitName == u"°")};

    for (const double tick : chart.y.ticks)
        chart.y.labels << formatQuantity(tick, Quantity::Number, 12);

    const double columns =
        std::clamp(static_cast<double>(mostPoints) / 2 / static_cast<double>(strands.size()), 100.0, 1500.0);
    for (std::size_t index = 0; index < strands.size(); ++index) {
        // As shares of the axes, in which a logarithmic plot's lines are straight. An infinite value runs off the axis.
        QPolygonF line;
        for (std::size_t i = 0; i < values[index].size(); ++i) {
            if (const double share = chart.x.shareOf(strands[index].result->frequencies()[i] / hertz);
                std::isfinite(share))
                line << QPointF(share, std::clamp(chart.y.shareOf(values[index][i] / scale), -1e3, 1e3));
        }
        std::vector<QPolygonF> runs =
            clipped(static_cast<double>(line.size()) > 2 * columns ? thinned(line, columns) : line,
                    QRectF(-1e-9, 0, 1 + 2e-9, 1));
        for (QPolygonF& run : runs) {
            for (QPointF& point : run)
                point = {chart.x.logarithmic ? chart.x.low * std::pow(chart.x.high / chart.x.low, point.x())
                                             : std::lerp(chart.x.low, chart.x.high, point.x()),
                         std::lerp(chart.y.low, chart.y.high, point.y())};
        }
        chart.series.push_back({strands[index].pen, std::move(runs)});
    }
    for (const double frequency : markersOf(diagram, curves.sweep->frequencies())) {
        if (frequency / hertz >= chart.x.low && frequency / hertz <= chart.x.high)
            chart.marks.push_back({{frequency / hertz, 0}, formatEngineering(frequency, "Hz")});
    }
    return chart;
}

Chart smithChartOf(const Diagram& diagram, const Curves& curves, const Theme& colours)
{
    Chart chart;
    const SweepResult& sweep = *curves.sweep;
    const std::vector<EntryCurve> traces =
        tracesOf(diagram.view, {{}, {}, {}, {CurveKind::Magnitude}, true}, sweep.ports());
    const std::vector<PlottedCurve> strands = strandsOf(traces, curves, colours, chart);
    for (std::size_t key = 0; key < traces.size(); ++key)
        chart.legend[key].before = chart.legend[key].after = QString();
    constexpr double farthest = 2;
    for (const PlottedCurve& strand : strands) {
        const std::span<const Complex> trace = strand.result->trace(strand.trace.row, strand.trace.row);
        QPolygonF line;
        for (double least = 0.003; line.isEmpty() || static_cast<std::size_t>(line.size()) >
                                                         std::max<std::size_t>(mostPoints / strands.size(), 400);
             least *= 1.5) {
            line.clear();
            for (const Complex& r : trace) {
                const QPointF point(r.real(), r.imag());
                const bool same = !line.isEmpty() && ((point - line.back()).manhattanLength() < least ||
                                                      (std::isnan(point.x()) && std::isnan(line.back().x())));
                if (!same || (&r == &trace.back() && point != line.back()))
                    line << point;
                if (std::abs(r) > chart.reach + 1e-3)
                    chart.reach = std::min(std::abs(r), farthest);
            }
            if (least > 1)
                break;
        }
        chart.series.push_back({strand.pen, clipped(line, {-farthest, -farthest, 2 * farthest, 2 * farthest})});
    }
    // The ends of the sweep tell which way the frequency runs.
    const std::vector<double>& f = sweep.frequencies();
    std::vector<double> markers = markersOf(diagram, f);
    markers.insert(markers.end(), {f.front(), f.back()});
    for (const EntryCurve& trace : traces) {
        for (const double frequency : markers) {
            const std::size_t point = nearestPoint(f, frequency);
            if (const Complex r = sweep.trace(trace.row, trace.row)[point]; std::abs(r) <= farthest)
                chart.marks.push_back({{r.real(), r.imag()}, formatEngineering(f[point], "Hz")});
        }
    }
    return chart;
}

void addChain(Chart& chart, const std::vector<ChainArc>& chain, const Theme& colours)
{
    constexpr std::size_t mostKeys = 12;
    if (chain.empty())
        return;
    for (Chart::Series& series : chart.series)
        series.pen.setWidthF(1);
    for (Chart::Key& key : chart.legend)
        key.pen.setWidthF(1);
    for (std::size_t index = 0; index < chain.size(); ++index) {
        QPolygonF line;
        for (const Complex& r : chain[index].reflections)
            line << QPointF(r.real(), r.imag());
        const QPen pen(colours.series(1 + index % 5), 2.4,
                       colours.monochrome ? static_cast<Qt::PenStyle>(1 + index % 5) : Qt::SolidLine, Qt::FlatCap);
        chart.series.push_back({pen, clipped(line, {-chart.reach, -chart.reach, 2 * chart.reach, 2 * chart.reach})});
        if (index < mostKeys)
            chart.legend.push_back({pen, chain[index].block.simplified().left(16)});
    }
    if (const Complex load = chain.front().reflections.front(); std::abs(load) <= chart.reach + 1e-9)
        chart.marks.push_back({{load.real(), load.imag()}, Tr::tr("Load")});
}

} // namespace scatterflow
