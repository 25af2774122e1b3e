// Functions of frequency, recorded as a list of operations in which constants are already folded.
//
// Typed values, the blocks' S(f) and the elimination all write to a tape. The sweep replays it on SIMD lanes, the
// careful solver evaluates it at one frequency, and a derivation reads it as a formula.
#pragma once

#include "core/values/complex.h"
#include "core/values/network_data.h"

#include <QString>

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <vector>

namespace scatterflow {

using TermId = std::uint32_t;

enum class Op : std::uint8_t {
    Constant,
    Frequency,
    Symbol, ///< Stands for operand a under a name, and is opaque to folding
    Add,
    Multiply,
    Inverse,
    LoopFactor, ///< 1/(1 − a), whose pivot 1 − a the sweep watches
    Exp,
    Function,
    Sample, ///< Entry b of table a, at the frequency
    Slope,  ///< The derivative of that by frequency
};

/// Whether an operation's a is a term, and not the index of a constant or a table.
[[nodiscard]] bool hasOperands(Op op);

enum class Function : std::uint8_t {
    Sqrt,
    Log,
    Sin,
    Cos,
    Tan,
    Sinh,
    Cosh,
    Tanh,
    Asin,
    Acos,
    Atan,
    Abs,
    Arg,
    Real,
    Imag,
    Conj,
    ExpQuotient,     ///< (e^a − 1)/a, which is 1 at 0
    Power,           ///< a^b
    RequireReal,     ///< The argument, or undefined where it is not real
    RequirePositive, ///< The argument, or undefined where it is not above 0
};

[[nodiscard]] Precise applyFunction(Function function, const Precise& a, const Precise& b = {});

struct Operation {
    Op op = Op::Constant;
    Function function = Function::Sqrt;
    TermId a = 0; ///< An operand, or the index of a constant
    TermId b = 0; ///< The second operand (a again if there is none), or the index of a symbol
};

/// What a symbol stands for, where formulas treat that in a way of its own.
enum class SymbolRole {
    Other,
    Pi,
    AngularFrequency,
    Reference,      ///< The diagram's reference impedance
    Entry,          ///< Of a block's matrix, with its row and column in its name
    Reflection,     ///< Of a load, a generator or an impedance step
    Propagation,    ///< A line's γ
    CouplerThrough, ///< t = √(1 − k²)
    BranchGain,     ///< Of a free branch whose gain is no single variable
    Transfer,       ///< From a plane within the network to its output
    Solved,       ///< A block has worked it out, as a calibration does its error terms. It is written out if asked for.
    Abbreviation, ///< A step on the way to that, which is always written out
};

/// The name of a quantity in formulas: "gamma" of block "TL1". Shared quantities have no owner.
struct Symbol {
    QString base;
    QString owner;
    QString unit{};
    bool real = false;
    /// Blocks in which it has one value share its name, as lines of one length do. Only then does a symmetric circuit
    /// come out short.
    bool shared = false;
    QString variable{}; ///< The diagram's variable that it is, whose name formulas then use
    SymbolRole role = SymbolRole::Other;
    QString meaning{}; ///< For the list of symbols, where its letter does not tell

    auto operator<=>(const Symbol& other) const
    {
        return (base != other.base ? base.compare(other.base) : owner.compare(other.owner)) <=> 0;
    }
    bool operator==(const Symbol& other) const { return base == other.base && owner == other.owner; }
};

/// A pivot is safe between these magnitudes. Outside, dividing by it could cost more than four digits.
constexpr double smallestSafePivot = 1e-4;
constexpr double largestSafePivot = 1e4;
[[nodiscard]] bool isSafePivot(const Precise& pivot);

class Tape {
public:
    static constexpr TermId zero = 0;
    static constexpr TermId one = 1;
    static constexpr TermId frequency = 2;

    Tape();
    /// From now on, each folded constant remembers its operation, so that it can be worked out again exactly.
    void keepOrigins() { m_keepsOrigins = true; }
    /// Nothing for a constant that was given.
    [[nodiscard]] std::optional<Operation> originOf(TermId constant) const;

    TermId constant(const Precise& value);
    TermId symbol(Symbol name, TermId value);
    TermId add(TermId a, TermId b);
    TermId multiply(TermId a, TermId b);
    TermId inverse(TermId a);
    TermId loopFactor(TermId loopGain);
    TermId exp(TermId a);
    TermId call(Function function, TermId a, TermId b);
    TermId sample(const std::shared_ptr<const NetworkData>& table, std::size_t entry);
    /// The derivative by frequency of a term that is a sample.
    TermId slope(TermId sample);

    /// For a rewriting that keeps the value of every term that is still used.
    void replace(TermId id, const Operation& operation) { m_operations[id] = operation; }
    /// The new table must have the same ports.
    void replaceTable(std::size_t index, std::shared_ptr<const NetworkData> table)
    {
        m_tables[index] = std::move(table);
    }
    void reserve(std::size_t operations) { m_operations.reserve(operations); }
    [[nodiscard]] std::size_t size() const { return m_operations.size(); }
    [[nodiscard]] const Operation& operator[](TermId id) const { return m_operations[id]; }
    [[nodiscard]] bool isConstant(TermId id) const { return m_operations[id].op == Op::Constant; }
    /// The value of a term that is constant.
    [[nodiscard]] const Precise& value(TermId id) const { return m_constants[m_operations[id].a]; }
    /// The name of a term that is a symbol.
    [[nodiscard]] const Symbol& name(TermId id) const { return m_symbols[m_operations[id].b]; }

    [[nodiscard]] const std::vector<std::shared_ptr<const NetworkData>>& tables() const { return m_tables; }

    /// The value of a term that does not depend on frequency, with each symbol at the value that it stands for.
    [[nodiscard]] std::optional<Precise> valueIfFixed(TermId id) const;
    /// The value of every term at one frequency, by id.
    [[nodiscard]] std::vector<Precise> evaluate(double hertz) const;
    /// The same, with each symbol's value changed by a function of the symbol and that value.
    [[nodiscard]] std::vector<Precise> evaluate(double hertz,
                                                const std::function<Precise(TermId, const Precise&)>& change) const;

private:
    friend class Excerpt;

    /// From the values of its operands, where it has them.
    [[nodiscard]] Precise valueOf(const Operation& operation, const Precise& a, const Precise& b, double hertz) const;
    TermId record(const Operation& operation);
    TermId folded(const Precise& value, const Operation& origin);

    std::vector<Operation> m_operations;
    std::vector<Precise> m_constants;
    std::vector<Symbol> m_symbols;
    std::vector<std::shared_ptr<const NetworkData>> m_tables;
    std::map<TermId, Operation> m_origins;
    bool m_keepsOrigins = false;
};

} // namespace scatterflow
