// Reading CSV and CITIfile: each maker's way of naming columns, what is assumed, and what is refused.
#include "core/blocks/registry.h"
#include "core/edit/data.h"
#include "core/io/results.h"
#include "core/io/sflow.h"
#include "core/io/touchstone.h"
#include "tests/support/circuits.h"
#include "tests/support/reading.h"

#include <random>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

using Matrix = std::vector<Complex>;

const QString assumes50 = "the file names no reference impedance; 50 Ω is assumed\n";
const QByteArray plain = "frequency_hz,S11_re,S11_im\n1e9,0.3,-0.4\n2e9,0.1,0.2\n";
const QByteArray citi = "CITIFILE A.01.00\nNAME DATA\nVAR FREQ MAG 2\nDATA S[1,1] RI\nVAR_LIST_BEGIN\n1e9\n2e9\n"
                        "VAR_LIST_END\nBEGIN\n0.3,-0.4\n0.1,0.2\nEND\n";
const Matrix plainData{0.3 - 0.4i, 0.1 + 0.2i};

QByteArray changed(QByteArray text, const char* before, const char* after)
{
    return text.replace(before, after);
}

} // namespace

class DataFormatsTest : public QObject {
    Q_OBJECT

private slots:
    // Each file says that S11 is 0.1j at 1.1 GHz.
    void everyMakersNames_data()
    {
        QTest::addColumn<QByteArray>("text");
        for (const char* text :
             {"!CSV A.01.01\n!Date: Monday, 1 May\n\nBEGIN CH1_DATA\nFreq(Hz),S11(REAL),S11(IMAG)\n1.1e9,0,0.1\nEND\n",
              "BEGIN CH1_DATA\nFreq(Hz),S11 Log Mag(dB),S11 Phase(°)\n1.1e9,-20,90\nEND\n",
              "Freq(Hz),S11 Lin Mag(U),S11 SWR(U),S11 Delay(s),S11(DEG)\n1.1e9,0.1,1.2,0,90\n",
              "! FILETYPE CSV\n! DATA Freq,S11,S11\n! FREQ UNIT Hz\n! DATA UNIT dB,deg\nBEGIN\n1.1e9,-20,90\nEND\n",
              "# Version 1.00\n#\nfreq[Hz];re:Trc1_S11;im:Trc1_S11;\n1.1E+009;0;0.1;\n",
              "% freq[Hz] db:Trc1_S11 ang:Trc1_S11\n1.1e9 -20 90\n",
              "MS4\n!PARAMETER:,S11\nPNT,FREQ1.GHZ,LOGMAG1,PHASE1.DEG\n1,1.1,-20,90\n",
              "! Model, 1, 2\n! Stimulus(Hz), S11 [Real-Imag]\n+1.1E+09, +0.0, +1.0E-01\n",
              "\"Freq [GHz]\",\"dB(S(Port1,Port1)) []\",\"ang_rad(S(1,1)) [rad]\"\n1.1,-20,1.5707963267948966\n",
              "freq,real(S(1,1)),imag(S(1,1))\n1.100 GHz,0,0.1\n",
              "freq\tS(1,1)\n1100 MHz\t0.100 / 90.000\n",
              "Freq(GHz),s_db 11,s_deg 11\n1.1,-20,90\n",
              "Freq(GHz),s 11\n1.1,(-0+0.1j)\n",
              "# a sweep\n#\n# f_MHz ReS11 ImS11\n1100,0,0.1\n",
              "Frequency (kHz),|S11|,∠S11 (°),Note\n\"1,100,000\",0.1,90°,good one\n",
              "sep=;\nMessung 3;;\n;;\nFrequenz;S11;\nMHz;Betrag;Grad\n1.100,0;0,1;90\n;;\n",
              "f_MHz;S11_re;S11_im\nMHz;-;-\n1.100;0;0,1\n",
              "Freq (GHz)   S11 Real   S11 Imag\n1.1 0 0.1\n",
              "FrequencyHz,S11MagDb,S11PhaseDeg\n1 100 000 000,−20,90\n",
              "Freq (GHz),S11 (dB),Phase (deg)\n1.1,-20,90\n",
              "f (GHz),S11 mag (%),S11 phase (mrad)\n1.1,10,1570.7963267948966\n",
              "f (10^6 Hz),S11 re (mU),S11 im (%)\n1100,0,10\n",
              "Freq [GHz],dB10(S(1,1)) [],ang_deg(S(1,1)) [deg]\n1.1,-10,90\n",
              "Freq [GHz],dB20(St(in_T1,in_T1)) [] - w='2mm',cang_deg(St(in_T1,in_T1)) [deg] - w='2mm'\n1.1,-20,90\n",
              "Freq [GHz],im(Gamma(1)) [],re(Gamma(1)) [],dB(S(1,1)) [],ang_deg(S(1,1)) [deg]\n1.1,23,0,-20,90\n",
              "f0 [GHz],z0 [mm],Freq [GHz],dB(S(1,1)) [],ang_deg(S(1,1)) [rad]\n5,2,1.1,-20,1.5707963267948966\n",
              "#\"f / GHz\"\t\"S1(1),1(1) [Re]\"\t\"S1(1),1(1) [Im]\"\n1.1\t0\t0.1\n",
              "GHz;20*log10(|S11|);S11 Ph. (deg)\n1.1;-20;90\n",
              "  f (GHz),  |S[1][1]| (dB),  arg(S[1][1]) (deg.)\n 1.1e+00, -2.0e+01, +9.0e+01\n",
              "Frequency(Hz),Return Loss(dB),Phase(deg),SWR\n1100000000,20,90,1.22\n",
              "Frequency(Hz),Return Loss(dB),Phase(deg)\n1100000000,-20,90\n",
              "MHz,VSWR,Phase (deg)\n1100,1.2222222222222222,90\n",
              "Frequency,S11_Magnitude,S11_Phase,\n1100000000,-20,90,\n",
              "Freq.\tS11(v1)\tZin(v1)\n1.1e+009\t(-2.0e+001dB,9.0e+001\xB0)\t(3.4e+001dB,1.1e+001\xB0)\n",
              "Freq.\tS11(v1)\n1.1e+009\t0.0e+000,1.0e-001\n",
              ("Meas,S11\nFormat,Log Mag\nGHz,Formatted Data\n1.1,-20\n"
               "Format,Phase (deg)\nGHz,Formatted Data\n1.1,90\n")})
            QTest::newRow(QByteArray(text).simplified()) << QByteArray(text);
    }

