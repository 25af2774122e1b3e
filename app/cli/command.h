// What every command of scatterflow-cli shares: its declaration, the common options, and its way to the terminal.
#pragma once

#include "core/io/trace_table.h"
#include "core/study/study.h"

#include <QCommandLineParser>
#include <QSet>

namespace scatterflow::cli {

enum ExitStatus { Done = 0, BadInput = 1, WrongUsage = 2 };

class UsageError : public InputError {
public:
    using InputError::InputError;
};

/// Thrown once the errors have been printed.
struct Reported : std::exception {};

/// One call of a command.
class Invocation {
public:
    explicit Invocation(const QCommandLineParser& parser) : m_parser(parser) {}

    /// By --language and --notation. Throws UsageError.
    [[nodiscard]] Wording wording() const;

    [[nodiscard]] bool has(const QString& option) const { return m_parser.isSet(option); }
    [[nodiscard]] QString value(const QString& option) const { return m_parser.value(option); }
    [[nodiscard]] QStringList values(const QString& option) const { return m_parser.values(option); }
    /// The option's place among the choices, or nothing if it is not given. Throws UsageError for another word.
    [[nodiscard]] std::optional<int> choice(const QString& option, const QStringList& choices) const;

    /// The place of --format among the names, or else that of the output's extension.
    [[nodiscard]] std::optional<int> format(const QStringList& names, const QStringList& extensions) const;
    /// Nothing if the option is not given. Throws UsageError outside the range.
    [[nodiscard]] std::optional<int> wholeNumber(const QString& option, int least, int most) const;
    [[nodiscard]] Level level() const;
    /// 24 for --series E24, and 0 without it. Throws UsageError.
    [[nodiscard]] int series() const;
    /// Throws UsageError for a --parameter or --level that no diagram has.
    void checkDerivationOptions() const;
    /// Without --parameter, one that the diagram has.
    [[nodiscard]] DerivationRequest derivationRequest(const Study& study) const;
    /// As choice(), for an option that must be given.
    [[nodiscard]] int requiredChoice(const QString& option, const QStringList& choices) const;
    /// By --format, OUT's extension and --decimal-comma. Throws UsageError.
    [[nodiscard]] TableOptions tableOptions() const;
    /// With --parameter and the timeOptions() applied. Throws UsageError.
    [[nodiscard]] TimeView timeView(TimeView view) const;
    /// For what can be done with pure symbols.
    void reportButForValues(Problems problems) const;

    [[nodiscard]] QStringList files() const { return m_parser.positionalArguments(); }
    /// As it is in the file.
    [[nodiscard]] Study opened(const QString& file) const;
    /// FILE, with --set and --sweep applied.
    [[nodiscard]] Study study() const;
    /// Another one, with those applied.
    [[nodiscard]] Study changed(Study study) const;
    /// With the values of --seed, if that is given.
    [[nodiscard]] Study variant(const Study& study) const;
    [[nodiscard]] int firstSeed() const { return wholeNumber("seed", 1, 999'999'999).value_or(1); }
    /// --at, read with the diagram's variables.
    [[nodiscard]] std::optional<double> frequency(const Study& study) const;
    /// Each --of once. Prints what is wrong with any that cannot be read, marks the place, and throws Reported.
    [[nodiscard]] QStringList expressions(const Study& study) const;

    /// Prints the problems that it has not printed yet, and throws Reported if one is an error.
    void report(const Problems& problems, const QString& ofFile = {}) const;
    /// Prints what the response has assumed.
    void reportNotes(const TimeResponse& response) const;

    /// The value, once its problems are reported.
    template <typename T>
    [[nodiscard]] std::shared_ptr<const T> take(const Result<T>& result) const
    {
        report(result.problems);
        return result.required();
    }

    /// To -o, atomically, or else to standard output.
    void output(const std::function<void(const Sink&)>& write) const;
    void output(const QByteArray& content) const;

private:
    void checkChanges() const;

    const QCommandLineParser& m_parser;
    mutable QSet<QString> m_printed;
};

struct Command {
    QString name;
    QString summary;
    QList<QCommandLineOption> options;
    QStringList examples;
    void (*run)(const Invocation&);
    QString (*moreHelp)() = nullptr; ///< What stands between the options and the examples
    bool takesFile = true;
    bool takesMoreFiles = false;
};

[[nodiscard]] QList<QCommandLineOption> commonOptions();
/// What Invocation::derivationRequest() reads.
[[nodiscard]] QList<QCommandLineOption> derivationOptions();
[[nodiscard]] QList<QCommandLineOption> timeOptions();
void printError(const QString& line);
/// The line appears once the run has taken a second, and goes with the function. `pattern` takes the percentage. Empty
/// where errors go to no terminal.
[[nodiscard]] std::function<void(double)> progressOnTerminal(const QString& pattern);

[[nodiscard]] Command solveCommand();
[[nodiscard]] Command traceCommand();
[[nodiscard]] Command timeCommand();
[[nodiscard]] Command deriveCommand();
[[nodiscard]] Command wavesCommand();
[[nodiscard]] Command exportCommand();
[[nodiscard]] Command convertCommand();
[[nodiscard]] Command checkCommand();
[[nodiscard]] Command calibrateCommand();
[[nodiscard]] Command matchCommand();
[[nodiscard]] Command filterCommand();
[[nodiscard]] Command realiseCommand();
[[nodiscard]] Command optimiseCommand();
[[nodiscard]] Command sensitivityCommand();
[[nodiscard]] Command yieldCommand();

} // namespace scatterflow::cli
