#include "ui/files/export_dialog.h"

#include "core/blocks/block_type.h"
#include "core/board/board.h"
#include "core/input_error.h"
#include "core/io/files.h"
#include "core/layout/arrange.h"
#include "core/limits.h"
#include "core/tr.h"
#include "ui/figures/drawing/matrix_cells.h"
#include "ui/figures/export/file_sets.h"
#include "ui/figures/export/output.h"
#include "ui/figures/export/slides.h"
#include "ui/figures/language/language.h"
#include "ui/files/copy_menus.h"
#include "ui/files/export_preview.h"
#include "ui/look/controls.h"
#include "ui/look/theme.h"

#include <QApplication>
#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QGridLayout>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>
#include <QSpinBox>

namespace scatterflow {
namespace {

class ExportDialog : public QDialog {
public:
    ExportDialog(QWidget& window, Workspace& workspace, const QString& view)
        : QDialog(&window), m_workspace(workspace), m_options(optionsOnScreen(workspace, view)),
          m_request(requestOnScreen(workspace)), m_subject(subjectOf(*this, workspace))
    {
        setWindowTitle(Tr::tr("Export"));
        m_output.format = static_cast<FileFormat>(
            std::clamp(QSettings().value("export/format", 1).toInt(), 0, static_cast<int>(FileFormat::Footprint)));
        m_options.monochrome = QSettings().value("export/monochrome").toBool();
        // The steps on the canvas are exported as they stand there.
        if (!workspace.lesson.ownsCanvas()) {
            m_request.method = Method::Automatic;
            m_subject = m_subject.asking(m_request);
        }
        // A figure would give away the values that a student is to find.
        if (!workspace.document.sheet().hidden.isEmpty())
            m_options.view = "worksheet";
        addViewControls();
        addOutputControls();
        auto* controls = new QWidget;
        controls->setLayout(m_form);
        controls->setFixedWidth(m_form->sizeHint().width() + 8);
        m_form->setContentsMargins(0, 0, 8, 0);
        // Not in the form: with hidden rows and a label that wraps, Qt 6.4's QFormLayout writes past its memory.
        columnIn(this, 12, {{rowOf({controls, {m_preview, 1}}), 1}, m_faults, makeButtons()})->setSpacing(10);
        m_actions.back()->setDefault(true);
        resize(QSize(1080, 660).boundedTo(window.size() - QSize(20, 40)));
        refresh();
    }

private:
    using Condition = std::function<bool()>;

    [[nodiscard]] bool has(ExportView::Option option) const { return exportView(m_options.view).has(option); }
    [[nodiscard]] bool showsStep() const { return has(ExportView::Steps) && m_options.step; }

    [[nodiscard]] bool derives() const
    {
        const bool asksTasks = has(ExportView::Tasks) && !m_subject.diagram().exercise.tasks.empty();
        return (has(ExportView::Derives) && !asksTasks) || showsStep();
    }

    [[nodiscard]] bool hasVariants() const
    {
        const Exercise& exercise = m_subject.diagram().exercise;
        return has(ExportView::Variants) && !exercise.tasks.empty() && !exercise.variations.empty();
    }

    void addRow(const QString& label, QWidget* control, Condition applies)
    {
        m_form->addRow(label, control);
        m_rows.emplace_back(control, std::move(applies));
    }

    void addChoice(const QString& label, const QStringList& items, int current, const std::function<void(int)>& take,
                   Condition applies = {})
    {
        QComboBox* box = choiceBox(label, items, [this, take](int index) {
            take(index);
            refresh();
        });
        box->setCurrentIndex(current);
        addRow(label, box, std::move(applies));
    }

    template <typename Choice>
    void addChoice(const QString& label, const QStringList& items, Choice& choice, Condition applies = {})
    {
        addChoice(
            label, items, static_cast<int>(choice), [&choice](int index) { choice = static_cast<Choice>(index); },
            std::move(applies));
    }

    void addSwitch(const QString& label, bool& on, Condition applies)
    {
        auto* box = named(label, new QCheckBox(label));
        box->setChecked(on);
        connect(box, &QCheckBox::toggled, this, [this, &on](bool checked) {
            on = checked;
            refresh();
        });
        m_form->addRow(box);
        m_rows.emplace_back(box, std::move(applies));
    }

    /// The least value stands for "none", in the words given.
    QSpinBox* addNumber(const QString& label, int least, const QString& none, const std::function<void(int)>& take,
                        Condition applies)
    {
        auto* box = named(label, new QSpinBox);
        box->setRange(least, largestPictureSide);
        box->setValue(least);
        box->setSpecialValueText(none);
        box->setKeyboardTracking(false);
        connect(box, &QSpinBox::valueChanged, this, [this, take](int value) {
            take(value);
            refresh();
        });
        addRow(label, box, std::move(applies));
        return box;
    }

