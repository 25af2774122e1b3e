// The Edit menu, and which of its commands the canvas's context menu offers for what.
#include "core/edit/blocks.h"
#include "core/edit/free_graph.h"
#include "core/edit/placement.h"
#include "core/edit/wiring.h"
#include "core/io/sflow.h"
#include "core/layout/arrange.h"
#include "core/layout/node_layout.h"
#include "core/tr.h"
#include "ui/canvas/canvas.h"
#include "ui/files/copy_menus.h"
#include "ui/window/adding.h"
#include "ui/window/canvas_menu.h"
#include "ui/window/main_window.h"
#include "ui/window/menus.h"
#include "ui/window/popups.h"

#include <QApplication>
#include <QClipboard>
#include <QMenuBar>

namespace scatterflow {
namespace {

void selectNeighbour(MainWindow& window, std::ptrdiff_t direction)
{
    Document& document = window.workspace().document;
    std::vector<std::pair<QPoint, Selection>> parts;
    for (const Block& block : document.diagram().blocks)
        parts.emplace_back(block.at.value_or(QPoint()), Selection{{block.id}});
    for (const FreeNode& node : document.diagram().nodes)
        parts.emplace_back(node.at.value_or(QPoint()), Selection{.nodes = {node.id}});
    std::ranges::stable_sort(parts, {}, [](const auto& part) { return std::pair(part.first.x(), part.first.y()); });
    for (std::size_t branch = 0; branch < document.diagram().branches.size(); ++branch)
        parts.emplace_back(QPoint(), Selection{.branches = {branch}});
    if (parts.empty())
        return;
    const auto present = std::ranges::find(parts, document.selection(), &std::pair<QPoint, Selection>::second);
    const std::ptrdiff_t from = present == parts.end() && direction > 0 ? -1 : present - parts.begin();
    document.select(parts[static_cast<std::size_t>((from + direction + std::ssize(parts)) % std::ssize(parts))].second);
    if (const std::optional<QString> id = document.selection().onlyBlock())
        window.canvas().reveal(*id);
}

/// At the pointer; if a node is there already, further right.
void placeNode(MainWindow& window)
{
    const std::vector<FreeNode>& nodes = window.workspace().document.diagram().nodes;
    QPoint at = window.canvas().insertionPoint();
    const auto isNear = [&at](const FreeNode& node) { return (node.at.value_or(QPoint()) - at).manhattanLength() < 4; };
    while (std::ranges::any_of(nodes, isNear))
        at.rx() += nodePitch;
    window.canvas().addNodeAt(at);
}

void selectAll(Document& document)
{
    Selection all;
    for (const Block& block : document.diagram().blocks)
        all.blocks.insert(block.id);
    while (all.notes.size() < document.diagram().notes.size())
        all.notes.insert(all.notes.size());
    for (const FreeNode& node : document.diagram().nodes)
        all.nodes.insert(node.id);
    while (all.branches.size() < document.diagram().branches.size())
        all.branches.insert(all.branches.size());
    document.select(all);
}

void addNote(MainWindow& window)
{
    Document& document = window.workspace().document;
    Diagram clip;
    clip.notes.push_back({Tr::tr("Note"), {}, 24});
    pasteClip(document, window.canvas(), Tr::tr("Add Note"), true, [&] { return clip; });
    if (!document.selection().notes.empty())
        editInPlace(window);
}

/// Builds the menu, and keeps each command enabled only while there is something for it to act on.
class EditMenu {
public:
    EditMenu(MainWindow& window, QMenu& menu) : m_window(window), m_document(window.workspace().document), m_menu(menu)
    {
    }

    QAction* command(const QString& text, const QList<QKeySequence>& keys, std::size_t needsSelected,
                     std::function<void()> run, const QString& iconName = {})
    {
        // An edit shows the diagram again if the derivation had the canvas.
        const auto showAndRun = [&lesson = m_window.workspace().lesson, run = std::move(run)] {
            if (lesson.ownsCanvas())
                lesson.setPage(Lesson::Page::Formula);
            run();
        };
        QAction* action = addCommand(m_menu, text, keys, showAndRun, iconName);
        const auto follow = [action, needsSelected, &document = m_document] {
            action->setEnabled(document.selection().size() >= needsSelected);
        };
        QObject::connect(&m_document, &Document::selectionChanged, action, follow);
        follow();
        return action;
    }

    QAction* onSelection(const QString& text, const QList<QKeySequence>& keys, std::size_t needsSelected,
                         std::function<void(Diagram&, const Selection&)> change, const QString& iconName = {})
    {
        const auto run = [&document = m_document, label = QString(text).remove(u'&'), change = std::move(change)] {
            document.edit(label,
                          [&, selection = document.selection()](Diagram& diagram) { change(diagram, selection); });
        };
        return command(text, keys, needsSelected, run, iconName);
    }

