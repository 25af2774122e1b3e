#include "ui/plots/frequency_plot.h"

#include "core/tr.h"
#include "core/values/format.h"
#include "ui/look/theme.h"

namespace scatterflow {
namespace {

/// Tick labels with a prefix and a unit: "500 MHz", "1.5 GHz".
class UnitTicker : public QCPAxisTicker {
public:
    UnitTicker(QString unit, bool logarithmic) : m_unit(std::move(unit)), m_logarithmic(logarithmic) {}

protected:
    QVector<double> createTickVector(double step, const QCPRange& range) override
    {
        const bool degrees = m_unit == u"°";
        if (!m_logarithmic && !degrees)
            return QCPAxisTicker::createTickVector(step, range);
        const std::vector<double> ticks = ticksOf(range.lower, range.upper, m_logarithmic, degrees, tickCount() + 1);
        return {ticks.begin(), ticks.end()};
    }

    QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/) override
    {
        if (m_unit == u"Hz" || m_unit == u"s" || m_unit == u"Ω")
            return tick == 0 ? "0" : formatEngineering(tick, m_unit, 9);
        return formatQuantity(tick, Quantity::Number, 9) + (m_unit == u"dB" ? " dB" : m_unit);
    }

private:
    QString m_unit;
    bool m_logarithmic;
};

constexpr double gripReach = 7;

} // namespace

FrequencyPlot::FrequencyPlot(Workspace& workspace) : m_workspace(workspace)
{
    setAccessibleName(Tr::tr("Plot"));
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(240, 120);
    setPlottingHint(QCP::phFastPolylines);
    axisRect()->setMinimumMargins({10, 4, 24, 10});
    restyle();
    connect(&workspace.results, &Results::sweepChanged, this, &FrequencyPlot::rebuild);
    connect(&workspace.results, &Results::cursorChanged, this, &FrequencyPlot::placeLines);
    connect(&workspace.display, &DisplayOptions::changed, this, &FrequencyPlot::rebuild);
    connect(&workspace.document, &Document::gestureEnded, this, &FrequencyPlot::rebuild);
    connect(&workspace.document, &Document::changed, this, [this](Changes changes) {
        if (changes.testFlag(Change::Opened))
            m_axesFor.clear();
        if (changes.testFlag(Change::View))
            rebuild();
    });
}

void FrequencyPlot::restyle()
{
    setBackground(theme().paper);
    for (QCPAxis* axis : {xAxis, yAxis}) {
        axis->setBasePen(theme().faint);
        axis->setTickPen(theme().faint);
        axis->setSubTicks(false);
        axis->setTickLabelColor(theme().ink);
        axis->setTickLabelFont(font());
        axis->grid()->setPen(QPen(withAlpha(theme().rule, 0.6), 0));
        axis->grid()->setZeroLinePen(QPen(theme().rule, 0));
    }
}

