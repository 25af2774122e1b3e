// A diagram as it is drawn and saved: blocks, wires, notes and settings, with values as they were typed.
#pragma once

#include "core/model/exercise.h"
#include "core/values/network_data.h"
#include "core/values/value.h"

#include <QHash>
#include <QJsonObject>
#include <QPoint>
#include <QStringList>

#include <optional>
#include <set>

namespace scatterflow {

using Argument = std::variant<Value, ValueGrid, Embedded>;

struct BlockType;

/// What a sub-circuit's block knows of its definition: its pins and its variables, as a type of its own. It is not
/// saved; linkSubcircuits() makes it.
struct Declaration {
    std::shared_ptr<const BlockType> type{};
    QString signature{}; ///< Differs where the types do

    bool operator==(const Declaration& other) const { return signature == other.signature; }
};

struct Block {
    QString id;
    QString type;
    std::map<QString, Argument> params{};
    std::optional<QPoint> at{};    ///< The centre in grid steps, y downwards. Empty until the block is laid out.
    std::optional<int> rotation{}; ///< Clockwise: 0, 90, 180 or 270. Empty until the block is laid out.

    bool mirrored = false; ///< Left to right, before the rotation
    Declaration declaration{};

    bool operator==(const Block&) const = default;
};

struct Pin {
    QString block;
    int number = 1; ///< From 1

    bool operator==(const Pin&) const = default;
    [[nodiscard]] QString text() const { return block + u'.' + QString::number(number); }
};

/// A line that a wire's route must run along: x = `at` if it is vertical, else y = `at`.
struct Bend {
    bool vertical = true;
    int at = 0;

    bool operator==(const Bend&) const = default;
};

struct Wire {
    Pin from;
    Pin to;
    std::optional<Bend> bend{};

    bool operator==(const Wire&) const = default;
};

/// A node of the flow graph that belongs to no block.
struct FreeNode {
    QString id;
    std::optional<QPoint> at{}; ///< In grid steps. Empty until the node is laid out.

    bool operator==(const FreeNode&) const = default;
};

/// Adds one wave, times its gain, to another. Both are named as WaveNames has it.
struct FreeBranch {
    QString from;
    QString to;
    Value gain = 1.0;
    /// From the middle between its ends to the middle of its curve, in grid steps. Empty for a shape of its own choice.
    std::optional<QPoint> bend{};
    /// From the middle of its curve to its label, in the same way.
    std::optional<QPoint> label{};

    bool operator==(const FreeBranch&) const = default;
};

/// A text on the canvas.
struct Note {
    QString text;
    QPoint at;      ///< The top left corner in grid steps
    int width = 40; ///< In grid steps

    bool operator==(const Note&) const = default;
};

struct SweepSettings {
    Value start = QString("100 MHz");
    Value stop = QString("1.9 GHz");
    Value points = 361.0;
    bool logarithmic = false;
    /// The sweep takes the frequencies of the blocks' data from `start` to `stop`, whatever `points` is.
    bool followsData = false;

    bool operator==(const SweepSettings&) const = default;
};

/// The measures of a board, as they were typed: "height", "eps_r" and so on.
using Substrate = std::map<QString, Value>;
using Substrates = std::map<QString, Substrate>;

struct Settings {
    QString title;
    Value referenceImpedance = 50.0;
    SweepSettings sweep;
    Variables variables;
    Value temperature = QString(); ///< Of every block that has none of its own. Empty for 290 K.
    /// A part without a reference impedance of its own takes that of the line beside it, and not the diagram's.
    bool localReferences = false;
    /// What formulas call a wave such as TL1.b2, or a result such as S11, in place of their own names for it.
    std::map<QString, QString> names{};
    PortPairs pairs{};
    Substrates substrates{}; ///< By name. Sub-circuits see them too.

    bool operator==(const Settings&) const = default;
};

/// A range through which a value is tuned or stepped. `target` is a name that setByName() takes.
struct Tuning {
    QString target;
    double from = 0;
    double to = 1;
    int steps = 0;   ///< How many curves of a family are plotted; 0 for none
    double step = 0; ///< The slider stops at its multiples; 0 for anywhere
    int series = 0;  ///< 24 for the values of E24, in place of a step; 0 for none

    bool locked = false; ///< Only a person moves it, and the optimiser does not
    bool isAxis = false; ///< The plot shows its traces against this value, at the cursor's frequency

    bool operator==(const Tuning&) const = default;
};

/// How far a value may be off. `target` is named as a slider's is.
struct Tolerance {
    QString target;
    double percent = 5;
    bool normal = false; ///< Then `percent` is three standard deviations, and else the end of a uniform spread
    /// In the value's own unit, such as "0.1 pF". Unless it is empty, it takes the place of `percent`.
    Value absolute = QString();

    bool operator==(const Tolerance&) const = default;
    [[nodiscard]] bool isAbsolute() const { return absolute != Value(QString()); }
    [[nodiscard]] bool isNone() const { return percent == 0 && !isAbsolute(); }
};

/// A limit on a real trace. An empty end is that of the sweep, and an empty level does not count.
struct Goal {
    QString trace;
    Value from = QString();
    Value to = QString();
    Value min = QString();
    Value max = QString();
    double weight = 1;

    bool operator==(const Goal&) const = default;
};

enum class SmithGrid { Impedance, Admittance, Both };

/// As in files and on the command line.
inline QStringList smithGridKeys()
{
    return {"impedance", "admittance", "both"};
}

enum class CircleKind { SourceStability, LoadStability, AvailableGain, OperatingGain, Noise };

/// As in files.
inline QStringList circleKindKeys()
{
    return {"source_stability", "load_stability", "available_gain", "operating_gain", "noise"};
}

/// A two-port's circles on the Smith chart.
struct AmplifierCircles {
    std::set<CircleKind> kinds{};
    QString block{};               ///< Empty for the whole network
    std::vector<double> gains{};   ///< In dB. Empty for some below the greatest gain.
    std::vector<double> figures{}; ///< In dB. Empty for some above the least noise figure.

