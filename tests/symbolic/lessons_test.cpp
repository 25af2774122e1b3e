// A lecture as the book gives it: local references, the formula of any trace, symbols that differ, and real sources.
#include "core/analysis/waves.h"
#include "core/edit/free_graph.h"
#include "core/io/sflow.h"
#include "core/symbolic/mason.h"
#include "core/symbolic/notation.h"
#include "core/textbook/poles.h"
#include "tests/support/circuits.h"
#include "tests/support/derivations.h"
#include "tests/support/programs.h"
#include "tests/support/random_network.h"

#include <random>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

Block line(const QString& id, double ohms, double degrees)
{
    return {id, "line", {{"z0", ohms}, {"angle", degrees}, {"f0", 1e9}}};
}

Block part(const QString& id, const QString& type, const Value& impedance)
{
    return {id, type, {{"z", impedance}}};
}

Diagram local(Diagram diagram)
{
    diagram.settings.localReferences = true;
    return diagram;
}

Diagram lineAndLoad()
{
    return local(chain({port(1), line("TL1", 75, 60), part("ZL1", "load", "120+j30")}));
}

Diagram transistor()
{
    return twoPort({matrixBlock("Q1", {{"0.6∠-60°", "0.05∠40°"}, {"3∠100°", "0.4∠-30°"}})});
}

DerivationRequest ofTrace(const QString& trace)
{
    return {.level = Level::Textbook, .trace = trace};
}

Complex valueOfFormula(const Diagram& diagram, const QString& trace, double frequency)
{
    const Derivation derivation = derived(diagram, ofTrace(trace));
    return derivation.note.isEmpty() ? Valuation(derivation, frequency).of(derivation.formula) : Complex(undefined);
}

/// The first reading that two of its quantities share.
QString clashIn(const Derivation& derivation)
{
    std::vector<Name> names{derivation.name, determinantName(derivation.mason)};
    std::ranges::transform(derivation.symbols, std::back_inserter(names), &DerivationSymbol::name);
    std::ranges::transform(derivation.definitions, std::back_inserter(names), &Definition::name);
    std::ranges::transform(derivation.nodes, std::back_inserter(names), &DerivationNode::name);
    for (std::size_t path = 0; path < derivation.mason.paths.size(); ++path)
        names.insert(names.end(), {pathName(derivation.mason, path), determinantName(derivation.mason, path)});
    for (std::size_t loop = 0; loop < derivation.mason.loops.size(); ++loop)
        names.push_back(loopName(derivation.mason, loop));
    for (const Wording& wording : {Wording(), Wording{"de", Notation::Lecture}}) {
        const WordingScope scope(wording);
        QHash<QString, QString> owners;
        for (const Name& name : names) {
            QString shown = print(name, Dialect::Latex).remove("\\underline").remove(u'{').remove(u'}');
            if (owners.value(shown, name.identifier) != name.identifier)
                return shown;
            owners.insert(shown, name.identifier);
        }
    }
    return {};
}

} // namespace

class LessonsTest : public QObject {
    Q_OBJECT

private slots:
    void localReferencesKeepTheMatrixAndTheVoltages()
    {
        for (std::uint64_t seed = 0; seed < 60; ++seed) {
            const Diagram diagram = randomNetwork(seed, Parts::Any);
            VERIFY_NEAR(matrixAt(local(diagram), 1.3e9), matrixAt(diagram, 1.3e9), 1e-9);
            const QString voltage = diagram.blocks.back().id + ".u1";
            VERIFY_NEAR(traceAt(local(diagram), voltage, 1.3e9), traceAt(diagram, voltage, 1.3e9), 1e-8);
        }
        const Diagram byReflection = chain({port(1), line("TL1", 75, 60), {"ZL1", "load", {{"gamma", 0.3}}}});
        VERIFY_NEAR(matrixAt(local(byReflection), 1e9), matrixAt(byReflection, 1e9), 1e-12);
    }

