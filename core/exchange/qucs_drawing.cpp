#include "core/exchange/qucs_drawing.h"

#include <array>

namespace scatterflow::qucs {
namespace {

/// The first `shown` of them stand in the drawing.
QString quotedProperties(const QStringList& properties, qsizetype shown)
{
    QString text;
    for (const QString& property : properties)
        text += " \"" + property + (shown-- > 0 ? "\" 1" : "\" 0");
    return text;
}

bool liesBeyond(int own, int target)
{
    return own == 0 || (own > 0) == (target > 0);
}

} // namespace

void Drawing::claim(QPoint point, std::size_t net)
{
    m_hasShortCircuit |= m_claims.try_emplace({point.x(), point.y()}, net).first->second != net;
}

void Drawing::addWire(QPoint from, QPoint to, std::size_t net)
{
    claim(from, net);
    claim(to, net);
    if (to.x() + to.y() < from.x() + from.y())
        std::swap(from, to);
    if (from != to)
        m_wires << QString(R"(  <%1 %2 %3 %4 "" 0 0 0 "">)").arg(from.x()).arg(from.y()).arg(to.x()).arg(to.y());
}

void Drawing::addLabel(QPoint at, std::size_t net)
{
    claim(at, net);
    if (m_labelled.emplace(at.x(), at.y()).second)
        m_wires << QString(R"(  <%1 %2 %1 %2 "net%3" %4 %5 0 "">)")
                       .arg(at.x())
                       .arg(at.y())
                       .arg(net)
                       .arg(at.x() + 10)
                       .arg(at.y() - 25);
}

void Drawing::addPart(const QString& model, const QString& name, const QStringList& properties, QPoint centre,
                      const std::vector<QPoint>& pins, const std::vector<Target>& targets)
{
    const auto turnOf = [](int pose) { return Turn{pose >= 4, pose % 4}; };
    const Turn turn = turnOf(std::ranges::max(std::array{0, 1, 2, 3, 4, 5, 6, 7}, {}, [&](int pose) {
        int likeness = 0;
        for (std::size_t pin = 0; pin < pins.size(); ++pin)
            likeness += QPoint::dotProduct(turnOf(pose).applied(pins[pin]), targets[pin].at - centre);
        return likeness;
    }));
    const bool standsUp = pins.size() == 2 && turn.applied(pins[0]).x() == 0;
    const QPoint caption = standsUp ? QPoint(17, -26) : QPoint(-26, pins.size() > 2 ? 70 : 15);
    const bool isPrinted = model.startsWith(u'M') || model == u"CLIN";
    m_components << QString("  <%1 %2 1 %3 %4 %5 %6 %7 %8")
                            .arg(model, names.take(name))
                            .arg(centre.x())
                            .arg(centre.y())
                            .arg(caption.x())
                            .arg(caption.y())
                            .arg(turn.mirrored ? 1 : 0)
                            .arg(turn.quarters) +
                        quotedProperties(properties,
                                         isPrinted ? 3 : 1 + static_cast<int>(model == u"TLIN" || model == u"Pac")) +
                        u'>';
    for (std::size_t pin = 0; pin < pins.size(); ++pin) {
        const QPoint offset = turn.applied(pins[pin]);
        const QPoint at = centre + offset;
        const auto& [target, net] = targets[pin];
        const QPoint way = target - centre;
        if (!net) {
            claim(at, SIZE_MAX);
            addGround(at);
        } else if (pins.size() <= 2 ||
                   (pins.size() <= 5 && liesBeyond(offset.x(), way.x()) && liesBeyond(offset.y(), way.y()))) {
            const bool isSideways = pins.size() == 2 ? !standsUp : std::abs(way.x()) >= std::abs(way.y());
            const QPoint corner = isSideways ? QPoint(at.x(), target.y()) : QPoint(target.x(), at.y());
            addWire(at, corner, *net);
            addWire(corner, target, *net);
        } else {
            addLabel(at, *net);
            addLabel(target, *net);
        }
    }
}

void Drawing::addSetting(const QString& model, const QString& name, const QStringList& properties, QPoint at)
{
    m_components << QString("  <%1 %2 1 %3 %4 %5 0 0")
                            .arg(model, name)
                            .arg(at.x())
                            .arg(at.y())
                            .arg(model == u".SP" ? "0 60" : "-30 24") +
                        quotedProperties(properties, model == u"Eqn" ? properties.size() - 1 : 4) + u'>';
}

QString Drawing::text() const
{
    QStringList wires = m_wires;
    wires.removeDuplicates();
    return (QStringList("<Components>") + m_components << "</Components>"
                                                       << "<Wires>" << wires << "</Wires>\n")
        .join(u'\n');
}

} // namespace scatterflow::qucs
