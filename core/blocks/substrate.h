// Substrates: their declaration, the common laminates, and their values as terms.
#pragma once

#include "core/blocks/arguments.h"

namespace scatterflow {

/// The parameter by which a printed part names its substrate.
inline const QString substrateKey = QStringLiteral("substrate");

struct SubstrateModel {
    Term height;
    Term thickness; ///< Of the metal
    Term permittivity;
    Term lossTangent;
    std::optional<Term> conductivity; ///< Empty for a metal without loss
    Term etch;                        ///< By how much strips come out narrower, and gaps wider, than they are drawn
    double minimum = 0;               ///< The narrowest strip or gap that can be made
    std::optional<Term> roughness{};  ///< Empty for a smooth metal

    /// The present values, as constants on another tape.
    [[nodiscard]] SubstrateModel fixedOn(Tape& tape) const;
};

/// Declares a substrate's values as a block type declares its parameters.
[[nodiscard]] const BlockType& substrateType();
/// The substrate as a block of that type.
[[nodiscard]] Block asBlock(const QString& name, const Substrate& values);
/// From the values of a substrate, or from those of a strip with measures of its own. Throws Misfit.
[[nodiscard]] SubstrateModel substrateModelOf(const Arguments& arguments);
/// Adds what is wrong with them to `problems`.
[[nodiscard]] SubstrateModels readSubstrates(const Substrates& substrates, const BlockContext& context,
                                             Problems& problems);

struct Laminate {
    QString name;
    Substrate values;
};

/// The first is what a diagram's first printed part gets.
[[nodiscard]] const std::vector<Laminate>& laminates();

[[nodiscard]] bool canBePrinted(const Block& block);
/// Empty if the block names none.
[[nodiscard]] QString substrateNameOf(const Block& block);
/// The substrate's name and the key in a name such as "B.eps_r". Nothing if it names no value of a substrate.
[[nodiscard]] std::optional<std::pair<QString, QString>> findSubstrateValue(const Diagram& diagram,
                                                                            const QString& name);

} // namespace scatterflow
