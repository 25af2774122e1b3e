#include "core/blocks/error_terms.h"

#include "core/blocks/registry.h"
#include "core/tr.h"
#include "core/values/data_phase.h"
#include "core/values/term_matrix.h"

#include <array>

namespace scatterflow {
namespace {

/// A reflection Γ reads as M = E_D + E_R·Γ/(1 − E_S·Γ).
struct PortErrors {
    Term directivity;
    Term sourceMatch;
    Term tracking;

    [[nodiscard]] Term corrected(Term reading) const
    {
        const Term rest = reading - directivity;
        return rest / (tracking + sourceMatch * rest);
    }
};

/// The six terms of one direction.
struct PathErrors {
    PortErrors port;
    Term loadMatch;
    Term transmission;
    Term leakage;
};

/// A two-port as the port that drives it sees it.
struct Facing {
    Term near;
    Term back;
    Term through;
    Term far;

    Facing(const std::vector<Term>& s, std::size_t port)
        : near(s[3 * port]), back(s[1 + port]), through(s[2 - port]), far(s[3 - 3 * port])
    {
    }
};

/// Against the diagram's reference. With r the reflection of that in each pin's own, this is (S − r)·(1 − r·S)⁻¹,
/// scaled.
std::vector<Term> inDiagramReference(const Arguments& arguments, const Scattering& model)
{
    const std::size_t pins = model.pinReferences.size();
    const Term reference = arguments.diagramReference();
    std::vector<Term> r;
    for (const Term& own : model.pinReferences) {
        const bool isSame =
            own.id() == reference.id() || (arguments.isSymbolic() && fixedValue(own) == fixedValue(reference));
        r.push_back(isSame ? arguments.constant(0) : (reference - own) / (reference + own));
    }
    std::vector<Term> leaving = model.s;
    std::vector<Term> entering = model.s;
    for (std::size_t entry = 0; entry < model.s.size(); ++entry) {
        const Term& own = r[entry / pins];
        const Extended unit = entry / pins == entry % pins ? 1 : 0;
        const Term scale = inverse(sqrt(1.0L - own * own));
        leaving[entry] = (model.s[entry] - own * unit) * scale;
        entering[entry] = (unit - own * model.s[entry]) * scale;
    }
    return productOf(leaving, inverted(entering, pins), pins);
}

/// The root of `square` that lies nearer to `guess`.
Term rootNear(Term square, Term guess)
{
    return guess * sqrt(square / (guess * guess));
}

class Corrector {
public:
    explicit Corrector(const Arguments& arguments)
        : m_arguments(arguments), m_type(*typeOf(arguments.block())), m_result{arguments.diagramReference(), {}}
    {
        for (const Parameter& parameter : m_type.parameters) {
            if (const std::shared_ptr<const NetworkData> data = arguments.data(parameter.key))
                m_result.tables.push_back(data);
        }
    }

    Scattering bySol()
    {
        const PortErrors errors = byShortOpenLoad(0, {});
        m_result.s = {solved("Gamma", errors.corrected(reading("data", 0, "M")))};
        return std::move(m_result);
    }

    Scattering bySolt()
    {
        const std::vector<Term> thru = readings("thru", "M_T");
        const PathErrors forward = withThru(byShortOpenLoad(0, "F"), thru, 0);
        if (!hasOnePath(m_arguments.block())) {
            const PathErrors reverse = withThru(byShortOpenLoad(1, "R"), thru, 1);
            return corrected(forward, reverse, readings("data", "M_"));
        }
        // The device is turned round in place of the analyser, so both directions have the same errors.
        for (const char* stem : {"E_D", "E_S", "E_R", "E_L", "E_T", "E_X"})
            solved(stem + QString("R"), m_result.terms.at(stem + QString("F")));
        const bool isTurned = m_arguments.data("reversed") != nullptr;
        const Term none = m_arguments.constant(0);
        return corrected(forward, forward,
                         {reading("data", 0, "M_11"), isTurned ? reading("reversed", 2, "M_12") : none,
                          reading("data", 2, "M_21"), isTurned ? reading("reversed", 0, "M_22") : none});
    }

