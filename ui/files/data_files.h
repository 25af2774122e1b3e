// Brings data files into a window: chooses one, reads it with progress, and reloads a block's.
#pragma once

#include "ui/state/document.h"

#include <QWidget>

namespace scatterflow {

using SharedData = std::shared_ptr<const NetworkData>;

/// A block needs phases, while magnitudes will do beside the plot.
enum class DataUse { Block, Overlay };

/// Reads off the GUI thread, and shows progress with a way to cancel if it takes a while. Gives null if it is
/// cancelled, or after it has shown why the file cannot be read.
[[nodiscard]] SharedData readData(QWidget& parent, const QString& path, Problems& warnings,
                                  DataUse use = DataUse::Block);
/// The same, for data that join the document; their warnings go to its list.
[[nodiscard]] SharedData readDataFor(QWidget& parent, Document& document, const QString& path,
                                     DataUse use = DataUse::Block);
/// Asks for the file first.
[[nodiscard]] SharedData chooseData(QWidget& parent, Document& document, DataUse use = DataUse::Block,
                                    const QString& title = {});

/// Reads a block's file again, from where it was or from beside the diagram.
void reloadData(QWidget& parent, Document& document, const QString& id);
void chooseDataOf(QWidget& parent, Document& document, const QString& id);
/// Does nothing with null.
void addOverlay(Document& document, const SharedData& data);

/// Lets the widget take files that are dragged onto it. `take` gets each path, the first with the global position.
void acceptDroppedFiles(QWidget& widget, std::function<void(const QString&, std::optional<QPoint>)> take);

} // namespace scatterflow
