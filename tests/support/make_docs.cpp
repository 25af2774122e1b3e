// Writes the block reference and the manual's pictures of the real window into the folder given, and renews the lists
// of file formats.
#include "core/io/files.h"
#include "tests/support/block_reference.h"
#include "tests/support/editor.h"
#include "tests/support/format_reference.h"
#include "ui/files/export_dialog.h"

int main(int argc, char** argv)
{
    const QApplication application(argc, argv);
    const QDir folder(QApplication::arguments().value(1) + "/pictures");
    scatterflow::writeFile(QApplication::arguments().value(1) + "/blocks.md",
                           scatterflow::test::blockReference().toUtf8());
    const QString root = QApplication::arguments().value(1) + "/../";
    for (const auto& [path, content] : scatterflow::test::filesThatListFormats(root))
        scatterflow::writeFile(root + path, content);
    scatterflow::test::Editor editor("03-cascade");
    editor.window.resize(1280, 760);
    editor.window.resetLayout();
    editor.settle();
    bool saved = folder.mkpath(".") && editor.window.grab().save(folder.filePath("editor.png"));
    editor.onNextDialog([&](QWidget& dialog) {
        saved = saved && dialog.grab().save(folder.filePath("export.png"));
        dialog.close();
    });
    scatterflow::showExportDialog(editor.window, editor.workspace, scatterflow::View::Report);
    editor.keys("PgDown PgDown PgDown PgDown");
    saved = saved && editor.canvas.grab().save(folder.filePath("steps.png"));

    scatterflow::test::Editor bouncing("31-bounce-diagram");
    bouncing.window.resize(1280, 760);
    bouncing.window.resetLayout();
    bouncing.showTab("Time");
    bouncing.workspace.timing.setCursor(4e-9);
    saved = saved && QTest::qWaitFor([&] { return bouncing.workspace.timing.litEcho() != nullptr; });
    bouncing.settle();
    return saved && bouncing.window.grab().save(folder.filePath("time.png")) ? 0 : 1;
}
