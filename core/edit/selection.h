// The parts of a diagram that an edit applies to.
#pragma once

#include "core/model/diagram.h"

#include <set>

namespace scatterflow {

struct Selection {
    std::set<QString> blocks{};       ///< By id
    std::set<std::size_t> wires{};    ///< By index
    std::set<std::size_t> notes{};    ///< By index
    std::set<QString> nodes{};        ///< The free ones, by id
    std::set<std::size_t> branches{}; ///< The free ones, by index

    bool operator==(const Selection&) const = default;
    [[nodiscard]] std::size_t size() const
    {
        return blocks.size() + wires.size() + notes.size() + nodes.size() + branches.size();
    }
    [[nodiscard]] bool isEmpty() const { return size() == 0; }
    /// The id, if one block and nothing else is selected.
    [[nodiscard]] std::optional<QString> onlyBlock() const
    {
        return blocks.size() == 1 && size() == 1 ? std::optional(*blocks.begin()) : std::nullopt;
    }
    [[nodiscard]] std::optional<QString> onlyNode() const
    {
        return nodes.size() == 1 && size() == 1 ? std::optional(*nodes.begin()) : std::nullopt;
    }
    [[nodiscard]] std::optional<std::size_t> onlyBranch() const
    {
        return branches.size() == 1 && size() == 1 ? std::optional(*branches.begin()) : std::nullopt;
    }
};

} // namespace scatterflow
