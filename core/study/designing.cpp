// What a study's diagram does when its values move: matches, the optimum, sensitivities and the yield.
#include "core/analysis/noise_budget.h"
#include "core/board/board.h"
#include "core/design/match_tuning.h"
#include "core/design/matching.h"
#include "core/design/optimiser.h"
#include "core/design/realise.h"
#include "core/design/sensitivity.h"
#include "core/design/yield.h"
#include "core/edit/tuning.h"
#include "core/solve/noise_sources.h"
#include "core/study/asking.h"
#include "core/tr.h"

#include <QElapsedTimer>

namespace scatterflow {
namespace {

/// As withNetwork(), for work that makes networks of its own. Calls `work(problems)`.
template <typename T, typename Work>
Result<T> withValues(const Study& study, Work work)
{
    return attempt<T>(study.wording(), [&](Problems& problems) -> std::optional<T> {
        problems = study.netlist().problems;
        return hasError(problems) ? std::nullopt : std::optional<T>(work(problems));
    });
}

void noteDoubtfulNoise(const Study& study, Problems& problems)
{
    if (!usesNoise(study.diagram()))
        return;
    try {
        Netlist noisy = study.netlist();
        Problems warnings;
        static_cast<void>(noiseSourcesOf(noisy, warnings));
        std::ranges::copy(warnings, std::back_inserter(problems));
    } catch (const InputError&) {
        return; // The work refuses it in turn, if it needs the noise.
    }
}

std::vector<MatchedDiagram> matchedDiagrams(const Diagram& unmatched, std::size_t port, double frequency,
                                            MatchKind kind, MatchOptions options,
                                            const std::function<Diagram(const Match&)>& applied = {})
{
    if (kind != MatchKind::Band)
        options.from = options.to = frequency;
    else if (frequency < options.from || frequency > options.to)
        frequency = (options.from + options.to) / 2;
    std::vector<MatchedDiagram> all;
    for (const Match& ideal : findMatches(unmatched, port, frequency, kind, options)) {
        const Match match = withRealParts(unmatched, port, ideal, options);
        Diagram matched = unmatched;
        applyMatch(matched, port, match);
        const MatchedBand band = bandOfMatch(matched, port, frequency);
        const double reflection = worstReflection(matched, port, options.from, options.to);
        Diagram& diagram = all.emplace_back(MatchedDiagram{applied ? applied(match) : std::move(matched),
                                                           describeMatch(match), band, reflection})
                               .diagram;
        diagram.cursor = frequency;
        for (Tuning& slider : diagram.view.sliders) {
            if (!findBlock(unmatched, blockIn(slider.target)) && !applied &&
                (slider.target.endsWith(u".l") || slider.target.endsWith(u".c")))
                slider.series = options.series;
        }
    }
    return all;
}

} // namespace

Result<std::vector<MatchedDiagram>> Study::match(MatchKind kind, std::size_t port, std::optional<double> frequency,
                                                 const MatchOptions& options) const
{
    return withValues<std::vector<MatchedDiagram>>(*this, [&](Problems&) {
        return matchedDiagrams(diagram(), port, frequency.value_or(netlist().sweep.middle()), kind, options);
    });
}

Result<std::vector<MatchedDiagram>> Study::match(MatchKind kind, const Termination& wanted,
                                                 std::optional<double> frequency, const MatchOptions& options) const
{
    return withValues<std::vector<MatchedDiagram>>(*this, [&](Problems&) {
        if (kind == MatchKind::Band)
            throw InputError(Tr::tr("a reflection is given at one frequency, so there is no band to match over"));
        const double hertz = frequency.value_or(netlist().sweep.middle());
        return matchedDiagrams(standInFor(diagram(), wanted, hertz), 0, hertz, kind, options, [&](const Match& match) {
            Diagram matched = diagram();
            applyMatch(matched, wanted, match);
            return matched;
        });
    });
}

Result<Realisation> Study::realise(const RealiseOptions& options, const Control& control) const
{
    return attempt<Realisation>(m_wording, [&](Problems& problems) -> std::optional<Realisation> {
        if (hasError(netlist().problems)) {
            problems = netlist().problems;
            return std::nullopt;
        }
        std::optional<Realisation> printed = scatterflow::realise(diagram(), options, control.stop, problems);
        if (!printed || control.stop.stop_requested())
            return std::nullopt;
        for (const BoardFault& fault : layOutBoard(compileNetlist(printed->diagram)).faults) {
            if (!fault.places.empty())
                problems.push_back(fault.problem);
        }
        return printed;
    });
}

Result<Optimum> Study::optimise(int series, std::uint64_t seed, const Control& control,
                                const std::function<void(const Diagram&)>& improved) const
{
    return withValues<Optimum>(*this, [&](Problems& problems) {
        noteDoubtfulNoise(*this, problems);
        OptimiseOptions options{series, seed, control.threads, control.stop, control.progress};
        QElapsedTimer sinceShown;
        if (improved)
            options.improved = [&](const std::vector<FreeValue>& values, const Setting& setting) {
                if (sinceShown.isValid() && !sinceShown.hasExpired(30))
                    return;
                Diagram better = diagram();
                writeSetting(better, values, setting);
                improved(better);
                sinceShown.start();
            };
        Optimum optimum = scatterflow::optimise(diagram(), options);
        std::ranges::copy(optimum.warnings, std::back_inserter(problems));
        return optimum;
    });
}

Result<std::vector<Sensitivity>> Study::sensitivity(const QString& expression, std::optional<double> frequency) const
{
    return withValues<std::vector<Sensitivity>>(*this, [&](Problems& problems) {
        noteDoubtfulNoise(*this, problems);
        const Trace of = readTrace(expression, diagram(), netlist());
        std::vector<Sensitivity> all =
            sensitivitiesOf(diagram(), of, frequency.value_or(netlist().sweep.orMiddle(diagram().cursor)));
        for (Sensitivity& each : all)
            each.quantity = of.quantity();
        return all;
    });
}

Result<Yield> Study::estimateYield(std::size_t trials, std::uint64_t seed, const Control& control) const
{
    return withValues<Yield>(*this, [&](Problems& problems) {
        noteDoubtfulNoise(*this, problems);
        return unlessStopped(
            control.stop, Trials(diagram(), {seed, control.threads, control.stop, control.progress}).judgeUpTo(trials));
    });
}

} // namespace scatterflow
