// Reading Touchstone files: the format, files as people have them, and what is refused.
#include "core/io/results.h"
#include "core/io/touchstone.h"
#include "tests/support/circuits.h"

#include <QStringEncoder>

#include <random>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

using Matrix = std::vector<Complex>;

const QByteArray clean = "# MHz S RI R 50\n100 0.1 0.2 3.5 -4 0.01 0 -0.5 0.25\n200 0.2 0.1 2.5 -3 0.02 0 -0.25 0.5\n";
const Matrix cleanData{0.1 + 0.2i, 0.01, 3.5 - 4i, -0.5 + 0.25i, 0.2 + 0.1i, 0.02, 2.5 - 3i, -0.25 + 0.5i};

std::shared_ptr<const NetworkData> read(const QByteArray& text, const QString& name = "a.s2p")
{
    return parseTouchstone(text, name);
}

QByteArray with(const char* before, const QByteArray& after)
{
    return QByteArray(clean).replace(before, after);
}

QByteArray version2(const QByteArray& options, int ports, const QByteArray& keywords, const QByteArray& data)
{
    return "[Version] 2.0\n# " + options + "\n[Number of Ports] " + QByteArray::number(ports) +
           "\n[Number of Frequencies] 1\n" + keywords + "\n[Network Data]\n" + data + "\n[End]\n";
}

QString warningsOf(const QByteArray& text, const QString& name = "a.s2p")
{
    Problems warnings;
    static_cast<void>(parseTouchstone(text, name, {&warnings}));
    QStringList causes;
    for (const Problem& warning : warnings)
        causes << warning.cause;
    return causes.join(u'\n');
}

} // namespace

class TouchstoneTest : public QObject {
    Q_OBJECT

private slots:
    void formatsAndOrders()
    {
        QCOMPARE(read(clean)->s, cleanData);
        QCOMPARE(warningsOf(clean), "");
        QCOMPARE(read("#\n1.1 2 90", "a.s1p")->s, Matrix{2i});
        QCOMPARE(read("#\n1.1 2 90", "a.s1p")->frequencies.front(), 1100000000.0);
        VERIFY_NEAR(read("# kHz DB\n1 -20 180\n2 -INF 0\n3 -1.#INF 0\n", "a.s1p")->s, Matrix({-0.1, 0, 0}), 1e-16);
        const QByteArray nine = "1 1 0 2 0 3 0\n4 0 5 0 6 0\n7 0 8 0 9 0";
        QCOMPARE(read("# RI\n" + nine, "a.s3p")->s, Matrix({1, 2, 3, 4, 5, 6, 7, 8, 9}));
        QCOMPARE(read(version2("RI", 2, "[Two-Port Data Order] 12_21", "1 1 0 2\n0 3 0 4 0"))->s, Matrix({1, 2, 3, 4}));
        QCOMPARE(read(version2("RI", 2, "", "1 1 0 2 0 3 0 4 0"))->s, Matrix({1, 3, 2, 4}));
        const QByteArray six = "1 1 0 2 0 3 0 4 0 5 0 6 0";
        QCOMPARE(read(version2("RI", 3, "[Matrix Format] Lower", six), "a.ts")->s, Matrix({1, 2, 4, 2, 3, 5, 4, 5, 6}));
        QCOMPARE(read(version2("RI", 3, "[MATRIX FORMAT] upper", six), "a.ts")->s, Matrix({1, 2, 3, 2, 4, 5, 3, 5, 6}));
        QCOMPARE(read(version2("RI R 7", 3,
                               "[Begin Information]\n[x] 1\n[End Information]\n[Reference] 50 ! one\n75\n0.5", nine))
                     ->references,
                 std::vector<double>({50, 75, 0.5}));
        QCOMPARE(read(with("R 50", "R 50 75"))->references, std::vector<double>({50, 75}));
    }

