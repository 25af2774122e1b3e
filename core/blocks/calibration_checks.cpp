#include "core/blocks/calibration_checks.h"

#include "core/blocks/calibration_roles.h"
#include "core/blocks/error_terms.h"
#include "core/blocks/registry.h"
#include "core/tr.h"
#include "core/values/data_phase.h"
#include "core/values/excerpt.h"
#include "core/values/format.h"

#include <array>

namespace scatterflow {
namespace {

/// Two standards whose values differ by less than this share of the three's spread are the same.
constexpr double leastDifference = 0.02;

class CalibrationCheck {
public:
    explicit CalibrationCheck(const Arguments& arguments)
        : m_arguments(arguments), m_type(*typeOf(arguments.block())), m_isOnePath(hasOnePath(arguments.block()))
    {
        for (const Parameter& parameter : m_type.parameters) {
            if (const std::shared_ptr<const NetworkData> data = arguments.data(parameter.key)) {
                m_keys << parameter.key;
                m_files.push_back(data.get());
            }
        }
        m_shared = sharedFrequencies(m_files);
    }

    void checkFiles() const
    {
        for (const QString& key : m_keys)
            checkFile(key);
        if (m_shared.empty())
            throw Misfit({}, Tr::tr("the files' frequencies do not all overlap"));
        if (m_keys.contains("forward_switch") != m_keys.contains("reverse_switch") ||
            (m_keys.contains("forward_switch") && m_keys.contains("switch_terms")))
            throw Misfit("switch_terms",
                         Tr::tr("give the switch terms as one two-port, or as both a forward and a reverse one-port"));
        for (std::size_t port = 0; port < portsRead() && m_keys.contains("load"); ++port)
            checkShortOpenLoad(port);
        for (const char* key : {"thru", "line"}) {
            if (m_keys.contains(key) && meanMagnitudeOf(file(key), 2) < 1e-9)
                throw Misfit(key, Tr::tr("%1 lets nothing through").arg(file(key).name()));
        }
        const auto isLikeThru = [&](double f) {
            return std::abs(file("line").at(f, 2) / file("thru").at(f, 2) - 1.0) < leastDifference;
        };
        if (m_keys.contains("line") && std::ranges::all_of(thinned(m_shared, 64), isLikeThru))
            throw Misfit("line", cannotTellApart("thru", "line"));
    }

    void judge(Scattering& corrected)
    {
        // Only what is swept counts.
        const double low = std::clamp(m_arguments.lowestFrequency(), m_shared.front(), m_shared.back());
        const double high = std::clamp(m_arguments.highestFrequency(), low, m_shared.back());
        std::erase_if(m_shared, [&](double f) { return f < low || f > high; });
        if (m_shared.empty())
            m_shared = {low};
        if (m_isOnePath && !m_keys.contains("reversed"))
            m_arguments.warn({},
                             Tr::tr("only the forward path was measured, so S12 and S22 are 0, and port 2's mismatch "
                                    "stays in the result; add a measurement of the device turned round"));
        if (m_keys.contains("line"))
            markUnfitLine(corrected);
        const bool isSwapped = warnOfNames() || warnOfPassingStandard() || warnOfTerms(corrected);
        if (!isSwapped && !m_arguments.chose(u"device", u"active"))
            warnOfGain(corrected);
    }

private:
    [[nodiscard]] const NetworkData& file(const QString& key) const { return *m_arguments.data(key); }
    [[nodiscard]] std::size_t portsRead() const { return m_isOnePath ? 1 : m_type.pins; }

    [[nodiscard]] QString cannotTellApart(const QString& one, const QString& other) const
    {
        return Tr::tr("%1 (%2) and %3 (%4) read the same, so these standards cannot be told apart")
            .arg(file(one).name(), m_type.parameter(one)->label, file(other).name(), m_type.parameter(other)->label);
    }

    void checkFile(const QString& key) const
    {
        const NetworkData& data = file(key);
        const NetworkData& device = *m_files.front();
        const std::size_t wanted = key.endsWith("_switch") ? 1 : m_type.pins;
        const bool mayBeOnePort = m_isOnePath && QStringList{"short", "open", "load"}.contains(key);
        if (data.ports() != wanted && (!mayBeOnePort || data.ports() != 1))
            throw Misfit(key, Tr::tr("%1 has the wrong number of ports: it is a %2-port, and this needs a %3-port")
                                  .arg(data.name(), QString::number(data.ports()), QString::number(wanted)));
        if (sharedFrequencies({&device, &data}).empty())
            throw Misfit(key, Tr::tr("the frequencies do not overlap: %1 covers %2, and %3 covers %4")
                                  .arg(data.name(), data.rangeText(), device.name(), device.rangeText()));
        if (data.references.front() != device.references.front())
            throw Misfit(key, Tr::tr("%1 refers to %2 and %3 to %4, so they are no readings of one analyser")
                                  .arg(data.name(), formatEngineering(data.references.front(), "Ω"), device.name(),
                                       formatEngineering(device.references.front(), "Ω")));
    }

