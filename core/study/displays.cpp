#include "core/study/displays.h"

#include "core/edit/data.h"
#include "core/edit/families.h"
#include "core/study/asking.h"
#include "core/tr.h"

namespace scatterflow {
namespace {

bool lacks(const SweepResult& result, const SweepOptions& needs)
{
    return (needs.derivatives && !result.hasDerivatives()) || (needs.noise && !result.noise()) ||
           std::ranges::any_of(needs.waves, [&](const WaveProbe& probe) { return result.wave(probe) == nullptr; });
}

/// The data between ports like the network's. Null if they cannot be solved.
std::shared_ptr<const Network> networkOfData(const Embedded& overlay, const Network& like)
{
    if (!overlay.data->hasPhases)
        return nullptr;
    Diagram diagram = diagramAround(overlay.data);
    const std::vector<double> references = like.graph.portReferences();
    for (std::size_t port = 0; port < std::min(references.size(), overlay.data->ports()); ++port)
        diagram.blocks[port + 1].params["z0"] = references[port];
    return Study(diagram).network().value;
}

std::shared_ptr<const Network> networkWithout(const Gate& gate, const Study& study)
{
    Diagram open = study.diagram();
    setGate(open, {gate.block, gate.range});
    return Study(open, study.wording()).network().required();
}

} // namespace

Result<Curves> curvesOf(const Study& study, const SweepOptions& needs, const Control& control)
{
    return withNetwork<Curves>(study, [&](const std::shared_ptr<const Network>& network, Problems& problems) {
        auto result = std::make_shared<const SweepResult>(
            sweep(*network, network->graph.netlist.sweep.all(), problems, controlled(needs, control)));
        const Curves curves{result, study.diagram().settings.variables, {}, network};
        return result->points() > 0 ? std::optional(curves) : std::nullopt;
    });
}

Result<std::vector<Comparison>> comparisonsOf(const Study& study, std::vector<Comparison> frozen,
                                              const SweepOptions& needs, const Control& control)
{
    return attempt<std::vector<Comparison>>(study.wording(), [&](Problems&) {
        const SweepOptions options = controlled(needs, control);
        for (Comparison& each : frozen) {
            if (Problems known; each.network && lacks(*each.result, needs))
                each.result = std::make_shared<const SweepResult>(
                    sweep(*each.network, each.result->frequencies(), known, options));
        }
        std::ranges::move(solveFamilies(study.diagram(), options), std::back_inserter(frozen));
        return unlessStopped(control.stop, std::move(frozen));
    });
}

Result<ParameterSweep> sweepOfSlider(const Study& study, const Tuning& slider, const std::vector<Trace>& traces,
                                     double frequency, const Control& control)
{
    return attempt<ParameterSweep>(study.wording(), [&](Problems&) {
        return unlessStopped(control.stop, sweepParameter(study.diagram(), slider, traces, frequency, control.stop));
    });
}

Result<Outcomes> outcomesOf(const Study& study, const std::vector<Trace>& traces, const Control& control,
                            const std::function<void(const Outcomes&)>& sharpened)
{
    return attempt<Outcomes>(study.wording(), [&](Problems&) {
        const TrialOptions options{.threads = control.threads, .stop = control.stop};
        return unlessStopped(control.stop, outcomesOf(study.diagram(), traces, options, sharpened));
    });
}

Result<Board> boardOf(const Study& study)
{
    return attempt<Board>(study.wording(), [&](Problems& problems) {
        if (!hasPrintedParts(study.diagram()))
            throw InputError(Tr::tr("nothing is printed, so there is no board; Realise turns ideal lines into copper"));
        requireNoError(study.netlist().problems);
        Board board = layOutBoard(study.netlist());
        std::ranges::transform(board.faults, std::back_inserter(problems), &BoardFault::problem);
        return board;
    });
}

Result<JudgedGoal> judgeGoal(const Goal& goal, const Curves& curves)
{
    return attempt<JudgedGoal>(threadWording(), [&](Problems&) {
        const GoalLimits limits = readGoal(goal, curves.variables, curves.network->graph.netlist);
        return JudgedGoal{limits, judge(limits, *curves.network, *curves.sweep)};
    });
}

Result<TimeCurves> timeCurvesOf(const Study& study, TimeRequest request, bool mayGrow,
                                const std::vector<Comparison>& comparisons, const TimeCurves& known,
                                const Control& control)
{
    const auto respond = [&](const Network& network, const TimeRequest& asked) {
        return std::make_shared<const TimeResponse>(respondInTime(network, asked, control.stop));
    };
    const auto work = [&](const std::shared_ptr<const Network>& network,
                          Problems& problems) -> std::optional<TimeCurves> {
        TimeCurves curves;
        // The times are those of the whole response, so that they stay while a gate's edge is dragged.
        if (const std::optional<Gate> gate = gateOf(study.diagram()); gate && gate->isSet()) {
            const std::shared_ptr<const TimeResponse> whole = respond(*networkWithout(*gate, study), request);
            if (!whole->time.empty()) {
                curves = {nullptr, {{Comparison::Kind::Frozen, Tr::tr("without the gate"), nullptr}}, {whole}, gate};
                request = whole->request();
            }
        } else if (mayGrow) {
            TimeRequest usual = request;
            usual.rise = usual.stop = std::nullopt;
            request.stop = std::max(request.stop.value_or(0), respond(*network, usual)->window.stop);
        }
        curves.response = respond(*network, request);
        problems = curves.response->problems;
        if (curves.response->time.empty())
            return std::nullopt;
        const TimeRequest same = curves.response->request();
        const std::vector<Embedded>& overlays = study.diagram().view.overlays;
        std::size_t overlay = 0;
        for (const Comparison& comparison : comparisons) {
            const bool isData = comparison.kind == Comparison::Kind::Overlay && overlay < overlays.size();
            overlay += isData ? 1 : 0;
            const auto before =
                static_cast<std::size_t>(std::ranges::find(known.comparisons, comparison) - known.comparisons.begin());
            std::shared_ptr<const TimeResponse> response;
            if (before < known.beside.size() && known.beside[before]->request() == same)
                response = known.beside[before];
            else if (const auto other = isData ? networkOfData(overlays[overlay - 1], *network) : comparison.network)
                response = respond(*other, same);
            if (response && !response->time.empty()) {
                curves.comparisons.push_back(comparison);
                curves.beside.push_back(response);
            }
        }
        return curves;
    };
    return withNetwork<TimeCurves>(study, work);
}

bool showsPlane(const AmplifierCircles& asked, std::size_t side)
{
    return std::ranges::any_of(asked.kinds, [side](CircleKind kind) {
        return (kind == CircleKind::LoadStability || kind == CircleKind::OperatingGain) == (side == 1);
    });
}

Result<TwoPort> circledTwoPortOf(const Study& study, double frequency)
{
    const AmplifierCircles& asked = study.diagram().view.amplifier;
    if (asked.kinds.empty())
        return {};
    return attempt<TwoPort>(study.wording(), [&](Problems&) {
        TwoPort twoPort = twoPortAt(study.diagram(), asked.block, frequency, showsPlane(asked, 0));
        if (!twoPort.problems.empty() && !asked.kinds.contains(CircleKind::Noise))
            twoPort.noise.reset();
        twoPort.frequency = frequency;
        return twoPort;
    });
}

Result<NoiseBudget> noiseBudgetAt(const Study& study, double frequency)
{
    return attempt<NoiseBudget>(study.wording(), [&](Problems& problems) -> std::optional<NoiseBudget> {
        const Result<WaveField> field = study.waves(frequency);
        problems = field.problems;
        if (hasError(problems))
            return std::nullopt;
        NoiseBudget budget = noiseBudgetOf(*field);
        std::ranges::copy(budget.warnings, std::back_inserter(problems));
        return budget;
    });
}

Result<QString> describeTask(const Study& study, const Task& task, const Control& control)
{
    return attempt<QString>(study.wording(), [&](Problems&) {
        static_cast<void>(solveTask(study.diagram(), task));
        return describeAnswer(study.diagram(), task, control.stop);
    });
}

Result<TaskValues> solutionOf(const Study& study, const Task& task)
{
    return attempt<TaskValues>(study.wording(), [&](Problems&) { return solveTask(study.diagram(), task); });
}

Result<Slip> judgeAnswer(const Study& study, const Task& task, const QString& answer, const Control& control)
{
    return attempt<Slip>(study.wording(),
                         [&](Problems&) { return checkAnswer(study.diagram(), task, answer, control.stop); });
}

} // namespace scatterflow