    // A 100 Ω series resistor, then 50 Ω across port 2, in each kind of matrix.
    void everyKindOfMatrixBecomesS()
    {
        const Matrix wanted =
            matrixAt(twoPort({{"Z1", "series", {{"z", 100.0}}}, {"Z2", "shunt", {{"z", 50.0}}}}), 1e9);
        for (const auto& [kind, normalised, plain] :
             std::vector<std::array<QByteArray, 3>>{{"Z", "3 0 1 0 1 0 1 0", "150 0 50 0 50 0 50 0"},
                                                    {"Y", "0.5 0 -0.5 0 -0.5 0 1.5 0", "0.01 0 -0.01 0 -0.01 0 0.03 0"},
                                                    {"H", "2 0 -1 0 1 0 1 0", "100 0 -1 0 1 0 0.02 0"}}) {
            VERIFY_NEAR(read("# RI " + kind + "\n1 " + normalised)->s, wanted, 1e-15);
            VERIFY_NEAR(read(version2("RI " + kind, 2, "", "1 " + plain))->s, wanted, 1e-15);
        }
        const QByteArray g = "1 0.006666666666667 0 0.333333333333333 0 -0.333333333333333 0 33.3333333333333 0";
        Diagram unequal = twoPort({{"Z1", "series", {{"z", 100.0}}}, {"Z2", "shunt", {{"z", 50.0}}}});
        unequal.blocks.back().params["z0"] = 20.0;
        VERIFY_NEAR(read(version2("G RI", 2, "[Reference] 50 20", g))->s, matrixAt(unequal, 1e9), 1e-12);
    }

    void noiseIsReadApart()
    {
        const auto data = read(clean + "150 0.8 0.5 90 0.2\n300 0.9 0.4 0 0.3\n");
        QCOMPARE(data->s, cleanData);
        QCOMPARE(data->noise.size(), 2);
        QCOMPARE(data->noise[0].bestReflection, 0.5i);
        QCOMPARE(data->noise[0].resistance, 10.0);
        QCOMPARE(read(clean + "200 0.8 0.5 90 0.2")->noise.size(), 1);
        QCOMPARE(read(version2("RI", 2, "", "1 1 0 2 0 3 0 4 0\n[Noise Data]\n1 1 0.5 0 12"))->noise.at(0).resistance,
                 12.0);
    }

    void mixedModesAndPortImpedancesAreConverted()
    {
        // 100 Ω between the two ports: the differential mode is matched, and the common mode sees an open end.
        VERIFY_NEAR(read(version2("RI", 2, "[Mixed-Mode Order] D1,2 C1,2", "1 0 0 0 0 0 0 1 0"))->s,
                    Matrix({0.5, 0.5, 0.5, 0.5}), 1e-15);
        VERIFY_NEAR(read(version2("Y RI", 2, "[Mixed-Mode Order] c2,1 d2,1", "1 0 0 0 0 0 0 0.01 0"))->s,
                    Matrix({0.5, 0.5, 0.5, 0.5}), 1e-15);
        QCOMPARE(
            read("# RI\n1 0 0\n! Port Impedance75 0\n2 0 0\n! Port Impedance 75\n! 0", "a.s1p")->references.front(),
            75.0);
        QCOMPARE(read("# RI\n1 0 0\n! Gamma 0 1 ! Port Impedance: 75 0", "a.s1p")->references.front(), 75.0);
        const QByteArray complex = "# RI\n1 0 0\n! Gamma 1 2\n! Port Impedance 40 -10\n";
        VERIFY_NEAR(read(complex, "a.s1p")->s[0], (-10.0 - 10i) / (90.0 - 10i), 1e-15);
        VERIFY_CONTAINS(warningsOf(complex, "a.s1p"), "converted to 50 Ω");
        QCOMPARE(read("! Port impedance 75\n" + clean + "! Port impedance as above")->references.front(), 50.0);
    }

