// Runs the built command line and other programs.
#pragma once

#include "tests/support/circuits.h"

#include <QJsonDocument>

namespace scatterflow::test {

struct Outcome {
    int status = 0;
    QString out;
    QString err;

    [[nodiscard]] QJsonDocument json() const { return QJsonDocument::fromJson(out.toUtf8()); }
};

[[nodiscard]] QString buildFolder();
/// In the test's own environment. The status is −1 for a crash, or if the program is missing.
Outcome runProgram(const QString& program, const QStringList& arguments, const QString& folder = {});
/// scatterflow-cli, with no display and no locale.
Outcome run(const QStringList& arguments);

/// The path of an example, from a name such as "03-cascade".
[[nodiscard]] QString example(const QString& name);
/// A diagram whose title, note, ids and data file's name hold every character that means something to some format.
[[nodiscard]] Diagram hostileDiagram();

} // namespace scatterflow::test
