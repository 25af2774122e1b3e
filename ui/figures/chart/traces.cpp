#include "ui/figures/chart/traces.h"

#include "core/blocks/block_type.h"
#include "core/symbolic/notation.h"
#include "core/translation.h"
#include "core/values/format.h"
#include "ui/figures/paint/colours.h"

#include <QRegularExpression>
#include <array>
#include <numeric>

namespace scatterflow {
namespace {

using Entry = std::pair<std::size_t, std::size_t>;

/// As an expression writes it: "S12_3".
QString nameInTraces(std::size_t row, std::size_t column)
{
    return entryName(row, column).replace(u',', u'_');
}

QString shortened(const QString& text)
{
    constexpr qsizetype longest = 44;
    const QString plain = text.simplified();
    return plain.size() > longest ? plain.left(longest - 1) + u'…' : plain;
}

/// Beside the reflections of single ports, which the chart has in its own way.
bool isOnSmithChart(const ViewSettings& view, const QString& trace)
{
    if (isReflectionName(trace))
        return isModeEntryName(trace);
    return view.traceStyles.contains(trace) && view.traceStyles.at(trace).onSmithChart;
}

class TraceChooser {
public:
    TraceChooser(const ViewSettings& view, const Variables& variables, std::size_t ports, const WaveNames& waves)
        : m_quantity(plotQuantity(view.quantity)), m_variables(variables), m_ports(ports), m_waves(waves)
    {
        QStringList typed;
        std::vector<Entry> entries;
        for (const QString& source : view.traces) {
            const std::optional<Entry> entry = parseEntryName(source);
            if (!entry)
                typed << source;
            else if (isPlotted(*entry) && entries.size() < mostTraces)
                entries.push_back(*entry);
        }
        const std::optional<Wave> output = waves.usualOutput();
        if (ports == 0 && typed.isEmpty() && output && !waves.sources().empty())
            typed << waves.nameOf(*output) + u'/' + waves.nameOf(waves.sources().front());
        if (ports > 0 && entries.empty() && typed.isEmpty() && m_quantity.reflectionsOnly)
            entries.emplace_back(0, 0);
        for (const Entry& entry : entries)
            addEntry(entry);
        for (const QString& source : typed.mid(0, static_cast<qsizetype>(mostTraces)))
            addTyped(source);
        for (const auto& [source, style] : view.traceStyles)
            applyStyle(source, style);
    }

    ChosenTraces chosen;

private:
    [[nodiscard]] bool isPlotted(Entry entry) const
    {
        return std::max(entry.first, entry.second) < m_ports &&
               (!m_quantity.reflectionsOnly || entry.first == entry.second);
    }

    void applyStyle(const QString& source, const TraceStyle& style)
    {
        QStringList parts{""};
        if (std::ranges::count(chosen.plotted, source, &PlottedTrace::source) == 2)
            parts = {"Re ", "Im "};
        qsizetype part = 0;
        for (PlottedTrace& trace : chosen.plotted) {
            if (trace.source != source)
                continue;
            trace.chosen = style;
            if (style.name.isEmpty())
                continue;
            trace.label = parts.value(part++) + shortened(style.name);
            trace.key = {{}, trace.label};
            if (trace.isTyped)
                trace.title = shortened(style.name);
        }
    }

    /// Null, and a bad trace, if the expression cannot be read.
    PlottedTrace* add(const QString& source, const QString& expression, bool isTyped)
    {
        std::variant<Trace, TraceError> read =
            isTyped ? Trace::read(expression, m_variables, m_ports, m_waves) : Trace::read(expression, {}, m_ports);
        if (const auto* error = std::get_if<TraceError>(&read)) {
            chosen.bad.push_back({source, {error->cause, 0, source.size()}});
            return nullptr;
        }
        return &chosen.plotted.emplace_back(
            PlottedTrace{source, std::get<Trace>(std::move(read)), isTyped, {}, {}, {}, {}});
    }

