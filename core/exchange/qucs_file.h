// What a Qucs schematic says, line by line.
#pragma once

#include "core/exchange/importing.h"

namespace scatterflow::qucs {

/// A part is first mirrored top to bottom, and then turned anticlockwise.
struct Turn {
    bool mirrored = false;
    int quarters = 0;

    [[nodiscard]] QPoint applied(QPoint offset) const;
};

struct Component {
    enum class State { Open, Active, Shorted };

    QString model;
    QString name;
    State state = State::Active;
    QPoint at{};
    Turn turn{};
    QStringList properties{}; ///< By position
    SourceLine line{};
};

struct Segment {
    QPoint from;
    QPoint to;
    QString label;
};

inline const QString ourSignature = QStringLiteral("<FrameText1=Drawn By: Scatterflow>");

struct Schematic {
    /// Throws InputError.
    Schematic(const QString& text, const QString& file);

    QString path;
    QString display;     ///< The file with its plots
    bool isOurs = false; ///< It was written from blocks with our own formulas, and gets those back
    std::vector<Component> components;
    std::vector<Segment> wires;
    std::map<int, QPoint> symbolPins; ///< By port number
    Assignments parameters;           ///< Those of its symbol, with their defaults
    QStringList graphs;
    std::vector<std::pair<QPoint, QString>> texts;
};

} // namespace scatterflow::qucs
