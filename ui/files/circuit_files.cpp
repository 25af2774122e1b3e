#include "ui/files/circuit_files.h"

#include "core/blocks/registry.h"
#include "core/edit/blocks.h"
#include "core/edit/definitions.h"
#include "core/edit/substrates.h"
#include "core/io/any_file.h"
#include "core/layout/arrange.h"
#include "core/tr.h"
#include "ui/figures/language/language.h"
#include "ui/files/data_files.h"
#include "ui/files/part_chooser.h"
#include "ui/look/controls.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>

namespace scatterflow {
namespace {

/// `asks` turns false once a person has chosen to go on without a file.
QString askWhereFileIs(QWidget& window, const QString& name, const QString& namedBy, bool& asks)
{
    if (!asks)
        return {};
    QMessageBox box(QMessageBox::Question, Tr::tr("File Not Found"),
                    Tr::tr("%1 needs this file, which is not there:\n\n%2").arg(QFileInfo(namedBy).fileName(), name),
                    {}, &window);
    box.setTextFormat(Qt::PlainText);
    box.setDefaultButton(box.addButton(Tr::tr("Choose a File…"), QMessageBox::AcceptRole));
    box.setEscapeButton(box.addButton(Tr::tr("Open Without It"), QMessageBox::RejectRole));
    box.exec();
    asks = box.clickedButton() == box.defaultButton();
    const QString bareName = QString(name).replace(u'\\', u'/').section(u'/', -1);
    return asks ? QFileDialog::getOpenFileName(&window, Tr::tr("Where Is %1?").arg(bareName), QFileInfo(namedBy).path())
                : QString();
}

} // namespace

std::optional<Diagram> readCircuit(QWidget& parent, const QString& path, Problems& warnings)
{
    QWidget& window = *parent.window();
    try {
        bool asks = true;
        OpeningOptions options{
            path, &warnings, {}, [&](const QString& name) { return askWhereFileIs(window, name, path, asks); }};
        const std::vector<LibraryPart> parts =
            diagramFormatOf(path) == &spiceFormat ? partsOfSpiceFile(path) : std::vector<LibraryPart>();
        if (parts.size() > 1)
            options.subcircuit = choosePart(window, QFileInfo(path).fileName(), parts);
        if (parts.size() <= 1 || !options.subcircuit.isEmpty())
            return openAnyFile(options);
    } catch (...) {
        complain(window, Tr::tr("Cannot Open"), problemOfException().text());
    }
    return std::nullopt;
}

std::optional<Diagram> readAsBlock(QWidget& parent, Document& document, const QString& path)
{
    Problems warnings;
    std::optional<Diagram> circuit = readCircuit(parent, path, warnings);
    if (!circuit)
        return std::nullopt;
    document.setFileWarnings(QFileInfo(path).fileName(), std::move(warnings));
    Diagram clip = asOneBlock(std::move(*circuit));
    completeLayout(clip);
    return clip;
}

QString chooseCircuitFile(QWidget& parent, const Document& document, bool withData)
{
    const QString spice = spiceFormat.sharedNames;
    const QString filter = withData ? Tr::tr("Data and SPICE files (%1);;All files (*)")
                                          .arg(namePatterns(false) + u' ' + spice + u' ' + spice.toUpper())
                                    : Tr::tr("SPICE files (%1);;All files (*)").arg(spice + u' ' + spice.toUpper());
    QString path = QFileDialog::getOpenFileName(
        parent.window(), Tr::tr("Choose a Model"),
        QSettings().value("data folder", QFileInfo(document.path()).path()).toString(), filter);
    if (!path.isEmpty())
        QSettings().setValue("data folder", QFileInfo(path).path());
    return path;
}

void replaceWith(Document& document, const QString& id, const Diagram& clip)
{
    std::size_t before = 0;
    std::size_t after = 0;
    const bool isDone = document.edit(Tr::tr("Replace"), [&](Diagram& diagram) {
        std::vector<Block> blocks = clip.blocks;
        adoptDefinitions(diagram, blocks, clip.subcircuits);
        Block block = blockById(diagram, id);
        before = pinCount(block);
        block.type = blocks.front().type;
        block.params = blocks.front().params;
        block.declaration = blocks.front().declaration;
        after = pinCount(block);
        replaceBlock(diagram, block);
        adoptSubstrate(diagram, id);
    });
    if (isDone && (before != after || after > 2))
        document.setFileWarnings(
            id, {{.severity = Problem::Severity::Warning,
                  .cause = Tr::tr("its wires kept their pin numbers, which may mean something else now; check them")}});
}

void replaceWithFile(QWidget& parent, Document& document, const QString& id)
{
    const QString path = chooseCircuitFile(parent, document, true);
    if (path.isEmpty())
        return;
    std::optional<Diagram> clip;
    if (!isTouchstoneFile(path)) {
        clip = readAsBlock(parent, document, path);
    } else if (const SharedData data = readDataFor(parent, document, path)) {
        Block& block = clip.emplace().blocks.emplace_back(Block{id, "touchstone", {{"data", Embedded{data}}}});
        // A transistor has three pins, and its data have two ports.
        const std::optional<std::size_t> old = findBlock(document.diagram(), id);
        if (old && data->ports() <= 2 && pinCount(document.diagram().blocks[*old]) == data->ports() + 1)
            block.params["common"] = Value("pin");
    }
    if (clip)
        replaceWith(document, id, *clip);
}

void exportCircuit(QWidget& parent, Document& document)
{
    QFileDialog dialog(parent.window(), Tr::tr("Export the Circuit"), QFileInfo(document.path()).path());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters({Tr::tr("Qucs-S schematic (*.sch)"), Tr::tr("SPICE sub-circuit (*.cir)")});
    dialog.setDefaultSuffix("sch");
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog,
                     [&](const QString& filter) { dialog.setDefaultSuffix(filter.section("*.", 1).chopped(1)); });
    if (dialog.exec() != QDialog::Accepted)
        return;
    const QString path = dialog.selectedFiles().front();
    const Problems problems = Study(document.whole(), currentWording()).convert(path);
    if (hasError(problems)) {
        complain(*parent.window(), Tr::tr("Cannot Export"), whyNot(problems));
        return;
    }
    QStringList remarks{Tr::tr("Exported %1").arg(QDir::toNativeSeparators(path))};
    emit document.remarked(remarks.front());
    constexpr std::size_t mostShown = 12;
    for (const Problem& problem : std::span(problems).first(std::min(problems.size(), mostShown)))
        remarks << problem.text();
    if (problems.size() > mostShown)
        remarks << Tr::tr("and %1 more").arg(problems.size() - mostShown);
    if (!problems.empty())
        complain(*parent.window(), Tr::tr("Export the Circuit"), remarks.join("\n\n"));
}

} // namespace scatterflow
