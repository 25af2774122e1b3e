// The inspector's page for several blocks, which edits the parameters that they have in common.
#include "core/analysis/noise_budget.h"
#include "core/blocks/registry.h"
#include "core/blocks/substrate.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "ui/inspector/form.h"

namespace scatterflow {
namespace {

/// The parameter of this block that means the same, and belongs to the form that the block is given in.
const Parameter* counterpart(const Block& block, const Parameter& wanted)
{
    const BlockType& type = *typeOf(block);
    const Parameter* own = type.parameter(wanted.key);
    const bool alike = own != nullptr && own->label == wanted.label && own->kind == wanted.kind &&
                       own->quantity == wanted.quantity &&
                       std::ranges::equal(own->choices, wanted.choices, {}, &Choice::key, &Choice::key);
    return alike && type.applies(*own, block) ? own : nullptr;
}

/// One binding that reads and writes all of these.
ValueField::Binding together(const std::vector<ValueField::Binding>& each)
{
    const auto differ = [each](const Diagram& diagram) {
        const auto textOf = [&](const ValueField::Binding& one) {
            return editableText(one.read(diagram).value_or(one.placeholder), one.quantity);
        };
        const QString first = textOf(each.front());
        return std::ranges::any_of(each, [&](const ValueField::Binding& one) { return textOf(one) != first; });
    };
    ValueField::Binding all = each.front();
    all.name.clear();
    if (std::ranges::any_of(each, [](const ValueField::Binding& one) { return one.placeholder.isEmpty(); }))
        all.placeholder.clear();
    all.read = [differ, first = each.front()](const Diagram& diagram) {
        return differ(diagram) ? std::nullopt : first.read(diagram);
    };
    all.oneOfMixed = [differ, first = each.front()](const Diagram& diagram) {
        return differ(diagram) ? std::optional(first.read(diagram).value_or(first.placeholder)) : std::nullopt;
    };
    all.write = [each](Diagram& diagram, const std::optional<Value>& value) {
        for (const ValueField::Binding& one : each)
            one.write(diagram, value);
    };
    all.owns = [each](const Problem& problem) {
        return std::ranges::any_of(each, [&](const ValueField::Binding& one) { return one.owns(problem); });
    };
    return all;
}

} // namespace

void fillCommonForm(Form& form, const std::set<QString>& ids)
{
    // Each field looks its blocks up one by one, which must not hold up a rubber band round a large diagram.
    constexpr std::size_t mostBlocks = 500;
    const Diagram& diagram = form.document().diagram();
    std::vector<const Block*> blocks;
    for (const Block& block : diagram.blocks) {
        if (ids.contains(block.id))
            blocks.push_back(&block);
    }
    if (blocks.empty())
        return;
    const bool withNoise = usesNoise(diagram);
    std::vector<const Parameter*> common;
    for (const Parameter& parameter : typeOf(*blocks.front())->parameters) {
        const bool isPlain = !parameter.choices.empty() || parameter.key == substrateKey ||
                             (parameter.kind == Parameter::Kind::Number && parameter.range != Range::Count);
        if (isPlain && (withNoise || !parameter.ofNoise) &&
            std::ranges::all_of(blocks, [&](const Block* block) { return counterpart(*block, parameter); }))
            common.push_back(&parameter);
    }
    const QString title = Tr::tr("Selected blocks: %1").arg(blocks.size());
    if (common.empty() || blocks.size() > mostBlocks) {
        form.addHeading(title, common.empty() ? Tr::tr("They have no parameter in common.")
                                              : Tr::tr("Up to %1 can be edited at once.").arg(mostBlocks));
        return;
    }
    form.addHeading(title, Tr::tr("A value that is typed here goes to all of them."));
    for (const Parameter* parameter : common) {
        if (parameter->kind == Parameter::Kind::Choice) {
            addParameterChoice(form, {ids.begin(), ids.end()}, *parameter);
            continue;
        }
        std::vector<ValueField::Binding> each;
        for (const Block* block : blocks)
            each.push_back(bindParameter(diagram, block->id, *counterpart(*block, *parameter)));
        ValueField* field = form.addValue(together(each), parameter->help);
        if (!form.focusProxy() || parameter == mainParameter(*blocks.front()))
            form.setMainField(field);
    }
}

} // namespace scatterflow
