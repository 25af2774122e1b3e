// SPICE files as vendors write them, against closed forms.
#include "core/exchange/spice_reader.h"
#include "core/io/sflow.h"
#include "tests/exchange/folder.h"

#include <QStringEncoder>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

const Complex jOmega(0, 2e9 * std::numbers::pi);

Diagram between(const QByteArray& parts, const QByteArray& before = {})
{
    return Folder().open("a.cir", before + "\n.subckt a 1 2\n" + parts + "\n.ends\n", "a");
}

std::vector<Complex> ofParts(const QByteArray& parts, const QByteArray& before = {})
{
    return matrixAt(between(parts, before), 1e9);
}

/// A voltage amplifier with an open input.
std::vector<Complex> withGain(Complex gain)
{
    return {1, 0, 2.0 * gain, -1};
}

} // namespace

class SpiceTest : public QObject {
    Q_OBJECT

private slots:
    void numbersAndExpressions()
    {
        const std::map<QByteArray, double> values{{"4700M", 4.7},        {"1.2MEG", 1.2e6},  {"4k7", 4700},
                                                  {"4R7", 4.7},          {".5kOhm", 500},    {"1e3m", 1},
                                                  {"2e4mil", 0.508},     {"1.e1", 10},       {"{2**3*f}", 24},
                                                  {"'sqrt(16)+F'", 7},   {"{max(f,9)}", 9},  {"{min(f,1e30)}", 3},
                                                  {"{max(-1e20,f)}", 3}, {"{min(f,3)}", 3},  {"2A", 2},
                                                  {"{pow(f, 2)}", 9},    {"{-f^2+20}", 11},  {"{twice(f+1)}", 8},
                                                  {"{i1*1.001}", 5.005}, {"R={1/2*f}", 1.5}, {"{log(exp(2))}", 2},
                                                  {"8 m=4", 2},          {"1 ac=6", 6},      {"thick 10", 30},
                                                  {"7 TC=0.01,0 $ x", 7}};
        for (const auto& [text, ohms] : values)
            VERIFY_NEAR(
                ofParts("R1 1 2 " + text, ".PARAM F = 3, i1=5\n.func twice(x) {2*x}\n.model thick RES(R=3 TC1=1m)"),
                inSeries50(ohms), 1e-13);
    }

    void spellingsGiveTheSameDiagram()
    {
        const QString clean = ".subckt 0402 1 2\nC1 1 2 4.7µ Rser=8m\n.ends\n";
        const QString loose =
            "* 25 °C\r\n.SUBCKT 0402 (1,2) ; pins\r\n\tC1 1 2\r\n* between\r\n+ 4.7µF RSER = 8m\r\n.ENDS 0402\r\n\x1a";
        const QByteArray wanted = printSflow(Folder().open("a.lib", clean.toUtf8()));
        for (const QByteArray& bytes :
             {loose.toUtf8(), loose.toLatin1(), QByteArray(QStringEncoder(QStringEncoder::Utf16LE)(loose))})
            QCOMPARE(printSflow(Folder().open("model.txt", bytes)), wanted);
    }

    void aLadderIsDrawnAsOurs()
    {
        const Diagram ladder = between("C1 1 0 1p\nL1 1 2 5n\nC2 0 2 1p\nR1 2 x 3\nC3 x gnd 1p");
        QCOMPARE(typesOf(ladder), "P1:port P2:port C1:shunt L1:series C2:shunt R1:series C3:load");
        QCOMPARE(messagesOf(ladder), "");
    }

    void parasiticsOfLtspice()
    {
        const auto parallel = [](Complex z, Complex y) { return 1.0 / (1.0 / z + y); };
        VERIFY_NEAR(ofParts("L1 1 2 9n Rser=2 Rpar=900 Cpar=1p"),
                    inSeries50(parallel(2.0 + jOmega * 9e-9, 1 / 900.0 + jOmega * 1e-12)), 1e-13);
        VERIFY_NEAR(ofParts("C1 1 2 2p Rser=2 Lser=1n Rpar=0 Cpar=1p m=2 mfg=\"A B\""),
                    inSeries50(parallel(2.0 + jOmega * 1e-9 + 1.0 / (jOmega * 2e-12), jOmega * 1e-12) / 2.0), 1e-13);
    }

    void parametersAreSeenFromTheCaller()
    {
        const QByteArray inner =
            ".param g=2 h={g*10}\n.subckt leaf p q params: r=1 unused=0\n.param own={r*g}\nR1 p q {own+h}\n.ends\n"
            ".subckt middle p q r=5\nX1 p m leaf r={r} unused=3\nX2 m q leaf\n.ends";
        VERIFY_NEAR(ofParts("X1 1 2 middle params: r=7", inner), inSeries50(34 + 22), 1e-13);
        VERIFY_NEAR(ofParts(".param g=3\nR1 1 2 {g+h}", inner), inSeries50(23), 1e-13);
        const Diagram tuned = between("L1 1 2 {coil}", ".param coil=12n spare=1");
        QCOMPARE(tuned.settings.variables, Variables({{"coil", Value("12 nH")}}));
    }

