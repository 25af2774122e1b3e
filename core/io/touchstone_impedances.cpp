#include "core/io/touchstone_impedances.h"

#include "core/io/data_points.h"
#include "core/tr.h"

#include <QRegularExpression>

namespace scatterflow::touchstone {
namespace {

/// What follows "Port Impedance" in a comment, which may hold another one before it.
std::optional<std::string_view> afterLabel(std::string_view comment)
{
    constexpr std::string_view label = "port impedance";
    comment.remove_prefix(comment.rfind('!') + 1);
    comment.remove_prefix(std::min(comment.find_first_not_of(" \t"), comment.size()));
    if (comment.size() < label.size() || qstrnicmp(comment.data(), label.data(), label.size()) != 0)
        return std::nullopt;
    return comment.substr(std::min(comment.find_first_not_of("s:= ", label.size()), comment.size()));
}

WaveDefinition wavesCalled(const QString& name)
{
    if (name.compare(u"power", Qt::CaseInsensitive) == 0)
        return WaveDefinition::Power;
    return name.compare(u"pseudo", Qt::CaseInsensitive) == 0 ? WaveDefinition::Pseudo : WaveDefinition::Travelling;
}

/// scikit-rf's own sentence outweighs any other. It keeps older comments above its own, so the last one counts.
WaveDefinition wavesNamedIn(LineScanner scanner)
{
    static const auto formal = caseless(R"(uses the (power|pseudo|travell?ing) definition)");
    static const auto free = caseless(
        R"(\b(?|(power|pseudo|travell?ing)[-_ ]?(?:waves?|definition)|(?:definition|s_def|waves?)\W+(power|pseudo|travell?ing))\b)");
    QString formally;
    QString freely;
    while (scanner.next()) {
        const std::string_view remark = scanner.startsWith('#') ? scanner.content() : scanner.comment();
        // Each of these sentences has one of these letters, and the comments after a point have none.
        if (remark.find_first_of("wWuUvV") == std::string_view::npos)
            continue;
        const QString text = toText(remark);
        if (const QRegularExpressionMatch match = formal.match(text); match.hasMatch())
            formally = match.captured(1);
        if (const QRegularExpressionMatch match = free.match(text); match.hasMatch())
            freely = match.captured(1);
    }
    return wavesCalled(formally.isEmpty() ? freely : formally);
}

} // namespace

void PortImpedances::read(std::string_view comment, std::size_t line, std::size_t points)
{
    const std::optional<std::string_view> listed = points > 0 ? afterLabel(comment) : std::nullopt;
    const bool starts = listed.has_value();
    const auto numbers = starts || m_line > 0 ? numbersIn(listed.value_or(comment)) : std::nullopt;
    if (!numbers && listed && listed->find_first_of("0123456789") != std::string_view::npos)
        refuseLine(
            line, Tr::tr("these port impedances cannot be read; they need a real and an imaginary part for each port"));
    if (starts || !numbers)
        close();
    if (!numbers)
        return;
    if (starts && m_impedances.size() != (points - 1) * m_ports)
        refuseLine(line, Tr::tr("some points have a comment with port impedances, but not each has one"));
    m_line = starts ? line : m_line;
    m_numbers.insert(m_numbers.end(), numbers->begin(), numbers->end());
}

void PortImpedances::close()
{
    if (m_line == 0)
        return;
    const bool isMatrix = m_numbers.size() == 2 * m_ports * m_ports;
    if (!isMatrix && m_numbers.size() != 2 * m_ports)
        refuseLine(m_line, Tr::tr("these port impedances have %1 numbers, but %2 ports need %3")
                               .arg(m_numbers.size())
                               .arg(m_ports)
                               .arg(2 * m_ports));
    for (std::size_t port = 0; port < m_ports; ++port) {
        const std::size_t at = 2 * port * (isMatrix ? m_ports + 1 : 1);
        m_impedances.emplace_back(m_numbers[at], m_numbers[at + 1]);
    }
    m_numbers.clear();
    m_lastLine = m_line;
    m_line = 0;
}

void PortImpedances::applyTo(Body& body, const LineScanner& file) const
{
    if (isEmpty())
        return;
    if (m_impedances.size() != body.data.frequencies.size() * m_ports)
        refuseLine(m_lastLine, Tr::tr("some points have a comment with port impedances, but not each has one"));
    adoptImpedances(body, m_impedances, wavesNamedIn(file.restarted()));
}

} // namespace scatterflow::touchstone
