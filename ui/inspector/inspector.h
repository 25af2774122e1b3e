// The panel that edits what is selected, or the diagram's settings when nothing is.
#pragma once

#include "ui/inspector/form.h"

#include <QScrollArea>

namespace scatterflow {

class Inspector : public QScrollArea {
public:
    explicit Inspector(Document& document);

    void focusMainField();

private:
    /// Differs whenever the form needs other fields, not just other values.
    [[nodiscard]] QString shape() const;
    void fill(Form& form) const;
    void replaceForm();
    void follow();

    Document& m_document;
    Form* m_form = nullptr;
    QString m_shape;
};

} // namespace scatterflow
