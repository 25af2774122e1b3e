// Brings new blocks and notes onto the canvas, into a free place, and selects them.
#pragma once

#include "ui/state/document.h"

namespace scatterflow {

class Canvas;

/// Appends a block to the selected one, or else puts it in a free place in view.
void addNextToSelection(Document& document, Canvas& canvas, const BlockType& type,
                        const std::shared_ptr<const NetworkData>& data = {});
/// One block for a part of a SPICE file. It is dropped at that point of the screen, or else follows the pointer.
void addModel(Document& document, Canvas& canvas, const QString& path, std::optional<QPoint> global = {});
/// At the pointer, or else below where the clip has its parts. `makeClip` may throw InputError.
void pasteClip(Document& document, Canvas& canvas, const QString& label, bool atPointer,
               const std::function<Diagram()>& makeClip);

} // namespace scatterflow
