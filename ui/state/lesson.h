// The derivation that is being shown, and where in it the class is.
#pragma once

#include "core/exercise/mason_by_hand.h"
#include "core/study/job.h"
#include "ui/state/document.h"

#include <set>

namespace scatterflow {

class Lesson : public QObject {
    Q_OBJECT

public:
    enum class Page { Formula, Steps, Mason, Echoes, Modes };

    explicit Lesson(Document& document);

    /// Nothing is derived while the panel is closed.
    void setOpen(bool open);
    [[nodiscard]] bool isOpen() const { return m_open; }
    [[nodiscard]] Page page() const { return m_page; }
    void setPage(Page page);

    [[nodiscard]] const DerivationRequest& request() const { return m_request; }
    void setParameter(std::size_t row, std::size_t column);
    /// Of two waves, by name.
    void setRatio(const QString& to, const QString& from);
    /// Any other trace with a closed form.
    void setTrace(const QString& trace);
    /// The exact level and Friis's formula depend on it.
    void setFrequency(double frequency);
    void setLevel(Level level);
    /// For even and odd modes, from 0.
    void setPlane(std::size_t plane);
    void cancel();

    /// Null while there is none for the blocks as the document has them; then status() says why.
    [[nodiscard]] const std::shared_ptr<const Derivation>& derivation() const { return m_derivation; }
    [[nodiscard]] const QString& status() const { return m_status; }
    [[nodiscard]] bool isBusy() const { return m_job.isBusy(); }
    /// Whether the canvas shows the graph of the derivation instead of the diagram.
    [[nodiscard]] bool ownsCanvas() const { return m_open && m_page != Page::Formula && m_derivation; }

    /// The step after which the graph is drawn.
    [[nodiscard]] std::size_t step() const;
    /// Those that are shown as one: the step's chapter, or the step alone once that has been opened.
    [[nodiscard]] Chapter steps() const;
    [[nodiscard]] bool showsSteps() const { return m_open && (m_page == Page::Steps || m_page == Page::Modes); }
    [[nodiscard]] bool isChapterOpen() const { return m_chapterOpen || m_byHand; }
    void setChapterOpen(bool open);
    /// On or back by so many of what is shown.
    void turn(std::ptrdiff_t distance);
    /// By hand, each step stands alone, and its new gains are hidden until they have been solved or given up.
    void setByHand(bool byHand);
    [[nodiscard]] bool isByHand() const { return m_byHand; }
    /// Of the present step, by their index in the derivation.
    [[nodiscard]] std::set<std::size_t> hiddenGains() const;
    void reveal(std::size_t branch);
    [[nodiscard]] bool canEliminate(NodeId node) const;
    /// Keeps the steps so far, and goes on with this node.
    void eliminateNext(NodeId node);
    void useSolversOrder();

    /// Null unless Mason's rule is being done by hand.
    [[nodiscard]] const MasonByHand* masonByHand() const;
    /// What came of the last thing that the student did there.
    [[nodiscard]] const QString& masonRemark() const { return m_masonRemark; }
    /// Has `act` work on that exercise and say what came of it.
    void workOnMason(const std::function<QString(MasonByHand&)>& act);
    /// Whether a click on the node does anything: it is eliminated next, or picked for a path or a loop.
    [[nodiscard]] bool canClick(NodeId node) const;
    void click(NodeId node);

    /// The branches that the pointer is on, by their index in the derivation.
    [[nodiscard]] const std::vector<std::size_t>& highlight() const { return m_highlight; }
    void setHighlight(std::vector<std::size_t> branches);

signals:
    void changed();
    void highlightChanged();

private:
    void onChanged(Changes changes);
    void start(std::optional<NodeId> goTo = std::nullopt);
    void accept(std::shared_ptr<const Derivation> derivation, const QString& status);

    Document& m_document;
    DerivationRequest m_request{.level = Level::Textbook};
    std::shared_ptr<const Derivation> m_derivation;
    QString m_status;
    Page m_page = Page::Formula;
    std::size_t m_step = 0;
    std::vector<std::size_t> m_highlight;
    std::optional<NodeId> m_goTo; ///< The node whose step is shown once the derivation is there
    std::set<std::size_t> m_revealed;
    std::optional<MasonByHand> m_mason;
    QString m_masonRemark;
    bool m_isChosen = false; ///< Else the request follows the diagram
    bool m_chapterOpen = false;
    bool m_byHand = false;
    bool m_open = false;
    Job<Derivation> m_job;
};

/// In the order of Level.
[[nodiscard]] QStringList levelTitles();

} // namespace scatterflow
