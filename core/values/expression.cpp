#include "core/values/expression.h"

#include "core/limits.h"
#include "core/tr.h"
#include "core/values/number_reader.h"

#include <algorithm>
#include <utility>

namespace scatterflow {
namespace {

using Kind = ExpressionStep::Kind;

bool isPiOrOmega(QStringView name)
{
    return name == u"π" || name == u"pi" || name == u"ω" || name == u"omega";
}

/// Whether a whole number such as 3, -12 or (-12) is all that comes next.
bool isLoneInteger(Scanner scanner)
{
    const bool bracketed = scanner.take(u'(');
    if (!scanner.take(u'-'))
        scanner.take(u'+');
    if (scanner.takeWhile(isDigit).isEmpty())
        return false;
    return bracketed ? scanner.take(u')') : !isNumeral(scanner.peek()) && !isImaginaryUnit(scanner.peek());
}

bool isNumberWithUnit(Scanner scanner)
{
    if (scanner.takeWhile(isNumeral).isEmpty())
        return false;
    scanner.skipSpaces();
    const std::optional<Unit> unit = unitNamed(scanner.peekWhile(isUnitLetter));
    return unit && unit->quantity;
}

/// Recursive descent, loosest binding first: sum, polar form, product, factors side by side, sign, power, operand.
class Parser {
public:
    Parser(const QString& text, Quantity expected, const NameTest& isVariable, const NameTest& takesList)
        : m_scanner(text), m_numbers(m_scanner, expected, [this] { return startsNamedFactor(); }),
          m_isVariable(isVariable), m_takesList(takesList)
    {
    }

    Expression parse()
    {
        m_scanner.skipSpaces();
        if (m_scanner.atEnd())
            m_scanner.fail(0, Tr::tr("the value is empty"));
        sum();
        if (!m_scanner.atEnd())
            m_scanner.failAsUnexpected();
        return std::move(m_steps);
    }

private:
    /// How an operand is bound to what stands before it.
    enum class Bond { Loose, Beside, Tight, Root };

    qsizetype nextPosition()
    {
        m_scanner.skipSpaces();
        return m_scanner.position();
    }

    void push(ExpressionStep step, qsizetype start)
    {
        step.position = start;
        step.length = m_scanner.since(start).size();
        m_steps.push_back(std::move(step));
    }

    [[noreturn]] void failAsUngrouped(qsizetype start) const
    {
        m_scanner.fail(start, Tr::tr("it is ambiguous how much of %1 belongs together; write brackets")
                                  .arg(inQuotes(m_scanner.since(start).toString())));
    }

    [[noreturn]] void failAsUnclosed(qsizetype start) const
    {
        if (m_scanner.atEnd())
            m_scanner.fail(start, Tr::tr("%1 lacks a closing bracket").arg(m_scanner.quoted()));
        m_scanner.failAsUnexpected();
    }

    void sum()
    {
        const qsizetype start = nextPosition();
        polar();
        while (m_scanner.peek() == u'+' || m_scanner.peek() == u'-') {
            const Kind kind = m_scanner.peek() == u'+' ? Kind::Add : Kind::Subtract;
            m_scanner.skip();
            polar();
            push({.kind = kind}, start);
        }
    }

    void polar()
    {
        const qsizetype start = nextPosition();
        product();
        if (m_scanner.take(u'∠')) {
            product();
            push({.kind = Kind::Polar}, start);
        }
    }

    void product()
    {
        const qsizetype start = nextPosition();
        signedPower(Bond::Loose);
        factorsBeside(start);
        while (m_scanner.peek() == u'*' || m_scanner.peek() == u'/') {
            const bool divides = m_scanner.peek() == u'/';
            m_scanner.skip();
            const qsizetype operandStart = nextPosition();
            const bool startsWithLetter = startsName(m_scanner.peek());
            signedPower(divides ? Bond::Tight : Bond::Loose);
            // 1/3 e^(jθ) is a third of the power.
            if (divides && isNumeral(m_scanner.typed(operandStart - m_scanner.position())) && startsPowerOfE()) {
                push({.kind = Kind::Divide}, start);
                factorsBeside(start);
                continue;
            }
            // 1/jωC is read as one word. 1/2π could be half of π.
            if (factorsBeside(operandStart) && divides &&
                (!startsWithLetter || m_scanner.since(operandStart).contains(u' ')))
                failAsUngrouped(start);
            push({.kind = divides ? Kind::Divide : Kind::Multiply}, start);
        }
    }