    Scattering byTrl()
    {
        const std::vector<Term> thru = readings("thru", "M_T");
        const std::array<PortErrors, 2> ports = byThruReflectLine(thru);
        const PathErrors forward = withThru(ports[0], thru, 0);
        const PathErrors reverse = withThru(ports[1], thru, 1);
        return corrected(forward, reverse, readings("data", "M_"));
    }

private:
    /// A term that the type declares, or a symbol alone.
    Term declared(const QString& name, Term term, SymbolRole role, QString meaning = {})
    {
        const auto known = std::ranges::find(m_type.terms, name, &BlockTerm::name);
        if (known != m_type.terms.end())
            meaning = known->help;
        // Formulas call a reflection r, which each notation writes in its own way.
        const QString base = QString(name).replace("Gamma", "r");
        const Term named = m_arguments.named(base, term, {.role = role, .meaning = meaning});
        // A term that is 0 drops out of formulas, but keeps its name on the error model's branch.
        const bool lacksName = m_arguments.isSymbolic() && named.id() == Tape::zero;
        const Symbol symbol{.base = base, .owner = m_arguments.block().id, .role = role, .meaning = meaning};
        if (known != m_type.terms.end())
            m_result.terms.insert_or_assign(name, lacksName ? Term(term.tape(), term.tape().symbol(symbol, Tape::zero))
                                                            : named);
        return named;
    }

    Term solved(const QString& name, Term term) { return declared(name, term, SymbolRole::Solved); }
    Term abbreviated(const QString& name, Term term) { return declared(name, term, SymbolRole::Abbreviation); }

    Term reading(const QString& key, std::size_t entry, const QString& name)
    {
        const std::shared_ptr<const NetworkData> data = m_arguments.data(key);
        Tape& tape = m_arguments.diagramReference().tape();
        return declared(name, {tape, tape.sample(data, entry)}, SymbolRole::Other,
                        Tr::tr("%1 of %2").arg(entryName(entry / data->ports(), entry % data->ports()), data->name()));
    }

    std::vector<Term> readings(const QString& key, const QString& stem)
    {
        std::vector<Term> s;
        for (std::size_t entry = 0; entry < 4; ++entry)
            s.push_back(reading(key, entry, stem + entryName(entry / 2, entry % 2).mid(1)));
        return s;
    }

    /// An ideal value stays a number, and a kit's reflection keeps the name that its card shows.
    Term known(const QString& name, Term term)
    {
        const bool isIdeal = term.isConstant() && (term.id() == Tape::zero || std::norm(term.value().real()) == 1);
        const Tape& tape = term.tape();
        const bool isNamed = tape[term.id()].op == Op::Symbol && tape.name(term.id()).base.startsWith("r_");
        return isIdeal || isNamed ? term
                                  : declared(name, term, SymbolRole::Other, Tr::tr("the true value of a standard"));
    }

    // Each of M_O − M_L and M_S − M_L is E_R·(Γ − Γ_L)/((1 − E_S·Γ)·(1 − E_S·Γ_L)), so their quotient has only E_S.
    PortErrors byShortOpenLoad(std::size_t port, const QString& direction)
    {
        const QString index = direction.isEmpty() ? QString() : QString::number(port + 1);
        const Term readShort = reading("short", 3 * port, "M_S" + index);
        const Term readOpen = reading("open", 3 * port, "M_O" + index);
        const Term readLoad = reading("load", 3 * port, "M_L" + index);
        const Term shorted = known("Gamma_S" + index, reflectionOfStandard(m_arguments, "short_model", port, -1));
        const Term open = known("Gamma_O" + index, reflectionOfStandard(m_arguments, "open_model", port, 1));
        const Term load = known("Gamma_L" + index, reflectionOfStandard(m_arguments, "load_model", port, 0));
        const Term ofOpen = (readOpen - readLoad) * (load - shorted);
        const Term ofShort = (readShort - readLoad) * (open - load);
        const Term match = solved("E_S" + direction, (ofOpen + ofShort) / (ofOpen * open + ofShort * shorted));
        const Term tracking = solved("E_R" + direction, (readOpen - readLoad) * (1.0L - match * open) *
                                                            (1.0L - match * load) / (open - load));
        return {solved("E_D" + direction, readLoad - tracking * load / (1.0L - match * load)), match, tracking};
    }

    std::vector<Term> trueThru()
    {
        const Scattering* model = m_arguments.block("thru_model");
        if (!model)
            return {m_arguments.constant(0), m_arguments.constant(1), m_arguments.constant(1), m_arguments.constant(0)};
        if (model->pinReferences.size() != 2)
            throw Misfit("thru_model",
                         Tr::tr("a thru is a two-port, but this block has %1 pins").arg(model->pinReferences.size()));
        std::vector<Term> s = inDiagramReference(m_arguments, *model);
        for (std::size_t entry = 0; entry < s.size(); ++entry)
            s[entry] = known("S_T" + entryName(entry / 2, entry % 2).mid(1), s[entry]);
        return s;
    }