    void everyMakersNames()
    {
        QFETCH(QByteArray, text);
        QCOMPARE(refusalOf([&] { readText(text); }), "");
        const auto [data, warnings] = readText(text);
        VERIFY_NEAR(data->s, Matrix{0.1i}, 1e-15);
        QCOMPARE(data->frequencies, std::vector<double>{1.1e9});
        QCOMPARE(warnings, assumes50);
    }

    void ourOwnCsvIsReadBack()
    {
        std::mt19937 random(7);
        std::normal_distribution<double> part;
        for (int trial = 0; trial < 18; ++trial) {
            const std::size_t ports = std::array{1, 2, 12}.at(trial / 6);
            SweepResult result({0, 1.1e9, 2e10 / 3}, std::vector<double>(ports, 50));
            Matrix wanted;
            for (std::size_t i = 0; i < 3 * ports * ports; ++i)
                result.trace(i / ports % ports, i % ports)[i / ports / ports] =
                    wanted.emplace_back(part(random), part(random));
            QByteArray text;
            writeResult(result, {ResultFormat::Csv, {}, static_cast<ComplexStyle>(trial % 3), trial % 2 == 0},
                        [&](std::string_view piece) { text.append(piece.data(), std::ssize(piece)); });
            const auto [data, warnings] = readText(text);
            VERIFY_NEAR(data->s, wanted, 1e-14);
            QCOMPARE(data->frequencies, result.frequencies());
            QCOMPARE(warnings, assumes50);
        }
    }

