#include "core/time/response.h"

#include "core/input_error.h"
#include "core/limits.h"
#include "core/time/data_reach.h"
#include "core/time/envelope.h"
#include "core/time/spectrum.h"
#include "core/time/stability.h"
#include "core/time/time_scales.h"
#include "core/time/transient.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

constexpr double shortestTime = 1e-18;
constexpr double longestTime = 1e9;

class Responder {
public:
    Responder(const Network& network, const TimeRequest& request, std::stop_token stop)
        : m_original(network.graph.netlist), m_request(request), m_stop(std::move(stop)),
          m_network(std::make_shared<Network>(network)), m_response{request.row, request.column}
    {
    }

    TimeResponse run()
    {
        try {
            respond();
        } catch (const InputError& error) {
            m_response.problems.push_back({.cause = error.message()});
        }
        if (hasError(m_response.problems) || m_stop.stop_requested())
            m_response.time = m_response.step = m_response.impulse = m_response.envelope = {};
        return std::move(m_response);
    }

private:
    void add(const Problems& problems) { std::ranges::copy(problems, std::back_inserter(m_response.problems)); }

    void respond()
    {
        if (m_request.isEnvelope) {
            m_response = envelopeOf(*m_network, m_request, m_stop);
            return;
        }
        m_response = responseTo(m_request, *m_network);
        tabulateCalibrations(*m_network, m_request);
        Netlist& netlist = m_network->graph.netlist;
        TimeWindow& window = m_response.window;
        const DataReach data(netlist);
        window.highest = data.highestFrequency();
        m_response.notes = data.notes();
        m_response.network = m_network;
        m_traits = traitsOf(netlist.tape, std::min(window.highest, 0.35 / m_request.rise.value_or(0.35e-9)));
        add(acausalParts(netlist, m_traits));
        m_isCausal = m_response.problems.empty();
        chooseWindow(data);
        window.lead = leadFor(window.rise);
        const DataReach::Doubts doubts = data.doubtsWithin(window);
        add(doubts.warnings);
        m_response.unsureFrom = doubts.from;
        const StabilityBand band{1e-6 / window.stop, window.band(), window.highest, data.longestTime(window.highest)};
        add(instabilityOf(m_network->graph, m_traits, band, m_stop));
        if (hasError(m_response.problems))
            return;
        Transient transient = transientIn(window, m_response.problems);
        if (!transient.step.empty())
            requireSettled(transient);
        if (m_isCausal && doubts.warnings.empty() && warnOfPrecursor(transient) && window.lead > 0) {
            window.lead = 0;
            transient = transientIn(window, m_response.problems);
        }
        m_response.step = std::move(transient.step);
        m_response.impulse = std::move(transient.impulse);
        for (std::size_t point = 0; point < m_response.step.size(); ++point)
            m_response.time.push_back(window.timeAt(point));
    }

    /// What data lack at their low end moves the level more, the longer it is counted. So with data it is counted from
    /// just before the edge, where a causal response is still 0.
    [[nodiscard]] double leadFor(double rise) const { return m_isCausal && !m_original.tables.empty() ? 3 * rise : 0; }

    /// The blocks whose causality only the response can tell.
    [[nodiscard]] QStringList unjudgedBlocks() const
    {
        QStringList paths;
        for (std::size_t block = 0; block < m_original.flatCount(); ++block) {
            const BlockModel& model = *m_original.modelAt(block);
            const auto isTyped = [&](const FieldTerm& field) { return m_traits[field.term].varies; };
            if (!model.isUnfolded && (!model.undone.empty() || traitOf(model, m_traits).isSampled ||
                                      std::ranges::any_of(model.fields, isTyped)))
                paths << m_original.pathOf(block);
        }
        return paths;
    }

