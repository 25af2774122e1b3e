#include "ui/panels/slider_panel.h"

#include "core/edit/tuning.h"
#include "core/limits.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "ui/look/controls.h"

#include <QGridLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QSlider>
#include <QSpinBox>
#include <QTimer>

namespace scatterflow {

class SliderPanel::Row : public QWidget {
public:
    Row(Document& document, std::size_t index, Shape shape)
        : m_document(document), m_index(index), m_target(tuning().target), m_name(plainLabel()),
          m_slider(new QSlider(Qt::Horizontal)), m_from(limitField(&Tuning::from, Tr::tr("Lower end of %1"))),
          m_to(limitField(&Tuning::to, Tr::tr("Upper end of %1"))), m_steps(new QSpinBox)
    {
        m_name->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        m_slider->setAccessibleName(m_target);
        m_slider->setRange(0, positions);
        m_slider->setSingleStep(2);
        m_slider->setPageStep(positions / 20);
        m_slider->installEventFilter(this);
        makeModest(*m_slider);
        makeModest(*m_steps);
        m_steps->setAccessibleName(Tr::tr("Curves for %1").arg(m_target));
        m_steps->setToolTip(
            asToolTip(Tr::tr("Plot a family of this many curves, for values from one end of the range to the other.")));
        m_steps->setRange(1, limits::familySteps);
        m_steps->setSpecialValueText(Tr::tr("1 curve"));
        m_steps->setSuffix(Tr::tr(" curves"));
        QToolButton* remove = toolButton("close", Tr::tr("Remove the slider for %1").arg(m_target), [this] {
            m_document.edit(Tr::tr("Remove Slider"), [this](Diagram& diagram) {
                diagram.view.sliders.erase(diagram.view.sliders.begin() + static_cast<std::ptrdiff_t>(m_index));
            });
        });

        QVBoxLayout* column = columnIn(this, 0);
        QHBoxLayout* top = rowOf({m_name, remove});
        top->setStretch(0, 5);
        column->addLayout(top);
        if (shape == Shape::Strip)
            top->addWidget(m_slider, 4);
        else
            column->addWidget(m_slider);
        column->addLayout(rowOf({m_from, m_steps, m_to}));
        for (QWidget* setting : std::initializer_list<QWidget*>{remove, m_from, m_steps, m_to})
            setting->setHidden(shape == Shape::Strip);
        // While presenting, the arrow keys stay with the reduction.
        m_slider->setFocusPolicy(shape == Shape::Strip ? Qt::TabFocus : Qt::StrongFocus);
        connect(m_slider, &QSlider::valueChanged, this, &Row::slide);
        connect(m_slider, &QSlider::sliderReleased, this,
                [this] { m_document.commit(Tr::tr("Tune %1").arg(m_target)); });
        connect(m_steps, &QSpinBox::valueChanged, this, [this](int steps) {
            m_document.edit(
                Tr::tr("Family of Curves"),
                [&](Diagram& diagram) { diagram.view.sliders[m_index].steps = steps > 1 ? steps : 0; },
                "family " + m_target);
        });
    }

    void refresh()
    {
        const Tuning range = tuning();
        const std::optional<NamedConstant> present = tunedValue(m_document.diagram(), m_target);
        m_quantity = present ? present->quantity : m_quantity;
        m_name->setText(
            describeTarget(m_document.diagram(), m_target) +
            (present ? " = " + formatQuantity(present->value.real(), m_quantity, 5) : ": " + Tr::tr("no fixed value")));
        const QSignalBlocker quietSlider(m_slider);
        const QSignalBlocker quietSteps(m_steps);
        if (present && !m_slider->isSliderDown() && range.to != range.from)
            m_slider->setValue(qRound(
                positions * std::clamp((present->value.real() - range.from) / (range.to - range.from), 0.0, 1.0)));
        m_steps->setValue(std::max(1, range.steps));
        for (const auto& [field, end] : {std::pair(m_from, range.from), std::pair(m_to, range.to)}) {
            if (!field->isModified())
                field->setText(editableText(end, m_quantity));
        }
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        if (event->type() == QEvent::MouseButtonPress)
            m_dropped = false;
        if (event->type() != QEvent::KeyPress || static_cast<QKeyEvent*>(event)->key() != Qt::Key_Escape ||
            !m_slider->isSliderDown())
            return m_dropped && event->type() == QEvent::MouseMove;
        m_dropped = true;
        m_document.rollBack();
        m_slider->setSliderDown(false);
        refresh();
        return true;
    }

private:
    static constexpr int positions = 1000;

