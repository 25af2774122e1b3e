// The paths of the flow graph by which an edge reaches a port, in the order of their delays.
#pragma once

#include "core/time/passages.h"
#include "core/time/response.h"

namespace scatterflow {

/// All that arrives at one time.
struct Echo {
    double delay = 0;
    double gain = 0;       ///< The sum over its paths, without those that are shaped
    bool isShaped = false; ///< It has such a path
    bool hasOtherPaths = false;
    double strength = 0;
    std::vector<Hop> path{}; ///< The strongest
    std::vector<Passage> passages{};
};

/// The lines of a chain side by side, each as wide as its delay, and the edges that run along them.
struct BounceDiagram {
    struct Section {
        QString name;
        double from = 0;
        double to = 0;
    };
    struct Leg {
        std::size_t branch = 0;
        double from = 0;
        double to = 0;
        double start = 0; ///< It arrives |to − from| later
        double height = 0;
        bool isShaped = false;
    };

    std::vector<Section> sections{}; ///< None unless the network is a chain with lines
    std::vector<Leg> legs{};
    double end = 0; ///< The time up to which it is worth drawing
};

struct Echoes {
    std::vector<Echo> all{};
    BounceDiagram bounces{};

    /// The one that is meant at this time: strong and near, within about `reach`.
    [[nodiscard]] std::optional<std::size_t> nearest(double time, double reach) const;
};

/// Waves below `faintest` are not followed; in a network with very many echoes, stronger ones are not either. There are
/// none if a block is de-embedded, since its waves run backwards in time.
[[nodiscard]] Echoes echoesOf(const TimeResponse& response, double faintest = 1e-4, const std::stop_token& stop = {});

} // namespace scatterflow
