#include "core/analysis/trace.h"

#include "core/analysis/trace_registry.h"
#include "core/tr.h"
#include "core/values/scope.h"
#include <array>

#include <QRegularExpression>

namespace scatterflow {

struct Trace::Parts {
    QString text;
    TraceTape tape;
    TermId term = Tape::zero;
    Dimension dimension;
    TraceShape shape = TraceShape::Plain;
    bool isReal = false;
    bool needsDerivatives = false;
    std::size_t leastPorts = 0;
    bool needsTwoPort = false;
    bool isLocal = true;
    bool accumulates = false;
    bool spansBand = false;
    QString source; ///< The source that drives its waves
    std::vector<WaveProbe> waves;
    std::vector<Term> powerRatios;
};

namespace {

/// The ports in what follows a result's name, or nothing if that is not what the result takes. Port 0 wraps around.
std::optional<NamedPorts> portsIn(const QString& suffix, TraceResult::Takes takes)
{
    static const QRegularExpression port(R"(^([0-9]{1,6})$)");
    static const QRegularExpression entry(R"(^(?|([0-9])([0-9])|([0-9]{1,6})_([0-9]{1,6}))$)");
    if (takes == TraceResult::Takes::Modes)
        return std::nullopt;
    if (takes == TraceResult::Takes::Nothing)
        return suffix.isEmpty() ? std::optional(NamedPorts{}) : std::nullopt;
    const QRegularExpressionMatch match = (takes == TraceResult::Takes::Port ? port : entry).match(suffix);
    if (!match.hasMatch())
        return std::nullopt;
    const auto index = [&](int group) { return std::size_t{match.captured(group).toUInt()} - 1; };
    return NamedPorts{index(1), index(match.lastCapturedIndex())};
}

QString spelledName(const TraceResult& result, NamedPorts ports)
{
    QString name = result.name;
    if (result.takes != TraceResult::Takes::Nothing)
        name += QString::number(ports.first + 1);
    if (result.takes >= TraceResult::Takes::Entry)
        name += (std::max(ports.first, ports.second) < 9 ? "" : "_") + QString::number(ports.second + 1);
    return name;
}

/// Null if there is none.
const TraceFunction* functionNamed(const QString& name)
{
    for (const TraceFunction& function : traceFunctions()) {
        if (name.compare(QLatin1String(function.name), Qt::CaseInsensitive) == 0)
            return &function;
    }
    return nullptr;
}

/// The names and functions that a trace has beyond those of a value, and what its use of them asks of a result.
class ResultNames : public Vocabulary {
public:
    /// `source` is filled in as the text is read, and must outlive the tape.
    ResultNames(TraceTape& tape, std::size_t ports, const WaveNames& waves, QString& source)
        : m_tape(&tape), m_ports(ports), m_waveNames(&waves), m_source(&source)
    {
    }

    [[nodiscard]] bool claims(const QString& name) const override { return m_waveNames->find(name).has_value(); }

    Measure valueOf(const QString& name) override
    {
        if (const std::optional<Observable> observable = m_waveNames->findObservable(name))
            return observe(*observable);
        if (name.contains(u'.'))
            throw InputError(
                Tr::tr("there is no wave %1; a block has Q1.a2, Q1.b2, Q1.u2, Q1.i2 and Q1.p, and a source G1.pav")
                    .arg(inQuotes(name)));
        if (isModeEntryName(name)) {
            const auto [out, in] = modesOfEntry(name, m_waveNames->pairs(), m_ports);
            for (const PortMode& mode : {out, in})
                requireEqualReferences(mode, m_waveNames->portImpedances());
            m_leastPorts = std::max({m_leastPorts, out.plus + 1, out.minus + 1, in.plus + 1, in.minus + 1});
            return {mixedModeEntry(*m_tape, out, in)};
        }
        const QString spelt = name == u"μ" || name == u"µ" ? QStringLiteral("mu") : name;
        for (const TraceResult& result : traceResults()) {
            const QString stem = result.name;
            if (!spelt.startsWith(stem, Qt::CaseInsensitive))
                continue;
            if (const std::optional<NamedPorts> ports = portsIn(spelt.mid(stem.size()), result.takes))
                return use(result, *ports, name);
        }
        throw InputError(
            Tr::tr("%1 is neither a variable nor a result such as S21, S12_3 or Zin1").arg(inQuotes(name)));
    }

    std::optional<Measure> applied(const QString& name, const Measure& argument) override
    {
        const TraceFunction* function = functionNamed(name);
        if (!function)
            return std::nullopt;
        const Term term = function->formula(*m_tape, argument);
        m_shapes[term.id()] = function->shape;
        m_isLocal = m_isLocal && function->isLocal;
        m_accumulates = m_accumulates || function->accumulates;
        return Measure{term, dimensionOf(function->quantity)};
    }

