#include "core/derivation/trace_formula.h"

#include "core/derivation/node_names.h"
#include "core/input_error.h"
#include "core/symbolic/formula_text.h"
#include "core/symbolic/magnitudes.h"
#include "core/tr.h"

#include <QRegularExpression>

namespace scatterflow {
namespace {

[[noreturn]] void refuseAsOpen(const Trace& trace, const QString& cause = {})
{
    throw InputError(Tr::tr("%1 has no closed form").arg(inQuotes(trace.text())) + (cause.isEmpty() ? "" : ": ") +
                     cause);
}

std::vector<TraceInput> inputsOf(const Trace& trace)
{
    std::vector<TraceInput> inputs;
    Tape tape;
    const auto note = [&](const TraceInput& input) {
        inputs.push_back(input);
        return Term(tape, tape.symbol({}, Tape::one));
    };
    if (trace.closedFormsOn(tape, note).empty())
        refuseAsOpen(trace, Tr::tr("it depends on other frequencies too"));
    return inputs;
}

/// For a trace that is one result, such as Zin1 or GT.
std::optional<Name> nameOfResult(const QString& text, std::size_t ports)
{
    static const QRegularExpression indexed(R"(^(?|(Z)in(\d+)()|([SZY])()([\d_]+))$)",
                                            QRegularExpression::CaseInsensitiveOption);
    static const std::map<QString, const char*> names{{"k", "K"},        {"mu", "mu"},  {"μ", "mu"},
                                                      {"gt", "G_T"},     {"ga", "G_A"}, {"gp", "G_P"},
                                                      {"gmax", "G_max"}, {"nf", "F"},   {"te", "T_e"}};
    static const QRegularExpression standingWaves(R"(^vswr\([^()]*\)$)", QRegularExpression::CaseInsensitiveOption);
    Name name;
    if (const QRegularExpressionMatch match = indexed.match(text); match.hasMatch()) {
        const QString port = match.captured(2);
        const QString in = ports > 1 ? "in," + port : "in";
        name = {.identifier = {},
                .letter = match.captured(1).toUpper(),
                .subscript = port.isEmpty() ? match.captured(3).replace(u'_', u',') : in};
    } else if (isModeEntryName(text)) {
        name = {.identifier = {}, .letter = "S", .subscript = text.mid(1).toLower().replace(u'_', u',')};
    } else if (text.contains(standingWaves)) {
        name = {.identifier = {}, .letter = "VSWR", .real = true};
    } else if (names.contains(text.toLower())) {
        name = nameAsTyped(names.at(text.toLower()));
        name.real = true;
    } else {
        return std::nullopt;
    }
    name.identifier = asAscii(text) + "_result";
    name.typed = false;
    return name;
}

/// What stands for a result on the left of the equation.
Name nameOfInput(const TraceInput& input, const Netlist& netlist)
{
    using Kind = TraceInput::Kind;
    if (const std::optional<Observable> observable = netlist.waves.findObservable(input.wave)) {
        const auto kind = static_cast<int>(observable->kind);
        if (observable->kind == Observable::Kind::Wave)
            return nameOfWave(netlist.waves, observable->wave);
        if (observable->kind == Observable::Kind::Term)
            return {};
        const bool isAtPin =
            kind <= static_cast<int>(Observable::Kind::Current) && netlist.nets.pinCount(observable->wave.owner) > 1;
        return {.identifier = asAscii(input.wave),
                .letter = QString(" UIPP").mid(kind, 1),
                .subscript = observable->kind == Observable::Kind::Available
                                 ? "av," + netlist.ids[observable->wave.owner]
                                 : netlist.ids[observable->wave.owner] +
                                       (isAtPin ? u',' + QString::number(observable->wave.pin + 1) : QString()),
                .real = input.kind == Kind::Power};
    }
    const QString entry = entryName(input.row, input.column).mid(1).replace(u',', u'_');
    const std::map<Kind, QString> texts{{Kind::Scattering, u'S' + entry},
                                        {Kind::Impedance, u'Z' + entry},
                                        {Kind::Admittance, u'Y' + entry},
                                        {Kind::InputImpedance, "Zin" + QString::number(input.row + 1)}};
    return nameOfResult(texts.contains(input.kind) ? texts.at(input.kind) : QString(), netlist.ports.size())
        .value_or(Name());
}

/// The trace in the names of its results, or else a letter for it.
Formula subjectOfTrace(const Trace& trace, const Netlist& netlist, TraceParts& parts, const Derivation& derivation)
{
    bool isNamed = true;
    const auto named = [&](const TraceInput& input) {
        const Name name = input.kind == TraceInput::Kind::Source
                              ? nameOfWave(netlist.waves, netlist.waves.find(trace.source()).value_or(Wave()))
                              : nameOfInput(input, netlist);
        isNamed = isNamed && !name.letter.isEmpty();
        return parts.write(Formula::symbol(name));
    };
    const Term term = trace.closedFormsOn(parts.tape(), named).front();
    const Formula subject = isNamed ? withMagnitudesApart(parts.formulaOf(term)) : Formula();
    const bool saysMore = isNamed && print(subject, Dialect::Reading) != print(derivation.formula, Dialect::Reading);
    return saysMore ? subject : Formula::symbol(derivation.name);
}

SolvedValue solveTraceAt(const Trace& trace, const Network& network, double frequency)
{
    SolvedValue solved;
    const SweepResult result = sweep(network, {frequency}, solved.problems, optionsFor({trace}));
    solved.value = result.points() > 0 ? trace.over(result).front() : Complex(undefined);
    if (trace.isGain())
        solved.value = std::pow(10.0, solved.value.real() / 10);
    return solved;
}

bool agreeAt(const Derivation& derivation, const Formula& formula, double frequency)
{
    const Complex wanted = derivation.solveTrace(frequency).value;
    const Complex value = Valuation(derivation, frequency).of(formula);
    return !isFinite(wanted) || std::abs(value - wanted) <= 1e-7 * std::abs(wanted) + 1e-11;
}

} // namespace

Trace traceAskedFor(const QString& text, const Variables& variables, const Netlist& netlist)
{
    auto read = Trace::read(text, variables, netlist.ports.size(), netlist.waves);
    if (const auto* error = std::get_if<TraceError>(&read))
        throw InputError(text + ": " + error->cause);
    return std::get<Trace>(std::move(read));
}

DerivationRequest leadingPartOf(const Trace& trace, const Netlist& netlist, DerivationRequest request)
{
    const DerivationRequest usual = usualRequest(netlist, request.level);
    request.trace.clear();
    std::tie(request.row, request.column, request.to, request.from) =
        std::tie(usual.row, usual.column, usual.to, usual.from);
    const std::vector<TraceInput> inputs = inputsOf(trace);
    for (const TraceInput& input : inputs) {
        const std::optional<Observable> observable = netlist.waves.findObservable(input.wave);
        if (observable && observable->kind < Observable::Kind::Available && !netlist.waves.isSource(observable->wave)) {
            request.to = netlist.waves.nameOf(observable->wave);
            request.from = trace.source();
            break;
        }
        // Of several entries, the transmission has the most to show.
        const bool isOfEntry = !nameOfInput(input, netlist).letter.isEmpty() && !observable;
        if (isOfEntry && (&input == &inputs.front() || input.row > input.column))
            std::tie(request.row, request.column) = std::tie(input.row, input.column);
    }
    return request;
}

void deriveTrace(Derivation& derivation, const Trace& trace, const std::shared_ptr<const Network>& network,
                 TraceParts& parts, double frequency)
{
    const Netlist& netlist = network->graph.netlist;
    const double probe = trace.needsNoise() ? frequency : netlist.ordinaryFrequency(std::numbers::inv_sqrtpi);
    derivation.parameter = trace.text();
    derivation.cascade.clear();
    const bool isOfWaves = trace.quantity() == Quantity::Number && !trace.isReal();
    derivation.quantity = isOfWaves ? Quantity::Ratio : trace.quantity();
    derivation.solveTrace = [trace, network](double hertz) { return solveTraceAt(trace, *network, hertz); };
    try {
        const std::optional<Observable> alone = netlist.waves.findObservable(trace.text().trimmed());
        if (alone && alone->kind == Observable::Kind::Term && !trace.waves().empty()) {
            const Definition solution = parts.solutionOf(*alone);
            derivation.name = solution.name;
            derivation.subject = Formula::symbol(solution.name);
            derivation.formula = solution.formula;
            return;
        }
        const std::vector<Term> forms = trace.closedFormsOn(
            parts.tape(), [&](const TraceInput& input) { return parts.write(parts.formulaOf(input)); });
        derivation.isForOneFrequency = forms.size() > 1 || trace.needsNoise();
        for (const Term form : forms) {
            const Formula formula = parts.formulaOf(form);
            const bool isOneResult =
                parts.tape()[form.id()].op == Op::Symbol && !trace.isGain() && trace.waves().empty();
            derivation.formula = isOneResult ? parts.settled(formula) : parts.shortest(formula);
            if (forms.size() > 1 && agreeAt(derivation, derivation.formula, frequency))
                break;
        }
        if (forms.size() > 1)
            derivation.note =
                Tr::tr("This is the form that holds at the cursor. It depends on whether the two-port is stable.");
        else if (!agreeAt(derivation, derivation.formula, probe) &&
                 isFinite(Valuation(derivation, probe).of(derivation.formula)))
            derivation.note = Tr::tr(
                "The solver could not confirm this formula: worked out in numbers, it misses the solver's value.");
        const std::optional<Name> own = nameOfResult(trace.text().trimmed(), netlist.ports.size());
        derivation.name = own.value_or(Name{"result", "X"});
        derivation.subject = own ? Formula::symbol(*own) : subjectOfTrace(trace, netlist, parts, derivation);
    } catch (const NoClosedForm& open) {
        refuseAsOpen(trace, open.cause);
    }
}

} // namespace scatterflow
