#include "ui/window/main_window.h"

#include "core/blocks/registry.h"
#include "core/io/any_file.h"
#include "core/io/formats.h"
#include "core/tr.h"
#include "ui/canvas/board_view.h"
#include "ui/canvas/canvas.h"
#include "ui/files/copy_menus.h"
#include "ui/files/data_files.h"
#include "ui/inspector/inspector.h"
#include "ui/lesson/task_panel.h"
#include "ui/look/controls.h"
#include "ui/panels/palette.h"
#include "ui/panels/panels.h"
#include "ui/plots/plot_panel.h"
#include "ui/window/adding.h"
#include "ui/window/file_commands.h"
#include "ui/window/menus.h"
#include "ui/window/popups.h"
#include "ui/window/result_tabs.h"

#include <QApplication>
#include <QCloseEvent>
#include <QMenuBar>
#include <QProgressBar>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>
#include <QStatusBar>
#include <QTabBar>
#include <QTabWidget>
#include <QToolBar>
#include <QToolTip>

namespace scatterflow {

MainWindow::MainWindow()
    : m_canvas(new Canvas(m_workspace)), m_board(new BoardView(m_workspace)),
      m_palette(new Palette(m_workspace.document)), m_inspector(new Inspector(m_workspace.document)),
      m_matrix(withTasks(makeMatrixPanel(m_workspace), m_workspace)), m_sliderStrip(new QWidget),
      m_tabs(new QTabWidget), m_menuBar(new QMenuBar), m_toolBar(new QToolBar(Tr::tr("Tools")))
{
    addTopRow();
    addPanels();
    addStatusBar();
    m_files = new FileCommands(*this, m_workspace.document);
    addFileMenu(*this, *m_toolBar);
    addEditMenu(*this, *m_toolBar);
    addViewMenu(*this, *m_toolBar);
    addDesignMenu(*this);
    addHelpMenu(*this);
    takeDroppedFiles();

    BlockList& blocks = m_palette->list();
    // Blocks are placed in the other drawings.
    const auto leaveBoard = [this] { m_workspace.display.set(&Showing::board, false); };
    connect(&blocks, &BlockList::picked, this, leaveBoard);
    connect(&blocks, &BlockList::chosen, this, leaveBoard);
    connect(m_board, &BoardView::editRequested, m_inspector, &Inspector::focusMainField);
    connect(&blocks, &BlockList::picked, m_canvas, [this](const BlockType& type) { m_canvas->startPlacing(type); });
    connect(&blocks, &BlockList::dragged, m_canvas, &Canvas::dragTo);
    connect(&blocks, &BlockList::dropped, m_canvas, &Canvas::dropAt);
    connect(&blocks, &BlockList::chosen, this,
            [this](const BlockType& type) { addNextToSelection(m_workspace.document, *m_canvas, type); });
    connect(m_canvas, &Canvas::ratioRequested, this, [this](const QString& to, const QString& from) {
        m_workspace.lesson.setRatio(to, from);
        showDerivation();
    });
    connect(m_canvas, &Canvas::gainRequested, this, [this] { askForGain(*this); });
    connect(m_canvas, &Canvas::placingEnded, &blocks, &QListWidget::clearSelection);
    connect(&m_workspace.document, &Document::fileStateChanged, this, &MainWindow::updateTitle);
    connect(&m_workspace.document, &Document::changed, this, [this](Changes changes) {
        updateTitle();
        if (changes.testFlag(Change::Structure))
            followNeeds();
        if (!changes.testFlag(Change::Opened))
            return;
        drawingInView()->setFocus();
        if (std::exchange(m_openedFiles, m_workspace.document.openedFiles()) == m_workspace.document.openedFiles())
            return;
        for (const ResultTab& tab : resultTabs()) {
            if (tab.suits && tab.suits(m_workspace.document.diagram()))
                m_tabs->setCurrentIndex(static_cast<int>(&tab - resultTabs().data()));
        }
        // A diagram with tasks opens as an exercise, and that ends with it.
        const bool isExercise = !m_workspace.document.diagram().exercise.tasks.empty();
        if (std::exchange(m_wasExercise, isExercise) || isExercise)
            m_workspace.display.set(&Showing::resultsHidden, isExercise);
    });
    connect(&m_workspace.display, &DisplayOptions::changed, this, [this] { present(m_workspace.display->presenting); });

    resize(QSize(1400, 880).boundedTo(screen()->availableSize() - QSize(4, 40)));
    restoreGeometry(QSettings().value("window/geometry").toByteArray());
    rememberDrawing();
    m_files->openExample(firstExample);
}

// The panels refer to the workspace, which as a member would go before them.
MainWindow::~MainWindow()
{
    for (QObject* child : findChildren<QObject*>())
        child->blockSignals(true);
    m_workspace.document.disconnect();
    m_workspace.results.disconnect();
    m_workspace.lesson.disconnect();
    m_workspace.optimiser.disconnect();
    m_workspace.sensitivities.disconnect();
    m_workspace.tolerances.disconnect();
    m_workspace.amplifier.disconnect();
    m_workspace.timeAnalysis.disconnect();
    delete takeCentralWidget();
    delete m_files;
}

MainWindow& MainWindow::openAnother()
{
    auto* window = new MainWindow;
    window->setAttribute(Qt::WA_DeleteOnClose);
    window->show();
    return *window;
}

MainWindow& MainWindow::windowFor(const QString& path)
{
    const Document& document = m_workspace.document;
    const bool isFree = !document.isModified() && (document.path().isEmpty() || document.path() == path);
    return isFree ? *this : openAnother();
}

void MainWindow::addTopRow()
{
    QTabBar* drawings = makeDrawingTabs(m_workspace);
    connect(drawings, &QTabBar::tabBarDoubleClicked, this, [this] { m_layout->toggleMaximised(m_canvas); });
    m_toolBar->setIconSize({18, 18});
    m_toolBar->layout()->setContentsMargins({});
    m_menuBar->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);

