// SOL, SOLT and TRL recover the device that an analyser with random errors has read.
#include "core/blocks/calibration_roles.h"
#include "core/edit/blocks.h"
#include "core/edit/data.h"
#include "core/edit/tuning.h"
#include "core/io/sflow.h"
#include "core/study/displays.h"
#include "tests/support/analyser.h"

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

const Device pad = fixedDevice({0.1, 0.5i, 0.5i, -0.2});
const Device antenna = [](double f) { return Entries{delayed(0.4, 2e-10, f)}; };

Study calibrated(const Calibration& calibration)
{
    return *Study::calibrate(calibration).required();
}

/// The worst over the sweep.
double errorOf(const Study& study, const Device& device)
{
    const std::shared_ptr<const SweepResult> result = study.solve().required();
    double worst = 0;
    for (std::size_t point = 0; point < result->points(); ++point)
        worst = std::max(worst, distance(matrixOf(*result, point), device(result->frequencies()[point])));
    return worst;
}

Complex traceAt(const Study& study, const QString& trace, double frequency)
{
    const std::shared_ptr<const TraceTable> table = study.trace({trace}, frequency).required();
    return table->traces.front().over(table->sweep).front();
}

QString messagesOf(const Calibration& calibration)
{
    QStringList lines;
    std::ranges::transform(Study::calibrate(calibration).problems, std::back_inserter(lines), &Problem::text);
    return lines.join(u'\n');
}

/// With the files of two standards exchanged, under names that tell nothing.
Calibration swapped(Calibration calibration, const QString& one, const QString& other)
{
    std::swap(calibration.parameters[one], calibration.parameters[other]);
    for (const QString& key : {one, other}) {
        auto& file = std::get<Embedded>(calibration.parameters[key]);
        file.data = parseTouchstone(file.data->text, (key == one ? "a." : "b.") + file.data->file.section(u'.', -1));
    }
    return calibration;
}

Complex kitOpen(double frequency, double capacitance, double delay = 0)
{
    const Complex y(0, 2 * std::numbers::pi * frequency * capacitance * 50);
    return delayed((1.0 - y) / (1.0 + y), 2 * delay, frequency);
}

} // namespace

class CalibrationTest : public QObject {
    Q_OBJECT

private slots:
    void eachMethodRecoversARandomDeviceThroughRandomErrors()
    {
        for (unsigned seed = 1; seed <= 25; ++seed) {
            for (const QString& method : calibrationMethods()) {
                Analyser analyser(seed);
                const Device device =
                    method == u"sol" ? Analyser::randomDevice(analyser.random, {{0, 1}})
                                     : Analyser::randomDevice(analyser.random, {{0, 0.9}, {0, 1}, {0, 2}, {0, 0.9}});
                if (method == u"solt")
                    analyser.leakage = Analyser::randomDevice(analyser.random, {{0, 0.01}, {0, 0.01}});
                Calibration calibration = analyser.calibration(method, device);
                if (method == u"solt")
                    calibration.parameters["isolation"] = calibration.parameters["load"];
                const Study study = calibrated(calibration);
                QVERIFY2(errorOf(study, device) < 1e-9, qPrintable(method + " with seed " + QString::number(seed)));

                // The error model with the solved terms reads the corrected device as the analyser did.
                const Entries raw = analyser.read(device(2e9), 2e9);
                QStringList ratios{"b_0/a_0", "b_0r/a_3r", "b_3/a_0", "b_3r/a_3r"};
                for (std::size_t entry = 0; entry < raw.size(); ++entry)
                    VERIFY_NEAR(traceAt(study, ratios[static_cast<qsizetype>(entry)], 2e9), raw[entry], 1e-9);
                VERIFY_NEAR(traceAt(study, method == u"sol" ? "E_D" : "CAL1.E_DF", 2e9), analyser.left(2e9)[0], 1e-9);
            }
        }
    }

