#include "ui/lesson/derivation_panel.h"

#include "core/blocks/subcircuit.h"
#include "core/tr.h"
#include "core/values/format.h"
#include "ui/files/copy_menus.h"
#include "ui/lesson/echo_view.h"
#include "ui/lesson/mason_controls.h"
#include "ui/lesson/names_dialog.h"
#include "ui/lesson/page_view.h"
#include "ui/lesson/parameter_choice.h"
#include "ui/lesson/step_controls.h"
#include "ui/look/controls.h"

#include <QButtonGroup>
#include <QScrollBar>
#include <QSpinBox>

namespace scatterflow {
namespace {

/// A sub-circuit is one block in formulas. This leads to the derivation of its own matrix.
QToolButton* insideButton(Document& document)
{
    QToolButton* button = menuButton(Tr::tr("Inside"), [&document](QMenu& menu) {
        constexpr qsizetype mostListed = 30;
        for (const Block& block : document.diagram().blocks) {
            if (isSubcircuit(block) && menu.actions().size() < mostListed)
                menu.addAction((block.id + " (" + definitionNameOf(block) + u')').simplified().replace(u'&', "&&"),
                               [&document, id = block.id] { document.goTo(document.trail() + QStringList{id}); });
        }
    });
    button->hide();
    QObject::connect(&document, &Document::changed, button, [button, &document] {
        button->setVisible(std::ranges::any_of(document.diagram().blocks, isSubcircuit));
    });
    return button;
}

class DerivationPanel : public QWidget {
public:
    DerivationPanel(Workspace& workspace, std::function<void(Diagram)> open)
        : m_workspace(workspace), m_lesson(workspace.lesson),
          m_stepControls(new StepControls(workspace, std::move(open)))
    {
        QHBoxLayout* pages = rowOf({});
        m_top->addLayout(rowOf({m_parameter, m_level, m_names, insideButton(workspace.document), m_cancel, nullptr}),
                         1);
        m_top->addLayout(pages);
        for (const QString& name :
             {Tr::tr("Formula"), Tr::tr("Steps"), Tr::tr("Mason"), Tr::tr("Echoes"), Tr::tr("Even/odd")}) {
            QToolButton* button = toolButton({}, name, {});
            button->setCheckable(true);
            m_pages->addButton(button, static_cast<int>(m_pages->buttons().size()));
            pages->addWidget(button);
        }
        pages->addStretch();
        m_roundTrips->setRange(0, 200);
        m_echoControls->setLayout(
            rowOf({m_loop, plainLabel(Tr::tr("Round trips")), m_roundTrips,
                   toolButton({}, Tr::tr("Add one"), [this] { m_roundTrips->stepUp(); }), nullptr}));

        columnIn(this, 3,
                 {m_top,
                  m_stepControls,
                  makeMasonControls(m_lesson),
                  m_echoControls,
                  {rowOf({{m_page, 3}, {m_echoes, 2}}), 1}});

        offerCopying(*m_page, workspace, "formula");
        connect(m_pages, &QButtonGroup::idClicked, this,
                [this](int page) { m_lesson.setPage(static_cast<Lesson::Page>(page)); });
        connect(m_roundTrips, &QSpinBox::valueChanged, this, &DerivationPanel::refresh);
        connect(m_page, &PageView::pointedAt, this, [this](const std::vector<std::size_t>& branches) {
            const MasonByHand* exercise = m_lesson.masonByHand();
            m_lesson.setHighlight(branches.empty() && exercise ? exercise->pickedBranches() : branches);
        });
        onEvents(*this, {QEvent::FontChange}, [this] { refresh(); });
        connect(&m_lesson, &Lesson::changed, this, &DerivationPanel::refresh);
        connect(&workspace.results, &Results::cursorChanged, this, [this] {
            m_lesson.setFrequency(m_workspace.results.cursor());
            refresh();
        });
        connect(&workspace.display, &DisplayOptions::changed, this, [this] {
            m_lesson.setByHand(m_workspace.display->resultsHidden);
            refresh();
        });
    }

protected:
    void hideEvent(QHideEvent* /*event*/) override
    {
        // Going full screen hides the window for a moment, which must not end the lesson.
        if (!isVisibleTo(window()))
            m_lesson.setOpen(false);
    }

    void resizeEvent(QResizeEvent* /*event*/) override { fitControls(); }

