// A matrix in brackets, typeset as in a textbook.
#pragma once

#include "ui/figures/drawing/matrix_cells.h"

#include <QAbstractScrollArea>

namespace scatterflow {

class MatrixView : public QAbstractScrollArea {
public:
    MatrixView();

    /// `cells` go row by row. Without any, the message is shown.
    void showMatrix(std::vector<MatrixCell> cells, const QString& message, bool stale);
    [[nodiscard]] const std::vector<MatrixCell>& cells() const { return m_cells; }
    [[nodiscard]] const QString& message() const { return m_message; }
    [[nodiscard]] bool isStale() const { return m_stale; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* /*event*/) override { arrange(); }

private:
    void arrange();

    std::vector<MatrixCell> m_cells;
    QString m_message;
    bool m_stale = false;
    int m_size = 0;     ///< Rows, and columns
    double m_type = 14; ///< The size of the values' font
    QSizeF m_cellSize;
    bool m_twoLines = false; ///< For a value
};

} // namespace scatterflow
