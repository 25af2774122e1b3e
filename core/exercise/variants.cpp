#include "core/exercise/variants.h"

#include "core/circuit/pure_symbols.h"
#include "core/exercise/tasks.h"
#include "core/input_error.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "core/values/scope.h"

#include <random>

namespace scatterflow {
namespace {

/// The quantity of the first of these values that has a unit.
Quantity kindAmong(const std::vector<Value>& values)
{
    for (const Value& value : values) {
        Tape tape;
        const Scope scope({{"x", value}}, tape);
        if (const auto x = scope.variables().find("x");
            x != scope.variables().end() && x->second.dimension != Dimension())
            return quantityOf(x->second.dimension).value_or(Quantity::Number);
    }
    return Quantity::Number;
}

// The standard fixes the engine's numbers, but not those of its distributions.
Value drawn(const Variation& variation, const Variables& variables, std::mt19937_64& random)
{
    const auto present = variables.find(variation.variable);
    if (present == variables.end())
        throw InputError(Tr::tr("the diagram has no such variable"));
    if (!variation.choices.empty())
        return variation.choices[random() % variation.choices.size()];
    const Quantity quantity = kindAmong({variation.from, variation.to, variation.step, present->second});
    Tape tape;
    const Scope scope({}, tape);
    const double from = scope.readNumber(variation.from, quantity, Range::FixedReal);
    const double to = scope.readNumber(variation.to, quantity, Range::FixedReal);
    if (to < from)
        throw InputError(Tr::tr("its range ends below its start"));
    const double share = std::ldexp(static_cast<double>(random() >> 11U), -53);
    if (isPureSymbol(variation.step))
        return typeable(std::clamp(QString::number(std::lerp(from, to, share), 'g', 3).toDouble(), from, to), quantity,
                        10);
    const double step = scope.readNumber(variation.step, quantity, Range::FixedPositive);
    const double value = from + step * std::floor(share * (std::floor((to - from) / step + 1e-9) + 1));
    return typeable(std::abs(value) < 1e-9 * step ? 0 : value, quantity, 10);
}

} // namespace

Diagram variantOf(Diagram diagram, int seed)
{
    constexpr int mostDraws = 200;
    std::mt19937_64 random(static_cast<std::uint64_t>(seed));
    const Variables given = diagram.settings.variables;
    for (int draw = 1;; ++draw) {
        for (const Variation& variation : diagram.exercise.variations) {
            try {
                diagram.settings.variables[variation.variable] = drawn(variation, given, random);
            } catch (const InputError& error) {
                throw InputError(Tr::tr("the variants of %1: %2").arg(inQuotes(variation.variable), error.message()));
            }
        }
        try {
            requireNoError(compileNetlist(diagram).problems, true);
            requireSolvable(diagram);
            return diagram;
        } catch (const InputError& error) {
            if (diagram.exercise.variations.empty())
                throw;
            if (draw == mostDraws)
                throw InputError(Tr::tr("none of %1 draws has a solution: %2").arg(mostDraws).arg(error.message()));
        }
    }
}

QString textOf(const Variation& variation)
{
    QStringList parts;
    for (const Value& value :
         variation.choices.empty() ? std::vector{variation.from, variation.to, variation.step} : variation.choices)
        parts << typedText(value);
    parts.removeAll(QString());
    return parts.join(variation.choices.empty() ? " .. " : "; ");
}

Variation readVariation(const QString& variable, const QString& text)
{
    const QStringList range = QString(text).replace("…", "..").replace("...", "..").split("..");
    if (range.size() > 1)
        return {variable, {}, range[0].trimmed(), range[1].trimmed(), range.value(2).trimmed()};
    Variation variation{variable};
    for (const QString& choice : text.split(u';')) {
        if (!choice.trimmed().isEmpty())
            variation.choices.emplace_back(choice.trimmed());
    }
    return variation;
}

} // namespace scatterflow
