#include "core/exchange/foreign_values.h"

#include "core/blocks/registry.h"
#include "core/blocks/subcircuit.h"
#include "core/circuit/substitution.h"
#include "core/exchange/foreign_numbers.h"
#include "core/limits.h"
#include "core/tr.h"
#include "core/values/format.h"

#include <QRegularExpression>

namespace scatterflow {
namespace {

/// The functions of both programs, as typed values. Each has as many arguments as it has places.
const std::map<QString, QString>& foreignFunctions()
{
    static const std::map<QString, QString> all = [] {
        std::map<QString, QString> table{{"log", "ln(%1)"},
                                         {"log2", "(ln(%1)/ln(2))"},
                                         {"arcsin", "asin(%1)"},
                                         {"arccos", "acos(%1)"},
                                         {"arctan", "atan(%1)"},
                                         {"cot", "(1/tan(%1))"},
                                         {"coth", "(1/tanh(%1))"},
                                         {"mag", "abs(%1)"},
                                         {"real", "re(%1)"},
                                         {"imag", "im(%1)"},
                                         {"angle", "arg(%1)"},
                                         {"phase", "(arg(%1)*180/pi)"},
                                         {"db", "(20*log10(abs(%1)))"},
                                         {"sqr", "(%1^2)"},
                                         {"norm", "(abs(%1)^2)"},
                                         {"deg2rad", "(%1*pi/180)"},
                                         {"rad2deg", "(%1*180/pi)"},
                                         {"pow", "(%1^%2)"},
                                         {"pwr", "(abs(%1)^%2)"},
                                         {"hypot", "sqrt(%1^2+%2^2)"},
                                         {"polar", "(%1*exp(j*%2*pi/180))"},
                                         // The value that loses is multiplied by exactly 0, however large it is.
                                         {"min", "((%1*abs(arg(%1-%2))+%2*abs(arg(%2-%1-1e-300)))/pi)"},
                                         {"max", "((%2*abs(arg(%1-%2))+%1*abs(arg(%2-%1-1e-300)))/pi)"}};
        for (const QString& name :
             QString("sqrt exp ln log10 sin cos tan sinh cosh tanh asin acos atan abs arg conj").split(u' '))
            table.emplace(name, name + "(%1)");
        return table;
    }();
    return all;
}

QString foreignConstant(const QString& key, Syntax syntax)
{
    static const std::map<QString, QString> spice{{"pi", "pi"}, {"e", "exp(1)"}, {"hertz", "f"}};
    static const std::map<QString, QString> qucs{{"pi", "pi"},       {"e", "exp(1)"},          {"j", "j"},
                                                 {"i", "j"},         {"kB", "1.380658e-23"},   {"F", "f"},
                                                 {"frequency", "f"}, {"q", "1.602176462e-19"}, {"S", "(j*2*pi*f)"}};
    const std::map<QString, QString>& constants = syntax == Syntax::Spice ? spice : qucs;
    const auto found = constants.find(key);
    return found == constants.end() ? QString() : found->second;
}

/// Whether the bracket at the start closes at the end.
bool isBracketed(const QString& text)
{
    qsizetype open = 0;
    for (qsizetype at = 0; at < text.size(); ++at) {
        open += static_cast<int>(text[at] == u'(') - static_cast<int>(text[at] == u')');
        if (open == 0)
            return at > 0 && at + 1 == text.size();
    }
    return false;
}

} // namespace

/// It changes only the spelling. Our own parser then reads the result.
class ForeignScope::Rewriter {
public:
    Rewriter(ForeignScope& scope, const QString& text, const ExtraNames& extra, Level level, const Declared* from,
             int depth)
        : m_scope(scope), m_text(text), m_extra(extra), m_level(level), m_from(from), m_depth(depth)
    {
    }

    QString run()
    {
        QString typed = sum();
        if (m_at < m_text.size())
            fail();
        return isBracketed(typed) ? typed.mid(1).chopped(1) : typed;
    }

private:
    [[noreturn]] void fail() const
    {
        throw InputError(
            m_at < m_text.size()
                ? Tr::tr("%1 cannot be read from %2 on").arg(inQuotes(m_text.trimmed()), inQuotes(m_text.mid(m_at)))
                : Tr::tr("the value %1 is incomplete").arg(inQuotes(m_text.trimmed())));
    }

