#include "core/values/conversions.h"

#include <Eigen/LU>

namespace scatterflow {
namespace {

using Matrix = Eigen::Matrix<Complex, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

Eigen::Map<Matrix> viewOf(std::span<Complex> matrix, std::size_t ports)
{
    return {matrix.data(), static_cast<Eigen::Index>(ports), static_cast<Eigen::Index>(ports)};
}

/// The matrices here are normalised, so a pivot is small or large compared with 1.
bool invert(Matrix& matrix)
{
    const Eigen::PartialPivLU<Matrix> factors(matrix);
    matrix = factors.inverse();
    return factors.matrixLU().diagonal().cwiseAbs2().minCoeff() > 1e-28 && matrix.allFinite();
}

/// At a port of impedance z, u = incident·a + outgoing·b and i = current·(a − b).
struct WaveWeights {
    Complex incident;
    Complex outgoing;
    Complex current;
};

WaveWeights weightsOf(Complex z, WaveDefinition waves)
{
    const double root = std::sqrt(z.real());
    if (waves == WaveDefinition::Power)
        return {std::conj(z) / root, z / root, 1 / root};
    const Complex scale = waves == WaveDefinition::Pseudo ? std::abs(z) / root : std::sqrt(z);
    return {scale, scale, scale / z};
}

} // namespace

void normalise(std::span<Complex> matrix, std::span<const Given> given, std::span<const double> references)
{
    const auto scale = [&](std::size_t port) {
        return given[port] == Given::Current ? 1 / references[port] : references[port];
    };
    for (std::size_t entry = 0; entry < matrix.size(); ++entry)
        matrix[entry] *= std::sqrt(scale(entry / given.size()) * scale(entry % given.size()));
}

// With σ = 1 where a current is given and −1 elsewhere, a + σb = M·(a − σb). So S = σ·(1 − 2(M + 1)⁻¹).
bool toScattering(std::span<Complex> matrix, std::span<const Given> given)
{
    Matrix sum = viewOf(matrix, given.size());
    sum.diagonal().array() += 1;
    const bool exists = invert(sum);
    for (std::size_t entry = 0; entry < matrix.size(); ++entry) {
        const std::size_t row = entry / given.size();
        const Complex value = (row == entry % given.size() ? 1.0 : 0.0) - 2.0 * sum.data()[entry];
        matrix[entry] = given[row] == Given::Current ? value : -value;
    }
    return exists;
}

// The new waves are (u + i)/2 and (u − i)/2, with u and i normalised to the new references.
bool renormalise(std::span<Complex> s, std::span<const Complex> from, std::span<const double> to, WaveDefinition waves)
{
    Matrix incident = viewOf(s, to.size());
    Matrix outgoing = incident;
    for (std::size_t entry = 0; entry < s.size(); ++entry) {
        const std::size_t row = entry / to.size();
        const double unit = row == entry % to.size() ? 1 : 0;
        const WaveWeights weights = weightsOf(from[row] / to[row], waves);
        const Complex voltage = weights.incident * unit + weights.outgoing * s[entry];
        const Complex current = weights.current * (unit - s[entry]);
        incident.data()[entry] = voltage + current;
        outgoing.data()[entry] = voltage - current;
    }
    const bool exists = invert(incident);
    viewOf(s, to.size()) = outgoing.lazyProduct(incident);
    return exists && viewOf(s, to.size()).allFinite();
}

} // namespace scatterflow
