// The Time tab: its controls, its plot and bounce diagram, and what is read off them.
#include "core/time/echo_text.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "ui/figures/chart/comparison_look.h"
#include "ui/files/copy_menus.h"
#include "ui/look/controls.h"
#include "ui/look/theme.h"
#include "ui/look/typed_line.h"
#include "ui/plots/legend.h"
#include "ui/plots/plot_menus.h"
#include "ui/plots/plot_panel.h"
#include "ui/plots/time_plot.h"

#include <QAbstractItemView>
#include <QScrollArea>

namespace scatterflow {
namespace {

QLabel* readingLabel(const QString& name)
{
    auto* label = named(name, new QLabel);
    styleAsLegend(*label, 2);
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    return label;
}

/// Gives the frame the lines that the label's text takes, within bounds. Its tool tip has the rest.
void fitLines(QLabel& label, QWidget& frame, int least, int most)
{
    const int line = label.fontMetrics().lineSpacing();
    label.setMinimumHeight(0);
    const int lines = (label.heightForWidth(label.width()) + line / 2) / line;
    frame.setFixedHeight(std::clamp(lines, least, most) * line + 3);
    label.setToolTip(lines > most ? label.text() : QString());
}

/// What would put something into a plot that is flat. Empty if it shows something.
QString adviceOnSilence(const TimeResponse& response, std::size_t ports, bool isGated)
{
    constexpr double faintest = 1e-4;
    const std::vector<double>& levels = response.envelope.empty() ? response.step : response.envelope;
    if (!response.trace.isEmpty() ||
        std::ranges::any_of(levels, [](double level) { return std::abs(level) > faintest; }))
        return {};
    if (isGated)
        return Tr::tr("Nothing arrives within the gate. Drag its edges round an echo.");
    if (!response.isReflection())
        return Tr::tr("Nothing gets through this way. Choose another entry above.");
    if (ports == 1)
        return Tr::tr("Nothing is reflected. Change an impedance to see an echo.");
    return Tr::tr("Nothing is reflected. Choose %1 above to see what gets through.")
        .arg(withSubscripts(entryName(response.column == 0 ? 1 : 0, response.column)));
}

QString labelOfTrace(const QString& trace)
{
    return parseEntryName(trace) || isModeEntryName(trace) ? withSubscripts(trace) : trace.simplified().left(40);
}

class TimePanel : public QWidget {
public:
    explicit TimePanel(Workspace& workspace) : m_workspace(workspace)
    {
        m_remarks->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        m_remarksArea->setWidget(m_remarks);
        m_remarksArea->setWidgetResizable(true);
        m_remarksArea->setFrameShape(QFrame::NoFrame);
        m_remarksArea->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        QHBoxLayout* controls =
            rowOf({m_parameter, m_shape, m_riseLabel, m_rise, m_stopLabel, m_stop,
                   menuButton(Tr::tr("More"), [this](QMenu& menu) { fillTimeOptions(menu, m_workspace, *m_plot); }),
                   nullptr});
        m_shape->setMinimumWidth(80);
        m_parameter->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        m_parameter->setMinimumContentsLength(2);
        m_parameter->setIconSize({0, 0});
        controls->setContentsMargins(4, 3, 4, 3);
        auto* bounces = new BounceView(workspace);
        offerCopying(*bounces, workspace, "bounces");
        m_figures = rowOf({{m_plot, 2}, {bounces, 1}});
        m_figures->setSpacing(0);
        columnIn(this, 0, {settingsRow(controls), m_legend, {m_figures, 1}, m_remarksArea});

        m_plot->onRedrawn = [this] { followReadings(); };
        connect(&workspace.document, &Document::changed, this, &TimePanel::followSettings);
        connect(&workspace.timeAnalysis, &TimeAnalysis::curvesChanged, this, &TimePanel::followSettings);
    }

protected:
    void showEvent(QShowEvent* /*event*/) override
    {
        m_workspace.timeAnalysis.want(true);
        followSettings();
        followReadings();
    }

