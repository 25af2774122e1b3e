#include "core/textbook/textbook.h"

#include "core/algebra/exact.h"
#include "core/algebra/one_fraction.h"
#include "core/symbolic/simplify.h"
#include "core/textbook/far_end.h"
#include "core/textbook/spot_check.h"

namespace scatterflow {
namespace {

/// How much there is to read. A reader knows Γ_L without looking it up, and a long line is worse than two short ones.
double burdenOf(const WrittenForm& form, const Derivation& derivation, const Glossary& glossary)
{
    const auto ofLine = [](const Formula& formula) {
        constexpr double longLine = 30;
        const auto length = static_cast<double>(lengthOf(formula));
        return length + std::max(0.0, length - longLine) / 2;
    };
    QSet<QString> wanted;
    const auto want = [&](const Name& name) { wanted.insert(name.identifier); };
    form.formula.forEachSymbol(want);
    double burden = ofLine(form.formula);
    for (const std::vector<Definition>* definitions : {&form.definitions, &derivation.definitions}) {
        for (auto each = definitions->rbegin(); each != definitions->rend(); ++each) {
            if (!wanted.contains(each->name.identifier))
                continue;
            each->formula.forEachSymbol(want);
            burden += (1 + ofLine(each->formula)) * (glossary.isCustomary(each->name) ? 0.2 : 1);
        }
    }
    return burden;
}

} // namespace

void chooseTextbookForm(Derivation& derivation, const FlowGraph& graph, Glossary& glossary, const std::stop_token& stop)
{
    // A fold shows the network's structure, which is worth a few symbols, and the reduction's abbreviations mean
    // nothing.
    std::vector<std::pair<WrittenForm, double>> forms;
    for (const Immittances scale : {Immittances::Absolute, Immittances::Normalised}) {
        if (auto folded = derivation.divisor() ? std::nullopt
                                               : fold(graph, derivation.source(), derivation.sink(), glossary, scale))
            forms.emplace_back(std::move(*folded), 0.9);
    }
    derivation.symbols = glossary.symbols();
    for (const auto& fractions : {fractionsInGains, fractionsInParts}) {
        for (const Formula& formula : stop.stop_requested() ? std::vector<Formula>() : fractions(derivation))
            forms.emplace_back(WrittenForm{formula}, 1);
    }
    forms.emplace_back(WrittenForm{derivation.formula}, 1.25);
    // Gains that are all numbers have a number for a result.
    if (const Precise value = derivation.symbols.empty() ? Valuation(derivation, 0).of(derivation.formula) : undefined;
        isFinite(value))
        forms.emplace_back(WrittenForm{writeNumber(value, Numerals::Decimals).value_or(inDecimals(Complex(value)))},
                           0.1);
    for (auto& [form, burden] : forms)
        burden *= burdenOf(form, derivation, glossary);
    std::ranges::stable_sort(forms, {}, &std::pair<WrittenForm, double>::second);

    const SpotCheck check(derivation, graph);
    for (const auto& [form, burden] : forms) {
        if (check.confirms(form.formula, form.definitions).value_or(false)) {
            derivation.formula = form.formula;
            derivation.definitions.insert(derivation.definitions.end(), form.definitions.begin(),
                                          form.definitions.end());
            return;
        }
    }
}

const Formula* BranchLabels::find(const std::map<std::size_t, std::vector<Entry>>& among, std::size_t owner,
                                  std::size_t row, std::size_t column)
{
    const auto entries = among.find(owner);
    if (entries == among.end())
        return nullptr;
    const auto found = std::ranges::find_if(
        entries->second, [&](const Entry& entry) { return entry.row == row && entry.column == column; });
    return found == entries->second.end() ? nullptr : &found->gain;
}

BranchLabels labelBranches(const Diagram& diagram)
{
    constexpr std::size_t mostBlocks = 250;
    if (diagram.blocks.size() > mostBlocks)
        return {};
    Netlist netlist = compileNetlist(diagram, Quantities::Textbook);
    const auto isSmall = [](const std::optional<BlockModel>& model) { return model && model->references.size() <= 16; };
    if (!std::ranges::all_of(netlist.models, isSmall))
        return {};
    const FlowGraph graph = buildFlowGraph(std::move(netlist));
    Glossary glossary(graph);
    BranchLabels labels;
    for (const Branch& branch : graph.branches) {
        const Element& element = graph.elements[branch.element];
        const bool isNet = element.kind == Element::Kind::Step || element.kind == Element::Kind::Junction;
        if (element.kind == Element::Kind::Free)
            labels.free.emplace(element.origin, glossary.gainOf(branch));
        else if (element.kind == Element::Kind::Block || isNet)
            (isNet ? labels.nets : labels.blocks)[element.origin].push_back(
                {branch.row, branch.column, glossary.gainOf(branch)});
    }
    return labels;
}

} // namespace scatterflow
