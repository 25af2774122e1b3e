// The File menu.
#include "core/blocks/registry.h"
#include "core/io/results.h"
#include "core/tr.h"
#include "ui/canvas/canvas.h"
#include "ui/files/circuit_files.h"
#include "ui/files/data_files.h"
#include "ui/files/export_dialog.h"
#include "ui/files/exporting.h"
#include "ui/look/controls.h"
#include "ui/window/adding.h"
#include "ui/window/dialogs.h"
#include "ui/window/file_commands.h"
#include "ui/window/gallery.h"
#include "ui/window/main_window.h"
#include "ui/window/menus.h"

#include <QApplication>
#include <QFileDialog>
#include <QMenuBar>

namespace scatterflow {
namespace {

/// Returns what the person should know about the file.
Problems writeSweep(const QString& path, const Subject& subject, const ResultOptions& options)
{
    const auto solve = [&](const Control& control) {
        return subject.study.solve({.stop = control.stop, .noise = options.noise});
    };
    const Result<SweepResult> solved = subject.ask(solve);
    const std::shared_ptr<const SweepResult> result = solved.required();
    writeFile(path, [&](const Sink& sink) { writeResult(*result, options, sink); });
    Problems problems(solved.problems.begin() + std::ssize(subject.study.netlist().problems), solved.problems.end());
    std::ranges::copy(lossesInWriting(subject.diagram(), *result, options), std::back_inserter(problems));
    return problems;
}

void exportResults(MainWindow& window)
{
    if (hasError(window.workspace().results.problems())) {
        complain(window, Tr::tr("Cannot Export"), Tr::tr("There are no results while the diagram has an error."));
        return;
    }
    const Subject subject = subjectOf(window, window.workspace());
    const std::size_t ports = subject.study.netlist().ports.size();
    const QString touchstone = QString("s%1p").arg(ports);
    std::vector<std::pair<QString, ResultOptions>> kinds{
        {Tr::tr("Touchstone, real and imaginary (*.%1)").arg(touchstone), {}},
        {Tr::tr("Touchstone, magnitude and angle (*.%1)").arg(touchstone), {.style = ComplexStyle::MagnitudeAngle}},
        {Tr::tr("Touchstone, dB and angle (*.%1)").arg(touchstone), {.style = ComplexStyle::DecibelAngle}},
        {Tr::tr("CSV (*.csv)"), {ResultFormat::Csv}},
        {Tr::tr("CSV with semicolons and decimal commas (*.csv)"), {.format = ResultFormat::Csv, .decimalComma = true}},
        {Tr::tr("JSON (*.json)"), {ResultFormat::Json}},
    };
    const QString noisy = Tr::tr("Touchstone with noise parameters (*.s2p)");
    if (ports == 2)
        kinds.insert(kinds.begin() + 3, {noisy, {.style = ComplexStyle::MagnitudeAngle}});
    if (subject.study.netlist().waves.hasBalancedPorts()) {
        const PortPairs& pairs = subject.diagram().settings.pairs;
        kinds.insert(kinds.end(),
                     {{Tr::tr("Mixed modes as Touchstone (*.%1)").arg(touchstone), {.pairs = pairs}},
                      {Tr::tr("Mixed modes as CSV (*.csv)"), {.format = ResultFormat::Csv, .pairs = pairs}}});
    }
    QStringList filters;
    for (const auto& [filter, options] : kinds)
        filters << filter;
    const QStringList traceFilters{Tr::tr("The plotted traces as CSV (*.csv)"),
                                   Tr::tr("The plotted traces as CSV with semicolons and decimal commas (*.csv)")};
    QFileDialog dialog(&window, Tr::tr("Export the Data"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(ports > 0 ? filters + traceFilters : traceFilters);
    dialog.setDefaultSuffix(ports > 0 ? touchstone : "csv");
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog,
                     [&](const QString& filter) { dialog.setDefaultSuffix(filter.section("*.", 1).chopped(1)); });
    if (dialog.exec() != QDialog::Accepted)
        return;
    const QString path = dialog.selectedFiles().front();
    ResultOptions options =
        kinds[static_cast<std::size_t>(std::max<qsizetype>(0, filters.indexOf(dialog.selectedNameFilter())))].second;
    options.format = resultFormatOf(path);
    options.noise = dialog.selectedNameFilter() == noisy;
    options.title = subject.diagram().settings.title;
    tryExport(window, [&] {
        Problems losses;
        if (const qsizetype style = traceFilters.indexOf(dialog.selectedNameFilter()); style >= 0)
            writePlottedTraces(path, subject, style == 1);
        else
            losses = writeSweep(path, subject, options);
        QStringList remarks{Tr::tr("Exported %1").arg(path)};
        for (const Problem& loss : losses)
            remarks << loss.text();
        emit window.workspace().document.remarked(remarks.join("; "));
    });
}

} // namespace

void addFileMenu(MainWindow& window, QToolBar& tools)
{
    FileCommands& files = window.files();
    QMenu& menu = *window.menuBar()->addMenu(Tr::tr("&File"));
    tools.addAction(addCommand(
        menu, Tr::tr("&New"), {QKeySequence("Ctrl+N")}, [&files] { files.startNew(); }, "new"));
    addCommand(menu, Tr::tr("New &Filter…"), {}, [&window] { askForFilter(window); });
    addCommand(menu, Tr::tr("New &Window"), {QKeySequence("Ctrl+Shift+N")},
               [] { MainWindow::openAnother().files().startNew(); });
    tools.addAction(addCommand(
        menu, Tr::tr("&Open…"), {QKeySequence("Ctrl+O")}, [&files] { files.chooseAndOpen(); }, "open"));
    QMenu* recent = menu.addMenu(Tr::tr("Open &Recent"));
    QObject::connect(&menu, &QMenu::aboutToShow, recent, [recent, &files] {
        recent->clear();
        for (const QString& path : FileCommands::recentFiles())
            recent->addAction(QString(path).replace("&", "&&"), [&files, path] { files.open(path); });
        recent->setDisabled(recent->isEmpty());
    });
    const auto gallery = [&window, &files](Shelf shelf) {
        showGallery(window, shelf, [&files](const QString& resource) { files.openExample(resource); });
    };
    QAction* examples = addCommand(
        menu, Tr::tr("&Examples…"), {QKeySequence("Ctrl+E")}, [gallery] { gallery(Shelf::Examples); }, "examples");
    addCommand(menu, Tr::tr("Exerc&ises…"), {}, [gallery] { gallery(Shelf::Exercises); });
    Document& document = window.workspace().document;
    addCommand(menu, Tr::tr("Write Tas&ks…"), {}, [&window, &document] { editTasks(window, document); });
    menu.addSeparator();
    addCommand(menu, Tr::tr("Add a &Touchstone File as a Block…"), {QKeySequence("Ctrl+I")}, [&window, &document] {
        if (const SharedData data = chooseData(window, document))
            window.canvas().startPlacing(*findBlockType("touchstone"), data);
    });
    addCommand(menu, Tr::tr("Add a SPICE Mode&l as a Block…"), {}, [&window, &document] {
        if (const QString path = chooseCircuitFile(window, document, false); !path.isEmpty())
            addModel(document, window.canvas(), path);
    });
    addCommand(menu, Tr::tr("Co&mpare with a Touchstone File…"), {},
               [&window, &document] { addOverlay(document, chooseData(window, document, DataUse::Overlay)); });
    fillMeasurementMenu(*menu.addMenu(Tr::tr("Meas&urement")), window);
    menu.addSeparator();
    tools.addAction(addCommand(
        menu, Tr::tr("&Save"), {QKeySequence("Ctrl+S")}, [&files] { files.save(); }, "save"));
    addCommand(menu, Tr::tr("Save &As…"), {QKeySequence("Ctrl+Shift+S")}, [&files] { files.saveAs(); });
    menu.addSeparator();
    Workspace& workspace = window.workspace();
    tools.addAction(addCommand(
        menu, Tr::tr("E&xport a Figure or Report…"), {QKeySequence("Ctrl+Shift+E")},
        [&window, &workspace] { showExportDialog(window, workspace, drawingOnScreen(workspace)); }, "export"));
    addCommand(menu, Tr::tr("Export the &Data…"), {}, [&window] { exportResults(window); });
    addCommand(menu, Tr::tr("Export the Circuit for Qucs-S or SPICE…"), {},
               [&window, &document] { exportCircuit(window, document); });
    addCommand(menu, Tr::tr("&Print the Report…"), {QKeySequence("Ctrl+P")}, [&window, &workspace] {
        tryExport(window, [&] {
            printWithDialog(window, compose(subjectOf(window, workspace), optionsOnScreen(workspace, "report")));
        });
    });
    menu.addSeparator();
    addCommand(menu, Tr::tr("&Close Window"), {QKeySequence("Ctrl+W")}, [&window] { window.close(); });
    addCommand(menu, Tr::tr("&Quit"), {QKeySequence("Ctrl+Q")}, QApplication::closeAllWindows)
        ->setMenuRole(QAction::QuitRole);
    tools.addAction(examples);
    tools.addSeparator();
}

} // namespace scatterflow