    Transient transientIn(TimeWindow window, Problems& problems) const
    {
        FlowGraph graph = m_network->graph;
        const double latest = window.stop + 4 * window.rise;
        double longest = std::ranges::max(m_traits, {}, &TermTrait::delay).delay;
        // What a line delivers only after the end cannot matter, and would take many frequencies to follow.
        if (longest > latest && m_isCausal && unjudgedBlocks().isEmpty()) {
            dropLateDelays(graph, latest, 0.35 / window.rise);
            longest = latest;
        }
        const auto [spectrum, cost] = spectrumOf(graph, m_request, problems, m_stop);
        constexpr std::size_t mostWork = 6'000'000'000;
        window.mostFrequencies = mostWork / (cost + 200);
        // Beyond such a phase each frequency takes the careful solver, and an echo that late takes very many.
        if (longest > latest && 2 * std::numbers::pi * window.band() * longest > 2e6)
            window.mostFrequencies /= 100;
        if (!m_original.tables.empty())
            window.tolerance *= 10;
        // A non-causal response starts long before the edge. With a phase that persists down to 0 Hz, it has no start.
        if (!m_isCausal) {
            const std::vector<Complex> slow = spectrum({1e-5 / window.stop});
            window.startsEarly = !slow.empty() && std::abs(slow.front().imag()) < 1e-3;
        }
        return hasError(problems) ? Transient() : transientOf(spectrum, window);
    }

    /// A coarse response over a long time tells when the response has come to rest.
    [[nodiscard]] double usualStop(const TimeScales& scales, const DataReach& data) const
    {
        const double highest = m_response.window.highest;
        const double carried = data.longestTime(highest);
        double longest = 10 * scales.delay + 24 * scales.slowness;
        if (data.hasData())
            longest = std::min(carried, std::max(longest + 3 * data.lastEcho(), 600 / highest));
        if (longest <= 0)
            return m_request.rise ? 10 * *m_request.rise : 1e-9;
        longest = std::clamp(longest, shortestTime, longestTime);
        TimeWindow coarse{std::max(longest / 300, 1.5 / highest), longest, 601, highest, 1e-3};
        coarse.lead = leadFor(coarse.rise);
        Problems later;
        const std::vector<double> step = transientIn(coarse, later).step;
        if (step.empty())
            return longest;
        const auto [low, high] = std::ranges::minmax(step);
        const double still = std::max(0.005 * (std::max(high, 0.0) - std::min(low, 0.0)), 1e-6);
        const auto moving =
            std::find_if(step.rbegin(), step.rend(), [&](double y) { return std::abs(y - step.back()) > still; });
        const double atRest = coarse.timeAt(static_cast<std::size_t>(step.rend() - moving));
        // A small fault at the far end of a chain does not show in that coarse response.
        const double wholeWay = m_original.ports.size() <= 2 || atRest == 0 ? 2.2 * scales.delay : 0;
        const double lastEcho = 1.15 * data.lastEcho() + (data.hasData() ? 3 * coarse.rise : 0);
        const double wanted =
            std::max({1.25 * atRest, wholeWay, lastEcho, 10 * coarse.rise, 10 * m_request.rise.value_or(0)});
        return std::min(roundedUp(wanted), std::max(carried, shortestTime));
    }

    void chooseWindow(const DataReach& data)
    {
        TimeWindow& window = m_response.window;
        const TimeScales scales = m_request.rise && m_request.stop ? TimeScales() : timeScalesOf(m_original, m_traits);
        window.stop = m_request.stop ? *m_request.stop : usualStop(scales, data);
        const double telling =
            std::clamp(scales.quickest > 0 ? scales.quickest / 3 : window.stop, window.stop / 200, window.stop / 60);
        window.rise = m_request.rise.value_or(m_original.tables.empty()
                                                  ? roundedDown(telling)
                                                  : roundedUp(std::max(window.stop / 300, 1.4 / window.highest)));
        if (!m_request.stop)
            window.stop = std::min(window.stop, 2000 * window.rise);
        if (window.stop > limits::riseTimes * window.rise * (1 + 1e-9))
            throw InputError(Tr::tr("the length passes the limit of %1 rise times; take a rise time of %2 or more")
                                 .arg(static_cast<int>(limits::riseTimes))
                                 .arg(formatEngineering(roundedUp(window.stop / limits::riseTimes), "s")));
        window.points = m_request.points.value_or(
            1 +
            200 * static_cast<std::size_t>(std::clamp(std::ceil(window.stop / window.rise / 25 - 1e-6), 2.0, 100.0)));
    }

    [[nodiscard]] static double sizeOf(const Transient& transient)
    {
        double size = 1;
        for (const double level : transient.step)
            size = std::max(size, std::abs(level));
        return size;
    }

