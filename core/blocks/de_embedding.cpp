#include "core/blocks/de_embedding.h"

#include "core/blocks/registry.h"
#include "core/blocks/subcircuit.h"
#include "core/tr.h"
#include "core/values/excerpt.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

/// Less than this is rounding, as in sin(π).
constexpr Extended leastTransmission = 1e-13L;

/// The original's matrix at some frequencies of the sweep, and at its data's own.
std::vector<std::vector<Precise>> matricesOf(const Arguments& arguments, const std::vector<Term>& s)
{
    constexpr std::size_t steps = 16;
    constexpr std::size_t mostListed = 256;
    std::vector<double> frequencies;
    for (std::size_t step = 0; step <= steps && !arguments.data(); ++step)
        frequencies.push_back(
            std::lerp(arguments.lowestFrequency(), arguments.highestFrequency(), static_cast<double>(step) / steps));
    const std::size_t listed = arguments.data() ? arguments.data()->frequencies.size() : 0;
    for (std::size_t point = 0; point < listed; point += listed / mostListed + 1)
        frequencies.push_back(arguments.data()->frequencies[point]);
    const Excerpt entries(s[0].tape(), {s[0].id(), s[1].id(), s[2].id(), s[3].id()});
    std::vector<std::vector<Precise>> samples;
    samples.reserve(frequencies.size());
    for (const double frequency : frequencies)
        samples.push_back(entries.at(frequency));
    return samples;
}

/// Against references of the reflection r, the inverse is infinite where r is an eigenvalue of S. So that of 100 Ω in
/// series has no S-matrix in 50 Ω, and takes other references.
Extended reflectionOfReferences(const Arguments& arguments, const std::vector<Term>& s)
{
    const std::vector<std::vector<Precise>> samples = matricesOf(arguments, s);
    const auto clearance = [&](Extended r) {
        Extended least = 1;
        for (const std::vector<Precise>& m : samples) {
            const Extended passed = std::abs(m[1] * m[2]);
            if (passed > 0)
                least = std::min(least, std::abs((m[0] - r) * (m[3] - r) - m[1] * m[2]) / passed);
        }
        return least;
    };
    constexpr std::array others{1 / 3.0L, -1 / 3.0L, 0.6L};
    return clearance(0) > 1e-3L ? 0 : *std::ranges::max_element(others, {}, clearance);
}

} // namespace

Parameter useParameter()
{
    return {.key = "use",
            .label = Tr::tr("De-embed"),
            .kind = Parameter::Kind::Choice,
            .absent = Parameter::Absent::Initial,
            .initial = Value("embed"),
            .choices = {{"embed", Tr::tr("as it is")}, {"de-embed", Tr::tr("de-embed")}},
            .help = Tr::tr("Takes this two-port, such as a test fixture, out of a measurement. Wire it before or after "
                           "the measurement, facing the same way as the fixture did."),
            .formatVersion = 2,
            .isSwitch = true};
}

bool isDeembedded(const Block& block)
{
    return !isSubcircuit(block) && chooses(block, "use", u"de-embed");
}

// It is the original run backwards in time: a and b change places, and so do the pins. With M for S with its pins
// exchanged, that is (1 − r·M)·(M − r)⁻¹.
Scattering asUsed(const Arguments& arguments, Scattering original)
{
    if (!arguments.chose(u"use", u"de-embed"))
        return original;
    if (original.s.size() != 4 || arguments.chose(u"common", u"pin"))
        throw Misfit("use", Tr::tr("only a two-port can be de-embedded"));
    const std::vector<Term>& s = original.s;
    const Extended r = reflectionOfReferences(arguments, s);
    const Term crossed = s[1] * s[2];
    Term scale = inverse((s[0] - r) * (s[3] - r) - crossed);
    for (const Term& through : {s[1], s[2]}) {
        if (const auto fixed = through.tape().valueIfFixed(through.id());
            fixed && std::abs(*fixed) <= leastTransmission)
            throw Misfit("use", Tr::tr("it lets nothing through, at %1 or any other frequency, so it cannot be "
                                       "de-embedded")
                                    .arg(formatEngineering(arguments.lowestFrequency(), "Hz")));
        if (through.isConstant() || arguments.isSymbolic())
            continue;
        // The formula stays finite where nothing passes, and would give a plausible number.
        const Term power = call(Function::RequirePositive, norm(through) - leastTransmission * leastTransmission);
        scale = scale * (power / power);
    }
    const Term passing = scale * (r * r - 1);
    Scattering cancelling{original.referenceImpedance,
                          {((1.0L - r * s[3]) * (s[0] - r) + r * crossed) * scale, s[2] * passing, s[1] * passing,
                           ((1.0L - r * s[0]) * (s[3] - r) + r * crossed) * scale}};
    cancelling.undone = {s[1], s[2]};
    cancelling.pinReferences.assign(original.pinReferences.rbegin(), original.pinReferences.rend());
    if (r == 0)
        return cancelling;
    cancelling.pinReferences.resize(2, original.referenceImpedance);
    for (std::size_t pin = 0; pin < 2; ++pin) {
        Term& reference = cancelling.pinReferences[pin];
        const Term ohms = arguments.isSymbolic() ? arguments.constant(fixedValue(reference)) : reference;
        reference = arguments.reference("Z_r" + QString::number(pin + 1), ohms * ((1 + r) / (1 - r)));
    }
    return cancelling;
}

} // namespace scatterflow
