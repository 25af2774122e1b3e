// Balanced ports: pairs of ports, whose waves are seen as a differential and a common mode.
#pragma once

#include "core/values/complex.h"

#include <QString>

#include <optional>
#include <span>
#include <vector>

namespace scatterflow {

/// For each balanced port, the numbers of its plus and its minus port. One number alone is a single-ended port, and
/// ports that are not named follow as such. Empty for 1 with 2, 3 with 4 and so on.
using PortPairs = std::vector<std::vector<int>>;

/// From a text such as "1,3; 2,4". Throws InputError.
[[nodiscard]] PortPairs parsePairs(const QString& text);
[[nodiscard]] QString pairsText(const PortPairs& pairs);
/// Throws InputError unless each item has one or two port numbers, and no number comes twice.
void checkPairs(const PortPairs& pairs);

/// A wave at a balanced or a single-ended port: (a₊ − a₋)/√2, (a₊ + a₋)/√2, or a itself. All indices count from 0.
struct PortMode {
    QChar letter = u's';  ///< d, c or s
    std::size_t port = 0; ///< Its place among the pairs
    std::size_t plus = 0;
    std::size_t minus = 0;

    /// The ports whose waves it is made of, each with its factor.
    [[nodiscard]] std::vector<std::pair<std::size_t, double>> shares() const;
    /// From that of each of its ports.
    [[nodiscard]] double reference(double ohms) const;
};

/// The single-ended modes, then the differential and then the common ones. Throws InputError if a pair names a port
/// beyond these.
[[nodiscard]] std::vector<PortMode> modesOf(const PortPairs& pairs, std::size_t ports);
/// In the order in which the modes first name them.
[[nodiscard]] PortPairs pairsOf(std::span<const PortMode> modes);

/// "Sdd21", or "Sdd12_3" where an index has two digits.
[[nodiscard]] QString modeEntryName(const PortMode& out, const PortMode& in);
/// Whether the text has that form, in any case of letters.
[[nodiscard]] bool isModeEntryName(const QString& name);
/// The modes that leave and enter in such a name. Throws InputError if these pairs have no such mode.
[[nodiscard]] std::pair<PortMode, PortMode> modesOfEntry(const QString& name, const PortPairs& pairs,
                                                         std::size_t ports);

/// Throws InputError if the two ports of the mode differ in their reference impedances, which are given by port.
void requireEqualReferences(const PortMode& mode, std::span<const Complex> impedances);

/// Both change a matrix, row by row, in place.
void toMixedModes(std::span<Complex> s, std::span<const PortMode> modes);
void toSingleEnded(std::span<Complex> s, std::span<const PortMode> modes);

} // namespace scatterflow