    void whatIsAssumedIsSaid()
    {
        for (const auto& [text, s, warning] : std::vector<std::tuple<QByteArray, Matrix, QString>>{
                 {changed(plain, "_hz", ""), plainData, "line 1: the frequencies have no unit; Hz is assumed"},
                 {changed(plain, "frequency_hz", ""), plainData, "Hz is assumed"},
                 {changed(plain, "S11_", ""), plainData, "S11 is assumed"},
                 {changed(plain, "S11", "S33"), plainData, "ports (3) are numbered from 1"},
                 {plain + "mean,0.2,-0.1\n", plainData, "line 4: this line does not belong"},
                 {changed(plain, "\n1e9", "\nn/a,n/a,0\n1e9"), plainData, "line 2: this line does not belong"},
                 {plain + plain, plainData, "line 5: the frequency 1 GHz is repeated"},
                 {plain + "Freq(Hz),S22 re,S22 im\n5,0,0\n", plainData, "line 4: these data have other frequencies"},
                 {"f/GHz,S21 re,S21 im\n1,2,0\n", {0, 0, 2, 0}, "lacks S11, S12, S22; 0 is assumed"},
                 {"f/GHz,S11 re,S11 im,Mem S11 re,Mem S11 im\n1,2,0,3,0\n", {2}, "left out: \"Mem S11 re\""},
                 {"f/GHz,S11_Magnitude,S11_Phase\n1,-20,90\n", {0.1i}, "dB is assumed"},
                 {"f/GHz,S11_Magnitude,S11_Phase\n1,0.1,90\n", {0.1i}, "degrees are assumed"},
                 {"Frequency;S11_Magnitude;S11_Phase\n1e9;20;90\n", {10i}, "dB is assumed"},
                 {"L [mm],f/Hz,S11 re,S11 im\n5,1,1,0\n5,3,2,0\n6,2,9,0\n6,4,9,0\n", {1, 2}, "\"L [mm]\" is swept too"},
                 {"Hz,re(Y(1,1)) [mSie],im(Y(1,1)) [mSie]\n1,10,0\n", {1.0 / 3}, "were converted for 50 Ω"},
                 {"Hz,dB(S(1,1)),Phi [deg]\n1,-20,90\n", {0.1i}, "was taken as the phase"},
                 {"Hz,Mem S11 re,Mem S11 im,S11 re,S11 im\n1,3,0,2,0\n", {2}, "left out: \"Mem S11 re\""},
                 {"Hz,Transmissionloss (dB),Transmissionphase (°),Rs,Xs\n1,20,0,5,5\n", {0, 0, 0.1, 0}, "lacks S11"},
                 {"MHz,SWR,R (ohm),X (ohm)\n7,2.6,50,50\n", {0.2 + 0.4i}, "were converted for 50 Ω"},
                 {changed(citi, "S[1,1]", "S"), plainData, "line 4: the data do not say which"},
                 {changed(changed(citi, "NAME DATA", "NAME RAW_DATA"), "0.3", "9") + citi, plainData, "raw data"},
                 {changed(changed(citi, "NAME DATA", "NAME FORMATTED"), "0.3", "-20") + citi, plainData, "formatted"},
                 {citi + "CITIFILE A.01.00\nNAME MEMORY\nVAR FREQ MAG 1\nDATA S RI\nBEGIN\n1,0\nEND\n", plainData,
                  "line 15: raw data, memory traces"},
                 {changed(citi, "NAME DATA", "OPERATOR me\nNOTE_BEGIN\n1 2\nNOTE_END"), plainData,
                  "line 2: \"OPERATOR"},
                 {changed(changed(citi, " ", "\u00a0"), ",-0.4", "\u00a0-0.4"), plainData, "50 Ω is assumed"},
                 {changed(plain, "S11", "Patch S11"), plainData, "names of traces, not for units: \"patch\""},
                 {"S21 of the filter\nMonday\nGHz,re,im\n1,2,0\n", {0, 0, 2, 0}, "the one in line 1 is assumed"},
                 {"% FREQ S11 S21\n% GHz Re. Im. Re. Im.\n1 3 0 2 0\n", {3, 0, 2, 0}, "lacks S12, S22"},
                 {"GHz,re(S(in,in)),im(S(in,in)),re(S(out,in)),im(S(out,in))\n1,3,0,2,0\n",
                  {3, 0, 2, 0},
                  "numbered in this order: in, out"},
                 {"Hz,Transmission Loss(dB),Phase(deg),Rs,Xs\n1,-20,0,5,5\n", {0, 0, 0.1, 0}, "taken as a loss"},
                 {plain + "Run,X\n2,5\n" + changed(plain, "0.3", "9"), plainData, "line 5: this line does not belong"},
                 {plain + "2026-01-05 10:00\n1e9,9,9\n2e9,9,9\n", plainData, "the frequency 1 GHz is repeated"}}) {
            const Reading reading = readText(text);
            VERIFY_NEAR(reading.data->s, s, 1e-15);
            VERIFY_CONTAINS(reading.warnings, warning);
        }
    }

