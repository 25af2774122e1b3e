// Moves values so that a point on the Smith chart follows the pointer.
#pragma once

#include "core/design/free_values.h"
#include "core/design/tuned_trace.h"

namespace scatterflow {

class Steering {
public:
    /// A trace's point, by the unlocked sliders. Throws InputError if there is none.
    [[nodiscard]] static std::unique_ptr<Steering> ofTrace(const Diagram& diagram, const QString& trace,
                                                           double frequency);
    /// The end of a block's arc in traceChain(), by that block's value. Throws InputError if it has none to move.
    [[nodiscard]] static std::unique_ptr<Steering> ofArc(const Diagram& diagram, const QString& block,
                                                         std::size_t drive, double frequency);

    Steering(const Diagram& diagram, std::vector<FreeValue> values, const Trace& trace, double frequency);
    ~Steering() = default;
    Q_DISABLE_COPY_MOVE(Steering)

    [[nodiscard]] Complex point() const { return pointAt(m_setting); }
    /// Moves the point as near to `wanted` as it can get, by the smallest change of the present values.
    void moveTo(Complex wanted);
    void write(Diagram& diagram) const;

private:
    [[nodiscard]] Complex pointAt(const Setting& setting) const;
    [[nodiscard]] std::vector<double> stepFor(Complex change, double damping) const;
    void descendTo(Complex wanted);

    std::vector<FreeValue> m_values;
    ParametricDiagram m_parametric;
    TunedTrace m_real;
    TunedTrace m_imaginary;
    Setting m_setting;
};

} // namespace scatterflow
