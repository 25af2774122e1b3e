// Draws the parts and wires of a Qucs schematic, and watches that no two nets meet by accident.
#pragma once

#include "core/exchange/flat_circuit.h"
#include "core/exchange/qucs_models.h"

namespace scatterflow::qucs {

/// Where a pin must be wired to. For one on ground, the point only tells how the part is turned.
struct Target {
    QPoint at;
    std::optional<std::size_t> net{};
};

class Drawing {
public:
    explicit Drawing(std::size_t nets) : m_nets(nets) {}

    [[nodiscard]] std::size_t addNet() { return m_nets++; }
    void addWire(QPoint from, QPoint to, std::size_t net);
    void addLabel(QPoint at, std::size_t net);
    /// `pins` are those of its symbol. It is turned so that they look towards their targets.
    void addPart(const QString& model, const QString& name, const QStringList& properties, QPoint centre,
                 const std::vector<QPoint>& pins, const std::vector<Target>& targets);
    /// A part without pins, or a simulation.
    void addSetting(const QString& model, const QString& name, const QStringList& properties, QPoint at);
    void addGround(QPoint at) { m_components << QString("  <GND * 1 %1 %2 0 0 0 0>").arg(at.x()).arg(at.y()); }

    [[nodiscard]] bool hasShortCircuit() const { return m_hasShortCircuit; }
    /// The sections Components and Wires.
    [[nodiscard]] QString text() const;

    PlainNames names;

private:
    void claim(QPoint point, std::size_t net);

    std::size_t m_nets;
    std::map<std::pair<int, int>, std::size_t> m_claims;
    std::set<std::pair<int, int>> m_labelled;
    QStringList m_components;
    QStringList m_wires;
    bool m_hasShortCircuit = false;
};

} // namespace scatterflow::qucs
