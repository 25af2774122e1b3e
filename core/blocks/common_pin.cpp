#include "core/blocks/common_pin.h"

#include "core/blocks/registry.h"
#include "core/blocks/subcircuit.h"
#include "core/tr.h"

namespace scatterflow {

Parameter commonParameter()
{
    return {.key = "common",
            .label = Tr::tr("Common"),
            .kind = Parameter::Kind::Choice,
            .absent = Parameter::Absent::Initial,
            .initial = Value("ground"),
            .choices = {{"ground", Tr::tr("ground")}, {"pin", Tr::tr("a pin")}},
            .help = Tr::tr("A two-port's common terminal, such as a transistor's emitter or source, can be a third "
                           "pin. A one-port gets a second pin, and can then stand in series."),
            .formatVersion = 2};
}

bool hasCommonPin(const Block& block)
{
    return !isSubcircuit(block) && chooses(block, "common", u"pin");
}

// The new pin's voltage v comes off the others, and it carries their currents. With r the roots of the references'
// ratios, u = (1 − S)·r and w = rᵀ·(1 − S), that gives v = 2·(2·a_new + w·a − r·c)/(2 + r·u), and b = S·a + c + u·v/2.
Scattering withCommonPin(const Arguments& arguments, Scattering grounded)
{
    if (!arguments.chose(u"common", u"pin"))
        return grounded;
    if (grounded.s.size() > 4)
        throw Misfit("common", Tr::tr("only a one-port or a two-port has a common terminal"));
    const std::vector<Term> s = std::exchange(grounded.s, {});
    const std::size_t own = s.size() == 1 ? 1 : 2;
    const std::size_t pins = own + 1;
    std::vector<Term>& references = grounded.pinReferences;
    const Term one = arguments.constant(1);
    const Term none = arguments.constant(0);
    const bool alike = references.empty() || references.front().id() == references.back().id();
    const std::vector r{one, alike ? one : sqrt(references[0] / references[1])};
    std::vector u(pins, 2.0L * one);
    std::vector w = u;
    Term loop = 2.0L * one;
    for (std::size_t pin = 0; pin < own; ++pin) {
        u[pin] = w[pin] = r[pin];
        for (std::size_t other = 0; other < own; ++other) {
            u[pin] = u[pin] - s[pin * own + other] * r[other];
            w[pin] = w[pin] - s[other * own + pin] * r[other];
        }
        loop = loop + r[pin] * u[pin];
    }
    const Term scale = inverse(loop);
    for (std::size_t row = 0; row < pins; ++row) {
        for (std::size_t column = 0; column < pins; ++column) {
            const Term beside = row == column ? -one : none;
            grounded.s.push_back((std::max(row, column) < own ? s[row * own + column] : beside) +
                                 u[row] * w[column] * scale);
        }
    }
    if (!references.empty())
        references.push_back(references.front());

    const std::vector<Term> c = std::exchange(grounded.noise, {});
    const auto mixing = [&](std::size_t pin, std::size_t from) {
        return (pin == from ? one : none) - u[pin] * r[from] * scale;
    };
    for (std::size_t entry = 0; entry < pins * pins && !c.empty(); ++entry) {
        Term sum = none;
        for (std::size_t k = 0; k < c.size(); ++k)
            sum = sum + mixing(entry / pins, k / own) * c[k] * conj(mixing(entry % pins, k % own));
        grounded.noise.push_back(sum);
    }
    return grounded;
}

} // namespace scatterflow
