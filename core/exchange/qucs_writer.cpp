// Writes a diagram as a Qucs-S schematic, in the arrangement that it has here.
#include "core/blocks/registry.h"
#include "core/exchange/qucs_drawing.h"
#include "core/exchange/qucs_properties.h"
#include "core/exchange/writers.h"
#include "core/io/results.h"
#include "core/layout/arrange.h"
#include "core/layout/room.h"
#include "core/layout/routing.h"
#include "core/tr.h"
#include "core/values/conversions.h"
#include "core/values/excerpt.h"
#include "core/values/format.h"

#include <QFileInfo>

#include <array>

namespace scatterflow {
namespace qucs {
namespace {

/// From pin to pin of a resistor.
constexpr int partLength = 60;

QString escaped(const QString& text)
{
    QString plain;
    for (const QChar c : text) {
        if (c == u'\n' || c == u'\\')
            plain += c == u'\n' ? "\\n" : "\\\\";
        else
            plain += c.unicode() >= 32 && c.unicode() < 127
                         ? QString(c)
                         : QString("\\x%1").arg(static_cast<uint>(c.unicode()), 4, 16, QChar(u'0'));
    }
    return plain;
}

void referTo50Ohms(std::vector<Complex>& s, const BlockModel& model)
{
    std::vector<Complex> from;
    for (const Reference& reference : model.references)
        from.emplace_back(reference.ohms);
    if (!renormalise(s, from, std::vector(from.size(), 50.0)))
        throw NoCounterpart();
}

class SchematicWriter {
public:
    using Part = FlatCircuit::Part;

    /// `scale` is in units of Qucs to a step of our grid.
    SchematicWriter(const FlatCircuit& flat, const QString& fileName, int scale)
        : m_flat(flat), m_fileName(fileName), m_stem(PlainNames().take(QFileInfo(fileName).completeBaseName())),
          m_scale(scale), m_drawing(flat.netlist.nets.pins.size()), m_counterparts(flat)
    {
    }

    /// False if two nets would meet. Without wires, labels join the pins.
    bool run(bool withWires)
    {
        const Diagram& diagram = m_flat.diagram;
        const Nets& nets = m_flat.netlist.nets;
        Box extent = roomOf(diagram.blocks.front());
        for (const Block& block : diagram.blocks)
            extent = extent.united(roomOf(block));
        for (const Note& note : diagram.notes)
            extent = extent.united(roomOf(note));
        m_origin = {extent.left - 4, extent.top - 4};
        for (const Strand& strand : withWires ? routeWires(diagram, nets).strands : std::vector<Strand>()) {
            const PinIndex pin = nets.pins[strand.net].front();
            for (std::size_t end = 1; end < strand.path.size(); ++end)
                m_drawing.addWire(scaled(strand.path[end - 1]), scaled(strand.path[end]),
                                  m_flat.partAt(pin.block).nets[pin.pin]);
        }
        for (std::size_t block = 0; block < diagram.blocks.size(); ++block) {
            const Part part = m_flat.partAt(block);
            addBlock(part);
            for (const Target& pin : withWires || part.block.type == u"open" ? std::vector<Target>() : targetsOf(part))
                m_drawing.addLabel(pin.at, pin.net.value_or(0));
        }
        files[m_fileName] = finished(scaled({extent.right, extent.bottom + 10})).toUtf8();
        return !m_drawing.hasShortCircuit();
    }

    std::map<QString, QByteArray> files;
    Problems warnings;

private:
    [[nodiscard]] QPoint scaled(QPoint point) const { return (point - m_origin) * m_scale; }
    [[nodiscard]] QPoint centreOf(const Part& part) const { return scaled(part.block.at.value_or(QPoint())); }

    [[nodiscard]] std::vector<Target> targetsOf(const Part& part) const
    {
        std::vector<Target> targets;
        targets.reserve(part.nets.size());
        for (std::size_t pin = 0; pin < part.nets.size(); ++pin)
            targets.push_back({scaled(placeOfPin(part.block, pin).at), part.nets[pin]});
        return targets;
    }

    /// The way in which a part to ground hangs from its block's wire.
    [[nodiscard]] static QPoint downOf(const Part& part)
    {
        if (!isUpright(part.block))
            return {0, 1};
        return part.nets.size() == 1 ? -placeOfPin(part.block, 0).outward : QPoint(-1, 0);
    }

    void addOne(const Counterpart& one, const QString& name, QPoint centre, const std::vector<Target>& targets)
    {
        m_drawing.addPart(one.model->name, name, one.properties, centre, one.model->pins, targets);
    }

