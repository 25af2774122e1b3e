#include "ui/window/popups.h"

#include "core/blocks/registry.h"
#include "core/blocks/subcircuit.h"
#include "core/tr.h"
#include "ui/canvas/canvas.h"
#include "ui/canvas/gestures.h"
#include "ui/figures/drawing/free_figure.h"
#include "ui/inspector/inspector.h"
#include "ui/look/controls.h"
#include "ui/panels/palette.h"
#include "ui/window/adding.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QKeyEvent>

namespace scatterflow {
namespace {

/// A frame on the canvas that goes when it loses the focus, or on Esc.
class Popup : public QFrame {
public:
    Popup(Canvas& canvas, QWidget* content, QWidget& focus, QPointF centre, QSize size) : QFrame(&canvas)
    {
        setFrameShape(QFrame::StyledPanel);
        setAutoFillBackground(true);
        setAttribute(Qt::WA_NoMousePropagation);
        setCursor(Qt::ArrowCursor);
        columnIn(this, 4, {content})->setSizeConstraint(QLayout::SetMinimumSize);
        size = size.boundedTo(canvas.size());
        const QPoint corner = centre.toPoint() - QPoint(size.width(), size.height()) / 2;
        setGeometry({{std::clamp(corner.x(), 0, canvas.width() - size.width()),
                      std::clamp(corner.y(), 0, canvas.height() - size.height())},
                     size});
        show();
        focus.setFocus(Qt::TabFocusReason);
        connect(qApp, &QApplication::focusChanged, this, [this](QWidget*, QWidget* now) {
            if (!isAncestorOf(now))
                dismiss();
        });
    }

    /// Whether Enter closes it.
    std::function<bool()> isDone = [] { return true; };
    std::function<void()> onEscape = [] {};

