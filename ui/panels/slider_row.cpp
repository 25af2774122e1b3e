#include "ui/panels/slider_row.h"

#include "core/edit/slider_steps.h"
#include "core/edit/tuning.h"
#include "core/edit/typed_over.h"
#include "core/input_error.h"
#include "core/limits.h"
#include "core/symbolic/formula_text.h"
#include "core/symbolic/naming.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "ui/look/controls.h"
#include "ui/look/icons.h"
#include "ui/look/theme.h"
#include "ui/look/typed_line.h"
#include "ui/panels/design_choices.h"

#include <QKeyEvent>
#include <QMenu>
#include <QSlider>
#include <QSpinBox>
#include <QStyleOptionSlider>

namespace scatterflow {
namespace {

constexpr int handlePositions = 1000;

/// A press anywhere on the groove takes the handle there, and the drag goes on.
class Track : public QSlider {
public:
    Track() : QSlider(Qt::Horizontal) {}

protected:
    void mousePressEvent(QMouseEvent* event) override
    {
        QStyleOptionSlider option;
        initStyleOption(&option);
        const QRect handle = style()->subControlRect(QStyle::CC_Slider, &option, QStyle::SC_SliderHandle, this);
        if (event->button() != Qt::LeftButton)
            return;
        const int x = event->pos().x();
        const bool isOnHandle = x >= handle.left() && x <= handle.right();
        m_grip = isOnHandle ? x - handle.left() : handle.width() / 2;
        m_travel = width() - handle.width();
        setSliderDown(true);
        if (!isOnHandle)
            mouseMoveEvent(event);
    }

    void mouseMoveEvent(QMouseEvent* event) override
    {
        if (isSliderDown())
            setSliderPosition(
                QStyle::sliderValueFromPosition(minimum(), maximum(), event->pos().x() - m_grip, m_travel));
    }

