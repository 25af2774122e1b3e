#include "core/blocks/arguments.h"

#include "core/blocks/forgotten_prefix.h"
#include "core/blocks/substrate.h"
#include "core/input_error.h"
#include "core/limits.h"
#include "core/tr.h"
#include "core/values/format.h"

#include <QRegularExpression>

namespace scatterflow {
namespace {

QString keysOf(const BlockType& type, std::optional<std::size_t> form)
{
    QStringList keys;
    for (const Parameter& parameter : type.parameters) {
        if (!form || (parameter.form == form && parameter.kind != Parameter::Kind::Choice))
            keys << parameter.key;
    }
    return keys.join(", ");
}

} // namespace

Term BlockContext::inVariables(const Value& value, Term term) const
{
    try {
        return textbook ? textbook->read(value, Quantity::Ratio, Range::Any) : term;
    } catch (const InputError&) {
        return term; // Such as a power whose unit depends on a variable's number
    }
}

std::optional<Term> BlockContext::inVariablesAlone(const Value& value, Quantity quantity) const
{
    static const QRegularExpression shape(R"(^(?:[-+*/·() ]|[12](?=\s*[*/])|(?![ijJ]\d)\p{L}[\p{L}\d_]*+){1,9}$)");
    const QString text = typedText(value).trimmed();
    if (!textbook || isName(text) || !shape.match(text).hasMatch())
        return std::nullopt;
    try {
        return textbook->read(value, quantity, Range::Any);
    } catch (const InputError&) {
        return std::nullopt;
    }
}

double fixedValue(Term term)
{
    return static_cast<double>(term.tape().valueIfFixed(term.id()).value_or(undefined).real());
}

Arguments::Arguments(const BlockType& type, const Block& block, const BlockContext& context, Problems& problems)
    : m_block(&block), m_context(&context), m_problems(&problems), m_type(&type)
{
    checkKeys(type);
    m_fields.reserve(type.parameters.size());
    const std::size_t form = type.formOf(block);
    bool described = type.forms.isEmpty();
    for (const Parameter& parameter : type.parameters) {
        const bool given = parameter.kind != Parameter::Kind::Choice && block.params.contains(parameter.key);
        described =
            described || ((given || parameter.absent == Parameter::Absent::Neighbour) && parameter.form == form);
        const bool inForm = parameter.form.value_or(form) == form;
        if (inForm && (parameter.replacedBy.isEmpty() || !block.params.contains(parameter.replacedBy)))
            read(parameter);
        else if (given)
            fail(parameter.key, Tr::tr("this cannot be given together with %1; remove one of them")
                                    .arg(inForm ? parameter.replacedBy : keysOf(type, form)));
    }
    if (m_complete && !described)
        fail({}, Tr::tr("give at least one of %1").arg(keysOf(type, form)));
}

void Arguments::checkKeys(const BlockType& type)
{
    for (const auto& [key, argument] : m_block->params) {
        if (!type.parameter(key))
            fail(key, Tr::tr("unknown parameter; the type %1 has %2").arg(type.name, keysOf(type, std::nullopt)));
    }
}

void Arguments::fail(const QString& field, const QString& cause)
{
    m_complete = false;
    m_problems->push_back({.blocks = {m_block->id}, .field = field, .cause = cause});
}

void Arguments::warn(const QString& field, const QString& cause) const
{
    m_problems->push_back({Problem::Severity::Warning, {m_block->id}, field, cause});
}

void Arguments::read(const Parameter& parameter)
{
    const auto found = m_block->params.find(parameter.key);
    const Argument* argument = found == m_block->params.end() ? nullptr : &found->second;
    if (!argument && parameter.absent == Parameter::Absent::Initial && parameter.initial)
        argument = &*parameter.initial;
    if (const Value* width = parameter.absent == Parameter::Absent::Neighbour ? std::get_if<Value>(argument) : nullptr;
        width && typedText(*width).trimmed().isEmpty())
        return;
    const auto* embedded = argument ? std::get_if<Embedded>(argument) : nullptr;
    if (parameter.kind == Parameter::Kind::Data) {
        if (embedded && !m_data)
            m_data = embedded->data;
        else if (!embedded && (argument || parameter.absent == Parameter::Absent::Error))
            fail(parameter.key, Tr::tr("there are no data; choose a Touchstone file in the editor"));
        return;
    }
    if (!argument) {
        if (parameter.absent == Parameter::Absent::DiagramReference)
            m_fields.push_back({parameter.key, adjusted(parameter.key, diagramReference(), parameter.range).id()});
        else if (parameter.absent == Parameter::Absent::Error && parameter.key == substrateKey)
            readSubstrate(QString());
        else if (parameter.absent == Parameter::Absent::Error && parameter.kind == Parameter::Kind::Choice)
            readChoice(parameter, QString());
        else if (parameter.absent == Parameter::Absent::Error)
            fail(parameter.key, Tr::tr("the value is missing; %1").arg(adviceFor(parameter.quantity)));
        return;
    }
    const auto* grid = std::get_if<ValueGrid>(argument);
    if (embedded)
        fail(parameter.key, Tr::tr("this does not take the data of a file"));
    else if ((grid != nullptr) != (parameter.kind == Parameter::Kind::Matrix))
        fail(parameter.key, grid ? Tr::tr("this takes one value, not a matrix") : Tr::tr("this takes a list of rows"));
    else if (grid)
        readMatrix(parameter, *grid);
    else if (parameter.key == substrateKey)
        readSubstrate(std::get<Value>(*argument));
    else if (parameter.namesBlock)
        readBlock(parameter, std::get<Value>(*argument));
    else if (parameter.kind == Parameter::Kind::Choice)
        readChoice(parameter, std::get<Value>(*argument));
    else
        readNumber(parameter, std::get<Value>(*argument));
}

Term Arguments::readTerm(const QString& field, const Value& value, Quantity quantity, Range range) const
{
    const SpeltValue reading = m_context->scope.readWithSpelling(value, quantity, range);
    for (const QString& slip : likelySlips(reading.spelling, quantity))
        warn(field, slip);
    if (const std::optional<QString> warning = forgottenPrefix(value, reading, quantity, *m_context))
        warn(field, *warning);
    return adjusted(field, reading.term, range);
}

Term Arguments::adjusted(const QString& field, Term term, Range range) const
{
    const Term changed = m_context->adjust ? m_context->adjust(m_block->id + u'.' + field, term) : term;
    const bool positive = range == Range::Positive || range == Range::FixedPositive;
    return positive && changed.id() != term.id() ? call(Function::RequirePositive, changed) : changed;
}

void Arguments::readNumber(const Parameter& parameter, const Value& value)
{
    try {
        Term term = readTerm(parameter.key, value, parameter.quantity, parameter.range);
        if (parameter.range == Range::UsuallyPositive && term.isConstant() && term.value().real() < 0)
            warn(parameter.key, Tr::tr("%1 is negative, which no passive part is").arg(inQuotes(typedText(value))));
        const QString& symbol =
            isTextbook() && !parameter.bookSymbol.isEmpty() ? parameter.bookSymbol : parameter.symbol;
        if (m_context->symbolic && parameter.absent == Parameter::Absent::DiagramReference &&
            term.tape().valueIfFixed(term.id()) == term.tape().valueIfFixed(diagramReference().id()))
            term = diagramReference();
        else if (const std::optional<Term> typed =
                     parameter.key == u"z" ? m_context->inVariablesAlone(value, parameter.quantity) : std::nullopt)
            term = *typed;
        else if (m_context->symbolic && !symbol.isEmpty())
            term =
                namedAsTyped(symbol, term,
                             {unitOf(parameter.quantity), parameter.range != Range::Any, false, parameter.role}, value);
        m_fields.push_back({parameter.key, term.id()});
    } catch (const InputError& error) {
        fail(parameter.key, error.message());
    }
}

void Arguments::readChoice(const Parameter& parameter, const Value& value)
{
    const QString text = typedText(value).trimmed();
    QStringList keys;
    for (const Choice& choice : parameter.choices) {
        if (choice.key.compare(text, Qt::CaseInsensitive) == 0) {
            m_choices.emplace_back(parameter.key, choice.key);
            return;
        }
        keys << choice.key;
    }
    const QString allowed = keys.join(Tr::tr(" or "));
    fail(parameter.key, text.isEmpty() ? Tr::tr("the value is missing; choose %1").arg(allowed)
                                       : Tr::tr("%1 is not a choice here; choose %2").arg(inQuotes(text), allowed));
}

void Arguments::readBlock(const Parameter& parameter, const Value& value)
{
    const QString id = typedText(value);
    if (id.isEmpty())
        return;
    if (std::optional<Scattering> found = m_context->blockNamed ? m_context->blockNamed(id) : std::nullopt)
        m_blocks.emplace(parameter.key, std::move(*found));
    else
        fail(parameter.key,
             Tr::tr("there is no block %1, or it has an error; choose another, or none for an ideal standard")
                 .arg(inQuotes(id)));
}

void Arguments::readSubstrate(const Value& value)
{
    const QString name = typedText(value);
    const SubstrateModels none;
    const SubstrateModels& all = m_context->substrates ? *m_context->substrates : none;
    QStringList names;
    for (const auto& [each, model] : all) {
        names << each;
        m_substrate = each == name ? model.get() : m_substrate;
    }
    const QString advice = names.isEmpty() ? Tr::tr("the diagram has none, so add one")
                                           : Tr::tr("the diagram has %1").arg(names.mid(0, 12).join(", "));
    if (!names.contains(name))
        fail(substrateKey, name.isEmpty() ? Tr::tr("a printed part needs a substrate; %1").arg(advice)
                                          : Tr::tr("there is no substrate %1; %2").arg(inQuotes(name), advice));
    else if (!m_substrate)
        fail(substrateKey, Tr::tr("the substrate %1 has an error").arg(inQuotes(name)));
}

std::optional<Term> Arguments::widthBeside(const QString& key) const
{
    return m_context->widthBeside ? m_context->widthBeside(*m_block, *m_type->parameter(key)) : std::nullopt;
}

void Arguments::readMatrix(const Parameter& parameter, const ValueGrid& grid)
{
    if (grid.empty() || grid.size() > limits::ports) {
        fail(parameter.key, Tr::tr("the matrix has %1 rows; it needs one, and the limit is %2 ports")
                                .arg(grid.size())
                                .arg(limits::ports));
        return;
    }
    if (!parameter.entries.empty() && grid.size() * grid.size() != parameter.entries.size()) {
        fail(parameter.key, Tr::tr("only a two-port has this matrix, so it needs two rows"));
        return;
    }
    m_matrixKey = parameter.key;
    // Formulas in the entries of a larger Z or Y matrix would be too long to read.
    const bool inFormulas = m_context->symbolic && (parameter.quantity == Quantity::Ratio || grid.size() <= 2);
    for (std::size_t row = 0; row < grid.size(); ++row) {
        if (grid[row].size() != grid.size()) {
            fail(parameter.key, Tr::tr("the matrix must be square, but row %1 of %2 has a length of %3")
                                    .arg(row + 1)
                                    .arg(grid.size())
                                    .arg(grid[row].size()));
            return;
        }
        for (std::size_t column = 0; column < grid.size(); ++column) {
            const QString entry = parameter.entryName(row, column);
            try {
                const Term term =
                    readTerm(entry, grid[row][column], parameter.quantityAt(row, column), parameter.range);
                if (!term.isConstant())
                    m_fields.push_back({entry, term.id()});
                m_matrix.push_back(inFormulas ? namedEntry(parameter, row, column, term, grid[row][column]) : term);
            } catch (const InputError& error) {
                fail(entry, error.message());
            }
        }
    }
}

std::shared_ptr<const NetworkData> Arguments::data(const QString& key) const
{
    const auto found = m_block->params.find(key);
    const auto* embedded = found == m_block->params.end() ? nullptr : std::get_if<Embedded>(&found->second);
    return embedded ? embedded->data : nullptr;
}

const Scattering* Arguments::block(const QString& key) const
{
    const auto found = m_blocks.find(key);
    return found == m_blocks.end() ? nullptr : &found->second;
}

bool Arguments::has(QStringView key) const
{
    return std::ranges::any_of(m_fields, [&](const FieldTerm& entry) { return entry.field == key; });
}

Term Arguments::operator[](QStringView key) const
{
    const auto found = std::ranges::find_if(m_fields, [&](const FieldTerm& entry) { return entry.field == key; });
    if (found == m_fields.end())
        throw std::logic_error("a block type reads a parameter that its block does not have");
    return {diagramReference().tape(), found->term};
}

bool Arguments::chose(QStringView key, QStringView choice) const
{
    return std::ranges::any_of(m_choices,
                               [&](const auto& entry) { return entry.first == key && entry.second == choice; });
}

Term Arguments::named(const QString& symbol, Term term, const SymbolKind& kind) const
{
    if (!m_context->symbolic || term.id() == Tape::zero)
        return term;
    return {term.tape(),
            term.tape().symbol({symbol, m_block->id, kind.unit, kind.real, kind.shared, {}, kind.role, kind.meaning},
                               term.id())};
}

// A variable stays in a book's formula whatever its value is, even 0.
Term Arguments::namedAsTyped(const QString& symbol, Term term, const SymbolKind& kind, const Value& value) const
{
    const QString variable = isTextbook() ? m_context->scope.variableNamedBy(value) : QString();
    if (variable.isEmpty())
        return named(symbol, term, kind);
    return {term.tape(),
            term.tape().symbol({symbol, m_block->id, kind.unit, kind.real, false, variable, kind.role}, term.id())};
}

Term Arguments::namedEntry(const Parameter& parameter, std::size_t row, std::size_t column, Term term,
                           const Value& value) const
{
    const QString entry = parameter.entryName(row, column);
    const Quantity quantity = parameter.quantityAt(row, column);
    const SymbolKind kind{.unit = unitOf(quantity),
                          .role = parameter.entries.empty() ? SymbolRole::Entry : SymbolRole::Other};
    if (isTextbook() && !m_context->scope.variableNamedBy(value).isEmpty())
        return namedAsTyped(entry, term, kind, value);
    const Term written = quantity == Quantity::Ratio ? m_context->inVariables(value, term) : term;
    return written.id() == Tape::one ? written : named(entry, written, kind);
}

Term Arguments::reference(const QString& symbol, Term ohms) const
{
    if (!m_context->symbolic)
        return ohms;
    return fixedValue(ohms) == fixedValue(diagramReference()) ? diagramReference() : named(symbol, ohms, {"Ω", true});
}

} // namespace scatterflow
