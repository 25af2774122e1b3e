#include "core/values/passivity.h"

#include <Eigen/Eigenvalues>

#include <algorithm>

namespace scatterflow {
namespace {

/// A Hermitian matrix acts as this real one of twice its size, which has each of its eigenvalues twice.
Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> modesOf(const std::vector<Complex>& hermitian, std::size_t ports,
                                                       int options)
{
    const auto size = static_cast<Eigen::Index>(ports);
    const Eigen::Map<const Eigen::MatrixXcd> transposed(hermitian.data(), size, size);
    Eigen::MatrixXd doubled(2 * size, 2 * size);
    doubled << transposed.real(), transposed.imag(), -transposed.imag(), transposed.real();
    return Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd>(doubled, options);
}

} // namespace

std::vector<Complex> lossMatrixOf(std::span<const Complex> s, std::size_t ports)
{
    std::vector<Complex> loss(s.size());
    for (std::size_t entry = 0; entry < s.size(); ++entry) {
        loss[entry] = entry % (ports + 1) == 0 ? 1 : 0;
        for (std::size_t k = 0; k < ports; ++k)
            loss[entry] -= s[entry / ports * ports + k] * std::conj(s[entry % ports * ports + k]);
    }
    return loss;
}

double leastLossOf(std::span<const Complex> s, std::size_t ports)
{
    const std::vector<Complex> loss = lossMatrixOf(s, ports);
    if (loss.empty() || !std::ranges::all_of(loss, isFinite<double>))
        return loss.empty() ? 1 : -HUGE_VAL;
    if (ports > 2)
        return modesOf(loss, ports, Eigen::EigenvaluesOnly).eigenvalues().minCoeff();
    const double half = (loss.front().real() - loss.back().real()) / 2;
    return loss.back().real() + half - (ports == 2 ? std::sqrt(half * half + std::norm(loss[1])) : 0);
}

std::vector<Complex> rootOfLoss(std::span<const Complex> s, std::size_t ports)
{
    const auto modes = modesOf(lossMatrixOf(s, ports), ports, Eigen::ComputeEigenvectors);
    const Eigen::MatrixXd scaled = modes.eigenvectors() * modes.eigenvalues().cwiseMax(0).cwiseSqrt().asDiagonal();
    const Eigen::MatrixXd root = scaled.lazyProduct(modes.eigenvectors().transpose());
    const auto size = static_cast<Eigen::Index>(ports);
    std::vector<Complex> entries;
    for (Eigen::Index entry = 0; entry < size * size; ++entry)
        entries.emplace_back(root(entry / size, entry % size), root(size + entry / size, entry % size));
    return entries;
}

} // namespace scatterflow
