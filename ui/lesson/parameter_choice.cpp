#include "ui/lesson/parameter_choice.h"

#include "core/tr.h"
#include "ui/look/controls.h"
#include "ui/plots/trace_line.h"

#include <QAbstractItemView>

namespace scatterflow {

ParameterChoice::ParameterChoice(Workspace& workspace)
    : m_document(workspace.document), m_lesson(workspace.lesson),
      m_kind(choiceBox(Tr::tr("S-parameter or ratio of waves"), {"S", "x/y"},
                       [this](int kind) { chooseKind(kind == 1); })),
      m_to(choiceBox(Tr::tr("Port at which the wave leaves"), {}, [this](int) { choose(); })), m_slash(plainLabel("/")),
      m_from(choiceBox(Tr::tr("Port at which the wave enters"), {}, [this](int) { choose(); })),
      m_plot(toolButton("plot", Tr::tr("Plot this ratio"), [this] { togglePlot(); }))
{
    m_plot->setCheckable(true);
    for (QComboBox* box : {m_kind, m_to, m_from}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setIconSize({0, 0});
        box->setMinimumContentsLength(2);
    }
    setLayout(rowOf({m_kind, m_to, m_slash, m_from, m_plot}));
    connect(&m_document, &Document::changed, this, [this](Changes changes) {
        if (changes.testFlag(Change::View))
            refresh();
    });
}

void ParameterChoice::refresh()
{
    const DerivationRequest& request = m_lesson.request();
    const Netlist& netlist = m_document.netlist();
    QStringList names;
    for (const Wave wave : request.isRatio() ? netlist.waves.all() : std::vector<Wave>())
        names << netlist.waves.nameOf(wave);
    while (!request.isRatio() && names.size() < std::ssize(netlist.ports))
        names << QString::number(names.size() + 1);
    const auto indexOf = [&](const QString& wave, std::size_t port) {
        return request.isRatio() ? static_cast<int>(names.indexOf(wave)) : static_cast<int>(port);
    };
    setItems(*m_to, names, indexOf(request.to, request.row));
    setItems(*m_from, names, indexOf(request.from, request.column));
    for (QComboBox* box : {m_to, m_from}) {
        box->setMinimumContentsLength(std::clamp(static_cast<int>(box->currentText().size()), 2, 6));
        box->view()->setMinimumWidth(request.isRatio() ? 8 * fontMetrics().height() : 0);
        box->updateGeometry();
    }
    m_kind->setCurrentIndex(request.isRatio() ? 1 : 0);
    m_kind->setVisible(!netlist.ports.empty());
    m_slash->setVisible(request.isRatio());
    m_plot->setVisible(request.isRatio());
    m_plot->setChecked(m_document.diagram().view.traces.contains(request.text()));
}

void ParameterChoice::chooseKind(bool ratio)
{
    const DerivationRequest usual = usualRequest(m_document.netlist(), Level::Blocks);
    if (ratio)
        m_lesson.setRatio(u'b' + QString::number(usual.row + 1), "a1");
    else
        m_lesson.setParameter(usual.row, usual.column);
}

void ParameterChoice::choose()
{
    if (m_lesson.request().isRatio())
        m_lesson.setRatio(m_to->currentText(), m_from->currentText());
    else
        m_lesson.setParameter(static_cast<std::size_t>(m_to->currentIndex()),
                              static_cast<std::size_t>(m_from->currentIndex()));
}

void ParameterChoice::togglePlot()
{
    m_document.edit(Tr::tr("Choose Traces"),
                    [this](Diagram& diagram) { toggleTrace(diagram.view, m_lesson.request().text()); });
    refresh();
}

} // namespace scatterflow
