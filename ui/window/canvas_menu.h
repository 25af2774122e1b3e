// The canvas's context menu, which shows those commands of the Edit menu that fit what is selected.
#pragma once

#include "ui/state/document.h"

#include <QMenu>

namespace scatterflow {

class CanvasMenu : public QMenu {
public:
    /// What a click can select. A selection counts as each of these that is true of it.
    enum Target {
        Paper = 0x01,
        Blocks = 0x02,
        Wires = 0x04,
        Notes = 0x08,
        Nodes = 0x10,
        Branches = 0x20,
        Several = 0x40,
        OneBlock = 0x80,
        OneOther = 0x100, ///< A note, a node or a branch
    };
    Q_DECLARE_FLAGS(Targets, Target)

    CanvasMenu(QWidget& window, const Document& document);

    /// The command is shown for these targets while it is enabled, in the order of the calls.
    void offer(QAction* action, Targets targets) { m_offers.emplace_back(action, targets); }
    void offerSeparator() { offer(nullptr, {}); }

private:
    void fill();

    const Document& m_document;
    std::vector<std::pair<QAction*, Targets>> m_offers;
};

Q_DECLARE_OPERATORS_FOR_FLAGS(CanvasMenu::Targets)

} // namespace scatterflow
