#include "ui/figures/export/views.h"

#include "core/analysis/noise_budget.h"
#include "core/analysis/properties.h"
#include "core/analysis/waves.h"
#include "core/circuit/hierarchy.h"
#include "core/circuit/substitution.h"
#include "core/input_error.h"
#include "core/io/derivation_text.h"
#include "core/tr.h"
#include "ui/figures/chart/frequency_chart.h"
#include "ui/figures/drawing/sheet.h"
#include "ui/figures/export/chart_pieces.h"
#include "ui/figures/export/derivation_pieces.h"
#include "ui/figures/export/parameter_table.h"
#include "ui/figures/export/pieces.h"
#include "ui/figures/export/slides.h"
#include "ui/figures/export/task_pieces.h"
#include "ui/figures/export/time_pieces.h"

namespace scatterflow {
namespace {

class Composer {
public:
    Composer(const Subject& subject, const ViewOptions& options)
        : m_subject(subject), m_options(options), m_colours(options.monochrome ? monochromeTheme() : lightTheme()),
          m_netlist(compileNetlist(subject.diagram))
    {
    }

    Pieces compose()
    {
        switch (m_options.view) {
        case View::Circuit:
            return {drawing(true, m_options.notes)};
        case View::Flow:
            return {m_options.step ? reduction(*m_options.step) : drawing(false, m_options.notes)};
        case View::Plot:
            return {plot()};
        case View::Smith:
            return {smithChart()};
        case View::Time:
            return {inTime().plot()};
        case View::Bounces:
            return {inTime().bounceDiagram()};
        case View::Matrix:
            return {matrix()};
        case View::Formula:
            derived().addFormula(m_pieces);
            break;
        case View::Derivation:
            addTitle();
            derived().addSection(m_pieces, Detail::Whole);
            break;
        case View::Report:
            addCircuit();
            addResults();
            break;
        case View::Worksheet:
            addCircuit();
            if (!m_subject.diagram.exercise.tasks.empty()) {
                addOpenTasks(m_pieces, m_subject.diagram, m_subject.derive);
                break;
            }
            addTasks();
            addResults();
            break;
        case View::Answers:
            addAnswerSheet();
            break;
        case View::Slides:
            return slidesOf(m_subject.diagram, derivation(), m_colours);
        }
        return std::move(m_pieces);
    }

    [[nodiscard]] std::vector<Complex> matrixEntries()
    {
        requirePorts();
        ConvertedMatrix converted = field()->matrixAs(m_options.form);
        if (converted.entries.empty())
            throw InputError(converted.whyNot);
        return std::move(converted.entries);
    }

private:
    void requirePorts() const
    {
        if (m_netlist.ports.empty())
            throw InputError(Tr::tr("there is no port, and so no S-matrix; trace and derive give the ratios of waves"));
    }

    [[nodiscard]] bool hasValues() const { return m_netlist.lacking.isEmpty(); }
    [[nodiscard]] bool hasMatrix() const { return hasValues() && !m_netlist.ports.empty(); }

    const std::shared_ptr<const WaveField>& field()
    {
        if (!m_field) {
            Problems problems;
            const std::shared_ptr<const Network> network = prepareNetwork(m_netlist, problems);
            requireNoError(problems);
            m_field = std::make_shared<const WaveField>(network, m_subject.cursor);
            requireNoError(m_field->problems());
        }
        return m_field;
    }

    const Curves& curves()
    {
        if (!m_curves.sweep)
            m_curves = m_subject.curves();
        return m_curves;
    }

    const Derivation& derivation()
    {
        if (!m_derivation)
            m_derivation = m_subject.derivation();
        return *m_derivation;
    }

    DerivationPieces derived() { return {m_subject.diagram, derivation(), m_subject.cursor, m_colours}; }

    Piece drawing(bool circuit, bool notes) { return drawing(m_subject.diagram, circuit, notes); }

    Piece drawing(const Diagram& shown, bool circuit, bool notes)
    {
        struct Drawn {
            Diagram diagram;
            Netlist netlist = compileNetlist(diagram);
            Routing routing = routeWires(diagram, netlist.nets);
        };
        if (!shown.hasParts())
            throw InputError(Tr::tr("the diagram has no blocks"));
        const auto drawn = std::make_shared<const Drawn>(Drawn{shown});
        const std::shared_ptr<const WaveField> waves = m_options.values && !circuit ? field() : nullptr;
        return drawingPiece([=, &colours = m_colours](QPainter& painter) {
            const Sheet sheet{drawn->diagram, drawn->netlist, drawn->routing};
            const DrawStyle style{.colours = colours, .waves = waves.get(), .values = waves != nullptr};
            if (notes)
                drawNotes(painter, sheet, style);
            (circuit ? drawCircuit : drawSignalFlow)(painter, sheet, style);
        });
    }

