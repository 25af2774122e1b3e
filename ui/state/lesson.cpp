#include "ui/state/lesson.h"

#include "core/tr.h"

namespace scatterflow {

Lesson::Lesson(Document& document)
    : m_document(document), m_job([this](const Result<Derivation>& derived) {
          accept(derived.value,
                 derived ? QString() : Tr::tr("There is no derivation: %1").arg(whyNot(derived.problems)));
      })
{
    connect(&document, &Document::changed, this, &Lesson::onChanged);
}

void Lesson::onChanged(Changes changes)
{
    if (changes.testFlag(Change::Opened)) {
        m_request = {.level = Level::Textbook};
        m_page = Page::Formula;
        m_isChosen = false;
    }
    if (changes.testFlag(Change::Structure)) {
        m_derivation.reset();
        m_request.first.clear();
        m_request.plane = 0;
        m_step = 0;
    }
    if (changes.testFlag(Change::Values))
        start();
}

void Lesson::setOpen(bool open)
{
    if (m_open == open)
        return;
    m_open = open;
    start();
}

void Lesson::setPage(Page page)
{
    const bool changesMethod = (page == Page::Modes) != (m_page == Page::Modes);
    m_page = page;
    m_highlight.clear();
    if (changesMethod) {
        m_derivation.reset();
        m_step = 0;
        start();
    }
    emit changed();
}

void Lesson::setParameter(std::size_t row, std::size_t column)
{
    m_request = {.row = row,
                 .column = column,
                 .level = m_request.level,
                 .frequency = m_request.frequency,
                 .plane = m_request.plane};
    m_isChosen = true;
    m_step = 0;
    start();
}

void Lesson::setRatio(const QString& to, const QString& from)
{
    m_request = {.level = m_request.level, .to = to, .from = from, .frequency = m_request.frequency};
    m_isChosen = true;
    m_step = 0;
    start();
}

void Lesson::setTrace(const QString& trace)
{
    const std::optional<double> frequency = m_request.frequency;
    m_request = {.level = m_request.level, .frequency = frequency, .trace = trace.trimmed()};
    m_isChosen = true;
    m_step = 0;
    start();
}

void Lesson::setFrequency(double frequency)
{
    const bool dependsOnIt = m_request.level == Level::Exact ||
                             (m_derivation ? m_derivation->isForOneFrequency : !m_request.trace.isEmpty());
    if (std::exchange(m_request.frequency, frequency) != frequency && dependsOnIt)
        start();
}

void Lesson::setLevel(Level level)
{
    m_request.level = level;
    start();
}

void Lesson::setPlane(std::size_t plane)
{
    m_request.plane = plane;
    start();
}

void Lesson::cancel()
{
    m_job.cancel();
    accept(nullptr, Tr::tr("Cancelled. Choose a parameter to start again."));
}

void Lesson::start(std::optional<NodeId> goTo)
{
    m_job.cancel();
    m_goTo = goTo;
    if (!m_open) {
        accept(nullptr, {});
        return;
    }
    const DerivationRequest usual = usualRequest(m_document.netlist(), m_request.level);
    if (!m_request.fits(m_document.netlist()) || (!m_isChosen && m_request.text() != usual.text())) {
        const std::optional<double> frequency = m_request.frequency;
        m_request = usual;
        m_request.frequency = frequency;
    }
    m_request.method = m_page == Page::Modes ? Method::EvenOdd : Method::Reduction;
    m_status = Tr::tr("Deriving…");
    m_job.start([study = m_document.study(), request = m_request](const Control& control) mutable {
        request.stop = control.stop;
        return study.derive(request);
    });
    if (!m_derivation)
        emit changed();
}

void Lesson::accept(std::shared_ptr<const Derivation> derivation, const QString& status)
{
    const std::size_t before = m_step;
    m_derivation = std::move(derivation);
    m_revealed.clear();
    m_masonRemark.clear();
    m_mason.reset();
    if (m_derivation && m_derivation->mason.isComplete())
        m_mason.emplace(m_derivation);
    m_status = status;
    m_highlight.clear();
    if (m_derivation) {
        if (m_goTo && *m_goTo < m_derivation->nodes.size()) {
            m_step = m_derivation->nodes[*m_goTo].gone;
            m_chapterOpen = true;
            // By hand, the node's self-loop is hidden too.
            if (m_byHand && m_derivation->steps[m_step - 1].rule == Rule::SelfLoop && m_step - 1 != before)
                --m_step;
        }
        m_step = std::min(m_step, m_derivation->steps.size() - 1);
    }
    emit changed();
}

std::size_t Lesson::step() const
{
    return steps().last;
}

Chapter Lesson::steps() const
{
    if (!m_derivation)
        return {};
    if (!showsSteps())
        return {m_derivation->setupSteps, m_derivation->setupSteps};
    return isChapterOpen() ? Chapter{m_step, m_step} : m_derivation->chapters[m_derivation->chapterOf(m_step)];
}

void Lesson::setChapterOpen(bool open)
{
    m_step = steps().first;
    m_chapterOpen = open;
    emit changed();
}

void Lesson::turn(std::ptrdiff_t distance)
{
    if (!m_derivation)
        return;
    const auto within = [](std::size_t from, std::ptrdiff_t by, std::size_t count) {
        return static_cast<std::size_t>(std::clamp<std::ptrdiff_t>(static_cast<std::ptrdiff_t>(from) + by, 0,
                                                                   static_cast<std::ptrdiff_t>(count) - 1));
    };
    const std::vector<Chapter>& chapters = m_derivation->chapters;
    const std::size_t chapter = m_derivation->chapterOf(m_step);
    m_step = isChapterOpen() ? within(m_step, distance, m_derivation->steps.size())
                             : chapters[within(chapter, distance, chapters.size())].last;
    m_chapterOpen = m_chapterOpen && chapters[chapter].contains(m_step);
    emit changed();
}

void Lesson::setByHand(bool byHand)
{
    if (std::exchange(m_byHand, byHand) != byHand)
        emit changed();
}

std::set<std::size_t> Lesson::hiddenGains() const
{
    std::set<std::size_t> hiddenGains;
    for (std::size_t index = 0;
         m_byHand && m_derivation && m_page == Page::Steps && index < m_derivation->branches.size(); ++index) {
        const StepBranch& branch = m_derivation->branches[index];
        if (m_step > 0 && branch.born == m_step && branch.livesAfter(m_step) && !m_revealed.contains(index))
            hiddenGains.insert(index);
    }
    return hiddenGains;
}

void Lesson::reveal(std::size_t branch)
{
    m_revealed.insert(branch);
    emit changed();
}

bool Lesson::canEliminate(NodeId node) const
{
    return ownsCanvas() && m_page == Page::Steps && m_derivation->nodes[node].gone != StepBranch::never &&
           m_derivation->nodes[node].gone > std::max(step(), m_derivation->setupSteps);
}

void Lesson::eliminateNext(NodeId node)
{
    if (!canEliminate(node))
        return;
    m_request.first.clear();
    std::ranges::copy_if(m_derivation->order, std::back_inserter(m_request.first),
                         [&](NodeId done) { return m_derivation->nodes[done].gone <= step(); });
    m_request.first.push_back(node);
    start(node);
}

void Lesson::useSolversOrder()
{
    m_request.first.clear();
    m_step = 0;
    m_chapterOpen = false;
    start();
}

const MasonByHand* Lesson::masonByHand() const
{
    return m_open && m_byHand && m_page == Page::Mason && m_derivation && m_mason ? &*m_mason : nullptr;
}

void Lesson::workOnMason(const std::function<QString(MasonByHand&)>& act)
{
    if (!m_mason)
        return;
    m_masonRemark = act(*m_mason);
    emit changed();
    setHighlight(m_mason ? m_mason->pickedBranches() : std::vector<std::size_t>());
}

bool Lesson::canClick(NodeId node) const
{
    return masonByHand() ? masonByHand()->canPick(node) : canEliminate(node);
}

void Lesson::click(NodeId node)
{
    if (masonByHand())
        workOnMason([node](MasonByHand& mason) { return mason.pick(node); });
    else
        eliminateNext(node);
}

void Lesson::setHighlight(std::vector<std::size_t> branches)
{
    if (branches == m_highlight)
        return;
    m_highlight = std::move(branches);
    emit highlightChanged();
}

QStringList levelTitles()
{
    return {Tr::tr("in blocks"), Tr::tr("in components"), Tr::tr("as in a book"), Tr::tr("exact")};
}

} // namespace scatterflow
