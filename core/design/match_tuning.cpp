#include "core/design/match_tuning.h"

#include "core/design/draws.h"
#include "core/design/minimax.h"
#include "core/design/optimiser.h"
#include "core/edit/tuning.h"
#include "core/edit/wiring.h"
#include "core/solve/parallel.h"
#include "core/tr.h"

namespace scatterflow {
namespace {

/// The diagram over the band alone, with the port's reflection as its only goal.
Diagram benchOf(Diagram diagram, std::size_t port, double from, double to)
{
    const Value none = QString();
    diagram.view = {};
    diagram.settings.sweep = {from, to, to > from ? 31.0 : 1.0};
    diagram.view.goals = {{"db(" + entryName(port, port) + u')', none, none, none, 0.0}};
    return diagram;
}

/// Each of the match's values has a slider, which reaches this factor either way.
Diagram withMatch(Diagram bench, std::size_t port, const Match& match, double reach)
{
    const Pin pin{bench.blocks[compileNetlist(bench).ports.at(port)].id, 1};
    insertLadder(bench, match, pin, detach(bench, pin).value_or(pin));
    auto slider = bench.view.sliders.begin();
    for (const LadderPart& part : match) {
        for (const LadderPart::Tuned& tuned : part.tuned) {
            *slider = {slider->target, tuned.value / reach, tuned.value * reach};
            ++slider;
        }
    }
    return bench;
}

void takeValues(Match& match, const Setting& setting)
{
    auto value = setting.begin();
    for (LadderPart& part : match) {
        for (LadderPart::Tuned& tuned : part.tuned)
            tuned.value = *value++;
    }
}

void giveQ(Match& match, const MatchOptions& options)
{
    for (LadderPart& part : match) {
        const QString key = part.tuned.front().key;
        if (const double q = key == u"l" ? options.inductorQ : options.capacitorQ; key.size() == 1 && q > 0)
            part.fixed["q_" + key] = q;
    }
}

/// Every ladder of two to four parts. Two neighbours that lie the same way are an inductor and then a capacitor.
std::vector<Match> laddersAt(double omega, double ohms)
{
    const std::array parts{inductorPart(ohms / omega, true), capacitorPart(1 / (omega * ohms), true),
                           inductorPart(ohms / omega, false), capacitorPart(1 / (omega * ohms), false)};
    std::vector<Match> ladders(1);
    for (std::size_t next = 0; ladders[next].size() < 4; ++next) {
        for (const LadderPart& part : parts) {
            Match longer = ladders[next];
            if (!longer.empty() && longer.back().type == part.type &&
                (longer.back().idPrefix != u"L" || part.idPrefix != u"C"))
                continue;
            longer.push_back(part);
            ladders.push_back(std::move(longer));
        }
    }
    std::erase_if(ladders, [](const Match& ladder) { return ladder.size() < 2; });
    return ladders;
}

/// Climbs from the best few of some random settings. Returns the return loss.
double tuneFromAfar(const Diagram& bench, std::size_t port, Match& ladder)
{
    constexpr double reach = 100;
    const Diagram matched = withMatch(bench, port, ladder, reach);
    const std::vector<FreeValue> values = freeValuesOf(matched);
    const ParametricDiagram parametric(matched, parametersFor(values));
    const Margins margins(parametric, TunedTrace::Gradient::Keep);
    const SearchSpace space{margins, values};
    Draws draws(1, 0);
    std::vector<Candidate> starts;
    while (starts.size() < 60 * ladder.size()) {
        Setting setting;
        for (const FreeValue& value : values)
            setting.push_back(value.valueAt(0.15 + 0.7 * draws.uniform()));
        starts.push_back(space.judged(setting));
    }
    std::ranges::stable_sort(starts, std::greater(), &Candidate::margin);
    starts.resize(2);
    for (Candidate& start : starts)
        start = climb(space, start.setting, std::vector<bool>(values.size()));
    const Candidate best = std::ranges::max(starts, {}, &Candidate::margin);
    takeValues(ladder, best.setting);
    return best.margin;
}

} // namespace

std::vector<Match> matchesOverBand(const Diagram& diagram, std::size_t port, const MatchOptions& options)
{
    constexpr double worthAPart = 0.5; // In dB
    if (!(options.from > 0 && options.to > options.from))
        throw InputError(Tr::tr("a band needs two edges above 0 Hz, the second above the first"));
    const Diagram bench = benchOf(diagram, port, options.from, options.to);
    static_cast<void>(goalsOf(bench));
    const Netlist netlist = compileNetlist(bench);
    std::vector<Match> ladders = laddersAt(2 * std::numbers::pi * std::sqrt(options.from * options.to),
                                           netlist.modelAt(netlist.ports.at(port))->references.front().ohms);
    std::vector<double> losses(ladders.size());
    shareOut(ladders.size(), 1, availableCores(), {}, [&](std::size_t index, std::size_t /*count*/) {
        giveQ(ladders[index], options);
        losses[index] = tuneFromAfar(bench, port, ladders[index]);
    });
    std::map<std::size_t, std::size_t> bestBySize;
    for (std::size_t index = 0; index < ladders.size(); ++index) {
        std::size_t& best = bestBySize.emplace(ladders[index].size(), index).first->second;
        best = losses[index] > losses[best] ? index : best;
    }
    std::vector<Match> matches;
    double reached = -std::numeric_limits<double>::infinity();
    for (const auto& [size, index] : bestBySize) {
        if (losses[index] < reached + worthAPart)
            continue;
        reached = losses[index];
        matches.insert(matches.begin(), ladders[index]);
    }
    return matches;
}

Match withRealParts(const Diagram& diagram, std::size_t port, Match match, const MatchOptions& options)
{
    const auto isLumped = [](const LadderPart& part) { return part.tuned.front().key.size() == 1; };
    if ((options.inductorQ <= 0 && options.capacitorQ <= 0 && options.series == 0) ||
        std::ranges::none_of(match, isLumped))
        return match;
    giveQ(match, options);
    Diagram bench = withMatch(benchOf(diagram, port, options.from, options.to), port, match, 1.6);
    for (Tuning& slider : bench.view.sliders)
        slider.series = slider.target.endsWith(u".l") || slider.target.endsWith(u".c") ? options.series : 0;
    bench = nearestOptimum(bench);
    Setting setting;
    for (const FreeValue& value : freeValuesOf(bench))
        setting.push_back(value.present);
    takeValues(match, setting);
    return match;
}

double worstReflection(Diagram matched, std::size_t port, double from, double to)
{
    return std::pow(10, -assessed(benchOf(std::move(matched), port, from, to)).margin / 20);
}

} // namespace scatterflow