    /// In the block's wire, or from there to ground. An open stub ends nowhere.
    void addBranch(const Part& part, const std::vector<std::pair<QString, Counterpart>>& parts, bool endsOpen = false)
    {
        const std::vector<Target> pins = targetsOf(part);
        const bool isParallel = parts.size() > 1 && chooses(part.block, "topology", u"parallel");
        const bool isInWire = pins.size() == 2 && part.model.connection == Connection::Series;
        const QPoint way = isInWire ? -placeOfPin(part.block, 0).outward : downOf(part);
        const int length = isParallel ? partLength : partLength * static_cast<int>(parts.size());
        const QPoint rail = pins.size() == 2 ? centreOf(part) : pins[0].at;
        Target from{isInWire ? rail - way * (length / 2) : rail + way * (partLength / 2), pins[0].net};
        const Target end{from.at + way * length, isInWire ? part.nets[1] : m_drawing.addNet()};
        for (std::size_t pin = 0; pin < pins.size(); ++pin)
            m_drawing.addWire(pins[pin].at, !isInWire ? rail : std::array{from.at, end.at}.at(pin), part.nets[pin]);
        if (!isInWire)
            m_drawing.addWire(rail, from.at, part.nets[0]);
        if (!isInWire && !endsOpen)
            m_drawing.addGround(end.at);
        int index = 0;
        for (const auto& [letter, one] : parts) {
            const int aside = isParallel ? std::array{0, -80, 80}.at(static_cast<std::size_t>(index)) : 0;
            const bool isLast = ++index == std::ssize(parts);
            const Target to = isParallel || isLast ? end : Target{from.at + way * partLength, m_drawing.addNet()};
            addOne(one, parts.size() > 1 ? letter + u'_' + part.block.id : part.block.id,
                   (from.at + to.at) / 2 + way.transposed() * aside, {from, to});
            from = isParallel ? from : to;
        }
    }

    /// Qucs inverts their matrix, which it cannot where a coupling is perfect.
    void addWindings(const Part& part)
    {
        const auto coils = static_cast<int>(part.nets.size() / 2);
        QStringList properties{QString::number(coils)};
        for (const double value : m_flat.coilsOf(part.block)) {
            if (coils > mostCoilsInRow || (properties.size() > coils && std::abs(value) > 1 - 1e-12))
                throw NoCounterpart();
            properties << spelt(value, properties.size() > coils ? Quantity::Number : Quantity::Inductance);
        }
        if (coils < 2)
            throw NoCounterpart();
        m_drawing.addPart("MUTX", part.block.id, properties, centreOf(part), pinsOfCoilRow(coils), targetsOf(part));
    }

    void addCounterpart(const Part& part)
    {
        std::vector<Target> targets = targetsOf(part);
        if (part.block.type == u"open")
            return;
        if (part.block.type == u"short") {
            m_drawing.addGround(targets[0].at);
        } else if (isPort(part.block)) {
            addBranch(part,
                      {{{}, m_counterparts.filled("Pac", part, {{"number", QString::number(part.model.portNumber)}})}});
        } else if (part.block.type == u"stub" && part.model.connection == Connection::Shunt) {
            addBranch(part, {{{}, m_counterparts.of(part)}}, chooses(part.block, "end", u"open"));
        } else if (part.block.type == u"match" || typeOf(part.block)->parameter("topology")) {
            addBranch(part, m_counterparts.ofImpedance(part));
        } else if (part.block.type == u"stub") {
            throw NoCounterpart();
        } else if (part.block.type == u"windings") {
            addWindings(part);
        } else {
            const Counterpart one = m_counterparts.of(part);
            while (targets.size() < one.model->pins.size())
                targets.push_back({targets[targets.size() - 2].at + downOf(part) * partLength});
            addOne(one, part.block.id, centreOf(part), targets);
            if (part.block.type == u"coupled_microstrip" && !chooses(part.block, "thick_metal", u"widens") &&
                !std::exchange(m_hasCoupledStrips, true))
                warnings.push_back(
                    {Problem::Severity::Warning,
                     {part.block.id},
                     {},
                     Tr::tr("Qucs has other formulas for coupled strips, so a narrow filter shifts a little there")});
            if (part.block.type == u"microstrip" && part.block.params.contains("height"))
                warnings.push_back(
                    {Problem::Severity::Warning,
                     {part.block.id},
                     {},
                     Tr::tr("in Qucs it lies on a substrate, where its impedance changes a little with frequency")});
        }
    }

