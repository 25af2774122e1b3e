#include "ui/state/sensitivities.h"

#include "core/input_error.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

std::map<QString, Sensitivities::Reading> readingsOf(const Diagram& diagram, const Netlist& netlist, double frequency)
{
    const auto read =
        Trace::read(diagram.view.sensitivity, diagram.settings.variables, netlist.ports.size(), netlist.waves);
    if (const auto* error = std::get_if<TraceError>(&read))
        throw InputError(diagram.view.sensitivity + ": " + error->cause);
    const auto& trace = std::get<Trace>(read);
    const std::vector<Sensitivity> found = sensitivitiesOf(diagram, trace, frequency);
    double largest = noiseFloor * noiseFloor;
    for (const Sensitivity& each : found)
        largest = std::fmax(largest, std::abs(each.perPercent));
    std::map<QString, Sensitivities::Reading> readings;
    for (const auto& [target, change] : found) {
        const double share = std::abs(change) / largest;
        const QString sign = change.imag() == 0 && change.real() > 0 ? "+" : "";
        const QString text = share < 1e-3 ? "≈ 0" : sign + formatQuantity(change, trace.quantity(), 2);
        readings[target] = isFinite(change) ? Sensitivities::Reading{text, share} : Sensitivities::Reading{"—"};
    }
    return readings;
}

} // namespace

Sensitivities::Sensitivities(Document& document, Results& results) : m_document(document), m_results(results)
{
    connect(&results, &Results::cursorChanged, this, &Sensitivities::follow);
    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (changes != Change::Geometry)
            follow();
    });
}

void Sensitivities::follow()
{
    if (m_document.diagram().view.sensitivity.isEmpty()) {
        ++m_cleared;
        m_readings.clear();
        if (!std::exchange(m_caption, {}).isEmpty())
            emit changed();
        return;
    }
    m_job.start([this, diagram = m_document.diagram(), netlist = m_document.netlistSnapshot(),
                 frequency = m_results.cursor(), cleared = m_cleared](const std::stop_token& /*stop*/) {
        std::map<QString, Reading> readings;
        QString caption = Tr::tr("What 1 % more does to %1 at %2:")
                              .arg(diagram.view.sensitivity.simplified(), formatEngineering(frequency, "Hz"));
        try {
            readings = readingsOf(diagram, *netlist, frequency);
        } catch (const InputError& error) {
            caption = Tr::tr("No sensitivities: %1").arg(error.message());
        }
        m_job.deliver([this, cleared, readings, caption] {
            if (cleared != m_cleared)
                return;
            m_readings = readings;
            m_caption = caption;
            emit changed();
        });
    });
}

} // namespace scatterflow
