#include "core/io/touchstone_point.h"

#include "core/io/data_points.h"
#include "core/tr.h"

#include <QRegularExpression>

#include <array>

namespace scatterflow::touchstone {

Complex fromPolar(double magnitude, double degrees)
{
    if (!(std::abs(degrees) < 1e15))
        return Complex(undefined);
    const long long quarters = std::llrint(degrees / 90);
    const double rest = (degrees - 90 * static_cast<double>(quarters)) * (std::numbers::pi / 180);
    const double along = magnitude * std::cos(rest);
    const double across = magnitude * std::sin(rest);
    // Adding 0 turns −0 into 0, which keeps a phase of 180° from becoming −180°.
    const std::array<Complex, 4> turned{{{along, across}, {-across, along}, {-along, -across}, {across, -along}}};
    return turned.at(static_cast<std::size_t>(quarters & 3)) + Complex();
}

PointDecoder::PointDecoder(const Header& header, std::size_t ports)
    : m_header(header), m_ports(ports),
      m_references(header.references.empty() ? header.options.references : header.references)
{
    if (m_references.size() == 1)
        m_references.assign(ports, double{m_references.front()});
    if (m_references.size() != ports)
        refuseLine(header.optionLine,
                   Tr::tr("a %2-port needs one value for each port here, not %1").arg(m_references.size()).arg(ports));
    m_rowReferences = m_references;

    const bool byColumns = ports == 2 && !header.twoPortByRows;
    for (std::size_t row = 0; row < ports; ++row) {
        for (std::size_t column = header.triangle == Triangle::Upper ? row : 0;
             column < (header.triangle == Triangle::Lower ? row + 1 : ports); ++column)
            m_places.emplace_back(byColumns ? column : row, byColumns ? row : column);
    }

    const QChar kind = header.options.kind;
    if ((kind == u'H' || kind == u'G') && ports != 2)
        refuseLine(header.optionLine,
                   Tr::tr("only a two-port has %1 parameters, and these data have %2 ports").arg(kind).arg(ports));
    for (std::size_t port = 0; port < ports && kind != u'S'; ++port) {
        const QChar hybridWithCurrent = port == 0 ? u'H' : u'G';
        m_given.push_back(kind == u'Z' || kind == hybridWithCurrent ? Given::Current : Given::Voltage);
    }
    readModes();
}

void PointDecoder::readModes()
{
    static const QRegularExpression pattern(R"(^(?|(S)(\d{1,3})|([DC])(\d{1,3}),(\d{1,3}))$)");
    for (const QString& word : m_header.modes) {
        const QRegularExpressionMatch match = pattern.match(word.toUpper());
        const bool single = match.captured(1) == u"S";
        const std::size_t plus = match.captured(2).toUInt() - std::size_t{1};
        const std::size_t minus = single ? plus : match.captured(3).toUInt() - std::size_t{1};
        if (std::max(plus, minus) >= m_ports || (!single && plus == minus))
            refuseLine(
                m_header.modeLine,
                Tr::tr("%1 is not a mixed-mode port here; those read like S1, D2,3 or C2,3").arg(inQuotes(word)));
        if (m_references[plus] != m_references[minus])
            refuseLine(m_header.modeLine,
                       Tr::tr("the two ports of the mixed-mode pair %1 have different references").arg(word));
        const PortMode mode{match.captured(1).front().toLower(), 0, plus, minus};
        m_rowReferences[m_modes.size()] = mode.reference(m_references[plus]);
        m_modes.push_back(mode);
    }
    // The modes describe each port exactly once if, and only if, they are orthogonal.
    const auto overlap = [](const PortMode& a, const PortMode& b) {
        double sum = 0;
        for (const auto& [port, share] : a.shares()) {
            for (const auto& [otherPort, otherShare] : b.shares())
                sum += port == otherPort ? share * otherShare : 0;
        }
        return std::abs(sum) > 1e-9;
    };
    for (auto a = m_modes.begin(); a != m_modes.end(); ++a) {
        if (std::any_of(m_modes.begin(), a, [&](const PortMode& b) { return overlap(*a, b); }))
            refuseLine(m_header.modeLine,
                       Tr::tr("the mixed-mode order must name each port once, alone or in one pair with D and C"));
    }
}

PortPairs PointDecoder::pairs() const
{
    return std::ranges::count(m_modes, u'd', &PortMode::letter) > 0 ? pairsOf(m_modes) : PortPairs();
}

void PointDecoder::decode(std::span<const double> values, std::span<Complex> s, std::size_t line) const
{
    for (std::size_t pair = 0; pair < m_places.size(); ++pair) {
        const Complex value = fromPair(values[2 * pair], values[2 * pair + 1], m_header.options.style);
        const auto [row, column] = m_places[pair];
        requireFinite(value, row, column, line);
        s[row * m_ports + column] = value;
        if (m_header.triangle != Triangle::Full)
            s[column * m_ports + row] = value;
    }
    if (!m_given.empty() && m_header.version2)
        normalise(s, m_given, m_rowReferences);
    if (!m_given.empty() && !toScattering(s, m_given))
        refuseLine(line, Tr::tr("with these values its S-matrix is infinite"));
    if (!m_modes.empty())
        toSingleEnded(s, m_modes);
}

} // namespace scatterflow::touchstone
