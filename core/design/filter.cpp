#include "core/design/filter.h"

#include "core/design/filter_forms.h"
#include "core/design/optimiser.h"
#include "core/input_error.h"
#include "core/layout/arrange.h"
#include "core/limits.h"
#include "core/solve/sweep.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

using Pass = FilterSpec::Pass;
using Form = FilterSpec::Form;
using Response = FilterSpec::Response;

/// The synthesis of these two loses too many digits beyond.
int highestOrderOf(const FilterSpec& spec)
{
    if (spec.response == Response::Bessel)
        return 9;
    return spec.response == Response::Elliptic ? 11 : limits::filterOrder;
}

void requireFeasible(const FilterSpec& spec)
{
    const bool isElliptic = spec.response == Response::Elliptic;
    if (spec.stopEdge <= 0 && (spec.order < 1 || spec.order > highestOrderOf(spec)))
        throw InputError(Tr::tr("the order must be from 1 to %1").arg(highestOrderOf(spec)));
    if (spec.stopEdge <= 0 && isElliptic && spec.order % 2 == 0)
        throw InputError(Tr::tr("an elliptic ladder needs an odd order"));
    if (spec.ripples() && !(spec.ripple >= 0.001 && spec.ripple <= 10))
        throw InputError(Tr::tr("the ripple must be from 0.001 dB to 10 dB"));
    if ((isElliptic || spec.stopEdge > 0) && !(spec.attenuation >= 12 && spec.attenuation <= 120))
        throw InputError(Tr::tr("the attenuation must be from 12 dB to 120 dB"));
    if (spec.edges.size() != (spec.hasTwoEdges() ? 2U : 1U))
        throw InputError(Tr::tr("a low-pass or a high-pass has one edge, and a band has two"));
    if (!(spec.edges.front() > 0) || (spec.hasTwoEdges() && spec.edges.back() <= spec.edges.front()))
        throw InputError(Tr::tr("the edges must lie above 0 Hz, and the second above the first"));
    if (spec.stopEdge > 0 && !(prototypeFrequencyOf(spec, spec.stopEdge) > 1))
        throw InputError(Tr::tr("the frequency for the attenuation lies in the pass band"));
}

/// From and to, in Hz.
using Bands = std::vector<std::pair<double, double>>;

/// The largest level in dB of S11, or for row 1 of S21.
double largestLevel(const Diagram& diagram, std::size_t row, const Bands& bands)
{
    std::vector<double> frequencies;
    for (const auto& [from, to] : bands) {
        const int steps = from == to ? 1 : 200;
        for (int step = 0; step < steps + (from == to ? 0 : 1); ++step)
            frequencies.push_back(std::lerp(from, to, 1.0 * step / steps));
    }
    Problems problems;
    const std::shared_ptr<const Network> network = prepareNetwork(compileNetlist(diagram), problems);
    requireNoError(problems);
    const SweepResult result = sweep(*network, frequencies, problems, {.threads = 1});
    double largest = -400;
    for (const Complex& value : result.trace(row, 0))
        largest = std::max(largest, decibels(value));
    return largest;
}

/// One order of one specification.
class FilterDesign {
public:
    explicit FilterDesign(const FilterSpec& spec) : m_spec(spec), m_prototype(prototypeOf(spec))
    {
        chooseBands();
        FilterParts filter = partsOf(spec, m_prototype);
        m_load = filter.load;
        m_parts = std::move(filter.parts);
        if (!filter.isExact)
            m_parts = partsOf(spec, m_prototype, wideningToEdge()).parts;
        m_diagram = diagramOf(m_parts);
        if (spec.form == Form::Stepped && spec.ripples() && spec.order > 1)
            levelRipple();
    }

    /// In dB, the least over the stop band.
    [[nodiscard]] double attenuation() const { return -largestLevel(m_diagram, 1, m_stops); }

    /// Without an attenuation that is asked for, the goal is a little less than the filter gives.
    Diagram finished(std::optional<double> asked = {})
    {
        const QStringList titles{Tr::tr("%1 low-pass of order %2"), Tr::tr("%1 high-pass of order %2"),
                                 Tr::tr("%1 band-pass of order %2"), Tr::tr("%1 band-stop of order %2")};
        const QStringList responses{Tr::tr("Butterworth"), Tr::tr("Chebyshev"), Tr::tr("Elliptic"), Tr::tr("Bessel")};
        m_diagram.settings.title =
            titles[static_cast<int>(m_spec.pass)].arg(responses[static_cast<int>(m_spec.response)]).arg(m_spec.order);
        if (m_load != m_spec.reference)
            m_diagram.notes.push_back({Tr::tr("A Chebyshev filter of even order needs unequal ends, so port 2 has %1.")
                                           .arg(typeable(m_load, Quantity::Impedance, 4)),
                                       {}});
        noteSmallestPart();
        addGoals(asked.value_or(std::min(80.0, 0.85 * attenuation())));
        arrange(m_diagram);
        return std::move(m_diagram);
    }

private:
    [[nodiscard]] double lossAtEdge() const { return m_spec.ripples() ? m_spec.ripple : 10 * std::log10(2.0); }

