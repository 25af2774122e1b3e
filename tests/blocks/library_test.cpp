// Each block of the library against a closed form, a circuit that does the same, or scikit-rf.
#include "core/analysis/waves.h"
#include "core/blocks/registry.h"
#include "core/circuit/overrides.h"
#include "core/edit/blocks.h"
#include "core/edit/forms.h"
#include "core/io/files.h"
#include "core/io/sflow.h"
#include "core/symbolic/derivation.h"
#include "tests/support/block_reference.h"
#include "tests/support/circuits.h"

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

using Matrix = std::vector<Complex>;
constexpr double omega = 2e9 * std::numbers::pi;
const double half = std::sqrt(0.5);

Matrix ofOne(const Block& block, double frequency = 1e9)
{
    return matrixAt(withPorts(block), frequency);
}

Matrix symmetric(Complex back, Complex through)
{
    return {back, through, through, back};
}

Matrix fromChain(Complex a, Complex b, Complex c, Complex d)
{
    const Complex sum = a + b / 50.0 + c * 50.0 + d;
    return {(a + b / 50.0 - c * 50.0 - d) / sum, 2.0 * (a * d - b * c) / sum, 2.0 / sum,
            (d + b / 50.0 - c * 50.0 - a) / sum};
}

Block strip(std::map<QString, Argument> params)
{
    params.insert({{"length", "50 mm"}, {"height", "1.6 mm"}, {"eps_r", 4.4}});
    return {"MS1", "microstrip", params};
}

double findingOf(const Block& block)
{
    return compileNetlist(withPorts(block)).models.front().value_or(BlockModel()).findings.at(0).value;
}

} // namespace

class LibraryTest : public QObject {
    Q_OBJECT

private slots:
    void idealTwoPorts()
    {
        VERIFY_NEAR(ofOne({"T", "transformer", {{"n", 3.0}}}), fromChain(3, 0, 0, 1.0 / 3), 1e-15);
        VERIFY_NEAR(ofOne({"T", "phase_shifter", {{"angle", "90°"}}}), symmetric(0, -1i), 1e-15);
        VERIFY_NEAR(ofOne({"T", "isolator"}), Matrix({0, 0, 1, 0}), 0);
        VERIFY_NEAR(ofOne({"T", "isolator", {{"loss", 20.0}, {"isolation", "40 dB"}}}), Matrix({0, 0.01, 0.1, 0}),
                    1e-15);
        VERIFY_NEAR(ofOne({"T", "amplifier", {{"gain", "20 dB"}, {"phase", 90.0}}}), Matrix({0, 0, 10i, 0}), 1e-15);
    }

    void windingsWarnOfAnImpossibleMatrix()
    {
        const auto told = [](double above, double below) {
            return messagesOf(withPorts({"K", "windings", {{"l", ValueGrid{{1e-8, above}, {below, 4e-8}}}}}));
        };
        QCOMPARE(told(2e-8, 2e-8), "");
        VERIFY_CONTAINS(told(1e-8, 2e-8), "K, L12: real coils have the same mutual inductance both ways");
        VERIFY_CONTAINS(told(3e-8, 3e-8), "beyond ±1");
    }

    void terminations()
    {
        VERIFY_NEAR(ofOne({"T", "open"})[0], 1.0, 0);
        VERIFY_NEAR(ofOne({"T", "short"})[0], -1.0, 0);
        VERIFY_NEAR(ofOne({"T", "match"})[0], 0.0, 0);
        VERIFY_NEAR(ofOne({"T", "match", {{"z0", 75.0}}})[0], 0.2, 1e-15);
    }

