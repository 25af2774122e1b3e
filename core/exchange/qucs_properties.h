// The part of Qucs that does what a block does, with its properties.
#pragma once

#include "core/exchange/flat_circuit.h"
#include "core/exchange/qucs_models.h"

namespace scatterflow::qucs {

struct Counterpart {
    const Model* model = nullptr;
    QStringList properties; ///< By position
};

/// "4.7 pF", as Qucs reads it.
[[nodiscard]] QString spelt(double number, Quantity quantity = Quantity::Number);

/// All of these throw NoCounterpart.
class Counterparts {
public:
    explicit Counterparts(const FlatCircuit& flat) : m_flat(flat) {}

    /// For a block that is one part there too.
    [[nodiscard]] Counterpart of(const FlatCircuit::Part& part);
    /// The resistor, the inductor and the capacitor of an impedance, each with the letter that it has here.
    [[nodiscard]] std::vector<std::pair<QString, Counterpart>> ofImpedance(const FlatCircuit::Part& part);
    /// `values` are by the model's keys. For any other key, the block's parameter counts, or else the default.
    [[nodiscard]] Counterpart filled(const QString& model, const FlatCircuit::Part& part,
                                     std::map<QString, QString> values = {});

    /// What the parts so far have named.
    std::map<QString, QString> equations;
    std::map<QString, QStringList> substrates;

private:
    [[nodiscard]] QString valueOf(const FlatCircuit::Part& part, const QString& key);
    [[nodiscard]] std::map<QString, QString> printedValues(const FlatCircuit::Part& part);

    const FlatCircuit& m_flat;
};

} // namespace scatterflow::qucs
