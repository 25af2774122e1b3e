// Lists what is wrong with the diagram, and takes no room when nothing is.
#include "core/edit/data.h"
#include "core/tr.h"
#include "ui/canvas/marks.h"
#include "ui/look/controls.h"
#include "ui/look/theme.h"
#include "ui/panels/panels.h"

#include <QEvent>
#include <QListWidget>
#include <QPushButton>
#include <QResizeEvent>
#include <QTimer>

namespace scatterflow {
namespace {

bool isFreePin(const Problem& problem)
{
    return problem.remedy == Problem::Remedy::WirePin;
}

/// Free pins are usual while a diagram is being drawn, so they share one line, the last.
void gatherFreePins(const Diagram& diagram, Problems& problems)
{
    constexpr qsizetype mostNamed = 6;
    const auto first = std::stable_partition(problems.begin(), problems.end(), std::not_fn(isFreePin));
    const std::ptrdiff_t count = problems.end() - first;
    if (count < 2)
        return;
    QStringList owners;
    for (auto pin = first; pin != problems.end(); ++pin)
        owners << outermostBlockOf(diagram, pin->blocks.front());
    owners.removeDuplicates();
    const QString names = owners.mid(0, mostNamed).join(", ") + (owners.size() > mostNamed ? ", …" : "");
    const QString cause = Tr::tr("%1 pins are not wired yet, so they are open ends").arg(count);
    problems.erase(first, problems.end());
    // The text of a problem of one block begins with its name already.
    problems.push_back({.severity = Problem::Severity::Warning,
                        .blocks = owners,
                        .cause = owners.size() == 1 ? cause : names + ": " + cause,
                        .remedy = Problem::Remedy::WirePin});
}

class ProblemList : public QListWidget {
public:
    explicit ProblemList(Workspace& workspace) : m_workspace(workspace)
    {
        setAccessibleName(Tr::tr("Problems"));
        setFrameShape(QFrame::NoFrame);
        setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        setSelectionMode(NoSelection);
        setWordWrap(true);
        viewport()->setBackgroundRole(QPalette::Window);
        hide();
        const auto selectBlocks = [this](const QListWidgetItem* item) {
            if (row(item) >= std::ssize(m_problems))
                return;
            const Problem problem = m_problems[static_cast<std::size_t>(row(item))];
            if (problem.blocks.size() == 1) {
                // Opening a sub-circuit refills this list.
                QTimer::singleShot(0, this,
                                   [this, path = problem.blocks.front()] { m_workspace.document.reveal(path); });
                return;
            }
            Selection selection{{problem.blocks.begin(), problem.blocks.end()}};
            if (problem.branch)
                selection.branches = {*problem.branch};
            else if (!problem.node.isEmpty())
                selection.nodes = {problem.node};
            m_workspace.document.select(selection);
        };
        connect(this, &QListWidget::itemClicked, this, selectBlocks);
        connect(this, &QListWidget::itemActivated, this, selectBlocks);
        connect(&workspace.results, &Results::problemsChanged, this, [this] {
            // An empty canvas shows its own hint on what to do.
            Problems problems = m_workspace.document.diagram().hasParts() ? m_workspace.results.problems() : Problems();
            // Symbols without values are no fault, and the plot names them.
            std::erase_if(problems,
                          [](const Problem& problem) { return problem.remedy == Problem::Remedy::GiveValues; });
            gatherFreePins(m_workspace.document.diagram(), problems);
            if (problems != m_problems) {
                m_problems = std::move(problems);
                fill();
            }
        });
    }

protected:
    void resizeEvent(QResizeEvent* event) override
    {
        QListWidget::resizeEvent(event);
        if (event->size().width() != event->oldSize().width())
            QTimer::singleShot(0, this, &ProblemList::fitRows);
    }

    void changeEvent(QEvent* event) override
    {
        QListWidget::changeEvent(event);
        if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange)
            fill();
    }

private:
    void fill()
    {
        constexpr std::size_t mostShown = 200;
        clear();
        for (std::size_t i = 0; i < std::min(m_problems.size(), mostShown); ++i) {
            const Problem& problem = m_problems[i];
            auto* item = new QListWidgetItem(problem.text().simplified(), this);
            if (isFreePin(problem)) {
                item->setForeground(theme().faint);
            } else {
                item->setText((problem.isError() ? Tr::tr("Error: %1") : Tr::tr("Warning: %1")).arg(item->text()));
                item->setForeground(problem.isError() ? theme().error : theme().warning);
            }
            item->setToolTip(asToolTip(problem.text()));
        }
        if (m_problems.size() > mostShown)
            addItem(Tr::tr("and %1 more").arg(m_problems.size() - mostShown));
        // The rows' heights are known only once the list has its width, and a guess would push the canvas about.
        if (isHidden())
            setFixedHeight(fontMetrics().height());
        setHidden(m_problems.empty());
        QTimer::singleShot(0, this, &ProblemList::fitRows);
    }

    /// Whole problems, as many as make about three lines; or else the first one, however long.
    void fitRows()
    {
        doItemsLayout();
        const int line = fontMetrics().height() + 2;
        int height = 0;
        for (int row = 0; row < count() && (row == 0 || height + visualItemRect(item(row)).height() <= 4 * line); ++row)
            height += visualItemRect(item(row)).height();
        setFixedHeight(std::clamp(height, line, 6 * line));
    }

    Workspace& m_workspace;
    Problems m_problems;
};

} // namespace

QWidget* makeRemedyButton(Workspace& workspace)
{
    auto* button = named(Tr::tr("Fit the Sweep"), new QPushButton(Tr::tr("Fit the Sweep")));
    button->setToolTip(asToolTip(Tr::tr("Sweep only the frequencies that the data cover.")));
    button->hide();
    QObject::connect(button, &QPushButton::clicked, button,
                     [&workspace] { workspace.document.edit(Tr::tr("Fit the Sweep"), fitSweepToData); });
    QObject::connect(&workspace.results, &Results::problemsChanged, button, [button, &workspace] {
        button->setVisible(
            std::ranges::count(workspace.results.problems(), Problem::Remedy::FitSweepToData, &Problem::remedy) > 0);
    });
    return button;
}

QWidget* makeProblemList(Workspace& workspace)
{
    return new ProblemList(workspace);
}

} // namespace scatterflow
