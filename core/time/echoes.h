// The paths of the flow graph by which an edge reaches a port, in the order of their delays.
#pragma once

#include "core/time/response.h"

namespace scatterflow {

/// What a branch does to an edge.
struct Tap {
    double delay = 0;
    double gain = 0;       ///< If it is shaped, only about how strong it is
    bool isShaped = false; ///< It changes the edge, as a capacitor does, so its gain is no one number
    Complex probe{};       ///< Its gain at one frequency without the delay, which tells if shaped waves cancel
};

struct Hop {
    std::size_t branch = 0; ///< Of the response's graph
    Tap tap;

    /// It neither delays an edge nor changes its shape.
    [[nodiscard]] bool isInstant() const { return tap.delay == 0 && !tap.isShaped; }
};

/// A stretch of a path without delay, beside which there are other such ways.
struct Passage {
    std::size_t first = 0; ///< The hops of the path that it stands for
    std::size_t count = 0;
    double gain = 0;                     ///< Of all those ways together
    std::vector<std::size_t> branches{}; ///< Theirs
};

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
/// none if a block is de-embedded, since its waves run backwards in time, and none for an envelope or a trace.
[[nodiscard]] Echoes echoesOf(const TimeResponse& response, double faintest = 1e-4, const std::stop_token& stop = {});

} // namespace scatterflow