    void multiportsEqualTheirCircuits()
    {
        const auto built = [](const QString& name) {
            return matrixAt(loadDiagram(sourceFile("resources/examples/" + name + ".sflow")), 1e9);
        };
        VERIFY_NEAR(ofOne({"T", "divider"}), built("11-wilkinson"), 1e-14);
        VERIFY_NEAR(ofOne({"T", "hybrid90"}), built("12-branch-line"), 1e-14);

        Diagram ring = chain({port(1)});
        ring.blocks.insert(ring.blocks.end(), {port(2), port(3), port(4)});
        for (const QString ends : {"12", "13", "34", "24"}) {
            ring.blocks.push_back(
                {"L" + ends, "line", {{"z0", 50 / half}, {"angle", ends == u"24" ? 270.0 : 90.0}, {"f0", 1e9}}});
            join(ring, QString("P%1.1 L%2.1").arg(ends.left(1), ends));
            join(ring, QString("P%1.1 L%2.2").arg(ends.right(1), ends));
        }
        VERIFY_NEAR(ofOne({"T", "hybrid180"}), matrixAt(ring, 1e9), 1e-14);

        const double sum = 50.0 / 3 + 1e9;
        const ValueGrid star{{sum, 1e9, 1e9}, {1e9, sum, 1e9}, {1e9, 1e9, sum}};
        VERIFY_NEAR(ofOne({"T", "divider", {{"kind", "resistive"}}}), ofOne({"T", "smatrix", {{"z", star}}}), 1e-7);
        VERIFY_NEAR(ofOne({"T", "circulator", {{"loss", 20.0}}}), Matrix({0, 0, 0.1, 0.1, 0, 0, 0, 0.1, 0}), 1e-15);
        const double t = std::sqrt(0.99);
        VERIFY_NEAR(ofOne({"T", "coupler", {{"coupling", 20.0}}}),
                    Matrix({0, t, 0.1i, 0, t, 0, 0, 0.1i, 0.1i, 0, 0, t, 0, 0.1i, t, 0}), 1e-15);
    }

    void coupledLines()
    {
        const double theta = std::numbers::pi / 3;
        const Complex below(std::sqrt(0.99) * std::cos(theta), std::sin(theta));
        const Matrix matched = ofOne({"T", "coupled_lines", {{"coupling", 20.0}, {"angle", 60.0}, {"f0", 1e9}}});
        VERIFY_NEAR(Matrix({matched[0], matched[4], matched[8], matched[12]}),
                    Matrix({0, std::sqrt(0.99) / below, 0.1i * std::sin(theta) / below, 0}), 1e-14);

        // The Z-matrix of two lines with 90 Ω and 40 Ω.
        const auto z = [](double ohms, const char* of) { return Value(QString("-j*%1/%2(60°)").arg(ohms).arg(of)); };
        const Value a = z(65, "tan");
        const Value b = z(65, "sin");
        const Value c = z(25, "tan");
        const Value d = z(25, "sin");
        VERIFY_NEAR(ofOne({"T", "coupled_lines", {{"z_even", 90.0}, {"z_odd", 40.0}, {"angle", 60.0}, {"f0", 1e9}}}),
                    ofOne({"T", "smatrix", {{"z", ValueGrid{{a, b, c, d}, {b, a, d, c}, {c, d, a, b}, {d, c, b, a}}}}}),
                    1e-14);
    }

    void lineFromItsConstants()
    {
        Block line{
            "T", "rlgc", {{"length", 2.0}, {"r", "5 Ω/m"}, {"l", "400 nH/m"}, {"g", "1 mS/m"}, {"c", "80 pF/m"}}};
        for (const double frequency : {0.0, 1e3, 1e9}) {
            const Complex z(5, 2 * std::numbers::pi * frequency * 400e-9);
            const Complex y(1e-3, 2 * std::numbers::pi * frequency * 80e-12);
            const Complex angle = 2.0 * std::sqrt(z * y);
            VERIFY_NEAR(ofOne(line, frequency),
                        fromChain(std::cosh(angle), std::sqrt(z / y) * std::sinh(angle),
                                  std::sqrt(y / z) * std::sinh(angle), std::cosh(angle)),
                        1e-12);
        }
        line.params.erase("g");
        VERIFY_NEAR(ofOne(line, 0), fromChain(1, 10, 0, 1), 1e-15);
        VERIFY_NEAR(ofOne({"T", "rlgc", {{"length", 0.05}, {"l", 250e-9}, {"c", 100e-12}}}), symmetric(0, -1i), 1e-14);
    }

    // The lossy values are from the exact solution in Bessel functions, worked out with SciPy.
    void coaxialLine()
    {
        Block coax{"CX1", "coax", {{"length", 2.0}, {"inner", "0.9 mm"}, {"outer", "4 mm"}, {"eps_r", 2.1}}};
        VERIFY_NEAR(findingOf(coax), 59.9584916 / std::sqrt(2.1) * std::log(4 / 0.9), 1e-8);
        VERIFY_NEAR(ofOne(coax), ofOne({"T", "line", {{"z0", findingOf(coax)}, {"length", 2.0}, {"eps_eff", 2.1}}}),
                    1e-13);
        coax.params.insert({{"tan_delta", 4e-4}, {"conductivity", "58 MS/m"}});
        VERIFY_NEAR(ofOne(coax), symmetric(0.160711397924 + 0.0706185370401i, -0.400526409056 + 0.824340416035i), 2e-5);
        VERIFY_NEAR(ofOne(coax, 1e10), symmetric(0.152662375747 + 0.0297612557157i, -0.199306374926 + 0.697596711173i),
                    2e-5);
        VERIFY_NEAR(ofOne(coax, 0), fromChain(1, 2 / (58e6 * std::numbers::pi * 0.45e-3 * 0.45e-3), 0, 1), 1e-14);
        coax.params["outer"] = "0.5 mm";
        VERIFY_CONTAINS(messagesOf(withPorts(coax)), "CX1, outer: this must be larger than the inner diameter");
        coax.params["outer"] = "10 cm";
        VERIFY_CONTAINS(messagesOf(withPorts(coax)), "above about 1.31 GHz a second mode");
    }

