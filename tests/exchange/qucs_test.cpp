// Qucs schematics against closed forms, and our own diagrams written for Qucs and read again.
#include "core/blocks/registry.h"
#include "core/edit/blocks.h"
#include "core/edit/substrates.h"
#include "core/exchange/writers.h"
#include "core/flow/netlist.h"
#include "core/io/sflow.h"
#include "tests/exchange/folder.h"
#include "tests/support/programs.h"

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

using Matrix = std::vector<Complex>;
const Complex jOmega(0, 2e9 * std::numbers::pi);
const QByteArray pad = "# GHz S RI R 50\n0 0 0 0.5 0 0.5 0 0 0\n9 0 0 0.5 0 0.5 0 0 0\n";

QByteArray schematic(const QString& components, const QString& wires = {}, const QString& symbol = {})
{
    return ("<Qucs Schematic 0.0.19>\n<Symbol>\n" + symbol + "\n</Symbol>\n<Components>\n" + components +
            "\n</Components>\n<Wires>\n" + wires + "\n</Wires>\n")
        .toUtf8();
}

QString grounds(const QList<QPoint>& points)
{
    QString text;
    for (const QPoint point : points)
        text += QString("<GND * 1 %1 %2 0 0 0 0>\n").arg(point.x()).arg(point.y());
    return text;
}

/// A port at each point, with its source far below, joined by a label.
QByteArray withSources(const QString& parts, const QList<QPoint>& pins = {{-30, 0}, {30, 0}})
{
    QString components = parts + u'\n';
    QString wires;
    for (int number = 1; number <= pins.size(); ++number) {
        components += QString("<Pac P%1 1 %2 530 0 0 0 1 \"%1\" 1 \"50 Ohm\" 1>\n").arg(number).arg(100 * number) +
                      grounds({{100 * number, 560}});
        for (const QPoint at : {pins[number - 1], QPoint(100 * number, 500)})
            wires += QString("<%1 %2 %1 %2 \"p%3\" 0 0 0 \"\">\n").arg(at.x()).arg(at.y()).arg(number);
    }
    return schematic(components, wires);
}

/// "R 5|26.85" is a resistor at the origin with these properties.
QString part(const QString& text, const QString& turn = "0 0")
{
    return QString("<%1 X1 1 0 0 0 0 %2 \"%3\" 1>\n")
        .arg(text.section(u' ', 0, 0), turn, text.section(u' ', 1).replace("|", "\" 1 \""));
}

Matrix ofPart(const QString& text, const QList<QPoint>& pins = {{-30, 0}, {30, 0}}, const QList<QPoint>& grounded = {})
{
    return matrixAt(Folder().open("a.sch", withSources(part(text) + grounds(grounded), pins)), 1e9);
}

Matrix ofSides(const QString& text)
{
    return ofPart(text, {{-30, -30}, {30, -30}}, {{-30, 30}, {30, 30}});
}

Diagram writtenAndRead(const Diagram& diagram)
{
    const Folder folder;
    Problems warnings;
    convertTo(diagram, folder.path("out.sch"), warnings);
    return openAnyFile({folder.path("out.sch")});
}

} // namespace

class QucsTest : public QObject {
    Q_OBJECT

private slots:
    void aLadderKeepsItsMeaning()
    {
        Folder folder;
        const Diagram read = folder.open("a.sch", readFile(sourceFile("tests/fuzz/seeds/schematic/ladder.sch")));
        QCOMPARE(typesOf(read), "In:port C1:shunt L1:series Out:port");
        Diagram drawn = twoPort({{"C", "shunt", {{"c", 1e-12}}}, {"L", "series", {{"l", 1e-8}}}});
        drawn.settings.referenceImpedance = 75.0;
        VERIFY_NEAR(matrixAt(read, 1e9), matrixAt(drawn, 1e9), 1e-14);
        QCOMPARE(read.settings.sweep, SweepSettings({"10 MHz", "2 GHz", 51.0, true}));
        QCOMPARE(read.settings.variables, Variables({{"Cp", Value("1 pF")}, {"Ls", 5e-9}}));
        QCOMPARE(read.view.sliders, std::vector<Tuning>({{"Cp", 1e-12, 3e-12}}));
        QCOMPARE(read.view.traces, QStringList("S21"));
        QCOMPARE(read.notes.at(0).text, "A \"ladder\"\nfor 75 Ω");
        VERIFY_CONTAINS(folder.warnings.at(0).text(), "Out is port 2 here");
        QVERIFY(std::ranges::is_sorted(read.blocks, {},
                                       [](const Block& block) { return block.at.value_or(QPoint()).x(); }));
    }

