#include "core/time/data_reach.h"

#include "core/input_error.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

constexpr double never = std::numeric_limits<double>::infinity();

/// Rounded down, so that the reported time is never too late.
double toTwoDigits(double time)
{
    if (!std::isnormal(time))
        return time;
    const double unit = std::pow(10.0, std::floor(std::log10(time)) - 1);
    return std::floor(time / unit + 1e-6) * unit;
}

QString timeText(double time)
{
    return formatEngineering(time, "s", 3);
}

QString frequencyText(double frequency)
{
    return formatEngineering(frequency, "Hz");
}

} // namespace

DataReach::DataReach(Netlist& netlist)
{
    const std::vector<std::shared_ptr<const NetworkData>> tables = netlist.tape.tables();
    for (auto& [block, data] : netlist.tables) {
        if (data->frequencies.size() < 2)
            throw InputError(netlist.pathOf(block) + ": " +
                             Tr::tr("a response in time needs data at more than one frequency"));
        const auto table = std::ranges::find(tables, data, &std::shared_ptr<const NetworkData>::get);
        Q_ASSERT(table != tables.end());
        const std::shared_ptr<const CausalData> causal = asCausal(*table);
        m_blocks.push_back({netlist.pathOf(block), *table, causal});
        data = causal->data.get();
    }
    for (std::size_t index = 0; index < tables.size(); ++index) {
        if (const auto block = std::ranges::find(m_blocks, tables[index], &DataBlock::data); block != m_blocks.end())
            netlist.tape.replaceTable(index, block->causal->data);
    }
}

double DataReach::highestFrequency() const
{
    double highest = never;
    for (const DataBlock& block : m_blocks)
        highest = std::min(highest, block.data->frequencies.back());
    return highest;
}

double DataReach::DataBlock::longestTime(double band) const
{
    if (const std::optional<DataEchoes>& echoes = causal->echoes; echoes && causal->misfits.empty())
        return toTwoDigits(echoes->period - 2 * echoes->lead);
    const std::vector<double>& f = data->frequencies;
    double widest = f[1] - f[0];
    for (std::size_t point = 1; point < f.size() && f[point - 1] < band; ++point)
        widest = std::max(widest, f[point] - f[point - 1]);
    return toTwoDigits(0.5 / widest);
}

/// An error E over a band df moves the step at t by up to 2·|E|·df·t, and by no more than 2·|E|·df/(πf).
double DataReach::DataBlock::interpolatedUntil(const TimeWindow& window) const
{
    const std::vector<double>& f = data->frequencies;
    const auto isSureAt = [&](double time) {
        double error = 0;
        for (std::size_t point = 1; point + 1 < causal->misfits.size() && f[point] < window.band(); ++point)
            error += causal->misfits[point] * window.edgeAt(f[point]) * (f[point + 1] - f[point - 1]) *
                     std::min(time + window.lead, 1 / (std::numbers::pi * f[point]));
        return error < 0.015;
    };
    if (isSureAt(window.stop))
        return never;
    double time = window.stop;
    while (time > window.rise && !isSureAt(time))
        time *= 0.8;
    return time > window.rise ? time : 0;
}

double DataReach::longestTime(double band) const
{
    double longest = never;
    for (const DataBlock& block : m_blocks)
        longest = std::min(longest, block.longestTime(band));
    return longest;
}

double DataReach::lastEcho() const
{
    double sum = 0;
    for (const DataBlock& block : m_blocks)
        sum += block.causal->echoes.value_or(DataEchoes()).last;
    return sum;
}

QStringList DataReach::notes() const
{
    QStringList notes;
    for (const DataBlock& block : m_blocks) {
        if (&*std::ranges::find(m_blocks, block.data, &DataBlock::data) != &block)
            continue;
        if (const double first = block.data->frequencies.front(); first > 0)
            notes << Tr::tr("%1: below %2 its data are extrapolated to 0 Hz").arg(block.path, frequencyText(first));
        if (const std::optional<DataEchoes>& echoes = block.causal->echoes)
            notes << Tr::tr("%1: its frequency step hides times beyond %2; a later echo would show up too early by "
                            "that time")
                         .arg(block.path, timeText(echoes->period));
    }
    return notes;
}

DataReach::Doubts DataReach::doubtsWithin(const TimeWindow& window) const
{
    Doubts doubts;
    for (const DataBlock& block : m_blocks) {
        const auto warn = [&](double from, const QString& cause) {
            if (from >= 0.995 * window.stop)
                return;
            doubts.warnings.push_back({Problem::Severity::Warning, {block.path}, {}, cause});
            doubts.from = std::min(doubts.from, from);
        };
        const std::vector<double>& f = block.data->frequencies;
        if (window.rise * f.back() < 0.995)
            warn(0, Tr::tr("its data end at %1, so they carry a rise time of %2 or more; a shorter one makes ripples "
                           "that are not real")
                        .arg(frequencyText(f.back()), timeText(1 / f.back())));
        // An edge begins two rise times before its middle.
        const auto onset = [&](double time) { return toTwoDigits(std::max(time - 2 * window.rise, 0.0)); };
        const double longest = block.longestTime(1 / window.rise);
        const double wrapped = onset(block.causal->echoes.value_or(DataEchoes()).wrapped.value_or(never));
        const double spaced = std::min(wrapped, toTwoDigits(block.interpolatedUntil(window)));
        const double started = onset(block.causal->sureUntil);
        // Data that start as good as at 0 Hz leave nothing open but what is slower than their spacing allows.
        const bool startsAtZero = f.front() < 0.02 * (f[1] - f.front());
        if (startsAtZero && started < longest && block.causal->echoes)
            warn(0, Tr::tr("its response seems to last longer than the %1 that the spacing of its data carries, so any "
                           "echo may stand too early; measure in finer steps")
                        .arg(timeText(block.causal->echoes.value_or(DataEchoes()).period)));
        else if (started < std::min(longest, spaced))
            warn(started,
                 Tr::tr("its data start only at %1, so from %2 on the step's level rests on an unsure "
                        "extrapolation; measure from a lower frequency or in finer steps, or take the envelope")
                     .arg(frequencyText(f.front()), timeText(started)));
        else if (spaced < longest)
            warn(spaced, Tr::tr("its points lie too far apart for its late echoes, so the curve is unsure from %1 on; "
                                "measure in finer steps")
                             .arg(timeText(spaced)));
        warn(longest,
             Tr::tr("its frequency step is fine enough only for times up to %1, so the curve is unsure from then on")
                 .arg(timeText(longest)));
    }
    return doubts;
}

} // namespace scatterflow
