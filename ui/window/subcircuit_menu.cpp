// The commands that fold, open and unfold sub-circuits.
#include "core/blocks/subcircuit.h"
#include "core/edit/definitions.h"
#include "core/edit/fold.h"
#include "core/tr.h"
#include "ui/window/canvas_menu.h"
#include "ui/window/main_window.h"
#include "ui/window/menus.h"

namespace scatterflow {
namespace {

QStringList selectedSubcircuits(const Document& document)
{
    QStringList ids;
    for (const Block& block : document.diagram().blocks) {
        if (isSubcircuit(block) && document.selection().blocks.contains(block.id))
            ids << block.id;
    }
    return ids;
}

void foldSelection(Document& document)
{
    Folded folded;
    if (!document.edit(Tr::tr("Fold"), [&](Diagram& diagram) { folded = fold(diagram, document.selection()); }))
        return;
    document.select({{folded.id}});
    if (!folded.leftOutside.isEmpty())
        emit document.remarked(Tr::tr("Left outside, as ports, generators or blocks whose waves are named: %1")
                                   .arg(folded.leftOutside.mid(0, 12).join(", ")));
}

void unfoldSelection(Document& document)
{
    Selection added;
    const bool done = document.edit(Tr::tr("Unfold"), [&](Diagram& diagram) {
        for (const QString& id : selectedSubcircuits(document))
            added.blocks.merge(unfold(diagram, id).blocks);
    });
    if (done)
        document.select(added);
}

} // namespace

void fillSubcircuitMenu(QMenu& menu, CanvasMenu& context, MainWindow& window)
{
    Document& document = window.workspace().document;
    const auto add = [&](const QString& text, const QString& keys, const std::function<bool()>& applies,
                         std::function<void()> run, CanvasMenu::Targets targets = CanvasMenu::Blocks) {
        QAction* action = addCommand(menu, text, {QKeySequence(keys)}, std::move(run));
        const auto follow = [action, applies] { action->setEnabled(applies()); };
        QObject::connect(&document, &Document::selectionChanged, action, follow);
        follow();
        context.offer(action, targets);
    };
    const auto hasBlocks = [&document] { return !document.selection().blocks.empty(); };
    const auto hasAny = [&document] { return !selectedSubcircuits(document).isEmpty(); };
    const auto isOne = [&document] { return selectedSubcircuits(document).size() == 1; };
    const auto isInside = [&document] { return !document.trail().isEmpty(); };
    const auto goOut = [&document] { document.goTo(document.trail().first(document.trail().size() - 1)); };
    add(Tr::tr("&Fold the Selection"), "Ctrl+G", hasBlocks, [&document] { foldSelection(document); });
    add(Tr::tr("&Unfold"), "Ctrl+Shift+G", hasAny, [&document] { unfoldSelection(document); });
    add(Tr::tr("Look Inside"), "Ctrl+Down", isOne,
        [&document] { document.goTo(document.trail() + selectedSubcircuits(document)); });
    add(Tr::tr("Go &Back Out"), "Ctrl+Up", isInside, goOut, CanvasMenu::Paper);
    add(Tr::tr("Give It Its &Own Definition"), {}, isOne, [&document] {
        document.edit(Tr::tr("Own Definition"),
                      [&](Diagram& diagram) { separateDefinition(diagram, selectedSubcircuits(document).front()); });
    });
}

} // namespace scatterflow