    QChar peek()
    {
        while (m_at < m_text.size() && m_text[m_at].isSpace())
            ++m_at;
        return m_at < m_text.size() ? m_text[m_at] : QChar();
    }

    bool take(QChar wanted)
    {
        const bool isThere = peek() == wanted;
        m_at += isThere ? 1 : 0;
        return isThere;
    }

    QString sum()
    {
        constexpr qsizetype longest = 100'000;
        if (++m_depth > limits::nesting / 2)
            throw InputError(Tr::tr("the expression passes the nesting limit of %1 levels").arg(limits::nesting / 2));
        QString typed;
        for (;;) {
            while (peek() == u'-' || peek() == u'+')
                typed += m_text[m_at++];
            typed += operand();
            if (typed.size() > longest)
                throw InputError(Tr::tr("the expression is too long"));
            if (take(u'*'))
                typed += take(u'*') ? u'^' : u'*';
            else if (QStringView(u"+-/^").contains(peek()))
                typed += m_text[m_at++];
            else
                break;
        }
        --m_depth;
        return typed;
    }

    QString operand()
    {
        if (const qsizetype kind = QStringView(u"({'\"").indexOf(peek()); kind >= 0) {
            ++m_at;
            const QString inner = sum();
            if (!take(QStringView(u")}'\"")[kind]))
                fail();
            return asFactorText(inner);
        }
        if (const std::optional<double> number = takeForeignNumber(m_text, m_at, m_scope.m_syntax))
            return exactText(*number);
        const qsizetype start = m_at;
        while (m_at < m_text.size() && (m_text[m_at].isLetterOrNumber() || m_text[m_at] == u'_'))
            ++m_at;
        const QString name = m_text.mid(start, m_at - start);
        if (name.isEmpty() || name.front().isDigit()) {
            m_at = start;
            fail();
        }
        return take(u'(') ? call(name) : named(name, start);
    }

    QString named(const QString& name, qsizetype start)
    {
        const QString key = m_scope.keyOf(name);
        if (const auto extra = m_extra.names.find(key); extra != m_extra.names.end())
            return extra->second;
        if (QString variable = m_scope.use(name, m_level, m_from, m_depth); !variable.isEmpty())
            return variable;
        if (QString constant = foreignConstant(key, m_scope.m_syntax); !constant.isEmpty())
            return constant;
        if (m_scope.m_syntax == Syntax::Qucs && (name.startsWith(u'j') || name.startsWith(u'i'))) {
            m_at = start + 1;
            if (const std::optional<double> number = takeForeignNumber(m_text, m_at, Syntax::Qucs))
                return "(j*" + exactText(*number) + u')';
        }
        throw InputError(Tr::tr("nothing defines %1").arg(inQuotes(name)));
    }

    QString probe(QChar kind)
    {
        const qsizetype end = m_text.indexOf(u')', m_at);
        if (end < 0)
            fail();
        if (!m_extra.probe)
            throw InputError(Tr::tr("its value depends on a voltage or a current, so it is not linear"));
        const QString listed = m_text.mid(m_at, end - m_at).replace(u',', u' ').simplified();
        m_at = end + 1;
        return m_extra.probe(kind, listed.split(u' '));
    }

    QString call(const QString& name)
    {
        const QString lower = name.toLower();
        if (m_scope.m_syntax == Syntax::Spice && (lower == u"v" || lower == u"i"))
            return probe(lower.front());
        const Function* own = m_scope.functionNamed(name);
        const auto known = foreignFunctions().find(lower);
        if (!own && known == foreignFunctions().end())
            throw InputError(Tr::tr("Scatterflow has no function like %1").arg(inQuotes(name)));
        QStringList arguments;
        while (!take(u')')) {
            if (!arguments.isEmpty() && !take(u','))
                fail();
            arguments << asFactorText(sum());
        }
        const qsizetype usual = !own && known->second.contains("%2") ? 2 : 1;
        if (arguments.size() != (own ? own->arguments.size() : usual))
            throw InputError(Tr::tr("%1 has the wrong number of arguments").arg(inQuotes(name)));
        if (own)
            return expanded(*own, arguments);
        if (known->second.endsWith("(%1)") && isBracketed(arguments[0]))
            return known->second.arg(arguments[0].mid(1).chopped(1));
        return usual == 1 ? known->second.arg(arguments[0]) : known->second.arg(arguments[0], arguments[1]);
    }

