#include "ui/inspector/inspector.h"

#include "core/blocks/registry.h"
#include "core/tr.h"
#include "core/values/format.h"

#include <QApplication>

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
    if (const auto index = id ? findBlock(diagram, *id) : std::nullopt) {
        const Block& block = diagram.blocks[*index];
        const BlockType& type = *findBlockType(block.type);
        // An empty field shows the diagram's reference impedance.
        parts << "block" << block.id << block.type << QString::number(type.formOf(block))
              << typedText(diagram.settings.referenceImpedance);
        for (const auto& [key, argument] : block.params) {
            if (const Parameter* parameter = type.parameter(key);
                !parameter || parameter->form.value_or(type.formOf(block)) != type.formOf(block))
                parts << key;
        }
    } else if (selection.isEmpty()) {
        parts << (diagram.settings.sweep.followsData ? "settings for data" : "settings");
        for (const auto& [name, value] : diagram.settings.variables)
            parts << name;
    } else {
        parts << "other" << QString::number(selection.size())
              << QString::number(selection.notes.empty() ? 0 : *selection.notes.begin() + 1);
    }
    return parts.join(u'\n');
}

void Inspector::follow()
{
    if (const QString wanted = shape(); wanted != m_shape) {
        m_shape = wanted;
        const QWidget* focused = QApplication::focusWidget();
        const QString focusedName = focused && isAncestorOf(focused) ? focused->accessibleName() : QString();
        // The old form may be in the middle of one of its own signals.
        Form* old = std::exchange(m_form, new Form(m_document));
        const Selection& selection = m_document.selection();
        const std::optional<QString> id = selection.onlyBlock();
        if (const auto index = id ? findBlock(m_document.diagram(), *id) : std::nullopt)
            fillBlockForm(*m_form, m_document.diagram().blocks[*index]);
        else if (selection.isEmpty())
            fillSettingsForm(*m_form);
        else if (selection.size() == 1 && !selection.notes.empty())
            fillNoteForm(*m_form, *selection.notes.begin());
        else if (selection.size() == 1 && !selection.wires.empty())
            m_form->addHeading(Tr::tr("Wire"), Tr::tr("Drag it to move its bend. Delete removes it."));
        else
            m_form->addHeading(Tr::tr("%1 items").arg(selection.size()),
                               Tr::tr("Select one block to edit it, or nothing to edit the sweep."));
        if (old) {
            for (QObject* child : old->findChildren<QObject*>())
                child->blockSignals(true);
            takeWidget()->deleteLater();
        }
        setWidget(m_form);
        m_form->show();
        for (QWidget* child : m_form->findChildren<QWidget*>()) {
            if (!focusedName.isEmpty() && child->accessibleName() == focusedName)
                child->setFocus();
        }
    }
    m_form->refresh();
}

void Inspector::focusMainField()
{
    m_form->setFocus(Qt::TabFocusReason);
}

} // namespace scatterflow
