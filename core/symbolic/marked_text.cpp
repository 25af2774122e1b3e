#include "core/symbolic/marked_text.h"

#include "core/symbolic/latex_text.h"
#include "core/symbolic/naming.h"

#include <QRegularExpression>

namespace scatterflow {
namespace {

using RunKind = TextRun::Kind;

void append(MarkedText& runs, RunKind kind, const QString& text)
{
    if (!runs.empty() && runs.back().kind == kind && kind != RunKind::Letter)
        runs.back().text += text;
    else if (!text.isEmpty())
        runs.push_back({kind, text});
}

/// The letter that a word spells; empty for any other word.
QString letterNamed(const QString& word)
{
    const Name name = nameAsTyped(word.startsWith("var") ? word.mid(3) : word);
    return name.letter.size() == 1 && name.subscript.isEmpty() ? name.letter : QString();
}

class MathReader {
public:
    MathReader(QString text, MarkedText& runs) : m_text(std::move(text)), m_runs(runs) {}

    void readAll()
    {
        while (m_at < m_text.size())
            item(RunKind::Math);
    }

private:
    /// One character, command or group. `level` is Math on the line, and else the script that it stands in.
    void item(RunKind level)
    {
        constexpr int deepest = 40;
        const QChar first = m_text[m_at++];
        const bool mayNest = ++m_depth < deepest && m_at < m_text.size();
        if (first == u'{' && mayNest) {
            while (m_at < m_text.size() && m_text[m_at] != u'}')
                item(level);
            ++m_at;
        } else if ((first == u'_' || first == u'^') && mayNest) {
            const RunKind script = first == u'_' ? RunKind::Subscript : RunKind::Superscript;
            item(level == RunKind::Math ? script : level);
        } else if (first == u'\\' && mayNest) {
            command(level);
        } else if (!first.isSpace() || m_isUpright) {
            sign(level, first == u'-' ? QString("−") : QString(first).replace(u'\'', u'′'));
        }
        --m_depth;
    }

    void sign(RunKind level, const QString& text)
    {
        const bool isLetter = text.size() == 1 && text.front().isLetter() && !m_isUpright;
        const bool followsValue = !m_runs.empty() && m_runs.back().kind != RunKind::Plain &&
                                  !QStringView(u" ([").contains(m_runs.back().text.back());
        const bool isSpaced =
            level == RunKind::Math && followsValue && QStringView(u"+−=<>≤≥≈≠").contains(text) && !text.isEmpty();
        if (text == u"°" && level == RunKind::Superscript)
            level = RunKind::Math;
        append(m_runs, isLetter && level == RunKind::Math ? RunKind::Letter : level,
               isSpaced ? u' ' + text + u' ' : text);
    }

    /// In brackets, unless it is one letter or number.
    void operand(RunKind level)
    {
        static const QRegularExpression simple(R"(\s*(\{\s*(\d+|(\\\p{L}+|\p{L})(_\w|_\{\w+\})?)\s*\}|[^{]))");
        const bool isBare =
            simple.match(m_text, m_at, QRegularExpression::NormalMatch, QRegularExpression::AnchorAtOffsetMatchOption)
                .hasMatch();
        while (m_at < m_text.size() && m_text[m_at].isSpace())
            ++m_at;
        append(m_runs, level, isBare ? "" : "(");
        if (m_at < m_text.size())
            item(level);
        append(m_runs, level, isBare ? "" : ")");
    }

