// Steps that a class can follow: few of them, with nodes that stay and labels that are clear; modes; exercises.
#include "core/blocks/registry.h"
#include "core/io/sflow.h"
#include "core/layout/arrange.h"
#include "tests/support/derivations.h"
#include "tests/support/editor.h"
#include "tests/support/random_network.h"
#include "ui/figures/drawing/reduction_figure.h"
#include "ui/lesson/page_view.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QMenuBar>
#include <QPushButton>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

QString page(Editor& editor)
{
    return editor.find<PageView>().accessibleDescription();
}

double distanceTo(const QRectF& area, const Curve& curve)
{
    double least = 1e9;
    for (int sample = 0; sample <= 400; ++sample) {
        const QPointF at = curve.at(sample / 400.0);
        least = std::min(least, std::hypot(std::max({area.left() - at.x(), 0.0, at.x() - area.right()}),
                                           std::max({area.top() - at.y(), 0.0, at.y() - area.bottom()})));
    }
    return least;
}

QString faultOfLabels(const ReductionFigure& figure)
{
    std::vector<QRectF> areas;
    std::vector<ReductionFigure::Arc> arcs = figure.arcs();
    std::erase_if(arcs, [](const auto& arc) { return arc.role == ReductionFigure::Role::Gone; });
    for (const ReductionFigure::Arc& arc : arcs) {
        const QRectF area = areas.emplace_back(arc.label.place.area);
        const double own = distanceTo(area, arc.curve);
        for (const ReductionFigure::Arc& other : arcs) {
            if (&other != &arc && distanceTo(area, other.curve) <= own + 1)
                return "a label is as near to another branch as to its own";
        }
    }
    for (const ReductionFigure::Dot& dot : figure.dots()) {
        areas.insert(areas.end(),
                     {dot.label.place.area, QRectF(figure.placeOf(dot.node) - QPointF(3, 3), QSizeF(6, 6))});
        if (std::ranges::any_of(arcs,
                                [&](const auto& arc) { return distanceTo(dot.label.place.area, arc.curve) == 0; }))
            return "a node's name covers a branch";
    }
    for (const QRectF& area : areas) {
        if (std::ranges::count_if(areas, [&](const QRectF& other) { return other.intersects(area); }) > 1)
            return "a label covers a label or a node";
    }
    return {};
}

/// The faults of its chapters, one for each that has any.
QStringList faultsOfSteps(const Diagram& diagram)
{
    const Derivation derivation = derived(diagram, usualRequest(compileNetlist(diagram), Level::Textbook));
    QStringList faults;
    if (derivation.chapters.size() > 13)
        faults << "there are more than a dozen";
    const ReductionFigure first(diagram, derivation, {}, {});
    for (const Chapter& chapter : derivation.chapters) {
        const ReductionFigure figure(diagram, derivation, chapter, {});
        if (const QString fault = faultOfLabels(figure); !fault.isEmpty())
            faults << QString("step %1: %2").arg(chapter.last).arg(fault);
        for (const ReductionFigure::Dot& dot : figure.dots()) {
            if (figure.placeOf(dot.node) != first.placeOf(dot.node))
                faults << "a node has moved";
        }
    }
    return faults;
}

void trigger(Editor& editor, const QString& text)
{
    for (QAction* action : editor.window.findChildren<QAction*>()) {
        if (action->text() == text)
            action->trigger();
    }
    editor.settle();
}

} // namespace

class StepsTest : public QObject {
    Q_OBJECT

private slots:
    void everyExampleHasFewStepsWithClearLabels()
    {
        QStringList faults;
        for (const char* folder : {"resources/examples", "resources/exercises"}) {
            for (const QFileInfo& file : QDir(sourceFile(folder)).entryInfoList(QDir::Files)) {
                for (const QString& fault : faultsOfSteps(loadDiagram(file.filePath())))
                    faults << file.baseName() + ": " + fault;
            }
        }
        QVERIFY2(faults.isEmpty(), qUtf8Printable(faults.join(u'\n')));
    }

    void soHasARandomChain()
    {
        for (std::uint64_t seed = 0; seed < 25; ++seed) {
            std::vector<Block> blocks;
            for (const Block& block : randomNetwork(seed, Parts::Any, 6).blocks) {
                if (pinCount(block) == 2)
                    blocks.push_back(block);
            }
            Diagram diagram = twoPort(blocks);
            arrange(diagram);
            const QStringList faults = faultsOfSteps(diagram);
            QVERIFY2(faults.isEmpty(), qUtf8Printable(QString::number(seed) + ": " + faults.join(u'\n')));
        }
    }

    void aChapterOpensIntoItsRules()
    {
        Editor editor("11-wilkinson");
        editor.keys("PgDown PgDown PgDown");
        VERIFY_CONTAINS(page(editor), "Node splitting for matched parts");
        QCOMPARE(editor.find<QLabel>("Step").text(), "Step 2 of 10");
        editor.click("Rule by rule");
        editor.click("Next step");
        QCOMPARE(editor.find<QLabel>("Step").text(), "Step 2.2 of 10");
        editor.click("Last step");
        VERIFY_CONTAINS(page(editor), "S21[tot] = 4Z1·Z0·e^(−jθ)/(");
    }

    void aHalfOpensAsADiagramOfItsOwn()
    {
        Editor editor("12-branch-line");
        editor.showTab("Derivation");
        editor.click("Even/odd");
        editor.choose("The plane of symmetry", 1);
        VERIFY_CONTAINS(page(editor), "1 ↔ 2, 3 ↔ 4");
        editor.click("Next step");
        editor.click("Next step");
        editor.click("Open This Half");
        QStringList titles;
        for (QWidget* widget : QApplication::topLevelWidgets()) {
            if (auto* window = dynamic_cast<MainWindow*>(widget); window && window != &editor.window) {
                titles << window->workspace().document.diagram().settings.title;
                QCOMPARE(window->workspace().document.netlist().ports.size(), 2);
                delete window;
                break;
            }
        }
        QCOMPARE(titles, QStringList{"Branch-line coupler: Odd mode"});
    }

