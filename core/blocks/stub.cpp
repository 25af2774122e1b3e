// A piece of line with an open or shorted end, across the signal path or in it.
#include "core/blocks/immittance.h"
#include "core/blocks/propagation.h"
#include "core/tr.h"

namespace scatterflow {
namespace {

Term impedanceOfStub(const Arguments& arguments)
{
    const bool open = arguments.chose(u"end", u"open");
    if (arguments.isTextbook()) {
        const Term tangent = call(Function::Tanh, propagationOf(arguments));
        return open ? arguments[u"z0"] / tangent : arguments[u"z0"] * tangent;
    }
    const Term echo = exp(-2.0L * propagationOf(arguments)) * (open ? 1.0L : -1.0L);
    return arguments[u"z0"] * (1.0L + echo) / (1.0L - echo);
}

} // namespace

BlockType stubType()
{
    const auto scattering = [](const Arguments& arguments) {
        const auto connect = arguments.chose(u"connection", u"series") ? inSeries : inShunt;
        return connect(impedanceOfStub(arguments), arguments.localReference());
    };
    const Parameter end{.key = "end",
                        .label = Tr::tr("Far end"),
                        .kind = Parameter::Kind::Choice,
                        .initial = Value("open"),
                        .choices = {{"open", Tr::tr("open")}, {"short", Tr::tr("short")}},
                        .help = Tr::tr("How the stub ends.")};
    const Parameter connection{.key = "connection",
                               .label = Tr::tr("Connection"),
                               .kind = Parameter::Kind::Choice,
                               .absent = Parameter::Absent::Initial,
                               .initial = Value("shunt"),
                               .choices = {{"shunt", Tr::tr("shunt")}, {"series", Tr::tr("series")}},
                               .help = Tr::tr("Whether the stub lies across the signal path or in it.")};
    return withLineParameters({.name = "stub",
                               .title = Tr::tr("Stub"),
                               .idPrefix = "ST",
                               .help = Tr::tr("A line with an open or shorted end, which acts as a reactance."),
                               .parameters = {end, connection},
                               .scattering = scattering,
                               .takesLocalReference = true},
                              "3 cm");
}

} // namespace scatterflow
