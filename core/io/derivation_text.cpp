#include "core/io/derivation_text.h"

#include "core/derivation/even_odd.h"
#include "core/io/json_text.h"
#include "core/io/text_list.h"
#include "core/symbolic/commentary.h"
#include "core/symbolic/formula_text.h"
#include "core/symbolic/latex_lines.h"
#include "core/symbolic/latex_text.h"
#include "core/symbolic/mason.h"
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
        QStringList notes{explainIndeterminate(m_derivation, valuation, m_frequency), explainCaps(mason)};
        notes.removeAll(QString());
        const std::optional<std::pair<double, double>> limits = mismatchLimits(mason, valuation);
        return json::document(
            {member("parameter", json::string(m_derivation.parameter)), member("frequency", exactText(m_frequency)),
             member("formula", formula(m_derivation.formula)), member("value", json::complex(value)),
             member("definitions", json::lines(definitions)), member("symbols", json::lines(symbols, "{}")),
             member("nodes", json::lines(nodes, "{}")),
             member("equations", json::lines(textsOf(m_derivation.nodeEquations, equation))),
             member("paths", json::lines(walks(mason.paths, true))),
             member("loops", json::lines(walks(mason.loops, false))),
             member("determinant", mason.isComplete() ? formula(determinantOf(mason)) : "null"),
             member("capped", mason.isComplete() ? "false" : "true"), member("steps", json::lines(steps())),
             member("step_definitions", json::lines(stepDefinitions)),
             member("notes", json::lines(textsOf(notes, json::string))), member("chapters", json::array(chapters())),
             member("planes", json::array(planes())),
             member("mismatch_limits_db",
                    limits ? json::array({exactText(limits->first),
                                          std::isinf(limits->second) ? "null" : exactText(limits->second)})
                           : "null")});
    }

private:
    static QString formula(const Formula& formula) { return json::string(print(formula, Dialect::Program)); }
    [[nodiscard]] QString node(NodeId id) const { return json::string(m_derivation.nodes[id].name.identifier); }

    static QString equation(const Equation& each) { return json::array({formula(each.left), formula(each.right)}); }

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

    [[nodiscard]] QStringList chapters() const
    {
        return textsOf(std::span(m_derivation.chapters).subspan(1), [](const Chapter& chapter) {
            return json::array({QString::number(chapter.first), QString::number(chapter.last)});
        });
    }

    [[nodiscard]] QStringList planes() const
    {
        QStringList items;
        for (std::size_t plane = 0; m_derivation.modes && plane < m_derivation.modes->planes.size(); ++plane)
            items << json::string(m_derivation.modes->planes[plane].title);
        return items;
    }

    [[nodiscard]] QStringList steps() const
    {
        return textsOf(std::span(m_derivation.steps).subspan(1), [this](const auto& step) {
            const QStringList nodes = textsOf(step.nodes, [this](NodeId id) { return node(id); });
            return json::object({member("rule", json::string(keyOf(step.rule))), member("nodes", json::array(nodes)),
                                 member("equations", json::array(textsOf(step.equations, equation)))});
        });
    }

    const Derivation& m_derivation;
    double m_frequency;
};

QString plainText(const DerivationLine& line)
{
    const QString left = print(line.equation.left, Dialect::Reading);
    switch (line.kind) {
    case DerivationLine::Kind::Heading:
        return u'\n' + line.text;
    case DerivationLine::Kind::Sentence:
        return "  " + line.text.simplified();
    case DerivationLine::Kind::Legend:
        return "  " + (left + ": " + line.text).simplified();
    default:
        return "  " + left + " = " + print(line.equation.right, Dialect::Reading);
    }
}

} // namespace

QString latexOf(const Equation& equation)
{
    return print(equation.left, Dialect::Latex) + " = " + latexInLines(equation.right);
}

QString latexOf(const DerivationLine& line)
{
    switch (line.kind) {
    case DerivationLine::Kind::Heading:
        return "\n\\subsection*{" + latexText(line.text) + u'}';
    case DerivationLine::Kind::Sentence:
        return latexText(line.text) + u'\n';
    case DerivationLine::Kind::Legend:
        return QString("$%1$: %2\\par").arg(print(line.equation.left, Dialect::Latex), latexText(line.text));
    default:
        return "\\[ " + latexOf(line.equation) + " \\]";
    }
}

QString formulaSource(const Derivation& derivation, double frequency, Language language)
{
    const Dialect dialect = language == Language::NumPy ? Dialect::NumPy : Dialect::Matlab;
    const Valuation valuation(derivation, frequency);
    QString text = (language == Language::NumPy ? "# f = " : "% f = ") + exactText(frequency) + " Hz\n";
    const QString unknown = language == Language::NumPy ? "np.nan" : "NaN";
    const auto assign = [&](const Name& name, const QString& value) {
        text += name.identifier + " = " + value + (language == Language::NumPy ? "\n" : ";\n");
    };
    for (const DerivationSymbol& symbol : derivation.symbols)
        assign(symbol.name, symbol.hasValue ? complexSource(valuation.of(symbol.name), language) : unknown);
    for (const std::size_t index : derivation.definitionsFor(derivation.formula))
        assign(derivation.definitions[index].name, print(derivation.definitions[index].formula, dialect));
    assign(derivation.name, print(derivation.formula, dialect));
    return text;
}

QByteArray printDerivation(const Derivation& derivation, double frequency, const Complex& value,
                           DerivationFormat format)
{
    if (format == DerivationFormat::Json)
        return JsonWriter(derivation, frequency).write(value);
    QString text;
    for (const DerivationLine& line : linesOf(derivation, frequency, value, Detail::Whole))
        text += (format == DerivationFormat::Latex ? latexOf(line) : plainText(line)) + u'\n';
    return text.toUtf8();
}

} // namespace scatterflow
