// scatterflow-cli waves: the waves, voltages, currents and powers at every pin.
#include "app/cli/command.h"
#include "core/io/json_text.h"
#include "core/study/displays.h"
#include "core/symbolic/notation.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow::cli {
namespace {

using json::member;

template <typename Row>
QStringList rowsOfPins(const Diagram& diagram, const WaveField& field, std::size_t drive, Row row)
{
    QStringList rows;
    for (std::size_t block = 0; block < diagram.blocks.size(); ++block) {
        for (std::size_t pin = 0; pin < field.graph().netlist.nets.pinCount(block); ++pin)
            rows << row(pinAt(diagram, {block, pin}).text(), field.at({block, pin}, drive));
    }
    return rows;
}

QByteArray asJson(const Diagram& diagram, const WaveField& field, std::size_t drive)
{
    const QStringList pins = rowsOfPins(diagram, field, drive, [](const QString& name, const PinWaves& waves) {
        return member(
            name, json::object({member("a", json::complex(waves.a)), member("b", json::complex(waves.b)),
                                member("u", json::complex(waves.voltage())),
                                member("i", json::complex(waves.current())), member("power", exactText(waves.power())),
                                member("z0", waves.reactance == 0
                                                 ? exactText(waves.referenceImpedance)
                                                 : json::complex({waves.referenceImpedance, waves.reactance}))}));
    });
    const auto shares = [](const std::vector<PowerBudget::Share>& list) {
        QStringList members;
        for (const auto& [block, power] : list)
            members << member(block, exactText(power));
        return json::object(members);
    };
    const PowerBudget budget = field.budget(drive);
    return json::document({member("frequency", exactText(field.frequency())),
                           member("drive", QString::number(drive + 1)), member("pins", json::lines(pins, "{}")),
                           member("budget", json::lines({member("incident", exactText(budget.incident)),
                                                         member("reflected", exactText(budget.reflected)),
                                                         member("transmitted", shares(budget.transmitted)),
                                                         member("absorbed", shares(budget.absorbed))},
                                                        "{}"))});
}

/// With a prefix where the whole is so small that six decimals would show little.
QString watts(double power, double whole)
{
    return whole > 0.01 ? formatFixed(power, 6) + " W"
                        : formatEngineering(std::abs(power) < 1e-12 * whole ? 0 : power, "W", 6);
}

QByteArray asText(const Diagram& diagram, const WaveField& field, std::size_t drive)
{
    const auto line = [](const QStringList& cells) {
        QString text = cells.front().simplified().leftJustified(10);
        for (const QString& cell : cells.mid(1))
            text += cell.rightJustified(20);
        return text;
    };
    const auto polar = [](const Complex& value) { return formatRatio(value, ComplexStyle::MagnitudeAngle, 0); };
    const QString hertz = formatEngineering(field.frequency(), "Hz", 6);
    const bool byPort = drive < field.ports();
    QStringList lines{
        byPort ? Tr::tr("At %1, with a = 1 √W at port %2. a, I and P count into each block.").arg(hertz).arg(drive + 1)
               : Tr::tr("At %1, driven by %2. Values are peaks, and a, I and P count into each block.")
                     .arg(hertz, diagram.blocks[field.graph().netlist.waves.sources()[drive].owner].id.simplified()),
        "", line({Tr::tr("Pin"), "a / √W", "b / √W", inNotation(Name{{}, "U"}).letter + " / V", "I / mA", "P / W"})};
    lines << rowsOfPins(diagram, field, drive, [&](const QString& name, const PinWaves& waves) {
        return line({name, polar(waves.a), polar(waves.b), polar(waves.voltage()), polar(1000.0 * waves.current()),
                     formatFixed(waves.power(), 6)});
    });

    const PowerBudget budget = field.budget(drive);
    const auto share = [&](const QString& label, double power) {
        lines << label.simplified().leftJustified(24) + watts(power, budget.incident).rightJustified(14) +
                     (formatFixed(100 * power / budget.incident, 2) + " %").rightJustified(12);
    };
    lines << "";
    share(byPort ? Tr::tr("Incident") : Tr::tr("Available"), budget.incident);
    share(byPort ? Tr::tr("Reflected") : Tr::tr("Not drawn"), budget.reflected);
    for (const auto& [port, power] : budget.transmitted)
        share(Tr::tr("Transmitted to %1").arg(port), power);
    for (const auto& [block, power] : budget.absorbed)
        share(Tr::tr("Absorbed in %1").arg(block), power);
    return (lines.join(u'\n') + u'\n').toUtf8();
}

QByteArray asJson(const NoiseBudget& budget, const WaveField& field)
{
    QStringList shares;
    for (const NoiseBudget::Share& share : budget.shares)
        shares << member(field.graph().netlist.ids[share.block], exactText(share.excess));
    return json::document({member("frequency", exactText(field.frequency())),
                           member("noise_factor", exactText(budget.factor)),
                           member("excess", json::lines(shares, "{}"))});
}

QByteArray asText(const NoiseBudget& budget, const WaveField& field)
{
    QString text;
    for (const QStringList& row : noiseTable(budget, field.graph().netlist))
        text += row[0].leftJustified(24) + row[1].rightJustified(14) + row[2].rightJustified(12) + u'\n';
    if (const QString formula = friisFormula(budget); !formula.isEmpty())
        text += u'\n' + formula + u'\n';
    return text.toUtf8();
}

void runWaves(const Invocation& call)
{
    const bool json = call.format({"text", "json"}, {"txt", "json"}) == 1;
    bool isNumber = true;
    std::size_t port = call.has("drive") ? call.value("drive").toUInt(&isNumber) : 1;
    if (!call.has("at"))
        throw UsageError(Tr::tr("waves needs --at FREQUENCY"));
    const Study study = call.study();
    const WaveNames& waves = study.netlist().waves;
    if (const std::optional<Wave> generator = isNumber ? std::nullopt : waves.find(call.value("drive") + ".bs"))
        port = static_cast<std::size_t>(std::ranges::find(waves.sources(), *generator) - waves.sources().begin()) + 1;
    if (port == 0)
        throw UsageError(Tr::tr("--drive takes a port's number or a generator's id"));
    const WaveField field = *call.take(study.waves(call.frequency(study)));
    if (port > field.drives())
        throw InputError(Tr::tr("--drive: the diagram has no port %1").arg(port));
    if (call.has("noise")) {
        const NoiseBudget budget = *call.take(noiseBudgetAt(study, field.frequency()));
        call.output(json ? asJson(budget, field) : asText(budget, field));
        return;
    }
    call.output(json ? asJson(study.diagram(), field, port - 1) : asText(study.diagram(), field, port - 1));
}

} // namespace

Command wavesCommand()
{
    return {"waves",
            Tr::tr("Show the waves, voltages, currents and powers at every pin."),
            {{"drive", Tr::tr("The port that gets a = 1 √W, or a generator's id. Default: the first."), "PORT"},
             {"noise", Tr::tr("Show a two-port's noise budget instead.")},
             {"format", Tr::tr("text or json. Default: by OUT's extension, else text."), "FORMAT"}},
            {"waves divider.sflow --at 1GHz --drive 2"},
            runWaves};
}

} // namespace scatterflow::cli
