#include "core/blocks/common_pin.h"

#include "core/blocks/registry.h"
#include "core/blocks/subcircuit.h"
#include "core/tr.h"

#include <array>

namespace scatterflow {

Parameter commonParameter()
{
    return {.key = "common",
            .label = Tr::tr("Common"),
            .kind = Parameter::Kind::Choice,
            .absent = Parameter::Absent::Initial,
            .initial = Value("ground"),
            .choices = {{"ground", Tr::tr("ground")}, {"pin", Tr::tr("pin 3")}},
            .help =
                Tr::tr("A two-port's common terminal, such as a transistor's emitter or source, can be a third pin."),
            .formatVersion = 2};
}

bool hasCommonPin(const Block& block)
{
    return !isSubcircuit(block) && chooses(block, "common", u"pin");
}

// Pin 3's voltage v comes off both others, and it carries their currents. With r the roots of the references' ratios,
// u = (1 − S)·r and w = rᵀ·(1 − S), that gives v = 2·(2·a₃ + w·a − r·c)/(2 + r·u), and b = S·a + c + u·v/2.
Scattering withCommonPin(const Arguments& arguments, Scattering twoPort)
{
    if (!arguments.chose(u"common", u"pin"))
        return twoPort;
    if (twoPort.s.size() != 4)
        throw Misfit("common", Tr::tr("only a two-port has a common terminal"));
    const std::vector<Term> s = std::exchange(twoPort.s, {});
    std::vector<Term>& references = twoPort.pinReferences;
    const Term one = arguments.constant(1);
    const Term none = arguments.constant(0);
    const bool alike = references.empty() || references[0].id() == references[1].id();
    const std::array r{one, alike ? one : sqrt(references[0] / references[1])};
    const std::array u{one - s[0] - s[1] * r[1], (one - s[3]) * r[1] - s[2], 2.0L * one};
    const std::array w{one - s[0] - s[2] * r[1], (one - s[3]) * r[1] - s[1], 2.0L * one};
    const Term scale = inverse(2.0L + u[0] + r[1] * u[1]);
    const std::array grounded{s[0], s[1], none, s[2], s[3], none, none, none, -one};
    for (std::size_t entry = 0; entry < grounded.size(); ++entry)
        twoPort.s.push_back(grounded.at(entry) + u.at(entry / 3) * w.at(entry % 3) * scale);
    if (!references.empty())
        references.push_back(references.front());

    const std::vector<Term> c = std::exchange(twoPort.noise, {});
    const auto mixing = [&](std::size_t pin, std::size_t from) {
        return (pin == from ? one : none) - u.at(pin) * r.at(from) * scale;
    };
    for (std::size_t entry = 0; entry < grounded.size() && !c.empty(); ++entry) {
        Term sum = none;
        for (std::size_t k = 0; k < c.size(); ++k)
            sum = sum + mixing(entry / 3, k / 2) * c[k] * conj(mixing(entry % 3, k % 2));
        twoPort.noise.push_back(sum);
    }
    return twoPort;
}

} // namespace scatterflow