    /// The entries of the matrix, and after them the ratio that the lesson shows.
    void addDerivationControls()
    {
        const std::size_t ports = m_workspace.document.netlist().ports.size();
        QStringList entries;
        for (std::size_t entry = 0; entry < ports * ports; ++entry)
            entries << withSubscripts(entryName(entry / ports, entry % ports));
        const bool isEntry = !m_request.isRatio() && m_request.trace.isEmpty();
        if (!isEntry)
            entries << m_request.text();
        const auto takeEntry = [this, ports, shown = m_request](int index) {
            const auto entry = static_cast<std::size_t>(index);
            const DerivationRequest before = m_request;
            m_request = shown;
            if (entry < ports * ports)
                m_request = {.row = entry / ports, .column = entry % ports, .frequency = shown.frequency};
            m_request.level = before.level;
            m_request.method = before.method;
            m_request.plane = before.plane;
            m_subject = m_subject.asking(m_request);
        };
        const auto takeLevel = [this](int level) {
            m_request.level = static_cast<Level>(level);
            m_subject = m_subject.asking(m_request);
        };
        const auto takeMethod = [this](int method) {
            m_request.method = static_cast<Method>(method);
            m_subject = m_subject.asking(m_request);
        };
        const auto derived = [this] { return derives(); };
        const std::size_t present = isEntry ? m_request.row * ports + m_request.column : ports * ports;
        addChoice(Tr::tr("Parameter"), entries, static_cast<int>(present), takeEntry, derived);
        addChoice(Tr::tr("Level"), levelTitles(), static_cast<int>(m_request.level), takeLevel, derived);
        addChoice(Tr::tr("Method"), {Tr::tr("Reduction"), Tr::tr("Even/odd"), Tr::tr("As a lecturer would")},
                  static_cast<int>(m_request.method), takeMethod, [this, ports] { return derives() && ports > 0; });
    }

    void addSlideParts()
    {
        auto* ticks = new QWidget;
        auto* grid = new QGridLayout(ticks);
        grid->setContentsMargins({});
        grid->setVerticalSpacing(2);
        for (const QString& title : slidePartTitles()) {
            const int index = static_cast<int>(m_parts.size());
            grid->addWidget(m_parts.emplace_back(named(Tr::tr("Slide: %1").arg(title), new QCheckBox(title))),
                            index % 4, index / 4);
            connect(m_parts.back(), &QCheckBox::clicked, this, [this] {
                SlideParts ticked;
                for (std::size_t part = 0; part < m_parts.size(); ++part) {
                    if (m_parts[part]->isChecked())
                        ticked.insert(static_cast<SlidePart>(part));
                }
                m_options.slideParts = ticked;
                refresh();
            });
        }
        m_form->addRow(ticks);
        m_rows.emplace_back(ticks, [this] { return exportView(m_options.view).form == ExportView::Form::Slides; });
    }

    void addMoreDiagrams()
    {
        const auto addButton = [this](const QString& text, bool needsSome) {
            auto* button = named(text, new QPushButton(text));
            button->setAutoDefault(false);
            m_form->addRow(button);
            m_rows.emplace_back(button, [this, needsSome] {
                return exportView(m_options.view).form != ExportView::Form::Figure &&
                       (!needsSome || !m_subject.more.empty());
            });
            return button;
        };
        const QString removing = Tr::tr("Remove the Added (%1)");
        const QPushButton* add = addButton(Tr::tr("Add Diagrams…"), false);
        QPushButton* remove = addButton(removing.arg(0), true);
        connect(add, &QPushButton::clicked, this, [this, remove, removing] {
            tryExport(*this, [this] { std::ranges::move(askForDiagrams(), std::back_inserter(m_subject.more)); });
            remove->setText(removing.arg(m_subject.more.size()));
            refresh();
        });
        connect(remove, &QPushButton::clicked, this, [this] {
            m_subject.more.clear();
            refresh();
        });
    }

    /// Throws InputError.
    std::vector<Study> askForDiagrams()
    {
        QApplication::setOverrideCursor(Qt::ArrowCursor);
        const QStringList paths = QFileDialog::getOpenFileNames(
            this, Tr::tr("Add Diagrams…"), QFileInfo(m_workspace.document.path()).path(), "*.sflow");
        QApplication::restoreOverrideCursor();
        std::vector<Study> studies;
        for (const QString& path : paths) {
            Diagram diagram = Study::open(path, m_subject.study.wording()).required()->diagram();
            translateExample(diagram);
            completeLayout(diagram);
            studies.emplace_back(std::move(diagram), m_subject.study.wording());
        }
        return studies;
    }

