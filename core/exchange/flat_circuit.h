// A diagram without sub-circuits, with its values as numbers, for the writers of other programs' files.
#pragma once

#include "core/flow/netlist.h"

#include <QSet>

namespace scatterflow {

/// Thrown where a part of the other program would not do what the block does.
struct NoCounterpart : std::exception {};

class FlatCircuit {
public:
    /// Throws InputError for a diagram with an error or with free branches.
    explicit FlatCircuit(Diagram whole);

    /// One block. What asks for a number throws NoCounterpart if that is complex or changes with frequency.
    struct Part {
        const Block& block;
        const BlockModel& model;
        const Netlist& netlist;
        std::vector<std::size_t> nets; ///< By pin. A block that lies across a wire has the same at both.

        [[nodiscard]] bool has(const QString& key) const;
        [[nodiscard]] double number(const QString& key) const;
        [[nodiscard]] double number(const QString& key, double otherwise) const
        {
            return has(key) ? number(key) : otherwise;
        }
        /// The S-matrix in these references, or nothing if it changes with frequency.
        [[nodiscard]] std::optional<std::vector<Complex>> fixedMatrix() const;
        /// A line's or a stub's delay, and its loss in dB.
        [[nodiscard]] std::pair<double, double> delayAndLoss() const;
        /// The even and the odd impedance of coupled lines, in either of their forms.
        [[nodiscard]] std::pair<double, double> modeImpedances() const;
    };

    [[nodiscard]] Part partAt(std::size_t block) const;
    /// The inductances of several windings, and then their coupling factors row by row. Throws NoCounterpart.
    [[nodiscard]] std::vector<double> coilsOf(const Block& block) const;

    Diagram diagram;
    Netlist netlist;

private:
    std::vector<std::size_t> m_joined; ///< By net: the first of those that shunt blocks join
};

/// Hands out names of letters, digits and _ that differ in more than their case.
class PlainNames {
public:
    /// It starts with `initial`, or with any letter if that is empty.
    [[nodiscard]] QString take(const QString& wanted, const QString& initial = {});

private:
    QSet<QString> m_taken;
};

} // namespace scatterflow
