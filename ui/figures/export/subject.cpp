#include "ui/figures/export/subject.h"

#include "core/exercise/variants.h"

namespace scatterflow {

Subject::Subject(Study given, double frequency, DerivationRequest request)
    : study(std::move(given)), cursor(frequency), m_request(std::move(request))
{
}

Subject Subject::asking(DerivationRequest request) const
{
    Subject other = *this;
    other.m_request = std::move(request);
    other.m_known.derivation = nullptr;
    return other;
}

Subject Subject::following(std::size_t index) const
{
    const Netlist& netlist = more.at(index).netlist();
    DerivationRequest request =
        m_request.trace.isEmpty() && m_request.fits(netlist) ? m_request : usualRequest(netlist, m_request.level);
    request.method = m_request.method == Method::EvenOdd ? Method::Automatic : m_request.method;
    request.first.clear();
    request.plane = 0;
    request.frequency = more.at(index).diagram().cursor.value_or(netlist.sweep.middle());
    Subject other(more.at(index), *request.frequency, request);
    other.run = run;
    return other;
}

Subject Subject::variant(int number) const
{
    Subject other = *this;
    other.study = Study(variantOf(diagram(), number), study.wording());
    for (Study& each : other.more)
        each = Study(variantOf(each.diagram(), number), each.wording());
    other.seed = number;
    other.m_known = {};
    return other;
}

const std::shared_ptr<const WaveField>& Subject::field() const
{
    if (!m_known.field) {
        const Result<WaveField> waves = ask([this](const Control&) { return study.waves(cursor); });
        // Without ports there are still waves on the branches.
        m_known.field = waves && waves->isSolved() ? waves.value : waves.required();
    }
    return m_known.field;
}

std::vector<Comparison> Subject::comparisons(const SweepOptions& needs, const SweepResult* like) const
{
    std::vector<Comparison> all =
        *ask([&](const Control& control) { return comparisonsOf(study, ghosts, needs, control); }).required();
    std::ranges::copy(like ? overlaysOf(diagram(), like->references(), like->reactances()) : overlaysOf(diagram(), {}),
                      std::back_inserter(all));
    return all;
}

const Curves& Subject::curves() const
{
    if (!m_known.curves.sweep) {
        const SweepOptions needs = optionsForPlot(diagram(), study.netlist());
        const Result<Curves> swept = ask([&](const Control& control) { return curvesOf(study, needs, control); });
        if (onCurves)
            onCurves(swept);
        Curves all = swept ? *swept : *swept.required();
        all.comparisons = comparisons(needs, all.sweep.get());
        m_known.curves = std::move(all);
    }
    return m_known.curves;
}

FrequencyChart Subject::chart(const ChartLook& look) const
{
    const Curves& swept = curves();
    const std::vector<Trace> traces = tracesOfPlot(diagram(), study.netlist());
    if (const Tuning* slider = axisSliderOf(diagram())) {
        const auto across = [&](const Control& control) {
            return sweepOfSlider(study, *slider, traces, cursor, control);
        };
        return chartOverParameter(diagram(), swept, look, *ask(across).required());
    }
    if (!m_known.outcomes && !diagram().view.tolerances.empty())
        m_known.outcomes = ask([&](const Control& control) { return outcomesOf(study, traces, control); }).required();
    return chartOverFrequency(diagram(), swept, look, m_known.outcomes.get());
}

const TimeCurves& Subject::timeCurves() const
{
    if (!m_known.timeCurves) {
        requireNoError(study.netlist().problems);
        const TimeRequest request = timeRequestOf(diagram().view.time, diagram().settings.variables, study.netlist());
        const std::vector<Comparison> beside = comparisons({}, nullptr);
        const Result<TimeCurves> found =
            ask([&](const Control& control) { return timeCurvesOf(study, request, false, beside, {}, control); });
        if (onTimeCurves)
            onTimeCurves(found);
        m_known.timeCurves = found.required();
    }
    return *m_known.timeCurves;
}

std::shared_ptr<const Derivation> Subject::derivationFor(DerivationRequest request) const
{
    request.frequency = request.frequency.value_or(cursor);
    const auto question = [&](const Control& control) {
        request.stop = control.stop;
        return study.derive(request);
    };
    return ask(question).required();
}

const std::shared_ptr<const Board>& Subject::board() const
{
    if (!m_known.board) {
        const Result<Board> found = boardOf(study);
        m_known.board = found.required();
        if (onBoardFaults)
            onBoardFaults(found.problems);
    }
    return m_known.board;
}

const Derivation& Subject::derivation() const
{
    if (!m_known.derivation)
        m_known.derivation = derivationFor(m_request);
    return *m_known.derivation;
}

} // namespace scatterflow
