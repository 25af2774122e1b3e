// A dialog that works out a network. The window previews it behind the dialog, and OK is one undo step.
#pragma once

#include "core/tr.h"
#include "ui/look/controls.h"
#include "ui/state/document.h"

class QLineEdit;

namespace scatterflow {

class MainWindow;

/// Stands at the window's right edge, clear of the canvas and the plot.
class PreviewDialog : public QDialog {
public:
    PreviewDialog(MainWindow& window, const QString& title);

    void openBeside(QSize wanted);

protected:
    [[nodiscard]] MainWindow& editor() const { return m_window; }
    [[nodiscard]] Document& document() const;
    [[nodiscard]] QVBoxLayout& column() const { return *m_column; }
    /// Without an edit, there is nothing to accept, and `message` says why.
    void preview(const Document::Edit& edit, const QString& message);

    /// For a field that has been typed in, and is read only when it is left.
    void enableOk();

    /// A bare number in it takes the unit of its last value, and at first that of `example`.
    static void keepUnitOfFrequency(QLineEdit& line, const QString& example);
    /// Above 0. Throws InputError, which names the field.
    [[nodiscard]] static double numberIn(const QLineEdit& line, Quantity quantity);

private:
    MainWindow& m_window;
    QLabel* m_message = named(Tr::tr("Message"), wrappedLabel());
    QDialogButtonBox* m_buttons;
    QVBoxLayout* m_column = columnIn(this, 8, {m_message, m_buttons});
};

} // namespace scatterflow
