// Adds goals to the plot, and changes them by typing.
#include "core/edit/typed_over.h"
#include "core/input_error.h"
#include "core/limits.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "ui/look/controls.h"
#include "ui/look/theme.h"
#include "ui/plots/live_chart.h"
#include "ui/plots/plot_dialogs.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>

namespace scatterflow {
namespace {

class GoalDialog : public QDialog {
public:
    /// Without an index, the goal is added on OK.
    GoalDialog(QWidget& window, Document& document, Goal goal, std::optional<std::size_t> index)
        : QDialog(&window), m_document(document), m_before(std::move(goal)), m_index(index)
    {
        QDialogButtonBox* buttons = setUpDialog(*this, Tr::tr("Goal"), [this] { apply(); });
        m_weight->setToolTip(asToolTip(Tr::tr("The optimiser multiplies this goal's margin by it.")));
        m_form->addRow(m_message);
        m_form->addRow(buttons);
        if (index)
            connect(buttons->addButton(Tr::tr("Remove"), QDialogButtonBox::DestructiveRole), &QPushButton::clicked,
                    this, [this, place = static_cast<std::ptrdiff_t>(*index)] {
                        m_document.edit(Tr::tr("Remove Goal"), [&](Diagram& diagram) {
                            diagram.view.goals.erase(diagram.view.goals.begin() + place);
                        });
                        accept();
                    });
        QLineEdit* level = m_max->text().isEmpty() ? m_min : m_max;
        level->setFocus();
        level->selectAll();
        resize(360, sizeHint().height() + 2 * fontMetrics().height());
    }

private:
    QLineEdit* addLine(const QString& name, const QString& text)
    {
        auto* line = named(name, new QLineEdit(text));
        m_form->addRow(name, line);
        return line;
    }

    /// A bare number takes the unit that the field had, or else that of `fallback`.
    [[nodiscard]] QString meant(const QLineEdit& line, const Value& before, const Value& fallback,
                                Quantity quantity) const
    {
        const QString old = editableText(typedText(before).isEmpty() ? fallback : before, quantity);
        const QString text = line.text().trimmed();
        return text == typedText(before) ? text
                                         : typedOver(text, old, quantity, m_document.diagram().settings.variables);
    }

    /// Throws InputError.
    [[nodiscard]] Goal typedGoal() const
    {
        const Variables& variables = m_document.diagram().settings.variables;
        const Netlist& netlist = m_document.netlist();
        const QString text = m_trace->text().trimmed();
        const auto read = Trace::read(text, variables, netlist.ports.size(), netlist.waves);
        const auto* trace = std::get_if<Trace>(&read);
        const Quantity quantity = trace ? trace->quantity() : Quantity::Number;
        Goal goal{text, meant(*m_from, m_before.from, netlist.sweep.start, Quantity::Frequency),
                  meant(*m_to, m_before.to, netlist.sweep.stop, Quantity::Frequency),
                  meant(*m_min, m_before.min, m_before.max, quantity),
                  meant(*m_max, m_before.max, m_before.min, quantity)};
        Tape tape;
        if (const QString weight = m_weight->text().trimmed(); !weight.isEmpty())
            goal.weight = Scope(variables, tape).readNumber(weight, Quantity::Number, Range::FixedReal);
        static_cast<void>(readGoal(goal, variables, netlist));
        return goal;
    }

    void apply()
    {
        try {
            const Goal goal = typedGoal();
            if (!m_index && m_document.diagram().view.goals.size() >= limits::goals)
                throw InputError(Tr::tr("the diagram would pass the limit of %1 goals").arg(limits::goals));
            m_document.edit(m_index ? Tr::tr("Change Goal") : Tr::tr("Add Goal"), [&](Diagram& diagram) {
                std::vector<Goal>& goals = diagram.view.goals;
                (m_index ? goals.at(*m_index) : goals.emplace_back()) = goal;
            });
            accept();
        } catch (const InputError& error) {
            showInColour(*m_message, error.message(), theme().error);
        }
    }

    Document& m_document;
    Goal m_before;
    std::optional<std::size_t> m_index;
    QFormLayout* m_form = new QFormLayout(this);
    QLineEdit* m_trace = addLine(Tr::tr("Trace"), m_before.trace);
    QLineEdit* m_from = addLine(Tr::tr("From"), editableText(m_before.from, Quantity::Frequency));
    QLineEdit* m_to = addLine(Tr::tr("Up to"), editableText(m_before.to, Quantity::Frequency));
    QLineEdit* m_min = addLine(Tr::tr("At least"), typedText(m_before.min));
    QLineEdit* m_max = addLine(Tr::tr("At most"), typedText(m_before.max));
    QLineEdit* m_weight = addLine(Tr::tr("Weight"), editableText(m_before.weight, Quantity::Number));
    QLabel* m_message = wrappedLabel(Tr::tr("Without its ends, the band is the whole sweep."));
};

Goal goalAtCursor(const Workspace& workspace, const FrequencyChart& plot, std::size_t trace, bool upper)
{
    const Trace& shown = plot.traces.plotted[trace].trace;
    const FrequencyRange& sweep = workspace.document.netlist().sweep;
    const double cursor = workspace.results.cursor();
    const double reach = std::min((sweep.stop - sweep.start) / 8, std::max(cursor, sweep.start) / 2);
    const auto end = [&](double place) {
        const bool inside = place > sweep.start + reach / 10 && place < sweep.stop - reach / 10;
        return inside ? Value(typeable(place, Quantity::Frequency, reach < cursor / 100 ? 6 : 3)) : Value(QString());
    };
    const Span span = plot.chart.y[plot.chart.lines[trace].axis].span;
    const double value = plot.valueAt(trace, LiveChart::cursorOn(plot, workspace));
    const double level = span.contains(value) ? value : (span.low + span.high) / 2;
    Goal goal{shown.text(), end(cursor - reach), end(cursor + reach)};
    (upper ? goal.max : goal.min) = draggedValue(level, shown.quantity());
    return goal;
}

} // namespace

Value draggedValue(double value, Quantity quantity)
{
    return typeable(value, quantity, 3);
}

void addLimitActions(QMenu& menu, Workspace& workspace, const std::shared_ptr<const FrequencyChart>& plot,
                     std::size_t trace)
{
    for (const bool upper : {true, false}) {
        const auto ask = [=, &workspace, &window = outermostOf(menu)] {
            (new GoalDialog(window, workspace.document, goalAtCursor(workspace, *plot, trace, upper), std::nullopt))
                ->open();
        };
        menu.addAction(upper ? Tr::tr("Add an Upper Limit…") : Tr::tr("Add a Lower Limit…"), ask);
    }
}

void editGoal(QWidget& parent, Document& document, std::size_t index)
{
    (new GoalDialog(outermostOf(parent), document, document.diagram().view.goals.at(index), index))->open();
}

} // namespace scatterflow