    Piece reduction(std::size_t step)
    {
        if (step >= derivation().steps.size())
            throw InputError(Tr::tr("there is no step %1; this reduction has the steps 0 to %2")
                                 .arg(step)
                                 .arg(derivation().steps.size() - 1));
        return derived().figure(m_options.wholeChapter ? derivation().chapters[derivation().chapterOf(step)]
                                                       : Chapter{step, step});
    }

    FrequencyChart chartOfTraces()
    {
        const Diagram& diagram = m_subject.diagram;
        const Curves& swept = curves();
        const std::vector<Trace> traces = tracesOfPlot(diagram, m_netlist);
        if (const Tuning* slider = axisSliderOf(diagram))
            return chartOverParameter(diagram, swept, {&m_colours},
                                      sweepParameter(diagram, *slider, traces, m_subject.cursor));
        const Outcomes outcomes = diagram.view.tolerances.empty() ? Outcomes() : outcomesOf(diagram, traces, {});
        return chartOverFrequency(diagram, swept, {&m_colours}, &outcomes);
    }

    Piece plot()
    {
        const FrequencyChart plot = chartOfTraces();
        if (plot.chart.lines.empty())
            throw InputError(Tr::tr("none of the chosen traces exists in a %1-port").arg(curves().sweep->ports()));
        return plotPiece(printed(plot.chart, m_options.zoom), m_colours, m_options.aspect);
    }

    TimePieces inTime() { return {m_subject, m_options, m_netlist, m_colours}; }

    void addTimeResponse()
    {
        addSection(Tr::tr("Response in time"));
        try {
            inTime().addSection(m_pieces);
        } catch (const InputError& error) {
            m_pieces.push_back(textPiece(error.message()));
        }
    }

    /// The inside of each that is used.
    void addDefinitions()
    {
        constexpr std::size_t mostShown = 24;
        const Diagram& diagram = m_subject.diagram;
        std::size_t shown = 0;
        for (const QString& name : definitionsUsedBy(diagram.blocks, diagram.subcircuits)) {
            if (++shown > mostShown)
                return;
            Diagram inside = asDiagram(diagram.subcircuits.at(name));
            inside.subcircuits = diagram.subcircuits;
            inside.settings.referenceImpedance =
                spelledOut(diagram.settings.referenceImpedance, diagram.settings.variables);
            addSection(Tr::tr("Sub-circuit") + u' ' + name.simplified());
            m_pieces.push_back(drawing(inside, true, false));
            if (!inside.settings.variables.empty())
                m_pieces.push_back(textPiece(Tr::tr("These values hold where a block does not set its own.")));
            QList<QStringList> rows = parameterTable(inside);
            rows.resize(rows.size() - 2); // The reference and the sweep are the diagram's.
            addTable(m_pieces, rows);
        }
    }

    Piece smithChart()
    {
        requirePorts();
        SmithFigure chart = smithFigureOf(m_subject.diagram, curves(), m_colours, m_options.smithZoom);
        if (m_subject.diagram.view.smithChain)
            addChain(chart, traceChain(*field(), m_options.drive), m_subject.cursor, m_colours);
        complete(chart, m_subject.diagram, m_subject.cursor, m_colours, m_options.grid);
        return smithPiece(std::move(chart), m_colours, m_options.grid);
    }

    Piece matrix()
    {
        const std::vector<Complex> entries = matrixEntries();
        std::vector<MatrixCell> cells;
        for (std::size_t entry = 0; entry < entries.size(); ++entry)
            cells.push_back(cellOf(entries[entry], entry / field()->ports(), entry % field()->ports(), m_options.form,
                                   m_options.style));
        return matrixPiece(matrixFormNames()[static_cast<int>(m_options.form)], m_subject.cursor, cells);
    }

    void addSection(const QString& title) { m_pieces.push_back(headingPiece(title, Rank::Section)); }

    void addTitle()
    {
        if (const QString& title = m_subject.diagram.settings.title; !title.trimmed().isEmpty())
            m_pieces.push_back(headingPiece(title, Rank::Title));
        if (m_subject.seed)
            m_pieces.push_back(textPiece(Tr::tr("Variant") + u' ' + QString::number(*m_subject.seed)));
    }

    void addAnswerSheet()
    {
        if (m_subject.diagram.exercise.tasks.empty())
            throw InputError(Tr::tr("the diagram has no tasks"));
        addTitle();
        addSection(Tr::tr("Answers"));
        addAnswers(m_pieces, m_subject.diagram, m_subject.derive, m_colours);
    }

    void addCircuit()
    {
        addTitle();
        // On a worksheet, the notes would give the answers away.
        if (m_options.view == View::Report)
            addNotes();
        else
            m_pieces.push_back(textPiece(Tr::tr("Name:") + " ______________________________"));
        addSection(m_subject.diagram.blocks.empty() ? Tr::tr("Signal flow") : Tr::tr("Circuit"));
        m_pieces.push_back(drawing(true, false));
        addSection(Tr::tr("Parameters"));
        addTable(m_pieces, parameterTable(m_subject.diagram));
        addDefinitions();
    }

