#include "ui/plots/time_plot.h"

#include "core/analysis/curves.h"
#include "core/limits.h"
#include "core/tr.h"
#include "ui/figures/drawing/bounce_figure.h"
#include "ui/look/controls.h"
#include "ui/look/theme.h"
#include "ui/plots/plot_dialogs.h"

namespace scatterflow {

TimePlot::TimePlot(Workspace& workspace) : m_workspace(workspace), m_timeAnalysis(workspace.timeAnalysis)
{
    setAccessibleName(Tr::tr("Response in time"));
    setMinimumHeight(90);
    connect(&m_timeAnalysis, &TimeAnalysis::curvesChanged, this, &TimePlot::follow);
    connect(&m_timeAnalysis, &TimeAnalysis::lightChanged, this, &TimePlot::followMarks);
    connect(&workspace.display, &DisplayOptions::changed, this, &TimePlot::follow);
    connect(&workspace.document, &Document::gestureEnded, this, &TimePlot::follow);
    connect(&workspace.document, &Document::changed, this, [this](Changes changes) {
        if (changes.testFlag(Change::Opened))
            m_subject.clear();
        else if (changes.testFlag(Change::View))
            follow();
    });
}

TimeScale TimePlot::scale() const
{
    return {m_workspace.document.diagram().view.time, *m_timeAnalysis.curves().response};
}

void TimePlot::follow()
{
    const TimeCurves& curves = m_timeAnalysis.curves();
    // Until the tab has been opened, edits do not pay for a chart.
    if (!isVisible() && !curves.response && !m_shown)
        return;
    if (!curves.response) {
        m_shown.reset();
        auto empty = std::make_shared<Chart>();
        empty->x = {{}, "s", {0, 1e-9}};
        empty->y = {{{}, {}, {-1, 1}}};
        showChart(empty, Fit::Always);
    } else {
        m_shown = std::make_shared<const Chart>(
            chartOverTime(m_workspace.document.diagram().view.time, curves, {&theme(), m_workspace.display->weight()}));
        const QString subject = curves.response->name() + m_shown->y.front().title;
        const Fit usual = m_workspace.document.inGesture() ? Fit::Grow : Fit::UnlessZoomed;
        showChart(m_shown, std::exchange(m_subject, subject) == subject ? usual : Fit::Always);
    }
    followMarks();
}

void TimePlot::followMarks()
{
    if (!m_shown || !m_timeAnalysis.curves().response) {
        showMarks({}, std::nullopt, 1);
    } else {
        std::vector<Chart::Marker> marks = m_shown->markers;
        if (const Echo* echo = m_timeAnalysis.litEcho(); echo && echo->delay != m_timeAnalysis.cursor())
            marks.push_back({scale().placeOf(echo->delay), {}, {}});
        const std::optional<double> cursor = m_timeAnalysis.cursor();
        showMarks(marks, cursor ? std::optional(scale().placeOf(*cursor)) : std::nullopt,
                  m_workspace.display->weight());
    }
    onRedrawn();
}

void TimePlot::editAxisLimits()
{
    if (m_shown)
        askForAxisLimits(*this, m_workspace.document, PlotDomain::Time);
}

double TimePlot::timeAt(double x) const
{
    const std::vector<double>& times = m_timeAnalysis.curves().response->time;
    return times[nearestPoint(times, scale().timeAt(xAxis->pixelToCoord(x)))];
}

std::optional<std::size_t> TimePlot::markerAt(double x) const
{
    const auto isNear = [&](const Chart::Marker& marker) { return std::abs(xAxis->coordToPixel(marker.x) - x) <= 7; };
    const auto found = std::ranges::find_if(m_shown->markers, isNear);
    return found == m_shown->markers.end() ? std::nullopt
                                           : std::optional<std::size_t>(found - m_shown->markers.begin());
}

std::size_t TimePlot::ownMarkers() const
{
    return std::min(m_workspace.document.diagram().view.time.markers.size(), limits::markers);
}

// A click beside an echo means the echo.
void TimePlot::clickedAt(double x)
{
    if (!m_shown)
        return;
    const Echo* echo = m_timeAnalysis.litEcho();
    const bool isAtEcho = echo != nullptr && std::abs(xAxis->coordToPixel(scale().placeOf(echo->delay)) - x) <= 7;
    m_timeAnalysis.setCursor(isAtEcho ? echo->delay : timeAt(x));
}

void TimePlot::mousePressEvent(QMouseEvent* event)
{
    const bool plain = event->button() == Qt::LeftButton && !event->modifiers().testFlag(Qt::ShiftModifier);
    m_heldMarker = m_shown && plain ? markerAt(event->position().x()) : std::nullopt;
    if (!m_heldMarker)
        ChartView::mousePressEvent(event);
}

void TimePlot::mouseMoveEvent(QMouseEvent* event)
{
    const double x = event->position().x();
    if (!m_shown)
        return;
    if (const std::optional<std::size_t> marker = m_heldMarker) {
        m_workspace.document.preview([&, time = timeAt(x)](Diagram& diagram) {
            const std::optional<Gate> gate = gateOf(diagram);
            if (*marker < ownMarkers())
                diagram.view.time.markers[*marker] = time;
            else if (gate && gate->isSet())
                setGate(diagram, gate->withEdge(!gate->start || *marker > ownMarkers(), time));
        });
        return;
    }
    if (event->buttons() == Qt::NoButton) {
        constexpr double reach = 12;
        setCursor(markerAt(x) ? Qt::SplitHCursor : Qt::CrossCursor);
        m_timeAnalysis.point(timeAt(x), scale().timeAt(xAxis->pixelToCoord(x + reach) - xAxis->pixelToCoord(x)));
    }
    ChartView::mouseMoveEvent(event);
}

void TimePlot::mouseReleaseEvent(QMouseEvent* event)
{
    if (const std::optional<std::size_t> marker = std::exchange(m_heldMarker, {}))
        m_workspace.document.commit(*marker < ownMarkers() ? Tr::tr("Move Marker") : Tr::tr("Change Gate"));
    ChartView::mouseReleaseEvent(event);
}

void TimePlot::leaveEvent(QEvent* event)
{
    ChartView::leaveEvent(event);
    m_timeAnalysis.point(std::nullopt);
}

void TimePlot::stepToEcho(bool later)
{
    const std::vector<Echo>& echoes = m_timeAnalysis.echoes().all;
    if (echoes.empty())
        return;
    const double faint = 0.01 * std::ranges::max(echoes, {}, &Echo::strength).strength;
    const double now = m_timeAnalysis.cursor().value_or(later ? -1 : std::numeric_limits<double>::infinity());
    std::optional<double> next;
    for (const Echo& echo : echoes) {
        if (echo.strength >= faint && (later ? echo.delay > now && !next : echo.delay < now))
            next = echo.delay;
    }
    if (next)
        m_timeAnalysis.setCursor(next);
}

void TimePlot::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    if (key == Qt::Key_Escape && std::exchange(m_heldMarker, {})) {
        m_workspace.document.rollBack();
    } else if (key == Qt::Key_Escape && m_timeAnalysis.cursor()) {
        m_timeAnalysis.setCursor(std::nullopt);
    } else if (key == Qt::Key_Up || key == Qt::Key_Down) {
        stepToEcho(key == Qt::Key_Down);
    } else if (m_shown && (key == Qt::Key_Left || key == Qt::Key_Right)) {
        const TimeWindow& window = m_timeAnalysis.curves().response->window;
        const double step = window.timeAt(event->modifiers().testFlag(Qt::ShiftModifier) ? 10 : 1);
        m_timeAnalysis.setCursor(
            std::clamp(m_timeAnalysis.cursor().value_or(0) + (key == Qt::Key_Left ? -step : step), 0.0, window.stop));
    } else {
        ChartView::keyPressEvent(event);
    }
}

