#include "ui/plots/goal_editing.h"

#include "core/input_error.h"
#include "core/limits.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "ui/look/controls.h"
#include "ui/look/theme.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>

namespace scatterflow {

Value draggedValue(double value, Quantity quantity)
{
    return typeable(value, quantity, 3);
}

void addLimitActions(QMenu& menu, Workspace& workspace, const std::shared_ptr<const FrequencyChart>& plot,
                     std::size_t trace)
{
    for (const bool upper : {true, false}) {
        menu.addAction(upper ? Tr::tr("Add an Upper Limit") : Tr::tr("Add a Lower Limit"), [=, &workspace] {
            const Trace& shown = plot->traces.plotted[trace].trace;
            const FrequencyRange& sweep = workspace.document.netlist().sweep;
            const double cursor = workspace.results.cursor();
            const double reach = std::min((sweep.stop - sweep.start) / 8, std::max(cursor, sweep.start) / 2);
            const auto end = [&](double place) {
                const bool inside = place > sweep.start + reach / 10 && place < sweep.stop - reach / 10;
                return inside ? Value(typeable(place, Quantity::Frequency, reach < cursor / 100 ? 6 : 3))
                              : Value(QString());
            };
            const Span span = plot->chart.y[plot->chart.lines[trace].axis].span;
            const double value = plot->valueAt(trace, cursor);
            const bool seen = span.contains(value);
            Goal goal{shown.text(), end(cursor - reach), end(cursor + reach)};
            (upper ? goal.max : goal.min) = draggedValue(seen ? value : (span.low + span.high) / 2, shown.quantity());
            workspace.document.edit(Tr::tr("Add Goal"), [&](Diagram& diagram) {
                if (diagram.view.goals.size() >= limits::goals)
                    throw InputError(Tr::tr("the diagram would pass the limit of %1 goals").arg(limits::goals));
                diagram.view.goals.push_back(goal);
            });
        });
    }
}

void editGoal(QWidget& parent, Document& document, std::size_t index)
{
    auto* dialog = new QDialog(parent.window());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Tr::tr("Goal"));
    auto* form = new QFormLayout(dialog);
    const Goal before = document.diagram().view.goals.at(index);
    QList<QLineEdit*> lines;
    for (const auto& [name, text] :
         {std::pair(Tr::tr("Trace"), before.trace),
          std::pair(Tr::tr("From"), editableText(before.from, Quantity::Frequency)),
          std::pair(Tr::tr("Up to"), editableText(before.to, Quantity::Frequency)),
          std::pair(Tr::tr("At least"), typedText(before.min)), std::pair(Tr::tr("At most"), typedText(before.max)),
          std::pair(Tr::tr("Weight"), editableText(before.weight, Quantity::Number))}) {
        form->addRow(name, lines.emplace_back(new QLineEdit(text)));
        lines.back()->setAccessibleName(name);
    }
    lines.back()->setToolTip(asToolTip(Tr::tr("The optimiser multiplies this goal's margin by it.")));
    QLabel* message = plainLabel(Tr::tr("Without its ends, the band is the whole sweep."));
    message->setWordWrap(true);
    form->addRow(message);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    form->addRow(buttons);
    QObject::connect(buttons->addButton(Tr::tr("Remove"), QDialogButtonBox::DestructiveRole), &QPushButton::clicked,
                     dialog, [=, &document] {
                         document.edit(Tr::tr("Remove Goal"), [&](Diagram& diagram) {
                             diagram.view.goals.erase(diagram.view.goals.begin() + static_cast<std::ptrdiff_t>(index));
                         });
                         dialog->accept();
                     });
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, [=, &document] {
        const auto typed = [&](int line) { return lines[line]->text().trimmed(); };
        Goal goal{typed(0), typed(1), typed(2), typed(3), typed(4)};
        try {
            Tape tape;
            if (!typed(5).isEmpty())
                goal.weight = Scope(document.diagram().settings.variables, tape)
                                  .readNumber(typed(5), Quantity::Number, Range::FixedReal);
            static_cast<void>(readGoal(goal, document.diagram().settings.variables, document.netlist()));
            document.edit(Tr::tr("Change Goal"), [&](Diagram& diagram) { diagram.view.goals.at(index) = goal; });
            dialog->accept();
        } catch (const InputError& error) {
            message->setText(error.message());
            setTextColour(*message, theme().error);
        }
    });
    dialog->resize(360, dialog->sizeHint().height() + 2 * dialog->fontMetrics().height());
    dialog->open();
}

} // namespace scatterflow
