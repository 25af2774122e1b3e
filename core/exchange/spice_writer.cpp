// Writes a diagram as one SPICE sub-circuit, of parts that ngspice has.
#include "core/blocks/floating.h"
#include "core/blocks/registry.h"
#include "core/exchange/flat_circuit.h"
#include "core/exchange/writers.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

class SpiceWriter {
public:
    using Part = FlatCircuit::Part;

    explicit SpiceWriter(const Diagram& diagram) : m_flat(diagram) {}

    QByteArray run(const QString& name, Problems& warnings)
    {
        if (m_flat.netlist.ports.empty())
            throw InputError(Tr::tr("there is no port; add one where the waves enter"));
        QStringList pins;
        QString head = "* " + m_flat.diagram.settings.title.simplified() +
                       "\n* Written by Scatterflow. Each pin is a port against node 0.\n";
        for (const std::size_t index : m_flat.netlist.ports) {
            const Part port = m_flat.partAt(index);
            pins << QString("p%1").arg(pins.size() + 1);
            m_id = port.block.id;
            if (const auto [known, isNew] = m_nodes.try_emplace(port.nets.front(), pins.back()); !isNew)
                put("V", {pins.back(), known->second}, "0");
            if (const Complex reference = port.model.references.front().impedance(); reference != 50.0) {
                const QString ohms = formatQuantity(reference, Quantity::Impedance, 9);
                head += "* " + pins.back() + " is meant for " + QString(ohms).replace(u'Ω', "Ohm").replace(u'−', u'-') +
                        u'\n';
                warnings.push_back(
                    {Problem::Severity::Warning,
                     {m_id},
                     {},
                     Tr::tr("a pin has no reference impedance, so its %1 stands only in a comment").arg(ohms)});
            }
        }
        QStringList refused;
        for (std::size_t index = 0; index < m_flat.diagram.blocks.size(); ++index) {
            try {
                m_id = m_flat.diagram.blocks[index].id;
                if (!isPort(m_flat.diagram.blocks[index]))
                    addBlock(m_flat.partAt(index));
            } catch (const NoCounterpart&) {
                refused << m_id + " (" + typeOf(m_flat.diagram.blocks[index])->title + u')';
            }
        }
        if (!refused.isEmpty())
            throw InputError(
                Tr::tr("SPICE has no parts that do what these blocks do: %1. Write the result as Touchstone instead")
                    .arg(refused.mid(0, 30).join(", ") + (refused.size() > 30 ? ", …" : "")));
        return (head + ".subckt " + PlainNames().take(name) + u' ' + pins.join(u' ') + u'\n' + m_text + ".ends\n")
            .toUtf8();
    }

private:
    using Side = std::pair<QString, QString>;

    [[nodiscard]] static QString text(double number) { return QString::number(number, 'g', 15); }
    [[nodiscard]] QString innerNode() { return QString("x%1").arg(++m_innerNodes); }

    QString nodeOf(const Part& part, std::size_t pin)
    {
        return pin < part.nets.size()
                   ? m_nodes.try_emplace(part.nets[pin], QString("n%1").arg(m_nodes.size() + 1)).first->second
                   : "0";
    }

    /// Returns the part's name.
    QString put(const QString& letter, const QStringList& nodes, const QString& rest)
    {
        QString name = m_names.take(m_id, letter);
        m_text += name + u' ' + nodes.join(u' ') + u' ' + rest + u'\n';
        return name;
    }

    /// SPICE would make 0 Ω a milliohm.
    void putLumped(const QString& letter, const Side& between, double value)
    {
        put(value == 0 && letter != u"C" ? "V" : letter, {between.first, between.second}, text(value));
    }

    void putLine(const Side& from, const Side& to, double ohms, double delay)
    {
        if (delay < 0)
            throw NoCounterpart();
        if (delay == 0)
            putTransformer(from, to, 1);
        else
            put("T", {from.first, from.second, to.first, to.second}, "Z0=" + text(ohms) + " TD=" + text(delay));
    }

    /// The loss is a matched attenuator at its end.
    void putLossyLine(const QString& from, const QString& to, double ohms, std::pair<double, double> delayAndLoss)
    {
        const auto [delay, loss] = delayAndLoss;
        const QString end = loss == 0 ? to : innerNode();
        putLine({from, "0"}, {end, "0"}, ohms, delay);
        if (loss != 0)
            putAttenuator(end, to, ohms, loss);
    }

