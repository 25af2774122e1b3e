// |U(z)| and |I(z)| along a line, with the forward wave, the backward wave and their sum in motion.
#pragma once

#include "core/analysis/waves.h"

#include <QTimer>
#include <QWidget>

namespace scatterflow {

class StandingWavePlot : public QWidget {
public:
    StandingWavePlot();

    void showLine(const QString& id, const LineWaves& line);
    void showMessage(const QString& message);
    [[nodiscard]] bool hasLine() const { return m_line.has_value(); }
    [[nodiscard]] bool isPlaying() const { return m_playing; }
    void setPlaying(bool playing);
    /// ωt in radians.
    [[nodiscard]] double phase() const { return m_phase; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void showEvent(QShowEvent* /*event*/) override { updateTimer(); }
    void hideEvent(QHideEvent* /*event*/) override { m_timer.stop(); }

private:
    void updateTimer();
    void paintCurves(QPainter& painter, const LineWaves& line, const QRectF& area) const;

    std::optional<LineWaves> m_line;
    QString m_text; ///< The title, or the message
    bool m_playing = true;
    double m_phase = 0;
    QTimer m_timer;
};

} // namespace scatterflow
