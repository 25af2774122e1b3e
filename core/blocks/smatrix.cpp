// Any N-port, given by its S, Z, Y or ABCD matrix.
#include "core/blocks/block_noise.h"
#include "core/blocks/common_pin.h"
#include "core/blocks/de_embedding.h"
#include "core/tr.h"
#include "core/values/conversions.h"
#include "core/values/term_matrix.h"

namespace scatterflow {
namespace {

std::vector<Term> fromChainMatrix(const std::vector<Term>& m, Term reference)
{
    const Term b = m[1] / reference;
    const Term c = m[2] * reference;
    const Term scale = inverse(m[0] + b + c + m[3]);
    return {(m[0] + b - c - m[3]) * scale, 2.0L * (m[0] * m[3] - m[1] * m[2]) * scale, 2.0L * scale,
            (m[3] + b - c - m[0]) * scale};
}

/// S = ±(1 − 2(M + 1)⁻¹), with M normalised.
std::vector<Term> fromImmittances(const Arguments& arguments, Given given)
{
    std::vector<Term> m = arguments.matrix();
    const auto size = static_cast<std::size_t>(std::lround(std::sqrt(m.size())));
    const Term scale = given == Given::Current ? inverse(arguments[u"z0"]) : arguments[u"z0"];
    if (size > 2 && (scale.isConstant() || arguments.isSymbolic()) && std::ranges::all_of(m, &Term::isConstant)) {
        const std::vector<Given> all(size, given);
        std::vector<Complex> numbers;
        for (const Term& entry : m)
            numbers.emplace_back(entry.value());
        normalise(numbers, all, std::vector(size, arguments.number(u"z0")));
        if (!toScattering(numbers, all))
            throw Misfit({}, Tr::tr("with these values its S-matrix is infinite"));
        std::ranges::transform(numbers, m.begin(), [&](Complex entry) { return arguments.constant(entry); });
    } else if (size > mostInvertedRows) {
        throw Misfit(arguments.matrixKey(),
                     Tr::tr("a matrix that depends on the frequency passes the limit of %1 ports here; give it as S")
                         .arg(mostInvertedRows));
    } else {
        const auto unit = [size](std::size_t entry) { return entry % (size + 1) == 0 ? 1.0L : 0.0L; };
        for (std::size_t entry = 0; entry < m.size(); ++entry)
            m[entry] = m[entry] * scale + unit(entry);
        m = inverted(m, size);
        for (std::size_t entry = 0; entry < m.size(); ++entry)
            m[entry] = (unit(entry) - 2.0L * m[entry]) * (given == Given::Current ? 1.0L : -1.0L);
    }
    for (std::size_t entry = 0; entry < m.size() && size > 2 && arguments.isSymbolic(); ++entry)
        m[entry] = arguments.named(entryName(entry / size, entry % size), m[entry], {.role = SymbolRole::Entry});
    return m;
}

std::vector<Term> scatteringEntries(const Arguments& arguments)
{
    if (arguments.matrixKey() == u"s")
        return arguments.matrix();
    if (arguments.matrixKey() == u"abcd")
        return fromChainMatrix(arguments.matrix(), arguments[u"z0"]);
    return fromImmittances(arguments, arguments.matrixKey() == u"z" ? Given::Current : Given::Voltage);
}

} // namespace

BlockType smatrixType()
{
    const auto matrix = [](std::size_t form, const QString& key, Quantity quantity, ValueGrid initial,
                           const QString& help) {
        return Parameter{.key = key,
                         .label = Tr::tr("%1-matrix").arg(key.toUpper()),
                         .kind = Parameter::Kind::Matrix,
                         .quantity = quantity,
                         .range = Range::Any,
                         .initial = std::move(initial),
                         .form = form,
                         .help = help};
    };
    Parameter chain = matrix(3, "abcd", Quantity::Number, {{1.0, 50.0}, {0.0, 1.0}},
                             Tr::tr("The chain matrix of a two-port, with B in Ω and C in S."));
    chain.entries = {
        {"A", Quantity::Number}, {"B", Quantity::Impedance}, {"C", Quantity::Admittance}, {"D", Quantity::Number}};
    BlockType type{
        .name = "smatrix",
        .title = Tr::tr("S-matrix"),
        .idPrefix = "S",
        .help = Tr::tr("Any network, given by its S, Z, Y or ABCD matrix. It may be active or non-reciprocal."),
        .parameters =
            {matrix(0, "s", Quantity::Ratio, {{0.2, 0.8}, {0.8, -0.2}},
                    Tr::tr("Entries such as 0.1+j0.2, 0.5∠30° or -3 dB∠90°. They may depend on the frequency f.")),
             matrix(1, "z", Quantity::Impedance, {{100.0, 50.0}, {50.0, 100.0}}, Tr::tr("Impedances in Ω.")),
             matrix(2, "y", Quantity::Admittance, {{0.04, -0.02}, {-0.02, 0.04}}, Tr::tr("Admittances in S.")), chain,
             referenceParameter(Tr::tr("Reference"), Tr::tr("The impedance that its waves refer to.")), useParameter(),
             commonParameter()},
        .scattering =
            [](const Arguments& arguments) {
                Scattering result{arguments[u"z0"], scatteringEntries(arguments)};
                result.noise = typedNoise(arguments, result.s);
                return withCommonPin(arguments, asUsed(arguments, std::move(result)));
            },
    };
    std::ranges::copy(noiseParameters(), std::back_inserter(type.parameters));
    for (const Parameter& parameter : type.parameters) {
        if (parameter.form)
            type.forms << parameter.label;
    }
    return type;
}

} // namespace scatterflow
