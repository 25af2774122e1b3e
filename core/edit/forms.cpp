#include "core/edit/forms.h"

#include "core/analysis/matrix_forms.h"
#include "core/blocks/registry.h"
#include "core/circuit/overrides.h"
#include "core/edit/blocks.h"
#include "core/edit/tuning.h"
#include "core/flow/netlist.h"
#include "core/input_error.h"
#include "core/tr.h"
#include "core/values/format.h"

namespace scatterflow {
namespace {

struct FixedMatrix {
    std::vector<Complex> s; ///< Empty if the block has an error, or depends on the frequency
    std::vector<double> references;
};

FixedMatrix fixedMatrixOf(const Settings& settings, Block block)
{
    block.params.erase("common");
    block.params.erase("use");
    const Netlist netlist = compileNetlist(
        {.settings = settings, .view = {}, .blocks = {block}, .wires = {}, .notes = {}, .foreignKeys = {}});
    const std::optional<BlockModel>& model = netlist.models.front();
    if (!model || !std::ranges::all_of(model->s, [&](TermId entry) { return netlist.tape.isConstant(entry); }))
        return {};
    FixedMatrix matrix{{}, std::vector(model->references.size(), model->references.front().ohms)};
    for (const TermId entry : model->s)
        matrix.s.emplace_back(netlist.tape.value(entry));
    return matrix;
}

ValueGrid gridOf(const std::vector<Complex>& entries, std::size_t ports, int digits)
{
    ValueGrid grid(ports);
    for (std::size_t entry = 0; entry < entries.size(); ++entry) {
        const auto cleaned = [&](double part) {
            return std::abs(part) < noiseFloor * (1 + std::abs(entries[entry])) ? 0 : part;
        };
        grid[entry / ports].emplace_back(
            typeable({cleaned(entries[entry].real()), cleaned(entries[entry].imag())}, Quantity::Number, digits));
    }
    return grid;
}

/// The forms of a matrix block are in the order of MatrixForm.
void changeMatrix(Diagram& diagram, Block& block, const Parameter& wanted, std::size_t form)
{
    const FixedMatrix old = fixedMatrixOf(diagram.settings, block);
    if (old.s.empty())
        throw InputError(
            Tr::tr("only a matrix of fixed, valid numbers can be converted; add a new block for another form"));
    const auto [entries, whyNot, modes] = convertMatrix(old.s, old.references, static_cast<MatrixForm>(form));
    if (entries.empty())
        throw InputError(whyNot);
    block = findBlockType(block.type)->inForm(block, form);
    const auto isOfEntry = [&](const auto& tuned) {
        return blockIn(tuned.target) == block.id &&
               !findBlockType(block.type)->parameter(nameIn(tuned.target).section(u'.', -1));
    };
    std::erase_if(diagram.view.sliders, isOfEntry);
    std::erase_if(diagram.view.tolerances, isOfEntry);
    // Near a through, all that matters is the small difference between large impedances.
    for (int digits = 6; digits <= 18; digits += 3) {
        block.params[wanted.key] = gridOf(entries, old.references.size(), digits);
        if (std::ranges::equal(fixedMatrixOf(diagram.settings, block).s, old.s,
                               [](Complex a, Complex b) { return std::abs(a - b) < 1e-8 * (1 + std::abs(b)); }))
            break;
    }
}

} // namespace

void changeForm(Diagram& diagram, const QString& id, std::size_t form)
{
    Block& block = blockById(diagram, id);
    const BlockType& type = *findBlockType(block.type);
    if (type.formOf(block) == form)
        return;
    const auto lead = std::ranges::find(type.parameters, form, &Parameter::form);
    if (lead->kind == Parameter::Kind::Matrix) {
        changeMatrix(diagram, block, *lead, form);
        return;
    }
    Constants present;
    for (const Parameter& parameter : type.parameters) {
        if (const std::optional<NamedConstant> constant = findConstant(diagram, id + u'.' + parameter.key))
            present[parameter.key] = constant->value;
    }
    if (const std::optional<NamedConstant> reference = findConstant(diagram, "z0"))
        present["reference"] = reference->value;
    const Netlist netlist = compileNetlist(diagram);
    const double cursor = netlist.sweep.orMiddle(diagram.cursor);
    const double frequency = cursor > 0 ? cursor : 1e9;
    Constants values = type.translate ? type.translate(block, present, form, frequency) : Constants();
    if (const BlockModel* model = netlist.modelAt(static_cast<std::size_t>(&block - diagram.blocks.data()))) {
        if (const auto same = std::ranges::find(model->findings, lead->key, &Finding::key);
            same != model->findings.end())
            values[lead->key] = same->value;
    }
    block = type.inForm(block, form);
    for (const Parameter& parameter : type.parameters) {
        if (values.contains(parameter.key))
            block.params[parameter.key] = typeable(values.at(parameter.key), parameter.quantity);
        else if (!values.empty() && parameter.form && parameter.absent == Parameter::Absent::Unused)
            block.params.erase(parameter.key);
    }
    const auto isOfOtherForm = [&](const auto& tuned) {
        const Parameter* parameter = type.parameter(tuned.target.section(u'.', -1).section(u':', 0, 0));
        return blockIn(tuned.target) == id && parameter && parameter->form.value_or(form) != form;
    };
    std::erase_if(diagram.view.tolerances, isOfOtherForm);
    const std::size_t dropped = std::erase_if(diagram.view.sliders, isOfOtherForm);
    if (const QString name = id + u'.' + lead->key; dropped > 0 && findConstant(diagram, name))
        toggleSlider(diagram, name);
}

} // namespace scatterflow
