#include "ui/plots/smith_chart.h"

#include "core/analysis/curves.h"
#include "core/symbolic/notation.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "ui/figures/chart/companion_look.h"
#include "ui/figures/chart/frequency_chart.h"
#include "ui/figures/paint/arrows.h"
#include "ui/figures/typeset/math_box.h"
#include "ui/files/copy_menus.h"
#include "ui/look/controls.h"
#include "ui/look/theme.h"
#include "ui/plots/circle_choices.h"

#include <QCheckBox>

namespace scatterflow {

SmithChart::SmithChart(Workspace& workspace)
    : m_workspace(workspace), m_side(new QWidget),
      m_grid(choiceBox(Tr::tr("Smith grid"),
                       {Tr::tr("Impedance grid"), Tr::tr("Admittance grid"), Tr::tr("Both grids")},
                       [this](int grid) {
                           m_workspace.document.edit(Tr::tr("Change Plot"), [grid](Diagram& diagram) {
                               diagram.view.smithGrid = static_cast<SmithGrid>(grid);
                           });
                       })),
      m_traceChain(new QCheckBox(Tr::tr("Trace from load to port"))), m_readout(plainLabel()),
      m_fit(toolButton("fit", Tr::tr("Show the whole chart"), [this] { lookAt(0, 1); }))
{
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    m_side->setCursor(Qt::ArrowCursor);
    m_fit->setParent(this);
    m_fit->setGeometry({{4, 4}, m_fit->sizeHint()});
    m_fit->hide();
    setAccessibleName(Tr::tr("Smith chart"));
    m_traceChain->setAccessibleName(m_traceChain->text());
    m_traceChain->setToolTip(
        asToolTip(Tr::tr("Shows how each block of a chain moves the reflection factor, at the cursor.")));
    m_readout->setAccessibleName(Tr::tr("Smith readout"));
    m_readout->setAlignment(Qt::AlignTop);
    m_readout->setWordWrap(true);
    m_readout->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    QVBoxLayout* column = columnIn(m_side, 6);
    column->addWidget(settingsRow(
        rowOf({m_grid, menuButton(Tr::tr("Circles"), [&workspace](QMenu& menu) { fillCircleMenu(menu, workspace); }),
               nullptr})));
    column->addWidget(settingsRow(rowOf({m_traceChain})));
    column->addWidget(m_readout, 1);
    QHBoxLayout* row = rowOf({nullptr, m_side});
    row->setStretch(0, 3);
    row->setStretch(1, 2);
    setLayout(row);
    offerCopying(*this, workspace, View::Smith);
    connect(m_traceChain, &QCheckBox::clicked, this, [this](bool on) {
        m_workspace.document.edit(Tr::tr("Change Plot"), [on](Diagram& diagram) { diagram.view.smithChain = on; });
    });
    connect(&workspace.document, &Document::gestureEnded, this, [this] { m_drag = Drag::None; });
    connect(&workspace.results, &Results::sweepChanged, this, &SmithChart::refresh);
    connect(&workspace.results, &Results::cursorChanged, this, &SmithChart::refresh);
    connect(&workspace.display, &DisplayOptions::changed, this, &SmithChart::refresh);
    connect(&workspace.amplifying, &Amplifying::circlesChanged, this, &SmithChart::refresh);
    connect(&workspace.document, &Document::changed, this, [this](Changes changes) {
        if (changes.testFlag(Change::Opened))
            lookAt(0, 1);
        if (changes.testFlag(Change::View))
            refresh();
    });
}

QSizeF SmithChart::chartRoom() const
{
    return m_side->y() > height() / 3 ? QSizeF(width(), m_side->y()) : QSizeF(m_side->x(), height());
}

SmithFrame SmithChart::frame() const
{
    const QSizeF room = chartRoom();
    const double radius = m_zoom * std::max(10.0, std::min(room.width() / 2 - 34,
                                                           room.height() / 2 - 18 * m_workspace.display->weight()));
    return {QRectF({}, room).center() - radius * QPointF(m_middle.real(), -m_middle.imag()), radius, m_zoom};
}

// The readout goes below a chart that has more height than it can use.
void SmithChart::resizeEvent(QResizeEvent* /*event*/)
{
    auto* box = static_cast<QBoxLayout*>(layout());
    const bool below = 0.74 * height() > 0.6 * width();
    box->setDirection(below ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    box->setStretch(1, below ? 1 : 2);
}

void SmithChart::showEvent(QShowEvent* /*event*/)
{
    refresh();
}

void SmithChart::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange)
        refresh();
}

void SmithChart::refresh()
{
    const ViewSettings& view = m_workspace.document.diagram().view;
    m_workspace.onScreen.grid = view.smithGrid;
    if (!isVisible())
        return;
    m_grid->setCurrentIndex(static_cast<int>(view.smithGrid));
    m_traceChain->setChecked(view.smithChain);
    const Results& results = m_workspace.results;
    m_ports = chooseReflections(view, results.sweep() ? results.sweep()->ports() : 0);
    m_chain = m_traceChain->isChecked() && results.liveField() && !m_ports.empty()
                  ? traceChain(*results.liveField(), results.drive())
                  : std::vector<ChainArc>();
    m_circles = circlesOf(view, m_workspace.amplifying.circled(), theme(), 2);
    m_readout->setText(readout());
    update();
}

