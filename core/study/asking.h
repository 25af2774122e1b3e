// The steps that the facade's questions share.
#pragma once

#include "core/study/study.h"

namespace scatterflow {

/// As attempt(), once the diagram is known to have no error. Calls `work(network, problems)`.
template <typename T, typename Work>
[[nodiscard]] Result<T> withNetwork(const Study& study, Work work)
{
    return attempt<T>(study.wording(), [&](Problems& problems) -> std::optional<T> {
        const Result<Network> network = study.network();
        problems = network.problems;
        return network ? std::optional<T>(work(network.value, problems)) : std::nullopt;
    });
}

/// The same for what needs no values for pure symbols. Calls `work(problems)`.
template <typename T, typename Work>
[[nodiscard]] Result<T> withSymbols(const Study& study, Work work)
{
    return attempt<T>(study.wording(), [&](Problems& problems) -> std::optional<T> {
        problems = study.netlist().problems;
        std::erase_if(problems, [](const Problem& each) { return each.remedy == Problem::Remedy::GiveValues; });
        return hasError(problems) ? std::nullopt : std::optional<T>(work(problems));
    });
}

/// Nothing if the work was stopped, since it may be unfinished then.
template <typename T>
[[nodiscard]] std::optional<T> unlessStopped(const std::stop_token& stop, T value)
{
    return stop.stop_requested() ? std::nullopt : std::optional<T>(std::move(value));
}

[[nodiscard]] SweepOptions controlled(SweepOptions options, const Control& control);
/// Throws InputError, which names the expression.
[[nodiscard]] Trace readTrace(const QString& expression, const Diagram& diagram, const Netlist& netlist);

} // namespace scatterflow