void FrequencyPlot::addCurve(const SweepResult& result, const std::vector<double>& values, const QPen& pen)
{
    QVector<QCPGraphData> points;
    points.reserve(std::ssize(values));
    const bool logarithmic = xAxis->scaleType() == QCPAxis::stLogarithmic;
    for (std::size_t i = 0; i < values.size(); ++i) {
        // An infinite value, such as a perfect match in dB, runs off the axis.
        if (!logarithmic || result.frequencies()[i] > 0)
            points.append({result.frequencies()[i], std::isinf(values[i]) ? std::copysign(1e4, values[i]) : values[i]});
    }
    QCPGraph* graph = addGraph();
    graph->data()->set(points, true);
    graph->setPen(pen);
    // Thinning out the points would close a gap, and a point between two gaps has no line to show it.
    const bool gaps = std::ranges::any_of(values, [](double value) { return std::isnan(value); });
    graph->setAdaptiveSampling(!gaps || values.size() > 20'000);
    if (values.size() <= (gaps ? 30 : 1))
        graph->setScatterStyle(QCPScatterStyle(QCPScatterStyle::ssDisc, 6));
}

QColor FrequencyPlot::colourOf(const EntryCurve& trace) const
{
    return m_workspace.results.isStale() ? theme().rule : theme().colourOf(trace.row, trace.column);
}

void FrequencyPlot::addCompanions()
{
    const std::vector<Companion>& companions = m_workspace.results.companions();
    for (std::size_t index = 0; index < companions.size(); ++index) {
        const SweepResult& result = *companions[index].result;
        const CompanionLook look = lookOf(companions, index);
        for (const EntryCurve& trace : m_traces) {
            if (std::max(trace.row, trace.column) < result.ports())
                addCurve(result, m_curves.emplace_back(trace.curve(result)),
                         QPen(withAlpha(colourOf(trace), look.strength),
                              look.width * (m_workspace.display->presenting ? 2 : 1), look.style));
        }
    }
}

void FrequencyPlot::rebuild()
{
    m_workspace.onScreen.zoom.reset();
    if (!isVisible())
        return;
    const Diagram& diagram = m_workspace.document.diagram();
    const PlotQuantity& quantity = plotQuantity(diagram.view.quantity);
    const bool logarithmic = diagram.view.logFrequency.value_or(diagram.settings.sweep.logarithmic);
    m_shown = m_workspace.results.sweep();
    m_traces = tracesOf(diagram.view, quantity, m_shown ? m_shown->ports() : 0);
    m_curves.clear();
    clearGraphs();

    const QString axesFor =
        quantity.key + (logarithmic ? " log " : " ") +
        (m_shown ? exactText(m_shown->frequencies().front()) + u' ' + exactText(m_shown->frequencies().back()) : "");
    const bool otherAxes = std::exchange(m_axesFor, axesFor) != axesFor;
    if (otherAxes) {
        m_zoomed = false;
        xAxis->setScaleType(logarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
        xAxis->setTicker(QSharedPointer<UnitTicker>::create("Hz", logarithmic));
        yAxis->setTicker(QSharedPointer<UnitTicker>::create(quantity.unit, false));
    }
    for (const EntryCurve& trace : m_traces) {
        const QColor colour = colourOf(trace);
        addCurve(*m_shown, m_curves.emplace_back(trace.curve(*m_shown)),
                 QPen(colour, 2 * m_workspace.display->weight(),
                      trace.kind == CurveKind::Reactance ? Qt::DashLine : Qt::SolidLine));
        graph()->setName(trace.label());
    }
    addCompanions();
    // The axes hold still under a drag, so that the eye sees the curves move.
    if (otherAxes || (!m_zoomed && !m_workspace.document.inGesture()))
        fitAxes();
    placeLines();
}

void FrequencyPlot::fitAxes()
{
    const bool logarithmic = xAxis->scaleType() == QCPAxis::stLogarithmic;
    QCPRange range(1e8, 2e9);
    if (m_shown) {
        const std::vector<double>& frequencies = m_shown->frequencies();
        range = {logarithmic && frequencies.front() == 0 && frequencies.size() > 1 ? frequencies[1]
                                                                                   : frequencies.front(),
                 frequencies.back()};
        if (range.size() == 0)
            range = {std::max(0.9 * range.lower, logarithmic ? 0.1 : 0), 1.1 * range.upper + 1};
    }
    xAxis->setRange(range);
    const auto [low, high] =
        rangeFor(m_curves, plotQuantity(m_workspace.document.diagram().view.quantity).kinds.front());
    yAxis->setRange(low, high);
}

void FrequencyPlot::resetZoom()
{
    m_zoomed = false;
    fitAxes();
    placeLines();
}

void FrequencyPlot::placeLines()
{
    if (!isVisible())
        return;
    xAxis->ticker()->setTickCount(std::clamp(width() / (7 * fontMetrics().height()), 2, 8));
    yAxis->ticker()->setTickCount(std::clamp(height() / (3 * fontMetrics().height()), 2, 8));

    m_workspace.onScreen.zoom.reset();
    if (m_zoomed)
        m_workspace.onScreen.zoom =
            QRectF(xAxis->range().lower, yAxis->range().lower, xAxis->range().size(), yAxis->range().size());

    clearItems();
    const auto addLine = [&](double frequency, const QString& name, const QPen& pen) {
        auto* line = new QCPItemStraightLine(this);
        line->point1->setCoords(frequency, 0);
        line->point2->setCoords(frequency, 1);
        line->setPen(pen);
        auto* label = new QCPItemText(this);
        label->position->setTypeY(QCPItemPosition::ptAxisRectRatio);
        label->position->setCoords(frequency, name.size() > 1 ? 1 : 0);
        label->setPositionAlignment(name.size() > 1 ? Qt::AlignLeft | Qt::AlignBottom
                                                    : Qt::AlignHCenter | Qt::AlignTop);
        label->setPadding({3, 0, 3, 0});
        label->setText(name);
        label->setFont(font());
        label->setColor(pen.color());
    };
    if (m_shown) {
        const std::vector<double>& markers = m_workspace.document.diagram().view.markers;
        for (std::size_t i = 0; i < markers.size(); ++i)
            addLine(markers[i], "M" + QString::number(i + 1), QPen(theme().faint, 1, Qt::DashLine));
        addLine(m_workspace.results.cursor(), "▼", QPen(theme().ink, m_workspace.display->weight()));
    }
    if (m_drag == Drag::Box) {
        auto* box = new QCPItemRect(this);
        box->topLeft->setPixelPosition(m_box.topLeft());
        box->bottomRight->setPixelPosition(m_box.bottomRight());
        box->setPen(theme().accent);
        box->setBrush(withAlpha(theme().accent, 0.1));
    }
    replot(rpQueuedReplot);
}

double FrequencyPlot::sweepPointAt(double x) const
{
    return m_shown->frequencies()[nearestPoint(m_shown->frequencies(), xAxis->pixelToCoord(x))];
}

FrequencyPlot::Drag FrequencyPlot::grab(double x)
{
    if (std::abs(xAxis->coordToPixel(m_workspace.results.cursor()) - x) <= gripReach)
        return Drag::Cursor;
    const std::vector<double>& markers = m_workspace.document.diagram().view.markers;
    for (m_marker = 0; m_marker < markers.size(); ++m_marker) {
        if (std::abs(xAxis->coordToPixel(markers[m_marker]) - x) <= gripReach)
            return Drag::Marker;
    }
    return Drag::Undecided;
}

void FrequencyPlot::mousePressEvent(QMouseEvent* event)
{
    m_grip = event->position();
    m_cursorBeforeClick = m_workspace.results.cursor();
    const bool pans = event->button() != Qt::LeftButton || event->modifiers().testFlag(Qt::ShiftModifier);
    if (m_shown)
        m_drag = pans ? Drag::Pan : grab(m_grip.x());
}

void FrequencyPlot::mouseMoveEvent(QMouseEvent* event)
{
    const QPointF at = event->position();
    if (!m_shown)
        return;
    if (m_drag == Drag::Undecided && (at - m_grip).manhattanLength() > 6)
        m_drag = Drag::Box;
    if (m_drag == Drag::None) {
        setCursor(grab(at.x()) == Drag::Undecided ? Qt::CrossCursor : Qt::SplitHCursor);
    } else if (m_drag == Drag::Cursor) {
        m_workspace.results.setCursor(sweepPointAt(at.x()));
    } else if (m_drag == Drag::Marker) {
        m_workspace.document.preview([&](Diagram& diagram) {
            if (m_marker < diagram.view.markers.size())
                diagram.view.markers[m_marker] = sweepPointAt(at.x());
        });
    } else if (m_drag == Drag::Pan) {
        const QRectF moved = QRectF(axisRect()->rect()).translated(std::exchange(m_grip, at) - at);
        xAxis->setRange(xAxis->pixelToCoord(moved.left()), xAxis->pixelToCoord(moved.right()));
        yAxis->setRange(yAxis->pixelToCoord(moved.bottom() - 1), yAxis->pixelToCoord(moved.top() - 1));
        m_zoomed = true;
        placeLines();
    } else if (m_drag == Drag::Box) {
        m_box = QRectF(m_grip, at).normalized();
        placeLines();
    }
}

void FrequencyPlot::mouseReleaseEvent(QMouseEvent* event)
{
    const Drag drag = std::exchange(m_drag, Drag::None);
    if (drag == Drag::Undecided && m_shown) {
        m_workspace.results.setCursor(sweepPointAt(event->position().x()));
    } else if (drag == Drag::Marker) {
        m_workspace.document.commit(Tr::tr("Move Marker"));
    } else if (drag == Drag::Box) {
        // A flat box zooms the frequency alone.
        if (m_box.width() > 6)
            xAxis->setRange(xAxis->pixelToCoord(m_box.left()), xAxis->pixelToCoord(m_box.right()));
        if (m_box.height() > 12)
            yAxis->setRange(yAxis->pixelToCoord(m_box.bottom()), yAxis->pixelToCoord(m_box.top()));
        m_zoomed = true;
        placeLines();
    }
}

void FrequencyPlot::mouseDoubleClickEvent(QMouseEvent* /*event*/)
{
    // The first of the two clicks has moved the cursor.
    m_workspace.results.setCursor(m_cursorBeforeClick);
    resetZoom();
}

void FrequencyPlot::wheelEvent(QWheelEvent* event)
{
    const QPointF at = event->position();
    const bool vertical = at.x() < axisRect()->left() || event->modifiers().testFlag(Qt::ControlModifier);
    QCPAxis* axis = vertical ? yAxis : xAxis;
    axis->scaleRange(std::pow(0.8, event->angleDelta().y() / 120.0), axis->pixelToCoord(vertical ? at.y() : at.x()));
    m_zoomed = true;
    placeLines();
}

void FrequencyPlot::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Escape && m_drag != Drag::None) {
        m_drag = Drag::None;
        m_workspace.document.rollBack();
        placeLines();
    } else if (event->key() == Qt::Key_Home) {
        resetZoom();
    } else if (m_shown && (event->key() == Qt::Key_Left || event->key() == Qt::Key_Right)) {
        const std::vector<double>& frequencies = m_shown->frequencies();
        const std::ptrdiff_t step = std::ptrdiff_t{event->key() == Qt::Key_Left ? -1 : 1} *
                                    (event->modifiers().testFlag(Qt::ShiftModifier) ? 10 : 1);
        const std::ptrdiff_t point =
            static_cast<std::ptrdiff_t>(nearestPoint(frequencies, m_workspace.results.cursor())) + step;
        m_workspace.results.setCursor(
            frequencies[static_cast<std::size_t>(std::clamp<std::ptrdiff_t>(point, 0, std::ssize(frequencies) - 1))]);
    } else {
        event->ignore();
    }
}

void FrequencyPlot::showEvent(QShowEvent* /*event*/)
{
    rebuild();
}

void FrequencyPlot::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) {
        restyle();
        rebuild();
    }
}

} // namespace scatterflow
