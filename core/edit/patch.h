// The difference between two states of a diagram: small, and good in both directions.
#pragma once

#include "core/model/diagram.h"

#include <QFlags>

namespace scatterflow {

/// What a change touches, so that each observer redoes only what it must.
enum class Change {
    Geometry = 1,  ///< Positions, bends and notes
    Values = 2,    ///< Parameters and settings
    Structure = 4, ///< Parts, connections or notes came or went, or an id changed
    View = 8,      ///< Plot settings, sliders and tasks
    Opened = 16,   ///< Another diagram altogether
};
Q_DECLARE_FLAGS(Changes, Change)
Q_DECLARE_OPERATORS_FOR_FLAGS(Changes)

class Patch {
public:
    Patch(const Diagram& before, const Diagram& after);

    /// No flag is set if the two states are equal.
    [[nodiscard]] Changes changes() const { return m_changes; }
    void apply(Diagram& diagram) const { set(diagram, true); }
    void revert(Diagram& diagram) const { set(diagram, false); }

    /// From `index` on, the items `before` become the items `after`.
    template <typename Item>
    struct Splice {
        std::size_t index;
        std::vector<Item> before;
        std::vector<Item> after;
    };

private:
    void set(Diagram& diagram, bool forwards) const;

    Changes m_changes;
    std::vector<Splice<Block>> m_blocks;
    std::vector<Splice<Wire>> m_wires;
    std::vector<Splice<Note>> m_notes;
    std::vector<Splice<FreeNode>> m_nodes;
    std::vector<Splice<FreeBranch>> m_branches;
    std::optional<std::pair<Settings, Settings>> m_settings;
    std::optional<std::pair<Exercise, Exercise>> m_exercise;
    std::optional<std::pair<ViewSettings, ViewSettings>> m_view;
    std::optional<std::pair<std::map<QString, QJsonObject>, std::map<QString, QJsonObject>>> m_foreignKeys;
    /// Those that differ, before and after.
    std::map<QString, std::pair<std::optional<Subcircuit>, std::optional<Subcircuit>>> m_subcircuits;
};

} // namespace scatterflow
