// Even and odd modes: finding the planes, the half circuits, and their agreement with the solver.
#include "core/blocks/registry.h"
#include "core/derivation/even_odd.h"
#include "core/io/sflow.h"
#include "core/symbolic/commentary.h"
#include "tests/support/circuits.h"
#include "tests/support/derivations.h"
#include "tests/support/kirchhoff.h"
#include "tests/support/programs.h"
#include "tests/support/random_network.h"

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

DerivationRequest byModes(std::size_t row, std::size_t column, Level level = Level::Textbook, std::size_t plane = 0)
{
    return {.row = row, .column = column, .level = level, .frequency = 1e9, .method = Method::EvenOdd, .plane = plane};
}

Block line(const QString& id, const Value& impedance, double angle)
{
    return {id, "line", {{"z0", impedance}, {"angle", angle}, {"f0", 1e9}}};
}

/// A random network and its copy, joined by wires, by parts across the plane, and through parts in it.
Diagram mirroredNetwork(std::uint64_t seed)
{
    std::mt19937_64 random(seed);
    Diagram diagram = randomNetwork(seed, Parts::Any, 3);
    const Diagram half = diagram;
    int ports = static_cast<int>(std::ranges::count_if(half.blocks, isPort));
    const auto twin = [](const Pin& pin) { return Pin{pin.block + u'm', pin.number}; };
    for (Block block : half.blocks) {
        block.id += u'm';
        if (isPort(block))
            block.params["number"] = Value(static_cast<double>(++ports));
        diagram.blocks.push_back(block);
    }
    for (const Wire& wire : half.wires)
        diagram.wires.push_back({twin(wire.from), twin(wire.to)});
    const std::vector<Block> parts{line("X", 65.0, 70),
                                   {"X", "series", {{"r", 80.0}, {"c", 2e-12}}},
                                   {"X", "shunt", {{"l", 7e-9}}},
                                   {"X", "attenuator", {{"loss", 3.0}, {"z0", 60.0}}},
                                   matrixBlock("X", {{"0.2 +0.1j", "0.6 -0.3j"}, {"0.6 -0.3j", "0.2 +0.1j"}})};
    for (int link = 1 + static_cast<int>(random() % 2); link > 0; --link) {
        const Pin pin = half.wires[random() % half.wires.size()].from;
        Block part = parts[random() % parts.size()];
        part.id += QString::number(link);
        const auto kind = random() % 4;
        diagram.wires.push_back({pin, kind < 2 ? Pin{part.id, 1} : twin(pin)});
        if (kind < 2) {
            diagram.wires.push_back({{part.id, 2}, twin(pin)});
        } else if (kind == 2) {
            diagram.blocks.push_back(port(++ports));
            diagram.blocks.back().id += "c";
            diagram.wires.insert(diagram.wires.end(),
                                 {{pin, {part.id, 1}}, {{part.id, 2}, {diagram.blocks.back().id, 1}}});
        }
        if (kind < 3)
            diagram.blocks.push_back(part);
    }
    std::ranges::shuffle(diagram.blocks, random);
    return diagram;
}

void verifyEveryEntry(const Diagram& diagram)
{
    const std::vector<Complex> wanted = matrixAt(diagram, 1.3e9);
    const auto ports = static_cast<std::size_t>(std::lround(std::sqrt(wanted.size())));
    for (std::size_t plane = 0; plane < findMirrorPlanes(diagram).size(); ++plane) {
        for (std::size_t entry = 0; entry < wanted.size(); ++entry) {
            const Derivation derivation =
                derived(diagram, byModes(entry / ports, entry % ports, Level::Textbook, plane));
            VERIFY_NEAR(Valuation(derivation, 1.3e9).of(derivation.formula), wanted[entry], 1e-10);
        }
    }
}

QString lastMatrixOf(const Diagram& diagram)
{
    return print(derived(diagram, byModes(1, 0, Level::Exact)).steps.back().equations.back().right, Dialect::Reading);
}

} // namespace

class EvenOddTest : public QObject {
    Q_OBJECT

private slots:
    void randomMirroredNetworksAgreeWithKirchhoff()
    {
        int indeterminate = 0;
        for (std::uint64_t seed = 0; seed < 80; ++seed) {
            const Diagram diagram = mirroredNetwork(seed);
            const std::vector<Complex> wanted = solveByKirchhoff(diagram, 1.3e9);
            const auto ports = static_cast<std::size_t>(std::lround(std::sqrt(wanted.size())));
            const DerivationRequest request = byModes(seed % ports, seed / 7 % ports);
            const Derivation derivation = derived(diagram, request);
            const Complex value = Valuation(derivation, 1.3e9).of(derivation.formula);
            indeterminate += isFinite(value) ? 0 : 1;
            QVERIFY2(!isFinite(value) || distance({value}, {wanted[request.row * ports + request.column]}) < 1e-8,
                     qPrintable(QString::number(seed)));
        }
        QVERIFY(indeterminate < 5);
    }

