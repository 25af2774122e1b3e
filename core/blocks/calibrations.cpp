// The calibrations SOL, SOLT and TRL. Each is the corrected device, and holds the analyser's raw readings.
#include "core/blocks/calibration_checks.h"
#include "core/blocks/error_terms.h"
#include "core/tr.h"

namespace scatterflow {
namespace {

Parameter readingParameter(const QString& key, const QString& label, const QString& help,
                           Parameter::Absent absent = Parameter::Absent::Error)
{
    return {.key = key, .label = label, .kind = Parameter::Kind::Data, .absent = absent, .help = help};
}

Parameter modelParameter(const QString& standard, const QString& label)
{
    return {.key = standard + "_model",
            .label = label,
            .kind = Parameter::Kind::Choice,
            .absent = Parameter::Absent::Unused,
            .help = Tr::tr("The block of this diagram that says what the standard truly is: one of a kit, a data file "
                           "or a sub-circuit. It needs no wires."),
            .namesBlock = true,
            .fold = Tr::tr("Models of the standards")};
}

Parameter calibrationChoice(const QString& key, const QString& label, std::vector<Choice> choices, const QString& help)
{
    const Value initial = choices.front().key;
    return {.key = key,
            .label = label,
            .kind = Parameter::Kind::Choice,
            .absent = Parameter::Absent::Initial,
            .initial = initial,
            .choices = std::move(choices),
            .help = help};
}

std::vector<Parameter> shortOpenLoad()
{
    const QString help = Tr::tr("The raw reading of this standard.");
    return {readingParameter("short", Tr::tr("Short", "a standard"), help),
            readingParameter("open", Tr::tr("Open", "a standard"), help),
            readingParameter("load", Tr::tr("Load", "a standard"), help),
            modelParameter("short", Tr::tr("Short's model")),
            modelParameter("open", Tr::tr("Open's model")),
            modelParameter("load", Tr::tr("Load's model"))};
}

Parameter thruParameter()
{
    return readingParameter("thru", Tr::tr("Thru"), Tr::tr("The raw reading of the two ports joined."));
}

/// The first three are all that a one-port has.
std::vector<BlockTerm> termsOfPath()
{
    return {{"E_D", Tr::tr("the directivity")},           {"E_S", Tr::tr("the source match")},
            {"E_R", Tr::tr("the reflection tracking")},   {"E_L", Tr::tr("the load match")},
            {"E_T", Tr::tr("the transmission tracking")}, {"E_X", Tr::tr("the leakage")}};
}

std::vector<BlockTerm> twelveTerms()
{
    std::vector<BlockTerm> terms;
    for (const BlockTerm& term : termsOfPath())
        terms.push_back({term.name + u'F', Tr::tr("%1, forward").arg(term.help)});
    for (const BlockTerm& term : termsOfPath())
        terms.push_back({term.name + u'R', Tr::tr("%1, in reverse").arg(term.help)});
    for (const char* index : {"11", "12", "21", "22"})
        terms.push_back({QString("S_") + index, Tr::tr("the corrected device")});
    return terms;
}

template <Scattering (*Correct)(const Arguments&)>
BlockType asCalibration(BlockType type)
{
    type.idPrefix = "CAL";
    type.formatVersion = 3;
    type.corrects = true;
    type.scattering = [](const Arguments& arguments) {
        checkReadings(arguments);
        return withDoubts(arguments, Correct(arguments));
    };
    type.parameters.insert(type.parameters.begin(),
                           readingParameter("data", Tr::tr("Device"), Tr::tr("The raw reading that is corrected.")));
    type.parameters.push_back(calibrationChoice("device", Tr::tr("The device is active"),
                                                {{"passive", Tr::tr("passive")}, {"active", Tr::tr("active")}},
                                                Tr::tr("Then a gain in the result is no cause for a warning.")));
    type.parameters.back().isSwitch = true;
    return type;
}

} // namespace

BlockType solType()
{
    std::vector<BlockTerm> terms = termsOfPath();
    terms.resize(3);
    terms.insert(terms.end(), {{"Gamma", Tr::tr("the corrected device")},
                               {"M", Tr::tr("the raw reading of the device")},
                               {"M_S", Tr::tr("the raw reading of the short")},
                               {"M_O", Tr::tr("the raw reading of the open")},
                               {"M_L", Tr::tr("the raw reading of the load")}});
    return asCalibration<correctedBySol>(
        {.name = "sol",
         .title = Tr::tr("SOL calibration"),
         .idPrefix = {},
         .help = Tr::tr("A measured one-port, corrected by a short, an open and a load."),
         .pins = 1,
         .parameters = shortOpenLoad(),
         .terms = terms});
}

BlockType soltType()
{
    using enum Parameter::Absent;
    std::vector<Parameter> parameters = shortOpenLoad();
    parameters.insert(
        parameters.end(),
        {thruParameter(), modelParameter("thru", Tr::tr("Thru's model")),
         readingParameter("isolation", Tr::tr("Isolation"),
                          Tr::tr("The raw reading with loads at both ports. Without it, the leakage is 0."), Unused),
         readingParameter("reversed", Tr::tr("Device, reversed"),
                          Tr::tr("For an analyser with one path: the raw reading of the device turned round."), Unused),
         calibrationChoice(
             "paths", Tr::tr("One path only"), {{"two", Tr::tr("two")}, {"one", Tr::tr("one")}},
             Tr::tr("The analyser reads only S11 and S21. Files whose S12 and S22 are 0 are taken so anyway."))});
    parameters.back().isSwitch = true;
    return asCalibration<correctedBySolt>(
        {.name = "solt",
         .title = Tr::tr("SOLT calibration"),
         .idPrefix = {},
         .help = Tr::tr("A measured two-port, corrected by a short, an open and a load at both ports, and a thru."),
         .parameters = parameters,
         .terms = twelveTerms()});
}

BlockType trlType()
{
    const auto switchTerm = [](const QString& key, const QString& label, const QString& help) {
        Parameter parameter = readingParameter(key, label, help, Parameter::Absent::Unused);
        parameter.fold = Tr::tr("Switch terms");
        return parameter;
    };
    std::vector<BlockTerm> terms = twelveTerms();
    terms.insert(terms.end(), {{"Gamma_reflect", Tr::tr("the reflect, as it is solved")},
                               {"gamma_l", Tr::tr("the line's γ·l")},
                               {"gamma", Tr::tr("the line's γ"), {.metre = -1}, "length"}});
    return asCalibration<correctedByTrl>(
        {.name = "trl",
         .title = Tr::tr("TRL calibration"),
         .idPrefix = {},
         .help = Tr::tr("A measured two-port, corrected by a thru, a reflect and a line. It refers to the middle of "
                        "the thru, and to the line's impedance."),
         .parameters = {thruParameter(),
                        readingParameter("reflect", Tr::tr("Reflect"),
                                         Tr::tr("The raw reading of one reflection at both ports.")),
                        readingParameter("line", Tr::tr("Line", "a standard"),
                                         Tr::tr("The raw reading of a line that is longer than the thru.")),
                        calibrationChoice("reflect_like", Tr::tr("Reflect is like"),
                                          {{"short", Tr::tr("a short")}, {"open", Tr::tr("an open")}},
                                          Tr::tr("It must be known only within 90°. A model takes the place of this.")),
                        {.key = "length",
                         .label = Tr::tr("Line's length"),
                         .symbol = "l",
                         .quantity = Quantity::Length,
                         .range = Range::FixedPositive,
                         .absent = Parameter::Absent::Unused,
                         .help = Tr::tr(
                             "How much longer the line is than the thru. With it, the trace gamma is the line's γ.")},
                        modelParameter("reflect", Tr::tr("Reflect's model")),
                        switchTerm("switch_terms", Tr::tr("Both switch terms"),
                                   Tr::tr("A two-port with the forward term as S21, and the reverse term as S12.")),
                        switchTerm("forward_switch", Tr::tr("Forward switch term"),
                                   Tr::tr("A one-port: a2/b2 while port 1 drives.")),
                        switchTerm("reverse_switch", Tr::tr("Reverse switch term"),
                                   Tr::tr("A one-port: a1/b1 while port 2 drives."))},
         .terms = terms});
}

} // namespace scatterflow
