// scatterflow._core: the facade for Python. The package beside this file gives it names, defaults and documentation.
#include "app/python/conversions.h"
#include "core/design/matching.h"
#include "core/edit/blocks.h"
#include "core/edit/slider_steps.h"
#include "core/edit/tuning.h"
#include "core/io/sflow.h"
#include "core/io/time_table.h"
#include "core/io/touchstone.h"
#include "core/limits.h"
#include "core/study/displays.h"
#include "core/time/echo_text.h"
#include "core/tr.h"
#include "core/values/format.h"

#include <future>

namespace scatterflow::python {
namespace {

using namespace pybind11::literals;
using Frequency = std::optional<Value>;

/// Starting a thread would take a good part of such a sweep's time, and there is no time to press Ctrl+C.
bool sweepsAtOnce(const Diagram& diagram)
{
    const double* points = std::get_if<double>(&diagram.settings.sweep.points);
    return points != nullptr && *points <= 5001 && !diagram.settings.sweep.followsData && diagram.blocks.size() <= 64 &&
           diagram.nodes.size() <= 64 && diagram.subcircuits.empty();
}

/// Another thread may edit the original as soon as this one lets it run.
Study snapshotOf(const Study& study)
{
    return study;
}

/// What `question(snapshot, control)` gives. Other Python threads run meanwhile, and Ctrl+C stops the work.
template <typename Question>
auto ask(const Study& study, Question question, bool isQuick = false)
{
    const Study snapshot = snapshotOf(study);
    std::stop_source source;
    auto answer = std::async(isQuick ? std::launch::deferred : std::launch::async,
                             [&] { return question(snapshot, Control{source.get_token()}); });
    bool isInterrupted = false;
    {
        const py::gil_scoped_release others;
        while (!isInterrupted && answer.wait_for(std::chrono::milliseconds(20)) == std::future_status::timeout) {
            const py::gil_scoped_acquire signalHandlers;
            isInterrupted = PyErr_CheckSignals() != 0;
        }
        if (isInterrupted)
            source.request_stop();
        answer.wait();
    }
    if (isInterrupted)
        throw py::error_already_set();
    return take(answer.get());
}

std::optional<double> hertzOf(const Study& study, const Frequency& frequency)
{
    return frequency ? std::optional(*take(study.frequency(*frequency))) : std::nullopt;
}

/// The word's place among the choices.
template <typename Choice>
Choice choiceOf(const Study& study, const QString& name, const QString& word, const QStringList& choices)
{
    const WordingScope scope(study.wording());
    const auto found =
        std::ranges::find_if(choices, [&](const QString& each) { return each.toLower() == word.toLower(); });
    if (found == choices.end())
        throw InputError(Tr::tr("%1 must be one of %2").arg(name, choices.join(", ")));
    return static_cast<Choice>(found - choices.begin());
}

/// Counted from 1 in Python, and from 0 here.
auto indexOf(const Study& study, const QString& name, qint64 number, std::size_t count)
{
    const WordingScope scope(study.wording());
    if (number < 1 || std::cmp_greater(number, count))
        throw InputError(Tr::tr("%1 must be a whole number from %2 to %3").arg(name).arg(1).arg(count));
    return static_cast<std::size_t>(number - 1);
}

Wording wordingFor(const QString& language, const QString& notation)
{
    const bool isGerman = choiceOf<bool>(Study(), "language", language, {"en", "de"});
    const QString usual = isGerman ? "lecture" : "international";
    return {language.toLower(), choiceOf<Notation>(Study(), "notation", notation.isEmpty() ? usual : notation,
                                                   {"international", "lecture"})};
}

py::dict solve(const Study& study, const Frequency& at)
{
    const std::optional<double> frequency = hertzOf(study, at);
    const auto result = ask(
        frequency ? study.at(*frequency) : study,
        [](const Study& asked, const Control& control) { return asked.solve({.stop = control.stop}); },
        sweepsAtOnce(study.diagram()));
    const auto ports = static_cast<py::ssize_t>(result->ports());
    const auto points = static_cast<py::ssize_t>(result->points());
    constexpr py::ssize_t entry = sizeof(Complex);
    std::vector<Complex> impedances;
    for (std::size_t port = 0; port < result->ports(); ++port)
        impedances.push_back(result->impedance(port));
    // Each entry lies in memory as one run over frequency.
    SharedMemory s{result,
                   result->trace(0, 0).data(),
                   {points, ports, ports},
                   {entry, ports * points * entry, points * entry},
                   true};
    return py::dict("frequency"_a = arrayOf(result, result->frequencies()),
                    "z0"_a = result->hasPowerWaves() ? arrayOf(impedances) : arrayOf(result, result->references()),
                    "s"_a = std::move(s).asArray());
}

py::object trace(const Study& study, const QString& expression, const Frequency& at)
{
    const std::optional<double> frequency = hertzOf(study, at);
    const auto table = ask(
        study,
        [&](const Study& asked, const Control& control) { return asked.trace({expression}, frequency, control); },
        sweepsAtOnce(study.diagram()));
    std::vector<Complex> values;
    {
        const py::gil_scoped_release others;
        values = table->traces.front().complexOver(table->sweep);
    }
    if (table->onlyPoint)
        values = {values.at(*table->onlyPoint)};
    const bool isReal = table->traces.front().isReal() &&
                        std::ranges::none_of(values, [](const Complex& z) { return std::abs(z.imag()) > 0; });
    const py::object array = arrayOf(std::move(values));
    return isReal ? array.attr("real") : array;
}

py::dict waves(const Study& study, const Frequency& at, qint64 port)
{
    const std::optional<double> frequency = hertzOf(study, at);
    const Study snapshot = snapshotOf(study);
    const auto field = ask(snapshot, [&](const Study& asked, const Control&) { return asked.waves(frequency); });
    const std::size_t drive = indexOf(study, "drive", port, field->drives());
    py::dict pins;
    for (std::size_t block = 0; block < snapshot.diagram().blocks.size(); ++block) {
        for (std::size_t pin = 0; pin < field->graph().netlist.nets.pinCount(block); ++pin) {
            const PinWaves here = field->at({block, pin}, drive);
            pins[py::cast(pinAt(snapshot.diagram(), {block, pin}).text())] =
                py::dict("a"_a = here.a, "b"_a = here.b, "u"_a = here.voltage(), "i"_a = here.current(),
                         "power"_a = here.power(), "z0"_a = Complex(here.referenceImpedance, here.reactance));
        }
    }
    const auto shares = [](const std::vector<PowerBudget::Share>& list) {
        py::dict byBlock;
        for (const PowerBudget::Share& share : list)
            byBlock[py::cast(share.block)] = share.power;
        return byBlock;
    };
    const PowerBudget budget = field->budget(drive);
    return py::dict("frequency"_a = field->frequency(), "pins"_a = pins, "incident"_a = budget.incident,
                    "reflected"_a = budget.reflected, "transmitted"_a = shares(budget.transmitted),
                    "absorbed"_a = shares(budget.absorbed));
}

py::dict noiseBudget(const Study& study, const Frequency& at)
{
    const Study snapshot = snapshotOf(study);
    const double frequency = hertzOf(snapshot, at).value_or(snapshot.netlist().sweep.middle());
    const auto budget =
        ask(snapshot, [&](const Study& asked, const Control&) { return noiseBudgetAt(asked, frequency); });
    py::dict excess;
    for (const NoiseBudget::Share& share : budget->shares)
        excess[py::cast(snapshot.netlist().ids[share.block])] = share.excess;
    return py::dict("frequency"_a = frequency, "noise_factor"_a = budget->factor, "excess"_a = excess);
}

py::dict time(const Study& study, const std::optional<QString>& parameter, const std::optional<Value>& rise,
              const std::optional<Value>& stop, std::optional<std::size_t> points, const std::optional<QString>& shape,
              const std::optional<Value>& velocity)
{
    const TimeView& saved = study.diagram().view.time;
    const TimeView view{.parameter = parameter.value_or(saved.parameter),
                        .shape = shape ? choiceOf<TimeShape>(study, "response", *shape, timeShapeKeys()) : saved.shape,
                        .rise = rise.value_or(saved.rise),
                        .stop = stop.value_or(saved.stop),
                        .velocity = velocity.value_or(saved.velocity)};
    const auto response = ask(
        study, [&](const Study& asked, const Control& control) { return asked.respondInTime(view, points, control); });
    const auto found = ask(study, [&](const Study& asked, const Control& control) {
        return asked.echoes(*response, listedEchoes, control);
    });
    const WordingScope scope(study.wording());
    py::list echoes;
    for (const Echo& echo : found->all)
        echoes.append(py::dict("delay"_a = echo.delay,
                               "gain"_a = echo.isShaped ? std::nullopt : std::optional(echo.gain),
                               "text"_a = describeEcho(echo, response->network->graph)));
    const py::object times = arrayOf(response, response->time);
    return py::dict("time"_a = times, "distance"_a = times * py::float_(response->distancePerTime()),
                    "step"_a = arrayOf(response, response->step), "impulse"_a = arrayOf(response, response->impulse),
                    "impedance"_a = response->isReflection() && !response->step.empty() ? arrayOf(response->impedance())
                                                                                        : py::none(),
                    "envelope"_a = response->envelope.empty() ? py::none() : arrayOf(response, response->envelope),
                    "rise"_a = response->window.rise, "unsure_from"_a = response->unsureFrom,
                    "notes"_a = response->notes, "echoes"_a = echoes);
}

py::dict derive(const Study& study, const QString& parameter, const QString& level, const QString& method, qint64 plane,
                const Frequency& at)
{
    const Study snapshot = snapshotOf(study);
    DerivationRequest request =
        *take(snapshot.requestFor(parameter, choiceOf<Level>(study, "level", level, levelKeys())));
    request.method = choiceOf<Method>(study, "method", method, {"reduction", "even-odd", "automatic"});
    request.plane = indexOf(study, "plane", plane, 1000);
    request.frequency = hertzOf(study, at);
    const auto derivation = ask(snapshot, [&](const Study& asked, const Control& control) {
        request.stop = control.stop;
        return asked.derive(request);
    });
    const auto printed = [&](DerivationFormat format) {
        const auto print = [&](const Study& asked, const Control&) {
            return asked.print(*derivation, format, request.frequency);
        };
        return QString::fromUtf8(*ask(snapshot, print));
    };
    const WordingScope scope(snapshot.wording());
    QStringList equations;
    for (const DerivationLine& line :
         linesOf(*derivation, request.frequency.value_or(snapshot.netlist().sweep.middle()), {}, Detail::Formula)) {
        if (line.kind == DerivationLine::Kind::Equation)
            equations << latexOf(line.equation);
    }
    return py::dict("json"_a = printed(DerivationFormat::Json), "steps"_a = printed(DerivationFormat::Text),
                    "equations"_a = equations);
}

int seriesOf(const Study& study, const QString& series)
{
    if (!series.isEmpty())
        choiceOf<int>(study, "series", series, seriesNames());
    return parseSeries(series);
}

/// `qualities` are the loaded Q, and those of the inductors and the capacitors.
Study match(const Study& study, const QString& kind, qint64 port, const Frequency& at, qint64 solution,
            const std::pair<Frequency, Frequency>& band, const std::array<double, 3>& qualities, const QString& series)
{
    const auto asKind = choiceOf<MatchKind>(study, "kind", kind, matchKindKeys());
    const std::size_t index = indexOf(study, "port", port, limits::ports);
    const std::optional<double> frequency = hertzOf(study, at);
    const MatchOptions options{qualities[0],
                               hertzOf(study, band.first).value_or(0),
                               hertzOf(study, band.second).value_or(0),
                               qualities[1],
                               qualities[2],
                               seriesOf(study, series)};
    const auto matches =
        ask(study, [&](const Study& asked, const Control&) { return asked.match(asKind, index, frequency, options); });
    return Study(matches->at(indexOf(study, "solution", solution, matches->size())).diagram, study.wording());
}

Study realise(const Study& study, const QString& substrate, const Substrate& values, const std::set<QString>& only,
              const Frequency& at)
{
    const RealiseOptions options{substrate, values, only, hertzOf(study, at)};
    const auto printed =
        ask(study, [&](const Study& asked, const Control& control) { return asked.realise(options, control); });
    return Study(printed->diagram, study.wording());
}

Study optimise(const Study& study, const QString& series, std::uint64_t seed)
{
    const int values = seriesOf(study, series);
    const auto optimum =
        ask(study, [&](const Study& asked, const Control& control) { return asked.optimise(values, seed, control); });
    return Study(optimum->diagram, study.wording());
}

py::dict sensitivity(const Study& study, const QString& expression, const Frequency& at)
{
    const std::optional<double> frequency = hertzOf(study, at);
    const auto all =
        ask(study, [&](const Study& asked, const Control&) { return asked.sensitivity(expression, frequency); });
    py::dict perPercent;
    for (const Sensitivity& each : *all)
        perPercent[py::cast(each.target)] = each.perPercent;
    return perPercent;
}

py::dict estimateYield(const Study& study, qint64 number, std::uint64_t seed)
{
    const std::size_t trials = indexOf(study, "trials", number, limits::trials) + 1;
    const auto yield = ask(
        study, [&](const Study& asked, const Control& control) { return asked.estimateYield(trials, seed, control); });
    py::dict costs;
    for (const PartCost& part : yield->costliest)
        costs[py::cast(part.target)] = part.cost;
    return py::dict("share"_a = yield->share, "interval"_a = std::pair(yield->low, yield->high),
                    "trials"_a = yield->trials, "costliest"_a = costs);
}

/// `text` is the file's content, if `file` is only its name.
Embedded readData(const Study& study, const QString& file, const std::optional<std::string>& text)
{
    const auto read = [&](const Study& asked, const Control& control) {
        return attempt<Embedded>(asked.wording(), [&](Problems& problems) {
            const ReadingOptions options{&problems, control.stop};
            return Embedded{text ? parseTouchstone(QByteArray::fromStdString(*text), file, options)
                                 : loadTouchstone(file, options)};
        });
    };
    return *ask(study, read);
}

Study calibrate(const Study& study, const QString& method,
                const std::map<QString, std::variant<double, QString, Embedded>>& given,
                const std::map<QString, Study>& models)
{
    Calibration calibration{method};
    for (const auto& [key, argument] : given)
        calibration.parameters[key] = std::visit([](const auto& each) { return Argument(each); }, argument);
    for (const auto& [key, model] : models)
        calibration.models[key] = model.diagram();
    return *ask(study,
                [&](const Study& asked, const Control&) { return Study::calibrate(calibration, asked.wording()); });
}

Study correct(const Study& study, const Embedded& raw, const std::optional<Embedded>& reversed)
{
    return *ask(study, [&](const Study& asked, const Control&) {
        return asked.correct(raw.data, reversed.value_or(Embedded()).data);
    });
}

Complex valueOf(const Study& study, const QString& name)
{
    const WordingScope scope(study.wording());
    const std::optional<NamedConstant> constant =
        partIn(name).isEmpty() ? findConstant(study.diagram(), name) : tunedValue(study.diagram(), name);
    if (!constant)
        throw InputError(Tr::tr("%1 is not the name of a fixed number, such as TL1.length").arg(inQuotes(name)));
    return constant->value;
}

void addSlider(Study& study, const QString& target, const Value& from, const Value& to)
{
    static_cast<void>(valueOf(study, target));
    report(study.edit([&](Diagram& diagram) {
        const auto read = [&, quantity = tunedValue(diagram, target)->quantity](const Value& end) {
            Tape tape;
            return Scope(diagram.settings.variables, tape).readNumber(end, quantity, Range::FixedReal);
        };
        std::erase_if(diagram.view.sliders, [&](const Tuning& slider) { return slider.target == target; });
        diagram.view.sliders.push_back({target, read(from), read(to)});
    }));
}

void addGoal(Study& study, const QString& trace, const Value& from, const Value& to, const Value& min, const Value& max,
             double weight)
{
    report(study.edit([&](Diagram& diagram) {
        diagram.view.goals.push_back({trace, from, to, min, max, weight});
        // The file's reader holds the limits of goals, and what it refuses could not be opened again.
        static_cast<void>(parseSflow(printSflow(diagram)));
    }));
}

void addTolerance(Study& study, const QString& target, const Value& width, bool normal)
{
    report(study.edit([&](Diagram& diagram) {
        setTolerance(diagram, withTypedWidth(diagram, {.target = target, .normal = normal}, typedText(width)));
    }));
}

void bindEditing(py::class_<Study>& study)
{
    study.def("copy", [](const Study& self) { return self; })
        .def("add",
             [](Study& self, const QString& type,
                const std::map<QString, std::variant<double, QString, ValueGrid, Embedded>>& given, const QString& id) {
                 std::map<QString, Argument> parameters;
                 for (const auto& [key, argument] : given)
                     parameters[key] = std::visit([](const auto& each) { return Argument(each); }, argument);
                 return *take(self.add(type, parameters, id));
             })
        .def("connect", [](Study& self, const QString& from, const QString& to) { report(self.connect(from, to)); })
        .def("chain", [](Study& self, const QStringList& ids) { report(self.chain(ids)); })
        .def("set", [](Study& self, const QString& name, const Value& value) { report(self.set(name, value)); })
        .def("define",
             [](Study& self, const QString& name, const Value& value) {
                 report(self.edit([&](Diagram& diagram) {
                     defineVariable(diagram, name + u'=');
                     diagram.settings.variables[name.trimmed()] = value;
                 }));
             })
        .def("set_sweep",
             [](Study& self, const Value& start, const Value& stop, const Value& points, bool logarithmic) {
                 report(self.edit([&](Diagram& diagram) {
                     diagram.settings.sweep = {start, stop, points, logarithmic};
                 }));
             })
        .def("get", valueOf)
        .def("add_slider", addSlider)
        .def("add_goal", addGoal)
        .def("add_tolerance", addTolerance)
        .def("save", [](const Study& self, const QString& path) { report(self.save(path)); })
        .def("convert", [](const Study& self, const QString& path) { report(self.convert(path)); })
        .def("text", [](const Study& self) { return py::bytes(printSflow(self.diagram()).toStdString()); })
        .def("blocks", [](const Study& self) {
            py::dict types;
            for (const Block& block : self.diagram().blocks)
                types[py::cast(block.id)] = block.type;
            return types;
        });
}

void bind(py::module_& module)
{
    module.attr("version") = SCATTERFLOW_VERSION;
    py::register_exception<InputError>(module, "InputError", PyExc_ValueError);
    module.attr("ResultWarning") = py::reinterpret_steal<py::object>(PyErr_NewExceptionWithDoc(
        "scatterflow.ResultWarning", "What the program warns of.", PyExc_UserWarning, nullptr));
    py::class_<SharedMemory>(module, "SharedMemory", py::buffer_protocol()).def_buffer(&SharedMemory::describe);
    const py::class_<Embedded> data(module, "Data");

    py::class_<Study> study(module, "Study");
    bindEditing(study);
    study
        .def(py::init([](const QString& language, const QString& notation) {
            return Study(newDiagram(), wordingFor(language, notation));
        }))
        .def("wording",
             [](const Study& self) {
                 return std::pair(self.wording().language,
                                  self.wording().notation == Notation::Lecture ? "lecture" : "international");
             })
        .def("open",
             [](const Study& self, const QString& path, const QString& subcircuit) {
                 return *ask(self, [&](const Study& asked, const Control&) {
                     return Study::open(path, asked.wording(), subcircuit);
                 });
             })
        .def("around",
             [](const Study& self, const Embedded& read) { return *take(Study::ofData(read.data, self.wording())); })
        .def("read_data", readData)
        .def("calibrate", calibrate)
        .def("correct", correct)
        .def("solve", solve)
        .def("trace", trace)
        .def("waves", waves)
        .def("noise_budget", noiseBudget)
        .def("time", time)
        .def("derive", derive)
        .def("match", match)
        .def("realise", realise)
        .def("define_substrate",
             [](Study& self, const QString& name, const Substrate& values) {
                 report(self.edit([&](Diagram& diagram) { diagram.settings.substrates[name] = values; }));
             })
        .def("optimise", optimise)
        .def("sensitivity", sensitivity)
        .def("estimate_yield", estimateYield);
}

} // namespace
} // namespace scatterflow::python

PYBIND11_MODULE(_core, module)
{
    scatterflow::python::bind(module);
}
