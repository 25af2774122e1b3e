#include "tests/support/random_graph.h"

#include "tests/support/circuits.h"

#include <random>

namespace scatterflow::test {
namespace {

class GraphMaker {
public:
    explicit GraphMaker(std::uint64_t seed) : m_random(seed) {}

    MixedGraph make()
    {
        m_graph.diagram = chain({});
        const int ports = below(3);
        for (int number = 1; number <= ports; ++number)
            addPort(number);
        for (int blocks = below(3); blocks > 0; --blocks)
            addMatrix(QString("Q%1").arg(blocks), 1 + below(3));
        if (below(3) == 0)
            addGenerator();
        wire();
        addFreeGraph();
        for (const QString& source : std::as_const(m_graph.sources))
            m_graph.waves[source] = solveFor(source);
        return m_graph;
    }

private:
    struct End {
        QString pin;
        QString in;
        QString out;
    };

    int below(qsizetype count) { return static_cast<int>(m_random() % count); }

    /// Adds to the equations, and returns the gain as it is typed: a number, or a new variable.
    Value link(const QString& from, const QString& to)
    {
        const Complex gain((below(801) - 400.5) / 1000.0, below(3) == 0 ? 0 : (below(400) + 1) / 1000.0);
        m_gains[{to, from}] += gain;
        QString text = QString("%1+j%2").arg(gain.real()).arg(gain.imag());
        if (below(3) == 0)
            return text;
        const QString name = QString("k_%1").arg(m_graph.diagram.settings.variables.size());
        m_graph.diagram.settings.variables[name] = text;
        return name;
    }

    void addEnd(const End& end)
    {
        m_ends.push_back(end);
        m_waves << end.in << end.out;
    }

    void addPort(int number)
    {
        m_graph.diagram.blocks.push_back(port(number));
        addEnd({QString("P%1.1").arg(number), QString("b%1").arg(number), QString("a%1").arg(number)});
        m_graph.sources << m_ends.back().out;
    }

    void addMatrix(const QString& id, int pins)
    {
        const auto named = [&](const char* what, int pin) { return id + what + QString::number(pin); };
        ValueGrid s(pins);
        for (int row = 1; row <= pins; ++row) {
            addEnd({named(".", row), named(".a", row), named(".b", row)});
            for (int column = 1; column <= pins; ++column)
                s[row - 1].push_back(link(named(".a", column), named(".b", row)));
        }
        m_graph.diagram.blocks.push_back(matrixBlock(id, s));
    }

    void addGenerator()
    {
        addEnd({"G1.1", "G1.a1", "G1.b1"});
        m_waves << "G1.bs";
        m_graph.sources << "G1.bs";
        m_gains[{"G1.b1", "G1.bs"}] = 1;
        m_graph.diagram.blocks.push_back({"G1", "generator", {{"gamma", link("G1.a1", "G1.b1")}}});
    }

    /// n equal lines in parallel pass 2/n and reflect 2/n − 1.
    void wire()
    {
        if (m_ends.size() == 1)
            addMatrix("Q9", 1);
        std::ranges::shuffle(m_ends, m_random);
        for (std::size_t first = 0; first < m_ends.size();) {
            const std::size_t left = m_ends.size() - first;
            const std::span net(&m_ends[first], left == 3 || (left > 4 && below(4) == 0) ? 3 : 2);
            QStringList pins;
            for (const End& to : net) {
                pins << to.pin;
                for (const End& from : net)
                    m_gains[{to.in, from.out}] += 2.0 / static_cast<double>(net.size()) - (&to == &from ? 1 : 0);
            }
            join(m_graph.diagram, pins.join(u' '));
            first += net.size();
        }
    }

    void addFreeGraph()
    {
        const auto addBranch = [this](const QString& from, const QString& to) {
            m_graph.diagram.branches.push_back({from, to, link(from, to)});
        };
        m_graph.diagram.nodes.push_back({"u"});
        m_graph.sources << "u";
        m_waves << "u";
        for (int nodes = 1 + below(4); nodes > 0; --nodes) {
            const QString id = QString("x%1").arg(nodes);
            m_graph.diagram.nodes.push_back({id});
            addBranch(m_graph.diagram.nodes.size() == 2 ? "u" : m_waves[below(m_waves.size())], id);
            m_waves << id;
        }
        for (int tries = 2 + below(6); tries > 0; --tries) {
            const QString from = m_waves[below(m_waves.size())];
            if (const QString to = m_waves[below(m_waves.size())]; !m_graph.sources.contains(to))
                addBranch(from, to);
        }
    }

    /// (1 − A)·x = e, by Gauss and Jordan.
    [[nodiscard]] std::map<QString, Complex> solveFor(const QString& source) const
    {
        const qsizetype size = m_waves.size();
        std::vector rows(size, std::vector<Precise>(size + 1));
        for (qsizetype row = 0; row < size; ++row)
            rows[row][row] = 1;
        rows[m_waves.indexOf(source)].back() = 1;
        for (const auto& [ends, gain] : m_gains)
            rows[m_waves.indexOf(ends.first)][m_waves.indexOf(ends.second)] -= Precise(gain);
        for (qsizetype pivot = 0; pivot < size; ++pivot) {
            std::swap(rows[pivot], *std::ranges::max_element(rows.begin() + pivot, rows.end(), {},
                                                             [&](const auto& row) { return std::abs(row[pivot]); }));
            for (qsizetype row = 0; row < size; ++row) {
                const Precise factor = row == pivot ? 0 : rows[row][pivot] / rows[pivot][pivot];
                for (qsizetype column = pivot; column <= size; ++column)
                    rows[row][column] -= factor * rows[pivot][column];
            }
        }
        std::map<QString, Complex> waves;
        for (qsizetype row = 0; row < size; ++row)
            waves[m_waves[row]] = Complex(rows[row].back() / rows[row][row]);
        return waves;
    }

    std::mt19937_64 m_random;
    MixedGraph m_graph;
    QStringList m_waves;
    std::vector<End> m_ends;
    std::map<std::pair<QString, QString>, Complex> m_gains; ///< By the wave that is entered, then the one that is left
};

} // namespace

MixedGraph randomGraph(std::uint64_t seed)
{
    return GraphMaker(seed).make();
}

} // namespace scatterflow::test
