// Coils that share their flux: two with a coupling factor, or any number with a matrix of inductances.
#include "core/blocks/floating.h"
#include "core/blocks/registry.h"
#include "core/limits.h"
#include "core/tr.h"
#include "core/values/term_matrix.h"

namespace scatterflow {
namespace {

constexpr auto mostCoils = limits::ports / 2;

// T = 1 − 2R·(Z + R)⁻¹. The determinant is written with 1 − k², so that nothing cancels where k is 1.
Scattering twoCoils(const Arguments& arguments)
{
    const Term k = arguments[u"k"];
    if (fixedValue(k * k) > 1)
        arguments.warn("k", Tr::tr("no passive coils have a coupling factor beyond ±1"));
    const Term mutual = k * sqrt(arguments[u"l1"] * arguments[u"l2"]);
    const Term rate = imaginaryUnit * arguments.angularFrequency() / arguments.diagramReference();
    const Term rate1 = rate / referenceFactorOf(arguments, 0);
    const Term rate2 = rate / referenceFactorOf(arguments, 1);
    const Term z1 = rate1 * arguments[u"l1"];
    const Term z2 = rate2 * arguments[u"l2"];
    const Term scale = 2.0L / (1.0L + z1 + z2 + z1 * z2 * (1.0L - k * k));
    Scattering scattering = withReturnPins(
        arguments,
        {1.0L - (1.0L + z2) * scale, rate2 * mutual * scale, rate1 * mutual * scale, 1.0L - (1.0L + z1) * scale},
        floatingSidesOf(arguments.block()));
    if (mutual.isConstant())
        scattering.findings = {{Tr::tr("Mutual inductance"), fixedValue(mutual), Quantity::Inductance}};
    return scattering;
}

void checkCoupling(const Arguments& arguments, std::size_t coils)
{
    constexpr double rounding = 1e-9;
    const auto at = [&](std::size_t a, std::size_t b) { return fixedValue(arguments.matrix()[a * coils + b]); };
    for (std::size_t one = 0; one < coils; ++one) {
        for (std::size_t other = one + 1; other < coils; ++other) {
            const QString name = typeOf(arguments.block())->parameter("l")->entryName(one, other);
            const double mutual = at(one, other);
            if (std::abs(mutual - at(other, one)) > rounding * std::abs(mutual))
                arguments.warn(
                    name, Tr::tr("real coils have the same mutual inductance both ways, so the matrix is symmetric"));
            else if (mutual * mutual > (1 + rounding) * at(one, one) * at(other, other))
                arguments.warn(name, Tr::tr("no passive coils have a coupling factor beyond ±1"));
        }
    }
}

Scattering manyCoils(const Arguments& arguments)
{
    std::vector<Term> t = arguments.matrix();
    const auto coils = static_cast<std::size_t>(std::lround(std::sqrt(t.size())));
    if (coils > mostCoils)
        throw Misfit("l", Tr::tr("%1 coils pass the limit of %2").arg(coils).arg(mostCoils));
    checkCoupling(arguments, coils);
    const Term rate = imaginaryUnit * arguments.angularFrequency() / (2.0L * arguments.diagramReference());
    const auto unit = [&](std::size_t entry) { return entry % (coils + 1) == 0 ? 1.0L : 0.0L; };
    for (std::size_t entry = 0; entry < t.size(); ++entry)
        t[entry] = t[entry] * rate + unit(entry);
    t = inverted(t, coils);
    for (std::size_t entry = 0; entry < t.size(); ++entry)
        t[entry] = unit(entry) - 2.0L * t[entry];
    Scattering scattering = withReturnPins(arguments, t, coils);
    for (std::size_t entry = 0; entry < scattering.s.size(); ++entry)
        scattering.s[entry] = arguments.named(entryName(entry / (2 * coils), entry % (2 * coils)), scattering.s[entry],
                                              {.role = SymbolRole::Entry});
    return scattering;
}

std::size_t pinsOfCoils(const Block& block)
{
    const auto found = block.params.find("l");
    const auto* grid = found == block.params.end() ? nullptr : std::get_if<ValueGrid>(&found->second);
    return 2 * std::clamp<std::size_t>(grid ? grid->size() : 3, 1, mostCoils);
}

} // namespace

BlockType coupledInductorsType()
{
    const auto coil = [](int number) {
        return Parameter{.key = QString("l%1").arg(number),
                         .label = Tr::tr("Coil %1").arg(number),
                         .symbol = QString("L_%1").arg(number),
                         .quantity = Quantity::Inductance,
                         .range = Range::Positive,
                         .initial = Value("20 nH"),
                         .help = Tr::tr("The inductance at pin %1, while the other coil is open.").arg(number)};
    };
    return withFloatingSides(
        {.name = "coupled_inductors",
         .title = Tr::tr("Coupled inductors"),
         .idPrefix = "K",
         .help = Tr::tr("Two coils with the mutual inductance k·√(L1·L2). Their dots are at pins 1 and 2."),
         .parameters = {coil(1),
                        coil(2),
                        {.key = "k",
                         .label = Tr::tr("Coupling factor"),
                         .symbol = "k",
                         .initial = Value(0.9),
                         .help = Tr::tr("From 0 for none to 1 for a perfect coupling. A negative one inverts."),
                         .caption = "k",
                         .sliderEnd = 1}},
         .scattering = twoCoils,
         .formatVersion = 3});
}

BlockType windingsType()
{
    const Value own = "20 nH";
    const Value mutual = "10 nH";
    return {
        .name = "windings",
        .title = Tr::tr("Several windings"),
        .idPrefix = "K",
        .help = Tr::tr("Any number of coupled coils. Each runs from its dot at a pin on the left to the pin opposite."),
        .pins = 6,
        .parameters = {{.key = "l",
                        .label = Tr::tr("%1-matrix").arg("L"),
                        .kind = Parameter::Kind::Matrix,
                        .quantity = Quantity::Inductance,
                        .initial = ValueGrid{{own, mutual, mutual}, {mutual, own, mutual}, {mutual, mutual, own}},
                        .help = Tr::tr("The coils' own inductances on the diagonal, and the mutual ones beside it.")}},
        .scattering = manyCoils,
        .formatVersion = 3,
        .pinsOf = pinsOfCoils};
}

} // namespace scatterflow
