#include "core/blocks/de_embedding.h"

#include "core/blocks/registry.h"
#include "core/blocks/subcircuit.h"
#include "core/tr.h"
#include "core/values/excerpt.h"
#include "core/values/format.h"
#include "core/values/term_matrix.h"

#include <numeric>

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
    std::vector<TermId> ids;
    std::ranges::transform(s, std::back_inserter(ids), &Term::id);
    const Excerpt entries(s[0].tape(), ids);
    std::vector<std::vector<Precise>> samples;
    samples.reserve(frequencies.size());
    for (const double frequency : frequencies)
        samples.push_back(entries.at(frequency));
    return samples;
}

/// The rows and the columns of a part of a matrix: each begins at its pin, and is `size` long.
struct Quadrant {
    std::size_t row = 0;
    std::size_t column = 0;
    std::size_t size = 0;

    template <typename Entry>
    [[nodiscard]] std::vector<Entry> of(const std::vector<Entry>& matrix, std::size_t pins) const
    {
        std::vector<Entry> part;
        for (std::size_t entry = 0; entry < size * size; ++entry)
            part.push_back(matrix[(row + entry / size) * pins + column + entry % size]);
        return part;
    }
};

struct Pivots {
    std::vector<std::size_t> columns; ///< By row
    Extended product = 1;             ///< Of their magnitudes, which is that of the determinant
};

/// Gauss's elimination of M − r, with the largest entry that is left in each row.
Pivots pivotsOf(std::vector<Precise> m, std::size_t size, Extended r = 0)
{
    for (std::size_t pin = 0; pin < size; ++pin)
        m[pin * (size + 1)] -= r;
    Pivots pivots;
    std::vector<std::size_t> left(size);
    std::iota(left.begin(), left.end(), 0);
    for (std::size_t row = 0; row < size; ++row) {
        const std::size_t column =
            std::ranges::max(left, {}, [&](std::size_t each) { return std::norm(m[row * size + each]); });
        const Precise pivot = m[row * size + column];
        std::erase(left, column);
        pivots.columns.push_back(column);
        pivots.product *= std::abs(pivot);
        for (std::size_t below = row + 1; below < size && pivot != 0.0L; ++below) {
            for (const std::size_t each : left)
                m[below * size + each] -= m[below * size + column] / pivot * m[row * size + each];
        }
    }
    return pivots;
}

/// Against references of the reflection r, the inverse is infinite where r is an eigenvalue of S. So that of 100 Ω in
/// series has no S-matrix in 50 Ω, and takes other references.
Extended reflectionOfReferences(const std::vector<std::vector<Precise>>& samples, std::size_t pins)
{
    const std::size_t side = pins / 2;
    const auto clearance = [&](Extended r) {
        Extended least = 1;
        for (const std::vector<Precise>& m : samples) {
            const Extended passed = pivotsOf(Quadrant{0, side, side}.of(m, pins), side).product *
                                    pivotsOf(Quadrant{side, 0, side}.of(m, pins), side).product;
            if (passed > 0)
                least = std::min(least, pivotsOf(m, pins, r).product / passed);
        }
        return least;
    };
    constexpr std::array others{1 / 3.0L, -1 / 3.0L, 0.6L};
    return clearance(0) > 1e-3L ? 0 : *std::ranges::max_element(others, {}, clearance);
}

/// (S − r)⁻¹. The columns are taken in an order that suits the sample, since lines may cross within a fixture.
std::vector<Term> shiftedInverse(const std::vector<Term>& s, const std::vector<Precise>& sample, std::size_t pins,
                                 Extended r)
{
    const std::vector<std::size_t> order = pivotsOf(sample, pins, r).columns;
    std::vector<Term> ordered = s;
    for (std::size_t entry = 0; entry < s.size(); ++entry) {
        const std::size_t column = order[entry % pins];
        ordered[entry] = s[entry / pins * pins + column] - (entry / pins == column ? r : 0);
    }
    ordered = inverted(ordered, pins);
    std::vector<Term> result = ordered;
    for (std::size_t entry = 0; entry < s.size(); ++entry)
        result[order[entry / pins] * pins + entry % pins] = ordered[entry];
    return result;
}

