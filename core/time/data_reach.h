// What the measured data in a network can say about time, and from when on they leave the response unsure.
#pragma once

#include "core/flow/netlist.h"
#include "core/time/causal_data.h"
#include "core/time/transient.h"

namespace scatterflow {

class DataReach {
public:
    /// Gives the netlist causal data in place of its own. Throws InputError for data of one frequency.
    explicit DataReach(Netlist& netlist);

    [[nodiscard]] bool hasData() const { return !m_blocks.empty(); }
    /// The frequency up to which all data reach. Infinite without data.
    [[nodiscard]] double highestFrequency() const;
    /// The longest time that the spacing of all data tells from an earlier one, within this band.
    [[nodiscard]] double longestTime(double band) const;
    /// Of all blocks, one after the other.
    [[nodiscard]] double lastEcho() const;
    /// What was assumed.
    [[nodiscard]] QStringList notes() const;

    struct Doubts {
        Problems warnings;
        double from = std::numeric_limits<double>::infinity(); ///< The earliest time that one of them is about
    };
    [[nodiscard]] Doubts doubtsWithin(const TimeWindow& window) const;

private:
    struct DataBlock {
        QString path;
        std::shared_ptr<const NetworkData> data;
        std::shared_ptr<const CausalData> causal;

        [[nodiscard]] double longestTime(double band) const;
        [[nodiscard]] double interpolatedUntil(const TimeWindow& window) const;
    };

    std::vector<DataBlock> m_blocks;
};

} // namespace scatterflow
