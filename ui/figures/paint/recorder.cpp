#include "ui/figures/paint/recorder.h"

#include "ui/figures/paint/arrows.h"

#include <QPaintEngine>

namespace scatterflow {
namespace {

double scaleOf(const QTransform& transform)
{
    return std::sqrt(std::abs(transform.determinant()));
}

} // namespace

class Recorder::Engine : public QPaintEngine {
public:
    explicit Engine(Recorder& recorder) : QPaintEngine(AllFeatures), m_recorder(recorder) {}

    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    void updateState(const QPaintEngineState& /*state*/) override {}
    void drawPixmap(const QRectF& /*to*/, const QPixmap& /*picture*/, const QRectF& /*from*/) override {}
    [[nodiscard]] Type type() const override { return User; }

    void drawPath(const QPainterPath& path) override { record(path, painter()->brush()); }

    using QPaintEngine::drawPolygon;
    void drawPolygon(const QPointF* points, int count, PolygonDrawMode mode) override
    {
        QPainterPath path;
        path.addPolygon(QList<QPointF>(points, points + count));
        if (mode != PolylineMode)
            path.closeSubpath();
        record(path, mode == PolylineMode ? QBrush() : painter()->brush());
    }

private:
    void record(const QPainterPath& path, const QBrush& brush)
    {
        Shape shape{painter()->transform().map(path), painter()->pen(), brush.color().alpha() == 0 ? QBrush() : brush};
        const bool stroked = shape.pen.style() != Qt::NoPen;
        if (path.isEmpty() || (!stroked && shape.brush.style() == Qt::NoBrush))
            return;
        shape.pen.setWidthF(shape.pen.widthF() * scaleOf(painter()->transform()));
        const double reach = stroked ? shape.pen.widthF() / 2 : 0;
        m_recorder.m_bounds |= shape.path.boundingRect().adjusted(-reach, -reach, reach, reach);
        m_recorder.m_items.emplace_back(std::move(shape));
    }

    Recorder& m_recorder;
};

Recorder::Recorder() : m_engine(std::make_unique<Engine>(*this)) {}

Recorder::~Recorder() = default;

QPaintEngine* Recorder::paintEngine() const
{
    return m_engine.get();
}

int Recorder::metric(PaintDeviceMetric which) const
{
    switch (which) {
    case PdmDpiX:
    case PdmDpiY:
    case PdmPhysicalDpiX:
    case PdmPhysicalDpiY:
        return 96;
    case PdmDevicePixelRatioScaled:
        return static_cast<int>(devicePixelRatioFScale());
    default:
        return 1;
    }
}

void Recorder::add(const QPainter& painter, Dot dot)
{
    dot.at = painter.transform().map(dot.at);
    dot.radius *= scaleOf(painter.transform());
    m_bounds |= areaAround(dot.at, QSizeF(2, 2) * dot.radius);
    m_items.emplace_back(dot);
}

void Recorder::add(const QPainter& painter, Label label, const QRectF& area)
{
    const QTransform& transform = painter.transform();
    label.at = transform.map(label.at);
    label.degrees = qRadiansToDegrees(std::atan2(transform.m12(), transform.m11()));
    label.area = transform.mapRect(area);
    if (label.font.pixelSize() > 0)
        label.font.setPixelSize(std::max(1, qRound(scaleOf(transform) * label.font.pixelSize())));
    m_bounds |= label.area;
    m_items.emplace_back(std::move(label));
}

void Recorder::add(const QPainter& painter, Part part, const QRectF& area)
{
    part.from = painter.transform().map(part.from);
    part.to = painter.transform().map(part.to);
    m_bounds |= painter.transform().mapRect(area);
    m_items.emplace_back(std::move(part));
}

void Recorder::addArrow(const QPainter& painter, QPointF centre, double size)
{
    Shape* line = m_items.empty() ? nullptr : std::get_if<Shape>(&m_items.back());
    if (!line)
        return;
    centre = painter.transform().map(centre);
    m_bounds |= areaAround(centre, QSizeF(2, 2) * size);
    const QPainterPath& path = line->path;
    double nearest = std::numeric_limits<double>::max();
    for (int i = 1; i < path.elementCount(); ++i) {
        const QPainterPath::Element element = path.elementAt(i);
        if (!element.isLineTo() && !element.isCurveTo())
            continue;
        const Curve curve = element.isLineTo()
                                ? Curve::straight(path.elementAt(i - 1), element)
                                : Curve{path.elementAt(i - 1), element, path.elementAt(i + 1), path.elementAt(i + 2)};
        for (int percent = 0; percent <= 100; ++percent) {
            if (const double distance = lengthOf(curve.at(percent / 100.0) - centre); distance < nearest) {
                nearest = distance;
                line->arrow = {i, percent / 100.0};
            }
        }
    }
}

} // namespace scatterflow
