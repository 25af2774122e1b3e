#include "ui/window/preview_dialog.h"

#include "core/edit/typed_over.h"
#include "core/values/scope.h"
#include "ui/canvas/canvas.h"
#include "ui/look/theme.h"
#include "ui/window/main_window.h"

#include <QLineEdit>
#include <QPushButton>

namespace scatterflow {
namespace {

constexpr const char* lastValueProperty = "lastValue";

QString textWithUnit(const QLineEdit& line, Quantity quantity)
{
    return typedOver(line.text().trimmed(), line.property(lastValueProperty).toString(), quantity, {});
}

} // namespace

PreviewDialog::PreviewDialog(MainWindow& window, const QString& title)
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

void PreviewDialog::openBeside(QSize wanted)
{
    resize(wanted.boundedTo(m_window.size() - QSize(20, 80)));
    move(m_window.mapToGlobal(QPoint(m_window.width() - width() - 6, 30)));
    open();
}

Document& PreviewDialog::document() const
{
    return m_window.workspace().document;
}

void PreviewDialog::preview(const Document::Edit& edit, const QString& message)
{
    if (edit)
        document().preview(edit);
    showInColour(*m_message, message, edit ? theme().faint : theme().error);
    m_buttons->button(QDialogButtonBox::Ok)->setEnabled(edit != nullptr);
    m_window.canvas().fit();
}

void PreviewDialog::enableOk()
{
    m_buttons->button(QDialogButtonBox::Ok)->setEnabled(true);
}

void PreviewDialog::keepUnitOfFrequency(QLineEdit& line, const QString& example)
{
    line.setProperty(lastValueProperty, example);
    connect(&line, &QLineEdit::editingFinished, &line, [&line] {
        line.setText(textWithUnit(line, Quantity::Frequency));
        if (!line.text().isEmpty())
            line.setProperty(lastValueProperty, line.text());
    });
}

double PreviewDialog::numberIn(const QLineEdit& line, Quantity quantity)
{
    try {
        Tape tape;
        return Scope({}, tape).readNumber(textWithUnit(line, quantity), quantity, Range::FixedPositive);
    } catch (const InputError& error) {
        throw InputError(line.accessibleName() + ": " + error.message());
    }
}

} // namespace scatterflow