    [[nodiscard]] double reflectionAtEdge() const { return 10 * std::log10(1 - std::pow(10, -lossAtEdge() / 10)); }

    /// Lines respond alike on both sides of their band's middle, and lumped parts do so on a logarithmic scale.
    [[nodiscard]] bool isEven() const { return m_spec.form != Form::Lumped && m_spec.hasTwoEdges(); }

    [[nodiscard]] bool passesInside() const { return m_spec.pass == Pass::Low || m_spec.pass == Pass::Band; }

    /// Where the prototype has this frequency. The lower end lies at `least` times the band's middle or above.
    [[nodiscard]] std::vector<double> edgesAt(double prototype, double least) const
    {
        if (!isEven())
            return frequenciesAt(m_spec, prototype);
        const double middle = (m_spec.edges.front() + m_spec.edges.back()) / 2;
        const double reach = std::min((middle - m_spec.edges.front()) * (passesInside() ? prototype : 1 / prototype),
                                      (1 - least) * middle);
        return {middle - reach, middle + reach};
    }

    /// In the prototype. Unless it is given, that is twice its edge.
    [[nodiscard]] double stopEdge() const
    {
        if (m_spec.stopEdge > 0 && isEven()) {
            const double sum = m_spec.edges.front() + m_spec.edges.back();
            const double share = std::abs(2 * m_spec.stopEdge - sum) / (m_spec.edges.back() - m_spec.edges.front());
            return std::min(passesInside() ? share : 1 / share, 1e6);
        }
        if (m_spec.stopEdge > 0)
            return std::min(prototypeFrequencyOf(m_spec, m_spec.stopEdge), 1e6);
        if (m_prototype.stopEdge > 0)
            return std::min(1.05 * m_prototype.stopEdge, 1e3);
        // Twice the edge is where open stubs stop everything.
        return m_spec.form == Form::Stubs && m_spec.pass == Pass::Low ? 1.5 : 2;
    }

    void chooseBands()
    {
        const double edge = m_spec.edges.front();
        // An elliptic filter of order 3 has the peak of its stop band at twice that band's edge.
        const double beyond = (m_spec.response == Response::Elliptic ? 2.2 : 1.5) * stopEdge();
        const std::vector<double> far = edgesAt(passesInside() ? std::max(3.0, beyond) : 1.0 / 3, 0.02);
        std::vector<double> stopEdges = edgesAt(stopEdge(), 0.03);
        const double start = m_spec.hasTwoEdges() ? far.front() : std::min(edge / 20, stopEdges.front() / 2);
        const int digits = m_spec.hasTwoEdges() && far.back() - far.front() < edge / 10 ? 7 : 3;
        const auto rounded = [digits](double hertz) { return QString::number(hertz, 'g', digits).toDouble(); };
        m_sweep = {rounded(start), rounded(far.back())};
        if (m_spec.stopEdge <= 0 && digits < 7) {
            for (double& hertz : stopEdges)
                hertz = QString::number(hertz, 'g', 4).toDouble();
        }

        const auto bandsOf = [this](const std::vector<double>& edges, bool inside) -> Bands {
            if (inside)
                return {{edges.size() > 1 ? edges.front() : m_sweep.first, edges.back()}};
            if (edges.size() == 1)
                return {{edges.back(), m_sweep.second}};
            return {{m_sweep.first, edges.front()}, {edges.back(), m_sweep.second}};
        };
        m_passes = bandsOf(m_spec.edges, passesInside());
        m_stops = bandsOf(stopEdges, !passesInside());
        // Lines pass again at higher frequencies, and stop again.
        if (m_spec.form == Form::Stepped)
            m_stops.back().second = 1.2 * stopEdges.front();
        else if (m_spec.form == Form::Stubs && m_spec.pass == Pass::Low)
            m_stops.back().second = std::max(stopEdges.front(), 4 * edge - stopEdges.front());
        else if (m_spec.form == Form::Stubs && m_spec.pass == Pass::High)
            m_passes.back().second = 2.9 * edge;
    }

    [[nodiscard]] Diagram diagramOf(const std::vector<LadderPart>& parts) const
    {
        Diagram diagram;
        diagram.settings.referenceImpedance = m_spec.reference;
        diagram.settings.sweep = {inHertz(m_sweep.first), inHertz(m_sweep.second), 601.0};
        diagram.blocks = {{"P1", "port", {{"number", 1.0}}}, {"P2", "port", {{"number", 2.0}}}};
        if (m_load != m_spec.reference)
            diagram.blocks.back().params["z0"] = Value(typeable(m_load, Quantity::Impedance, 7));
        insertLadder(diagram, parts, {"P1", 1}, {"P2", 1});
        return diagram;
    }

    static Value inHertz(double frequency) { return typeable(frequency, Quantity::Frequency, 7); }

