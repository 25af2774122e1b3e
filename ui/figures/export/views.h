// The views of a diagram that can be exported. The editor and the command line both export through these.
#pragma once

#include "core/io/matrix_text.h"
#include "ui/figures/export/exhibit.h"
#include "ui/figures/export/subject.h"
#include "ui/figures/export/view_options.h"

namespace scatterflow {

class Composer;

/// The dialog, the menus and the command line all follow from this declaration.
struct ExportView {
    enum class Form { Figure, Document, Slides };
    /// The options that have an effect on it.
    enum Option {
        Colours = 1,
        Notes = 2,
        Steps = 4, ///< After a step of the reduction, or else with values on the branches
        Grid = 8,
        MatrixForms = 16,
        Derives = 32,
        Tasks = 64, ///< If the diagram has tasks, it shows those and no derivation of its own
        Variants = 128,
        Time = 256,
        Copper = 512, ///< It shows the board, and can be written in a board's formats too
    };

    QString key; ///< As on the command line
    QString title;
    void (Composer::*compose)();
    int options = Colours;
    Form form = Form::Figure;
    Level level = Level::Blocks; ///< Unless the command line names one
    bool isCopied = true;        ///< The Edit menu offers it
    /// For a view that can also be written as a program. Throws InputError.
    QString (*source)(const Subject&, const ViewOptions&, Language) = nullptr;

    [[nodiscard]] bool has(Option option) const { return (options & option) != 0; }
};

[[nodiscard]] const std::vector<ExportView>& exportViews();
/// There must be one with this key.
[[nodiscard]] const ExportView& exportView(const QString& key);
[[nodiscard]] QStringList viewKeys();

/// Throws InputError if the diagram cannot show that view.
[[nodiscard]] Exhibit compose(const Subject& subject, const ViewOptions& options);

} // namespace scatterflow