QString SmithChart::readout() const
{
    const WaveField* field = m_workspace.results.liveField();
    if (!field)
        return Tr::tr("No result at the cursor.");
    if (field->ports() == 0)
        return Tr::tr("The Smith chart shows the reflections at ports, and this diagram has none.");
    QStringList lines{Tr::tr("At %1:").arg(formatEngineering(field->frequency(), "Hz", 5))};
    if (m_traceChain->isChecked() && m_chain.empty())
        lines.prepend(Tr::tr("This diagram is not a plain chain of two-ports."));
    for (const std::size_t port : m_ports) {
        if (port >= field->ports())
            continue;
        const Complex r = field->matrix()[port * (field->ports() + 1)];
        const PinWaves waves{1, r, field->impedanceOf(port).real(), -field->impedanceOf(port).imag()};
        const Complex admittance = waves.reactance == 0 ? PinWaves{1, -r, 1000 / waves.referenceImpedance}.impedance()
                                                        : 1000.0 * waves.current() / waves.voltage();
        lines << QString(inNotation(withSubscripts(entryName(port, port)) + " = r = ") +
                         formatRatio(r, ComplexStyle::MagnitudeAngle))
                         .replace("= ≈", "≈") +
                     (std::abs(r) > 1.001 ? Tr::tr(", outside the chart") : QString())
              << inNotation("Z = ") + formatQuantity(waves.impedance(), Quantity::Impedance)
              << inNotation("Y = ") + formatQuantity(admittance, Quantity::Number) + " mS";
    }
    const std::vector<Companion>& companions = m_workspace.results.companions();
    for (std::size_t index = 0; index < companions.size(); ++index) {
        if (companions[index].kind == Companion::Kind::Overlay && !companions[index].turned)
            lines << lookOf(companions, index).sample + u' ' + companions[index].label.simplified();
    }
    const QStringList notes = QStringList(m_circles.notes).replaceInStrings(" dB", "\u00a0dB");
    lines << notes;
    // In a presentation, each line takes room from the chart.
    if (offersMatches() && m_workspace.display->presenting)
        return notes.join(u' ');
    if (offersMatches())
        lines << Tr::tr("Click any Γ for networks that give it.");
    else if (!m_chain.empty())
        lines << Tr::tr("Drag the end of an arc to change its block.");
    else if (!m_workspace.document.diagram().view.sliders.empty())
        lines << Tr::tr("Drag the point to move the sliders.");
    return lines.join(u'\n');
}

void SmithChart::drawTrace(QPainter& painter, const SweepResult& result, std::size_t port, const QPen& pen) const
{
    if (port >= result.ports())
        return;
    // Short pieces are much quicker to stroke than one long line that crosses itself.
    constexpr qsizetype longestPiece = 24;
    const SmithFrame chart = frame();
    painter.setPen(pen);
    QPolygonF piece;
    for (const Complex& r : result.trace(port, port)) {
        const bool drawable = std::norm(r) < 100;
        if (drawable && (piece.isEmpty() || (chart.place(r) - piece.back()).manhattanLength() > 1.5))
            piece << chart.place(r);
        if (!drawable || piece.size() == longestPiece) {
            painter.drawPolyline(piece);
            piece = piece.mid(drawable ? piece.size() - 1 : piece.size());
        }
    }
    painter.drawPolyline(piece);
}

void SmithChart::drawMarkers(QPainter& painter, const SweepResult& sweep, LabelPlacer& placer) const
{
    const double weight = m_workspace.display->weight();
    const std::vector<double>& frequencies = sweep.frequencies();
    for (const std::size_t port : m_ports) {
        for (const Chart::Marker& marker : markersOf(m_workspace.document.diagram().view)) {
            if (port >= sweep.ports() || marker.x < frequencies.front() || marker.x > frequencies.back())
                continue;
            const Complex r = sweep.trace(port, port)[nearestPoint(frequencies, marker.x)];
            if (!isFinite(r))
                continue;
            const QPointF at = frame().place(r);
            drawNode(painter, at, theme().faint, 0.6 * weight);
            const MathBox name(marker.name, labelFont(11 * weight));
            if (const auto centre =
                    placer.place(name.size(), LabelPlacer::around(at, name.size(), -std::numbers::pi / 4)))
                name.drawCentred(painter, *centre, theme().faint);
        }
    }
}

