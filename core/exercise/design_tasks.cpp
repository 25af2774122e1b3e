#include "core/exercise/design_tasks.h"

#include "core/analysis/goals.h"
#include "core/circuit/pure_symbols.h"
#include "core/circuit/substitution.h"
#include "core/input_error.h"
#include "core/symbolic/naming.h"
#include "core/symbolic/notation.h"
#include "core/tr.h"
#include "core/values/format.h"
#include <array>

#include <QRegularExpression>

namespace scatterflow {
namespace {

QStringList unknownsOf(const Diagram& diagram)
{
    QStringList unknowns;
    for (const Task& task : diagram.exercise.tasks)
        unknowns << (task.kind == Task::Kind::Design ? task.unknowns : QStringList());
    unknowns.removeIf([&](const QString& name) { return !diagram.settings.variables.contains(name); });
    return unknowns;
}

/// Throws InputError.
bool meetsItsGoals(const Diagram& diagram)
{
    Problems problems;
    const std::shared_ptr<const Network> network = prepareNetwork(compileNetlist(diagram), problems);
    requireNoError(problems);
    const Netlist& netlist = network->graph.netlist;
    return std::ranges::all_of(diagram.view.goals, [&](const Goal& goal) {
        const GoalLimits limits = readGoal(goal, diagram.settings.variables, netlist);
        const std::vector<double> frequencies = frequenciesOf(limits, netlist.sweep);
        return std::ranges::all_of(valuesAt(limits.trace, *network, frequencies),
                                   [&](const Complex& value) { return limits.marginOf(value.real()) >= -1e-9; });
    });
}

/// The value for each unknown, which may be named in any spelling that reads the same: θ_d for theta_d.
Variables readDesign(const QString& answer, const QStringList& unknowns)
{
    static const QRegularExpression between(R"([;\n]|(?:,|\s(?:and|und))\s*(?=\p{L}[\p{L}\d_]*\s*=))");
    const auto readingOf = [](const QString& name) { return readingsOf(nameAsTyped(name)).front(); };
    Variables given;
    for (const QString& part : answer.split(between)) {
        if (part.trimmed().isEmpty())
            continue;
        const bool isNamed = part.contains(u'=') || unknowns.size() > 1;
        const QString name = isNamed ? part.section(u'=', 0, 0).trimmed() : unknowns.front();
        const auto unknown = unknowns.contains(name) ? std::ranges::find(unknowns, name)
                                                     : std::ranges::find(unknowns, readingOf(name), readingOf);
        const QString value = isNamed ? part.section(u'=', 1).trimmed() : part.trimmed();
        if (unknown == unknowns.end())
            throw InputError(Tr::tr("%1 is not one of the unknowns; write %2")
                                 .arg(inQuotes(name), unknowns.join(" = …; ") + " = …"));
        if (!value.isEmpty() && !given.emplace(*unknown, value).second)
            throw InputError(Tr::tr("%1 is given twice").arg(*unknown));
    }
    for (const QString& unknown : unknowns) {
        if (!given.contains(unknown))
            throw InputError(Tr::tr("the value of %1 is missing").arg(unknown));
    }
    return given;
}

} // namespace

QStringList hiddenVariablesOf(const Diagram& diagram)
{
    const QStringList unknowns = unknownsOf(diagram);
    const auto isUnknown = [&](const QString& name) { return unknowns.contains(name); };
    QStringList hidden;
    for (const auto& [name, value] : unknowns.isEmpty() ? Variables() : diagram.settings.variables) {
        if (isUnknown(name) || std::ranges::any_of(variablesIn(value, diagram.settings.variables), isUnknown))
            hidden << name;
    }
    return hidden;
}

Diagram withoutUnknowns(Diagram diagram)
{
    Variables& variables = diagram.settings.variables;
    QStringList needed = unknownsOf(diagram);
    for (const QString& unknown : std::as_const(needed))
        variables[unknown] = QString();
    const auto note = [&](const Value& value) { needed << variablesIn(value, variables); };
    for (Block& block : diagram.blocks)
        forEachTypedValue(block, note);
    std::ranges::for_each(diagram.branches, note, &FreeBranch::gain);
    const Settings& settings = diagram.settings;
    for (const Value& value : {settings.referenceImpedance, settings.temperature, settings.sweep.start,
                               settings.sweep.stop, settings.sweep.points})
        note(value);
    for (const Goal& goal : diagram.view.goals)
        std::ranges::for_each(std::array<Value, 5>{goal.trace, goal.from, goal.to, goal.min, goal.max}, note);
    for (const Task& task : diagram.exercise.tasks)
        std::ranges::for_each(std::array<Value, 2>{task.of, task.at}, note);
    std::erase_if(variables, [&](const auto& variable) { return !needed.contains(variable.first); });
    return diagram;
}

void checkDesignTask(const Diagram& diagram, const Task& task)
{
    if (task.unknowns.isEmpty())
        throw InputError(Tr::tr("a design needs unknowns: the variables that a student must find"));
    for (const QString& name : task.unknowns) {
        if (!diagram.settings.variables.contains(name))
            throw InputError(Tr::tr("the unknown %1 is not a variable of this diagram").arg(inQuotes(name)));
    }
    if (diagram.view.goals.empty())
        throw InputError(Tr::tr("a design is judged by the diagram's goals, and it has none"));
    Diagram valued = diagram;
    valued.settings.variables = standInsFor(diagram).variables;
    const Netlist netlist = compileNetlist(valued);
    requireNoError(netlist.problems);
    for (const Goal& goal : diagram.view.goals)
        static_cast<void>(readGoal(goal, valued.settings.variables, netlist));
}

QString modelAnswerTo(const Diagram& diagram, const Task& task)
{
    if (!standInsFor(diagram).lacking.isEmpty() || !meetsItsGoals(diagram))
        return {};
    Tape tape;
    const Scope scope(diagram.settings.variables, tape);
    QStringList values;
    for (const QString& name : task.unknowns) {
        const QString typed = typedText(diagram.settings.variables.at(name)).simplified();
        const auto found = scope.variables().find(name);
        const bool isKnown = found != scope.variables().end() && found->second.term.isConstant();
        // A formula in which a plain number stands for ohms has no unit that could be trusted.
        const std::optional<Quantity> quantity = isKnown ? quantityOf(found->second.dimension) : std::nullopt;
        values << name + " = " +
                      (isKnown
                           ? formatQuantity(Complex(found->second.term.value()), quantity.value_or(Quantity::Number), 5)
                           : typed);
    }
    return values.join("; ");
}

bool meetsGoalsWith(Diagram diagram, const Task& task, const QString& answer)
{
    const Variables visible = withoutUnknowns(diagram).settings.variables;
    const QStringList hidden = hiddenVariablesOf(diagram);
    Variables& variables = diagram.settings.variables;
    const Variables given = readDesign(answer, task.unknowns);
    for (const auto& [name, value] : given) {
        for (const QString& used : variablesNamedIn(value, variables)) {
            if (!given.contains(used) && (hidden.contains(used) || !visible.contains(used)))
                throw InputError(Tr::tr("%1 is not given in this task").arg(used));
        }
    }
    for (const auto& [name, value] : given)
        variables[name] = value;
    return meetsItsGoals(diagram);
}

} // namespace scatterflow