    void addMatrix(const Part& part, std::vector<Complex> s)
    {
        referTo50Ohms(s, part.model);
        QStringList properties{"S", QString::number(part.nets.size()), "open"};
        for (const Complex& entry : s)
            properties << exactText(entry.real()) +
                              (entry.imag() == 0 ? QString() : "+j*(" + exactText(entry.imag()) + u')');
        m_drawing.addPart("RFEDD", part.block.id, properties, centreOf(part), pinsOfBox(part.nets.size(), false),
                          targetsOf(part));
    }

    /// A file that Qucs can read stays as it is, with its noise. Any other block is sampled.
    [[nodiscard]] QByteArray touchstoneOf(const Part& part) const
    {
        const NetworkData* data = dataOf(part.block);
        const std::size_t ports = part.nets.size();
        if (data && part.block.params.size() == 1 &&
            data->name().endsWith(QString(".s%1p").arg(ports), Qt::CaseInsensitive) && !data->text.contains('[') &&
            !data->text.toLower().contains("port impedance"))
            return data->text;
        std::vector<double> frequencies(data ? 0 : m_flat.netlist.sweep.points);
        for (std::size_t point = 0; point < frequencies.size(); ++point)
            frequencies[point] = m_flat.netlist.sweep.at(point);
        SweepResult result(data ? data->frequencies : frequencies, std::vector(ports, 50.0));
        const Excerpt entries(m_flat.netlist.tape, part.model.s);
        for (std::size_t point = 0; point < result.points(); ++point) {
            const std::vector<Precise> exact = entries.at(result.frequencies()[point]);
            std::vector<Complex> s(exact.begin(), exact.end());
            if (!std::ranges::all_of(s, [](const Complex& entry) { return isFinite(entry); }))
                throw NoCounterpart();
            referTo50Ohms(s, part.model);
            for (std::size_t entry = 0; entry < s.size(); ++entry)
                result.trace(entry / ports, entry % ports)[point] = s[entry];
        }
        QByteArray text;
        writeResult(result, {.title = part.block.id},
                    [&](std::string_view piece) { text.append(piece.data(), std::ssize(piece)); });
        return text;
    }

    void addDataFile(const Part& part)
    {
        const std::size_t ports = part.nets.size();
        const QString name = m_fileNames.take(m_stem + u'_' + part.block.id) + QString(".s%1p").arg(ports);
        files[name] = touchstoneOf(part);
        std::vector<Target> targets = targetsOf(part);
        targets.push_back({centreOf(part) + downOf(part) * partLength});
        m_drawing.addPart("SPfile", part.block.id, {name, "polar", "linear", "open", QString::number(ports)},
                          centreOf(part), pinsOfDataFile(ports), targets);
        const QString remark =
            dataOf(part.block)
                ? Tr::tr("its data go beside the schematic, as %1")
                : Tr::tr("Qucs has no such part, so its S-matrix over the sweep goes beside the schematic, as %1");
        warnings.push_back({Problem::Severity::Warning, {part.block.id}, {}, remark.arg(name)});
    }

    void addBlock(const Part& part)
    {
        constexpr std::size_t mostTypedPorts = 8;
        constexpr std::size_t mostFilePorts = 40;
        try {
            addCounterpart(part);
            return;
        } catch (const NoCounterpart&) {
            if (isPort(part.block))
                throw InputError(Tr::tr("%1: a port of Qucs has a real impedance").arg(part.block.id));
        }
        try {
            if (part.nets.size() > mostFilePorts)
                throw NoCounterpart();
            if (const std::optional<std::vector<Complex>> s = part.fixedMatrix();
                s && part.nets.size() <= mostTypedPorts)
                addMatrix(part, *s);
            else
                addDataFile(part);
        } catch (const NoCounterpart&) {
            throw InputError(
                Tr::tr("%1: Qucs has no such part, and no Touchstone file can stand for it").arg(part.block.id));
        }
    }

