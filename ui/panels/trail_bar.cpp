// The way back out of the sub-circuits that are open. It takes no room while none is.
#include "core/blocks/subcircuit.h"
#include "core/circuit/hierarchy.h"
#include "core/tr.h"
#include "ui/look/controls.h"
#include "ui/panels/panels.h"

namespace scatterflow {
namespace {

void fillTrailBar(QWidget& bar, Document& document)
{
    constexpr qsizetype mostShown = 4;
    // One of the buttons may be in the middle of its own signal.
    while (const std::unique_ptr<QLayoutItem> item{bar.layout()->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    const QStringList trail = document.trail();
    bar.setHidden(trail.isEmpty());
    const std::vector<const Block*> along = blocksAlong(document.whole(), trail.join(u'/'));
    if (along.empty())
        return;
    for (qsizetype level = 0; level < trail.size(); ++level) {
        if (level > 0 && level + mostShown <= trail.size())
            continue;
        const QString name =
            level == 0 ? Tr::tr("Whole diagram") : trail[level - 1].simplified().left(16).replace(u'&', "&&");
        bar.layout()->addWidget(toolButton({}, name, [&document, back = trail.first(level)] { document.goTo(back); }));
        bar.layout()->addWidget(plainLabel("›"));
    }
    QLabel* here = headingLabel((trail.back() + " (" + definitionNameOf(*along.back()) + u')').simplified().left(40));
    here->setContentsMargins(2, 0, 6, 0);
    bar.layout()->addWidget(here);
}

} // namespace

QWidget* makeTrailBar(Document& document)
{
    auto* bar = named(Tr::tr("Open sub-circuits"), new QWidget);
    bar->setLayout(rowOf({}));
    bar->hide();
    QObject::connect(&document, &Document::changed, bar, [bar, &document](Changes changes) {
        if (changes.testFlag(Change::Opened))
            fillTrailBar(*bar, document);
    });
    return bar;
}

} // namespace scatterflow
