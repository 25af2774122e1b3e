#include "core/textbook/book_names.h"

#include "core/symbolic/notation.h"
#include "core/tr.h"
#include "core/values/derivative.h"

#include <QRegularExpression>

#include <set>

namespace scatterflow {
namespace {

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
    // The lecture's notation keeps the index L for the line, so the load gets A. Q_L is an inductor's in both.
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
        m_typed << name.identifier;
        for (const QString& reading : readingsOf(name))
            m_typed << reading;
    };
    const std::vector<bool> used = ingredientsOf(m_tape, gains);
    for (TermId term = 0; term < used.size(); ++term) {
        if (used[term] && m_tape[term].op == Op::Symbol && !m_tape.name(term).variable.isEmpty())
            reserve(m_tape.name(term).variable);
    }
    for (std::size_t node = 0; node < m_graph.netlist.waves.nodeCount(); ++node)
        reserve(m_graph.netlist.waves.nameOf({Wave::Kind::Free, node}));
    for (const Wave wave : m_graph.netlist.waves.all()) {
        if (const QString given = m_graph.netlist.waves.givenNameOf(wave); !given.isEmpty())
            reserve(given);
    }
}

Name BookNames::apartFromTyped(Name name) const
{
    // Another index is plainer than a prime: Z_ref beside a typed Z_0, and Z_0 beside a typed Z_L in the lecture.
    const auto clashesIn = [&](Notation notation) {
        return m_typed.contains(readingsOf(name)[notation == Notation::International ? 0 : 1]);
    };
    if (name.role == SymbolRole::Reference && clashesIn(Notation::International))
        name.subscript = "ref";
    if (!name.lectureSubscript.isEmpty() && clashesIn(Notation::Lecture))
        name.lectureSubscript = name.role == SymbolRole::Reference ? name.subscript : name.lectureSubscript + u'b';
    while (name.primes < 2 && (clashesIn(Notation::International) || clashesIn(Notation::Lecture)))
        ++name.primes;
    while (m_typed.contains(name.identifier))
        name.identifier += u'_';
    return name;
}

bool BookNames::isEntrySymbol(TermId term) const
{
    return m_tape[term].op == Op::Symbol && m_tape.name(term).role == SymbolRole::Entry &&
           m_tape.name(term).variable.isEmpty();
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

// Only blocks whose entries appear as S_ij get primes. A line or a load does not count.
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
    Name name = bookName(symbol.base, {});
    if (symbol.role == SymbolRole::Reference)
        name = {.identifier = "Z_0", .letter = "Z", .subscript = "0", .lectureSubscript = "L"};
    name.role = symbol.role;
    name = symbol.variable.isEmpty() ? apartFromTyped(name) : nameAsTyped(symbol.variable);
    name.real = symbol.real;
    m_symbols.emplace(term, DerivationSymbol{name, term, describeShared(symbol), symbol.unit});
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
        } else if (symbol.role == SymbolRole::Entry) {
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
                group.push_back({block, {}, symbol.role});
            group[place].terms.push_back(term);
        }
    }
    for (std::size_t block = 0; block < netlist.models.size(); ++block) {
        const BlockModel model = netlist.models[block].value_or(BlockModel());
        const auto root =
            std::ranges::find_if(model.s, [this](TermId entry) { return m_tape[entry].op == Op::Function; });
        if (model.connection == Connection::End && !m_tape.isConstant(model.s.front()))
            groups[model.generates ? "r_S" : "r_L"].push_back({block, {model.s.front()}, SymbolRole::Reflection});
        else if (root != model.s.end())
            groups["t"].push_back({block, {*root}, SymbolRole::CouplerThrough});
    }
    for (auto& [base, members] : groups)
        nameGroup(base, std::move(members));
}

// Quantities of one name get the numbers in their blocks' ids if those differ, and else count along the wires.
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
        const Symbol symbol =
            m_tape[first].op == Op::Symbol
                ? m_tape.name(first)
                : Symbol{.base = base, .owner = {}, .real = member.role == SymbolRole::CouplerThrough};
        QString index = u'0' + QString::number(portOf(member));
        if (portOf(member) == 0)
            index = byIds ? trailingNumber(netlist.ids[member.block]) : QString::number(++next);
        const bool needsIndex = count > 1 || portOf(member) > 0;
        Name name = bookName(base, needsIndex ? index : QString());
        name.role = member.role;
        name.real = symbol.real;
        const QString owners = netlist.ids[member.block] + (member.terms.size() > 1 ? ", …" : "");
        for (const TermId term : member.terms)
            m_symbols[term] = {apartFromTyped(name), first,
                               symbol.meaning.isEmpty()
                                   ? Tr::tr("%1 of %2").arg(describeQuantity(bookName(base, {})), owners)
                                   : symbol.meaning,
                               symbol.unit};
    }
}

} // namespace scatterflow
