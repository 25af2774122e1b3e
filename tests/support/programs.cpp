#include "tests/support/programs.h"

#include "core/io/touchstone.h"

#include <QProcess>

namespace scatterflow::test {
namespace {

Outcome outcomeOf(QProcess& process, const QString& program, const QStringList& arguments)
{
    process.start(program, arguments);
    process.closeWriteChannel();
    const bool ended = process.waitForFinished(300'000) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
}

} // namespace

QString buildFolder()
{
    return QCoreApplication::applicationDirPath() + "/..";
}

Outcome runProgram(const QString& program, const QStringList& arguments, const QString& folder)
{
    QProcess process;
    process.setWorkingDirectory(folder);
    return outcomeOf(process, program, arguments);
}

Outcome run(const QStringList& arguments)
{
    QProcess process;
    QProcessEnvironment bare;
    bare.insert("LC_ALL", "C");
    for (const char* name : {"ASAN_OPTIONS", "UBSAN_OPTIONS", "LSAN_OPTIONS"})
        bare.insert(name, qEnvironmentVariable(name));
    process.setProcessEnvironment(bare);
    return outcomeOf(process, buildFolder() + "/bin/scatterflow-cli", arguments);
}

QString example(const QString& name)
{
    return sourceFile("resources/examples/" + name + ".sflow");
}

Diagram hostileDiagram()
{
    const QString text = "=1+1 </title><b>&amp; 50% $x_1^2$ #{ ~\\end{document} Größe Ω\n[x] \x01 中 \"q\" %1 ]]>";
    Diagram diagram = twoPort({{"<R&%$>", "series", {{"z", 30.0}}},
                               {"\\x}Ä_,=", "shunt", {{"c", 1e-12}}},
                               {"a\nb]#", "series", {{"z", 10.0}}},
                               {"%2^~Ω", "line", {{"length", 0.1}}}});
    diagram.settings.title = text;
    diagram.notes.push_back({text, {0, 10}, 70});
    diagram.view.overlays.push_back({parseTouchstone("#\n1 0.5 0\n3 0.4 90\n", "<&%$,]}_.s1p")});
    diagram.view.markers = {1.5e9};
    return diagram;
}

} // namespace scatterflow::test
