#include "core/design/tuned_trace.h"

#include "core/design/trace_term.h"
#include "core/values/derivative.h"

#include <cstring>

namespace scatterflow {

TunedTrace::TunedTrace(const ParametricDiagram& parametric, Trace trace, std::vector<double> frequencies,
                       Gradient gradient, Part part)
    : m_parametric(&parametric), m_trace(std::move(trace)), m_frequencies(std::move(frequencies)), m_part(part),
      m_isReal(m_trace.isReal())
{
    if (!parametric.open() || parametric.changesFormulaOf(m_trace))
        return;
    Tape tape = parametric.open()->graph.netlist.tape;
    const std::optional<Term> term = traceAsTerm(m_trace, *parametric.open(), tape);
    if (!term)
        return;
    const auto compiled = [&](const std::vector<TermId>& outputs) {
        return Compiled{tape, outputs, StagedProgram(tape, parametric.symbols(), outputs)};
    };
    m_values = compiled({term->id()});
    if (!agreesWithSweep())
        m_values.reset();
    else if (gradient == Gradient::Keep)
        m_gradient = compiled(gradientOf(part == Part::Real ? *term : *term * -imaginaryUnit, parametric.symbols()));
}

// Rounding can give the tape a value where the trace has none, such as Z of a series part, so the two are compared.
bool TunedTrace::agreesWithSweep() const
{
    constexpr std::size_t samples = 5;
    constexpr double deepNull = -160;
    const Setting present = m_parametric->present();
    std::vector<double> some;
    for (std::size_t point = 0; point < m_frequencies.size(); point += m_frequencies.size() / samples + 1)
        some.push_back(m_frequencies[point]);
    const std::vector<Complex> swept = m_parametric->solve(m_trace, present, some);
    for (std::size_t point = 0; m_values && point < some.size(); ++point) {
        const std::vector<Complex> own = carefully(*m_values, present, some[point]);
        if (own.empty() || (m_trace.shape() == TraceShape::Decibels && swept[point].real() < deepNull))
            continue;
        if (!(std::abs(own.front() - swept[point]) <= 1e-6 * std::abs(swept[point]) + 1e-11))
            return false;
    }
    return true;
}

std::size_t TunedTrace::cost() const
{
    constexpr std::size_t compilingEachBlock = 30'000;
    const std::size_t blocks = m_parametric->diagram().blocks.size() + 1;
    return m_values ? m_values->program.cost() * m_frequencies.size()
                    : blocks * (compilingEachBlock + 10 * m_frequencies.size());
}

std::size_t TunedTrace::batch() const
{
    constexpr std::size_t mostValues = std::size_t{1} << 18U;
    constexpr std::size_t mostCost = 50'000'000;
    const std::size_t fitting = std::min(mostValues / m_frequencies.size(), mostCost / (cost() + 1));
    return fitting < 64 ? 1 : std::min<std::size_t>(fitting / 64 * 64, 256);
}

double TunedTrace::partOf(const Complex& value) const
{
    return m_part == Part::Real ? value.real() : value.imag();
}

bool TunedTrace::isUsable(const Complex& value) const
{
    return !m_isReal || std::abs(value.imag()) <= 1e-13 * std::abs(value.real());
}

/// Empty if a pivot or an output cannot be trusted.
std::vector<Complex> TunedTrace::carefully(const Compiled& compiled, const Setting& setting, double hertz) const
{
    constexpr Extended widestFactor = 1e7L;
    const std::vector<TermId>& symbols = m_parametric->symbols();
    const std::vector<Precise> terms = compiled.tape.evaluate(hertz, [&](TermId symbol, const Precise& /*present*/) {
        return Precise(setting[static_cast<std::size_t>(std::ranges::find(symbols, symbol) - symbols.begin())]);
    });
    for (TermId id = 0; id < terms.size(); ++id) {
        const Extended size = compiled.tape[id].op == Op::LoopFactor ? std::abs(terms[id]) : 1;
        if (!(size < widestFactor && size > 1 / widestFactor))
            return {};
    }
    std::vector<Complex> outputs;
    for (const TermId output : compiled.outputs)
        outputs.emplace_back(terms[output]);
    return std::ranges::all_of(outputs, isFinite<double>) ? outputs : std::vector<Complex>();
}

/// Works out the suspect values of one setting again. Both arrays have this stride.
void TunedTrace::recompute(const Setting& setting, std::span<const double> frequencies, const std::uint8_t* suspect,
                           double* values, std::size_t stride) const
{
    std::vector<std::size_t> left;
    std::vector<double> leftFrequencies;
    for (std::size_t point = 0; point < frequencies.size(); ++point) {
        if (suspect[point * stride] == 0)
            continue;
        // One point that needs the sweep mostly comes with others, and the sweep then takes them all at once.
        const std::vector<Complex> value =
            m_values && left.empty() ? carefully(*m_values, setting, frequencies[point]) : std::vector<Complex>();
        if (!value.empty() && isUsable(value.front())) {
            values[point * stride] = partOf(value.front());
        } else {
            left.push_back(point);
            leftFrequencies.push_back(frequencies[point]);
        }
    }
    if (left.empty())
        return;
    const std::vector<Complex> swept = m_parametric->solve(m_trace, setting, leftFrequencies);
    for (std::size_t i = 0; i < left.size(); ++i)
        values[left[i] * stride] = partOf(swept[i]);
}

std::vector<double> TunedTrace::values(std::span<const double> settings, std::size_t count, std::size_t first,
                                       std::size_t points) const
{
    const auto band = std::span(m_frequencies).subspan(first, std::min(points, m_frequencies.size() - first));
    std::vector<double> values(band.size() * count);
    std::vector<std::uint8_t> suspect(values.size(), 1);
    if (m_values) {
        // The lanes hold the frequencies of one setting, or many settings at one frequency.
        const StagedProgram& program = m_values->program;
        const auto prepared = band.size() > 1 ? program.prepare(settings, count) : StagedProgram::Prepared();
        const std::size_t lanes = count == 1 ? band.size() : count;
        std::vector<Complex> results(lanes);
        for (std::size_t start = 0; start < values.size(); start += lanes) {
            const LaneOutput output{results.data(), lanes, &suspect[start]};
            if (band.size() == 1)
                program.runAt(band.front(), settings, count, output);
            else if (count == 1)
                program.run(prepared, band, output);
            else
                program.run(prepared, std::vector(lanes, band[start / count]), output);
            for (std::size_t lane = start; const Complex& result : results) {
                values[lane++] = partOf(result);
                if (result.imag() != 0 && !isUsable(result))
                    suspect[lane - 1] = 1;
            }
        }
    }
    if (std::memchr(suspect.data(), 1, suspect.size()) == nullptr)
        return values;
    Setting setting(m_parametric->parameters().size());
    for (std::size_t i = 0; i < count; ++i) {
        for (std::size_t parameter = 0; parameter < setting.size(); ++parameter)
            setting[parameter] = settings[parameter * count + i];
        recompute(setting, band, &suspect[i], &values[i], count);
    }
    return values;
}

/// Central differences, or one-sided ones at the end of a value's range. The frequencies must rise.
std::vector<double> TunedTrace::differences(const Setting& setting, std::size_t parameter,
                                            std::span<const double> frequencies) const
{
    const auto valuesAfter = [&](double change) {
        Setting moved = setting;
        moved[parameter] += change;
        return m_parametric->solve(m_trace, moved, frequencies);
    };
    const double size =
        std::abs(setting[parameter] != 0 ? setting[parameter] : m_parametric->parameters()[parameter].present);
    const double step = size > 0 ? 1e-6 * size : 1e-18;
    const std::vector<Complex> higher = valuesAfter(step);
    const std::vector<Complex> lower = valuesAfter(-step);
    std::vector<Complex> middle;
    std::vector<double> slopes;
    for (std::size_t point = 0; point < frequencies.size(); ++point) {
        const double above = partOf(higher[point]);
        const double below = partOf(lower[point]);
        if (std::isnan(above) == std::isnan(below)) {
            slopes.push_back((above - below) / (2 * step));
            continue;
        }
        if (middle.empty())
            middle = valuesAfter(0);
        slopes.push_back((std::isnan(below) ? above - partOf(middle[point]) : partOf(middle[point]) - below) / step);
    }
    return slopes;
}

std::vector<double> TunedTrace::gradients(const Setting& setting, std::span<const double> frequencies) const
{
    const std::size_t points = frequencies.size();
    std::vector<Complex> results(setting.size() * points);
    std::vector<std::uint8_t> suspect(points, 1);
    if (m_gradient)
        m_gradient->program.run(m_gradient->program.prepare(setting, 1), frequencies,
                                {results.data(), points, suspect.data()});
    std::vector<double> gradients(results.size());
    std::vector<std::pair<double, double*>> left; // A frequency that needs the sweep, and its row
    for (std::size_t point = 0; point < points && !setting.empty(); ++point) {
        double* const row = &gradients[point * setting.size()];
        for (std::size_t parameter = 0; parameter < setting.size(); ++parameter)
            row[parameter] = results[parameter * points + point].real();
        if (suspect[point] == 0)
            continue;
        const std::vector<Complex> careful =
            m_gradient ? carefully(*m_gradient, setting, frequencies[point]) : std::vector<Complex>();
        std::ranges::transform(careful, row, [](const Complex& slope) { return slope.real(); });
        if (careful.empty())
            left.emplace_back(frequencies[point], row);
    }
    std::ranges::sort(left);
    std::vector<double> rising(left.size());
    std::ranges::transform(left, rising.begin(), [](const auto& each) { return each.first; });
    for (std::size_t parameter = 0; parameter < setting.size() && !left.empty(); ++parameter) {
        const std::vector<double> slopes = differences(setting, parameter, rising);
        for (std::size_t i = 0; i < left.size(); ++i)
            left[i].second[parameter] = slopes[i];
    }
    return gradients;
}

} // namespace scatterflow