    void aStudentAnswersAndReducesByHand()
    {
        Editor editor(loadDiagram(sourceFile("resources/exercises/06-cascade.sflow")));
        QVERIFY(editor.workspace.display->resultsHidden);
        editor.enter("Your answer", "S21*S'21");
        VERIFY_CONTAINS(editor.find<QLabel>("Verdict").text(), "a loop is missing");
        editor.enter("Your answer", "S21*(");
        VERIFY_CONTAINS(editor.find<QLabel>("Verdict").text(), "cannot be read");
        editor.click("Next task");
        editor.enter("Your answer", "0.8");
        QCOMPARE(editor.find<QLabel>("Verdict").text(), "Right.");

        editor.keys("PgDown PgDown PgDown PgDown");
        QCOMPARE(editor.workspace.lesson.hiddenGains().size(), 1);
        editor.enter("Its gain", "S22");
        QCOMPARE(editor.workspace.lesson.hiddenGains().size(), 1);
        editor.enter("Its gain", "S22 S'11");
        QVERIFY(editor.workspace.lesson.hiddenGains().empty());
    }

    void aStudentDoesMasonsRuleOnTheCanvas()
    {
        Editor editor(loadDiagram(sourceFile("resources/exercises/06-cascade.sflow")));
        editor.showTab("Derivation");
        editor.click("Mason");
        const Derivation& derivation = *editor.workspace.lesson.derivation();
        const ReductionFigure figure(editor.diagram(), derivation, {}, {});
        const auto click = [&](NodeId node) {
            editor.click(editor.in(editor.canvas, editor.canvas.viewport().toWidget(figure.placeOf(node))));
        };
        click(derivation.source());
        for (const std::size_t branch : derivation.mason.paths.front().branches)
            click(derivation.branches[branch].to);
        QCOMPARE(editor.workspace.lesson.masonRemark(), "Found: P₁.");
        editor.click("Hint");
        VERIFY_CONTAINS(editor.workspace.lesson.masonRemark(), "A loop is missing");
        editor.enter("Nodes or formula", "P1/(1 - L1)");
        QCOMPARE(editor.workspace.lesson.masonRemark(), "Right.");
        editor.enter("Nodes or formula", "P1/(1 + L1)");
        VERIFY_CONTAINS(editor.workspace.lesson.masonRemark(), "check the signs");
    }

    void aDesignHidesItsUnknownsAndAnOldTickGoes()
    {
        Editor editor(loadDiagram(sourceFile("resources/exercises/14-design-l-section.sflow")));
        QCOMPARE(editor.document.sheet().hidden, QStringList({"C", "L"}));
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, editor.find("New variable"));
        editor.enter("Your answer", "L = 13.8 nH; C = 1.38 pF");
        VERIFY_CONTAINS(editor.find<QLabel>("Points").text(), "4 of 4");
        editor.enter("Your answer", "L = 10 nH; C = 1.38 pF");
        VERIFY_CONTAINS(editor.find<QLabel>("Points").text(), "0 of 4");
        editor.click(editor.block(editor.diagram().blocks.at(1).id));
        editor.keys("Return");
        const auto tellsNoValue = [](const QLabel* label) {
            return label->isVisible() && label->text().contains("no value yet");
        };
        QVERIFY(std::ranges::any_of(editor.window.findChildren<QLabel*>(), tellsNoValue));
        editor.keys("Esc Esc");
        trigger(editor, "&Hide the Results");
        QVERIFY(editor.document.sheet().hidden.isEmpty() && editor.find("New variable").isEnabled());
    }

    void aTraceIsDerivedAndNamedAndAFieldTakesANewName()
    {
        Editor editor("04-standing-waves");
        editor.showTab("Derivation");
        editor.choose("S-parameter, ratio of waves or other trace", 2);
        VERIFY_CONTAINS(page(editor), "tan");
        editor.click("Names…");
        editor.find<QDialog>().activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&editor.find<QDialog>()));
        Editor::burst("Z_e\r");
        editor.settle();
        QCOMPARE(editor.diagram().settings.names.at("Zin1"), "Z_e");
        VERIFY_CONTAINS(page(editor), "Z_e");
        editor.document.undo();
        QVERIFY(editor.diagram().settings.names.empty());

        editor.window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&editor.window));
        editor.click(editor.block("ZL1"));
        editor.enter("Impedance", "R_1 = 96.2");
        QVERIFY(editor.diagram().settings.variables.at("R_1") == Value("96.2"));
        VERIFY_CONTAINS(page(editor), "R1");
    }

    void aLecturerWritesATaskInOneUndoStep()
    {
        Editor editor("02-series-impedance");
        trigger(editor, "Write Tas&ks…");
        Editor::burst("Find the gain.");
        editor.settle();
        editor.find<QDialogButtonBox>().button(QDialogButtonBox::Ok)->click();
        editor.settle();
        QVERIFY(editor.diagram().exercise.tasks == std::vector<Task>({{"Find the gain.", Task::Kind::Number, "S21"}}));
        QVERIFY(parseSflow(printSflow(editor.diagram())).exercise == editor.diagram().exercise);
        editor.document.undo();
        QVERIFY(editor.diagram().exercise.tasks.empty());
    }
};

QTEST_MAIN(StepsTest)
#include "steps_test.moc"
