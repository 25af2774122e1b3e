// Each block against its closed form, and what a bad diagram is told.
#include "core/blocks/registry.h"
#include "core/circuit/overrides.h"
#include "core/edit/blocks.h"
#include "core/edit/forms.h"
#include "tests/support/circuits.h"

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

using Matrix = std::vector<Complex>;
constexpr double omega = 2e9 * std::numbers::pi;

Matrix symmetric(Complex back, Complex through)
{
    return {back, through, through, back};
}

Matrix ofOne(const Block& block, double frequency = 1e9)
{
    return matrixAt(twoPort({block}), frequency);
}

} // namespace

class BlocksTest : public QObject {
    Q_OBJECT

private slots:
    void matchedLine()
    {
        const Complex gamma(2 * std::log(10) / 20, omega * 2 / 299'792'458);
        VERIFY_NEAR(ofOne({"TL1", "line", {{"length", "30 cm"}, {"eps_eff", 4.0}, {"loss", 2.0}}}),
                    symmetric(0, std::exp(-gamma * 0.3)), 1e-14);
        VERIFY_NEAR(ofOne({"TL1", "line", {{"angle", 45.0}, {"f0", 5e8}}}), symmetric(0, -1i), 1e-14);
    }

    void seriesAndShuntImpedance()
    {
        const Complex z(30, 40);
        VERIFY_NEAR(ofOne({"Z1", "series", {{"z", "30+j40"}}}), symmetric(z / (z + 100.0), 100.0 / (z + 100.0)), 1e-15);
        const Complex y = 50.0 * (0.01 + 1.0 / (1i * omega * 1e-8) + 1i * omega * 1e-12);
        VERIFY_NEAR(ofOne({"Y1", "shunt", {{"r", 100.0}, {"l", 1e-8}, {"c", 1e-12}, {"topology", "parallel"}}}),
                    symmetric(-y / (2.0 + y), 2.0 / (2.0 + y)), 1e-15);
    }

    void cascadeOfTwoPorts()
    {
        const Matrix a{0.1 + 0.2i, 0.05, 2.0 - 1i, 0.3 - 0.1i};
        const Matrix b{-0.2 + 0.4i, 0.6i, 0.7, 0.15};
        const Complex loop = 1.0 - b[0] * a[3];
        const Matrix wanted{a[0] + a[2] * b[0] * a[1] / loop, a[1] * b[1] / loop, a[2] * b[2] / loop,
                            b[3] + b[1] * a[3] * b[2] / loop};
        const Diagram diagram = twoPort({matrixBlock("S1", {{"0.1+0.2j", 0.05}, {"2-j", "0.3-j0.1"}}),
                                         matrixBlock("S2", {{"-0.2+0.4j", "0.6∠90"}, {0.7, 0.15}})});
        VERIFY_NEAR(matrixAt(diagram, 1e9), wanted, 1e-15);
    }

    void loadStubAndAttenuator()
    {
        VERIFY_NEAR(matrixAt(chain({port(1), {"ZL1", "load", {{"z", "60-j80"}}}}), 1e9), (10.0 - 80i) / (110.0 - 80i),
                    1e-15);
        VERIFY_NEAR(ofOne({"A1", "attenuator", {{"loss", "20 dB"}}}), symmetric(0, 0.1), 1e-15);
        const Complex z = 75i * std::tan(std::numbers::pi / 6);
        VERIFY_NEAR(ofOne({"ST1",
                           "stub",
                           {{"z0", 75.0}, {"angle", 30.0}, {"f0", 1e9}, {"end", "short"}, {"connection", "series"}}}),
                    symmetric(z / (z + 100.0), 100.0 / (z + 100.0)), 1e-14);
    }