    bool operator==(const AmplifierCircles&) const = default;
};

/// Traces of one unit share a vertical axis, unless some are put on a second one.
enum class AxisRole { Horizontal, Vertical, SecondVertical };

/// As in files.
inline QStringList axisRoleKeys()
{
    return {"x", "y", "y2"};
}

/// The typed ends of a plot's axis, in its unit without a prefix. An empty end follows the curves.
struct AxisLimits {
    AxisRole role = AxisRole::Vertical;
    QString unit{};
    std::optional<double> min{};
    std::optional<double> max{};

    bool operator==(const AxisLimits&) const = default;
};

struct TraceStyle {
    QString name{}; ///< In the legend, in place of the expression
    bool onSecondAxis = false;
    bool onSmithChart = false; ///< A reflection is there anyway

    bool operator==(const TraceStyle&) const = default;
};

enum class TimeShape { Step, Impulse, Impedance, Envelope };

/// As in files.
inline QStringList timeShapeKeys()
{
    return {"step", "impulse", "impedance", "envelope"};
}

/// What is shown over time. An empty value follows from the circuit.
struct TimeView {
    QString parameter = "S11"; ///< An entry, or any other complex trace
    TimeShape shape = TimeShape::Step;
    Value rise = QString();
    Value stop = QString(); ///< A time or a distance
    bool overDistance = false;
    Value velocity = QString();    ///< As a share of the speed of light
    bool bounces = true;           ///< A chain of lines has its bounce diagram beside it
    std::vector<double> markers{}; ///< In s
    std::vector<AxisLimits> axes{};

    bool operator==(const TimeView&) const = default;
};

/// How the results are looked at. Nothing here changes them.
struct ViewSettings {
    QStringList traces{"S11", "S21"};
    QString quantity = "db";
    std::optional<bool> logFrequency; ///< Empty to follow the sweep
    std::vector<double> markers;      ///< In Hz
    SmithGrid smithGrid = SmithGrid::Impedance;
    bool smithChain = false; ///< The Smith chart traces a chain from its load to the port
    std::vector<Tuning> sliders;
    std::vector<Embedded> overlays; ///< Data that the plots show beside the results
    std::vector<Goal> goals{};
    std::vector<Tolerance> tolerances{};
    std::vector<double> vswrCircles{}; ///< On the Smith chart
    std::vector<double> qCircles{};
    QString sensitivity{}; ///< The trace whose sensitivities the sliders show, if any
    AmplifierCircles amplifier{};
    TimeView time{};
    std::vector<AxisLimits> axes{};
    std::map<QString, TraceStyle> traceStyles{}; ///< By the text in `traces`. None is the default style.

    bool operator==(const ViewSettings&) const = default;
};

/// The definition of a sub-circuit. Its ports are the pins of the blocks that use it.
struct Subcircuit {
    Variables variables{}; ///< The only ones that it sees. Each block may give them other values.
    std::vector<Block> blocks{};
    std::vector<Wire> wires{};
    std::vector<Note> notes{};
    ViewSettings view{}; ///< While it is open. Sliders and tolerances belong to the whole diagram.
    std::map<QString, QJsonObject> foreignKeys{};

    bool operator==(const Subcircuit&) const = default;
};

using Subcircuits = std::map<QString, Subcircuit>;

struct Diagram {
    Settings settings;
    ViewSettings view;
    std::vector<Block> blocks;
    std::vector<Wire> wires;
    std::vector<Note> notes;
    /// Keys that this version does not know, by the place where they stood, kept so that saving loses nothing.
    std::map<QString, QJsonObject> foreignKeys;
    /// Where the editor's cursor was left, in Hz. It is saved, but moving it is no edit.
    std::optional<double> cursor{};
    std::vector<FreeNode> nodes{};
    std::vector<FreeBranch> branches{};
    Exercise exercise{};
    Subcircuits subcircuits{};

    bool operator==(const Diagram&) const = default;
    /// Whether there is anything to solve.
    [[nodiscard]] bool hasParts() const { return !blocks.empty() || !nodes.empty(); }
};

/// The places in `foreignKeys`, besides "" for the file's top level, "sweep", "plot" and "time".
inline QString placeOf(const Block& block)
{
    return "block " + block.id;
}

inline QString placeOf(const Wire& wire)
{
    return "wire " + wire.from.text() + u' ' + wire.to.text();
}

inline QString placeOf(const FreeNode& node)
{
    return "node " + node.id;
}

inline QString placeOf(const FreeBranch& branch)
{
    return "branch " + branch.from + u' ' + branch.to;
}

/// What a person starts from: no parts, and local references.
[[nodiscard]] inline Diagram newDiagram()
{
    Diagram diagram;
    diagram.settings.localReferences = true;
    return diagram;
}

/// A definition as a diagram with the usual settings and without sub-circuits, and back.
[[nodiscard]] Diagram asDiagram(Subcircuit definition);
[[nodiscard]] Subcircuit asSubcircuit(Diagram diagram);

/// What was typed for a parameter. Null if it is absent, or is no single value.
[[nodiscard]] const Value* findValue(const Block& block, const QString& key);
[[nodiscard]] std::optional<std::size_t> findBlock(const Diagram& diagram, const QString& id);
/// The index of every block by its id, for many look-ups.
[[nodiscard]] QHash<QString, std::size_t> indexBlocks(const Diagram& diagram);

} // namespace scatterflow
