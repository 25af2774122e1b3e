#include "ui/window/adding.h"

#include "core/blocks/registry.h"
#include "core/edit/blocks.h"
#include "core/edit/cutting.h"
#include "core/edit/data.h"
#include "core/edit/substrates.h"
#include "core/edit/wiring.h"
#include "core/layout/arrange.h"
#include "core/layout/room.h"
#include "core/tr.h"
#include "ui/canvas/canvas.h"
#include "ui/files/circuit_files.h"

namespace scatterflow {
namespace {

Box extentOf(const Diagram& diagram)
{
    std::optional<Box> extent;
    const auto include = [&](const Box& box) { extent = extent ? extent->united(box) : box; };
    for (const Block& block : diagram.blocks)
        include(footprintOf(block));
    for (const FreeNode& node : diagram.nodes)
        include(boxAt(node.at.value_or(QPoint())).grown(3));
    for (const Note& note : diagram.notes)
        include(Box::between(note.at, note.at + QPoint(note.width, 3)));
    return extent.value_or(Box());
}

/// Moves `offset` down until the clip covers none of the document's blocks, wires and notes.
QPoint freePlace(const Document& document, const Diagram& clip, QPoint offset)
{
    std::vector<Box> taken;
    for (const Block& block : document.diagram().blocks)
        taken.push_back(footprintOf(block));
    for (const FreeNode& node : document.diagram().nodes)
        taken.push_back(boxAt(node.at.value_or(QPoint())).grown(3));
    for (const Note& note : document.diagram().notes)
        taken.push_back(Box::between(note.at, toGrid(boundsOf(note).bottomRight())));
    for (const Strand& strand : document.routing().strands) {
        for (std::size_t end = 1; end < strand.path.size(); ++end)
            taken.push_back(Box::between(strand.path[end - 1], strand.path[end]).grown(1));
    }
    const Box extent = extentOf(clip);
    for (int tries = 0; tries < 200; ++tries) {
        const Box area =
            Box::between(QPoint(extent.left, extent.top) + offset, QPoint(extent.right, extent.bottom) + offset);
        const auto covered = std::ranges::find_if(taken, [&](const Box& box) { return box.meets(area); });
        if (covered == taken.end())
            break;
        offset.ry() += covered->bottom - area.top + 2;
    }
    return offset;
}

/// A wire with junctions is drawn in several pieces. The one that was clicked is meant.
std::optional<Cut> pickedCut(const Document& document, const Canvas& canvas)
{
    const std::optional<StrandHit>& picked = canvas.pickedStrand();
    if (!picked)
        return std::nullopt;
    const Strand& strand = document.routing().strands[picked->strand];
    if (document.selection() != Selection{.wires = {strand.wire}} || (strand.firstPin && strand.lastPin))
        return std::nullopt;
    return cutAt(document.diagram(), document.routing(), picked->strand, picked->at);
}

} // namespace

void pasteClip(Document& document, Canvas& canvas, const QString& label, bool atPointer,
               const std::function<Diagram()>& makeClip)
{
    Selection added;
    QStringList changed;
    const bool pasted = document.edit(label, [&](Diagram& diagram) {
        Diagram clip = makeClip();
        completeLayout(clip);
        changed = variablesThatDiffer(clip, diagram.settings.variables);
        const Box extent = extentOf(clip);
        const QPoint centre((extent.left + extent.right) / 2, (extent.top + extent.bottom) / 2);
        added =
            paste(diagram, clip, freePlace(document, clip, atPointer ? canvas.insertionPoint() - centre : QPoint()));
    });
    if (pasted)
        document.select(added);
    if (pasted && !changed.isEmpty())
        emit document.remarked(Tr::tr("These variables have other values here, which the pasted blocks now take: %1")
                                   .arg(changed.mid(0, 12).join(", ")));
    if (pasted && !added.blocks.empty())
        canvas.reveal(*added.blocks.begin());
}

void addModel(Document& document, Canvas& canvas, const QString& path, std::optional<QPoint> global)
{
    const std::optional<Diagram> clip = readAsBlock(canvas, document, path);
    if (!clip)
        return;
    canvas.startPlacing(*typeOf(clip->blocks.front()), {}, clip->subcircuits);
    if (global)
        canvas.dropAt(*global);
}

void addNextToSelection(Document& document, Canvas& canvas, const BlockType& type,
                        const std::shared_ptr<const NetworkData>& data)
{
    canvas.stopPlacing();
    QString id;
    const bool added = document.edit(Tr::tr("Add %1").arg(type.title), [&](Diagram& diagram) {
        Diagram clip;
        addBlock(clip, type, {});
        const QPoint start = diagram.blocks.empty()
                                 ? toGrid(canvas.viewport().toScene(QPointF(90, canvas.height() / 2.0)))
                                 : canvas.insertionPoint();
        id = addBlock(diagram, type, freePlace(document, clip, start));
        if (data)
            replaceData(diagram, id, data);
        const Selection& selection = document.selection();
        if (const std::optional<QString> after = selection.onlyBlock())
            append(diagram, id, *after);
        else if (const std::optional<Cut> cut = pickedCut(document, canvas);
                 cut && pinCount(diagram.blocks.back()) <= 2)
            insertInto(diagram, id, *cut);
        else if (selection.size() == 1 && !selection.wires.empty())
            insertAt(diagram, id, Pin(diagram.wires[*selection.wires.begin()].from));
        adoptSubstrate(diagram, id);
    });
    if (added) {
        document.select({{id}});
        canvas.reveal(id);
    }
    canvas.setFocus();
}

} // namespace scatterflow
