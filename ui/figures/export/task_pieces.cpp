#include "ui/figures/export/task_pieces.h"

#include "core/analysis/trace.h"
#include "core/blocks/registry.h"
#include "core/circuit/pure_symbols.h"
#include "core/exercise/design_tasks.h"
#include "core/input_error.h"
#include "core/symbolic/commentary.h"
#include "core/symbolic/naming.h"
#include "core/symbolic/notation.h"
#include "core/tr.h"
#include "ui/figures/export/derivation_pieces.h"
#include <QRegularExpression>

namespace scatterflow {
namespace {

void addWording(Pieces& pieces, const Diagram& diagram, std::size_t index)
{
    const Task& task = diagram.exercise.tasks[index];
    const QString points = task.points > 0 ? " (" + describePoints(task.points) + u')' : QString();
    pieces.push_back(headingPiece(Tr::tr("Task %1").arg(index + 1) + points, Rank::Subsection));
    pieces.push_back(markedTextPiece(wordingOf(diagram, task)));
    pieces.back().role = Piece::Role::Heading;
}

Piece matrixOfAnswer(const TaskValues& answer, double frequency)
{
    const ComplexStyle style =
        answer.form == MatrixForm::S ? ComplexStyle::MagnitudeAngle : ComplexStyle::RealImaginary;
    return matrixPiece(symbolOf(answer.form), frequency, cellsOf({answer.values, {}}, answer.form, style));
}

/// For markedTextPiece().
QString markedName(const Name& name)
{
    const Name shown = inNotation(name);
    return u'$' + shown.letter + QString(shown.primes, u'\'') +
           (shown.subscript.isEmpty() ? QString() : "_{" + shown.subscript + u'}') +
           (shown.superscript.isEmpty() ? QString() : "^{" + shown.superscript + u'}') + u'$';
}

/// A variable means the parameter that it stands in.
QString meaningOf(const DerivationSymbol& symbol, const Diagram& diagram)
{
    for (const Block& block : symbol.name.typed ? diagram.blocks : std::vector<Block>()) {
        for (const Parameter& parameter : typeOf(block)->parameters) {
            const Value* value = findValue(block, parameter.key);
            if (value && nameAsTyped(typedText(*value).trimmed()).identifier == symbol.name.identifier)
                return Tr::tr("%1 of %2").arg(parameter.label, block.id);
        }
    }
    return symbol.meaning;
}

/// The results that the text names, and the symbols that a formula may be written in.
void addDefinitions(Pieces& pieces, const Subject& subject, const Task& task, const QString& wanted,
                    QSet<QString>& done)
{
    static const QRegularExpression between(R"([^\w.]+|\.$)");
    const std::size_t first = pieces.size();
    const auto isNew = [&](const QString& name) { return !done.contains(name) && *done.insert(name) == name; };
    const Netlist& netlist = subject.study.netlist();
    const QStringList words = wanted.split(between);
    for (const TraceName& result : traceNames(std::min<std::size_t>(netlist.ports.size(), 9), netlist.waves)) {
        const bool isPlain = result.isFunction || parseEntryName(result.name) || netlist.waves.find(result.name);
        if (!isPlain && words.contains(result.name) && isNew(result.name))
            pieces.push_back(textPiece(result.name + ": " + result.help));
    }
    if (const auto request = task.kind == Task::Kind::Formula ? requestFor(subject.diagram(), task) : std::nullopt) {
        const std::shared_ptr<const Derivation> derivation = subject.derivationFor(*request);
        for (const Name& name : namesToListFor(*derivation)) {
            const auto isIt = [&](const auto& each) { return each.name.identifier == name.identifier; };
            const auto symbol = std::ranges::find_if(derivation->symbols, isIt);
            if (!isNew(name.identifier))
                continue;
            if (symbol != derivation->symbols.end())
                addLine(
                    pieces,
                    {DerivationLine::Kind::Legend, meaningOf(*symbol, subject.diagram()), {Formula::symbol(name), {}}});
            else
                addEquation(pieces, std::ranges::find_if(derivation->definitions, isIt)->equation(), false);
        }
    }
    pairUp(pieces, first);
    for (Piece& piece : std::span(pieces).subspan(first))
        piece.role = Piece::Role::Heading;
}

/// The trace's formula, and the numbers that go into it. Nothing for a trace without a closed form.
void addWorking(Pieces& pieces, const Subject& subject, const QString& trace, double frequency)
{
    constexpr std::size_t mostLines = 12;
    DerivationRequest request = requestNamed(trace, subject.study.netlist(), Level::Textbook);
    request.frequency = frequency;
    std::shared_ptr<const Derivation> derivation;
    try {
        derivation = subject.derivationFor(request);
    } catch (const InputError&) {
        return;
    }
    const std::vector<DerivationLine> lines = linesOf(*derivation, frequency, {}, Detail::Formula);
    if (lines.size() > mostLines)
        return;
    const Valuation valuation(*derivation, frequency);
    QSet<QString> used;
    for (const DerivationLine& line : lines) {
        addLine(pieces, line);
        line.equation.right.forEachSymbol([&](const Name& name) { used << name.identifier; });
    }
    QStringList values;
    for (const DerivationSymbol& symbol : derivation->symbols) {
        if (used.contains(symbol.name.identifier))
            values << markedName(symbol.name) + " = " + valueText(symbol, valuation);
    }
    for (const std::size_t index : derivation->definitionsFor(derivation->formula)) {
        const Name& name = derivation->definitions[index].name;
        values << markedName(name) + " = " + formatQuantity(valuation.of(name), Quantity::Number);
    }
    pieces.push_back(
        markedTextPiece(Tr::tr("With %1, this is %2.")
                            .arg(values.join(", "), valueText(*derivation, valuation.of(derivation->formula)))));
}

void addDesign(Pieces& pieces, const Subject& subject, const Task& task)
{
    const QString answer = solutionOf(subject.study, task).required()->text();
    if (answer.isEmpty()) {
        pieces.push_back(textPiece(Tr::tr("Any values that meet the goals are right. The diagram's own do not.")));
        return;
    }
    pieces.push_back(markedTextPiece(Tr::tr("Any values that meet the goals are right, such as %1.").arg(answer)));
    // The formulas for the unknowns, and for what else those use that the sheet does not give.
    const Variables& variables = subject.diagram().settings.variables;
    const Variables given = withoutUnknowns(subject.diagram()).settings.variables;
    QStringList names = task.unknowns;
    for (const QString& unknown : task.unknowns)
        names << variablesIn(variables.at(unknown), variables);
    names.removeDuplicates();
    for (const QString& name : std::as_const(names)) {
        if (const Value& value = variables.at(name);
            !given.contains(name) || (task.unknowns.contains(name) && !variablesIn(value, variables).isEmpty()))
            pieces.push_back(
                markedTextPiece(name + " = " + typedText(value).replace(u'*', u'·').replace("sqrt(", "√(")));
    }
}

} // namespace

void addOpenTasks(Pieces& pieces, const Subject& subject)
{
    const Diagram& diagram = subject.diagram();
    requireSolvable(diagram);
    QSet<QString> defined;
    for (std::size_t index = 0; index < diagram.exercise.tasks.size(); ++index) {
        const Task& task = diagram.exercise.tasks[index];
        addWording(pieces, diagram, index);
        const auto wanted = [&](const Control& control) { return describeTask(subject.study, task, control); };
        const QString words = *subject.ask(wanted).required();
        pieces.push_back(markedTextPiece(words));
        pieces.back().role = Piece::Role::Heading;
        addDefinitions(pieces, subject, task, words, defined);
        pieces.push_back(blankPiece(task.kind == Task::Kind::Number ? 55 : 85));
    }
}

void addAnswers(Pieces& pieces, const Subject& subject, const Theme& colours)
{
    const Diagram& diagram = subject.diagram();
    requireSolvable(diagram);
    Pieces steps;
    QStringList derived;
    for (std::size_t index = 0; index < diagram.exercise.tasks.size(); ++index) {
        const Task& task = diagram.exercise.tasks[index];
        const double frequency = frequencyOf(diagram, task);
        addWording(pieces, diagram, index);
        if (task.kind == Task::Kind::Number) {
            pieces.push_back(
                textPiece(subjectOf(diagram, task) + ": " + solutionOf(subject.study, task).required()->text()));
            addWorking(pieces, subject, task.of, frequency);
        } else if (task.kind == Task::Kind::Matrix) {
            pieces.push_back(matrixOfAnswer(*solutionOf(subject.study, task).required(), frequency));
        } else if (task.kind == Task::Kind::Design) {
            addDesign(pieces, subject, task);
        }
        const std::optional<DerivationRequest> request = requestFor(diagram, task);
        if (!request || (task.kind != Task::Kind::Formula && derived.contains(request->text())))
            continue;
        const std::shared_ptr<const Derivation> derivation = subject.derivationFor(*request);
        if (task.kind == Task::Kind::Formula) {
            for (const DerivationLine& line : linesOf(*derivation, frequency, {}, Detail::Formula))
                addLine(pieces, line);
        }
        if (!derived.contains(request->text()))
            DerivationPieces(diagram, *derivation, frequency, colours).addSection(steps, Detail::Outline);
        derived << request->text();
    }
    pieces.insert(pieces.end(), steps.begin(), steps.end());
}

} // namespace scatterflow
