// Puts other names or values in the place of the variables in a typed value.
#pragma once

#include "core/model/diagram.h"
#include "core/values/expression.h"

namespace scatterflow {

/// Each name in the value, once. None for a text with a fault.
[[nodiscard]] QStringList namesIn(const Value& value, const NameTest& isVariable);
/// The variables that the value names itself.
[[nodiscard]] QStringList variablesNamedIn(const Value& value, const Variables& variables);
/// The same value without variables. Empty if one of them has no value, or if it would be too long to read.
[[nodiscard]] Value spelledOut(const Value& value, const Variables& variables);
/// The same value for a place with other variables, where those that it uses have new `names`. Throws InputError if it
/// would read differently there.
[[nodiscard]] Value movedValue(const Value& value, const Variables& from, const std::map<QString, QString>& names,
                               const Variables& to);

/// Calls `visit` with each of a block's values that can name a variable.
void forEachTypedValue(Block& block, const std::function<void(Value&)>& visit);

} // namespace scatterflow
