#include "core/edit/tuning.h"

#include "core/input_error.h"
#include "core/tr.h"
#include "core/values/expression.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

QString nameIn(const QString& target)
{
    return target.endsWith(":re") || target.endsWith(":im") ? target.chopped(3) : target;
}

double rounded(double value, int digits)
{
    return QString::number(value, 'g', digits).toDouble();
}

Tuning rangeAround(const QString& target, double value, Quantity quantity)
{
    if (value == 0) {
        static const std::map<Quantity, double> usual{{Quantity::Impedance, 100},      {Quantity::Inductance, 20e-9},
                                                      {Quantity::Capacitance, 10e-12}, {Quantity::Length, 0.3},
                                                      {Quantity::Angle, 180},          {Quantity::Level, 20},
                                                      {Quantity::Attenuation, 20},     {Quantity::Time, 1e-9}};
        return {target, 0, usual.contains(quantity) ? usual.at(quantity) : 1};
    }
    if (quantity == Quantity::Angle && value > 0)
        return {target, 0, 180 * std::ceil(value / 170)};
    const double near = rounded(value / 5, 1);
    const double far = rounded(2 * value, 2);
    return {target, std::min(near, far), std::max(near, far)};
}

} // namespace

std::optional<NamedConstant> tunedValue(const Diagram& diagram, const QString& target)
{
    std::optional<NamedConstant> found = findConstant(diagram, nameIn(target));
    if (found)
        found->value = target.endsWith(":im") ? found->value.imag() : found->value.real();
    return found;
}

void tune(Diagram& diagram, const QString& target, double value)
{
    const QString name = nameIn(target);
    const std::optional<NamedConstant> present = findConstant(diagram, name);
    // A value that has left its range cannot be read, but must still be tunable back.
    const Quantity quantity = present ? present->quantity : Quantity::Number;
    const Complex whole = present ? present->value : 0;
    setByName(diagram, name,
              typeable(target.endsWith(":im") ? Complex(whole.real(), value) : Complex(value, whole.imag()), quantity));
}

bool hasSlider(const Diagram& diagram, const QString& name)
{
    return std::ranges::any_of(diagram.view.sliders,
                               [&](const Tuning& slider) { return nameIn(slider.target) == name; });
}

void toggleSlider(Diagram& diagram, const QString& name)
{
    std::vector<Tuning>& sliders = diagram.view.sliders;
    if (std::erase_if(sliders, [&](const Tuning& slider) { return nameIn(slider.target) == name; }) > 0)
        return;
    const std::optional<NamedConstant> present = findConstant(diagram, name);
    if (!present)
        throw InputError(Tr::tr("%1 is not a fixed number; to tune a part of it, make that part a variable").arg(name));
    if (present->value.imag() == 0) {
        sliders.push_back(rangeAround(name, present->value.real(), present->quantity));
        return;
    }
    const double reach = rounded(2 * std::abs(present->value), 1);
    sliders.push_back(
        {name + ":re", present->quantity == Quantity::Impedance && present->value.real() >= 0 ? 0 : -reach, reach});
    sliders.push_back({name + ":im", -reach, reach});
}

std::optional<QString> nudged(const QString& text, Quantity quantity, double steps)
{
    Expression expression;
    try {
        expression = parseExpression(text, quantity);
    } catch (const InputError&) {
        return std::nullopt;
    }
    const ExpressionStep& number = expression.front();
    const bool negative = expression.size() == 2 && expression.back().kind == ExpressionStep::Kind::Negate;
    if ((expression.size() > 1 && !negative) || number.kind != ExpressionStep::Kind::Number ||
        number.number.imag() != 0)
        return std::nullopt;
    quantity = number.quantity.value_or(quantity);
    const auto value = static_cast<double>(negative ? -number.number.real() : number.number.real());
    // Going down from 100 takes the step of the 90s, so that up and down undo each other.
    const double size =
        value == 0 ? rangeAround({}, 0, quantity).to / 10 : std::abs(value) * (value * steps < 0 ? 1 - 1e-9 : 1 + 1e-9);
    const double step = quantity == Quantity::Angle ? 1 : std::pow(10.0, std::floor(std::log10(size)) - 1);
    return editableText(rounded(value + steps * step, 9), quantity);
}

} // namespace scatterflow