    void command(RunKind level)
    {
        static const std::map<QString, QString> signs{
            {"cdot", "·"}, {"times", "×"}, {"angle", "∠"},    {"circ", "°"},  {"degree", "°"}, {"infty", "∞"},
            {"pm", "±"},   {"le", "≤"},    {"leq", "≤"},      {"ge", "≥"},    {"geq", "≥"},    {"approx", "≈"},
            {"neq", "≠"},  {"to", "→"},    {"ast", "*"},      {"prime", "′"}, {"lvert", "|"},  {"rvert", "|"},
            {"left", ""},  {"right", ""},  {"underline", ""}, {",", " "},     {";", " "},      {" ", " "},
            {"!", ""},     {"%", "%"},     {"{", "{"},        {"}", "}"}};
        static const QStringList functions =
            QString("sin cos tan cot sinh cosh tanh exp ln log lg arg min max Re Im").split(u' ');
        const qsizetype start = m_at++;
        while (m_text[start].isLetter() && m_at < m_text.size() && m_text[m_at].isLetter() &&
               m_text[m_at].unicode() < 0x80)
            ++m_at;
        const QString word = m_text.mid(start, m_at - start);
        if (word == u"frac" || word == u"tfrac" || word == u"dfrac") {
            operand(level);
            append(m_runs, level, "/");
            operand(level);
        } else if (word == u"sqrt") {
            append(m_runs, level, "√");
            operand(level);
        } else if ((word == u"text" || word == u"mathrm") && m_at < m_text.size()) {
            const bool before = std::exchange(m_isUpright, true);
            item(level);
            m_isUpright = before;
        } else if (signs.contains(word) || (word.size() > 1 && !letterNamed(word).isEmpty())) {
            sign(level, signs.contains(word) ? signs.at(word) : letterNamed(word));
        } else {
            append(m_runs, level, functions.contains(word) ? word + u' ' : u'\\' + word);
        }
    }

    QString m_text;
    MarkedText& m_runs;
    qsizetype m_at = 0;
    int m_depth = 0;
    bool m_isUpright = false;
};

} // namespace

MarkedText readMarkedText(const QString& text)
{
    // As in Markdown, "$5 and $10" is no formula.
    static const QRegularExpression marked(
        R"(\$(?=\S)([^$\n]+)(?<=\S)\$(?!\d)|(?<![\p{L}\d_.\\])(\p{L}+)(['′]?)_(?:\{([^{}]{1,12})\}|([\p{L}\d]{1,6})(?![\p{L}\d_])))");
    MarkedText runs;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : marked.globalMatch(text)) {
        const QString letter = match.captured(2).isEmpty() ? QString() : letterNamed(match.captured(2));
        if (letter.isEmpty() && match.captured(1).isEmpty())
            continue;
        append(runs, RunKind::Plain, text.mid(done, match.capturedStart() - done));
        done = match.capturedEnd();
        if (letter.isEmpty()) {
            MathReader(match.captured(1), runs).readAll();
            continue;
        }
        append(runs, RunKind::Letter, letter);
        append(runs, RunKind::Math, match.captured(3).replace(u'\'', u'′'));
        append(runs, RunKind::Subscript, match.captured(4) + match.captured(5));
    }
    append(runs, RunKind::Plain, text.mid(done));
    return runs;
}

QString htmlOf(const MarkedText& text)
{
    static const QStringList shapes{"%1", "%1", "<i>%1</i>", "<sub>%1</sub>", "<sup>%1</sup>"};
    QString html;
    for (const auto& [kind, words] : text)
        html += shapes.at(static_cast<int>(kind)).arg(words.toHtmlEscaped().replace(u'\n', "<br>"));
    return "<span>" + html + "</span>";
}

QString latexOf(const MarkedText& text)
{
    static const QStringList shapes{"%1", "%1", R"(\textit{%1})", R"(\textsubscript{%1})", R"(\textsuperscript{%1})"};
    QString latex;
    for (const auto& [kind, words] : text) {
        // The escaping drops the spaces at both ends, which here part one run from the next.
        const auto gapFor = [](QChar end) { return end == u'\n' ? "\\mbox{}\\newline\n" : " "; };
        const bool isBlank = words.trimmed().isEmpty();
        latex += words.front().isSpace() ? gapFor(words.front()) : "";
        latex += isBlank ? QString() : shapes.at(static_cast<int>(kind)).arg(latexParagraph(words));
        latex += words.back().isSpace() && !isBlank ? gapFor(words.back()) : "";
    }
    return latex;
}

} // namespace scatterflow
