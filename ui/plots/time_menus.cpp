// The menus above the plot over time.
#include "core/io/time_table.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "ui/files/exporting.h"
#include "ui/look/controls.h"
#include "ui/plots/plot_menus.h"
#include "ui/plots/time_plot.h"

#include <QInputDialog>

namespace scatterflow {
namespace {

void askForVelocity(QWidget& window, Document& document)
{
    bool accepted = false;
    const QString text = QInputDialog::getText(
        &window, Tr::tr("Velocity Factor"), Tr::tr("v/c, such as 0.66. Leave it empty for that of the lines."),
        QLineEdit::Normal, typedText(document.diagram().view.time.velocity), &accepted);
    if (accepted)
        editTimeView(document, [&](TimeView& view) { view.velocity = text.trimmed(); });
}

void saveTimeTable(QWidget& window, Workspace& workspace)
{
    const TimeCurves curves = workspace.timeAnalysis.curves();
    if (!curves.response)
        return;
    std::vector<CsvColumn> table = csvColumnsOf(*curves.response);
    for (std::size_t index = 0; index < curves.comparisons.size(); ++index) {
        if (curves.comparisons[index].kind != Comparison::Kind::Family)
            continue;
        constexpr std::size_t axes = 2; // A family shares the times and the distances.
        const std::vector<CsvColumn> member = csvColumnsOf(*curves.beside[index]);
        for (const auto& [heading, values] : std::span(member).subspan(axes))
            table.push_back({heading + " (" + curves.comparisons[index].label + u')', values});
    }
    exportAsCsv(window, workspace, [&](const QString& path, bool decimalComma) {
        writeFile(path, [&](const Sink& sink) { writeCsv(table, decimalComma, sink); });
    });
}

void fillTimeMarkers(QMenu& menu, Workspace& workspace, const TimePlot& plot)
{
    Document& document = workspace.document;
    const auto addEntry = [&](const QString& text, std::optional<double> time) {
        const auto add = [&document, at = time.value_or(0)] {
            editView(document, Tr::tr("Add Marker"),
                     [&](ViewSettings& view) { appendMarkers(view.time.markers, {at}); });
        };
        menu.addAction(text, add)->setEnabled(time.has_value());
    };
    const auto extreme = [&](bool highest) -> std::optional<double> {
        if (!plot.chart())
            return std::nullopt;
        const std::vector<double>& values = plot.chart()->lines.front().y;
        const auto found = highest ? std::ranges::max_element(values) : std::ranges::min_element(values);
        return workspace.timeAnalysis.curves().response->window.timeAt(
            static_cast<std::size_t>(found - values.begin()));
    };
    addEntry(Tr::tr("Add at the Cursor"), workspace.timeAnalysis.cursor());
    addEntry(Tr::tr("Mark the Peak"), extreme(true));
    addEntry(Tr::tr("Mark the Dip"), extreme(false));
    addMarkerRemoval(menu, document, PlotDomain::Time);
}

/// Round the cursor, or else round the strongest echo.
Gate firstGate(const Gate& gate, const TimeAnalysis& timeAnalysis)
{
    const TimeResponse& response = *timeAnalysis.curves().response;
    const std::vector<double>& echoes = response.envelope.empty() ? response.impulse : response.envelope;
    const auto strongest = std::ranges::max_element(echoes, {}, [](double level) { return std::abs(level); });
    const double middle =
        timeAnalysis.cursor().value_or(response.time[static_cast<std::size_t>(strongest - echoes.begin())]);
    const double reach = std::max(2 * gate.range.narrowest, response.window.stop / 10);
    return gate.withEdge(false, middle - reach).withEdge(true, middle + reach);
}

void fillGateMenu(QMenu& menu, Workspace& workspace)
{
    const std::optional<Gate> gate = gateOf(workspace.document.diagram());
    if (!gate || !workspace.timeAnalysis.curves().response) {
        menu.addAction(Tr::tr("A gate needs one file of evenly spaced data between ports."))->setEnabled(false);
        return;
    }
    const auto add = [&](const QString& text, const Gate& changed, bool isOffered) {
        const auto apply = [&document = workspace.document, changed] {
            document.edit(Tr::tr("Change Gate"), [&](Diagram& diagram) { setGate(diagram, changed); });
        };
        menu.addAction(text, apply)->setEnabled(isOffered);
    };
    const std::optional<double> cursor = workspace.timeAnalysis.cursor();
    add(Tr::tr("Add a Gate"), firstGate(*gate, workspace.timeAnalysis), !gate->isSet());
    add(Tr::tr("Start at the Cursor"), gate->withEdge(false, cursor.value_or(0)), cursor.has_value());
    add(Tr::tr("Stop at the Cursor"), gate->withEdge(true, cursor.value_or(0)), cursor.has_value());
    add(Tr::tr("Remove the Gate"), {gate->block, gate->range}, gate->isSet());
}

} // namespace

void editTimeView(Document& document, const std::function<void(TimeView&)>& change)
{
    editView(document, Tr::tr("Change Plot"), [&](ViewSettings& view) { change(view.time); });
}

void fillTimeOptions(QMenu& menu, Workspace& workspace, TimePlot& plot)
{
    Document& document = workspace.document;
    QWidget& window = *menu.parentWidget();
    const auto addSwitch = [&](const QString& text, bool TimeView::*option) {
        addChoice(menu, text, document.diagram().view.time.*option, [&document, option] {
            editTimeView(document, [option](TimeView& view) { view.*option = !(view.*option); });
        });
    };
    fillTimeMarkers(*menu.addMenu(Tr::tr("Markers")), workspace, plot);
    fillGateMenu(*menu.addMenu(Tr::tr("Gate")), workspace);
    menu.addAction(Tr::tr("Axis Limits") + u'…', [&plot] { plot.editAxisLimits(); })
        ->setEnabled(plot.chart() != nullptr);
    addSwitch(Tr::tr("Over Distance"), &TimeView::overDistance);
    menu.addAction(Tr::tr("Velocity Factor") + u'…', [&] { askForVelocity(window, document); });
    addSwitch(Tr::tr("Bounce Diagram"), &TimeView::bounces);
    addGhostsAndExports(menu, workspace, "time", [&] {
        saveTimeTable(window, workspace);
    })->setEnabled(workspace.timeAnalysis.curves().response != nullptr);
}

} // namespace scatterflow
