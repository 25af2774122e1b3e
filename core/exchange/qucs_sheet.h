// Reads the circuit of one Qucs schematic, and of the files that it uses.
#pragma once

#include "core/exchange/node_circuit.h"
#include "core/exchange/qucs_models.h"

namespace scatterflow::qucs {

/// A sub-circuit that has been read.
struct Definition {
    QString name;
    std::vector<QPoint> pins; ///< Of its symbol
    QStringList parameters{};
    ForeignScope scope{Syntax::Qucs};
};

/// What the schematics of one opening share.
struct Project {
    Importing& importing;
    std::map<QString, Definition> definitions{}; ///< By file
};

class SheetReader {
public:
    /// `around` reads the schematic that uses this one, if any does.
    SheetReader(Project& project, const Schematic& schematic, const SheetReader* around);

    /// Laid out, with its texts as notes. A part that cannot be read becomes a block in error.
    [[nodiscard]] Subcircuit read();
    [[nodiscard]] ForeignScope& scope() { return m_scope; }
    /// As the file has them, in the order of our own.
    [[nodiscard]] const std::vector<int>& portNumbers() const { return m_portNumbers; }

private:
    using Values = std::map<QString, QString>;

    void declareParameters();
    void addSubstrate(const Component& component);
    [[nodiscard]] QString substrateNamed(const QString& name) const;
    [[nodiscard]] bool isOwnPort(const Component& component) const;
    void numberPorts();
    void addWires();
    [[nodiscard]] Node nodeAt(QPoint point);
    /// Notes them as the pins of the component that is being read. False if it is shorted, and so done.
    bool takePins(const Component& component, const std::vector<QPoint>& offsets);
    [[nodiscard]] std::vector<Terminals> terminals(std::size_t returns) const;
    [[nodiscard]] std::vector<Node> loosePinsAround(QPoint centre);
    void addComponent(const Component& component);
    void addCoupling(const Component& component);

    // In qucs_parts.cpp
    void addModelled(const Component& component, const Model& model);
    [[nodiscard]] Block blockOf(const Component& component, const Model& model, const Values& values);
    void addIdeal(const Component& component, Block block, const Values& values, std::vector<Terminals> ports);
    void addCoils(const Component& component, const QStringList& values, const std::vector<Terminals>& coils);
    void addMatrix(const Component& component);

    // In qucs_links.cpp
    void addDataFile(const Component& component);
    void addSubcircuit(const Component& component);
    void addSpiceFile(const Component& component);

    Project& m_project;
    const Schematic& m_schematic;
    const SheetReader* m_around;
    ForeignScope m_scope;
    NodeCircuit m_parts;
    std::map<std::pair<int, int>, Node> m_nodes;
    std::map<Node, int> m_meetings; ///< How many wires and pins end there
    std::vector<Node> m_pins;
    std::map<QString, QString> m_substrates; ///< The names that they have in the diagram
    std::vector<int> m_portNumbers;
    bool m_hasSources = false; ///< Its ports are power sources, and not the pins of a sub-circuit
};

/// The same expression with its numbers spelt as in Qucs.
[[nodiscard]] QString fromSpiceSpelling(const QString& text);
/// The words of a list such as "[1 GHz; 2 GHz]".
[[nodiscard]] QStringList listedValues(const QString& text);

} // namespace scatterflow::qucs
