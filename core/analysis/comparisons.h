// A sweep with the ones that are plotted beside it: frozen ones, a family, and measured data.
#pragma once

#include "core/solve/sweep.h"

namespace scatterflow {

struct Comparison {
    enum class Kind { Frozen, Family, Overlay };

    Kind kind = Kind::Frozen;
    QString label;
    std::shared_ptr<const SweepResult> result;
    /// As they were for this sweep. Data have none of their own.
    std::optional<Variables> variables{};
    /// To work out more of it once that is asked for: derivatives, waves, or its response in time. Data have none.
    std::shared_ptr<const Network> network{};
    /// For data without phases: the same magnitudes with other phases. What differs between the two is unknown.
    std::shared_ptr<const SweepResult> turned{};
    QString family{}; ///< The target of the slider that it is a member for

    bool operator==(const Comparison&) const = default;
};

struct Curves {
    std::shared_ptr<const SweepResult> sweep;
    Variables variables{};
    std::vector<Comparison> comparisons{};
    std::shared_ptr<const Network> network{}; ///< That was swept. It has the names of the waves.

    bool operator==(const Curves&) const = default;
    [[nodiscard]] const WaveNames& waves() const;
};

/// The diagram's data, referred to these impedances.
[[nodiscard]] std::vector<Comparison> overlaysOf(const Diagram& diagram, const std::vector<double>& references,
                                                 const std::vector<double>& reactances = {});

} // namespace scatterflow
