// The facade: building and asking, problems as data, the rule for frequencies, and many threads at once.
#include "core/limits.h"
#include "core/study/study.h"
#include "tests/support/circuits.h"

#include <future>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

/// 100 Ω behind a line that is a quarter wave long at 1 GHz, from 0.5 to 1.5 GHz.
Study transformer(const Wording& wording = {})
{
    Diagram diagram;
    diagram.settings.sweep = {"0.5 GHz", "1.5 GHz", 11.0};
    Study study(diagram, wording);
    const QString port = *study.add("port").required();
    const QString line = *study.add("line", {{"z0", 60.0}, {"angle", "90°"}, {"f0", "1 GHz"}}).required();
    requireNoError(study.chain({port, line, *study.add("load", {{"z", 100.0}}).required()}));
    requireNoError(study.edit([](Diagram& edited) {
        edited.view.sliders = {{"TL1.z0", 30, 120}};
        edited.view.goals = {{.trace = "abs(S11)", .from = "1 GHz", .to = "1 GHz", .max = 0.2}};
        edited.view.tolerances = {{"TL1.z0", 10}};
    }));
    return study;
}

double reflectionWith(double lineImpedance)
{
    const double input = lineImpedance * lineImpedance / 100;
    return (input - 50) / (input + 50);
}

/// One of each kind of result, as text.
QString everythingOf(const Study& study)
{
    const auto derivation = study.derive(*study.requestFor("S11", Level::Textbook).required()).required();
    const auto response = study.respondInTime({}).required();
    const Control shared{.threads = 3};
    return QStringList{QString::number(study.solve({.threads = 3}).required()->trace(0, 0)[3].real(), 'g', 17),
                       *study.print(*derivation, DerivationFormat::Text).required(),
                       QString::number(study.echoes(*response).required()->all.size()),
                       study.match(MatchKind::LSection, 0).required()->front().parts,
                       QString::number(study.optimise(0, 1, shared).required()->margin, 'g', 17),
                       QString::number(study.estimateYield(5000, 1, shared).required()->share),
                       QString::number(study.sensitivity("abs(S11)").required()->front().perPercent.real()),
                       whyNot(study.trace({"S21"}).problems),
                       whyNot(Study(study).add("lien").problems)}
        .join(u'\n');
}

} // namespace

