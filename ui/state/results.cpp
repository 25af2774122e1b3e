#include "ui/state/results.h"

#include "core/blocks/registry.h"
#include "core/edit/families.h"
#include "core/input_error.h"
#include "core/tr.h"
#include "ui/figures/chart/frequency_chart.h"
#include "ui/state/field_labels.h"

namespace scatterflow {

Results::Results(Document& document)
    : m_document(document), m_fieldJob([this](const Result<WaveField>& field) {
          if (!field)
              return;
          m_field = field.value;
          m_fieldFits = m_fieldFits || !hasError(m_document.netlist().problems);
          emit cursorChanged();
      }),
      m_deviationJob([this](const Result<Deviations>& deviations) {
          m_deviations = deviations.value;
          emit cursorChanged();
      })
{
    m_sweepJob.onProgress([this](double share) {
        if (m_slow)
            emit progressed(share);
    });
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
        m_study.reset();
        m_curves = {.sweep = nullptr, .comparisons = std::move(m_curves.comparisons)};
        m_field.reset();
        m_deviations.reset();
        m_sweepJob.cancel();
    }
    if (!m_study || changes.testFlag(Change::Structure)) {
        m_fieldJob.cancel();
        m_fieldFits = false;
    }
    if (changes.testFlag(Change::Opened)) {
        m_curves.comparisons.clear();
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
    if (changes.testAnyFlags(Change::Values | Change::Structure) || wantsMore)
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
                           m_curves.sweep ? std::array{m_curves.sweep->references(), m_curves.sweep->reactances()}
                                          : Impedances());
    if (m_overlaid == wanted)
        return;
    m_overlaid = wanted;
    drop(Comparison::Kind::Overlay);
    std::ranges::copy(overlaysOf(m_document.diagram(), wanted.second[0], wanted.second[1]),
                      std::back_inserter(m_curves.comparisons));
}

void Results::request()
{
    m_solverProblems.clear();
    m_comparisonJob.cancel();
    m_deviationJob.cancel();
    const bool wasBroken = std::exchange(m_broken, hasError(m_document.netlist().problems));
    if (m_broken) {
        m_sweepJob.cancel();
        acceptSweep({});
        return;
    }
    // After an error the old results stay grey until the new ones are there.
    m_slow = m_slow || wasBroken;
    m_study = m_document.study();
    if (wasBroken)
        m_fieldJob.cancel();
    requestField();
    m_sweepJob.start(
        [study = *m_study, needs = m_needs](const Control& control) { return curvesOf(study, needs, control); });
    if (!m_patience.isActive())
        m_patience.start();
    emit problemsChanged();
    if (!m_curves.sweep) {
        emit sweepChanged();
        emit cursorChanged();
    }
}

void Results::acceptSweep(const Result<Curves>& swept)
{
    m_broken = !swept;
    m_slow = false;
    m_deviations.reset();
    if (swept)
        m_curves = {swept->sweep, swept->variables, std::move(m_curves.comparisons), swept->network};
    if (m_families.empty())
        drop(Comparison::Kind::Family);
    followOverlays();
    if (isBusy()) {
        m_patience.start();
    } else {
        m_patience.stop();
        // The diagram's own problems come first, and the document has those already.
        const auto own = std::min(std::ssize(swept.problems), std::ssize(m_document.netlist().problems));
        m_solverProblems.assign(swept.problems.begin() + own, swept.problems.end());
    }
    if (swept && !isBusy()) {
        if (!m_families.empty() || !ghosts().empty())
            m_comparisonJob.start([study = m_document.study(), frozen = ghosts(), needs = m_needs](
                                      const Control& control) { return comparisonsOf(study, frozen, needs, control); });
        m_deviationJob.start([sweep = m_curves.sweep](const Control& control) {
            return Result<Deviations>{std::make_shared<const Deviations>(deviationsOf(*sweep, control.stop))};
        });
    }
    emit progressed(-1);
    emit problemsChanged();
    emit sweepChanged();
    emit cursorChanged();
}