    /// Through the thru, the corrected port measures the other port's match.
    PathErrors withThru(const PortErrors& errors, const std::vector<Term>& readThru, std::size_t port)
    {
        const QString direction = port == 0 ? "F" : "R";
        if (m_thru.empty())
            m_thru = trueThru();
        const Facing read(readThru, port);
        const Facing thru(m_thru, port);
        const Term leakage =
            solved("E_X" + direction, m_arguments.data("isolation") ? reading("isolation", 2 - port, "M_X" + direction)
                                                                    : m_arguments.constant(0));
        const Term seen = errors.corrected(read.near) - thru.near;
        const Term both = thru.through * thru.back;
        const Term match = solved("E_L" + direction, seen / (both + thru.far * seen));
        const Term loops =
            (1.0L - errors.sourceMatch * thru.near) * (1.0L - match * thru.far) - errors.sourceMatch * match * both;
        return {errors, match, solved("E_T" + direction, (read.through - leakage) * loops / thru.through), leakage};
    }

    /// As if the port that is not driven absorbed all.
    std::vector<Term> withoutSwitch(std::vector<Term> s, const QString& stem)
    {
        const bool isOneFile = m_arguments.data("switch_terms") != nullptr;
        if (!isOneFile && !m_arguments.data("forward_switch"))
            return s;
        if (m_switch.empty())
            m_switch = {reading(isOneFile ? "switch_terms" : "forward_switch", isOneFile ? 2 : 0, "Gamma_F"),
                        reading(isOneFile ? "switch_terms" : "reverse_switch", isOneFile ? 1 : 0, "Gamma_R")};
        const Term both = s[1] * s[2];
        const Term loop = 1.0L - both * m_switch[0] * m_switch[1];
        return {abbreviated(stem + "11", (s[0] - both * m_switch[0]) / loop),
                abbreviated(stem + "12", s[1] * (1.0L - s[0] * m_switch[1]) / loop),
                abbreviated(stem + "21", s[2] * (1.0L - s[3] * m_switch[0]) / loop),
                abbreviated(stem + "22", (s[3] - both * m_switch[1]) / loop)};
    }

    // The line's T-matrix over the thru's has the eigenvalues e^(±γl). The two solutions have source matches that are
    // each other's inverse, and the passive one has the eigenvalue that lies nearer to the quotient of the two
    // readings.
    std::array<PortErrors, 2> byThruReflectLine(const std::vector<Term>& readThru)
    {
        const std::vector<Term> thru = withoutSwitch(readThru, "C_T");
        const std::vector<Term> line = withoutSwitch(readings("line", "M_L"), "C_L");
        const Term ofThru = abbreviated("P_T", thru[1] * thru[2]);
        const Term ofLine = abbreviated("P_L", line[1] * line[2]);
        const Term mean = abbreviated("m", (ofThru + ofLine - (thru[0] - line[0]) * (thru[3] - line[3])) / 2.0L);
        const Term root = abbreviated("mu", mean + rootNear(mean * mean - ofThru * ofLine, ofThru - mean));
        addPropagation((line[1] * thru[2] + line[2] * thru[1]) / (2.0L * root));

        const std::array directivity{solved("E_DF", (root * line[0] - ofLine * thru[0]) / (root - ofLine)),
                                     solved("E_DR", (root * line[3] - ofLine * thru[3]) / (root - ofLine))};
        const Term passed = abbreviated("q", ofThru - (thru[0] - directivity[0]) * (thru[3] - directivity[1]));
        std::vector<Term> shares;  // E_S/E_R
        std::vector<Term> tracked; // E_R·Γ of the reflect
        for (std::size_t port = 0; port < 2; ++port) {
            const QString index = QString::number(port + 1);
            const Term rest = reading("reflect", 3 * port, "M_R" + index) - directivity.at(port);
            shares.push_back(abbreviated("V_" + index, (thru[3 - 3 * port] - directivity.at(1 - port)) / passed));
            tracked.push_back(abbreviated("W_" + index, rest / (1.0L + shares.back() * rest)));
        }
        const Term guess =
            reflectionOfStandard(m_arguments, "reflect_model", 0, m_arguments.chose(u"reflect_like", u"open") ? 1 : -1);
        const Term reflect = solved(
            "Gamma_reflect", rootNear(tracked[0] * tracked[1] * ofThru / (passed * passed), known("Gamma_0", guess)));
        const auto errorsOf = [&](std::size_t port, const QString& direction) {
            const Term tracking = solved("E_R" + direction, tracked[port] / reflect);
            return PortErrors{directivity.at(port), solved("E_S" + direction, shares[port] * tracking), tracking};
        };
        return {errorsOf(0, "F"), errorsOf(1, "R")};
    }

