// Shows what an export will hold: its sheets, its LaTeX, or why there is none.
#pragma once

#include "ui/figures/export/exhibit.h"

#include <QStackedWidget>

class QPlainTextEdit;

namespace scatterflow {

class ExportPreview : public QStackedWidget {
public:
    ExportPreview();

    void showExhibit(Exhibit exhibit);
    void showText(const QString& text, bool isCode);

private:
    class Sheets;

    Sheets* m_sheets;
    QPlainTextEdit* m_text;
};

} // namespace scatterflow