    // A series resistor of 100 Ω, whose S at complex ports follows from each definition in closed form.
    void aCommentNamesTheWaves()
    {
        const Complex z1 = 30.0 + 20i;
        const Complex z2 = 60.0 - 25i;
        const Complex sum = 100.0 + z1 + z2;
        const Complex power = 2 * std::sqrt(z1.real() * z2.real()) / sum;
        const Complex travelling = 2.0 * std::sqrt(z1) * std::sqrt(z2) / sum;
        const double ratio = std::sqrt(z2.real() / z1.real()) * std::abs(z1) / std::abs(z2);
        const Complex s11 = 1.0 - 2.0 * z1 / sum;
        const Complex s22 = 1.0 - 2.0 * z2 / sum;
        for (const auto& [comment, s] : std::vector<std::pair<QByteArray, Matrix>>{
                 {"S-parameter uses the power definition",
                  {1.0 - 2 * z1.real() / sum, power, power, 1.0 - 2 * z2.real() / sum}},
                 {"Pseudo-waves", {s11, 2.0 * z2 / sum * ratio, 2.0 * z1 / sum / ratio, s22}},
                 {"S-parameter uses the traveling definition\n! not power waves", {s11, travelling, travelling, s22}},
                 {"Power: -10 dBm", {s11, travelling, travelling, s22}}}) {
            QByteArray text = "! " + comment + "\n# RI R\n1";
            for (const Complex entry : s)
                text +=
                    ' ' + QByteArray::number(entry.real(), 'g', 17) + ' ' + QByteArray::number(entry.imag(), 'g', 17);
            VERIFY_NEAR(read(text + "\n! Port Impedance 30 20 60 −25\n")->s, Matrix({0.5, 0.5, 0.5, 0.5}), 1e-14);
        }
    }

    void aSecondPairInAOnePortIsLeftOut()
    {
        const QByteArray text = "# RI\n1 0.1 0.2 8 9\n2 0.3 0.4 8 9\n";
        QCOMPARE(read(text, "a.s1p")->s, Matrix({0.1 + 0.2i, 0.3 + 0.4i}));
        VERIFY_CONTAINS(warningsOf(text, "a.s1p"), "line 2: the lines have five numbers");
    }

    void version2KeywordsMayBeLoose()
    {
        const QByteArray point = "1 1 0 2 0 3 0 4 0";
        const QByteArray proper = version2("RI", 2, "[Two-Port Data Order] 12_21\n[Reference] 50 75", point);
        for (const auto& [before, after] :
             std::vector<std::pair<const char*, const char*>>{{"[Version] 2.0", "[Version 2.0]"},
                                                              {"[Version] 2.0\n", ""},
                                                              {"Two-Port Data", "2 port"},
                                                              {"12_21", "12-21"},
                                                              {"Number of Ports]", "Num. Ports]:"},
                                                              {"of Frequencies", "of Frequency Points"},
                                                              {"[Reference] 50", "[Reference Impedances] = 50,"},
                                                              {"Network Data", "DATA"}}) {
            const auto data = read(QByteArray(proper).replace(before, after));
            QCOMPARE(data->s, Matrix({1, 2, 3, 4}));
            QCOMPARE(data->references, std::vector<double>({50, 75}));
        }
        QCOMPARE(warningsOf(proper), "");
        VERIFY_CONTAINS(warningsOf(version2("RI", 2, "", point)), "the order 21_12 is assumed");
        QCOMPARE(warningsOf(version2("RI", 2, "", "1 1 0 2 0 2 0 4 0")), "");
    }

    void untidyFilesGiveTheSameData()
    {
        const QString text = "! Größe\n" + clean;
        for (const QByteArray& variant :
             std::vector<QByteArray>{"\xEF\xBB\xBF" + clean,
                                     text.toLatin1(),
                                     QStringEncoder(QStringConverter::Utf16LE)(text),
                                     QStringEncoder(QStringConverter::Utf16BE, QStringConverter::Flag::WriteBom)(text),
                                     with("\n", "\r\n"),
                                     with("\n", "\r"),
                                     with("\n", " ! a, b; 1.5\n\n \t\n"),
                                     with(" ", "\t "),
                                     with(" ", "\xC2\xA0").replace("#\xC2\xA0", "#"),
                                     clean.toLower(),
                                     "\"! a, b\"\n" + clean,
                                     clean.trimmed(),
                                     clean + '\x1a',
                                     with("# MHz S RI R 50", "  #ri R50 MHz ! S"),
                                     with("\n200", "\n# MHz S RI R 50\n200"),
                                     with(" 0.0", "\n 0.0"),
                                     with("3.5 ", "3.5\n"),
                                     with(".", ","),
                                     with("0.", "."),
                                     with(" 0.", " +0."),
                                     with("-", "−"),
                                     with("-", "–"),
                                     with("0.01 0 ", "1e−2 1e-400 "),
                                     with("\n", ",,,\n,,,\n"),
                                     "# written by a tool\n#\n" + with("\n200", "\n# in GHz this is 0.2\n200"),
                                     "#\n# S parameters in GHz\n" + clean,
                                     "2024-01-05 12:00\nAmplifier 7\n" + clean,
                                     with("0.25\n", "0.25 # first\n"),
                                     with("R 50", "R (50+0j)"),
                                     "BEGIN CH1_DATA\n#3120" + clean + "END\n",
                                     with("3.5", "35D-001"),
                                     with("100", "1E+002"),
                                     "# MHz RI\n" + clean.mid(16).replace(' ', ','),
                                     "# MHz RI\n" + clean.mid(16).replace(' ', ';').replace('.', ',')}) {
            QCOMPARE(read(variant)->s, cleanData);
            QCOMPARE(read(variant)->frequencies, std::vector<double>({1e8, 2e8}));
            QCOMPARE(warningsOf(variant), "");
        }
    }