    void aStatedReferenceCounts()
    {
        for (const QByteArray& text :
             {"! Z0 = 75 Ohm\n" + plain, "Reference impedance,75\n" + plain, "Z0 = 0.075 kOhm\n" + plain,
              "Z0 (kΩ);0,075\n" + plain,
              QByteArray("#\"f / Hz\"\t\"S1,1 [Re]\"\t\"S1,1 [Im]\"\t\"Ref.Imp. [Re]\"\t\"Ref.Imp. "
                         "[Im]\"\n1\t0.3\t-0.4\t75\t0\n2\t0.1\t0.2\t75\t0\n"),
              QByteArray("Hz,re(S(1,1)),im(S(1,1)),re(Zpi(1)) [kOhm]\n1,0.3,-0.4,0.075\n2,0.1,0.2,0.075\n"),
              changed(citi, "VAR FREQ", "CONSTANT Z0 0.075 kOhm\nVAR FREQ"), "# Hz S RI R 75\n" + plain,
              QByteArray("f_Hz,S11_re,S11_im,Z0 (ohm)\n1,0.3,-0.4,75\n2,0.1,0.2,75\n"),
              changed(citi, "VAR FREQ", "CONSTANT Z0 75\nVAR FREQ"),
              changed(citi, " RI\n", " RI\nDATA PortZ[1] MAGANGLE\n") + "BEGIN\n75,0\n75,0\nEND"}) {
            const auto [data, warnings] = readText(text);
            QCOMPARE(data->s, plainData);
            QCOMPARE(data->references, std::vector<double>{75});
            QCOMPARE(warnings, "");
        }
        // In power waves, no reflection means the conjugate impedance.
        const QByteArray matched = changed(changed(citi, " RI\n", " RI\nDATA PORTZ[1] RI\n"), "0.3,-0.4", "0,0");
        VERIFY_NEAR(readText(matched + "BEGIN\n50,10\n50,0\nEND").data->s, Matrix({-10i / (100.0 - 10i), 0.1 + 0.2i}),
                    1e-15);
    }

    void blocksAndPackagesAreJoined()
    {
        QByteArray blocks;
        QByteArray packages;
        for (const QByteArray entry : {"21", "11", "22", "12"}) {
            blocks += "BEGIN CH1_DATA\nFreq(Hz),S" + entry + "(REAL),S" + entry + "(IMAG)\n5," + entry + ",0\nEND\n\n";
            packages +=
                "CITIFILE A.01.01\n#NA VERSION 1\nNAME DATA\nVAR FREQ MAG 1\nDATA S" + entry +
                " MAGANGLE\nSEG_LIST_BEGIN\nSEG 5 5 1\nSEG_LIST_END\nCOMMENT YEAR\nCONSTANT TIME 1999 1\nBEGIN\n" +
                entry + ", 0\nEND\n";
        }
        for (const QByteArray& text : {blocks, packages}) {
            const auto [data, warnings] = readText(text);
            QCOMPARE(data->s, Matrix({11, 12, 21, 22}));
            QCOMPARE(warnings, assumes50);
            QCOMPARE(dataOf(parseSflow(printSflow(diagramAround(data))).blocks.front())->s, data->s);
        }
    }

    void citiSegmentsAndFurtherVariables()
    {
        const QByteArray frequency = "VAR freq MAG 4\n";
        const QByteArray segments = "SEG_LIST_BEGIN\nSEG 10 30 3\nSEG 100 100 1\nSEG_LIST_END\n";
        const QByteArray bias = "VAR bias MAG 2\n";
        const QByteArray volts = "VAR_LIST_BEGIN\n1\n2\nVAR_LIST_END\n";
        const QByteArray arrays = "DATA S[1,1] DBANGLE\nBEGIN\n0,0\n0,90\n20,0\n0,180\n40,0\n0,0\n60,0\n0,0\nEND\n";
        const Reading inner = readText("CITIFILE A.01.00\n" + bias + frequency + volts + segments + arrays);
        QCOMPARE(inner.data->frequencies, std::vector<double>({10, 20, 30, 100}));
        VERIFY_NEAR(inner.data->s, Matrix({1, 1i, 10, -1}), 1e-14);
        VERIFY_CONTAINS(inner.warnings, "line 2: \"bias\" is swept too");
        VERIFY_NEAR(readText("CITIFILE A.01.00\n" + frequency + bias + segments + volts + arrays).data->s,
                    Matrix({1, 10, 100, 1000}), 1e-14);
    }

