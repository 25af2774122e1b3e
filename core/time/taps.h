// What a branch does to an edge: it passes it on at once, or later, or several times.
#pragma once

#include "core/time/causality.h"
#include "core/time/transient.h"

#include "core/time/echoes.h"
#include <stop_token>

namespace scatterflow {

/// A constant or a line is read off its term. Anything else, such as a stub or data, has a tap at each peak of its own
/// impulse response.
[[nodiscard]] std::vector<Tap> tapsOf(const Tape& tape, TermId gain, const TermTrait& trait, const TimeWindow& window,
                                      const std::stop_token& stop);

} // namespace scatterflow
