// Lists the networks that match a port.
#include "core/edit/slider_steps.h"
#include "core/values/format.h"
#include "ui/files/waiting.h"
#include "ui/window/dialogs.h"
#include "ui/window/main_window.h"
#include "ui/window/preview_dialog.h"

#include <QGridLayout>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QTreeWidget>

namespace scatterflow {
namespace {

class MatchDialog : public PreviewDialog {
public:
    MatchDialog(MainWindow& window, const std::optional<Termination>& wanted)
        : PreviewDialog(window, wanted ? Tr::tr("Match to a Reflection") : Tr::tr("Match a Port")),
          m_study(document().study()), m_frequency(window.workspace().results.cursor()), m_wanted(wanted),
          m_port(choiceBox(Tr::tr("Port"), {}, [this](int) { list(); }))
    {
        const std::vector<std::size_t>& ports = document().netlist().ports;
        // In a low-noise stage the source is chosen among the circles, and a match there would undo that.
        int chosen = ports.size() > 1 && m_study.diagram().view.amplifier.kinds.contains(CircleKind::Noise) ? 1 : 0;
        for (const std::size_t block : ports) {
            if (document().selection().onlyBlock() == m_study.diagram().blocks[block].id)
                chosen = m_port->count();
            m_port->addItem(Tr::tr("Port %1").arg(m_port->count() + 1));
        }
        m_port->setCurrentIndex(chosen);
        m_list->setHeaderLabels({Tr::tr("Width at −10 dB"), Tr::tr("From the port to the load"), Tr::tr("Reflection")});
        m_list->header()->moveSection(2, 1);
        m_list->setRootIsDecorated(false);
        m_list->setItemsExpandable(false);
        m_list->setIndentation(8);
        m_list->setMouseTracking(true);
        m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        for (QLineEdit* edge : {m_from, m_to})
            keepUnitOfFrequency(*edge, formatEngineering(m_frequency, "Hz"));
        QString aim = Tr::tr("at") + u' ' + formatEngineering(m_frequency, "Hz", 7);
        if (wanted) {
            const QString reflection = formatRatio(wanted->reflection, ComplexStyle::MagnitudeAngle);
            aim.prepend(
                (wanted->side == 0 ? Tr::tr("A source of Γ = %1") : Tr::tr("A load of Γ = %1")).arg(reflection) + u' ');
            m_list->headerItem()->setText(1, Tr::tr("From the outside to the two-port"));
        }
        column().insertLayout(0, rowOf({m_port, plainLabel(aim), nullptr}));
        m_port->setHidden(wanted.has_value());
        column().insertLayout(1, makeOptions());
        column().insertWidget(2, m_list, 1);
        connect(m_list, &QTreeWidget::currentItemChanged, this, &MatchDialog::showItem);
        // Pointing only shows a solution. The chosen one comes back when the pointer leaves.
        connect(m_list, &QTreeWidget::itemEntered, this, &MatchDialog::showItem);
        onEvents(*m_list->viewport(), {QEvent::Leave}, [this] {
            if (isVisible())
                showItem(m_list->currentItem());
        });
        connect(m_list, &QTreeWidget::itemDoubleClicked, this, [this](QTreeWidgetItem* item) {
            if (m_matches.contains(item))
                accept();
        });
        list();
        m_list->setFocus();
    }

    /// Enter in a field that has changed lists the solutions anew, and takes none yet.
    void keyPressEvent(QKeyEvent* event) override
    {
        if (!std::exchange(m_hasJustListed, false) || (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter))
            QDialog::keyPressEvent(event);
    }

    void accept() override
    {
        showItem(m_list->currentItem());
        if (m_matches.contains(m_list->currentItem()))
            QDialog::accept();
    }

private:
    QLineEdit* field(const QString& name, const QString& placeholder)
    {
        auto* line = named(name, new QLineEdit);
        line->setPlaceholderText(placeholder);
        connect(line, &QLineEdit::textEdited, this, [this] { enableOk(); });
        connect(line, &QLineEdit::editingFinished, this, [this, line] {
            if (!line->isModified() || !isVisible())
                return;
            line->setModified(false);
            listAnew();
            m_hasJustListed = line->hasFocus();
        });
        return line;
    }

    QLayout* makeOptions()
    {
        auto* grid = new QGridLayout;
        int place = 0;
        for (QWidget* option :
             std::initializer_list<QWidget*>{m_inductorQ, m_capacitorQ, m_series, m_loadedQ, m_from, m_to}) {
            QLabel* label = plainLabel(option->accessibleName());
            grid->addWidget(label, place / 3, place % 3 * 2);
            grid->addWidget(option, place / 3, place % 3 * 2 + 1);
            ++place;
            if (m_wanted && (option == m_from || option == m_to)) {
                label->hide();
                option->hide();
            }
        }
        return grid;
    }

    /// Throws InputError.
    [[nodiscard]] MatchOptions options() const
    {
        const auto numberOr = [](const QLineEdit* line, Quantity quantity, double otherwise) {
            return line->text().trimmed().isEmpty() ? otherwise : numberIn(*line, quantity);
        };
        return {numberOr(m_loadedQ, Quantity::Number, MatchOptions().loadedQ),
                numberOr(m_from, Quantity::Frequency, 0),
                numberOr(m_to, Quantity::Frequency, 0),
                numberOr(m_inductorQ, Quantity::Number, 0),
                numberOr(m_capacitorQ, Quantity::Number, 0),
                parseSeries(m_series->currentText())};
    }

