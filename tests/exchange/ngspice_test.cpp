// Seeded random netlists against ngspice, as they are read and as they are written, and every block that SPICE can
// hold.
#include "core/blocks/registry.h"
#include "core/edit/blocks.h"
#include "core/exchange/writers.h"
#include "core/io/sflow.h"
#include "tests/exchange/folder.h"
#include "tests/support/programs.h"

#include <random>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

constexpr double frequency = 7e8;

/// From the pins' voltages while each in turn is driven through 50 Ω. Empty if ngspice fails.
std::vector<Complex> byNgspice(const QByteArray& subcircuit, std::size_t pins)
{
    QString deck = "test\n" + subcircuit + u'\n';
    QString voltages;
    for (std::size_t drive = 0; drive < pins; ++drive) {
        QString nodes;
        for (std::size_t pin = 0; pin < pins; ++pin) {
            const QString node = QString("t%1_%2").arg(drive).arg(pin);
            deck += QString("R%1 %1 %2 50\n").arg(node, pin == drive ? "feed" : "0");
            nodes += node + u' ';
            voltages += " v(" + node + u')';
        }
        deck += QString("X%1 %2dut\n").arg(drive).arg(nodes);
    }
    const Folder folder;
    folder.put("in.cir", (deck + "Vfeed feed 0 dc 0 ac 2\n.control\nset numdgt=15\nac lin 1 7e8 7e8\nwrdata out.txt" +
                          voltages + "\n.endc\n.end\n")
                             .toUtf8());
    runProgram("ngspice", {"-b", "-n", "in.cir"}, folder.folder.path());
    if (!QFileInfo::exists(folder.path("out.txt")))
        return {};
    const QList<QByteArray> numbers = readFile(folder.path("out.txt")).simplified().split(' ');
    std::vector<Complex> s(pins * pins);
    for (std::size_t entry = 0; entry < s.size(); ++entry) {
        const std::size_t voltage = entry % pins * pins + entry / pins;
        const qsizetype at = 3 * static_cast<qsizetype>(voltage);
        s[entry] = Complex(numbers.value(at + 1).toDouble(), numbers.value(at + 2).toDouble()) -
                   (entry % (pins + 1) == 0 ? 1.0 : 0.0);
    }
    return s;
}

class RandomNetlist {
public:
    explicit RandomNetlist(unsigned seed) : m_random(seed) {}

    /// A resistor leads from each node towards ground, and stands beside each ideal source, so there is one solution.
    QByteArray text(int pins)
    {
        QString all = ".param scale=" + value(1) + "\n.subckt inner n1 n2 n3 params: r=5\nRown n1 n2 {r*scale}\n" +
                      parts(2, false) + ".ends\n.subckt dut";
        for (int pin = 1; pin <= pins; ++pin)
            all += QString(" n%1").arg(pin);
        return (all + u'\n' + parts(7, true) + ".ends\n").toUtf8();
    }

private:
    int below(int count) { return static_cast<int>(m_random() % static_cast<unsigned>(count)); }
    QString value(double around) { return QString::number(around * (0.3 + below(300) / 100.0), 'g', 4); }
    static QString node(int number) { return number == 0 ? "0" : QString("n%1").arg(number); }

    QString pair()
    {
        const int first = below(nodes + 1);
        return node(first) + u' ' + node((first + 1 + below(nodes)) % (nodes + 1));
    }

    /// Through a resistor of its own.
    QString guardedPair(QString& text)
    {
        const QString ends = pair();
        const QString inner = QString("m%1").arg(++m_count);
        text += QString("R%1 %1 %2 ").arg(inner, ends.section(u' ', 0, 0)) + value(20) + u'\n';
        return below(2) == 0 ? inner + u' ' + ends.section(u' ', 1) : ends.section(u' ', 1) + u' ' + inner;
    }

    /// Each # is a pair of nodes, each $ a guarded one, and each ~ a number near 1.
    QString filled(const QString& pattern)
    {
        QString before;
        QString line;
        for (const QChar c : pattern.arg(++m_count)) {
            if (c == u'#' || c == u'$')
                line += c == u'#' ? pair() : guardedPair(before);
            else
                line += c == u'~' ? value(1) : c;
        }
        return before + line + u'\n';
    }

    QString parts(int count, bool mayNest)
    {
        static const QStringList patterns{
            "C%1 # ~p",
            "L%1 $ ~e-8",
            "G%1 # # ~m",
            "E%1 $ # -~",
            "V%1 $ 0\nF%1 # V%1 ~\nH%1 $ V%1 ~e1",
            "L%1a $ ~e-8\nL%1b $ ~e-8\nK%1 L%1a L%1b 1",
            "L%1a $ ~e-8\nL%1b $ ~e-8\nL%1c $ ~e-8\nK%1a L%1a L%1b -0.4\nK%1b L%1c L%1b 0.7",
            "T%1 $ $ Z0=~e2 TD=~e-10",
            "O%1 $ $ line%1\n.model line%1 LTRA R=~e1 L=250n G=0 C=~e-10 LEN=0.1",
            "X%1 # n4 inner r={~*scale}"};
        QString text;
        for (int number = 1; number <= nodes; ++number) {
            const QString towardsGround = node(below(number));
            text += QString("R%1 %2 %3 ").arg(number).arg(node(number), towardsGround) + value(100) + u'\n';
        }
        for (int part = 0; part < count; ++part)
            text += filled(patterns[below(static_cast<int>(patterns.size()) - (mayNest ? 0 : 1))]);
        return text;
    }

