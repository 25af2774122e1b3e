#include "core/design/yield.h"

#include "core/design/draws.h"
#include "core/edit/tuning.h"
#include "core/solve/parallel.h"
#include "core/tr.h"
#include "core/values/format.h"

#include <mutex>

namespace scatterflow {
namespace {

std::vector<DesignParameter> factorsOf(const Diagram& diagram)
{
    requireNoError(compileNetlist(diagram).problems);
    std::vector<DesignParameter> factors;
    for (const Tolerance& tolerance : diagram.view.tolerances) {
        const QString target = inQuotes(tolerance.target);
        if (!tunedValue(diagram, tolerance.target))
            throw InputError(Tr::tr("%1 is not a fixed number, so it can have no tolerance").arg(target));
        if (!tolerance.isAbsolute() && !(tolerance.percent >= 0 && tolerance.percent <= 100))
            throw InputError(Tr::tr("the tolerance of %1 must be from 0 to 100 %").arg(target));
        if (std::ranges::count(factors, tolerance.target, &DesignParameter::target) > 0)
            throw InputError(Tr::tr("%1 has two tolerances").arg(target));
        const bool shifts = tolerance.isAbsolute();
        factors.push_back({tolerance.target, shifts ? 0.0 : 1.0, !shifts, true, shifts});
    }
    if (factors.empty())
        throw InputError(Tr::tr("no value has a tolerance"));
    return factors;
}

/// A fifth of all outcomes lies this near to the nominal value, as a share of the tolerance.
double middleFifthOf(const Tolerance& tolerance)
{
    constexpr double inDeviations = 0.2533;
    return tolerance.normal ? inDeviations / 3 : 0.2;
}

std::size_t affordable(std::size_t trials, std::size_t budget, std::size_t cost)
{
    constexpr std::size_t fewest = 32;
    return std::min(trials, std::max(fewest, budget / (cost + 1)));
}

} // namespace

QString describeYield(const Yield& yield)
{
    // Rounding must not turn a failure into none.
    const auto percent = [](double share) { return formatFixed(share < 1 ? std::min(100 * share, 99.9) : 100, 1); };
    return Tr::tr("Yield %1 % (%2 to %3 %), from %4 trials")
        .arg(percent(yield.share), percent(yield.low), percent(yield.high), QString::number(yield.trials));
}

QString describeCosts(const Yield& yield)
{
    QStringList parts;
    for (const PartCost& part : std::span(yield.costliest).first(std::min<std::size_t>(yield.costliest.size(), 3)))
        parts << part.target.simplified() + " (" + formatFixed(100 * part.cost, part.cost < 0.1 ? 1 : 0) + "\u00a0%)";
    return parts.isEmpty() ? QString() : Tr::tr("Most is lost to %1").arg(parts.join(", "));
}

Trials::Trials(const Diagram& diagram, TrialOptions options)
    : m_options(std::move(options)), m_parametric(diagram, factorsOf(diagram)),
      m_central(m_parametric.parameters().size())
{
    if (m_options.threads == 0)
        m_options.threads = availableCores();
    for (const Tolerance& tolerance : diagram.view.tolerances)
        m_widths.push_back(tolerance.isAbsolute() ? absoluteWidthOf(diagram, tolerance) : tolerance.percent / 100);
}

std::vector<double> Trials::draw(std::size_t first, std::size_t count) const
{
    const std::vector<Tolerance>& tolerances = m_parametric.diagram().view.tolerances;
    std::vector<double> factors(tolerances.size() * count);
    for (std::size_t i = 0; i < count; ++i) {
        Draws draws(m_options.seed, first + i);
        for (std::size_t part = 0; part < tolerances.size(); ++part) {
            const double deviation = tolerances[part].normal ? draws.normal() / 3 : 2 * draws.uniform() - 1;
            factors[part * count + i] = m_parametric.parameters()[part].present + deviation * m_widths[part];
        }
    }
    return factors;
}

void Trials::record(std::span<const double> factors, std::span<const std::uint8_t> passes)
{
    m_all.trials += passes.size();
    m_all.passed += static_cast<std::size_t>(std::ranges::count(passes, 1));
    for (std::size_t part = 0; part < m_central.size(); ++part) {
        const double nominal = m_parametric.parameters()[part].present;
        const double near = m_widths[part] * middleFifthOf(m_parametric.diagram().view.tolerances[part]);
        Count sum = m_central[part];
        for (std::size_t i = 0; i < passes.size(); ++i) {
            const std::size_t isCentral = std::abs(factors[part * passes.size() + i] - nominal) <= near ? 1 : 0;
            sum.trials += isCentral;
            sum.passed += isCentral * passes[i];
        }
        m_central[part] = sum;
    }
}

Yield Trials::judgeUpTo(std::size_t trials, std::size_t budget)
{
    const Margins& margins = m_margins ? *m_margins : m_margins.emplace(m_parametric, TunedTrace::Gradient::Skip);
    Screening& screening = m_screening ? *m_screening : m_screening.emplace(margins);
    trials = affordable(trials, budget, margins.cost());
    std::mutex mutex;
    const auto goOnTo = [&](std::size_t end, std::size_t batch, bool inFull) {
        const std::size_t done = m_all.trials;
        shareOut(end - std::min(done, end), batch, m_options.threads, m_options.stop,
                 [&](std::size_t first, std::size_t count) {
                     const std::vector<double> factors = draw(done + first, count);
                     const std::vector<std::uint8_t> passes = inFull ? screening.judgeInFull(factors, count)
                                                                     : screening.judge(factors, count, m_options.stop);
                     if (!inFull && m_options.stop.stop_requested())
                         return;
                     const std::scoped_lock lock(mutex);
                     record(factors, passes);
                     m_judgedInFull += inFull ? count : 0;
                     if (m_options.progress)
                         m_options.progress(static_cast<double>(m_all.trials) / static_cast<double>(trials));
                 });
    };
    // An ordinary sweep costs much the same however few frequencies it has.
    const bool screens = std::ranges::all_of(margins.traces(), &TunedTrace::isOnTape);
    const std::size_t screenedAtOnce = std::max<std::size_t>(8 * margins.batch(), 64);
    goOnTo(screens ? std::min(trials, Screening::fullTrials) : trials, margins.batch(), true);
    // A dip that n trials did not show is, at 95 % confidence, rarer than 3/n. That must be within the result's
    // interval.
    const double share = tally().share;
    const double reach = 2 * std::sqrt(share * (1 - share) / static_cast<double>(trials));
    const auto wanted = static_cast<std::size_t>(std::min(3 / reach, static_cast<double>(trials)));
    goOnTo(std::min(trials, m_all.trials + wanted - std::min(wanted, m_judgedInFull)), margins.batch(), true);
    goOnTo(trials, screenedAtOnce, false);
    return tally();
}

Yield Trials::tally() const
{
    constexpr double z = 1.959963984540054;
    if (m_all.trials == 0)
        return {};
    const auto n = static_cast<double>(m_all.trials);
    const double share = static_cast<double>(m_all.passed) / n;
    const double centre = (share + z * z / (2 * n)) / (1 + z * z / n);
    const double reach = z * std::sqrt(share * (1 - share) / n + z * z / (4 * n * n)) / (1 + z * z / n);
    Yield yield{m_all.trials, share, std::clamp(centre - reach, 0.0, share), std::clamp(centre + reach, share, 1.0)};
    for (std::size_t part = 0; part < m_central.size(); ++part) {
        const auto central = static_cast<double>(m_central[part].trials);
        const double cost = central > 0 ? static_cast<double>(m_central[part].passed) / central - share : 0;
        if (cost > 0 && cost > 3 * std::sqrt(share * (1 - share) / central))
            yield.costliest.push_back({m_parametric.parameters()[part].target, cost});
    }
    std::ranges::stable_sort(yield.costliest, std::greater(), &PartCost::cost);
    return yield;
}

Spread Trials::spreadOf(const Trace& trace, std::vector<double> frequencies, std::size_t trials,
                        std::size_t budget) const
{
    const TunedTrace tuned(m_parametric, trace, frequencies, TunedTrace::Gradient::Skip);
    const std::vector<double> nominal = tuned.values(m_parametric.present());
    Spread spread{std::move(frequencies), nominal, nominal, affordable(trials, budget, tuned.cost())};
    std::mutex mutex;
    shareOut(spread.trials, tuned.batch(), m_options.threads, m_options.stop,
             [&](std::size_t first, std::size_t count) {
                 const std::vector<double> values = tuned.values(draw(first, count), count);
                 const std::scoped_lock lock(mutex);
                 for (std::size_t point = 0; point < nominal.size(); ++point) {
                     for (const double value : std::span(values).subspan(point * count, count)) {
                         spread.low[point] = std::fmin(spread.low[point], value);
                         spread.high[point] = std::fmax(spread.high[point], value);
                     }
                 }
             });
    return spread;
}

} // namespace scatterflow