    void hideEvent(QHideEvent* /*event*/) override { m_workspace.timeAnalysis.want(false); }

    void resizeEvent(QResizeEvent* /*event*/) override
    {
        // In a narrow panel the fields do without their labels, which their tool tips repeat.
        const bool roomy = width() >= fontMetrics().horizontalAdvance(m_riseLabel->text() + m_stopLabel->text()) +
                                          26 * fontMetrics().height();
        m_riseLabel->setVisible(roomy);
        m_stopLabel->setVisible(roomy);
        followReadings();
    }

private:
    [[nodiscard]] TypedLine* timeField(const QString& name, Value TimeView::*value, const QString& help)
    {
        Document& document = m_workspace.document;
        const auto read = [&document, value] {
            return editableText(document.diagram().view.time.*value, Quantity::Time);
        };
        const auto write = [&document, value](const QString& text) {
            editTimeView(document, [&](TimeView& view) { view.*value = text.trimmed(); });
        };
        // A bare number takes the unit of what it is typed over.
        const auto complete = [this, value](const QString& text) {
            const TypedLine& line = value == &TimeView::rise ? *m_rise : *m_stop;
            const QString before = editableText(m_workspace.document.diagram().view.time.*value, Quantity::Time);
            bool isBare = false;
            const double number = QString(text).replace(u',', u'.').toDouble(&isBare);
            const QString unitName = (before.isEmpty() ? line.placeholderText() : before).section(u' ', 1);
            return isBare && number >= 1e-3 && !unitName.isEmpty() ? text.trimmed() + u' ' + unitName : text;
        };
        auto* line = new TypedLine(name, {read, write, complete});
        line->setToolTip(asToolTip(name + ". " + help));
        line->setMinimumWidth(44);
        return line;
    }

    /// The entries, their mixed-mode kin, the plot's other complex traces, and whatever is shown now.
    [[nodiscard]] QStringList offeredTraces() const
    {
        const Diagram& diagram = m_workspace.document.diagram();
        const Netlist& netlist = m_workspace.document.netlist();
        const std::size_t ports = netlist.ports.size();
        QStringList traces;
        for (std::size_t entry = 0; entry < ports * ports; ++entry)
            traces << entryName(entry % ports, entry / ports);
        traces << modeEntriesOf(ports, netlist.waves)
               << complexTracesOf(diagram.view, diagram.settings.variables, ports, netlist.waves);
        if (!parseEntryName(diagram.view.time.parameter))
            traces << diagram.view.time.parameter;
        traces.removeDuplicates();
        return traces;
    }

    void takeEntry(int index)
    {
        if (const QString trace = offeredTraces().value(index); !trace.isEmpty())
            editTimeView(m_workspace.document, [&](TimeView& view) { view.parameter = trace; });
    }

    void followGate()
    {
        const bool isGated = m_workspace.timeAnalysis.curves().gate.has_value();
        if (isGated && !m_gated) {
            m_gated = new GatedPlot(m_workspace);
            m_figures->addWidget(m_gated, 2);
        }
        if (m_gated)
            m_gated->setVisible(isGated);
    }

    void takeShape(TimeShape shape)
    {
        editTimeView(m_workspace.document, [shape](TimeView& view) {
            view.shape = shape;
            if (const auto entry = parseEntryName(view.parameter); entry && shape == TimeShape::Impedance)
                view.parameter = entryName(entry->second, entry->second);
            else if (const QString name = view.parameter;
                     shape == TimeShape::Impedance && isModeEntryName(name) && name.size() == 5)
                view.parameter = u'S' + QString(2, name[2]) + QString(2, name[4]);
        });
    }

