#include "core/design/tuned_trace.h"

#include "core/design/trace_term.h"
#include "core/values/derivative.h"

#include <numeric>

namespace scatterflow {

TunedTrace::TunedTrace(const Knobs& knobs, Trace trace, std::vector<double> frequencies, Gradient gradient, Part part)
    : m_knobs(&knobs), m_trace(std::move(trace)), m_frequencies(std::move(frequencies)), m_part(part),
      m_isReal(m_trace.isReal())
{
    if (!knobs.open() || knobs.reachInto(m_trace))
        return;
    Tape tape = knobs.open()->graph.netlist.tape;
    const std::optional<Term> term = traceAsTerm(m_trace, *knobs.open(), tape);
    if (!term)
        return;
    const auto compiled = [&](const std::vector<TermId>& outputs) {
        return Compiled{tape, outputs, StagedProgram(tape, knobs.symbols(), outputs)};
    };
    m_values = compiled({term->id()});
    if (!agreesWithSweep())
        m_values.reset();
    else if (gradient == Gradient::Keep)
        m_gradient = compiled(gradientOf(part == Part::Real ? *term : *term * -imaginaryUnit, knobs.symbols()));
}

// A formula may have a value where the trace has none, as Z has for a series part, by rounding.
bool TunedTrace::agreesWithSweep() const
{
    constexpr std::size_t samples = 5;
    constexpr double deepNull = -160;
    const Setting present = m_knobs->present();
    std::vector<double> some;
    for (std::size_t point = 0; point < m_frequencies.size(); point += m_frequencies.size() / samples + 1)
        some.push_back(m_frequencies[point]);
    const std::vector<Complex> swept = m_knobs->solve(m_trace, present, some);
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
    const std::size_t blocks = m_knobs->diagram().blocks.size() + 1;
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
    constexpr long double widestFactor = 1e7L;
    const std::vector<TermId>& symbols = m_knobs->symbols();
    const std::vector<Precise> terms = compiled.tape.evaluate(hertz, [&](TermId symbol, const Precise& /*present*/) {
        return Precise(setting[static_cast<std::size_t>(std::ranges::find(symbols, symbol) - symbols.begin())]);
    });
    for (TermId id = 0; id < terms.size(); ++id) {
        const long double size = compiled.tape[id].op == Op::LoopFactor ? std::abs(terms[id]) : 1;
        if (!(size < widestFactor && size > 1 / widestFactor))
            return {};
    }
    std::vector<Complex> outputs;
    for (const TermId output : compiled.outputs)
        outputs.emplace_back(terms[output]);
    return std::ranges::all_of(outputs, isFinite<double>) ? outputs : std::vector<Complex>();
}

void TunedTrace::mend(const Setting& setting, const std::vector<std::size_t>& points, double* values,
                      std::size_t stride) const
{
    std::vector<std::size_t> left;
    std::vector<double> frequencies;
    for (const std::size_t point : points) {
        // One point that needs the sweep mostly comes with others, and the sweep then takes them all at once.
        const std::vector<Complex> value =
            m_values && left.empty() ? carefully(*m_values, setting, m_frequencies[point]) : std::vector<Complex>();
        if (!value.empty() && isUsable(value.front())) {
            values[point * stride] = partOf(value.front());
        } else {
            left.push_back(point);
            frequencies.push_back(m_frequencies[point]);
        }
    }
    if (left.empty())
        return;
    const std::vector<Complex> swept = m_knobs->solve(m_trace, setting, frequencies);
    for (std::size_t i = 0; i < left.size(); ++i)
        values[left[i] * stride] = partOf(swept[i]);
}

std::vector<double> TunedTrace::values(std::span<const double> settings, std::size_t count) const
{
    std::vector<double> values(m_frequencies.size() * count);
    std::vector<std::vector<std::size_t>> doubtful(count);
    if (m_values) {
        // The lanes hold the frequencies of one setting, or many settings at one frequency.
        const StagedProgram::Prepared prepared = m_values->program.prepare(settings, count);
        const std::size_t lanes = count == 1 ? m_frequencies.size() : count;
        std::vector<double> frequencies = m_frequencies;
        std::vector<Complex> results(lanes);
        std::vector<std::uint8_t> suspect(lanes);
        for (std::size_t first = 0; first < values.size(); first += lanes) {
            if (count > 1)
                frequencies.assign(lanes, m_frequencies[first / count]);
            m_values->program.run(prepared, frequencies, {results.data(), lanes, suspect.data()});
            for (std::size_t lane = 0; lane < lanes; ++lane) {
                values[first + lane] = partOf(results[lane]);
                if (suspect[lane] != 0 || !isUsable(results[lane]))
                    doubtful[(first + lane) % count].push_back((first + lane) / count);
            }
        }
    } else {
        std::vector<std::size_t> all(m_frequencies.size());
        std::iota(all.begin(), all.end(), 0);
        doubtful.assign(count, all);
    }
    Setting setting(m_knobs->all().size());
    for (std::size_t i = 0; i < count; ++i) {
        if (doubtful[i].empty())
            continue;
        for (std::size_t knob = 0; knob < setting.size(); ++knob)
            setting[knob] = settings[knob * count + i];
        mend(setting, doubtful[i], &values[i], count);
    }
    return values;
}

/// Central, or to one side at the end of a value's range.
void TunedTrace::takeDifferences(const Setting& setting, double frequency, double* gradient) const
{
    const auto valueAt = [&](std::size_t knob, double change) {
        Setting moved = setting;
        moved[knob] += change;
        return partOf(m_knobs->solve(m_trace, moved, {&frequency, 1}).front());
    };
    for (std::size_t knob = 0; knob < setting.size(); ++knob) {
        const double size = std::abs(setting[knob] != 0 ? setting[knob] : m_knobs->all()[knob].present);
        const double step = size > 0 ? 1e-6 * size : 1e-18;
        const double above = valueAt(knob, step);
        const double below = valueAt(knob, -step);
        if (std::isnan(above) == std::isnan(below))
            gradient[knob] = (above - below) / (2 * step);
        else
            gradient[knob] = (std::isnan(below) ? above - valueAt(knob, 0) : valueAt(knob, 0) - below) / step;
    }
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
    for (std::size_t point = 0; point < points && !setting.empty(); ++point) {
        double* const row = &gradients[point * setting.size()];
        for (std::size_t knob = 0; knob < setting.size(); ++knob)
            row[knob] = results[knob * points + point].real();
        if (suspect[point] == 0)
            continue;
        const std::vector<Complex> careful =
            m_gradient ? carefully(*m_gradient, setting, frequencies[point]) : std::vector<Complex>();
        std::ranges::transform(careful, row, [](const Complex& slope) { return slope.real(); });
        if (careful.empty())
            takeDifferences(setting, frequencies[point], row);
    }
    return gradients;
}

} // namespace scatterflow