    // From MLine of scikit-rf 2.0.0, with model and disp "hammerstadjensen" and a real, fixed permittivity. Its losses
    // are taken at the dispersive impedance and permittivity.
    void microstrip()
    {
        const Block lossy =
            strip({{"width", "2 mm"}, {"thickness", "35 µm"}, {"tan_delta", 0.02}, {"conductivity", 58e6}});
        VERIFY_NEAR(ofOne(lossy), symmetric(0.202479480059 - 0.0601103621415i, -0.278232060617 - 0.917347877293i),
                    1e-8);
        VERIFY_NEAR(ofOne(lossy, 1e10), symmetric(0.161271563092 + 0.10525326342i, 0.555620394828 - 0.58568132009i),
                    1e-8);
        VERIFY_NEAR(findingOf(strip({{"width", findingOf(strip({{"z0", 35.0}}))}})), 35.0, 1e-12);
        VERIFY_NEAR(std::abs(ofOne(strip({{"z0", 50.0}, {"eps_r", 1.0}}))[2]), 1.0, 1e-14);
        QCOMPARE(messagesOf(withPorts(lossy)), "");
        VERIFY_CONTAINS(messagesOf(withPorts(strip({{"width", "1 µm"}}))), "the model holds for widths");
        VERIFY_CONTAINS(messagesOf(withPorts(strip({{"z0", "2 kΩ"}}))), "no strip on this substrate");
        VERIFY_CONTAINS(messagesOf(withPorts(strip({{"z0", 50.0}, {"height", "2 cm"}}))), "second mode");
    }

    void wavesOnALossyLineMeetThoseAtItsPins()
    {
        const Block line{"T", "rlgc", {{"length", 0.3}, {"r", 900.0}, {"l", 400e-9}, {"c", 80e-12}}};
        const WaveField field(solve(withPorts(line)).network, 1e9);
        const LineWaves waves = field.line(0, 0).value_or(LineWaves());
        VERIFY_NEAR(waves.at(0).voltage(), field.at({0, 0}, 0).voltage(), 1e-13);
        VERIFY_NEAR(waves.at(1).voltage(), field.at({0, 1}, 0).voltage(), 1e-13);
        VERIFY_NEAR(waves.currentAt(1), -field.at({0, 1}, 0).current(), 1e-13);
    }

    void finiteQ()
    {
        const Complex coil = omega * 1e-8 * (0.02 + 1i);
        const Complex capacitor = omega * 1e-12 * (0.01 + 1i);
        VERIFY_NEAR(ofOne({"Z", "series", {{"l", 1e-8}, {"q_l", 50.0}}}), fromChain(1, coil, 0, 1), 1e-15);
        VERIFY_NEAR(ofOne({"Z", "shunt", {{"c", 1e-12}, {"q_c", 100.0}}}), fromChain(1, 0, capacitor, 1), 1e-15);
        VERIFY_CONTAINS(messagesOf(withPorts({"Z", "series", {{"r", 5.0}, {"q_l", 50.0}}})), "Z, q_l: there is no L");
    }

    void customBlockAsZYOrAbcd()
    {
        VERIFY_NEAR(ofOne({"T", "smatrix", {{"abcd", ValueGrid{{2.0, "30 Ω"}, {"10 mS", "1+j"}}}}}),
                    fromChain(2, 30, 0.01, 1.0 + 1i), 1e-15);
        VERIFY_NEAR(ofOne({"T", "smatrix", {{"z", ValueGrid{{80.0, 10.0}, {"40j", 60.0}}}}}),
                    fromChain(80.0 / 40i, (4800.0 - 400i) / 40i, 1.0 / 40i, 60.0 / 40i), 1e-15);
        VERIFY_NEAR(ofOne({"T", "smatrix", {{"y", ValueGrid{{"20 mS", "-20 mS"}, {"-20 mS", "20 mS"}}}}}),
                    fromChain(1, 50, 0, 1), 1e-15);
        const auto threePort = [](const QString& first) {
            return ofOne(
                {"T", "smatrix", {{"z", ValueGrid{{first, 20.0, 5.0}, {30.0, "40j", 7.0}, {1.0, 9.0, 70.0}}}}});
        };
        VERIFY_NEAR(threePort("25*f/1 GHz"), threePort("25"), 1e-14);
        VERIFY_CONTAINS(messagesOf(withPorts({"T", "smatrix", {{"abcd", ValueGrid{{1.0, "1 nH"}, {0.0, 1.0}}}}})),
                        "T, B: ");
        VERIFY_CONTAINS(messagesOf(withPorts({"T", "smatrix", {{"z", ValueGrid{{-50.0}}}, {"z0", 50.0}}})), "infinite");
    }

