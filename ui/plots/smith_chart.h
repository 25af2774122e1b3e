// The reflections on a Smith chart, with the cursor, the markers, and the way through a chain.
#pragma once

#include "core/analysis/chain.h"
#include "ui/figures/drawing/smith_grid.h"
#include "ui/state/workspace.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;

namespace scatterflow {

class SmithChart : public QWidget {
public:
    explicit SmithChart(Workspace& workspace);

    [[nodiscard]] SmithFrame frame() const;
    [[nodiscard]] const std::vector<ChainArc>& chain() const { return m_chain; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    /// Beside the readout, or above it.
    [[nodiscard]] QSizeF chartRoom() const;
    void refresh();
    [[nodiscard]] QString readout() const;
    void drawTrace(QPainter& painter, const SweepResult& result, std::size_t port, const QPen& pen) const;
    void drawMarkers(QPainter& painter, const SweepResult& sweep) const;
    void drawChain(QPainter& painter) const;

    Workspace& m_workspace;
    QWidget* m_side;
    QComboBox* m_grid;
    QCheckBox* m_traceChain;
    QLabel* m_readout;
    std::vector<std::size_t> m_ports; ///< Whose reflections are shown
    std::vector<ChainArc> m_chain;
};

} // namespace scatterflow
