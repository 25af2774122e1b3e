// A formula as a lecturer writes it: factors keep their order, and nothing is multiplied out.
#pragma once

#include "core/values/tape.h"

#include <functional>
#include <memory>

namespace scatterflow {

/// A symbol in a formula, with what is needed to print it for programs and for people.
struct Name {
    QString identifier; ///< ASCII, and unique within a derivation: "S21_TL1"
    QString letter;     ///< "S", "γ"
    QString subscript{};
    QString superscript{};
    int primes = 0;
    bool real = false;          ///< So that a notation which marks complex quantities leaves it alone
    bool typed = false;         ///< A person chose it, so no notation changes its letter
    QString lectureSubscript{}; ///< In the lecture's notation, if it differs there
    SymbolRole role = SymbolRole::Other;
    bool customary = false; ///< A book would define it too, as it does Γ_L, so it is no mere abbreviation
};

/// The functions that a formula can call, by name.
[[nodiscard]] const std::map<QString, Function>& formulaFunctions();

/// Immutable, and cheap to copy.
class Formula {
public:
    enum class Kind { Number, ImaginaryUnit, Symbol, Negative, Sum, Product, Quotient, Power, Sqrt, Exp, Call, Matrix };

    /// The number 0.
    Formula();
    [[nodiscard]] static Formula number(double value);
    [[nodiscard]] static Formula imaginary();
    [[nodiscard]] static Formula symbol(Name name);
    [[nodiscard]] static Formula power(const Formula& base, int exponent);
    [[nodiscard]] static Formula root(const Formula& radicand);
    [[nodiscard]] static Formula exponential(const Formula& exponent);
    /// `function` is one of formulaFunctions(). It becomes the identifier of the call's name().
    [[nodiscard]] static Formula call(const QString& function, const Formula& argument);
    [[nodiscard]] static Formula pi();
    /// A square matrix, row by row, which is only shown and has no value. Its parts are the entries, and then the
    /// factor before it.
    [[nodiscard]] static Formula matrix(std::vector<Formula> entries, const Formula& factor = number(1));

    friend Formula operator-(const Formula& a);
    friend Formula operator+(const Formula& a, const Formula& b);
    friend Formula operator-(const Formula& a, const Formula& b) { return a + -b; }
    /// A product has at most one fraction bar and one sign, both outside.
    friend Formula operator*(const Formula& a, const Formula& b);
    friend Formula operator/(const Formula& a, const Formula& b);

    [[nodiscard]] Kind kind() const;
    /// A Number's value, which is never negative, a Power's exponent, or a Matrix's number of rows.
    [[nodiscard]] double value() const;
    [[nodiscard]] const Name& name() const;
    [[nodiscard]] const std::vector<Formula>& parts() const;
    /// How many symbols and numbers it takes to write.
    [[nodiscard]] std::size_t size() const;
    [[nodiscard]] bool is(double number) const { return kind() == Kind::Number && value() == number; }

    void forEachSymbol(const std::function<void(const Name&)>& visit) const;
    /// A formula of the same kind, made of other parts.
    [[nodiscard]] Formula withParts(std::vector<Formula> changed) const;
    /// With each symbol replaced by what `replacement` gives for it, if anything.
    [[nodiscard]] Formula substituted(const std::function<std::optional<Formula>(const Name&)>& replacement) const;
    [[nodiscard]] Formula substituted(const Name& symbol, const Formula& replacement) const;
    /// Undefined where a denominator cancels to 0.
    [[nodiscard]] Precise evaluate(const std::function<Precise(const Name&)>& valueOf) const;

private:
    struct Node;
    Formula(Kind kind, std::vector<Formula> parts, double value = 0);
    [[nodiscard]] static Formula fraction(const Formula& a, const Formula& b, bool divides);

    std::shared_ptr<const Node> m_node;
};

} // namespace scatterflow
