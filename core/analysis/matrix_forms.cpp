#include "core/analysis/matrix_forms.h"

#include "core/solve/dense_remainder.h"
#include "core/tr.h"
#include "core/values/conversions.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

/// Z = √Z0·(1 − S)⁻¹(1 + S)·√Z0, and Y is the same with −S and 1/Z0.
ConvertedMatrix immittance(std::span<const Complex> s, std::span<const double> references, bool impedance)
{
    const std::size_t ports = references.size();
    PreciseMatrix gains{ports, ports};
    std::ranges::transform(s, gains.entries.begin(),
                           [&](Complex entry) { return Precise(impedance ? entry : -entry); });
    PreciseMatrix drive = gains;
    for (std::size_t port = 0; port < ports; ++port)
        drive(port, port) += 1;
    const DenseSolution solution = solveRemainder(gains, drive, {0, ports});
    if (!solution.unique) {
        return {{},
                impedance ? Tr::tr("There is no Z-matrix: the ports' currents cannot be chosen freely, as with a "
                                   "series part or an open end.")
                          : Tr::tr("There is no Y-matrix: the ports' voltages cannot be chosen freely, as with a shunt "
                                   "part or a short.")};
    }
    ConvertedMatrix result;
    for (std::size_t entry = 0; entry < s.size(); ++entry) {
        const double scale = std::sqrt(references[entry / ports] * references[entry % ports]);
        result.entries.push_back(Complex(solution.waves.entries[entry]) * (impedance ? scale : 1 / scale));
    }
    return result;
}

} // namespace

ConvertedMatrix convertMatrix(std::span<const Complex> s, std::span<const double> references, MatrixForm form,
                              std::span<const double> reactances)
{
    const bool ofWaves = form == MatrixForm::S || form == MatrixForm::T;
    if (!ofWaves && std::ranges::any_of(reactances, [](double reactance) { return reactance != 0; })) {
        std::vector<Complex> ordinary(s.begin(), s.end());
        std::vector<Complex> impedances;
        for (std::size_t port = 0; port < references.size(); ++port)
            impedances.emplace_back(references[port], reactances[port]);
        if (!renormalise(ordinary, impedances, references, WaveDefinition::Power))
            return {{}, Tr::tr("There is no such matrix here, since the network oscillates between real ports.")};
        return convertMatrix(ordinary, references, form);
    }
    if (form == MatrixForm::S)
        return {{s.begin(), s.end()}, {}};
    if (form == MatrixForm::Z || form == MatrixForm::Y)
        return immittance(s, references, form == MatrixForm::Z);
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
    const Complex determinant = s[0] * s[3] - s[1] * s[2];
    const double cross = std::abs(s[1] * s[2]);
    return {(1 - std::norm(s[0]) - std::norm(s[3]) + std::norm(determinant)) / (2 * cross),
            (1 - std::norm(s[0])) / (std::abs(s[3] - determinant * std::conj(s[0])) + cross)};
}

} // namespace scatterflow
