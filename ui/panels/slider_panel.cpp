// The diagram's sliders. It takes no room while there are none.
#include "core/tr.h"
#include "ui/look/controls.h"
#include "ui/panels/panels.h"
#include "ui/panels/slider_row.h"

#include <QEvent>
#include <QGridLayout>
#include <QScrollArea>
#include <QTimer>

namespace scatterflow {
namespace {

class SliderPanel : public QScrollArea {
public:
    SliderPanel(Workspace& workspace, SliderShape shape) : m_workspace(workspace), m_shape(shape)
    {
        setAccessibleName(Tr::tr("Sliders"));
        setWidgetResizable(true);
        setFrameShape(QFrame::NoFrame);
        setFocusPolicy(Qt::NoFocus);
        setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
        hide();
        connect(&workspace.sensitivities, &Sensitivities::changed, this, &SliderPanel::follow);
        connect(&workspace.display, &DisplayOptions::changed, this, &SliderPanel::follow);
        connect(&workspace.document, &Document::changed, this, [this](Changes changes) {
            if (changes != Change::Geometry)
                follow();
        });
    }

    [[nodiscard]] QSize sizeHint() const override
    {
        const int most = window()->height() * (m_shape == SliderShape::Strip ? 22 : 30) / 100;
        return {220, widget() ? std::min(widget()->sizeHint().height(), most) : 0};
    }

    [[nodiscard]] QSize minimumSizeHint() const override
    {
        return QScrollArea::minimumSizeHint().boundedTo(sizeHint());
    }

protected:
    bool viewportEvent(QEvent* event) override
    {
        if (event->type() == QEvent::LayoutRequest)
            updateGeometry();
        return QScrollArea::viewportEvent(event);
    }

private:
    [[nodiscard]] QWidget* makePage()
    {
        constexpr qsizetype mostShown = 64;
        const bool strip = m_shape == SliderShape::Strip;
        const int columns = strip ? 2 : 1;
        auto* page = new QWidget;
        auto* grid = new QGridLayout;
        grid->setHorizontalSpacing(24);
        grid->setVerticalSpacing(1);
        columnIn(page, 8, {grid, nullptr})->setContentsMargins(8, 4, strip ? 8 : 2, 2);
        m_rows.clear();
        for (int index = 0; index < std::min(m_targets.size(), mostShown); ++index) {
            grid->addWidget(m_rows.emplace_back(new SliderRow(m_workspace, m_rows.size(), m_shape)), index / columns,
                            index % columns);
        }
        for (int index = 0; index < columns; ++index)
            grid->setColumnStretch(index, 1);
        return page;
    }

    void follow()
    {
        QStringList targets;
        for (const Tuning& slider : m_workspace.document.diagram().view.sliders)
            targets << slider.target;
        if (targets != m_targets) {
            const bool added = targets.size() > m_targets.size() && targets.mid(0, m_targets.size()) == m_targets;
            m_targets = targets;
            discardContent(*this);
            setWidget(makePage());
            widget()->show();
            setHidden(targets.isEmpty());
            updateGeometry();
            if (added && isVisible())
                QTimer::singleShot(0, m_rows.back(), [this, row = m_rows.back()] { ensureWidgetVisible(row); });
        }
        for (SliderRow* row : m_rows)
            row->refresh();
    }

    Workspace& m_workspace;
    SliderShape m_shape;
    std::vector<SliderRow*> m_rows;
    QStringList m_targets;
};

} // namespace

QWidget* makeSliderPanel(Workspace& workspace, SliderShape shape)
{
    return new SliderPanel(workspace, shape);
}

} // namespace scatterflow
