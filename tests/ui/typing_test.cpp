// Typing values: what ends in the document is what was typed, where it was aimed at.
#include "core/circuit/overrides.h"
#include "core/edit/blocks.h"
#include "core/io/sflow.h"
#include "core/values/format.h"
#include "tests/support/editor.h"
#include "ui/inspector/value_field.h"

#include <QTableWidget>

#include <random>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

Diagram workbench()
{
    Diagram diagram = twoPort({matrixBlock("S1", {{"0", "0"}, {"1", "0"}}),
                               {"C1", "shunt", {{"c", "1 pF"}}},
                               {"C2", "shunt", {{"c", "2 pF"}}},
                               {"TL1", "line", {{"length", "30 mm"}}}});
    diagram.settings.sweep = {QString("1 GHz"), QString("12 GHz"), 3.0};
    diagram.settings.variables["coil"] = QString("5 nH");
    diagram.view.sliders = {{"coil", 1e-9, 20e-9}};
    return diagram;
}

QString textOf(const Editor& editor, const QString& id, const QString& key)
{
    return typedText(std::get<Value>(editor.diagram().blocks[findBlock(editor.diagram(), id).value()].params.at(key)));
}

QPoint cellOf(Editor& editor, int row, int column)
{
    const auto& table = editor.find<QTableWidget>();
    return editor.in(*table.viewport(), table.visualItemRect(table.item(row, column)).center());
}

/// One place where a value is typed.
struct Target {
    std::set<QString> selected;
    QString unit;                                      ///< That a bare number gets
    std::function<void(std::mt19937&)> enter;          ///< Leaves it so that typing replaces the value
    std::function<void(Diagram&, const QString&)> put; ///< What the document should become
    std::function<QString()> shown;
    bool takesNames = true;
};

double nano(const QString& text)
{
    return (text.section(u' ', 0, 0) + "e-9").toDouble();
}

Target fieldTarget(Editor& editor, std::set<QString> selected, const QString& field, const QString& unit,
                   std::function<void(Diagram&, const QString&)> put)
{
    const auto enter = [&editor, field](std::mt19937& random) {
        for (auto clicks = 1 + random() % 3; clicks > 0; --clicks)
            editor.tap(editor.in(editor.find(field), {8.0 + 4.0 * clicks, 8}));
        editor.hit(Qt::Key_A, Qt::ControlModifier);
    };
    return {std::move(selected), unit, enter, std::move(put),
            [&editor, field] { return editor.find<QLineEdit>(field).text(); }};
}

std::vector<Target> targetsIn(Editor& editor)
{
    const auto named = [](const QStringList& names) {
        return [names](Diagram& diagram, const QString& text) {
            for (const QString& name : names)
                setByName(diagram, name, text);
        };
    };
    std::vector<Target> targets{
        fieldTarget(editor, {"C1"}, "Capacitance", "pF", named({"C1.c"})),
        fieldTarget(editor, {"C1", "C2"}, "Capacitance", "pF", named({"C1.c", "C2.c"})),
        fieldTarget(editor, {"TL1"}, "Length", "mm", named({"TL1.length"})),
        fieldTarget(editor, {}, "coil", "nH", named({"coil"})),
        fieldTarget(editor, {}, "Start", "GHz",
                    [](Diagram& diagram, const QString& text) { diagram.settings.sweep.start = text; }),
        fieldTarget(editor, {}, "Lower end of coil", "nH",
                    [](Diagram& diagram, const QString& text) { diagram.view.sliders[0].from = nano(text); }),
        fieldTarget(editor, {}, "Step of coil", "nH",
                    [](Diagram& diagram, const QString& text) { diagram.view.sliders[0].step = nano(text); })};
    targets[5].takesNames = targets[6].takesNames = false;
    for (const auto& [id, key, label, unit] :
         {std::tuple("C2", "C2.c", "Capacitance", "pF"), std::tuple("TL1", "TL1.length", "Length", "mm")}) {
        targets.push_back(fieldTarget(editor, {id}, label, unit, named({key})));
        targets.back().enter = [&editor, id = id](std::mt19937& /*random*/) { editor.doubleTap(editor.block(id)); };
    }
    targets.push_back(fieldTarget(editor, {"C1"}, "Capacitance", "pF", named({"C1.c"})));
    targets.back().enter = [&editor](std::mt19937& /*random*/) {
        editor.doubleTap(editor.in(editor.canvas, editor.canvas.valuesShownAt("C1").at(0).area.center()));
    };
    for (int entry = 0; entry < 4; ++entry) {
        const int row = entry / 2;
        const int column = entry % 2;
        const auto enter = [=, &editor](std::mt19937& random) {
            for (auto clicks = random() % 3; clicks > 0; --clicks)
                editor.tap(cellOf(editor, static_cast<int>(random() % 2), column));
            if (random() % 4 == 0)
                editor.doubleTap(cellOf(editor, row, column));
            else
                editor.tap(cellOf(editor, row, column));
        };
        targets.push_back({{"S1"}, {}, enter, named({"S1." + entryName(row, column)}), [=, &editor] {
                               return editor.find<QTableWidget>().item(row, column)->text();
                           }});
    }
    return targets;
}

