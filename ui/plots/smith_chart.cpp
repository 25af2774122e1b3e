#include "ui/plots/smith_chart.h"

#include "core/analysis/curves.h"
#include "core/symbolic/notation.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "ui/figures/chart/comparison_look.h"
#include "ui/figures/chart/smith_figure.h"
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
    offerCopying(*this, workspace, "smith");
    connect(m_traceChain, &QCheckBox::clicked, this, [this](bool on) {
        m_workspace.document.edit(Tr::tr("Change Plot"), [on](Diagram& diagram) { diagram.view.smithChain = on; });
    });
    connect(&workspace.document, &Document::gestureEnded, this, [this] { m_drag = Drag::None; });
    connect(&workspace.results, &Results::sweepChanged, this, &SmithChart::refresh);
    connect(&workspace.results, &Results::cursorChanged, this, &SmithChart::refresh);
    connect(&workspace.display, &DisplayOptions::changed, this, &SmithChart::refresh);
    connect(&workspace.amplifier, &AmplifierAnalysis::circlesChanged, this, &SmithChart::refresh);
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
    followOtherTraces();
    m_chain = m_traceChain->isChecked() && results.liveField() && !m_ports.empty()
                  ? traceChain(*results.liveField(), results.drive())
                  : std::vector<ChainArc>();
    m_circles = circlesOf(view, m_workspace.amplifier.circled(), theme(), 2);
    m_readout->setText(readout());
    update();
}

void SmithChart::followOtherTraces()
{
    const Results& results = m_workspace.results;
    const Curves curves = results.curves();
    m_others.clear();
    for (const SmithTrace& each : chooseSmithTraces(m_workspace.document.diagram().view, curves)) {
        const std::optional<SweepResult> exact = results.atCursorFor(each.trace);
        const SweepResult& read = exact ? *exact : *curves.sweep;
        const std::vector<Complex> reflections = each.over(read);
        if (reflections.empty())
            continue;
        const std::size_t point = nearestPoint(read.frequencies(), results.cursor());
        const Complex value = each.trace.over(read)[point];
        QString reading = each.trace.unit().isEmpty() ? formatRatio(value, ComplexStyle::MagnitudeAngle)
                                                      : formatQuantity(value, each.trace.quantity());
        if (isReflectionName(each.plotted.source)) {
            const PortMode mode =
                modesOfEntry(each.plotted.source, curves.waves().pairs(), curves.sweep->ports()).first;
            const PinWaves waves{1, value, mode.reference(curves.sweep->references()[mode.plus])};
            reading += u'\n' + inNotation("Z = ") + formatQuantity(waves.impedance(), Quantity::Impedance);
        }
        m_others.push_back({each.plotted.label, each.plotted.colour, reflections[point], reading});
    }
}

QString SmithChart::readout() const
{
    const WaveField* field = m_workspace.results.liveField();
    if (!field)
        return Tr::tr("No result at the cursor.");
    if (field->ports() == 0 && m_others.empty())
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
    for (const OtherTrace& other : m_others)
        lines << other.label + " = " + other.reading;
    const std::vector<Comparison>& comparisons = m_workspace.results.comparisons();
    for (std::size_t index = 0; index < comparisons.size(); ++index) {
        if (comparisons[index].kind == Comparison::Kind::Overlay && !comparisons[index].turned)
            lines << lookOf(comparisons, index).sample + u' ' + comparisons[index].label.simplified();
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
    else if (!m_ports.empty() && !m_workspace.document.diagram().view.sliders.empty())
        lines << Tr::tr("Drag the point to move the sliders.");
    return lines.join(u'\n');
}

void SmithChart::paintEvent(QPaintEvent* /*event*/)
{
    const Results& results = m_workspace.results;
    const ViewSettings& view = m_workspace.document.diagram().view;
    const double weight = m_workspace.display->weight();
    SmithLook look{{&theme(), weight, results.isStale()}, frame(), {{}, chartRoom()}, view.smithGrid, 10.5 * weight};
    const WaveField* field = results.liveField();
    for (const std::size_t port : m_ports) {
        if (field && port < field->ports())
            look.keptClear.push_back(field->matrix()[port * (field->ports() + 1)]);
    }
    QPainter painter(this);
    painter.fillRect(rect(), theme().paper);
    painter.setClipRect(look.room);
    painter.setRenderHint(QPainter::Antialiasing);
    drawSmithFigure(painter, smithFigureOf(view, results.curves(), m_circles, m_chain,
                                           field ? field->frequency() : results.cursor(), look));
    painter.setPen(QPen(theme().ink, 1.5 * weight));
    for (std::size_t index = 0; index < look.keptClear.size(); ++index) {
        painter.setBrush(theme().colourOf(m_ports[index], m_ports[index]));
        painter.drawEllipse(look.frame.place(look.keptClear[index]), 4.5 * weight, 4.5 * weight);
    }
    for (const OtherTrace& other : m_others) {
        painter.setBrush(theme().series(other.colour));
        painter.drawEllipse(look.frame.place(other.at), 3.5 * weight, 3.5 * weight);
    }
    painter.setClipping(false);
    const Result<TwoPort>& twoPort = m_workspace.amplifier.circled();
    if (const std::optional<Complex> pointed = m_pointer ? aimAt(*m_pointer) : std::nullopt; pointed && twoPort)
        drawProbe(painter, probeOfPlace(*twoPort, view.amplifier, *pointed), m_pointer.value_or(QPointF()), look.room);
}

} // namespace scatterflow
