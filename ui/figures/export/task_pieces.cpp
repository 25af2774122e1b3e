#include "ui/figures/export/task_pieces.h"

#include "core/tr.h"
#include "ui/figures/export/derivation_pieces.h"

namespace scatterflow {
namespace {

void addWording(Pieces& pieces, const Diagram& diagram, std::size_t index)
{
    pieces.push_back(headingPiece(Tr::tr("Task %1").arg(index + 1), Rank::Subsection));
    pieces.push_back(textPiece(wordingOf(diagram, diagram.exercise.tasks[index])));
    pieces.back().role = Piece::Role::Heading;
}

Piece matrixOfAnswer(const TaskValues& answer, double frequency)
{
    const auto size = static_cast<std::size_t>(std::lround(std::sqrt(answer.values.size())));
    const ComplexStyle style =
        answer.form == MatrixForm::S ? ComplexStyle::MagnitudeAngle : ComplexStyle::RealImaginary;
    std::vector<MatrixCell> cells;
    for (const Complex& value : answer.values)
        cells.push_back(cellOf(value, cells.size() / size, cells.size() % size, answer.form, style));
    return matrixPiece(matrixFormNames()[static_cast<int>(answer.form)], frequency, cells);
}

} // namespace

void addOpenTasks(Pieces& pieces, const Subject& subject)
{
    const Diagram& diagram = subject.diagram();
    requireSolvable(diagram);
    for (std::size_t index = 0; index < diagram.exercise.tasks.size(); ++index) {
        const Task& task = diagram.exercise.tasks[index];
        addWording(pieces, diagram, index);
        const auto wanted = [&](const Control& control) { return describeTask(subject.study, task, control); };
        pieces.push_back(textPiece(*subject.ask(wanted).required()));
        pieces.back().role = Piece::Role::Heading;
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
        if (task.kind == Task::Kind::Number)
            pieces.push_back(
                textPiece(subjectOf(diagram, task) + ": " + solutionOf(subject.study, task).required()->text()));
        else if (task.kind == Task::Kind::Matrix)
            pieces.push_back(matrixOfAnswer(*solutionOf(subject.study, task).required(), frequency));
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
