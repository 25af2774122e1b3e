// The network's matrix at the cursor, with badges for its properties.
#include "core/analysis/matrix_forms.h"
#include "core/edit/typed_over.h"
#include "core/input_error.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "ui/files/copy_menus.h"
#include "ui/look/controls.h"
#include "ui/look/theme.h"
#include "ui/look/typed_line.h"
#include "ui/panels/matrix_view.h"
#include "ui/panels/panels.h"
#include "ui/state/field_labels.h"

#include <QPainter>
#include <QToolTip>

namespace scatterflow {
namespace {

/// Filled where the property holds over the whole sweep, outlined where it holds at the cursor only, dashed where it
/// nearly does, and else struck out.
class Badge : public QToolButton {
public:
    [[nodiscard]] QSize sizeHint() const override { return QFontMetrics(smaller()).size(0, text()) + QSize(12, 6); }
    [[nodiscard]] QSize minimumSizeHint() const override { return {10, sizeHint().height()}; }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        const QString holds = property("holds").toString();
        const bool fails = holds == u"no" || holds.isEmpty();
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        const QPen rim(fails ? Qt::transparent : theme().good, 1, holds == u"nearly" ? Qt::DashLine : Qt::SolidLine);
        painter.setPen(hasFocus() ? QPen(theme().accent, 1.5) : rim);
        painter.setBrush(holds == u"sweep" ? theme().good : Qt::transparent);
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 8, 8);
        QFont type = smaller();
        // Squeezed badges keep their whole word.
        type.setPointSizeF(type.pointSizeF() *
                           std::min(1.0, (width() - 5.0) / QFontMetrics(type).horizontalAdvance(text())));
        type.setStrikeOut(holds == u"no");
        painter.setFont(type);
        const QColor ink = fails ? theme().faint : theme().good;
        painter.setPen(holds == u"sweep" ? theme().paper : ink);
        painter.drawText(rect(), Qt::AlignCenter, text());
    }

private:
    [[nodiscard]] QFont smaller() const
    {
        QFont type = font();
        type.setPointSizeF(0.9 * type.pointSizeF());
        return type;
    }
};

class MatrixPanel : public QWidget {
public:
    explicit MatrixPanel(Workspace& workspace) : m_workspace(workspace)
    {
        m_form->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        m_cursor->setToolTip(asToolTip(Tr::tr("The cursor's frequency. Type one, or drag the cursor in the plot.")));
        for (QLabel* label : {m_stability, m_definition}) {
            label->setAlignment(Qt::AlignCenter);
            label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
            label->setForegroundRole(QPalette::PlaceholderText);
        }
        m_stability->setToolTip(
            asToolTip(Tr::tr("Rollett's K and Edwards and Sinsky's μ. With μ > 1 no passive source or "
                             "load can make the two-port oscillate.")));
        m_definition->setToolTip(
            asToolTip(Tr::tr("The reflection at a port of impedance Z₀ is (Z − Z₀*)/(Z + Z₀). It is 0 "
                             "for the conjugate match, and a short is not at −1.")));
        QHBoxLayout* badges = rowOf({nullptr});
        for (const Property property : allProperties) {
            QToolButton* badge = m_badges.emplace_back(named(nameOf(property), new Badge));
            badge->setText(nameOf(property));
            connect(badge, &QToolButton::clicked, badge, [badge] {
                QToolTip::showText(badge->mapToGlobal(badge->rect().bottomLeft()), badge->toolTip(), badge);
            });
            badge->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
            badges->addWidget(badge);
        }
        badges->addStretch(1);

        auto* results = new QWidget;
        columnIn(results, 0, {{m_view, 1}, m_definition, badges, m_stability})->setSpacing(3);
        QHBoxLayout* controls =
            rowOf({settingsRow(rowOf({m_form})), plainLabel(Tr::tr("at")), m_cursor, settingsRow(rowOf({m_style}))});
        columnIn(this, 4, {controls, {behindCurtain(results, workspace.display), 1}});

        offerCopying(*m_view, workspace, "matrix");
        connect(&workspace.results, &Results::cursorChanged, this, &MatrixPanel::refresh);
        onEvents(*this, {QEvent::FontChange}, [this] { refresh(); });
        refresh();
    }

private:
    [[nodiscard]] TypedLine* cursorField()
    {
        const auto shown = [this] { return formatEngineering(m_workspace.results.cursor(), "Hz", 7); };
        const auto write = [this](const QString& text) { takeCursor(text); };
        const auto complete = [shown](const QString& typed) {
            return typedOver(typed, shown(), Quantity::Frequency, {});
        };
        return new TypedLine(Tr::tr("Cursor frequency"), {shown, write, complete});
    }

    void takeCursor(const QString& text)
    {
        try {
            Tape tape;
            const double frequency = Scope(m_workspace.document.diagram().settings.variables, tape)
                                         .readNumber(text, Quantity::Frequency, Range::FixedNonNegative);
            const FrequencyRange& sweep = m_workspace.document.netlist().sweep;
            if (sweep.points > 0 && (frequency < sweep.start || frequency > sweep.stop))
                throw InputError(Tr::tr("%1 lies outside the sweep, %2 to %3")
                                     .arg(formatEngineering(frequency, "Hz"), formatEngineering(sweep.start, "Hz"),
                                          formatEngineering(sweep.stop, "Hz")));
            m_workspace.results.setCursor(frequency);
        } catch (const InputError& error) {
            emit m_workspace.document.refused(Tr::tr("Cursor: %1").arg(error.message()));
        }
    }