    void followSettings()
    {
        if (!isVisible())
            return;
        const TimeView& view = m_workspace.document.diagram().view.time;
        const QStringList traces = offeredTraces();
        QStringList labels;
        std::ranges::transform(traces, std::back_inserter(labels), labelOfTrace);
        const auto entry = parseEntryName(view.parameter);
        setItems(*m_parameter, labels,
                 static_cast<int>(traces.indexOf(entry ? entryName(entry->first, entry->second) : view.parameter)));
        m_parameter->setMinimumContentsLength(entry ? 2 : 5);
        m_parameter->updateGeometry();
        m_parameter->view()->setMinimumWidth(m_parameter->view()->sizeHintForColumn(0) + 24);
        const std::shared_ptr<const TimeResponse>& response = m_workspace.timeAnalysis.curves().response;
        const bool lacksImpedance = view.shape == TimeShape::Impedance && !isReflectionName(view.parameter);
        m_shape->setCurrentIndex(static_cast<int>(lacksImpedance ? TimeShape::Step : view.shape));
        m_rise->setEnabled(view.shape != TimeShape::Envelope);
        followGate();
        m_rise->setPlaceholderText(response ? formatEngineering(response->window.rise, "s") : QString());
        m_stop->setPlaceholderText(response ? TimeScale(view, *response).placeText(response->window.stop) : QString());
        for (TypedLine* line : {m_rise, m_stop}) {
            line->setMaximumWidth(line->fontMetrics().horizontalAdvance("888.8 mm") + 12);
            line->refresh();
        }
    }

    [[nodiscard]] QString readings() const
    {
        const TimeAnalysis& timeAnalysis = m_workspace.timeAnalysis;
        const Chart* chart = m_plot->chart();
        if (!chart || !timeAnalysis.curves().response)
            return timeAnalysis.isBusy() ? coloured(Tr::tr("No results yet."), theme().faint) : QString();
        const TimeResponse& response = *timeAnalysis.curves().response;
        const TimeView& view = m_workspace.document.diagram().view.time;
        const TimeScale scale(view, response);
        const QColor colour = chart->lines.front().pen.color();
        const auto readingAt = [&](double time) {
            const QString value = time < 0 || time > response.window.stop
                                      ? "—"
                                      : scale.valueText(chart->lines.front().at(
                                            scale.placeOf(time), std::numeric_limits<double>::infinity()));
            return unbroken(scale.placeText(time) + ": ") + coloured(unbroken(value), colour);
        };
        QStringList parts{
            coloured(unbroken("━━ " + labelOfTrace(response.name()) + chart->legend.front().after), colour)};
        if (const std::optional<double> cursor = timeAnalysis.cursor())
            parts << "▼&nbsp;" + readingAt(*cursor);
        for (std::size_t index = 0; index < chart->markers.size(); ++index) {
            parts << chart->markers[index].name + "&nbsp;" + readingAt(scale.timeAt(chart->markers[index].x));
            if (index > 0)
                parts.back() += unbroken(
                    " (Δ " + scale.placeText(scale.timeAt(chart->markers[index].x - chart->markers[index - 1].x)) +
                    u')');
        }
        const std::vector<Comparison>& comparisons = timeAnalysis.curves().comparisons;
        for (std::size_t index = 0; index < comparisons.size(); ++index) {
            if (comparisons[index].kind != Comparison::Kind::Family)
                parts << coloured(
                    unbroken(lookOf(comparisons, index).sample + u' ' + comparisons[index].label.simplified()),
                    theme().faint);
        }
        for (const QString& family : describeFamilies(comparisons))
            parts << coloured(unbroken(family), theme().faint);
        parts.removeDuplicates();
        return parts.join(wideGap);
    }

