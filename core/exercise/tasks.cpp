#include "core/exercise/tasks.h"

#include "core/analysis/goals.h"
#include "core/analysis/trace.h"
#include "core/analysis/waves.h"
#include "core/circuit/pure_symbols.h"
#include "core/derivation/trace_formula.h"
#include "core/exercise/design_tasks.h"
#include "core/input_error.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "core/values/scope.h"

#include <QRegularExpression>

namespace scatterflow {
namespace {

TaskValues matrixFor(const std::shared_ptr<const Network>& network, const QString& name, double frequency)
{
    const qsizetype form = QStringList{"S", "Z", "Y", "ABCD", "T"}.indexOf(name.isEmpty() ? "S" : name.toUpper());
    if (form < 0)
        throw InputError(Tr::tr("a matrix is S, Z, Y, ABCD or T, not %1").arg(inQuotes(name)));
    if (network->graph.netlist.ports.empty())
        throw InputError(Tr::tr("there is no port, and so no S-matrix; trace and derive give the ratios of waves"));
    const WaveField field(network, frequency);
    if (!field.isSolved())
        requireNoError(field.problems());
    const ConvertedMatrix matrix = field.matrixAs(static_cast<MatrixForm>(form));
    if (matrix.entries.empty())
        throw InputError(matrix.whyNot);
    return {matrix.entries, Quantity::Any, static_cast<MatrixForm>(form)};
}

} // namespace

QString wordingOf(const Diagram& diagram, const Task& task)
{
    static const QRegularExpression place(R"((?:(?:[_^]|\\\p{L}+)(?:\{[^{}]*\})+)(*SKIP)(*FAIL)|\{([^{}]+)\})");
    const QStringList hidden = hiddenVariablesOf(diagram);
    QString text;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : place.globalMatch(task.text)) {
        const auto variable = diagram.settings.variables.find(match.captured(1));
        if (variable == diagram.settings.variables.end() || isPureSymbol(variable->second))
            continue;
        text += task.text.mid(done, match.capturedStart() - done) +
                (hidden.contains(variable->first) ? "?" : typedText(variable->second));
        done = match.capturedEnd();
    }
    return text + task.text.mid(done);
}

QString subjectOf(const Diagram& diagram, const Task& task)
{
    if (task.kind == Task::Kind::Design)
        return task.unknowns.join(", ");
    if (task.kind == Task::Kind::Formula)
        return Tr::tr("The formula of %1").arg(task.of);
    const QString what = task.kind == Task::Kind::Matrix
                             ? Tr::tr("%1-matrix").arg(task.of.isEmpty() ? "S" : task.of.toUpper())
                             : task.of;
    return Tr::tr("%1 at %2").arg(what, formatEngineering(frequencyOf(diagram, task), "Hz", 7));
}

QString describePoints(double points)
{
    return points == 1 ? Tr::tr("1 point") : Tr::tr("%1 points").arg(formatQuantity(points, Quantity::Number));
}

double frequencyOf(const Diagram& diagram, const Task& task)
{
    if (isPureSymbol(task.at))
        return compileNetlist(diagram).sweep.middle();
    Tape tape;
    return Scope(diagram.settings.variables, tape).readNumber(task.at, Quantity::Frequency, Range::FixedNonNegative);
}

