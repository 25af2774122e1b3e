// A sweep with the ones that are plotted beside it: frozen ones, a family, and measured data.
#pragma once

#include "core/solve/sweep.h"

namespace scatterflow {

struct Companion {
    enum class Kind { Frozen, Family, Overlay };

    Kind kind = Kind::Frozen;
    QString label;
    std::shared_ptr<const SweepResult> result;
    /// As they were for this sweep. Data have none of their own.
    std::optional<Variables> variables{};
    /// Of a frozen sweep without derivatives, to work them out once a trace asks.
    std::shared_ptr<const Network> network{};

    bool operator==(const Companion&) const = default;
};

struct Curves {
    std::shared_ptr<const SweepResult> sweep;
    Variables variables{};
    std::vector<Companion> companions{};

    bool operator==(const Curves&) const = default;
};

/// The diagram's data, referred to these impedances.
[[nodiscard]] std::vector<Companion> overlaysOf(const Diagram& diagram, const std::vector<double>& references);

} // namespace scatterflow
