// The registry of formats, MDIF and Qucs datasets, and what makers put into a Touchstone file's comments.
#include "core/io/files.h"
#include "core/io/formats.h"
#include "tests/support/circuits.h"
#include "tests/support/format_reference.h"
#include "tests/support/reading.h"

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

using Matrix = std::vector<Complex>;

QByteArray seed(const QString& name)
{
    return readFile(sourceFile("tests/fuzz/seeds/" + name));
}

Complex decibels(double level, double degrees)
{
    return std::polar(std::pow(10, level / 20), degrees * std::numbers::pi / 180);
}

} // namespace

class RegistryTest : public QObject {
    Q_OBJECT

private slots:
    void theManualAndTheDesktopListEveryFormat()
    {
        for (const auto& [path, content] : filesThatListFormats(sourceFile("."))) {
            QVERIFY2(readFile(sourceFile(path)) == content, qPrintable("run ./dev docs for " + path));
            QVERIFY(content.toLower().contains("mdif"));
        }
        VERIFY_CONTAINS(namePatterns(true), "*.sflow *.SFLOW *.sch *.SCH *.cir");
        VERIFY_CONTAINS(namePatterns(true), "*.cti");
        VERIFY_CONTAINS(namePatterns(false), "*.s?p *.s??p");
        QVERIFY(!namePatterns(false).contains("sflow"));
    }

    void aFileOfNoKnownFormatIsToldSo()
    {
        for (const char* text : {"<Qucs Schematic 0.0.19>\n<Properties>\n  <View=0,0,800,800,1,0,0>\n</Properties>\n",
                                 "%PDF-1.4\n1 0 obj\n", "1e9 0.5 0.5\n", "* filter\nR1 1 2 50\n.end\n"})
            VERIFY_CONTAINS(refusalOf([&] { readText(text, "a.sch"); }),
                            "no known format. These can be read: Touchstone");
    }

    void mdifWithAnOptionLine()
    {
        const auto [data, warnings] = readText(seed("mdif/options"));
        QCOMPARE(data->frequencies, std::vector<double>({1e9, 2e9}));
        VERIFY_NEAR(Matrix(data->s.begin(), data->s.begin() + 4),
                    Matrix({decibels(-3, 10), decibels(-30, 30), decibels(12, 20), decibels(-6, 40)}), 1e-14);
        VERIFY_NEAR(data->noise.at(1).bestReflection, std::polar(0.2, std::numbers::pi / 3), 1e-15);
        QCOMPARE(data->noise.at(1).resistance, 15);
        QCOMPARE(warnings, "line 14: \"Vg\" is swept too; only the data for its first value count\n");
        // As in Touchstone, 3 stands for three times R.
        VERIFY_NEAR(readText("BEGIN ACDATA\n# AC( MHz Z RI R 75 FC 1 0 )\n%F n11x n11y\n1 3 0\nEND\n").data->s,
                    Matrix{0.5}, 1e-15);
    }

    void mdifWithTypedColumnsAndWrappedRows()
    {
        const auto [data, warnings] = readText(seed("mdif/typed"));
        QCOMPARE(data->s, Matrix({0.25 - 0.5i, 0.125 - 0.25i}));
        QCOMPARE(data->references, std::vector<double>{75});
        QCOMPARE(warnings, "");
    }

    void aQucsDatasetGivesItsFirstSweepAndItsNoise()
    {
        for (const char* name : {"S[1,1]", "ac.v(s_1_1)", "ac.S(1,1)"}) {
            const auto [data, warnings] = readText(seed("qucs/swept").replace("S[1,1]", name));
            QCOMPARE(data->frequencies, std::vector<double>({1.5e9, 2.5e9}));
            QCOMPARE(data->s, Matrix({0.25 - 0.15i, 0.15 + 0.35i}));
            VERIFY_CONTAINS(warnings, "\"R\" is swept too");
        }
        QCOMPARE(readText(seed("qucs/swept").replace("frequency R>", "R frequency>")).data->s,
                 Matrix({0.25 - 0.15i, 0.5}));
        const NoisePoint noise = readText(seed("qucs/noise")).data->noise.at(0);
        VERIFY_NEAR(noise.minimumFigure, 10 * std::log10(1.25), 1e-15);
        QCOMPARE(noise.resistance, 12);
    }

