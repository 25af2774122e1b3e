// Writes the block reference and the manual's pictures of the real window into the folder given, and renews the lists
// of file formats.
#include "core/io/files.h"
#include "core/symbolic/notation.h"
#include "tests/support/block_reference.h"
#include "tests/support/editor.h"
#include "tests/support/first_circuit.h"
#include "tests/support/format_reference.h"
#include "ui/figures/language/language.h"
#include "ui/files/export_dialog.h"

#include <QProcess>

namespace {

bool saveFirstCircuit(const QDir& folder, const QString& suffix)
{
    scatterflow::test::Editor editor;
    editor.window.resize(1280, 720);
    editor.window.resetLayout();
    editor.settle();
    bool saved = true;
    scatterflow::test::drawFirstCircuit(editor, [&](const QString& name, QWidget& subject) {
        saved = saved && subject.grab().save(folder.filePath(name + suffix));
    });
    return saved;
}

} // namespace

int main(int argc, char** argv)
{
    const QApplication application(argc, argv);
    const QDir folder(QApplication::arguments().value(1) + "/pictures");
    // The block types keep the language in which they were first asked for, so German takes a process of its own.
    if (QApplication::arguments().value(2) == u"de") {
        scatterflow::adoptWording(scatterflow::usualWording("de"));
        return saveFirstCircuit(folder, ".de.png") ? 0 : 1;
    }
    if (!folder.mkpath(".") || !saveFirstCircuit(folder, ".png") ||
        QProcess::execute(QApplication::applicationFilePath(), {QApplication::arguments().value(1), "de"}) != 0)
        return 1;
    scatterflow::writeFile(QApplication::arguments().value(1) + "/blocks.md",
                           scatterflow::test::blockReference().toUtf8());
    const QString root = QApplication::arguments().value(1) + "/../";
    for (const auto& [path, content] : scatterflow::test::filesThatListFormats(root))
        scatterflow::writeFile(root + path, content);
    scatterflow::test::Editor editor("03-cascade");
    editor.window.resize(1280, 760);
    editor.window.resetLayout();
    editor.settle();
    bool saved = editor.window.grab().save(folder.filePath("editor.png"));
    editor.onNextDialog([&](QWidget& dialog) {
        saved = saved && dialog.grab().save(folder.filePath("export.png"));
        dialog.close();
    });
    scatterflow::showExportDialog(editor.window, editor.workspace, "report");
    editor.keys("PgDown PgDown PgDown PgDown");
    saved = saved && editor.canvas.grab().save(folder.filePath("steps.png"));

    scatterflow::test::Editor calibrating("34-sol-calibration");
    calibrating.window.resize(1280, 760);
    calibrating.window.resetLayout();
    saved = saved && QTest::qWaitFor([&] { return !calibrating.workspace.tolerances.isBusy(); });
    calibrating.settle();
    saved = saved && calibrating.window.grab().save(folder.filePath("calibration.png"));

    scatterflow::test::Editor bouncing("31-bounce-diagram");
    bouncing.window.resize(1280, 760);
    bouncing.window.resetLayout();
    bouncing.showTab("Time");
    bouncing.workspace.timeAnalysis.setCursor(4e-9);
    saved = saved && QTest::qWaitFor([&] { return bouncing.workspace.timeAnalysis.litEcho() != nullptr; });
    bouncing.settle();
    return saved && bouncing.window.grab().save(folder.filePath("time.png")) ? 0 : 1;
}