    void addHistory(QToolBar& tools)
    {
        QAction* undo = addCommand(
            m_menu, Tr::tr("&Undo"), {QKeySequence("Ctrl+Z")}, [&document = m_document] { document.undo(); }, "undo");
        QAction* redo = addCommand(
            m_menu, Tr::tr("&Redo"), {QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")},
            [&document = m_document] { document.redo(); }, "redo");
        const auto follow = [undo, redo, &history = m_document.history()] {
            undo->setEnabled(history.canUndo());
            redo->setEnabled(history.canRedo());
            undo->setText(Tr::tr("&Undo") + u' ' + history.undoText().replace("&", "&&"));
            redo->setText(Tr::tr("&Redo") + u' ' + history.redoText().replace("&", "&&"));
        };
        QObject::connect(&m_document, &Document::changed, undo, follow, Qt::DirectConnection);
        QObject::connect(&m_document.history(), &QUndoStack::indexChanged, undo, follow);
        tools.addActions({undo, redo});
    }

    void addClipboard(CanvasMenu& context)
    {
        MainWindow& window = m_window;
        Document& document = m_document;
        const auto copy = [&document] {
            QApplication::clipboard()->setText(
                QString::fromUtf8(printSflow(copyOf(document.diagram(), document.selection()))));
        };
        const auto cut = [copy, &document] {
            copy();
            document.edit(Tr::tr("Cut"),
                          [selection = document.selection()](Diagram& diagram) { removeSelected(diagram, selection); });
        };
        const auto pasteText = [&window, &document] {
            const QString text = QApplication::clipboard()->text();
            if (text.contains("scatterflow"))
                pasteClip(document, window.canvas(), Tr::tr("Paste"), true, [&] { return parseSflow(text.toUtf8()); });
            else
                emit document.remarked(Tr::tr("The clipboard holds no blocks."));
        };
        const auto duplicate = [&window, &document] {
            pasteClip(document, window.canvas(), Tr::tr("Duplicate"), false,
                      [&] { return copyOf(document.diagram(), document.selection()); });
        };
        const CanvasMenu::Targets copyable = CanvasMenu::Blocks | CanvasMenu::Notes | CanvasMenu::Nodes;
        context.offer(command(Tr::tr("Cu&t"), {QKeySequence("Ctrl+X")}, 1, cut), copyable);
        context.offer(command(Tr::tr("&Copy"), {QKeySequence("Ctrl+C")}, 1, copy), copyable);
        context.offer(command(Tr::tr("&Paste"), {QKeySequence("Ctrl+V")}, 0, pasteText), CanvasMenu::Paper);
        context.offer(command(Tr::tr("D&uplicate"), {QKeySequence("Ctrl+D")}, 1, duplicate), copyable);
        context.offer(onSelection(Tr::tr("&Delete"), {Qt::Key_Delete, Qt::Key_Backspace}, 1, removeSelected, "delete"),
                      copyable | CanvasMenu::Wires | CanvasMenu::Branches);
        context.offer(onSelection(Tr::tr("Delete and Close the &Gap"), keysWithMac({"Shift+Del"}, {"Shift+Backspace"}),
                                  1, removeAndClose),
                      CanvasMenu::Blocks);
    }

    void addArranging(CanvasMenu& context, QToolBar& tools)
    {
        const auto aligning = [](Qt::Orientation orientation) {
            return
                [orientation](Diagram& diagram, const Selection& selection) { align(diagram, selection, orientation); };
        };
        const CanvasMenu::Targets turnable = CanvasMenu::Blocks | CanvasMenu::Several;
        context.offer(onSelection(Tr::tr("Rotat&e"), {Qt::Key_R}, 1, rotate, "rotate"), turnable);
        context.offer(onSelection(Tr::tr("&Mirror"), {Qt::Key_M}, 1, mirror, "mirror"), turnable);
        context.offer(onSelection(Tr::tr("Reverse Branch"), {QKeySequence("Shift+R")}, 1, reverseBranches),
                      CanvasMenu::Branches);
        context.offer(onSelection(Tr::tr("Align in a Row"), {Qt::Key_L}, 2, aligning(Qt::Horizontal)),
                      CanvasMenu::Several);
        context.offer(onSelection(Tr::tr("Align in a Column"), {QKeySequence("Shift+L")}, 2, aligning(Qt::Vertical)),
                      CanvasMenu::Several);
        context.offer(onSelection(Tr::tr("Straighten Wires"), {}, 1, straighten),
                      CanvasMenu::Wires | CanvasMenu::Branches | CanvasMenu::Several);
        const auto tidy = [&window = m_window, &document = m_document] {
            document.edit(Tr::tr("Tidy Layout"), arrange);
            window.canvas().fit();
        };
        QAction* tidying = command(Tr::tr("Tidy &Layout"), {QKeySequence("Ctrl+L")}, 0, tidy, "tidy");
        context.offer(tidying, CanvasMenu::Paper);
        tools.addAction(tidying);
    }

    void addAdding(CanvasMenu& context, QToolBar& tools)
    {
        MainWindow& window = m_window;
        QAction* block = command(
            Tr::tr("&Add Block…"), {Qt::Key_A}, 0, [&window] { quickAdd(window); }, "add");
        context.offer(block, CanvasMenu::Paper | CanvasMenu::OneBlock | CanvasMenu::Wires);
        tools.addAction(block);
        EditMenu other(window, *m_menu.addMenu(Tr::tr("Add &Other")));
        context.offer(other.command(
                          Tr::tr("Add N&ote"), {Qt::Key_T}, 0, [&window] { addNote(window); }, "note"),
                      CanvasMenu::Paper);
        other.command(Tr::tr("&Wire Pins…"), {Qt::Key_W}, 0, [&window] { askForWire(window); });
        context.offer(other.command(Tr::tr("Add Node"), {Qt::Key_D}, 0, [&window] { placeNode(window); }),
                      CanvasMenu::Paper);
        context.offer(other.command(Tr::tr("Add Branch…"), {Qt::Key_B}, 0, [&window] { askForBranch(window); }),
                      CanvasMenu::Nodes);
    }

    void addViews()
    {
        MainWindow& window = m_window;
        Workspace& workspace = window.workspace();
        command(Tr::tr("Copy the Drawing as &Image"), {QKeySequence("Ctrl+Shift+C")}, 0,
                [&window, &workspace] { copyView(window, workspace, drawingOnScreen(workspace), Clip::Image); });
        m_menu.addSeparator();
        for (const ExportView& view : exportViews()) {
            if (view.isCopied && (!view.has(ExportView::Copper) || hasPrintedParts(workspace.document.diagram())))
                addCopyEntries(*m_menu.addMenu(view.title), view.key, [&window, &workspace, &view](Clip clip) {
                    copyView(window, workspace, view.key, clip);
                });
        }
    }

private:
    MainWindow& m_window;
    Document& m_document;
    QMenu& m_menu;
};

} // namespace

void addEditMenu(MainWindow& window, QToolBar& tools)
{
    Document& document = window.workspace().document;
    QMenu& menu = *window.menuBar()->addMenu(Tr::tr("&Edit"));
    EditMenu edit(window, menu);
    edit.addHistory(tools);
    menu.addSeparator();
    tools.addSeparator();

    auto* context = new CanvasMenu(window, document);
    edit.addAdding(*context, tools);
    context->offer(edit.command(Tr::tr("Edit &Value"), {Qt::Key_F2}, 1, [&window] { editInPlace(window); }),
                   CanvasMenu::OneBlock | CanvasMenu::OneOther);
    menu.addSeparator();
    context->offerSeparator();
    edit.addClipboard(*context);
    menu.addSeparator();
    context->offerSeparator();
    EditMenu(window, *menu.addMenu(Tr::tr("Arra&nge"))).addArranging(*context, tools);
    context->offerSeparator();
    fillSubcircuitMenu(*menu.addMenu(Tr::tr("Su&b-circuit")), *context, window);
    QMenu& views = *menu.addMenu(Tr::tr("Cop&y a View"));
    EditMenu(window, views).addViews();
    context->offer(views.menuAction(), CanvasMenu::Paper);
    EditMenu selecting(window, *menu.addMenu(Tr::tr("&Select")));
    context->offer(
        selecting.command(Tr::tr("&Select All"), {QKeySequence("Ctrl+A")}, 0, [&document] { selectAll(document); }),
        CanvasMenu::Paper);
    selecting.command(Tr::tr("Select &Next Block"), {Qt::Key_N}, 0, [&window] { selectNeighbour(window, 1); });
    selecting.command(Tr::tr("Select Previous &Block"), {QKeySequence("Shift+N")}, 0,
                      [&window] { selectNeighbour(window, -1); });

    QObject::connect(&window.canvas(), &Canvas::menuRequested, context,
                     [context](QPoint global) { context->popup(global); });
    QObject::connect(&window.canvas(), &Canvas::editRequested, &window,
                     [&window](const QString& key) { editInPlace(window, key); });
}

} // namespace scatterflow
