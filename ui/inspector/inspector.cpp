#include "ui/inspector/inspector.h"

#include "core/analysis/noise_budget.h"
#include "core/blocks/missing_part.h"
#include "core/blocks/registry.h"
#include "core/blocks/substrate.h"
#include "core/circuit/pure_symbols.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "ui/look/controls.h"

#include <QApplication>
#include <QToolButton>

namespace scatterflow {

Inspector::Inspector(Document& document) : m_document(document)
{
    setAccessibleName(Tr::tr("Inspector"));
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumWidth(220);
    connect(&document, &Document::selectionChanged, this, &Inspector::follow);
    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (changes.testFlag(Change::Opened))
            m_shape.clear();
        if (changes != Change::Geometry || !m_document.selection().notes.empty())
            follow();
    });
    follow();
}

QString Inspector::shape() const
{
    const Selection& selection = m_document.selection();
    const Diagram& diagram = m_document.diagram();
    const std::optional<QString> id = selection.onlyBlock();
    QStringList parts;
    for (const auto& [name, values] : diagram.settings.substrates)
        parts << name;
    if (const auto index = id ? findBlock(diagram, *id) : std::nullopt) {
        const Block& block = diagram.blocks[*index];
        const BlockType& type = *typeOf(block);
        // An empty field shows the diagram's reference impedance.
        parts << "block" << substrateNameOf(block) << block.id << block.type << block.declaration.signature
              << QString::number(type.formOf(block)) << typedText(diagram.settings.referenceImpedance);
        for (const auto& [key, argument] : block.params) {
            if (const Parameter* parameter = type.parameter(key);
                !parameter || !type.applies(*parameter, block) || key == u"angle")
                parts << key;
        }
    } else if (const std::optional<QString> node = selection.onlyNode()) {
        parts << "node" << *node;
    } else if (const std::optional<std::size_t> branch = selection.onlyBranch()) {
        const FreeBranch& drawn = diagram.branches[*branch];
        parts << "branch" << QString::number(*branch) << drawn.from << drawn.to
              << variablesIn(drawn.gain, diagram.settings.variables);
    } else if (selection.isEmpty()) {
        parts << (diagram.settings.sweep.followsData ? "settings for data" : "settings")
              << (usesNoise(diagram) ? "noisy" : "")
              << QString::number(m_document.netlist().waves.hasBalancedPorts() ? m_document.netlist().ports.size() + 1
                                                                               : 0);
        for (const auto& [name, value] : diagram.settings.variables)
            parts << name;
    } else {
        parts << "other" << QString::number(selection.size())
              << QString::number(selection.notes.empty() ? 0 : *selection.notes.begin() + 1)
              << typedText(diagram.settings.referenceImpedance);
        for (const Block& block : diagram.blocks) {
            if (selection.blocks.contains(block.id))
                parts << block.id << block.declaration.signature << QString::number(typeOf(block)->formOf(block));
        }
    }
    return parts.join(u'\n');
}

void Inspector::fill(Form& form) const
{
    const Selection& selection = m_document.selection();
    const std::optional<QString> id = selection.onlyBlock();
    if (const auto index = id ? findBlock(m_document.diagram(), *id) : std::nullopt)
        (isMissingPart(m_document.diagram().blocks[*index]) ? fillMissingForm
                                                            : fillBlockForm)(form, m_document.diagram().blocks[*index]);
    else if (const std::optional<QString> node = selection.onlyNode())
        fillNodeForm(form, *node);
    else if (const std::optional<std::size_t> branch = selection.onlyBranch())
        fillBranchForm(form, *branch);
    else if (selection.isEmpty())
        fillSettingsForm(form);
    else if (!selection.blocks.empty())
        fillCommonForm(form, selection.blocks);
    else if (selection.size() == 1 && !selection.notes.empty())
        fillNoteForm(form, *selection.notes.begin());
    else if (selection.size() == 1)
        form.addHeading(Tr::tr("Wire"), Tr::tr("Drag it to move its bend. Delete removes it."));
    else
        form.addHeading(Tr::tr("%1 items").arg(selection.size()),
                        Tr::tr("Select one block to edit it, or nothing to edit the sweep."));
}

void Inspector::replaceForm()
{
    const QWidget* focused = QApplication::focusWidget();
    const bool hadFocus = focused != nullptr && isAncestorOf(focused);
    const QString focusedName = hadFocus ? focused->accessibleName() : QString();
    const QString focusedText = hadFocus ? focused->property("text").toString() : QString();
    discardContent(*this);
    m_form = new Form(m_document);
    fill(*m_form);
    setWidget(m_form);
    m_form->show();
    m_form->refresh();
    if (!hadFocus)
        return;
    // The keys that follow are meant for a value, and must neither be lost nor reach the canvas.
    const QList<QWidget*> children = m_form->findChildren<QWidget*>();
    auto twin = std::ranges::find_if(children, [&](const QWidget* child) {
        return child->accessibleName() == focusedName && child->property("text").toString() == focusedText;
    });
    if (twin == children.end())
        twin = std::ranges::find(children, focusedName, &QWidget::accessibleName);
    if (focusedName.isEmpty() || twin == children.end()) {
        focusMainField();
        return;
    }
    // A hidden field is behind the last fold above it.
    for (auto above = twin; above != children.begin() && !(*twin)->isVisibleTo(m_form);) {
        if (auto* fold = qobject_cast<QToolButton*>(*--above); fold && fold->arrowType() == Qt::RightArrow) {
            fold->click();
            break;
        }
    }
    (*twin)->setFocus(Qt::TabFocusReason);
}

void Inspector::follow()
{
    const QString wanted = shape();
    if (std::exchange(m_shape, wanted) == wanted)
        m_form->refresh();
    else
        replaceForm();
}

void Inspector::focusMainField()
{
    m_form->setFocus(Qt::TabFocusReason);
    // Behind a dialog that is closing, the focus arrives later and selects nothing.
    if (auto* line = qobject_cast<QLineEdit*>(m_form->focusWidget()))
        line->selectAll();
}

} // namespace scatterflow
