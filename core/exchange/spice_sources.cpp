// SPICE's controlled sources in all their spellings: a gain, POLY, VALUE, Laplace and FREQ.
#include "core/blocks/registry.h"
#include "core/exchange/spice_parts.h"
#include "core/io/touchstone.h"
#include "core/tr.h"
#include "core/values/format.h"

#include <QRegularExpression>

namespace scatterflow::spice {
namespace {

[[noreturn]] void refuseAsNotLinear()
{
    throw InputError(Tr::tr("it is not linear"));
}

QString probeName(std::size_t index)
{
    return QString("probe__%1__").arg(index);
}

/// Whether an expression has a part without any probe. Throws InputError unless it is linear in its probes.
bool hasOffset(const QString& typed)
{
    using Kind = ExpressionStep::Kind;
    struct Degree {
        int least = 0;
        int most = 0;
    };
    std::vector<Degree> stack;
    for (const ExpressionStep& step : parseExpression(typed, Quantity::Any, [](const QString&) { return true; })) {
        if (step.kind == Kind::Number || step.kind == Kind::Name) {
            stack.push_back(step.name.startsWith(u"probe__") ? Degree{1, 1} : Degree{});
        } else if (step.kind == Kind::Call) {
            stack.back().most *= 2;
        } else if (step.kind != Kind::Negate) {
            const Degree b = stack.back();
            stack.pop_back();
            Degree& a = stack.back();
            if (step.kind == Kind::Add || step.kind == Kind::Subtract)
                a = {std::min(a.least, b.least), std::max(a.most, b.most)};
            else if (step.kind == Kind::Multiply)
                a = {a.least + b.least, a.most + b.most};
            else
                a.most = (step.kind == Kind::Divide ? a.most : 2 * a.most) + 2 * b.most;
        }
        if (stack.back().most > 1)
            refuseAsNotLinear();
    }
    return stack.back().least == 0;
}

QString product(const QString& a, const QString& b)
{
    if (a == u"1" || b == u"1")
        return a == u"1" ? b : a;
    return asFactorText(a) + u'*' + asFactorText(b);
}

/// HSPICE's "k0, k1, k2 / d0, d1", as an expression in s.
QString ratioOfPolynomials(const QString& coefficients)
{
    QStringList halves;
    for (const QString& half : coefficients.split(u'/')) {
        QStringList terms;
        for (const QString& word : Fields(half).words)
            terms << QString("(%1)*s^%2").arg(word, QString::number(terms.size()));
        halves << u'(' + terms.join(u'+') + u')';
    }
    return halves.join(u'/');
}

struct TablePoint {
    double frequency = 0;
    double decibels = 0;
    double degrees = 0;
};

std::vector<TablePoint> pointsOf(const QString& table, const ForeignScope& scope)
{
    constexpr double degreesPerRadian = 180 / std::numbers::pi;
    QStringList words = Fields(QString(table).replace(u'=', u' ').toLower()).words;
    double delay = 0;
    if (const qsizetype at = words.indexOf("delay"); at >= 0 && at + 1 < words.size()) {
        delay = scope.fixedNumber(words.takeAt(at + 1));
        words.removeAt(at);
    }
    const bool isCartesian = words.removeAll("r_i") > 0;
    const bool isLinear = words.removeAll("mag") > 0 || isCartesian;
    const double turn = words.removeAll("rad") > 0 ? degreesPerRadian : 1;
    words.removeIf([](const QString& word) { return word == u"db" || word == u"deg"; });
    if (words.isEmpty() || words.size() % 3 != 0)
        throw InputError(Tr::tr("each row of its table needs a frequency and two numbers"));
    std::vector<TablePoint> points;
    for (qsizetype row = 0; row < words.size(); row += 3) {
        const double f = scope.fixedNumber(words[row]);
        const Complex pair(scope.fixedNumber(words[row + 1]), scope.fixedNumber(words[row + 2]));
        if (f < 0 || (!points.empty() && f <= points.back().frequency))
            throw InputError(Tr::tr("the frequencies of its table must rise"));
        const double size = isCartesian ? std::abs(pair) : pair.real();
        double degrees =
            (isCartesian ? std::arg(pair) * degreesPerRadian : pair.imag() * turn) + (isLinear && size < 0 ? 180 : 0);
        if (isCartesian && !points.empty())
            degrees = points.back().degrees + std::remainder(degrees - points.back().degrees, 360);
        points.push_back({f, isLinear ? 20 * std::log10(std::max(std::abs(size), 1e-30)) : size, degrees});
    }
    for (TablePoint& point : points)
        point.degrees -= 360 * point.frequency * delay;
    return points;
}

/// A matched two-port with the table as its S21. SPICE draws straight lines in dB and degrees between the rows, so they
/// are filled in until our own interpolation does the same.
QByteArray touchstoneOf(const std::vector<TablePoint>& points)
{
    const double mostSteps = std::max(1.0, 20'000.0 / static_cast<double>(points.size()));
    QString text = "# Hz S DB R 50\n";
    const auto write = [&](const TablePoint& from, const TablePoint& to, double share) {
        text += QString("%1 -inf 0 %2 %3 -inf 0 -inf 0\n")
                    .arg(exactText(std::lerp(from.frequency, to.frequency, share)),
                         exactText(std::lerp(from.decibels, to.decibels, share)),
                         exactText(std::lerp(from.degrees, to.degrees, share)));
    };
    for (std::size_t next = 1; next < points.size(); ++next) {
        const TablePoint& from = points[next - 1];
        const TablePoint& to = points[next];
        const double wanted =
            std::max(std::abs(to.decibels - from.decibels) / 0.05, std::abs(to.degrees - from.degrees) / 20);
        const auto steps = static_cast<int>(std::clamp(std::ceil(wanted), 1.0, mostSteps));
        for (int step = 0; step < steps; ++step)
            write(from, to, static_cast<double>(step) / steps);
    }
    write(points.back(), points.back(), 0);
    return text.toUtf8();
}

} // namespace

std::vector<PartReader::Control> PartReader::controlsIn(const QString& expression)
{
    constexpr std::size_t mostProbes = 200;
    std::vector<Control> controls;
    const auto probe = [&](QChar kind, const QStringList& of) {
        if (controls.size() == mostProbes)
            throw InputError(Tr::tr("the expression is too long"));
        controls.push_back({kind == u'i', of});
        return probeName(controls.size() - 1);
    };
    const QString typed = m_scope.expression(expression, {{}, probe});
    const auto withOnly = [&](std::size_t one) {
        static const QRegularExpression anyProbe(R"(probe__\d+__)");
        return QString(typed).remove(u'*' + probeName(one)).replace(probeName(one), "1").replace(anyProbe, "0");
    };
    const QString offset = hasOffset(typed) ? u'-' + asFactorText(withOnly(controls.size())) : QString();
    for (std::size_t index = 0; index < controls.size(); ++index)
        controls[index].gain = withOnly(index) + offset;
    return controls;
}

// A polynomial's constant does not count for small signals. One coefficient alone is the gain.
std::vector<PartReader::Control> PartReader::listedControls(const Fields& fields, bool areCurrents)
{
    QStringList words = fields.words.mid(3);
    if (QStringList{"vcvs", "vccs", "cccs", "ccvs"}.contains(words.value(0), Qt::CaseInsensitive))
        words.removeFirst();
    const bool isPolynomial = words.value(0).compare("poly", Qt::CaseInsensitive) == 0;
    const qsizetype count = isPolynomial ? words.value(1).toInt() : 1;
    const qsizetype each = areCurrents ? 1 : 2;
    words = words.mid(isPolynomial ? 2 : 0);
    QStringList gains = words.mid(count * each);
    if (gains.isEmpty() && !(fields.valueOf("laplace") + fields.valueOf("freq")).isEmpty())
        gains << "1";
    if (count < 1 || words.size() < count * each || gains.isEmpty())
        throw InputError(Tr::tr("a node or a value is missing"));
    if (gains.size() > 1 || count > 1)
        gains.removeFirst();
    if (!std::ranges::all_of(gains.mid(count),
                             [](const QString& gain) { return foreignNumber(gain, Syntax::Spice) == 0; }))
        refuseAsNotLinear();
    std::vector<Control> controls;
    for (qsizetype index = 0; index < std::min(count, gains.size()); ++index)
        controls.push_back({areCurrents, words.mid(index * each, each), m_scope.expression(gains[index])});
    return controls;
}

void PartReader::drive(const QString& id, Terminals output, bool isCurrent, const std::vector<Control>& controls)
{
    // Currents add up side by side, and voltages one after another.
    for (const Control& control : controls) {
        const Node end = isCurrent || &control == &controls.back() ? output.minus : m_parts.addNode();
        Block source{id, QString(control.isCurrent ? "cc" : "vc") + (isCurrent ? "cs" : "vs")};
        source.params["gain"] = foldedValue(control.gain, typeOf(source)->parameter("gain")->quantity);
        m_parts.add(std::move(source), {sensorOf(control), {output.plus, end}});
        output.plus = isCurrent ? output.plus : end;
    }
    if (controls.empty() && !isCurrent)
        m_parts.join(output.plus, output.minus);
}

Node PartReader::throughTable(const QString& id, const std::vector<Control>& controls, const QString& table)
{
    const Embedded data{parseTouchstone(touchstoneOf(pointsOf(table, m_scope)), id + ".s2p")};
    const Node input = m_parts.addNode();
    const Node output = m_parts.addNode();
    drive(id + "_in", {input}, false, controls);
    m_parts.add({id + "_table", "touchstone", {{"data", data}}}, {{input}, {output}});
    return output;
}

void PartReader::addControlledSource(const Statement& statement, const Fields& fields)
{
    static const QRegularExpression keyword(
        R"(^[\s,)]*(laplace|freq|value|table|chebyshev)\s*=?\s*(\{(?:[^{}]++|(?2))*\})?\s*=?(.*)$)",
        QRegularExpression::CaseInsensitiveOption);
    requireWords(fields, 3, fields.words.size());
    const QString& id = fields.words.front();
    const QChar letter = id.front().toLower();
    const bool areCurrents = letter == u'f' || letter == u'h';
    const QRegularExpressionMatch match = keyword.match(statement.text.mid(fields.ends[2]));
    const bool isNode = fields.words.size() == 6 && match.captured(2).isEmpty() && fields.assignments.empty();
    const QString form = fields.words.size() > 3 && match.captured(1).size() == fields.words[3].size() && !isNode
                             ? match.captured(1).toLower()
                             : QString();
    const QString assigned = fields.valueOf("value") + fields.valueOf("vol") + fields.valueOf("cur") +
                             fields.valueOf("v") + fields.valueOf("i");
    if (form == u"table" || form == u"chebyshev" || !fields.valueOf("table").isEmpty())
        refuseAsNotLinear();
    QString transfer = form == u"laplace" ? match.captured(3) : fields.valueOf("laplace");
    QString table = form == u"freq" ? match.captured(3) : fields.valueOf("freq");
    std::vector<Control> controls;
    if (form.isEmpty()) {
        requireKnownKeys(fields, "value vol cur v i laplace freq m ic nfft window mtol tripdv tripdt");
        controls = assigned.isEmpty() ? listedControls(fields, areCurrents) : controlsIn(assigned);
    } else if (form == u"value" || !match.captured(2).isEmpty()) {
        controls = controlsIn(form == u"value" ? match.captured(2) + match.captured(3) : match.captured(2));
    } else {
        requireWords(fields, 7, fields.words.size());
        controls = {{false, fields.words.mid(4, 2)}};
        const QString rest = statement.text.mid(fields.ends[5]);
        (form == u"freq" ? table : transfer) = form == u"freq" ? rest : ratioOfPolynomials(rest);
    }
    const bool isCurrent = letter == u'g' || letter == u'f' || (letter == u'b' && !fields.valueOf("i").isEmpty());
    QString factor = transfer.isEmpty() ? "1" : m_scope.expression(transfer, {{{"s", "(j*2*pi*f)"}}});
    if (!isCurrent && !fields.valueOf("m").isEmpty())
        throw InputError(Tr::tr("Scatterflow does not know its parameter %1").arg(inQuotes("m")));
    if (!fields.valueOf("m").isEmpty())
        factor = product(factor, m_scope.expression(fields.valueOf("m")));
    if (!table.isEmpty()) {
        // The open end of the table's two-port has twice the voltage of its wave.
        const QString name = QString("%1 table").arg(id.toLower());
        m_nodes[name] = throughTable(id, controls, table);
        controls = {{false, {name}, "0.5"}};
    }
    for (Control& control : controls)
        control.gain = product(control.gain, factor);
    drive(id, ownTerminals(fields), isCurrent, controls);
}

} // namespace scatterflow::spice
