// A diagram as it is drawn and saved: blocks, wires, notes and settings, with values as they were typed.
#pragma once

#include "core/values/value.h"

#include <QHash>
#include <QJsonObject>
#include <QPoint>

#include <optional>

namespace scatterflow {

using Argument = std::variant<Value, ValueGrid>;

struct Block {
    QString id;
    QString type;
    std::map<QString, Argument> params{};
    std::optional<QPoint> at{};    ///< The centre in grid steps, y downwards. Empty until the block is laid out.
    std::optional<int> rotation{}; ///< Clockwise: 0, 90, 180 or 270. Empty until the block is laid out.

    bool operator==(const Block&) const = default;
};

struct Pin {
    QString block;
    int number = 1; ///< From 1

    bool operator==(const Pin&) const = default;
    [[nodiscard]] QString text() const { return block + u'.' + QString::number(number); }
};

struct Wire {
    Pin from;
    Pin to;

    bool operator==(const Wire&) const = default;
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
    Value stop = QString("2 GHz");
    Value points = 381.0;
    bool logarithmic = false;

    bool operator==(const SweepSettings&) const = default;
};

struct Settings {
    QString title;
    Value referenceImpedance = 50.0;
    SweepSettings sweep;
    Variables variables;

    bool operator==(const Settings&) const = default;
};

struct Diagram {
    Settings settings;
    std::vector<Block> blocks;
    std::vector<Wire> wires;
    std::vector<Note> notes;
    /// Keys that this version does not know, by the place where they stood, kept so that saving loses nothing.
    std::map<QString, QJsonObject> foreignKeys;

    bool operator==(const Diagram&) const = default;
};

/// The places in `foreignKeys`, besides "" for the file's top level and "sweep".
inline QString placeOf(const Block& block)
{
    return "block " + block.id;
}

inline QString placeOf(const Wire& wire)
{
    return "wire " + wire.from.text() + u' ' + wire.to.text();
}

[[nodiscard]] std::optional<std::size_t> findBlock(const Diagram& diagram, const QString& id);
/// The index of every block by its id, for many look-ups.
[[nodiscard]] QHash<QString, std::size_t> indexBlocks(const Diagram& diagram);

} // namespace scatterflow
