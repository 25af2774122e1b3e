// Asks for the substrate, and turns the ideal lines into copper on it.
#include "core/blocks/substrate.h"
#include "core/design/realise.h"
#include "core/edit/typed_over.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "ui/canvas/canvas.h"
#include "ui/files/waiting.h"
#include "ui/inspector/value_field.h"
#include "ui/look/controls.h"
#include "ui/look/theme.h"
#include "ui/state/field_labels.h"
#include "ui/window/dialogs.h"
#include "ui/window/main_window.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QSettings>

namespace scatterflow {
namespace {

class RealiseDialog : public QDialog {
public:
    RealiseDialog(MainWindow& window, RealiseOptions options, qsizetype lines)
        : QDialog(&window), m_window(window), m_document(window.workspace().document), m_options(std::move(options))
    {
        for (const auto& [name, values] : m_document.diagram().settings.substrates)
            m_choices.push_back({name, values});
        const bool hasOwn = !m_choices.empty();
        m_choices.insert(m_choices.end(), laminates().begin(), laminates().end());
        for (const Laminate& choice : m_choices)
            m_substrate->addItem(choice.name);
        m_substrate->setCurrentText(hasOwn ? QString() : QSettings().value("realise/laminate").toString());

        auto* form = new QFormLayout;
        form->addRow(m_substrate->accessibleName(), m_substrate);
        for (const char* key : {"height", "eps_r", "tan_delta", "thickness", "minimum"}) {
            const Parameter& parameter = *substrateType().parameter(key);
            m_fields[key] = named(parameter.label, new QLineEdit);
            m_fields[key]->setToolTip(asToolTip(parameter.help));
            form->addRow(parameter.label, m_fields[key]);
        }
        showChoice();

        const QString scope = m_options.blocks.empty() ? Tr::tr("All ideal lines (%1) become microstrip.")
                                                       : Tr::tr("The selected lines (%1) become microstrip.");
        const QString aim = m_document.diagram().view.goals.empty()
                                ? Tr::tr("They are then retuned to keep the S-matrix at the cursor, %1.")
                                      .arg(formatEngineering(m_options.frequency.value_or(0), "Hz"))
                                : Tr::tr("They are then retuned to meet the goals.");
        QDialogButtonBox* buttons = setUpDialog(*this, Tr::tr("Realise"), [this] { realise(); });
        columnIn(this, 10, {wrappedLabel(scope.arg(lines) + u' ' + aim), form, m_message, nullptr, buttons})
            ->setSpacing(8);
        resize(360, sizeHint().height());
    }

private:
    [[nodiscard]] const Laminate& chosen() const
    {
        return m_choices[static_cast<std::size_t>(m_substrate->currentIndex())];
    }

    void showChoice()
    {
        Substrate values = chosen().values;
        values.emplace("minimum", laminates().front().values.at("minimum"));
        for (const auto& [key, field] : m_fields)
            field->setText(values.contains(key) ? editableText(values.at(key), substrateType().parameter(key)->quantity)
                                                : QString());
    }

    void realise()
    {
        m_options.substrate = chosen().name;
        m_options.values.clear();
        for (const auto& [key, field] : m_fields) {
            const Quantity quantity = substrateType().parameter(key)->quantity;
            const QString before =
                chosen().values.contains(key) ? editableText(chosen().values.at(key), quantity) : "0 mm";
            if (field->isModified())
                m_options.values[key] = valueOfText(
                    typedOver(field->text().trimmed(), before, quantity, m_document.diagram().settings.variables));
        }
        Result<Realisation> printed;
        Result<Curves> ideal;
        Result<Curves> untuned;
        try {
            waitFor(*this, [&, study = m_document.study()](const Control& control) {
                printed = study.realise(m_options, control);
                if (!printed)
                    return;
                ideal = curvesOf(study, {}, control);
                untuned = curvesOf(Study(printed->untuned, study.wording()), {}, control);
            });
        } catch (const InputError& error) {
            printed = {nullptr, {{.cause = error.message()}}};
        }
        if (!printed) {
            showErrors(withFieldLabels(m_document.diagram(), printed.problems));
            return;
        }
        if (!m_document.edit(Tr::tr("Realise"), [&](Diagram& diagram) { diagram = printed->diagram; }))
            return;
        QSettings().setValue("realise/laminate", chosen().name);
        Workspace& workspace = m_window.workspace();
        workspace.results.freeze(Tr::tr("ideal"), ideal ? *ideal : Curves());
        workspace.results.freeze(Tr::tr("before retuning"), untuned ? *untuned : Curves());
        m_document.select({});
        m_window.canvas().fit();
        workspace.lesson.setPage(Lesson::Page::Formula);
        workspace.display.set(&Showing::board, true);
        report(printed.problems);
        accept();
    }

    void showErrors(const Problems& problems)
    {
        constexpr qsizetype most = 4;
        QStringList lines;
        for (const Problem& problem : problems) {
            if (problem.isError())
                lines << problem.text();
        }
        showInColour(*m_message, lines.mid(0, most).join(u'\n'), theme().error);
        resize(width(), std::max(height(), layout()->totalHeightForWidth(width())));
    }

    /// The diagram's own warnings stay in the list below the drawing. This tells the rest.
    void report(Problems problems)
    {
        const Problems& own = m_document.netlist().problems;
        std::erase_if(problems, [&](const Problem& each) { return std::ranges::count(own, each) > 0; });
        QStringList lines;
        std::ranges::transform(problems, std::back_inserter(lines), &Problem::text);
        const QString done =
            m_document.diagram().view.goals.empty() ? Tr::tr("Realised and retuned.") : Tr::tr("All goals are met.");
        emit m_document.remarked(lines.isEmpty() ? done : lines.join("; "));
    }

    MainWindow& m_window;
    Document& m_document;
    RealiseOptions m_options;
    std::vector<Laminate> m_choices; ///< The diagram's substrates, and then the laminates
    QComboBox* m_substrate = choiceBox(Tr::tr("Substrate"), {}, [this](int) { showChoice(); });
    std::map<QString, QLineEdit*> m_fields;
    QLabel* m_message = named(Tr::tr("Message"), wrappedLabel());
};

} // namespace

void askToRealise(MainWindow& window)
{
    takeTypedText(window);
    Document& document = window.workspace().document;
    const std::vector<Block>& blocks = document.diagram().blocks;
    RealiseOptions options{.frequency = window.workspace().results.cursor()};
    for (const Block& block : blocks) {
        if (isIdealLine(block) && document.selection().blocks.contains(block.id))
            options.blocks.insert(block.id);
    }
    const auto lines = options.blocks.empty() ? std::ranges::count_if(blocks, isIdealLine) : std::ssize(options.blocks);
    if (lines == 0)
        emit document.refused(Tr::tr("there is no ideal line, stub or pair of coupled lines to print"));
    else
        (new RealiseDialog(window, options, lines))->open();
}

} // namespace scatterflow