    void theBooksCircuitsEndOnTheBooksMatrices()
    {
        QCOMPARE(lastMatrixOf(loadDiagram(example("11-wilkinson"))), "−j/√(2)·[0, 1, 1; 1, 0, 0; 1, 0, 0]");
        QCOMPARE(lastMatrixOf(loadDiagram(example("12-branch-line"))),
                 "−1/√(2)·[0, j, 1, 0; j, 0, 0, 1; 1, 0, 0, j; 0, 1, j, 0]");
        QCOMPARE(lastMatrixOf(loadDiagram(example("09-t-attenuator"))), "1/2·[0, 1; 1, 0]");
        Diagram ratRace = chain({});
        const Value ring = QString("50*sqrt(2)");
        ratRace.blocks = {port(1),
                          port(2),
                          port(3),
                          port(4),
                          line("A", ring, 90),
                          line("B", ring, 90),
                          line("C", ring, 90),
                          line("D", ring, 270)};
        for (const char* net : {"P1.1 A.1 B.1", "P2.1 A.2 D.1", "P3.1 B.2 C.1", "P4.1 C.2 D.2"})
            join(ratRace, net);
        QCOMPARE(lastMatrixOf(ratRace), "−j/√(2)·[0, 1, 1, 0; 1, 0, 0, −1; 1, 0, 0, 1; 0, −1, 1, 0]");
    }

    void theHalvesAreThoseOfABook()
    {
        const Modes modes = findModes(loadDiagram(example("11-wilkinson")), 0);
        const Diagram& even = modes.half(Mode::Even).diagram;
        const Diagram& odd = modes.half(Mode::Odd).diagram;
        QCOMPARE(compileNetlist(even).models[0].value().references[0].ohms, 100);
        QCOMPARE(std::ranges::count(even.blocks, "open", &Block::type), 1);
        QCOMPARE(std::ranges::count(odd.blocks, "short", &Block::type), 2);
        QCOMPARE(messagesOf(even) + messagesOf(odd), "");
        // A quarter wave to a short is an open, which leaves R/2.
        VERIFY_NEAR(matrixAt(odd, 1e9)[0], 0.0, 1e-14);
    }

    void aCouplerHasTwoPlanesButNoTurn()
    {
        const std::vector<MirrorPlane> planes = findMirrorPlanes(loadDiagram(example("12-branch-line")));
        QCOMPARE(planes.size(), 2);
        QCOMPARE(planes[0].title + "; " + planes[1].title, "1 ↔ 4, 2 ↔ 3; 1 ↔ 2, 3 ↔ 4");
        verifyEveryEntry(loadDiagram(example("12-branch-line")));
        VERIFY_CONTAINS(
            refusalOf([] { derived(loadDiagram(example("12-branch-line")), byModes(1, 0, Level::Exact, 2)); }),
            "no plane 3");
    }

    void everySymmetricBlockOfTheLibraryIsCut()
    {
        for (const char* type : {"line", "series", "shunt", "stub", "attenuator", "phase_shifter", "divider", "coupler",
                                 "hybrid90", "coupled_lines", "coax", "microstrip", "rlgc"}) {
            Block block = findBlockType(type)->newBlock();
            block.id = "X";
            verifyEveryEntry(withPorts(block));
            QVERIFY2(!QTest::currentTestFailed(), type);
        }
        verifyEveryEntry(loadDiagram(example("10-chebyshev")));
    }

    void theBlockThatBreaksTheSymmetryIsNamed()
    {
        const auto refusal = [](const Diagram& diagram) { return refusalOf([&] { derived(diagram, byModes(1, 0)); }); };
        Diagram wilkinson = loadDiagram(example("11-wilkinson"));
        wilkinson.blocks[findBlock(wilkinson, "TL2").value()].params["z0"] = Value(70.0);
        VERIFY_CONTAINS(refusal(wilkinson), "\"TL2\" breaks the symmetry, since it differs from \"TL1\"");
        VERIFY_CONTAINS(refusal(twoPort({matrixBlock("Q1", {{0.1, 0.5}, {0.5, 0.2}})})), "\"Q1\" breaks the symmetry");
        VERIFY_CONTAINS(refusal(loadDiagram(example("05-l-section"))), "breaks the symmetry");
        VERIFY_CONTAINS(refusal(loadDiagram(example("23-leakage"))), "free branches");
    }
};

QTEST_GUILESS_MAIN(EvenOddTest)
#include "even_odd_test.moc"
