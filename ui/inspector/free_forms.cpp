// The inspector's pages for a free node and for a free branch.
#include "core/circuit/pure_symbols.h"
#include "core/edit/free_graph.h"
#include "core/tr.h"
#include "ui/inspector/form.h"
#include "ui/look/controls.h"

namespace scatterflow {

void renameSelectedNode(Document& document, const QString& name)
{
    const std::optional<QString> id = document.selection().onlyNode();
    if (id && document.edit(Tr::tr("Rename"), [&](Diagram& diagram) { renameNode(diagram, *id, name); }))
        document.select({.nodes = {name}});
}

ValueField::Binding bindGain(std::size_t branch)
{
    ValueField::Binding binding{
        .label = Tr::tr("Gain"), .quantity = Quantity::Ratio, .makesSymbols = SymbolPlace::Branch};
    binding.read = [branch](const Diagram& diagram) {
        return branch < diagram.branches.size() ? std::optional(diagram.branches[branch].gain) : std::nullopt;
    };
    binding.write = [branch](Diagram& diagram, const std::optional<Value>& value) {
        if (branch < diagram.branches.size())
            diagram.branches[branch].gain = value.value_or(1.0);
    };
    binding.owns = [branch](const Problem& problem) { return problem.branch == branch; };
    return binding;
}

void fillNodeForm(Form& form, const QString& id)
{
    Document& document = form.document();
    form.addHeading(Tr::tr("Node"), Tr::tr("Drag from it to another node to make a branch. Click a source and then "
                                           "another node for their ratio."));
    form.setMainField(form.addText(
        Tr::tr("Name"), [id] { return id; }, [&document](const QString& name) { renameSelectedNode(document, name); }));
}

void fillBranchForm(Form& form, std::size_t branch)
{
    Document& document = form.document();
    const FreeBranch& drawn = document.diagram().branches[branch];
    form.addHeading(Tr::tr("Branch %1 → %2").arg(drawn.from.left(16), drawn.to.left(16)),
                    Tr::tr("Drag it to bend it, or drag its label."));
    form.setMainField(form.addValue(bindGain(branch)));
    form.addRow(toolButton({}, Tr::tr("Reverse"), [&document] {
        document.edit(Tr::tr("Reverse Branch"),
                      [&](Diagram& diagram) { reverseBranches(diagram, document.selection()); });
    }));
    const QStringList used = variablesIn(drawn.gain, document.diagram().settings.variables);
    if (!used.isEmpty())
        form.addHeading(Tr::tr("Variables"));
    for (const QString& name : used)
        addVariableRow(form, name);
}

} // namespace scatterflow
