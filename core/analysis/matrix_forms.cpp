#include "core/analysis/matrix_forms.h"

#include "core/analysis/immittance_entry.h"
#include "core/analysis/stability_factors.h"
#include "core/input_error.h"
#include "core/tr.h"
#include "core/values/conversions.h"
#include "core/values/format.h"

namespace scatterflow {

ConvertedMatrix convertMatrix(std::span<const Complex> s, std::span<const double> references, MatrixForm form,
                              std::span<const double> reactances, const PortPairs& pairs)
{
    if (form == MatrixForm::S)
        return {{s.begin(), s.end()}, {}};
    if (form == MatrixForm::MixedMode) {
        try {
            ConvertedMatrix mixed{{s.begin(), s.end()}, {}, modesOf(pairs, references.size())};
            std::vector<Complex> impedances(references.begin(), references.end());
            for (std::size_t port = 0; port < reactances.size(); ++port)
                impedances[port].imag(reactances[port]);
            for (const PortMode& mode : mixed.modes)
                requireEqualReferences(mode, impedances);
            toMixedModes(mixed.entries, mixed.modes);
            return mixed;
        } catch (const InputError& error) {
            return {{}, error.message()};
        }
    }
    if (form == MatrixForm::Z || form == MatrixForm::Y) {
        if (std::vector<Complex> entries = immittanceMatrix(s, form, references, reactances);
            entries.size() == s.size())
            return {std::move(entries), {}};
        return {{},
                form == MatrixForm::Z
                    ? Tr::tr("There is no Z-matrix: the ports' currents cannot be chosen freely, as with a "
                             "series part or an open end.")
                    : Tr::tr("There is no Y-matrix: the ports' voltages cannot be chosen freely, as with a shunt "
                             "part or a short.")};
    }
    if (form == MatrixForm::ABCD && std::ranges::any_of(reactances, [](double reactance) { return reactance != 0; })) {
        std::vector<Complex> ordinary(s.begin(), s.end());
        std::vector<Complex> impedances;
        for (std::size_t port = 0; port < references.size(); ++port)
            impedances.emplace_back(references[port], reactances[port]);
        if (!renormalise(ordinary, impedances, references, WaveDefinition::Power))
            return {{}, Tr::tr("There is no such matrix here, since the network oscillates between real ports.")};
        return convertMatrix(ordinary, references, form);
    }
    const QString name = form == MatrixForm::T ? "T" : "ABCD";
    if (references.size() != 2)
        return {{}, Tr::tr("There is no %1 matrix: only a two-port has one.").arg(name)};
    const Complex s11 = s[0];
    const Complex s21 = s[2];
    const Complex s22 = s[3];
    if (std::abs(s21) < noiseFloor)
        return {{},
                Tr::tr("There is no %1 matrix: nothing passes from port 1 to port 2, and the matrix divides by S21.")
                    .arg(name)};
    const Complex cross = s[1] * s21;
    if (form == MatrixForm::T)
        return {{(cross - s11 * s22) / s21, s11 / s21, -s22 / s21, 1.0 / s21}, {}};
    const double ratio = std::sqrt(references[0] / references[1]);
    const double mean = std::sqrt(references[0] * references[1]);
    const Complex twice = 2.0 * s21;
    return {{((1.0 + s11) * (1.0 - s22) + cross) / twice * ratio, ((1.0 + s11) * (1.0 + s22) - cross) / twice * mean,
             ((1.0 - s11) * (1.0 - s22) - cross) / twice / mean, ((1.0 - s11) * (1.0 + s22) + cross) / twice / ratio},
            {}};
}

Stability stabilityOf(std::span<const Complex> s)
{
    const StabilityFactors<Complex> factors{s[0], s[3], s[1] * s[2]};
    return {factors.k(), factors.mu()};
}

} // namespace scatterflow