    void values()
    {
        const std::map<QString, double> ohms{{"1 m", 1e-3},          {"2M", 2e6},
                                             {"1.5 kOhm", 1500},     {"4k7", 4700},
                                             {"5e12P", 5},           {"20 dB", 100},
                                             {"-10 dB", 0.1},        {"2*(1 k + 5)", 2010},
                                             {"sqr(3)^2/pi*pi", 81}, {"100|126.85|0.01|0|26.85", 200},
                                             {"7|26.85|US", 7}};
        for (const auto& [text, wanted] : ohms)
            VERIFY_NEAR(ofPart("R " + text), inSeries50(wanted), 1e-13);
        VERIFY_NEAR(ofPart("R_SPICE 2M"), inSeries50(2e-3), 1e-14);
        VERIFY_NEAR(ofPart("INDQ 9n|20|250 MHz|SquareRoot"), inSeries50(jOmega * 9e-9 * (1.0 - 1i / 40.0)), 1e-14);
        VERIFY_NEAR(ofPart("CAPQ 2p|0|1 GHz|Linear"), inSeries50(1.0 / (jOmega * 2e-12)), 1e-14);
    }

    void idealParts()
    {
        VERIFY_NEAR(ofPart("Attenuator 20 dB"), Matrix({0, 0.1, 0.1, 0}), 1e-14);
        VERIFY_NEAR(ofPart("PShift 90"), Matrix({0, 1i, 1i, 0}), 1e-14);
        VERIFY_NEAR(ofPart("Amp -3|50|200"), Matrix({0, 0, -2.4, 0.6}), 1e-14);
        VERIFY_NEAR(ofPart("TLIN 50|2|3 dB")[2], std::pow(10, -0.3) * std::exp(-jOmega * 2.0 / 299792458.0), 1e-12);
        VERIFY_NEAR(ofPart("Circulator 50", {{-30, 0}, {30, 0}, {0, 30}}), Matrix({0, 0, 1, 1, 0, 0, 0, 1, 0}), 1e-14);
        for (const auto& [angle, c] : {std::pair("90", 0.6i), std::pair("180", -0.6 + 0i)})
            VERIFY_NEAR(ofPart(QString("Coupler 0.6|") + angle, {{-30, -20}, {30, -20}, {30, 20}, {-30, 20}}),
                        Matrix({0, 0.8, c, 0, 0.8, 0, 0, c, c, 0, 0, 0.8, 0, c, 0.8, 0}), 1e-14);
        const QString coils = "<L_SPICE L1 1 0 0 0 0 0 0 \"1\" 1>\n<L L2 1 0 100 0 0 0 0 \"4\" 1>\n<K_SPICE K1 1 0 300 "
                              "0 0 0 0 \"l1\" 1 \"L2\" 1 \"1\" 1>\n";
        VERIFY_NEAR(
            matrixAt(Folder().open("a.sch", withSources(coils + grounds({{30, 0}, {30, 100}}), {{-30, 0}, {-30, 100}})),
                     1e9),
            Matrix({-0.6, 0.8, 0.8, 0.6}), 1e-7);
        VERIFY_NEAR(ofSides("Tr 2"), Matrix({0.6, 0.8, 0.8, -0.6}), 1e-14);
        VERIFY_NEAR(ofSides("VCCS 10 mS|0.25 ns"), Matrix({1, 0, 1i, 1}), 1e-14);
        VERIFY_NEAR(ofSides("VCVS 3"), Matrix({1, 0, 6, -1}), 1e-14);
        VERIFY_NEAR(ofSides("CCCS 3"), Matrix({-1, 0, -6, 1}), 1e-14);
        VERIFY_NEAR(ofSides("CCVS 100"), Matrix({-1, 0, 4, -1}), 1e-14);
        VERIFY_NEAR(ofPart("OpAmp 5", {{-30, 20}, {40, 0}}, {{-30, -20}}), Matrix({1, 0, -10, -1}), 1e-14);
        VERIFY_NEAR(ofPart("Vdc 5"), inSeries50(0), 0);
        VERIFY_NEAR(ofPart("Iac 5"), Matrix({1, 0, 0, 1}), 0);
    }

