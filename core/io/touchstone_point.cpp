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
        double& reference = m_rowReferences[m_modes.size()];
        const double half = std::sqrt(0.5);
        if (single) {
            reference = m_references[plus];
            m_modes.push_back({plus, minus, 1, 0});
        } else if (match.captured(1) == u"D") {
            reference = 2 * m_references[plus];
            m_modes.push_back({plus, minus, half, -half});
        } else {
            reference = m_references[plus] / 2;
            m_modes.push_back({plus, minus, half, half});
        }
    }
    // The modes describe each port exactly once if, and only if, their rows are orthogonal.
    for (auto a = m_modes.begin(); a != m_modes.end(); ++a) {
        for (auto b = m_modes.begin(); b != a; ++b) {
            const auto weightOf = [&](std::size_t port) {
                return (b->plus == port ? b->weight : 0) + (b->minus == port ? b->other : 0);
            };
            if (std::abs(a->weight * weightOf(a->plus) + a->other * weightOf(a->minus)) > 1e-9)
                refuseLine(m_header.modeLine,
                           Tr::tr("the mixed-mode order must name each port once, alone or in one pair with D and C"));
        }
    }
}

void PointDecoder::unmix(std::span<Complex> s) const
{
    const std::vector<Complex> mixed(s.begin(), s.end());
    std::ranges::fill(s, 0);
    for (std::size_t entry = 0; entry < mixed.size(); ++entry) {
        const Mode& out = m_modes[entry / m_ports];
        const Mode& in = m_modes[entry % m_ports];
        for (const auto& [row, weight] : {std::pair(out.plus, out.weight), std::pair(out.minus, out.other)}) {
            s[row * m_ports + in.plus] += weight * in.weight * mixed[entry];
            s[row * m_ports + in.minus] += weight * in.other * mixed[entry];
        }
    }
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
        unmix(s);
}

} // namespace scatterflow::touchstone
