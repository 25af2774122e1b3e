// The printed parts against closed forms and the laws that every part obeys, and what their substrate does.
#include "core/blocks/registry.h"
#include "core/blocks/substrate.h"
#include "core/edit/blocks.h"
#include "core/edit/fold.h"
#include "core/edit/forms.h"
#include "core/edit/opening.h"
#include "core/edit/substrates.h"
#include "core/edit/tuning.h"
#include "core/study/study.h"
#include "core/values/passivity.h"
#include "tests/support/circuits.h"

#include <random>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

using Matrix = std::vector<Complex>;
constexpr double turn = 2 * std::numbers::pi;
constexpr double light = 299'792'458;
constexpr double freeSpace = 376.730313668;

Diagram on(const Substrate& substrate, Diagram diagram)
{
    diagram.settings.substrates["B"] = substrate;
    for (Block& block : diagram.blocks) {
        if (canBePrinted(block))
            block.params["substrate"] = Value("B");
    }
    return diagram;
}

Substrate plain(double height, double permittivity)
{
    return {{"height", height}, {"eps_r", permittivity}};
}

Substrate lossy(double height, double permittivity)
{
    return {{"height", height},
            {"eps_r", permittivity},
            {"thickness", height / 50},
            {"tan_delta", 0.01},
            {"conductivity", 3e7}};
}

/// With every measure from half to twice the height, and a length of ten heights.
Block drawnAtRandom(const BlockType& type, double height, std::mt19937& random)
{
    Block block{"X", type.name};
    for (const Parameter& parameter : type.parameters) {
        if (parameter.replacedBy == u"substrate" || parameter.form == 1)
            continue;
        if (!parameter.choices.empty())
            block.params[parameter.key] = Value(parameter.choices[random() % parameter.choices.size()].key);
        else if (parameter.key == u"length" || parameter.key == u"outer")
            block.params[parameter.key] = 10 * height;
        else if (parameter.quantity == Quantity::Length)
            block.params[parameter.key] = height * std::uniform_real_distribution(0.5, 2.0)(random);
    }
    if (type.name == u"radial_stub")
        block.params["angle"] = 80.0;
    return block;
}

std::vector<BlockType> printedTypes()
{
    std::vector<BlockType> types = blockTypes();
    std::erase_if(types, [](const BlockType& type) { return !type.parameter("substrate"); });
    return types;
}

double findingOf(const Diagram& diagram, const QString& id, const QString& label)
{
    const Netlist netlist = compileNetlist(diagram);
    for (const Finding& finding : netlist.modelAt(findBlock(diagram, id).value())->findings) {
        if (finding.label == label)
            return finding.value;
    }
    return std::nan("");
}

} // namespace

class PrintedTest : public QObject {
    Q_OBJECT

private slots:
    void everyPartIsReciprocalAndPassive()
    {
        std::mt19937 random(26); // NOLINT(cert-msc32-c,cert-msc51-cpp)
        QCOMPARE(printedTypes().size(), 12);
        for (const BlockType& type : printedTypes()) {
            for (int trial = 0; trial < 12; ++trial) {
                const double height = std::uniform_real_distribution(0.2e-3, 1.6e-3)(random);
                const double permittivity = std::uniform_real_distribution(1.0, 13.0)(random);
                Diagram diagram = on((trial % 2 == 0 ? plain : lossy)(height, permittivity),
                                     withPorts(drawnAtRandom(type, height, random)));
                diagram.settings.sweep = {0.0, 20e6 / height, 9.0};
                const SweepResult result = solve(diagram).result;
                QVERIFY2(result.points() == 9, qUtf8Printable(messagesOf(diagram)));
                for (std::size_t point = 0; point < result.points(); ++point) {
                    const Matrix s = matrixOf(result, point);
                    for (std::size_t entry = 0; entry < s.size(); ++entry)
                        VERIFY_NEAR(s[entry], s[entry % type.pins * type.pins + entry / type.pins], 1e-12);
                    QVERIFY2(leastLossOf(s, type.pins) > -1e-10, qPrintable(type.name));
                    QVERIFY2(trial % 2 == 1 || distance(lossMatrixOf(s, type.pins), Matrix(s.size())) < 1e-10,
                             qPrintable(type.name));
                }
            }
        }
    }

