#include "core/symbolic/naming.h"

#include "core/tr.h"

#include <QRegularExpression>
#include <QSet>

namespace scatterflow {
namespace {

bool isPortBlock(const std::optional<BlockModel>& model)
{
    return model && model->portNumber > 0;
}

/// The letter that a word such as Gamma spells, or else the word.
QString inGreek(const QString& word)
{
    static const QStringList spelt = QString("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi "
                                             "pi rho sigma tau phi chi psi omega "
                                             "Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega")
                                         .split(u' ');
    const qsizetype index = spelt.indexOf(word);
    return index < 0 ? word : QString("αβγδεζηθικλμνξπρστφχψωΓΔΘΛΞΠΣΦΨΩ").mid(index, 1);
}

} // namespace

QString asAscii(QString text)
{
    for (QChar& c : text)
        c = c.unicode() < 0x80 && c.isLetterOrNumber() ? c : u'_';
    return text;
}

Name nameAsTyped(const QString& text)
{
    // What a program that evaluates the formula would take for something else.
    static const QStringList special =
        QString("I exp sqrt and as assert async await break class continue def del elif else except finally for from "
                "global if "
                "import in is lambda nonlocal not or pass raise return try while with yield None True False")
            .split(u' ');
    Name name{.identifier = QString(text).replace(u'^', u'_'),
              .letter = text.section(u'^', 0, 0),
              .superscript = text.section(u'^', 1),
              .typed = true};
    if (special.contains(text) || formulaFunctions().contains(text))
        name.identifier += u'_';
    if (name.letter.size() == 2 && name.letter.endsWith(u'_'))
        name.letter.chop(1);
    static const QRegularExpression indexed(R"(^(?|([^_]+)_(.+)|(\D+)(\d+)|(.|Gamma)([A-Z]|in|out)|([ab])([a-z]))$)");
    if (const QRegularExpressionMatch parts = indexed.match(name.letter); parts.hasMatch()) {
        name.letter = parts.captured(1);
        name.subscript = inGreek(parts.captured(2)).replace(u'_', u',');
    }
    name.letter = inGreek(name.letter);
    // A person declares nothing but the name, so here convention decides.
    if (name.letter == u"r" || name.letter == u"Γ")
        name.role = SymbolRole::Reflection;
    else if (text == u"Z_0")
        name.role = SymbolRole::Reference;
    return name;
}

QString describeQuantity(const Name& name)
{
    const std::map<QString, QString> words{{"k", Tr::tr("the wave ratio")},
                                           {"h", Tr::tr("the backward wave ratio")},
                                           {"g", Tr::tr("the gain")},
                                           {"n", Tr::tr("the turns ratio")},
                                           {"D", Tr::tr("the directivity")},
                                           {"U", Tr::tr("the open-circuit voltage")},
                                           {"P", Tr::tr("the available power")},
                                           {"l", Tr::tr("the length")},
                                           {"r", Tr::tr("the reflection")},
                                           {"θ", Tr::tr("the electrical length")}};
    return words.contains(name.letter) ? words.at(name.letter)
                                       : name.letter + (name.lectureSubscript.isEmpty() ? name.subscript : QString());
}

QString describeShared(const Symbol& symbol)
{
    if (!symbol.variable.isEmpty())
        return Tr::tr("a variable");
    if (symbol.role == SymbolRole::AngularFrequency)
        return Tr::tr("the angular frequency 2πf");
    return symbol.role == SymbolRole::Reference ? Tr::tr("the reference impedance") : Tr::tr("the gain of a branch");
}

std::vector<BlockMark> markBlocks(const Netlist& netlist)
{
    const bool few = std::ssize(netlist.models) - std::ranges::count_if(netlist.models, isPortBlock) <= 3;
    std::vector<BlockMark> marks(netlist.models.size());
    std::vector<std::size_t> byRank(marks.size());
    for (std::size_t block = 0; block < marks.size(); ++block)
        byRank[netlist.ranks[block]] = block;
    int primes = 0;
    for (const std::size_t block : byRank) {
        if (!isPortBlock(netlist.models[block]))
            marks[block] = few ? BlockMark{primes++, {}} : BlockMark{0, netlist.ids[block]};
    }
    return marks;
}

std::vector<QString> nameNets(const Netlist& netlist)
{
    const QSet<QString> ids(netlist.ids.begin(), netlist.ids.end());
    const auto next = [&](const char* letter, int& count) {
        while (ids.contains(letter + QString::number(++count))) {
        }
        return letter + QString::number(count);
    };
    const std::vector<std::vector<PinIndex>>& nets = netlist.nets.pins;
    std::vector<std::pair<std::size_t, std::size_t>> named; // The rank of the nearest block, and the net
    const auto rankOf = [&](PinIndex pin) { return netlist.ranks[pin.block]; };
    for (std::size_t net = 0; net < nets.size(); ++net) {
        if (nets[net].size() > 2 || netlist.isStep(nets[net]))
            named.emplace_back(rankOf(std::ranges::min(nets[net], {}, rankOf)), net);
    }
    std::ranges::sort(named);
    std::vector<QString> names(nets.size());
    int junctions = 0;
    int steps = 0;
    for (const auto& [rank, net] : named)
        names[net] = nets[net].size() > 2 ? next("J", junctions) : next("X", steps);
    return names;
}

Naming::Naming(const FlowGraph& graph) : m_marks(markBlocks(graph.netlist))
{
    const std::vector<QString> nets = nameNets(graph.netlist);
    // Z_L is the diagram's reference impedance, so no block may give its Z that name.
    QHash<QString, int> taken{{"L", 1}};
    for (const Element& element : graph.elements) {
        const bool isBlock = m_titles.size() < graph.netlist.ids.size();
        QString title = isBlock ? graph.netlist.ids[element.origin] : QString();
        if (element.kind == Element::Kind::InnerBlock || element.kind == Element::Kind::InnerNet)
            title = graph.netlist.pathOf(element.origin);
        else if (!isBlock && !element.terminals.empty())
            title = nets[element.origin];
        if (const BlockModel* model = isBlock ? graph.netlist.modelAt(element.origin) : nullptr;
            model && !model->undone.empty())
            m_deembedded.insert(m_titles.size());
        QString suffix = asAscii(title);
        for (const QString wanted = suffix; taken.contains(suffix);)
            suffix = wanted + u'_' + QString::number(++taken[wanted]);
        taken.insert(suffix, 1);
        m_suffixes.push_back(suffix);
        m_titles.push_back(isBlock ? title : suffix);
        if (!isBlock)
            m_marks.push_back({0, suffix});
    }
}

QString Naming::describeEntry(std::size_t element, std::size_t row, std::size_t column) const
{
    return (m_deembedded.contains(element) ? Tr::tr("%1 of the inverse of %2") : Tr::tr("%1 of %2"))
        .arg(entryName(row, column), titleOf(element));
}

Name Naming::entry(std::size_t element, std::size_t row, std::size_t column) const
{
    const QString name = entryName(row, column);
    return {.identifier = identifier(name, element),
            .letter = "S",
            .subscript = name.mid(1),
            .superscript = m_marks[element].superscript,
            .primes = m_marks[element].primes,
            .role = SymbolRole::Entry};
}

QString Naming::identifier(const QString& base, std::size_t element) const
{
    return QString(base).replace(u',', u'x') + u'_' + m_suffixes[element];
}

Name numberedName(const QString& letter, std::size_t number, const QString& identifier)
{
    return {(identifier.isEmpty() ? letter : identifier) + QString::number(number), letter, QString::number(number)};
}

} // namespace scatterflow
