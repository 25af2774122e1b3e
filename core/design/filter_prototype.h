// The low-pass for 1 Ω and 1 rad/s that every filter is made from.
#pragma once

#include "core/design/filter.h"

namespace scatterflow {

struct FilterPrototype {
    /// By turns a capacitance across the line and an inductance in it.
    std::vector<double> g;
    /// After an inductance its conductance, and after a capacitance its resistance.
    double load = 1;
    /// By element. An elliptic filter has a capacitance beside each inductance, with which that resonates here.
    std::vector<double> notches{};
    double stopEdge = 0; ///< Where an elliptic filter reaches its attenuation
};

/// Throws InputError if there is no ladder with positive parts.
[[nodiscard]] FilterPrototype prototypeOf(const FilterSpec& spec);

} // namespace scatterflow