    void everyPartTendsToItsIdealAsItShrinks()
    {
        const Matrix through{0, 1, 1, 0};
        const double third = 1.0 / 3;
        const std::map<QString, Matrix> ideals{
            {"microstrip", through},
            {"coplanar", through},
            {"stripline", through},
            {"microstrip_step", through},
            {"microstrip_bend", through},
            {"microstrip_open", {1}},
            {"radial_stub", {1}},
            {"via", {-1}},
            {"microstrip_gap", {1, 0, 0, 1}},
            {"coupled_microstrip", {0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0}},
            {"microstrip_tee",
             {-third, 2 * third, 2 * third, 2 * third, -third, 2 * third, 2 * third, 2 * third, -third}},
            {"microstrip_cross", {-0.5, 0.5, 0.5, 0.5, 0.5, -0.5, 0.5, 0.5, 0.5, 0.5, -0.5, 0.5, 0.5, 0.5, 0.5, -0.5}}};
        for (const BlockType& type : printedTypes()) {
            for (unsigned seed = 0; seed < 4; ++seed) {
                for (const double height : {1e-4, 1e-6, 1e-8}) {
                    std::mt19937 random(seed); // NOLINT(cert-msc32-c,cert-msc51-cpp)
                    const Diagram diagram =
                        on(plain(height, 2.5 + 3 * seed), withPorts(drawnAtRandom(type, height, random)));
                    VERIFY_NEAR(matrixAt(diagram, 1e9), ideals.at(type.name), 5000 * height);
                }
            }
        }
    }

    void onAThinSubstrateLinesAreIdealLines()
    {
        for (const char* type : {"microstrip", "coplanar", "stripline"}) {
            Block line{"X", type, {{"z0", 70.0}, {"angle", 60.0}, {"f0", 1e9}}};
            if (line.type == u"coplanar")
                line.params["gap"] = 3e-7;
            const Diagram diagram = on(plain(1e-6, 4), withPorts(line));
            line.type = "line";
            line.params.erase("gap");
            VERIFY_NEAR(matrixAt(diagram, 2e9), matrixAt(withPorts(line), 2e9), 1e-4);
        }
        const Diagram pair =
            on(plain(1e-6, 1),
               withPorts({"X", "coupled_microstrip", {{"width", 3e-6}, {"gap", 4e-7}, {"angle", 90.0}, {"f0", 1e9}}}));
        const Block ideal{"X",
                          "coupled_lines",
                          {{"z_even", findingOf(pair, "X", "Even mode")},
                           {"z_odd", findingOf(pair, "X", "Odd mode")},
                           {"angle", 90.0},
                           {"f0", 1e9}}};
        VERIFY_NEAR(matrixAt(pair, 1.3e9), matrixAt(withPorts(ideal), 1.3e9), 1e-4);
    }

    void impedancesHaveTheirClosedForms()
    {
        const auto impedanceOf = [](const Substrate& substrate, const Block& block) {
            return findingOf(on(substrate, withPorts(block)), "X", "Impedance");
        };
        // K(k) = K′(k) for k = 1/√2.
        const Block coplanar{
            "X", "coplanar", {{"length", 0.01}, {"width", 1e-3}, {"gap", (std::numbers::sqrt2 - 1) / 2 * 1e-3}}};
        VERIFY_NEAR(impedanceOf(plain(1, 7), coplanar), freeSpace / 4 / std::sqrt((7 + 1) / 2.0), 1e-6);
        const double width = 4e-3 / turn * std::acosh(std::numbers::sqrt2);
        VERIFY_NEAR(impedanceOf(plain(1e-3, 4), {"X", "stripline", {{"length", 0.01}, {"width", width}}}),
                    freeSpace / 8, 1e-9);
        // Cohn's fringing capacitance for a wide, thick strip
        Substrate thick = plain(1e-3, 1);
        thick["thickness"] = 1e-4;
        const double fringe =
            (2 / 0.9 * std::log(1 / 0.9 + 1) - (1 / 0.9 - 1) * std::log(1 / 0.81 - 1)) / std::numbers::pi;
        VERIFY_NEAR(impedanceOf(thick, {"X", "stripline", {{"length", 0.01}, {"width", 2e-3}}}),
                    freeSpace / 4 / (2 / 0.9 + fringe), 5e-3);
        // Far apart, coupled strips are two single ones, also with a thickness.
        const Diagram apart =
            on(lossy(1e-3, 4),
               withPorts({"X", "coupled_microstrip", {{"length", 0.01}, {"width", 1e-3}, {"gap", 0.01}, {"f0", 1e6}}}));
        const double single = impedanceOf(lossy(1e-3, 4), {"X", "microstrip", {{"length", 0.01}, {"width", 1e-3}}});
        VERIFY_NEAR(findingOf(apart, "X", "Even mode"), single, 0.01);
        VERIFY_NEAR(findingOf(apart, "X", "Odd mode"), single, 0.01);
    }