    void addNotes()
    {
        for (const Note& note : m_options.notes ? m_subject.diagram.notes : std::vector<Note>())
            m_pieces.push_back(textPiece(note.text));
    }

    void addTasks()
    {
        const QString entry = derived().subject();
        addSection(Tr::tr("Tasks"));
        int number = 0;
        QStringList tasks{Tr::tr("Write down the node equations, and reduce the graph to find %1.").arg(entry)};
        if (!m_subject.diagram.blocks.empty())
            tasks.prepend(Tr::tr("Draw the signal-flow graph."));
        if (hasMatrix())
            tasks << Tr::tr("Work out the matrix at %1.").arg(formatEngineering(m_subject.cursor, "Hz", 7))
                  << Tr::tr("Sketch how the S-parameters change with frequency.");
        else
            tasks << Tr::tr("Check the result with Mason's rule.");
        for (const QString& task : tasks) {
            m_pieces.push_back(textPiece(QString::number(++number) + ". " + task));
            m_pieces.back().role = Piece::Role::Heading;
            m_pieces.push_back(blankPiece(70));
            // The tasks stay together on one page.
            m_pieces.back().role = Piece::Role::Heading;
        }
        m_pieces.back().role = Piece::Role::Text;
        m_pieces.push_back(pageBreak());
        m_pieces.push_back(headingPiece(Tr::tr("Answers"), Rank::Title));
        addNotes();
    }

    void addNoiseBudget()
    {
        addSection(Tr::tr("Noise budget"));
        try {
            const NoiseBudget budget = noiseBudgetOf(*field());
            addTable(m_pieces, noiseTable(budget, m_netlist));
            if (const QString formula = friisFormula(budget); !formula.isEmpty())
                m_pieces.push_back(textPiece(formula));
            for (const Problem& warning : budget.warnings)
                m_pieces.push_back(textPiece(warning.text()));
        } catch (const InputError& error) {
            m_pieces.push_back(textPiece(error.message()));
        }
    }

    void addResults()
    {
        constexpr std::size_t mostListedSteps = 80;
        if (!m_subject.diagram.blocks.empty()) {
            addSection(Tr::tr("Signal flow"));
            m_pieces.push_back(drawing(false, false));
        }
        if (hasMatrix()) {
            addSection(m_options.form == MatrixForm::S
                           ? Tr::tr("S-matrix")
                           : Tr::tr("%1-matrix").arg(matrixFormNames()[static_cast<int>(m_options.form)]));
            m_pieces.push_back(matrix());
            m_pieces.push_back(
                textPiece(describeProperties(field()->matrix(), field()->ports(), deviationsOf(*curves().sweep))));
        }
        if (hasValues()) {
            addSection(Tr::tr("Frequency response"));
            m_pieces.push_back(plot());
        }
        if (hasMatrix()) {
            m_pieces.push_back(smithChart());
            m_pieces.back().scale = 0.7;
            if (m_netlist.ports.size() == 2 && usesNoise(m_subject.diagram))
                addNoiseBudget();
            if (m_subject.diagram.view.time != TimeView())
                addTimeResponse();
        }
        derived().addSection(m_pieces, derivation().steps.size() > mostListedSteps ? Detail::Result : Detail::Whole);
        if (derivation().steps.size() > mostListedSteps)
            m_pieces.push_back(textPiece(
                Tr::tr(
                    "The %1 steps of the reduction are left out here. The command scatterflow-cli derive lists them.")
                    .arg(derivation().steps.size() - 1)));
    }

    const Subject& m_subject;
    const ViewOptions& m_options;
    const Theme& m_colours;
    Netlist m_netlist;
    Pieces m_pieces;
    // Each is worked out when it is first needed.
    std::shared_ptr<const WaveField> m_field;
    Curves m_curves;
    std::shared_ptr<const Derivation> m_derivation;
};

} // namespace

QStringList viewKeys()
{
    return {"circuit", "flow",       "plot",   "smith",     "time",    "bounces", "matrix",
            "formula", "derivation", "report", "worksheet", "answers", "slides"};
}

Exhibit compose(const Subject& subject, const ViewOptions& options)
{
    return {subject.diagram.settings.title.simplified(), Composer(subject, options).compose(),
            options.view >= View::Derivation && options.view != View::Slides, options.view == View::Slides};
}

QString sourceOf(const Subject& subject, const ViewOptions& options, Language language)
{
    if (options.view != View::Matrix)
        return formulaSource(*subject.derivation(), subject.cursor, language);
    return matrixSource(matrixFormNames()[static_cast<int>(options.form)], Composer(subject, options).matrixEntries(),
                        language);
}

} // namespace scatterflow