    void brokenFilesNameTheLineAndTheCause()
    {
        for (const auto& [text, message] : std::vector<std::pair<QByteArray, QString>>{
                 {"1e9,0.3,0.4\n", "line 1: the columns need names"},
                 {"\"# Trace 1\"\nFrequency, Formatted Data, Formatted Data\n1e9,1,0\n",
                  "line 2: the columns need names"},
                 {"Freq(Hz),S21(DB)\n1,-3\n", "line 1: \"S21(DB)\" alone does not give S21"},
                 {"Freq(Hz),S21\n1,-3\n", "line 1: \"S21\" alone does not give S21"},
                 {"freq,S11_re,S11_im\n2.4,0,0\n", "line 1: the frequencies have no unit, and could be in any"},
                 {"f/Hz,S11 lin,S11 deg\n1,-3,0\n", "no linear magnitude"},
                 {changed(plain, "0.1", ""), "line 3: the column \"S11_re\" has no value"},
                 {changed(plain, "0.1", "0,1"), "line 3: this row has 4 values, but line 1 names 3"},
                 {changed(plain, ",0.2", ""), "line 3: this row has 2 values"},
                 {changed(plain, "0.1", "n/a"), "line 3: \"n/a\" is not a number"},
                 {changed(plain, "0.1", "nan"), "line 3: the entry in row 1 and column 1 is undefined"},
                 {changed(plain, "2e9", "oops,1,1\n2e9"), "line 3: this line stands between rows"},
                 {changed(plain, "1e9", "oops"), "line 2: this line stands between rows"},
                 {changed(plain, "1e9", "#DIV/0!"), "line 2: \"#DIV/0\" is not a number"},
                 {changed(plain, "2e9", "#N/A"), "line 3: \"#N/A\" is not a number"},
                 {"BEGIN\n" + plain, "cut off: BEGIN has no END"},
                 {"f/Hz,S11 re,S11 im,f/Hz,S21 re,S21 im\n1,0,0,2,0,0\n",
                  "line 2: the traces in this row have different"},
                 {citi.chopped(4), "cut off: BEGIN has no END"},
                 {changed(citi, "0.1,0.2\n", ""), "line 11: \"S[1,1]\" ends here after 1 values, but VAR announces 2"},
                 {changed(citi, "0.1,0.2", "0.1"), "line 11: each line of \"S[1,1]\" needs 2 numbers"},
                 {changed(citi, "MAG 2", "MAG 1e15"), "line 3: \"1e15\" passes the limit"},
                 {changed(citi, "NAME DATA", "VAR x MAG 40000000"), "line 3: the data pass the limit"},
                 {changed(citi, " RI\n", " RI\nDATA S[2,1] RI\n"), "line 5: the values of \"S[2,1]\" are missing"},
                 {changed(citi, "VAR_LIST_BEGIN\n1e9\n2e9\nVAR_LIST_END\n", ""), "the values of \"FREQ\" are missing"},
                 {"f/Hz,S11 mag (Np),S11 deg\n1,3,0\n", "line 1: \"np\" in \"S11 mag (Np)\" is not understood"},
                 {"f/Hz,S11 (dBV),S11 deg\n1,3,0\n", "\"dBV\" in \"S11 (dBV)\" is not understood"},
                 {"f/Hz,S11 dB,Phase (gon)\n1,3,0\n", "\"gon\" in \"Phase (gon)\" is not understood"},
                 {"f/Hz,log10(|S11|),S11 deg\n1,3,0\n", "\"log10\" in"},
                 {"f/Hz,re(smooth(S11)),im(S11)\n1,3,0\n", "\"smooth\" in"},
                 {"Hz,-dB(S(1,1)),ang_deg(S(1,1))\n1,20,0\n", "\"-\" in \"-dB(S(1,1))\" is not understood"},
                 {"Hz,dB(S(1,1)) - w='1',ang_deg(S(1,1)) - w='2'\n1,-3,0\n", "alone does not give S11"},
                 {"Hz,Sxy11(DB),Sxy11(DEG)\n1,-3,0\n", "\"Sxy11(DB)\" is no such name"},
                 {"Z0 = 50+j10\n" + plain, "line 1: \"50+j10\" in \"Z0 = 50+j10\" is not understood"},
                 {plain + "oops,1,1\n3e9,0,0\n4e9,0,0\n" + plain, "line 4: this line stands between rows"},
                 {changed(citi, "NAME DATA", "NAME FORMATTED"), "the package FORMATTED holds the numbers of the"},
                 {changed(citi, "S[1,1]", "Gamma[1]"), "no S-parameters over frequency"},
                 {changed(citi, "NAME DATA", "0.5,0.5"), "line 2: \"0.5,0.5\" is not a keyword"},
                 {changed(citi, "S[1,1]", "E[1]"), "no S-parameters over frequency"}})
            VERIFY_CONTAINS(refusalOf([text = text] { readText(text, "a.csv"); }), message);
    }

