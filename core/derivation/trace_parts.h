// The formulas of the results that a trace is made of: entries, impedances, waves, powers and Friis's sum.
#pragma once

#include "core/analysis/trace.h"
#include "core/analysis/trace_tape.h"
#include "core/textbook/far_end.h"

namespace scatterflow {

/// Thrown for a result that has no closed form. `cause` may be empty.
struct NoClosedForm : std::exception {
    explicit NoClosedForm(QString why = {}) : cause(std::move(why)) {}

    QString cause;
};

class TraceParts {
public:
    /// Derives an entry or a ratio of the same diagram, as in a book.
    using Derive = std::function<Derivation(const DerivationRequest&)>;

    /// What the formulas need is added to `derivation`, whose glossary this is.
    TraceParts(Derivation& derivation, const FlowGraph& graph, Glossary& glossary, Derive derive, const Trace& trace,
               const DerivationRequest& request);

    /// Throws NoClosedForm.
    [[nodiscard]] Formula formulaOf(const TraceInput& input);
    /// The same for a term on `tape()`, which `write` has filled.
    [[nodiscard]] Formula formulaOf(Term term);
    [[nodiscard]] Tape& tape() { return m_tape; }
    /// A symbol on that tape for a formula.
    [[nodiscard]] Term write(const Formula& formula);
    /// The form that reads best, of this one, its rearrangements and those offered. Its definitions are added.
    [[nodiscard]] Formula shortest(const Formula& formula, std::vector<WrittenForm> offered = {});
    /// For a formula that stays as it is: lists its symbols, and writes it out if it is only the name of an entry.
    [[nodiscard]] Formula settled(const Formula& formula);
    /// The name of a block's term such as E_D, and how it follows from the readings and the other terms.
    [[nodiscard]] Definition solutionOf(const Observable& term);

private:
    [[nodiscard]] Formula formulaAnew(const TraceInput& input);
    [[nodiscard]] Formula adopted(const WrittenForm& form, const QString& mark);
    [[nodiscard]] Formula derived(const DerivationRequest& request, std::optional<Name> name);
    [[nodiscard]] Formula defined(Name name, const Formula& formula);
    [[nodiscard]] Formula readable(TermId term);
    [[nodiscard]] Formula entry(std::size_t row, std::size_t column)
    {
        return formulaOf({TraceInput::Kind::Scattering, row, column});
    }
    [[nodiscard]] Formula immittance(const TraceInput& input);
    [[nodiscard]] Formula inputImpedance(std::size_t port);
    [[nodiscard]] Formula sourceWave();
    [[nodiscard]] Formula wave(Wave wave);
    [[nodiscard]] std::optional<Formula> reflectionOfEnd(std::size_t block);
    [[nodiscard]] Formula observed(const Observable& observable);
    [[nodiscard]] Formula excessNoise();
    [[nodiscard]] Formula tidied(const Formula& formula) const;
    [[nodiscard]] std::vector<Formula> rearrangements(const Formula& formula) const;
    [[nodiscard]] std::vector<WrittenForm> inLoadedReflections(const Formula& formula);
    void noteSteps();

    Derivation& m_derivation;
    const FlowGraph& m_graph;
    Glossary& m_glossary;
    Derive m_derive;
    QString m_source; ///< It drives the waves
    std::size_t m_probes;
    const DerivationRequest& m_request;
    Tape m_tape;
    std::map<TermId, Formula> m_written;
    std::map<decltype(TraceInput().key()), Formula> m_known;
    QSet<QString> m_results;                             ///< The identifiers of the entries that were defined here
    QSet<QString> m_composites;                          ///< And of what is made of those, as Δ is
    QHash<QString, Formula> m_squares;                   ///< |T|² = 1 − |Γ|² of each complex port
    std::vector<QHash<QString, Formula>> m_matchedPorts; ///< What each complex port's gains are if it is matched
};

} // namespace scatterflow
