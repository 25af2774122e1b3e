#include "ui/figures/export/time_pieces.h"

#include "core/input_error.h"
#include "core/tr.h"
#include "ui/figures/drawing/bounce_figure.h"
#include "ui/figures/export/chart_pieces.h"

namespace scatterflow {

TimePieces::TimePieces(const Subject& subject, const ViewOptions& options, const Netlist& netlist, const Theme& colours)
    : m_view(subject.diagram.view.time), m_options(options), m_colours(colours)
{
    Problems problems;
    const std::shared_ptr<const Network> network = prepareNetwork(netlist, problems);
    requireNoError(problems);
    m_curves = timeCurvesOf(*network, timeRequestOf(m_view, subject.diagram.settings.variables, netlist),
                            subject.companions ? subject.companions() : std::vector<Companion>(),
                            subject.diagram.view.overlays);
    // A document prints them itself.
    if (subject.onTimeResponse && options.view < View::Report)
        subject.onTimeResponse(*m_curves.response);
    requireNoError(m_curves.response->problems);
}

Piece TimePieces::plot() const
{
    const Chart chart = chartOverTime(m_view, m_curves, {&m_colours});
    return plotPiece(printed(chart, m_options.timeZoom), m_colours, m_options.aspect);
}

Piece TimePieces::bounceDiagram() const
{
    const BounceDiagram bounces = echoesOf(*m_curves.response).bounces;
    if (bounces.sections.empty())
        throw InputError(Tr::tr("only a chain of two-ports with lines in it has a bounce diagram"));
    return pieceOf(bounces);
}

void TimePieces::addSection(Pieces& pieces) const
{
    const TimeResponse& response = *m_curves.response;
    pieces.push_back(plot());
    for (const Problem& warning : response.problems)
        pieces.push_back(textPiece(warning.text()));
    std::ranges::transform(response.notes, std::back_inserter(pieces), textPiece);
    if (const BounceDiagram bounces = echoesOf(response).bounces; m_view.bounces && !bounces.sections.empty()) {
        pieces.push_back(pieceOf(bounces));
        pieces.back().scale = 0.7;
    }
}

Piece TimePieces::pieceOf(const BounceDiagram& bounces) const
{
    return drawingPiece([bounces, &colours = m_colours](QPainter& painter) {
        drawBounces(painter, {0, 0, 460, 420}, bounces, {colours, 13});
    });
}

} // namespace scatterflow
