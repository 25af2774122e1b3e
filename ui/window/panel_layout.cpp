#include "ui/window/panel_layout.h"

#include <QSettings>

namespace scatterflow {
namespace {

const QString sharesGroup = "shares";

QSplitter* fill(QSplitter* splitter, const char* name, QWidget* first, QWidget* second)
{
    splitter->setObjectName(name);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(first);
    splitter->addWidget(second);
    return splitter;
}

} // namespace

PanelLayout::PanelLayout(const Panels& panels)
    : m_panels(panels), m_side(fill(new QSplitter(Qt::Vertical), "side", panels.palette, panels.inspector)),
      m_rows(new QSplitter(Qt::Vertical)), m_bottom(fill(new QSplitter, "bottom", panels.matrix, panels.results))
{
    fill(this, "columns", m_side, fill(m_rows, "rows", panels.canvas, m_bottom));
    for (QSplitter* splitter : std::initializer_list<QSplitter*>{this, m_side, m_rows, m_bottom}) {
        connect(splitter, &QSplitter::splitterMoved, this, [this, splitter] {
            const QList<int> now = splitter->sizes();
            QSettings().setValue(settingFor(*splitter), 1.0 * now.front() / std::max(1, now.front() + now.back()));
        });
    }
}

QString PanelLayout::settingFor(const QSplitter& splitter) const
{
    QString name = sharesGroup + u'/' + splitter.objectName();
    if (&splitter == this || &splitter == m_side)
        return name;
    return name + QString("_%1_%2_%3")
                      .arg(static_cast<int>(m_needs.results))
                      .arg(m_needs.ports)
                      .arg(m_needs.presenting ? "presenting" : "editing");
}

void PanelLayout::follow(Needs needs)
{
    needs.ports = std::clamp<std::size_t>(needs.ports, 2, 5);
    if (std::exchange(m_needs, needs) != needs)
        shareOut();
}

void PanelLayout::reset()
{
    QSettings().remove(sharesGroup);
    restore();
}

void PanelLayout::setMatrixShown(bool shown)
{
    if (std::exchange(m_showsMatrix, shown) != shown)
        shareOut();
}

void PanelLayout::toggleMaximised(QWidget* within)
{
    QWidget* chosen = m_panels.canvas;
    for (QWidget* panel : {m_panels.palette, m_panels.inspector, m_panels.matrix, m_panels.results})
        chosen = panel->isAncestorOf(within) ? panel : chosen;
    m_maximised = m_maximised ? nullptr : chosen;
    shareOut();
}

void PanelLayout::restore()
{
    m_maximised = nullptr;
    shareOut();
}

void PanelLayout::shareOut()
{
    for (QWidget* panel :
         std::initializer_list<QWidget*>{m_side, m_rows, m_bottom, m_panels.palette, m_panels.inspector,
                                         m_panels.canvas, m_panels.matrix, m_panels.results}) {
        const bool isOff = (panel == m_side && m_needs.presenting) || (panel == m_panels.matrix && !m_showsMatrix);
        if (const bool hides = m_maximised ? !panel->isAncestorOf(m_maximised) : isOff;
            hides || panel->testAttribute(Qt::WA_WState_ExplicitShowHide))
            panel->setHidden(hides);
    }
    const double letter = fontMetrics().height();
    const double side = m_needs.presenting ? 0 : std::clamp(0.21 * width(), 15 * letter, 19 * letter);
    const double rest = std::max(width() - side, 1.0);
    const auto ports = static_cast<double>(m_needs.ports);
    const double matrix = std::min((14.5 + 3.2 * ports) * letter / rest, 0.46);
    // A matrix's row takes over three lines once its cells have to be narrow.
    double results = std::max(0.42, std::min((6.5 + 3.2 * ports) * letter / std::max(height(), 1), 0.52));
    if (m_needs.results != Needs::Shape::Flat)
        results = m_needs.results == Needs::Shape::Tall ? 0.5 : 0.6;
    // The Smith chart is as high as it is wide, so in a presentation it stands beside the diagram and not below it.
    const bool isBeside = m_needs.presenting && m_needs.results == Needs::Shape::Square;
    m_rows->setOrientation(isBeside ? Qt::Horizontal : Qt::Vertical);

    const QSettings settings;
    for (const auto& [splitter, usual] : std::initializer_list<std::pair<QSplitter*, double>>{
             {this, side / (side + rest)}, {m_side, 0.34}, {m_rows, 1 - results}, {m_bottom, matrix}}) {
        const int first = qRound(1e5 * std::clamp(settings.value(settingFor(*splitter), usual).toDouble(), 0.01, 0.99));
        splitter->setSizes({first, 100'000 - first});
    }
}

void PanelLayout::resizeEvent(QResizeEvent* event)
{
    QSplitter::resizeEvent(event);
    shareOut();
}

void PanelLayout::showEvent(QShowEvent* event)
{
    QSplitter::showEvent(event);
    shareOut();
}

} // namespace scatterflow