    /// The logarithm's whole turns come from the delay that the readings show.
    void addPropagation(Term passing)
    {
        const std::shared_ptr<const NetworkData> line = m_arguments.data("line");
        const std::shared_ptr<const NetworkData> thru = m_arguments.data("thru");
        const std::vector<double> frequencies = thinned(sharedFrequencies({line.get(), thru.get()}), 128);
        const DataPhase phase = phaseOver(frequencies, [&](double f) { return line->at(f, 2) / thru->at(f, 2); });
        const double delay = phase.unwrapped.back() / (-2 * std::numbers::pi * std::max(frequencies.back(), 1.0));
        const Term turn = imaginaryUnit * m_arguments.angularFrequency() *
                          declared("tau", m_arguments.constant(delay), SymbolRole::Other,
                                   Tr::tr("about the line's delay, which tells the whole turns of its phase"));
        const Term propagation = solved("gamma_l", turn - call(Function::Log, abbreviated("x", passing) * exp(turn)));
        if (m_arguments.has(u"length"))
            solved("gamma", propagation / m_arguments[u"length"]);
    }

    Scattering corrected(const PathErrors& forward, const PathErrors& reverse, const std::vector<Term>& read)
    {
        // Without readings in reverse, this is the enhanced response.
        const bool hasReverse = read[3].id() != Tape::zero;
        const Term none = m_arguments.constant(0);
        const Term n11 = abbreviated("N_11", (read[0] - forward.port.directivity) / forward.port.tracking);
        const Term n21 = abbreviated("N_21", (read[2] - forward.leakage) / forward.transmission);
        const Term n12 = hasReverse ? abbreviated("N_12", (read[1] - reverse.leakage) / reverse.transmission) : none;
        const Term n22 =
            hasReverse ? abbreviated("N_22", (read[3] - reverse.port.directivity) / reverse.port.tracking) : none;
        const Term atOne = 1.0L + n11 * forward.port.sourceMatch;
        const Term atTwo = 1.0L + n22 * reverse.port.sourceMatch;
        const Term both = n21 * n12;
        const Term loops = abbreviated("D", atOne * atTwo - both * forward.loadMatch * reverse.loadMatch);
        m_result.s = {solved("S_11", (n11 * atTwo - forward.loadMatch * both) / loops),
                      solved("S_12", n12 * (1.0L + n11 * (forward.port.sourceMatch - reverse.loadMatch)) / loops),
                      solved("S_21", n21 * (1.0L + n22 * (reverse.port.sourceMatch - forward.loadMatch)) / loops),
                      solved("S_22", (n22 * atOne - reverse.loadMatch * both) / loops)};
        return std::move(m_result);
    }

    const Arguments& m_arguments;
    const BlockType& m_type;
    Scattering m_result;
    std::vector<Term> m_thru;   ///< Its true entries
    std::vector<Term> m_switch; ///< Forward and reverse
};

} // namespace

bool hasOnePath(const Block& block)
{
    const auto lacksReverse = [&](const QString& key) {
        const NetworkData* data = dataIn(block, key);
        return data != nullptr && data->ports() == 2 && data->alwaysZero[1] && data->alwaysZero[3];
    };
    return block.type == u"solt" && (chooses(block, "paths", u"one") || block.params.contains("reversed") ||
                                     lacksReverse("thru") || lacksReverse("data"));
}

Term reflectionOfStandard(const Arguments& arguments, const QString& key, std::size_t port, Extended ideal)
{
    const Scattering* model = arguments.block(key);
    if (!model)
        return arguments.constant(ideal);
    const std::size_t pins = model->pinReferences.size();
    if (pins > pinCount(arguments.block()))
        throw Misfit(key, Tr::tr("this standard is a one-port, but its block has %1 pins").arg(pins));
    return inDiagramReference(arguments, *model)[pins == 1 ? 0 : 3 * port];
}

Scattering correctedBySol(const Arguments& arguments)
{
    return Corrector(arguments).bySol();
}

Scattering correctedBySolt(const Arguments& arguments)
{
    return Corrector(arguments).bySolt();
}

Scattering correctedByTrl(const Arguments& arguments)
{
    return Corrector(arguments).byTrl();
}

} // namespace scatterflow
