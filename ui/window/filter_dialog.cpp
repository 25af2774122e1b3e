// Works out a filter from its specification.
#include "core/design/filter.h"
#include "core/limits.h"
#include "core/values/format.h"
#include "ui/window/dialogs.h"
#include "ui/window/file_commands.h"
#include "ui/window/main_window.h"
#include "ui/window/preview_dialog.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>

namespace scatterflow {
namespace {

class FilterDialog : public PreviewDialog {
public:
    explicit FilterDialog(MainWindow& window) : PreviewDialog(window, Tr::tr("New Filter"))
    {
        m_response->setCurrentIndex(1);
        m_order->setRange(1, limits::filterOrder);
        connect(m_findsOrder, &QCheckBox::toggled, this, &FilterDialog::design);
        m_order->setValue(FilterSpec().order);
        connect(m_order, &QSpinBox::valueChanged, this, &FilterDialog::design);
        for (QWidget* field :
             std::initializer_list<QWidget*>{m_pass, m_made, m_response, m_order, m_ripple, m_edge, m_upperEdge,
                                             m_attenuation, m_stopEdge, m_reference, m_low, m_high}) {
            m_form->addRow(field->accessibleName(), field);
            if (field == m_order)
                m_form->addRow(m_findsOrder);
        }
        for (QLineEdit* edge : {m_edge, m_upperEdge, m_stopEdge})
            keepUnitOfFrequency(*edge, edge->text());
        column().insertLayout(0, m_form);
        column().insertStretch(1, 1);
        m_pass->setFocus();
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

    /// Those that make this type.
    static std::vector<FilterSpec::Form> formsFor(FilterSpec::Pass pass)
    {
        using enum FilterSpec::Form;
        if (pass == FilterSpec::Pass::Low)
            return {Lumped, Stepped, Stubs};
        return pass == FilterSpec::Pass::Band ? std::vector{Lumped, CoupledLines, Stubs} : std::vector{Lumped, Stubs};
    }

    void offerForms(FilterSpec& spec)
    {
        const QStringList titles{Tr::tr("Lumped parts"), Tr::tr("Stepped impedances"), Tr::tr("Stubs"),
                                 Tr::tr("Coupled lines")};
        const std::vector<FilterSpec::Form> forms = formsFor(spec.pass);
        QStringList offered;
        for (const FilterSpec::Form form : forms)
            offered << titles[static_cast<int>(form)];
        const auto chosen = std::max<qsizetype>(0, offered.indexOf(m_made->currentText()));
        setItems(*m_made, offered, static_cast<int>(chosen));
        spec.form = forms[static_cast<std::size_t>(chosen)];
    }

    /// Shows the fields that count, and reads them. Throws InputError.
    void readFields(FilterSpec& spec)
    {
        const bool findsOrder = m_findsOrder->isChecked();
        m_order->setEnabled(!findsOrder);
        const bool isStepped = spec.form == FilterSpec::Form::Stepped;
        m_edge->setAccessibleName(spec.hasTwoEdges() ? Tr::tr("Lower cut-off") : Tr::tr("Cut-off"));
        static_cast<QLabel*>(m_form->labelForField(m_edge))->setText(m_edge->accessibleName());
        spec.edges.resize(spec.hasTwoEdges() ? 2 : 1);
        const std::vector<std::tuple<QLineEdit*, bool, double*, Quantity>> fields{
            {m_ripple, spec.ripples(), &spec.ripple, Quantity::Level},
            {m_edge, true, &spec.edges.front(), Quantity::Frequency},
            {m_upperEdge, spec.hasTwoEdges(), &spec.edges.back(), Quantity::Frequency},
            {m_attenuation, findsOrder || spec.response == FilterSpec::Response::Elliptic, &spec.attenuation,
             Quantity::Level},
            {m_stopEdge, findsOrder, &spec.stopEdge, Quantity::Frequency},
            {m_reference, true, &spec.reference, Quantity::Impedance},
            {m_low, isStepped && !m_low->text().isEmpty(), &spec.lowImpedance, Quantity::Impedance},
            {m_high, isStepped && !m_high->text().isEmpty(), &spec.highImpedance, Quantity::Impedance}};
        for (const auto& [line, counts, value, quantity] : fields)
            m_form->setRowVisible(line, line == m_low || line == m_high ? isStepped : counts);
        for (const auto& [line, counts, value, quantity] : fields) {
            if (counts)
                *value = numberIn(*line, quantity);
        }
        m_low->setPlaceholderText(formatQuantity(0.4 * spec.reference, Quantity::Impedance));
        m_high->setPlaceholderText(formatQuantity(2.2 * spec.reference, Quantity::Impedance));
    }

    void design()
    {
        FilterSpec spec{static_cast<FilterSpec::Response>(m_response->currentIndex()),
                        static_cast<FilterSpec::Pass>(m_pass->currentIndex()), m_order->value()};
        offerForms(spec);
        try {
            readFields(spec);
            const Diagram filter = designFilter(spec);
            QStringList lines{spec.ripples() ? Tr::tr("At the cut-off, the loss equals the ripple.")
                                             : Tr::tr("At the cut-off, the loss is 3 dB.")};
            if (spec.stopEdge > 0)
                lines = QStringList{filter.settings.title + u'.'};
            if (spec.form != FilterSpec::Form::Lumped)
                lines << Tr::tr("Design › Realise then turns its lines into copper.");
            if (!filter.notes.empty() && spec.stopEdge <= 0)
                lines.clear();
            std::ranges::transform(filter.notes, std::back_inserter(lines), &Note::text);
            preview([&](Diagram& diagram) { diagram = filter; }, lines.join(u' '));
        } catch (const InputError& error) {
            preview({}, error.message());
        }
    }

    Selection m_selection = document().selection();
    double m_cursor = editor().workspace().results.cursor();
    QFormLayout* m_form = new QFormLayout;
    QComboBox* m_response = choiceBox(
        Tr::tr("Response"), {Tr::tr("Butterworth"), Tr::tr("Chebyshev"), Tr::tr("Elliptic"), Tr::tr("Bessel")},
        [this](int) { design(); });
    QComboBox* m_pass =
        choiceBox(Tr::tr("Type"), {Tr::tr("Low-pass"), Tr::tr("High-pass"), Tr::tr("Band-pass"), Tr::tr("Band-stop")},
                  [this](int) { design(); });
    QComboBox* m_made = choiceBox(Tr::tr("Made of"), {}, [this](int) { design(); });
    QCheckBox* m_findsOrder =
        named(Tr::tr("Order from the attenuation"), new QCheckBox(Tr::tr("Order from the attenuation")));
    QSpinBox* m_order = named(Tr::tr("Order"), new QSpinBox);
    QLineEdit* m_ripple = field(Tr::tr("Ripple"), "0.1 dB");
    QLineEdit* m_edge = field(Tr::tr("Cut-off"), "1 GHz");
    QLineEdit* m_upperEdge = field(Tr::tr("Upper cut-off"), "1.2 GHz");
    QLineEdit* m_reference = field(Tr::tr("Reference"), "50 Ω");
    QLineEdit* m_attenuation = field(Tr::tr("Attenuation"), "40 dB");
    QLineEdit* m_stopEdge = field(Tr::tr("Reached at"), "2 GHz");
    QLineEdit* m_low = field(Tr::tr("Wide lines"), {});
    QLineEdit* m_high = field(Tr::tr("Narrow lines"), {});
};

} // namespace

void askForFilter(MainWindow& window)
{
    takeTypedText(window);
    (new FilterDialog(window))->openBeside({330, 440});
}

} // namespace scatterflow