    [[nodiscard]] bool takesList(const QString& name) const override
    {
        const TraceFunction* function = functionNamed(name);
        return function != nullptr && function->summary != nullptr;
    }

    Measure appliedToList(const QString& name, const std::vector<Measure>& arguments) override
    {
        const Measure result = overBand(*m_tape, name, arguments, functionNamed(name)->summary);
        m_shapes[result.term.id()] = shapeOf(arguments.front().term.id(), result.dimension);
        m_isLocal = false;
        m_accumulates = m_spansBand = true;
        return result;
    }

    [[nodiscard]] bool spansBand() const { return m_spansBand; }
    [[nodiscard]] std::size_t leastPorts() const { return m_leastPorts; }
    [[nodiscard]] bool isLocal() const { return m_isLocal && m_waves.isEmpty(); }
    [[nodiscard]] bool accumulates() const { return m_accumulates; }
    [[nodiscard]] const QStringList& waves() const { return m_waves; }
    [[nodiscard]] bool needsTwoPort() const { return m_needsTwoPort; }

    [[nodiscard]] TraceShape shapeOf(TermId term, const Dimension& dimension) const
    {
        if (const auto declared = m_shapes.find(term); declared != m_shapes.end())
            return declared->second;
        if (dimension == dimensionOf(Quantity::Level))
            return TraceShape::Decibels;
        if (m_hasPoles)
            return TraceShape::WithPoles;
        const Operation& outermost = m_tape->tape()[term];
        const bool isMagnitude = outermost.op == Op::Function && outermost.function == Function::Abs;
        return isMagnitude && dimension == Dimension{} ? TraceShape::Magnitude : TraceShape::Plain;
    }

private:
    Measure observe(const Observable& observable)
    {
        using Kind = Observable::Kind;
        const Wave wave = observable.wave;
        const TraceInput power{.kind = TraceInput::Kind::Power, .wave = m_waveNames->nameOf(observable)};
        if (observable.kind == Kind::Term)
            return {probe(observable), observable.term.dimension};
        if (observable.kind == Kind::Power) {
            Term sum(m_tape->tape(), Tape::zero);
            for (Wave pin = wave; pin.pin < m_waveNames->pinCount(wave.owner); ++pin.pin)
                sum = sum + probe({Kind::Voltage, pin}) * conj(probe({Kind::Current, pin}));
            return {m_tape->labelled(power, real(0.5L * sum)), dimensionOf(Quantity::Power)};
        }
        if (observable.kind == Kind::Voltage || observable.kind == Kind::Current)
            return {probe(observable),
                    dimensionOf(observable.kind == Kind::Voltage ? Quantity::Voltage : Quantity::Current)};
        if (!m_waveNames->isSource(wave))
            return {probe(observable)};
        const QString name = m_waveNames->nameOf(wave);
        if (!m_source->isEmpty() && *m_source != name)
            throw InputError(Tr::tr("%1 and %2 are both sources, but only one can drive a trace").arg(*m_source, name));
        *m_source = name;
        if (observable.kind == Kind::Available)
            return {m_tape->labelled(power, real(probe(observable))), dimensionOf(Quantity::Power)};
        if (wave.kind == Wave::Kind::Generated)
            return {probe(observable)};
        return {m_tape->input(
            {TraceInput::Kind::Source},
            [](const SweepResult& result) { return TraceColumn(std::vector<Complex>(result.points(), 1)); }, {})};
    }

    Term probe(const Observable& observable)
    {
        const QString name = m_waveNames->nameOf(observable);
        if (m_waveNames->sources().empty())
            throw InputError(Tr::tr("no source drives %1").arg(name));
        if (!m_waves.contains(name))
            m_waves << name;
        const auto probed = [name, source = m_source](const SweepResult& result) {
            return result.wave({name, *source});
        };
        return m_tape->input(
            {.kind = TraceInput::Kind::Wave, .wave = name},
            [probed](const SweepResult& result) { return TraceColumn(probed(result)->trace(0, 0)); },
            [probed](const SweepResult& result) { return TraceColumn(probed(result)->derivative(0, 0)); });
    }

    Measure use(const TraceResult& result, NamedPorts ports, const QString& name)
    {
        if (result.needsTwoPort && m_ports != 2)
            throw InputError(
                Tr::tr("only a two-port has %1, and this is a %2-port").arg(name, QString::number(m_ports)));
        const std::size_t highest = std::max(ports.first, ports.second);
        if (highest >= m_ports)
            throw InputError(
                Tr::tr("there is no %1, since the diagram has no port %2").arg(name, QString::number(highest + 1)));
        m_leastPorts = std::max(m_leastPorts, highest + 1);
        m_needsTwoPort = m_needsTwoPort || result.needsTwoPort;
        m_hasPoles = m_hasPoles || result.shape == TraceShape::WithPoles;
        const Term term = result.formula(*m_tape, ports);
        if (result.shape == TraceShape::Plain && result.quantity == Quantity::Level)
            m_shapes[term.id()] = result.shape;
        return {term, dimensionOf(result.quantity)};
    }

