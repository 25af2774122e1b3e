// The edits, on diagrams alone.
#include "core/blocks/registry.h"
#include "core/edit/blocks.h"
#include "core/edit/cutting.h"
#include "core/edit/forms.h"
#include "core/edit/patch.h"
#include "core/edit/placement.h"
#include "core/edit/tuning.h"
#include "core/edit/wiring.h"
#include "core/layout/arrange.h"
#include "tests/support/circuits.h"
#include "tests/support/random_network.h"

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

Block resistor(const QString& id, double ohms)
{
    return {id, "series", {{"z", ohms}}};
}

Diagram placed(Diagram diagram)
{
    completeLayout(diagram);
    return diagram;
}

bool standApart(const Diagram& diagram)
{
    return std::ranges::all_of(diagram.blocks, [&](const Block& block) {
        const auto meets = [&](const Block& other) { return bodyOf(block).meets(bodyOf(other)); };
        return std::ranges::count_if(diagram.blocks, meets) == 1;
    });
}

/// S21 of a series resistance.
Complex through(double ohms)
{
    return 100 / (100 + ohms);
}

} // namespace

class EditsTest : public QObject {
    Q_OBJECT

private slots:
    void movingAndTurningChangeNoConnection()
    {
        const Diagram before = placed(randomNetwork(3, Parts::Any));
        const Selection some{{"P1", "B0", "B1"}};
        Diagram diagram = before;
        moveBy(diagram, some, {5, -3});
        rotate(diagram, some);
        mirror(diagram, some);
        QVERIFY(diagram.wires == before.wires);
        QCOMPARE(Patch(before, diagram).changes(), Change::Geometry);
        mirror(diagram, some);
        for (int turn = 0; turn < 3; ++turn)
            rotate(diagram, some);
        moveBy(diagram, some, {-5, 3});
        QVERIFY(diagram == before);
    }

    void removingABlockKeepsTheRestOfItsNetsJoined()
    {
        Diagram diagram = chain({{"ZL1", "load", {{"z", 10.0}}}});
        diagram.blocks.insert(diagram.blocks.end(), {port(1), port(2)});
        join(diagram, "ZL1.1 P1.1 P2.1");
        removeSelected(diagram, {{"ZL1"}});
        VERIFY_NEAR(matrixAt(diagram, 1e9)[2], 1.0, 0);
    }

    void splicingAndClosingTheGap()
    {
        Diagram diagram = placed(twoPort({resistor("R1", 100)}));
        const QString id = addBlock(diagram, *findBlockType("series"), {});
        append(diagram, id, "R1");
        VERIFY_NEAR(matrixAt(diagram, 1e9)[2], through(150), 1e-15);
        QCOMPARE(placeOfPin(blockById(diagram, "P2"), 0).at,
                 placeOfPin(blockById(diagram, id), 1).at + QPoint(pinGap, 0));
        removeAndClose(diagram, {{"R1"}});
        VERIFY_NEAR(matrixAt(diagram, 1e9)[2], through(50), 1e-15);
        QCOMPARE(placeOfPin(blockById(diagram, id), 0).at,
                 placeOfPin(blockById(diagram, "P1"), 0).at + QPoint(pinGap, 0));
    }

    void aBlockIsSplicedIntoAnyPieceOfAJunction()
    {
        Diagram whole = twoPort({});
        whole.blocks.push_back({"A", "load", {{"z", 100.0}}});
        whole.blocks.push_back({"B", "load", {{"z", 50.0}}});
        join(whole, "P1.1 A.1");
        join(whole, "P1.1 B.1");
        whole.blocks[0].at = {0, 0};
        whole.blocks[1].at = {40, 0};
        for (const auto& [id, x] : {std::pair("A", 12), std::pair("B", 26)}) {
            face(blockById(whole, id), 0, {0, -1});
            putPinAt(blockById(whole, id), 0, {x, 8});
        }
        completeLayout(whole);
        const Routing routing = routeWires(whole, findNets(whole));
        // S21 = 2/(A + B/50 + 50·C + D) with 50 Ω in series: before both loads, between them, behind both, or at one.
        for (const auto& [point, s21] : std::vector<std::pair<QPoint, double>>{
                 {{6, 0}, 2 / 6.0}, {{19, 0}, 2 / 6.5}, {{32, 0}, 2 / 6.0}, {{12, 4}, 0.6}, {{26, 4}, 2 / 3.0}}) {
            std::vector<Cut> cuts;
            for (std::size_t strand = 0; strand < routing.strands.size(); ++strand) {
                if (const std::optional<Cut> cut = cutAt(whole, routing, strand, point); cut && cut->at == point)
                    cuts.push_back(*cut);
            }
            QCOMPARE(cuts.size(), 1);
            Diagram diagram = whole;
            insertInto(diagram, addBlock(diagram, *findBlockType("series"), point), cuts.front());
            VERIFY_NEAR(matrixAt(diagram, 1e9)[2], s21, 1e-15);
            QVERIFY(standApart(diagram));
        }
    }

