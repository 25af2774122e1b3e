// The dialogs that work out a network. The window previews it behind them, and OK is one undo step.
#include "core/design/filter.h"
#include "core/input_error.h"
#include "core/limits.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "core/values/scope.h"
#include "ui/canvas/canvas.h"
#include "ui/look/controls.h"
#include "ui/look/theme.h"
#include "ui/window/dialogs.h"
#include "ui/window/file_commands.h"
#include "ui/window/main_window.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QTreeWidget>

namespace scatterflow {
namespace {

/// Stands at the window's right edge, clear of the canvas and the plot.
class PreviewDialog : public QDialog {
public:
    PreviewDialog(MainWindow& window, const QString& title)
        : QDialog(&window), m_window(window), m_buttons(setUpDialog(*this, title))
    {
        m_column->setSpacing(6);
        connect(this, &QDialog::finished, this, [this](int result) {
            if (result == Accepted)
                document().commit(windowTitle());
            else
                document().rollBack();
            m_window.canvas().fit();
        });
    }

    void openBeside(QSize wanted)
    {
        resize(wanted.boundedTo(m_window.size() - QSize(20, 80)));
        move(m_window.mapToGlobal(QPoint(m_window.width() - width() - 6, 30)));
        open();
    }

protected:
    [[nodiscard]] MainWindow& editor() const { return m_window; }
    [[nodiscard]] Document& document() const { return m_window.workspace().document; }
    [[nodiscard]] QVBoxLayout& column() const { return *m_column; }

    /// Without an edit, there is nothing to accept, and `message` says why.
    void preview(const Document::Edit& edit, const QString& message)
    {
        if (edit)
            document().preview(edit);
        showInColour(*m_message, message, edit ? theme().faint : theme().error);
        m_buttons->button(QDialogButtonBox::Ok)->setEnabled(edit != nullptr);
        m_window.canvas().fit();
    }

private:
    MainWindow& m_window;
    QLabel* m_message = named(Tr::tr("Message"), wrappedLabel());
    QDialogButtonBox* m_buttons;
    QVBoxLayout* m_column = columnIn(this, 8, {m_message, m_buttons});
};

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
        m_list->setHeaderLabels({Tr::tr("Width at −10 dB"), Tr::tr("From the port to the load")});
        m_list->setRootIsDecorated(false);
        m_list->setItemsExpandable(false);
        m_list->setIndentation(8);
        m_list->setMouseTracking(true);
        QString aim = Tr::tr("at") + u' ' + formatEngineering(m_frequency, "Hz", 7);
        if (wanted) {
            const QString reflection = formatRatio(wanted->reflection, ComplexStyle::MagnitudeAngle);
            aim.prepend(
                (wanted->side == 0 ? Tr::tr("A source of Γ = %1") : Tr::tr("A load of Γ = %1")).arg(reflection) + u' ');
            m_list->headerItem()->setText(1, Tr::tr("From the outside to the two-port"));
        }
        column().insertLayout(0, rowOf({m_port, plainLabel(aim), nullptr}));
        m_port->setHidden(wanted.has_value());
        column().insertWidget(1, m_list, 1);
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

    void accept() override
    {
        showItem(m_list->currentItem());
        if (m_matches.contains(m_list->currentItem()))
            QDialog::accept();
    }

private:
    void list()
    {
        m_matches.clear();
        m_list->clear();
        QTreeWidgetItem* widest = nullptr;
        double greatest = -1;
        for (const QString& title : matchKindTitles()) {
            auto* kind = new QTreeWidgetItem(m_list, {title});
            kind->setFirstColumnSpanned(true);
            kind->setFont(0, QFont(font().family(), font().pointSize(), QFont::Bold));
            const auto asked = static_cast<MatchKind>(m_list->topLevelItemCount() - 1);
            const auto port = static_cast<std::size_t>(std::max(0, m_port->currentIndex()));
            const auto matches =
                m_wanted ? m_study.match(asked, *m_wanted, m_frequency) : m_study.match(asked, port, m_frequency);
            if (!matches) {
                kind->setText(0, Tr::tr("%1: none").arg(title));
                kind->setData(0, Qt::UserRole, whyNot(matches.problems));
                continue;
            }
            kind->setFlags(Qt::ItemIsEnabled);
            for (const auto& [matched, parts, band] : *matches) {
                auto* item = new QTreeWidgetItem(
                    kind, {(band.isOpen ? "> " : "") + formatEngineering(band.width, "Hz", 3), parts});
                m_matches[item] = matched;
                m_matches[item].cursor = document().diagram().cursor;
                widest = band.width > greatest ? item : widest;
                greatest = std::max(greatest, band.width);
            }
        }
        m_list->expandAll();
        m_list->resizeColumnToContents(0);
        m_list->setCurrentItem(widest ? widest : m_list->topLevelItem(0));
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
    QTreeWidget* m_list = named(Tr::tr("Solutions"), new QTreeWidget);
    std::map<const QTreeWidgetItem*, Diagram> m_matches;
};

class FilterDialog : public PreviewDialog {
public:
    explicit FilterDialog(MainWindow& window) : PreviewDialog(window, Tr::tr("New Filter"))
    {
        m_response->setCurrentIndex(1);
        m_order->setRange(1, limits::filterOrder);
        m_order->setValue(FilterSpec().order);
        connect(m_order, &QSpinBox::valueChanged, this, &FilterDialog::design);
        for (QWidget* field :
             std::initializer_list<QWidget*>{m_pass, m_response, m_order, m_ripple, m_edge, m_upperEdge, m_reference})
            m_form->addRow(field->accessibleName(), field);
        column().insertLayout(0, m_form);
        column().insertStretch(1, 1);
        design();
    }

