// The sizes beyond which input is refused by name.
#pragma once

#include <cstddef>

namespace scatterflow::limits {

constexpr std::size_t blocks = 20'000;
/// The blocks, ports, wires and variables of sub-circuits, each as often as it is used.
constexpr std::size_t unfoldedParts = 20 * blocks;
constexpr std::size_t freeNodes = 1'000;
constexpr std::size_t freeBranches = 4'000;
constexpr std::size_t mirroredBlocks = 400; ///< In which symmetry is looked for
constexpr std::size_t variants = 500;       ///< Of an exercise, in one export
constexpr std::size_t goals = 32;
constexpr std::size_t freeValues = 100; ///< That the optimiser moves
constexpr std::size_t tolerances = 1'000;
constexpr int trials = 1'000'000'000;
constexpr int filterOrder = 20;
constexpr std::size_t ports = 128;
constexpr std::size_t points = 1'000'001;
constexpr std::size_t resultEntries = 50'000'000; ///< ports² × points
constexpr std::size_t fileBytes = std::size_t{256} << 20U;
constexpr int nesting = 200;
/// Branch updates in one elimination plan. Each takes about 70 bytes while the plan is compiled.
constexpr std::size_t planUpdates = 20'000'000;
/// Nodes left to the dense solver at one frequency.
constexpr std::size_t denseNodes = 1'000;
/// Branch updates in a derivation, each of which becomes a formula.
constexpr std::size_t derivationUpdates = 400'000;
/// The length of a derivation, in symbols. A line of prose counts as several.
constexpr std::size_t derivationSymbols = 600'000;
/// Symbols and operators in an exported derivation.
constexpr std::size_t typesetSymbols = 30'000;
/// Markers that the editor adds, and that legends and exports list.
constexpr std::size_t markers = 8;
/// Of each kind, on the Smith chart.
constexpr std::size_t circles = 8;
/// The level of a circle lies above these. Gain and noise figure are in dB.
constexpr double circleGain = -1000;
constexpr double circleNoiseFigure = 0;
constexpr double circleVswr = 1;
constexpr double circleQ = 0;
/// The length of a time response, in rise times.
constexpr double riseTimes = 1e6;
/// Characters in a typed answer.
constexpr int answerLength = 10'000;
/// Curves in a family.
constexpr int familySteps = 21;
/// Positions, in grid steps either side of the origin.
constexpr int coordinate = 10'000'000;

} // namespace scatterflow::limits
