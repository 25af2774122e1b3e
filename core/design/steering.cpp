#include "core/design/steering.h"

#include "core/blocks/registry.h"
#include "core/edit/slider_steps.h"
#include "core/edit/tuning.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

Trace steeredTrace(const QString& text, const Diagram& diagram, const Netlist& netlist)
{
    const auto read = Trace::read(text, diagram.settings.variables, netlist.ports.size(), netlist.waves);
    if (const auto* error = std::get_if<TraceError>(&read))
        throw InputError(error->cause);
    return std::get<Trace>(read);
}

/// Far wider than a slider's range, so that the arc can go round the chart.
FreeValue unfettered(const Diagram& diagram, const QString& target, const NamedConstant& present, double frequency)
{
    const double value = present.value.real();
    const auto slider = std::ranges::find(diagram.view.sliders, target, &Tuning::target);
    Tuning range = slider == diagram.view.sliders.end() ? Tuning{target} : *slider;
    const double size = std::max(std::abs(value), present.quantity == Quantity::Impedance ? 50.0 : 1.0);
    if (present.quantity == Quantity::Length)
        std::tie(range.from, range.to) =
            std::pair(0, size + 2 * static_cast<double>(speedOfLight) / std::max(frequency, 1.0));
    else if (present.quantity == Quantity::Angle || present.quantity == Quantity::Level)
        std::tie(range.from, range.to) = std::pair(std::min(0.0, 10 * value), 720 + 2 * size);
    else if (value > 0 && partIn(target) != u"im")
        std::tie(range.from, range.to) = std::pair(value / 1e3, value * 1e3);
    else
        std::tie(range.from, range.to) = std::pair(partIn(target) == u"im" || value < 0 ? -100 * size : 0, 100 * size);
    return {range, value, present.quantity};
}

/// A line's length, a part's reactance, or else the block's first number.
std::vector<FreeValue> leadingValuesOf(const Diagram& diagram, const Block& block, double frequency)
{
    QStringList keys{"length", "angle", "l", "c", "r", "z"};
    for (const Parameter& parameter : typeOf(block)->parameters) {
        if (parameter.key != u"z0" && !parameter.ofNoise)
            keys << parameter.key;
    }
    Tape tape;
    const Scope scope(diagram.settings.variables, tape);
    for (const QString& key : keys) {
        const Value* typed = findValue(block, key);
        const QString variable = typed ? scope.variableNamedBy(*typed) : QString();
        const QString name = variable.isEmpty() ? block.id + u'.' + key : variable;
        const std::optional<NamedConstant> whole = typed ? findConstant(diagram, name) : std::nullopt;
        const auto isLocked = [&](const Tuning& slider) { return slider.locked && nameIn(slider.target) == name; };
        if (!whole || std::ranges::any_of(diagram.view.sliders, isLocked))
            continue;
        if (whole->value.imag() == 0)
            return {unfettered(diagram, name, *whole, frequency)};
        std::vector values{unfettered(diagram, name + ":im", {whole->value.imag(), whole->quantity}, frequency)};
        if (whole->value.real() != 0)
            values.push_back(unfettered(diagram, name + ":re", {whole->value.real(), whole->quantity}, frequency));
        return values;
    }
    throw InputError(Tr::tr("%1 has no value that is free to follow").arg(block.id));
}

/// The pin by which the wave from the driven port enters a block of a chain.
PinIndex entryOf(const Netlist& netlist, std::size_t block, std::size_t drive)
{
    PinIndex pin{netlist.ports.at(drive), 0};
    for (std::size_t steps = 0; steps < netlist.ids.size(); ++steps) {
        const std::vector<PinIndex>& net = netlist.nets.pins[netlist.nets.netOf(pin)];
        const PinIndex entry = net.front() == pin ? net.back() : net.front();
        if (entry.block == block)
            return entry;
        if (netlist.nets.pinCount(entry.block) != 2)
            break;
        pin = {entry.block, 1 - entry.pin};
    }
    throw InputError(Tr::tr("%1 has no value that is free to follow").arg(netlist.ids[block]));
}

} // namespace

std::unique_ptr<Steering> Steering::ofTrace(const Diagram& diagram, const QString& trace, double frequency)
{
    const Netlist netlist = compileNetlist(diagram);
    requireNoError(netlist.problems);
    return std::make_unique<Steering>(diagram, freeValuesOf(diagram), steeredTrace(trace, diagram, netlist), frequency);
}

std::unique_ptr<Steering> Steering::ofArc(const Diagram& diagram, const QString& block, std::size_t drive,
                                          double frequency)
{
    const Netlist netlist = compileNetlist(diagram);
    requireNoError(netlist.problems);
    const std::optional<std::size_t> index = findBlock(diagram, block);
    if (!index)
        throw InputError(Tr::tr("there is no block %1").arg(inQuotes(block)));
    const PinIndex entry = entryOf(netlist, *index, drive);
    const auto impedanceAt = [&](PinIndex pin) {
        const std::optional<BlockModel>& model = netlist.models[pin.block];
        return model ? model->references[pin.pin].impedance() : 0;
    };
    const Complex port = impedanceAt({netlist.ports[drive], 0}) / impedanceAt(entry);
    const QString a = netlist.waves.nameOf({Wave::Kind::Incident, entry.block, entry.pin});
    const QString b = netlist.waves.nameOf({Wave::Kind::Outgoing, entry.block, entry.pin});
    const auto waveFor = [&](const Complex& ohms) {
        return QString("(%1+%2+(%3+j*(%4))*(%1-%2))").arg(a, b, exactText(ohms.real()), exactText(ohms.imag()));
    };
    // The reflection at that pin, referred to the port. Naming the port's wave makes it the one that drives.
    const QString text = u'a' + QString::number(drive + 1) + u'*' + waveFor(-std::conj(port)) + u'/' + waveFor(port);
    return std::make_unique<Steering>(diagram, leadingValuesOf(diagram, diagram.blocks[*index], frequency),
                                      steeredTrace(text, diagram, netlist), frequency);
}

