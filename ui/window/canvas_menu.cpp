#include "ui/window/canvas_menu.h"

namespace scatterflow {
namespace {

CanvasMenu::Targets targetsIn(const Selection& selection)
{
    return CanvasMenu::Targets()
        .setFlag(CanvasMenu::Paper, selection.isEmpty())
        .setFlag(CanvasMenu::Blocks, !selection.blocks.empty())
        .setFlag(CanvasMenu::Wires, !selection.wires.empty())
        .setFlag(CanvasMenu::Notes, !selection.notes.empty())
        .setFlag(CanvasMenu::Nodes, !selection.nodes.empty())
        .setFlag(CanvasMenu::Branches, !selection.branches.empty())
        .setFlag(CanvasMenu::Several, selection.size() > 1)
        .setFlag(CanvasMenu::OneBlock, selection.onlyBlock().has_value())
        .setFlag(CanvasMenu::OneOther, selection.size() == 1 && selection.blocks.empty() && selection.wires.empty());
}

} // namespace

CanvasMenu::CanvasMenu(QWidget& window, const Document& document) : QMenu(&window), m_document(document)
{
    connect(this, &QMenu::aboutToShow, this, &CanvasMenu::fill);
}

// QMenu hides a separator that follows another, or that stands at an end.
void CanvasMenu::fill()
{
    clear();
    const Targets selected = targetsIn(m_document.selection());
    for (const auto& [action, targets] : m_offers) {
        if (!action)
            addSeparator();
        else if (action->isEnabled() && targets.testAnyFlags(selected))
            addAction(action);
    }
}

} // namespace scatterflow
