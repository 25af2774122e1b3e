// Follows the manual's page "Your first circuit" in the real window, in any language.
#pragma once

#include "core/tr.h"
#include "tests/support/editor.h"
#include "ui/plots/plot_panel.h"

namespace scatterflow::test {

/// `picture` is called with the name and the subject of each of the page's pictures.
inline void drawFirstCircuit(Editor& editor, const std::function<void(const QString&, QWidget&)>& picture)
{
    const auto showCanvas = [&](const QString& name) {
        editor.keys("Esc F");
        editor.moveTo(editor.in(editor.canvas, {2, 2}));
        picture(name, editor.canvas);
    };
    editor.keys("Ctrl+N");
    editor.showTab(Tr::tr("Circuit"));
    const QStringList titles{Tr::tr("Port"), Tr::tr("Inductor, series"), Tr::tr("Capacitor, shunt"), Tr::tr("Port")};
    const QPoint middle = toGrid(editor.canvas.viewport().toScene(editor.canvas.rect().center()));
    for (int place = 0; place < titles.size(); ++place)
        editor.drag(editor.paletteItem(titles[place]), editor.grid(middle + QPoint(12 * place - 18, 0)));
    showCanvas("first-placed");

    editor.drag(editor.pin("P1", 1), editor.pin("L1", 1));
    editor.drag(editor.pin("L1", 2), editor.pin("C1", 1));
    editor.drag(editor.pin("C1", 2), editor.pin("P2", 1));
    for (const auto& [id, value] : {std::pair("L1", "11.25 nH"), std::pair("C1", "4.5 pF")}) {
        editor.doubleClick(editor.block(id));
        editor.type(value);
        editor.keys("Return");
    }
    showCanvas("first-wired");
    picture("first-plot", editor.find<PlotPanel>());
}

} // namespace scatterflow::test
