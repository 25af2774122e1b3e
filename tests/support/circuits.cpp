#include "tests/support/circuits.h"

#include "core/blocks/registry.h"
#include "core/blocks/substrate.h"
#include "core/edit/substrates.h"

namespace scatterflow::test {

Block port(int number, std::optional<double> reference)
{
    Block block{"P" + QString::number(number), "port", {{"number", 1.0 * number}}};
    if (reference)
        block.params["z0"] = *reference;
    return block;
}

Diagram chain(std::vector<Block> blocks)
{
    Diagram diagram;
    diagram.settings.sweep = {1e9, 3e9, 3.0};
    for (std::size_t i = 1; i < blocks.size(); ++i)
        diagram.wires.push_back({{blocks[i - 1].id, static_cast<int>(pinCount(blocks[i - 1]))}, {blocks[i].id, 1}});
    diagram.blocks = std::move(blocks);
    return diagram;
}

Diagram twoPort(std::vector<Block> blocks)
{
    blocks.insert(blocks.begin(), port(1));
    blocks.push_back(port(2));
    return chain(std::move(blocks));
}

Diagram withPorts(const Block& block)
{
    Diagram diagram = chain({block});
    const BlockType* type = findBlockType(block.type);
    if (const Parameter* substrate = type ? type->parameter("substrate") : nullptr;
        substrate && substrate->absent == Parameter::Absent::Error && !block.params.contains("substrate"))
        diagram.blocks.front().params["substrate"] = Value(addSubstrate(diagram, laminates().front().values));
    for (int pin = 1; pin <= static_cast<int>(pinCount(block)); ++pin) {
        diagram.blocks.push_back(port(pin));
        diagram.wires.push_back({{diagram.blocks.back().id, 1}, {block.id, pin}});
    }
    return diagram;
}

Block matrixBlock(const QString& id, const ValueGrid& s)
{
    return {id, "smatrix", {{"s", s}}};
}

void join(Diagram& diagram, const QString& pins)
{
    const auto pinOf = [](const QString& text) { return Pin{text.section(u'.', 0, 0), text.section(u'.', 1).toInt()}; };
    const QStringList names = pins.split(u' ');
    for (const QString& name : names.mid(1))
        diagram.wires.push_back({pinOf(names.front()), pinOf(name)});
}

std::vector<Complex> matrixOf(const SweepResult& result, std::size_t point)
{
    std::vector<Complex> matrix;
    for (std::size_t entry = 0; entry < result.ports() * result.ports(); ++entry)
        matrix.push_back(result.trace(entry / result.ports(), entry % result.ports())[point]);
    return matrix;
}

std::vector<Complex> matrixAt(Diagram diagram, double frequency)
{
    diagram.settings.sweep = {frequency, frequency, 1.0};
    const Solution solution = solve(diagram);
    if (hasError(solution.problems))
        throw InputError(std::ranges::find_if(solution.problems, &Problem::isError)->text());
    return matrixOf(solution.result, 0);
}

QString messagesOf(const Diagram& diagram)
{
    QStringList lines;
    for (const Problem& problem : solve(diagram).problems)
        lines << (problem.isError() ? "error: " : "warning: ") + problem.text();
    return lines.join(u'\n');
}

QString refusalOf(const std::function<void()>& run)
{
    try {
        run();
        return {};
    } catch (const InputError& error) {
        return error.message();
    }
}

double distance(const std::vector<Complex>& got, const std::vector<Complex>& wanted)
{
    double largest = 0;
    for (std::size_t i = 0; i < std::max(got.size(), wanted.size()); ++i) {
        if (got.size() != wanted.size() || !isFinite(got[i] - wanted[i]))
            return std::numeric_limits<double>::infinity();
        largest = std::max(largest, std::abs(got[i] - wanted[i]) / std::max(1.0, std::abs(wanted[i])));
    }
    return largest;
}

QByteArray describe(const std::vector<Complex>& got, const std::vector<Complex>& wanted)
{
    QString text;
    for (const auto& [name, values] : {std::pair("got", &got), std::pair("wanted", &wanted)}) {
        text += QString("\n%1:").arg(name);
        for (std::size_t i = 0; i < std::min<std::size_t>(values->size(), 9); ++i)
            text += QString::asprintf(" %.13g%+.13gj", (*values)[i].real(), (*values)[i].imag());
    }
    return text.toUtf8();
}

QString sourceFile(const QString& relative)
{
    return qEnvironmentVariable("SCATTERFLOW_SOURCE", ".") + u'/' + relative;
}

} // namespace scatterflow::test