/// What passes each way. With several lines, it is their geometric mean.
std::vector<Term> transmissionsOf(const std::vector<Term>& s, std::size_t pins)
{
    const std::size_t side = pins / 2;
    std::vector<Term> ways;
    for (const Quadrant& way : {Quadrant{0, side, side}, Quadrant{side, 0, side}}) {
        const Term all = determinantOf(way.of(s, pins), side);
        ways.push_back(side == 1 ? all : pow(abs(all), all.constant(1.0L / static_cast<Extended>(side))));
    }
    return ways;
}

/// 1 where the fixture passes something, and undefined elsewhere. The inverse stays finite there, and would give a
/// plausible number.
Term whereItPasses(const Arguments& arguments, const std::vector<Term>& transmissions)
{
    Term unity = arguments.constant(1);
    for (const Term& through : transmissions) {
        if (const auto fixed = through.tape().valueIfFixed(through.id());
            fixed && std::abs(*fixed) <= leastTransmission)
            throw Misfit("use", Tr::tr("it lets nothing through, at %1 or any other frequency, so it cannot be "
                                       "de-embedded")
                                    .arg(formatEngineering(arguments.lowestFrequency(), "Hz")));
        if (through.isConstant() || arguments.isSymbolic())
            continue;
        const Term power = call(Function::RequirePositive, norm(through) - leastTransmission * leastTransmission);
        unity = unity * (power / power);
    }
    return unity;
}

/// The matrix with its two sides exchanged.
std::vector<Term> turnedRound(const std::vector<Term>& m, std::size_t pins)
{
    std::vector<Term> turned;
    for (std::size_t entry = 0; entry < m.size(); ++entry)
        turned.push_back(m[(entry / pins + pins / 2) % pins * pins + (entry + pins / 2) % pins]);
    return turned;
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
            .help =
                Tr::tr("Takes this fixture out of a measurement. Wire it before or after the measurement, facing the "
                       "same way as the fixture did. With more than two pins, the first half of them is one side."),
            .formatVersion = 2,
            .isSwitch = true};
}

bool isDeembedded(const Block& block)
{
    return !isSubcircuit(block) && chooses(block, "use", u"de-embed");
}

// It is the original run backwards in time: a and b change places, and so do the sides. With K = (S − r)⁻¹, that is
// (1 − r²)·K − r, and noise waves c of the original are cancelled by −√(1 − r²)·K·c.
Scattering asUsed(const Arguments& arguments, Scattering original)
{
    if (!arguments.chose(u"use", u"de-embed"))
        return original;
    const auto pins = static_cast<std::size_t>(std::lround(std::sqrt(original.s.size())));
    if (pins % 2 != 0 || pins > mostInvertedRows || arguments.chose(u"common", u"pin"))
        throw Misfit("use", Tr::tr("only a two-port can be de-embedded, or a block with as many pins on each of two "
                                   "sides, up to %1 in all")
                                .arg(mostInvertedRows));
    Scattering cancelling{original.referenceImpedance, {}};
    cancelling.tables = original.tables;
    cancelling.undone = transmissionsOf(original.s, pins);
    const Term scale = whereItPasses(arguments, cancelling.undone);
    const std::vector<std::vector<Precise>> samples = matricesOf(arguments, original.s);
    const Extended r = reflectionOfReferences(samples, pins);
    const std::vector<Term> k = shiftedInverse(original.s, samples[samples.size() / 2], pins, r);
    std::vector<Term> s;
    std::vector<Term> adjoint;
    for (std::size_t entry = 0; entry < k.size(); ++entry) {
        s.push_back((k[entry] * (1 - r * r) - (entry % (pins + 1) == 0 ? r : 0)) * scale);
        if (!original.noise.empty())
            adjoint.push_back(conj(k[entry % pins * pins + entry / pins]) * (r * r - 1));
    }
    cancelling.s = turnedRound(s, pins);
    if (!original.noise.empty())
        cancelling.noise = turnedRound(productOf(productOf(k, original.noise, pins), adjoint, pins), pins);

    std::vector<Term>& references = cancelling.pinReferences = original.pinReferences;
    std::rotate(references.begin(), references.begin() + std::ssize(references) / 2, references.end());
    if (r == 0)
        return cancelling;
    references.resize(pins, original.referenceImpedance);
    for (std::size_t pin = 0; pin < pins; ++pin) {
        const Term ohms = arguments.isSymbolic() ? arguments.constant(fixedValue(references[pin])) : references[pin];
        references[pin] = arguments.reference("Z_r" + QString::number(pin + 1), ohms * ((1 + r) / (1 - r)));
    }
    return cancelling;
}

} // namespace scatterflow
