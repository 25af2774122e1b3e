// Tells which trials meet the goals, without working out each trial at each frequency.
//
// A band is halved again and again. The first trials are worked out in full, and show for each part of the band how far
// a margin can sag between that part's ends. A later trial skips the part if both ends pass by twice as much.
#pragma once

#include "core/design/margins.h"

#include <mutex>

namespace scatterflow {

class Screening {
public:
    /// How many trials judgeInFull() must have seen before judge() is used.
    static constexpr std::size_t fullTrials = 2048;

    /// The margins must outlive it.
    explicit Screening(const Margins& margins);

    /// 1 for each setting that passes. They are laid out as for TunedTrace. Either may run on several threads at once.
    [[nodiscard]] std::vector<std::uint8_t> judgeInFull(std::span<const double> settings, std::size_t count);
    /// The answer is void after a stop.
    [[nodiscard]] std::vector<std::uint8_t> judge(std::span<const double> settings, std::size_t count,
                                                  const std::stop_token& stop) const;

private:
    const Margins& m_margins;
    std::mutex m_mutex;
    /// By goal and by the middle point of a part: the most that a margin has sagged at that point.
    std::vector<std::vector<double>> m_sags;
};

} // namespace scatterflow
