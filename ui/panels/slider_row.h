// One slider as a row of name, track and value. Its range, step, family of curves, lock and tolerance fold away below.
#pragma once

#include "ui/panels/panels.h"

class QLabel;
class QSlider;
class QSpinBox;
class QToolButton;

namespace scatterflow {

class TypedLine;

class SliderRow : public QWidget {
public:
    SliderRow(Workspace& workspace, std::size_t index, SliderShape shape);

    void refresh();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    [[nodiscard]] Tuning tuning() const;
    void change(const QString& label, const std::function<void(Tuning&, const Diagram&)>& edit,
                const QString& mergeKey = {});
    [[nodiscard]] double read(const QString& text, const Diagram& diagram) const;
    [[nodiscard]] TypedLine* limitField(double Tuning::*end, const QString& name);
    [[nodiscard]] TypedLine* stepField();
    [[nodiscard]] QString stepText() const;
    void setStep(const QString& text);
    [[nodiscard]] TypedLine* valueField();
    [[nodiscard]] QWidget* makeSettings();
    void showName();
    void showDesign();
    void slide(int position);
    void moveTo(double value);
    void moveByOneStop(bool rightwards);
    [[nodiscard]] bool takeKey(int key);

    Workspace& m_workspace;
    Document& m_document;
    std::size_t m_index;
    QString m_target;
    Quantity m_quantity = Quantity::Number;
    double m_value = 0;
    int m_position = 0;    ///< Of the handle, at the last refresh
    bool m_locked = false; ///< As the icon shows it
    bool m_hasValue = false;
    QLabel* m_name;
    QSlider* m_slider;
    TypedLine* m_shown;
    TypedLine* m_from;
    TypedLine* m_to;
    TypedLine* m_step;
    QSpinBox* m_curves;
    QLabel* m_sensitivity;
    QToolButton* m_lock;
    QToolButton* m_tolerance;
    QToolButton* m_fold;
};

} // namespace scatterflow
