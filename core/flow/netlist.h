// A diagram with its values worked out and checked: each block's S(f), the nets, the ports and the sweep.
#pragma once

#include "core/blocks/arguments.h"
#include "core/circuit/wave_names.h"
#include "core/model/frequencies.h"

namespace scatterflow {

struct Reference {
    double ohms = 0;
    TermId term = Tape::zero;
    bool varies = false; ///< It is tuned, so `ohms` is only its present value
    /// Of a complex port alone. The junction or step beside it turns its power waves into the others' ordinary ones.
    double reactance = 0;
    TermId reactanceTerm = Tape::zero;

    [[nodiscard]] Complex impedance() const { return {ohms, reactance}; }
    /// Whether the two are equal, and stay so.
    [[nodiscard]] bool matches(const Reference& other) const
    {
        const bool areReal = reactanceTerm == Tape::zero && other.reactanceTerm == Tape::zero;
        return areReal && (term == other.term || (ohms == other.ohms && !varies && !other.varies));
    }
};

struct BlockModel {
    std::vector<Reference> references; ///< By pin
    std::vector<TermId> s;             ///< Row by row
    std::vector<FieldTerm> fields;
    std::optional<TermId> propagation{};   ///< γL, if the block is a line
    std::optional<TermId> lineImpedance{}; ///< If that is not the line's reference
    std::vector<Finding> findings{};
    std::size_t portNumber = 0;        ///< 0 unless the block is a port
    std::optional<TermId> impedance{}; ///< If the block is one impedance
    Connection connection = Connection::Series;
    bool generates = false;
    std::vector<TermId> noise{};       ///< As in Scattering
    TermId temperature = Tape::zero;   ///< In K
    bool isDerived = false;            ///< Its entries are worked out from those of a two-port
    std::vector<TermId> undone{};      ///< As in Scattering
    bool isUnfolded = false;           ///< The flow graph has the blocks inside it in place of its entries
    TermId sourceWave = Tape::one;     ///< A generator's b_s
    std::optional<TermId> available{}; ///< As in Scattering
    // These four too.
    std::vector<std::shared_ptr<const NetworkData>> tables{};
    std::map<QString, TermId> terms{};
    std::vector<std::pair<double, double>> unsure{};
    std::shared_ptr<const Copper> copper{};

    [[nodiscard]] TermId entry(std::size_t row, std::size_t column) const
    {
        return s[row * references.size() + column];
    }
};

struct BranchModel {
    Wave from;
    Wave to;
    TermId gain = Tape::one;
};

/// A block inside a sub-circuit, at any depth.
struct InnerBlock {
    QString path;
    std::size_t owner = 0; ///< The diagram's block that it is in
    BlockModel model;
};

struct BlockTable {
    std::size_t block = 0;             ///< A flat index
    const NetworkData* data = nullptr; ///< Kept alive by the tape or by the block's model
};

struct Netlist {
    Tape tape;
    Nets nets;
    std::vector<QString> ids;                      ///< By block
    std::vector<std::optional<BlockModel>> models; ///< By block; empty for a block with an error
    std::vector<std::size_t> ports;                ///< The block of each port, by number
    std::vector<std::size_t> ranks;                ///< By block: its place along the wires from port 1, for naming
    std::vector<BlockTable> tables;                ///< The blocks that are given by data
    FrequencyRange sweep;                          ///< Without points if it has an error
    Problems problems;
    WaveNames waves{};
    std::vector<std::optional<BranchModel>> branches{}; ///< By free branch; empty for one with an error
    /// The pure symbols that it uses. They are an error among the problems, and the tape holds stand-ins for them.
    QStringList lacking{};
    /// A *flat* index counts on from the diagram's blocks through these.
    std::vector<InnerBlock> inner{};
    /// By flat indices. A pin of one of the diagram's own blocks stands for its inner side, and comes first.
    std::vector<std::vector<PinIndex>> innerNets{};

    [[nodiscard]] std::size_t flatCount() const { return ids.size() + inner.size(); }
    /// Null for a block with an error.
    [[nodiscard]] const BlockModel* modelAt(std::size_t flat) const;
    [[nodiscard]] const QString& pathOf(std::size_t flat) const;
    /// The diagram's block that it is, or is in.
    [[nodiscard]] std::size_t ownerOf(std::size_t flat) const;
    /// Makes each sub-circuit one block with its own S-matrix, as formulas have it.
    void foldSubcircuits();

    /// Lists the tables of a block's model.
    void addTablesOf(std::size_t flat);
    /// The first of the tables that does not cover the frequency, or null.
    [[nodiscard]] const BlockTable* tableLacking(double frequency) const;
    /// Within the sweep and the blocks' data, where nothing special happens. Each `share` gives another.
    [[nodiscard]] double ordinaryFrequency(double share) const;
    /// Whether a net joins two pins whose reference impedances differ.
    [[nodiscard]] bool isStep(const std::vector<PinIndex>& net) const;
    /// Whether a step's side 1, which faces port 1, is the net's last pin and not its first.
    [[nodiscard]] bool runsBackwards(const std::vector<PinIndex>& net) const
    {
        return ranks[net.back().block] < ranks[net.front().block];
    }
};

enum class Quantities {
    Numbers,
    Symbols,
    Textbook, ///< Symbols too, but those that a book would use, and the variables
    Exact,    ///< Numbers that remember how they came about
};

/// Does what it can with an unfinished diagram, and lists the rest as problems.
[[nodiscard]] Netlist compileNetlist(const Diagram& diagram, Quantities quantities = Quantities::Numbers,
                                     const Adjustment& adjust = {});

} // namespace scatterflow