void Results::acceptComparisons(const Result<std::vector<Comparison>>& found)
{
    if (!found)
        return;
    const std::vector<Comparison> before = comparisons();
    drop(Comparison::Kind::Family);
    for (const Comparison& each : *found) {
        if (each.kind == Comparison::Kind::Family)
            m_curves.comparisons.push_back(each);
        const auto isItsGhost = [&](const Comparison& old) {
            return old.network == each.network && old.label == each.label;
        };
        std::ranges::replace_if(m_curves.comparisons, isItsGhost, each);
    }
    if (comparisons() != before)
        emit sweepChanged();
}

void Results::requestField()
{
    if (m_study)
        m_fieldJob.start([study = *m_study, frequency = m_cursor](const Control&) { return study.waves(frequency); });
}

bool Results::isSettled() const
{
    return !isBusy() && !m_fieldJob.isBusy() && !m_comparisonJob.isBusy() && !m_deviationJob.isBusy();
}

const WaveField* Results::liveField() const
{
    return m_field && m_field->isSolved() && !m_broken && m_fieldFits ? m_field.get() : nullptr;
}

std::vector<Comparison> Results::ghosts() const
{
    std::vector<Comparison> frozen = comparisons();
    std::erase_if(frozen, [](const Comparison& each) { return each.kind != Comparison::Kind::Frozen; });
    return frozen;
}

std::optional<SweepResult> Results::atCursorFor(const Trace& trace) const
{
    const WaveField* live = liveField();
    if (!live || live->ports() != sweep()->ports() || !trace.isLocal() || !trace.waves().empty())
        return std::nullopt;
    SweepResult here({live->frequency()}, live->graph().portReferences(), live->graph().portReactances());
    const std::vector<Complex> s = live->matrix();
    for (std::size_t entry = 0; entry < s.size(); ++entry)
        here.trace(entry / here.ports(), entry % here.ports()).front() = s[entry];
    return here;
}

Problems Results::problems() const
{
    Problems all = m_solverProblems;
    std::ranges::copy(m_document.netlist().problems, std::back_inserter(all));
    // A data file's warnings, which have its name for a field, go with its data.
    const Diagram& diagram = m_document.diagram();
    const auto isGone = [&](const Problem& warning) {
        const auto hasName = [&](const NetworkData* data) { return data != nullptr && data->name() == warning.field; };
        const auto holdsIt = [&](const Block& block) {
            return std::ranges::any_of(block.params,
                                       [&](const auto& each) { return hasName(dataIn(block, each.first)); });
        };
        return !warning.field.isEmpty() && std::ranges::none_of(diagram.blocks, holdsIt) &&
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
    freeze(label, m_curves);
}

void Results::freeze(const QString& label, const Curves& curves)
{
    std::erase_if(m_curves.comparisons,
                  [&](const Comparison& each) { return each.kind == Comparison::Kind::Frozen && each.label == label; });
    if (curves.sweep)
        m_curves.comparisons.push_back({Comparison::Kind::Frozen, label.isEmpty() ? Tr::tr("frozen") : label,
                                        curves.sweep, curves.variables, curves.network});
    emit sweepChanged();
}

void Results::thaw()
{
    drop(Comparison::Kind::Frozen);
    emit sweepChanged();
}

QString describeLacking(const QStringList& symbols)
{
    constexpr qsizetype mostNames = 12;
    return Tr::tr("The formula is under Derivation. For numbers, give values to %1.")
        .arg(symbols.mid(0, mostNames).join(", ") + (symbols.size() > mostNames ? ", …" : ""));
}

void Results::drop(Comparison::Kind kind)
{
    std::erase_if(m_curves.comparisons, [&](const Comparison& comparison) { return comparison.kind == kind; });
}

} // namespace scatterflow