    void matricesOfEveryKind()
    {
        const Complex z = 30.0 + jOmega * 1e-9;
        for (const char* entries : {"A|open|1|30+S*1n|0|1", "H|open|30+j*2*pi*F*1n|1|-1|0", "G|open|0|-1|1|30+1n*S"})
            VERIFY_NEAR(ofPart(QString("RFEDD2P ") + entries), inSeries50(z), 1e-14);
        VERIFY_NEAR(ofPart("RFEDD2P T|open|0.1|j0.2|0.3|2"), Matrix({0.1i, 0.1 - 0.03i, 0.5, -0.15}), 1e-14);
    }

    void turnedPartsAndPortsThatFloat()
    {
        const auto isolator = [](const QString& turn, const QList<QPoint>& pins) {
            return matrixAt(Folder().open("a.sch", withSources(part("Isolator 50", turn), pins)), 1e9);
        };
        VERIFY_NEAR(isolator("0 1", {{0, 30}, {0, -30}}), Matrix({0, 0, 1, 0}), 0);
        VERIFY_NEAR(isolator("1 2", {{30, 0}, {-30, 0}}), Matrix({0, 0, 1, 0}), 0);
        const QString second = "<Pac P2 1 30 30 0 0 0 %1 \"2\" 1 \"50\" 1>\n";
        const auto to = [](const QString& more) {
            return matrixAt(Folder().open("a.sch", withSources(part("R 100") + more, {{-30, 0}})), 1e9);
        };
        VERIFY_NEAR(to(second.arg(3) + grounds({{30, 60}})), Matrix({0.5, -0.5, -0.5, 0.5}), 1e-14);
        VERIFY_NEAR(to(second.arg(1) + "<R R2 1 30 90 0 0 0 1 \"200\" 1>\n" + grounds({{30, 120}})), inSeries50(300),
                    1e-14);
    }

    void filesThatItNames()
    {
        Folder folder;
        const auto read = [&](const QString& parts) { return folder.open("a.sch", withSources(parts)); };
        folder.put("Pad.s2p", pad);
        const QString data = part("SPfile C:\\Users\\other\\pad.s2p|rectangular|linear|open|2") + grounds({{0, 30}});
        VERIFY_NEAR(matrixAt(read(data), 1e9), Matrix({0, 0.5, 0.5, 0}), 1e-14);

        folder.put(
            "inner/part.sch",
            schematic("<Port A 1 30 0 0 0 0 0 \"5\" 1>\n<Port B 1 -30 0 0 0 0 0 \"2\" 1>\n" + part("R own*shared"), {},
                      "<.PortSym 30 0 5 0>\n<.PortSym -30 0 2 0>\n<.ID 0 0 SUB \"1=own=1=in ohms=\">"));
        VERIFY_NEAR(matrixAt(read(part("Sub inner/part.sch|7") + "<Eqn E 1 0 0 0 0 0 0 \"shared=3\" 1>"), 1e9),
                    inSeries50(21), 1e-14);

        folder.put(
            "model.cir",
            "* a model\n.subckt half a b\nR1 a b 4\n.ends\n.subckt whole a b\nX1 a m half\nX2 m b half\n.ends\n");
        VERIFY_NEAR(matrixAt(read(part("SPICE model.cir|_netA,_netB|yes|rm")), 1e9), inSeries50(8), 1e-14);
        VERIFY_NEAR(matrixAt(read(part("SpLib model.cir|half|auto")), 1e9), inSeries50(4), 1e-14);
        VERIFY_CONTAINS(messagesOf(read(part("Sub a.sch"))), "in a circle: a.sch → a.sch");

        const QString lost = part("SPfile /home/other/lost.s2p|rectangular|linear|2") + grounds({{0, 30}});
        VERIFY_CONTAINS(messagesOf(read(lost)), "X1: a.sch, line 6: the file \"/home/other/lost.s2p\" is missing");
        const Diagram found =
            openAnyFile({folder.path("a.sch"), nullptr, {}, [&](const QString&) { return folder.path("Pad.s2p"); }});
        VERIFY_NEAR(matrixAt(found, 1e9), Matrix({0, 0.5, 0.5, 0}), 1e-14);
    }

