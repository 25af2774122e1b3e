// Runs a program on SIMD lanes of frequencies, with the widest instruction set that the processor has.
#pragma once

#include "core/solve/program.h"

#include <span>

namespace scatterflow {

/// How many frequencies go through the program together: fewer if its slots would not stay in cache.
[[nodiscard]] std::size_t batchSize(const Program& program);

struct LaneOutput {
    Complex* values; ///< Output k at frequency i goes to values[k·stride + i]
    std::size_t stride;
    std::uint8_t* suspect; ///< Set to 1 at each frequency with an unsafe pivot, or a number beyond the lanes' range
};

/// Input k at point i is values[k·stride + i]. Without a stride, values[k] holds for all points.
struct LaneInput {
    const Complex* values = nullptr;
    std::size_t stride = 0;
};

/// The result at one frequency does not depend on the others, so a sweep may be cut up in any way.
void runOnLanes(const Program& program, std::span<const double> frequencies, const LaneOutput& output,
                const LaneInput& input = {});

/// "AVX2", for instance.
[[nodiscard]] const char* laneTargetName();

} // namespace scatterflow