    void putAttenuator(const QString& from, const QString& to, double ohms, double loss)
    {
        const double nepers = loss * static_cast<double>(nepersPerDecibel);
        putLumped("R", {from, to}, ohms * std::sinh(nepers));
        for (const QString& end : loss == 0 ? QStringList() : QStringList{from, to})
            putLumped("R", {end, "0"}, ohms / std::tanh(nepers / 2));
    }

    void putTransformer(const Side& first, const Side& second, double ratio)
    {
        const QString middle = innerNode();
        put("E", {first.first, middle, second.first, second.second}, text(ratio));
        put("F", {second.second, second.first, put("V", {middle, first.second}, "0")}, text(ratio));
    }

    void addImpedance(const Part& part)
    {
        const Side whole{nodeOf(part, 0), part.model.connection == Connection::Series ? nodeOf(part, 1) : "0"};
        if (part.block.type == u"stub") {
            const auto [delay, loss] = part.delayAndLoss();
            const QString far = chooses(part.block, "end", u"short") ? "0" : innerNode();
            const QString end = loss == 0 ? far : innerNode();
            putLine(whole, {end, "0"}, part.number("z0"), delay);
            if (loss != 0)
                putAttenuator(end, far, part.number("z0"), loss);
            return;
        }
        if (part.has("q_l") || part.has("q_c"))
            throw NoCounterpart();
        QStringList keys{"z", "r", "l", "c"};
        keys.removeIf([&](const QString& key) { return !part.has(key); });
        const bool isParallel = chooses(part.block, "topology", u"parallel");
        QString from = whole.first;
        for (const QString& key : keys) {
            const QString to = isParallel || key == keys.back() ? whole.second : innerNode();
            putLumped(key == u"z" ? "R" : key.toUpper(), {from, to}, part.number(key));
            from = isParallel ? from : to;
        }
    }

    void addSource(const Part& part, const Side& input, const Side& output)
    {
        const bool drivesCurrent = part.block.type.endsWith(u"cs");
        bool sensesCurrent = part.block.type.startsWith(u"cc");
        QStringList control = sensesCurrent ? QStringList{put("V", {input.first, input.second}, "0")}
                                            : QStringList{input.first, input.second};
        if (const double delay = part.number("delay", 0); delay != 0) {
            const Side early{innerNode(), "0"};
            const Side late{innerNode(), "0"};
            put(sensesCurrent ? "H" : "E", QStringList{early.first, "0"} + control, "1");
            putLine(early, late, 50, delay);
            putLumped("R", late, 50);
            control = {late.first, "0"};
            sensesCurrent = false;
        }
        put(QString(sensesCurrent ? "HF" : "EG").mid(drivesCurrent ? 1 : 0, 1),
            QStringList{output.first, output.second} + control, text(part.number("gain")));
    }

    void addWindings(const Part& part)
    {
        const std::vector<double> values = m_flat.coilsOf(part.block);
        const std::size_t count = part.nets.size() / 2;
        auto next = values.begin();
        QStringList coils;
        for (std::size_t coil = 0; coil < count; ++coil)
            coils << put("L", {nodeOf(part, coil), nodeOf(part, count + coil)}, text(*next++));
        for (qsizetype one = 0; one < coils.size(); ++one) {
            for (const QString& other : coils.mid(one + 1)) {
                if (const double factor = *next++; factor != 0)
                    put("K", {coils[one], other}, text(factor));
            }
        }
    }

    /// Each mode has a line of its own, and transformers part them.
    void addCoupledLines(const Part& part)
    {
        const auto [evenOhms, oddOhms] = part.modeImpedances();
        const double turns = 360 * part.number("f0");
        const QStringList even{innerNode(), innerNode()};
        const QStringList odd{innerNode(), innerNode()};
        for (const qsizetype end : {0, 1}) {
            putTransformer({nodeOf(part, static_cast<std::size_t>(end)), even[end]}, {odd[end], "0"}, 1);
            putTransformer({even[end], nodeOf(part, static_cast<std::size_t>(end) + 2)}, {odd[end], "0"}, 1);
        }
        putLossyLine(even[0], even[1], evenOhms / 2, {part.number("angle") / turns, part.number("loss_even", 0)});
        putLossyLine(odd[0], odd[1], oddOhms / 2,
                     {part.number("angle_odd", part.number("angle")) / turns, part.number("loss_odd", 0)});
    }

