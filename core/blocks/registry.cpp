#include "core/blocks/registry.h"

#include "core/blocks/block_noise.h"
#include "core/blocks/common_pin.h"
#include "core/blocks/missing_part.h"
#include "core/blocks/subcircuit.h"
#include "core/input_error.h"
#include "core/limits.h"
#include "core/translation.h"
#include "core/values/format.h"

#include <algorithm>

// Each entry names a type's family, the function that declares the type, and its synonyms.
#define SCATTERFLOW_BLOCK_TYPES(X)                                                                                     \
    X(basic, portType, "source input output terminal Tor Quelle Eingang Ausgang")                                      \
    X(basic, lineType, "transmission tline cable delay Leitung Kabel Laufzeit")                                        \
    X(basic, seriesType, "impedance Längsimpedanz Serienimpedanz Reihenimpedanz")                                      \
    X(basic, shuntType, "impedance admittance parallel Querimpedanz Parallelimpedanz Admittanz")                       \
    X(basic, smatrixType,                                                                                              \
      "two-port twoport 2-port n-port network ABCD Zweitor Vierpol Mehrtor Streumatrix Kettenmatrix")                  \
    X(basic, touchstoneType, "s1p s2p snp data file measurement two-port Daten Datei Messung Zweitor Vierpol")         \
    X(basic, loadType, "termination antenna one-port Last Abschluss Verbraucher Antenne Eintor Zweipol")               \
    X(basic, stubType, "Stichleitung")                                                                                 \
    X(twoPorts, attenuatorType, "pad Dämpfungsglied Abschwächer")                                                      \
    X(twoPorts, transformerType, "Übertrager Trafo Transformator")                                                     \
    X(twoPorts, phaseShifterType, "Phasenschieber")                                                                    \
    X(twoPorts, isolatorType, "Einwegleitung Richtungsleitung")                                                        \
    X(twoPorts, amplifierType, "gain LNA transistor Verstärker")                                                       \
    X(smallSignal, vccsType, "VCCS controlled-source transconductance transistor gesteuerte Stromquelle Steilheit")    \
    X(smallSignal, vcvsType, "VCVS controlled-source opamp gesteuerte Spannungsquelle Operationsverstärker")           \
    X(smallSignal, cccsType, "CCCS controlled-source gesteuerte Stromquelle")                                          \
    X(smallSignal, ccvsType, "CCVS controlled-source transimpedance gesteuerte Spannungsquelle")                       \
    X(smallSignal, coupledInductorsType, "mutual coils gekoppelte Spulen Gegeninduktivität")                           \
    X(smallSignal, windingsType, "mutual coupled coils gekoppelte Spulen Wicklungen Gegeninduktivität")                \
    X(multiports, circulatorType, "Zirkulator")                                                                        \
    X(multiports, dividerType, "splitter combiner Wilkinson Leistungsteiler Teiler")                                   \
    X(multiports, couplerType, "Richtkoppler Koppler")                                                                 \
    X(multiports, quadratureHybridType, "quadrature branch-line coupler Koppler")                                      \
    X(multiports, ringHybridType, "rat-race ring magic tee coupler Ringkoppler Koppler")                               \
    X(multiports, coupledLinesType, "coupler gekoppelte Leitungen Koppler")                                            \
    X(physicalLines, coaxType, "cable Koaxialleitung Kabel")                                                           \
    X(physicalLines, rlgcType, "telegrapher Leitungsbeläge")                                                           \
    X(physicalLines, thruStandardType, "calibration kit through Kalibrierung Kalibriersatz")                           \
    X(printed, microstripType, "PCB Mikrostreifenleitung Streifenleitung Platine")                                     \
    X(printed, coupledMicrostripType, "PCB coupler gekoppelte Mikrostreifenleitungen Koppler Platine")                 \
    X(printed, microstripOpenType, "PCB microstrip Leerlauf Leitungsende Platine")                                     \
    X(printed, microstripStepType, "PCB microstrip Breitensprung Platine")                                             \
    X(printed, microstripTeeType, "PCB microstrip junction T-Stück Verzweigung Platine")                               \
    X(printed, microstripCrossType, "PCB microstrip junction Kreuzung Platine")                                        \
    X(printed, microstripBendType, "PCB microstrip corner mitre miter Knick Ecke Platine")                             \
    X(printed, microstripGapType, "PCB microstrip Spalt Platine")                                                      \
    X(printed, viaType, "PCB hole Durchkontaktierung Platine")                                                         \
    X(printed, radialStubType, "PCB fan butterfly Radialstichleitung Platine")                                         \
    X(printed, coplanarType, "PCB CPW CPWG waveguide Koplanarleitung Platine")                                         \
    X(printed, striplineType, "PCB triplate Streifenleitung Platine")                                                  \
    X(ends, generatorType, "source voltage Quelle Signalquelle Spannungsquelle")                                       \
    X(ends, matchType, "termination absorber Abschluss Anpassung Wellensumpf")                                         \
    X(ends, openType, "Leerlauf offen")                                                                                \
    X(ends, shortType, "ground gnd earth Masse Erde Kurzschluss")                                                      \
    X(ends, shortStandardType, "calibration kit Kalibrierung Kalibriersatz")                                           \
    X(ends, openStandardType, "calibration kit Kalibrierung Kalibriersatz")                                            \
    X(ends, loadStandardType, "calibration kit Kalibrierung Kalibriersatz")                                            \
    X(calibrations, solType, "")                                                                                       \
    X(calibrations, soltType, "")                                                                                      \
    X(calibrations, trlType, "")