    /// The simulation, the equations, the substrates and a plot go below the circuit.
    QString finished(QPoint corner)
    {
        const FrequencyRange& sweep = m_flat.netlist.sweep;
        const bool isOne = sweep.points == 1;
        const QString start = spelt(sweep.start, Quantity::Frequency);
        m_drawing.addSetting(".SP", m_drawing.names.take("SP1"),
                             {isOne ? "const" : std::array{"lin", "log"}.at(sweep.logarithmic ? 1 : 0), start,
                              spelt(sweep.stop, Quantity::Frequency), isOne ? start : QString::number(sweep.points),
                              "no", "1", "2", "no", "no"},
                             {60, corner.y()});
        QStringList equations;
        for (const auto& [name, value] : m_counterparts.equations)
            equations << name + u'=' + value;
        QString graphs;
        const QStringList colours{"#0000ff", "#ff0000", "#00aa00", "#ff00ff"};
        for (const QString& trace : m_flat.diagram.view.traces) {
            const auto entry = parseEntryName(trace);
            if (!entry || std::max(entry->first, entry->second) >= m_flat.netlist.ports.size())
                continue;
            const QString name = QString("dB_S%1_%2").arg(entry->first + 1).arg(entry->second + 1);
            equations << name + QString("=dB(S[%1,%2])").arg(entry->first + 1).arg(entry->second + 1);
            graphs += QString("\t<\"%1\" %2 0 3 0 0 0>\n").arg(name, colours[graphs.count(u'\n') % colours.size()]);
        }
        QPoint next(280, corner.y());
        if (!equations.isEmpty())
            m_drawing.addSetting("Eqn", m_drawing.names.take("Eqn1"), equations << "yes", next);
        for (const auto& [name, properties] : m_counterparts.substrates)
            m_drawing.addSetting("SUBST", name, properties, next += QPoint(220, 0));
        QString texts;
        for (const Note& note : m_flat.diagram.notes) {
            if (!note.text.isEmpty())
                texts += QString("  <Text %1 %2 12 #000000 0 \"").arg(scaled(note.at).x()).arg(scaled(note.at).y()) +
                         escaped(note.text) + "\">\n";
        }
        const bool hasTheirFormulas = std::ranges::any_of(m_flat.diagram.blocks, [](const Block& block) {
            return chooses(block, "thick_metal", u"widens") || chooses(block, "losses", u"attenuation");
        });
        const QString plot =
            QString(
                R"(  <Rect %1 %2 400 260 3 #c0c0c0 1 00 1 0 0.2 1 1 -0.1 0.5 1.1 1 -0.1 0.5 1.1 315 0 225 "" "" "">)")
                .arg(next.x() + 280)
                .arg(next.y() + 260);
        return QString("<Qucs Schematic 25.1.0>\n<Properties>\n  <View=0,0,%1,%2,1,0,0>\n  <Grid=10,10,1>\n  "
                       "<DataSet=%3.dat>\n"
                       "  <DataDisplay=%3.dpl>\n  <OpenDisplay=0>\n%4</Properties>\n<Symbol>\n</Symbol>\n")
                   .arg(std::max(corner.x(), next.x() + 720))
                   .arg(corner.y() + 340)
                   .arg(m_stem, hasTheirFormulas ? QString() : "  " + ourSignature + u'\n') +
               m_drawing.text() + "<Diagrams>\n" +
               (graphs.isEmpty() ? QString() : plot + u'\n' + graphs + "  </Rect>\n") + "</Diagrams>\n<Paintings>\n" +
               texts + "</Paintings>\n";
    }

    const FlatCircuit& m_flat;
    QString m_fileName;
    QString m_stem;
    int m_scale;
    QPoint m_origin;
    Drawing m_drawing;
    Counterparts m_counterparts;
    PlainNames m_fileNames;
    bool m_hasCoupledStrips = false;
};

} // namespace
} // namespace qucs

std::map<QString, QByteArray> printQucs(const Diagram& diagram, const QString& fileName, Problems& warnings)
{
    FlatCircuit flat(diagram);
    const auto tryOut = [&](int scale, bool withWires) {
        qucs::SchematicWriter writer(flat, fileName, scale);
        if (!writer.run(withWires))
            return std::map<QString, QByteArray>();
        warnings.insert(warnings.end(), writer.warnings.begin(), writer.warnings.end());
        return std::move(writer.files);
    };
    constexpr std::size_t mostRouted = 250;
    for (int attempt = flat.diagram.blocks.size() > mostRouted ? 2 : 0; attempt < 4; ++attempt) {
        if (attempt % 2 == 1)
            arrange(flat.diagram);
        if (std::map<QString, QByteArray> files = tryOut(attempt < 3 ? 20 : 60, attempt < 2); !files.empty())
            return files;
    }
    throw InputError(Tr::tr("the wires of this diagram are too tangled to be drawn in Qucs"));
}

} // namespace scatterflow
