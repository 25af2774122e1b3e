// Realise and the board: the circuit still does what it did, and its copper has the shape that it should.
#include "core/blocks/registry.h"
#include "core/design/filter.h"
#include "core/design/optimiser.h"
#include "core/edit/fold.h"
#include "core/edit/tuning.h"
#include "core/io/sflow.h"
#include "core/study/displays.h"
#include "tests/support/circuits.h"

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

constexpr double centre = 2.4e9;

Block line(const QString& id, double impedance, double angle = 90)
{
    return {id, "line", {{"z0", impedance}, {"angle", angle}, {"f0", centre}}};
}

/// A port at the start of each line, and the end of the last one at port 1.
Diagram ringOf(const std::vector<Block>& lines)
{
    Diagram diagram;
    diagram.settings.sweep = {2e9, 2.8e9, 3.0};
    diagram.blocks = lines;
    for (std::size_t side = 0; side < lines.size(); ++side) {
        diagram.blocks.push_back(port(side + 1));
        join(diagram, QString("P%1.1 %2.1 %3.2")
                          .arg(side + 1)
                          .arg(lines[side].id, lines[(side + lines.size() - 1) % lines.size()].id));
    }
    return diagram;
}

Diagram wilkinson()
{
    Diagram diagram;
    diagram.settings.sweep = {2e9, 2.8e9, 3.0};
    diagram.blocks = {port(1), port(2), port(3), line("A", 70.71), line("B", 70.71), {"R", "series", {{"r", 100.0}}}};
    for (const char* net : {"P1.1 A.1 B.1", "P2.1 A.2 R.1", "P3.1 B.2 R.2"})
        join(diagram, net);
    return diagram;
}

Diagram realised(const Diagram& ideal, const RealiseOptions& options = {"RO4003C"})
{
    return parseSflow(printSflow(Study(ideal).realise(options).required()->diagram));
}

auto countOf(const Diagram& diagram, const QString& type)
{
    return std::ranges::count(diagram.blocks, type, &Block::type);
}

QString textsOf(const Problems& problems)
{
    QStringList texts;
    std::ranges::transform(problems, std::back_inserter(texts), &Problem::text);
    return texts.join(u'\n');
}

QString faultsOf(const Diagram& diagram)
{
    return textsOf(boardOf(Study(diagram)).problems);
}

std::vector<Complex> magnitudesOf(const Diagram& diagram)
{
    std::vector<Complex> s = matrixAt(diagram, centre);
    std::ranges::transform(s, s.begin(), [](Complex entry) { return std::abs(entry); });
    return s;
}

Diagram printedRow(const std::vector<Block>& blocks)
{
    Diagram diagram = twoPort(blocks);
    diagram.settings.substrates["B"] = {{"height", 1e-3}, {"eps_r", 4.0}};
    for (Block& block : diagram.blocks) {
        if (block.type.startsWith("microstrip"))
            block.params["substrate"] = Value("B");
    }
    return diagram;
}

Block strip(const QString& id, double length)
{
    return {id, "microstrip", {{"length", length}, {"width", 2e-3}}};
}

} // namespace

class RealiseTest : public QObject {
    Q_OBJECT

private slots:
    void ringsKeepTheirMatrixAndClose()
    {
        const std::vector ideals{wilkinson(),
                                 ringOf({line("A", 35.355), line("B", 50), line("C", 35.355), line("D", 50)}),
                                 ringOf({line("A", 70.71), line("B", 70.71), line("C", 70.71), line("D", 70.71, 270)})};
        for (const Diagram& ideal : ideals) {
            for (const char* laminate : {"RO4003C", "RT/duroid 5880"}) {
                const Diagram printed = realised(ideal, {laminate});
                QCOMPARE(countOf(printed, "line"), 0);
                QCOMPARE(countOf(printed, "microstrip_tee"), countOf(ideal, "port"));
                VERIFY_NEAR(magnitudesOf(printed), magnitudesOf(ideal), 0.03);
                QCOMPARE(faultsOf(printed), "");
            }
        }
    }

    void aLineKeepsItsPhase()
    {
        Diagram ideal = twoPort({line("A", 50, 130)});
        ideal.cursor = centre;
        VERIFY_NEAR(matrixAt(realised(ideal, {{}, {{"height", 1e-3}, {"eps_r", 9.8}}}), centre),
                    matrixAt(ideal, centre), 2e-3);
    }