    void whatAReleaseHasSavedStillOpens()
    {
        for (const QByteArray& text :
             {changed(plain, "S11_re", "S11_re (smoothed)"), QByteArray("Z0 = 50+j10\n" + plain),
              changed(citi, "NAME DATA", "NAME FORMATTED"), changed(citi, "S[1,1]", "Gamma[1]")}) {
            auto data = std::make_shared<NetworkData>(*readText(plain).data);
            data->text = text;
            Problems warnings;
            QCOMPARE(dataOf(parseSflow(printSflow(diagramAround(data)), &warnings).blocks.front())->s, plainData);
            VERIFY_CONTAINS(warnings.at(0).cause, "were read in spite of that");
        }
    }

    void magnitudesAloneWillDoBesideThePlot()
    {
        for (const char* text : {"Hz,S11 (dB)\n1,-20\n", "Hz,S11\n1,-20\n", "Hz,|S11|\n1,0.1\n",
                                 "Hz,Return loss\n1,20\n", "Hz,SWR\n1,1.2222222222222222\n"}) {
            VERIFY_CONTAINS(refusalOf([&] { readText(text); }), "Magnitudes alone can be compared on the plot");
            Diagram diagram = twoPort({});
            diagram.view.overlays = {{parseTouchstone(text, "a.csv", {.magnitudesSuffice = true})}};
            const std::shared_ptr<const NetworkData> data = parseSflow(printSflow(diagram)).view.overlays.at(0).data;
            QVERIFY(!data->hasPhases);
            VERIFY_NEAR(data->s, Matrix{0.1}, 1e-15);
        }
    }

    void aFewColumnsCannotAskForMuchMemory()
    {
        const auto diagonal = [](int ports, int points) {
            QByteArray text = "Hz";
            for (int port = 1; port <= ports; ++port)
                text += QString(",S%1_%1_re,S%1_%1_im").arg(port).toUtf8();
            return text + ("\n1" + QByteArray(",0").repeated(2LL * ports)).repeated(points);
        };
        VERIFY_CONTAINS(refusalOf([&] { readText(diagonal(129, 1)); }), "129 ports pass the limit");
        VERIFY_CONTAINS(refusalOf([&] { readText(diagonal(128, 400)); }), "the matrix lacks S12");
    }

    void readingReportsProgressAndStops()
    {
        constexpr int points = 80'000;
        const QByteArray count = QByteArray::number(points);
        const QByteArray values = QByteArray("0.12345678901234,0.12345678901234\n").repeated(points);
        for (const QByteArray& text :
             {QByteArray("Hz,S11_re,S11_im\n" + QByteArray("1,0.12345678901234,0.1234567890123\n").repeated(points)),
              QByteArray("CITIFILE A.01.00\nVAR FREQ MAG " + count + "\nDATA S[1,1] RI\nBEGIN\n" + values)}) {
            std::stop_source stop;
            double seen = 0;
            QVERIFY(!parseTouchstone(text, "a", {nullptr, stop.get_token(), [&](double share) {
                                                     seen = share;
                                                     stop.request_stop();
                                                 }}));
            QVERIFY(seen > 0.3 && seen < 0.6);
        }
    }
};

QTEST_GUILESS_MAIN(DataFormatsTest)
#include "data_formats_test.moc"