    /// Multiplies by the factors that follow without a sign, as in 2π, jωL and 0.5 e^(j30°). Tells if there were any.
    bool factorsBeside(qsizetype start)
    {
        const std::size_t before = m_steps.size();
        while (startsFactor()) {
            refuseExponentAfterE(start);
            signedPower(Bond::Beside);
            push({.kind = Kind::Multiply}, start);
        }
        return m_steps.size() > before;
    }

    /// 2.2e^-12 is more often a slip for 2.2e-12 than a power of e.
    void refuseExponentAfterE(qsizetype start) const
    {
        Scanner ahead = m_scanner;
        if (m_steps.back().kind != Kind::Number || ahead.takeWhile(continuesName) != u"e")
            return;
        if (ahead.takeSuperscript() || (ahead.takePowerSign() && isLoneInteger(ahead)))
            ahead.fail(start, Tr::tr("%1 is ambiguous; write 2e-3 for a power of ten, or 2*e^-3 for a power of e")
                                  .arg(m_scanner.quoted()));
    }

    bool startsFactor()
    {
        m_scanner.skipSpaces();
        const QChar next = m_scanner.peek();
        if (next == u'√' || m_scanner.position() < m_wordEnd)
            return true;
        // Symbols with a space between them, as e_10 e_01, are a product. A word that is no symbol may be a unit.
        if (m_scanner.position() == m_nameEnd && startsName(next) && isSymbol(m_scanner.peekWhile(continuesName)))
            return true;
        if (m_scanner.position() == m_symbolEnd)
            return startsName(next) || next == u'(' || isNumberWithUnit(m_scanner);
        return startsNamedFactor();
    }

    /// After a space.
    [[nodiscard]] bool startsPowerOfE() const
    {
        Scanner ahead = m_scanner;
        ahead.skipSpaces();
        const bool standsApart = ahead.followsSpace();
        const QStringView word = ahead.takeWhile(continuesName);
        return standsApart && ((word == u"e" && ahead.isAtPower()) || (word == u"exp" && ahead.peek() == u'('));
    }

    /// A function, a power of e, or a word that starts with π or ω may follow any factor.
    [[nodiscard]] bool startsNamedFactor() const
    {
        if (!startsName(m_scanner.peek()))
            return false;
        Scanner ahead = m_scanner;
        const QStringView word = ahead.takeWhile(continuesName);
        if ((word == u"e" && ahead.isAtPower()) || (word.size() > 1 && ahead.peek() == u'('))
            return true;
        const QStringView first = firstName(m_scanner, false);
        return isPiOrOmega(first) || (first.size() < word.size() && isImaginaryUnit(first.front()));
    }

    [[nodiscard]] bool isVariable(QStringView name) const { return m_isVariable && m_isVariable(name.toString()); }

    /// A variable, or a word with an index.
    [[nodiscard]] bool isSymbol(QStringView word) const
    {
        return isVariable(word) || word.contains(u'_') || isDigit(word.back());
    }

    /// The longest start of the word at the scanner that can be a factor within a word.
    [[nodiscard]] QStringView longestFactor(const Scanner& scanner) const
    {
        const QStringView word = scanner.peekWhile(continuesName);
        for (QStringView name = word; !name.isEmpty(); name.chop(1)) {
            Scanner after = scanner;
            after.skip(name.size());
            if (isPiOrOmega(name) || name == u"f" || name == u"j" || (name == u"e" && after.isAtPower()) ||
                (name == u"i" && isPiOrOmega(word.mid(1, 1))) || isVariable(name))
                return name;
        }
        return {};
    }

    /// The word at the scanner, or its first factor if it is a product such as jωL. A variable's name stays whole.
    [[nodiscard]] QStringView firstName(const Scanner& scanner, bool amongFactors) const
    {
        constexpr qsizetype longestProduct = 40;
        const QStringView word = scanner.peekWhile(continuesName);
        const bool marked = amongFactors || word.contains(u'π') || word.contains(u'ω');
        if ((!marked && word.front() != u'j') || word.size() > longestProduct)
            return word;
        Scanner ahead = scanner;
        int factors = 0;
        QStringView name;
        for (; startsName(ahead.peek()); ++factors) {
            name = longestFactor(ahead);
            if (name.isEmpty())
                return word;
            ahead.skip(name.size());
        }
        const bool endsWell = !isDigit(ahead.peek()) || (isPiOrOmega(name) && isNumberWithUnit(ahead));
        return endsWell && (marked || factors == 2) ? longestFactor(scanner) : word;
    }