    void stubsGetTeesAndEnds()
    {
        Block shorted = line("S1", 60, 50);
        shorted.type = "stub";
        shorted.params["end"] = Value("short");
        Block open = shorted;
        open.id = "S2";
        open.params["end"] = Value("open");
        Diagram ideal = twoPort({shorted, open, line("A", 70, 40), {"C", "series", {{"c", 5e-12}}}});
        ideal.cursor = centre;
        toggleSlider(ideal, "A.angle");
        toggleSlider(ideal, "C.c");
        const Realisation both = *Study(ideal).realise({"RO4003C"}).required();
        QCOMPARE(countOf(both.diagram, "microstrip_tee"), 2);
        QCOMPARE(countOf(both.diagram, "via") + countOf(both.diagram, "microstrip_open"), 2);
        QVERIFY(hasSlider(both.diagram, "A.length") && hasSlider(both.diagram, "C.c") &&
                !hasSlider(both.diagram, "A.angle"));
        VERIFY_NEAR(magnitudesOf(both.diagram), magnitudesOf(ideal), 0.03);
        QVERIFY(distance(magnitudesOf(both.untuned), magnitudesOf(ideal)) > 0.03);

        const Diagram some = realised(ideal, {"FR-4", {}, {"A"}});
        QCOMPARE(countOf(some, "stub"), 2);
        VERIFY_CONTAINS(faultsOf(some), "S1: this line is not printed");
    }

    void filtersMeetTheirGoals()
    {
        using enum FilterSpec::Form;
        using enum FilterSpec::Pass;
        for (const FilterSpec& spec :
             {FilterSpec{.pass = Band, .edges = {2.3e9, 2.5e9}, .form = CoupledLines},
              FilterSpec{.edges = {2e9}, .form = Stepped}, FilterSpec{.edges = {2e9}, .form = Stubs}}) {
            const Diagram printed = realised(designFilter(spec));
            QVERIFY2(assessed(printed).margin > 0, qUtf8Printable(textsOf(assessed(printed).warnings)));
            QCOMPARE(faultsOf(printed), "");
            // Mirror images share their lengths.
            VERIFY_NEAR(matrixAt(printed, centre)[0], matrixAt(printed, centre)[3], 1e-9);
        }
    }

    void whatCannotBePrintedIsNamed()
    {
        const auto problemsOf = [](const Diagram& diagram, const RealiseOptions& options) {
            const Result<Realisation> result = Study(diagram).realise(options);
            return (result ? "" : "refused: ") + textsOf(result.problems);
        };
        VERIFY_CONTAINS(problemsOf(twoPort({line("A", 400)}), {"FR-4"}),
                        "refused: A: no strip on this substrate has 400 Ω");
        VERIFY_CONTAINS(problemsOf(twoPort({line("A", 50)}), {"Cardboard"}),
                        "refused: there is no substrate \"Cardboard\"");
        VERIFY_CONTAINS(problemsOf(twoPort({line("A", 50)}), {{}, {{"height", -1.0}, {"eps_r", 2.0}}}),
                        "refused: substrate B.height");
        VERIFY_CONTAINS(problemsOf(twoPort({}), {"FR-4"}), "refused: there is no ideal line");
        VERIFY_CONTAINS(
            problemsOf(withPorts({"K", "coupled_lines", {{"coupling", 1.0}, {"angle", 90.0}, {"f0", 2e9}}}), {"FR-4"}),
            "refused: K: no two strips");
        const QString thin = problemsOf(twoPort({line("A", 120)}), {"FR-4", {{"minimum", "0.5 mm"}}});
        QVERIFY2(!thin.startsWith("refused") && thin.contains("minimum of 500 µm; a thicker substrate"),
                 qUtf8Printable(thin));
    }

    void theBoardHasItsMeasures()
    {
        Diagram diagram =
            printedRow({strip("A", 10e-3), {"K", "microstrip_bend", {{"side", "right"}}}, strip("C", 7e-3)});
        // A feed of 3 mm lies at each port.
        const Complex size(3e-3 + 10e-3 + 2e-3, 2e-3 + 7e-3 + 3e-3);
        Board board = *boardOf(Study(diagram)).required();
        VERIFY_NEAR(board.highest - board.lowest, size, 1e-12);
        VERIFY_NEAR(board.parts.back().copper.ends[0].at, Complex(14e-3, -8e-3), 1e-12);
        static_cast<void>(fold(diagram, {{"A", "K"}}));
        board = *boardOf(Study(diagram)).required();
        VERIFY_NEAR(board.highest - board.lowest, size, 1e-12);
        VERIFY_CONTAINS(faultsOf(twoPort({line("A", 50)})), "nothing is printed");
    }

    void collisionsAndOpenRingsAreMarked()
    {
        const auto left = [](const QString& id) { return Block{id, "microstrip_bend", {{"side", "left"}}}; };
        const auto spiral = [&](double last) {
            return faultsOf(printedRow({strip("A", 20e-3), left("K1"), strip("B", 10e-3), left("K2"), strip("C", 10e-3),
                                        left("K3"), strip("D", last)}));
        };
        QCOMPARE(spiral(6.9e-3), "");
        QCOMPARE(spiral(7.1e-3), "the copper of A and P2 collides");

        Diagram divider = realised(wilkinson());
        tune(divider, "l1", tunedValue(divider, "l1").value().value.real() + 1e-3);
        VERIFY_CONTAINS(faultsOf(divider), "a ring does not close");
    }
};

QTEST_GUILESS_MAIN(RealiseTest)
#include "realise_test.moc"
