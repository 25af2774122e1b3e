// Sets a value by the name that a person would give it: "len", "TL1.length", "S1.S21", "B.eps_r" or "U1/R1.r".
#pragma once

#include "core/model/diagram.h"
#include "core/values/complex.h"
#include "core/values/quantity.h"

namespace scatterflow {

/// Throws InputError if the diagram has no such variable, block or parameter.
/// A parameter of another form switches the block to that form: an `angle` replaces a `length`.
/// A value inside a sub-circuit changes in its definition. Empty text takes an optional parameter away.
void setByName(Diagram& diagram, const QString& name, const Value& value);
void setField(Block& block, const QString& field, const Value& value);

/// A value that is the same at every frequency.
struct NamedConstant {
    Complex value;
    Quantity quantity = Quantity::Number;
};

/// The present value behind a name, or nothing if it has an error, depends on frequency or is a port's number.
[[nodiscard]] std::optional<NamedConstant> findConstant(const Diagram& diagram, const QString& name);

} // namespace scatterflow
