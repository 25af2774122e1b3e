// Where the power goes or the noise comes from, and the waves along a line.
#include "core/tr.h"
#include "core/values/format.h"
#include "ui/look/controls.h"
#include "ui/look/icons.h"
#include "ui/look/theme.h"
#include "ui/panels/panels.h"
#include "ui/plots/standing_wave_plot.h"

#include <QHeaderView>
#include <QPainter>
#include <QTreeWidget>

namespace scatterflow {
namespace {

enum class PowerKind { Incident, Supplied, Reflected, Transmitted, Absorbed };

/// Each row may have a bar behind its text, as long as its share of the power.
class BudgetList : public QTreeWidget {
public:
    static constexpr int shareRole = Qt::UserRole;
    static constexpr int kindRole = Qt::UserRole + 1;

protected:
    void drawRow(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const QModelIndex first = index.siblingAtColumn(0);
        const std::array colours{theme().faint, theme().series(3), theme().colourOf(0, 0), theme().colourOf(1, 0),
                                 theme().series(2)};
        const double share = std::clamp(first.data(shareRole).toDouble(), 0.0, 1.0);
        painter->fillRect(QRectF(0, option.rect.top() + 1, share * viewport()->width(), option.rect.height() - 2),
                          withAlpha(colours.at(first.data(kindRole).toUInt()), 0.3));
        QTreeWidget::drawRow(painter, option, index);
    }
};

class WavesPanel : public QWidget {
public:
    explicit WavesPanel(Workspace& workspace) : m_workspace(workspace)
    {
        m_budget->setColumnCount(3);
        m_budget->setHeaderHidden(true);
        m_budget->setRootIsDecorated(false);
        m_budget->setFrameShape(QFrame::NoFrame);
        m_budget->header()->setStretchLastSection(false);
        m_budget->header()->setSectionResizeMode(QHeaderView::ResizeToContents);

        auto* left = new QWidget;
        columnIn(left, 4, {rowOf({m_drive, m_frequency, nullptr, m_play}), m_budget});
        setLayout(rowOf({left, {m_plot, 1}}));
        onEvents(*this, {QEvent::Show, QEvent::Resize}, [this] { refresh(); });
        connect(&workspace.results, &Results::cursorChanged, this, &WavesPanel::refresh);
        connect(&workspace.document, &Document::selectionChanged, this, &WavesPanel::refresh);
        connect(&workspace.amplifier, &AmplifierAnalysis::budgetChanged, this, &WavesPanel::refresh);
        const auto light = [this](QTreeWidgetItem* item) { lightRow(m_budget->indexOfTopLevelItem(item)); };
        connect(m_budget, &QTreeWidget::currentItemChanged, this, light);
    }

protected:
    void hideEvent(QHideEvent* /*event*/) override { m_workspace.amplifier.wantBudget(false); }

private:
    void choose(int item)
    {
        m_showsNoise = m_drive->itemText(item) == Tr::tr("Noise budget");
        if (!m_showsNoise)
            m_workspace.results.setDrive(static_cast<std::size_t>(item));
        refresh();
    }

    void refresh()
    {
        if (!isVisible())
            return;
        showResults();
        m_play->setVisible(m_plot->hasLine());
    }

