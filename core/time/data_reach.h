// What measured data can say about time, and their way down to 0 Hz.
#pragma once

#include "core/flow/netlist.h"
#include "core/time/transient.h"

namespace scatterflow {

/// The frequency up to which all data reach. Infinite without data. Throws InputError for data of one frequency.
[[nodiscard]] double highestDataFrequency(const Netlist& netlist);
/// The longest time that the spacing of all data tells from an earlier one, within this band.
[[nodiscard]] double longestDataTime(const Netlist& netlist, double band);
/// A warning for each block whose data cannot carry the rise time or the length, with what they can.
[[nodiscard]] Problems beyondData(const Netlist& netlist, const TimeWindow& window);

/// Gives all data values from 0 Hz on, and says so for each block that lacked them. Without its delay, an entry's real
/// part goes on as a + b·f², and its imaginary part as c·f + d·f³.
QStringList extendDataToZero(Netlist& netlist);

} // namespace scatterflow