    void aLineWithItsLoadHasOneLoopAndFourStepsFromTheLoadOn()
    {
        const Derivation derivation = derived(lineAndLoad(), {0, 0, Level::Textbook});
        QCOMPARE(derivation.mason.loops.size(), 1);
        QCOMPARE(derivation.chapters.size(), 1 + 4);
        VERIFY_CONTAINS(derivation.nodes[derivation.order.front()].meaning, "TL1.2");
        QCOMPARE(print(derivation.formula, Dialect::Reading), "(Γ1 + Γ_L·e^(−2jθ))/(1 + Γ1·Γ_L·e^(−2jθ))");
        const Valuation valuation(derivation, 1.2e9);
        VERIFY_NEAR(valuation.of(derivation.reduced.right), valuation.of(derivation.formula), 1e-12);
    }

    void tracesComeAsABookHasThem()
    {
        QCOMPARE(formulaOf(lineAndLoad(), ofTrace("Zin1")), "Z(Z_L + jZ·tan(θ))/(Z + jZ_L·tan(θ))");
        const Diagram tee =
            twoPort({part("Z1", "series", 10.0), part("Z2", "shunt", 100.0), part("Z3", "series", 25.0)});
        QCOMPARE(formulaOf(tee, ofTrace("Z11")), "Z1 + Z2");
        VERIFY_NEAR(valueOfFormula(tee, "Y21", 1e9), -100.0 / (10 * 25 + 10 * 100 + 25 * 100), 1e-12);
        QCOMPARE(formulaOf(transistor(), ofTrace("K")), "(1 − |S11|^2 − |S22|^2 + |Δ_S|^2)/(2|S12·S21|)");
        QCOMPARE(formulaOf(loadDiagram(example("27-friis")), ofTrace("NF")),
                 "F1 + (F2 − 1)/G1 + (F3 − 1)/(G1·G2) + (F4 − 1)/(G1·G2·G3)");

        Diagram amplifier = transistor();
        amplifier.blocks.front().params["z0"] = Value("30+j20");
        amplifier.blocks.back().params["z0"] = Value("70-j15");
        const QString gain = formulaOf(amplifier, ofTrace("GT"));
        QVERIFY2(gain.contains("(1 − |Γ_S|^2)") && gain.contains("(1 − |Γ_L|^2)") && !gain.contains(u'T'),
                 qUtf8Printable(gain));
        VERIFY_CONTAINS(formulaOf(amplifier, ofTrace("GA")), "(1 − |Γ_out|^2)");
        for (const char* level : {"GT", "GA", "GP", "db(S21)", "-db(S11)"})
            VERIFY_NEAR(valueOfFormula(amplifier, level, 1e9), std::pow(10, traceAt(amplifier, level, 1e9).real() / 10),
                        1e-9);
    }

    void theFormulaOfAnyTraceHasTheSolversValue()
    {
        int compared = 0;
        for (std::uint64_t seed = 0; seed < 12; ++seed) {
            Diagram diagram = randomNetwork(seed, Parts::Any, 3);
            diagram.settings.localReferences = seed % 2 == 0;
            const QString block = diagram.blocks.back().id;
            for (const QString& trace :
                 {QString("Zin1"), QString("Y11"), block + ".p", block + ".i1", QString("re(S11)")}) {
                const Complex wanted = traceAt(diagram, trace, 1.7e9);
                Complex got;
                if (!isFinite(wanted) || std::abs(wanted) > 1e6 ||
                    !refusalOf([&] { got = valueOfFormula(diagram, trace, 1.7e9); }).isEmpty())
                    continue;
                QVERIFY2(distance({got}, {wanted}) < 1e-7, qUtf8Printable(QString::number(seed) + trace));
                ++compared;
            }
        }
        QVERIFY(compared > 45);
    }

    void aTraceWithoutAClosedFormIsNamed()
    {
        for (const QString trace : {"delay(S21)", "max(db(S21))", "NFmin", "NF"})
            VERIFY_CONTAINS(refusalOf([&] { derived(transistor(), ofTrace(trace)); }),
                            u'"' + trace + "\" has no closed form");
        VERIFY_CONTAINS(refusalOf([&] { derived(transistor(), ofTrace("Zin3")); }), "no port 3");
    }

