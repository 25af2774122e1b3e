#include "ui/plots/legend.h"

#include "core/limits.h"
#include "core/symbolic/notation.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "ui/look/theme.h"

#include <QEvent>

namespace scatterflow {
namespace {

/// On the straight line between the sweep's points. Only a phase that is unwrapped needs the curve from its start.
double valueAt(const EntryCurve& trace, const SweepResult& result, double frequency)
{
    const std::size_t point = nearestPoint(result.frequencies(), frequency);
    const std::size_t first = trace.kind == CurveKind::UnwrappedPhase ? 0 : std::max<std::size_t>(point, 2) - 2;
    const std::size_t count = std::min(point + 3, result.points()) - first;
    const std::span frequencies = std::span(result.frequencies()).subspan(first, count);
    const std::vector<double> curve = curveOf(result.trace(trace.row, trace.column).subspan(first, count), frequencies,
                                              trace.kind, result.references()[trace.row]);
    const std::size_t near = point - first;
    const std::size_t far =
        frequency < frequencies[near] ? std::max<std::size_t>(near, 1) - 1 : std::min(near + 1, count - 1);
    const double rise = curve[far] - curve[near];
    if (far == near || !std::isfinite(rise) || (trace.kind == CurveKind::Phase && std::abs(rise) > 180))
        return curve[near];
    return curve[near] + rise * (frequency - frequencies[near]) / (frequencies[far] - frequencies[near]);
}

QString unbroken(const QString& text)
{
    return "<nobr>" + text.toHtmlEscaped().replace(u' ', "&nbsp;") + "</nobr>";
}

QString coloured(const QString& html, const QColor& colour)
{
    return "<span style='color:" + colour.name() + "'>" + html + "</span>";
}

} // namespace

Legend::Legend(Workspace& workspace) : m_workspace(workspace)
{
    setAccessibleName(Tr::tr("Legend"));
    setTextFormat(Qt::RichText);
    setWordWrap(true);
    setAlignment(Qt::AlignTop);
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Base);
    setContentsMargins(10, 3, 6, 0);
    connect(&workspace.results, &Results::sweepChanged, this, &Legend::refresh);
    connect(&workspace.results, &Results::cursorChanged, this, &Legend::refresh);
    connect(&workspace.document, &Document::changed, this, [this](Changes changes) {
        if (changes.testFlag(Change::View))
            refresh();
    });
}

QString Legend::companions(const std::vector<EntryCurve>& traces) const
{
    QStringList parts;
    const std::vector<Companion>& all = m_workspace.results.companions();
    for (std::size_t index = 0; index < all.size(); ++index) {
        if (all[index].kind == Companion::Kind::Family)
            continue;
        parts << lookOf(all, index).sample + u' ' + all[index].label.simplified();
        const SweepResult& result = *all[index].result;
        const double cursor = m_workspace.results.cursor();
        if (all[index].kind != Companion::Kind::Overlay || cursor < result.frequencies().front() ||
            cursor > result.frequencies().back())
            continue;
        for (const EntryCurve& trace : traces) {
            if (std::max(trace.row, trace.column) < result.ports())
                parts << inNotation(trace.label()) + u' ' + trace.format(valueAt(trace, result, cursor));
        }
    }
    parts.erase(std::unique(parts.begin(), parts.end()), parts.end());
    parts << describeFamily(all);
    std::ranges::transform(parts, parts.begin(), unbroken);
    return coloured(parts.join("&nbsp;&nbsp;&nbsp; "), theme().faint);
}

void Legend::refresh()
{
    if (!isVisible())
        return;
    const Results& results = m_workspace.results;
    const SweepResult* sweep = results.sweep().get();
    const ViewSettings& view = m_workspace.document.diagram().view;
    const std::vector<EntryCurve> traces = tracesOf(view, plotQuantity(view.quantity), sweep ? sweep->ports() : 0);
    if (!sweep || traces.empty()) {
        setText(coloured(unbroken(sweep ? Tr::tr("Choose what to plot under Traces.") : Tr::tr("No results yet.")),
                         theme().faint));
        return;
    }
    const auto colourOf = [&](const EntryCurve& trace) {
        return results.isStale() ? theme().faint : theme().colourOf(trace.row, trace.column);
    };
    const WaveField* field = results.liveField();
    const std::vector<Complex> exact =
        field && field->ports() == sweep->ports() ? field->matrix() : std::vector<Complex>();
    QString html;
    for (const EntryCurve& trace : traces) {
        // The cursor may lie between the sweep's points, and then the matrix there is the truth.
        const bool local =
            !exact.empty() && trace.kind != CurveKind::UnwrappedPhase && trace.kind != CurveKind::GroupDelay;
        const double value = local ? curveOf({&exact[trace.row * sweep->ports() + trace.column], 1}, {}, trace.kind,
                                             sweep->references()[trace.row])
                                         .front()
                                   : valueAt(trace, *sweep, results.cursor());
        html += coloured(unbroken((trace.kind == CurveKind::Reactance ? "╍╍ " : "━━ ") + inNotation(trace.label()) +
                                  u' ' + trace.format(value)),
                         colourOf(trace)) +
                "&nbsp;&nbsp;&nbsp; ";
    }
    html += companions(traces);
    // A few values stay on their marker's line.
    const QString gap = traces.size() > 3 ? "&nbsp;&nbsp; " : "&nbsp;&nbsp;&nbsp;";
    for (std::size_t marker = 0; marker < std::min(view.markers.size(), limits::markers); ++marker) {
        const double frequency = view.markers[marker];
        // Many markers run on, so that the plot keeps its room.
        html += (marker == 0 || view.markers.size() <= 3 ? "<br>" : "&nbsp;&nbsp; │&nbsp;&nbsp;") +
                unbroken(QString("M%1 %2").arg(marker + 1).arg(formatEngineering(frequency, "Hz", 5)));
        if (frequency < sweep->frequencies().front() || frequency > sweep->frequencies().back()) {
            html += "&nbsp;&nbsp;&nbsp; " + unbroken(Tr::tr("outside the sweep"));
            continue;
        }
        for (const EntryCurve& trace : traces)
            html += gap + coloured(unbroken(trace.format(valueAt(trace, *sweep, frequency))), colourOf(trace));
        if (marker == 0)
            continue;
        html +=
            "&nbsp;&nbsp;&nbsp; " + unbroken(QString("M%1 − M%2: %3")
                                                 .arg(marker + 1)
                                                 .arg(marker)
                                                 .arg(formatEngineering(frequency - view.markers[marker - 1], "Hz")));
        for (const EntryCurve& trace : traces)
            html += gap + coloured(unbroken(trace.format(valueAt(trace, *sweep, frequency) -
                                                         valueAt(trace, *sweep, view.markers[marker - 1]))),
                                   colourOf(trace));
    }
    setText(html);
    setToolTip(view.markers.empty() ? QString() : html);
}

// In a small window the legend gives way to the plot, by whole lines. Its tool tip has the rest.
int Legend::heightForWidth(int width) const
{
    const int line = fontMetrics().height();
    return std::min(QLabel::heightForWidth(width),
                    contentsMargins().top() + std::max(2, parentWidget()->height() / 3 / line) * line);
}

void Legend::showEvent(QShowEvent* /*event*/)
{
    refresh();
}

void Legend::changeEvent(QEvent* event)
{
    QLabel::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        refresh();
}

} // namespace scatterflow
