#include "ui/panels/design_choices.h"

#include "core/blocks/registry.h"
#include "core/edit/slider_steps.h"
#include "core/edit/tuning.h"
#include "core/input_error.h"
#include "core/limits.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "ui/figures/chart/frequency_chart.h"
#include "ui/look/controls.h"

#include <QInputDialog>
#include <QListWidget>
#include <QPushButton>

namespace scatterflow {
namespace {

void changeTolerances(Document& document, const QStringList& targets, const std::function<void(Tolerance&)>& change)
{
    document.edit(Tr::tr("Change Tolerance"), [&](Diagram& diagram) {
        for (const QString& target : targets) {
            const Tolerance* present = findTolerance(diagram, target);
            Tolerance tolerance = present ? *present : Tolerance{target, 0};
            change(tolerance);
            setTolerance(diagram, tolerance);
        }
    });
}

/// Asks again until the text can be read for every value.
void askForTolerance(QWidget& window, Document& document, const std::vector<Tolerance>& present)
{
    const QString question = Tr::tr("A share such as 2 %, or an amount such as 0.1 pF:");
    const auto given = std::ranges::find_if_not(present, &Tolerance::isNone);
    QInputDialog dialog(&window);
    dialog.setWindowTitle(Tr::tr("Tolerance"));
    dialog.setLabelText(question);
    dialog.setTextValue(given == present.end() ? QString() : describeTolerance(*given).mid(1).simplified());
    dialog.findChild<QLabel*>()->setTextFormat(Qt::PlainText);
    dialog.findChild<QLabel*>()->setWordWrap(true);
    while (dialog.exec() == QDialog::Accepted) {
        try {
            std::vector<Tolerance> typed;
            for (Tolerance tolerance : present) {
                // A bare number has the unit of the text that it replaces.
                tolerance.absolute = given == present.end() ? tolerance.absolute : given->absolute;
                typed.push_back(withTypedWidth(document.diagram(), tolerance, dialog.textValue()));
            }
            document.edit(Tr::tr("Change Tolerance"), [&](Diagram& diagram) {
                for (const Tolerance& tolerance : typed)
                    setTolerance(diagram, tolerance);
            });
            return;
        } catch (const InputError& error) {
            dialog.setLabelText(error.message() + "\n\n" + question);
        }
    }
}

QStringList selectedValues(const Document& document)
{
    const Diagram& diagram = document.diagram();
    QStringList names;
    for (const Block& block : diagram.blocks) {
        const BlockType* type = document.selection().blocks.contains(block.id) ? typeOf(block) : nullptr;
        for (std::size_t i = 0; type && i < type->parameters.size(); ++i) {
            const QString name = block.id + u'.' + type->parameters[i].key;
            if (const auto value = tunedValue(diagram, name); value && value->value != 0.0)
                names << name;
        }
    }
    return names;
}

} // namespace

void askToOptimise(QWidget& parent, Workspace& workspace, int series)
{
    const Diagram& diagram = workspace.document.diagram();
    const bool offers = diagram.view.sliders.empty() && !diagram.view.goals.empty();
    const QStringList likely = offers ? likelyFreeValues(diagram).mid(0, limits::freeValues) : QStringList();
    if (likely.isEmpty()) {
        workspace.optimiser.start(series);
        return;
    }
    auto* dialog = new QDialog(&outermostOf(parent));
    auto* list = named(Tr::tr("Free values"), new QListWidget);
    for (const QString& name : likely) {
        const NamedConstant value = tunedValue(diagram, name).value_or(NamedConstant());
        (new QListWidgetItem(describeTarget(diagram, name) + " = " + formatQuantity(value.value, value.quantity), list))
            ->setCheckState(Qt::Checked);
    }
    QDialogButtonBox* buttons = setUpDialog(*dialog, Tr::tr("Optimise"), [=, &workspace] {
        QStringList freed;
        for (int row = 0; row < list->count(); ++row) {
            if (list->item(row)->checkState() == Qt::Checked)
                freed << likely[row];
        }
        dialog->accept();
        workspace.optimiser.start(series, freed);
    });
    buttons->button(QDialogButtonBox::Ok)->setText(Tr::tr("Optimise"));
    columnIn(dialog, 10, {plainLabel(Tr::tr("Which values may change? Each gets a slider.")), list, buttons});
    dialog->open();
}

void fillSeriesMenu(QMenu& menu, Workspace& workspace)
{
    for (const QString& name : seriesNames())
        menu.addAction(Tr::tr("Optimise to %1").arg(name),
                       [&menu, &workspace, name] { askToOptimise(menu, workspace, parseSeries(name)); });
}

void fillSensitivityMenu(QMenu& menu, Workspace& workspace)
{
    Document& document = workspace.document;
    const QString present = document.diagram().view.sensitivity;
    QStringList traces{QString(), present};
    for (const Trace& trace : tracesOfPlot(document.diagram(), document.netlist()))
        traces << trace.text();
    traces.removeDuplicates();
    std::stable_sort(traces.begin(), traces.end());
    for (const QString& trace : traces) {
        addChoice(
            menu, trace.isEmpty() ? Tr::tr("None") : trace.simplified().left(60), trace == present, [&document, trace] {
                document.edit(Tr::tr("Show Sensitivity"), [&](Diagram& diagram) { diagram.view.sensitivity = trace; });
            });
    }
}

QString describeTolerance(const Tolerance& tolerance)
{
    if (tolerance.isAbsolute())
        return u'±' + typedText(tolerance.absolute).simplified().left(24).replace(u' ', u'\u00a0');
    return u'±' + formatQuantity(tolerance.percent, Quantity::Number) + "\u00a0%";
}

void fillToleranceMenu(QMenu& menu, Document& document, const QStringList& targets)
{
    std::vector<Tolerance> present;
    for (const QString& target : targets) {
        const Tolerance* tolerance = findTolerance(document.diagram(), target);
        present.push_back(tolerance ? *tolerance : Tolerance{target, 0});
    }
    const auto setTo = [&document, targets](double percent) {
        changeTolerances(document, targets, [=](Tolerance& tolerance) {
            tolerance = {tolerance.target, percent, tolerance.normal};
        });
    };
    for (const double percent : {0, 1, 2, 5, 10}) {
        const auto hasIt = [=](const Tolerance& each) { return !each.isAbsolute() && each.percent == percent; };
        addChoice(menu, percent == 0 ? Tr::tr("No Tolerance") : describeTolerance({{}, percent}),
                  std::ranges::all_of(present, hasIt), [=] { setTo(percent); });
    }
    menu.addAction(Tr::tr("Other…"),
                   [&window = outermostOf(menu), &document, present] { askForTolerance(window, document, present); });
    menu.addSeparator();
    const bool any = !std::ranges::all_of(present, &Tolerance::isNone);
    const bool normal =
        any && std::ranges::all_of(present, [](const Tolerance& each) { return each.normal || each.isNone(); });
    addChoice(menu, Tr::tr("Normal Distribution (3σ)"), normal, [&document, targets, normal] {
        changeTolerances(document, targets, [=](Tolerance& tolerance) { tolerance.normal = !normal; });
    })->setEnabled(any);
}

void fillTolerancesMenu(QMenu& menu, Document& document)
{
    constexpr qsizetype mostEntries = 40;
    const Diagram& diagram = document.diagram();
    QStringList all;
    for (const Tolerance& tolerance : diagram.view.tolerances)
        all << tolerance.target;
    for (const Tuning& slider : diagram.view.sliders) {
        if (tunedValue(diagram, slider.target))
            all << slider.target;
    }
    QStringList entries = selectedValues(document) + all + likelyFreeValues(diagram);
    entries.removeDuplicates();
    if (all.isEmpty())
        all = likelyFreeValues(diagram);
    all.removeDuplicates();
    const auto addEntry = [&](QString text, const QStringList& targets) {
        fillWhenShown(*menu.addMenu(text.replace(u'&', "&&")),
                      [&document, targets](QMenu& choices) { fillToleranceMenu(choices, document, targets); });
    };
    if (all.size() > 1) {
        addEntry(diagram.view.sliders.empty() ? Tr::tr("All Parts") : Tr::tr("All Sliders"), all);
        menu.addSeparator();
    }
    for (const QString& target : entries.mid(0, mostEntries)) {
        const Tolerance* tolerance = findTolerance(diagram, target);
        addEntry(describeTarget(diagram, target) + (tolerance ? "  " + describeTolerance(*tolerance) : QString()),
                 {target});
    }
    if (entries.isEmpty())
        menu.addAction(Tr::tr("Select a block to see its values here."))->setEnabled(false);
}

} // namespace scatterflow
