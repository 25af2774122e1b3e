#include "core/textbook/textbook.h"

#include "core/algebra/one_fraction.h"
#include "core/symbolic/simplify.h"
#include "core/textbook/cascade.h"
#include "core/textbook/far_end.h"
#include "core/textbook/spot_check.h"

namespace scatterflow {
namespace {

/// A book gives a ladder's transmission in its ABCD matrix or as one fraction, and not as a product of its stages.
std::vector<std::pair<WrittenForm, double>> formsOfChain(const Derivation& derivation, const FlowGraph& graph,
                                                         Glossary& glossary, bool prefersCascade)
{
    const bool reflects = derivation.row == derivation.column;
    const std::size_t other = reflects && graph.netlist.ports.size() == 2 ? 1 - derivation.row : derivation.row;
    const std::optional<Cascade> cascade = graph.isPosed || (reflects && !prefersCascade)
                                               ? std::nullopt
                                               : Cascade::between(graph, derivation.column, other, glossary);
    const auto isLine = [](const std::optional<BlockModel>& model) { return model && model->propagation; };
    const bool hasLine = std::ranges::any_of(graph.netlist.models, isLine);
    const bool isLadder = cascade && cascade->parts() > 2 && !hasLine;
    std::vector<std::pair<WrittenForm, double>> forms;
    if (cascade && prefersCascade && (cascade->parts() > 2 || hasLine))
        forms.emplace_back(cascade->scattering(reflects), 0);
    else if (cascade && cascade->parts() > 2)
        forms.emplace_back(cascade->scattering(reflects), isLadder ? 1.25 : 2.5);
    if (auto form = scatteringOfWays(graph, derivation.row, derivation.column, glossary))
        forms.emplace_back(*form, 1.5);
    for (const Immittances scale : {Immittances::Absolute, Immittances::Normalised}) {
        if (auto form = derivation.divisor()
                            ? std::nullopt
                            : reduceFromFarEnd(graph, derivation.source(), derivation.sink(), glossary, scale))
            forms.emplace_back(*form, isLadder && !form->definitions.empty() ? 4 : 0.9);
    }
    return forms;
}

} // namespace

double readingEffortOf(const WrittenForm& form, const Derivation& derivation)
{
    const auto ofLine = [](const Formula& formula) {
        constexpr double longLine = 30;
        const auto length = static_cast<double>(lengthOf(formula));
        return length + std::max(0.0, length - longLine) / 2;
    };
    QSet<QString> wanted;
    const auto want = [&](const Name& name) { wanted.insert(name.identifier); };
    form.formula.forEachSymbol(want);
    double effort = ofLine(form.formula);
    for (const std::vector<Definition>* definitions : {&form.definitions, &derivation.definitions}) {
        for (auto each = definitions->rbegin(); each != definitions->rend(); ++each) {
            if (!wanted.contains(each->name.identifier))
                continue;
            each->formula.forEachSymbol(want);
            effort += (1 + ofLine(each->formula)) * (each->name.customary ? 0.2 : 1);
        }
    }
    return effort;
}

void chooseTextbookForm(Derivation& derivation, const FlowGraph& graph, Glossary& glossary,
                        const DerivationRequest& request)
{
    // Each form has a factor on its length. One from the far end shows the network's structure, so it may be a little
    // longer. The reduction's abbreviations mean nothing to a reader, so its result must be shorter.
    std::vector<std::pair<WrittenForm, double>> forms =
        formsOfChain(derivation, graph, glossary, request.prefersCascade);
    derivation.symbols = glossary.symbols();
    for (const auto& fractions : {fractionsInGains, fractionsInParts}) {
        for (const Formula& formula : fractions(derivation, request.stop))
            forms.emplace_back(WrittenForm{formula}, 1);
    }
    forms.emplace_back(WrittenForm{derivation.formula}, 1.25);
    // Gains that are all numbers have a number for a result.
    if (const Precise value = derivation.symbols.empty() ? Valuation(derivation, 0).of(derivation.formula) : undefined;
        isFinite(value))
        forms.emplace_back(WrittenForm{writeNumber(value, Numerals::Decimals).value_or(inDecimals(Complex(value)))},
                           0.1);
    for (auto& [form, effort] : forms)
        effort *= readingEffortOf(form, derivation);
    std::ranges::stable_sort(forms, {}, &std::pair<WrittenForm, double>::second);

    const SpotCheck check(derivation, graph);
    for (const auto& [form, effort] : forms) {
        if (check.confirms(form.formula, form.definitions).value_or(false)) {
            derivation.formula = form.formula;
            derivation.cascade = form.cascade;
            derivation.definitions.insert(derivation.definitions.end(), form.definitions.begin(),
                                          form.definitions.end());
            return;
        }
    }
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
            (isNet ? labels.nets : labels.blocks)[{element.origin, branch.row, branch.column}] =
                glossary.gainOf(branch);
    }
    return labels;
}

} // namespace scatterflow