    void aWideStriplineLosesWhatParallelPlatesDo()
    {
        Substrate substrate = plain(1e-3, 1);
        substrate["conductivity"] = 5e7;
        substrate["thickness"] = 2e-5;
        Diagram diagram = on(substrate, withPorts({"X", "stripline", {{"length", 0.1}, {"width", 0.2}}}));
        diagram.settings.referenceImpedance = findingOf(diagram, "X", "Impedance");
        const double surface = std::sqrt(turn * 1e8 * 4e-7 * std::numbers::pi / 2 / 5e7);
        VERIFY_NEAR(-std::log(std::abs(matrixAt(diagram, 1e8)[2])) / (0.1 * surface / (freeSpace * 0.49e-3)), 1.0,
                    0.02);
    }

    void aRadialStubFollowsBesselFunctions()
    {
        const Diagram stub =
            on(plain(1e-3, 1), withPorts({"X", "radial_stub", {{"inner", 2e-3}, {"outer", 20e-3}, {"angle", 90.0}}}));
        for (const double frequency : {0.5e9, 2e9, 8e9}) {
            const double a = turn * frequency / light * 2e-3;
            const double b = 10 * a;
            const Complex z =
                1i * freeSpace / (2 * turn / 4) * (j0(a) * y1(b) - y0(a) * j1(b)) / (j1(a) * y1(b) - y1(a) * j1(b));
            VERIFY_NEAR(matrixAt(stub, frequency)[0], (z - 50.0) / (z + 50.0), 3e-3);
        }
    }

    void everyPartHasGradientsAndNoise()
    {
        std::mt19937 random(3); // NOLINT(cert-msc32-c,cert-msc51-cpp)
        for (const BlockType& type : printedTypes()) {
            Diagram diagram = on(lossy(1e-3, 4), withPorts(drawnAtRandom(type, 1e-3, random)));
            diagram.settings.substrates["B"]["etch"] = 1e-5;
            for (const char* target : {"B.eps_r", "B.height", "B.etch"})
                toggleSlider(diagram, target);
            const auto found = Study(diagram).sensitivity("S11", 2e9);
            for (const Sensitivity& each : *found.required()) {
                const auto at = [&](double factor) {
                    Diagram moved = diagram;
                    setByName(moved, each.target, factor * tunedValue(diagram, each.target).value().value.real());
                    return matrixAt(moved, 2e9)[0];
                };
                VERIFY_NEAR(each.perPercent, (at(1.0001) - at(0.9999)) * 50.0, 1e-8);
            }
        }
        // At 290 K, the noise figure of a passive two-port is its available loss.
        const Diagram strip = on(lossy(1e-3, 4), withPorts({"X", "microstrip", {{"length", 0.3}, {"width", 1e-3}}}));
        const Matrix s = matrixAt(strip, 2e9);
        const auto noise = Study(strip).trace({"NF"}, 2e9).required();
        VERIFY_NEAR(noise->traces[0].over(noise->sweep)[0], 10 * std::log10((1 - std::norm(s[3])) / std::norm(s[2])),
                    1e-9);
    }

    void anEmptyWidthIsTheNeighbours()
    {
        Diagram diagram = on(plain(1e-3, 4), twoPort({{"A", "microstrip", {{"length", 0.01}, {"z0", 70.0}}},
                                                      {"K1", "microstrip_bend"},
                                                      {"K2", "microstrip_bend", {{"width", ""}}},
                                                      {"S", "microstrip_step"},
                                                      {"C", "microstrip", {{"length", 0.01}, {"width", 2e-3}}}}));
        QCOMPARE(messagesOf(diagram), "");
        const double narrow = findingOf(diagram, "A", "Width");
        VERIFY_NEAR(findingOf(diagram, "K2", "Width"), narrow, 1e-15);
        VERIFY_NEAR(findingOf(diagram, "S", "Width 1"), narrow, 1e-15);
        VERIFY_NEAR(findingOf(diagram, "S", "Width 2"), 2e-3, 1e-15);
        const Matrix before = matrixAt(diagram, 3e9);
        static_cast<void>(fold(diagram, {{"A", "K1", "K2", "S", "C"}}));
        VERIFY_NEAR(matrixAt(diagram, 3e9), before, 1e-12);
        VERIFY_CONTAINS(messagesOf(on(plain(1e-3, 4), withPorts({"X", "microstrip_open"}))),
                        "warning: X, width: no strip is wired here");
    }