    /// Mixed modes are offered for balanced ports, and chosen when a diagram gets its pairs.
    void offerForms()
    {
        const WaveNames& waves = m_workspace.document.netlist().waves;
        const int mixed = static_cast<int>(MatrixForm::MixedMode);
        const bool hadPairs = std::exchange(m_hasPairs, !waves.pairs().empty());
        int chosen = m_hasPairs && !hadPairs ? mixed : m_form->currentIndex();
        if (chosen == mixed && (!waves.hasBalancedPorts() || (hadPairs && !m_hasPairs)))
            chosen = 0;
        setItems(*m_form, matrixFormNames().first(waves.hasBalancedPorts() ? mixed + 1 : mixed), chosen);
    }

    void refresh()
    {
        const Results& results = m_workspace.results;
        const WaveField* field = results.field().get();
        offerForms();
        m_workspace.onScreen.form = static_cast<MatrixForm>(m_form->currentIndex());
        m_workspace.onScreen.style = static_cast<ComplexStyle>(m_style->currentIndex());
        m_cursor->refresh();
        const Netlist& netlist = m_workspace.document.netlist();
        const bool hasNoMatrix =
            !netlist.lacking.isEmpty() || (netlist.ports.empty() && !netlist.waves.sources().empty());
        m_definition->setVisible(field && !hasNoMatrix &&
                                 std::ranges::any_of(field->graph().portReactances(), [](double x) { return x != 0; }));
        for (const Property property : allProperties) {
            const bool comparesPorts = property == Property::Reciprocal || property == Property::Symmetric;
            m_badges[static_cast<std::size_t>(property)]->setVisible(!hasNoMatrix &&
                                                                     (!comparesPorts || netlist.ports.size() != 1));
        }
        if (hasNoMatrix || !field || !field->isSolved()) {
            QString why = Tr::tr("The matrix appears once the diagram has a port and no errors.");
            if (hasNoMatrix && netlist.ports.empty())
                why = Tr::tr("Without ports there is no matrix. Click a source and then another node for their ratio.");
            else if (hasNoMatrix)
                why = describeLacking(netlist.lacking);
            else if (field)
                why = withFieldLabels(m_workspace.document.diagram(), field->problems()).front().text();
            m_view->showMatrix({}, why, !hasNoMatrix && results.isStale());
            showBadges({}, 0);
            return;
        }
        const std::vector<Complex> s = field->matrix();
        const MatrixForm form = m_workspace.onScreen.form;
        const ConvertedMatrix matrix = field->matrixAs(form);
        m_view->showMatrix(cellsOf(matrix, form, m_workspace.onScreen.style), matrix.whyNot, results.isStale());
        showBadges(results.isStale() ? std::vector<Complex>() : s, field->ports());
    }

    void showBadges(const std::vector<Complex>& s, std::size_t ports)
    {
        const Deviations here = s.empty() ? Deviations() : deviationsOf(s, ports);
        const Deviations* worst = m_workspace.results.sweepDeviations();
        for (const Property property : allProperties) {
            QToolButton* badge = m_badges[static_cast<std::size_t>(property)];
            // Until the sweep's verdict is in, the last one stands, so that the badges do not flicker under a slider.
            const bool everywhere = worst ? worst->holds(property) : badge->property("holds") == "sweep";
            QString holds = everywhere ? "sweep" : "cursor";
            QString verdict = everywhere ? Tr::tr("It holds over the whole sweep.")
                                         : Tr::tr("It holds at the cursor, but not over the whole sweep.");
            if (!here.holds(property)) {
                const bool nearly = here.of(property) <= 0.01;
                holds = nearly ? "nearly" : "no";
                verdict = nearly ? Tr::tr("It nearly holds at the cursor, within 0.01.")
                                 : Tr::tr("It does not hold at the cursor.");
            }
            const auto figure = [&](const Deviations& deviations) {
                return formatQuantity(deviations.of(property), Quantity::Number, 2);
            };
            const QString measured =
                Tr::tr("Deviation: %1 at the cursor, at most %2 over the sweep. The tolerance is %3.")
                    .arg(figure(here), worst ? figure(*worst) : "…", QString::number(propertyTolerance));
            const QString explanation =
                s.empty() ? testOf(property) : verdict + u'\n' + testOf(property) + u'\n' + measured;
            badge->setProperty("holds", s.empty() ? QString() : holds);
            badge->setToolTip(asToolTip(explanation));
            badge->setAccessibleDescription(explanation);
            badge->update();
        }
        m_stability->setText(describeStability(s));
    }

    Workspace& m_workspace;
    bool m_hasPairs = false;
    QComboBox* m_form = choiceBox(Tr::tr("Matrix form"), {"S"}, [this](int) { refresh(); });
    TypedLine* m_cursor = cursorField();
    QComboBox* m_style = choiceBox(Tr::tr("Number format"), {Tr::tr("mag ∠"), Tr::tr("dB ∠"), Tr::tr("re, im")},
                                   [this](int) { refresh(); });
    MatrixView* m_view = new MatrixView;
    std::vector<QToolButton*> m_badges;
    QLabel* m_stability = plainLabel();
    QLabel* m_definition = plainLabel(Tr::tr("Power waves, as a port is complex"));
};

} // namespace

QWidget* makeMatrixPanel(Workspace& workspace)
{
    return new MatrixPanel(workspace);
}

} // namespace scatterflow
