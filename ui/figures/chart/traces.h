// Which traces a diagram's plot settings ask for, and how they are named and written. All plots share this.
#pragma once

#include "core/analysis/comparisons.h"
#include "core/analysis/trace.h"
#include "core/model/diagram.h"
#include "ui/figures/chart/chart.h"

namespace scatterflow {

/// A way to plot a wave ratio, which is one click away.
struct PlotQuantity {
    /// One real curve of it. In the texts, %1 is the ratio, or the port for a quantity of reflections only.
    struct Part {
        QString expression;
        QString before; ///< In the legend
        QString letter; ///< Of its symbol, which has the entry's or the port's index
        QString after{};
    };

    QString key; ///< As in files
    QString title;
    std::vector<Part> parts;
    bool reflectionsOnly = false;
};

[[nodiscard]] const std::vector<PlotQuantity>& plotQuantities();
/// The first one for a key that is unknown.
[[nodiscard]] const PlotQuantity& plotQuantity(const QString& key);

struct PlottedTrace {
    QString source;       ///< As in the plot settings
    Trace trace;          ///< Real
    bool isTyped = false; ///< Else it is an entry, which no variable of that name hides
    Chart::Key key;
    QString label;          ///< The key in plain text: "|S₂₁|"
    QString title;          ///< For its axis
    QString inDecibels;     ///< The expression on which a bandwidth is measured, if there is one
    std::size_t colour = 0; ///< For Theme::series()
    Qt::PenStyle style = Qt::SolidLine;
    TraceStyle chosen{};

    /// Empty where that sweep has no such trace.
    [[nodiscard]] std::vector<double> over(const SweepResult& result, const Variables& variables,
                                           const WaveNames& waves) const;
    /// "−3.01 dB"
    [[nodiscard]] QString format(double value) const;
};

struct BadTrace {
    QString source;
    TraceError error;
};

struct ChosenTraces {
    std::vector<PlottedTrace> plotted;
    std::vector<BadTrace> bad;

    /// What a sweep must work out for them.
    [[nodiscard]] SweepOptions needs() const;
};

constexpr std::size_t mostTraces = 16;

/// A real expression is plotted as it is, a complex ratio as the chosen quantity, and any other as its two parts.
/// Entries that a network of this size lacks are left out. Where only reflections make sense and none is chosen, S11.
/// Without ports and typed traces, the ratio that is most likely asked for.
[[nodiscard]] ChosenTraces chooseTraces(const ViewSettings& view, const Variables& variables, std::size_t ports,
                                        const WaveNames& waves);
/// The ports, from 0, whose reflections are chosen; else the first, unless the Smith chart has other traces.
[[nodiscard]] std::vector<std::size_t> chooseReflections(const ViewSettings& view, std::size_t ports);

/// What the Smith chart shows beside those: a mixed-mode reflection, or a trace that was put there.
struct SmithTrace {
    PlottedTrace plotted; ///< For its key and its colour
    Trace trace;

    /// As reflection factors. An impedance or an admittance is referred to port 1. Empty if the sweep lacks it.
    [[nodiscard]] std::vector<Complex> over(const SweepResult& result) const;
};

[[nodiscard]] std::vector<SmithTrace> chooseSmithTraces(const ViewSettings& view, const Curves& curves);
/// Whether a trace is on the Smith chart without being put there.
[[nodiscard]] bool isReflectionName(const QString& trace);
/// The plot's traces that are complex, and so can go on the Smith chart or into time.
[[nodiscard]] QStringList complexTracesOf(const ViewSettings& view, const Variables& variables, std::size_t ports,
                                          const WaveNames& waves);
/// Expressions that are often wanted of a network of this size, each with its title.
[[nodiscard]] std::vector<std::pair<QString, QString>> commonTraces(std::size_t ports);

} // namespace scatterflow
