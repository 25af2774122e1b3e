file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_library(scatterflow_ui STATIC ${sources})
add_library(scatterflow::ui ALIAS scatterflow_ui)
set_target_properties(scatterflow_ui PROPERTIES AUTOMOC ON)
target_compile_definitions(scatterflow_ui PUBLIC QCUSTOMPLOT_USE_LIBRARY)
target_link_libraries(scatterflow_ui
    PUBLIC scatterflow::core Qt6::Widgets QCustomPlotQt6::QCustomPlotQt6
    PRIVATE Qt6::Svg Qt6::DBus Threads::Threads)
target_precompile_headers(scatterflow_ui PRIVATE
    <QApplication> <QBoxLayout> <QComboBox> <QJsonObject> <QLabel> <QLineEdit> <QMenu> <QMouseEvent> <QPainter>
    <QPainterPath> <QTimer> <QToolButton> <QUndoStack>
    <algorithm> <complex> <condition_variable> <functional> <map> <set> <span> <thread> <unordered_map> <variant>)

set(resources "${PROJECT_SOURCE_DIR}/resources")
file(GLOB bundled CONFIGURE_DEPENDS "${resources}/icons/*.svg" "${resources}/examples/*.sflow")
qt_add_resources(scatterflow_ui bundled PREFIX "/" BASE "${resources}" FILES ${bundled})
file(GLOB manual CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/docs/*.md" "${PROJECT_SOURCE_DIR}/docs/pictures/steps.png")
qt_add_resources(scatterflow_ui manual PREFIX "/" BASE "${PROJECT_SOURCE_DIR}" FILES ${manual})
