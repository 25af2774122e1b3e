#include "tests/support/random_network.h"

#include "core/blocks/registry.h"
#include "tests/support/circuits.h"

namespace scatterflow::test {
namespace {

class Generator {
public:
    Generator(std::uint64_t seed, Parts parts) : m_random(seed), m_parts(parts) {}

    Diagram network(int mostBlocks)
    {
        Diagram diagram;
        diagram.settings.sweep = {between(1e7, 1e9), between(2e9, 5e9), 5.0};
        for (int number = 1, ports = 1 + below(3); number <= ports; ++number)
            diagram.blocks.push_back(port(number, oneOf({50, 50, 75, 25})));
        for (int index = 0, blocks = 1 + below(mostBlocks); index < blocks; ++index) {
            diagram.blocks.push_back(block());
            diagram.blocks.back().id = "B" + QString::number(index);
        }
        // Pins fall into nets at random, which makes junctions, loops, open ends and blocks wired to themselves.
        std::vector<Pin> pins;
        for (const Block& each : diagram.blocks) {
            for (int pin = 1; pin <= static_cast<int>(pinCount(each)); ++pin)
                pins.push_back({each.id, pin});
        }
        std::map<int, Pin> nets;
        for (const Pin& pin : pins) {
            if (const auto [net, isNew] = nets.emplace(below(1 + static_cast<int>(pins.size()) * 2 / 5), pin); !isNew)
                diagram.wires.push_back({net->second, pin});
        }
        return diagram;
    }

private:
    int below(int count) { return static_cast<int>(m_random() % static_cast<std::uint64_t>(count)); }
    double between(double low, double high)
    {
        return std::lerp(low, high, static_cast<double>(m_random() >> 11U) / 0x1p53);
    }
    double oneOf(std::initializer_list<double> values)
    {
        return values.begin()[below(static_cast<int>(values.size()))];
    }
    QString either(const char* a, const char* b) { return below(2) == 0 ? a : b; }
    [[nodiscard]] bool ideal() const { return m_parts == Parts::Degenerate; }
    [[nodiscard]] bool lossy() const { return m_parts == Parts::Any || m_parts == Parts::Reciprocal; }

    Block block()
    {
        const int kind = below(lossy() ? 8 : 6);
        if (kind < 3)
            return line(kind == 2);
        if (kind < 6)
            return lumped(QStringList{"series", "shunt", "load"}[kind - 3]);
        return kind == 6 ? matrix() : Block{{}, "attenuator", {{"loss", between(0, 12)}, {"z0", oneOf({50, 60})}}};
    }

    Block line(bool stub)
    {
        Block block{
            {}, stub ? "stub" : "line", {{"z0", ideal() ? oneOf({25, 50, 100}) : between(20, 120)}, {"f0", 1e9}}};
        block.params["angle"] = ideal() ? oneOf({0, 90, 90, 180, 360}) : between(5, 400);
        if (lossy())
            block.params.insert({{"loss", between(0, 5)}, {"eps_eff", between(1, 6)}});
        if (stub)
            block.params.insert({{"end", either("open", "short")}, {"connection", either("shunt", "series")}});
        return block;
    }

    Block lumped(const QString& type)
    {
        Block block{{}, type, {{"topology", either("series", "parallel")}}};
        const int present = m_parts == Parts::Lossless ? 2 * (1 + below(3)) : 1 + below(7);
        if (present % 2 == 1)
            block.params["r"] = ideal() ? oneOf({0, 50, 100}) : between(1, 300);
        if (present / 2 % 2 == 1)
            block.params["l"] = ideal() ? oneOf({0, 1e-8}) : between(1e-9, 2e-8);
        if (present / 4 == 1)
            block.params["c"] = ideal() ? oneOf({0, 2e-12}) : between(2e-13, 1e-11);
        return block;
    }

    Block matrix()
    {
        const auto size = static_cast<std::size_t>(below(3)) + 1;
        const double reach = m_parts == Parts::Any ? 1.2 : 0.3;
        ValueGrid s(size, std::vector<Value>(size));
        for (std::size_t row = 0; row < size; ++row) {
            for (std::size_t column = 0; column < size; ++column) {
                const double real = between(-reach, reach);
                s[row][column] = m_parts == Parts::Reciprocal && column < row
                                     ? s[column][row]
                                     : Value(QString::asprintf("%.4f %+.4fj", real, between(-reach, reach)));
            }
        }
        return {{}, "smatrix", {{"s", s}, {"z0", oneOf({50, 75})}}};
    }

    std::mt19937_64 m_random;
    Parts m_parts;
};

} // namespace

Diagram randomNetwork(std::uint64_t seed, Parts parts, int mostBlocks)
{
    return Generator(seed, parts).network(mostBlocks);
}

} // namespace scatterflow::test
