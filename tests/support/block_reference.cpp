#include "tests/support/block_reference.h"

#include "core/blocks/registry.h"
#include "core/symbolic/derivation.h"
#include "core/symbolic/formula_text.h"
#include "core/values/format.h"
#include "tests/support/circuits.h"

namespace scatterflow::test {
namespace {

QString absenceOf(const Parameter& parameter)
{
    switch (parameter.absent) {
    case Parameter::Absent::Initial:
        return editableText(std::get<Value>(parameter.initial.value_or(0.0)), parameter.quantity);
    case Parameter::Absent::DiagramReference:
        return "the diagram's";
    case Parameter::Absent::Unused:
        return "none";
    case Parameter::Absent::Neighbour:
        return "the neighbour's";
    default:
        return "required";
    }
}

QString tableOf(const BlockType& type)
{
    QString text = type.parameters.empty()
                       ? ""
                       : "\n| Key | Field | Unit or choices | Default | Meaning |\n|---|---|---|---|---|\n";
    for (const Parameter& parameter : type.parameters) {
        QStringList choices;
        for (const Choice& choice : parameter.choices)
            choices << u'`' + choice.key + u'`';
        const QString form = parameter.form ? type.forms[static_cast<qsizetype>(*parameter.form)] : parameter.label;
        text += QString("| `%1` | %2 | %3 | %4 | %5 |\n")
                    .arg(parameter.key, parameter.label + (form == parameter.label ? "" : " (given as " + form + u')'),
                         choices.isEmpty() ? unitOf(parameter.quantity) : choices.join(", "), absenceOf(parameter),
                         parameter.help);
    }
    return text;
}

/// Entries that are equal share a line, and those that are 0 are left out.
QString formulasOf(const BlockType& type)
{
    const bool given = type.isPort || type.parameter("s") != nullptr || type.parameter("data") != nullptr;
    const Diagram diagram = withPorts(type.inForm({"X", type.name}, 0));
    if ((type.parameter("substrate") && type.name != u"microstrip") || type.name == u"windings")
        return {};
    QStringList formulas;
    QStringList names;
    for (std::size_t entry = 0; !given && entry < type.pins * type.pins; ++entry) {
        const DerivationRequest request{entry % type.pins, entry / type.pins, Level::Components};
        const QString formula = print(derive(diagram, request).value_or(Derivation()).formula, Dialect::Reading);
        if (formula == u"0" && type.pins > 1)
            continue;
        if (!formulas.contains(formula)) {
            formulas << formula;
            names << QString();
        }
        names[formulas.indexOf(formula)] += entryName(request.row, request.column) + " = ";
    }
    for (qsizetype i = 0; i < formulas.size(); ++i)
        formulas[i].prepend("    " + names[i]);
    return formulas.isEmpty() ? QString() : u'\n' + formulas.join(u'\n') + u'\n';
}

} // namespace

QString blockReference()
{
    QString text =
        "# Blocks\n\n"
        "`./dev docs` makes this page from the blocks' declarations. Keys are those of the\n"
        "[file format](file-format.md) and of `--set`. The formulas are for a new block between ports of the "
        "diagram's\n"
        "reference Z0, and leave out entries that are 0. [Models](models.md) explains their letters and limits.\n";
    QString family;
    for (const BlockType& type : blockTypes()) {
        if (std::exchange(family, type.family) != type.family)
            text += "\n## " + family + u'\n';
        text +=
            QString("\n### %1 (`%2`)\n\n%3\n").arg(type.title, type.name, type.help) + formulasOf(type) + tableOf(type);
    }
    return text;
}

} // namespace scatterflow::test