class StudyTest : public QObject {
    Q_OBJECT

private slots:
    void aBuiltDiagramGivesTheClosedForms()
    {
        Study study = transformer();
        const Study before = study;
        VERIFY_NEAR(study.solve().required()->trace(0, 0)[5], Complex(reflectionWith(60)), 1e-12);
        QVERIFY(study.set("TL1.z0", "80 Ω").empty());
        VERIFY_NEAR(study.waves().required()->matrix().front(), Complex(reflectionWith(80)), 1e-12);
        VERIFY_NEAR(before.waves().required()->matrix().front(), Complex(reflectionWith(60)), 1e-12);
        VERIFY_NEAR(Complex(study.optimise().required()->margin), Complex(0.2), 1e-4);
        // The goal holds from Z = √(5000·0.8/1.2) on, and the line has from 54 to 66 Ω.
        VERIFY_NEAR(Complex(before.estimateYield(40'000).required()->share), Complex((66 - std::sqrt(5000 / 1.5)) / 12),
                    0.01);
        const auto greatest = study.trace({"max(abs(S11))"}, 1.01e9).required();
        QCOMPARE(greatest->sweep.frequencies().at(greatest->onlyPoint.value()), 1.01e9);
    }

    void whatGoesWrongComesBackAsProblems()
    {
        Study study = transformer();
        const Diagram before = study.diagram();
        VERIFY_CONTAINS(whyNot(study.add("line", {{"lenght", 1.0}}).problems), R"(has no parameter "lenght")");
        VERIFY_CONTAINS(whyNot(study.add("line", {}, "TL1").problems), "TL1");
        VERIFY_CONTAINS(whyNot(study.connect("TL1.3", "P1.1")), R"(TL1 has no pin "3")");
        VERIFY_CONTAINS(whyNot(study.connect("TL1", "P1.1")), "is not a pin");
        VERIFY_CONTAINS(whyNot(study.chain({"P1", "X"})), R"(there is no block "X")");
        VERIFY_CONTAINS(whyNot(study.set("len", 1.0)), "there is no variable");
        QVERIFY(study.diagram() == before);
        VERIFY_CONTAINS(whyNot(study.derive(*study.requestFor("gain", Level::Blocks)).problems), "gain");
        VERIFY_CONTAINS(whyNot(study.solve({.noise = true}).problems), "only a two-port");
        VERIFY_CONTAINS(whyNot(Study::open("no such file.sflow").problems), "no such file.sflow");
        QVERIFY(study.set("TL1.z0", "5 pF").empty());
        const Result<SweepResult> refused = study.solve();
        QVERIFY(!refused);
        QCOMPARE(refused.problems.front().blocks, QStringList{"TL1"});
        QCOMPARE(refused.problems.front().field, "z0");
    }

    void onlySensitivitiesFollowTheSavedCursor()
    {
        Study study = transformer();
        QVERIFY(study.edit([](Diagram& diagram) { diagram.cursor = 0.7e9; }).empty());
        QCOMPARE(study.waves().required()->frequency(), 1e9);
        QCOMPARE(study.match(MatchKind::Stub, 0).required()->front().diagram.cursor, 1e9);
        const auto change = [&](std::optional<double> at) {
            return study.sensitivity("abs(S11)", at).required()->front().perPercent;
        };
        QCOMPARE(change({}), change(0.7e9));
        QVERIFY(change({}) != change(1e9));
    }

    void dataBeyondTheLimitOfPointsAreSweptAtFewer()
    {
        const auto data = std::make_shared<NetworkData>();
        data->references = {50};
        for (std::size_t point = 0; point <= limits::points; ++point)
            data->frequencies.push_back(1e6 + 1e3 * static_cast<double>(point));
        data->s.assign(data->frequencies.size(), 0.5);
        data->survey();
        const Result<Study> study = Study::ofData(data);
        VERIFY_CONTAINS(study.problems.at(0).cause, "the sweep takes fewer");
        QCOMPARE(study.required()->netlist().sweep.points, 100'001);
    }

    void aStopGivesNoValueAndNoError()
    {
        std::stop_source source;
        source.request_stop();
        const Control stopped{source.get_token()};
        const Study study = transformer();
        const auto isStopped = [](const auto& result) { return !result && !hasError(result.problems); };
        QVERIFY(isStopped(study.solve({.stop = stopped.stop})));
        QVERIFY(isStopped(study.trace({"S11"}, {}, stopped)));
        QVERIFY(isStopped(study.respondInTime({}, {}, stopped)));
        QVERIFY(isStopped(study.derive({.row = 0, .level = Level::Textbook, .stop = stopped.stop})));
        QVERIFY(isStopped(study.estimateYield(1000, 1, stopped)));
        QVERIFY(study.optimise(0, 1, stopped));
    }

    void threadsInTwoLanguagesGetWhatEachWouldGetAlone()
    {
        const std::array studies{transformer(), transformer({"de", Notation::Lecture})};
        std::vector<std::future<QString>> answers;
        for (std::size_t thread = 0; thread < 6; ++thread)
            answers.push_back(std::async(std::launch::async, everythingOf, std::cref(studies[thread % 2])));
        for (std::size_t thread = 0; thread < answers.size(); ++thread) {
            const QString answer = answers[thread].get();
            QCOMPARE(answer, everythingOf(transformer(studies[thread % 2].wording())));
            VERIFY_CONTAINS(answer, thread % 2 == 0 ? "the wave into" : "Welle");
            QCOMPARE(answer.contains("Γ"), thread % 2 == 0);
        }
        QVERIFY(!threadWording());
    }
};

QTEST_GUILESS_MAIN(StudyTest)
#include "study_test.moc"
