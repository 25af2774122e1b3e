#include "core/design/strip_synthesis.h"

#include "core/blocks/coupled_microstrip.h"
#include "core/blocks/printed_part.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

/// In heights. Beyond these, not even the model for low frequencies holds.
constexpr double narrowestStrip = 0.01;
constexpr double widestStrip = 100;

Term dispersedImpedance(const SubstrateModel& substrate, Term u, Term omega)
{
    return stripAt(substrate, u, omega).impedance;
}

QString inOhms(double impedance)
{
    return formatQuantity(impedance, Quantity::Impedance, 3);
}

} // namespace

StripMeasures stripFor(const SubstrateModel& substrate, double impedance, double frequency)
{
    Tape tape;
    const SubstrateModel fixed = substrate.fixedOn(tape);
    const double omega = 2 * std::numbers::pi * frequency;
    const auto waveAt = [&](double u) {
        return stripAt(fixed, fixed.height.constant(u), fixed.height.constant(omega));
    };
    const double u = solvedWidth(fixed, dispersedImpedance, impedance, omega).value_or(0);
    if (u < narrowestStrip || u > widestStrip)
        throw InputError(Tr::tr("no strip on this substrate has %1; it gives about %2 to %3")
                             .arg(inOhms(impedance), inOhms(fixedValue(waveAt(widestStrip).impedance)),
                                  inOhms(fixedValue(waveAt(narrowestStrip).impedance))));
    return {u * fixedValue(fixed.height), 0, fixedValue(speedOfLight / sqrt(waveAt(u).permittivity)) / frequency};
}

// Newton's method in logarithms. Each pair of numbers is held as one complex number.
StripMeasures coupledStripsFor(const SubstrateModel& substrate, double even, double odd, double frequency)
{
    Tape tape;
    const SubstrateModel fixed = substrate.fixedOn(tape);
    const double height = fixedValue(fixed.height);
    const auto wavesAt = [&](Complex sizes) {
        return coupledStripsAt(fixed, fixed.height.constant(std::exp(sizes.real())),
                               fixed.height.constant(std::exp(sizes.imag())),
                               fixed.height.constant(2 * pi * frequency));
    };
    const auto missAt = [&](Complex sizes) {
        const CoupledWaves waves = wavesAt(sizes);
        return Complex(std::log(fixedValue(waves.even.impedance) / even),
                       std::log(fixedValue(waves.odd.impedance) / odd));
    };
    const auto cross = [](Complex a, Complex b) { return (std::conj(a) * b).imag(); };
    Complex sizes(0, std::log(0.5));
    for (int step = 0;
         step < 50 && std::abs(sizes.real()) < std::log(widestStrip) && std::abs(sizes.imag()) < std::log(widestStrip);
         ++step) {
        constexpr double hair = 1e-6;
        const Complex miss = missAt(sizes);
        if (std::abs(miss) < 1e-7) {
            const CoupledWaves waves = wavesAt(sizes);
            const double index = fixedValue(sqrt(waves.even.permittivity) + sqrt(waves.odd.permittivity)) / 2;
            return {std::exp(sizes.real()) * height, std::exp(sizes.imag()) * height,
                    static_cast<double>(speedOfLight) / (index * frequency)};
        }
        const Complex byWidth = (missAt(sizes + hair) - miss) / hair;
        const Complex byGap = (missAt(sizes + Complex(0, hair)) - miss) / hair;
        const Complex change = Complex(cross(miss, byGap), cross(byWidth, miss)) / cross(byWidth, byGap);
        sizes -= change / std::max(1.0, 2 * std::abs(change));
    }
    throw InputError(Tr::tr("no two strips on this substrate have %1 in the even mode and %2 in the odd mode")
                         .arg(inOhms(even), inOhms(odd)));
}

} // namespace scatterflow