std::optional<DerivationRequest> requestFor(const Diagram& diagram, const Task& task)
{
    static const QRegularExpression named(R"(([\w.]+)\s*/\s*([\w.]+)|\b([Ss]\d+(?:[_,]\d+)?)\b|\bZin(\d)\b)");
    const Netlist netlist = compileNetlist(diagram);
    if (task.kind == Task::Kind::Matrix)
        return usualRequest(netlist, Level::Textbook);
    if (task.kind == Task::Kind::Formula)
        return requestNamed(task.of, netlist, Level::Textbook);
    if (task.kind == Task::Kind::Design)
        return std::nullopt;
    if (const auto term = netlist.waves.findObservable(task.of); term && term->kind == Observable::Kind::Term)
        return requestNamed(task.of, netlist, Level::Textbook);
    for (qsizetype start = 0; start < task.of.size(); ++start) {
        const QRegularExpressionMatch match =
            named.match(task.of, start, QRegularExpression::NormalMatch, QRegularExpression::AnchorAtOffsetMatchOption);
        DerivationRequest request{.level = Level::Textbook, .to = match.captured(1), .from = match.captured(2)};
        const QString port = match.captured(4);
        const auto entry = parseEntryName(port.isEmpty() ? match.captured(3) : u'S' + port + port);
        std::tie(request.row, request.column) = entry.value_or(std::pair(0U, 0U));
        if ((entry || request.isRatio()) && request.fits(netlist))
            return request;
        // A ratio of entries, such as S21/S31, leads to the first of them.
        if (const auto first = parseEntryName(request.to);
            first && std::max(first->first, first->second) < netlist.ports.size())
            return DerivationRequest{first->first, first->second, Level::Textbook};
    }
    return std::nullopt;
}

QString TaskValues::text() const
{
    if (values.empty())
        return design;
    const Complex value = values.front();
    const auto clean = [&](double part) { return std::abs(part) < 1e-12 * std::max(1e-2, std::abs(value)) ? 0 : part; };
    const bool isRatio = quantity == Quantity::Number || quantity == Quantity::Ratio;
    if (!isRatio)
        return formatQuantity(std::abs(value.imag()) > 1e-12 * std::abs(value) ? value : Complex(value.real()),
                              quantity);
    const QString parts = formatQuantity(Complex(clean(value.real()), clean(value.imag())), Quantity::Number);
    return clean(value.imag()) == 0 ? parts : parts + " = " + formatRatio(value, ComplexStyle::MagnitudeAngle, 0);
}

TaskValues solveTask(const Diagram& diagram, const Task& task)
{
    if (task.kind == Task::Kind::Design) {
        checkDesignTask(diagram, task);
        return {.values = {}, .design = modelAnswerTo(diagram, task)};
    }
    Diagram valued = diagram;
    if (task.kind == Task::Kind::Formula)
        valued.settings.variables = standInsFor(diagram).variables;
    Problems problems;
    const std::shared_ptr<const Network> network = prepareNetwork(compileNetlist(valued), problems);
    requireNoError(problems);
    const double frequency = frequencyOf(valued, task);
    if (task.kind == Task::Kind::Matrix)
        return matrixFor(network, task.of.trimmed(), frequency);
    const Netlist& netlist = network->graph.netlist;
    // A variable that is called S21 does not stand in for the entry that a formula is asked of.
    const bool isOfEntry = task.kind == Task::Kind::Formula && parseEntryName(task.of.trimmed());
    const auto read =
        Trace::read(task.of, isOfEntry ? Variables() : valued.settings.variables, netlist.ports.size(), netlist.waves);
    if (const auto* error = std::get_if<TraceError>(&read))
        throw InputError(error->cause);
    const auto& trace = std::get<Trace>(read);
    if (task.kind == Task::Kind::Formula)
        static_cast<void>(leadingPartOf(trace, netlist, {}));
    const Complex value = trace.spansBand()
                              ? valuesAt(trace, *network, {&frequency, 1}).front()
                              : trace.over(sweep(*network, {frequency}, problems, optionsFor({trace}))).front();
    requireNoError(problems);
    if (!isFinite(value))
        throw InputError(Tr::tr("%1 has no finite value at %2").arg(task.of, formatEngineering(frequency, "Hz", 7)));
    return {{value}, trace.quantity()};
}

void requireSolvable(const Diagram& diagram)
{
    int number = 0;
    for (const Task& task : diagram.exercise.tasks) {
        ++number;
        try {
            static_cast<void>(solveTask(diagram, task));
        } catch (const InputError& error) {
            throw InputError(Tr::tr("task %1: %2").arg(number).arg(error.message()));
        }
    }
}

} // namespace scatterflow