    void showResults()
    {
        const WaveField* field = m_workspace.results.liveField();
        m_showsNoise = m_showsNoise && (!field || field->ports() == 2);
        m_workspace.amplifier.wantBudget(m_showsNoise);
        const QSignalBlocker quiet(m_budget);
        m_budget->clear();
        m_budget->setSelectionMode(m_showsNoise ? QAbstractItemView::SingleSelection : QAbstractItemView::NoSelection);
        m_drive->setEnabled(field != nullptr && field->drives() > 0);
        if (field && field->drives() == 0) {
            setItems(*m_drive, {Tr::tr("No port, and so no budget")}, 0);
            m_frequency->setText(formatEngineering(field->frequency(), "Hz", 5));
            showLine(*field);
            return;
        }
        if (!field) {
            const QStringList& lacking = m_workspace.document.netlist().lacking;
            m_plot->showMessage(lacking.isEmpty()
                                    ? Tr::tr("The waves appear once the diagram has a solution at the cursor.")
                                    : describeLacking(lacking));
            return;
        }
        QStringList ports;
        for (std::size_t port = 1; port <= field->ports(); ++port)
            ports << Tr::tr("Drive port %1").arg(port);
        const Netlist& netlist = field->graph().netlist;
        for (std::size_t drive = field->ports(); drive < field->drives(); ++drive)
            ports << Tr::tr("Drive %1").arg(netlist.ids[netlist.waves.sources()[drive].owner].simplified());
        m_frequency->setText(formatEngineering(field->frequency(), "Hz", 5));
        if (field->ports() == 2)
            ports << Tr::tr("Noise budget");
        setItems(*m_drive, ports, static_cast<int>(m_showsNoise ? field->drives() : m_workspace.results.drive()));
        if (m_showsNoise) {
            showNoise();
            return;
        }
        showBudget(field->budget(m_workspace.results.drive()), m_workspace.results.drive() < field->ports());
        for (const Problem& problem : field->problems())
            emit m_workspace.document.remarked(problem.text());
        fitBudget();
        showLine(*field);
    }

    void fitBudget()
    {
        // The names need their full width; the milliwatts go where the line's plot would be left too little.
        m_budget->setColumnHidden(1, false);
        const auto needed = [this] {
            return m_budget->header()->length() + style()->pixelMetric(QStyle::PM_ScrollBarExtent) + 4;
        };
        m_budget->header()->resizeSections(QHeaderView::ResizeToContents);
        m_budget->setColumnHidden(1, needed() > width() / 2);
        m_budget->setFixedWidth(std::max(std::min(needed(), width() * 3 / 5), 160));
    }

    QTreeWidgetItem* addRow(const QStringList& cells)
    {
        auto* item = new QTreeWidgetItem(m_budget, cells);
        for (int column = 0; column < 3; ++column)
            item->setSizeHint(column, fontMetrics().size(0, item->text(column)) + QSize(fontMetrics().height(), 2));
        item->setToolTip(0, asToolTip(cells.front()));
        item->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
        item->setTextAlignment(2, Qt::AlignRight | Qt::AlignVCenter);
        return item;
    }

    void showNoise()
    {
        const Result<NoiseBudget>& budget = m_workspace.amplifier.budget();
        if (!budget) {
            m_plot->showMessage(hasError(budget.problems) ? whyNot(budget.problems) : QString());
            return;
        }
        for (const QStringList& row : noiseTable(*budget, m_workspace.document.netlist()).mid(1))
            addRow(row);
        for (std::size_t share = 0; share < budget->shares.size(); ++share) {
            if (budget->shares[share].block == m_workspace.amplifier.litBlock())
                m_budget->setCurrentItem(m_budget->topLevelItem(static_cast<int>(share) + 1));
        }
        fitBudget();
        QStringList lines;
        for (const Problem& warning : budget->warnings)
            lines << warning.text();
        if (const QString formula = friisFormula(*budget); !formula.isEmpty() && budget->shares.size() <= 12)
            lines << Tr::tr("Friis's formula:") + u'\n' + QString(formula).replace(u'/', "/\u2060");
        if (!budget->shares.empty())
            lines << Tr::tr("Choose a block in the list to see the ways of its noise.");
        m_plot->showMessage(lines.mid(0, 4).join("\n\n"));
    }

    void lightRow(int row)
    {
        const Result<NoiseBudget>& budget = m_workspace.amplifier.budget();
        const auto share = static_cast<std::size_t>(row - 1);
        m_workspace.amplifier.light(m_showsNoise && budget && share < budget->shares.size()
                                        ? std::optional(budget->shares[share].block)
                                        : std::nullopt);
    }

