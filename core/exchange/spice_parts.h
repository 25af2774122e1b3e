// Reads the parts of one SPICE circuit.
#pragma once

#include "core/exchange/node_circuit.h"
#include "core/exchange/spice_library.h"

namespace scatterflow::spice {

/// Makes definitions of a library's circuits, each when it is first used.
class Definitions {
public:
    Definitions(const Library& read, Importing& opening) : library(read), importing(opening) {}

    /// The circuit with a port at each of these nodes, and with the library's global parameters as its own.
    /// `given` replaces parameters. Throws InputError.
    [[nodiscard]] Subcircuit outermost(const Circuit& circuit, const QStringList& pins, const QString& given = {});
    /// A block that uses the circuit from within another.
    [[nodiscard]] Block blockFor(const QString& id, const Circuit& circuit, ForeignScope& caller,
                                 const Assignments& given);

    const Library& library;
    Importing& importing;

private:
    std::map<const Circuit*, std::pair<QString, ForeignScope>> m_made;
};

class PartReader {
public:
    PartReader(Definitions& definitions, const Circuit& circuit, ForeignScope& scope, bool isOutermost);

    /// A part that cannot be read becomes a block in error.
    [[nodiscard]] Subcircuit read(const QStringList& pins);

private:
    /// The wire into a part's first node, in which the sensors of its current stand one after another.
    struct Lead {
        Node start = groundNode;
        Node end = groundNode;
        std::optional<Terminals> between{}; ///< The node as it is named, and the part's own
    };

    /// A voltage or a current that controls a source, with its gain as a typed value.
    struct Control {
        bool isCurrent = false;
        QStringList of;
        QString gain = "1";
    };

    [[nodiscard]] Node node(const QString& name);
    [[nodiscard]] Lead& leadOf(const QString& part);
    /// The first two nodes of a part.
    [[nodiscard]] Terminals ownTerminals(const Fields& fields);
    [[nodiscard]] Terminals sensorOf(const Control& control);

    void addOrGiveUp(const Statement& statement);
    void addPart(const Statement& statement, const Fields& fields);
    void addLumped(const Fields& fields);
    [[nodiscard]] bool isZero(const QString& text) const;
    [[nodiscard]] QString lumpedValue(const Fields& fields);
    void addCoupling(const Fields& fields);
    void addLine(const Fields& fields);
    void addInstance(const Fields& fields);
    void addIndependentSource(const Fields& fields);

    // In spice_sources.cpp
    void addControlledSource(const Statement& statement, const Fields& fields);
    [[nodiscard]] std::vector<Control> controlsIn(const QString& expression);
    [[nodiscard]] std::vector<Control> listedControls(const Fields& fields, bool areCurrents);
    [[nodiscard]] Node throughTable(const QString& id, const std::vector<Control>& controls, const QString& table);
    void drive(const QString& id, Terminals output, bool isCurrent, const std::vector<Control>& controls);

    Definitions& m_definitions;
    const Circuit& m_circuit;
    ForeignScope& m_scope;
    bool m_isOutermost;
    NodeCircuit m_parts;
    std::map<QString, Node> m_nodes; ///< By name in lower case, as these three are
    std::set<QString> m_names;
    std::map<QString, Lead> m_leads;
    std::map<QString, std::size_t> m_coils;
    QStringList m_globalNodes;
    bool m_hasTemperature = false;
    bool m_takesPorts = false; ///< Its ports are sources with a portnum
};

/// Throws InputError for an assignment whose key is not among these, which are in lower case with spaces between.
void requireKnownKeys(const Fields& fields, const QString& keys);
/// Throws InputError unless the part has so many words, with its name.
void requireWords(const Fields& fields, qsizetype least, qsizetype most);

} // namespace scatterflow::spice
