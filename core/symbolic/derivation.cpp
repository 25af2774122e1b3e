#include "core/symbolic/derivation.h"

#include "core/analysis/waves.h"

#include <QSet>

namespace scatterflow {

QString DerivationRequest::text() const
{
    if (!trace.isEmpty())
        return trace;
    return isRatio() ? to + u'/' + from : entryName(row, column);
}

bool DerivationRequest::fits(const Netlist& netlist) const
{
    if (!trace.isEmpty())
        return true; // Only reading it tells, and that names the fault.
    return isRatio() ? netlist.waves.find(to) && netlist.waves.find(from)
                     : std::max(row, column) < netlist.ports.size();
}

DerivationRequest usualRequest(const Netlist& netlist, Level level)
{
    DerivationRequest request{netlist.ports.size() == 1 ? 0U : 1U, 0, level};
    const WaveNames& waves = netlist.waves;
    if (netlist.ports.empty() && !waves.sources().empty()) {
        request.from = waves.nameOf(waves.sources().front());
        request.to = waves.nameOf(waves.usualOutput().value_or(waves.sources().front()));
    }
    return request;
}

DerivationRequest requestNamed(const QString& parameter, const Netlist& netlist, Level level)
{
    if (const auto entry = parseEntryName(parameter.trimmed()))
        return {entry->first, entry->second, level};
    if (parameter.isEmpty())
        return usualRequest(netlist, level);
    // A block's id may have a slash in it too.
    for (qsizetype slash = parameter.indexOf(u'/'); slash > 0; slash = parameter.indexOf(u'/', slash + 1)) {
        DerivationRequest ratio{
            .level = level, .to = parameter.left(slash).trimmed(), .from = parameter.mid(slash + 1).trimmed()};
        if (ratio.fits(netlist))
            return ratio;
    }
    return {.level = level, .trace = parameter.trimmed()};
}

std::optional<NodeId> Derivation::divisor() const
{
    const FlowGraph& graph = network->graph;
    return graph.isPosed && graph.ports.sinks.size() > 1 ? std::optional(graph.ports.sinks.back()) : std::nullopt;
}

std::size_t Derivation::chapterOf(std::size_t step) const
{
    return static_cast<std::size_t>(std::ranges::lower_bound(chapters, step, {}, &Chapter::last) - chapters.begin());
}

PortNodes Derivation::ends() const
{
    return network->graph.isPosed ? network->graph.ports : PortNodes{{source()}, {sink()}};
}

SolvedValue Derivation::solvedAt(double frequency) const
{
    if (solveTrace) {
        const SolvedValue solved = solveTrace(frequency);
        return {lacking.isEmpty() && isFinite(solved.value) ? solved.value : Complex(undefined), solved.problems};
    }
    const WaveField field(whole ? whole : network, frequency);
    if (!field.isSolved())
        return {Complex(undefined), field.problems()};
    const std::vector<Complex> gains = field.matrix();
    const Complex value = network->graph.isPosed ? gains[0] / gains[1] : gains[row * field.ports() + column];
    return {lacking.isEmpty() && isFinite(value) ? value : Complex(undefined), {}};
}

std::vector<std::size_t> Derivation::definitionsFor(const Formula& user) const
{
    QSet<QString> wanted;
    const auto want = [&](const Name& symbol) { wanted.insert(symbol.identifier); };
    user.forEachSymbol(want);
    std::vector<std::size_t> needed;
    for (std::size_t index = definitions.size(); index-- > 0;) {
        if (wanted.contains(definitions[index].name.identifier)) {
            needed.push_back(index);
            definitions[index].formula.forEachSymbol(want);
        }
    }
    std::ranges::reverse(needed);
    return needed;
}

Valuation::Valuation(const Derivation& derivation, double frequency)
    : Valuation(derivation, derivation.tape.evaluate(frequency))
{
}

Valuation::Valuation(const Derivation& derivation, const std::vector<Precise>& terms, bool standIns)
{
    m_values.insert(Formula::pi().name().identifier, pi);
    for (const DerivationSymbol& symbol : derivation.symbols)
        m_values.insert(symbol.name.identifier, symbol.hasValue || standIns ? terms[symbol.term] : undefined);
    define(derivation.definitions);
}

void Valuation::define(const std::vector<Definition>& definitions)
{
    for (const Definition& definition : definitions)
        m_values.insert(definition.name.identifier, precisely(definition.formula));
}

Precise Valuation::precisely(const Formula& formula) const
{
    return formula.evaluate([this](const Name& name) { return m_values.value(name.identifier, undefined); });
}

Complex Valuation::of(const Formula& formula) const
{
    return Complex(precisely(formula));
}

} // namespace scatterflow
