#include "ui/state/results.h"

#include "core/blocks/registry.h"
#include "core/edit/families.h"
#include "core/input_error.h"
#include "core/tr.h"
#include "ui/figures/chart/frequency_chart.h"
#include "ui/state/field_labels.h"

namespace scatterflow {
namespace {

bool lacks(const SweepResult& result, const SweepOptions& needs)
{
    return (needs.derivatives && !result.hasDerivatives()) || (needs.noise && !result.noise()) ||
           std::ranges::any_of(needs.waves, [&](const WaveProbe& probe) { return result.wave(probe) == nullptr; });
}

} // namespace

struct Results::Request {
    quint64 number;
    quint64 structure;
    double cursor;
    std::shared_ptr<const Netlist> netlist;
    std::shared_ptr<const Diagram> diagram; ///< Only if it has a family of curves
    Variables variables;
    SweepOptions needs;
    std::vector<Companion> ghosts; ///< Those that lack some of that

    [[nodiscard]] SweepOptions options(const std::stop_token& stop) const
    {
        return {.stop = stop, .derivatives = needs.derivatives, .waves = needs.waves, .noise = needs.noise};
    }
};

Results::Results(Document& document) : m_document(document)
{
    m_patience.setSingleShot(true);
    m_patience.setInterval(200);
    connect(&m_patience, &QTimer::timeout, this, [this] {
        m_slow = true;
        emit progressed(0);
        emit sweepChanged();
        emit cursorChanged();
    });
    connect(&document, &Document::changed, this, &Results::onChanged);
    connect(&document, &Document::fileWarningsChanged, this, &Results::problemsChanged);
    onChanged(Change::Opened | Change::Values);
}

void Results::onChanged(Changes changes)
{
    if (changes == Change::Geometry)
        return;
    const FrequencyRange& range = m_document.netlist().sweep;
    if (changes.testFlag(Change::Opened) || !m_document.diagram().hasParts() ||
        !m_document.netlist().lacking.isEmpty()) {
        m_network.reset();
        m_sweptNetwork.reset();
        m_sweep.reset();
        m_field.reset();
        m_deviations.reset();
        m_firstOfDiagram = m_requested + 1;
    }
    if (changes.testFlag(Change::Opened)) {
        m_companions.clear();
        m_overlaid = {};
        m_drive = 0;
    }
    if (range.points > 0 && (changes.testFlag(Change::Opened) || m_cursor < range.start || m_cursor > range.stop))
        m_cursor = range.orMiddle(m_document.diagram().cursor);
    // A cursor that stays put while the sweep changes is no longer where the diagram would put it.
    if (range.points > 0 && m_cursor != range.orMiddle(m_document.diagram().cursor))
        m_document.noteCursor(m_cursor);
    const std::vector<Tuning> families = familiesOf(m_document.diagram());
    const SweepOptions needs = optionsForPlot(m_document.diagram(), m_document.netlist());
    const auto isNew = [this](const WaveProbe& probe) { return std::ranges::count(m_needs.waves, probe) == 0; };
    const bool wantsMore = families != m_families || (needs.derivatives && !m_needs.derivatives) ||
                           needs.noise != m_needs.noise || std::ranges::any_of(needs.waves, isNew);
    m_families = families;
    m_needs = needs;
    if (changes.testFlag(Change::Values) || wantsMore)
        request();
    if (m_overlaid.first != m_document.diagram().view.overlays) {
        followOverlays();
        emit problemsChanged();
        emit sweepChanged();
    }
}

void Results::followOverlays()
{
    const std::pair wanted(m_document.diagram().view.overlays,
                           m_sweep ? std::array{m_sweep->references(), m_sweep->reactances()} : Impedances());
    if (m_overlaid == wanted)
        return;
    m_overlaid = wanted;
    drop(Companion::Kind::Overlay);
    std::ranges::copy(overlaysOf(m_document.diagram(), wanted.second[0], wanted.second[1]),
                      std::back_inserter(m_companions));
}

void Results::request()
{
    const bool wasBroken = m_broken;
    m_broken = hasError(m_document.netlist().problems);
    m_solverProblems.clear();
    const Diagram& diagram = m_document.diagram();
    Request request{++m_requested,
                    m_document.structure(),
                    m_cursor,
                    m_document.netlistSnapshot(),
                    m_families.empty() ? nullptr : std::make_shared<const Diagram>(diagram),
                    diagram.settings.variables,
                    m_needs,
                    {}};
    if (m_broken) {
        m_sweepJob.cancel();
        acceptSweep(request, nullptr, nullptr, {});
        return;
    }
    // After an error the old results stay grey until the new ones are there.
    m_slow = m_slow || wasBroken;
    std::ranges::copy_if(m_companions, std::back_inserter(request.ghosts), [this](const Companion& each) {
        return each.kind == Companion::Kind::Frozen && each.network && lacks(*each.result, m_needs);
    });
    m_sweepJob.start([this, request](const std::stop_token& stop) {
        try {
            work(request, stop);
        } catch (const std::bad_alloc&) {
            m_sweepJob.deliver([this, request] {
                acceptSweep(request, nullptr, nullptr, {{.cause = Tr::tr("there is not enough memory")}});
            });
        }
    });
    if (!m_patience.isActive())
        m_patience.start();
    emit problemsChanged();
    if (!m_sweep) {
        emit sweepChanged();
        emit cursorChanged();
    }
}

// On the worker thread, where nothing of this object but the job may be touched.
void Results::work(const Request& request, const std::stop_token& stop)
{
    Problems problems;
    const std::shared_ptr<const Network> network = prepareNetwork(*request.netlist, problems);
    problems.erase(problems.begin(), problems.begin() + std::ssize(request.netlist->problems));
    std::shared_ptr<const SweepResult> result;
    if (network) {
        const auto field = std::make_shared<const WaveField>(network, request.cursor);
        m_sweepJob.deliver([=, this] { acceptField(request, network, field); });
        int percent = 0;
        const auto progress = [&](double share) {
            if (percent == static_cast<int>(100 * share))
                return;
            percent = static_cast<int>(100 * share);
            m_sweepJob.deliver([=, this, number = request.number] {
                if (m_slow && number == m_requested)
                    emit progressed(share);
            });
        };
        SweepOptions options = request.options(stop);
        options.progress = progress;
        result = std::make_shared<const SweepResult>(
            scatterflow::sweep(*network, request.netlist->sweep.all(), problems, options));
        if (result->points() == 0)
            return;
    }
    m_sweepJob.deliver([=, this] { acceptSweep(request, network, result, problems); });
    if (!result)
        return;
    solveFamily(request, stop);
    completeGhosts(request, stop);
    const Deviations deviations = deviationsOf(*result, stop);
    m_sweepJob.deliver([=, this] {
        if (request.number == m_requested) {
            m_deviations = deviations;
            emit cursorChanged();
        }
    });
}

void Results::solveFamily(const Request& request, const std::stop_token& stop)
{
    if (!request.diagram)
        return;
    m_sweepJob.deliver(
        [this, family = solveFamilies(*request.diagram, request.options(stop)), number = request.number] {
            if (number != m_requested)
                return;
            drop(Companion::Kind::Family);
            m_companions.insert(m_companions.end(), family.begin(), family.end());
            emit sweepChanged();
        });
}

void Results::completeGhosts(const Request& request, const std::stop_token& stop)
{
    for (const Companion& ghost : request.ghosts) {
        Problems known;
        auto whole = std::make_shared<const SweepResult>(
            scatterflow::sweep(*ghost.network, ghost.result->frequencies(), known, request.options(stop)));
        if (whole->points() == 0)
            return;
        m_sweepJob.deliver([this, ghost, whole] {
            std::ranges::replace(m_companions, ghost,
                                 Companion{ghost.kind, ghost.label, whole, ghost.variables, ghost.network});
            emit sweepChanged();
        });
    }
}

void Results::acceptField(const Request& request, std::shared_ptr<const Network> network,
                          std::shared_ptr<const WaveField> field)
{
    if (request.number < m_firstOfDiagram)
        return;
    m_network = std::move(network);
    m_field = std::move(field);
    m_fieldStructure = request.structure;
    if (request.cursor != m_cursor)
        requestField();
    emit cursorChanged();
}

// An answer that is not the newest is shown too, so that curves follow a slider however fast it moves.
void Results::acceptSweep(const Request& request, std::shared_ptr<const Network> network,
                          std::shared_ptr<const SweepResult> result, Problems problems)
{
    if (request.number < std::max(m_firstOfDiagram, m_finished))
        return;
    m_finished = request.number;
    m_broken = !result;
    m_slow = false;
    m_deviations.reset();
    if (result) {
        m_sweep = std::move(result);
        m_sweptNetwork = std::move(network);
        m_variables = request.variables;
    }
    if (m_families.empty())
        drop(Companion::Kind::Family);
    followOverlays();
    if (isBusy()) {
        m_patience.start();
    } else {
        m_patience.stop();
        m_solverProblems = std::move(problems);
    }
    emit progressed(-1);
    emit problemsChanged();
    emit sweepChanged();
    emit cursorChanged();
}

void Results::requestField()
{
    if (!m_network)
        return;
    m_cursorJob.start([this, network = m_network, frequency = m_cursor](const std::stop_token&) {
        m_cursorJob.deliver([this, network, field = std::make_shared<const WaveField>(network, frequency)] {
            if (network == m_network) {
                m_field = field;
                emit cursorChanged();
            }
        });
    });
}

const WaveField* Results::liveField() const
{
    return m_field && m_field->isSolved() && !m_broken && m_fieldStructure == m_document.structure() ? m_field.get()
                                                                                                     : nullptr;
}

Problems Results::problems() const
{
    Problems all = m_solverProblems;
    std::ranges::copy(m_document.netlist().problems, std::back_inserter(all));
    // A data file's warnings, which have its name for a field, go with its data.
    const Diagram& diagram = m_document.diagram();
    const auto isGone = [&](const Problem& warning) {
        const auto hasName = [&](const NetworkData* data) { return data != nullptr && data->name() == warning.field; };
        return !warning.field.isEmpty() && std::ranges::none_of(diagram.blocks, hasName, dataOf) &&
               std::ranges::none_of(diagram.view.overlays, hasName,
                                    [](const Embedded& each) { return each.data.get(); });
    };
    all = withFieldLabels(diagram, std::move(all));
    std::ranges::remove_copy_if(m_document.fileWarnings(), std::back_inserter(all), isGone);
    std::stable_partition(all.begin(), all.end(), std::mem_fn(&Problem::isError));
    return all;
}

void Results::setCursor(double frequency)
{
    if (m_cursor == frequency)
        return;
    m_cursor = frequency;
    m_document.noteCursor(frequency);
    requestField();
    emit cursorChanged();
}

void Results::setDrive(std::size_t port)
{
    m_drive = port;
    emit cursorChanged();
}

void Results::freeze(const QString& label)
{
    std::erase_if(m_companions,
                  [&](const Companion& each) { return each.kind == Companion::Kind::Frozen && each.label == label; });
    if (m_sweep)
        m_companions.push_back({Companion::Kind::Frozen, label.isEmpty() ? Tr::tr("frozen") : label, m_sweep,
                                m_variables, m_sweptNetwork});
    emit sweepChanged();
}

void Results::thaw()
{
    drop(Companion::Kind::Frozen);
    emit sweepChanged();
}

QString describeLacking(const QStringList& symbols)
{
    constexpr qsizetype mostNames = 12;
    return Tr::tr("The formula is under Derivation. For numbers, give values to %1.")
        .arg(symbols.mid(0, mostNames).join(", ") + (symbols.size() > mostNames ? ", …" : ""));
}

void Results::drop(Companion::Kind kind)
{
    std::erase_if(m_companions, [&](const Companion& companion) { return companion.kind == kind; });
}

} // namespace scatterflow
