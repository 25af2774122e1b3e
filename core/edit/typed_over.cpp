#include "core/edit/typed_over.h"

#include "core/input_error.h"
#include "core/values/format.h"
#include "core/values/scope.h"
#include "core/values/units.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>

namespace scatterflow {
namespace {

struct ReadValue {
    double size = 0;
    Quantity quantity = Quantity::Number;
};

/// Nothing for a text that is no constant of this quantity.
std::optional<ReadValue> tryReading(const QString& text, Quantity quantity, Variables variables)
{
    try {
        // A variable has no kind but its own, which shows once it is defined.
        const QString trial = "_typed";
        if (quantity == Quantity::Any)
            variables[trial] = text;
        Tape tape;
        const Scope scope(variables, tape);
        const Term term = scope.read(text, quantity, Range::Any);
        if (const auto typed = scope.variables().find(trial); typed != scope.variables().end())
            quantity = quantityOf(typed->second.dimension).value_or(Quantity::Number);
        if (term.isConstant())
            return ReadValue{std::abs(Complex(term.value())), quantity};
        return std::nullopt;
    } catch (const InputError&) {
        return std::nullopt;
    }
}

/// "mil" in "20 mil" and "λ" in "3/8 λ"; nothing where the text is more than a number and a word.
QString unitIn(const QString& text)
{
    static const QRegularExpression form(R"(^[-+−]?[\d.,/\s]*\d[.,]?\s*([^\d\s.,/*+\-−^()∠<@]+(/\s*\d*\s*\D+)?)$)");
    return form.match(text.trimmed()).captured(1);
}

/// Where there is no value to go by. Nobody types an inductance in henries, or a capacitance in farads.
QString customaryUnit(Quantity quantity)
{
    if (quantity == Quantity::Inductance)
        return "nH";
    return quantity == Quantity::Capacitance ? "pF" : "";
}

bool isBare(const QString& text)
{
    static const QRegularExpression bare(R"(^[-+−]?[.,]?\d[\d.,\s]*(/\d+)?$)");
    return bare.match(text).hasMatch();
}

QString unitShownBy(const QString& text, const ReadValue& value)
{
    if (value.quantity == Quantity::Impedance)
        return unitOf(value.quantity);
    QString written = unitIn(text);
    const std::optional<ReadValue> alone = tryReading("1 " + written, value.quantity, {});
    const bool isBaseUnit = !alone || alone->size == 1;
    if (value.size == 0 && isBaseUnit && !customaryUnit(value.quantity).isEmpty())
        return customaryUnit(value.quantity);
    // A plain number may end in a prefix, but also in a factor such as pi.
    if (!written.isEmpty() && alone && (value.quantity != Quantity::Number || parseUnit(written)))
        return written;
    // Such as a variable's name, which the line below the field shows as "30 mm".
    constexpr std::array prefixed{Quantity::Inductance, Quantity::Capacitance, Quantity::Length, Quantity::Frequency,
                                  Quantity::Time};
    const bool isPrinted = value.size > 0 && !isBare(text) && std::ranges::count(prefixed, value.quantity) > 0;
    return isPrinted ? unitIn(formatQuantity(value.size, value.quantity)) : QString();
}

} // namespace

QString typedOver(const QString& typed, const QString& before, Quantity quantity, const Variables& variables)
{
    const bool staysSi = quantity == Quantity::Impedance || quantity == Quantity::Ratio || quantity == Quantity::Number;
    if (staysSi || !isBare(typed))
        return typed;
    const ReadValue old = tryReading(before, quantity, variables).value_or(ReadValue{0, quantity});
    const QString shown = unitShownBy(before, old);
    if (shown.isEmpty())
        return typed;
    // A lone prefix, as in "10n", stays with its number.
    const std::optional<Unit> parsed = parseUnit(shown);
    const bool joined = shown == u"°" || (parsed && !parsed->quantity && old.quantity != Quantity::Length);
    const QString completed = joined ? typed + shown : typed + u' ' + shown;
    return tryReading(completed, quantity, {}) ? completed : typed;
}

} // namespace scatterflow
