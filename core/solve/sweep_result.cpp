#include "core/solve/sweep_result.h"

#include "core/values/conversions.h"

#include <cstdlib>

#if defined(__linux__)
#include <sys/mman.h>
#endif

namespace scatterflow {
namespace {

/// A large result is put on huge pages: faulting it in, 4 kB at a time, would take longer than solving it.
void* allocate(std::size_t bytes)
{
#if defined(MADV_HUGEPAGE)
    constexpr std::size_t hugePage = std::size_t{2} << 20U;
    if (bytes >= hugePage) {
        const std::size_t rounded = (bytes + hugePage - 1) / hugePage * hugePage;
        void* memory = std::aligned_alloc(hugePage, rounded);
        if (memory)
            madvise(memory, rounded, MADV_HUGEPAGE);
        return memory;
    }
#endif
    return std::malloc(std::max<std::size_t>(bytes, 1));
}

} // namespace

SweepResult::SweepResult(std::vector<double> frequencies, std::vector<double> references,
                         std::vector<double> reactances)
    : m_frequencies(std::move(frequencies)), m_references(std::move(references)), m_reactances(std::move(reactances)),
      m_entries(static_cast<Complex*>(allocate(ports() * ports() * points() * sizeof(Complex))))
{
    if (!m_entries)
        throw std::bad_alloc();
    m_reactances.resize(ports());
}

bool SweepResult::hasPowerWaves() const
{
    return std::ranges::any_of(m_reactances, [](double reactance) { return reactance != 0; });
}

void SweepResult::setNoise(SweepResult correlation)
{
    Q_ASSERT(correlation.ports() == ports() && correlation.points() == points());
    m_noise = std::make_shared<const SweepResult>(std::move(correlation));
}

void SweepResult::setDerivatives(SweepResult derivatives)
{
    Q_ASSERT(derivatives.ports() == ports() && derivatives.points() == points());
    m_derivatives = std::make_shared<const SweepResult>(std::move(derivatives));
}

const SweepResult* SweepResult::wave(const WaveProbe& probe) const
{
    const auto found = std::ranges::find_if(m_waves, [&](const auto& each) { return each.first == probe; });
    return found == m_waves.end() ? nullptr : found->second.get();
}

void SweepResult::addWave(WaveProbe probe, SweepResult values)
{
    Q_ASSERT(values.ports() == 1 && values.points() == points());
    m_waves.emplace_back(std::move(probe), std::make_shared<const SweepResult>(std::move(values)));
}

void SweepResult::Free::operator()(Complex* entries) const
{
    std::free(entries);
}

SweepResult asResult(const NetworkData& data, const std::vector<double>& references,
                     const std::vector<double>& reactances)
{
    std::vector<double> wanted = data.references;
    std::copy_n(references.begin(), std::min(references.size(), wanted.size()), wanted.begin());
    const std::vector<Complex> own(data.references.begin(), data.references.end());
    SweepResult result(data.frequencies, wanted, reactances);
    // Taking a reactance out of a port's impedance puts it in series with the network.
    std::vector<Complex> conjugates;
    for (std::size_t port = 0; port < result.ports(); ++port)
        conjugates.push_back(std::conj(result.impedance(port)));
    const bool complex = result.hasPowerWaves();
    std::vector<Complex> s(data.entries());
    for (std::size_t point = 0; point < result.points(); ++point) {
        std::copy_n(&data.s[point * s.size()], s.size(), s.begin());
        if ((wanted != data.references && !renormalise(s, own, wanted)) ||
            (complex && !renormalise(s, conjugates, wanted, WaveDefinition::Power)))
            std::ranges::fill(s, Complex(undefined));
        for (std::size_t entry = 0; entry < s.size(); ++entry)
            result.trace(entry / data.ports(), entry % data.ports())[point] = s[entry];
    }
    return result;
}

} // namespace scatterflow
