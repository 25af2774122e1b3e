#include "core/flow/block_model.h"

#include "core/blocks/common_pin.h"
#include "core/blocks/missing_part.h"
#include "core/blocks/registry.h"
#include "core/blocks/subcircuit.h"
#include "core/flow/local_references.h"
#include "core/tr.h"
#include "core/values/excerpt.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

std::optional<Scattering> scatteringOf(const BlockType& type, const Block& block, const Arguments& arguments,
                                       Problems& problems)
{
    try {
        return arguments.isComplete() ? std::optional(type.scattering(arguments)) : std::nullopt;
    } catch (const Misfit& misfit) {
        problems.push_back({.blocks = {block.id}, .field = misfit.field, .cause = misfit.cause});
        return std::nullopt;
    }
}

/// Infinite for one that is undefined.
Extended largestFixedEntry(const Scattering& scattering, bool areFolded)
{
    Extended largest = 0;
    for (const Term& entry : scattering.s) {
        if (areFolded && !entry.isConstant())
            continue;
        const Precise value = entry.tape().valueIfFixed(entry.id()).value_or(Precise());
        largest = std::max(largest, isFinite(value) ? std::abs(value) : std::numeric_limits<Extended>::infinity());
    }
    return largest;
}

/// Whether the block is the same part in any reference impedance.
bool hasFreeReference(const BlockType& type, const Block& block)
{
    if (block.type == u"smatrix")
        return !block.params.contains("s") && !block.params.contains("z0") && !block.params.contains("gamma_opt");
    return !type.generates && takesLocalReference(block);
}

/// A part such as −100 Ω in series has no S-matrix in 50 Ω, but has one in another reference.
void avoidPole(const BlockType& type, const Arguments& arguments, const BlockContext& usual, Scattering& scattering)
{
    constexpr Extended nearPole = 1e6;
    const bool areFolded = !usual.symbolic && !usual.adjust;
    const Extended largest = largestFixedEntry(scattering, areFolded);
    if (largest < nearPole)
        return;
    BlockContext context = usual;
    context.referenceImpedance =
        arguments.reference("Z_r", arguments.constant(3 * fixedValue(scattering.referenceImpedance)));
    context.localReference.reset();
    Problems known;
    const Arguments again(type, arguments.block(), context, known);
    std::optional<Scattering> other = scatteringOf(type, arguments.block(), again, known);
    if (other && 1000 * largestFixedEntry(*other, areFolded) < largest)
        scattering = std::move(*other);
}

} // namespace

Reference referenceOf(Term ohms, const BlockContext& context)
{
    return {fixedValue(ohms), ohms.id(), context.adjust && !ohms.isConstant()};
}

std::optional<BlockModel> modelOf(const Block& block, const BlockContext& context, Term temperature, Problems& problems)
{
    const BlockType* type = findBlockType(block.type);
    if (!type || isMissingPart(block)) {
        problems.push_back({.blocks = {block.id}, .cause = type ? whyMissing(block) : describeUnknownType(block.type)});
        return std::nullopt;
    }
    const Arguments arguments(*type, block, context, problems);
    std::optional<Scattering> found = scatteringOf(*type, block, arguments, problems);
    if (!found)
        return std::nullopt;
    Scattering& scattering = *found;
    if (hasFreeReference(*type, block))
        avoidPole(*type, arguments, context, scattering);
    const auto reference = [&](Term ohms) { return referenceOf(ohms, context); };
    BlockModel model{{pinCount(block), reference(scattering.referenceImpedance)}, {}, arguments.fields()};
    std::ranges::transform(scattering.pinReferences, model.references.begin(), reference);
    if (scattering.reactance) {
        model.references.front().reactance = fixedValue(*scattering.reactance);
        model.references.front().reactanceTerm = scattering.reactance->id();
    }
    std::ranges::transform(scattering.noise, std::back_inserter(model.noise), &Term::id);
    model.temperature = (arguments.has(u"temperature") ? arguments[u"temperature"] : temperature).id();
    std::ranges::transform(scattering.undone, std::back_inserter(model.undone), &Term::id);
    model.isDerived = hasCommonPin(block) || !model.undone.empty();
    model.tables = std::move(scattering.tables);
    model.copper = std::move(scattering.copper);
    model.unsure = std::move(scattering.unsure);
    for (const auto& [name, term] : scattering.terms)
        model.terms.emplace(name, term.id());
    model.findings = std::move(scattering.findings);
    model.s.reserve(scattering.s.size());
    for (const Term& entry : scattering.s) {
        if (entry.isConstant() && !isFinite(Complex(entry.value()))) {
            problems.push_back({.blocks = {block.id}, .cause = Tr::tr("with these values its S-matrix is infinite")});
            return std::nullopt;
        }
        model.s.push_back(entry.id());
    }
    if (scattering.propagation)
        model.propagation = scattering.propagation->id();
    if (scattering.lineImpedance)
        model.lineImpedance = scattering.lineImpedance->id();
    if (scattering.impedance)
        model.impedance = scattering.impedance->id();
    model.connection = scattering.connection;
    model.generates = type->generates;
    if (scattering.sourceWave)
        model.sourceWave = scattering.sourceWave->id();
    if (scattering.available)
        model.available = scattering.available->id();
    if (type->isPort)
        model.portNumber = static_cast<std::size_t>(std::min(arguments.number(u"number"), 1e9));
    return model;
}

