#include "core/io/json_outline.h"

#include "core/input_error.h"
#include "core/io/touchstone_lines.h"
#include "core/limits.h"
#include "core/tr.h"

#include <algorithm>
#include <set>
#include <string_view>

namespace scatterflow {
namespace {

using touchstone::toText;

class Outliner {
public:
    JsonOutline scan(QByteArray& bytes)
    {
        const std::string_view text(bytes.data(), static_cast<std::size_t>(bytes.size()));
        for (std::size_t at = 0; at < text.size(); ++at) {
            const char c = text[at];
            if (c == '"') {
                const std::size_t start = ++at;
                while (at < text.size() && text[at] != '"' && text[at] != '\n')
                    at += text[at] == '\\' ? 2U : 1U;
                m_string = text.substr(start, at - start);
            } else if (c == '\n') {
                ++m_line;
            } else if (c == '\xc2' && text.substr(at, 2) == "\u00a0") {
                std::fill_n(bytes.data() + at, 2, ' ');
            } else if (c == ':' && !m_keys.empty()) {
                key();
            } else if (c == '{' || c == '[') {
                open();
            } else if ((c == '}' || c == ']') && !m_keys.empty()) {
                m_keys.pop_back();
            }
        }
        return std::move(m_outline);
    }

private:
    void key()
    {
        const bool isNew = m_keys.back().insert(m_string).second;
        if (!isNew)
            throw InputError(Tr::tr("line %1: the key %2 is given twice").arg(m_line).arg(inQuotes(toText(m_string))));
        if (m_keys.size() == 1)
            m_section = toText(m_string);
        else if (m_keys.size() == 2 && m_section == u"subcircuits")
            m_definition = toText(m_string);
        else if (m_keys.size() == 3 && m_section == u"subcircuits")
            m_innerSection = m_definition + u'/' + toText(m_string);
    }

    void open()
    {
        if (m_keys.size() >= limits::nesting)
            throw InputError(
                Tr::tr("line %1: the brackets pass the nesting limit of %2 levels").arg(m_line).arg(limits::nesting));
        const bool isInner = m_keys.size() == 4 && m_section == u"subcircuits";
        if (m_keys.size() == 2 || isInner) {
            std::vector<int>& lines = m_outline[isInner ? m_innerSection : m_section];
            lines.push_back(m_line);
            if (lines.size() > limits::blocks &&
                (isInner ? m_innerSection.endsWith(u"/blocks") : m_section == u"blocks"))
                throw InputError(
                    Tr::tr("line %1: the diagram passes the limit of %2 blocks").arg(m_line).arg(limits::blocks));
        }
        m_keys.emplace_back();
    }

    JsonOutline m_outline;
    std::vector<std::set<std::string_view>> m_keys; ///< Of each open bracket
    std::string_view m_string;
    QString m_section;
    QString m_definition;
    QString m_innerSection;
    int m_line = 1;
};

} // namespace

JsonOutline outlineJson(QByteArray& text)
{
    return Outliner().scan(text);
}

} // namespace scatterflow