    // Every recursion passes through here.
    void signedPower(Bond bond)
    {
        const qsizetype start = nextPosition();
        if (m_depth > limits::nesting)
            m_scanner.fail(start, Tr::tr("the expression passes the nesting limit of %1 levels").arg(limits::nesting));
        ++m_depth;
        if (m_scanner.take(u'-')) {
            signedPower(bond);
            push({.kind = Kind::Negate}, start);
        } else if (m_scanner.take(u'+')) {
            signedPower(bond);
        } else {
            operand(bond);
            power(start);
        }
        --m_depth;
    }

    void power(qsizetype start)
    {
        const qsizetype exponentStart = nextPosition();
        if (const std::optional<int> raised = m_scanner.takeSuperscript()) {
            push({.number = static_cast<Extended>(*raised)}, exponentStart);
            push({.kind = Kind::Power}, start);
            if (m_symbolEnd == exponentStart)
                m_symbolEnd = nextPosition();
        } else if (m_scanner.takePowerSign()) {
            exponent(start);
            push({.kind = Kind::Power}, start);
        }
    }

    /// Without brackets, only an exponent such as jπ or -jωτ has several factors, and then nothing may follow it.
    void exponent(qsizetype powerStart)
    {
        const qsizetype start = nextPosition();
        const bool imaginary = isImaginaryUnit(m_scanner.peek(m_scanner.peek() == u'-' ? 1 : 0));
        const bool bracketed = m_scanner.peek() == u'(' || m_scanner.peek() == u'{';
        signedPower(Bond::Tight);
        if (bracketed || !factorsBeside(start))
            return;
        if (!imaginary || m_scanner.peek() == u'/' || m_scanner.peek() == u'*' || m_scanner.since(start).contains(u' '))
            failAsUngrouped(powerStart);
    }

    void operand(Bond bond)
    {
        const qsizetype start = nextPosition();
        const QChar first = m_scanner.peek();
        const qsizetype gap = m_scanner.peek(1).isSpace() ? 2 : 1;
        const bool imaginary = isImaginaryUnit(first) && isNumeral(m_scanner.peek(gap));
        if (first == u'(' || first == u'{') {
            bracket();
            if (bond != Bond::Root)
                unitOfOperand(start);
        } else if (isNumeral(first) || imaginary) {
            m_scanner.skip(imaginary ? gap : 0);
            push(m_numbers.number({imaginary, m_steps.empty(), bond >= Bond::Tight, bond != Bond::Root}), start);
        } else if (first == u'√') {
            root();
        } else if (startsName(first)) {
            nameOrCall(bond);
        } else {
            m_scanner.failAsUnexpected();
        }
    }

    void root()
    {
        const qsizetype start = m_scanner.position();
        m_scanner.skip();
        const bool bracketed = m_scanner.peek() == u'(' || m_scanner.peek() == u'{';
        signedPower(Bond::Root);
        push({.kind = Kind::Call, .name = QStringLiteral("sqrt")}, start);
        // √2π could be the root of 2π.
        if (!bracketed && startsFactor() && !m_scanner.followsSpace()) {
            m_scanner.takeWhile(continuesName);
            failAsUngrouped(start);
        }
        unitOfOperand(start);
    }

    /// A wave such as Q1.b2, or a variable with a superscript. Empty if the word at the scanner is neither.
    [[nodiscard]] QStringView compoundName() const
    {
        Scanner ahead = m_scanner;
        ahead.takeWhile(continuesName);
        const QChar mark = ahead.typed();
        if ((mark != u'.' && mark != u'^') || !startsName(ahead.typed(1)))
            return {};
        ahead.skip();
        ahead.takeWhile(continuesName);
        const QStringView whole = ahead.since(m_scanner.position());
        return mark == u'.' || isVariable(whole) ? whole : QStringView();
    }

