#include "ui/figures/export/pgfplots.h"

#include "core/symbolic/formula_text.h"
#include "core/symbolic/latex_text.h"
#include "ui/figures/export/tikz.h"

#include <numeric>

namespace scatterflow {
namespace {

QString number(double value)
{
    return QString::number(value, 'g', 12);
}

QString latexOf(const Chart::Key& key)
{
    if (key.symbol.letter.isEmpty())
        return latexText(key.before);
    const QString symbol = print(key.symbol, Dialect::Latex);
    if (key.before == u"|")
        return "$|" + symbol + "|$";
    return latexText(key.before) + (key.before.endsWith(u' ') ? "\\,$" : "$") + symbol + u'$' + latexText(key.after);
}

QString entriesOf(const std::vector<Chart::Key>& legend, TikzColours& colours)
{
    QString text;
    for (const Chart::Key& key : legend)
        text += QString("\\addlegendimage{%1}\n\\addlegendentry{%2}\n")
                    .arg(key.pen.style() == Qt::NoPen ? "empty legend" : colours.optionsOf(key.pen), latexOf(key));
    return text;
}

/// `digits` is for x, which on a narrow sweep needs many.
QString plotsOf(const Series& series, TikzColours& colours, const QString& options, int digits)
{
    const QColor colour = series.pen.color();
    QString text;
    for (const QPolygonF& run : series.runs) {
        text += "\\addplot[" +
                (series.filled ? QString("draw=none, fill=%1, fill opacity=%2")
                                     .arg(colours.nameOf(colour.rgb()), texNumber(colour.alphaF()))
                               : colours.optionsOf(series.pen)) +
                options + (run.size() == 1 ? ", mark=*, mark size=1.5pt" : "") + ", forget plot] coordinates {";
        for (qsizetype i = 0; i < run.size(); ++i)
            text += QString(i % 5 == 0 ? "\n  (%1,%2)" : " (%1,%2)")
                        .arg(QString::number(run[i].x(), 'g', digits), QString::number(run[i].y(), 'g', 6));
        text += "};\n";
    }
    return text;
}

QString ticksOf(const QString& name, const PrintedChart::Scale& scale, bool labelled = true)
{
    QStringList places;
    QStringList labels;
    for (const double place : scale.places)
        places << number(place);
    for (const QString& label : labelled ? scale.labels : QStringList())
        labels << u'{' + latexText(label) + u'}';
    return QString("%1min=%2, %1max=%3, %1label={%4},\n  %1tick={%5}, %1ticklabels={%6}")
        .arg(name, number(scale.span.low), number(scale.span.high), labelled ? latexText(scale.title) : QString(),
             places.join(u','), labels.join(u','));
}

bool isTooNarrow(const Axis& axis)
{
    return axis.span.size() <=
           (axis.logarithmic ? 1e-2 : 1e-4) * std::max(std::abs(axis.span.low), std::abs(axis.span.high));
}

/// TeX calculates with few digits, so a very narrow axis counts from its start. The ticks keep their labels.
PrintedChart resolvable(PrintedChart plot)
{
    const auto stretch = [](PrintedChart::Scale& scale) -> std::function<void(double&)> {
        if (!isTooNarrow(scale))
            return [](double&) {};
        const auto shift = [was = scale.span](double& value) { value = (value - was.low) / was.size(); };
        std::ranges::for_each(scale.places, shift);
        scale.span = {0, 1};
        scale.logarithmic = false;
        return shift;
    };
    const std::function<void(double&)> shiftX = stretch(plot.x);
    std::vector<std::function<void(double&)>> shiftsY;
    std::ranges::transform(plot.y, std::back_inserter(shiftsY), stretch);
    for (Chart::Marker& marker : plot.markers)
        shiftX(marker.x);
    for (Chart::Band& band : plot.bands) {
        shiftX(band.x.low);
        shiftX(band.x.high);
    }
    for (Series& series : plot.series) {
        for (QPolygonF& run : series.runs) {
            for (QPointF& point : run) {
                shiftX(point.rx());
                shiftsY[series.axis](point.ry());
            }
        }
    }
    return plot;
}

QString legendOptions(const std::vector<Chart::Key>& legend, double above)
{
    const bool wordy = std::ranges::any_of(legend, [](const Chart::Key& key) { return key.before.size() > 16; });
    const bool typed = std::ranges::any_of(legend, [](const Chart::Key& key) { return key.before.size() > 8; });
    const int columns = typed ? 4 : 5;
    return QString(
               "legend columns=%1, legend cell align=left,\n  legend style={at={(0.5,%2)}, anchor=south, draw=none, "
               "/tikz/every even column/.append style={column sep=1em}}")
        .arg(wordy ? 2 : columns)
        .arg(above);
}

/// Each y axis is an axis of pgfplots. The right one lies over the left, and each pane hangs below the one before.
QStringList axisOptions(const PrintedChart& plot, std::size_t axis, double aspect)
{
    const std::size_t pane = paneOf(axis);
    const double paneHeight = std::max((13 * aspect - 1.6) / static_cast<double>(plot.panes()), 3.5);
    QStringList options{plot.y.size() == 1 ? "width=13cm, height=" + texNumber(13 * aspect) + "cm"
                                           : "scale only axis, width=10.5cm, height=" + texNumber(paneHeight) + "cm"};
    options.back() += QString(", scaled ticks=false") + (plot.x.logarithmic ? ", xmode=log" : "");
    if (isRightAxis(axis))
        options << QString("at={(pane%1.south west)}, axis y line*=right, axis x line=none").arg(pane + 1);
    else
        options << QString("name=pane%1, grid=major, ytick pos=left").arg(pane + 1);
    if (!isRightAxis(axis) && pane > 0)
        options << QString("at={(pane%1.south west)}, anchor=north west, yshift=-4mm").arg(pane);
    options << ticksOf("x", plot.x, !isRightAxis(axis) && pane + 1 == plot.panes()) << ticksOf("y", plot.y[axis]);
    if (axis == 0)
        options << legendOptions(plot.legend, 1.02);
    return options;
}

QString bandsOf(const PrintedChart& plot, Span height, TikzColours& colours)
{
    QString text;
    for (const auto& [stretch, colour] : plot.bands)
        text += QString("\\fill[%1, opacity=%2] (axis cs:%3,%4) rectangle (axis cs:%5,%6);\n")
                    .arg(colours.nameOf(colour.rgb()), texNumber(colour.alphaF()), number(stretch.low),
                         number(height.low), number(stretch.high), number(height.high));
    return text;
}

QString markerLinesOf(const PrintedChart& plot, Span height, bool labelled)
{
    const std::vector<Span> places = plot.markerLabels(0.035);
    QString text;
    for (std::size_t index = 0; index < places.size(); ++index) {
        const Chart::Marker& marker = plot.markers[index];
        text += QString("\\draw[gray, dashed] (axis cs:%1,%2) -- (axis cs:%1,%3);\n")
                    .arg(number(marker.x), number(height.low), number(height.high));
        if (labelled)
            text += QString("\\node[gray, rotate=90, anchor=west, font=\\footnotesize] at (rel axis cs:%1,0) {%2};\n")
                        .arg(texNumber(std::midpoint(places[index].low, places[index].high), 4),
                             latexText(marker.caption()));
    }
    return text;
}

} // namespace

QString pgfplotOf(const PrintedChart& chart, double aspect)
{
    const PrintedChart plot = resolvable(chart);
    TikzColours colours;
    const auto digits = static_cast<int>(6 + std::log10(std::max(1.0, plot.x.span.high / plot.x.span.size())));
    QString axes;
    for (std::size_t axis = 0; axis < plot.y.size(); ++axis) {
        const Span height = plot.y[axis].span;
        axes += "\\begin{axis}[" + axisOptions(plot, axis, aspect).join(",\n  ") + "]\n";
        if (axis == 0)
            axes += entriesOf(plot.legend, colours);
        if (!isRightAxis(axis))
            axes += bandsOf(plot, height, colours);
        for (const Series& series : plot.series)
            axes += series.axis == axis ? plotsOf(series, colours, {}, digits) : QString();
        if (!isRightAxis(axis))
            axes += markerLinesOf(plot, height, paneOf(axis) + 1 == plot.panes());
        axes += "\\end{axis}\n";
    }
    return "\\begin{tikzpicture}\n" + colours.definitions() + axes + "\\end{tikzpicture}";
}

QString pgfSmithChartOf(const SmithFigure& chart)
{
    TikzColours colours;
    QString body = entriesOf(chart.legend, colours);
    const QString system = chart.window ? "" : ", is smithchart cs";
    for (const Series& series : chart.series)
        body += plotsOf(series, colours, system, 5);
    for (const QPointF mark : chart.marks)
        body += QString("\\addplot[black, mark=*, mark size=1.2pt%3, forget plot] coordinates {(%1,%2)};\n")
                    .arg(texNumber(mark.x(), 5), texNumber(mark.y(), 5), system);
    for (const auto& [text, colour, centre] : chart.labels)
        body += QString("\\addplot[draw=none%5, forget plot] coordinates {(%1,%2)} "
                        "node[text=%3, fill=white, fill opacity=0.85, text opacity=1, inner sep=1pt, "
                        "font=\\scriptsize] {%4};\n")
                    .arg(texNumber(centre.real(), 5), texNumber(centre.imag(), 5), colours.nameOf(colour.rgb()),
                         latexText(text), system);
    QStringList notes;
    for (const QString& note : chart.notes)
        notes << latexText(note);
    const QString caption = notes.isEmpty() ? QString()
                                            : "\\node[below, align=center, text width=11cm, font=\\footnotesize] at "
                                              "(current bounding box.south) {" +
                                                  notes.join("\\par ") + "};\n";
    // A part of the chart is a plain axis, and has its grid among its series.
    if (const std::optional<QRectF> window = chart.window)
        return "\\begin{tikzpicture}\n" + colours.definitions() +
               QString("\\begin{axis}[scale only axis, width=10cm, height=10cm, xtick=\\empty, ytick=\\empty,\n  "
                       "xmin=%1, xmax=%2, ymin=%3, ymax=%4, ")
                   .arg(number(window->left()), number(window->right()), number(window->top()),
                        number(window->bottom())) +
               legendOptions(chart.legend, 1.02) + "]\n" + body + "\\end{axis}\n" + caption + "\\end{tikzpicture}";
    const bool impedances = chart.look.grid != SmithGrid::Admittance;
    const bool admittances = chart.look.grid != SmithGrid::Impedance;
    // A mirrored chart would mirror the curves too, so the admittances are a chart of their own, below.
    const QString mirrored = QString("\\begin{smithchart}[width=11cm, smithchart mirrored, grid "
                                     "style={green!40!black!25}%1]\n\\end{smithchart}\n")
                                 .arg(impedances ? ", xticklabels={}, yticklabels={}" : "");
    return "\\begin{tikzpicture}\n" + colours.definitions() + (admittances ? mirrored : "") +
           "\\begin{smithchart}[width=11cm, clip=false, " +
           (impedances ? "" : "grid=none, xtick=\\empty, ytick=\\empty, ") +
           legendOptions(chart.legend, 0.58 + chart.reach / 2) + "]\n" + body + "\\end{smithchart}\n" + caption +
           "\\end{tikzpicture}";
}

} // namespace scatterflow
