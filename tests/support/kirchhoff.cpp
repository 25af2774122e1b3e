#include "tests/support/kirchhoff.h"

#include <QStringList>

#include <numeric>

namespace scatterflow::test {
namespace {

using Real = long double;
using Row = std::vector<Precise>;

Real numberOf(const Block& block, const char* key, Real absent = 0)
{
    return block.params.contains(key) ? std::get<double>(std::get<Value>(block.params.at(key))) : absent;
}

bool says(const Block& block, const char* key, const char* word)
{
    return block.params.contains(key) && std::get<Value>(block.params.at(key)) == Value(word);
}

/// An impedance as top/bottom, so that opens and shorts need no special case.
struct Fraction {
    Precise top;
    Precise bottom;

    [[nodiscard]] Fraction inverted() const { return {bottom, top}; }
    [[nodiscard]] Fraction plus(const Fraction& other) const
    {
        return bottom == 0.0L ? *this : Fraction{top * other.bottom + other.top * bottom, bottom * other.bottom};
    }
};

/// The unknowns are each pin's voltage, and its current into the block times 50 Ω.
class Equations {
public:
    Equations(const Diagram& diagram, double frequency) : m_omega(2 * pi * frequency)
    {
        for (const Block& block : diagram.blocks) {
            m_first[block.id] = m_pins;
            m_ports += block.type == u"port" ? 1U : 0U;
            m_pins += block.type == u"smatrix" ? std::get<ValueGrid>(block.params.at("s")).size()
                                               : (block.type == u"port" || block.type == u"load" ? 1 : 2);
        }
        for (const Block& block : diagram.blocks)
            addBlock(block, m_first[block.id]);
        addNets(diagram);
    }

    std::vector<Complex> scattering()
    {
        const std::vector<Row> x = solve();
        std::vector<Complex> s;
        for (const auto& [number, port] : m_portPins) {
            for (std::size_t drive = 0; drive < m_ports; ++drive)
                s.emplace_back((x[u(port.first)][drive] + port.second * x[i(port.first)][drive]) /
                               (2 * std::sqrt(50 * port.second)));
        }
        return s;
    }

private:
    static std::size_t u(std::size_t pin) { return 2 * pin; }
    static std::size_t i(std::size_t pin) { return 2 * pin + 1; }

    Row& add(std::initializer_list<std::pair<std::size_t, Precise>> terms)
    {
        Row& row = m_rows.emplace_back(2 * m_pins + m_ports);
        for (const auto& [unknown, factor] : terms)
            row[unknown] += factor;
        return row;
    }

    [[nodiscard]] Precise propagation(const Block& block) const
    {
        const Real velocity = speedOfLight / std::sqrt(numberOf(block, "eps_eff", 1));
        const Real length = block.params.contains("length")
                                ? numberOf(block, "length")
                                : numberOf(block, "angle") / 360 * velocity / numberOf(block, "f0");
        return Precise(numberOf(block, "loss") * std::log(10.0L) / 20, m_omega / velocity) * length;
    }

    [[nodiscard]] Fraction impedance(const Block& block) const
    {
        if (block.type == u"stub") {
            const Fraction tangent{std::sinh(propagation(block)), std::cosh(propagation(block))};
            const Fraction ratio = says(block, "end", "short") ? tangent : tangent.inverted();
            return {ratio.top * numberOf(block, "z0", 50) / 50.0L, ratio.bottom};
        }
        const bool parallel = says(block, "topology", "parallel");
        Fraction sum{0, 1};
        for (const auto& [key, part] : {std::pair("r", Fraction{numberOf(block, "r") / 50, 1}),
                                        std::pair("l", Fraction{{0, m_omega * numberOf(block, "l") / 50}, 1}),
                                        std::pair("c", Fraction{1, {0, m_omega * numberOf(block, "c") * 50}})}) {
            if (block.params.contains(key))
                sum = sum.plus(parallel ? part.inverted() : part);
        }
        return parallel ? sum.inverted() : sum;
    }

    void addMatrix(const Block& block, std::size_t first, Real z0)
    {
        const auto& s = std::get<ValueGrid>(block.params.at("s"));
        for (std::size_t row = 0; row < s.size(); ++row) {
            Row& equation = add({{u(first + row), -1}, {i(first + row), z0}});
            for (std::size_t column = 0; column < s.size(); ++column) {
                const QStringList parts = std::get<QString>(s[row][column]).chopped(1).split(u' ');
                const Precise entry(parts[0].toDouble(), parts[1].toDouble());
                equation[u(first + column)] += entry;
                equation[i(first + column)] += entry * z0;
            }
        }
    }

