// scatterflow-cli: picks the command, prints help, and turns errors into exit statuses.
#include "app/cli/command.h"
#include "app/cli/console.h"
#include "app/cli/heap.h"
#include "core/tr.h"
#include "ui/figures/language/language.h"
#include "ui/figures/typeset/fonts.h"

#include <QGuiApplication>

namespace scatterflow::cli {
namespace {

QString row(const QString& left, const QString& right, int width)
{
    return "  " + left.leftJustified(width) + u' ' + right + u'\n';
}

QString examples(const QStringList& calls)
{
    return u'\n' + Tr::tr("Examples:") + "\n  scatterflow-cli " + calls.join("\n  scatterflow-cli ") + u'\n';
}

QString optionRows(const QList<QCommandLineOption>& options)
{
    QString text = u'\n' + Tr::tr("Options:") + u'\n';
    for (const QCommandLineOption& option : options) {
        QStringList names;
        for (const QString& name : option.names())
            names << (name.size() == 1 ? "-" : "--") + name;
        text += row(names.join(", ") + u' ' + option.valueName(), option.description(), 26);
    }
    return text;
}

QString overview(const std::vector<Command>& commands)
{
    QString text =
        Tr::tr("Usage: scatterflow-cli %1 FILE [options]").arg("COMMAND") + "\n\n" + Tr::tr("Commands:") + u'\n';
    QStringList calls;
    for (const Command& command : commands) {
        text += row(command.name, command.summary, 11);
        calls << command.examples.front();
    }
    return text + optionRows(commonOptions() << QCommandLineOption("version", Tr::tr("Show the version."))) +
           examples(calls) + u'\n' +
           Tr::tr("COMMAND --help lists a command's own options.\nExit status: 0 done, 1 bad input or no solution, 2 "
                  "wrong usage.") +
           u'\n';
}

void print(const QString& text)
{
    put(stdout, text.toStdString());
}

/// The language is needed before the options, whose descriptions are in it.
QString languageIn(const QStringList& arguments)
{
    QString code = languageCodes().front();
    for (qsizetype i = 0; i < arguments.size(); ++i) {
        if (arguments[i].section(u'=', 0, 0) == u"--language")
            code = arguments[i].contains(u'=') ? arguments[i].section(u'=', 1) : arguments.value(i + 1);
    }
    return code.toLower();
}

void dispatch(QStringList arguments)
{
    const QString language = languageIn(arguments);
    adoptWording({languageCodes().contains(language) ? language : languageCodes().front()});
    const std::vector<Command> commands{solveCommand(),       traceCommand(),  timeCommand(),     deriveCommand(),
                                        wavesCommand(),       exportCommand(), convertCommand(),  checkCommand(),
                                        matchCommand(),       filterCommand(), realiseCommand(),  optimiseCommand(),
                                        sensitivityCommand(), yieldCommand(),  calibrateCommand()};
    if (arguments.size() < 2)
        throw UsageError(Tr::tr("no command is given"));
    const QString name = arguments.takeAt(1);
    if (name == u"--help" || name == u"-h" || name == u"help") {
        print(overview(commands));
        return;
    }
    if (name == u"--version") {
        print("scatterflow-cli " SCATTERFLOW_VERSION "\n");
        return;
    }
    const auto command = std::ranges::find(commands, name, &Command::name);
    if (command == commands.end())
        throw UsageError(Tr::tr("%1 is not a command").arg(inQuotes(name)));

    QCommandLineParser parser;
    parser.addOptions(command->options + commonOptions());
    if (!parser.parse(arguments))
        throw UsageError(parser.errorText());
    if (parser.isSet("help")) {
        const QString usage = command->takesFile ? Tr::tr("Usage: scatterflow-cli %1 FILE [options]")
                                                 : Tr::tr("Usage: scatterflow-cli %1 [options]");
        print(usage.arg(name) + u'\n' + command->summary + u'\n' + optionRows(command->options + commonOptions()) +
              (command->moreHelp ? command->moreHelp() : QString()) + examples(command->examples));
        return;
    }
    const qsizetype files = parser.positionalArguments().size();
    if (files != (command->takesFile ? 1 : 0) && (files == 0 || !command->takesMoreFiles))
        throw UsageError((command->takesFile ? Tr::tr("%1 takes one file") : Tr::tr("%1 takes no file")).arg(name));
    const Invocation call(parser);
    setThreadWording(call.wording());
    command->run(call);
}

ExitStatus run(const QStringList& arguments)
{
    const QString prefix = Tr::tr("error") + ": ";
    try {
        dispatch(arguments);
        return Done;
    } catch (const UsageError& error) {
        printError(prefix + error.message() + u'\n' + Tr::tr("See scatterflow-cli --help."));
        return WrongUsage;
    } catch (const Reported&) {
        return BadInput;
    } catch (...) {
        printError(prefix + problemOfException().text());
        return BadInput;
    }
}

} // namespace
} // namespace scatterflow::cli

int main(int argc, char** argv)
{
    scatterflow::keepHeapOnHugePages();
    const QStringList arguments = scatterflow::cli::argumentsOf(argc, argv);
    // Qt remarks on a missing XDG_RUNTIME_DIR, and newer versions on a locale without UTF-8. No command needs either.
    qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString& message) {
        if (!message.startsWith("QStandardPaths:") && !message.startsWith("Detected locale"))
            scatterflow::cli::printError(message);
    });
    // Only export needs fonts, and no command needs a display. Qt's own options are kept from it.
    int bare = 1;
    std::unique_ptr<QCoreApplication> application;
    if (arguments.value(1) == u"export") {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        for (const char* variable :
             {"DISPLAY", "QT_QPA_PLATFORMTHEME", "QT_IM_MODULE", "QT_SCALE_FACTOR", "QT_FONT_DPI"})
            qunsetenv(variable);
#ifdef Q_OS_WIN
        // Without a window Qt does not ask Windows for fonts, and a title may be in a script that ours lack.
        qputenv("QT_QPA_FONTDIR", qgetenv("WINDIR") + "/Fonts");
#endif
        QGuiApplication::setDesktopSettingsAware(false);
        application = std::make_unique<QGuiApplication>(bare, argv);
        scatterflow::addShippedFonts();
    } else {
        application = std::make_unique<QCoreApplication>(bare, argv);
    }
    return scatterflow::cli::run(arguments);
}