    void whatChangesTheCircuitIsNotPassedOver()
    {
        const QByteArray leaf = ".param m=1\n.subckt leaf p q w=1 l=1\nR1 p q {m*w*l}\n.ends";
        VERIFY_NEAR(ofParts("X1 1 2 leaf w=10 l={w*2} m=4", leaf), inSeries50(50), 1e-13);
        VERIFY_NEAR(ofParts("R1 1 3 \\\\\n 50 TC=0,0\n.connect 3 2", ".temp 90"), inSeries50(50), 1e-14);
        VERIFY_NEAR(ofParts("L1 1 2 9n Rpar={none}", ".param none=0"), inSeries50(jOmega * 9e-9), 1e-14);
        VERIFY_NEAR(ofParts("T1 1 0 2 0 Z0=50 TD=1n L=0.25")[2], -1i, 1e-14);
        VERIFY_CONTAINS(messagesOf(between("R1 1 2 5 tc1=1m", ".options temp=127")), "drifts");
        VERIFY_CONTAINS(messagesOf(between("I1 1 2 R=5")), "parameter \"R\"");
        Folder folder;
        const Diagram deck =
            folder.open("a.cir", "title\n.options rshunt=9\nV1 a 0 portnum 1\nR1 a 0 50\n.end\nversion a 0 of it\n");
        VERIFY_NEAR(matrixAt(deck, 1e9)[0], 0.0, 0);
        VERIFY_CONTAINS(folder.warnings.at(0).text(), "rshunt=9\" is left out");
    }

    void sourcesInEverySpelling()
    {
        const Complex lowPass = 3.0 / (1.0 + jOmega * 1e-10);
        for (const char* text : {"E1 2 0 LAPLACE {V(1)} = {3/(1+s*.1n)}", "E1 2 0 LAPLACE {V(1)*{3}} {1/(1+s*.1n)}",
                                 "E1 2 0 1 0 Laplace=3/(1+100p*s)", "E1 0 2 laplace 0 1 3 / 1, 0.1n",
                                 "B1 2 0 V=3*V(1) Laplace=1/(1+s*1e-10)"})
            VERIFY_NEAR(ofParts(text), withGain(lowPass), 1e-13);
        for (const char* text : {"E1 2 0 (1,0) 3", "E1 2 0 POLY(1) (1,0) 0.7 3 0", "E1 2 0 POLY(2) 1 0 0 1 0 5 2",
                                 "E1 2 0 VALUE = {1+V(1)*4-V(1,0)}", "E1 2 0 vol='V(1)/(1/3)'"})
            VERIFY_NEAR(ofParts(text), withGain(3), 1e-13);
        // Two sources sense one current.
        VERIFY_NEAR(ofParts("H1 2 m V1 20\nH2 m 0 v1 5\nV1 1 0 DC 0"), std::vector<Complex>({-1, 0, 1, -1}), 1e-14);
    }

    void tablesAreStraightInDecibelsAndDegrees()
    {
        VERIFY_NEAR(ofParts("E1 2 0 FREQ {V(1)} = (0,0,0) (2G,-40,-900)"), withGain(-0.1i), 1e-5);
        VERIFY_NEAR(ofParts("E1 2 0 FREQ {2*V(1)} = R_I (1G,3,4) (2G,1,0) DELAY=0.5n"), withGain(-6.0 - 8i), 1e-12);
        QCOMPARE(messagesOf(between("E1 2 0 FREQ {V(1)} = MAG (1k,1,0) (2k,0.5,9)")), "");
    }

    void partsWithoutAnSMatrixOfTheirOwn()
    {
        VERIFY_NEAR(ofParts("R1 1 m -100\nR2 m 2 130"), inSeries50(30), 1e-13);
        VERIFY_NEAR(ofParts("V1 1 2\nR1 1 0 -25\nR2 2 0 20"), inShunt50(100), 1e-13);
        VERIFY_NEAR(ofParts("V1 1 2\nR1 1 m 70\nR2 m 0 -50"), inShunt50(20), 1e-13);
        // A section with no way to ground
        VERIFY_NEAR(ofParts("E1 x y 1 0 2\nR1 x y 9\nE2 2 0 y x 2"), withGain(-4), 1e-14);
    }

    void aLineOfResistanceAndCapacitance()
    {
        const Complex angle = std::sqrt(100.0 * jOmega * 1e-11);
        const Complex z = std::sqrt(100.0 / (jOmega * 1e-11)) / 50.0;
        VERIFY_NEAR(ofParts("O1 1 0 2 0 rc\n.model rc ltra (r=100 c=10p len=1 nocontrol)")[2],
                    2.0 / (2.0 * std::cosh(angle) + (z + 1.0 / z) * std::sinh(angle)), 1e-13);
    }