    void laddersPadsAndCoupledLinesComeAsABookHasThem()
    {
        const DerivationRequest through{1, 0, Level::Textbook};
        QCOMPARE(formulaOf(loadDiagram(example("10-chebyshev")), through), "2/(A + B/Z0 + CZ0 + D)");
        const Derivation pad = derived(
            twoPort({part("Z1", "shunt", 96.2), part("Z2", "series", 71.2), part("Z3", "shunt", 96.2)}), through);
        QCOMPARE(print(pad.definitions[pad.definitionsFor(pad.formula).front()].formula, Dialect::Reading),
                 "1 + Z2/Z3");
        QVERIFY(!formulaOf(loadDiagram(example("06-ripple")), through).contains("00"));
        QCOMPARE(formulaOf(withPorts({"CL1", "coupled_lines", {{"coupling", 20.0}, {"angle", 90.0}, {"f0", 1e9}}}),
                           {2, 0, Level::Textbook}),
                 "jk·sin(θ)/(√(1 − k^2)·cos(θ) + j·sin(θ))");
        const Derivation hybrid =
            derived(loadDiagram(example("12-branch-line")), {.level = Level::Textbook, .method = Method::Automatic});
        QVERIFY(hybrid.modes && hybrid.steps[1].equations.front().left.kind() == Formula::Kind::Matrix);
    }

    void aRingWithoutSymmetryAddsItsYMatrices()
    {
        Diagram ring = local(twoPort({line("TL1", 40, 110), part("Z1", "series", 30.0)}));
        ring.blocks.push_back(line("TL2", 75, 60));
        join(ring, "P1.1 TL2.1");
        join(ring, "P2.1 TL2.2");
        const Derivation derivation = derived(ring, {1, 0, Level::Textbook});
        QCOMPARE(print(derivation.formula, Dialect::Reading), "−2Y21·Z0/((1 + Y11·Z0)·(1 + Y22·Z0) − Y21^2·Z0^2)");
        const double degree = std::numbers::pi / 180;
        const Complex mutual = -1.0 / Complex(0, 75 * std::sin(60 * degree)) -
                               1.0 / Complex(30 * std::cos(110 * degree), 40 * std::sin(110 * degree));
        VERIFY_NEAR(valueOfFormula(ring, "Y21", 1e9), mutual, 1e-14);
    }

    void noExactStepHasATangentAtItsPole()
    {
        const Block stub{"ST1", "stub", {{"angle", 90.0}, {"f0", 1e9}, {"end", Value("short")}}};
        Diagram ring = loadDiagram(example("12-branch-line"));
        for (const auto& [diagram, frequency] :
             {std::pair(twoPort({stub, part("Z1", "series", 30.0)}), 1e9), std::pair(ring, 2e9)}) {
            const Derivation derivation =
                derived(diagram, {.level = Level::Exact, .frequency = frequency, .method = Method::Automatic});
            const Valuation valuation(derivation, frequency);
            for (const Step& step : derivation.steps)
                QVERIFY(std::ranges::none_of(step.equations,
                                             [&](const Equation& each) { return meetsPole(each.right, valuation); }));
        }
    }

    void twoQuantitiesNeverShareASymbol()
    {
        const QStringList names = QString("Z_0 Z_L Z_A Z_1 Z1 Z Gamma_L r_A r_1 Gamma_1 T_1 theta A_1 x1 a1 b_1 L_1 "
                                          "P_1 Delta S_21 S11 Z_in Y_in2 C B k omega_ R_L Z_ref")
                                      .split(u' ');
        std::mt19937 random(5); // NOLINT(cert-msc32-c,cert-msc51-cpp): the same in every run
        for (std::uint64_t seed = 0; seed < 40; ++seed) {
            Diagram diagram =
                seed % 2 == 0 ? local(randomNetwork(seed, Parts::Any, 4)) : randomNetwork(seed, Parts::Any, 4);
            for (Block& block : diagram.blocks) {
                for (auto& [key, argument] : block.params) {
                    const QString& name = names.at(static_cast<qsizetype>(random() % names.size()));
                    if (QStringList{"z", "r", "l", "c", "z0"}.contains(key) &&
                        diagram.settings.variables.emplace(name, std::get<Value>(argument)).second)
                        argument = Value(name);
                }
            }
            const Level level = seed % 5 == 0 ? Level::Components : Level::Textbook;
            QCOMPARE(clashIn(derived(diagram, usualRequest(compileNetlist(diagram), level))), "");
        }
        Diagram stray = twoPort({part("Z1", "series", "Z_0")});
        stray.settings.variables = {{"Z_0", "30+j40"}};
        QCOMPARE(formulaOf(stray, {.level = Level::Textbook}), "2Z_ref/(Z0 + 2Z_ref)");
        const WordingScope german(Wording{"de", Notation::Lecture});
        QCOMPARE(formulaOf(stray, {.level = Level::Textbook}), "2Z_L/(Z0 + 2Z_L)");
    }

