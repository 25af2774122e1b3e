#include "app/cli/command.h"

#include "core/circuit/overrides.h"
#include "core/exercise/variants.h"
#include "core/io/any_file.h"
#include "core/tr.h"
#include "core/values/scope.h"

#include <QFileInfo>

#include <cerrno>
#include <cstdio>

namespace scatterflow::cli {

QList<QCommandLineOption> commonOptions()
{
    return {
        {{"o", "output"}, Tr::tr("Write to this file instead of standard output."), "OUT"},
        {"set", Tr::tr("Set a variable, or BLOCK.param. May be repeated."), "NAME=VALUE"},
        {"sweep", Tr::tr("Sweep these frequencies instead of the diagram's."), "START:STOP:POINTS"},
        {"at", Tr::tr("Set the cursor. solve then gives this one frequency."), "FREQUENCY"},
        {"language", Tr::tr("en (default) or de, for texts. Numbers and file formats stay as they are."), "CODE"},
        {"notation", Tr::tr("international (Z0, Γ, V) or lecture (Z_L, r, U). Default: by the language."), "STYLE"},
        {{"h", "help"}, Tr::tr("Show this help.")},
    };
}

QList<QCommandLineOption> derivationOptions()
{
    return {
        {"parameter", Tr::tr("An entry such as S21, or a ratio of waves such as y/u. Default: one that exists."),
         "NAME"},
        {"level",
         Tr::tr("blocks (default): in the blocks' entries. components: in Z, L, γ and so on. textbook: the "
                "shortest form. exact: the value in whole numbers and roots."),
         "LEVEL"},
        {"method", Tr::tr("reduction (default), or even-odd: through the two halves of a symmetric network."),
         "METHOD"},
        {"plane", Tr::tr("For even-odd, which plane of symmetry. Default: 1."), "N"},
    };
}

QList<QCommandLineOption> timeOptions()
{
    return {{"rise", Tr::tr("The step's rise time, from 10 to 90 %. Default: by the circuit."), "TIME"},
            {"stop", Tr::tr("The end, as a time or a distance. Default: by the circuit."), "TIME"}};
}

void printError(const QString& line)
{
    static_cast<void>(std::fprintf(stderr, "%s\n", qUtf8Printable(line)));
}

std::optional<int> Invocation::choice(const QString& option, const QStringList& choices) const
{
    if (!has(option))
        return std::nullopt;
    const qsizetype index = choices.indexOf(value(option).toLower());
    if (index < 0)
        throw UsageError(
            Tr::tr("--%1 takes one of %2, not %3").arg(option, choices.join(", "), inQuotes(value(option))));
    return static_cast<int>(index);
}

std::optional<int> Invocation::format(const QStringList& names, const QStringList& extensions) const
{
    const qsizetype index = extensions.indexOf(QFileInfo(value("output")).suffix().toLower());
    return has("format") || index < 0 ? choice("format", names) : static_cast<int>(index);
}

std::optional<int> Invocation::wholeNumber(const QString& option, int least, int most) const
{
    bool whole = false;
    const int number = value(option).toInt(&whole);
    if (has(option) && (!whole || number < least || number > most))
        throw UsageError(Tr::tr("--%1 takes a whole number from %2 to %3").arg(option).arg(least).arg(most));
    return has(option) ? std::optional(number) : std::nullopt;
}

Level Invocation::level() const
{
    return static_cast<Level>(choice("level", levelKeys()).value_or(0));
}

DerivationRequest Invocation::derivationRequest(const Netlist& netlist) const
{
    DerivationRequest request = usualRequest(netlist, level());
    const QString text = value("parameter");
    if (const auto entry = parseEntryName(text))
        request = {entry->first, entry->second, request.level};
    request.method = static_cast<Method>(choice("method", {"reduction", "even-odd"}).value_or(0));
    request.plane = static_cast<std::size_t>(wholeNumber("plane", 1, 1000).value_or(1) - 1);
    // A block's id may have a slash in it too.
    for (qsizetype slash = text.indexOf(u'/'); slash > 0; slash = text.indexOf(u'/', slash + 1)) {
        request.to = text.left(slash).trimmed();
        request.from = text.mid(slash + 1).trimmed();
        if (request.fits(netlist))
            break;
    }
    return request;
}

void Invocation::checkDerivationOptions() const
{
    static_cast<void>(level());
    const QString text = value("parameter").trimmed();
    if (has("parameter") && !parseEntryName(value("parameter")) && (text.indexOf(u'/') < 1 || text.endsWith(u'/')))
        throw UsageError(
            Tr::tr("--parameter takes an entry such as S21, S12,3 beyond nine ports, or a ratio of waves such as y/u"));
}

TableOptions Invocation::tableOptions() const
{
    const auto chosen = static_cast<TableFormat>(format({"text", "csv", "json"}, {"txt", "csv", "json"}).value_or(0));
    if (has("decimal-comma") && chosen != TableFormat::Csv)
        throw UsageError(Tr::tr("--decimal-comma goes with CSV"));
    return {chosen, has("decimal-comma")};
}

TimeView Invocation::timeView(TimeView view) const
{
    if (has("parameter") && !parseEntryName(value("parameter")))
        throw UsageError(Tr::tr("%1 is not an entry such as S11").arg(inQuotes(value("parameter"))));
    view.parameter = has("parameter") ? value("parameter") : view.parameter;
    view.rise = has("rise") ? Value(value("rise")) : view.rise;
    view.stop = has("stop") ? Value(value("stop")) : view.stop;
    return view;
}

void Invocation::report(const TimeResponse& response) const
{
    for (const QString& note : response.notes)
        printError(Tr::tr("note") + ": " + m_parser.positionalArguments().front() + ": " + note);
    report(response.problems);
}

void Invocation::reportButForValues(Problems problems) const
{
    std::erase_if(problems, [](const Problem& problem) { return problem.remedy == Problem::Remedy::GiveValues; });
    report(problems);
}

void Invocation::checkChanges() const
{
    const QStringList sweep = value("sweep").split(u':');
    if (has("sweep") && sweep.size() != 3)
        throw UsageError(Tr::tr("--sweep takes START:STOP:POINTS, such as 1GHz:2GHz:101"));
    const QStringList assignments = m_parser.values("set");
    if (std::ranges::any_of(assignments, [](const QString& text) { return text.indexOf(u'=') < 1; }))
        throw UsageError(Tr::tr("--set takes NAME=VALUE, such as TL1.length=30mm"));
}

Diagram Invocation::diagram() const
{
    checkChanges();
    const QString file = m_parser.positionalArguments().front();
    if (isSameFile(file, value("output")))
        throw UsageError(Tr::tr("-o names the input file, which would be lost"));

    Problems warnings;
    Diagram diagram = loadDiagramOrData(file, &warnings);
    report(warnings);
    return changed(std::move(diagram));
}

Diagram Invocation::changed(Diagram diagram) const
{
    checkChanges();
    const QStringList sweep = value("sweep").split(u':');
    for (const QString& assignment : m_parser.values("set")) {
        try {
            setByName(diagram, assignment.section(u'=', 0, 0).trimmed(), assignment.section(u'=', 1));
        } catch (const InputError& error) {
            throw InputError("--set: " + error.message());
        }
    }
    if (has("sweep"))
        diagram.settings.sweep = {sweep[0], sweep[1], sweep[2], diagram.settings.sweep.logarithmic};
    return diagram;
}

Diagram Invocation::variant(const Diagram& diagram) const
{
    return has("seed") ? variantOf(diagram, firstSeed()) : diagram;
}

std::optional<double> Invocation::cursor(const Diagram& diagram) const
{
    if (!has("at"))
        return std::nullopt;
    try {
        Tape tape;
        return Scope(diagram.settings.variables, tape)
            .readNumber(value("at"), Quantity::Frequency, Range::FixedNonNegative);
    } catch (const InputError& error) {
        throw InputError("--at: " + error.message());
    }
}

WaveField Invocation::wavesAtCursor(const Diagram& diagram) const
{
    Problems problems;
    const std::shared_ptr<const Network> network = prepareNetwork(compileNetlist(diagram), problems);
    report(problems);
    requirePorts(network->graph.netlist);
    WaveField field(network, cursor(diagram).value_or(network->graph.netlist.sweep.middle()));
    if (!field.isSolved())
        report(field.problems());
    return field;
}

void Invocation::requirePorts(const Netlist& netlist) const
{
    if (netlist.ports.empty())
        report({{.cause = Tr::tr("there is no port, and so no S-matrix; trace and derive give the ratios of waves")}});
}

std::vector<Trace> Invocation::traces(const Variables& variables, const Netlist& netlist) const
{
    QStringList texts = m_parser.values("of");
    texts.removeDuplicates();
    std::vector<Trace> traces;
    for (const QString& text : texts) {
        const std::variant<Trace, TraceError> read = Trace::read(text, variables, netlist.ports.size(), netlist.waves);
        if (const auto* error = std::get_if<TraceError>(&read)) {
            printError(Tr::tr("error") + ": --of: " + error->cause);
            printError("  " + text + "\n  " + QString(error->position, u' ') +
                       QString(std::max<qsizetype>(error->length, 1), u'^'));
        } else {
            traces.push_back(std::get<Trace>(read));
        }
    }
    if (std::ssize(traces) < texts.size())
        throw Reported();
    return traces;
}

void Invocation::report(const Problems& problems) const
{
    // Errors go last, where they are seen, and few warnings before them.
    const QString file = m_parser.positionalArguments().front();
    for (const bool errors : {false, true}) {
        const QString prefix = (errors ? Tr::tr("error") : Tr::tr("warning")) + ": " + file + ": ";
        const std::size_t mostOfAKind = errors || !hasError(problems) ? 30 : 3;
        std::size_t count = 0;
        for (const Problem& problem : problems) {
            if (problem.isError() != errors)
                continue;
            ++count;
            if (count <= mostOfAKind)
                printError(prefix + problem.text());
        }
        if (count > mostOfAKind)
            printError(prefix + Tr::tr("and %1 more").arg(count - mostOfAKind));
    }
    if (hasError(problems))
        throw Reported();
}

void Invocation::output(const std::function<void(const Sink&)>& write) const
{
    if (has("output") && value("output") != u"-") {
        writeFile(value("output"), write);
        return;
    }
    write([](std::string_view piece) {
        if (std::fwrite(piece.data(), 1, piece.size(), stdout) != piece.size() || std::fflush(stdout) != 0)
            throw InputError(Tr::tr("standard output cannot be written: %1").arg(qt_error_string(errno)));
    });
}

void Invocation::output(const QByteArray& content) const
{
    output([&](const Sink& sink) { sink({content.data(), static_cast<std::size_t>(content.size())}); });
}

} // namespace scatterflow::cli
