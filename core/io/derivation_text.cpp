#include "core/io/derivation_text.h"

#include "core/io/json_text.h"
#include "core/symbolic/commentary.h"
#include "core/symbolic/formula_text.h"
#include "core/symbolic/latex_text.h"
#include "core/symbolic/mason.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

using json::member;

class JsonWriter {
public:
    JsonWriter(const Derivation& derivation, double frequency) : m_derivation(derivation), m_frequency(frequency) {}

    [[nodiscard]] QByteArray write(const Complex& value) const
    {
        const Valuation valuation(m_derivation, m_frequency);
        const MasonsRule& mason = m_derivation.mason;
        QStringList definitions;
        QStringList stepDefinitions;
        const std::vector<std::size_t> needed = m_derivation.definitionsFor(m_derivation.formula);
        for (std::size_t index = 0; index < m_derivation.definitions.size(); ++index) {
            const auto& [name, meaning] = m_derivation.definitions[index];
            (std::ranges::binary_search(needed, index) ? definitions : stepDefinitions)
                << json::array({json::string(name.identifier), formula(meaning)});
        }
        QStringList symbols;
        for (const DerivationSymbol& symbol : m_derivation.symbols)
            symbols << member(symbol.name.identifier, json::complex(valuation.of(symbol.name)));
        QStringList nodes;
        for (const DerivationNode& node : m_derivation.nodes)
            nodes << member(node.name.identifier, json::string(node.meaning));
        QStringList notes;
        for (const QString& note : {explainIndeterminate(m_derivation, valuation, m_frequency), explainCaps(mason)}) {
            if (!note.isEmpty())
                notes << json::string(note);
        }
        return json::document(
            {member("parameter", json::string(entryName(m_derivation.row, m_derivation.column))),
             member("frequency", exactText(m_frequency)), member("formula", formula(m_derivation.formula)),
             member("value", json::complex(value)), member("definitions", json::lines(definitions)),
             member("symbols", json::lines(symbols, "{}")), member("nodes", json::lines(nodes, "{}")),
             member("equations", json::lines(equations(m_derivation.nodeEquations))),
             member("paths", json::lines(walks(mason.paths, true))),
             member("loops", json::lines(walks(mason.loops, false))),
             member("determinant", mason.isComplete() ? formula(determinantOf(mason)) : "null"),
             member("capped", mason.isComplete() ? "false" : "true"), member("steps", json::lines(steps())),
             member("step_definitions", json::lines(stepDefinitions)), member("notes", json::lines(notes))});
    }

private:
    static QString formula(const Formula& formula) { return json::string(print(formula, Dialect::Program)); }
    [[nodiscard]] QString node(NodeId id) const { return json::string(m_derivation.nodes[id].name.identifier); }

    static QStringList equations(const std::vector<Equation>& list)
    {
        QStringList items;
        for (const Equation& equation : list)
            items << json::array({formula(equation.left), formula(equation.right)});
        return items;
    }

    [[nodiscard]] QStringList walks(const std::vector<Walk>& list, bool arePaths) const
    {
        QStringList items;
        for (std::size_t index = 0; index < list.size(); ++index) {
            QStringList nodes = arePaths ? QStringList{node(m_derivation.source())} : QStringList();
            for (const std::size_t branch : list[index].branches)
                nodes << node(m_derivation.branches[branch].to);
            QStringList members{member("name", json::string((arePaths ? pathName(index) : loopName(index)).identifier)),
                                member("nodes", json::array(nodes)), member("gain", formula(list[index].gain))};
            if (arePaths)
                members << member("cofactor", m_derivation.mason.isComplete()
                                                  ? formula(determinantOf(m_derivation.mason, index))
                                                  : "null");
            items << json::object(members);
        }
        return items;
    }

    [[nodiscard]] QStringList steps() const
    {
        QStringList items;
        for (auto step = m_derivation.steps.begin() + 1; step != m_derivation.steps.end(); ++step) {
            QStringList nodes;
            for (const NodeId id : step->nodes)
                nodes << node(id);
            items << json::object({member("rule", json::string(keyOf(step->rule))), member("nodes", json::array(nodes)),
                                   member("equations", json::array(equations(step->equations)))});
        }
        return items;
    }