void checkKelvin(const Value& value, const Variables& variables, Problem place, Problems& problems)
{
    const auto variable = variables.find(typedText(value).trimmed());
    if (variable == variables.end() || !typedText(variable->second).trimmed().endsWith(u'K'))
        return;
    place.cause =
        Tr::tr("in the variable %1, K means a thousand; give it the kelvins as a plain number").arg(variable->first);
    problems.push_back(place);
}

void checkKelvin(const Block& block, const Variables& variables, Problems& problems)
{
    if (const Value* value = isSubcircuit(block) ? nullptr : findValue(block, setting::temperature))
        checkKelvin(*value, variables, {.blocks = {block.id}, .field = setting::temperature, .cause = {}}, problems);
}

Problem unwiredPinWarning(const QString& path, std::size_t pin)
{
    return {Problem::Severity::Warning,
            {path},
            {},
            Tr::tr("pin %1 is not wired, so it is an open end").arg(pin + 1),
            Problem::Remedy::WirePin};
}

void checkFixtures(Netlist& netlist)
{
    constexpr Extended leastQuiet = 1e-3L;
    constexpr std::size_t mostProbes = 2'000;
    const FrequencyRange& sweep = netlist.sweep;
    for (std::size_t block = 0; block < netlist.flatCount(); ++block) {
        const BlockModel* model = netlist.modelAt(block);
        if (!model || model->undone.empty())
            continue;
        const Excerpt passing(netlist.tape, model->undone);
        const bool isFixed =
            std::ranges::all_of(model->undone, [&](TermId term) { return netlist.tape.isConstant(term); });
        const bool isData = std::ranges::count(netlist.tables, block, &BlockTable::block) > 0;
        const std::size_t stride = isData ? 1 : sweep.points / (isFixed ? 1 : mostProbes) + 1;
        Extended least = leastQuiet;
        double where = 0;
        for (std::size_t point = 0; point < sweep.points; point += stride) {
            const std::vector<Precise> ways = passing.at(sweep.at(point));
            if (const Extended both = std::abs(ways[0] * ways[1]); both > 1e-24L && both < least) {
                least = both;
                where = sweep.at(point);
            }
        }
        if (least < leastQuiet)
            netlist.problems.push_back(
                {Problem::Severity::Warning,
                 {netlist.pathOf(block)},
                 {},
                 Tr::tr("its S21·S12 is only %1 dB at %2, so de-embedding magnifies errors up to %3 times")
                     .arg(formatFixed(20 * std::log10(static_cast<double>(least)), 1),
                          formatEngineering(where, "Hz", 6),
                          formatQuantity(static_cast<double>(1 / least), Quantity::Number, 2))});
    }
}

} // namespace scatterflow
