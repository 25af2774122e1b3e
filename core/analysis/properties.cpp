#include "core/analysis/properties.h"

#include "core/analysis/matrix_forms.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "core/values/passivity.h"

#include <Eigen/Core>

namespace scatterflow {

Deviations deviationsOf(std::span<const Complex> matrix, std::size_t ports)
{
    Deviations deviations;
    if (!std::ranges::all_of(matrix, isFinite<double>)) {
        deviations.values.fill(std::numeric_limits<double>::infinity());
        return deviations;
    }
    // Read column by column this is the transpose, which has the same properties.
    const auto size = static_cast<Eigen::Index>(ports);
    const Eigen::Map<const Eigen::MatrixXcd> s(matrix.data(), size, size);
    const auto largest = [](const auto& entries) { return std::sqrt(entries.cwiseAbs2().maxCoeff()); };
    const std::vector<Complex> loss = lossMatrixOf(matrix, ports);
    const double reciprocal = largest(s - s.transpose());
    deviations.values = {reciprocal, std::max(reciprocal, largest((s.diagonal().array() - s(0, 0)).matrix())),
                         largest(Eigen::MatrixXcd::Map(loss.data(), size, size)),
                         std::max(0.0, -leastLossOf(matrix, ports)), largest(s.diagonal())};
    return deviations;
}

Deviations deviationsOf(const SweepResult& result, const std::stop_token& stop)
{
    Deviations worst;
    std::vector<Complex> matrix(result.ports() * result.ports());
    for (std::size_t point = 0; point < result.points() && result.ports() > 0 && !stop.stop_requested(); ++point) {
        for (std::size_t entry = 0; entry < matrix.size(); ++entry)
            matrix[entry] = result.trace(entry / result.ports(), entry % result.ports())[point];
        std::ranges::transform(worst.values, deviationsOf(matrix, result.ports()).values, worst.values.begin(),
                               [](double a, double b) { return std::max(a, b); });
    }
    return worst;
}

QString nameOf(Property property)
{
    return QStringList{Tr::tr("reciprocal"), Tr::tr("symmetric"), Tr::tr("lossless"), Tr::tr("passive"),
                       Tr::tr("matched")}
        .at(static_cast<int>(property));
}

QString testOf(Property property)
{
    return QStringList{
        Tr::tr("A wave passes alike in both directions. The deviation is the largest |Sij − Sji|."),
        Tr::tr("Reciprocal, and every port reflects alike. The deviation is the largest |Sij − Sji| or |Sii − S11|."),
        Tr::tr("All the power that goes in comes out: S is unitary. The deviation is the largest entry of SᴴS − 1."),
        Tr::tr("No drive gets more power out than it puts in. The deviation is the largest eigenvalue of SᴴS, less 1."),
        Tr::tr("No port reflects. The deviation is the largest |Sii|.")}
        .at(static_cast<int>(property));
}

QString describeStability(std::span<const Complex> matrix)
{
    if (matrix.size() != 4)
        return {};
    const auto factor = [](double value) {
        if (std::abs(value) > 1e9)
            return QString(value > 0 ? "∞" : "−∞");
        return std::isnan(value) ? "—" : formatFixed(value, 3);
    };
    const Stability stability = stabilityOf(matrix);
    return Tr::tr("Stability: K = %1, μ = %2").arg(factor(stability.k), factor(stability.mu));
}

QString describeProperties(std::span<const Complex> matrix, std::size_t ports, const Deviations& sweep)
{
    const Deviations here = deviationsOf(matrix, ports);
    QList<QStringList> groups(3);
    for (const Property property : allProperties) {
        const int holding = sweep.holds(property) ? 0 : 1;
        groups[here.holds(property) ? holding : 2] << nameOf(property);
    }
    const QStringList patterns{Tr::tr("Over the whole sweep: %1."), Tr::tr("At this frequency only: %1."),
                               Tr::tr("Not: %1.")};
    QStringList lines;
    for (qsizetype group = 0; group < groups.size(); ++group) {
        if (!groups[group].isEmpty())
            lines << patterns[group].arg(groups[group].join(", "));
    }
    return (lines << describeStability(matrix)).join(u'\n').trimmed();
}

} // namespace scatterflow