    /// For each of three values, the frequencies at which it is the same as the next.
    static std::array<std::vector<double>, 3> whereAlike(const std::vector<double>& frequencies,
                                                         const std::function<std::array<Complex, 3>(double)>& valuesAt)
    {
        std::array<std::vector<double>, 3> alike;
        for (const double frequency : frequencies) {
            const std::array<Complex, 3> v = valuesAt(frequency);
            const std::array apart{std::abs(v[0] - v[1]), std::abs(v[1] - v[2]), std::abs(v[2] - v[0])};
            for (std::size_t pair = 0; pair < 3; ++pair) {
                if (apart.at(pair) <= leastDifference * std::max(std::ranges::max(apart), std::abs(v[0]) / 2))
                    alike.at(pair).push_back(frequency);
            }
        }
        return alike;
    }

    void checkShortOpenLoad(std::size_t port) const
    {
        const QStringList keys{"short", "open", "load", "short"};
        const std::array files{&file("short"), &file("open"), &file("load")};
        const std::vector<double> probes = thinned(m_shared, 128);
        const auto read = whereAlike(probes, [&](double f) {
            return std::array{files[0]->at(f, 3 * port), files[1]->at(f, 3 * port), files[2]->at(f, 3 * port)};
        });
        const Excerpt models(m_arguments.diagramReference().tape(),
                             {reflectionOfStandard(m_arguments, "short_model", port, -1).id(),
                              reflectionOfStandard(m_arguments, "open_model", port, 1).id(),
                              reflectionOfStandard(m_arguments, "load_model", port, 0).id()});
        const std::vector<double> few = thinned(m_shared, 8);
        const auto meant = whereAlike(few, [&](double f) {
            const std::vector<Precise> values = models.at(f);
            return std::array{Complex(values[0]), Complex(values[1]), Complex(values[2])};
        });
        for (int pair = 0; pair < 3; ++pair) {
            const std::vector<double>& alike = read.at(static_cast<std::size_t>(pair));
            if (2 * alike.size() > probes.size())
                throw Misfit(keys[pair + 1], cannotTellApart(keys[pair], keys[pair + 1]));
            if (2 * meant.at(static_cast<std::size_t>(pair)).size() > few.size())
                throw Misfit(keys[pair + 1] + "_model",
                             Tr::tr("the models of %1 and %2 are the same, so these standards cannot be told apart")
                                 .arg(m_type.parameter(keys[pair])->label, m_type.parameter(keys[pair + 1])->label));
            if (!alike.empty())
                m_arguments.warn(keys[pair + 1], Tr::tr("near %1, %2")
                                                     .arg(formatEngineering(alike.front(), "Hz"),
                                                          cannotTellApart(keys[pair], keys[pair + 1])));
        }
    }

    void markUnfitLine(Scattering& corrected) const
    {
        const Term propagation = corrected.terms.at("gamma_l");
        const Excerpt phase(propagation.tape(), {propagation.id()});
        std::optional<std::pair<double, double>> before; // A frequency, and how far the phase is from being unfit
        for (const double f : thinned(m_shared, 128)) {
            const double degrees = static_cast<double>(phase.at(f).front().imag() * 180 / pi);
            const double margin = std::isfinite(degrees) ? std::abs(std::remainder(degrees, 180)) - 20 : -20;
            const bool wasUnfit = before && before->second < 0;
            const double edge = before && wasUnfit != (margin < 0)
                                    ? std::lerp(before->first, f, before->second / (before->second - margin))
                                    : f;
            if (wasUnfit)
                corrected.unsure.back().second = edge;
            else if (margin < 0)
                corrected.unsure.emplace_back(edge, f);
            before = {f, margin};
        }
        QStringList bands;
        for (const auto& [from, to] : corrected.unsure)
            bands << Tr::tr("%1 to %2").arg(formatEngineering(from, "Hz", 3), formatEngineering(to, "Hz", 3));
        if (!bands.isEmpty())
            m_arguments.warn("line",
                             Tr::tr("its phase is within 20° of 0° or 180° from %1, so the result is unsure there")
                                 .arg(bands.mid(0, 4).join(", ") + (bands.size() > 4 ? ", …" : "")));
    }

    // These three return whether they have warned.

    [[nodiscard]] bool warnOfNames() const
    {
        const QStringList standards{"short", "open", "load", "thru", "line"};
        QStringList names;
        for (const NetworkData* data : m_files)
            names << data->name();
        const QStringList suggested = rolesByNames(names);
        for (qsizetype index = 0; index < m_keys.size(); ++index) {
            const qsizetype other = m_keys.indexOf(suggested[index]);
            if (other > index && suggested[other] != m_keys[other] && standards.contains(m_keys[index]) &&
                standards.contains(m_keys[other])) {
                m_arguments.warn(m_keys[index],
                                 Tr::tr("by their names, %1 and %2 seem swapped").arg(names[index], names[other]));
                return true;
            }
        }
        return false;
    }

