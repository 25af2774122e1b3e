// Short ways to ask for a response in time, and the edge that it answers.
#pragma once

#include "core/time/response.h"
#include "tests/support/circuits.h"

namespace scatterflow::test {

constexpr double lightSpeed = 299'792'458;
/// Twice the 90 % quantile of the normal distribution.
constexpr double deviationsPerRise = 2 * 1.2815515655446004;

[[nodiscard]] inline double edgeAt(double time, double rise)
{
    return std::erfc(-time * deviationsPerRise / rise / std::numbers::sqrt2) / 2;
}

[[nodiscard]] inline Block delayLine(const QString& id, double impedance, double delay)
{
    return {id, "line", {{"z0", impedance}, {"length", delay * lightSpeed}}};
}

/// Throws InputError for a diagram with an error.
[[nodiscard]] inline TimeResponse responseOf(const Diagram& diagram, const TimeRequest& request)
{
    Problems problems;
    const std::shared_ptr<const Network> network = prepareNetwork(compileNetlist(diagram), problems);
    if (!network)
        throw InputError(messagesOf(diagram));
    return respondInTime(*network, request);
}

/// Its messages, a line each.
[[nodiscard]] inline QString textOf(const TimeResponse& response)
{
    QStringList lines;
    std::ranges::transform(response.problems, std::back_inserter(lines), &Problem::text);
    return lines.join(u'\n');
}

} // namespace scatterflow::test