    void onePathGivesTheEnhancedResponseOrWithTheReversedDeviceAll()
    {
        Analyser analyser(3);
        analyser.hasOnePath = true;
        const Device isolator = fixedDevice({0.3, 0, 0.8i, 0});
        const Calibration forward = analyser.calibration("solt", isolator);
        QVERIFY(errorOf(calibrated(forward), isolator) < 1e-12);
        VERIFY_CONTAINS(messagesOf(forward), "only the forward path");

        Calibration both = analyser.calibration("solt", pad);
        both.parameters["reversed"] = analyser.reading("back.s2p", fixedDevice({-0.2, 0.5i, 0.5i, 0.1}));
        both.parameters["open"] = analyser.reading("open.s1p", fixedDevice({1}));
        QVERIFY(errorOf(calibrated(both), pad) < 1e-12);
        QCOMPARE(messagesOf(both), "");
        const auto next = calibrated(both).correct(analyser.reading("next.s2p", isolator).data);
        QVERIFY(errorOf(*next.required(), isolator) < 1e-12);
    }

    void aStandardIsAKitAFileOrADiagram()
    {
        const Analyser analyser(4);
        const Device open = [](double f) { return Entries{kitOpen(f, 80e-15 + 300e-27 * f, 20e-12)}; };
        Calibration calibration = analyser.calibration("sol", antenna);
        calibration.parameters["open"] = analyser.reading("open.s1p", open);
        Study kit = calibrated(calibration);
        QVERIFY(errorOf(kit, antenna) > 0.05);
        for (const auto& [name, value] : {std::pair("Open.c0", "80 fF"), {"Open.c1", "300"}, {"Open.delay", "20 ps"}})
            QVERIFY(kit.set(name, value).empty());
        QVERIFY(errorOf(kit, antenna) < 1e-12);

        calibration.models["open_model"] = diagramAround(fileOf("true.s1p", evenly(0.5e9, 4e9, 15), open).data);
        QVERIFY(errorOf(calibrated(calibration), antenna) < 1e-12);
        QCOMPARE(calibrated(calibration).netlist().sweep.points, 9U);

        calibration.parameters["open"] =
            analyser.reading("open.s1p", [](double f) { return Entries{kitOpen(f, 1e-13)}; });
        Diagram& model = calibration.models["open_model"] = chain({port(1, 75), {"C1", "load", {{"c", "100 fF"}}}});
        toggleSlider(model, "C1.c");
        Study drawn = calibrated(calibration);
        QVERIFY(errorOf(drawn, antenna) < 1e-12);
        QCOMPARE(drawn.diagram().view.sliders.front().target, "Open/C1.c");
        QVERIFY(drawn.edit([](Diagram& diagram) { renameBlock(diagram, "Open", "Cap"); }).empty());
        QVERIFY(errorOf(Study(parseSflow(printSflow(drawn.diagram()))), antenna) < 1e-12);
    }

    void aThruAndAModelInAnotherReferenceCount()
    {
        const Analyser analyser(5);
        Calibration calibration = analyser.calibration("solt", pad);
        // 10 Ω in series, as its S-matrix in 75 Ω.
        calibration.parameters["thru"] =
            analyser.reading("thru.s2p", fixedDevice({1 / 11.0, 10 / 11.0, 10 / 11.0, 1 / 11.0}));
        const QByteArray row = " 0.0625 0 0.9375 0 0.9375 0 0.0625 0\n";
        calibration.models["thru_model"] =
            diagramAround(parseTouchstone("# GHz S RI R 75\n1" + row + "3" + row, "t.s2p"));
        QVERIFY(errorOf(calibrated(calibration), pad) < 1e-12);
    }

    void aKitsLossFollowsItsDataSheet()
    {
        // The first-order formulas that kits are specified by.
        constexpr double f = 4e9;
        const double omega = 2 * std::numbers::pi * f;
        const double damping = 2.2e9 * 30e-12 / 100 * 2;
        const Complex line = 50.0 + (1.0 - 1i) * (2.2e9 / (2 * omega) * 2);
        const Complex end = 1i * omega * (2e-12 + 100e-24 * f + 2e-33 * f * f + 0.5e-42 * f * f * f);
        const Complex tangent = std::tanh(damping + 1i * (omega * 30e-12 + damping));
        const Complex z = line * (end + line * tangent) / (line + end * tangent);
        const Block kit{"S",
                        "short_standard",
                        {{"l0", "2 pH"}, {"l1", 100.0}, {"l2", 2.0}, {"l3", 0.5}, {"delay", "30 ps"}, {"loss", 2.2}}};
        VERIFY_NEAR(matrixAt(withPorts(kit), f), Entries{(z - 50.0) / (z + 50.0)}, 2e-5);
        VERIFY_NEAR(matrixAt(withPorts(kit), 0), Entries{-1}, 1e-12);
    }