    /// Returns the solution with the widest band, or null.
    QTreeWidgetItem* addKind(MatchKind asked, const MatchOptions& options, double& widest)
    {
        const QString title = matchKindTitles().at(static_cast<int>(asked));
        auto* kind = new QTreeWidgetItem(m_list, {title});
        kind->setFirstColumnSpanned(true);
        kind->setFont(0, QFont(font().family(), font().pointSize(), QFont::Bold));
        const auto port = static_cast<std::size_t>(std::max(0, m_port->currentIndex()));
        Result<std::vector<MatchedDiagram>> matches;
        const auto find = [&](const Control&) {
            matches = m_wanted ? m_study.match(asked, *m_wanted, m_frequency, options)
                               : m_study.match(asked, port, m_frequency, options);
        };
        if (asked == MatchKind::Band)
            waitFor(*this, find);
        else
            find({});
        if (!matches) {
            kind->setText(0, Tr::tr("%1: none").arg(title));
            kind->setData(0, Qt::UserRole, whyNot(matches.problems));
            return nullptr;
        }
        kind->setFlags(Qt::ItemIsEnabled);
        QTreeWidgetItem* best = nullptr;
        for (const auto& [matched, parts, band, reflection] : *matches) {
            const QString level = (asked == MatchKind::Band ? "≤ " : "") + formatFixed(decibels(reflection), 1) + " dB";
            const QString left = reflection < 1e-3 ? "< −60 dB" : level;
            auto* item = new QTreeWidgetItem(
                kind, {(band.isOpen ? "> " : "") + formatEngineering(band.width, "Hz", 3), parts, left});
            m_matches[item] = matched;
            m_matches[item].cursor = document().diagram().cursor;
            best = band.width > widest ? item : best;
            widest = std::max(widest, band.width);
        }
        return best;
    }

    void list()
    {
        using enum MatchKind;
        m_matches.clear();
        m_list->clear();
        QTreeWidgetItem* chosen = nullptr;
        try {
            const MatchOptions asked = options();
            const bool overBand = asked.from > 0 && asked.to > 0;
            double widest = -1;
            if (overBand)
                addKind(Band, asked, widest);
            for (const MatchKind kind : {LSection, Stub, DoubleStub, QuarterWave, Pi, Tee}) {
                if (QTreeWidgetItem* wider = addKind(kind, asked, widest); wider && !overBand)
                    chosen = wider;
            }
            chosen = overBand ? m_list->topLevelItem(0)->child(0) : chosen;
        } catch (const InputError& error) {
            preview({}, error.message());
            return;
        }
        m_list->expandAll();
        for (const int column : {0, 2})
            m_list->resizeColumnToContents(column);
        m_list->setCurrentItem(chosen ? chosen : m_list->topLevelItem(0));
    }

    /// With other options, the choice stays with the same network. Only a band that comes or goes moves it.
    void listAnew()
    {
        const int kinds = m_list->topLevelItemCount();
        const QModelIndex chosen = m_list->currentIndex();
        const int kind = chosen.parent().row();
        const int solution = chosen.row();
        list();
        if (kind < 0 || kinds != m_list->topLevelItemCount())
            return;
        QTreeWidgetItem* group = m_list->topLevelItem(kind);
        const int last = group->childCount() - 1;
        m_list->setCurrentItem(last < 0 ? group : group->child(std::min(solution, last)));
    }

    void showItem(QTreeWidgetItem* item)
    {
        if (const auto found = m_matches.find(item); found != m_matches.end())
            preview([&](Diagram& diagram) { diagram = found->second; }, item->text(1));
        else if (item && item->data(0, Qt::UserRole).isValid())
            preview({}, item->data(0, Qt::UserRole).toString());
    }

    Study m_study;
    double m_frequency;
    std::optional<Termination> m_wanted;
    QComboBox* m_port;
    QLineEdit* m_from = field(Tr::tr("Band from"), Tr::tr("none"));
    QLineEdit* m_to = field(Tr::tr("Band to"), Tr::tr("none"));
    QLineEdit* m_loadedQ = field(Tr::tr("Q of π and T"), QString::number(MatchOptions().loadedQ));
    QLineEdit* m_inductorQ = field(Tr::tr("Q of %1").arg("L"), "∞");
    QLineEdit* m_capacitorQ = field(Tr::tr("Q of %1").arg("C"), "∞");
    QComboBox* m_series =
        choiceBox(Tr::tr("Values"), QStringList{Tr::tr("any")} + seriesNames(), [this](int) { listAnew(); });
    bool m_hasJustListed = false;
    QTreeWidget* m_list = named(Tr::tr("Solutions"), new QTreeWidget);
    std::map<const QTreeWidgetItem*, Diagram> m_matches;
};

} // namespace

void askForMatch(MainWindow& window, const std::optional<Termination>& wanted)
{
    takeTypedText(window);
    try {
        // Where no lossless network can give it, there is no dialog.
        if (wanted)
            static_cast<void>(
                standInFor(window.workspace().document.diagram(), *wanted, window.workspace().results.cursor()));
        (new MatchDialog(window, wanted))->openBeside({600, 480});
    } catch (const InputError& error) {
        emit window.workspace().document.refused(error.message());
    }
}

} // namespace scatterflow
