#include "ui/lesson/names_dialog.h"

#include "core/edit/free_graph.h"
#include "core/exercise/typed_formula.h"
#include "core/input_error.h"
#include "core/tr.h"
#include "ui/look/controls.h"
#include "ui/look/theme.h"

#include <QDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QScrollArea>

namespace scatterflow {
namespace {

class NamesDialog : public QDialog {
public:
    NamesDialog(QWidget& window, Document& document, const Derivation& derivation)
        : QDialog(&window), m_document(document)
    {
        constexpr std::size_t mostRows = 200;
        QDialogButtonBox* buttons = setUpDialog(*this, Tr::tr("Names in Formulas"), [this] { finish(); });
        auto* content = new QWidget;
        m_form = new QFormLayout(content);
        addRow(derivation.parameter, Tr::tr("The result, %1").arg(derivation.parameter),
               derivation.name.typed ? QString() : typeableName(derivation.name).section(u'^', 0, 0));
        const FlowGraph& graph = derivation.network->graph;
        const WaveNames& waves = graph.netlist.waves;
        // A wire gives one wave two names, of which the one that has been named already is kept.
        std::map<NodeId, Wave> ofNode;
        for (const Wave wave : waves.all()) {
            if (wave.kind != Wave::Kind::Free &&
                (!ofNode.contains(graph.nodeOf(wave)) || !waves.givenNameOf(wave).isEmpty()))
                ofNode[graph.nodeOf(wave)] = wave;
        }
        for (const auto& [node, wave] : ofNode) {
            const DerivationNode& shown = derivation.nodes[node];
            if (m_lines.size() < mostRows)
                addRow(waves.nameOf(wave), shown.meaning.left(1).toUpper() + shown.meaning.mid(1),
                       shown.name.typed ? QString() : typeableName(shown.name));
        }
        auto* scroll = new QScrollArea;
        scroll->setWidget(content);
        scroll->setWidgetResizable(true);
        scroll->setFocusPolicy(Qt::NoFocus);
        showInColour(*m_message, Tr::tr("Gamma_in is typeset as Γ with an index. Traces can use a wave's name too."),
                     theme().faint);
        columnIn(this, 12, {{scroll, 1}, m_message, buttons})->setSpacing(8);
        resize(QSize(std::max(480, content->sizeHint().width() + 60), content->sizeHint().height() + 130)
                   .boundedTo(window.size() - QSize(20, 80)));
        m_lines.front().second->setFocus();
    }

private:
    void addRow(const QString& what, const QString& label, const QString& placeholder)
    {
        const std::map<QString, QString>& names = m_document.diagram().settings.names;
        auto* line = named(what, new QLineEdit(names.contains(what) ? names.at(what) : QString()));
        line->setPlaceholderText(placeholder);
        m_form->addRow(plainLabel(label.simplified().left(60)), line);
        m_lines.emplace_back(what, line);
    }

    void finish()
    {
        Diagram trial = m_document.diagram();
        try {
            // All that change go first, so that two names can be swapped.
            for (const bool clears : {true, false}) {
                for (const auto& [what, line] : m_lines) {
                    if (line->isModified())
                        nameInFormulas(trial, what, clears ? QString() : line->text().trimmed());
                }
            }
        } catch (const InputError& error) {
            showInColour(*m_message, error.message(), theme().error);
            return;
        }
        m_document.edit(Tr::tr("Change Names"), [&](Diagram& diagram) { diagram = trial; });
        accept();
    }

    Document& m_document;
    QFormLayout* m_form = nullptr;
    QLabel* m_message = wrappedLabel();
    std::vector<std::pair<QString, QLineEdit*>> m_lines;
};

} // namespace

void askForNames(QWidget& window, Workspace& workspace)
{
    takeTypedText(window);
    if (const std::shared_ptr<const Derivation> derivation = workspace.lesson.derivation())
        (new NamesDialog(window, workspace.document, *derivation))->open();
}

} // namespace scatterflow