    void dismiss()
    {
        if (isAncestorOf(QApplication::focusWidget()))
            parentWidget()->setFocus();
        hide();
        deleteLater();
    }

protected:
    // Keys that the content does not use must not reach the canvas.
    void keyPressEvent(QKeyEvent* event) override
    {
        const bool enters = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
        if (event->key() == Qt::Key_Escape)
            onEscape();
        if (event->key() == Qt::Key_Escape || (enters && isDone()))
            dismiss();
    }
};

const Parameter* parameterToEdit(const Block& block, const QString& key)
{
    const BlockType* type = typeOf(block);
    if (!type)
        return nullptr;
    return key.isEmpty() ? mainParameter(block) : type->parameter(key);
}

/// On the value that was aimed at, or else on the block.
QPointF placeToEdit(const Canvas& canvas, const Block& block, const QString& key)
{
    for (const Caption::ShownValue& value : canvas.valuesShownAt(block.id)) {
        if (value.key == key)
            return value.area.center();
    }
    return canvas.viewport().toWidget(cardOf(block).center());
}

std::function<void()> undoingTo(Document& document, int index)
{
    return [&document, index] {
        while (document.history().index() > index)
            document.undo();
    };
}

/// Esc takes back all that was done in it.
Popup* openField(MainWindow& window, const QString& title, QWidget* field, QPointF centre, int lines)
{
    auto* content = new QWidget;
    columnIn(content, 0, {plainLabel(title), field, nullptr});
    auto* popup =
        new Popup(window.canvas(), content, *field, centre, {210, lines * window.fontMetrics().height() + 14});
    Document& document = window.workspace().document;
    popup->onEscape = undoingTo(document, document.history().index());
    return popup;
}

void openValue(MainWindow& window, const QString& owner, const ValueField::Binding& binding, QPointF centre)
{
    Document& document = window.workspace().document;
    auto* field = new ValueField(document, binding);
    field->editor()->setAccessibleName(Tr::tr("Value in place"));
    Popup* popup =
        openField(window, owner + ": " + binding.label, field, centre, binding.quantity == Quantity::Ratio ? 6 : 5);
    field->editor()->selectAll();
    // A bad value stays open to be mended, or the next keys would act on the canvas.
    popup->isDone = [&document, popup, owns = binding.owns] {
        const bool bad = std::ranges::any_of(
            document.netlist().problems, [&](const Problem& problem) { return problem.isError() && owns(problem); });
        if (bad)
            popup->resize(popup->width(), 7 * popup->fontMetrics().height());
        return !bad;
    };
}

void openName(MainWindow& window, const QString& id)
{
    Document& document = window.workspace().document;
    const QPointF at = placeOfWave(document.diagram(), document.netlist().waves.find(id).value_or(Wave()));
    auto* line = new TypedLine(Tr::tr("Name in place"),
                               {[&document] { return document.selection().onlyNode().value_or(QString()); },
                                [&document](const QString& name) { renameSelectedNode(document, name); }});
    line->refresh();
    openField(window, Tr::tr("Name"), line, window.canvas().viewport().toWidget(at), 3);
}

/// A dialog in which two of the `names` are chosen.
void askForPair(MainWindow& window, const QString& title, const QStringList& labels, const QStringList& names,
                std::pair<int, int> offered, const std::function<void(int, int)>& chosen)
{
    auto* dialog = new QDialog(&window);
    QComboBox* from = choiceBox(labels.front(), names, {});
    QComboBox* to = choiceBox(labels.back(), names, {});
    from->setCurrentIndex(offered.first);
    to->setCurrentIndex(offered.second);
    QDialogButtonBox* buttons = setUpDialog(*dialog, title, [=] {
        dialog->accept();
        chosen(from->currentIndex(), to->currentIndex());
    });
    QHBoxLayout* row = rowOf({plainLabel(Tr::tr("From")), from, plainLabel(Tr::tr("to")), to});
    columnIn(dialog, 12, {row, buttons})->setSpacing(12);
    dialog->open();
}

} // namespace

void quickAdd(MainWindow& window)
{
    auto* palette = new Palette(window.workspace().document);
    palette->search().setAccessibleName(Tr::tr("Quick add"));
    const std::optional<QString> after = window.workspace().document.selection().onlyBlock();
    palette->search().setPlaceholderText(after ? Tr::tr("Add after %1").arg(*after) : Tr::tr("Add a block"));
    palette->list().setCurrentRow(0);
    auto* popup = new Popup(window.canvas(), palette, palette->search(), window.canvas().rect().center(), {230, 280});
    const auto add = [&window, popup](const BlockType& type) {
        popup->dismiss();
        addNextToSelection(window.workspace().document, window.canvas(), type);
    };
    QObject::connect(&palette->list(), &BlockList::chosen, popup, add);
    QObject::connect(&palette->list(), &BlockList::picked, popup, add);
}

void askForGain(MainWindow& window)
{
    Document& document = window.workspace().document;
    const int before = document.history().index() - 1;
    editInPlace(window);
    for (QFrame* frame : window.canvas().findChildren<QFrame*>(Qt::FindDirectChildrenOnly)) {
        if (auto* popup = dynamic_cast<Popup*>(frame); popup && !popup->isHidden())
            popup->onEscape = undoingTo(document, before);
    }
}

void editInPlace(MainWindow& window, const QString& key)
{
    Document& document = window.workspace().document;
    const std::optional<QString> id = document.selection().onlyBlock();
    const auto index = id ? findBlock(document.diagram(), *id) : std::nullopt;
    const Block* block = index ? &document.diagram().blocks[*index] : nullptr;
    const Parameter* parameter = block ? parameterToEdit(*block, key) : nullptr;
    const Sheet sheet = document.sheet();
    const std::optional<std::size_t> branch = document.selection().onlyBranch();
    if (block && isSubcircuit(*block) && !parameter) {
        document.goTo(document.trail() + QStringList{block->id});
    } else if (parameter) {
        openValue(window, block->id.simplified(), bindParameter(document.diagram(), block->id, *parameter),
                  placeToEdit(window.canvas(), *block, key));
    } else if (const FreeFigure::Arc* arc =
                   branch ? sheet.freeFigure(window.workspace().display->circuit).arcOf(*branch) : nullptr) {
        const FreeBranch& drawn = document.diagram().branches[arc->branch];
        openValue(window, drawn.from + " → " + drawn.to, bindGain(arc->branch),
                  window.canvas().viewport().toWidget(arc->label.centre));
    } else if (const std::optional<QString> node = document.selection().onlyNode()) {
        openName(window, *node);
    } else {
        window.inspector().focusMainField();
    }
}

void askForBranch(MainWindow& window)
{
    Document& document = window.workspace().document;
    const WaveNames& waves = document.netlist().waves;
    QStringList names;
    for (const Wave wave : waves.all())
        names << waves.nameOf(wave);
    if (names.isEmpty()) {
        emit document.remarked(Tr::tr("There is no node yet. Double-click on the canvas to place one."));
        return;
    }
    const std::set<QString>& selected = document.selection().nodes;
    qsizetype from = selected.empty() ? 0 : std::max<qsizetype>(0, names.indexOf(*selected.begin()));
    // The node that was placed last is where a chain goes on to.
    if (from > 0 && selected.size() == 1 && from + 1 == std::ssize(document.diagram().nodes) &&
        std::ranges::count(document.diagram().branches, names[from], &FreeBranch::to) == 0)
        --from;
    const qsizetype to = selected.size() > 1 ? names.indexOf(*selected.rbegin()) : (from + 1) % names.size();
    askForPair(window, Tr::tr("Add Branch"), {Tr::tr("From node"), Tr::tr("To node")}, names,
               {static_cast<int>(from), static_cast<int>(to)}, [&window, &document, names](int start, int end) {
                   window.activateWindow();
                   if (joinWaves(document, names[start], names[end]))
                       askForGain(window);
               });
}

void askForWire(MainWindow& window)
{
    Document& document = window.workspace().document;
    const Nets& nets = document.netlist().nets;
    std::vector<Pin> pins;
    QStringList names;
    std::vector<int> free;
    for (std::size_t block = 0; block < document.diagram().blocks.size(); ++block) {
        for (std::size_t pin = 0; pin < nets.pinCount(block); ++pin) {
            if (!nets.isWired({block, pin}))
                free.insert(document.selection().blocks.contains(document.diagram().blocks[block].id) ? free.begin()
                                                                                                      : free.end(),
                            static_cast<int>(pins.size()));
            names << pins.emplace_back(pinAt(document.diagram(), {block, pin})).text();
        }
    }
    if (pins.size() < 2) {
        emit document.remarked(Tr::tr("There are no two pins to wire yet."));
        return;
    }
    askForPair(window, Tr::tr("Wire Pins"), {Tr::tr("From pin"), Tr::tr("To pin")}, names,
               {free.empty() ? 0 : free.front(), free.size() < 2 ? 1 : free.back()},
               [&document, pins](int from, int to) {
                   wirePins(document, pins[static_cast<std::size_t>(from)], pins[static_cast<std::size_t>(to)]);
               });
}

} // namespace scatterflow
