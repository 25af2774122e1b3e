#include "core/textbook/book_names.h"

#include "core/tr.h"
#include "core/values/derivative.h"

#include <QRegularExpression>

#include <set>

namespace scatterflow {
namespace {

bool isEntryBase(const QString& base)
{
    return base.size() > 2 && base[1].isDigit();
}

/// Two names that read alike in either notation have the same key.
QString readingKey(const Name& name)
{
    const QString letter = !name.typed && name.letter == u"r" ? "Γ" : name.letter;
    return QStringList{letter, name.subscript, name.superscript, QString::number(name.primes)}.join(u' ');
}

QString trailingNumber(const QString& id)
{
    static const QRegularExpression digits("[1-9][0-9]{0,4}$");
    return digits.match(id).captured();
}

Name bookName(const QString& base, const QString& index)
{
    const QString stem = base.section(u'_', 0, 0);
    const QString own = base.section(u'_', 1);
    Name name{stem == u"r" ? "Gamma" : stem, nameAsTyped(stem).letter, own + index};
    if (!name.subscript.isEmpty())
        name.identifier += u'_' + name.subscript;
    // In the lecture's notation, L marks the line.
    if (own == u"L" && stem != u"Q")
        name.lectureSubscript = u'A' + index;
    return name;
}

} // namespace

BookNames::BookNames(const FlowGraph& graph) : m_graph(graph), m_tape(graph.netlist.tape), m_naming(graph)
{
    reserveTypedNames();
    markBlocksWithEntries();
    gatherSymbols();
    // Equal reference impedances are joined without a step, so formulas must give them one name.
    for (const std::optional<BlockModel>& model : graph.netlist.models) {
        for (const Reference& reference : model ? model->references : std::vector<Reference>()) {
            const TermId first = m_references.emplace(reference.ohms, reference.term).first->second;
            m_symbols[reference.term] = m_symbols.at(first);
        }
    }
}

void BookNames::reserveTypedNames()
{
    std::vector<TermId> gains{Tape::one};
    for (const std::optional<BlockModel>& model : m_graph.netlist.models) {
        if (!model)
            continue;
        gains.insert(gains.end(), model->s.begin(), model->s.end());
        std::ranges::transform(model->references, std::back_inserter(gains), &Reference::term);
    }
    for (const std::optional<BranchModel>& branch : m_graph.netlist.branches)
        gains.push_back(branch.value_or(BranchModel()).gain);
    const auto reserve = [this](const QString& text) {
        const Name name = nameAsTyped(text);
        m_typed << readingKey(name) << name.identifier;
    };
    const std::vector<bool> used = ingredientsOf(m_tape, gains);
    for (TermId term = 0; term < used.size(); ++term) {
        if (used[term] && m_tape[term].op == Op::Symbol && !m_tape.name(term).variable.isEmpty())
            reserve(m_tape.name(term).variable);
    }
    for (std::size_t node = 0; node < m_graph.netlist.waves.nodeCount(); ++node)
        reserve(m_graph.netlist.waves.nameOf({Wave::Kind::Free, node}));
}

Name BookNames::apartFromTyped(Name name) const
{
    while (name.primes < 2 && m_typed.contains(readingKey(name)))
        ++name.primes;
    while (m_typed.contains(name.identifier))
        name.identifier += u'_';
    return name;
}

bool BookNames::isEntrySymbol(TermId term) const
{
    return m_tape[term].op == Op::Symbol && isEntryBase(m_tape.name(term).base) && m_tape.name(term).variable.isEmpty();
}

bool BookNames::isShort(TermId entry) const
{
    const Operation& operation = m_tape[entry];
    if (operation.op == Op::Multiply && m_tape.isConstant(operation.b))
        return isShort(operation.a);
    if (operation.op == Op::Symbol)
        return !isEntrySymbol(entry);
    return operation.op == Op::Constant || operation.op == Op::Exp;
}

const Name* BookNames::bookNameOf(TermId entry) const
{
    const auto found = m_tape[entry].op == Op::Symbol ? m_symbols.end() : m_symbols.find(entry);
    return found == m_symbols.end() ? nullptr : &found->second.name;
}

// A line or a load has no S of its own, and so takes no prime away from the blocks that have.
void BookNames::markBlocksWithEntries()
{
    const Netlist& netlist = m_graph.netlist;
    std::map<std::size_t, std::size_t> byRank;
    for (std::size_t block = 0; block < netlist.models.size(); ++block) {
        const std::optional<BlockModel>& model = netlist.models[block];
        const auto needsName = [this](TermId entry) { return !isShort(entry) && m_tape[entry].op != Op::Function; };
        if (model && model->connection != Connection::End && std::ranges::any_of(model->s, needsName))
            byRank[netlist.ranks[block]] = block;
    }
    m_marks.resize(netlist.models.size());
    for (std::size_t block = 0; block < m_marks.size(); ++block)
        m_marks[block].superscript = netlist.ids[block];
    int primes = 0;
    for (const auto& [rank, block] : byRank) {
        if (byRank.size() <= 3)
            m_marks[block] = {primes++, {}};
    }
}

DerivationSymbol BookNames::entry(std::size_t element, std::size_t row, std::size_t column, TermId term) const
{
    Name name = m_naming.entry(element, row, column);
    if (element < m_marks.size()) {
        name.primes = m_marks[element].primes;
        name.superscript = m_marks[element].superscript;
    }
    return {apartFromTyped(name), term, m_naming.describeEntry(element, row, column)};
}

void BookNames::nameShared(TermId term)
{
    const Symbol& symbol = m_tape.name(term);
    DerivationSymbol named{bookName(symbol.base, {}), term, Tr::tr("the gain of a branch"), symbol.unit};
    if (!symbol.variable.isEmpty()) {
        named.name = nameAsTyped(symbol.variable);
        named.meaning = Tr::tr("a variable");
    } else if (symbol.base == u"omega") {
        named.meaning = Tr::tr("the angular frequency 2πf");
    } else if (symbol.base == u"Z_L") {
        named.name = {.identifier = "Z_0", .letter = "Z", .subscript = "0", .lectureSubscript = "L"};
        named.meaning = Tr::tr("the reference impedance");
    }
    named.name.real = symbol.real;
    if (symbol.variable.isEmpty())
        named.name = apartFromTyped(named.name);
    m_symbols.emplace(term, named);
}

void BookNames::gatherSymbols()
{
    const Netlist& netlist = m_graph.netlist;
    QHash<QString, std::size_t> blocks;
    for (const QString& id : netlist.ids)
        blocks.insert(id, static_cast<std::size_t>(blocks.size()));
    const std::vector<Precise> low = m_tape.evaluate(std::numbers::e * 1e8);
    const std::vector<Precise> high = m_tape.evaluate(std::numbers::pi * 1e9);
    std::map<QString, std::vector<Member>> groups;
    std::map<std::pair<QString, std::array<double, 4>>, std::size_t> sharers;
    for (TermId term = 0; term < m_tape.size(); ++term) {
        if (m_tape[term].op != Op::Symbol)
            continue;
        const Symbol& symbol = m_tape.name(term);
        const std::size_t block = blocks.value(symbol.owner);
        if (symbol.owner.isEmpty() || !symbol.variable.isEmpty()) {
            nameShared(term);
        } else if (isEntryBase(symbol.base)) {
            const auto [row, column] = parseEntryName(u'S' + symbol.base.mid(1)).value_or(std::pair(0U, 0U));
            DerivationSymbol& named = m_symbols[term] = entry(block, row, column, term);
            named.name.letter = symbol.base.left(1);
            named.name.identifier.replace(0, 1, named.name.letter);
            named.meaning = Tr::tr("%1 of %2").arg(symbol.base, symbol.owner);
            named.unit = symbol.unit;
        } else {
            std::vector<Member>& group = groups[symbol.base];
            const Complex first(low[term]);
            const Complex second(high[term]);
            const std::array values{first.real(), first.imag(), second.real(), second.imag()};
            const bool shares = symbol.shared && isFinite(first + second);
            const std::size_t place =
                shares ? sharers.emplace(std::pair(symbol.base, values), group.size()).first->second : group.size();
            if (place == group.size())
                group.push_back({block, {}});
            group[place].terms.push_back(term);
        }
    }
    for (std::size_t block = 0; block < netlist.models.size(); ++block) {
        const BlockModel model = netlist.models[block].value_or(BlockModel());
        const auto root =
            std::ranges::find_if(model.s, [this](TermId entry) { return m_tape[entry].op == Op::Function; });
        if (model.connection == Connection::End && !m_tape.isConstant(model.s.front()))
            groups[model.generates ? "r_S" : "r_L"].push_back({block, {model.s.front()}});
        else if (root != model.s.end())
            groups["t"].push_back({block, {*root}});
    }
    for (auto& [base, members] : groups)
        nameGroup(base, std::move(members));
}

// They are numbered as their blocks are, if that tells them apart, and else along the wires.
void BookNames::nameGroup(const QString& base, std::vector<Member> members)
{
    const Netlist& netlist = m_graph.netlist;
    const auto portOf = [&](const Member& member) {
        return netlist.models[member.block].value_or(BlockModel()).portNumber;
    };
    std::ranges::stable_sort(members, {}, [&](const Member& member) { return netlist.ranks[member.block]; });
    std::set<QString> numbers;
    std::size_t count = 0;
    for (const Member& member : members) {
        if (portOf(member) == 0) {
            numbers.insert(trailingNumber(netlist.ids[member.block]));
            ++count;
        }
    }
    const bool byIds = numbers.size() == count && !numbers.contains(QString());
    std::size_t next = 0;
    for (const Member& member : members) {
        const TermId first = member.terms.front();
        const Symbol symbol = m_tape[first].op == Op::Symbol ? m_tape.name(first)
                                                             : Symbol{.base = base, .owner = {}, .real = base == u"t"};
        QString index = u'0' + QString::number(portOf(member));
        if (portOf(member) == 0)
            index = byIds ? trailingNumber(netlist.ids[member.block]) : QString::number(++next);
        // A line's impedance stands beside Z_0, so it has a number even if it is the only one.
        const bool needsIndex = count > 1 || portOf(member) > 0 || (symbol.shared && base == u"Z");
        Name name = bookName(base, needsIndex ? index : QString());
        name.real = symbol.real;
        const QString owners = netlist.ids[member.block] + (member.terms.size() > 1 ? ", …" : "");
        for (const TermId term : member.terms)
            m_symbols[term] = {apartFromTyped(name), first,
                               Tr::tr("%1 of %2").arg(describeQuantity(bookName(base, {})), owners), symbol.unit};
    }
}

} // namespace scatterflow
