#include "core/exchange/qucs_file.h"

#include "core/limits.h"
#include "core/tr.h"

#include <QRegularExpression>

namespace scatterflow::qucs {
namespace {

/// What stands between < and >: words up to the first quote, and then texts in quotes.
class Row {
public:
    explicit Row(const QString& line)
        : m_pieces(line.mid(1).chopped(1).split(u'"')), m_words(m_pieces.front().simplified().split(u' '))
    {
    }

    [[nodiscard]] QString word(qsizetype index) const { return m_words.value(index); }

    [[nodiscard]] int whole(qsizetype index) const
    {
        bool isWhole = false;
        const int number = word(index).toInt(&isWhole);
        if (!isWhole || number < -limits::coordinate || number > limits::coordinate)
            throw InputError(Tr::tr("a whole number is expected, not %1").arg(inQuotes(word(index))));
        return number;
    }

    [[nodiscard]] QPoint point(qsizetype index) const { return {whole(index), whole(index + 1)}; }

    [[nodiscard]] QStringList quoted() const
    {
        if (m_pieces.size() % 2 == 0)
            throw InputError(Tr::tr("a quote is not closed"));
        QStringList texts;
        for (qsizetype index = 1; index < m_pieces.size(); index += 2)
            texts << m_pieces[index].trimmed();
        return texts;
    }

    /// A painted text may hold quotes itself.
    [[nodiscard]] QString text() const { return m_pieces.mid(1, m_pieces.size() - 2).join(u'"'); }

private:
    QStringList m_pieces;
    QStringList m_words;
};

QString unescaped(const QString& text)
{
    static const QRegularExpression escape(R"(\\(?:x([0-9a-fA-F]{4})|n|\\))");
    QString plain;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : escape.globalMatch(text)) {
        plain += text.mid(done, match.capturedStart() - done);
        if (match.capturedLength() > 2)
            plain += QChar(match.captured(1).toUShort(nullptr, 16));
        else
            plain += match.captured().endsWith(u'n') ? u'\n' : u'\\';
        done = match.capturedEnd();
    }
    return QString::fromUtf8((plain + text.mid(done)).toUtf8());
}

Component componentOf(const Row& row, const SourceLine& line)
{
    const int state = row.whole(2) & 3;
    Component component{row.word(0), row.word(1), static_cast<Component::State>(std::min(state, 2)), row.point(3)};
    if (!component.model.startsWith(u'.'))
        component.turn = {row.whole(7) == 1, row.whole(8) & 3};
    component.properties = row.quoted();
    component.line = line;
    return component;
}

void readRow(Schematic& schematic, const QString& section, const Row& row, const SourceLine& line)
{
    if (section == u"Components") {
        schematic.components.push_back(componentOf(row, line));
    } else if (section == u"Wires") {
        schematic.wires.push_back({row.point(0), row.point(2), row.quoted().value(0)});
    } else if (section == u"Symbol" && row.word(0).endsWith(u"PortSym")) {
        schematic.symbolPins[row.whole(3)] = row.point(1);
    } else if (section == u"Symbol" && row.word(0) == u".ID") {
        for (const QString& parameter : row.quoted())
            schematic.parameters.emplace_back(parameter.section(u'=', 1, 1), parameter.section(u'=', 2, 2));
    } else if (section == u"Diagrams" && row.word(0).isEmpty()) {
        schematic.graphs << row.text();
    } else if (section == u"Paintings" && row.word(0) == u"Text") {
        schematic.texts.emplace_back(row.point(1), unescaped(row.text()));
    }
}

} // namespace

QPoint Turn::applied(QPoint offset) const
{
    offset.ry() *= mirrored ? -1 : 1;
    for (int turned = 0; turned < quarters; ++turned)
        offset = {offset.y(), -offset.x()};
    return offset;
}

Schematic::Schematic(const QString& text, const QString& file) : path(file), isOurs(text.contains(ourSignature))
{
    static const QStringList sections{"Properties", "Symbol", "Components", "Wires", "Diagrams", "Paintings"};
    static const QRegularExpression lineEnd("\r\n?|\n");
    const QString start = text.left(200).simplified();
    if (start.startsWith(u"<QucsStudio") || start.startsWith(u"<uSimmics"))
        throw InputError(Tr::tr("this is a file of QucsStudio, whose parts differ from those of Qucs and Qucs-S"));
    if (!start.startsWith(u"<Qucs Schematic"))
        throw InputError(Tr::tr("this is no schematic of Qucs or Qucs-S, which would start with <Qucs Schematic"));
    QString section;
    QStringList closed;
    SourceLine line{file};
    for (const QString& whole : text.split(lineEnd)) {
        const QString row = whole.trimmed();
        const bool isFramed = row.size() > 1 && row.startsWith(u'<') && row.endsWith(u'>');
        ++line.number;
        try {
            if (row == "</" + section + u'>')
                closed << std::exchange(section, {});
            else if (isFramed && section.isEmpty() && sections.contains(row.mid(1).chopped(1)))
                section = row.mid(1).chopped(1);
            else if (isFramed && row.startsWith(u"<DataDisplay="))
                display = row.section(u'=', 1).chopped(1);
            else if (isFramed)
                readRow(*this, section, Row(row), line);
            else if (!row.isEmpty() && (section == u"Components" || section == u"Wires"))
                throw InputError(Tr::tr("a part or a wire must stand between < and >"));
        } catch (const InputError& error) {
            throw InputError(line.saying(error.message()));
        }
    }
    // A page of plots has no parts.
    if (!section.isEmpty() || (!closed.contains("Wires") && !components.empty()))
        throw InputError(line.saying(Tr::tr("the file ends before </%1>").arg(section.isEmpty() ? "Wires" : section)));
}

} // namespace scatterflow::qucs