    /// ngspice's lossy line has no conductance beside its inductance.
    void addDistributedLine(const Part& part)
    {
        if (part.number("g") != 0 || part.number("c") == 0)
            throw NoCounterpart();
        const QString model = m_names.take(m_id + "_line");
        put("O", {nodeOf(part, 0), "0", nodeOf(part, 1), "0"}, model);
        m_text += QString(".model %1 LTRA R=%2 L=%3 G=0 C=%4 LEN=%5\n")
                      .arg(model, text(part.number("r")), text(part.number("l")), text(part.number("c")),
                           text(part.number("length")));
    }

    /// Behind its reference impedance, each pin has a source of twice its outgoing wave.
    void addRealMatrix(const Part& part)
    {
        const std::vector<Complex> s = part.fixedMatrix().value_or(std::vector{Complex(0, 1)});
        if (std::ranges::any_of(
                s, [](const Complex& entry) { return std::abs(entry.imag()) > 1e-14 * (1 + std::abs(entry)); }))
            throw NoCounterpart();
        const std::size_t pins = part.nets.size();
        std::vector<QString> sums(pins);
        std::ranges::generate(sums, [&] { return innerNode(); });
        for (std::size_t row = 0; row < pins; ++row) {
            const QString source = innerNode();
            putLumped("R", {nodeOf(part, row), source}, part.model.references[row].ohms);
            put("E", {source, "0", sums[row], "0"}, "1");
            putLumped("R", {sums[row], "0"}, 1);
            for (std::size_t column = 0; column < pins; ++column) {
                const double gain = s[row * pins + column].real() *
                                    std::sqrt(part.model.references[row].ohms / part.model.references[column].ohms);
                for (const QString& against : gain == 0 ? QStringList() : QStringList{"0", sums[column]})
                    put("G", {"0", sums[row], nodeOf(part, column), against}, text(gain));
            }
        }
    }

    void addBlock(const Part& part)
    {
        const QString& type = part.block.type;
        const Side first{nodeOf(part, 0), nodeOf(part, 2)};
        const Side second{nodeOf(part, 1), nodeOf(part, 3)};
        if (type == u"open")
            return;
        if (type == u"short" || type == u"match") {
            putLumped("R", first, part.number("z0", 0));
        } else if (part.model.impedance && (part.block.type == u"stub" || typeOf(part.block)->parameter("topology"))) {
            addImpedance(part);
        } else if (type == u"line") {
            putLossyLine(first.first, second.first, part.number("z0"), part.delayAndLoss());
        } else if (type == u"coax" && !part.has("conductivity") && part.number("tan_delta") == 0) {
            putLine(first, second, part.model.references[0].ohms,
                    part.number("length") * std::sqrt(part.number("eps_r")) / static_cast<double>(speedOfLight));
        } else if (type == u"rlgc") {
            addDistributedLine(part);
        } else if (type == u"coupled_lines") {
            addCoupledLines(part);
        } else if (type == u"attenuator" && part.number("loss") >= 0) {
            putAttenuator(first.first, second.first, part.number("z0"), part.number("loss"));
        } else if (type == u"transformer") {
            putTransformer(first, second, part.number("n"));
        } else if (type == u"coupled_inductors") {
            put("K",
                {put("L", {first.first, first.second}, text(part.number("l1"))),
                 put("L", {second.first, second.second}, text(part.number("l2")))},
                text(part.number("k")));
        } else if (typeOf(part.block)->parameter(floatingKey)) {
            addSource(part, first, second);
        } else if (type == u"windings") {
            addWindings(part);
        } else {
            addRealMatrix(part);
        }
    }

    FlatCircuit m_flat;
    std::map<std::size_t, QString> m_nodes; ///< By net
    int m_innerNodes = 0;
    PlainNames m_names;
    QString m_id; ///< Of the block that is being written
    QString m_text;
};

} // namespace

QByteArray printSpice(const Diagram& diagram, const QString& name, Problems& warnings)
{
    return SpiceWriter(diagram).run(name, warnings);
}

} // namespace scatterflow
