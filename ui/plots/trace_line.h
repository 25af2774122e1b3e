// The line in which a trace is typed. The plot follows the typing, and the line takes room only while it is used.
#pragma once

#include "core/analysis/trace.h"
#include "ui/state/document.h"

#include <QWidget>

class QLabel;

namespace scatterflow {

class TypedLine;

/// How many ports a trace may name.
[[nodiscard]] std::size_t portsOfTraces(const Document& document);
/// Rich text: the trace with the place of its error underlined, and the cause.
[[nodiscard]] QString describeBadTrace(const QString& text, const TraceError& error);
/// Takes the trace away if it is there. Throws InputError if the plot is full.
void toggleTrace(ViewSettings& view, const QString& trace);

class TraceLine : public QWidget {
public:
    /// `after` gets the focus when the line closes.
    TraceLine(Document& document, QWidget& after);

    /// For a new trace, or to change this one.
    void open(const QString& trace = {});

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// The name that ends at the text cursor, as its start and its length.
    [[nodiscard]] std::pair<qsizetype, qsizetype> wordAtCursor() const;
    [[nodiscard]] std::vector<TraceName> completions() const;
    void complete(const TraceName& name);
    [[nodiscard]] std::optional<TraceError> errorIn(const QString& text) const;
    void put(Diagram& diagram, const QString& text) const;
    void follow();
    void explain();
    void accept();
    void dismiss();

    Document& m_document;
    QWidget& m_after;
    QString m_old;   ///< The trace that is being changed
    QString m_typed; ///< What the line holds, good or bad
    TypedLine* m_line;
    QLabel* m_hint;
    bool m_open = false;
};

} // namespace scatterflow
