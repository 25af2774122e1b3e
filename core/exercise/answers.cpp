#include "core/exercise/answers.h"

#include "core/analysis/goals.h"
#include "core/exercise/design_tasks.h"
#include "core/exercise/typed_formula.h"
#include "core/input_error.h"
#include "core/io/matrix_text.h"
#include "core/limits.h"
#include "core/symbolic/mason.h"
#include "core/symbolic/simplify.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "core/values/scope.h"
#include <QSet>

#include <QRegularExpression>

namespace scatterflow {
namespace {

using Values = std::vector<Complex>;
using Suspects = std::vector<std::pair<Slip, Values>>;
using Nearness = std::function<bool(const Complex& given, const Complex& wanted)>;

Values mapped(Values values, const std::function<Complex(const Complex&)>& change)
{
    std::ranges::transform(values, values.begin(), change);
    return values;
}

/// The first slip that explains the answer. Each suspect is a slip with the values that it would give.
Slip judged(const Values& given, const Values& wanted, Suspects suspects, const Nearness& isNear)
{
    suspects.insert(suspects.begin(), {{Slip::None, wanted}, {Slip::Sign, mapped(wanted, std::negate<>())}});
    suspects.emplace_back(Slip::Reciprocal, mapped(wanted, [](const Complex& x) { return 1.0 / x; }));
    for (const auto& [slip, values] : suspects) {
        if (std::ranges::equal(given, values, isNear))
            return slip;
    }
    const auto size = [](const Complex& x) { return Complex(std::abs(x)); };
    return std::ranges::equal(mapped(given, size), mapped(wanted, size), isNear) ? Slip::Phase : Slip::Unknown;
}

bool isSameFormula(const Complex& given, const Complex& wanted)
{
    return std::abs(given - wanted) <= 1e-7 * std::abs(wanted) + 1e-13;
}

/// Mason's rule without one of its loops, and without all of them.
void suspectLoops(Suspects& suspects, const MasonsRule& mason, const std::vector<Valuation>& valuations,
                  const std::function<Complex(const Complex&)>& shown)
{
    for (std::size_t forgotten = 0; !mason.loops.empty() && forgotten <= std::min<std::size_t>(mason.loops.size(), 24);
         ++forgotten) {
        MasonsRule careless = mason;
        for (std::size_t loop = 0; loop < mason.loops.size(); ++loop) {
            if (forgotten == 0 || loop + 1 == forgotten)
                careless.loops[loop].gain = {};
        }
        Values& values = suspects.emplace_back(Slip::ForgottenLoop, Values()).second;
        for (const Valuation& valuation : valuations)
            values.push_back(shown(evaluate(careless, valuation).result));
    }
}

/// With S12 for S21 and the other way round, and with S22 for S11.
void suspectIndices(Suspects& suspects, const Derivation& derivation, const Formula& formula, const RandomSpots& spots)
{
    for (const QStringList& pair : {QStringList{"12", "21"}, QStringList{"11", "22"}}) {
        suspects.emplace_back(Slip::SwappedIndices, spots.of(formula.substituted([&](const Name& name) {
            const qsizetype index = pair.indexOf(name.subscript);
            const auto twin = std::ranges::find_if(derivation.symbols, [&](const DerivationSymbol& each) {
                return index >= 0 && each.name.subscript == pair[1 - index] && each.name.letter == name.letter &&
                       each.name.primes == name.primes && each.name.superscript == name.superscript;
            });
            return twin == derivation.symbols.end() ? std::nullopt : std::optional(Formula::symbol(twin->name));
        })));
    }
}

Slip judgedFormula(const Derivation& derivation, const Formula& formula, const Values& given, const RandomSpots& spots,
                   Suspects suspects)
{
    const auto conjugate = [](const Complex& x) { return std::conj(x); };
    suspects.emplace_back(Slip::Conjugate, mapped(RandomSpots(derivation, true).of(formula), conjugate));
    suspectIndices(suspects, derivation, formula, spots);
    return judged(given, spots.of(formula), suspects, isSameFormula);
}

/// What stands after "S21 =", if anything does.
QString rightSideOf(const QString& answer)
{
    if (answer.size() > limits::answerLength)
        throw InputError(Tr::tr("the answer passes the limit of %1 characters").arg(limits::answerLength));
    QString text = answer.section(u'=', -1).trimmed();
    if (text.isEmpty())
        throw InputError(Tr::tr("the answer is empty"));
    return text;
}

/// Takes away what a student writes, but a value does not have: a unit behind a matrix or an angle, watts, and ":1".
QString withoutDecoration(QString answer, const TaskValues& wanted)
{
    static const QRegularExpression trailing(R"((?<=[\]°)])\s*(Ω|Ω|[Oo]hm|S)$)");
    static const QRegularExpression plain(R"((?<=[\d\s°)])(√W|sqrt\(W\)|W|V|A|:\s*1)$)");
    static const QRegularExpression milli(R"(^(.*[\d\s])m[WVA]$)");
    static const QRegularExpression logarithm(R"(\blog\s*\()");
    if (wanted.quantity == Quantity::Number)
        answer.replace(milli, R"((\1)/1000)").remove(plain);
    if (wanted.quantity == Quantity::Level)
        answer.replace(logarithm, "log10(");
    return answer.remove(trailing).trimmed();
}

/// Commas between digits count as decimal commas only if the matrix has the wrong size otherwise.
ValueGrid readMatrix(const QString& answer, std::size_t size)
{
    static const QRegularExpression comma(R"((?<=\d),(?=\d))");
    QString cause = Tr::tr("the matrix has %1 rows of %1 entries; write it like [0, 1; 1, 0]").arg(size);
    for (const QString& text : {answer, QString(answer).replace(comma, ".")}) {
        try {
            if (ValueGrid grid = parseMatrixText(text); grid.size() == size && grid.front().size() == size)
                return grid;
        } catch (const InputError& error) {
            cause = error.message();
        }
    }
    throw InputError(cause);
}

Values readValues(const Diagram& diagram, const Task& task, const TaskValues& wanted, const QString& typed)
{
    // Decibels are accepted only for a wave or a ratio of waves, where they must mean 20·log.
    static const QRegularExpression wave(R"(^(abs\()?[\w.]+(/[\w.]+)?\)?$)");
    const QString answer = withoutDecoration(typed, wanted);
    const auto size = static_cast<std::size_t>(std::lround(std::sqrt(wanted.values.size())));
    const ValueGrid grid = task.kind == Task::Kind::Matrix ? readMatrix(answer, size) : ValueGrid{{answer}};
    const bool isRatio = task.kind == Task::Kind::Matrix
                             ? wanted.form == MatrixForm::S
                             : wanted.quantity == Quantity::Number && wave.match(task.of).hasMatch();
    Tape tape;
    const Scope scope(diagram.settings.variables, tape);
    Values values;
    for (const std::vector<Value>& row : grid) {
        for (const Value& entry : row) {
            const TermId term = scope.read(entry, isRatio ? Quantity::Ratio : wanted.quantity, Range::Any).id();
            values.emplace_back(tape.evaluate(frequencyOf(diagram, task))[term]);
        }
    }
    return values;
}

Nearness nearnessFor(const TaskValues& wanted)
{
    if (wanted.quantity == Quantity::Level)
        return [](const Complex& a, const Complex& b) {
            return std::abs(a - b) <= std::min(0.1, 0.01 * std::abs(b) + 0.005);
        };
    if (wanted.quantity == Quantity::Angle)
        return [](const Complex& a, const Complex& b) { return std::abs(std::remainder(std::abs(a - b), 360)) <= 0.6; };
    // What is 0 but for rounding is met by any answer that is 0 to three decimals.
    const double largest = std::abs(std::ranges::max(wanted.values, {}, [](const Complex& x) { return std::abs(x); }));
    const bool isSmallUnit = dimensionOf(wanted.quantity).second > 0;
    const double ofSingle = largest < 1e-9 && !isSmallUnit ? 5e-4 : 0;
    const double floor = wanted.values.size() > 1 ? std::min(largest, 1.0) * 5e-4 : ofSingle;
    return [floor](const Complex& a, const Complex& b) { return std::abs(a - b) <= 0.015 * std::abs(b) + floor; };
}

Suspects suspectsAmongUnits(const TaskValues& wanted)
{
    const auto scaled = [&](double factor) {
        return mapped(wanted.values, [=](const Complex& x) { return factor * x; });
    };
    if (wanted.quantity == Quantity::Level)
        return {{Slip::TenLog, scaled(0.5)}, {Slip::TwentyLog, scaled(2)}};
    if (wanted.quantity == Quantity::Angle)
        return {{Slip::Radians, scaled(std::numbers::pi / 180)}};
    Suspects suspects{
        {Slip::Conjugate, mapped(wanted.values, [](const Complex& x) { return std::conj(x); })},
        {Slip::Power, mapped(wanted.values, [](const Complex& x) { return Complex(std::norm(x)); })},
        {Slip::Power, mapped(wanted.values, [](const Complex& x) { return Complex(std::sqrt(std::abs(x))); })}};
    for (const double factor : {1e-9, 1e-6, 1e-3, 1e3, 1e6, 1e9, 1e12})
        suspects.emplace_back(Slip::Prefix, scaled(factor));
    return suspects;
}

/// The solution that the task would have with each entry's indices swapped.
Values withSwappedIndices(const Diagram& diagram, Task task, const TaskValues& wanted)
{
    static const QRegularExpression entry(R"(\b([SZY])(\d)(\d)\b)");
    const auto size = static_cast<std::size_t>(std::lround(std::sqrt(wanted.values.size())));
    Values swapped;
    for (std::size_t index = 0; task.kind == Task::Kind::Matrix && index < size * size; ++index)
        swapped.push_back(wanted.values[index % size * size + index / size]);
    task.of.replace(entry, R"(\1\3\2)");
    try {
        return task.kind == Task::Kind::Matrix ? swapped : solveTask(diagram, task).values;
    } catch (const InputError&) {
        return {};
    }
}

Derivation derivationOf(const Diagram& diagram, const std::stop_token& stop, DerivationRequest request)
{
    request.stop = stop;
    std::optional<Derivation> derivation = derive(diagram, request);
    if (!derivation)
        throw InputError(Tr::tr("it was cancelled"));
    return std::move(*derivation);
}

/// Suspects a forgotten loop, if the task asks for an entry or a ratio, or for its magnitude, level or angle.
void suspectLoopsOfValue(Suspects& suspects, const Diagram& diagram, const Task& task, const std::stop_token& stop)
{
    const std::optional<DerivationRequest> request =
        task.kind == Task::Kind::Number ? requestFor(diagram, task) : std::nullopt;
    const std::map<QString, std::function<Complex(const Complex&)>> ways{
        {"%1", [](const Complex& x) { return x; }},
        {"abs(%1)", [](const Complex& x) { return Complex(std::abs(x)); }},
        {"db(%1)", [](const Complex& x) { return Complex(decibels(x)); }},
        {"deg(%1)", [](const Complex& x) { return Complex(std::arg(x) * 180 / std::numbers::pi); }}};
    for (const auto& [pattern, shown] : ways) {
        if (!request || pattern.arg(request->text()) != QString(task.of).remove(u' '))
            continue;
        try {
            const Derivation derivation = derivationOf(diagram, stop, *request);
            suspectLoops(suspects, derivation.mason, {Valuation(derivation, frequencyOf(diagram, task))}, shown);
        } catch (const InputError&) {
            return; // A network that is too large to derive gets no such hint.
        }
    }
}

} // namespace

QString keyOf(Slip slip)
{
    return QStringList{"",
                       "unknown",
                       "sign",
                       "conjugate",
                       "phase",
                       "reciprocal",
                       "swapped-indices",
                       "ten-log",
                       "twenty-log",
                       "radians",
                       "power",
                       "prefix",
                       "forgotten-loop",
                       "number",
                       "rounding",
                       "goal",
                       "forgotten-path",
                       "forgotten-cofactor",
                       "forgotten-product",
                       "touching-product",
                       "loop-sign"}
        .at(static_cast<int>(slip));
}

QString verdictOn(Slip slip)
{
    return QStringList{
        Tr::tr("Right."),
        Tr::tr("That is not it."),
        Tr::tr("Not yet: check the sign."),
        Tr::tr("Not yet: that is the conjugate. Check the sign of j; a delay is e^(−jθ)."),
        Tr::tr("Not yet: the magnitude is right, but the phase is not."),
        Tr::tr("Not yet: that is the reciprocal. Which wave is divided by which?"),
        Tr::tr("Not yet: two indices are swapped. The first is where the wave leaves."),
        Tr::tr("Not yet: that is 10·log. A ratio of waves takes 20·log."),
        Tr::tr("Not yet: that is twice as many decibels. A ratio of powers takes 10·log."),
        Tr::tr("Not yet: that is in radians, and degrees are asked for."),
        Tr::tr("Not yet: a wave and its power differ by a square."),
        Tr::tr("Not yet: the digits are right. Check the unit's prefix."),
        Tr::tr("Not yet: a loop is missing. Which waves come back to where they started?"),
        Tr::tr("Not yet: a formula is asked for, which holds at other values too."),
        Tr::tr("Nearly: give more digits, and do not round on the way."),
        Tr::tr("Not yet: with these values, a goal is not met."),
        Tr::tr("Not yet: a forward path is missing."),
        Tr::tr("Not yet: a path's cofactor is missing. Which loops does that path not touch?"),
        Tr::tr("Not yet: Δ also holds the products of loops that do not touch each other."),
        Tr::tr("Not yet: loops that share a node touch, so they stand in no product or cofactor together."),
        Tr::tr("Not yet: check the signs in Δ. Single loops are subtracted, and products of two are added.")}
        .at(static_cast<int>(slip));
}

std::vector<Name> namesForAnswer(const Derivation& derivation)
{
    std::vector<Name> names;
    std::ranges::transform(derivation.symbols, std::back_inserter(names), &DerivationSymbol::name);
    // The reflections of loads, generators and steps, and a coupler's t, unless one is the answer itself
    for (const Definition& definition : derivation.definitions) {
        const SymbolRole role = definition.name.role;
        if ((role == SymbolRole::Reflection || role == SymbolRole::CouplerThrough) &&
            !areAlike(derivation.formula, Formula::symbol(definition.name)))
            names.push_back(definition.name);
    }
    return names;
}

std::vector<Name> namesToListFor(const Derivation& derivation)
{
    QSet<QString> unused;
    for (const Definition& definition : derivation.definitions)
        unused << definition.name.identifier;
    for (const std::size_t index : derivation.definitionsFor(derivation.formula))
        unused.remove(derivation.definitions[index].name.identifier);
    std::vector<Name> names = namesForAnswer(derivation);
    std::erase_if(names, [&](const Name& name) { return unused.contains(name.identifier); });
    return names;
}

QString describeAnswer(const Diagram& diagram, const Task& task, const std::stop_token& stop)
{
    // A trace that is an expression could give the solution away, so it is not shown.
    static const QRegularExpression plain(R"(^(\w+\()?[\p{L}][\w.]*(/[\p{L}][\w.]*)?\)?$)");
    if (task.kind == Task::Kind::Design) {
        QStringList goals;
        std::ranges::transform(diagram.view.goals, std::back_inserter(goals), describeGoal);
        return Tr::tr("Asked for: %1, so that %2.").arg(task.unknowns.join(" = …; ") + " = …", goals.join("; "));
    }
    if (task.kind == Task::Kind::Number && !plain.match(task.of).hasMatch())
        return Tr::tr("Asked for: a value at %1.").arg(formatEngineering(frequencyOf(diagram, task), "Hz", 7));
    if (task.kind != Task::Kind::Formula)
        return Tr::tr("Asked for: %1.").arg(subjectOf(diagram, task));
    QStringList names;
    const DerivationRequest request = requestFor(diagram, task).value_or(DerivationRequest());
    for (const Name& name : namesToListFor(derivationOf(diagram, stop, request)))
        names << typeableName(name);
    return Tr::tr("Asked for: a formula for %1, in %2.").arg(task.of, names.mid(0, 30).join(", "));
}

Slip checkAnswer(const Diagram& diagram, const Task& task, const QString& answer, const std::stop_token& stop)
{
    const TaskValues wanted = solveTask(diagram, task);
    if (task.kind == Task::Kind::Design) {
        static_cast<void>(rightSideOf(answer));
        return meetsGoalsWith(diagram, task, answer) ? Slip::None : Slip::GoalMissed;
    }
    if (task.kind == Task::Kind::Formula) {
        const Derivation derivation =
            derivationOf(diagram, stop, requestFor(diagram, task).value_or(DerivationRequest()));
        const std::vector<Name> names = namesForAnswer(derivation);
        const RandomSpots spots(derivation);
        const Values given = spots.of(rightSideOf(answer), names);
        Suspects suspects;
        if (!derivation.solveTrace)
            suspectLoops(suspects, derivation.mason, spots.valuations(), std::identity());
        const Slip slip = judgedFormula(derivation, derivation.formula, given, spots, suspects);
        const Valuation here(derivation, frequencyOf(diagram, task));
        const bool holdsHere =
            nearnessFor(wanted)(valueOfTyped(rightSideOf(answer), names, here), here.of(derivation.formula));
        const bool isNumber = std::ranges::count(given, given.front()) == std::ssize(given);
        return slip == Slip::Unknown && (isNumber || holdsHere) ? Slip::NumberForFormula : slip;
    }
    const Values given = readValues(diagram, task, wanted, rightSideOf(answer));
    const Nearness isNear = nearnessFor(wanted);
    if (std::ranges::equal(given, wanted.values, isNear))
        return Slip::None;
    Suspects suspects = suspectsAmongUnits(wanted);
    suspects.emplace_back(Slip::SwappedIndices, withSwappedIndices(diagram, task, wanted));
    suspectLoopsOfValue(suspects, diagram, task, stop);
    const Slip slip = judged(given, wanted.values, suspects, isNear);
    const auto isClose = [](const Complex& a, const Complex& b) {
        return std::abs(a - b) <= 0.06 * std::abs(b) + 1e-9;
    };
    const bool isVague = slip == Slip::Unknown || slip == Slip::Phase;
    return isVague && std::ranges::equal(given, wanted.values, isClose) ? Slip::Rounding : slip;
}

Slip checkGain(const Derivation& derivation, std::size_t branch, const QString& answer)
{
    const StepBranch& asked = derivation.branches[branch];
    std::vector<Name> names = namesForAnswer(derivation);
    for (const StepBranch& other : derivation.branches) {
        if (other.born < asked.born)
            other.gain.forEachSymbol([&](const Name& name) {
                if (std::ranges::count(names, name.identifier, &Name::identifier) == 0)
                    names.push_back(name);
            });
    }
    const RandomSpots spots(derivation);
    return judgedFormula(derivation, asked.gain, spots.of(rightSideOf(answer), names), spots, {});
}

} // namespace scatterflow
