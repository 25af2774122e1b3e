#include "ui/plots/legend.h"

#include "core/tr.h"
#include "core/values/format.h"
#include "ui/figures/chart/comparison_look.h"
#include "ui/look/controls.h"
#include "ui/look/theme.h"
#include "ui/plots/trace_line.h"

namespace scatterflow {
namespace {

QString sampleOf(Qt::PenStyle style)
{
    if (style == Qt::SolidLine)
        return "━━ ";
    if (style == Qt::DotLine)
        return "┅┅ ";
    return style == Qt::DashLine ? "╍╍ " : "━·━ ";
}

QColor inkOf(const PlottedTrace& trace, const Results& results)
{
    return results.isStale() ? theme().faint : theme().series(trace.colour);
}

} // namespace

void styleAsLegend(QLabel& label, int topMargin)
{
    label.setTextFormat(Qt::RichText);
    label.setWordWrap(true);
    label.setAlignment(Qt::AlignTop);
    label.setAutoFillBackground(true);
    label.setBackgroundRole(QPalette::Base);
    label.setContentsMargins(10, topMargin, 6, 0);
}

Legend::Legend(Workspace& workspace, LiveChart& chart, const std::function<void(const QString&)>& change)
    : m_workspace(workspace), m_chart(chart)
{
    setAccessibleName(Tr::tr("Legend"));
    styleAsLegend(*this, 3);
    onEvents(*this, {QEvent::Show, QEvent::PaletteChange}, [this] { refresh(); });
    connect(this, &QLabel::linkActivated, this, [&workspace, change](const QString& link) {
        change(workspace.document.diagram().view.traces.value(link.toInt()));
    });
    connect(&workspace.results, &Results::sweepChanged, this, &Legend::refresh);
    connect(&workspace.sliderSweep, &SliderSweep::changed, this, &Legend::refresh);
    connect(&workspace.results, &Results::cursorChanged, this, &Legend::refresh);
    connect(&workspace.document, &Document::changed, this, [this](Changes changes) {
        if (changes.testFlag(Change::View))
            refresh();
    });
}

QString Legend::linked(const QString& html, const QString& source, const QColor& colour) const
{
    return QString("<a href='%1' style='text-decoration:none; color:%2'>")
               .arg(m_workspace.document.diagram().view.traces.indexOf(source))
               .arg(colour.name()) +
           html + "</a>";
}

double Legend::valueAtCursor(const FrequencyChart& plot, std::size_t trace) const
{
    const Trace& shown = plot.traces.plotted[trace].trace;
    const std::optional<SweepResult> here = m_workspace.results.atCursorFor(shown);
    return here ? shown.over(*here).front().real() : plot.valueAt(trace, LiveChart::cursorOn(plot, m_workspace));
}

QString Legend::traces(const FrequencyChart& plot) const
{
    QString html;
    for (std::size_t index = 0; index < plot.traces.plotted.size(); ++index) {
        const PlottedTrace& trace = plot.traces.plotted[index];
        const QColor colour = inkOf(trace, m_workspace.results);
        const QString entry = unbroken(sampleOf(trace.style) + trace.label + (trace.isTyped ? " = " : " ") +
                                       trace.format(valueAtCursor(plot, index)));
        html += (trace.isTyped ? linked(entry, trace.source, colour) : coloured(entry, colour)) + wideGap;
    }
    for (const auto& [source, error] : plot.traces.bad)
        html += linked(describeBadTrace(source, error), source, theme().error) + wideGap;
    return html;
}

QString Legend::comparisons(const FrequencyChart& plot) const
{
    QStringList parts;
    const std::vector<Comparison>& all = m_workspace.results.comparisons();
    const double cursor = m_workspace.results.cursor();
    for (std::size_t index = 0; index < all.size(); ++index) {
        if (all[index].kind == Comparison::Kind::Family)
            continue;
        parts << lookOf(all, index).sample + u' ' + all[index].label.simplified();
        const std::vector<double>& frequencies = all[index].result->frequencies();
        if (all[index].kind != Comparison::Kind::Overlay || cursor < frequencies.front() || cursor > frequencies.back())
            continue;
        for (std::size_t line = 0; line < plot.origins.size(); ++line) {
            const PlottedTrace& trace = plot.traces.plotted[plot.origins[line].trace];
            if (plot.origins[line].comparison == index)
                parts << trace.label + u' ' + trace.format(plot.valueAt(line, cursor));
        }
    }
    parts.erase(std::unique(parts.begin(), parts.end()), parts.end());
    parts << describeFamilies(all);
    std::ranges::transform(parts, parts.begin(), unbroken);
    return parts.isEmpty() ? QString() : coloured(parts.join(wideGap), theme().faint) + wideGap;
}

QString Legend::markers(const FrequencyChart& plot) const
{
    const std::vector<Chart::Marker> all = markersOf(m_workspace.document.diagram().view);
    const std::vector<double>& frequencies = m_workspace.results.sweep()->frequencies();
    const Span swept{frequencies.front(), frequencies.back()};
    const auto values = [&](const std::function<double(std::size_t)>& valueOf) {
        QString html;
        // A few values stay on their marker's line.
        const QString gap = plot.traces.plotted.size() > 3 ? "&nbsp;&nbsp; " : "&nbsp;&nbsp;&nbsp;";
        for (std::size_t index = 0; index < plot.traces.plotted.size(); ++index) {
            const PlottedTrace& trace = plot.traces.plotted[index];
            html += gap + coloured(unbroken(trace.format(valueOf(index))), inkOf(trace, m_workspace.results));
        }
        return html;
    };
    QString html;
    for (std::size_t index = 0; index < all.size(); ++index) {
        const Chart::Marker& marker = all[index];
        // Many markers run on, so that the plot keeps its room.
        html += (index == 0 || all.size() <= 3 ? "<br>" : "&nbsp;&nbsp; │&nbsp;&nbsp;") +
                unbroken(marker.name + u' ' + formatEngineering(marker.x, "Hz", 5));
        if (!swept.contains(marker.x)) {
            html += wideGap + unbroken(Tr::tr("outside the sweep"));
            continue;
        }
        html += values([&](std::size_t line) { return plot.valueAt(line, marker.x); });
        if (index == 0 || !swept.contains(all[index - 1].x))
            continue;
        const Chart::Marker& before = all[index - 1];
        html +=
            wideGap + unbroken(marker.name + " − " + before.name + ": " + formatEngineering(marker.x - before.x, "Hz"));
        html += values([&](std::size_t line) { return plot.valueAt(line, marker.x) - plot.valueAt(line, before.x); });
    }
    return html;
}

void Legend::refresh()
{
    if (!isVisible())
        return;
    const bool solved = m_workspace.results.sweep() != nullptr;
    const std::shared_ptr<const FrequencyChart> plot = m_chart.get();
    if (const QStringList& lacking = m_workspace.document.netlist().lacking; !lacking.isEmpty()) {
        setText(coloured(describeLacking(lacking).toHtmlEscaped(), theme().faint));
        return;
    }
    if (!solved || (plot->traces.plotted.empty() && plot->traces.bad.empty())) {
        setText(coloured(unbroken(solved ? Tr::tr("Choose what to plot under Traces.") : Tr::tr("No results yet.")),
                         theme().faint));
        return;
    }
    QString html = traces(*plot);
    if (plot->slider.isEmpty())
        html += comparisons(*plot);
    else
        html +=
            coloured(unbroken(Tr::tr("against %1, at %2")
                                  .arg(plot->chart.x.title, formatEngineering(m_workspace.results.cursor(), "Hz", 5))),
                     theme().faint);
    for (const FrequencyChart::Verdict& verdict : plot->verdicts) {
        const QString text = (verdict.isMet ? "✓ " : "✗ ") + verdict.text;
        html += coloured(verdict.isJudged ? unbroken(text) : text.toHtmlEscaped(),
                         verdict.isMet ? theme().faint : theme().error) +
                wideGap;
    }
    if (plot->slider.isEmpty())
        html += markers(*plot);
    setText(html);
    const bool isShort = m_workspace.document.diagram().view.markers.empty() && plot->traces.plotted.size() <= 4 &&
                         plot->traces.bad.empty() && plot->verdicts.empty();
    setToolTip(isShort ? QString() : html);
}

// In a small window the legend gives way to the plot, by whole lines. Its tool tip has the rest.
int Legend::heightForWidth(int width) const
{
    const int line = fontMetrics().height();
    return std::min(QLabel::heightForWidth(width),
                    contentsMargins().top() + std::max(2, parentWidget()->height() / 3 / line) * line);
}

} // namespace scatterflow
