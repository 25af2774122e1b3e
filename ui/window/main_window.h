// The editor's window. It only puts the panels and the commands together.
#pragma once

#include "ui/state/workspace.h"

#include <QMainWindow>

class QSplitter;
class QTabWidget;

namespace scatterflow {

class Canvas;
class FileCommands;
class Inspector;
class Palette;
class PlotPanel;

class MainWindow : public QMainWindow {
public:
    /// Opens on the cascade example.
    MainWindow();
    ~MainWindow() override;
    Q_DISABLE_COPY_MOVE(MainWindow)

    /// A further window, which deletes itself when it is closed.
    static MainWindow& openAnother();

    [[nodiscard]] Workspace& workspace() { return m_workspace; }
    [[nodiscard]] Canvas& canvas() const { return *m_canvas; }
    [[nodiscard]] Inspector& inspector() const { return *m_inspector; }
    [[nodiscard]] FileCommands& files() const { return *m_files; }

    void resetLayout();
    void showPlot();
    void showDerivation();
    void typeTrace();

protected:
    void closeEvent(QCloseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void addPanels();
    void addStatusBar();
    void takeDroppedFiles();
    [[nodiscard]] QWidget* canvasColumn();
    [[nodiscard]] QSplitter* splitter(const char* name, Qt::Orientation orientation, QWidget* first, QWidget* second,
                                      int stretching);
    void saveLayout() const;
    void restoreLayout();
    void rememberDrawing();
    void present(bool on);
    void giveLessonRoom();
    void updateTitle();

    Workspace m_workspace;
    Canvas* m_canvas;
    Palette* m_palette;
    Inspector* m_inspector;
    QWidget* m_matrix;
    PlotPanel* m_plot;
    QWidget* m_sliderStrip;
    QTabWidget* m_tabs;
    QToolBar* m_toolBar;
    FileCommands* m_files = nullptr;
    std::vector<QSplitter*> m_splitters;
    quint64 m_openedFiles = 0;
    bool m_wasExercise = false;
    bool m_presenting = false;
};

} // namespace scatterflow