    const Derivation& m_derivation;
    double m_frequency;
};

/// Text and LaTeX have the same parts in the same order.
class PageWriter {
public:
    PageWriter(const Derivation& derivation, Dialect dialect) : m_derivation(derivation), m_dialect(dialect) {}

    QByteArray write(double frequency, const Complex& value)
    {
        const Valuation valuation(m_derivation, frequency);
        equation({Formula::symbol(m_derivation.name), m_derivation.formula});
        sentence(Tr::tr("At %1 this is %2.")
                     .arg(formatEngineering(frequency, "Hz", 6), formatRatio(value, ComplexStyle::MagnitudeAngle)));
        sentence(explainIndeterminate(m_derivation, valuation, frequency));
        const std::vector<std::size_t> needed = m_derivation.definitionsFor(m_derivation.formula);
        if (!needed.empty())
            heading(Tr::tr("Abbreviations"));
        for (const std::size_t index : needed)
            equation({Formula::symbol(m_derivation.definitions[index].name), m_derivation.definitions[index].formula});

        heading(Tr::tr("Symbols"));
        for (const DerivationSymbol& symbol : m_derivation.symbols)
            legend(symbol.name, symbol.meaning + ", " + valueText(symbol, valuation));
        for (const DerivationNode& node : m_derivation.nodes)
            legend(node.name, node.meaning);
        heading(Tr::tr("Node equations"));
        for (const Equation& each : m_derivation.nodeEquations)
            equation(each);
        for (std::size_t index = 0; index < m_derivation.steps.size(); ++index) {
            const Step& step = m_derivation.steps[index];
            heading(index == 0 ? titleOf(step.rule) : Tr::tr("Step %1: %2").arg(index).arg(titleOf(step.rule)));
            sentence(explain(m_derivation, step));
            for (const Equation& each : step.equations)
                equation(each);
        }
        masonsRule();
        return m_text.toUtf8();
    }

private:
    [[nodiscard]] bool latex() const { return m_dialect == Dialect::Latex; }
    void heading(const QString& text)
    {
        m_text += latex() ? "\n\\subsection*{" + latexText(text) + "}\n" : u'\n' + text + u'\n';
    }

    void sentence(const QString& text)
    {
        if (!text.isEmpty())
            m_text += latex() ? latexText(text) + "\n\n" : "  " + text.simplified() + u'\n';
    }

    void legend(const Name& name, const QString& meaning)
    {
        m_text += latex() ? QString("$%1$: %2\\par\n").arg(print(name, m_dialect), latexText(meaning))
                          : QString("  %1: %2\n").arg(print(name, m_dialect), meaning).replace(u'\r', u' ');
    }

    void equation(const Equation& equation)
    {
        m_text += QString(latex() ? "\\[ %1 = %2 \\]\n" : "  %1 = %2\n")
                      .arg(print(equation.left, m_dialect), print(equation.right, m_dialect));
    }

    void masonsRule()
    {
        const MasonsRule& mason = m_derivation.mason;
        heading(Tr::tr("Mason's rule"));
        sentence(explainCaps(mason));
        for (std::size_t path = 0; path < mason.paths.size(); ++path)
            equation({Formula::symbol(pathName(path)), mason.paths[path].gain});
        for (std::size_t loop = 0; loop < mason.loops.size(); ++loop)
            equation({Formula::symbol(loopName(loop)), mason.loops[loop].gain});
        if (!mason.isComplete())
            return;
        equation({Formula::symbol(determinantName()), determinantOf(mason)});
        for (std::size_t path = 0; path < mason.paths.size(); ++path)
            equation({Formula::symbol(determinantName(path)), determinantOf(mason, path)});
        equation({Formula::symbol(m_derivation.name), quotientOf(mason)});
    }

    const Derivation& m_derivation;
    Dialect m_dialect;
    QString m_text;
};

} // namespace

QByteArray printDerivation(const Derivation& derivation, double frequency, const Complex& value,
                           DerivationFormat format)
{
    if (format == DerivationFormat::Json)
        return JsonWriter(derivation, frequency).write(value);
    return PageWriter(derivation, format == DerivationFormat::Latex ? Dialect::Latex : Dialect::Reading)
        .write(frequency, value);
}

} // namespace scatterflow
