// Terms that depend on frequency and on tuned values, compiled for the lanes in two stages: what follows from the
// values alone is worked out once for each setting of them, and not again at each frequency.
#pragma once

#include "core/solve/lanes.h"

namespace scatterflow {

class StagedProgram {
public:
    /// `inputs` are the tape's symbols, and it has no others.
    StagedProgram(Tape tape, std::span<const TermId> inputs, std::vector<TermId> outputs);

    /// The first stage's results for some settings.
    struct Prepared {
        std::size_t count = 0;
        std::vector<Complex> values;
        std::vector<std::uint8_t> suspect;
    };

    /// Input k of setting i is settings[k·count + i].
    [[nodiscard]] Prepared prepare(std::span<const double> settings, std::size_t count) const;
    /// One setting at many frequencies, or each setting at the frequency of its own place.
    void run(const Prepared& prepared, std::span<const double> frequencies, const LaneOutput& output) const;
    /// Both stages in one, which is quicker where each setting has just one frequency.
    void runAt(double hertz, std::span<const double> settings, std::size_t count, const LaneOutput& output) const;
    /// For each frequency.
    [[nodiscard]] std::size_t cost() const { return costOf(m_second); }

private:
    Program m_whole;
    Program m_first;
    Program m_second;
};

} // namespace scatterflow