    void aligningStacksNoBlocks()
    {
        for (std::uint64_t seed = 0; seed < 40; ++seed) {
            Diagram diagram = placed(randomNetwork(seed, Parts::Any));
            Selection some;
            for (std::size_t index = 0; index < diagram.blocks.size(); index += 1 + seed % 2)
                some.blocks.insert(diagram.blocks[index].id);
            const bool inRow = seed % 4 < 2;
            align(diagram, some, inRow ? Qt::Horizontal : Qt::Vertical);
            std::set<int> lines;
            for (const QString& id : some.blocks)
                lines.insert(inRow ? blockById(diagram, id).at->y() : blockById(diagram, id).at->x());
            QCOMPARE(lines.size(), 1);
            QVERIFY(standApart(diagram));
        }
    }

    void pastingGivesFreshNamesAndBringsVariables()
    {
        Diagram source = placed(twoPort({{"Z1", "series", {{"z", "2*half"}}}}));
        source.settings.variables = {{"half", "quarter*2"}, {"quarter", 25.0}, {"unused", 1.0}};
        Diagram diagram = placed(twoPort({resistor("Z1", 10)}));
        QVERIFY(paste(diagram, copyOf(source, {{"P1", "Z1", "P2"}}), {0, 20}) == Selection({{"P3", "P4", "Z2"}}));
        QCOMPARE(diagram.settings.variables.size(), 2);
        VERIFY_NEAR(matrixAt(diagram, 1e9)[3 * 4 + 2], through(100), 1e-15);
    }

    void renamingAndShrinkingKeepTheDiagramWhole()
    {
        Diagram diagram = twoPort({resistor("Z1", 100), matrixBlock("S1", {{0.0, 1.0}, {1.0, 0.0}})});
        toggleSlider(diagram, "Z1.z");
        renameBlock(diagram, "Z1", "my.part");
        QCOMPARE(diagram.view.sliders.at(0).target, "my.part.z");
        VERIFY_NEAR(matrixAt(diagram, 1e9)[2], through(100), 1e-15);
        VERIFY_CONTAINS(refusalOf([&] { renameBlock(diagram, "S1", "P1"); }), "another block");
        replaceBlock(diagram, matrixBlock("S1", {{0.0}}));
        QCOMPARE(messagesOf(diagram), "warning: P2: pin 1 is not wired, so it is an open end");
    }

    void pastedPortsKeepTheirOrder()
    {
        const Diagram source = placed(chain({port(2), matrixBlock("S1", {{0.1, 0.2}, {0.3, 0.4}}), port(1)}));
        Diagram diagram;
        paste(diagram, source, {});
        VERIFY_NEAR(matrixAt(diagram, 1e9), std::vector<Complex>({0.4, 0.3, 0.2, 0.1}), 0);
    }

    void unknownKeysFollowARename()
    {
        Diagram diagram = twoPort({resistor("Z1", 100)});
        diagram.foreignKeys[placeOf(diagram.blocks[1])].insert("comment", "kept");
        renameBlock(diagram, "Z1", "R");
        QCOMPARE(diagram.foreignKeys[placeOf(diagram.blocks[1])].value("comment"), "kept");
    }

