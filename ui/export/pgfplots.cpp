#include "ui/export/pgfplots.h"

#include "core/symbolic/formula_text.h"
#include "core/symbolic/latex_text.h"
#include "ui/export/tikz.h"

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
    return key.before == u"|" ? "$|" + symbol + "|$"
                              : latexText(key.before) + (key.before.endsWith(u' ') ? "\\,$" : "$") + symbol + u'$';
}

/// `digits` is for x, which on a narrow sweep needs many.
QString curvesOf(const Chart& chart, TikzColours& colours, const QString& options, int digits)
{
    QString text;
    for (const Chart::Key& key : chart.legend)
        text += QString("\\addlegendimage{%1}\n\\addlegendentry{%2}\n").arg(colours.optionsOf(key.pen), latexOf(key));
    for (const auto& [pen, runs] : chart.series) {
        for (const QPolygonF& run : runs) {
            text += "\\addplot[" + colours.optionsOf(pen) + options +
                    (run.size() == 1 ? ", mark=*, mark size=1.5pt" : "") + ", forget plot] coordinates {";
            for (qsizetype i = 0; i < run.size(); ++i)
                text += QString(i % 5 == 0 ? "\n  (%1,%2)" : " (%1,%2)")
                            .arg(QString::number(run[i].x(), 'g', digits), QString::number(run[i].y(), 'g', 6));
            text += "};\n";
        }
    }
    return text;
}

QString ticksOf(const QString& name, const Chart::Axis& axis)
{
    QStringList places;
    QStringList labels;
    for (const double tick : axis.ticks)
        places << number(tick);
    for (const QString& label : axis.labels)
        labels << u'{' + latexText(label) + u'}';
    return QString("%1min=%2, %1max=%3, %1label={%4},\n  %1tick={%5}, %1ticklabels={%6}")
        .arg(name, number(axis.low), number(axis.high), latexText(axis.title), places.join(u','), labels.join(u','));
}

/// TeX calculates with few digits, so a very narrow sweep counts from its start. The ticks keep their labels.
Chart resolvable(Chart plot)
{
    const double start = plot.x.low;
    const double span = plot.x.high - start;
    if (span > (plot.x.logarithmic ? 1e-2 : 1e-4) * plot.x.high)
        return plot;
    const auto shift = [&](double& x) { x = (x - start) / span; };
    std::ranges::for_each(plot.x.ticks, shift);
    for (Chart::Mark& mark : plot.marks)
        shift(mark.at.rx());
    for (Chart::Series& series : plot.series) {
        for (QPolygonF& run : series.runs) {
            for (QPointF& point : run)
                shift(point.rx());
        }
    }
    plot.x = {0, 1, false, plot.x.title, plot.x.ticks, plot.x.labels};
    return plot;
}

QString legendOptions(const Chart& chart, double above)
{
    const bool wordy = std::ranges::any_of(chart.legend, [](const Chart::Key& key) { return key.before.size() > 16; });
    return QString(
               "legend columns=%1, legend cell align=left,\n  legend style={at={(0.5,%2)}, anchor=south, draw=none, "
               "/tikz/every even column/.append style={column sep=1em}}")
        .arg(wordy ? 2 : 5)
        .arg(above);
}

} // namespace

QString pgfplotOf(const Chart& chart, double aspect)
{
    const Chart plot = resolvable(chart);
    TikzColours colours;
    const auto digits = static_cast<int>(6 + std::log10(plot.x.high / (plot.x.high - plot.x.low)));
    QString body = curvesOf(plot, colours, {}, digits);
    for (const auto& [at, text] : plot.marks)
        body += QString("\\draw[gray, dashed] (axis cs:%1,%2) -- (axis cs:%1,%3)\n  node[pos=0, rotate=90, "
                        "anchor=south west, font=\\footnotesize] {%4};\n")
                    .arg(number(at.x()), number(plot.y.low), number(plot.y.high), latexText(text));
    const QStringList options{"width=13cm, height=" + texNumber(13 * aspect) + "cm, grid=major, scaled ticks=false" +
                                  (plot.x.logarithmic ? ", xmode=log" : ""),
                              ticksOf("x", plot.x), ticksOf("y", plot.y), legendOptions(plot, 1.02)};
    return "\\begin{tikzpicture}\n" + colours.definitions() + "\\begin{axis}[" + options.join(",\n  ") + "]\n" + body +
           "\\end{axis}\n\\end{tikzpicture}";
}

QString pgfSmithChartOf(const Chart& chart, bool impedances, bool admittances)
{
    TikzColours colours;
    QString body = curvesOf(chart, colours, ", is smithchart cs", 5);
    QList<QPointF> labelled;
    for (const auto& [at, text] : chart.marks) {
        const bool crowded =
            std::ranges::any_of(labelled, [at = at](QPointF other) { return (other - at).manhattanLength() < 0.15; });
        body +=
            QString(
                "\\addplot[black, mark=*, mark size=1.2pt, is smithchart cs, forget plot] coordinates {(%1,%2)}%3;\n")
                .arg(texNumber(at.x(), 5), texNumber(at.y(), 5),
                     crowded
                         ? QString()
                         : QString(" node[%1 %2, font=\\footnotesize] {%3}")
                               .arg(at.y() > 0.05 ? "above" : "below", at.x() > 0 ? "left" : "right", latexText(text)));
        labelled << at;
    }
    // A mirrored chart would mirror the curves too, so the admittances are a chart of their own, below.
    const QString mirrored = QString("\\begin{smithchart}[width=11cm, smithchart mirrored, grid "
                                     "style={green!40!black!25}%1]\n\\end{smithchart}\n")
                                 .arg(impedances ? ", xticklabels={}, yticklabels={}" : "");
    return "\\begin{tikzpicture}\n" + colours.definitions() + (admittances ? mirrored : "") +
           "\\begin{smithchart}[width=11cm, clip=false, " +
           (impedances ? "" : "grid=none, xtick=\\empty, ytick=\\empty, ") +
           legendOptions(chart, 0.58 + chart.reach / 2) + "]\n" + body + "\\end{smithchart}\n\\end{tikzpicture}";
}

} // namespace scatterflow