/// What is typed, and what it stands for. The letters of the names are the window's keys too.
std::pair<QString, QString> randomText(std::mt19937& random, const Target& target)
{
    const QString number = QString("%1.%2%3").arg(1 + random() % 9).arg(random() % 10).arg(1 + random() % 9);
    const QString whole = target.unit.isEmpty() ? number : number + u' ' + target.unit;
    const auto way = random() % 4;
    if (way == 0 && target.takesNames) {
        const QString formula =
            QStringList{"cos(0)*", "abs(1)*", "re(1)*", "tanh(9)*", "ln(e)*"}.at(random() % 5) + whole;
        return {formula, formula};
    }
    return {way == 1 ? whole : number, whole};
}

QByteArray withoutCursor(Diagram diagram)
{
    diagram.cursor.reset();
    return printSflow(diagram);
}

} // namespace

class TypingTest : public QObject {
    Q_OBJECT

private slots:
    void randomClicksAndKeysEndWhereTheyWereAimed_data()
    {
        QTest::addColumn<int>("seed");
        for (const int seed : {1, 2, 3})
            QTest::addRow("seed %d", seed) << seed;
    }

    void randomClicksAndKeysEndWhereTheyWereAimed()
    {
        QFETCH(int, seed);
        std::mt19937 random(seed);
        Editor editor(workbench());
        editor.click("Range, step, curves and tolerance of coil");
        const std::vector<Target> targets = targetsIn(editor);
        for (std::size_t round = 0; round < 3 * targets.size(); ++round) {
            const Target& target = targets[round < targets.size() ? round : random() % targets.size()];
            editor.document.select({target.selected});
            editor.settle();
            const Diagram before = editor.diagram();
            const auto [typed, meant] = randomText(random, target);
            target.enter(random);
            editor.burst(typed);
            const std::array ways{Qt::Key_Return, Qt::Key_Enter, Qt::Key_Tab, Qt::Key_Escape, Qt::Key_unknown};
            const Qt::Key out = ways.at(random() % ways.size());
            if (out == Qt::Key_unknown)
                editor.tap(editor.in(editor.find("Cursor frequency"), {8, 8}));
            else
                editor.hit(out);
            editor.settle();

            Diagram wanted = before;
            if (out != Qt::Key_Escape)
                target.put(wanted, meant);
            QCOMPARE(withoutCursor(editor.diagram()), withoutCursor(wanted));
            if (out != Qt::Key_Escape && wanted != before) {
                QCOMPARE(target.shown(), meant);
                editor.hit(Qt::Key_Z, Qt::ControlModifier);
                QCOMPARE(withoutCursor(editor.diagram()), withoutCursor(before));
                editor.hit(Qt::Key_Y, Qt::ControlModifier);
                editor.settle();
                QCOMPARE(withoutCursor(editor.diagram()), withoutCursor(wanted));
                QCOMPARE(target.shown(), meant);
            }
            editor.canvas.setFocus();
        }
    }