    void addViewControls()
    {
        QStringList titles;
        std::ranges::transform(exportViews(), std::back_inserter(titles), &ExportView::title);
        addChoice(Tr::tr("View"), titles, static_cast<int>(viewKeys().indexOf(m_options.view)),
                  [this](int index) { m_options.view = viewKeys().at(index); });
        const auto takeStep = [this](int step) {
            m_options.step = step < 0 ? std::nullopt : std::optional<std::size_t>(step);
            m_options.wholeChapter = false;
        };
        m_step = addNumber(Tr::tr("After step"), -1, Tr::tr("not reduced"), takeStep,
                           [this] { return has(ExportView::Steps); });
        addDerivationControls();
        addSlideParts();
        addMoreDiagrams();
        addNumber(
            Tr::tr("Variants"), 0, Tr::tr("as in the file"), [this](int count) { m_variants = count; },
            [this] { return hasVariants(); })
            ->setMaximum(static_cast<int>(limits::variants));
        addChoice(Tr::tr("Grid"), {Tr::tr("Impedance grid"), Tr::tr("Admittance grid"), Tr::tr("Both grids")},
                  m_options.grid, [this] { return has(ExportView::Grid); });
        const auto hasMatrix = [this] { return has(ExportView::MatrixForms); };
        addChoice(Tr::tr("Matrix"), matrixFormNames(), m_options.form, hasMatrix);
        addChoice(Tr::tr("Numbers"), {Tr::tr("mag ∠"), Tr::tr("dB ∠"), Tr::tr("re, im")}, m_options.style, hasMatrix);
        addSwitch(Tr::tr("Values on branches"), m_options.values,
                  [this] { return has(ExportView::Steps) && !showsStep(); });
        addSwitch(Tr::tr("With the notes"), m_options.notes,
                  [this] { return !m_subject.diagram().notes.empty() && has(ExportView::Notes) && !showsStep(); });
        addSwitch(Tr::tr("Black and white"), m_options.monochrome, [this] { return has(ExportView::Colours); });
    }

    void addOutputControls()
    {
        m_formats = choiceBox(Tr::tr("Format"), {}, [this](int index) {
            m_output.format = static_cast<FileFormat>(index);
            refresh();
        });
        addRow(Tr::tr("Format"), m_formats, {});
        for (const auto& [label, pixels] :
             {std::pair(Tr::tr("Width"), &m_output.width), std::pair(Tr::tr("Height"), &m_output.height)}) {
            QSpinBox* box = addNumber(
                label, 0, Tr::tr("automatic"), [pixels = pixels](int value) { *pixels = value; },
                [this] { return hasPixels(); });
            box->setSuffix(" px");
            box->setSingleStep(400);
        }
        addSwitch(Tr::tr("Without a preamble"), m_output.fragment,
                  [this] { return m_output.format == FileFormat::Latex; });
    }

    [[nodiscard]] bool hasPixels() const
    {
        return m_output.format == FileFormat::Png || m_output.format == FileFormat::Svg;
    }

    QWidget* makeButtons()
    {
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
        const auto add = [&](const QString& text, QDialogButtonBox::ButtonRole role) {
            return m_actions.emplace_back(named(text, buttons->addButton(text, role)));
        };
        add(Tr::tr("Copy"), QDialogButtonBox::ActionRole)->setMenu(m_copyMenu);
        connect(add(Tr::tr("Print…"), QDialogButtonBox::ActionRole), &QPushButton::clicked, this,
                [this] { tryExport(*this, [this] { printWithDialog(*this, compose(m_subject, m_options)); }); });
        add(Tr::tr("Save…"), QDialogButtonBox::AcceptRole);
        connect(buttons, &QDialogButtonBox::accepted, this, &ExportDialog::save);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        return buttons;
    }

    void refresh()
    {
        QStringList formats{"SVG", "PDF", "PNG", "LaTeX"};
        if (has(ExportView::Copper))
            formats << "DXF" << Tr::tr("KiCad footprint");
        if (static_cast<int>(m_output.format) >= formats.size())
            m_output.format = FileFormat::Pdf;
        setItems(*m_formats, formats, static_cast<int>(m_output.format));
        for (const auto& [control, applies] : m_rows)
            m_form->setRowVisible(control, !applies || applies());
        const bool shaped = hasPixels() && m_output.width > 0 && m_output.height > 0;
        m_options.aspect = aspectFor(shaped ? m_output : OutputOptions());
        m_copyMenu->clear();
        addCopyEntries(*m_copyMenu, m_options.view, [this](Clip clip) {
            if (tryExport(*this,
                          [&] { copyToClipboard(m_subject, m_options, clip, hasPixels() ? m_output.width : 0); }))
                emit m_workspace.document.remarked(Tr::tr("Copied: %1").arg(exportView(m_options.view).title));
        });
        bool possible = true;
        m_faults->hide();
        try {
            showPreview();
        } catch (const InputError& error) {
            m_preview->showText(Tr::tr("This view cannot be exported: %1").arg(error.message()), false);
            possible = false;
        }
        for (QPushButton* button : m_actions)
            button->setEnabled(possible);
    }

