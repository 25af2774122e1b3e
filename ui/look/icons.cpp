#include "ui/look/icons.h"

#include "core/io/files.h"
#include "ui/look/theme.h"

#include <QIconEngine>
#include <QPainter>
#include <QSvgRenderer>

namespace scatterflow {
namespace {

using Paint = std::function<void(QPainter&, const QRectF&, const QColor&)>;

class Engine : public QIconEngine {
public:
    explicit Engine(Paint paint) : m_paint(std::move(paint)) {}

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setOpacity(mode == QIcon::Disabled ? 0.35 : 1);
        m_paint(*painter, rect, mode == QIcon::Selected ? QColor(Qt::white) : theme().ink);
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override
    {
        QPixmap picture(size);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        paint(&painter, picture.rect(), mode, state);
        return picture;
    }

    [[nodiscard]] QIconEngine* clone() const override { return new Engine(m_paint); }

private:
    Paint m_paint;
};

} // namespace

QIcon paintedIcon(Paint paint)
{
    return QIcon(new Engine(std::move(paint)));
}

QIcon icon(const QString& name)
{
    return paintedIcon(
        [svg = readFile(":/icons/" + name + ".svg")](QPainter& painter, const QRectF& rect, const QColor& colour) {
            QSvgRenderer(QByteArray(svg).replace("currentColor", colour.name().toLatin1())).render(&painter, rect);
        });
}

} // namespace scatterflow
