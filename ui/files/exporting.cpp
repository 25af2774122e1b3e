#include "ui/files/exporting.h"

#include "core/input_error.h"
#include "core/tr.h"
#include "ui/figures/chart/frequency_chart.h"
#include "ui/figures/export/output.h"
#include "ui/look/controls.h"

#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QPrintDialog>
#include <QPrinter>

namespace scatterflow {

QStringList viewTitles()
{
    return {Tr::tr("Circuit"),     Tr::tr("Signal flow"),      Tr::tr("Plot"),
            Tr::tr("Smith chart"), Tr::tr("Response in time"), Tr::tr("Bounce diagram"),
            Tr::tr("Matrix"),      Tr::tr("Formula"),          Tr::tr("Derivation"),
            Tr::tr("Report"),      Tr::tr("Worksheet"),        Tr::tr("Answers"),
            Tr::tr("Slides")};
}

View drawingOnScreen(const Workspace& workspace)
{
    return workspace.display->circuit && !workspace.lesson.ownsCanvas() ? View::Circuit : View::Flow;
}

ViewOptions optionsOnScreen(const Workspace& workspace, View view)
{
    ViewOptions options = workspace.onScreen;
    options.view = view;
    options.values = workspace.display->branchValues;
    options.drive = workspace.results.drive();
    if (workspace.lesson.ownsCanvas())
        options.step = workspace.lesson.step();
    options.wholeChapter = workspace.lesson.showsSteps() && !workspace.lesson.isChapterOpen();
    return options;
}

DerivationRequest requestOnScreen(const Workspace& workspace)
{
    DerivationRequest request = workspace.lesson.request();
    if (!request.fits(workspace.document.netlist()))
        request = usualRequest(workspace.document.netlist(), request.level);
    request.frequency = workspace.results.cursor();
    return request;
}

Subject subjectOf(const Workspace& workspace, const DerivationRequest& request)
{
    const auto curves = [&workspace, &results = workspace.results] {
        if (const QStringList& lacking = workspace.document.netlist().lacking; !lacking.isEmpty())
            throw InputError(describeLacking(lacking));
        // A quick sweep that has only just begun is not worth a refusal.
        if (results.isBusy() && !results.isStale()) {
            const Diagram& diagram = workspace.document.diagram();
            const Netlist& netlist = workspace.document.netlist();
            Solution fresh = solve(netlist, optionsForPlot(diagram, netlist));
            if (fresh.result.points() > 0)
                return Curves{std::make_shared<const SweepResult>(std::move(fresh.result)), diagram.settings.variables,
                              results.companions(), fresh.network};
        }
        if (results.isBusy())
            throw InputError(Tr::tr("The sweep is still running."));
        if (!results.sweep() || results.isStale())
            throw InputError(Tr::tr("There are no results while the diagram has an error."));
        return results.curves();
    };
    const auto derivation = [&workspace, request, kept = std::make_shared<std::shared_ptr<const Derivation>>()] {
        if (!*kept)
            *kept = deriveNow(workspace.document.diagram(), request);
        return *kept;
    };
    return {workspace.document.diagram(),
            workspace.results.cursor(),
            curves,
            derivation,
            deriveNow,
            {},
            [&results = workspace.results] { return results.companions(); }};
}

void writePlottedTraces(const QString& path, const Workspace& workspace, bool decimalComma)
{
    const Diagram& diagram = workspace.document.diagram();
    const Curves curves = subjectOf(workspace, {}).curves();
    const Tuning* slider = axisSliderOf(diagram);
    const FrequencyChart plot =
        slider
            ? chartOverParameter(diagram, curves, {},
                                 sweepParameter(diagram, *slider, tracesOfPlot(diagram, workspace.document.netlist()),
                                                workspace.results.cursor()))
            : chartOverFrequency(diagram, curves, {});
    const std::vector<CsvColumn> columns = columnsOf(plot, curves.companions);
    writeFile(path, [&](const Sink& sink) { writeCsv(columns, decimalComma, sink); });
}

void exportAsCsv(QWidget& parent, Workspace& workspace, const std::function<void(const QString&, bool)>& write)
{
    const QStringList filters{Tr::tr("CSV (*.csv)"), Tr::tr("CSV with semicolons and decimal commas (*.csv)")};
    QFileDialog dialog(&parent, Tr::tr("Export the Data"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix("csv");
    if (dialog.exec() != QDialog::Accepted)
        return;
    const QString path = dialog.selectedFiles().front();
    if (tryExport(parent, [&] { write(path, dialog.selectedNameFilter() == filters.back()); }))
        emit workspace.document.remarked(Tr::tr("Exported %1").arg(path));
}

void copyToClipboard(const Subject& subject, const ViewOptions& options, Clip clip, int width)
{
    QClipboard& clipboard = *QApplication::clipboard();
    if (clip == Clip::Image)
        clipboard.setImage(pictureOf(layOut(compose(subject, options)), width));
    else if (clip == Clip::Latex)
        clipboard.setText(QString::fromUtf8(
            renderExhibit(compose(subject, options), {.format = FileFormat::Latex, .fragment = true})));
    else
        clipboard.setText(sourceOf(subject, options, clip == Clip::NumPy ? Language::NumPy : Language::Matlab));
}

void printWithDialog(QWidget& parent, const Exhibit& exhibit)
{
    QPrinter printer(QPrinter::HighResolution);
    printer.setDocName(exhibit.title);
    printer.setPageMargins({20, 18, 20, 14}, QPageLayout::Millimeter);
    QPrintDialog dialog(&printer, parent.window());
    dialog.setOption(QPrintDialog::PrintPageRange, false);
    QApplication::setOverrideCursor(Qt::ArrowCursor);
    const bool wanted = dialog.exec() == QDialog::Accepted;
    QApplication::restoreOverrideCursor();
    if (wanted)
        printOn(printer, exhibit);
}

bool tryExport(QWidget& parent, const std::function<void()>& run)
{
    QString cause;
    takeTypedText(parent);
    QApplication::setOverrideCursor(Qt::WaitCursor);
    try {
        run();
    } catch (const InputError& error) {
        cause = error.message();
    } catch (const std::bad_alloc&) {
        cause = Tr::tr("there is not enough memory");
    }
    QApplication::restoreOverrideCursor();
    if (!cause.isEmpty())
        complain(*parent.window(), Tr::tr("Cannot Export"), cause);
    return cause.isEmpty();
}

} // namespace scatterflow
