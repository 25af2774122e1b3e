#include "ui/plots/standing_wave_plot.h"

#include "core/symbolic/notation.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "ui/look/theme.h"

#include <QPainter>

namespace scatterflow {
namespace {

struct Style {
    QString name;
    QPen pen;
};

std::array<Style, 5> styles(double weight)
{
    const Theme& colours = theme();
    return {{{inNotation("|U|"), QPen(colours.series(2), 2 * weight)},
             {inNotation("|I|") + "·Z", QPen(colours.series(3), 1.6 * weight, Qt::DashLine)},
             {Tr::tr("forward"), QPen(colours.series(1), weight)},
             {Tr::tr("backward"), QPen(colours.series(0), weight)},
             {Tr::tr("sum"), QPen(colours.ink, 2 * weight)}}};
}

double wavelengthsOf(const LineWaves& line)
{
    return std::abs(line.propagation.imag()) / (2 * std::numbers::pi);
}

} // namespace

StandingWavePlot::StandingWavePlot()
{
    setAccessibleName(Tr::tr("Standing waves"));
    setMinimumSize(200, 100);
    m_timer.setInterval(33);
    connect(&m_timer, &QTimer::timeout, this, [this] {
        m_phase = std::fmod(m_phase + 0.07, 2 * std::numbers::pi);
        update();
    });
}

void StandingWavePlot::showLine(const QString& id, const LineWaves& line)
{
    const double ratio = line.standingWaveRatio();
    m_line = line;
    m_text = Tr::tr("%1: %2 λ long, VSWR %3")
                 .arg(id.simplified(), formatFixed(wavelengthsOf(line), 3),
                      std::isfinite(ratio) ? formatFixed(ratio, 2) : "∞");
    updateTimer();
}

void StandingWavePlot::showMessage(const QString& message)
{
    m_line.reset();
    m_text = message;
    updateTimer();
}

void StandingWavePlot::setPlaying(bool playing)
{
    m_playing = playing;
    updateTimer();
}

void StandingWavePlot::updateTimer()
{
    if (!m_playing || !m_line || !isVisible())
        m_timer.stop();
    else if (!m_timer.isActive())
        m_timer.start();
    setAccessibleDescription(m_text);
    update();
}

void StandingWavePlot::paintCurves(QPainter& painter, const LineWaves& line, const QRectF& area) const
{
    // Of a long cable only the end is shown, since its waves would be finer than the pixels.
    constexpr double mostWavelengths = 12;
    const double shown = std::min(1.0, mostWavelengths / std::max(wavelengthsOf(line), 1e-9));
    const double root = std::sqrt(line.impedance);
    const auto reach = [&](double position) {
        return root * (std::abs(line.at(position).a) + std::abs(line.at(position).b));
    };
    const double peak = std::max({reach(1 - shown), reach(1), 1e-9});
    const Complex now = std::polar(1.0, m_phase);
    std::array<QPolygonF, 5> curves;
    const int samples = std::max(2, static_cast<int>(area.width() / 2));
    for (int i = 0; i <= samples; ++i) {
        const double share = static_cast<double>(i) / samples;
        const double position = 1 - shown + shown * share;
        const PinWaves at = line.at(position);
        const std::array values{std::abs(at.voltage()), std::abs(line.currentAt(position)) * line.impedance,
                                (root * at.a * now).real(), (root * at.b * now).real(), (at.voltage() * now).real()};
        for (std::size_t curve = 0; curve < curves.size(); ++curve)
            curves.at(curve) << QPointF(area.left() + share * area.width(),
                                        area.center().y() - values.at(curve) / peak * area.height() * 0.48);
    }
    painter.setPen(theme().rule);
    painter.drawRect(area);
    painter.drawLine(QLineF(area.left(), area.center().y(), area.right(), area.center().y()));
    for (std::size_t curve = 0; curve < curves.size(); ++curve) {
        painter.setPen(styles(fontMetrics().height() / 15.0).at(curve).pen);
        painter.drawPolyline(curves.at(curve));
    }
    painter.setPen(theme().faint);
    const QRectF scale(0, area.top(), area.left() - 4, area.height());
    painter.drawText(scale, Qt::AlignRight | Qt::AlignTop, formatEngineering(peak, "V", 3));
    painter.drawText(scale, Qt::AlignRight | Qt::AlignVCenter, "0");
    painter.drawText(scale, Qt::AlignRight | Qt::AlignBottom, formatEngineering(-peak, "V", 3));
    const QRectF below(area.bottomLeft(), QSizeF(area.width(), fontMetrics().height() + 2));
    const QString start = shown < 1 ? Tr::tr("%1 λ before the end").arg(mostWavelengths) : Tr::tr("pin 1");
    const auto fits = [&](const QString& text) { return fontMetrics().horizontalAdvance(text) < area.width(); };
    const bool roomy = fits(start + start + "  z →  ");
    const bool terse = !fits(start + "  " + Tr::tr("pin 2"));
    painter.drawText(below, Qt::AlignLeft | Qt::AlignBottom, terse && shown >= 1 ? "1" : start);
    if (roomy || (terse && shown >= 1))
        painter.drawText(below, Qt::AlignHCenter | Qt::AlignBottom, "z →");
    painter.drawText(below, Qt::AlignRight | Qt::AlignBottom, terse ? "2" : Tr::tr("pin 2"));
}

void StandingWavePlot::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), theme().paper);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(m_line ? theme().ink : theme().faint);
    if (!m_line) {
        painter.drawText(rect().adjusted(12, 0, -12, 0), Qt::AlignCenter | Qt::TextWordWrap, m_text);
        return;
    }
    const double row = fontMetrics().height();
    painter.drawText(QRectF(0, 3, width(), row), Qt::AlignCenter, m_text);
    // The legend runs on in further rows where the plot is narrow.
    QPointF at(8, 1.5 * row + 5);
    for (const Style& style : styles(1)) {
        const double wide = fontMetrics().horizontalAdvance(style.name) + 17;
        if (at.x() + wide > width() - 4)
            at = {8, at.y() + row};
        painter.setPen(style.pen);
        painter.drawLine(at, at + QPointF(14, 0));
        painter.drawText(at + QPointF(17, 0.3 * row), style.name);
        at.rx() += wide + 9;
    }
    paintCurves(
        painter, *m_line,
        QRectF(rect()).adjusted(fontMetrics().horizontalAdvance("−888 mV") + 4, at.y() + row / 2 + 4, -8, -row - 5));
}

} // namespace scatterflow