    /// Widens the pass band from too narrow until it reaches the edge.
    [[nodiscard]] double wideningToEdge() const
    {
        const double edge = m_spec.edges.front();
        const auto reaches = [&](double widening) {
            return -largestLevel(diagramOf(partsOf(m_spec, m_prototype, widening).parts), 1, {{edge, edge}}) <=
                   lossAtEdge();
        };
        double step = 0.02;
        double narrow = 0.8;
        while (narrow < 1.8 && !reaches(narrow + step))
            narrow += step;
        if (narrow >= 1.8)
            return 1;
        for (int halving = 0; halving < 12; ++halving) {
            step /= 2;
            narrow += reaches(narrow + step) ? 0 : step;
        }
        return narrow + step;
    }

    /// Lines are no lumped parts, so the ripple is uneven. This keeps it down, and gains what attenuation it can.
    void levelRipple()
    {
        const Value none = QString();
        const Value stop = inHertz(m_stops.front().first);
        m_diagram.view.goals = {{"db(S11)", none, inHertz(m_spec.edges.front()), none, reflectionAtEdge(), 30},
                                {"db(S21)", stop, stop, none, -attenuation()}};
        m_diagram = nearestOptimum(m_diagram);
        m_diagram.view.goals.clear();
    }

    /// Printed lines have a loss that no tuning takes away, so their pass band is judged by its reflection.
    void addGoals(double stopped)
    {
        const Value none = QString();
        const auto add = [&](const QString& trace, const Bands& bands, double level, bool isLeast) {
            const auto end = [&](double hertz) {
                return hertz == m_sweep.first || hertz == m_sweep.second ? none : inHertz(hertz);
            };
            const Value typed = QString("%1 dB").arg(std::round(10 * level) / 10);
            for (const auto& [from, to] : bands)
                m_diagram.view.goals.push_back(
                    {trace, end(from), end(to), isLeast ? typed : none, isLeast ? none : typed});
        };
        if (m_spec.form == Form::Lumped) {
            add("db(S21)", m_passes, -lossAtEdge() - std::max(0.5, lossAtEdge() / 3), true);
        } else {
            const double reflection = largestLevel(m_diagram, 0, m_passes);
            add("db(S11)", m_passes, reflection + std::min(2.5, -reflection / 4), false);
        }
        add("db(S21)", m_stops, -stopped, false);
    }

    /// Below these, a part's pads and leads count for more than the part.
    void noteSmallestPart()
    {
        const std::map<Quantity, double> least{{Quantity::Inductance, 0.5e-9}, {Quantity::Capacitance, 0.1e-12}};
        std::optional<LadderPart::Tuned> smallest;
        const auto shareOf = [&](const LadderPart::Tuned& value) { return value.value / least.at(value.quantity); };
        for (const LadderPart& part : m_spec.form == Form::Lumped ? m_parts : std::vector<LadderPart>()) {
            for (const LadderPart::Tuned& value : part.tuned)
                smallest = shareOf(value) < (smallest ? shareOf(*smallest) : 1) ? value : smallest;
        }
        if (!smallest)
            return;
        const QStringList forms{Tr::tr("stepped impedances or stubs"), Tr::tr("stubs"), Tr::tr("coupled lines"),
                                Tr::tr("stubs")};
        m_diagram.notes.push_back({Tr::tr("This needs a part of %1, but none below about %2 can be bought and "
                                          "soldered. Make the filter of %3 instead.")
                                       .arg(formatQuantity(smallest->value, smallest->quantity, 3),
                                            formatQuantity(least.at(smallest->quantity), smallest->quantity),
                                            forms[static_cast<int>(m_spec.pass)]),
                                   {0, 6 * static_cast<int>(m_diagram.notes.size())}});
    }

    FilterSpec m_spec;
    FilterPrototype m_prototype;
    std::pair<double, double> m_sweep;
    Bands m_passes;
    Bands m_stops;
    std::vector<LadderPart> m_parts;
    double m_load = 0;
    Diagram m_diagram;
};

} // namespace

Diagram designFilter(const FilterSpec& spec)
{
    requireFeasible(spec);
    if (spec.stopEdge <= 0)
        return FilterDesign(spec).finished();
    // An elliptic filter reaches exactly its attenuation, so it is asked for more, to have a margin.
    FilterSpec trial = spec;
    const bool isElliptic = spec.response == Response::Elliptic;
    trial.attenuation += isElliptic ? 2 : 0;
    const bool hasShortedStubs = spec.form == Form::Stubs && (spec.pass == Pass::High || spec.pass == Pass::Band);
    double most = 0;
    for (trial.order = hasShortedStubs ? 3 : 1; trial.order <= highestOrderOf(spec);
         trial.order += isElliptic ? 2 : 1) {
        FilterDesign design(trial);
        most = std::max(most, design.attenuation());
        if (most >= spec.attenuation)
            return design.finished(spec.attenuation);
    }
    throw InputError(
        Tr::tr("no order up to %1 gives %2 there, and the best gives %3; move that frequency further from the "
               "edge, or choose another response or form")
            .arg(QString::number(highestOrderOf(spec)), formatQuantity(spec.attenuation, Quantity::Level),
                 formatQuantity(most, Quantity::Level, 3)));
}

} // namespace scatterflow