    void aStandardsToleranceIsTheUncertainty()
    {
        Analyser analyser(6);
        Study study = calibrated(analyser.calibration("sol", fixedDevice({1})));
        QVERIFY(study.edit([](Diagram& diagram) { setTolerance(diagram, {"Open.c0", 0, false, "10 fF"}); }).empty());
        const Trace phase = study.trace({"deg(S11)"}).required()->traces.front();
        const Spread spread = outcomesOf(study, {phase}, {}).required()->spreads.at("deg(S11)");
        // The device is the open itself, so it comes out as the model.
        const double most = -std::arg(kitOpen(spread.frequencies.back(), 10e-15)) * 180 / std::numbers::pi;
        QVERIFY(spread.high.back() > 0.9 * most && spread.high.back() < 1.001 * most);
    }

    void trlGivesGammaAndMarksWhereTheLineIsUnfit()
    {
        const Analyser analyser(7, evenly(0.1e9, 8e9, 80));
        Calibration calibration = analyser.calibration("trl", pad);
        calibration.parameters["length"] = Value("20 mm");
        const Study study = calibrated(calibration);
        QVERIFY(errorOf(study, pad) < 1e-8);
        VERIFY_NEAR(traceAt(study, "gamma", 7e9), Complex(-std::log(0.97), 2 * std::numbers::pi * 0.77) / 0.02, 1e-9);
        const std::vector<std::pair<double, double>>& unsure = study.netlist().modelAt(1)->unsure;
        const auto at = [](double degrees) { return degrees / 360 / 11e-11; };
        QCOMPARE(unsure.size(), 2U);
        VERIFY_NEAR(Entries({unsure[0].second, unsure[1].first, unsure[1].second}), Entries({at(20), at(160), at(200)}),
                    1e-6);
        VERIFY_CONTAINS(messagesOf(calibration), "within 20°");

        calibration.parameters["reflect_like"] = Value("open");
        QVERIFY(errorOf(calibrated(calibration), fixedDevice({-0.1, 0.5i, 0.5i, 0.2})) < 1e-8);
    }

    void eachTermHasAFormula()
    {
        for (const QString& method : calibrationMethods()) {
            const Study study = calibrated(Analyser(8).calibration(method, method == u"sol" ? antenna : pad));
            QStringList names{"S11", "b_0/a_0"};
            std::ranges::transform(study.netlist().waves.terms(), std::back_inserter(names), &BlockTerm::name);
            for (const QString& name : names) {
                const auto derivation = study.derive(*study.requestFor(name, Level::Textbook).required()).required();
                QVERIFY2(distance({Valuation(*derivation, 2e9).of(derivation->formula)}, {traceAt(study, name, 2e9)}) <
                             1e-9,
                         qPrintable(method + u' ' + name));
                QVERIFY2(derivation->formula.size() > 1 || name.startsWith(u'M') || name.startsWith("E_D") ||
                             name.startsWith("E_X"),
                         qPrintable(method + u' ' + name));
            }
        }
    }

    void theCorrectedDeviceHasAResponseInTimeAndTakesFurtherBlocks()
    {
        const Device echo = [](double f) { return Entries{delayed(0.5, 2e-9, f)}; };
        Study study = calibrated(Analyser(9, evenly(20e6, 4e9, 200)).calibration("sol", echo));
        const auto response = study.respondInTime({.stop = "4 ns"}, 5);
        QVERIFY2(response.problems.empty(), qPrintable(whyNot(response.problems)));
        VERIFY_NEAR(Entries({response->step[1], response->step[3]}), Entries({0, 0.5}), 0.005);

        const QString added = *study.add("attenuator", {{"loss", "6 dB"}}).required();
        QVERIFY(study.edit([](Diagram& diagram) { diagram.wires.clear(); }).empty());
        QVERIFY(study.chain({"P1", added, "CAL1"}).empty());
        VERIFY_NEAR(traceAt(study, "S11", 1e9), 0.5 * std::pow(10, -0.6), 1e-9);
    }