    void aWaveAndTheResultTakeNames()
    {
        Diagram diagram = lineAndLoad();
        nameInFormulas(diagram, "ZL1.a1", "a_L");
        nameInFormulas(diagram, "S11", "Gamma_in");
        const Derivation derivation = derived(diagram, {0, 0, Level::Textbook});
        QCOMPARE(print(derivation.subject, Dialect::Reading), "Γ_in");
        QCOMPARE(print(derivation.nodes[derivation.order.front()].name, Dialect::Reading), "a_L");
        VERIFY_NEAR(traceAt(diagram, "a_L", 1e9), traceAt(diagram, "TL1.b2", 1e9), 0);
        VERIFY_CONTAINS(refusalOf([&] { nameInFormulas(diagram, "TL1.a1", "a_L"); }), "something else");
        VERIFY_CONTAINS(refusalOf([&] { nameInFormulas(diagram, "TL1.a1", "2 x"); }), "no name");
    }

    void aGivenNameNeverReadsAsABlocksSymbol()
    {
        Diagram diagram = lineAndLoad();
        nameInFormulas(diagram, "Zin1", "Z_L");
        nameInFormulas(diagram, "TL1.a1", "Gamma_1");
        const Derivation derivation = derived(diagram, ofTrace("Zin1"));
        QCOMPARE(print(derivation.subject, Dialect::Reading), "Z_L");
        QVERIFY(!print(derivation.formula, Dialect::Reading).contains("Z_L"));
        const auto readsAsTheWave = [](const Definition& each) { return print(each.name, Dialect::Reading) == u"Γ1"; };
        QVERIFY(std::ranges::none_of(derivation.definitions, readsAsTheWave));
        VERIFY_NEAR(valueOfFormula(diagram, "Zin1", 1e9), traceAt(diagram, "Zin1", 1e9), 1e-10);
    }

    void aBranchUsesACardsSymbolAndMultipliesSymbols()
    {
        Diagram diagram = withPorts({"DC1", "coupler", {{"coupling", 20.0}}});
        diagram.settings.variables = {{"k", ""}, {"e_10", 0.5}, {"e_01", 0.2}};
        diagram.branches = {{"DC1.a1", "DC1.b4", "j*k*t e_10 e_01"}};
        VERIFY_NEAR(traceAt(diagram, "S41", 1e9), 0.01i * std::sqrt(0.99), 1e-12);
        const QString formula = formulaOf(diagram, {3, 0, Level::Textbook});
        QCOMPARE(formula, "jke10·e01·t");
        diagram.settings.variables["k"] = 1.0;
        VERIFY_NEAR(traceAt(diagram, "S41", 1e9), 0.1i * std::sqrt(0.99), 1e-12);
        VERIFY_NEAR(traceAt(diagram, "1/3 e^(-j60°)", 1e9), std::polar(1.0 / 3, -std::numbers::pi / 3), 1e-15);
    }

