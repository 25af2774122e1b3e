#include "core/time/time_scales.h"

#include "core/values/excerpt.h"

#include <array>
#include <numeric>

namespace scatterflow {
namespace {

constexpr std::array roundMantissas{1.0, 1.5, 2.0, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0};

/// Estimated from the frequency at which the entries have made half of their change. 0 if they do not change.
double timeConstantOf(const Tape& tape, const std::vector<TermId>& entries)
{
    constexpr int probes = 27;
    const auto frequencyOf = [](int probe) { return std::pow(10.0, probe / 2.0); };
    const Excerpt excerpt(tape, entries);
    const std::vector<Precise> first = excerpt.at(1e-3L);
    std::array<Extended, probes> ways{};
    for (int probe = 0; probe < probes; ++probe) {
        const std::vector<Precise> values = excerpt.at(frequencyOf(probe));
        Extended& way = ways.at(static_cast<std::size_t>(probe));
        for (std::size_t entry = 0; entry < values.size(); ++entry)
            way = std::max(way, std::norm(values[entry] - first[entry]));
    }
    const Extended whole = std::ranges::max(ways);
    const auto half = std::ranges::find_if(ways, [&](Extended way) { return way >= whole / 4; }) - ways.begin();
    return whole > 1e-12L ? 1 / (2 * std::numbers::pi * frequencyOf(static_cast<int>(half))) : 0;
}

} // namespace

TimeScales timeScalesOf(const Netlist& netlist, const std::vector<TermTrait>& traits)
{
    std::vector<double> delays;
    std::vector<double> constants;
    const auto add = [&](const TermTrait& trait, const std::vector<TermId>& entries) {
        if (trait.delay > 0)
            delays.push_back(trait.delay);
        else if (trait.varies && !trait.isSampled)
            constants.push_back(timeConstantOf(netlist.tape, entries));
    };
    for (std::size_t block = 0; block < netlist.flatCount(); ++block) {
        if (const BlockModel& model = *netlist.modelAt(block); !model.isUnfolded)
            add(traitOf(model, traits), model.s);
    }
    for (const std::optional<BranchModel>& branch : netlist.branches) {
        const TermId gain = branch.value_or(BranchModel()).gain;
        add(traits[gain], {gain});
    }
    std::erase(constants, 0.0);
    TimeScales scales{std::accumulate(delays.begin(), delays.end(), 0.0)};
    // Very long time constants, as of a DC block, are left out: they would squeeze the echoes into one pixel.
    const double ordinary = std::max(scales.delay, constants.empty() ? 0 : std::ranges::min(constants));
    for (const double constant : constants)
        scales.slowness += constant <= 30 * (scales.delay > 0 ? scales.delay : ordinary) ? constant : 0;
    delays.insert(delays.end(), constants.begin(), constants.end());
    scales.quickest = delays.empty() ? 0 : std::ranges::min(delays);
    return scales;
}

double waveVelocityOf(const Netlist& netlist)
{
    constexpr Extended frequency = 1e9L;
    Extended lengths = 0;
    Extended delays = 0;
    for (std::size_t block = 0; block < netlist.flatCount(); ++block) {
        const BlockModel& model = *netlist.modelAt(block);
        const auto length = std::ranges::find(model.fields, QString("length"), &FieldTerm::field);
        const auto measure = length != model.fields.end()
                                 ? length
                                 : std::ranges::find(model.fields, QString("eps_eff"), &FieldTerm::field);
        if (!model.propagation || measure == model.fields.end())
            continue;
        const std::vector<Precise> values = Excerpt(netlist.tape, {*model.propagation, measure->term}).at(frequency);
        const Extended delay = values[0].imag() / (2 * pi * frequency);
        delays += delay;
        lengths += measure == length ? values[1].real() : delay * speedOfLight / std::sqrt(values[1].real());
    }
    return static_cast<double>(delays > 0 && lengths > 0 ? lengths / delays : speedOfLight);
}

double roundedUp(double time)
{
    const double decade = std::pow(10.0, std::floor(std::log10(time)));
    return decade * *std::lower_bound(roundMantissas.begin(), roundMantissas.end() - 1, time / decade * (1 - 1e-9));
}

double roundedDown(double time)
{
    const double decade = std::pow(10.0, std::floor(std::log10(time)));
    return decade * std::upper_bound(roundMantissas.begin() + 1, roundMantissas.end(), time / decade * (1 + 1e-9))[-1];
}

} // namespace scatterflow
