// The editor's window. It only puts the panels and the commands together.
#pragma once

#include "ui/state/workspace.h"

#include <QMainWindow>

class QMenuBar;
class QTabWidget;

namespace scatterflow {

class BoardView;
class Canvas;
class FileCommands;
class Inspector;
class Palette;
class PanelLayout;

class MainWindow : public QMainWindow {
public:
    /// Opens on the cascade example.
    MainWindow();
    ~MainWindow() override;
    Q_DISABLE_COPY_MOVE(MainWindow)

    /// A further window, which deletes itself when it is closed.
    static MainWindow& openAnother();
    /// This one, if it shows no file or only the saved state of that one. Otherwise a further window.
    [[nodiscard]] MainWindow& windowFor(const QString& path);

    [[nodiscard]] Workspace& workspace() { return m_workspace; }
    [[nodiscard]] Canvas& canvas() const { return *m_canvas; }
    [[nodiscard]] BoardView& boardView() const { return *m_board; }
    [[nodiscard]] Inspector& inspector() const { return *m_inspector; }
    [[nodiscard]] FileCommands& files() const { return *m_files; }

    /// It shares its row with the tools, so QMainWindow does not know it.
    [[nodiscard]] QMenuBar* menuBar() const { return m_menuBar; }

    void resetLayout();
    /// The panel under the pointer, or else the one with the focus; or back to all of them.
    void toggleMaximised();
    void showPlot();
    void showDerivation() { showTab("derivation"); }
    void typeTrace();

protected:
    void closeEvent(QCloseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void addPanels();
    void addStatusBar();
    void takeDroppedFiles();
    [[nodiscard]] QWidget* canvasColumn();
    void addTopRow();
    void rememberDrawing();
    [[nodiscard]] QWidget* drawingInView() const;
    void present(bool on);
    void showTab(const QString& key);
    void followNeeds();
    void updateTitle();

    Workspace m_workspace;
    Canvas* m_canvas;
    BoardView* m_board;
    Palette* m_palette;
    Inspector* m_inspector;
    QWidget* m_matrix;
    QWidget* m_sliderStrip;
    QTabWidget* m_tabs;
    QMenuBar* m_menuBar;
    QToolBar* m_toolBar;
    FileCommands* m_files = nullptr;
    PanelLayout* m_layout = nullptr;
    quint64 m_openedFiles = 0;
    bool m_wasExercise = false;
    bool m_presenting = false;
    std::optional<bool> m_chosenCircuit; ///< While a derivation has chosen the drawing
};

} // namespace scatterflow