    auto* top = new QWidget;
    QHBoxLayout* row = rowOf({m_menuBar, drawings, {m_toolBar, 1}});
    row->setSpacing(16);
    row->setAlignment(drawings, Qt::AlignBottom);
    top->setLayout(row);
    setMenuWidget(top);
}

QWidget* MainWindow::canvasColumn()
{
    auto* widget = new QWidget;
    constexpr auto strip = SliderShape::Strip;
    QHBoxLayout* trail = rowOf({makeTrailBar(m_workspace.document), nullptr});
    QHBoxLayout* problems = rowOf({makeProblemList(m_workspace), makeRemedyButton(m_workspace)});
    columnIn(m_sliderStrip, 0, {makeDesignBar(m_workspace, strip), makeSliderPanel(m_workspace, strip)});
    m_sliderStrip->hide();
    auto* drawings = new QStackedWidget;
    drawings->addWidget(m_canvas);
    drawings->addWidget(m_board);
    offerCopying(*m_board, m_workspace, "board");
    connect(&m_workspace.display, &DisplayOptions::changed, drawings,
            [this, drawings] { drawings->setCurrentWidget(drawingInView()); });
    columnIn(widget, 0, {trail, {drawings, 1}, problems, m_sliderStrip});
    return widget;
}

void MainWindow::addPanels()
{
    // Less than their controls would like, so that the window still fits a small screen.
    m_matrix->setMinimumWidth(200);
    // A double click that no control has used reaches the panel.
    for (QWidget* panel : std::initializer_list<QWidget*>{m_matrix, m_inspector, m_palette})
        filterEvents(*panel, [this, panel](const QEvent& event) {
            if (event.type() == QEvent::MouseButtonDblClick)
                m_layout->toggleMaximised(panel);
            return event.type() == QEvent::MouseButtonDblClick;
        });
    connect(m_tabs, &QTabWidget::tabBarDoubleClicked, this, [this] { m_layout->toggleMaximised(m_tabs); });
    m_tabs->setMinimumWidth(380);
    connect(m_tabs, &QTabWidget::currentChanged, this, &MainWindow::followNeeds);
    m_tabs->setDocumentMode(true);
    // Some tabs make the panel grow upwards, so the tab bar is at the bottom, where it stays under the pointer.
    m_tabs->setTabPosition(QTabWidget::South);
    m_tabs->tabBar()->setAccessibleName(Tr::tr("Results"));
    for (const ResultTab& tab : resultTabs()) {
        QWidget* panel = tab.make(m_workspace);
        m_tabs->addTab(tab.isCurtained ? behindCurtain(panel, m_workspace.display) : panel, tab.title);
    }

    auto* side = new QWidget;
    constexpr auto column = SliderShape::Column;
    columnIn(side, 0, {{m_inspector, 1}, makeDesignBar(m_workspace, column), makeSliderPanel(m_workspace, column)});

    m_layout = new PanelLayout({m_palette, behindCurtainOfDesign(side, m_workspace), canvasColumn(), m_matrix, m_tabs});
    setCentralWidget(m_layout);
}

