#include "ui/state/document.h"

#include "core/circuit/hierarchy.h"
#include "core/edit/keeping_apart.h"
#include "core/edit/opening.h"
#include "core/input_error.h"
#include "core/layout/arrange.h"
#include "ui/figures/language/language.h"

namespace scatterflow {

/// Pushed once its patch has been applied to the whole.
class Document::Command : public QUndoCommand {
public:
    Command(Document& document, const QString& label, Patch patch, QString mergeKey)
        : QUndoCommand(label), m_document(document), m_patch(std::move(patch)), m_mergeKey(std::move(mergeKey)),
          m_trail(document.m_trail)
    {
    }

    void undo() override { m_document.replay(m_patch, false, m_trail); }

    void redo() override
    {
        if (!std::exchange(m_fresh, false))
            m_document.replay(m_patch, true, m_trail);
    }

    [[nodiscard]] int id() const override { return m_mergeKey.isEmpty() ? -1 : 1; }

    bool mergeWith(const QUndoCommand* other) override
    {
        const auto* next = dynamic_cast<const Command*>(other);
        if (!next || next->m_mergeKey != m_mergeKey || next->m_trail != m_trail)
            return false;
        Diagram before = m_document.whole();
        next->m_patch.revert(before);
        m_patch.revert(before);
        m_patch = Patch(before, m_document.whole());
        setObsolete(!m_patch.changes());
        return true;
    }

private:
    Document& m_document;
    Patch m_patch;
    QString m_mergeKey;
    QStringList m_trail; ///< Where the edit was made, and is seen again
    bool m_fresh = true;
};

Document::Document()
{
    connect(&m_history, &QUndoStack::cleanChanged, this, &Document::fileStateChanged);
    open(newDiagram(), {});
}

Document::~Document()
{
    m_history.disconnect();
}

void Document::open(Diagram diagram, const QString& path, Problems warnings)
{
    completeLayout(diagram);
    rollBack();
    m_path = path;
    m_fileWarnings = std::move(warnings);
    m_history.clear();
    ++m_openedFiles;
    show(std::move(diagram), {});
    emit fileStateChanged();
}

void Document::show(Diagram all, const QStringList& trail)
{
    m_trail = trail;
    m_whole.reset();
    m_diagram = trail.isEmpty() ? std::move(all) : insideOf(m_whole.emplace(std::move(all)), trail);
    m_selection = {};
    announce(Change::Opened | Change::Structure | Change::Values | Change::Geometry | Change::View);
    emit selectionChanged();
}

void Document::goTo(const QStringList& trail)
{
    rollBack();
    const QStringList before = m_trail;
    if (trail != before)
        show(whole(), trail);
    if (trail.size() < before.size() && before.first(trail.size()) == trail)
        select({{before[trail.size()]}});
}

void Document::reveal(const QString& path)
{
    QStringList ids;
    for (const Block* block : blocksAlong(m_diagram, path))
        ids << block->id;
    if (ids.isEmpty())
        return;
    const QString last = ids.takeLast();
    goTo(m_trail + ids);
    select({{last}});
}

void Document::replay(const Patch& patch, bool forwards, const QStringList& trail)
{
    Diagram& all = m_whole ? *m_whole : m_diagram;
    if (forwards)
        patch.apply(all);
    else
        patch.revert(all);
    if (trail != m_trail)
        show(all, trail);
    else if (m_whole)
        become(insideOf(all, trail));
    else
        announce(patch.changes());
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
        if (diagram.subcircuits.empty())
            return diagram;
        linkSubcircuits(diagram);
        if (const std::optional<QString> objection = objectionToNesting(diagram);
            objection && !objectionToNesting(whole()))
            throw InputError(*objection);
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
    if (after)
        keepApart(*after, m_diagram);
    return after && keep(label, std::move(*after), mergeKey);
}

bool Document::keep(const QString& label, Diagram after, const QString& mergeKey)
{
    if (m_whole)
        return editWhole(
            label, [&](Diagram& all) { putBack(all, m_trail, std::move(after)); }, mergeKey);
    Patch patch(m_diagram, after);
    if (const Changes changes = patch.changes()) {
        m_diagram = std::move(after);
        m_history.push(new Command(*this, label, std::move(patch), mergeKey));
        announce(changes);
    }
    return true;
}

bool Document::editWhole(const QString& label, const Edit& change, const QString& mergeKey)
{
    if (!m_whole)
        return edit(label, change, mergeKey);
    rollBack();
    std::optional<Diagram> after = tryOn(whole(), change);
    if (Patch patch(whole(), after ? *after : whole()); after && patch.changes()) {
        m_whole = *after;
        m_history.push(new Command(*this, label, std::move(patch), mergeKey));
    }
    become(insideOf(whole(), m_trail));
    return after.has_value();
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
    Diagram parted = m_diagram;
    keepApart(parted, *m_beforeGesture);
    become(std::move(parted));
    Patch patch(m_beforeGesture.value_or(m_diagram), m_diagram);
    m_beforeGesture.reset();
    if (patch.changes() && m_whole)
        keep(label, m_diagram, {});
    else if (patch.changes())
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

const Study& Document::study() const
{
    if (!m_study || m_study->wording() != currentWording())
        m_study.emplace(m_diagram, currentWording(), m_netlist);
    return *m_study;
}

void Document::noteCursor(double frequency)
{
    m_diagram.cursor = frequency;
    if (m_whole)
        m_whole->cursor = frequency;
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
    m_study.reset();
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