    void oddFilesAreReadWithAWarning()
    {
        const QByteArrayList lines = clean.split('\n');
        const QByteArray reversed = lines[0] + '\n' + lines[2] + '\n' + lines[1];
        for (const auto& [text, name, warning] : std::vector<std::tuple<QByteArray, QString, QString>>{
                 {reversed, "a.s2p", "line 3: the frequencies do not rise"},
                 {clean + "200 9 9 9 9 9 9 9 9", "a.S2P", "line 4: the frequency 200 MHz is repeated"},
                 {clean + "300 1 2 3 4\n400 1 2 3 4", "a.s2p", "line 4: the lines of five numbers"},
                 {clean + "# GHz", "a.s2p", "line 4: this option line differs"},
                 {with("R 50", "R"), "a.s2p", "line 1: R has no value"},
                 {with("R 50", "R 50 at 25 C"), "a.s2p", "line 1: the option line was read up to \"AT\""},
                 {with("\n100", "\nsome columns\n100"), "a.s2p", "line 2: \"some columns\" is not data"},
                 {"BEGIN\n" + clean + "END\nBEGIN\n" + clean + "END", "a.s2p", "line 8: more data follow the END"},
                 {clean, "a.s1p", "says 1-port, but its data are of a 2-port"},
                 {clean, "a.s4p", "says 4-port, but its data are of a 2-port"}}) {
            QCOMPARE(read(text, name)->s, cleanData);
            VERIFY_CONTAINS(warningsOf(text, name), warning);
        }
        VERIFY_CONTAINS(warningsOf("#\n1 1 10.25\n2 1 20.75\n3 1 60.5", "a.s1p"), "line 4: the last number is shorter");
        QCOMPARE(read(clean, "data.txt")->s, cleanData);
        // Three one-port points hold as many numbers as one point of a two-port.
        QCOMPARE(read("# RI\n1 0.1 0\n2 0.2 0\n3 0.3 0\n")->s, Matrix({0.1, 0.2, 0.3}));
        QCOMPARE(read("# RI\n1 0.1 0\n0.3 0 0.2\n0 0.4 0\n")->s, Matrix({0.1, 0.2, 0.3, 0.4}));
        VERIFY_CONTAINS(warningsOf("#\n1 -20 0", "a.s1p"), "line 2: a magnitude is negative");
    }