// Touchstone data and SPICE models become a block on the canvas, and data become curves on the plots. Anything else,
// anywhere, is opened.
void MainWindow::takeDroppedFiles()
{
    Document& document = m_workspace.document;
    acceptDroppedFiles(*this, [this](const QString& path, std::optional<QPoint>) { m_files->open(path); });
    acceptDroppedFiles(*m_tabs, [this, &document](const QString& path, std::optional<QPoint>) {
        if (isTouchstoneFile(path))
            addOverlay(document, readDataFor(*this, document, path, DataUse::Overlay));
        else
            m_files->open(path);
    });
    acceptDroppedFiles(*m_canvas, [this, &document](const QString& path, std::optional<QPoint> global) {
        if (diagramFormatOf(path) == &spiceFormat) {
            addModel(document, *m_canvas, path, global);
        } else if (!isTouchstoneFile(path)) {
            m_files->open(path);
        } else if (const SharedData table = readDataFor(*this, document, path); table && global) {
            m_canvas->startPlacing(*findBlockType("touchstone"), table);
            m_canvas->dropAt(*global);
        } else if (table) {
            addNextToSelection(m_workspace.document, *m_canvas, *findBlockType("touchstone"), table);
        }
    });
}

void MainWindow::addStatusBar()
{
    auto* progress = named(Tr::tr("Sweep progress"), new QProgressBar);
    progress->setFormat(Tr::tr("Solving: %p %"));
    progress->setFixedSize(180, fontMetrics().height() + 2);
    statusBar()->setSizeGripEnabled(false);
    statusBar()->addPermanentWidget(progress);
    progress->hide();
    connect(&m_workspace.results, &Results::progressed, progress, [progress](double share) {
        progress->setValue(qRound(100 * std::max(share, 0.0)));
        progress->setVisible(share >= 0);
    });
    connect(&m_workspace.document, &Document::refused, this, [this](const QString& cause) {
        emit m_workspace.document.remarked(cause);
        // Later, since the key press that caused it would close it again.
        QTimer::singleShot(250, this, [this, cause] {
            if (const QWidget* at = focusWidget(); at && isActiveWindow())
                QToolTip::showText(at->mapToGlobal(at == m_canvas ? at->rect().center() : QPoint(0, at->height() / 2)),
                                   asToolTip(cause));
        });
    });
    connect(&m_workspace.document, &Document::remarked, this,
            [this](const QString& text) { statusBar()->showMessage(text.simplified(), 12'000); });
}

void MainWindow::resetLayout()
{
    m_layout->reset();
}

void MainWindow::toggleMaximised()
{
    QWidget* pointed = childAt(mapFromGlobal(QCursor::pos()));
    m_layout->toggleMaximised(pointed && m_layout->isAncestorOf(pointed) ? pointed : focusWidget());
}

void MainWindow::rememberDrawing()
{
    const QString key = "window/circuit";
    DisplayOptions& display = m_workspace.display;
    display.set(&Showing::circuit, QSettings().value(key, false).toBool());
    connect(&display, &DisplayOptions::changed, this, [this, key] {
        if (!m_chosenCircuit)
            QSettings().setValue(key, m_workspace.display->circuit);
    });
    // A derivation takes the drawing that it needs, and gives the chosen one back.
    connect(&m_workspace.lesson, &Lesson::changed, this, [this, &display] {
        if (m_workspace.lesson.ownsCanvas()) {
            display.set(&Showing::board, false);
            m_chosenCircuit = m_chosenCircuit.value_or(display->circuit);
            display.set(&Showing::circuit, m_workspace.lesson.page() == Lesson::Page::Modes);
        } else if (const std::optional<bool> chosen = std::exchange(m_chosenCircuit, {})) {
            display.set(&Showing::circuit, *chosen);
        }
    });
}

QWidget* MainWindow::drawingInView() const
{
    return m_workspace.display->board ? static_cast<QWidget*>(m_board) : m_canvas;
}

void MainWindow::showPlot()
{
    m_workspace.display.set(&Showing::resultsHidden, false);
    showTab("plot");
}

void MainWindow::typeTrace()
{
    showPlot();
    m_tabs->findChild<PlotPanel*>()->typeTrace();
}

void MainWindow::showTab(const QString& key)
{
    if (!m_tabs->isVisible())
        m_layout->restore();
    const auto tab = std::ranges::find(resultTabs(), key, &ResultTab::key);
    m_tabs->setCurrentIndex(static_cast<int>(tab - resultTabs().begin()));
}

void MainWindow::followNeeds()
{
    if (!m_layout)
        return;
    const ResultTab& tab = resultTabs().at(static_cast<std::size_t>(m_tabs->currentIndex()));
    const std::size_t ports = m_workspace.document.netlist().ports.size();
    const bool setsTasks = m_workspace.display->resultsHidden && !m_workspace.document.diagram().exercise.tasks.empty();
    m_layout->setMatrixShown(!m_presenting || setsTasks || (tab.withMatrix && ports > 0));
    m_layout->follow({tab.shape, ports, m_presenting});
    m_sliderStrip->setVisible(m_presenting && tab.withSliders && m_workspace.document.sheet().hidden.isEmpty());
}

void MainWindow::present(bool on)
{
    if (m_presenting == on)
        return;
    m_presenting = on;
    if (on)
        QSettings().setValue("window/geometry", saveGeometry());
    menuWidget()->setHidden(on);
    const int screenWidth = screen()->size().width();
    QFont large = QApplication::font();
    large.setPointSizeF(large.pointSizeF() * std::clamp(screenWidth / 760.0, 1.3, 1.8));
    showForAudience(*centralWidget(), on ? std::optional(large) : std::nullopt);
    setWindowState(windowState().setFlag(Qt::WindowFullScreen, on));
    followNeeds();
    m_layout->restore();
    statusBar()->showMessage(
        on ? Tr::tr("Arrow and page keys step through the reduction. H hides the results. Esc ends the presentation.")
           : QString());
    m_canvas->fit();
    m_board->fit();
    drawingInView()->setFocus();
}

void MainWindow::updateTitle()
{
    // Qt would take a "[*]" in a person's title for its own mark.
    const QString name = m_files ? m_files->displayName().replace("[*]", "[*][*]") : QString();
    setWindowTitle(name + (m_workspace.document.isModified() ? "*" : "") + " – Scatterflow");
}

void MainWindow::keyPressEvent(QKeyEvent* event)
{
    if (event->key() != Qt::Key_Escape)
        QMainWindow::keyPressEvent(event);
    else if (m_layout->isMaximised())
        m_layout->restore();
    else if (m_presenting)
        m_workspace.display.set(&Showing::presenting, false);
    else
        drawingInView()->setFocus();
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    event->setAccepted(m_files->mayDropWork());
    if (!event->isAccepted())
        return;
    m_files->forgetAutosave();
    if (!m_presenting)
        QSettings().setValue("window/geometry", saveGeometry());
}

} // namespace scatterflow
