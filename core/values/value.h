// A value as it stands in a diagram: a number in SI units, text as it was typed, or a grid of those.
#pragma once

#include <QString>

#include <map>
#include <variant>
#include <vector>

namespace scatterflow {

using Value = std::variant<double, QString>;
using ValueGrid = std::vector<std::vector<Value>>;
using Variables = std::map<QString, Value>;

} // namespace scatterflow
