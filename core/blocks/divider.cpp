// A matched two-way power divider.
#include "core/blocks/arguments.h"
#include "core/tr.h"

namespace scatterflow {

BlockType dividerType()
{
    const auto scattering = [](const Arguments& arguments) {
        const bool resistive = arguments.chose(u"kind", u"resistive");
        const Term o = arguments.constant(0);
        const Term t = arguments.constant(resistive ? 0.5L : -imaginaryUnit * std::sqrt(0.5L));
        const Term across = resistive ? t : o;
        return Scattering{arguments[u"z0"], {o, t, t, t, o, across, t, across, o}};
    };
    return {
        .name = "divider",
        .title = Tr::tr("Power divider"),
        .idPrefix = "DIV",
        .help = Tr::tr("Splits the wave at pin 1 equally between pins 2 and 3, or combines two waves."),
        .pins = 3,
        .parameters = {{.key = "kind",
                        .label = Tr::tr("Kind"),
                        .kind = Parameter::Kind::Choice,
                        .absent = Parameter::Absent::Initial,
                        .initial = Value("wilkinson"),
                        .choices = {{"wilkinson", "Wilkinson"}, {"resistive", Tr::tr("resistive")}},
                        .help = Tr::tr("A Wilkinson divider gives −3 dB at −90° and isolates its outputs. A resistive "
                                       "one gives −6 dB between any two pins.")},
                       matchedParameter()},
        .scattering = scattering,
    };
}

} // namespace scatterflow
