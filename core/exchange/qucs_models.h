// The parts of Qucs that have a counterpart here: their pins, and what their properties mean.
#pragma once

#include "core/exchange/qucs_file.h"

namespace scatterflow::qucs {

struct Model {
    const char* name = "";
    const char* type = ""; ///< Of the block. Empty if it takes more than one, or none.
    /// In the order of the block's pins. The last `returns` are where the currents of the first ports return.
    std::vector<QPoint> pins;
    std::size_t returns = 0;
    /// "key=default", with bars between. A key that the block has is that parameter. One that starts with ! names a
    /// formula, of which only the default is used.
    const char* properties = "";

    /// The keys with their defaults, by position.
    [[nodiscard]] std::vector<std::pair<QString, QString>> defaults() const;
    /// The same with a component's values.
    [[nodiscard]] std::map<QString, QString> valuesOf(const Component& component) const;
};

/// Null if there is none.
[[nodiscard]] const Model* modelNamed(const QString& name);
/// The first that becomes a block of this type.
[[nodiscard]] const Model* modelForType(const QString& type);

/// The pins of a plain box, which stand left and right in turn, and then its Ref pin below.
[[nodiscard]] std::vector<QPoint> pinsOfBox(std::size_t pins, bool withReference, int pitch = 60);
/// Those of a MUTX: the dotted ends of its coils, and then the others.
[[nodiscard]] std::vector<QPoint> pinsOfCoilRow(int coils);
constexpr int mostCoilsInRow = 8;

/// Those of an SPfile.
[[nodiscard]] inline std::vector<QPoint> pinsOfDataFile(std::size_t ports)
{
    return pinsOfBox(ports, true, ports > 8 ? 20 : 60);
}

} // namespace scatterflow::qucs