    [[nodiscard]] bool warnOfPassingStandard() const
    {
        const auto passes = [&](const QString& key) {
            return m_keys.contains(key) && file(key).ports() == 2 &&
                   meanMagnitudeOf(file(key), 2) > 0.5 * meanMagnitudeOf(file("thru"), 2);
        };
        const QStringList ends{"short", "open", "load", "reflect"};
        const auto found = std::ranges::find_if(ends, passes);
        if (found != ends.end())
            m_arguments.warn(*found, Tr::tr("%1 lets as much through as %2, so the standards seem swapped")
                                         .arg(file(*found).name(), file("thru").name()));
        return found != ends.end();
    }

    /// At some frequencies outside the unfit bands, the values of these terms.
    [[nodiscard]] std::vector<std::pair<double, std::vector<Precise>>> probed(const Scattering& corrected,
                                                                              const std::vector<Term>& terms) const
    {
        std::vector<TermId> ids;
        std::ranges::transform(terms, std::back_inserter(ids), &Term::id);
        const Excerpt excerpt(terms.front().tape(), ids);
        std::vector<std::pair<double, std::vector<Precise>>> values;
        for (const double f : thinned(m_shared, 24)) {
            const auto holdsIt = [f](const auto& band) { return f >= band.first && f <= band.second; };
            if (std::ranges::none_of(corrected.unsure, holdsIt))
                values.emplace_back(f, excerpt.at(f));
        }
        return values;
    }

    [[nodiscard]] bool warnOfTerms(const Scattering& corrected) const
    {
        const auto warnIf = [&](bool isSuspect, const QString& key, const QString& cause) {
            if (isSuspect)
                m_arguments.warn(key, cause);
            return isSuspect;
        };
        if (m_keys.contains("line")) {
            const Term guess = reflectionOfStandard(m_arguments, "reflect_model", 0, 1);
            const auto values =
                probed(corrected, {corrected.terms.at("gamma_l"), corrected.terms.at("Gamma_reflect") / guess});
            const auto isUndecided = [](const auto& at) {
                return std::abs(at.second[1].real()) < 0.17L * std::abs(at.second[1]);
            };
            return warnIf(!values.empty() && values.back().second[0].imag() < 0, "line",
                          Tr::tr("%1 is shorter than %2, so the line and the thru seem swapped")
                              .arg(file("line").name(), file("thru").name())) ||
                   warnIf(std::ranges::any_of(values, isUndecided), "reflect",
                          Tr::tr("its phase lies 90° from what is expected, where S11 and S22 may get the wrong sign; "
                                 "give the reflect a model with its delay"));
        }
        const QString direction = m_type.pins == 1 ? "" : "F";
        const auto values =
            probed(corrected, {corrected.terms.at("E_S" + direction), corrected.terms.at("E_R" + direction)});
        const auto amplifies = [](const auto& at) { return std::abs(at.second[0]) > 0.97L; };
        // Readings that are nearly right as they are have a tracking of 1 at 0 Hz.
        const bool startsLow = m_shared.front() < 0.01 * m_shared.back();
        return warnIf(2 * std::ranges::count_if(values, amplifies) > std::ssize(values), "load",
                      Tr::tr("the source match comes out as 1 or more, so %1 seems swapped with the short or the open")
                          .arg(file("load").name())) ||
               warnIf(startsLow && std::abs(values.front().second[1] + 1.0L) < 0.1L, "open",
                      Tr::tr("%1 reads like a short and %2 like an open, so they seem swapped")
                          .arg(file("open").name(), file("short").name()));
    }

    /// An amplifier has far more gain than an error gives, and in one direction only.
    void warnOfGain(const Scattering& corrected) const
    {
        const std::size_t pins = m_type.pins;
        std::pair<double, Extended> most{0, 1.05L};
        for (const auto& [frequency, s] : probed(corrected, corrected.s)) {
            if (pins == 2 && std::max(std::norm(s[1]), std::norm(s[2])) >
                                 std::max(2 * std::min(std::norm(s[1]), std::norm(s[2])), 1.5L))
                return;
            for (std::size_t column = 0; column < pins; ++column) {
                const Extended power = std::norm(s[column]) + (pins == 2 ? std::norm(s[2 + column]) : 0);
                most = power > most.second ? std::pair(frequency, power) : most;
            }
        }
        if (most.second > 1.05L)
            m_arguments.warn({}, Tr::tr("the corrected device gains power, %1 dB at %2; unless it is active, check the "
                                        "standards and their models")
                                     .arg(formatFixed(10 * std::log10(static_cast<double>(most.second)), 2),
                                          formatEngineering(most.first, "Hz")));
    }

    const Arguments& m_arguments;
    const BlockType& m_type;
    bool m_isOnePath;
    QStringList m_keys;
    std::vector<const NetworkData*> m_files; ///< By key. The first is the device's.
    std::vector<double> m_shared;            ///< Its frequencies that all files cover
};

} // namespace

void checkReadings(const Arguments& arguments)
{
    CalibrationCheck(arguments).checkFiles();
}

Scattering withDoubts(const Arguments& arguments, Scattering corrected)
{
    if (!arguments.isSymbolic())
        CalibrationCheck(arguments).judge(corrected);
    return corrected;
}

} // namespace scatterflow
