// What a branch does to an edge: it passes it on at once, or later, or several times.
#pragma once

#include "core/time/causality.h"
#include "core/time/transient.h"

#include <stop_token>

namespace scatterflow {

struct Tap {
    double delay = 0;
    double gain = 0;       ///< If it is shaped, only about how strong it is
    bool isShaped = false; ///< It changes the edge, as a capacitor does, so its gain is no one number
    Complex probe{};       ///< Its gain at one frequency without the delay, which tells if shaped waves cancel
};

/// A constant or a line is read off its term. Anything else, such as a stub or data, has a tap at each peak of its own
/// impulse response.
[[nodiscard]] std::vector<Tap> tapsOf(const Tape& tape, TermId gain, const TermTrait& trait, const TimeWindow& window,
                                      const std::stop_token& stop);

} // namespace scatterflow