    void showPreview()
    {
        if (showsStep()) {
            const std::size_t last = m_subject.derivation().steps.size() - 1;
            const QSignalBlocker quiet(m_step);
            m_options.step = std::min(m_options.step.value_or(0), last);
            m_step->setMaximum(static_cast<int>(last));
            m_step->setValue(static_cast<int>(m_options.step.value_or(0)));
        }
        if (exportView(m_options.view).form == ExportView::Form::Slides && !m_options.slideParts) {
            const SlideParts usual = usualSlideParts(m_subject);
            for (std::size_t part = 0; part < m_parts.size(); ++part)
                m_parts[part]->setChecked(usual.contains(static_cast<SlidePart>(part)));
        }
        Exhibit exhibit = compose(m_subject, m_options);
        if (has(ExportView::Copper) && !m_subject.board()->faults.empty()) {
            showInColour(*m_faults, m_subject.board()->faults.front().problem.text(), theme().error);
            m_faults->show();
        }
        if (m_output.format == FileFormat::Latex)
            m_preview->showText(QString::fromUtf8(renderExhibit(exhibit, m_output)), true);
        else
            m_preview->showExhibit(std::move(exhibit));
    }

    /// The file dialog has asked only about the name that was chosen.
    bool mayReplace(const std::vector<NamedFile>& files, const QString& chosen)
    {
        const auto count = std::ranges::count_if(
            files, [&](const NamedFile& file) { return file.path != chosen && QFileInfo::exists(file.path); });
        return count == 0 ||
               QMessageBox::question(this, Tr::tr("Export"),
                                     Tr::tr("Replace %1 numbered files that are there already?").arg(count)) ==
                   QMessageBox::Yes;
    }

    void save()
    {
        const QString extension = formatKeys().at(static_cast<int>(m_output.format));
        const QFileInfo source(m_workspace.document.path());
        QFileDialog dialog(this, Tr::tr("Export"), QSettings().value("export/folder", source.path()).toString(),
                           "*." + extension);
        dialog.setAcceptMode(QFileDialog::AcceptSave);
        dialog.setDefaultSuffix(extension);
        dialog.selectFile((source.completeBaseName().isEmpty() ? QString() : source.completeBaseName() + u'-') +
                          m_options.view + u'.' + extension);
        if (dialog.exec() != QDialog::Accepted)
            return;
        // A name that is typed with another format's extension means that format.
        const QFileInfo target(dialog.selectedFiles().front());
        OutputOptions output = m_output;
        if (const qsizetype typed = formatKeys().indexOf(target.suffix().toLower()); typed >= 0)
            output.format = static_cast<FileFormat>(typed);
        std::vector<NamedFile> files;
        const auto make = [&] {
            files = hasVariants() && m_variants > 0
                        ? variantFiles(m_subject, m_options, output, target.filePath(), 1, m_variants)
                        : filesOf(compose(m_subject, m_options), output, target.filePath());
        };
        if (!tryExport(*this, make) || !mayReplace(files, target.filePath()) ||
            !tryExport(*this, [&] { writeFiles(files); }))
            return;
        QSettings settings;
        settings.setValue("export/folder", target.path());
        settings.setValue("export/format", static_cast<int>(output.format));
        settings.setValue("export/monochrome", m_options.monochrome);
        emit m_workspace.document.remarked(
            Tr::tr("Exported %1")
                .arg(files.size() > 1 ? files.front().path + " … " + QFileInfo(files.back().path).fileName()
                                      : files.front().path));
        accept();
    }

    Workspace& m_workspace;
    ViewOptions m_options;
    OutputOptions m_output;
    DerivationRequest m_request;
    Subject m_subject;
    QFormLayout* m_form = new QFormLayout;
    ExportPreview* m_preview = new ExportPreview;
    QMenu* m_copyMenu = new QMenu(this);
    int m_variants = 0;
    QSpinBox* m_step = nullptr;
    QComboBox* m_formats = nullptr;
    QLabel* m_faults = named(Tr::tr("Message"), wrappedLabel());
    std::vector<std::pair<QWidget*, Condition>> m_rows; ///< Each shows only where it has an effect
    std::vector<QPushButton*> m_actions;
    std::vector<QCheckBox*> m_parts; ///< In the order of SlidePart
};

} // namespace

void showExportDialog(QWidget& parent, Workspace& workspace, const QString& view)
{
    takeTypedText(parent);
    ExportDialog(*parent.window(), workspace, view).exec();
}

} // namespace scatterflow
