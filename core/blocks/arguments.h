// A block's parameters, checked against its declaration and worked out as terms.
#pragma once

#include "core/blocks/block_type.h"
#include "core/model/problem.h"

namespace scatterflow {

struct SubstrateModel;
/// By name. Null for one with an error.
using SubstrateModels = std::map<QString, std::shared_ptr<const SubstrateModel>>;

/// What all the blocks of one diagram are read with.
struct BlockContext {
    const Scope& scope;
    Term referenceImpedance;
    Term angularFrequency;
    bool symbolic = false;      ///< Quantities stay named symbols instead of being folded
    double lowestFrequency = 0; ///< Of the sweep
    double highestFrequency = 0;
    /// At the textbook level, where blocks write what a book would: the scope in which variables stay symbols.
    const Scope* textbook = nullptr;
    Adjustment adjust{};                  ///< Empty where values count as they are typed
    std::optional<Term> localReference{}; ///< Of the line beside a part that takes it
    /// The entries and pin references of another block. Nothing if there is none of that id, or if it has an error.
    std::function<std::optional<Scattering>(const QString&)> blockNamed{};
    const SubstrateModels* substrates = nullptr;
    /// The width of the copper that is wired to a block where this parameter leaves its own width open.
    std::function<std::optional<Term>(const Block&, const Parameter&)> widthBeside{};

    /// A wave ratio that was read as `term`, in the symbols of its variables where there are such.
    [[nodiscard]] Term inVariables(const Value& value, Term term) const;
    /// At that level, a short expression of variables, such as 1/Y or R + j*X. Nothing for any other value.
    [[nodiscard]] std::optional<Term> inVariablesAlone(const Value& value, Quantity quantity) const;
};

/// What a block declares of a quantity that it names.
struct SymbolKind {
    QString unit{};
    bool real = false;
    bool shared = false; ///< See Symbol
    SymbolRole role = SymbolRole::Other;
    QString meaning{};
};

/// A parameter's term, remembered so that a message can name the one that fails at some frequency.
struct FieldTerm {
    QString field;
    TermId term = Tape::zero;
};

/// Thrown by a block type for values that are each in their range, but do not fit together.
struct Misfit : std::exception {
    Misfit(QString parameter, QString why) : field(std::move(parameter)), cause(std::move(why)) {}

    QString field;
    QString cause;
};

/// The real value of a term that does not depend on frequency.
[[nodiscard]] double fixedValue(Term term);

class Arguments {
public:
    /// Adds what is wrong with the block to `problems`.
    Arguments(const BlockType& type, const Block& block, const BlockContext& context, Problems& problems);

    /// Whether every parameter could be read. Only then may the block's S(f) be built.
    [[nodiscard]] bool isComplete() const { return m_complete; }
    [[nodiscard]] const std::vector<FieldTerm>& fields() const { return m_fields; }

    [[nodiscard]] bool has(QStringView key) const;
    [[nodiscard]] Term operator[](QStringView key) const;
    [[nodiscard]] bool chose(QStringView key, QStringView choice) const;
    /// The entries of the matrix parameter, row by row.
    [[nodiscard]] const std::vector<Term>& matrix() const { return m_matrix; }

    /// The key of that parameter.
    [[nodiscard]] const QString& matrixKey() const { return m_matrixKey; }
    /// Null unless the block has a data parameter. Of several, the first.
    [[nodiscard]] const std::shared_ptr<const NetworkData>& data() const { return m_data; }
    /// Null if that parameter is left out.
    [[nodiscard]] std::shared_ptr<const NetworkData> data(const QString& key) const;
    /// The block that the parameter names. Null if it names none.
    [[nodiscard]] const Scattering* block(const QString& key) const;
    [[nodiscard]] const Block& block() const { return *m_block; }
    /// The one that the block names, or null.
    [[nodiscard]] const SubstrateModel* substrate() const { return m_substrate; }
    /// For a width that is left empty. Nothing if no copper lies there.
    [[nodiscard]] std::optional<Term> widthBeside(const QString& key) const;
    /// The value of a parameter that has a fixed range.
    [[nodiscard]] double number(QStringView key) const { return fixedValue((*this)[key]); }
    /// The wave ratio that a level in dB stands for as a loss.
    [[nodiscard]] Term damping(QStringView key) const { return exp(-(*this)[key] * nepersPerDecibel); }

    [[nodiscard]] bool isSymbolic() const { return m_context->symbolic; }
    [[nodiscard]] bool isTextbook() const { return m_context->textbook != nullptr; }
    [[nodiscard]] double lowestFrequency() const { return m_context->lowestFrequency; }
    [[nodiscard]] double highestFrequency() const { return m_context->highestFrequency; }
    void warn(const QString& field, const QString& cause) const;

    /// A reference impedance: the diagram's own if it has that value, so that formulas use one name.
    [[nodiscard]] Term reference(const QString& symbol, Term ohms) const;
    [[nodiscard]] Term diagramReference() const { return m_context->referenceImpedance; }
    /// For a part that has no reference of its own.
    [[nodiscard]] Term localReference() const { return m_context->localReference.value_or(diagramReference()); }
    [[nodiscard]] Term angularFrequency() const { return m_context->angularFrequency; }
    [[nodiscard]] Term constant(const Precise& value) const { return diagramReference().constant(value); }
    /// Gives a quantity the name by which formulas show it. A quantity that is 0 gets none, and drops out.
    [[nodiscard]] Term named(const QString& symbol, Term term, const SymbolKind& kind = {}) const;

private:
    void checkKeys(const BlockType& type);
    void read(const Parameter& parameter);
    [[nodiscard]] Term readTerm(const QString& field, const Value& value, Quantity quantity, Range range) const;
    [[nodiscard]] Term adjusted(const QString& field, Term term, Range range) const;
    [[nodiscard]] Term namedAsTyped(const QString& symbol, Term term, const SymbolKind& kind, const Value& value) const;
    [[nodiscard]] Term namedEntry(const Parameter& parameter, std::size_t row, std::size_t column, Term term,
                                  const Value& value) const;
    void readNumber(const Parameter& parameter, const Value& value);
    void readChoice(const Parameter& parameter, const Value& value);
    void readBlock(const Parameter& parameter, const Value& value);
    void readSubstrate(const Value& value);
    void readMatrix(const Parameter& parameter, const ValueGrid& grid);
    void fail(const QString& field, const QString& cause);

    const Block* m_block;
    const BlockContext* m_context;
    Problems* m_problems;
    bool m_complete = true;
    std::vector<FieldTerm> m_fields;
    std::vector<std::pair<QString, QString>> m_choices;
    std::vector<Term> m_matrix;
    QString m_matrixKey;
    std::shared_ptr<const NetworkData> m_data;
    std::map<QString, Scattering> m_blocks;
    const BlockType* m_type;
    const SubstrateModel* m_substrate = nullptr;
};

} // namespace scatterflow
