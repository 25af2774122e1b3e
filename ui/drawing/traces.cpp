#include "ui/drawing/traces.h"

#include "core/blocks/block_type.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {

const std::vector<PlotQuantity>& plotQuantities()
{
    static const std::vector<PlotQuantity> quantities{
        {"db", Tr::tr("Magnitude in dB"), "dB", {CurveKind::Decibels}},
        {"magnitude", Tr::tr("Magnitude, linear"), "", {CurveKind::Magnitude}},
        {"phase", Tr::tr("Phase"), "°", {CurveKind::Phase}},
        {"unwrapped_phase", Tr::tr("Phase, unwrapped"), "°", {CurveKind::UnwrappedPhase}},
        {"group_delay", Tr::tr("Group delay"), "s", {CurveKind::GroupDelay}},
        {"vswr", Tr::tr("VSWR"), "", {CurveKind::Vswr}, true},
        {"impedance", Tr::tr("Input impedance"), "Ω", {CurveKind::Resistance, CurveKind::Reactance}, true},
    };
    return quantities;
}

const PlotQuantity& plotQuantity(const QString& key)
{
    const auto found = std::ranges::find(plotQuantities(), key, &PlotQuantity::key);
    return found == plotQuantities().end() ? plotQuantities().front() : *found;
}

QString EntryCurve::label() const
{
    const QString entry = withSubscripts(entryName(row, column));
    const QString port = withSubscripts(QString::number(row + 1));
    return QStringList{u'|' + entry + u'|', u'|' + entry + u'|',   "∠" + entry,   "∠" + entry,
                       "τ" + entry.mid(1),  Tr::tr("VSWR") + port, "Re Z" + port, "Im Z" + port}
        .at(static_cast<int>(kind));
}

std::vector<double> EntryCurve::curve(const SweepResult& result) const
{
    return curveOf(result.trace(row, column), result.frequencies(), kind, result.references()[row]);
}

QString EntryCurve::format(double value) const
{
    if (std::isnan(value))
        return "—";
    switch (kind) {
    case CurveKind::Decibels:
        if (std::isfinite(value) && value < decibels(noiseFloor))
            return formatRatio(noiseFloor / 2, ComplexStyle::DecibelAngle);
        return (std::isinf(value) ? (value < 0 ? "−∞" : "∞") : formatFixed(value, 2)) + " dB";
    case CurveKind::Phase:
    case CurveKind::UnwrappedPhase:
        return formatFixed(value, 1) + u'°';
    case CurveKind::GroupDelay:
        return formatEngineering(std::abs(value) < 1e-18 ? 0 : value, "s");
    case CurveKind::Resistance:
    case CurveKind::Reactance:
        return formatEngineering(std::abs(value) < 1e-9 ? 0 : value, "Ω");
    default:
        return std::isinf(value) ? "∞" : formatFixed(value, 3);
    }
}

std::vector<EntryCurve> tracesOf(const ViewSettings& view, const PlotQuantity& quantity, std::size_t ports)
{
    constexpr std::size_t most = 16;
    std::vector<std::pair<std::size_t, std::size_t>> entries;
    for (const QString& name : view.traces) {
        const auto entry = parseEntryName(name);
        if (entry && std::max(entry->first, entry->second) < ports &&
            (!quantity.reflectionsOnly || entry->first == entry->second) && entries.size() < most)
            entries.push_back(*entry);
    }
    if (entries.empty() && quantity.reflectionsOnly && ports > 0)
        entries.emplace_back(0, 0);
    std::vector<EntryCurve> traces;
    for (const auto& [row, column] : entries) {
        for (const CurveKind kind : quantity.kinds)
            traces.push_back({row, column, kind});
    }
    return traces;
}

std::pair<double, double> rangeFor(const std::vector<std::vector<double>>& curves, CurveKind kind)
{
    if (kind == CurveKind::Phase)
        return {-190, 190};
    const bool decibels = kind == CurveKind::Decibels;
    const bool hasPoles = kind == CurveKind::Vswr || kind == CurveKind::GroupDelay || kind == CurveKind::Resistance;
    double low = std::numeric_limits<double>::infinity();
    double high = -low;
    for (const std::vector<double>& curve : curves) {
        std::vector<double> values;
        std::ranges::copy_if(curve, std::back_inserter(values),
                             [&](double value) { return std::abs(value) < 1e200 && (!decibels || value > -200); });
        if (values.empty())
            continue;
        const auto quantile = [&](double share) {
            const auto place = values.begin() + std::lround(share * static_cast<double>(values.size() - 1));
            std::ranges::nth_element(values, place);
            return *place;
        };
        const auto [least, most] = std::ranges::minmax(values);
        const double reach = hasPoles ? 2 * (quantile(0.9) - quantile(0.1)) : std::numeric_limits<double>::infinity();
        low = std::min(low, std::max(least, decibels ? std::min(quantile(0.04) - 12, -50.0) : quantile(0.1) - reach));
        high = std::max(high, hasPoles ? std::min(most, quantile(0.9) + reach) : most);
    }
    if (low > high)
        return decibels ? std::pair(-60.0, 3.0) : std::pair(0.0, 1.05);
    if (decibels) {
        high = high > -30 ? std::max(high, 0.0) : high;
        low = std::min(low, high - 1);
    } else if (kind == CurveKind::Magnitude) {
        low = 0;
        high = std::max(high, 1.0);
    } else if (kind == CurveKind::Vswr) {
        high = std::clamp(high, 1.1, std::max(10.0, 4 * low));
        low = 1;
    }
    const double flat = std::max(0.1 * std::abs(high), kind == CurveKind::GroupDelay ? 1e-12 : 1.0);
    const double margin = high - low > 1e-6 * flat ? 0.05 * (high - low) : flat;
    return {low - margin, high + margin};
}

std::vector<double> ticksOf(double low, double high, bool logarithmic, bool degrees, int most)
{
    std::vector<double> ticks;
    if (logarithmic && high > 8 * low) {
        const double decades = std::log10(high / low);
        const int stride = 1 + static_cast<int>(decades) / most;
        const std::vector<double> factors = 3 * decades <= most ? std::vector<double>{1, 2, 5}
                                            : decades < 2       ? std::vector<double>{1, 3}
                                                                : std::vector<double>{1};
        for (auto power = static_cast<int>(std::floor(std::log10(low))); std::pow(10.0, power) <= high * 1.001;
             power += stride) {
            for (const double factor : factors)
                ticks.push_back(factor * std::pow(10.0, power));
        }
        std::erase_if(ticks, [&](double tick) { return tick < low * 0.9999 || tick > high * 1.0001; });
        return ticks;
    }
    // A logarithmic axis crowds even steps at its upper end.
    const double rough =
        (logarithmic ? std::min(high * std::log(high / low) / most, (high - low) / 2) : (high - low) / most);
    const double decade = std::pow(10.0, std::floor(std::log10(rough)));
    double step = decade * (rough > 5 * decade ? 10 : (rough > 2 * decade ? 5 : (rough > decade ? 2 : 1)));
    if (degrees && rough > 20)
        step = 45 * std::exp2(std::ceil(std::log2(rough / 45)));
    const double first = std::ceil(low / step - 1e-6);
    for (int i = 0; i < 12 && (first + i) * step <= high + 1e-6 * step; ++i)
        ticks.push_back((first + i) * step + 0.0);
    return ticks;
}

} // namespace scatterflow
