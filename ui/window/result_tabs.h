// The tabs of results. The window and its layout follow from these declarations.
#pragma once

#include "ui/state/workspace.h"
#include "ui/window/panel_layout.h"

namespace scatterflow {

struct ResultTab {
    QString key;
    QString title;
    QWidget* (*make)(Workspace&);
    PanelLayout::Needs::Shape shape = PanelLayout::Needs::Shape::Flat;
    /// What a presentation shows beside it.
    bool withMatrix = false;
    bool withSliders = true;
    bool isCurtained = true; ///< Hide Results covers it
    /// Whether a diagram opens on this tab.
    bool (*suits)(const Diagram&) = nullptr;
};

[[nodiscard]] const std::vector<ResultTab>& resultTabs();

} // namespace scatterflow