    void badFilesAreNamed()
    {
        const Analyser analyser(10);
        const Calibration good = analyser.calibration("sol", antenna);
        const auto with = [](Calibration calibration, const QString& key, const Argument& file) {
            calibration.parameters[key] = file;
            return messagesOf(calibration);
        };
        QCOMPARE(messagesOf(good), "");
        VERIFY_CONTAINS(with(good, "short", analyser.reading("again.s1p", fixedDevice({0.999}))),
                        "again.s1p (Short) and open.s1p (Open) read the same");
        VERIFY_CONTAINS(with(good, "load", analyser.reading("both.s2p", pad)),
                        "both.s2p has the wrong number of ports");
        VERIFY_CONTAINS(with(good, "open", fileOf("high.s1p", {5e9, 6e9}, antenna)), "do not overlap: high.s1p covers");
        VERIFY_CONTAINS(with(good, "open", Analyser(10, evenly(2e9, 4e9, 9)).reading("open.s1p", fixedDevice({1}))),
                        "cover only a part of raw.s1p, so the sweep goes from 2 GHz to 3 GHz");
        VERIFY_CONTAINS(with(good, "thru", good.parameters.at("load")), "takes no \"thru\"");
        VERIFY_CONTAINS(with(good, "data", analyser.reading("raw.s1p", fixedDevice({1.1}))), "gains power, 0.83 dB");
        const Calibration trl = analyser.calibration("trl", pad);
        VERIFY_CONTAINS(with(trl, "line", trl.parameters.at("thru")), "cannot be told apart");
    }

    void swappedStandardsAreSuspected()
    {
        const Analyser analyser(11);
        Calibration sol = analyser.calibration("sol", antenna);
        VERIFY_CONTAINS(messagesOf(swapped(sol, "open", "load")), "seems swapped");
        VERIFY_CONTAINS(messagesOf(swapped(analyser.calibration("solt", pad), "thru", "short")), "thru");
        VERIFY_CONTAINS(messagesOf(swapped(analyser.calibration("trl", pad), "thru", "line")), "seem swapped");
        std::swap(sol.parameters["short"], sol.parameters["open"]);
        VERIFY_CONTAINS(messagesOf(sol), "by their names, open.s1p and short.s1p seem swapped");
    }

    void aPairOfReadingsWithOnePathStaysAPair()
    {
        Analyser analyser(13);
        analyser.hasOnePath = true;
        Calibration calibration = analyser.calibration("solt", pad);
        const Embedded turned = analyser.reading("dut_12.s2p", fixedDevice({-0.2, 0.5i, 0.5i, 0.1}));
        QStringList names{"dut_12.s2p"};
        std::vector<const NetworkData*> files{turned.data.get()};
        for (const auto& [key, file] : calibration.parameters) {
            names << (key == u"data" ? "dut_21.s2p" : key + ".s2p");
            files.push_back(std::get<Embedded>(file).data.get());
        }
        QCOMPARE(guessRoles(names, files).roles, QStringList({"reversed", "data", "load", "open", "short", "thru"}));

        calibration.parameters["reversed"] = turned;
        Diagram diagram = calibratedDiagram(calibration);
        replaceData(diagram, "CAL1", analyser.reading("raw.s2p", pad).data);
        VERIFY_NEAR(matrixAt(diagram, 2e9), pad(2e9), 1e-11);
    }

    void rolesAreGuessedFromNamesAndFromData()
    {
        QCOMPARE(rolesByNames({"cal_match_raw.s2p", "cal_Short_raw.s2p", "dut_raw.s2p", "openModel.s1p", "Leerlauf.s2p",
                               "mismatched line.s2p", "line.s2p", "forward switch term.s1p", "x.s2p"}),
                 QStringList({"load", "short", "data", "open_model", "open", "", "line", "forward_switch", ""}));
        Analyser analyser(12);
        analyser.left = [](double f) { return Entries{0.05, delayed(0.8, 1e-10, f), delayed(0.8, 1e-10, f), 0.1i}; };
        analyser.right = analyser.left;
        for (const QString& method : calibrationMethods()) {
            Calibration calibration = analyser.calibration(method, method == u"sol" ? antenna : pad);
            calibration.parameters.erase("switch_terms");
            QStringList names;
            QStringList roles;
            std::vector<const NetworkData*> files;
            for (const auto& [key, file] : calibration.parameters) {
                names << QString("scan%1.snp").arg(names.size());
                roles << key;
                files.push_back(std::get<Embedded>(file).data.get());
            }
            const GuessedRoles guessed = guessRoles(names, files);
            QCOMPARE(guessed.method, method);
            QCOMPARE(guessed.roles, roles);
        }
    }
};

QTEST_GUILESS_MAIN(CalibrationTest)
#include "calibration_test.moc"
