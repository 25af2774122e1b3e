// A field for a typed value. It shows how it understands the text, steps on the wheel and the arrow keys, and offers a
// slider.
#pragma once

#include "core/edit/free_graph.h"
#include "ui/look/typed_line.h"
#include "ui/state/document.h"

#include <QLabel>
#include <QToolButton>

namespace scatterflow {

struct Reading {
    QString text; ///< "= 30 mm", or why the value is refused
    bool valid = true;
};

[[nodiscard]] Reading understand(const Diagram& diagram, const QString& text, Quantity quantity, Range range);
/// What storeWithSymbols() would make of the text, if it would make anything.
[[nodiscard]] std::optional<Reading> offerSymbols(const Diagram& diagram, const QString& text,
                                                  SymbolPlace place = SymbolPlace::Ratio);
/// Digits as a number, and all else as text.
[[nodiscard]] Value valueOfText(const QString& text);

class ValueField : public QWidget {
public:
    struct Binding {
        QString label;
        Quantity quantity = Quantity::Any;
        Range range = Range::Any;
        QString name{};        ///< For setByName(), if the value can have a slider
        QString placeholder{}; ///< What an empty field means, if it may be empty
        std::function<std::optional<Value>(const Diagram&)> read{};
        std::function<void(Diagram&, const std::optional<Value>&)> write{};
        std::function<bool(const Problem&)> owns{}; ///< Whether a problem is this field's
        /// For a field of several blocks: while their values differ, one of them. The field is then empty.
        std::function<std::optional<Value>(const Diagram&)> oneOfMixed{};
        std::optional<SymbolPlace> makesSymbols{}; ///< Of the names in it that mean nothing yet
    };

    ValueField(Document& document, Binding binding);

    [[nodiscard]] QLineEdit* editor() const { return m_editor; }
    /// Shows the document's value, unless another one is being typed.
    void refresh();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    [[nodiscard]] QString shown() const;
    [[nodiscard]] std::optional<Value> oneOfMixed() const;
    [[nodiscard]] QString completed(const QString& typed) const;
    void store(const QString& text, const QString& mergeKey = {});
    [[nodiscard]] std::optional<QString> stepped(const QString& text, double steps) const;
    void explain();
    bool nudge(double steps);

    Document& m_document;
    Binding m_binding;
    TypedLine* m_editor;
    QLabel* m_hint;
    QToolButton* m_slider = nullptr;
    int m_wheel = 0;
};

} // namespace scatterflow
