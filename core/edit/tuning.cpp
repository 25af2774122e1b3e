#include "core/edit/tuning.h"

#include "core/blocks/registry.h"
#include "core/blocks/substrate.h"
#include "core/circuit/hierarchy.h"
#include "core/edit/typed_over.h"
#include "core/input_error.h"
#include "core/limits.h"
#include "core/tr.h"
#include "core/values/expression.h"
#include "core/values/format.h"

#include <QRegularExpression>

namespace scatterflow {
namespace {

double degreesOf(const Complex& value)
{
    return std::arg(value) * 180 / std::numbers::pi;
}

double rounded(double value, int digits)
{
    return QString::number(value, 'g', digits).toDouble();
}

/// Null for a variable, or an entry of a matrix.
const Parameter* parameterNamed(const Diagram& diagram, const QString& name)
{
    if (const auto place = findSubstrateValue(diagram, name))
        return substrateType().parameter(place->second);
    const std::vector<const Block*> along = blocksAlong(diagram, blockIn(name));
    const BlockType* type = along.empty() ? nullptr : typeOf(*along.back());
    return type ? type->parameter(name.section(u'.', -1)) : nullptr;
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
    if (target.contains(".eps_") && value >= 1)
        return {target, 1, std::max(5.0, rounded(2 * value, 2))};
    if (quantity == Quantity::Angle && value > 0)
        return {target, 0, 180 * std::ceil(value / 170)};
    const double near = rounded(value / 5, 1);
    const double far = rounded(2 * value, 2);
    return {target, std::min(near, far), std::max(near, far)};
}

} // namespace

QString partIn(const QString& target)
{
    const QString part = target.section(u':', 1).section(u':', -1);
    return QStringList{"re", "im", "abs", "arg"}.contains(part) ? part : QString();
}

QString nameIn(const QString& target)
{
    return partIn(target).isEmpty() ? target : target.section(u':', 0, -2);
}

QString blockIn(const QString& target)
{
    return target.section(u'.', 0, -2);
}

void retarget(ViewSettings& view, const std::function<QString(const QString&)>& targetFor)
{
    const auto follow = [&](auto& all) {
        for (auto& tuned : all)
            tuned.target = targetFor(tuned.target);
        std::erase_if(all, [](const auto& tuned) { return tuned.target.isEmpty(); });
    };
    follow(view.sliders);
    follow(view.tolerances);
}

std::optional<NamedConstant> tunedValue(const Diagram& diagram, const QString& target)
{
    std::optional<NamedConstant> found = findConstant(diagram, nameIn(target));
    const QString part = partIn(target);
    if (!found)
        return found;
    if (part == u"arg")
        found = {degreesOf(found->value), Quantity::Angle};
    else if (part == u"abs")
        found->value = std::abs(found->value);
    else
        found->value = part == u"im" ? found->value.imag() : found->value.real();
    return found;
}

QString describeTarget(const Diagram& diagram, const QString& target)
{
    QString name = nameIn(target);
    if (const Parameter* parameter = parameterNamed(diagram, name))
        name = blockIn(name) + ": " + parameter->label;
    const std::map<QString, QString> patterns{
        {"", "%1"}, {"re", "%1, Re"}, {"im", "%1, Im"}, {"abs", "|%1|"}, {"arg", "∠%1"}};
    return patterns.at(partIn(target)).arg(name.simplified());
}

void tune(Diagram& diagram, const QString& target, double value)
{
    const QString name = nameIn(target);
    const std::optional<NamedConstant> present = findConstant(diagram, name);
    // A value that has left its range cannot be read, but must still be tunable back.
    const Quantity quantity = present ? present->quantity : Quantity::Number;
    const Complex whole = present ? present->value : 0;
    const QString part = partIn(target);
    if (part == u"abs" || part == u"arg")
        setByName(diagram, name,
                  typeable(part == u"abs" ? value : std::abs(whole), quantity) + u'∠' +
                      typeable(part == u"arg" ? value : degreesOf(whole), Quantity::Angle));
    else
        setByName(diagram, name,
                  typeable(part == u"im" ? Complex(whole.real(), value) : Complex(value, whole.imag()), quantity));
}

bool actsOn(const QString& target, const Block& block)
{
    static const QRegularExpression between("[^\\w']+", QRegularExpression::UseUnicodePropertiesOption);
    const QString name = nameIn(target);
    return leadsInto(blockIn(name), block) || std::ranges::any_of(block.params, [&](const auto& parameter) {
               const Value* value = std::get_if<Value>(&parameter.second);
               const QString text = value ? typedText(*value) : QString();
               return text.contains(name) && text.split(between).contains(name);
           });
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
        const Parameter* parameter = parameterNamed(diagram, name);
        const bool hasOwnEnd = parameter != nullptr && parameter->sliderEnd > 0 && present->value == 0.0;
        sliders.push_back(hasOwnEnd ? Tuning{name, 0, parameter->sliderEnd}
                                    : rangeAround(name, present->value.real(), present->quantity));
        return;
    }
    const double reach = rounded(2 * std::abs(present->value), 1);
    if (present->quantity == Quantity::Ratio) {
        sliders.push_back({name + ":abs", 0, std::abs(present->value) <= 1 ? 1 : reach});
        sliders.push_back({name + ":arg", -180, 180});
        return;
    }
    sliders.push_back(
        {name + ":re", present->quantity == Quantity::Impedance && present->value.real() >= 0 ? 0 : -reach, reach});
    sliders.push_back({name + ":im", -reach, reach});
}

