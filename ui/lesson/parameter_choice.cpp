#include "ui/lesson/parameter_choice.h"

#include "core/tr.h"
#include "ui/look/controls.h"
#include "ui/plots/trace_line.h"
#include <QLineEdit>

#include <QAbstractItemView>

namespace scatterflow {
namespace {

/// Those that a course asks for most.
QStringList usualTracesOf(const Netlist& netlist)
{
    QStringList traces;
    for (const BlockTerm& term : netlist.waves.terms())
        traces << term.name;
    traces << modeEntriesOf(netlist.ports.size(), netlist.waves).mid(0, 4);
    if (!netlist.ports.empty())
        traces << "Zin1"
               << "vswr(S11)";
    if (netlist.ports.size() == 2)
        traces << QString("Z11 Z21 Y11 Y21 K mu GT GA GP Gmax NF").split(u' ');
    const std::vector<Wave>& sources = netlist.waves.sources();
    for (std::size_t block = 0; block < netlist.ids.size() && !sources.empty() && traces.size() < 30; ++block) {
        const BlockModel* model = netlist.modelAt(block);
        const QString& id = netlist.ids[block];
        if (model && model->references.size() == 1 && netlist.nets.isWired({block, 0}) && model->portNumber == 0 &&
            !model->generates && sources.front().kind != Wave::Kind::Free)
            traces << id + ".p/" + netlist.ids[sources.front().owner] + ".pav" << id + ".p" << id + ".u1" << id + ".i1";
    }
    return traces;
}

} // namespace

ParameterChoice::ParameterChoice(Workspace& workspace)
    : m_document(workspace.document), m_lesson(workspace.lesson),
      m_kind(choiceBox(Tr::tr("S-parameter, ratio of waves or other trace"), {"S", "x/y", Tr::tr("Other")},
                       [this](int kind) { chooseKind(kind); })),
      m_to(choiceBox(Tr::tr("Port at which the wave leaves"), {}, [this](int) { choose(); })), m_slash(plainLabel("/")),
      m_from(choiceBox(Tr::tr("Port at which the wave enters"), {}, [this](int) { choose(); })),
      m_trace(named(Tr::tr("Trace to derive"), new QComboBox)),
      m_plot(toolButton("plot", Tr::tr("Plot this"), [this] { togglePlot(); }))
{
    m_plot->setCheckable(true);
    for (QComboBox* box : {m_kind, m_to, m_from}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setIconSize({0, 0});
        box->setMinimumContentsLength(2);
    }
    m_trace->setEditable(true);
    m_trace->lineEdit()->setAccessibleName(m_trace->accessibleName());
    m_trace->setInsertPolicy(QComboBox::NoInsert);
    m_trace->setCompleter(nullptr);
    m_trace->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_trace->setMinimumContentsLength(10);
    const auto takeTrace = [this] {
        if (const QString text = m_trace->currentText().trimmed();
            !text.isEmpty() && m_trace->isVisible() && text != m_lesson.request().trace)
            m_lesson.setTrace(text);
    };
    connect(m_trace, &QComboBox::activated, this, takeTrace);
    connect(m_trace->lineEdit(), &QLineEdit::editingFinished, this, takeTrace);
    setLayout(rowOf({m_kind, m_to, m_slash, m_from, m_trace, m_plot}));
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
    const bool isTrace = !request.trace.isEmpty();
    if (isTrace && !m_trace->lineEdit()->isModified()) {
        setItems(*m_trace, usualTracesOf(netlist), -1);
        m_trace->setEditText(request.trace);
    }
    m_kind->setCurrentIndex(isTrace ? 2 : static_cast<int>(request.isRatio()));
    m_kind->setMinimumContentsLength(isTrace ? 5 : 2);
    m_kind->view()->setMinimumWidth(5 * fontMetrics().height());
    m_kind->updateGeometry();
    m_to->setVisible(!isTrace);
    m_from->setVisible(!isTrace);
    m_trace->setVisible(isTrace);
    m_slash->setVisible(request.isRatio());
    m_plot->setVisible(request.isRatio() || isTrace);
    m_plot->setChecked(m_document.diagram().view.traces.contains(request.text()));
}

void ParameterChoice::chooseKind(int kind)
{
    const DerivationRequest usual = usualRequest(m_document.netlist(), Level::Blocks);
    m_trace->lineEdit()->setModified(false);
    if (kind == 2)
        m_lesson.setTrace(usualTracesOf(m_document.netlist()).value(0, usual.text()));
    else if (usual.isRatio())
        m_lesson.setRatio(usual.to, usual.from);
    else if (kind == 1)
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
