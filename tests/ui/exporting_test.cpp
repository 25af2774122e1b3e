// Exporting, copying and printing from the real window, and its notation and language.
#include "core/io/any_file.h"
#include "core/io/files.h"
#include "core/io/sflow.h"
#include "tests/support/editor.h"
#include "tests/support/programs.h"
#include "ui/figures/export/output.h"
#include "ui/files/exporting.h"
#include "ui/look/preferences.h"
#include "ui/look/theme.h"

#include <QClipboard>
#include <QComboBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenuBar>
#include <QPlainTextEdit>
#include <QPrinter>
#include <QPushButton>
#include <QScrollBar>
#include <QSettings>
#include <QSpinBox>
#include <QTemporaryDir>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

template <typename Widget>
Widget& within(const QWidget& dialog, const QString& name)
{
    for (Widget* widget : dialog.findChildren<Widget*>()) {
        if (widget->isVisible() && widget->accessibleName() == name)
            return *widget;
    }
    throw std::runtime_error("no widget is called " + name.toStdString());
}

void pick(const QWidget& dialog, const QString& name, int index)
{
    auto& box = within<QComboBox>(dialog, name);
    QTest::keyClick(&box, Qt::Key_Home);
    while (index-- > 0)
        QTest::keyClick(&box, Qt::Key_Down);
}

/// Follows the menus by the beginnings of their entries.
void trigger(Editor& editor, const QStringList& path)
{
    QList<QAction*> actions = editor.window.menuBar()->actions();
    for (const QString& title : path) {
        QAction* action =
            *std::ranges::find_if(actions, [&](const QAction* each) { return each->iconText().startsWith(title); });
        if (const QMenu* menu = QMenu::menuInAction(action))
            actions = menu->actions();
        else
            action->trigger();
    }
    editor.settle();
}

} // namespace

class ExportingTest : public QObject {
    Q_OBJECT

private slots:
    void theDialogSavesWhatTheCommandLineWrites()
    {
        const QTemporaryDir folder;
        Editor editor("03-cascade");
        chooseTheme(ThemeChoice::Dark);
        editor.click(editor.block("S1"));
        editor.keys("PgDown PgDown PgDown PgDown");
        QString preview;
        editor.onNextDialog([&](QWidget& dialog) {
            QCOMPARE(within<QSpinBox>(dialog, "After step").value(), 3);
            pick(dialog, "Format", 3);
            preview = within<QPlainTextEdit>(dialog, "Preview").toPlainText();
            QTimer::singleShot(50, &dialog, [&] {
                QWidget* files = QApplication::activeModalWidget();
                files->findChild<QLineEdit*>("fileNameEdit")->setText(folder.filePath("step"));
                QTest::keyClick(files, Qt::Key_Return);
            });
            QTest::mouseClick(&within<QPushButton>(dialog, "Save…"), Qt::LeftButton);
        });
        editor.keys("Ctrl+Shift+E");
        QCOMPARE(readFile(folder.filePath("step.tex")), preview.toUtf8());
        QCOMPARE(preview,
                 run({"export", example("03-cascade"), "--view", "flow", "--step", "3", "--format", "tex"}).out);
        chooseTheme(ThemeChoice::Light);
    }

    void aViewThatDoesNotExistSaysWhy()
    {
        Editor editor("02-series-impedance");
        bool seen = false;
        editor.onNextDialog([&](QWidget& dialog) {
            pick(dialog, "View", within<QComboBox>(dialog, "View").findText("Matrix"));
            pick(dialog, "Matrix", 1);
            seen = within<QPlainTextEdit>(dialog, "Preview").toPlainText().contains("There is no Z-matrix") &&
                   !within<QPushButton>(dialog, "Save…").isEnabled();
            dialog.close();
        });
        editor.keys("Ctrl+Shift+E");
        QVERIFY(seen);
    }

    void aDesignOpensAsItsWorksheetAndSlidesScroll()
    {
        Editor editor(loadDiagram(sourceFile("resources/exercises/12-design-transformer.sflow")));
        QString first;
        int scrolled = 0;
        editor.onNextDialog([&](QWidget& dialog) {
            first = within<QComboBox>(dialog, "View").currentText();
            pick(dialog, "Format", 1);
            pick(dialog, "View", within<QComboBox>(dialog, "View").findText("Slides"));
            for (const QAbstractScrollArea* area : dialog.findChildren<QAbstractScrollArea*>()) {
                if (area->isVisible() && area->accessibleName() == u"Preview")
                    scrolled = area->verticalScrollBar()->maximum();
            }
            dialog.close();
        });
        editor.keys("Ctrl+Shift+E");
        QCOMPARE(first, "Worksheet");
        QVERIFY(scrolled > 0);
    }

