// The commands that correct a measurement.
#include "core/blocks/registry.h"
#include "core/edit/calibration.h"
#include "core/edit/measured.h"
#include "core/tr.h"
#include "ui/canvas/canvas.h"
#include "ui/files/data_files.h"
#include "ui/window/dialogs.h"
#include "ui/window/main_window.h"
#include "ui/window/menus.h"

namespace scatterflow {
namespace {

void askForAnotherReading(MainWindow& window, Document& document)
{
    const QString id = calibrationIn(document.diagram());
    const bool wasTurned = std::ranges::find(document.diagram().blocks, id, &Block::id)->params.contains("reversed");
    const SharedData raw = chooseData(window, document, DataUse::Block, Tr::tr("Choose the Raw Reading"));
    if (!raw)
        return;
    const SharedData reversed = wasTurned ? chooseData(window, document, DataUse::Block,
                                                       Tr::tr("Choose the Reading of the Device Turned Round"))
                                          : nullptr;
    document.edit(Tr::tr("Load Data"), [&](Diagram& diagram) { correctAnother(diagram, id, raw, reversed); });
}

} // namespace

void fillMeasurementMenu(QMenu& menu, MainWindow& window)
{
    Document& document = window.workspace().document;
    addCommand(menu, Tr::tr("&Calibrate…"), {}, [&window] { askForCalibration(window); });
    QAction* another = addCommand(menu, Tr::tr("Correct &Another Measurement…"), {},
                                  [&window, &document] { askForAnotherReading(window, document); });
    addCommand(menu, Tr::tr("Remove a &Fixture by Its 2x-Thru…"), {}, [&window, &document] {
        const SharedData thru = chooseData(window, document);
        if (thru && document.edit(Tr::tr("Remove Fixture"), [&](Diagram& diagram) { removeFixture(diagram, thru); }))
            window.canvas().fit();
    });
    const auto follow = [another, &document] {
        another->setEnabled(std::ranges::any_of(document.diagram().blocks, isCalibration));
    };
    QObject::connect(&document, &Document::changed, another, follow);
    follow();
}

} // namespace scatterflow