    void brokenFilesNameTheLineAndTheCause()
    {
        for (const auto& [text, name, message] : std::vector<std::tuple<QByteArray, QString, QString>>{
                 {"", "a.s2p", "empty"},
                 {"! only\n# GHz\n", "a.s2p", "line 2: the file ends here"},
                 {clean.mid(16), "a.s2p", "line 1: no option line"},
                 {clean.chopped(5), "a.s2p", "line 3: the file is cut off: the last point has 8 numbers"},
                 {clean + "300 1 2 3 4", "a.s2p", "line 4: the file is cut off"},
                 {"#\n1 1 1.25E-03\n2 1 1.25E-03\n3 1 1.25", "a.s1p", "line 4: the file is cut off within"},
                 {"#\n" + QByteArray("1 1 1.25\n").repeated(16) + "2 1 1.2", "a.s1p",
                  "line 18: the file is cut off within"},
                 {"#\n1 1 0\n! Port Impedance 75 ohm\n", "a.s1p", "line 3: these port impedances cannot be read"},
                 {"#\n1 1 0 1 0 1 0 1 0\n", "a.s4p", "line 2: the file is cut off"},
                 {with("3.5 ", ""), "a.s2p", "line 2: the point that starts here has 8 numbers"},
                 {with("3.5 ", ""), "a.txt", "line 2: neither"},
                 {with("2.5", "2.5x"), "a.s2p", "line 3: \"2.5x\" is not a number"},
                 {with("2.5", "nan"), "a.s2p", "line 3: the entry in row 2 and column 1"},
                 {with("200", "1,000"), "a.s2p", "unclear which is the decimal mark"},
                 {with("200", "-200"), "a.s2p", "line 3: the frequency is negative"},
                 {with("RI", "RI DB"), "a.s2p", "line 1: the option line says both RI and DB"},
                 {with("3.5", "1e400"), "a.s2p", "line 2: the entry in row 2 and column 1"},
                 {"#\n1 1 0 1 0\n2 1 0\n", "a.s1p", "line 3: this line has 3 numbers, but the first has 5"},
                 {with("RI", "XY"), "a.s2p", "\"XY\" is not an option"},
                 {with("R 50", "R 0"), "a.s2p", "not a reference impedance"},
                 {with("R 50", "R 50+j10"), "a.s2p", "complex reference impedance"},
                 {"# H\n1 1 0\n", "a.s1p", "only a two-port has H"},
                 {"# Z RI\n1 -1 0\n", "a.s1p", "line 2: with these values its S-matrix is infinite"},
                 {"[Version] 3.0\n", "a.ts", "version \"3.0\" is unknown"},
                 {version2("", 200, "", ""), "a.ts", "line 3: \"200\" passes the limit of 128"},
                 {version2("", 1, "", "1 1 0\n2 1 0"), "a.ts", "after 2 frequencies, but the header announces 1"},
                 {version2("", 2, "[Reference] 50 60 70", ""), "a.ts",
                  "line 5: a 2-port needs one value for each port here, not 3"},
                 {version2("", 2, "[Mixed-Mode Order] D1,2 D1,2", ""), "a.ts",
                  "mixed-mode order must name each port once"},
                 {version2("", 2, "[Reference] 50 75\n[Mixed-Mode Order] D1,2 C1,2", ""), "a.ts",
                  "different references"}})
            VERIFY_CONTAINS(refusalOf([text = text, name = name] { read(text, name); }), message);
    }

    void whatIsWrittenIsReadBack()
    {
        std::mt19937 random(6);
        std::normal_distribution<double> part;
        for (int trial = 0; trial < 36; ++trial) {
            const std::size_t ports = 1 + trial % 6;
            std::vector<double> references(ports, 75);
            references.back() = trial % 4 == 0 ? 0.1 : 75;
            SweepResult result({0, 1.1e9, 2e10 / 3}, references);
            Matrix wanted;
            for (std::size_t i = 0; i < 3 * ports * ports; ++i)
                result.trace(i / ports % ports, i % ports)[i / ports / ports] =
                    wanted.emplace_back(part(random), part(random));
            QByteArray text;
            writeResult(result, {.style = static_cast<ComplexStyle>(trial / 12)},
                        [&](std::string_view piece) { text.append(piece.data(), std::ssize(piece)); });
            const auto data = read(text, "no extension");
            VERIFY_NEAR(data->s, wanted, 1e-14);
            QCOMPARE(data->references, references);
            QCOMPARE(data->frequencies, result.frequencies());
        }
    }

    void readingReportsProgressAndStops()
    {
        QByteArray text = "# Hz RI\n";
        for (int point = 0; point < 60'000; ++point)
            text += QByteArray::number(point) + " 0.12345678901234 0.12345678901234\n";
        std::stop_source stop;
        double seen = 0;
        QVERIFY(!parseTouchstone(text, "a.s1p", {nullptr, stop.get_token(), [&](double share) {
                                                     seen = share;
                                                     stop.request_stop();
                                                 }}));
        QVERIFY(seen > 0.3 && seen < 0.6);
    }
};

QTEST_GUILESS_MAIN(TouchstoneTest)
#include "touchstone_test.moc"
