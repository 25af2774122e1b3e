// The response of an S-parameter or another trace to a step and to an impulse, and what a reflectometer makes of it.
#pragma once

#include "core/solve/sweep.h"

namespace scatterflow {

struct TimeWindow {
    double rise = 0; ///< From 10 to 90 %
    double stop = 0;
    std::size_t points = 2;
    double highest = std::numeric_limits<double>::infinity(); ///< The gain counts as 0 above this frequency
    double tolerance = 3e-5;
    std::size_t mostFrequencies = 1'000'000;
    bool startsEarly = false; ///< The response counts from some thousand lengths before the step, and not from one
    double lead = 0;          ///< If it is above 0, the response counts from so long before the step

    /// The spectrum of the edge's slope, which is 1 at 0 Hz.
    [[nodiscard]] double edgeAt(double frequency) const;
    /// Above this the edge has nothing left.
    [[nodiscard]] double band() const { return std::min(highest, 2.2 / rise); }
    [[nodiscard]] double timeAt(std::size_t point) const
    {
        return stop * static_cast<double>(point) / static_cast<double>(points - 1);
    }
};

struct TimeRequest {
    std::size_t row = 0; ///< From 0
    std::size_t column = 0;
    std::optional<double> rise{}; ///< Each of these follows from the network if it is not given
    std::optional<double> stop{};
    std::optional<std::size_t> points{};
    std::optional<double> velocity{}; ///< In m/s
    QString trace{};                  ///< In place of the entry: Sdd21, or any other complex trace
    Variables variables{};            ///< For that
    bool isEnvelope = false;          ///< The envelope is asked for, in place of the step and the impulse

    bool operator==(const TimeRequest&) const = default;
};

/// Throws InputError for a value that cannot be read, and for an entry that the diagram lacks.
[[nodiscard]] TimeRequest timeRequestOf(const TimeView& view, const Variables& variables, const Netlist& netlist);

struct TimeResponse {
    std::size_t row = 0;
    std::size_t column = 0;
    TimeWindow window{};
    double velocity = 0;
    std::vector<double> time{}; ///< Empty if there is an error, or if it was stopped
    std::vector<double> step{};
    std::vector<double> impulse{}; ///< For an incident pulse of height 1
    Problems problems{};
    QStringList notes{};                      ///< What was assumed
    std::shared_ptr<const Network> network{}; ///< With its data extended to 0 Hz
    /// From this time on, the data do not vouch for the curve. A warning says why.
    double unsureFrom = std::numeric_limits<double>::infinity();

    QString trace{}; ///< As in the request. Then `row` and `column` are equal if it goes there and back.
    Variables variables{};
    QString unit{};
    double reference = 0; ///< The impedance that a reflection refers to; 0 for anything else
    /// The magnitude of the impulse response within the band, in which an echo has the height of its gain. It stands in
    /// place of `step` and `impulse`, and the window's rise time is then the width of an echo at half its height.
    std::vector<double> envelope{};

    [[nodiscard]] bool isReflection() const { return row == column && (trace.isEmpty() || reference > 0); }
    /// "S21", or the trace.
    [[nodiscard]] QString name() const { return trace.isEmpty() ? entryName(row, column) : trace; }
    /// The request that gives the same times.
    [[nodiscard]] TimeRequest request() const
    {
        return {row, column, window.rise, window.stop, window.points, velocity, trace, variables, !envelope.empty()};
    }
    /// Z₀·(1 + step)/(1 − step), for a reflection. It is infinite from a step of 1 on.
    [[nodiscard]] std::vector<double> impedance() const;
    /// In m/s. A reflection goes there and back.
    [[nodiscard]] double distancePerTime() const { return row == column ? velocity / 2 : velocity; }
};

[[nodiscard]] TimeResponse respondInTime(const Network& network, const TimeRequest& request,
                                         const std::stop_token& stop = {});

} // namespace scatterflow
