// Reads a number in a typed value, with its groups of digits, its power of ten, its prefix and its unit.
#pragma once

#include "core/values/scanner.h"

namespace scatterflow {

class NumberReader {
public:
    /// Where a number stands.
    struct Place {
        bool imaginary = false; ///< After a j
        bool opensText = false;
        bool bindsTightly = false; ///< After /, ^ or √
        bool takesUnit = true;
    };

    /// `startsFactor` tells a word that multiplies the number, as in 2π, from a unit that is spelt wrongly.
    NumberReader(Scanner& scanner, Quantity expected, std::function<bool()> startsFactor)
        : m_scanner(&scanner), m_expected(expected), m_startsFactor(std::move(startsFactor))
    {
    }

    [[nodiscard]] ExpressionStep number(const Place& place);
    /// The unit after a bracket, a root or π, if there is one.
    [[nodiscard]] std::optional<ExpressionStep> unitOfOperand();

    /// In a list, a comma that no digit follows ends the number.
    bool inList = false;

private:
    [[nodiscard]] QString takeDigits();
    [[nodiscard]] std::optional<int> takeExponent();
    [[nodiscard]] QStringView takeUnitWord();
    [[nodiscard]] Unit unit(QStringView word, qsizetype start, bool standsApart);
    [[nodiscard]] std::optional<Unit> takeUnitAfterPrefix(QStringView prefix);
    [[nodiscard]] Unit perLength(const Unit& amount);

    Scanner* m_scanner;
    Quantity m_expected;
    std::function<bool()> m_startsFactor;
};

} // namespace scatterflow