    void showBudget(const PowerBudget& budget, bool byPort)
    {
        const double rounding = 2e-12 * budget.incident;
        std::vector<PowerBudget::Share> supplied;
        std::vector<PowerBudget::Share> absorbed;
        double entering = budget.incident;
        for (const auto& [block, power] : budget.absorbed) {
            const bool amplifies = power < -std::max(rounding, 1e-12 * budget.reflected);
            (amplifies ? supplied : absorbed).push_back({block, std::abs(power)});
            entering -= amplifies ? power : 0;
        }
        const auto add = [&](const QString& label, double power, PowerKind kind) {
            power = std::abs(power) < rounding ? 0 : power;
            const QString watts =
                byPort && power < 10 ? formatFixed(1000 * power, 1) + " mW" : formatEngineering(power, "W");
            QTreeWidgetItem* row = addRow(
                {label.simplified(), watts, entering > 0 ? formatFixed(100 * power / entering, 1) + " %" : QString()});
            row->setData(0, BudgetList::shareRole, entering > 0 ? power / entering : 0);
            row->setData(0, BudgetList::kindRole, static_cast<int>(kind));
        };
        const auto addBlocks = [&](const std::vector<PowerBudget::Share>& shares, const QString& one,
                                   const QString& more, PowerKind kind) {
            constexpr std::size_t mostShown = 60;
            double rest = 0;
            for (std::size_t i = 0; i < shares.size(); ++i) {
                if (i < mostShown)
                    add("+ " + one.arg(shares[i].block), shares[i].power, kind);
                else
                    rest += shares[i].power;
            }
            if (shares.size() > mostShown)
                add("+ " + more.arg(shares.size() - mostShown), rest, kind);
        };
        add(byPort ? Tr::tr("Incident") : Tr::tr("Available"), budget.incident, PowerKind::Incident);
        addBlocks(supplied, Tr::tr("supplied by %1"), Tr::tr("supplied by %1 more"), PowerKind::Supplied);
        add("= " + (byPort ? Tr::tr("reflected") : Tr::tr("not drawn")), budget.reflected, PowerKind::Reflected);
        for (const auto& [port, power] : budget.transmitted)
            add("+ " + Tr::tr("out at %1").arg(port), power, PowerKind::Transmitted);
        addBlocks(absorbed, Tr::tr("absorbed in %1"), Tr::tr("absorbed in %1 more"), PowerKind::Absorbed);
    }

    void showLine(const WaveField& field)
    {
        const std::vector<Block>& blocks = m_workspace.document.diagram().blocks;
        const Selection& selection = m_workspace.document.selection();
        for (const bool selectedOnly : {true, false}) {
            for (std::size_t block = 0; block < blocks.size(); ++block) {
                if (selectedOnly && !selection.blocks.contains(blocks[block].id))
                    continue;
                if (const std::optional<LineWaves> line = field.line(block, m_workspace.results.drive())) {
                    m_plot->showLine(blocks[block].id, *line);
                    return;
                }
            }
        }
        m_plot->showMessage(
            Tr::tr("Point at a wire on the canvas to see its waves.\nAdd a line to see standing waves along it."));
    }

    Workspace& m_workspace;
    QComboBox* m_drive = choiceBox(Tr::tr("Driven port"), {}, [this](int item) { choose(item); });
    QLabel* m_frequency = plainLabel();
    QTreeWidget* m_budget = named(Tr::tr("Power budget"), new BudgetList);
    StandingWavePlot* m_plot = new StandingWavePlot;
    QToolButton* m_play = toolButton("pause", Tr::tr("Pause or play the waves"), [this] {
        m_plot->setPlaying(!m_plot->isPlaying());
        m_play->setIcon(icon(m_plot->isPlaying() ? "pause" : "play"));
    });
    bool m_showsNoise = false;
};

} // namespace

QWidget* makeWavesPanel(Workspace& workspace)
{
    return new WavesPanel(workspace);
}

} // namespace scatterflow
