// Tells what a column holds from its name, such as "Freq (GHz)", "S21_db", "re:Trc1_S11" or "ang_deg(S(2,1)) [deg]".
#pragma once

#include "core/io/data_columns.h"

namespace scatterflow::touchstone {

struct ColumnName {
    bool isFrequency = false;
    std::optional<int> powerOfTen{}; ///< Of the frequency's unit, if it is named

    std::optional<Entry> entry{};
    std::optional<Part> part{};       ///< Nothing for a column of anything else, such as a VSWR or an index
    std::optional<Part> secondPart{}; ///< Where one name such as "S11 [Real-Imag]" stands over two columns
    std::size_t trace = 0;            ///< The 2 of "REAL2", where no entry is named
    bool isPlain = false;             ///< Whether the name has no words besides its entry and part
    Qualifiers qualifiers{};

    bool operator==(const ColumnName&) const = default;
    /// Whether the column is a part of an entry of S, Z or Y.
    [[nodiscard]] bool isOfMatrix() const { return part && entry && entry->kind != Entry::Kind::PortImpedance; }
};

[[nodiscard]] ColumnName readColumnName(const QString& name);

/// The S-parameters that a line of text mentions, each once.
[[nodiscard]] std::vector<Entry> entriesNamedIn(const QString& text);

/// Field simulators call ports by names, as in "S(out,in)" or "Zt(Pin_T1,Pin_T1)". This puts numbers in their place,
/// and gives the names in that order. It changes nothing where all ports have numbers.
QStringList numberNamedPorts(QStringList& names);

} // namespace scatterflow::touchstone