GatedPlot::GatedPlot(Workspace& workspace) : m_workspace(workspace), m_live(workspace)
{
    setAccessibleName(Tr::tr("Gated plot"));
    setMinimumWidth(150);
    hide();
    connect(&workspace.results, &Results::sweepChanged, this, &GatedPlot::follow);
    connect(&workspace.display, &DisplayOptions::changed, this, &GatedPlot::follow);
    connect(&workspace.document, &Document::gestureEnded, this, &GatedPlot::follow);
}

void GatedPlot::follow()
{
    if (!isVisible())
        return;
    const std::shared_ptr<const FrequencyChart> plot = m_live.get();
    showChart({plot, &plot->chart}, m_workspace.document.inGesture() ? Fit::Grow : Fit::UnlessZoomed);
}

BounceView::BounceView(Workspace& workspace) : m_workspace(workspace)
{
    setAccessibleName(Tr::tr("Bounce diagram"));
    setMouseTracking(true);
    setMinimumWidth(130);
    hide();
    const auto follow = [this] {
        setVisible(m_workspace.document.diagram().view.time.bounces &&
                   !m_workspace.timeAnalysis.echoes().bounces.sections.empty());
        update();
    };
    connect(&workspace.timeAnalysis, &TimeAnalysis::lightChanged, this, follow);
    connect(&workspace.document, &Document::changed, this, follow);
    onEvents(*this, {QEvent::Leave}, [this] { m_workspace.timeAnalysis.point(std::nullopt); });
}

double BounceView::typeSize() const
{
    return 0.7 * fontMetrics().height();
}

void BounceView::paintEvent(QPaintEvent* /*event*/)
{
    const TimeAnalysis& timeAnalysis = m_workspace.timeAnalysis;
    QPainter painter(this);
    painter.fillRect(rect(), theme().paper);
    painter.setRenderHint(QPainter::Antialiasing);
    drawBounces(painter, rect(), timeAnalysis.echoes().bounces,
                {theme(), typeSize(), m_workspace.display->weight(), timeAnalysis.litEcho()});
}

void BounceView::mouseMoveEvent(QMouseEvent* event)
{
    if (const double end = m_workspace.timeAnalysis.echoes().bounces.end; end > 0)
        m_workspace.timeAnalysis.point(timeInBounces(event->position().y(), rect(), end, typeSize()), end / 16);
}

} // namespace scatterflow