    void addBlock(const Block& block, std::size_t a)
    {
        const std::size_t b = a + 1;
        const Real z0 = numberOf(block, "z0", 50) / 50;
        if (block.type == u"port") {
            const auto number = static_cast<std::size_t>(numberOf(block, "number"));
            add({{u(a), 1}, {i(a), -z0}})[2 * m_pins + number - 1] = 2 * std::sqrt(50 * z0);
            m_portPins[number] = {a, z0};
        } else if (block.type == u"smatrix") {
            addMatrix(block, a, z0);
        } else if (block.type == u"line" || block.type == u"attenuator") {
            const Precise g =
                block.type == u"line" ? propagation(block) : numberOf(block, "loss") * std::log(10.0L) / 20;
            add({{u(a), -1}, {u(b), std::cosh(g)}, {i(b), -z0 * std::sinh(g)}});
            add({{i(a), -1}, {u(b), std::sinh(g) / z0}, {i(b), -std::cosh(g)}});
        } else if (const Fraction z = impedance(block); block.type == u"load") {
            add({{u(a), z.bottom}, {i(a), -z.top}});
        } else if (block.type == u"series" || says(block, "connection", "series")) {
            add({{i(a), 1}, {i(b), 1}});
            add({{u(a), z.bottom}, {u(b), -z.bottom}, {i(a), -z.top}});
        } else {
            add({{u(a), 1}, {u(b), -1}});
            add({{u(a), z.bottom}, {i(a), -z.top}, {i(b), -z.top}});
        }
    }

    void addNets(const Diagram& diagram)
    {
        std::vector<std::size_t> net(m_pins);
        std::iota(net.begin(), net.end(), 0);
        const auto netOf = [&](const Pin& pin) {
            return net[m_first[pin.block] + static_cast<std::size_t>(pin.number) - 1];
        };
        for (const Wire& wire : diagram.wires)
            std::ranges::replace(net, netOf(wire.to), netOf(wire.from));
        for (std::size_t pin = 0; pin < m_pins; ++pin) {
            Row& row = net[pin] == pin ? add({}) : add({{u(pin), 1}, {u(net[pin]), -1}});
            for (std::size_t other = 0; other < m_pins; ++other)
                row[i(other)] += net[other] == pin ? 1 : 0;
        }
    }

    /// Gauss–Jordan with full pivoting. Unknowns that the equations leave free are 0.
    std::vector<Row> solve()
    {
        const std::size_t size = 2 * m_pins;
        std::vector<std::size_t> columns;
        while (columns.size() < size) {
            const std::size_t done = columns.size();
            std::tuple<Real, std::size_t, std::size_t> best{};
            for (std::size_t row = done; row < size; ++row) {
                for (std::size_t column = 0; column < size; ++column)
                    best = std::max(best, {std::norm(m_rows[row][column]), row, column});
            }
            const auto [square, row, column] = best;
            if (square < 1e-31L)
                break;
            std::swap(m_rows[done], m_rows[row]);
            for (std::size_t other = 0; other < size; ++other)
                subtract(other, done, column);
            columns.push_back(column);
        }
        std::vector<Row> x(size, Row(m_ports));
        for (std::size_t row = 0; row < columns.size(); ++row) {
            for (std::size_t drive = 0; drive < m_ports; ++drive)
                x[columns[row]][drive] = m_rows[row][size + drive] / m_rows[row][columns[row]];
        }
        return x;
    }

    void subtract(std::size_t target, std::size_t source, std::size_t column)
    {
        if (target == source || m_rows[target][column] == 0.0L)
            return;
        const Precise factor = m_rows[target][column] / m_rows[source][column];
        for (std::size_t k = 0; k < m_rows[target].size(); ++k)
            m_rows[target][k] -= factor * m_rows[source][k];
        m_rows[target][column] = 0;
    }

    Real m_omega;
    std::size_t m_pins = 0;
    std::size_t m_ports = 0;
    std::map<QString, std::size_t> m_first;
    std::map<std::size_t, std::pair<std::size_t, Real>> m_portPins;
    std::vector<Row> m_rows;
};

} // namespace

std::vector<Complex> solveByKirchhoff(const Diagram& diagram, double frequency)
{
    return Equations(diagram, frequency).scattering();
}

} // namespace scatterflow::test