    void everyFormDescribesTheSameBlock()
    {
        for (const QString name : {"smatrix", "coupled_lines", "microstrip"}) {
            const BlockType& type = *findBlockType(name);
            Diagram diagram = withPorts(type.inForm({"T", name}, 0));
            const Matrix first = matrixAt(diagram, 1e9);
            for (qsizetype form = 1; form <= type.forms.size(); ++form) {
                changeForm(diagram, "T", form % type.forms.size());
                QCOMPARE(type.formOf(diagram.blocks[0]), form % type.forms.size());
                VERIFY_NEAR(matrixAt(diagram, 1e9), first, 1e-4);
            }
        }
    }

    void aMatrixKeepsTheDigitsThatMatter()
    {
        Diagram nearly = withPorts(matrixBlock("T", {{0.0, 0.99999}, {0.99999, 0.0}}));
        changeForm(nearly, "T", 1);
        VERIFY_NEAR(matrixAt(nearly, 1e9), symmetric(0, 0.99999), 2e-8);
        Diagram through = withPorts(matrixBlock("T", {{0.0, 1.0}, {1.0, 0.0}}));
        VERIFY_CONTAINS(refusalOf([&] { changeForm(through, "T", 1); }), "There is no Z-matrix");
    }

    void everyFormulaGivesTheSolversValue()
    {
        std::vector<Block> blocks{{"T", "rlgc", {{"length", 0.3}, {"r", 9.0}, {"l", 4e-7}, {"c", 8e-11}}},
                                  {"T", "series", {{"l", 1e-8}, {"c", 1e-12}, {"q_l", 50.0}, {"q_c", 80.0}}},
                                  {"T", "smatrix", {{"abcd", ValueGrid{{2.0, 30.0}, {0.01, "1+j"}}}}}};
        for (const BlockType& type : blockTypes()) {
            for (qsizetype form = 0;
                 form < std::max<qsizetype>(1, type.forms.size()) && !type.isPort && !type.parameter("data"); ++form)
                blocks.push_back(type.inForm({"T", type.name}, form));
        }
        for (const Block& block : blocks) {
            const Matrix s = ofOne(block, 1.3e9);
            for (std::size_t row = 0; row < pinCount(block); ++row) {
                const Derivation derivation =
                    derive(withPorts(block), {row, 0, Level::Components}).value_or(Derivation());
                VERIFY_NEAR(Valuation(derivation, 1.3e9).of(derivation.formula), s[row * pinCount(block)], 1e-12);
            }
        }
    }

    void theBlockReferenceIsCurrent()
    {
        QVERIFY2(readFile(sourceFile("docs/blocks.md")) == blockReference().toUtf8(), "run ./dev docs");
    }

    void aMicrostripHasItsResistanceAtZeroHertz()
    {
        const Diagram strip = twoPort({{"ML1",
                                        "microstrip",
                                        {{"length", 1.0},
                                         {"width", 2e-4},
                                         {"height", 1e-4},
                                         {"thickness", 1.8e-5},
                                         {"eps_r", 4.3},
                                         {"conductivity", 5.8e7}}}});
        const double ohms = 1 / (5.8e7 * 2e-4 * 1.8e-5);
        VERIFY_NEAR(matrixAt(strip, 0)[2], 100 / (100 + ohms), 1e-12);
        double before = 1;
        for (int step = 0; step < 60; ++step) {
            const std::vector<Complex> s = matrixAt(strip, 1e3 * std::pow(10, step / 10.0));
            const double kept = std::norm(s[0]) + std::norm(s[2]);
            QVERIFY2(kept < before + 1e-3 && (step == 0 || kept > 0.85 * before), qPrintable(QString::number(step)));
            before = kept;
        }
    }
};

QTEST_GUILESS_MAIN(LibraryTest)
#include "library_test.moc"
