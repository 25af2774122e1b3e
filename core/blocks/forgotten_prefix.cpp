#include "core/blocks/forgotten_prefix.h"

#include "core/input_error.h"
#include "core/tr.h"
#include "core/values/format.h"

#include <array>

namespace scatterflow {
namespace {

/// The values that are plausible for a part, around the most likely one.
struct Plausible {
    double least = 0;
    double likely = 0;
    double most = 0;
};

/// A reactance within a million times the reference somewhere in the sweep.
Plausible plausiblePart(double timesOmega, const BlockContext& context)
{
    constexpr double margin = 1e6;
    const double highest = 2 * std::numbers::pi * context.highestFrequency;
    // At 0 Hz every part is an open or a short, which tells nothing.
    const double lowest = context.lowestFrequency > 0 ? 2 * std::numbers::pi * context.lowestFrequency : highest / 1000;
    return {timesOmega / highest / margin, timesOmega / std::sqrt(lowest * highest), timesOmega / lowest * margin};
}

/// Per length, a line is measured against one in air, whatever the frequency.
Plausible plausibleLine(double timesSpeed)
{
    const double inAir = timesSpeed / static_cast<double>(speedOfLight);
    return {0, inAir, inAir * 1e5};
}

/// A value with its unit is taken as meant, since a choke or a blocking capacitor may be huge. But more than 1 F is so
/// only as a power of ten: 3.3 F is more likely a slip.
bool isDeliberate(double size, const SpeltValue& reading, bool inductive)
{
    const bool oddFarads = !inductive && size > 1 && std::log10(size) != std::round(std::log10(size));
    return reading.spelling.hasUnit && !oddFarads;
}

double withLikelyPrefix(double size, double likely, bool inductive)
{
    const bool hasExponent = size < 1e-3 || size >= 1e6;
    const double digits = hasExponent ? size / std::pow(1000.0, std::floor(std::log10(size) / 3)) : size;
    const auto prefixes = inductive ? std::array{1e-9, 1e-6, 1e-3} : std::array{1e-12, 1e-9, 1e-6};
    return digits *
           std::ranges::min(prefixes, {}, [&](double prefix) { return std::abs(std::log(digits * prefix / likely)); });
}

} // namespace

std::optional<QString> forgottenPrefix(const Value& value, const SpeltValue& reading, Quantity quantity,
                                       const BlockContext& context)
{
    const bool perLength = quantity == Quantity::InductancePerLength || quantity == Quantity::CapacitancePerLength;
    const bool inductive = quantity == Quantity::Inductance || quantity == Quantity::InductancePerLength;
    const bool reactive = perLength || inductive || quantity == Quantity::Capacitance;
    if (!reactive || !reading.term.isConstant() || context.highestFrequency <= 0)
        return std::nullopt;
    const auto typed = static_cast<double>(reading.term.value().real());
    const double size = std::abs(typed);
    const double ohms = fixedValue(context.referenceImpedance);
    const double matched = inductive ? ohms : 1 / ohms;
    const Plausible plausible = perLength ? plausibleLine(matched) : plausiblePart(matched, context);
    if (size == 0 || (size >= plausible.least && size <= plausible.most) || isDeliberate(size, reading, inductive))
        return std::nullopt;
    const QString message =
        perLength ? Tr::tr("%1 means %2, far more than any line has; was %3 meant?")
                  : Tr::tr("%1 means %2, whose reactance is over a million times off the reference impedance in the "
                           "whole sweep; was %3 meant?");
    const double suggested = std::copysign(withLikelyPrefix(size, plausible.likely, inductive), typed);
    return message.arg(inQuotes(typedText(value)), formatQuantity(typed, quantity),
                       formatQuantity(suggested, quantity));
}

} // namespace scatterflow
