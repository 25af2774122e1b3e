// A diagram in which some values are parameters: they can be set without editing it, or be inputs of its tape.
#pragma once

#include "core/analysis/trace.h"

namespace scatterflow {

struct DesignParameter {
    QString target;      ///< Names the value, as a slider's target does
    double present = 0;  ///< Its setting in the diagram as it is
    bool scales = false; ///< A setting is a factor on the value, and not the value
    bool isOwn = false;  ///< Inside a sub-circuit, it leaves the other uses of the definition alone
    bool shifts = false; ///< A setting is added to the value
};

/// A number for each parameter.
using Setting = std::vector<double>;

class ParametricDiagram {
public:
    /// Throws InputError for a diagram with an error.
    ParametricDiagram(Diagram diagram, std::vector<DesignParameter> parameters);

    [[nodiscard]] const Diagram& diagram() const { return m_diagram; }
    [[nodiscard]] const std::vector<DesignParameter>& parameters() const { return m_parameters; }
    [[nodiscard]] Setting present() const;

    /// The network with a symbol for each parameter. Null if one must be a number, as an exponent must.
    [[nodiscard]] const Network* open() const { return m_open.get(); }
    [[nodiscard]] const std::vector<TermId>& symbols() const { return m_symbols; }
    /// Whether the trace's own text names a variable that a parameter may change.
    [[nodiscard]] bool changesFormulaOf(const Trace& trace) const;

    /// Null if the diagram has an error with this setting.
    [[nodiscard]] std::shared_ptr<const Network> networkAt(const Setting& setting) const;
    /// By an ordinary sweep. NaN where there is no solution.
    [[nodiscard]] std::vector<Complex> solve(const Trace& trace, const Setting& setting,
                                             std::span<const double> frequencies) const;

private:
    using ParameterTerm = std::function<Term(Tape&, std::size_t parameter)>;

    [[nodiscard]] Adjustment adjustment(ParameterTerm termOf) const;
    [[nodiscard]] Adjustment adjustment(const Setting& setting) const;

    Diagram m_diagram;
    std::vector<DesignParameter> m_parameters;
    std::map<QString, std::vector<std::size_t>> m_byName;
    std::map<QString, std::vector<std::size_t>> m_byVariable; ///< Variables of sub-circuits; case-sensitive
    std::shared_ptr<const Network> m_open;
    std::vector<TermId> m_symbols;
};

} // namespace scatterflow