    void mouseReleaseEvent(QMouseEvent* /*event*/) override { setSliderDown(false); }

private:
    int m_grip = 0; ///< From the handle's left edge
    int m_travel = 1;
};

} // namespace

SliderRow::SliderRow(Workspace& workspace, std::size_t index, SliderShape shape)
    : m_workspace(workspace), m_document(workspace.document), m_index(index),
      m_target(m_document.diagram().view.sliders[index].target), m_name(plainLabel()), m_slider(new Track),
      m_shown(valueField()), m_from(limitField(&Tuning::from, Tr::tr("Lower end of %1"))),
      m_to(limitField(&Tuning::to, Tr::tr("Upper end of %1"))), m_step(stepField()), m_curves(new QSpinBox),
      m_sensitivity(plainLabel()),
      m_lock(toolButton("unlock", Tr::tr("Lock %1 against the optimiser").arg(m_target),
                        [this] {
                            change(Tr::tr("Lock Slider"),
                                   [](Tuning& slider, const Diagram&) { slider.locked = !slider.locked; });
                        })),
      m_tolerance(menuButton(Tr::tr("Tolerance of %1").arg(m_target),
                             [this](QMenu& menu) { fillToleranceMenu(menu, m_document, {m_target}); })),
      m_fold(toolButton("choose", Tr::tr("Range, step, curves and tolerance of %1").arg(m_target), {}))
{
    const bool strip = shape == SliderShape::Strip;
    m_name->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_name->installEventFilter(this);
    m_slider->setAccessibleName(m_target);
    m_slider->setRange(0, handlePositions);
    m_slider->setSingleStep(2);
    m_slider->setPageStep(handlePositions / 20);
    m_slider->installEventFilter(this);
    passOnWheelAndUndo(*m_slider);
    m_sensitivity->setAccessibleName(Tr::tr("Sensitivity to %1").arg(m_target));
    m_sensitivity->setAlignment(Qt::AlignRight);
    m_fold->setCheckable(true);
    m_shown->setReadOnly(strip);
    m_shown->setFocusPolicy(strip ? Qt::NoFocus : Qt::StrongFocus);

    QHBoxLayout* row = rowOf({{m_name, strip ? 4 : 7}, {m_slider, 6}, {m_shown, strip ? 4 : 6}, m_fold});
    row->setSpacing(3);
    QWidget* settings = makeSettings();
    settings->hide();
    connect(m_fold, &QToolButton::toggled, settings, &QWidget::setVisible);
    columnIn(this, 0, {row, m_sensitivity, settings});
    m_fold->setHidden(strip);
    // While presenting, the arrow keys stay with the reduction.
    m_slider->setFocusPolicy(strip ? Qt::TabFocus : Qt::StrongFocus);

    connect(m_slider, &QSlider::valueChanged, this, &SliderRow::slide);
    connect(m_slider, &QSlider::sliderReleased, this, [this] {
        m_document.commit(Tr::tr("Tune %1").arg(m_target));
        refresh();
    });
    connect(m_curves, &QSpinBox::valueChanged, this, [this](int curves) {
        change(
            Tr::tr("Family of Curves"), [&](Tuning& slider, const Diagram&) { slider.steps = curves > 1 ? curves : 0; },
            "family " + m_target);
    });
}

QWidget* SliderRow::makeSettings()
{
    passOnWheelAndUndo(*m_curves);
    m_curves->setAccessibleName(Tr::tr("Curves for %1").arg(m_target));
    m_curves->setToolTip(
        asToolTip(Tr::tr("Plot a family of this many curves, for values from one end of the range to the other.")));
    m_curves->setRange(1, limits::familySteps);
    m_curves->setKeyboardTracking(false);
    m_curves->setSpecialValueText(Tr::tr("1 curve"));
    m_curves->setSuffix(Tr::tr(" curves"));
    m_lock->setCheckable(true);
    m_tolerance->setAutoRaise(true);
    m_tolerance->setToolTip(asToolTip(m_tolerance->accessibleName()));
    QToolButton* remove = toolButton("delete", Tr::tr("Remove the slider for %1").arg(m_target), [this] {
        m_document.edit(Tr::tr("Remove Slider"), [this](Diagram& diagram) {
            diagram.view.sliders.erase(diagram.view.sliders.begin() + static_cast<std::ptrdiff_t>(m_index));
        });
    });
    auto* settings = new QWidget;
    QHBoxLayout* range = rowOf({m_from, plainLabel("–"), m_to, m_step});
    QVBoxLayout* column = columnIn(settings, 0, {range, rowOf({m_curves, nullptr, m_tolerance, m_lock, remove})});
    column->setContentsMargins(0, 2, 0, 8);
    column->setSpacing(3);
    return settings;
}

TypedLine* SliderRow::valueField()
{
    const auto shown = [this] { return m_hasValue ? formatQuantity(m_value, m_quantity, 4) : QString(); };
    const auto write = [this](const QString& text) {
        m_document.edit(Tr::tr("Tune %1").arg(m_target),
                        [&](Diagram& diagram) { tune(diagram, m_target, read(text, diagram)); });
    };
    const auto complete = [this](const QString& typed) {
        return typedOver(typed, editableText(m_value == 0 ? tuning().to : m_value, m_quantity), m_quantity, {});
    };
    auto* field = new TypedLine(Tr::tr("Value of %1").arg(m_target), {shown, write, complete});
    field->setPlaceholderText(Tr::tr("no fixed value"));
    field->setAlignment(Qt::AlignRight);
    field->setFrame(false);
    field->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    return field;
}

// A row outlives its slider until the panel has replaced it.
Tuning SliderRow::tuning() const
{
    const std::vector<Tuning>& sliders = m_document.diagram().view.sliders;
    return m_index < sliders.size() ? sliders[m_index] : Tuning();
}

void SliderRow::change(const QString& label, const std::function<void(Tuning&, const Diagram&)>& edit,
                       const QString& mergeKey)
{
    if (tuning().target == m_target)
        m_document.edit(
            label, [&](Diagram& diagram) { edit(diagram.view.sliders[m_index], diagram); }, mergeKey);
}

double SliderRow::read(const QString& text, const Diagram& diagram) const
{
    Tape tape;
    return Scope(diagram.settings.variables, tape).readNumber(text, m_quantity, Range::FixedReal);
}

TypedLine* SliderRow::limitField(double Tuning::*end, const QString& name)
{
    const auto shown = [this, end] { return editableText(tuning().*end, m_quantity); };
    const auto write = [this, end](const QString& text) {
        change(Tr::tr("Slider Range"),
               [&](Tuning& slider, const Diagram& diagram) { slider.*end = read(text, diagram); });
    };
    // Typed over 400 fF beside a value of 2 pF, 300 is in fF and 1 in pF. An end at 0 shows no prefix to go by.
    const auto complete = [this, end](const QString& typed) {
        const double before = tuning().*end == 0 ? tuning().from + tuning().to : tuning().*end;
        const auto over = [&](double value) {
            return typedOver(typed, editableText(value, m_quantity), m_quantity, {});
        };
        const auto leap = [&](const QString& text) {
            return std::abs(std::log(std::abs(read(text, m_document.diagram()) / before)));
        };
        try {
            return m_value != 0 && leap(over(m_value)) < leap(over(before)) ? over(m_value) : over(before);
        } catch (const InputError&) {
            return over(before); // Writing it says what is wrong.
        }
    };
    auto* field = new TypedLine(name.arg(m_target), {shown, write, complete});
    field->setToolTip(asToolTip(name.arg(m_target)));
    return field;
}

QString SliderRow::stepText() const
{
    const Tuning slider = tuning();
    if (slider.series > 0)
        return u'E' + QString::number(slider.series);
    return slider.step > 0 ? editableText(slider.step, m_quantity) : QString();
}

void SliderRow::setStep(const QString& text)
{
    change(Tr::tr("Slider Step"), [&](Tuning& slider, const Diagram& diagram) {
        slider.series = parseSeries(text);
        slider.step = text.isEmpty() || slider.series > 0 ? 0 : read(text, diagram);
        if (slider.step < 0)
            throw InputError(Tr::tr("a step must be above 0"));
    });
}

TypedLine* SliderRow::stepField()
{
    const auto complete = [this](const QString& typed) {
        const double before = tuning().step > 0 ? tuning().step : m_value;
        return typedOver(typed, editableText(before, m_quantity), m_quantity, {});
    };
    auto* field =
        new TypedLine(Tr::tr("Step of %1").arg(m_target),
                      {[this] { return stepText(); }, [this](const QString& text) { setStep(text); }, complete});
    field->setPlaceholderText(Tr::tr("Step"));
    field->setToolTip(asToolTip(Tr::tr("Where the slider stops: type a step, or choose a series of standard values.")));
    field->setFixedWidth(field->fontMetrics().horizontalAdvance("0.25 mm") + 28);
    auto* menu = new QMenu(field);
    menu->addAction(Tr::tr("No Steps"), this, [this] { setStep({}); });
    for (const QString& name : seriesNames())
        menu->addAction(name, this, [this, name] { setStep(name); });
    QAction* choose = field->addAction(icon("choose"), QLineEdit::TrailingPosition);
    connect(choose, &QAction::triggered, menu, [field, menu] {
        field->commit();
        menu->popup(field->mapToGlobal(field->rect().bottomLeft()));
    });
    return field;
}

// There is seldom room for a parameter's full name.
void SliderRow::showName()
{
    const QString full = describeTarget(m_document.diagram(), m_target);
    const bool fits = fontMetrics().horizontalAdvance(full) <= m_name->width();
    QString name = fits || !partIn(m_target).isEmpty() ? full : m_target;
    const auto isItsOnly = [this](const Tuning& other) {
        return other.target == m_target || blockIn(other.target) != blockIn(m_target);
    };
    if (!fits && !blockIn(m_target).isEmpty() &&
        !m_document.diagram().settings.substrates.contains(blockIn(m_target)) &&
        std::ranges::all_of(m_document.diagram().view.sliders, isItsOnly))
        name = blockIn(m_target);
    // A variable goes by its symbol: Γ_L for Gamma_L.
    if (const QString variable = nameIn(m_target); isName(variable) && blockIn(m_target).isEmpty())
        name.replace(variable, print(nameAsTyped(variable), Dialect::Reading));
    m_name->setText(fontMetrics().elidedText(name, Qt::ElideMiddle, m_name->width()));
    m_name->setToolTip(asToolTip(full));
    m_shown->setMinimumWidth(fontMetrics().horizontalAdvance("88.88 mm") + 6);
}

void SliderRow::showDesign()
{
    const bool locked = tuning().locked;
    if (std::exchange(m_locked, locked) != locked) {
        m_lock->setIcon(icon(locked ? "lock" : "unlock"));
        m_fold->setIcon(icon(locked ? "lock" : "choose"));
    }
    m_lock->setChecked(locked);
    const Tolerance* tolerance = findTolerance(m_document.diagram(), m_target);
    m_tolerance->setText((tolerance ? describeTolerance(*tolerance) : "±") + u' ');

    const std::map<QString, Sensitivities::Reading>& readings = m_workspace.sensitivities.readings();
    const auto reading = readings.find(m_target);
    m_sensitivity->setHidden(reading == readings.end() || m_workspace.display->resultsHidden);
    if (reading == readings.end())
        return;
    m_sensitivity->setText(reading->second.text);
    m_sensitivity->setToolTip(asToolTip(m_workspace.sensitivities.caption() + u' ' + reading->second.text));
    setTextColour(*m_sensitivity, reading->second.share >= 0.5 ? theme().accent : theme().faint);
}

void SliderRow::refresh()
{
    const Tuning range = tuning();
    const std::optional<NamedConstant> present = tunedValue(m_document.diagram(), m_target);
    if (present) {
        m_quantity = present->quantity;
        m_value = present->value.real();
    }
    m_hasValue = present.has_value();
    showDesign();
    showName();
    const QSignalBlocker quietSlider(m_slider);
    const QSignalBlocker quietCurves(m_curves);
    if (present && !m_slider->isSliderDown() && range.to != range.from)
        m_slider->setValue(
            qRound(handlePositions * std::clamp((m_value - range.from) / (range.to - range.from), 0.0, 1.0)));
    m_position = m_slider->value();
    if (m_curves->value() != std::max(1, range.steps))
        m_curves->setValue(range.steps);
    for (TypedLine* field : {m_shown, m_from, m_to, m_step})
        field->refresh();
}

void SliderRow::moveTo(double value)
{
    const Document::Edit edit = [&](Diagram& diagram) { tune(diagram, m_target, value); };
    if (m_slider->isSliderDown())
        m_document.preview(edit);
    else
        m_document.edit(Tr::tr("Tune %1").arg(m_target), edit, "tune " + m_target);
    refresh();
}

void SliderRow::moveByOneStop(bool rightwards)
{
    const Tuning range = tuning();
    const auto [low, high] = std::minmax(range.from, range.to);
    // An E-series has no first value above 0, so the handle's own step decides there.
    const bool upwards = rightwards == (range.to > range.from);
    const double least = (upwards ? 1 : -1) * (high - low) / handlePositions;
    const double next = m_value == 0 && range.series > 0 ? least : nextStop(range, m_value, upwards);
    moveTo(nearestStop(range, std::clamp(next, low, high)));
}

void SliderRow::slide(int position)
{
    const Tuning range = tuning();
    const double value =
        nearestStop(range, (range.from * (handlePositions - position) + range.to * position) / handlePositions);
    // A turn of the wheel may be too small to reach the next stop.
    const bool stuck = hasStops(range) && !m_slider->isSliderDown() && qFuzzyCompare(value, m_value);
    if (stuck)
        moveByOneStop(position > m_position);
    else
        moveTo(value);
}

bool SliderRow::takeKey(int key)
{
    const bool rightwards = key == Qt::Key_Right || key == Qt::Key_Up;
    if (hasStops(tuning()) && (rightwards || key == Qt::Key_Left || key == Qt::Key_Down)) {
        moveByOneStop(rightwards);
        return true;
    }
    if (key != Qt::Key_Escape || !m_slider->isSliderDown())
        return false;
    m_document.rollBack();
    m_slider->setSliderDown(false);
    refresh();
    return true;
}

bool SliderRow::eventFilter(QObject* watched, QEvent* event)
{
    if (watched == m_name && event->type() == QEvent::Resize)
        showName();
    return event->type() == QEvent::KeyPress && takeKey(static_cast<QKeyEvent*>(event)->key());
}

} // namespace scatterflow