    [[nodiscard]] Tuning tuning() const { return m_document.diagram().view.sliders[m_index]; }

    QLineEdit* limitField(double Tuning::*end, const QString& name)
    {
        auto* field = new QLineEdit;
        field->setAccessibleName(name.arg(m_target));
        field->setToolTip(asToolTip(name.arg(m_target)));
        field->setAlignment(end == &Tuning::to ? Qt::AlignRight : Qt::AlignLeft);
        connect(field, &QLineEdit::editingFinished, this, [this, field, end] {
            if (!field->isModified())
                return;
            field->setModified(false);
            m_document.edit(Tr::tr("Slider Range"), [&](Diagram& diagram) {
                Tape tape;
                diagram.view.sliders[m_index].*end =
                    Scope(diagram.settings.variables, tape).readNumber(field->text(), m_quantity, Range::FixedReal);
            });
            refresh();
        });
        return field;
    }

    void slide(int position)
    {
        const Tuning range = tuning();
        const Document::Edit change = [&](Diagram& diagram) {
            tune(diagram, m_target, (range.from * (positions - position) + range.to * position) / positions);
        };
        if (m_slider->isSliderDown())
            m_document.preview(change);
        else
            m_document.edit(Tr::tr("Tune %1").arg(m_target), change, "tune " + m_target);
    }

    Document& m_document;
    std::size_t m_index;
    QString m_target;
    Quantity m_quantity = Quantity::Number;
    bool m_dropped = false; ///< Esc has ended this drag
    QLabel* m_name;
    QSlider* m_slider;
    QLineEdit* m_from;
    QLineEdit* m_to;
    QSpinBox* m_steps;
};

SliderPanel::SliderPanel(Document& document, Shape shape) : m_document(document), m_shape(shape)
{
    setAccessibleName(Tr::tr("Sliders"));
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    hide();
    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (changes != Change::Geometry)
            follow();
    });
}

QSize SliderPanel::sizeHint() const
{
    const int most = window()->height() * (m_shape == Shape::Strip ? 22 : 45) / 100;
    return {220, widget() ? std::min(widget()->sizeHint().height(), most) : 0};
}

QSize SliderPanel::minimumSizeHint() const
{
    return QScrollArea::minimumSizeHint().boundedTo(sizeHint());
}

QWidget* SliderPanel::makePage()
{
    constexpr qsizetype mostShown = 64;
    const bool strip = m_shape == Shape::Strip;
    const int columns = strip ? 2 : 1;
    auto* page = new QWidget;
    QVBoxLayout* column = columnIn(page, 8);
    if (!strip)
        column->addWidget(headingLabel(Tr::tr("Sliders")));
    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(24);
    column->addLayout(grid);
    column->addStretch(1);
    m_rows.clear();
    for (int index = 0; index < std::min(m_targets.size(), mostShown); ++index) {
        grid->addWidget(m_rows.emplace_back(new Row(m_document, m_rows.size(), m_shape)), index / columns,
                        index % columns);
    }
    for (int index = 0; index < columns; ++index)
        grid->setColumnStretch(index, 1);
    return page;
}

void SliderPanel::follow()
{
    QStringList targets;
    for (const Tuning& slider : m_document.diagram().view.sliders)
        targets << slider.target;
    if (targets != m_targets) {
        const bool added = targets.size() > m_targets.size() && targets.mid(0, m_targets.size()) == m_targets;
        m_targets = targets;
        if (QWidget* old = widget()) {
            for (QObject* child : old->findChildren<QObject*>())
                child->blockSignals(true);
            takeWidget()->deleteLater();
        }
        setWidget(makePage());
        widget()->show();
        setHidden(targets.isEmpty());
        updateGeometry();
        if (added && isVisible())
            QTimer::singleShot(0, m_rows.back(), [this, row = m_rows.back()] { ensureWidgetVisible(row); });
    }
    for (Row* row : m_rows)
        row->refresh();
}

bool SliderPanel::viewportEvent(QEvent* event)
{
    if (event->type() == QEvent::LayoutRequest)
        updateGeometry();
    return QScrollArea::viewportEvent(event);
}

} // namespace scatterflow
