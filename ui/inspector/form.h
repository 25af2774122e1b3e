// One page of the inspector.
#pragma once

#include "ui/inspector/value_field.h"

#include <QFormLayout>

namespace scatterflow {

class Form : public QWidget {
public:
    explicit Form(Document& document);

    /// Shows the document's present values.
    void refresh();
    /// Where typing should go when a person asks to edit what is selected.
    void setMainField(QWidget* field) { setFocusProxy(field); }

    void addHeading(const QString& title, const QString& help = {});
    void addRow(const QString& label, QWidget* field, const QString& help = {});
    void addRow(QWidget* widget) { m_layout->addRow(widget); }
    ValueField* addValue(ValueField::Binding binding, const QString& help = {});
    QLineEdit* addText(const QString& label, std::function<QString()> read, std::function<void(const QString&)> write);
    void addChoice(const QString& label, const QStringList& items, std::function<int()> read,
                   std::function<void(int)> write, const QString& help = {});
    /// A choice between 0 and 1 as a box to tick. A negative one shows as half ticked.
    void addSwitch(const QString& label, std::function<int()> read, std::function<void(int)> write,
                   const QString& help);
    /// The rows that `fill` adds stand behind a button, which is open from the start if `open` says so.
    void addFold(const QString& title, bool open, const std::function<void()>& fill);
    void onRefresh(std::function<void()> refresher) { m_refreshers.push_back(std::move(refresher)); }

    [[nodiscard]] Document& document() const { return m_document; }

private:
    Document& m_document;
    QFormLayout* m_layout;
    std::vector<std::function<void()>> m_refreshers;
};

/// Made from the declaration of the block's type.
void fillBlockForm(Form& form, const Block& block);
void fillMissingForm(Form& form, const Block& block);
/// The parameters that all of these blocks have.
void fillCommonForm(Form& form, const std::set<QString>& ids);
/// Title, reference impedance, sweep and variables.
void fillSettingsForm(Form& form);
void fillNoteForm(Form& form, std::size_t note);
void fillNodeForm(Form& form, const QString& id);
void fillBranchForm(Form& form, std::size_t branch);
/// A fold for each of the diagram's substrates, and the values of one.
void addSubstrates(Form& form);
void addSubstrateRows(Form& form, const QString& name);
/// Puts each of these blocks on one of the diagram's substrates, or on a new one.
void addSubstrateChoice(Form& form, const QStringList& ids, const Parameter& parameter);
void addVariableRow(Form& form, const QString& name);
void addMatrixGrid(Form& form, const QString& id, const Parameter& parameter);

void renameSelectedNode(Document& document, const QString& name);
[[nodiscard]] ValueField::Binding bindGain(std::size_t branch);

/// The binding of one of a block's number parameters.
[[nodiscard]] ValueField::Binding bindParameter(const Diagram& diagram, const QString& id, const Parameter& parameter);
/// A choice that sets the parameter in each of these blocks.
void addParameterChoice(Form& form, const QStringList& ids, const Parameter& parameter);
/// The one that a double click edits; null if it is not a number.
[[nodiscard]] const Parameter* mainParameter(const Block& block);

} // namespace scatterflow
