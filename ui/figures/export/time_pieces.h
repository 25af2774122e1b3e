// A response in time and its bounce diagram, as pieces of an exhibit.
#pragma once

#include "core/time/echoes.h"
#include "ui/figures/chart/time_chart.h"
#include "ui/figures/export/pieces.h"
#include "ui/figures/export/views.h"

namespace scatterflow {

class TimePieces {
public:
    /// Throws InputError if there is no response.
    TimePieces(const Subject& subject, const ViewOptions& options, const Netlist& netlist, const Theme& colours);

    [[nodiscard]] Piece plot() const;
    /// Throws InputError unless the network is a chain with lines.
    [[nodiscard]] Piece bounceDiagram() const;
    /// The plot with its warnings and notes, and the bounce diagram if there is one.
    void addSection(Pieces& pieces) const;

private:
    [[nodiscard]] Piece pieceOf(const BounceDiagram& bounces) const;

    const TimeView& m_view;
    const ViewOptions& m_options;
    const Theme& m_colours;
    TimeCurves m_curves;
};

} // namespace scatterflow
