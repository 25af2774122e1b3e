// What each page of the derivation panel says, as a list of lines.
#pragma once

#include "core/exercise/mason_by_hand.h"

namespace scatterflow {

struct PageLine {
    enum class Kind { Heading, Text, Equation, Result };

    Kind kind = Kind::Text;
    QString text{}; ///< For an equation, what stands after it: its value
    Equation equation{};
    std::vector<std::size_t> branches{}; ///< What lights up on the canvas when the line is pointed at
};

using PageLines = std::vector<PageLine>;

struct DerivationAtCursor {
    const Derivation& derivation;
    double frequency = 0;
    std::optional<Complex> value; ///< The solver's; empty if there is no solution
    bool showsValues = true;
    bool hidesSymbols = false; ///< Their values would give a design away
};

[[nodiscard]] PageLines formulaPage(const DerivationAtCursor& atCursor);
[[nodiscard]] PageLines stepPage(const DerivationAtCursor& atCursor, const Chapter& steps, bool hidesGains);
[[nodiscard]] PageLines masonPage(const DerivationAtCursor& atCursor);
/// What has been found so far.
[[nodiscard]] PageLines masonPage(const DerivationAtCursor& atCursor, const MasonByHand& exercise);
[[nodiscard]] PageLines echoPage(const DerivationAtCursor& atCursor, std::size_t loop, std::size_t roundTrips);

} // namespace scatterflow
