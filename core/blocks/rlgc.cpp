// A line from its resistance, inductance, conductance and capacitance per length.
#include "core/blocks/uniform_line.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

Scattering rlgcScattering(const Arguments& arguments)
{
    const Term jOmega = imaginaryUnit * arguments.angularFrequency();
    const Term l = arguments[u"l"];
    const Term c = arguments[u"c"];
    const Term impedance = sqrt(l / c);
    const bool lossless = arguments[u"r"].id() == Tape::zero && arguments[u"g"].id() == Tape::zero;
    // A line of R′ and C′ alone has no L′.
    for (const QString key : {"l", "c"}) {
        const double storage = arguments.number(key);
        if (storage < 0 || (storage == 0 && lossless))
            throw Misfit(key, Tr::tr("%1 must be above 0").arg(inQuotes(exactText(storage))));
    }
    Scattering scattering =
        lossless ? lineOf(arguments, jOmega * sqrt(l * c), impedance)
                 : distributedLine(arguments, arguments[u"r"] + jOmega * l, arguments[u"g"] + jOmega * c);
    if (impedance.isConstant() && fixedValue(l * c) > 0)
        scattering.findings = {{"√(L′/C′)", fixedValue(impedance), Quantity::Impedance}};
    return scattering;
}

} // namespace

BlockType rlgcType()
{
    const auto storage = [](const QString& key, Quantity quantity, const QString& initial, const QString& help) {
        return Parameter{.key = key,
                         .label = key.toUpper() + u'′',
                         .quantity = quantity,
                         .range = Range::Real,
                         .initial = Value(initial),
                         .help = help};
    };
    const auto loss = [](const QString& key, Quantity quantity, const QString& help) {
        return Parameter{.key = key,
                         .label = key.toUpper() + u'′',
                         .quantity = quantity,
                         .range = Range::UsuallyPositive,
                         .absent = Parameter::Absent::Initial,
                         .initial = Value(0.0),
                         .help = help,
                         .caption = "-"};
    };
    return {
        .name = "rlgc",
        .title = Tr::tr("R′L′G′C′ line"),
        .idPrefix = "TL",
        .help = Tr::tr("A line from the telegrapher's equations. Each value may depend on the frequency f."),
        .parameters = {lengthParameter("1 m"),
                       loss("r", Quantity::ResistancePerLength, Tr::tr("The series resistance per length.")),
                       storage("l", Quantity::InductancePerLength, "250 nH/m",
                               Tr::tr("The series inductance per length.")),
                       loss("g", Quantity::ConductancePerLength, Tr::tr("The shunt conductance per length.")),
                       storage("c", Quantity::CapacitancePerLength, "100 pF/m",
                               Tr::tr("The shunt capacitance per length."))},
        .scattering = rlgcScattering,
    };
}

} // namespace scatterflow
