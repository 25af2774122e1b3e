// Short ways to write diagrams in tests, and to compare complex results.
#pragma once

#include "core/input_error.h"
#include "core/solve/sweep.h"

#include <QTest>

namespace scatterflow::test {

using namespace std::complex_literals;

[[nodiscard]] Block port(int number, std::optional<double> reference = {});
/// Ports, blocks and ports in a row. Three points from 1 to 3 GHz.
[[nodiscard]] Diagram chain(std::vector<Block> blocks);
/// The same, between ports 1 and 2.
[[nodiscard]] Diagram twoPort(std::vector<Block> blocks);
/// The block, first in the list, with port n at its pin n.
[[nodiscard]] Diagram withPorts(const Block& block);
[[nodiscard]] Block matrixBlock(const QString& id, const ValueGrid& s);
/// `pins` is like "P1.1 TL1.1 TL2.1".
void join(Diagram& diagram, const QString& pins);

/// Row by row, through the sweep. Throws InputError with the first error.
[[nodiscard]] std::vector<Complex> matrixAt(Diagram diagram, double frequency);
[[nodiscard]] std::vector<Complex> matrixOf(const SweepResult& result, std::size_t point);
/// All the messages of solving it, a line each.
[[nodiscard]] QString messagesOf(const Diagram& diagram);
/// The message of the InputError that `run` throws; empty if it throws none.
[[nodiscard]] QString refusalOf(const std::function<void()>& run);

/// The largest difference, relative where an entry is above 1. Infinite for NaN or for different sizes.
[[nodiscard]] double distance(const std::vector<Complex>& got, const std::vector<Complex>& wanted);
[[nodiscard]] QByteArray describe(const std::vector<Complex>& got, const std::vector<Complex>& wanted);

/// The path of a file in the source tree.
[[nodiscard]] QString sourceFile(const QString& relative);

} // namespace scatterflow::test

#define VERIFY_NEAR(got, wanted, tolerance)                                                                            \
    QVERIFY2(scatterflow::test::distance({got}, {wanted}) <= (tolerance), scatterflow::test::describe({got}, {wanted}))

#define VERIFY_CONTAINS(text, part) QVERIFY2(QString(text).contains(part), qUtf8Printable(QString(text)))
