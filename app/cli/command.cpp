#include "app/cli/command.h"

#include "app/cli/console.h"
#include "core/edit/slider_steps.h"
#include "core/exercise/variants.h"
#include "core/tr.h"
#include "ui/figures/language/language.h"

#include <QFileInfo>

#include <cerrno>
#include <cstring>

namespace scatterflow::cli {

QList<QCommandLineOption> commonOptions()
{
    return {
        {{"o", "output"}, Tr::tr("Write to this file instead of standard output."), "OUT"},
        {"set", Tr::tr("Set a variable, or BLOCK.param. May be repeated."), "NAME=VALUE"},
        {"sweep", Tr::tr("Sweep these frequencies instead of the diagram's."), "START:STOP:POINTS"},
        {"at", Tr::tr("Set the cursor. solve then gives this one frequency."), "FREQUENCY"},
        {"subcircuit", Tr::tr("Pick this one of a SPICE file's sub-circuits."), "NAME"},
        {"language", Tr::tr("en (default) or de, for texts. Numbers and file formats stay as they are."), "CODE"},
        {"notation", Tr::tr("international (Z0, Γ, V) or lecture (Z_L, r, U). Default: by the language."), "STYLE"},
        {{"h", "help"}, Tr::tr("Show this help.")},
    };
}

QList<QCommandLineOption> derivationOptions()
{
    return {
        {"parameter",
         Tr::tr(
             "An entry such as S21, a ratio of waves such as y/u, or a trace such as Zin1. Default: one that exists."),
         "NAME"},
        {"level",
         Tr::tr("blocks (default): in the blocks' entries. components: in Z, L, γ and so on. textbook: the "
                "shortest form. exact: the value in whole numbers and roots."),
         "LEVEL"},
        {"method",
         Tr::tr("reduction (default), even-odd: through the two halves of a symmetric network, or automatic (default "
                "for slides)."),
         "METHOD"},
        {"plane", Tr::tr("For even-odd, which plane of symmetry. Default: 1."), "N"},
    };
}

QList<QCommandLineOption> timeOptions()
{
    return {
        {"rise", Tr::tr("The step's rise time, from 10 to 90 %. Default: by the circuit."), "TIME"},
        {"stop", Tr::tr("The end, as a time or a distance. Default: by the circuit."), "TIME"},
        {"response", Tr::tr("step, impulse, impedance, or envelope for data of one band. Default: the diagram's."),
         "KIND"},
        {"velocity", Tr::tr("For distances, as a share of the speed of light. Default: that of the lines."), "FACTOR"}};
}

void printError(const QString& line)
{
    put(stderr, line.toStdString() + '\n');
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

int Invocation::requiredChoice(const QString& option, const QStringList& choices) const
{
    const std::optional<int> chosen = choice(option, choices);
    if (!chosen)
        throw UsageError(Tr::tr("--%1 is missing; it takes one of %2").arg(option, choices.join(", ")));
    return *chosen;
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

int Invocation::series() const
{
    const int series = parseSeries(value("series"));
    if (has("series") && series == 0)
        throw UsageError(Tr::tr("%1 must be one of %2").arg("--series", seriesNames().join(", ")));
    return series;
}

Level Invocation::level() const
{
    return static_cast<Level>(choice("level", levelKeys()).value_or(0));
}

Wording Invocation::wording() const
{
    Wording wording = usualWording(languageCodes().at(choice("language", languageCodes()).value_or(0)));
    if (const std::optional<int> notation = choice("notation", {"international", "lecture"}))
        wording.notation = static_cast<Notation>(*notation);
    return wording;
}

DerivationRequest Invocation::derivationRequest(const Study& study) const
{
    DerivationRequest request = *take(study.requestFor(value("parameter"), level()));
    request.method = static_cast<Method>(choice("method", {"reduction", "even-odd", "automatic"}).value_or(0));
    request.plane = static_cast<std::size_t>(wholeNumber("plane", 1, 1000).value_or(1) - 1);
    request.frequency = frequency(study);
    return request;
}

void Invocation::checkDerivationOptions() const
{
    static_cast<void>(level());
    const QString text = value("parameter").trimmed();
    if (has("parameter") && (text.isEmpty() || text.startsWith(u'/') || text.endsWith(u'/')))
        throw UsageError(
            Tr::tr("--parameter takes an entry such as S21, a ratio of waves such as y/u, or a trace such as Zin1"));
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
    if (const std::optional<int> shape = choice("response", timeShapeKeys()))
        view.shape = static_cast<TimeShape>(*shape);
    view.velocity = has("velocity") ? Value(value("velocity")) : view.velocity;
    view.parameter = has("parameter") ? value("parameter") : view.parameter;
    view.rise = has("rise") ? Value(value("rise")) : view.rise;
    view.stop = has("stop") ? Value(value("stop")) : view.stop;
    return view;
}

void Invocation::reportNotes(const TimeResponse& response) const
{
    for (const QString& note : response.notes)
        printError(Tr::tr("note") + ": " + m_parser.positionalArguments().front() + ": " + note);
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

Study Invocation::study() const
{
    checkChanges();
    return changed(opened(files().front()));
}

Study Invocation::opened(const QString& file) const
{
    if (isSameFile(file, value("output")))
        throw UsageError(Tr::tr("-o names the input file, which would be lost"));
    Result<Study> opened = Study::open(file, wording(), file == files().value(0) ? value("subcircuit") : QString());
    const std::shared_ptr<const Study> study = opened.required(); // Its errors name the file themselves.
    if (has("sweep"))
        std::erase_if(opened.problems, [](const Problem& warning) { return warning.field == setting::sweepPoints; });
    report(opened.problems, file);
    return *study;
}

Study Invocation::changed(Study study) const
{
    checkChanges();
    for (const QString& assignment : m_parser.values("set")) {
        const Problems refusal = study.set(assignment.section(u'=', 0, 0).trimmed(), assignment.section(u'=', 1));
        if (hasError(refusal))
            throw InputError("--set: " + whyNot(refusal));
    }
    if (has("sweep"))
        requireNoError(study.edit([parts = value("sweep").split(u':')](Diagram& diagram) {
            diagram.settings.sweep = {parts[0], parts[1], parts[2], diagram.settings.sweep.logarithmic};
        }));
    return study;
}

Study Invocation::variant(const Study& study) const
{
    return has("seed") ? Study(variantOf(study.diagram(), firstSeed()), study.wording()) : study;
}

std::optional<double> Invocation::frequency(const Study& study) const
{
    if (!has("at"))
        return std::nullopt;
    const Result<double> read = study.frequency(value("at"));
    if (!read)
        throw InputError("--at: " + whyNot(read.problems));
    return *read;
}

QStringList Invocation::expressions(const Study& study) const
{
    const Netlist& netlist = study.netlist();
    reportButForValues(netlist.problems);
    QStringList texts = m_parser.values("of");
    texts.removeDuplicates();
    bool areRead = true;
    for (const QString& text : texts) {
        const auto read = Trace::read(text, study.diagram().settings.variables, netlist.ports.size(), netlist.waves);
        if (const auto* error = std::get_if<TraceError>(&read)) {
            printError(Tr::tr("error") + ": --of: " + error->cause);
            printError("  " + text + "\n  " + QString(error->position, u' ') +
                       QString(std::max<qsizetype>(error->length, 1), u'^'));
            areRead = false;
        }
    }
    if (!areRead)
        throw Reported();
    return texts;
}

void Invocation::report(const Problems& problems, const QString& ofFile) const
{
    // Errors go last, where they are seen, and few warnings before them.
    const QString file = ofFile.isEmpty() ? m_parser.positionalArguments().front() : ofFile;
    for (const bool errors : {false, true}) {
        const QString prefix = (errors ? Tr::tr("error") : Tr::tr("warning")) + ": " + file + ": ";
        const std::size_t mostOfAKind = errors || !hasError(problems) ? 30 : 3;
        std::size_t count = 0;
        for (const Problem& problem : problems) {
            if (problem.isError() != errors || m_printed.contains(problem.text()))
                continue;
            m_printed.insert(problem.text());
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
        if (!put(stdout, piece))
            throw InputError(
                Tr::tr("standard output cannot be written: %1").arg(QString::fromLocal8Bit(std::strerror(errno))));
    });
}

void Invocation::output(const QByteArray& content) const
{
    output([&](const Sink& sink) { sink({content.data(), static_cast<std::size_t>(content.size())}); });
}

} // namespace scatterflow::cli