    void stepsJunctionsAndOpenEnds()
    {
        const double through = 2 * std::sqrt(50.0 * 75) / 125;
        VERIFY_NEAR(matrixAt(chain({port(1), port(2, 75)}), 0), Matrix({0.2, through, through, -0.2}), 1e-15);
        VERIFY_NEAR(matrixAt(twoPort({}), 0), symmetric(0, 1), 0);
        VERIFY_NEAR(matrixAt(chain({port(1)}), 0), 1.0, 0);
        QCOMPARE(messagesOf(chain({port(1)})), "warning: P1: pin 1 is not wired, so it is an open end");

        Diagram star = chain({port(1)});
        for (int i = 0; i < 3000; ++i) {
            star.blocks.push_back({QString("R%1").arg(i), "load", {{"r", 300'000.0}}});
            join(star, QString("P1.1 R%1.1").arg(i));
        }
        VERIFY_NEAR(matrixAt(star, 1e9), 1.0 / 3, 1e-12);
    }

    void idealOpensAndShortsAreOrdinaryValues()
    {
        VERIFY_NEAR(ofOne({"Z1", "series", {{"c", 0.0}}}), symmetric(1, 0), 0);
        VERIFY_NEAR(ofOne({"Y1", "shunt", {{"l", 0.0}}}), symmetric(-1, 0), 0);
        VERIFY_NEAR(ofOne({"Z1", "series", {{"z", "1/(j*2*pi*f*1p) + 1/(j*2*pi*f*2p)"}}}, 0), symmetric(1, 0), 0);
        VERIFY_NEAR(ofOne({"Z1", "series", {{"r", 0.0}, {"l", 1e-9}, {"c", 0.0}, {"topology", "parallel"}}}, 0),
                    symmetric(0, 1), 0);
        VERIFY_NEAR(ofOne({"ST1", "stub", {{"angle", 90.0}, {"f0", 1e9}, {"end", "open"}}}), symmetric(-1, 0), 1e-15);
        VERIFY_NEAR(ofOne({"ST1", "stub", {{"angle", 90.0}, {"f0", 1e9}, {"end", "short"}}}), symmetric(0, 1), 1e-15);
    }

    void everyTypeStartsValidInEveryForm()
    {
        for (const BlockType& type : blockTypes()) {
            for (qsizetype form = 0; form < std::max<qsizetype>(1, type.forms.size()); ++form) {
                Diagram diagram = chain({port(1)});
                changeForm(diagram, addBlock(diagram, type, {}), static_cast<std::size_t>(form));
                // Only data have to be chosen first.
                const auto files = std::ranges::count_if(type.parameters, [](const Parameter& each) {
                    return each.kind == Parameter::Kind::Data && each.absent == Parameter::Absent::Error;
                });
                QVERIFY2(messagesOf(diagram).count("error") == files, qUtf8Printable(messagesOf(diagram)));
            }
        }
    }

    void badBlocksAreNamed()
    {
        const auto told = [](const Block& block) { return messagesOf(twoPort({block})); };
        QCOMPARE(told({"TL1", "line", {{"length", "50 pF"}}}),
                 "error: TL1, length: \"50 pF\" is a capacitance; enter a length such as 30 mm");
        VERIFY_CONTAINS(told({"TL1", "line", {{"length", 1.0}, {"lenght", 1.0}}}), "TL1, lenght: unknown parameter");
        VERIFY_CONTAINS(told({"TL1", "line", {{"length", 1.0}, {"angle", 9.0}}}),
                        "TL1, angle: this cannot be given together with length");
        VERIFY_CONTAINS(told({"TL1", "line", {{"angle", 9.0}}}), "TL1, f0: the value is missing");
        VERIFY_CONTAINS(told({"TL1", "line", {{"length", 1.0}, {"z0", "50+j1"}}}), "must be real");
        VERIFY_CONTAINS(told({"TL1", "line", {{"length", 1.0}, {"z0", 0.0}}}), "must be above 0");
        VERIFY_CONTAINS(told({"TL1", "line", {{"length", -1.0}}}), "warning: TL1, length");
        VERIFY_CONTAINS(told({"TL1", "line", {{"length", 1.0}, {"eps_eff", "2.5 - f/1e9"}}}),
                        "TL1, eps_eff: the value is undefined or out of its range at 3 GHz");
        VERIFY_CONTAINS(told({"Z1", "series", {{"topology", "series"}}}), "Z1: give at least one of r, l, c");
        VERIFY_CONTAINS(told({"Z1", "series", {{"z", -100.0}}}), "error: Z1: ");
        VERIFY_CONTAINS(told({"Z1", "smatrix", {{"z", ValueGrid{{-50.0}}}, {"z0", 50.0}}}),
                        "Z1: with these values its S-matrix is infinite");
        VERIFY_CONTAINS(told({"ST1", "stub", {{"length", 1.0}, {"end", "loose"}}}), "choose open or short");
        VERIFY_CONTAINS(told(matrixBlock("S1", {{0.0, 1.0}, {1.0}})), "S1, s: the matrix must be square");
        VERIFY_CONTAINS(told(matrixBlock("S1", {{0.0, 1.0}, {"x", 0.0}})), "S1, S21: \"x\" is neither");
    }

    void badPortsAndSweepsAreNamed()
    {
        VERIFY_CONTAINS(messagesOf({}), "there is no port");
        VERIFY_CONTAINS(messagesOf(chain({port(1), port(3)})), "P3, number: there is a port 3 but no port 2");
        VERIFY_CONTAINS(messagesOf(chain({port(1), {"Q", "port", {{"number", 1.0}}}})),
                        "Q, number: P1 has the port number 1 as well");
        VERIFY_CONTAINS(messagesOf(chain({port(1), {"Q", "port"}})), "Q, number: the value is missing");
        const auto told = [](const SweepSettings& sweep, int ports = 2) {
            Diagram diagram;
            diagram.settings.sweep = sweep;
            while (std::ssize(diagram.blocks) < ports)
                diagram.blocks.push_back(port(static_cast<int>(diagram.blocks.size()) + 1));
            return messagesOf(diagram);
        };
        VERIFY_CONTAINS(told({2e9, 1e9, 3.0}), "must stop above its start");
        VERIFY_CONTAINS(told({0.0, 1e9, 3.0, true}), "cannot start at 0 Hz");
        VERIFY_CONTAINS(told({0.0, 1e9, 2.5}), "whole number");
        VERIFY_CONTAINS(told({0.0, 1e9, 1'000'002.0}), "limit of 1000001 points");
        VERIFY_CONTAINS(told({0.0, 1e9, 1'000'001.0}, 8), "ports² × points");
        VERIFY_CONTAINS(told({0.0, 1e9, 2.0}, 129), "limit of 128 ports");
    }

    void valuesAreSetByName()
    {
        Diagram diagram = twoPort({{"TL1", "line", {{"length", "len"}}}, matrixBlock("S1", {{0.0, 1.0}, {1.0, 0.0}})});
        diagram.settings.variables["len"] = 1.0;
        setByName(diagram, "len", "0 m");
        setByName(diagram, "S1.S21", "0.5");
        VERIFY_NEAR(matrixAt(diagram, 1e9)[2], 0.5, 1e-15);
        setByName(diagram, "TL1.angle", "180");
        setByName(diagram, "TL1.f0", "1G");
        VERIFY_NEAR(matrixAt(diagram, 1e9)[2], -0.5, 1e-15);
        VERIFY_CONTAINS(refusalOf([&] { setByName(diagram, "TL1.size", 1.0); }), "TL1 has no parameter \"size\"");
        VERIFY_CONTAINS(refusalOf([&] { setByName(diagram, "lem", 1.0); }), "no variable \"lem\"");
    }
};

QTEST_GUILESS_MAIN(BlocksTest)
#include "blocks_test.moc"