    void aGeneratorHasAVoltageOrAPower()
    {
        const Complex source(75, 20);
        const Complex load(60, -40);
        const Complex current = 15.0 / (source + load);
        for (const bool isLocal : {false, true}) {
            Diagram diagram = chain({{"G1", "generator", {{"z", Value("75+j20")}, {"voltage", Value("15 V")}}},
                                     line("TL1", 60, 180),
                                     part("ZL1", "load", "60-j40")});
            diagram.settings.localReferences = isLocal;
            VERIFY_NEAR(traceAt(diagram, "ZL1.u1", 1e9), -current * load, 1e-12);
            VERIFY_NEAR(traceAt(diagram, "TL1.i1", 1e9), current, 1e-12);
            VERIFY_NEAR(traceAt(diagram, "ZL1.p", 1e9), std::norm(current) * 30, 1e-12);
            VERIFY_NEAR(traceAt(diagram, "db(ZL1.p/G1.pav)", 1e9), 10 * std::log10(std::norm(current) * 30 / 0.375),
                        1e-12);
            Problems problems;
            const PowerBudget budget = WaveField(prepareNetwork(compileNetlist(diagram), problems), 1e9).budget(0);
            VERIFY_NEAR(budget.incident, 15.0 * 15 / (8 * 75), 1e-12);
            VERIFY_NEAR(budget.incident - budget.reflected, std::norm(current) * 30, 1e-12);

            diagram.blocks.front().params["power"] = Value("-10 dBm");
            VERIFY_CONTAINS(messagesOf(diagram), "not both");
            diagram.blocks.front().params.erase("voltage");
            VERIFY_NEAR(1e4 * traceAt(diagram, "ZL1.p", 1e9), std::norm(current) * 30 / 0.375, 1e-12);
        }
    }

    void aGeneratorDrivesBesidePorts()
    {
        const Diagram diagram = chain({{"G1", "generator", {{"z", 50.0}, {"power", Value("2 mW")}}},
                                       {"A1", "attenuator", {{"loss", 10.0}}},
                                       port(1)});
        VERIFY_NEAR(traceAt(diagram, "P1.p/G1.pav", 1e9), 0.1, 1e-12);
        Problems problems;
        const WaveField field(prepareNetwork(compileNetlist(diagram), problems), 1e9);
        QCOMPARE(field.drives(), 2);
        VERIFY_NEAR(1e3 * field.budget(1).transmitted.at(0).power, 0.2, 1e-12);
        VERIFY_NEAR(field.budget(0).incident, 0.5, 1e-12);
    }

    void couplersAndCirculatorsLeak()
    {
        VERIFY_NEAR(traceAt(withPorts({"K1", "coupler", {{"coupling", 20.0}, {"directivity", 40.0}}}), "S41", 1e9),
                    0.001i, 1e-15);
        // The largest eigenvalue's magnitude is 1.
        VERIFY_NEAR(traceAt(withPorts({"K1", "coupler", {{"coupling", 10.0}, {"directivity", 20.0}}}),
                            "abs(S21 + S31 + S41)", 1e9),
                    1.0, 1e-14);
        VERIFY_NEAR(traceAt(withPorts({"C1", "circulator", {{"isolation", 20.0}}}), "S12 + S23 + S31", 1e9), 0.3,
                    1e-15);
    }

    void noPhasesTakeAMismatchBeyondItsLimits()
    {
        // |Δ| = |(1 − Γs·S11)(1 − S22·ΓL) − S12·S21·Γs·ΓL|
        Diagram diagram = chain({{"G1", "generator", {{"gamma", 0.3}}},
                                 matrixBlock("Q1", {{0.5, 0.1}, {2.0, 0.4}}),
                                 {"ZL1", "load", {{"gamma", "j0.25"}}}});
        const Derivation derivation = derived(diagram, usualRequest(compileNetlist(diagram), Level::Textbook));
        const auto [down, up] = mismatchLimits(derivation.mason, Valuation(derivation, 1e9)).value_or(std::pair(0, 0));
        VERIFY_NEAR(down, -20 * std::log10(1.15 * 1.1 + 0.015), 1e-12);
        VERIFY_NEAR(up, -20 * std::log10(0.85 * 0.9 - 0.015), 1e-12);
    }
};

QTEST_GUILESS_MAIN(LessonsTest)
#include "lessons_test.moc"