void SmithChart::drawChain(QPainter& painter, LabelPlacer& placer) const
{
    const SmithFrame chart = frame();
    const double weight = m_workspace.display->weight();
    for (const ChainArc& arc : m_chain)
        placer.avoid(QRectF(chart.place(arc.reflections.front()) - weight * QPointF(4, 4), weight * QSizeF(8, 8)));
    for (std::size_t index = 0; index < m_chain.size(); ++index) {
        QPolygonF points;
        for (const Complex& r : m_chain[index].reflections)
            points << chart.place(r);
        const QColor colour = theme().series(1 + index % 5);
        painter.setPen(QPen(colour, 2.2 * weight, points.size() > 2 ? Qt::SolidLine : Qt::DashLine));
        painter.drawPolyline(points);
        const qsizetype middle = points.size() / 2;
        const Curve stretch = Curve::straight(points[std::max<qsizetype>(middle, 1) - 1], points[middle]);
        drawArrowHead(painter, stretch.at(0.5), stretch.directionAt(0.5), colour, 2 * weight);
        drawNode(painter, points.front(), index == 0 ? theme().ink : colour, weight);
        const MathBox name(m_chain[index].block.simplified(), labelFont(12 * weight, true));
        if (const auto centre = index < 24
                                    ? placer.place(name.size(), LabelPlacer::along(stretch, name.size() + QSizeF(6, 6)))
                                    : std::nullopt)
            name.drawCentred(painter, *centre, colour);
    }
}

void SmithChart::drawCircles(QPainter& painter) const
{
    const SmithFrame chart = frame();
    const auto placed = [&](const std::vector<Complex>& reflections) {
        QPolygonF points;
        for (const Complex& r : reflections)
            points << chart.place(r);
        return points;
    };
    for (const SmithCircle& circle : m_circles.circles) {
        QPainterPath shaded;
        shaded.addPolygon(placed(circle.shaded));
        painter.fillPath(shaded, withAlpha(circle.pen.color(), 0.15));
        QPen pen = circle.pen;
        pen.setWidthF(pen.widthF() * m_workspace.display->weight());
        painter.setPen(pen);
        painter.drawPolyline(placed(circle.reflections));
    }
}

void SmithChart::labelCircles(QPainter& painter, LabelPlacer& placer) const
{
    const SmithFrame chart = frame();
    const double weight = m_workspace.display->weight();
    const QFont font = labelFont(10 * weight);
    for (const SmithLabel& label : placeLabels(m_circles, chart, font, {{}, chartRoom()}, placer))
        drawLabel(painter, label, chart, font, theme());
    for (const SmithPoint& point : m_circles.points) {
        painter.setPen(QPen(point.colour, 1.5 * weight));
        painter.setBrush(point.isAim ? point.colour : theme().paper);
        painter.drawEllipse(chart.place(point.at), 2.6 * weight, 2.6 * weight);
    }
}

void SmithChart::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), theme().paper);
    painter.setClipRect(QRectF({}, chartRoom()));
    painter.setRenderHint(QPainter::Antialiasing);
    const SmithFrame chart = frame();
    LabelPlacer placer =
        drawSmithGrid(painter, chart, theme(), m_grid->currentIndex() != 1, m_grid->currentIndex() != 0);
    drawCircles(painter);
    const Results& results = m_workspace.results;
    const SweepResult* sweep = results.sweep().get();
    const double weight = m_workspace.display->weight();
    for (const std::size_t port : m_ports) {
        if (!sweep || port >= sweep->ports())
            continue;
        const QColor colour = results.isStale() ? theme().rule : theme().colourOf(port, port);
        for (std::size_t index = 0; index < results.companions().size(); ++index) {
            if (results.companions()[index].turned)
                continue;
            const CompanionLook look = lookOf(results.companions(), index);
            drawTrace(painter, *results.companions()[index].result, port,
                      QPen(withAlpha(colour, look.strength), look.width * weight, look.style));
        }
        drawTrace(painter, *sweep, port, QPen(colour, (m_chain.empty() ? 2 : 1) * weight));
    }
    std::vector<std::pair<QRectF, QColor>> dots;
    for (const std::size_t port : m_ports) {
        if (const WaveField* field = results.liveField(); field && port < field->ports()) {
            const QPointF at = chart.place(field->matrix()[port * (field->ports() + 1)]);
            dots.emplace_back(QRectF(at - weight * QPointF(4.5, 4.5), weight * QSizeF(9, 9)),
                              theme().colourOf(port, port));
            placer.avoid(dots.back().first);
        }
    }
    if (sweep)
        drawMarkers(painter, *sweep, placer);
    drawChain(painter, placer);
    for (const auto& [area, colour] : dots) {
        painter.setPen(QPen(theme().ink, 1.5 * weight));
        painter.setBrush(colour);
        painter.drawEllipse(area);
    }
    labelCircles(painter, placer);
    painter.setClipping(false);
    const std::optional<TwoPort>& twoPort = m_workspace.amplifying.circled().twoPort;
    if (const std::optional<Complex> pointed = m_pointer ? aimAt(*m_pointer) : std::nullopt; pointed && twoPort)
        drawProbe(painter, probeOfPlace(*twoPort, m_workspace.document.diagram().view.amplifier, *pointed),
                  m_pointer.value_or(QPointF()), QRectF({}, chartRoom()));
}

} // namespace scatterflow