namespace scatterflow {

#define SCATTERFLOW_DECLARE(family, function, words) BlockType function();
#define SCATTERFLOW_ADD(group, function, words)                                                                        \
    all.emplace_back(function()).family = group;                                                                       \
    all.back().synonyms = words;
SCATTERFLOW_BLOCK_TYPES(SCATTERFLOW_DECLARE)

const std::vector<BlockType>& blockTypes()
{
    return perLanguage([] {
        const QString basic = Tr::tr("Basic");
        const QString twoPorts = Tr::tr("Ideal two-ports");
        const QString smallSignal = Tr::tr("Sources and coils");
        const QString multiports = Tr::tr("Multiports");
        const QString physicalLines = Tr::tr("Physical lines");
        const QString printed = Tr::tr("Printed parts");
        const QString ends = Tr::tr("Terminations");
        const QString calibrations = Tr::tr("Calibrations");
        std::vector<BlockType> all;
        SCATTERFLOW_BLOCK_TYPES(SCATTERFLOW_ADD)
        for (BlockType& type : all) {
            if (!type.isPort)
                type.parameters.push_back(temperatureParameter());
        }
        return all;
    });
}

const std::vector<BlockType>& paletteEntries()
{
    return perLanguage([] {
        std::vector<BlockType> parts;
        const auto add = [&](const char* type, const QString& title, const QString& key, const QString& value,
                             const QString& synonyms) {
            BlockType& part = parts.emplace_back(*findBlockType(type));
            part.title = title;
            part.idPrefix = key.toUpper();
            part.family = Tr::tr("Lumped parts");
            part.synonyms = synonyms;
            part.preset = {{key, Value(value)}};
        };
        add("series", Tr::tr("Resistor, series"), "r", "50 Ω",
            "resistor series Serienwiderstand Längswiderstand Reihenwiderstand Vorwiderstand");
        add("shunt", Tr::tr("Resistor, shunt"), "r", "100 Ω", "resistor shunt Parallelwiderstand Querwiderstand");
        add("series", Tr::tr("Inductor, series"), "l", "10 nH",
            "inductor inductance coil series Serieninduktivität Längsinduktivität Serienspule Längsspule Drossel");
        add("shunt", Tr::tr("Inductor, shunt"), "l", "10 nH",
            "inductor inductance coil shunt Parallelinduktivität Querinduktivität Parallelspule Querspule");
        add("series", Tr::tr("Capacitor, series"), "c", "2 pF",
            "capacitor capacitance series Serienkondensator Längskondensator Serienkapazität Längskapazität");
        add("shunt", Tr::tr("Capacitor, shunt"), "c", "2 pF",
            "capacitor capacitance shunt Parallelkondensator Querkondensator Parallelkapazität Querkapazität");
        std::vector<BlockType> all = blockTypes();
        std::erase_if(all, std::mem_fn(&BlockType::corrects));
        const auto afterBasic =
            std::ranges::find_if(all, [&](const BlockType& type) { return type.family != all.front().family; });
        all.insert(afterBasic, parts.begin(), parts.end());
        return all;
    });
}

const BlockType* findBlockType(const QString& name)
{
    const std::vector<BlockType>& types = blockTypes();
    const auto found = std::ranges::find(types, name, &BlockType::name);
    if (found != types.end())
        return &*found;
    if (name == missingPartType().name)
        return &missingPartType();
    return name == subcircuitType().name ? &subcircuitType() : nullptr;
}

const BlockType* typeOf(const Block& block)
{
    return block.declaration.type ? block.declaration.type.get() : findBlockType(block.type);
}

QString describeUnknownType(const QString& name)
{
    QStringList names;
    for (const BlockType& type : blockTypes())
        names << type.name;
    names << subcircuitType().name;
    return Tr::tr("unknown block type %1; the types are %2").arg(inQuotes(name), names.join(", "));
}

const NetworkData* dataOf(const Block& block)
{
    for (const auto& [key, argument] : block.params) {
        if (const auto* embedded = std::get_if<Embedded>(&argument))
            return embedded->data.get();
    }
    return nullptr;
}

const NetworkData* dataIn(const Block& block, const QString& key)
{
    const auto found = block.params.find(key);
    const auto* embedded = found == block.params.end() ? nullptr : std::get_if<Embedded>(&found->second);
    return embedded ? embedded->data.get() : nullptr;
}

bool chooses(const Block& block, const QString& key, QStringView choice)
{
    const Value* value = findValue(block, key);
    return value && typedText(*value).trimmed().compare(choice, Qt::CaseInsensitive) == 0;
}

std::size_t pinCount(const Block& block)
{
    const BlockType* type = typeOf(block);
    if (!type || isSubcircuit(block) || type->corrects)
        return type ? type->pins : 0;
    if (type->pinsOf)
        return type->pinsOf(block);
    const auto withCommon = [&](std::size_t rows) { return rows <= 2 && hasCommonPin(block) ? rows + 1 : rows; };
    if (const NetworkData* data = dataOf(block))
        return withCommon(data->ports());
    for (const Parameter& parameter : type->parameters) {
        const auto found =
            parameter.kind == Parameter::Kind::Matrix ? block.params.find(parameter.key) : block.params.end();
        const auto* grid = found == block.params.end() ? nullptr : std::get_if<ValueGrid>(&found->second);
        if (grid && !grid->empty())
            return withCommon(std::min(grid->size(), limits::ports + 1));
    }
    return type->pins;
}

int portNumberOf(const Block& block)
{
    const Value* value = isPort(block) ? findValue(block, "number") : nullptr;
    return value ? typedText(*value).toInt() : 0;
}

bool isPort(const Block& block)
{
    const BlockType* type = findBlockType(block.type);
    return type != nullptr && type->isPort;
}

bool isCalibration(const Block& block)
{
    const BlockType* type = dataOf(block) ? findBlockType(block.type) : nullptr;
    return type != nullptr && type->corrects;
}

QStringList blocksNamedBy(const Block& block)
{
    QStringList ids;
    if (!isCalibration(block))
        return ids;
    for (const Parameter& parameter : typeOf(block)->parameters) {
        if (const Value* id = parameter.namesBlock ? findValue(block, parameter.key) : nullptr)
            ids << typedText(*id);
    }
    return ids;
}

QStringList standardsOf(const Diagram& diagram)
{
    QStringList ids;
    for (const Block& block : diagram.blocks)
        ids << blocksNamedBy(block);
    return ids;
}

std::vector<BlockTerm> termsOf(const Block& block)
{
    std::vector<BlockTerm> terms = isCalibration(block) ? typeOf(block)->terms : std::vector<BlockTerm>();
    std::erase_if(terms,
                  [&](const BlockTerm& term) { return !term.needs.isEmpty() && !block.params.contains(term.needs); });
    return terms;
}

bool isFeed(const Block& block)
{
    const BlockType* type = findBlockType(block.type);
    return type != nullptr && (type->isPort || type->generates);
}

} // namespace scatterflow
