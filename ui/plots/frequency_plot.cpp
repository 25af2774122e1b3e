#include "ui/plots/frequency_plot.h"

#include "core/analysis/curves.h"
#include "core/edit/slider_steps.h"
#include "core/edit/tuning.h"
#include "core/input_error.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "ui/plots/plot_dialogs.h"

namespace scatterflow {

FrequencyPlot::FrequencyPlot(Workspace& workspace, LiveChart& chart) : m_workspace(workspace), m_live(chart)
{
    setAccessibleName(Tr::tr("Plot"));
    connect(&workspace.results, &Results::sweepChanged, this, &FrequencyPlot::follow);
    connect(&workspace.results, &Results::cursorChanged, this, &FrequencyPlot::followMarks);
    connect(&workspace.tolerances, &ToleranceAnalysis::changed, this, &FrequencyPlot::follow);
    connect(&workspace.sliderSweep, &SliderSweep::changed, this, &FrequencyPlot::follow);
    connect(&workspace.display, &DisplayOptions::changed, this, &FrequencyPlot::follow);
    connect(&workspace.document, &Document::gestureEnded, this, &FrequencyPlot::follow);
    connect(&workspace.document, &Document::changed, this, [this](Changes changes) {
        if (changes.testFlag(Change::Opened))
            resetZoom();
        if (changes.testFlag(Change::View))
            follow();
    });
}

void FrequencyPlot::follow()
{
    if (!isVisible()) {
        m_workspace.onScreen.zoom.reset();
        return;
    }
    const std::shared_ptr<const FrequencyChart> plot = m_live.get();
    QStringList expressions;
    for (const PlottedTrace& each : plot->traces.plotted)
        expressions << each.trace.text();
    // Under a drag the axes only grow, so that the eye sees the curves move. A zoom holds while curves come and go.
    const auto isKnown = [this](const QString& expression) { return m_expressions.contains(expression); };
    Fit fit = Fit::UnlessZoomed;
    if (std::ranges::none_of(expressions, isKnown) || plot->slider != m_slider)
        fit = Fit::Always;
    else if (m_heldLimit)
        fit = Fit::Hold; // Else the axis would run away from the limit that is dragged to its end.
    else if (m_workspace.document.inGesture() && expressions == m_expressions)
        fit = Fit::Grow;
    m_slider = plot->slider;
    m_expressions = expressions;
    showChart({plot, &plot->chart}, fit);
    followMarks();
}

void FrequencyPlot::followMarks()
{
    const Results& results = m_workspace.results;
    if (!isVisible())
        return;
    if (!m_slider.isEmpty())
        showMarks({}, LiveChart::cursorOn(*m_live.get(), m_workspace), m_workspace.display->weight());
    else if (results.sweep())
        showMarks(markersOf(m_workspace.document.diagram().view), results.cursor(), m_workspace.display->weight());
    else
        showMarks({}, std::nullopt, 1);
}

void FrequencyPlot::editAxisLimits()
{
    askForAxisLimits(*this, m_workspace.document, m_slider.isEmpty() ? PlotDomain::Frequency : PlotDomain::Slider);
}

void FrequencyPlot::tuneTo(Diagram& diagram, double x) const
{
    const Tuning* slider = axisSliderOf(diagram);
    const std::shared_ptr<const ParameterSweep>& swept = m_workspace.sliderSweep.sweep();
    if (slider && swept)
        tune(diagram, m_slider,
             nearestStop(*slider, swept->values[nearestPoint(swept->values, xAxis->pixelToCoord(x))]));
}

double FrequencyPlot::sweepPointAt(double x) const
{
    const SweepResult* sweep = m_workspace.results.sweep().get();
    return sweep ? sweep->frequencies()[nearestPoint(sweep->frequencies(), xAxis->pixelToCoord(x))]
                 : m_workspace.results.cursor();
}

std::optional<FrequencyPlot::Grip> FrequencyPlot::gripAt(double x) const
{
    constexpr double reach = 7;
    const auto distance = [&](double frequency) { return std::abs(xAxis->coordToPixel(frequency) - x); };
    if (distance(LiveChart::cursorOn(*m_live.get(), m_workspace)) <= reach)
        return Grip();
    if (!m_slider.isEmpty())
        return std::nullopt;
    const std::vector<double>& markers = m_workspace.document.diagram().view.markers;
    const auto nearest = std::ranges::min_element(markers, {}, distance);
    if (nearest == markers.end() || distance(*nearest) > reach)
        return std::nullopt;
    return Grip{static_cast<std::size_t>(nearest - markers.begin())};
}

std::optional<FrequencyPlot::LimitGrip> FrequencyPlot::limitAt(QPointF point) const
{
    constexpr double reach = 6;
    const std::shared_ptr<const FrequencyChart> plot = m_live.get();
    for (std::size_t index = 0; index < plot->chart.limits.size(); ++index) {
        const Chart::Limit& limit = plot->chart.limits[index];
        const double left = xAxis->coordToPixel(limit.x.low);
        const double right = xAxis->coordToPixel(limit.x.high);
        if (std::abs(valueAxis(limit.axis).coordToPixel(limit.level) - point.y()) > reach || point.x() < left - reach ||
            point.x() > right + reach)
            continue;
        const LimitGrip::Part end = point.x() < (left + right) / 2 ? LimitGrip::Part::From : LimitGrip::Part::To;
        const bool atEnd =
            std::min(point.x() - left, right - point.x()) <= std::min(reach, (right - left) / 4) && right > left;
        return LimitGrip{plot->limitOrigins[index], limit.axis, atEnd ? end : LimitGrip::Part::Level};
    }
    return std::nullopt;
}

void FrequencyPlot::dragLimit(const LimitGrip& grip, QPointF to)
{
    Document& document = m_workspace.document;
    if (grip.origin.goal >= document.diagram().view.goals.size())
        return;
    Goal goal = document.diagram().view.goals[grip.origin.goal];
    if (grip.part == LimitGrip::Part::Level)
        (grip.origin.isUpper ? goal.max : goal.min) =
            draggedValue(valueAxis(grip.axis).pixelToCoord(to.y()), grip.origin.quantity);
    else
        (grip.part == LimitGrip::Part::From ? goal.from : goal.to) =
            typeable(sweepPointAt(to.x()), Quantity::Frequency, 10);
    try {
        static_cast<void>(readGoal(goal, document.diagram().settings.variables, document.netlist()));
    } catch (const InputError&) {
        return; // It stops where it would pass its other end.
    }
    document.preview([&](Diagram& diagram) { diagram.view.goals.at(grip.origin.goal) = goal; });
}

void FrequencyPlot::clickedAt(double x)
{
    // Beside the plot, a click may be the first of two that ask for the axis limits.
    if (x < axisRect()->left() || x > axisRect()->right())
        return;
    if (m_slider.isEmpty())
        m_workspace.results.setCursor(sweepPointAt(x));
    else
        m_workspace.document.edit(Tr::tr("Tune %1").arg(m_slider), [&](Diagram& diagram) { tuneTo(diagram, x); });
}

void FrequencyPlot::mousePressEvent(QMouseEvent* event)
{
    m_cursorBeforeClick = m_workspace.results.cursor();
    if (!m_workspace.results.sweep())
        return;
    const bool plain = event->button() == Qt::LeftButton && !event->modifiers().testFlag(Qt::ShiftModifier);
    m_heldLimit = plain ? limitAt(event->position()) : std::nullopt;
    m_held = plain && !m_heldLimit ? gripAt(event->position().x()) : std::nullopt;
    if (!m_held && !m_heldLimit)
        ChartView::mousePressEvent(event);
}

void FrequencyPlot::mouseMoveEvent(QMouseEvent* event)
{
    const double x = event->position().x();
    if (m_heldLimit) {
        dragLimit(*m_heldLimit, event->position());
    } else if (!m_held) {
        const std::optional<LimitGrip> limit = limitAt(event->position());
        if (event->buttons() == Qt::NoButton && limit)
            setCursor(limit->part == LimitGrip::Part::Level ? Qt::SizeVerCursor : Qt::SizeHorCursor);
        else if (event->buttons() == Qt::NoButton)
            setCursor(gripAt(x) ? Qt::SplitHCursor : Qt::CrossCursor);
        ChartView::mouseMoveEvent(event);
    } else if (const std::optional<std::size_t> marker = m_held->marker) {
        m_workspace.document.preview([&](Diagram& diagram) {
            if (*marker < diagram.view.markers.size())
                diagram.view.markers[*marker] = sweepPointAt(x);
        });
    } else if (!m_slider.isEmpty()) {
        m_workspace.document.preview([&](Diagram& diagram) { tuneTo(diagram, x); });
    } else {
        m_workspace.results.setCursor(sweepPointAt(x));
    }
}

void FrequencyPlot::mouseReleaseEvent(QMouseEvent* event)
{
    if (m_held && m_held->marker)
        m_workspace.document.commit(Tr::tr("Move Marker"));
    else if (m_held && !m_slider.isEmpty())
        m_workspace.document.commit(Tr::tr("Tune %1").arg(m_slider));
    if (std::exchange(m_heldLimit, {}))
        m_workspace.document.commit(Tr::tr("Change Goal"));
    m_held.reset();
    ChartView::mouseReleaseEvent(event);
}

void FrequencyPlot::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (const std::optional<LimitGrip> limit = limitAt(event->position())) {
        editGoal(*this, m_workspace.document, limit->origin.goal);
        return;
    }
    // The first of the two clicks has moved the cursor.
    m_workspace.results.setCursor(m_cursorBeforeClick);
    ChartView::mouseDoubleClickEvent(event);
}

void FrequencyPlot::stepCursor(std::ptrdiff_t points)
{
    const std::vector<double>& frequencies = m_workspace.results.sweep()->frequencies();
    const std::ptrdiff_t point =
        static_cast<std::ptrdiff_t>(nearestPoint(frequencies, m_workspace.results.cursor())) + points;
    m_workspace.results.setCursor(
        frequencies[static_cast<std::size_t>(std::clamp<std::ptrdiff_t>(point, 0, std::ssize(frequencies) - 1))]);
}

void FrequencyPlot::keyPressEvent(QKeyEvent* event)
{
    const std::ptrdiff_t points = event->modifiers().testFlag(Qt::ShiftModifier) ? 10 : 1;
    if (event->key() == Qt::Key_Escape && (m_held || m_heldLimit)) {
        m_heldLimit.reset();
        m_held.reset();
        m_workspace.document.rollBack();
    } else if (m_workspace.results.sweep() && (event->key() == Qt::Key_Left || event->key() == Qt::Key_Right)) {
        stepCursor(event->key() == Qt::Key_Left ? -points : points);
    } else {
        ChartView::keyPressEvent(event);
    }
}

} // namespace scatterflow