    void showEvent(QShowEvent* /*event*/) override { m_lesson.setOpen(true); }

private:
    /// In two rows where one is too narrow.
    void fitControls()
    {
        const int needed = m_top->itemAt(0)->sizeHint().width() + m_top->itemAt(1)->sizeHint().width() + 8;
        m_top->setDirection(needed > width() ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    }

    void refreshControls()
    {
        const Derivation* derivation = m_lesson.derivation().get();
        m_parameter->refresh();
        m_level->setCurrentIndex(static_cast<int>(m_lesson.request().level));
        m_pages->button(static_cast<int>(m_lesson.page()))->setChecked(true);
        m_names->setVisible(derivation != nullptr && m_workspace.document.trail().isEmpty());
        m_cancel->setVisible(m_lesson.isBusy() && !derivation);
        m_stepControls->refresh();
        fitControls();
        m_pages->button(static_cast<int>(Lesson::Page::Modes))
            ->setVisible(!m_workspace.document.netlist().ports.empty());

        QStringList loops;
        while (derivation && loops.size() < std::ssize(derivation->mason.loops))
            loops << withSubscripts(derivation->mason.loopLetter + QString::number(loops.size() + 1));
        setItems(*m_loop, loops, m_loop->currentIndex() < loops.size() ? std::max(0, m_loop->currentIndex()) : 0);
        const bool echoes = m_lesson.page() == Lesson::Page::Echoes && !loops.isEmpty();
        m_echoControls->setVisible(echoes);
        m_echoes->setVisible(echoes && derivation != nullptr && derivation->lacking.isEmpty());
    }

    void refresh()
    {
        if (!m_lesson.isOpen())
            return;
        refreshControls();
        const std::shared_ptr<const Derivation> derivation = m_lesson.derivation();
        if (!derivation) {
            m_page->showLines({{.text = m_lesson.status()}});
            return;
        }
        const WaveField* field = m_workspace.results.field().get();
        DerivationAtCursor atCursor{*derivation, field ? field->frequency() : m_workspace.results.cursor(),
                                    std::nullopt, !m_workspace.display->resultsHidden,
                                    !m_workspace.document.sheet().hidden.isEmpty()};
        if (derivation->whole) {
            if (const Complex value = derivation->solvedAt(atCursor.frequency).value; !isUndefined(value))
                atCursor.value = value;
        } else if (field && field->isSolved() && std::max(derivation->row, derivation->column) < field->ports()) {
            atCursor.value = field->matrix()[derivation->row * field->ports() + derivation->column];
        }

        const auto loop = static_cast<std::size_t>(m_loop->currentIndex());
        const auto roundTrips = static_cast<std::size_t>(m_roundTrips->value());
        switch (m_lesson.page()) {
        case Lesson::Page::Formula:
            m_page->showLines(formulaPage(atCursor));
            break;
        case Lesson::Page::Steps:
        case Lesson::Page::Modes:
            m_page->showLines(stepPage(atCursor, m_lesson.steps(), !m_lesson.hiddenGains().empty()));
            break;
        case Lesson::Page::Mason:
            m_page->showLines(m_lesson.masonByHand() ? masonPage(atCursor, *m_lesson.masonByHand())
                                                     : masonPage(atCursor));
            break;
        case Lesson::Page::Echoes:
            m_page->showLines(echoPage(atCursor, loop, roundTrips));
            if (loop < derivation->mason.loops.size()) {
                m_echoes->showEchoes(Valuation(*derivation, atCursor.frequency).of(derivation->mason.loops[loop].gain),
                                     roundTrips);
                m_lesson.setHighlight(derivation->mason.loops[loop].branches);
            }
            break;
        }
        const QString shown = QString("%1 %2").arg(static_cast<int>(m_lesson.page())).arg(m_lesson.step());
        if (std::exchange(m_shown, shown) != shown)
            m_page->verticalScrollBar()->setValue(0);
    }

    Workspace& m_workspace;
    Lesson& m_lesson;
    ParameterChoice* m_parameter = new ParameterChoice(m_workspace);
    QComboBox* m_level =
        choiceBox(Tr::tr("Level"), levelTitles(), [this](int level) { m_lesson.setLevel(static_cast<Level>(level)); });
    QToolButton* m_names = toolButton({}, Tr::tr("Names…"), [this] { askForNames(*window(), m_workspace); });
    QButtonGroup* m_pages = new QButtonGroup(this);
    QToolButton* m_cancel = toolButton("close", Tr::tr("Cancel the derivation"), [this] { m_lesson.cancel(); });
    StepControls* m_stepControls;
    QComboBox* m_loop = choiceBox(Tr::tr("Loop"), {}, [this](int) { refresh(); });
    QSpinBox* m_roundTrips = named(Tr::tr("Round trips"), new QSpinBox);
    QWidget* m_echoControls = new QWidget;
    PageView* m_page = new PageView;
    EchoView* m_echoes = new EchoView;
    QHBoxLayout* m_top = new QHBoxLayout;
    QString m_shown; ///< Differs when another page or step is turned to
};

} // namespace

QWidget* makeDerivationPanel(Workspace& workspace, std::function<void(Diagram)> open)
{
    return new DerivationPanel(workspace, std::move(open));
}

} // namespace scatterflow
