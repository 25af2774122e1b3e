// The dialog in which the ends of a plot's axes are typed.
#include "core/edit/typed_over.h"
#include "core/input_error.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "core/values/scope.h"
#include "ui/look/controls.h"
#include "ui/look/theme.h"
#include "ui/plots/chart_view.h"
#include "ui/plots/plot_dialogs.h"

#include <QGridLayout>
#include <QLineEdit>
#include <QPushButton>

namespace scatterflow {
namespace {

Quantity quantityWithUnit(const QString& unit)
{
    for (auto each = static_cast<int>(Quantity::Number); each <= static_cast<int>(Quantity::PowerLevel); ++each) {
        if (unitOf(static_cast<Quantity>(each)) == unit)
            return static_cast<Quantity>(each);
    }
    return Quantity::Number;
}

class AxisDialog : public QDialog {
public:
    AxisDialog(ChartView& plot, Document& document, PlotDomain domain)
        : QDialog(plot.window()), m_plot(plot), m_document(document), m_overTime(domain == PlotDomain::Time)
    {
        QDialogButtonBox* buttons = setUpDialog(*this, Tr::tr("Axis Limits"), [this] { apply(); });
        m_grid->addWidget(plainLabel(Tr::tr("From")), 0, 1);
        m_grid->addWidget(plainLabel(Tr::tr("Up to")), 0, 2);
        const Chart& chart = *plot.shownChart();
        for (const Axis& axis : chart.y)
            addRow(axis, roleOf(axis));
        if (domain != PlotDomain::Slider)
            addRow(chart.x, AxisRole::Horizontal);
        const QPushButton* automatic = buttons->addButton(Tr::tr("Automatic"), QDialogButtonBox::ResetRole);
        connect(automatic, &QPushButton::clicked, this, [this] {
            for (QLineEdit* line : findChildren<QLineEdit*>())
                line->clear();
            apply();
        });
        columnIn(this, 12, {m_grid, {m_message, 1}, buttons})->setSpacing(8);
        m_grid->setSpacing(6);
        m_rows.front().ends.front()->setFocus();
        m_rows.front().ends.front()->selectAll();
        resize(400, sizeHint().height() + fontMetrics().height());
    }

private:
    struct Row {
        Axis axis;
        AxisRole role = AxisRole::Vertical;
        std::array<QLineEdit*, 2> ends{};

        [[nodiscard]] bool has(const AxisLimits& typed) const { return typed.role == role && typed.unit == axis.unit; }
    };

    void addRow(const Axis& axis, AxisRole role)
    {
        Row row{axis, role, {new QLineEdit, new QLineEdit}};
        const ViewSettings& view = m_document.diagram().view;
        const std::vector<AxisLimits>& all = m_overTime ? view.time.axes : view.axes;
        const auto found = std::ranges::find_if(all, [&](const AxisLimits& each) { return row.has(each); });
        const AxisLimits typed = found == all.end() ? AxisLimits() : *found;
        const Quantity quantity = quantityWithUnit(axis.unit);
        const QString title = axis.title.isEmpty() ? Tr::tr("Value") : axis.title;
        const int line = m_grid->rowCount();
        m_grid->addWidget(plainLabel(title), line, 0);
        for (const bool upper : {false, true}) {
            QLineEdit* field = upper ? row.ends.back() : row.ends.front();
            if (const std::optional<double> end = upper ? typed.max : typed.min)
                field->setText(editableText(*end, quantity));
            field->setPlaceholderText(typeable(upper ? axis.span.high : axis.span.low, quantity, 4));
            field->setAccessibleName(title + ", " + (upper ? Tr::tr("Up to") : Tr::tr("From")));
            m_grid->addWidget(field, line, upper ? 2 : 1);
        }
        m_rows.push_back(row);
    }

    /// A bare number takes the unit of the end that it replaces, or of the other one where that end is 0.
    [[nodiscard]] std::optional<double> endOf(const Row& row, bool upper) const
    {
        const QString text = (upper ? row.ends.back() : row.ends.front())->text().trimmed();
        if (text.isEmpty())
            return std::nullopt;
        const Quantity quantity = quantityWithUnit(row.axis.unit);
        const auto [low, high] = row.axis.span;
        const double own = upper ? high : low;
        const QString before = typeable(own == 0 ? low + high : own, quantity, 4);
        const Variables& variables = m_document.diagram().settings.variables;
        Tape tape;
        return Scope(variables, tape)
            .readNumber(typedOver(text, before, quantity, variables), quantity, Range::FixedReal);
    }

    void write(std::vector<AxisLimits>& all) const
    {
        for (const Row& row : m_rows) {
            const AxisLimits typed{row.role, row.axis.unit, endOf(row, false), endOf(row, true)};
            if (typed.min && typed.max && *typed.min >= *typed.max)
                throw InputError(row.axis.title + ": " + Tr::tr("an axis must end above its start"));
            if (row.axis.logarithmic && std::min(typed.min.value_or(1), typed.max.value_or(1)) <= 0)
                throw InputError(row.axis.title + ": " + Tr::tr("a logarithmic axis must lie above 0"));
            std::erase_if(all, [&](const AxisLimits& each) { return row.has(each); });
            if (typed.min || typed.max)
                all.push_back(typed);
        }
    }

    void apply()
    {
        ViewSettings view = m_document.diagram().view;
        try {
            write(m_overTime ? view.time.axes : view.axes);
        } catch (const InputError& error) {
            showInColour(*m_message, error.message(), theme().error);
            return;
        }
        m_document.edit(Tr::tr("Change Plot"), [&](Diagram& diagram) { diagram.view = view; });
        m_plot.resetZoom();
        accept();
    }

    ChartView& m_plot;
    Document& m_document;
    bool m_overTime;
    std::vector<Row> m_rows;
    QGridLayout* m_grid = new QGridLayout;
    QLabel* m_message = wrappedLabel(Tr::tr("An empty field follows the curves."));
};

} // namespace

void askForAxisLimits(ChartView& plot, Document& document, PlotDomain domain)
{
    if (plot.shownChart())
        (new AxisDialog(plot, document, domain))->open();
}

} // namespace scatterflow