const Tolerance* findTolerance(const Diagram& diagram, const QString& target)
{
    const auto found = std::ranges::find(diagram.view.tolerances, target, &Tolerance::target);
    return found == diagram.view.tolerances.end() ? nullptr : &*found;
}

void setTolerance(Diagram& diagram, const Tolerance& tolerance)
{
    std::vector<Tolerance>& all = diagram.view.tolerances;
    const auto found = std::ranges::find(all, tolerance.target, &Tolerance::target);
    if (tolerance.isNone())
        std::erase_if(all, [&](const Tolerance& each) { return each.target == tolerance.target; });
    else if (!tunedValue(diagram, tolerance.target))
        throw InputError(
            Tr::tr("%1 is not a fixed number, so it can have no tolerance").arg(inQuotes(tolerance.target)));
    else if (found != all.end())
        *found = tolerance;
    else if (all.size() == limits::tolerances)
        throw InputError(Tr::tr("the diagram would pass the limit of %1 tolerances").arg(limits::tolerances));
    else
        all.push_back(tolerance);
}

double absoluteWidthOf(const Diagram& diagram, const Tolerance& tolerance)
{
    const Quantity quantity = tunedValue(diagram, tolerance.target).value_or(NamedConstant()).quantity;
    try {
        Tape tape;
        const Scope scope(diagram.settings.variables, tape);
        // As a wave ratio, 0.1 dB would be read as 1.01.
        return scope.readNumber(tolerance.absolute, quantity == Quantity::Ratio ? Quantity::Number : quantity,
                                Range::FixedNonNegative);
    } catch (const InputError& error) {
        throw InputError(Tr::tr("the tolerance of %1: %2").arg(inQuotes(tolerance.target), error.message()));
    }
}

Tolerance withTypedWidth(const Diagram& diagram, Tolerance tolerance, const QString& typed)
{
    static const QRegularExpression sign(R"(^\s*(±|\+/?[-−])?\s*)");
    static const QRegularExpression percentSign(R"(\s*(%|percent|prozent)$)",
                                                QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression bare(R"(^[\d.,/]*([eE][-+]?\d+)?$)");
    const QString text = typed.simplified().remove(sign);
    const bool isBareNumber = text.contains(bare);
    const bool isShare = text.isEmpty() || text.contains(percentSign) || (isBareNumber && !tolerance.isAbsolute());
    if (isShare) {
        Tape tape;
        const QString digits = text.isEmpty() ? "0" : QString(text).remove(percentSign);
        tolerance.percent = Scope({}, tape).readNumber(digits, Quantity::Number, Range::FixedNonNegative);
        tolerance.absolute = QString();
        if (tolerance.percent > 100)
            throw InputError(Tr::tr("the tolerance of %1 must be from 0 to 100 %").arg(inQuotes(tolerance.target)));
        return tolerance;
    }
    const Quantity quantity = tunedValue(diagram, tolerance.target).value_or(NamedConstant()).quantity;
    const QString before = editableText(tolerance.absolute, quantity);
    const bool keepsOhms = quantity == Quantity::Impedance && isBareNumber;
    tolerance.absolute = keepsOhms ? text + " Ω" : typedOver(text, before, quantity, diagram.settings.variables);
    tolerance.percent = 0;
    if (absoluteWidthOf(diagram, tolerance) == 0)
        tolerance.absolute = QString();
    return tolerance;
}

QStringList likelyFreeValues(const Diagram& diagram)
{
    Tape tape;
    const Scope scope(diagram.settings.variables, tape);
    QStringList names;
    for (const Block& block : diagram.blocks) {
        if (isSubcircuit(block))
            continue;
        const bool isLine = block.params.contains("length") || block.params.contains("angle");
        const bool isEnd = pinCount(block) == 1; // A designer matches to a load, and does not change it.
        for (const char* key : {"l", "c", "r", "length", "angle", "width", "gap", "z0"}) {
            const Value* value = findValue(block, key);
            if (!value || isEnd || isLine == (qstrlen(key) == 1))
                continue;
            // Blocks that share a variable stay alike.
            const QString variable = scope.variableNamedBy(*value);
            const QString name = variable.isEmpty() ? block.id + u'.' + key : variable;
            if (!names.contains(name) && findConstant(diagram, name))
                names << name;
        }
    }
    return names;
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
    const double lean = value * steps < 0 ? 1 - 1e-9 : 1 + 1e-9;
    const double size = value == 0 ? rangeAround({}, 0, quantity).to / 10 : std::abs(value) * lean;
    const double step = quantity == Quantity::Angle ? 1 : std::pow(10.0, std::floor(std::log10(size)) - 1);
    return editableText(rounded(value + steps * step, 9), quantity);
}

} // namespace scatterflow