    /// So far the filter was only a preview in place of the open diagram. Now it becomes a new one.
    void accept() override
    {
        bringBack();
        const bool mayReplace = editor().files().mayDropWork();
        if (mayReplace)
            document().open(newDiagram(), {});
        design();
        if (mayReplace)
            QDialog::accept();
    }

    void reject() override
    {
        bringBack();
        QDialog::reject();
    }

private:
    void bringBack()
    {
        document().rollBack();
        document().select(m_selection);
        editor().workspace().results.setCursor(m_cursor);
    }

    QLineEdit* field(const QString& name, const QString& text)
    {
        auto* line = named(name, new QLineEdit(text));
        connect(line, &QLineEdit::textEdited, this, [this] { design(); });
        return line;
    }

    static double numberIn(const QLineEdit& line, Quantity quantity)
    {
        try {
            Tape tape;
            return Scope({}, tape).readNumber(line.text(), quantity, Range::FixedPositive);
        } catch (const InputError& error) {
            throw InputError(line.accessibleName() + ": " + error.message());
        }
    }

    void design()
    {
        FilterSpec spec{static_cast<FilterSpec::Response>(m_response->currentIndex()),
                        static_cast<FilterSpec::Pass>(m_pass->currentIndex()), m_order->value()};
        const bool ripples = spec.response == FilterSpec::Response::Chebyshev;
        m_form->setRowVisible(m_ripple, ripples);
        m_form->setRowVisible(m_upperEdge, spec.hasTwoEdges());
        m_edge->setAccessibleName(spec.hasTwoEdges() ? Tr::tr("Lower cut-off") : Tr::tr("Cut-off"));
        static_cast<QLabel*>(m_form->labelForField(m_edge))->setText(m_edge->accessibleName());
        try {
            spec.ripple = ripples ? numberIn(*m_ripple, Quantity::Level) : spec.ripple;
            spec.edges = {numberIn(*m_edge, Quantity::Frequency)};
            if (spec.hasTwoEdges())
                spec.edges.push_back(numberIn(*m_upperEdge, Quantity::Frequency));
            spec.reference = numberIn(*m_reference, Quantity::Impedance);
            const Diagram filter = designFilter(spec);
            const QString edges = ripples ? Tr::tr("At the cut-off, the loss equals the ripple.")
                                          : Tr::tr("At the cut-off, the loss is 3 dB.");
            preview([&](Diagram& diagram) { diagram = filter; },
                    filter.notes.empty() ? edges : filter.notes.front().text);
        } catch (const InputError& error) {
            preview({}, error.message());
        }
    }

    Selection m_selection = document().selection();
    double m_cursor = editor().workspace().results.cursor();
    QFormLayout* m_form = new QFormLayout;
    QComboBox* m_response =
        choiceBox(Tr::tr("Response"), {Tr::tr("Butterworth"), Tr::tr("Chebyshev")}, [this](int) { design(); });
    QComboBox* m_pass =
        choiceBox(Tr::tr("Type"), {Tr::tr("Low-pass"), Tr::tr("High-pass"), Tr::tr("Band-pass"), Tr::tr("Band-stop")},
                  [this](int) { design(); });
    QSpinBox* m_order = named(Tr::tr("Order"), new QSpinBox);
    QLineEdit* m_ripple = field(Tr::tr("Ripple"), "0.1 dB");
    QLineEdit* m_edge = field(Tr::tr("Cut-off"), "1 GHz");
    QLineEdit* m_upperEdge = field(Tr::tr("Upper cut-off"), "1.2 GHz");
    QLineEdit* m_reference = field(Tr::tr("Reference"), "50 Ω");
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
        (new MatchDialog(window, wanted))->openBeside({500, 390});
    } catch (const InputError& error) {
        emit window.workspace().document.refused(error.message());
    }
}

void askForFilter(MainWindow& window)
{
    takeTypedText(window);
    (new FilterDialog(window))->openBeside({280, 330});
}

} // namespace scatterflow
