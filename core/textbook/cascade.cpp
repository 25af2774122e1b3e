#include "core/textbook/cascade.h"

#include "core/symbolic/simplify.h"
#include <numeric>

namespace scatterflow {
namespace {

std::vector<Formula> termsOf(const Formula& formula)
{
    return formula.kind() == Formula::Kind::Sum ? formula.parts() : std::vector{formula};
}

/// a·b + c·d, multiplied out.
Formula sumOfProducts(const Formula& a, const Formula& b, const Formula& c, const Formula& d)
{
    Formula sum;
    for (const auto& [left, right] : {std::pair(a, b), std::pair(c, d)}) {
        for (const Formula& first : termsOf(left)) {
            for (const Formula& second : termsOf(right))
                sum = sum + first * second;
        }
    }
    std::vector<Formula> terms = termsOf(simplified(sum));
    std::ranges::stable_sort(terms, {}, lengthOf);
    return std::accumulate(terms.begin(), terms.end(), Formula());
}

/// Nothing if it is too long to read.
std::optional<ChainMatrix> productOf(const std::vector<ChainMatrix>& parts)
{
    constexpr std::size_t longestEntry = 100;
    ChainMatrix product = parts.front();
    for (const auto& [a, b, c, d] : std::span(parts).subspan(1)) {
        const auto& [p, q, r, s] = product;
        product = ChainMatrix{sumOfProducts(p, a, q, c), sumOfProducts(p, b, q, d), sumOfProducts(r, a, s, c),
                              sumOfProducts(r, b, s, d)};
        if (std::ranges::any_of(product, [](const Formula& entry) { return lengthOf(entry) > longestEntry; }))
            return std::nullopt;
    }
    return product;
}

constexpr QStringView ofWays = u"_ways";

/// A, B, C and D, or A₁₁ to A₂₂ beside a symbol such as a capacitor's C.
std::array<Name, 4> namesOfEntries(const Glossary& glossary)
{
    const bool isTaken = std::ranges::any_of(glossary.symbols(), [](const DerivationSymbol& symbol) {
        return QStringList{"A", "B", "C", "D"}.contains(symbol.name.letter) && symbol.name.subscript.isEmpty();
    });
    std::array<Name, 4> names;
    for (std::size_t entry = 0; entry < names.size(); ++entry) {
        const QString letter = QString("ABCD").mid(static_cast<qsizetype>(entry), 1);
        names.at(entry) = glossary.names().apartFromTyped(
            {letter + "_chain", isTaken ? "A" : letter, isTaken ? entryName(entry / 2, entry % 2).mid(1) : QString()});
        names.at(entry).customary = true;
    }
    return names;
}

Formula asMatrix(const ChainMatrix& matrix)
{
    return Formula::matrix({matrix.begin(), matrix.end()});
}

} // namespace

std::optional<Cascade> Cascade::between(const FlowGraph& graph, std::size_t from, std::size_t to, Glossary& glossary)
{
    const std::vector<std::size_t>& ports = graph.netlist.ports;
    if (from == to || std::max(from, to) >= ports.size())
        return std::nullopt;
    const Terminal& first = graph.elements[ports[from]].terminals.front();
    const Terminal& second = graph.elements[ports[to]].terminals.front();
    const std::vector<ChainMatrix> parts = partsBetween(graph, first.outgoing, second.incident, glossary);
    const std::optional<ChainMatrix> multiplied = parts.empty() ? std::nullopt : productOf(parts);
    if (!multiplied)
        return std::nullopt;
    const ChainMatrix& product = *multiplied;
    Cascade cascade;
    cascade.m_firstReference = glossary.referenceOf(first.referenceImpedance);
    cascade.m_secondReference = glossary.referenceOf(second.referenceImpedance);
    const std::array<Name, 4> names = namesOfEntries(glossary);
    for (std::size_t entry = 0; entry < names.size(); ++entry) {
        const Formula& formula = product.at(entry);
        const bool isSymmetric = entry == 3 && !formula.parts().empty() && areAlike(formula, product[0]);
        cascade.m_entries.at(entry) =
            formula.kind() == Formula::Kind::Number ? formula : Formula::symbol(names.at(entry));
        if (formula.kind() != Formula::Kind::Number)
            cascade.m_definitions.push_back({names.at(entry), isSymmetric ? cascade.m_entries[0] : formula});
    }
    cascade.m_matrices = {asMatrix(cascade.m_entries)};
    std::ranges::transform(parts, std::back_inserter(cascade.m_matrices), asMatrix);
    return cascade;
}

WrittenForm Cascade::written(const Formula& formula) const
{
    if (parts() > 1)
        return {formula, m_definitions, m_matrices};
    // The entries of one part are short, and need no names.
    Formula plain = formula;
    for (auto each = m_definitions.rbegin(); each != m_definitions.rend(); ++each)
        plain = plain.substituted(each->name, each->formula);
    return {simplified(plain), {}, m_matrices};
}

WrittenForm Cascade::scattering(bool reflects) const
{
    const auto& [a, b, c, d] = m_entries;
    const Formula& first = m_firstReference;
    const Formula& second = m_secondReference;
    const bool areEqual = areAlike(first, second);
    const Formula voltage = areEqual ? a + b / first : a * second + b;
    const std::array current = areEqual ? std::array{c * first, d} : std::array{c * first * second, d * first};
    const Formula through = Formula::number(2) * (areEqual ? Formula::number(1) : Formula::root(first * second));
    return written((reflects ? voltage - current[0] - current[1] : through) / (voltage + current[0] + current[1]));
}

std::optional<WrittenForm> Cascade::immittance(bool isImpedance, bool isDiagonal) const
{
    const Formula& below = m_entries.at(isImpedance ? 2 : 1);
    const Formula across = Formula::number(isImpedance ? 1 : -1);
    if (below.is(0))
        return std::nullopt;
    return written((isDiagonal ? m_entries.at(isImpedance ? 0 : 3) : across) / below);
}

std::optional<WrittenForm> scatteringOfWays(const FlowGraph& graph, std::size_t row, std::size_t column,
                                            Glossary& glossary)
{
    const std::vector<std::size_t>& ports = graph.netlist.ports;
    if (ports.size() != 2 || graph.isPosed)
        return std::nullopt;
    const Terminal& first = graph.elements[ports[0]].terminals.front();
    const Terminal& second = graph.elements[ports[1]].terminals.front();
    const Formula one = Formula::number(1);
    std::array<Formula, 3> sums; // Y11, Y21 and Y22
    for (const std::vector<ChainMatrix>& way : waysBetween(graph, first.outgoing, second.incident, glossary)) {
        const std::optional<ChainMatrix> product = productOf(way);
        if (!product || (*product)[1].is(0))
            return std::nullopt;
        const auto& [a, b, c, d] = *product;
        sums = {sums[0] + simplified(d / b), sums[1] - simplified(one / b), sums[2] + simplified(a / b)};
    }
    if (sums[1].is(0))
        return std::nullopt;
    WrittenForm form;
    std::vector<Formula> y;
    for (const QString index : {"11", "21", "22"}) {
        Name name = glossary.names().apartFromTyped({u'Y' + index + ofWays.toString(), "Y", index});
        name.customary = true;
        const bool isSymmetric = y.size() == 2 && areAlike(sums[0], sums[2]);
        form.definitions.push_back({name, isSymmetric ? y[0] : sums.at(y.size())});
        y.push_back(Formula::symbol(name));
    }
    const std::array z{glossary.referenceOf(first.referenceImpedance), glossary.referenceOf(second.referenceImpedance)};
    const std::array own{y[0] * z[0], y[2] * z[1]};
    const Formula mutual = y[1] * (areAlike(z[0], z[1]) ? z[0] : Formula::root(z[0] * z[1]));
    const Formula square = simplified(y[1] * y[1] * z[0] * z[1]);
    const Formula above =
        row == column ? (one - own.at(row)) * (one + own.at(1 - row)) + square : -(Formula::number(2) * mutual);
    form.formula = above / ((one + own[0]) * (one + own[1]) - square);
    return form;
}

bool addsWays(const Formula& formula)
{
    bool found = false;
    formula.forEachSymbol([&](const Name& name) { found = found || name.identifier.contains(ofWays); });
    return found;
}

} // namespace scatterflow
