#include "ui/state/document.h"

#include "core/input_error.h"
#include "core/layout/arrange.h"

namespace scatterflow {

/// Pushed once its patch has been applied.
class Document::Command : public QUndoCommand {
public:
    Command(Document& document, const QString& label, Patch patch, QString mergeKey)
        : QUndoCommand(label), m_document(document), m_patch(std::move(patch)), m_mergeKey(std::move(mergeKey))
    {
    }

    void undo() override
    {
        m_patch.revert(m_document.m_diagram);
        m_document.announce(m_patch.changes());
    }

    void redo() override
    {
        if (m_fresh) {
            m_fresh = false;
            return;
        }
        m_patch.apply(m_document.m_diagram);
        m_document.announce(m_patch.changes());
    }

    [[nodiscard]] int id() const override { return m_mergeKey.isEmpty() ? -1 : 1; }

    bool mergeWith(const QUndoCommand* other) override
    {
        const auto* next = dynamic_cast<const Command*>(other);
        if (!next || next->m_mergeKey != m_mergeKey)
            return false;
        Diagram before = m_document.m_diagram;
        next->m_patch.revert(before);
        m_patch.revert(before);
        m_patch = Patch(before, m_document.m_diagram);
        setObsolete(!m_patch.changes());
        return true;
    }

private:
    Document& m_document;
    Patch m_patch;
    QString m_mergeKey;
    bool m_fresh = true;
};

Document::Document()
{
    connect(&m_history, &QUndoStack::cleanChanged, this, &Document::fileStateChanged);
    open({}, {});
}

Document::~Document()
{
    m_history.disconnect();
}

void Document::open(Diagram diagram, const QString& path, Problems warnings)
{
    completeLayout(diagram);
    rollBack();
    m_diagram = std::move(diagram);
    m_path = path;
    m_fileWarnings = std::move(warnings);
    m_selection = {};
    m_history.clear();
    announce(Change::Opened | Change::Structure | Change::Values | Change::Geometry | Change::View);
    emit selectionChanged();
    emit fileStateChanged();
}

void Document::setFileWarnings(const QString& name, Problems warnings)
{
    std::erase_if(m_fileWarnings, [&](const Problem& warning) { return warning.field == name; });
    for (Problem& warning : warnings)
        m_fileWarnings.emplace_back(std::move(warning)).field = name;
    emit fileWarningsChanged();
}

void Document::markSaved(const QString& path)
{
    m_path = path;
    m_history.setClean();
    emit fileStateChanged();
}

std::optional<Diagram> Document::tryOn(Diagram diagram, const Edit& change)
{
    try {
        change(diagram);
        return diagram;
    } catch (const InputError& error) {
        emit refused(error.message());
        return std::nullopt;
    }
}

bool Document::edit(const QString& label, const Edit& change, const QString& mergeKey)
{
    rollBack();
    std::optional<Diagram> after = tryOn(m_diagram, change);
    if (!after)
        return false;
    Patch patch(m_diagram, *after);
    if (const Changes changes = patch.changes()) {
        m_diagram = std::move(*after);
        m_history.push(new Command(*this, label, std::move(patch), mergeKey));
        announce(changes);
    }
    return true;
}

void Document::undo()
{
    if (inGesture())
        rollBack();
    else
        m_history.undo();
}

void Document::redo()
{
    rollBack();
    m_history.redo();
}

void Document::become(Diagram diagram)
{
    const Changes changes = Patch(m_diagram, diagram).changes();
    m_diagram = std::move(diagram);
    if (changes)
        announce(changes);
}

void Document::preview(const Edit& change)
{
    if (!m_beforeGesture)
        m_beforeGesture = m_diagram;
    if (std::optional<Diagram> after = tryOn(*m_beforeGesture, change))
        become(std::move(*after));
}

void Document::commit(const QString& label)
{
    if (!m_beforeGesture)
        return;
    Patch patch(*m_beforeGesture, m_diagram);
    m_beforeGesture.reset();
    if (patch.changes())
        m_history.push(new Command(*this, label, std::move(patch), {}));
    announce(Change::Geometry);
    emit gestureEnded();
}

void Document::rollBack()
{
    if (!m_beforeGesture)
        return;
    Diagram before = std::move(*m_beforeGesture);
    m_beforeGesture.reset();
    become(std::move(before));
    emit gestureEnded();
}

void Document::noteCursor(double frequency)
{
    m_diagram.cursor = frequency;
    if (m_beforeGesture)
        m_beforeGesture->cursor = frequency;
}

void Document::select(Selection selection)
{
    if (selection == m_selection)
        return;
    m_selection = std::move(selection);
    emit selectionChanged();
}

void Document::announce(Changes changes)
{
    const bool restructured = changes.testFlag(Change::Structure);
    if (changes.testFlag(Change::Values))
        m_netlist = std::make_shared<const Netlist>(compileNetlist(m_diagram));
    // While something is dragged, only its own wires are routed anew.
    if (changes.testFlag(Change::Geometry))
        m_routing = routeWires(m_diagram, m_netlist->nets, inGesture() && !restructured ? &m_routing : nullptr);
    // Under a drag or a slider the symbols stay what they are.
    const bool relabels = restructured || (!inGesture() && changes != Change::View);
    m_memo = std::make_shared<Sheet::Memo>(Sheet::Memo{relabels ? nullptr : m_memo->labels, {}});
    const Selection before = m_selection;
    if (restructured) {
        ++m_structure;
        const QHash<QString, std::size_t> blocks = indexBlocks(m_diagram);
        std::erase_if(m_selection.blocks, [&](const QString& id) { return !blocks.contains(id); });
        m_selection.wires.clear();
        m_selection.notes.clear();
        std::erase_if(m_selection.nodes, [this](const QString& id) { return !m_netlist->waves.find(id); });
        if (m_diagram.branches.size() != m_branches)
            m_selection.branches.clear();
        m_branches = m_diagram.branches.size();
    }
    emit changed(changes);
    if (m_selection != before)
        emit selectionChanged();
}

} // namespace scatterflow
