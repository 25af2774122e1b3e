// The copper of a diagram, to scale. It follows from the wiring and the measures alone, and nothing of it is saved.
#pragma once

#include "core/blocks/copper.h"
#include "core/flow/netlist.h"

namespace scatterflow {

struct BoardPart {
    enum class Kind { Printed, Port, Soldered };

    Kind kind = Kind::Printed;
    Copper copper;
    std::vector<Complex> body{}; ///< The outline of what is soldered on
    std::size_t portNumber = 0;
    bool isJoint = false;            ///< A printed part without a length or an angle, such as a tee
    std::size_t pads = 0;            ///< Of a soldered part: how many of its first shapes are pads at its pins
    QString path{};                  ///< The block's id, or its path inside a sub-circuit
    std::size_t owner = 0;           ///< The diagram's block that it is, or is in
    std::vector<std::size_t> nets{}; ///< By pin

    /// A step has no copper of its own, and both of its pins lie at one place.
    [[nodiscard]] bool isStep() const
    {
        return copper.shapes.empty() && copper.ends.size() == 2 && copper.ends[0].at == copper.ends[1].at;
    }
};

/// Copper that collides, which has one place, or the two ends of a ring that does not close.
struct BoardFault {
    Problem problem;
    std::vector<Complex> places{};
};

struct Board {
    std::vector<BoardPart> parts; ///< In their places, with port 1 on the left
    std::vector<BoardFault> faults{};
    Complex lowest{}; ///< The corners of a box round all of it
    Complex highest{};
};

[[nodiscard]] bool hasPrintedParts(const Diagram& diagram);
/// The block before it is placed. One that is not printed is a gap with pads. `beside` is the width of the strip at it.
[[nodiscard]] BoardPart boardPartOf(const BlockModel& model, double beside);
/// It leaves out blocks with an error, and whatever is wired to no printed part.
[[nodiscard]] Board layOutBoard(const Netlist& netlist);
/// `nets` is one more than the highest number of a net.
[[nodiscard]] std::vector<BoardFault> collisionsAmong(const std::vector<BoardPart>& parts, std::size_t nets);

/// The pads of a 0603 part reach this far back from its pins, onto the strips.
constexpr double padLength = 0.8e-3;

} // namespace scatterflow