    void anotherFormIsTheSameBlock()
    {
        for (const Block& block : {Block{"X", "line", {{"length", "44.3 mm"}, {"eps_eff", 2.2}, {"z0", 75.0}}},
                                   Block{"X", "series", {{"z", "60-j80"}}},
                                   Block{"X", "shunt", {{"r", 100.0}, {"l", 1e-8}, {"topology", "parallel"}}}}) {
            Diagram diagram = twoPort({block});
            const std::vector<Complex> before = matrixAt(diagram, 2e9);
            for (int change = 0; change < 2; ++change) {
                changeForm(diagram, "X", 1 - findBlockType(block.type)->formOf(diagram.blocks[1]));
                QCOMPARE(diagram.blocks[1].params.contains("angle") || diagram.blocks[1].params.contains("z"),
                         (change == 0) != block.params.contains("z"));
                VERIFY_NEAR(matrixAt(diagram, 2e9), before, 1e-4);
            }
        }
    }

    void portsAppendedToAMultiportFollowItsPins()
    {
        Diagram diagram = placed(chain({matrixBlock("S1", ValueGrid(4, std::vector<Value>(4, 0.0)))}));
        for (int pin = 1; pin <= 4; ++pin) {
            append(diagram, addBlock(diagram, *findBlockType("port"), {}), "S1");
            QVERIFY(diagram.wires.back() == Wire({{"S1", pin}, {QString("P%1").arg(pin), 1}}));
        }
        QVERIFY(!footprintOf(blockById(diagram, "P1")).meets(footprintOf(blockById(diagram, "P2"))));
    }

    void tuning()
    {
        Diagram diagram = twoPort({{"Z1", "series", {{"z", "60-j80"}}}, {"TL1", "line", {{"length", "f*1e-12"}}}});
        toggleSlider(diagram, "Z1.z");
        QCOMPARE(diagram.view.sliders.size(), 2);
        tune(diagram, "Z1.z:im", 1500);
        tune(diagram, "Z1.z", 60);
        VERIFY_NEAR(findConstant(diagram, "Z1.z").value_or(NamedConstant()).value, 60.0 + 1500i, 0);
        VERIFY_CONTAINS(refusalOf([&] { toggleSlider(diagram, "TL1.length"); }), "not a fixed number");
        QCOMPARE(nudged("30 cm", Quantity::Length, 1), "310 mm");
        QCOMPARE(nudged("100", Quantity::Impedance, -1), "99 Ω");
        QCOMPARE(nudged("4n7", Quantity::Inductance, 1), "4.8 nH");
        QVERIFY(!nudged("len/2", Quantity::Length, 1));
    }

    void aWaveRatioIsTunedByMagnitudeAndAngle()
    {
        Diagram diagram =
            twoPort({matrixBlock("S1", {{0.0, 0.0}, {"0.5<45", 0.0}}), {"TL1", "line", {{"length", 1.0}}}});
        toggleSlider(diagram, "S1.S21");
        toggleSlider(diagram, "TL1.eps_eff");
        QVERIFY(diagram.view.sliders ==
                std::vector<Tuning>({{"S1.S21:abs", 0, 1}, {"S1.S21:arg", -180, 180}, {"TL1.eps_eff", 1, 5}}));
        tune(diagram, "S1.S21:arg", -90);
        tune(diagram, "S1.S21:abs", 0.8);
        VERIFY_NEAR(findConstant(diagram, "S1.S21").value_or(NamedConstant()).value, -0.8i, 1e-15);
        QCOMPARE(describeTarget(diagram, "S1.S21:abs"), "|S1.S21|");
        QCOMPARE(describeTarget(diagram, "TL1.eps_eff"), "TL1: Permittivity");
    }

    void aPatchLeadsBothWays()
    {
        for (std::uint64_t seed = 0; seed < 50; ++seed) {
            const Diagram before = randomNetwork(seed, Parts::Any, 3);
            const Diagram after = randomNetwork(seed + 1, Parts::Any, 3);
            const Patch patch(before, after);
            Diagram diagram = before;
            patch.apply(diagram);
            QVERIFY(diagram == after);
            patch.revert(diagram);
            QVERIFY(diagram == before);
        }
    }
};

QTEST_GUILESS_MAIN(EditsTest)
#include "edits_test.moc"