Steering::Steering(const Diagram& diagram, std::vector<FreeValue> values, const Trace& trace, double frequency)
    : m_values(std::move(values)), m_parametric(diagram, parametersFor(m_values)),
      m_real(m_parametric, trace, {frequency}, TunedTrace::Gradient::Keep),
      m_imaginary(m_parametric, trace, {frequency}, TunedTrace::Gradient::Keep, TunedTrace::Part::Imaginary),
      m_setting(m_parametric.present())
{
}

Complex Steering::pointAt(const Setting& setting) const
{
    return {m_real.values(setting).front(), m_imaginary.values(setting).front()};
}

/// Levenberg's damped step: the least change of the shares that moves the point by `change`. A value at its limit
/// stays.
std::vector<double> Steering::stepFor(Complex change, double damping) const
{
    const std::vector<double> real = m_real.gradients(m_setting, m_real.frequencies());
    const std::vector<double> imaginary = m_imaginary.gradients(m_setting, m_real.frequencies());
    std::vector<Complex> slopes(m_setting.size());
    for (std::size_t i = 0; i < slopes.size(); ++i) {
        const Complex slope = Complex(real[i], imaginary[i]) * m_values[i].slopeAt(m_setting[i]);
        slopes[i] = isFinite(slope) ? slope : 0;
    }
    std::vector<double> step(slopes.size());
    for (bool blocked = true; blocked;) {
        double xx = 0;
        double xy = 0;
        double yy = 0;
        for (const Complex& slope : slopes) {
            xx += slope.real() * slope.real();
            xy += slope.real() * slope.imag();
            yy += slope.imag() * slope.imag();
        }
        const double extra = damping * (xx + yy) + 1e-30;
        const Complex pull = Complex((yy + extra) * change.real() - xy * change.imag(),
                                     (xx + extra) * change.imag() - xy * change.real()) /
                             ((xx + extra) * (yy + extra) - xy * xy);
        blocked = false;
        for (std::size_t i = 0; i < slopes.size(); ++i) {
            step[i] = (std::conj(slopes[i]) * pull).real();
            const Tuning& range = m_values[i].range;
            if ((step[i] < 0 && m_setting[i] <= range.from) || (step[i] > 0 && m_setting[i] >= range.to)) {
                slopes[i] = 0;
                blocked = true;
            }
        }
    }
    return step;
}

void Steering::moveTo(Complex wanted)
{
    constexpr int probes = 36;
    descendTo(wanted);
    if (m_values.size() != 1 || !m_values.front().isLogarithmic())
        return;
    // Where a part's value is tiny, the gradient is too, and the descent can stall. So the whole range is probed.
    const Setting reached = m_setting;
    double nearest = std::abs(wanted - point());
    for (int probe = 0; probe <= probes; ++probe) {
        const Setting tried{m_values.front().valueAt(1.0 * probe / probes)};
        if (const double miss = std::abs(wanted - pointAt(tried)); miss < nearest - 1e-3)
            std::tie(m_setting, nearest) = std::pair(tried, miss);
    }
    if (m_setting != reached)
        descendTo(wanted);
}

void Steering::descendTo(Complex wanted)
{
    constexpr int mostSteps = 60;
    constexpr double longestStep = 0.15;
    Complex miss = wanted - pointAt(m_setting);
    double damping = 1e-3;
    for (int count = 0; count < mostSteps && std::abs(miss) > 1e-7 && damping < 1e4; ++count) {
        const std::vector<double> step = stepFor(miss * std::min(1.0, longestStep / std::abs(miss)), damping);
        // Where the point hardly moves, the values must not leap.
        const double largest = std::abs(std::ranges::max(step, {}, [](double each) { return std::abs(each); }));
        const double shortened = std::min(1.0, longestStep / (largest * (1 + damping)));
        Setting next = m_setting;
        for (std::size_t i = 0; i < next.size(); ++i) {
            if (step[i] != 0)
                next[i] = m_values[i].valueAt(m_values[i].shareOf(next[i]) + shortened * step[i]);
        }
        const Complex nextMiss = wanted - pointAt(next);
        const bool nearer = std::abs(nextMiss) < std::abs(miss) * (1 - 1e-12);
        damping = nearer ? std::max(damping / 4, 1e-7) : damping * 8;
        if (nearer)
            std::tie(m_setting, miss) = std::pair(next, nextMiss);
    }
}

void Steering::write(Diagram& diagram) const
{
    Setting stops = m_setting;
    for (std::size_t i = 0; i < stops.size(); ++i)
        stops[i] = nearestStop(m_values[i].range, stops[i]);
    writeSetting(diagram, m_values, stops);
}

} // namespace scatterflow