    void brokenFilesNameTheLineAndTheCause()
    {
        for (const auto& [file, before, after, message] :
             std::vector<std::tuple<QString, const char*, const char*, QString>>{
                 {"mdif/typed", "  75 0\n2e9", "  75\n2e9", "line 5: this row has 7 values, but line 3 names 5"},
                 {"mdif/typed", "END\n", "", "cut off: BEGIN has no END"},
                 {"mdif/typed", "S[1,1]", "V[1]", "no S-parameters over frequency"},
                 {"mdif/options", "n21x n21y", "n21y n21x", "line 4: \"n21y\" needs its other half"},
                 {"mdif/options", "S DB", "H DB", "line 4: \"n11\" needs both halves, and an option line"},
                 {"qucs/swept", "  +0.5\n", "", "line 10: \"S[1,1]\" has 3 values, but needs 4"},
                 {"qucs/swept", "</dep>\n", "", "cut off within \"S[1,1]\""},
                 {"qucs/swept", "+0.5", "half", "line 13: \"half\" is not a number"},
                 {"qucs/swept", "S[1,1]", "S11", "no S-parameters over frequency"}}) {
            const QByteArray text = seed(file).replace(before, after);
            VERIFY_CONTAINS(refusalOf([&] { readText(text); }), message);
        }
    }

    void balancedCommentsGiveSingleEndedPorts()
    {
        // An ideal balun sends port 1 to the difference of the two others.
        const QByteArray rows = "# Hz S RI R 50\n1 0 0 1 0 0 0\n1 0 0 0 0 0\n0 0 0 0 1 0\n";
        const QByteArray names = "!S3P File: Measurements: <Sss11,Ssd12,Ssc12>,\n!<Sds21,Sdd22,Sdc22>,\n"
                                 "!<Scs21,Scd22,Scc22>:\n";
        const double half = std::sqrt(0.5);
        const auto [data, warnings] = readText(names + rows, "a.s3p");
        VERIFY_NEAR(data->s, Matrix({0, half, -half, half, 0.5, 0.5, -half, 0.5, 0.5}), 1e-15);
        VERIFY_CONTAINS(warnings, "converted to single-ended ports, with these pairs: 2–3");

        QCOMPARE(readText("! Sds21 = (S21 - S31)/sqrt(2)\n" + rows, "a.s3p").warnings, "");
        VERIFY_CONTAINS(
            readText("!S2P File: Measurements: Sdd11, Sdd21, Sdd12, Sdd22:\n# Hz RI\n1 0 0 1 0 1 0 0 0\n", "a.s2p")
                .warnings,
            "balanced parameters such as Sdd11, but not both modes");
    }

    void anOptionLineMayLackItsMark()
    {
        for (const QByteArray line : {"! mhz s db r 75", "!# MHz S DB R 75\n! freq S11 S11", "MHz S DB R 75"}) {
            const auto [data, warnings] = readText("! a part\n" + line + "\n100 -20 90\n", "a.s1p");
            QCOMPARE(data->frequencies, std::vector<double>{1e8});
            QCOMPARE(data->references, std::vector<double>{75});
            VERIFY_NEAR(data->s, Matrix{0.1i}, 1e-15);
            VERIFY_CONTAINS(warnings, "line 2: this line lacks its #");
        }
    }

    void version2TakesOneReferenceForAllAndRefersNoiseToTheOptionLine()
    {
        const auto data =
            readText("[Version] 2.0\n# GHz S MA R 50\n[Number of Ports] 2\n[Two-Port Data Order] 21_12\n"
                     "[Reference] 25\n[Network Data]\n1 0 0 4 0 0 0 0 0\n[Noise Data]\n1 1 0 0 20\n[End]\n")
                .data;
        QCOMPARE(data->references, std::vector<double>({25, 25}));
        // The best source has 50 Ω.
        VERIFY_NEAR(data->noise.at(0).bestReflection, (50.0 - 25) / (50 + 25), 1e-15);
    }
};

QTEST_GUILESS_MAIN(RegistryTest)
#include "registry_test.moc"