    QString expanded(const Function& function, const QStringList& arguments)
    {
        constexpr std::size_t mostCalls = 20'000;
        if (++m_scope.m_calls > mostCalls)
            throw InputError(Tr::tr("the expression is too long"));
        ExtraNames within{{}, m_extra.probe};
        for (qsizetype index = 0; index < arguments.size(); ++index)
            within.names[m_scope.keyOf(function.arguments[index])] = arguments[index];
        return asFactorText(Rewriter(m_scope, function.body, within, m_level, m_from, m_depth).run());
    }

    ForeignScope& m_scope;
    const QString& m_text;
    const ExtraNames& m_extra;
    Level m_level;
    const Declared* m_from;
    int m_depth;
    qsizetype m_at = 0;
};

QString asFactorText(const QString& typed)
{
    bool isNumber = false;
    const bool isPositive = typed.toDouble(&isNumber) >= 0 && isNumber && !typed.startsWith(u'-');
    return isPositive || isName(typed) || isBracketed(typed) ? typed : u'(' + typed + u')';
}

Value foldedValue(const QString& typed, Quantity quantity)
{
    bool isNumber = false;
    double number = isName(typed) ? 0 : typed.toDouble(&isNumber);
    if (!isNumber) {
        const auto isConstant = [](const QString& name) { return name == u"pi"; };
        if (!std::ranges::all_of(namesIn(typed, [](const QString&) { return true; }), isConstant))
            return quantity == Quantity::Angle && !isName(typed) ? asFactorText(typed) + u'°' : typed;
        Tape tape;
        const Precise exact = Scope({}, tape).read(typed, Quantity::Any, Range::Any).value();
        if (exact.imag() != 0)
            return typed;
        number = withoutRoundingNoise(static_cast<double>(exact.real()));
    }
    return unitOf(quantity).isEmpty() ? Value(number) : Value(editableText(number, quantity));
}

void ForeignScope::declare(const QString& name, const QString& text, Level level)
{
    (level == Level::Global ? m_global : m_own)
        .insert_or_assign(keyOf(name), Declared{name, text, level == Level::Given});
}

void ForeignScope::declareFunction(const QString& name, const QStringList& arguments, const QString& body)
{
    m_functions[keyOf(name)] = {arguments, body};
}

const ForeignScope::Function* ForeignScope::functionNamed(const QString& name) const
{
    if (const auto found = m_functions.find(keyOf(name)); found != m_functions.end())
        return &found->second;
    return m_caller ? m_caller->functionNamed(name) : nullptr;
}

QString ForeignScope::expression(const QString& text, const ExtraNames& extra)
{
    return Rewriter(*this, text, extra, Level::Own, nullptr, 0).run();
}

Value ForeignScope::value(const QString& text, Quantity quantity, const ExtraNames& extra)
{
    const std::optional<double> plain = foreignNumber(text, m_syntax);
    return foldedValue(plain ? exactText(*plain) : expression(text, extra), quantity);
}

double ForeignScope::fixedNumber(const QString& text) const
{
    if (const std::optional<double> plain = foreignNumber(text, m_syntax))
        return *plain;
    ForeignScope trial = *this;
    const QString typed = trial.expression(text);
    for (const auto& [key, declared] : m_own) {
        if (m_caller != nullptr && declared.isGiven)
            trial.m_variables.erase(trial.variableOf(key));
    }
    Tape tape;
    return Scope(trial.m_variables, tape).readNumber(typed, Quantity::Any, Range::FixedReal);
}

bool ForeignScope::knows(const QString& name) const
{
    return m_own.contains(keyOf(name)) || m_global.contains(keyOf(name)) ||
           (m_caller != nullptr && m_caller->knows(name));
}

QString ForeignScope::variableOf(const QString& name) const
{
    for (const auto* table : {&m_own, &m_taken, &m_global}) {
        if (const auto found = table->find(keyOf(name)); found != table->end())
            return found->second.variable;
    }
    return {};
}

QString ForeignScope::addVariable(const QString& name)
{
    QString variable = name;
    variable.replace(QRegularExpression(R"([^\p{L}\d_])"), "_");
    if (!isName(variable))
        variable = variable.front().isLetter() && isName(variable.left(1) + u'_' + variable.mid(1))
                       ? variable.left(1) + u'_' + variable.mid(1)
                       : "x";
    const QString stem = variable;
    for (int count = 0; isReservedName(variable) || variable == definitionKey || m_variables.contains(variable);)
        variable = stem + u'_' + QString::number(count++);
    m_variables[variable] = QString();
    return variable;
}

// In "L={L}", the second L is that of the circuit around.
QString ForeignScope::use(const QString& name, Level level, const Declared* from, int depth)
{
    const QString key = keyOf(name);
    if (const auto own = m_own.find(key); level == Level::Own && own != m_own.end() && &own->second != from)
        return define(own->second, Level::Own, depth);
    if (const auto global = m_global.find(key); global != m_global.end())
        return define(global->second, Level::Global, depth);
    if (!m_caller || !m_caller->knows(name))
        return {};
    Declared& taken = m_taken.try_emplace(key, Declared{name, {}}).first->second;
    if (taken.variable.isEmpty())
        taken.variable = addVariable(name);
    return taken.variable;
}

QString ForeignScope::define(Declared& declared, Level level, int depth)
{
    if (!declared.variable.isEmpty())
        return declared.variable;
    declared.variable = addVariable(declared.name);
    try {
        const std::optional<double> plain = foreignNumber(declared.text, m_syntax);
        m_variables[declared.variable] =
            plain ? Value(*plain) : Value(Rewriter(*this, declared.text, {}, level, &declared, depth).run());
    } catch (const InputError&) {
        m_variables.erase(std::exchange(declared.variable, {}));
        throw;
    }
    return declared.variable;
}

Variables ForeignScope::variablesFor(const std::vector<Block>& blocks)
{
    m_caller = nullptr;
    std::map<QString, Quantity> kinds;
    const auto note = [&](const Value& value, Quantity quantity) {
        for (const QString& name : variablesNamedIn(value, m_variables)) {
            const Quantity kind = typedText(value) == name ? quantity : Quantity::Any;
            if (const auto [known, isNew] = kinds.emplace(name, kind); !isNew && known->second != kind)
                known->second = Quantity::Any;
        }
    };
    for (const auto& [name, value] : m_variables)
        note(value, Quantity::Any);
    for (const Block& block : blocks) {
        for (const auto& [key, argument] : block.params) {
            const Parameter* parameter = typeOf(block)->parameter(key);
            if (const auto* grid = std::get_if<ValueGrid>(&argument)) {
                for (const std::vector<Value>& row : *grid)
                    std::ranges::for_each(row, [&](const Value& entry) { note(entry, Quantity::Any); });
            } else if (const auto* value = std::get_if<Value>(&argument)) {
                note(*value, parameter ? parameter->quantity : Quantity::Any);
            }
        }
    }
    Variables variables = m_variables;
    for (const auto& [name, kind] : kinds) {
        if (!unitOf(kind).isEmpty() && kind != Quantity::Temperature)
            variables[name] = editableText(variables[name], kind);
    }
    return variables;
}

Block ForeignScope::blockFor(const QString& id, const QString& definition, ForeignScope& caller,
                             const Assignments& given) const
{
    Block block{id, "subcircuit", {{definitionKey, Value(definition)}}};
    for (const auto& [key, taken] : m_taken)
        block.params[taken.variable] = Value(caller.expression(taken.name));
    // A value may use a number before it on the same line, where the caller has none of that name.
    ExtraNames beside;
    for (const auto& [name, text] : given) {
        if (const QString variable = variableOf(name); !variable.isEmpty())
            block.params[variable] = caller.value(text, Quantity::Any, beside);
        else if (!m_own.contains(keyOf(name)))
            throw InputError(Tr::tr("%1 has no parameter %2").arg(inQuotes(definition), inQuotes(name)));
        if (!caller.knows(name) && foreignNumber(text, m_syntax))
            beside.names[keyOf(name)] = asFactorText(caller.expression(text));
    }
    return block;
}

} // namespace scatterflow