    static void requireSettled(const Transient& transient)
    {
        if (!(transient.uncertainty < 1e-3 * sizeOf(transient)) ||
            !std::ranges::all_of(transient.step, [](double level) { return std::isfinite(level); }))
            throw InputError(Tr::tr("near %1 the network rings or echoes too long for its response to be worked out; "
                                    "add some loss, or take a longer rise time")
                                 .arg(formatEngineering(transient.unsettledAt, "Hz")));
    }

    /// Returns whether it had to.
    bool warnOfPrecursor(const Transient& transient)
    {
        if (transient.precursor < 0.02 * sizeOf(transient))
            return false;
        const QStringList blocks = unjudgedBlocks().mid(0, 12);
        m_response.problems.push_back(
            {Problem::Severity::Warning,
             blocks,
             {},
             Tr::tr("the response reaches %1 before the step begins, so it is not causal; look at %2")
                 .arg(formatFixed(transient.precursor, 2),
                      blocks.isEmpty() ? Tr::tr("the branches") : blocks.join(", "))});
        return true;
    }

    const Netlist& m_original;
    TimeRequest m_request;
    std::stop_token m_stop;
    std::shared_ptr<Network> m_network;
    TimeResponse m_response;
    std::vector<TermTrait> m_traits;
    bool m_isCausal = true;
};

} // namespace

TimeRequest timeRequestOf(const TimeView& view, const Variables& variables, const Netlist& netlist)
{
    TimeRequest request{.row = 1, .isEnvelope = view.shape == TimeShape::Envelope};
    if (const auto entry = parseEntryName(view.parameter)) {
        std::tie(request.row, request.column) = *entry;
    } else {
        request.trace = view.parameter.trimmed();
        request.variables = variables;
    }
    if (isModeEntryName(request.trace)) {
        const auto [out, in] = modesOfEntry(request.trace, netlist.waves.pairs(), netlist.ports.size());
        std::tie(request.row, request.column) = std::tie(out.port, in.port);
    }
    if (view.parameter.trimmed().isEmpty())
        throw InputError(Tr::tr("%1 is not an entry such as S11").arg(inQuotes(view.parameter)));
    if (netlist.ports.empty() && request.trace.isEmpty())
        throw InputError(Tr::tr("there is no port, and so no response in time"));
    Tape tape;
    const Scope scope(variables, tape);
    const auto read = [&](const QString& name, const Value& value, Quantity quantity,
                          double scale) -> std::optional<double> {
        if (typedText(value).trimmed().isEmpty())
            return std::nullopt;
        try {
            const double number = scale * scope.readNumber(value, quantity, Range::FixedPositive);
            if (number < shortestTime || number > longestTime)
                throw InputError(Tr::tr("%1 is out of all proportion").arg(inQuotes(typedText(value))));
            return number;
        } catch (const InputError& error) {
            throw InputError(name + ": " + error.message());
        }
    };
    request.rise = read(Tr::tr("rise time"), view.rise, Quantity::Time, 1);
    request.velocity =
        read(Tr::tr("velocity factor"), view.velocity, Quantity::Number, static_cast<double>(speedOfLight));
    const QString stop = typedText(view.stop).trimmed();
    bool isDistance = stop.endsWith(u'm');
    try {
        isDistance = isDistance || scope.measureOf(view.stop).dimension == dimensionOf(Quantity::Length);
    } catch (const InputError&) {
        isDistance = false; // Reading it as a time says what is wrong.
    }
    if (!isDistance) {
        request.stop = read(Tr::tr("length"), view.stop, Quantity::Time, 1);
        return request;
    }
    const double velocity = request.velocity ? *request.velocity : waveVelocityOf(netlist);
    request.stop =
        read(Tr::tr("length"), view.stop, Quantity::Length, (request.row == request.column ? 2 : 1) / velocity);
    return request;
}

std::vector<double> TimeResponse::impedance() const
{
    const double own = trace.isEmpty() ? network->graph.portReferences().at(column) : reference;
    std::vector<double> ohms;
    ohms.reserve(step.size());
    for (const double reflected : step)
        ohms.push_back(reflected < 1 - 1e-4 ? own * (1 + reflected) / (1 - reflected)
                                            : std::numeric_limits<double>::infinity());
    return ohms;
}

TimeResponse respondInTime(const Network& network, const TimeRequest& request, const std::stop_token& stop)
{
    return Responder(network, request, stop).run();
}

} // namespace scatterflow