    void addEntry(Entry entry)
    {
        const auto [row, column] = entry;
        const QString name = nameInTraces(row, column);
        const QString index = m_quantity.reflectionsOnly ? QString::number(row + 1) : entryName(row, column).mid(1);
        for (const PlotQuantity::Part& part : m_quantity.parts) {
            const QString operand = part.expression.contains("Zin") ? index : name;
            PlottedTrace* trace = add(entryName(row, column), part.expression.arg(operand), false);
            if (!trace)
                continue;
            trace->key = {{}, part.before, {{}, part.letter, index, {}, 0, part.letter == u"τ"}, part.after};
            trace->label = inNotation(part.before + part.letter + withSubscripts(index) + part.after);
            trace->title = m_quantity.title.section(u',', 0, 0);
            trace->inDecibels = "db(" + name + u')';
            trace->colour = Theme::seriesOf(row, column);
            trace->style = &part == &m_quantity.parts.front() ? Qt::SolidLine : Qt::DashLine;
        }
    }

    /// It is shown as an entry is. The input impedance of a mode is in that mode's own reference, which a trace lacks.
    void addModeEntry(const QString& source)
    {
        const auto [out, in] = modesOfEntry(source, m_waves.pairs(), m_ports);
        const QString name = modeEntryName(out, in);
        const bool fits = m_quantity.parts.size() == 1 && (!m_quantity.reflectionsOnly || isReflectionName(name));
        const PlotQuantity& quantity = fits ? m_quantity : plotQuantities().front();
        const PlotQuantity::Part& part = quantity.parts.front();
        const std::size_t usual = Theme::seriesOf(out.port, in.port);
        const std::size_t colour =
            std::ranges::count(chosen.plotted, usual, &PlottedTrace::colour) > 0 ? freeColour() : usual;
        if (PlottedTrace* trace = add(source, part.expression.arg(name), true)) {
            trace->key = {{}, part.before, {{}, part.letter, name.mid(1), {}, 0, part.letter == u"τ"}, part.after};
            trace->label = inNotation(part.before + part.letter + withSubscripts(name.mid(1)) + part.after);
            trace->title = quantity.title.section(u',', 0, 0);
            trace->inDecibels = "db(" + name + u')';
            trace->colour = colour;
        }
    }

    [[nodiscard]] QStringList realPartsOf(const Trace& trace) const
    {
        if (trace.isReal())
            return {trace.text()};
        if (!trace.unit().isEmpty())
            return {"re(" + trace.text() + u')', "im(" + trace.text() + u')'};
        const PlotQuantity& quantity = m_quantity.parts.size() == 1 ? m_quantity : plotQuantities().front();
        return {quantity.parts.front().expression.arg(trace.text())};
    }

    /// The one that the fewest traces have yet. The first two are kept for S11 and S21 while there are others.
    [[nodiscard]] std::size_t freeColour() const
    {
        std::array<std::size_t, Theme::seriesCount> order{};
        std::iota(order.begin(), order.end(), 0);
        std::rotate(order.begin(), order.begin() + 2, order.end());
        return *std::ranges::min_element(order, {}, [this](std::size_t colour) {
            return std::ranges::count(chosen.plotted, colour, &PlottedTrace::colour);
        });
    }

    void addTyped(const QString& source)
    {
        const std::variant<Trace, TraceError> read = Trace::read(source, m_variables, m_ports, m_waves);
        if (const auto* error = std::get_if<TraceError>(&read)) {
            chosen.bad.push_back({source, *error});
            return;
        }
        const auto& whole = std::get<Trace>(read);
        if (isModeEntryName(source) && !m_variables.contains(source)) {
            addModeEntry(source);
            return;
        }
        const std::size_t colour = freeColour();
        const bool isRepeated = std::ranges::count(chosen.plotted, colour, &PlottedTrace::colour) > 0;
        Qt::PenStyle style = isRepeated ? Qt::DashDotLine : Qt::SolidLine;
        for (const QString& expression : realPartsOf(whole)) {
            PlottedTrace* trace = add(source, expression, true);
            if (!trace)
                return;
            trace->key.before = trace->label = trace->title = shortened(expression);
            if (!whole.isReal() && whole.unit().isEmpty())
                trace->inDecibels = "db(" + source + u')';
            else if (whole.quantity() == Quantity::Level)
                trace->inDecibels = source;
            trace->colour = colour;
            trace->style = style;
            style = Qt::DashLine;
        }
    }