    void nameOrCall(Bond bond)
    {
        const qsizetype start = m_scanner.position();
        const QStringView compound = compoundName();
        const QStringView word = compound.isEmpty() ? m_scanner.peekWhile(continuesName) : compound;
        const QStringView name = compound.isEmpty() ? firstName(m_scanner, bond == Bond::Beside) : compound;
        if (name.size() < word.size())
            m_wordEnd = start + word.size();
        m_scanner.skip(name.size());
        m_scanner.skipSpaces();
        if (m_scanner.peek() == u'(' && !isPiOrOmega(name)) {
            const bool isList = m_takesList && m_takesList(name.toString());
            const std::size_t arguments = bracket(isList);
            push({.kind = Kind::Call, .name = name.toString(), .listed = isList ? arguments : 0}, start);
            unitOfOperand(start);
            return;
        }
        push({.kind = Kind::Name, .name = name.toString()}, start);
        m_nameEnd = m_scanner.position();
        // After a constant, and within a run of factors, any name is another factor.
        if (isPiOrOmega(name) || name == u"j" || bond == Bond::Beside)
            m_symbolEnd = m_scanner.position();
        if ((name == u"π" || name == u"pi") && startsUnitOfPi())
            unitOfOperand(start);
    }

    /// As in "2π rad".
    [[nodiscard]] bool startsUnitOfPi() const
    {
        const QStringView word = m_scanner.peekWhile(continuesName);
        const std::optional<Unit> unit = unitNamed(word);
        return m_scanner.followsSpace() && unit && unit->quantity && (word.size() > 1 || word == u"Ω") &&
               !isVariable(word);
    }

    /// Returns how many values it holds.
    std::size_t bracket(bool isList = false)
    {
        const qsizetype start = m_scanner.position();
        const QChar closing = m_scanner.peek() == u'(' ? u')' : u'}';
        m_scanner.skip();
        const bool wasList = std::exchange(m_numbers.inList, isList);
        sum();
        std::size_t values = 1;
        for (; isList && (m_scanner.take(u',') || m_scanner.take(u';')); ++values)
            sum();
        m_numbers.inList = wasList;
        if (m_scanner.take(closing))
            return values;
        failAsUnclosed(start);
    }

    void unitOfOperand(qsizetype start)
    {
        if (std::optional<ExpressionStep> unit = m_numbers.unitOfOperand())
            push(std::move(*unit), start);
    }

    Scanner m_scanner;
    NumberReader m_numbers;
    const NameTest& m_isVariable;
    const NameTest& m_takesList;
    qsizetype m_wordEnd = 0;    ///< Of the last word that is a product
    qsizetype m_symbolEnd = -1; ///< Of the last name that any other may follow
    qsizetype m_nameEnd = -1;   ///< Of the last name
    int m_depth = 0;
    Expression m_steps;
};

bool isPlainNumber(const ExpressionStep& step)
{
    if (step.kind == Kind::Number)
        return !step.quantity;
    return step.kind != Kind::WithUnit &&
           (step.name.isEmpty() || step.name == u"pi" || step.name == u"π" || step.name == u"sqrt");
}

/// Where a length is wanted, "1/2 in" is half an inch: the unit of the divisor belongs to the whole fraction.
Expression withUnitOfFraction(Expression expression, Quantity expected)
{
    if (expression.size() < 3 || expression.back().kind != Kind::Divide)
        return expression;
    ExpressionStep& divisor = expression[expression.size() - 2];
    if (divisor.quantity != expected || !std::all_of(expression.begin(), expression.end() - 2, isPlainNumber))
        return expression;
    if (divisor.kind == Kind::WithUnit) {
        std::swap(divisor, expression.back());
        return expression;
    }
    const ExpressionStep unit{.kind = Kind::WithUnit, .number = divisor.scale, .quantity = expected};
    divisor = {.number = divisor.number / divisor.scale};
    expression.push_back(unit);
    return expression;
}

} // namespace

Expression parseExpression(const QString& text, Quantity expected, const NameTest& isVariable,
                           const NameTest& takesList)
{
    return withUnitOfFraction(Parser(text, expected, isVariable, takesList).parse(), expected);
}

bool isName(const QString& text)
{
    const bool imaginaryNumber = text.size() > 1 && isImaginaryUnit(text[0]) && isDigit(text[1]);
    return !text.isEmpty() && startsName(text.front()) && std::ranges::all_of(text, continuesName) && !imaginaryNumber;
}

bool isVariableName(const QString& text)
{
    const qsizetype mark = text.indexOf(u'^');
    return mark < 0 ? isName(text) : isName(text.left(mark)) && isName(text.mid(mark + 1));
}

} // namespace scatterflow