    // An echo takes the place of the notes.
    [[nodiscard]] QString remarks() const
    {
        const TimeAnalysis& timeAnalysis = m_workspace.timeAnalysis;
        const Netlist& netlist = m_workspace.document.netlist();
        if (netlist.ports.empty() && parseEntryName(m_workspace.document.diagram().view.time.parameter))
            return coloured(Tr::tr("Add a port to see how a step that enters there comes back."), theme().faint);
        if (!netlist.lacking.isEmpty())
            return coloured(describeLacking(netlist.lacking).toHtmlEscaped(), theme().faint);
        const Echo* echo = timeAnalysis.litEcho();
        QStringList lines;
        if (echo)
            lines << describeEcho(*echo, timeAnalysis.echoedResponse()->network->graph).toHtmlEscaped();
        Problems problems = timeAnalysis.problems();
        const TimeCurves& curves = timeAnalysis.curves();
        for (std::size_t other = 0; other < curves.beside.size(); ++other) {
            for (Problem problem : curves.beside[other]->problems) {
                if (curves.comparisons[other].kind == Comparison::Kind::Overlay)
                    problem.blocks = {curves.comparisons[other].label};
                if (std::ranges::count(problems, problem.cause, &Problem::cause) == 0)
                    problems.push_back(problem);
            }
        }
        std::stable_partition(problems.begin(), problems.end(), std::mem_fn(&Problem::isError));
        for (const Problem& problem : problems)
            lines << coloured(problem.text().simplified().toHtmlEscaped(),
                              problem.isError() ? theme().error : theme().warning);
        if (const std::shared_ptr<const TimeResponse>& response = curves.response; response && !echo) {
            if (const QString advice = adviceOnSilence(*response, netlist.ports.size(), curves.gate.has_value());
                !advice.isEmpty())
                lines.prepend(advice.toHtmlEscaped());
            for (const QString& note : response->notes)
                lines << coloured(note.toHtmlEscaped(), theme().faint);
        }
        if (lines.isEmpty() && !timeAnalysis.echoes().all.empty())
            lines << coloured(
                Tr::tr("Point at an echo to see its path. After a click, ↑ and ↓ go from one to the next."),
                theme().faint);
        lines.removeDuplicates();
        return lines.mid(0, 12).join("<br>");
    }

    void followReadings()
    {
        if (!isVisible())
            return;
        m_legend->setText(readings());
        m_remarks->setText(remarks());
        fitLines(*m_legend, *m_legend, 1, 2);
        // The plot must not move under the pointer as echoes come and go.
        if (!m_workspace.timeAnalysis.litEcho())
            fitLines(*m_remarks, *m_remarksArea, 2, m_workspace.timeAnalysis.curves().response ? 3 : 5);
    }

    Workspace& m_workspace;
    QComboBox* m_parameter = choiceBox(Tr::tr("Entry in time"), {}, [this](int entry) { takeEntry(entry); });
    QComboBox* m_shape = choiceBox(Tr::tr("Response"), timeShapeTitles(),
                                   [this](int shape) { takeShape(static_cast<TimeShape>(shape)); });
    TypedLine* m_rise =
        timeField(Tr::tr("Rise time"), &TimeView::rise,
                  Tr::tr("Of the step, from 10 to 90 %. Leave it empty for one that suits the circuit."));
    TypedLine* m_stop = timeField(Tr::tr("Length in time"), &TimeView::stop,
                                  Tr::tr("A time or a distance. Leave it empty for one that suits the circuit."));
    TimePlot* m_plot = new TimePlot(m_workspace);
    QHBoxLayout* m_figures = nullptr;
    GatedPlot* m_gated = nullptr; ///< Made for the first gate
    QLabel* m_legend = readingLabel(Tr::tr("Readings in time"));
    QLabel* m_remarks = readingLabel(Tr::tr("Echo"));
    QScrollArea* m_remarksArea = new QScrollArea;
    QLabel* m_riseLabel = plainLabel(Tr::tr("Rise"));
    QLabel* m_stopLabel = plainLabel(Tr::tr("Length"));
};

} // namespace

QWidget* makeTimePanel(Workspace& workspace)
{
    return new TimePanel(workspace);
}

} // namespace scatterflow
