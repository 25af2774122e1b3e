// The check of the folders' order finds what it is there for.
#include "core/io/files.h"
#include "tests/support/programs.h"

#include <QTemporaryDir>

using namespace scatterflow;
using namespace scatterflow::test;

namespace {

/// Runs it on a small sound project with one more file.
Outcome checkWith(const QString& file, const QByteArray& content)
{
    const QTemporaryDir root;
    for (const auto& [path, text] : std::vector<std::pair<QString, QByteArray>>{
             {"docs/architecture.md", "| `core/low` | a |\n| `ui/deep/high` | b |\n| `app` | c |\n"},
             {"core/low/a.h", "int a();\n"},
             {"core/low/moved.h", "// Forwards.\n#pragma once\n\n#include \"ui/deep/high/b.h\"\n"},
             {"ui/deep/high/b.h", "#include \"core/low/a.h\"\nint b();\n"},
             {"app/main.cpp", "#include \"ui/deep/high/b.h\"\n"},
             {file, content}}) {
        QDir(root.path()).mkpath(QFileInfo(path).path());
        writeFile(root.filePath(path), text);
    }
    return runProgram(sourceFile("scripts/folder-order"), {root.path()});
}

} // namespace

class FolderOrderTest : public QObject {
    Q_OBJECT

private slots:
    void aSoundProjectPasses() { QCOMPARE(checkWith("core/low/a.cpp", "#include \"core/low/a.h\"\n").status, 0); }

    void faultsAreNamed()
    {
        for (const auto& [file, content, message] : std::vector<std::tuple<QString, QByteArray, QString>>{
                 {"core/low/a.cpp", "\n#include \"ui/deep/high/b.h\"\n", "core/low/a.cpp:2: core/low includes ui/deep"},
                 {"core/low/a.cpp", "#include \"core/low/moved.h\"\n", "core/low includes ui/deep/high/b.h"},
                 {"core/low/a.cpp", "#include \"../../ui/deep/high/b.h\"\n", "not a path from the top"},
                 {"ui/deep/c.cpp", "int c();\n", "ui/deep: this folder is not in the table"}}) {
            const Outcome outcome = checkWith(file, content);
            QCOMPARE(outcome.status, 1);
            VERIFY_CONTAINS(outcome.err, message);
        }
    }
};

QTEST_GUILESS_MAIN(FolderOrderTest)
#include "folder_order_test.moc"