    static constexpr int nodes = 5;
    std::mt19937 m_random;
    int m_count = 10;
};

std::vector<Complex> writtenAndRun(const Diagram& diagram)
{
    Problems warnings;
    return byNgspice(printSpice(diagram, "dut", warnings),
                     static_cast<std::size_t>(std::ranges::count_if(diagram.blocks, isPort)));
}

} // namespace

class NgspiceTest : public QObject {
    Q_OBJECT

private slots:
    void randomNetlistsReadAndWritten()
    {
        for (unsigned seed = 1; seed <= 40; ++seed) {
            const std::size_t pins = 1 + seed % 3;
            const QByteArray netlist = RandomNetlist(seed).text(static_cast<int>(pins));
            const std::vector<Complex> wanted = byNgspice(netlist, pins);
            const Diagram read = Folder().open("a.cir", netlist, "dut");
            QVERIFY2(distance(matrixAt(read, frequency), wanted) < 1e-8,
                     netlist + describe(matrixAt(read, frequency), wanted));
            VERIFY_NEAR(writtenAndRun(read), wanted, 1e-8);
        }
    }

    void everyBlockIsWrittenOrRefusedByName()
    {
        QStringList written;
        for (const BlockType& type : blockTypes()) {
            Diagram one;
            addBlock(one, type, {});
            if (type.isPort || type.parameter("data"))
                continue;
            Diagram diagram = withPorts(one.blocks.front());
            diagram.settings.substrates = one.settings.substrates;
            std::vector<Complex> s;
            const QString refusal = refusalOf([&] { s = writtenAndRun(diagram); });
            if (refusal.isEmpty()) {
                QVERIFY2(distance(s, matrixAt(diagram, frequency)) < 1e-8, qUtf8Printable(type.name));
                written << type.name;
            } else {
                VERIFY_CONTAINS(refusal, one.blocks.front().id + " (" + type.title + u')');
            }
        }
        for (const QString& name :
             QString(
                 "line series shunt load stub smatrix attenuator transformer isolator amplifier vccs vcvs cccs ccvs "
                 "coupled_inductors windings circulator coupled_lines coax rlgc match open short")
                 .split(u' '))
            QVERIFY2(written.contains(name), qUtf8Printable(name));
    }

    void blocksInTheirOtherForms()
    {
        const std::vector<Block> blocks{
            {"a b", "line", {{"length", 0.1}, {"z0", 30.0}, {"eps_eff", 2.0}, {"loss", 9.0}}},
            {"ST", "stub", {{"length", 0.03}, {"end", "short"}, {"connection", "series"}, {"loss", 5.0}}},
            {"Z", "series", {{"r", 0.0}, {"l", 3e-9}, {"c", 2e-12}}},
            {"Y", "shunt", {{"r", 90.0}, {"l", 3e-9}, {"c", 2e-12}, {"topology", "parallel"}}},
            {"F", "cccs", {{"gain", 3.0}, {"delay", 1e-10}, {"floating", "first"}}},
            {"G", "vccs", {{"gain", 0.02}, {"delay", 1e-10}, {"floating", "both"}}},
            {"T", "transformer", {{"n", -3.0}, {"floating", "first"}}},
            {"CL",
             "coupled_lines",
             {{"z_even", 80.0}, {"z_odd", 30.0}, {"angle", 70.0}, {"angle_odd", 60.0}, {"loss_odd", 1.0}, {"f0", 1e9}}},
            {"S", "smatrix", {{"s", ValueGrid{{0.1, 0.3}, {4.0, -0.5}}}, {"z0", 75.0}}}};
        for (const Block& block : blocks)
            VERIFY_NEAR(writtenAndRun(withPorts(block)), matrixAt(withPorts(block), frequency), 1e-8);
        // The node between the capacitors has no way to ground at 0 Hz.
        const Diagram blocking = twoPort({{"C1", "series", {{"c", 1e-12}}}, {"c1", "series", {{"c", 2e-12}}}});
        VERIFY_NEAR(writtenAndRun(blocking), matrixAt(blocking, frequency), 1e-8);
        VERIFY_NEAR(writtenAndRun(twoPort({})), std::vector<Complex>({0, 1, 1, 0}), 1e-12);
        VERIFY_CONTAINS(refusalOf([] {
                            writtenAndRun(twoPort({{"Z1", "series", {{"z", "30+j40"}}}}));
                        }),
                        "Z1 (Series Z)");
    }
};

QTEST_GUILESS_MAIN(NgspiceTest)
#include "ngspice_test.moc"