    TraceTape* m_tape;
    std::size_t m_ports;
    const WaveNames* m_waveNames;
    QString* m_source;
    QStringList m_waves;
    std::size_t m_leastPorts = 0;
    bool m_needsTwoPort = false;
    bool m_hasPoles = false;
    bool m_isLocal = true;
    bool m_accumulates = false;
    bool m_spansBand = false;
    std::map<TermId, TraceShape> m_shapes;
};

TraceName describedResult(const TraceResult& result, NamedPorts ports)
{
    const QString name = spelledName(result, ports);
    const QString example =
        QString(result.example)
            .replace(spelledName(result, {result.takes >= TraceResult::Takes::Entry ? 1U : 0U, 0}), name);
    return {name, example, unitOf(result.quantity), Tr::tr(result.help), false};
}

void addFunctions(std::vector<TraceName>& names, std::size_t ports)
{
    for (const TraceFunction& function : traceFunctions()) {
        const QString example = QString(function.example).replace("S21", ports < 2 ? "S11" : "S21");
        names.push_back({function.name, example, unitOf(function.quantity), Tr::tr(function.help), true});
    }
}

} // namespace

std::variant<Trace, TraceError> Trace::read(const QString& text, const Variables& variables, std::size_t ports,
                                            const WaveNames& waves, const Adjustment& adjust)
{
    auto parts = std::make_shared<Parts>();
    parts->text = text;
    ResultNames names(parts->tape, ports, waves, parts->source);
    try {
        const Measure value = Scope(variables, parts->tape.tape(), adjust).measureWith(text, names);
        parts->term = value.term.id();
        parts->dimension = value.spelling.rescaled ? Dimension{} : value.dimension;
    } catch (const ExpressionError& error) {
        return TraceError{error.message(), error.position(), error.length()};
    }
    parts->powerRatios = parts->tape.powerRatiosOf(parts->term);
    parts->shape = names.shapeOf(parts->term, parts->dimension);
    parts->isReal = parts->tape.isReal(parts->term);
    parts->needsDerivatives = parts->tape.needsDerivatives(parts->term);
    parts->leastPorts = names.leastPorts();
    parts->needsTwoPort = names.needsTwoPort();
    parts->isLocal = names.isLocal() && !parts->tape.reads(TraceInput::Kind::Noise);
    parts->accumulates = names.accumulates();
    parts->spansBand = names.spansBand();
    if (parts->source.isEmpty() && !names.waves().isEmpty())
        parts->source = waves.nameOf(waves.sources().front());
    for (const QString& wave : names.waves())
        parts->waves.push_back({wave, parts->source});
    return Trace(std::move(parts));
}

const QString& Trace::text() const
{
    return m_parts->text;
}

Quantity Trace::quantity() const
{
    return quantityOf(m_parts->dimension).value_or(Quantity::Any);
}

QString Trace::unit() const
{
    return unitOfDimension(m_parts->dimension);
}

bool Trace::isReal() const
{
    return m_parts->isReal;
}

bool Trace::needsDerivatives() const
{
    return m_parts->needsDerivatives;
}

bool Trace::needsNoise() const
{
    return m_parts->tape.reads(TraceInput::Kind::Noise);
}

const std::vector<WaveProbe>& Trace::waves() const
{
    return m_parts->waves;
}

bool Trace::isLocal() const
{
    return m_parts->isLocal;
}

bool Trace::accumulates() const
{
    return m_parts->accumulates;
}

bool Trace::spansBand() const
{
    return m_parts->spansBand;
}

Term Trace::writtenTo(Tape& tape, const std::function<Term(const TraceInput&)>& write) const
{
    return m_parts->tape.copy(m_parts->term, tape, write);
}

std::vector<Term> Trace::closedFormsOn(Tape& tape, const std::function<Term(const TraceInput&)>& write) const
{
    if (accumulates() || needsDerivatives())
        return {};
    std::vector<Term> forms;
    for (const Term ratio : m_parts->powerRatios)
        forms.push_back(m_parts->tape.copy(ratio.id(), tape, write, true));
    return isGain() ? forms : std::vector{m_parts->tape.copy(m_parts->term, tape, write, true)};
}

bool Trace::isGain() const
{
    return !m_parts->powerRatios.empty();
}

const QString& Trace::source() const
{
    return m_parts->source;
}

TraceShape Trace::shape() const
{
    return m_parts->shape;
}

std::vector<Complex> Trace::complexOver(const SweepResult& result) const
{
    const Complex gap(std::nan(""), std::nan(""));
    const bool hasPorts = m_parts->needsTwoPort ? result.ports() == 2 : result.ports() >= m_parts->leastPorts;
    bool exact = m_parts->leastPorts == 0 || result.hasDerivatives();
    if (needsNoise() && !result.noise())
        return std::vector(result.points(), gap);
    exact = exact && (!needsNoise() || result.noise()->hasDerivatives());
    for (const WaveProbe& probe : waves()) {
        const SweepResult* wave = result.wave(probe);
        if (!wave)
            return std::vector(result.points(), gap);
        exact = exact && wave->hasDerivatives();
    }
    std::vector<Complex> values =
        hasPorts ? m_parts->tape.evaluate(m_parts->term, result, exact) : std::vector(result.points(), gap);
    const bool mayBeInfinite = isReal() && (shape() == TraceShape::Decibels || shape() == TraceShape::Vswr);
    std::ranges::replace_if(
        values, [&](const Complex& value) { return mayBeInfinite ? isUndefined(value) : !isFinite(value); }, gap);
    return values;
}

std::vector<Complex> Trace::over(const SweepResult& result) const
{
    std::vector<Complex> values = complexOver(result);
    if (isReal()) {
        const auto isComplex = [](const Complex& value) {
            return std::abs(value.imag()) > 1e-13 * std::abs(value.real());
        };
        std::ranges::replace_if(values, isComplex, Complex(std::nan(""), std::nan("")));
    }
    return values;
}

SweepOptions optionsFor(const std::vector<Trace>& traces)
{
    SweepOptions options;
    for (const Trace& trace : traces) {
        options.derivatives = options.derivatives || trace.needsDerivatives();
        options.noise = options.noise || trace.needsNoise();
        for (const WaveProbe& probe : trace.waves()) {
            if (std::ranges::count(options.waves, probe) == 0)
                options.waves.push_back(probe);
        }
    }
    return options;
}

QStringList modeEntriesOf(std::size_t ports, const WaveNames& waves)
{
    const auto isLacking = [ports](const std::vector<int>& pair) {
        return std::cmp_greater(std::ranges::max(pair), ports);
    };
    if (!waves.hasBalancedPorts() || std::ranges::any_of(waves.pairs(), isLacking))
        return {};
    const std::vector<PortMode> modes = modesOf(waves.pairs(), ports);
    QStringList names;
    for (const PortMode& in : modes) {
        for (const PortMode& out : modes)
            names << modeEntryName(out, in);
    }
    return names;
}

std::vector<TraceName> traceNames(std::size_t ports, const WaveNames& waves)
{
    std::vector<TraceName> names;
    for (const TraceResult& result : traceResults()) {
        if (result.takes == TraceResult::Takes::Modes) {
            for (const QString& entry : modeEntriesOf(ports, waves))
                names.push_back({entry, "db(" + entry + u')', {}, Tr::tr(result.help), false});
            continue;
        }
        const std::size_t rows = result.takes == TraceResult::Takes::Nothing ? 1 : ports;
        const std::size_t columns = result.takes == TraceResult::Takes::Entry ? ports : 1;
        for (std::size_t entry = 0; entry < rows * columns && (ports == 2 || !result.needsTwoPort); ++entry)
            names.push_back(describedResult(result, {entry / columns, entry % columns}));
    }
    addFunctions(names, ports);
    for (const Wave wave : waves.all()) {
        const QString name = waves.nameOf(wave);
        names.push_back(
            {name,
             wave.kind == Wave::Kind::Free ? name : QString(),
             {},
             waves.isSource(wave) ? Tr::tr("A source, which drives a trace that names it.") : Tr::tr("A wave."),
             false});
    }
    const std::array<std::pair<QString, QString>, 4> kinds{{{"V", Tr::tr("The peak voltage at a pin.")},
                                                            {"A", Tr::tr("The peak current into a pin.")},
                                                            {"W", Tr::tr("The power that a block absorbs.")},
                                                            {"W", Tr::tr("The power that a source has available.")}}};
    for (const Observable& observable : waves.observables()) {
        const auto& [unit, help] = kinds.at(static_cast<std::size_t>(observable.kind) - 1);
        names.push_back({waves.nameOf(observable), {}, unit, help, false});
    }
    for (const BlockTerm& term : waves.terms())
        names.push_back({term.name, term.name, unitOfDimension(term.dimension), term.help, false});
    return names;
}

std::vector<TraceName> traceOverview()
{
    std::vector<TraceName> names;
    for (const TraceResult& result : traceResults())
        names.push_back(describedResult(result, {result.takes >= TraceResult::Takes::Entry ? 1U : 0U, 0}));
    addFunctions(names, 2);
    return names;
}

} // namespace scatterflow