    const PlotQuantity& m_quantity;
    const Variables& m_variables;
    std::size_t m_ports;
    const WaveNames& m_waves;
};

QString formatDecibels(double value)
{
    if (value < decibels(noiseFloor))
        return formatRatio(noiseFloor / 2, ComplexStyle::DecibelAngle);
    return formatFixed(value, 2) + " dB";
}

} // namespace

const std::vector<PlotQuantity>& plotQuantities()
{
    return perLanguage([] {
        return std::vector<PlotQuantity>{
            {"db", Tr::tr("Magnitude in dB"), {{"db(%1)", "|", "S", "|"}}},
            {"magnitude", Tr::tr("Magnitude, linear"), {{"abs(%1)", "|", "S", "|"}}},
            {"phase", Tr::tr("Phase"), {{"deg(%1)", "∠", "S"}}},
            {"unwrapped_phase", Tr::tr("Phase, unwrapped"), {{"unwrap(%1)", "∠", "S"}}},
            {"group_delay", Tr::tr("Group delay"), {{"delay(%1)", "", "τ"}}},
            {"vswr", Tr::tr("VSWR"), {{"vswr(%1)", "", Tr::tr("VSWR")}}, true},
            {"impedance", Tr::tr("Input impedance"), {{"re(Zin%1)", "Re ", "Z"}, {"im(Zin%1)", "Im ", "Z"}}, true},
        };
    });
}

const PlotQuantity& plotQuantity(const QString& key)
{
    const auto found = std::ranges::find(plotQuantities(), key, &PlotQuantity::key);
    return found == plotQuantities().end() ? plotQuantities().front() : *found;
}

std::vector<double> PlottedTrace::over(const SweepResult& result, const Variables& variables,
                                       const WaveNames& waves) const
{
    const std::variant<Trace, TraceError> there = isTyped ? Trace::read(trace.text(), variables, result.ports(), waves)
                                                          : Trace::read(trace.text(), {}, result.ports());
    const auto* read = std::get_if<Trace>(&there);
    const auto isLacking = [&](const WaveProbe& probe) { return result.wave(probe) == nullptr; };
    if (!read || read->unit() != trace.unit() || std::ranges::any_of(read->waves(), isLacking))
        return {};
    const std::vector<Complex> values = read->over(result);
    std::vector<double> curve(values.size());
    std::ranges::transform(values, curve.begin(), [](const Complex& value) { return value.real(); });
    return curve;
}

QString PlottedTrace::format(double value) const
{
    const QString unit = trace.unit();
    if (std::isnan(value))
        return "—";
    if (std::isinf(value))
        return ((value < 0 ? "−∞ " : "∞ ") + unit).trimmed();
    if (unit == u"dB")
        return trace.shape() == TraceShape::Decibels ? formatDecibels(value) : formatFixed(value, 2) + " dB";
    if (unit == u"°")
        return formatFixed(value, 1) + unit;
    const double shown = std::abs(value) < 1e-9 * noticeable(unit) ? 0 : value;
    if (takesPrefix(unit))
        return formatEngineering(shown, unit);
    const bool isModerate = shown == 0 || (std::abs(shown) >= 5e-3 && std::abs(shown) < 1e6);
    return ((isModerate ? formatFixed(shown, 3) : formatQuantity(shown, Quantity::Number, 3)) + u' ' + unit).trimmed();
}

SweepOptions ChosenTraces::needs() const
{
    std::vector<Trace> traces;
    for (const PlottedTrace& each : plotted)
        traces.push_back(each.trace);
    return optionsFor(traces);
}

ChosenTraces chooseTraces(const ViewSettings& view, const Variables& variables, std::size_t ports,
                          const WaveNames& waves)
{
    return ports == 0 && waves.sources().empty() ? ChosenTraces() : TraceChooser(view, variables, ports, waves).chosen;
}

std::vector<std::size_t> chooseReflections(const ViewSettings& view, std::size_t ports)
{
    std::vector<std::size_t> chosen;
    for (const QString& source : view.traces) {
        const std::optional<Entry> entry = parseEntryName(source);
        if (entry && entry->first == entry->second && entry->first < ports && chosen.size() < mostTraces)
            chosen.push_back(entry->first);
    }
    const auto isThere = [&](const QString& trace) { return isOnSmithChart(view, trace); };
    if (chosen.empty() && ports > 0 && std::ranges::none_of(view.traces, isThere))
        chosen.push_back(0);
    return chosen;
}

std::vector<Complex> SmithTrace::over(const SweepResult& result) const
{
    std::vector<Complex> values = trace.over(result);
    const double reference = result.ports() > 0 ? result.references().front() : 50;
    for (Complex& value : values) {
        if (trace.quantity() == Quantity::Impedance)
            value = (value - reference) / (value + reference);
        else if (trace.quantity() == Quantity::Admittance)
            value = (1.0 - value * reference) / (1.0 + value * reference);
    }
    return std::ranges::any_of(values, isFinite<double>) ? values : std::vector<Complex>();
}

std::vector<SmithTrace> chooseSmithTraces(const ViewSettings& view, const Curves& curves)
{
    std::vector<SmithTrace> all;
    if (!curves.sweep ||
        std::ranges::none_of(view.traces, [&](const QString& trace) { return isOnSmithChart(view, trace); }))
        return all;
    ViewSettings plain = view;
    plain.quantity = plotQuantities().front().key;
    const std::size_t ports = curves.sweep->ports();
    for (PlottedTrace& each : chooseTraces(plain, curves.variables, ports, curves.waves()).plotted) {
        const auto read = each.isTyped ? Trace::read(each.source, curves.variables, ports, curves.waves())
                                       : Trace::read(QString(each.source).replace(u',', u'_'), {}, ports);
        const auto* trace = std::get_if<Trace>(&read);
        if (!trace || trace->isReal() || !isOnSmithChart(view, each.source) ||
            (!all.empty() && all.back().plotted.source == each.source))
            continue;
        each.label = shortened(each.chosen.name.isEmpty() ? each.source : each.chosen.name);
        each.key = {{}, each.key.symbol.letter.isEmpty() ? each.label : QString(), each.key.symbol};
        all.push_back({std::move(each), *trace});
    }
    return all;
}

bool isReflectionName(const QString& trace)
{
    static const QRegularExpression alike(R"(^s(dd|cc|ss)?(?|(\d)\2|(\d+)[_,]\2)$)",
                                          QRegularExpression::CaseInsensitiveOption);
    return trace.trimmed().contains(alike);
}

QStringList complexTracesOf(const ViewSettings& view, const Variables& variables, std::size_t ports,
                            const WaveNames& waves)
{
    QStringList traces = view.traces;
    traces.removeIf([&](const QString& text) {
        const auto read =
            Trace::read(parseEntryName(text) ? QString(text).replace(u',', u'_') : text, variables, ports, waves);
        return !std::holds_alternative<Trace>(read) || std::get<Trace>(read).isReal();
    });
    return traces;
}

std::vector<std::pair<QString, QString>> commonTraces(std::size_t ports)
{
    if (ports == 0)
        return {};
    const QString through = ports > 1 ? "S21" : "S11";
    std::vector<std::pair<QString, QString>> common{{Tr::tr("Phase"), "deg(" + through + u')'},
                                                    {Tr::tr("Group delay"), "delay(" + through + u')'},
                                                    {Tr::tr("VSWR"), "vswr(S11)"},
                                                    {Tr::tr("Input impedance"), "Zin1"}};
    if (ports <= 4) {
        QString lost = "1";
        for (std::size_t row = 0; row < ports; ++row)
            lost += "-abs(" + nameInTraces(row, 0) + ")^2";
        common.emplace_back(Tr::tr("Absorbed power"), lost);
    }
    if (ports == 2)
        common.insert(common.end(), {{Tr::tr("Stability"), "K"},
                                     {Tr::tr("Stability"), "mu"},
                                     {Tr::tr("Greatest gain"), "Gmax"},
                                     {Tr::tr("Noise figure"), "NF"}});
    if (ports > 2)
        common.insert(common.end(),
                      {{Tr::tr("Amplitude balance"), "db(S21/S31)"}, {Tr::tr("Phase difference"), "deg(S21/S31)"}});
    return common;
}

} // namespace scatterflow
