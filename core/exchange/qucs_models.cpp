#include "core/exchange/qucs_models.h"

namespace scatterflow::qucs {
namespace {

const std::vector<Model>& models()
{
    static const std::vector<QPoint> two{{-30, 0}, {30, 0}};
    static const std::vector<QPoint> source{{30, 0}, {-30, 0}};
    static const std::vector<QPoint> three{{-30, 0}, {30, 0}, {0, 30}};
    static const std::vector<QPoint> corner{{-30, 0}, {0, 30}};
    static const std::vector<QPoint> square{{-30, -30}, {30, -30}, {-30, 30}, {30, 30}};
    static const std::vector<QPoint> flat{{-30, -10}, {30, -10}, {-30, 10}, {30, 10}};
    static const std::vector<QPoint> threeCoils{{-30, -70}, {-30, 10}, {30, -30}, {-30, -10}, {-30, 70}, {30, 30}};
    static const std::vector<Model> all{
        {"Pac", "port", source, 1, "number=1|z0=50 Ohm|P=0 dBm|f=1 MHz|Temp=26.85|EnableTran=true|LoadOnly=false"},
        {"Port", "port", {{0, 0}}, 0, "number=1|Type=analog"},
        {"R", "series", two, 1, "r=50 Ohm|Temp=26.85|Tc1=0.0|Tc2=0.0|Tnom=26.85|Symbol=european"},
        {"L", "series", two, 1, "l=1 nH|I="},
        {"C", "series", two, 1, "c=1 pF|V=|Symbol=neutral"},
        {"INDQ", "series", two, 1, "l=1 nH|Q=100|f=100 MHz|Mode=Linear|Temp=26.85"},
        {"CAPQ", "series", two, 1, "c=1 pF|Q=100|f=100 MHz|Mode=Linear|Temp=26.85"},
        {"R_SPICE", "series", two, 1, "r=|More=|More=|More=|More="},
        {"L_SPICE", "series", two, 1, "l=|More=|More=|More=|More="},
        {"C_SPICE", "series", two, 1, "c=|More=|More=|More=|More="},
        {"TLIN", "line", two, 0, "z0=50 Ohm|length=1 mm|Alpha=0 dB|Temp=26.85"},
        {"TLIN4P", "line", flat, 2, "z0=50 Ohm|length=1 mm|Alpha=0 dB|Temp=26.85"},
        {"COAX", "coax", two, 0,
         "eps_r=2.29|rho=0.022e-6|mur=1|outer=2.95 mm|inner=0.9 mm|length=1500 mm|tan_delta=4e-4|Temp=26.85"},
        {"RLCG", "rlgc", two, 0, "r=0.0|l=0.6e-6|c=240e-12|g=0.0|length=1 mm|Temp=26.85"},
        {"CTLIN", "coupled_lines", flat, 0, "z_even=50 Ohm|z_odd=50 Ohm|L=1 mm|Ere=1|Ero=1|Ae=0 dB|Ao=0 dB|Temp=26.85"},
        {"SUBST", "substrate", {}, 0, "eps_r=9.8|height=1 mm|thickness=35 um|tan_delta=2e-4|rho=0.022e-6|roughness=0"},
        {"MLIN", "microstrip", two, 0, "Subst=Subst1|width=1 mm|length=10 mm|!1=Hammerstad|!2=Kirschning|Temp=26.85"},
        {"MCOUPLED", "coupled_microstrip", square, 0,
         "Subst=Subst1|width=1 mm|length=10 mm|gap=1 mm|!1=Kirschning|!2=Kirschning|Temp=26.85"},
        {"MOPEN",
         "microstrip_open",
         {{-30, 0}},
         0,
         "Subst=Subst1|width=1 mm|!1=Hammerstad|!2=Kirschning|!3=Kirschning"},
        {"MSTEP", "microstrip_step", two, 0, "Subst=Subst1|width1=2 mm|width2=1 mm|!1=Hammerstad|!2=Kirschning"},
        {"MTEE", "microstrip_tee", three, 0,
         "Subst=Subst1|width1=1 mm|width2=1 mm|width3=2 mm|!1=Hammerstad|!2=Kirschning|Temp=26.85|Symbol=showNumbers"},
        {"MCROSS",
         "microstrip_cross",
         {{-30, 0}, {0, -30}, {30, 0}, {0, 30}},
         0,
         "Subst=Subst1|width1=1 mm|width2=2 mm|width3=1 mm|width4=2 mm|!1=Hammerstad|!2=Kirschning|Symbol=showNumbers"},
        {"MCORN", "microstrip_bend", corner, 0, "Subst=Subst1|width=1 mm"},
        {"MMBEND", "microstrip_bend", corner, 0, "Subst=Subst1|width=1 mm"},
        {"MGAP", "microstrip_gap", two, 0, "Subst=Subst1|width1=1 mm|width2=1 mm|gap=1 mm|!1=Hammerstad|!2=Kirschning"},
        {"MVIA", "via", {{-20, 0}}, 0, "Subst=Subst1|diameter=1 mm|Temp=26.85"},
        {"MRSTUB",
         "radial_stub",
         {{0, 10}},
         0,
         "Subst=Subst1|inner=1 mm|outer=10 mm|Wf=1 mm|angle=90|!1=OldQucsNoCorrection|!2=OldQucsModel"},
        {"CLIN", "coplanar", two, 0, "Subst=Subst1|width=1 mm|gap=1 mm|length=10 mm|Backside=Air|Approx=no"},
        {"Tr", "transformer", square, 2, "n=1"},
        {"sTr", "", threeCoils, 3, "T1=1|T2=1"},
        {"MUT", "coupled_inductors", square, 2, "l1=1 mH|l2=1 mH|k=0.9"},
        {"MUT2", "", threeCoils, 3, "L1=1 mH|L2=1 mH|L3=1 mH|k12=0.9|k13=0.9|k23=0.9"},
        {"VCCS", "vccs", square, 2, "gain=1 S|delay=0"},
        {"VCVS", "vcvs", square, 2, "gain=1|delay=0"},
        {"CCCS", "cccs", square, 2, "gain=1|delay=0"},
        {"CCVS", "ccvs", square, 2, "gain=1 Ohm|delay=0"},
        {"OpAmp", "vcvs", {{-30, -20}, {40, 0}, {-30, 20}}, 1, "gain=1e6|Umax=15 V"},
        {"Gyrator", "smatrix", square, 2, "R=50 Ohm"},
        {"Attenuator", "attenuator", two, 0, "L=10 dB|z0=50 Ohm|Temp=26.85"},
        {"Amp", "amplifier", two, 0, "G=10|z0=50 Ohm|Z2=50 Ohm|NF=0 dB"},
        {"Isolator", "isolator", two, 0, "z0=50 Ohm|Z2=50 Ohm|Temp=26.85"},
        {"Circulator", "circulator", three, 0, "z0=50 Ohm|Z2=50 Ohm|Z3=50 Ohm"},
        {"Coupler", "coupler", {{-30, -20}, {30, -20}, {30, 20}, {-30, 20}}, 0, "k=0.7071|phi=180|z0=50 Ohm"},
        {"Hybrid", "coupler", {{-30, 0}, {30, 0}, {0, 30}, {0, -30}}, 0, "phi=90|z0=50 Ohm"},
        {"PShift", "phase_shifter", two, 0, "phi=90|z0=50 Ohm"},
        {"BiasT", "", three},
        {"VProbe", "", {{-10, 20}, {10, 20}}},
        {"WProbe", "", {{-30, 0}, {30, 0}, {-10, 20}, {10, 20}}},
        {"AM_Mod", "", {{0, -30}, {0, 30}, {-30, 0}}},
        {"PM_Mod", "", {{0, -30}, {0, 30}, {-30, 0}}},
        {"GND", "", {{0, 0}}},
    };
    return all;
}

} // namespace

std::vector<std::pair<QString, QString>> Model::defaults() const
{
    std::vector<std::pair<QString, QString>> all;
    for (const QString& property : QString(properties).split(u'|', Qt::SkipEmptyParts))
        all.emplace_back(property.section(u'=', 0, 0), property.section(u'=', 1));
    return all;
}

std::map<QString, QString> Model::valuesOf(const Component& component) const
{
    QStringList given = component.properties;
    // Old resistors have their symbol third, and old radial stubs have no width of their feed.
    if (QLatin1String(name) == u"R" && given.size() == 3)
        given.removeLast();
    if (QLatin1String(name) == u"MRSTUB" && given.size() == 4)
        given.insert(3, QString());
    std::map<QString, QString> values;
    qsizetype position = 0;
    for (const auto& [key, usual] : defaults())
        values[key] += given.value(position++, usual);
    return values;
}

const Model* modelNamed(const QString& name)
{
    const auto found =
        std::ranges::find_if(models(), [&](const Model& model) { return name == QLatin1String(model.name); });
    return found == models().end() ? nullptr : &*found;
}

const Model* modelForType(const QString& type)
{
    const auto found =
        std::ranges::find_if(models(), [&](const Model& model) { return type == QLatin1String(model.type); });
    return found == models().end() ? nullptr : &*found;
}

std::vector<QPoint> pinsOfCoilRow(int coils)
{
    std::vector<QPoint> pins;
    pins.reserve(2 * static_cast<std::size_t>(coils));
    for (int pin = 0; pin < 2 * coils; ++pin)
        pins.emplace_back(20 * (pin % coils) - 10 * (coils - 1), pin < coils ? -30 : 30);
    return pins;
}

std::vector<QPoint> pinsOfBox(std::size_t pins, bool withReference, int pitch)
{
    const auto count = static_cast<int>(pins);
    const int top = -pitch / 2 * ((count - 1) / 2);
    std::vector<QPoint> places;
    places.reserve(pins + 1);
    for (int pin = 0; pin < count; ++pin)
        places.emplace_back(pin % 2 == 0 ? -30 : 30, top + pin / 2 * pitch);
    if (withReference)
        places.emplace_back(0, 30 - top);
    return places;
}

} // namespace scatterflow::qucs