    void badInputIsNamedOnItsBlock()
    {
        const Diagram good =
            on(laminates().front().values,
               withPorts({"X", "coupled_microstrip", {{"length", 0.01}, {"width", 2e-3}, {"gap", 5e-4}}}));
        const auto with = [&](const QString& name, const Value& value) {
            Diagram diagram = good;
            setByName(diagram, name, value);
            return messagesOf(diagram);
        };
        QCOMPARE(messagesOf(good), "");
        VERIFY_CONTAINS(with("X.substrate", "C"),
                        "error: X, substrate: there is no substrate \"C\"; the diagram has B");
        VERIFY_CONTAINS(with("X.width", 0.0), "error: X, width:");
        VERIFY_CONTAINS(with("X.gap", "-1 mm"), "error: X, gap:");
        VERIFY_CONTAINS(with("X.gap", "50 um"), "below the substrate's minimum of 100 µm");
        VERIFY_CONTAINS(with("X.width", "20 mm"), "warning: X, width: the model holds for w/h from 0.1 to 10");
        VERIFY_CONTAINS(with("X.angle", 90.0), "error: X, f0:");
        VERIFY_CONTAINS(with("B.eps_r", 0.5), "error: substrate B.eps_r:");
        VERIFY_CONTAINS(with("B.etch", "3 mm"), "error: X, width: the substrate's over-etch");
        VERIFY_CONTAINS(refusalOf([&] { with("B.colour", 1.0); }), "B has no parameter");
        VERIFY_CONTAINS(messagesOf(chain({port(1), {"X", "via", {{"diameter", 1e-3}}}})),
                        "X, substrate: a printed part needs a substrate");
        VERIFY_CONTAINS(
            messagesOf(on(plain(1e-3, 4), withPorts({"X", "microstrip", {{"length", 0.01}, {"z0", 900.0}}}))),
            "error: X, z0: no strip");

        Diagram symbolic = good;
        symbolic.settings.variables["er"] = QString();
        setByName(symbolic, "B.eps_r", "er");
        VERIFY_CONTAINS(messagesOf(symbolic), "numbers need a value for er");
    }

    void overEtchingNarrowsStripsAndWidensGaps()
    {
        const auto pair = [](double width, double gap, double etch) {
            Substrate substrate = plain(1e-3, 4);
            substrate["etch"] = etch;
            return matrixAt(
                on(substrate,
                   withPorts({"X", "coupled_microstrip", {{"length", 0.02}, {"width", width}, {"gap", gap}}})),
                2e9);
        };
        VERIFY_NEAR(pair(1e-3, 3e-4, 5e-5), pair(0.95e-3, 3.5e-4, 0), 1e-13);
    }

    void editsKeepWhatAStripIs()
    {
        Diagram diagram = on(lossy(1e-3, 4), twoPort({{"X", "microstrip", {{"length", 0.03}, {"width", 1e-3}}}}));
        const Matrix before = matrixAt(diagram, 2e9);
        toggleSlider(diagram, "B.eps_r");
        changeForm(diagram, "X", 1);
        changeLengthTo(diagram, "X", "angle");
        renameSubstrate(diagram, "B", "Board");
        QVERIFY(findValue(diagram.blocks[1], "angle") && findValue(diagram.blocks[1], "z0") &&
                hasSlider(diagram, "Board.eps_r"));
        VERIFY_NEAR(matrixAt(diagram, 2e9), before, 1e-4);
        VERIFY_CONTAINS(refusalOf([&] { removeSubstrate(diagram, "Board"); }), "X still lies on");

        // A pasted strip keeps its substrate, also where that name means another one.
        Diagram other;
        other.settings.substrates["Board"] = plain(2e-3, 9);
        const Diagram& clip = diagram;
        paste(other, clip, {});
        VERIFY_NEAR(matrixAt(other, 2e9), before, 1e-4);

        const QStringList trail{fold(diagram, {{"X"}}).id};
        Diagram inside = insideOf(diagram, trail);
        tune(inside, inside.view.sliders.at(0).target, 5);
        putBack(diagram, trail, inside);
        VERIFY_NEAR(tunedValue(diagram, "Board.eps_r").value().value, 5.0, 0);
    }
};

QTEST_GUILESS_MAIN(PrintedTest)
#include "printed_test.moc"