    void aCopiedImageIsLightAndWithoutTheSelection()
    {
        Editor editor("03-cascade");
        editor.keys("Ctrl+Shift+C");
        const QImage plain = QApplication::clipboard()->image();
        QVERIFY(plain.width() >= 1600 && plain.pixel(0, 0) == qRgb(255, 255, 255));
        chooseTheme(ThemeChoice::Dark);
        editor.keys("Ctrl+A Ctrl+Shift+C");
        QCOMPARE(QApplication::clipboard()->image(), plain);
        chooseTheme(ThemeChoice::Light);
    }

    void copiedCodeRunsInNumPy()
    {
        Editor editor("06-ripple");
        editor.workspace.results.setCursor(1.1e9);
        editor.workspace.lesson.setLevel(Level::Components);
        QString program = "import numpy as np\n";
        for (const char* view : {"Matrix", "Formula"}) {
            trigger(editor, {"Edit", "Copy a View", view, "Copy as NumPy"});
            program += QApplication::clipboard()->text();
        }
        const Outcome python =
            runProgram("/usr/bin/python3", {"-c", program + "print(abs(S[1, 0]), abs(S21 - S[1, 0]) < 1e-14)"});
        VERIFY_CONTAINS(python.out + python.err, " True");
        VERIFY_NEAR(python.out.section(u' ', 0, 0).toDouble(), std::abs(matrixAt(editor.diagram(), 1.1e9)[2]), 1e-14);
        trigger(editor, {"Edit", "Copy a View", "Formula", "Copy as MATLAB"});
        const QString matlab = QApplication::clipboard()->text();
        QVERIFY2(matlab.contains("exp(-") && matlab.endsWith(";\n") && !matlab.contains("**") &&
                     !matlab.contains("np."),
                 qUtf8Printable(matlab));
    }

    void aZoomedPlotIsExportedAsItIsSeen()
    {
        Editor editor("03-cascade");
        const auto lowEnd = [&] {
            trigger(editor, {"Edit", "Copy a View", "Plot", "Copy as LaTeX"});
            return QApplication::clipboard()->text().section("xmin=", 1).section(u',', 0, 0).toDouble();
        };
        QCOMPARE(lowEnd(), 0.1);
        const QWidget& plot = editor.find("Plot");
        editor.wheel(editor.in(plot, plot.rect().center()), 5);
        QVERIFY(lowEnd() > 0.8);
        editor.showTab("Smith");
        editor.window.files().openExample(firstExample);
        QCOMPARE(lowEnd(), 0.1);
    }

    void theReportPrints()
    {
        const QTemporaryDir folder;
        Editor editor("03-cascade");
        QPrinter printer(QPrinter::HighResolution);
        printer.setOutputFileName(folder.filePath("printed.pdf"));
        printer.setPageSize(QPageSize(QPageSize::Letter));
        printOn(printer, compose(subjectOf(editor.window, editor.workspace), {"report"}));
        const QString text = runProgram("pdftotext", {folder.filePath("printed.pdf"), "-"})
                                 .out.normalized(QString::NormalizationForm_KC);
        QVERIFY(text.startsWith("Cascade of two two-ports") && text.contains("Mason's rule"));
    }

    void theNotationChangesAtOnce()
    {
        Editor editor("02-series-impedance");
        editor.showTab("Derivation");
        editor.choose("Level", 1);
        VERIFY_CONTAINS(editor.find("Derivation page").accessibleDescription(), "2Z0/(Z + 2Z0)");
        trigger(editor, {"View", "Notation", "German"});
        VERIFY_CONTAINS(editor.find("Derivation page").accessibleDescription(), "2Z_L/(Z + 2Z_L)");
        QCOMPARE(inNotation("Z = U/I"), "Z\u0332 = U\u0332/I\u0332");
        trigger(editor, {"View", "Notation", "International"});
        QCOMPARE(inNotation("r = b/a"), "Γ = b/a");
    }

    // Last, since a language stays.
    void aWindowOpensInGerman()
    {
        const Editor::Home home;
        QSettings().remove("notation");
        chooseLanguage("de");
        applyPreferences();
        const MainWindow window;
        QCOMPARE(window.menuBar()->actions().front()->iconText(), "Datei");
        VERIFY_CONTAINS(window.windowTitle(), "Zweitore");
        QCOMPARE(notation(), Notation::Lecture);
    }
};

QTEST_MAIN(ExportingTest)
#include "exporting_test.moc"
