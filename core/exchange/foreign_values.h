// Rewrites the numbers, expressions and parameters of SPICE and Qucs as typed values and variables.
#pragma once

#include "core/model/diagram.h"
#include "core/values/quantity.h"

#include <functional>

namespace scatterflow {

enum class Syntax { Spice, Qucs };

/// Names with their values, in the order of the file.
using Assignments = std::vector<std::pair<QString, QString>>;

/// Nothing unless all of the text is one number, with its scale and unit.
[[nodiscard]] std::optional<double> foreignNumber(QStringView text, Syntax syntax);
/// A typed value in brackets, unless it is one name or one number.
[[nodiscard]] QString asFactorText(const QString& typed);
/// The number with its unit, if the typed text needs no variable and no frequency. Throws InputError.
[[nodiscard]] Value foldedValue(const QString& typed, Quantity quantity);

/// What an expression may use beside parameters.
struct ExtraNames {
    std::map<QString, QString> names{}; ///< As typed values. They hide parameters.
    /// Gives the name that stands for a SPICE probe such as V(a,b). `kind` is 'v' or 'i'.
    std::function<QString(QChar kind, const QStringList& of)> probe{};
};

/// The parameters of one circuit. Each becomes a variable when a value first uses it. All may throw InputError.
class ForeignScope {
public:
    /// What `caller` knows, this scope can take from the block that uses it.
    explicit ForeignScope(Syntax syntax, const ForeignScope* caller = nullptr) : m_syntax(syntax), m_caller(caller) {}

    enum class Level {
        Own,
        Given,  ///< A block may set it
        Global, ///< It sees only other global ones
    };
    void declare(const QString& name, const QString& text, Level level = Level::Own);
    void declareFunction(const QString& name, const QStringList& arguments, const QString& body);

    [[nodiscard]] QString expression(const QString& text, const ExtraNames& extra = {});
    [[nodiscard]] Value value(const QString& text, Quantity quantity, const ExtraNames& extra = {});
    /// For a place that takes no variables. It must not depend on what a block hands in.
    [[nodiscard]] double fixedNumber(const QString& text) const;

    [[nodiscard]] bool knows(const QString& name) const;
    /// The variable that a parameter has become. Empty if nothing uses it.
    [[nodiscard]] QString variableOf(const QString& name) const;
    /// Ends the reading. A variable that only ever stands for one kind of quantity gets that unit.
    [[nodiscard]] Variables variablesFor(const std::vector<Block>& blocks);
    /// A block for the circuit of this scope, with what it takes from `caller` and with the values that it is given.
    [[nodiscard]] Block blockFor(const QString& id, const QString& definition, ForeignScope& caller,
                                 const Assignments& given) const;

private:
    class Rewriter;

    struct Declared {
        QString name;
        QString text;
        bool isGiven = false;
        QString variable{};
    };

    struct Function {
        QStringList arguments;
        QString body;
    };

    [[nodiscard]] QString keyOf(const QString& name) const { return m_syntax == Syntax::Spice ? name.toLower() : name; }
    [[nodiscard]] const Function* functionNamed(const QString& name) const;
    /// Empty for a name that nothing declares.
    [[nodiscard]] QString use(const QString& name, Level level, const Declared* from, int depth);
    [[nodiscard]] QString define(Declared& declared, Level level, int depth);
    [[nodiscard]] QString addVariable(const QString& name);

    Syntax m_syntax;
    const ForeignScope* m_caller; ///< Only while the circuit is read
    std::map<QString, Declared> m_own;
    std::map<QString, Declared> m_global;
    std::map<QString, Declared> m_taken;
    std::map<QString, Function> m_functions;
    Variables m_variables;
    std::size_t m_calls = 0;
};

} // namespace scatterflow