    void badInput()
    {
        const Diagram read = Folder().open("a.sch", withSources(part("Diode 1e-15")));
        VERIFY_CONTAINS(messagesOf(read), "X1: a.sch, line 6: Scatterflow has no linear model of the part \"Diode\"");
        QCOMPARE(read.wires.size(), 2);
        VERIFY_CONTAINS(messagesOf(Folder().open("a.sch", withSources(part("R 2 pi")))), "\"2 pi\" cannot be read");
        const auto refusal = [](const QByteArray& text) { return refusalOf([&] { Folder().open("a.sch", text); }); };
        VERIFY_CONTAINS(refusal("<QucsStudio Schematic 4.3.1>\n"), "QucsStudio");
        VERIFY_CONTAINS(refusal("EESchema Schematic File Version 4"), "no schematic of Qucs");
        VERIFY_CONTAINS(refusal(schematic("<R R1 1 x 0 0 0 0 0>")), "line 6: a whole number is expected");
        VERIFY_CONTAINS(refusal(schematic(part("R 5")).chopped(10)), "ends before </Wires>");
    }

    void everyBlockComesBack()
    {
        for (const BlockType& type : blockTypes()) {
            Diagram one;
            addBlock(one, type, {});
            if (type.isPort || type.parameter("data"))
                continue;
            one.blocks.front().at.reset();
            if (type.name == u"microstrip")
                adoptSubstrate(one, one.blocks.front().id);
            Diagram diagram = withPorts(one.blocks.front());
            diagram.settings.substrates = one.settings.substrates;
            QVERIFY2(distance(matrixAt(writtenAndRead(diagram), 2e9), matrixAt(diagram, 2e9)) < 1e-10,
                     qUtf8Printable(type.name));
        }
    }

    void aLargeDiagramIsJoinedByLabels()
    {
        std::vector<Block> parts;
        for (int number = 1; number <= 260; ++number)
            parts.push_back({QString("R%1").arg(number), "series", {{"r", 0.5}}});
        VERIFY_NEAR(matrixAt(writtenAndRead(twoPort(parts)), 1e9), inSeries50(130), 1e-12);
    }

    void everyExampleComesBack()
    {
        int compared = 0;
        for (const QFileInfo& file : QDir(sourceFile("resources/examples")).entryInfoList({"*.sflow"})) {
            const Diagram diagram = loadDiagram(file.filePath());
            const Netlist netlist = compileNetlist(diagram);
            if (netlist.ports.empty() || hasError(netlist.problems) || !diagram.branches.empty())
                continue;
            // A strip with materials of its own has a simpler dispersion than Qucs, and warns of that.
            const bool isExact = std::ranges::none_of(
                diagram.blocks, [](const Block& block) { return block.params.contains("height"); });
            const double frequency = netlist.sweep.at(netlist.sweep.points / 3);
            const Diagram back = writtenAndRead(diagram);
            QVERIFY2(distance(matrixAt(back, frequency), matrixAt(diagram, frequency)) < (isExact ? 1e-9 : 2e-2),
                     qUtf8Printable(file.fileName()));
            QCOMPARE(back.notes.size(), diagram.notes.size());
            ++compared;
        }
        QVERIFY(compared > 30);
        QCOMPARE(writtenAndRead(hostileDiagram()).notes.at(0).text, hostileDiagram().notes.at(0).text.trimmed());
    }
};

QTEST_GUILESS_MAIN(QucsTest)
#include "qucs_test.moc"
