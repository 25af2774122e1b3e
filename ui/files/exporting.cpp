#include "ui/files/exporting.h"

#include "core/input_error.h"
#include "core/tr.h"
#include "ui/figures/export/output.h"
#include "ui/files/waiting.h"
#include "ui/look/controls.h"

#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QPrintDialog>
#include <QPrinter>

namespace scatterflow {

QString drawingOnScreen(const Workspace& workspace)
{
    if (workspace.display->board)
        return "board";
    return workspace.display->circuit && !workspace.lesson.ownsCanvas() ? "circuit" : "flow";
}

ViewOptions optionsOnScreen(const Workspace& workspace, const QString& view)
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

Subject subjectOf(QWidget& parent, Workspace& workspace)
{
    Subject subject(workspace.document.study(), workspace.results.cursor(), requestOnScreen(workspace));
    subject.ghosts = workspace.results.ghosts();
    subject.run = [&parent](const auto& work) { waitFor(parent, work); };
    subject.onCurves = [lacking = subject.study.netlist().lacking](const Result<Curves>& swept) {
        if (!swept)
            throw InputError(lacking.isEmpty() ? whyNot(swept.problems) : describeLacking(lacking));
    };
    subject.onTimeCurves = [&document = workspace.document](const Result<TimeCurves>& found) {
        if (found && !found.problems.empty())
            emit document.remarked(found.problems.front().text());
    };
    subject.onBoardFaults = [&document = workspace.document](const Problems& faults) {
        if (!faults.empty())
            emit document.remarked(faults.front().text());
    };
    return subject;
}

void writePlottedTraces(const QString& path, const Subject& subject, bool decimalComma)
{
    const FrequencyChart plot = subject.chart({});
    const std::vector<CsvColumn> columns = columnsOf(plot, subject.curves().comparisons);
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
        clipboard.setText(exportView(options.view)
                              .source(subject, options, clip == Clip::NumPy ? Language::NumPy : Language::Matlab));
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
    } catch (...) {
        cause = problemOfException().text();
    }
    QApplication::restoreOverrideCursor();
    if (!cause.isEmpty())
        complain(*parent.window(), Tr::tr("Cannot Export"), cause);
    return cause.isEmpty();
}

} // namespace scatterflow