    void whatCannotBeReadIsABlockInError()
    {
        const std::map<QByteArray, QString> faults{{"D1 1 2 fast", "D1: a.cir, line 3: a diode is not linear"},
                                                   {"Q1 1 2 0 npn", "a transistor is not linear"},
                                                   {"E1 2 0 POLY(1) 1 0 0 1 0.1", "not linear"},
                                                   {"G1 2 0 VALUE={V(1)*V(2)}", "not linear"},
                                                   {"G1 2 0 VALUE={1/V(1)}", "not linear"},
                                                   {"B1 2 0 I=sqrt(V(1))", "not linear"},
                                                   {"E1 2 0 TABLE {V(1)} = (0,0) (1,1)", "not linear"},
                                                   {"R1 1 2 {V(1)}", "not linear"},
                                                   {"C1 1 2 Q=1p*x", "not linear"},
                                                   {"R1 1 2 {f}", "nothing defines \"f\""},
                                                   {"R1 1 2 5 w=1u", "parameter \"w\""},
                                                   {"R1 1 2 5 tc1=1m temp=90", "drifts"},
                                                   {"R1 1 2", "missing"},
                                                   {"K1 L1 L2 1", "no inductor \"L1\""},
                                                   {"F1 1 2 Vx 1", "no part \"Vx\""},
                                                   {"X1 1 2 a", "circle"},
                                                   {"X1 1 2 b", "no sub-circuit \"b\""}};
        for (const auto& [text, cause] : faults) {
            const Diagram diagram = between(text + "\nR9 1 0 5");
            VERIFY_CONTAINS(messagesOf(parseSflow(printSflow(diagram))), cause);
            QVERIFY(typesOf(diagram).contains(":missing") && typesOf(diagram).contains("R9:"));
        }
        VERIFY_CONTAINS(refusalOf([] { Folder().open("a.cir", ".subckt a 1\nR1 1 0 5\n"); }),
                        "line 1: \"a\" has no .ends");
    }

    void includesAndSections()
    {
        Folder folder;
        folder.put("models/Corners.lib",
                   ".lib slow\n.param r=10\n.endl\n.lib fast\n.param r=20\n.include part.inc\n.endl\n");
        folder.put("models/part.inc", ".subckt part p q\nR1 p q {r}\n.ends\n");
        folder.put("beside.inc", "X1 1 2 part\n");
        const QByteArray script = ".control\nshell touch " + folder.path("ran").toUtf8() + "\n.endc\n";
        const Diagram read = folder.open(
            "a.cir",
            ".lib 'models/Corners.lib' FAST\n.include gone.lib\n.subckt a 1 2\n.inc \"C:\\My Files\\BESIDE.INC\"\n" +
                script + ".ends",
            "A");
        VERIFY_NEAR(matrixAt(read, 1e9), inSeries50(20), 1e-14);
        VERIFY_CONTAINS(folder.warnings.at(0).text(), "line 2: the file \"gone.lib\" is missing");
        QVERIFY(!QFileInfo::exists(folder.path("ran")));

        const auto refusal = [&](const QByteArray& line) {
            return refusalOf([&] { folder.open("b.cir", ".subckt b 1\n" + line + "\n.ends"); });
        };
        folder.put("c.cir", ".include b.cir");
        VERIFY_CONTAINS(refusal(".include c.cir"), "in a circle: b.cir → c.cir → b.cir");
        VERIFY_CONTAINS(refusal(".include models"), "\"models\" is missing");
        VERIFY_CONTAINS(refusal(".lib models/Corners.lib typical"), "no section \"typical\"");
        for (int level = 0; level < 12; ++level)
            folder.put(QString("%1.inc").arg(level), QString(".include %1.inc\n").arg(level + 1).repeated(2).toUtf8());
        folder.put("12.inc", "* the end");
        VERIFY_CONTAINS(refusal(".include 0.inc"), "limit of 1000 files");
    }

    void librariesAndWholeNetlists()
    {
        Folder folder;
        const QByteArray library =
            "*** A coil ***\n.subckt L1 a b\n.subckt inner x\n.ends\n.ends\n.subckt L2 a gnd\nR1 a gnd 5\n.ends\n";
        VERIFY_CONTAINS(refusalOf([&] { folder.open("a.lib", library); }), "--subcircuit: L1, L2");
        const std::vector<LibraryPart> parts = partsOfSpiceFile(folder.path("a.lib"));
        QCOMPARE(parts.size(), 2);
        QCOMPARE(parts[0].comment + parts[0].pins.join(u' '), "A coila b");
        VERIFY_NEAR(matrixAt(folder.open("a.lib", library, "l2"), 1e9), inSeries50(5), 1e-14);

        const Diagram deck = folder.open("b.cir", "Resistor as a title\nV1 a 0 dc 0 ac 1 portnum 1\nV2 0 b portnum=2 "
                                                  "z0=50\nR1 a b 100\n.sp dec 10 1Meg 1G\n.end");
        VERIFY_NEAR(matrixAt(deck, 1e9), std::vector<Complex>({0.5, -0.5, -0.5, 0.5}), 1e-14);
        QCOMPARE(deck.settings.sweep, SweepSettings({"1 MHz", "1 GHz", 31.0, true}));
    }
};

QTEST_GUILESS_MAIN(SpiceTest)
#include "spice_test.moc"
