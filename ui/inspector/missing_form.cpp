// The inspector's page for a part of another program's file that could not be read.
#include "core/blocks/missing_part.h"
#include "core/blocks/registry.h"
#include "core/blocks/subcircuit.h"
#include "core/tr.h"
#include "ui/files/circuit_files.h"
#include "ui/inspector/form.h"
#include "ui/look/controls.h"

#include <QPushButton>
#include <QTimer>

namespace scatterflow {
namespace {

/// The type's block with so many pins, if it has one.
std::optional<Block> withPinCount(const BlockType& type, std::size_t pins)
{
    std::vector<Block> forms{type.newBlock()};
    for (const Parameter& parameter : type.parameters) {
        for (const Choice& choice : parameter.choices)
            forms.emplace_back(type.newBlock()).params[parameter.key] = Value(choice.key);
    }
    const auto found = std::ranges::find(forms, pins, pinCount);
    return found == forms.end() || type.isPort || type.parameter("data") ? std::nullopt : std::optional(*found);
}

} // namespace

void fillMissingForm(Form& form, const Block& block)
{
    Document& document = form.document();
    form.addHeading(block.id.simplified().left(40), whyMissing(block));
    // The form is replaced by what it starts, so the work is queued on the document.
    const auto fill = [&document, id = block.id, pins = pinCount(block)](QMenu& menu) {
        std::vector<BlockType> types = paletteEntries();
        for (const auto& [name, definition] : document.diagram().subcircuits)
            types.push_back(subcircuitType(name, definition));
        std::map<QString, QMenu*> families;
        for (const BlockType& type : types) {
            const std::optional<Block> other = withPinCount(type, pins);
            if (!other)
                continue;
            QMenu*& family = families[type.family];
            family = family ? family : menu.addMenu(type.family);
            family->addAction(QString(type.title).replace(u'&', "&&"), &document, [&document, id, other] {
                Diagram clip;
                clip.blocks = {*other};
                QTimer::singleShot(0, &document, [&document, id, clip] { replaceWith(document, id, clip); });
            });
        }
    };
    QToolButton* choice = menuButton(Tr::tr("Replace with a Block"), fill);
    choice->setAutoRaise(false);
    choice->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    form.addRow(choice);
    form.setMainField(choice);
    auto* file = named(Tr::tr("Replace with a File…"), new QPushButton(Tr::tr("Replace with a File…")));
    QObject::connect(file, &QPushButton::clicked, &document, [file, &document, id = block.id] {
        QTimer::singleShot(0, &document,
                           [&document, id, window = file->window()] { replaceWithFile(*window, document, id); });
    });
    form.addRow(file);
}

} // namespace scatterflow
