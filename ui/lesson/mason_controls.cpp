#include "ui/lesson/mason_controls.h"

#include "core/input_error.h"
#include "core/tr.h"
#include "ui/look/controls.h"
#include "ui/look/theme.h"

#include <QLineEdit>

namespace scatterflow {

QWidget* makeMasonControls(Lesson& lesson)
{
    auto* controls = new QWidget;
    auto* line = named(Tr::tr("Nodes or formula"), new QLineEdit);
    line->setPlaceholderText(Tr::tr("The nodes of a path or a loop, or the formula"));
    // Every verdict and every hint takes the place of the one before.
    QLabel* verdict = named(Tr::tr("Verdict"), wrappedLabel());
    const auto check = [line, &lesson] {
        lesson.workOnMason([line](MasonByHand& mason) {
            try {
                const std::optional<QString> remark = mason.pickNamed(line->text());
                if (!remark)
                    return verdictOn(mason.check(line->text()));
                line->clear();
                return *remark;
            } catch (const InputError& error) {
                return Tr::tr("This cannot be read: %1").arg(error.message());
            }
        });
    };
    const auto hint = [&lesson] {
        lesson.workOnMason([](MasonByHand& mason) {
            mason.startAnew();
            return mason.hint();
        });
    };
    columnIn(
        controls, 0,
        {rowOf({{line, 1}, toolButton({}, Tr::tr("Check"), check), toolButton({}, Tr::tr("Hint"), hint)}), verdict});
    QObject::connect(line, &QLineEdit::returnPressed, controls, check);
    QObject::connect(line, &QLineEdit::textEdited, verdict, &QWidget::hide);
    QObject::connect(&lesson, &Lesson::changed, controls, [=, &lesson] {
        const QString& remark = lesson.masonRemark();
        const bool isRight = remark == verdictOn(Slip::None);
        controls->setVisible(lesson.masonByHand() != nullptr);
        showInColour(*verdict, remark, isRight ? theme().good : theme().ink);
        verdict->setVisible(!remark.isEmpty());
    });
    controls->hide();
    return controls;
}

} // namespace scatterflow