    void aMatrixIsTypedInOneGo()
    {
        Editor editor(workbench());
        editor.click(editor.block("S1"));
        editor.click(cellOf(editor, 0, 0));
        editor.burst("0.1\t0.2\tpi/10\t9\r0.35\r");
        const auto entries = [&] { return std::get<ValueGrid>(editor.diagram().blocks[1].params.at("s")); };
        QVERIFY(entries() == ValueGrid({{"0.1", "0.2"}, {"pi/10", "0.35"}}));
        editor.keys("Del");
        QVERIFY(entries() == ValueGrid({{"0.1", "0.2"}, {"pi/10", 0.0}}));
    }

    void aFieldKeepsTheKeysWhenItsFormIsBuiltAnew()
    {
        Editor editor(twoPort({{"A1", "attenuator", {{"loss", "3 dB"}}}}));
        editor.click(editor.block("A1"));
        editor.click("Name");
        editor.keys("Ctrl+A");
        editor.burst("Pad\t6\r");
        QCOMPARE(textOf(editor, "Pad", "loss"), "6 dB");
    }

    void typedTextCountsBeforeACommand()
    {
        Editor editor(workbench());
        editor.click(editor.block("C1"));
        editor.click("Capacitance");
        editor.keys("Ctrl+A");
        editor.burst("4.7");
        editor.keys("Ctrl+L");
        QCOMPARE(textOf(editor, "C1", "c"), "4.7 pF");
    }

    void theCursorKeepsItsUnit()
    {
        Editor editor(workbench());
        editor.enter("Cursor frequency", "2.4");
        QCOMPARE(editor.workspace.results.cursor(), 2.4e9);
        QCOMPARE(editor.find<QLineEdit>("Cursor frequency").text(), "2.4 GHz");
    }

    void severalBlocksShowWhetherTheyAgree()
    {
        Editor editor(workbench());
        editor.click(editor.block("C1"));
        editor.click(editor.block("C2"), Qt::ShiftModifier);
        QCOMPARE(editor.find<QLineEdit>("Capacitance").placeholderText(), "mixed");
        editor.enter("Capacitance", "");
        editor.keys("Up");
        QCOMPARE(textOf(editor, "C1", "c") + textOf(editor, "C2", "c"), "1 pF2 pF");
        editor.enter("Capacitance", "3");
        editor.keys("Up");
        QCOMPARE(textOf(editor, "C1", "c") + textOf(editor, "C2", "c"), "3.1 pF3.1 pF");
    }

    void aTakenPortNumberIsSwapped()
    {
        Editor editor(workbench());
        editor.click(editor.block("P2"));
        editor.enter("Number", "1");
        QCOMPARE(textOf(editor, "P1", "number") + textOf(editor, "P2", "number"), "21");
        QVERIFY(editor.document.netlist().problems.empty());
        editor.keys("Ctrl+Z");
        QCOMPARE(textOf(editor, "P1", "number") + textOf(editor, "P2", "number"), "12");
    }

    void aSliderStopsAtStandardValues()
    {
        Editor editor(workbench());
        const auto coil = [&] { return typedText(editor.diagram().settings.variables.at("coil")); };
        editor.click("Range, step, curves and tolerance of coil");
        editor.enter("Step of coil", "e12");
        auto& slider = editor.find<QSlider>("coil");
        slider.setFocus();
        editor.keys("Right");
        QCOMPARE(coil(), "5.6 nH");
        editor.keys("Left Left");
        QCOMPARE(coil(), "3.9 nH");
        editor.wheel(editor.in(slider, {20, 5}), 1);
        QCOMPARE(coil(), "4.7 nH");
        editor.keys("End Right");
        QCOMPARE(coil(), "18 nH");
        editor.find<QLineEdit>("coil").setFocus();
        editor.keys("Up");
        QCOMPARE(coil(), "22 nH");
        QCOMPARE(parseSflow(printSflow(editor.diagram())).view.sliders.at(0).series, 12);
    }

    void theDrawingAndAnUnmovedCursorAreRemembered()
    {
        Editor editor(twoPort({}));
        editor.enter("Stop", "9");
        QCOMPARE(editor.workspace.results.cursor(), 2e9);
        editor.showTab("Circuit");
        MainWindow next;
        next.workspace().document.open(parseSflow(printSflow(editor.diagram())), {});
        QVERIFY(next.workspace().display->circuit);
        QCOMPARE(next.workspace().results.cursor(), 2e9);
    }
};

QTEST_MAIN(TypingTest)
#include "typing_test.moc"
