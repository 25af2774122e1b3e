// S-parameters at listed frequencies, as a Touchstone file holds them, and the values between those frequencies.
#pragma once

#include "core/values/mixed_modes.h"

#include <QByteArray>
#include <QString>

#include <memory>
#include <vector>

namespace scatterflow {

struct NoisePoint {
    double frequency = 0;
    double minimumFigure = 0; ///< In dB
    Complex bestReflection;
    double resistance = 0; ///< In ohms
};

struct NetworkData {
    QString file;    ///< Where it was read from
    QByteArray text; ///< The file's content in UTF-8, which is what a diagram embeds

    std::vector<double> references;  ///< By port
    std::vector<double> frequencies; ///< Rising, and at least one
    std::vector<Complex> s;          ///< Point by point, and row by row within a point
    std::vector<NoisePoint> noise;

    // What survey() finds.
    std::vector<bool> alwaysZero;    ///< By entry
    std::vector<std::size_t> sparse; ///< The points after which an entry moves too far to be interpolated safely
    /// The noise rows as one-port data, so that they are interpolated alike: NFmin in dB, Γopt and Rn. Empty without
    /// rows.
    std::vector<std::shared_ptr<const NetworkData>> noiseColumns;

    /// False for a file of magnitudes alone. Its entries are real then, and those that it lacks are 0.
    bool hasPhases = true;
    /// Those of a file of mixed-mode parameters. The entries here are single-ended all the same.
    PortPairs pairs{};

    void survey();

    [[nodiscard]] std::size_t ports() const { return references.size(); }
    [[nodiscard]] std::size_t entries() const { return ports() * ports(); }
    [[nodiscard]] bool covers(double frequency) const;
    /// Undefined outside the data. `entry` counts row by row.
    [[nodiscard]] Complex at(double frequency, std::size_t entry) const;
    /// The derivative of at() by frequency. At a listed frequency, where at() has a kink, it is a mean of both sides.
    [[nodiscard]] Complex slopeAt(double frequency, std::size_t entry) const;
    /// The file's name without its folder.
    [[nodiscard]] QString name() const;
    /// "400 MHz to 2 GHz"
    [[nodiscard]] QString rangeText() const;
};

/// Two frequencies that differ by less than this share are the same one, written twice.
constexpr double frequencyTolerance = 1e-12;

/// Data inside a diagram. Copies share it, so that edits and undo steps stay small.
struct Embedded {
    std::shared_ptr<const NetworkData> data;

    bool operator==(const Embedded& other) const
    {
        return data == other.data || (data->file == other.data->file && data->text == other.data->text);
    }
};

} // namespace scatterflow
