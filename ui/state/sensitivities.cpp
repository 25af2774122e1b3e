#include "ui/state/sensitivities.h"

#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

std::map<QString, Sensitivities::Reading> readingsOf(const std::vector<Sensitivity>& found)
{
    double largest = noiseFloor * noiseFloor;
    for (const Sensitivity& each : found)
        largest = std::fmax(largest, std::abs(each.perPercent));
    std::map<QString, Sensitivities::Reading> readings;
    for (const auto& [target, change, quantity] : found) {
        const double share = std::abs(change) / largest;
        const QString sign = change.imag() == 0 && change.real() > 0 ? "+" : "";
        const QString text = share < 1e-3 ? "≈ 0" : sign + formatQuantity(change, quantity, 2);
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
        m_job.cancel();
        m_readings.clear();
        if (!std::exchange(m_caption, {}).isEmpty())
            emit changed();
        return;
    }
    m_job.start([study = m_document.study(), frequency = m_results.cursor()](const Control&) {
        return study.sensitivity(study.diagram().view.sensitivity, frequency);
    });
}

void Sensitivities::accept(const Result<std::vector<Sensitivity>>& found)
{
    m_readings = readingsOf(found ? *found : std::vector<Sensitivity>());
    m_caption = found ? Tr::tr("What 1 % more does to %1 at %2:")
                            .arg(m_document.diagram().view.sensitivity.simplified(),
                                 formatEngineering(m_results.cursor(), "Hz"))
                      : Tr::tr("No sensitivities: %1").arg(whyNot(found.problems));
    emit changed();
}

} // namespace scatterflow
