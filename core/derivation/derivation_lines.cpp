#include "core/symbolic/derivation_lines.h"

#include "core/derivation/chapters.h"
#include "core/symbolic/commentary.h"
#include "core/symbolic/mason.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

class Lister {
public:
    explicit Lister(const Derivation& derivation) : m_derivation(derivation) {}

    std::vector<DerivationLine> list(double frequency, const Complex& value, Detail detail)
    {
        const Valuation valuation(m_derivation, frequency);
        equation({m_derivation.subject, m_derivation.formula});
        if (detail != Detail::Formula) {
            if (isFinite(value))
                sentence(Tr::tr("At %1 this is %2.")
                             .arg(formatEngineering(frequency, "Hz", 6), valueText(m_derivation, value)));
            sentence(explainIndeterminate(m_derivation, valuation, frequency));
        }
        const std::vector<std::size_t> needed = m_derivation.definitionsFor(m_derivation.formula);
        if (!needed.empty() && detail != Detail::Formula)
            heading(Tr::tr("Abbreviations"));
        for (const std::size_t index : needed)
            equation(m_derivation.definitions[index].equation());
        if (const auto product = detail == Detail::Formula ? std::nullopt : productOfCascade(m_derivation.cascade))
            equation(*product);
        if (detail != Detail::Formula) {
            heading(Tr::tr("Symbols"));
            for (const DerivationSymbol& symbol : m_derivation.symbols)
                legend(symbol.name, symbol.meaning + ", " + valueText(symbol, valuation));
        }
        if (detail == Detail::Whole) {
            if (!m_derivation.modes)
                nodeEquations();
            for (std::size_t step = 0; step < m_derivation.steps.size(); ++step)
                steps(step, {step, step});
            if (!m_derivation.modes)
                masonsRule(valuation);
        }
        for (std::size_t index = 0; detail == Detail::Outline && index < m_derivation.chapters.size(); ++index)
            steps(index, m_derivation.chapters[index]);
        return std::move(m_lines);
    }

private:
    void heading(const QString& text) { m_lines.push_back({DerivationLine::Kind::Heading, text}); }
    void legend(const Name& name, const QString& meaning)
    {
        m_lines.push_back({DerivationLine::Kind::Legend, meaning, {Formula::symbol(name), {}}});
    }
    void equation(const Equation& both) { m_lines.push_back({DerivationLine::Kind::Equation, {}, both}); }

    void sentence(const QString& text)
    {
        if (!text.isEmpty())
            m_lines.push_back({DerivationLine::Kind::Sentence, text});
    }

    void nodeEquations()
    {
        for (const DerivationNode& node : m_derivation.nodes)
            legend(node.name, node.meaning);
        heading(Tr::tr("Node equations"));
        for (const Equation& each : m_derivation.nodeEquations)
            equation(each);
    }

    void steps(std::size_t number, const Chapter& chapter)
    {
        const Narration narration = narrate(m_derivation, chapter);
        heading(number == 0 ? narration.title : Tr::tr("Step %1: %2").arg(number).arg(narration.title));
        sentence(narration.text);
        for (const Equation& each : narration.equations)
            equation(each);
        m_lines.back().endsStep = chapter.last;
    }

    void masonsRule(const Valuation& valuation)
    {
        const MasonsRule& mason = m_derivation.mason;
        heading(Tr::tr("Mason's rule"));
        sentence(explainCaps(mason));
        for (std::size_t path = 0; path < mason.paths.size(); ++path)
            equation({Formula::symbol(pathName(mason, path)), mason.paths[path].gain});
        for (std::size_t loop = 0; loop < mason.loops.size(); ++loop)
            equation({Formula::symbol(loopName(mason, loop)), mason.loops[loop].gain});
        if (!mason.isComplete())
            return;
        equation({Formula::symbol(determinantName(mason)), determinantOf(mason)});
        for (std::size_t path = 0; path < mason.paths.size(); ++path)
            equation({Formula::symbol(determinantName(mason, path)), determinantOf(mason, path)});
        equation({m_derivation.reduced.left, quotientOf(mason)});
        sentence(explainMismatch(mason, valuation));
    }

    const Derivation& m_derivation;
    std::vector<DerivationLine> m_lines;
};

} // namespace

std::vector<DerivationLine> linesOf(const Derivation& derivation, double frequency, const Complex& value, Detail detail)
{
    return Lister(derivation).list(frequency, value, detail);
}

} // namespace scatterflow
